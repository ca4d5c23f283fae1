import { dialog, type BrowserWindow } from 'electron';

const KEPT = 'Your files and unsaved text come back when it reloads.';

/** Offers to reload a page that has crashed or hangs. `replacePage` resolves when the old page has let go of its drafts. */
export function offerRecovery(window: BrowserWindow, replacePage: () => Promise<void>): void {
  let isStoppedOnPurpose = false;

  window.on('unresponsive', async () => {
    const { response } = await dialog.showMessageBox(window, {
      type: 'warning',
      message: 'The window does not respond.',
      detail: KEPT,
      buttons: ['Wait', 'Reload'],
      cancelId: 0,
    });
    if (response === 0 || window.isDestroyed()) return;
    isStoppedOnPurpose = true;
    window.webContents.forcefullyCrashRenderer();
  });

  window.webContents.on('render-process-gone', async (_, { reason }) => {
    await replacePage();
    if (window.isDestroyed()) return;
    const shouldReload = isStoppedOnPurpose || (await askToReload(window, reason));
    isStoppedOnPurpose = false;
    if (window.isDestroyed()) return;
    if (shouldReload) window.webContents.reload();
    else window.close();
  });
}

async function askToReload(window: BrowserWindow, reason: string): Promise<boolean> {
  const { response } = await dialog.showMessageBox(window, {
    type: 'error',
    message: reason === 'oom' ? 'The window ran out of memory.' : 'The window stopped unexpectedly.',
    detail: KEPT,
    buttons: ['Reload', 'Close'],
    cancelId: 1,
  });
  return response === 0;
}
