export interface Toast {
  id: number;
  /** Shown as it is, since it may hold a file's name. */
  text: string;
  tone: 'info' | 'error';
}

const INFO_MILLISECONDS = 4000;
let lastId = 0;

export const toasts: Toast[] = $state([]);

export function dismissToast(id: number): void {
  const index = toasts.findIndex((shown) => shown.id === id);
  if (index >= 0) toasts.splice(index, 1);
}

/** Shows a short message in the corner of the window. An error stays until it is dismissed. */
export function toast(text: string, tone: Toast['tone'] = 'info'): void {
  if (toasts.some((shown) => shown.text === text)) return;
  const id = ++lastId;
  toasts.push({ id, text, tone });
  if (tone === 'info') setTimeout(() => dismissToast(id), INFO_MILLISECONDS);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function toastError(error: unknown): void {
  toast(messageOf(error), 'error');
}
