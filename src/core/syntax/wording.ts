/** Small helpers for the English of messages. */

/** `12,345`. It avoids `Intl`, whose start-up costs more than solving a small program. */
export function formatCount(count: number): string {
  return count >= 1e21 ? count.toExponential(1) : String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** `1 rule`, `2 rules`. */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${formatCount(count)} ${count === 1 ? noun : plural}`;
}

/** `a, b and c`. */
export function listed(items: readonly string[], conjunction = 'and'): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}`;
}

/** Marks program text in a message. */
export function quoted(text: string): string {
  return `\`${text}\``;
}
