import { chmodSync, truncateSync } from 'node:fs';
import { Readable } from 'node:stream';
import { afterEach, expect, test, vi } from 'vitest';
import { readSource } from '../../src/node/read-source.ts';
import { MAX_SOURCE_BYTES } from '../../src/shared/file-error.ts';
import { asOrdinaryUser, temporaryFolder } from './file-helpers.ts';

afterEach(() => vi.restoreAllMocks());
const pipeIn = (chunks: Iterable<Buffer>) => vi.spyOn(process, 'stdin', 'get').mockReturnValue(Readable.from(chunks));

test('reads a path with spaces and accents', async () => {
  const folder = temporaryFolder({ 'sûreté du vol.l': '\ufeffa.\r\nb.' });
  expect(await readSource(folder.path('sûreté du vol.l'))).toEqual({ text: 'a.\nb.' });
});

test('reads standard input, even when a character is split between chunks', async () => {
  pipeIn([Buffer.from([0x2f, 0x2f, 0xc3]), Buffer.from([0xa9])]);
  expect(await readSource('-')).toEqual({ text: '//é' });
});

test('says in one line what is wrong with a file', async () => {
  const { root, path } = temporaryFolder({ 'binary.l': '\x7fELF\x02\x01\0\0\0\0', 'secret.l': 'a.' });
  chmodSync(path('secret.l'), 0);
  const failure = (name: string) =>
    asOrdinaryUser(() => readSource(name)).catch(({ message, limit }) => [message, limit]);
  expect(await failure(root)).toEqual([`${root} is a folder, not a file.`, false]);
  expect(await failure(path('no.l'))).toEqual([`${path('no.l')} does not exist.`, false]);
  expect(await failure(path('secret.l'))).toEqual([
    `${path('secret.l')} cannot be read: you do not have permission.`,
    false,
  ]);
  expect(await failure(path('binary.l'))).toEqual([expect.stringContaining('is a binary file'), false]);
});

test('reads 64 MB, and marks one byte more as past a limit', async () => {
  const { path } = temporaryFolder({ 'large.l': Buffer.alloc(MAX_SOURCE_BYTES, ' ') });
  expect((await readSource(path('large.l'))).text.length).toBe(MAX_SOURCE_BYTES);
  truncateSync(path('large.l'), MAX_SOURCE_BYTES + 1);
  await expect(readSource(path('large.l'))).rejects.toMatchObject({ limit: true, code: 'file-too-large' });
});

test('stops reading a pipe at the limit', async () => {
  pipeIn(Array(200).fill(Buffer.alloc(2 ** 20, ' ')));
  await expect(readSource('-')).rejects.toThrow('Standard input is larger than 64 MB');
});
