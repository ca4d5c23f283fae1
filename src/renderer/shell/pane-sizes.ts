export const MIN_WIDTH = { source: 240, models: 220, answers: 340 };

export interface PaneWidths {
  source: number;
  models: number;
  /** What the answers have beyond their least width, and so what another pane can grow by. */
  spare: number;
}

/** Turns shares of the window into pixels. The source gives way first when the window is too narrow. */
export function paneWidths(
  total: number,
  layout: { sourceWidth: number; modelsWidth: number; sourceShown: boolean; modelsShown: boolean },
): PaneWidths {
  const clamped = (share: number, min: number, max: number): number =>
    Math.round(Math.max(min, Math.min(max, share * total)));
  const room = total - MIN_WIDTH.answers;
  const roomForModels = room - (layout.sourceShown ? MIN_WIDTH.source : 0);
  const models = layout.modelsShown ? clamped(layout.modelsWidth, MIN_WIDTH.models, roomForModels) : 0;
  const source = layout.sourceShown ? clamped(layout.sourceWidth, MIN_WIDTH.source, room - models) : 0;
  return { source, models, spare: Math.max(0, room - source - models) };
}
