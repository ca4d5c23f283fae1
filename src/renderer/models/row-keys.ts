const PAGE = 20;

/** Where a key moves in a long list, which does not wrap round. Any other key is left alone. */
export function movedRow(event: KeyboardEvent, index: number, count: number): number | undefined {
  if (count === 0 || event.altKey || event.ctrlKey || event.metaKey) return undefined;
  const steps = { ArrowDown: 1, ArrowUp: -1, PageDown: PAGE, PageUp: -PAGE, End: count, Home: -count };
  const step = new Map(Object.entries(steps)).get(event.key);
  if (step === undefined) return undefined;
  event.preventDefault();
  return Math.max(0, Math.min(count - 1, index + step));
}
