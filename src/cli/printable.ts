/** Control characters but tab and line feed, format characters such as bidi overrides, and halves of a surrogate pair. */
const UNSAFE = /[^\t\n -~]/gu;
const INVISIBLE = /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/u;

/** Text that is safe to write to a terminal: whatever could move the cursor or hide text is spelt out, as `<U+001B>`. */
export function printable(text: string): string {
  return text.replaceAll('\r\n', '\n').replace(UNSAFE, (character) => {
    if (!INVISIBLE.test(character)) return character;
    return `<U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}>`;
  });
}

/** The same for text that must stay on one line, such as a file name. */
export function printableLine(text: string): string {
  return printable(text).replaceAll('\n', '<U+000A>');
}
