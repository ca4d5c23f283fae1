import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import type { BrowserContextOptions, Page } from 'playwright-core';
import { startServer } from '../src/node/server/server.ts';
import { launchChromium } from './chromium.ts';

/** Opens the built app in Chromium, with none of the user's settings, and closes it when `use` has finished. */
export async function withAppPage(
  files: string[],
  options: BrowserContextOptions,
  use: (page: Page) => Promise<void>,
): Promise<void> {
  const configFolder = await mkdtemp(join(tmpdir(), 'whyl-screenshot-'));
  const appFolder = resolve(process.env.WHYL_OUT ?? 'out', 'renderer');
  const server = await startServer({ appFolder, configFolder, files });
  const browser = await launchChromium();
  try {
    const page = await browser.newPage(options);
    page.on('pageerror', (error) => console.error(error));
    page.on('console', (message) => message.type() === 'error' && console.error(message.text()));
    await page.goto(server.url);
    await use(page);
  } finally {
    await browser.close();
    await server.close();
    await rm(configFolder, { recursive: true });
  }
}
