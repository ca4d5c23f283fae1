import { readFileSync } from 'node:fs';
import { launchChromium } from './chromium.ts';

// electron-builder makes each system's icon format from this one PNG.
const browser = await launchChromium();
const page = await browser.newPage({ viewport: { width: 1024, height: 1024 } });
await page.setContent(`<body style="margin: 0">${readFileSync('resources/icons/icon.svg', 'utf8')}</body>`);
await page.screenshot({ path: 'resources/icons/icon.png', omitBackground: true });
await browser.close();
