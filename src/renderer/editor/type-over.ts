import type { Transaction } from '@codemirror/state';
import { EditorView } from '@codemirror/view';

/**
 * Types over a selection in the browser's place. Chromium would carry the selection's colours over to the new text as
 * an inline style, which the content security policy refuses and reports.
 */
export const typeOver = EditorView.domEventHandlers({
  beforeinput({ inputType, data, isComposing }, view) {
    const { state } = view;
    const { from, to } = state.selection.main;
    if (inputType !== 'insertText' || !data || isComposing || from === to) return false;
    const typed = (): Transaction =>
      state.update(state.replaceSelection(data), { userEvent: 'input.type', scrollIntoView: true });
    if (!state.facet(EditorView.inputHandler).some((handle) => handle(view, from, to, data, typed))) {
      view.dispatch(typed());
    }
    return true;
  },
});
