import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, it } from 'vitest';

it('the example in docs/library.md prints what its comments say, and the process ends by itself', () => {
  const [, example] = /```js\n([^]*?)```/.exec(readFileSync('docs/library.md', 'utf8'));
  const library = pathToFileURL(resolve(process.env.WHYL_OUT ?? 'out', 'node', 'library.js'));
  const input = example.replace("'whyl'", `'${library}'`);
  const { status, stdout, stderr } = spawnSync(process.execPath, ['--input-type=module'], { input, encoding: 'utf8' });
  const promised = [...example.matchAll(/; \/\/ (.*\n)/g)].map(([, line]) => line).join('');
  expect({ status, stdout, stderr }).toEqual({ status: 0, stdout: promised, stderr: '' });
});
