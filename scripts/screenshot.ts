import { parseArgs } from 'node:util';
import { withAppPage } from './app-page.ts';

const USAGE = `Takes a screenshot of the built app.

npx tsx scripts/screenshot.ts [FILE…] [--out shot.png] [--size 1440x900] [--scale 1] [--dark] [--wait MS] [STEP…]

Steps run in the order given: --click SELECTOR, --hover SELECTOR, --until SELECTOR, --press KEY, --type TEXT.
A selector is Playwright's, such as 'text=Graph' or 'role=tab[name="Why"]'.`;

const step = { type: 'string', multiple: true } as const;
const { values, positionals, tokens } = parseArgs({
  allowPositionals: true,
  tokens: true,
  options: {
    out: { type: 'string', default: 'shot.png' },
    size: { type: 'string', default: '1440x900' },
    scale: { type: 'string', default: '1' },
    wait: { type: 'string', default: '1500' },
    dark: { type: 'boolean' },
    help: { type: 'boolean' },
    ...{ click: step, hover: step, until: step, press: step, type: step },
  },
});
if (values.help) {
  console.log(USAGE);
  process.exit();
}

const [width, height] = values.size.split(/[x×]/).map(Number);
const look = { viewport: { width, height }, deviceScaleFactor: Number(values.scale) };
await withAppPage(positionals, { ...look, colorScheme: values.dark ? 'dark' : 'light' }, async (page) => {
  const steps: Record<string, ((value: string) => Promise<void>) | undefined> = {
    click: (selector) => page.locator(selector).first().click(),
    hover: (selector) => page.locator(selector).first().hover(),
    until: (selector) => page.locator(selector).first().waitFor(),
    press: (key) => page.keyboard.press(key),
    type: (text) => page.keyboard.type(text),
  };
  await page.waitForTimeout(Number(values.wait));
  for (const token of tokens) {
    const run = token.kind === 'option' && steps[token.name];
    if (!run) continue;
    await run(token.value ?? '');
    await page.waitForTimeout(Number(values.wait) / 2);
  }
  await page.screenshot({ path: values.out });
});
