import { screen, type BrowserWindow, type Rectangle } from 'electron';

export interface Bounds extends Rectangle {
  maximized: boolean;
}

export function boundsOf(window: BrowserWindow): Bounds {
  return { ...window.getNormalBounds(), maximized: window.isMaximized() };
}

/** The remembered place, moved and shrunk to fit the nearest display, since the one it was on may be gone. */
export function placeOnScreen(bounds?: Bounds): Partial<Rectangle> {
  const area = (bounds ? screen.getDisplayMatching(bounds) : screen.getPrimaryDisplay()).workArea;
  const width = Math.min(bounds?.width ?? 1440, area.width);
  const height = Math.min(bounds?.height ?? 900, area.height);
  if (!bounds) return { width, height };
  const x = Math.max(area.x, Math.min(bounds.x, area.x + area.width - width));
  const y = Math.max(area.y, Math.min(bounds.y, area.y + area.height - height));
  return { x, y, width, height };
}
