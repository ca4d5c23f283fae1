/** Where an arrow key, Home or End moves in a list that wraps round. Undefined for any other key, which is left alone. */
export function movedIndex(
  event: KeyboardEvent,
  index: number,
  count: number,
  direction: 'horizontal' | 'vertical' = 'vertical',
): number | undefined {
  if (count === 0 || event.altKey || event.ctrlKey || event.metaKey) return undefined;
  const [back, forward] = direction === 'vertical' ? ['ArrowUp', 'ArrowDown'] : ['ArrowLeft', 'ArrowRight'];
  const targets = new Map([
    [back, index <= 0 ? count - 1 : index - 1],
    [forward, (index + 1) % count],
    ['Home', 0],
    ['End', count - 1],
  ]);
  const target = targets.get(event.key);
  if (target !== undefined) event.preventDefault();
  return target;
}
