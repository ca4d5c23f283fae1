const MAX_LENGTH = 160;

/** The beginning of the rule that starts at an offset, on one line and without comments, as a label for it. */
export function ruleExcerpt(text: string, start: number): string {
  const ahead = text.slice(start, start + 8 * MAX_LENGTH).replace(/\/\*[^]*?(\*\/|$)|\/\/.*/g, ' ');
  const stop = /(?<!\.)\.(?!\.)/.exec(ahead)?.index;
  const rule = ahead.slice(0, stop === undefined ? undefined : stop + 1).replace(/\s+/g, ' ');
  return stop !== undefined && rule.length <= MAX_LENGTH ? rule : `${rule.slice(0, MAX_LENGTH).trimEnd()}…`;
}
