import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readJson, root } from './run.js';

const IMPORT = /(?:from|import)\s*\(?\s*'((?:@[\w.-]+\/)?\w[\w.-]*)[/']/g;

/** Where the packages that src/ imports are installed, with all that they depend on. Electron brings its own notices. */
function bundledPackages() {
  const { packages } = readJson('package-lock.json');
  const found = new Set();
  const add = (name, parent) => {
    const path = [`${parent}/node_modules/${name}`, `node_modules/${name}`].find((path) => path in packages);
    if (path && name !== 'electron' && !name.startsWith('@types/')) found.add(path);
  };
  for (const name of Object.keys(readJson('package.json').dependencies)) add(name);
  for (const file of readdirSync(join(root, 'src'), { recursive: true })) {
    if (!/\.(ts|svelte|css)$/.test(file)) continue;
    for (const [, name] of readFileSync(join(root, 'src', file), 'utf8').matchAll(IMPORT)) add(name);
  }
  for (const path of found) for (const name of Object.keys(packages[path].dependencies ?? {})) add(name, path);
  return [...found].filter((path) => existsSync(join(root, path))).sort();
}

function noticeOf(path) {
  const { name, version, license } = readJson(path, 'package.json');
  const texts = readdirSync(join(root, path))
    .filter((file) => /^(licen[cs]e|notice|copying)/i.test(file))
    .map((file) => readFileSync(join(root, path, file), 'utf8').trim());
  return [`${name} ${version} (${license})`, ...texts].join('\n\n');
}

/** clingo.wasm holds these programs, whose notices clingo-wasm does not carry. All are under the MIT licence. */
function solverNotice() {
  const terms = readFileSync(join(root, 'LICENSE'), 'utf8').replace(/^[^]*?(?=Permission)/, '');
  const holders = [
    'clingo: Copyright (c) Roland Kaminski',
    'clasp and libpotassco: Copyright (c) Benjamin Kaufmann',
    'Lua: Copyright (c) Lua.org, PUC-Rio',
    "Emscripten's run-time library: Copyright (c) the Emscripten authors",
  ];
  return ['Inside clingo.wasm (MIT)', holders.join('\n'), terms.trim()].join('\n\n');
}

export function writeNotices(file) {
  const notices = ['Whyl is built with the following works.', solverNotice(), ...bundledPackages().map(noticeOf)];
  writeFileSync(file, `${notices.join(`\n\n${'-'.repeat(80)}\n\n`)}\n`);
}
