import { decodeCharacters, encodeCharacters, findUnencodable, type Encoding } from './encodings.ts';
import { FileError, MAX_SOURCE_BYTES, tooLarge } from './file-error.ts';

const LINE_END_NAMES: Record<string, string> = { '\n': 'LF', '\r\n': 'CRLF', '\r': 'CR' };

/** A file's text with LF line ends, and all that it takes to give its bytes back. */
export interface TextFile {
  text: string;
  encoding: Encoding;
  byteOrderMark: boolean;
  /** The commonest line end. */
  lineEnd: string;
  /** The end of each line, if they differ. */
  mixedLineEnds?: string[];
}

const NEW_FILE: TextFile = { text: '', encoding: 'UTF-8', byteOrderMark: false, lineEnd: '\n' };

export function decodeFile(bytes: Uint8Array, name: string): TextFile {
  if (bytes.length > MAX_SOURCE_BYTES) throw tooLarge(name);
  const { characters, encoding } = decodeCharacters(bytes, name);
  const byteOrderMark = characters.startsWith('\ufeff');
  const text = byteOrderMark ? characters.slice(1) : characters;
  if (!text.includes('\r')) return { text, encoding, byteOrderMark, lineEnd: '\n' };

  const ends = text.match(/\r\n?|\n/g) ?? [];
  const counts = new Map<string, number>();
  for (const end of ends) counts.set(end, (counts.get(end) ?? 0) + 1);
  const [[lineEnd]] = [...counts].sort((a, b) => b[1] - a[1]);
  const mixedLineEnds = counts.size > 1 ? ends : undefined;
  return { text: text.replace(/\r\n?/g, '\n'), encoding, byteOrderMark, lineEnd, mixedLineEnds };
}

export function describeFormat({ encoding, byteOrderMark, lineEnd, mixedLineEnds }: TextFile): string {
  const mark = byteOrderMark && encoding === 'UTF-8' ? ' with BOM' : '';
  return `${encoding}${mark}, ${mixedLineEnds ? 'mixed line ends' : LINE_END_NAMES[lineEnd]}`;
}

/** In a file with mixed line ends, each line that is still there keeps its own, and a new line gets the commonest. */
function restoreLineEnds(text: string, { text: oldText, lineEnd, mixedLineEnds }: TextFile): string {
  if (!mixedLineEnds) return lineEnd === '\n' ? text : text.replaceAll('\n', lineEnd);
  const endsByLine = new Map<string, string[]>();
  const oldLines = oldText.split('\n');
  for (let index = mixedLineEnds.length - 1; index >= 0; index -= 1) {
    const ends = endsByLine.get(oldLines[index]) ?? [];
    ends.push(mixedLineEnds[index]);
    endsByLine.set(oldLines[index], ends);
  }
  let previous = '';
  return text.replace(/([^\n]*)(\n|$)/g, (_, line: string, ended: string) => {
    if (!ended) return line;
    const end = endsByLine.get(line)?.pop() ?? lineEnd;
    // CR and then LF would be read as one line end.
    previous = previous === '\r' && line === '' && end === '\n' ? '\r' : end;
    return line + previous;
  });
}

/** Encodes the text as `like` is encoded. Throws rather than lose a character. */
export function encodeFile(text: string, name: string, like: TextFile = NEW_FILE): Uint8Array<ArrayBuffer> {
  const offset = findUnencodable(text, like.encoding);
  if (offset >= 0) {
    const [character] = text.slice(offset, offset + 2);
    const code = `U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`;
    const line = text.slice(0, offset).split('\n').length;
    const reason =
      findUnencodable(character, 'UTF-8') < 0
        ? `“${character}” (${code}), which ${like.encoding} cannot hold. Remove it, or use Save as, which writes UTF-8`
        : `${code}, which no text file can hold. Remove it`;
    throw new FileError('file-not-saved', `${name} was not saved: line ${line} has ${reason}.`);
  }
  const characters = restoreLineEnds(text.replace(/\r\n?/g, '\n'), like);
  return encodeCharacters((like.byteOrderMark ? '\ufeff' : '') + characters, like.encoding);
}

/** For "Save as": like `encodeFile`, but turns to UTF-8 where the old encoding cannot hold the text. */
export function encodeCopy(text: string, name: string, like: TextFile = NEW_FILE): Uint8Array<ArrayBuffer> {
  return encodeFile(text, name, findUnencodable(text, like.encoding) < 0 ? like : { ...like, encoding: 'UTF-8' });
}
