import { closeSync, fstatSync, openSync, readFileSync, readSync } from 'node:fs';
import { MAX_SOURCE_BYTES, tooLarge } from '../shared/file-error.ts';
import { decodeFile } from '../shared/text-file.ts';
import { readFailure } from './file-failures.ts';

/** Reads to the end, or to just past the limit, since a pipe has no size and may have no end. */
async function readStream(stream: AsyncIterable<Uint8Array> | Iterable<Uint8Array>, name: string): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    if (size > MAX_SOURCE_BYTES) throw tooLarge(name);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

function* chunksOf(descriptor: number): Iterable<Uint8Array> {
  const buffer = Buffer.allocUnsafe(65536);
  for (let size; (size = readSync(descriptor, buffer)) > 0;) yield Buffer.from(buffer.subarray(0, size));
}

async function readPath(path: string): Promise<Buffer> {
  const descriptor = openSync(path, 'r');
  try {
    const stats = fstatSync(descriptor);
    if (stats.size > MAX_SOURCE_BYTES) throw tooLarge(path);
    return stats.isFile() ? readFileSync(descriptor) : await readStream(chunksOf(descriptor), path);
  } finally {
    closeSync(descriptor);
  }
}

/** The text of a file or a pipe, or of standard input for `-`, with LF line ends. Throws a `FileError`. */
export async function readSource(path: string): Promise<{ text: string }> {
  const name = path === '-' ? 'Standard input' : path;
  try {
    const bytes = await (path === '-' ? readStream(process.stdin, name) : readPath(path));
    return { text: decodeFile(bytes, name).text };
  } catch (error) {
    throw readFailure(error, name);
  }
}
