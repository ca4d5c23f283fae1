/** What the window's benchmark observes: each runs from the user's action to the frame that shows its outcome. */
export type Timing = 'whyl:results' | 'whyl:explanation' | 'whyl:stop';

export function measureUntilPainted(name: Timing, start: number): void {
  requestAnimationFrame(() =>
    setTimeout(() => {
      performance.clearMeasures(name);
      performance.measure(name, { start });
    }),
  );
}
