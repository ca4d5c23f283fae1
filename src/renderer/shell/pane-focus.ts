/** In order of preference: the editor's text, the current row of a tree or list, anything else that Tab reaches. */
const FOCUS_TARGETS = ['.cm-content', '[tabindex="0"]:not([role="tab"], [role="tabpanel"])', 'input, button:enabled'];

/** Moves the focus to the next or previous element with `data-pane`. */
export function stepPane(step: 1 | -1): void {
  const panes = [...document.querySelectorAll<HTMLElement>('[data-pane]:not([hidden])')];
  const current = panes.findIndex((pane) => pane.contains(document.activeElement));
  const pane = panes.at((current < 0 ? Math.min(0, step) : current + step) % panes.length);
  if (!pane) return;
  const targets = FOCUS_TARGETS.flatMap((selector) => [...pane.querySelectorAll<HTMLElement>(selector)]);
  (targets.find((target) => target.checkVisibility()) ?? pane).focus();
}
