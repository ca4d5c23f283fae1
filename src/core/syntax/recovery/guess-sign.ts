import { endsTerm, isName, type Token } from './tokens.ts';

/** What a sign with several meanings stands for after these tokens. `open` has the indexes of their open brackets. */
export function guessSign(
  text: string,
  { text: sign, end }: Token,
  tokens: readonly Token[],
  open: readonly number[],
): string | undefined {
  const word = (index: number): string => tokens[index]?.text ?? '';
  const [previous, opener] = [word(tokens.length - 1), word(open.at(-1) ?? -1)];
  switch (sign) {
    case ';':
      if (opener === '{') return ',';
      if (tokens.length === 0 || isName(word((open.at(-1) ?? -1) - 1))) return undefined;
      return /^[ \t]*(?:(?:\/\/.*)?[\r\n]+(?:\S|$)|$)/.test(text.slice(end, end + 400)) ? '.' : 'or';
    case '=>':
      return /^[A-Z\d]/.test(previous) ? '>=' : undefined;
    case ':':
      return tokens.length === 2 && /^(?:type|const)$/.test(tokens[0].text) ? '=' : undefined;
    case '||':
      return previous === '}' || text[end] === '{' ? '|' : undefined;
    case '...':
    case '…':
      return opener === '' && word(0) !== 'type' && /^[ \t]*(?:[\r\n]|$)/.test(text.slice(end, end + 400))
        ? '.'
        : undefined;
    case '&':
      return tokens[0]?.text === 'type' ? '*' : 'and';
    case '[':
      return endsTerm(previous) ? '(' : '{';
    case ']':
      return opener === '(' ? ')' : '}';
    default:
      return undefined;
  }
}
