export interface MarkedPart {
  text: string;
  code: boolean;
}

/** Splits a message at its pairs of backticks. A backtick with no partner stays as text. */
export function markedParts(text: string): MarkedPart[] {
  return text
    .split(/`(`|[^`]+)`/)
    .map((part, index) => ({ text: part, code: index % 2 === 1 }))
    .filter((part) => part.text !== '');
}
