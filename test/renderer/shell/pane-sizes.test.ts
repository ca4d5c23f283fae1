import { expect, it } from 'vitest';
import { MIN_WIDTH, paneWidths } from '../../../src/renderer/shell/pane-sizes.ts';

it('leaves every pane its least width, whatever shares were stored', () => {
  for (const sourceWidth of [-1, 0.4, 5]) {
    for (const modelsWidth of [0, 0.25, 5]) {
      const { source, models } = paneWidths(1024, { sourceWidth, modelsWidth, sourceShown: true, modelsShown: true });
      expect(source).toBeGreaterThanOrEqual(MIN_WIDTH.source);
      expect(models).toBeGreaterThanOrEqual(MIN_WIDTH.models);
      expect(1024 - source - models).toBeGreaterThanOrEqual(MIN_WIDTH.answers);
    }
  }
});
