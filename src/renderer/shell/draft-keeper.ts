import type { Draft, Host } from '../../shared/host.ts';
import { messageOf, toast } from '../ui/toasts.svelte.ts';

/** The most typing that a crash can lose. The wait does not start again at each key. */
const DELAY_MILLISECONDS = 400;

/** Keeps one document's draft with the host in step with its unsaved text. */
export class DraftKeeper {
  private timer?: ReturnType<typeof setTimeout>;
  /** Writes go one after another, so that a slow one cannot bring back a draft that was discarded. */
  private writing = Promise.resolve();
  private stored: boolean;
  private failing = false;
  private readonly key: string;

  /** `unsaved` gives undefined if there is nothing to keep. `key` names a draft that is already stored. */
  constructor(
    private readonly host: Pick<Host, 'saveDraft' | 'discardDraft'>,
    private readonly unsaved: () => Omit<Draft, 'key'> | undefined,
    key?: string,
  ) {
    this.stored = key !== undefined;
    this.key = key ?? crypto.randomUUID();
  }

  schedule(): void {
    this.timer ??= setTimeout(() => this.flush(), DELAY_MILLISECONDS);
  }

  flush(): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    return (this.writing = this.writing.then(() => this.write()));
  }

  private async write(): Promise<void> {
    const draft = this.unsaved();
    try {
      if (draft) await this.host.saveDraft({ key: this.key, ...draft });
      else if (this.stored) await this.host.discardDraft(this.key);
      this.stored = draft !== undefined;
      this.failing = false;
    } catch (error) {
      if (!this.failing) toast(`Unsaved text would not survive a crash. ${messageOf(error)}`, 'error');
      this.failing = true;
    }
  }
}
