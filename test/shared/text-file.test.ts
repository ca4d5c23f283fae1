import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { decodeFile, describeFormat, encodeCopy, encodeFile } from '../../src/shared/text-file.ts';

const text = '// “café” – 5 €\nopen(door).\n';
const utf16 = (characters: string) => Buffer.from(characters, 'utf16le');
const latin1 = (characters: string) => Buffer.from(characters, 'latin1');
const windows1252 = latin1('// \x93caf\xe9\x94 \x96 5 \x80\r\nopen(door).\r\n');
const resave = (bytes: Uint8Array, edited: string) => Buffer.from(encodeFile(edited, 'a.l', decodeFile(bytes, 'a.l')));

describe.each([
  ['UTF-8, LF', Buffer.from(text)],
  ['UTF-8 with BOM, LF', Buffer.from(`\ufeff${text}`)],
  ['UTF-8, CRLF', Buffer.from(text.replaceAll('\n', '\r\n'))],
  ['UTF-8, CR', Buffer.from(text.replaceAll('\n', '\r'))],
  ['UTF-8, mixed line ends', Buffer.from(text.replace('\n', '\r\n'))],
  ['UTF-16 LE, LF', utf16(`\ufeff${text}`)],
  ['UTF-16 LE, CRLF', utf16(text.replaceAll('\n', '\r\n'))],
  ['UTF-16 BE, LF', utf16(`\ufeff${text}`).swap16()],
  ['UTF-16 BE, CR', utf16(text.replaceAll('\n', '\r')).swap16()],
  ['Windows-1252, CRLF', windows1252],
])('%s', (format, bytes) => {
  test('reads as the clean text', () => {
    const file = decodeFile(bytes, 'a.l');
    expect([file.text, describeFormat(file)]).toEqual([text, format]);
  });
  test('gives its bytes back', () => expect(resave(bytes, text)).toEqual(bytes));
  test('keeps its format through an edit', () => {
    const file = decodeFile(resave(bytes, `${text}shut(é).\n`), 'a.l');
    expect([file.text, describeFormat(file)]).toEqual([`${text}shut(é).\n`, format]);
  });
});

test('any bytes are either refused or given back exactly', () => {
  const piece = fc.oneof(
    fc.constantFrom([13], [10], [13, 10], [97], [97, 0], [0xef, 0xbb, 0xbf], [0xff, 0xfe], [0xfe, 0xff], [0xc3, 0xa9]),
    fc.integer({ min: 0, max: 255 }).map((byte) => [byte]),
  );
  let accepted = 0;
  for (const pieces of fc.sample(fc.array(piece, { maxLength: 12 }), { seed: 1, numRuns: 5000 })) {
    const bytes = Buffer.from(pieces.flat());
    let file;
    try {
      file = decodeFile(bytes, 'a.l');
    } catch (error) {
      expect(error).toMatchObject({ code: 'file-not-text' });
      continue;
    }
    accepted += 1;
    expect(resave(bytes, file.text)).toEqual(bytes);
  }
  expect(accepted).toBeGreaterThan(2500);
});

test('an edit of a file with mixed line ends leaves the other lines as they were', () => {
  expect(resave(Buffer.from('a.\r\nb.\nc.\r\nd.'), 'new.\na.\nb.\nc.\nd.').toString()).toBe(
    'new.\r\na.\r\nb.\nc.\r\nd.',
  );
});

test('no edit of a file with mixed line ends loses or gains a line', () => {
  const from = (...parts: string[]) => fc.array(fc.constantFrom(...parts)).map((chosen) => chosen.join(''));
  fc.assert(
    fc.property(from('a', 'b', '\r', '\n', '\r\n'), from('a', 'b', '\n'), (old, edited) => {
      expect(decodeFile(resave(Buffer.from(old), edited), 'a.l').text).toBe(edited);
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test('a character that the encoding cannot hold stops the save, and is named with its line', () => {
  expect(() => resave(windows1252, 'a.\n// ≤ 3\n')).toThrow(
    /line 2 has “≤” \(U\+2264\), which Windows-1252 cannot hold/,
  );
  expect(() => encodeFile('a.\ud800', 'a.l')).toThrow('line 1 has U+D800');
  expect(() => encodeFile('a.\0', 'a.l')).toThrow('line 1 has U+0000');
});

test('a copy turns to UTF-8 only if it must, and keeps the line ends', () => {
  const like = decodeFile(windows1252, 'a.l');
  expect(Buffer.from(encodeCopy('// é\n', 'b.l', like))).toEqual(latin1('// é\r\n'));
  expect(Buffer.from(encodeCopy('// ≤\n', 'b.l', like))).toEqual(Buffer.from('// ≤\r\n'));
});

test.each([
  ['a PNG', latin1('\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\x10\0\0\0\x10'), 'a.l is a binary file'],
  ['zeros', Buffer.alloc(64), 'a.l is a binary file'],
  ['control bytes', Buffer.from(Array.from({ length: 255 }, (_, index) => index + 1)), 'a.l is a binary file'],
  ['UTF-32', Buffer.from([0xff, 0xfe, 0, 0, 97, 0, 0, 0]), 'a.l is in UTF-32'],
])('%s is refused', (_, bytes, message) => expect(() => decodeFile(bytes, 'a.l')).toThrow(message));

test('a stray NUL is named with its line, and UTF-16 that is cut short as such', () => {
  const withNul = Buffer.from('raining.\r\nwet if raining.\rcold\0 if wet.\n');
  expect(() => decodeFile(withNul, 'a.l')).toThrow('a.l has a NUL character on line 3');
  const cutShort = Buffer.from('\ufeffraining.', 'utf16le').subarray(0, -1);
  expect(() => decodeFile(cutShort, 'a.l')).toThrow('a.l starts as UTF-16 LE, but is cut short or damaged.');
});
