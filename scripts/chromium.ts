import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type Browser } from 'playwright-core';

const COMMANDS = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'microsoft-edge',
  'brave-browser',
];
const MAC_APPS = ['Google Chrome', 'Chromium', 'Microsoft Edge', 'Brave Browser'];
const WINDOWS_PROGRAMS = ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'];

export function findChromium(): string | undefined {
  const { WHYL_CHROMIUM, PATH = '', PROGRAMFILES, LOCALAPPDATA } = process.env;
  if (WHYL_CHROMIUM) return WHYL_CHROMIUM;
  const windowsFolders = [PROGRAMFILES, process.env['PROGRAMFILES(X86)'], LOCALAPPDATA];
  return [
    ...COMMANDS.flatMap((command) => PATH.split(delimiter).map((folder) => join(folder, command))),
    ...MAC_APPS.map((app) => `/Applications/${app}.app/Contents/MacOS/${app}`),
    ...WINDOWS_PROGRAMS.flatMap((program) => windowsFolders.flatMap((folder) => (folder ? join(folder, program) : []))),
    chromium.executablePath(),
  ].find((path) => existsSync(path));
}

/** Finds a Chromium-family browser, or installs one: Debian's package as root, else Playwright's own build. */
export function ensureChromium(): string {
  const run = (command: string): unknown => spawnSync(command, { stdio: 'inherit', shell: true });
  if (!findChromium() && process.getuid?.() === 0 && existsSync('/usr/bin/apt-get')) {
    run('apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends chromium');
  }
  if (!findChromium()) run('npx --no playwright-core install chromium');
  const path = findChromium();
  if (!path) throw new Error('No Chromium-family browser was found or could be installed. Set WHYL_CHROMIUM to one.');
  return path;
}

export function launchChromium(): Promise<Browser> {
  return chromium.launch({ executablePath: ensureChromium(), args: ['--disable-gpu', '--disable-quic'] });
}
