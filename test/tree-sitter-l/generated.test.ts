import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { checksumFile, grammarChecksums } from '../../scripts/grammar-files.ts';

it('has a parser and a .wasm that were built from the grammar as it is', () => {
  expect(grammarChecksums(), 'They are stale. Run `npm run grammar`.').toEqual(
    JSON.parse(readFileSync(checksumFile, 'utf8')),
  );
});
