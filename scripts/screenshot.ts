import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { startServer } from '../src/node/server/server.ts';
import { launchChromium } from './chromium.ts';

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
const configFolder = await mkdtemp(join(tmpdir(), 'whyl-screenshot-'));
const appFolder = resolve(process.env.WHYL_OUT ?? 'out', 'renderer');
const server = await startServer({ appFolder, configFolder, files: positionals });
const browser = await launchChromium();
try {
  const page = await browser.newPage({
    viewport: { width, height },
    deviceScaleFactor: Number(values.scale),
    colorScheme: values.dark ? 'dark' : 'light',
  });
  page.on('pageerror', (error) => console.error(error));
  page.on('console', (message) => message.type() === 'error' && console.error(message.text()));
  const steps: Record<string, ((value: string) => Promise<void>) | undefined> = {
    click: (selector) => page.locator(selector).first().click(),
    hover: (selector) => page.locator(selector).first().hover(),
    until: (selector) => page.locator(selector).first().waitFor(),
    press: (key) => page.keyboard.press(key),
    type: (text) => page.keyboard.type(text),
  };
  await page.goto(server.url);
  await page.waitForTimeout(Number(values.wait));
  for (const token of tokens) {
    const run = token.kind === 'option' && steps[token.name];
    if (!run) continue;
    await run(token.value ?? '');
    await page.waitForTimeout(Number(values.wait) / 2);
  }
  await page.screenshot({ path: values.out });
} finally {
  await browser.close();
  await server.close();
  await rm(configFolder, { recursive: true });
}
