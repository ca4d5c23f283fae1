import type { Draft, FileHandle, Host, OpenedFile, Settings } from '../../shared/host.ts';
import { SourceEditor } from '../editor/source-editor.svelte.ts';
import { messageOf } from '../ui/toasts.svelte.ts';
import { Workbench } from '../workbench/workbench.svelte.ts';
import { DraftKeeper } from './draft-keeper.ts';
import { ask } from './question.svelte.ts';

export interface DocumentOrigin {
  name: string;
  /** The text that counts as unchanged. */
  text: string;
  file?: OpenedFile;
  /** Unsaved text from an earlier run, to show in place of `text`. */
  draft?: Draft;
  /** True if the file changed on disk after the draft was made. */
  fileChanged?: boolean;
}

/** One tab: a text, the file that it belongs to, and how the two differ. */
export class OpenDocument {
  readonly workbench: Workbench;
  readonly editor: SourceEditor;
  readonly drafts: DraftKeeper;
  file = $state.raw<FileHandle>();
  format = $state<string>();
  /** What is on disk now, while the user has yet to choose between it and their own changes. */
  diskChange = $state.raw<OpenedFile>();
  removed = $state(false);
  recovered = $state(false);
  saveFailure = $state<string>();
  /** True shows its problems unasked; false means that the user has put them away. */
  openedWithErrors = $state<boolean>();
  private savedText = $state('');
  private closed = false;
  private saving = Promise.resolve(true);

  constructor(
    private readonly host: Host,
    { name, text, file, draft, fileChanged }: DocumentOrigin,
    { solver, threads }: Pick<Settings, 'solver' | 'threads'>,
  ) {
    this.file = file && { id: file.id, name: file.name, path: file.path };
    this.format = file?.format;
    this.savedText = text;
    this.workbench = new Workbench({ host, text: draft?.text ?? text, fileName: name, solver: { solver, threads } });
    this.editor = new SourceEditor(this.workbench, () => this.drafts.schedule());
    this.drafts = new DraftKeeper(host, () => this.unsaved(), draft?.key);
    this.recovered = this.changed;
    if (fileChanged && this.changed) this.diskChange = file;
    if (draft && !this.changed) void this.drafts.flush();
  }

  get name(): string {
    return this.workbench.fileName;
  }

  get changed(): boolean {
    return this.removed || this.workbench.text !== this.savedText;
  }

  /** Resolves to false if the user cancelled or it failed. Saves go one after another. */
  save({ as = false } = {}): Promise<boolean> {
    return (this.saving = this.saving.then(() => this.write(as)));
  }

  /** The file as it now is on disk. It replaces the text only if that has no changes of its own. */
  fileChanged(file: OpenedFile): void {
    this.removed = false;
    this.format = file.format;
    this.diskChange = undefined;
    if (file.text === this.savedText) return this.drafts.schedule();
    const clean = !this.changed || file.text === this.workbench.text;
    this.savedText = file.text;
    if (clean) this.revert();
    else this.diskChange = file;
  }

  fileRemoved(): void {
    this.removed = true;
    this.diskChange = undefined;
    this.drafts.schedule();
  }

  /** Goes back to the saved text, as an edit that can be undone. */
  revert(): void {
    this.editor.replaceText(this.savedText);
    this.settle();
  }

  /** Resolves to true if its text is saved, or the user has agreed to lose the changes. */
  async mayClose(): Promise<boolean> {
    if (!this.changed) return true;
    const title = `Save the changes to ${this.name}?`;
    const choice = await ask(title, 'If you do not save them, they are lost.', ['Don’t Save', 'Save']);
    return choice === 'Save' ? this.save() : choice !== undefined;
  }

  async dropDraft(): Promise<void> {
    this.closed = true;
    await this.drafts.flush();
  }

  dispose(): void {
    this.workbench.dispose();
    this.editor.view.destroy();
  }

  private unsaved(): Omit<Draft, 'key'> | undefined {
    if (this.closed || !this.changed) return undefined;
    return { name: this.name, path: this.file?.path, text: this.workbench.text };
  }

  private settle(): void {
    this.diskChange = this.saveFailure = undefined;
    this.recovered = false;
    void this.drafts.flush();
  }

  private async write(as: boolean): Promise<boolean> {
    const { host, file } = this;
    if (this.diskChange && !as) {
      const message = 'Another program changed it after you opened it. Saving replaces those changes with yours.';
      if (!(await ask(`Overwrite ${this.name}?`, message, ['Overwrite']))) return false;
    }
    const { text } = this.workbench;
    try {
      if (file && !as) await host.save(file.id, text);
      else {
        const saved = await host.saveAs(this.name, text, file?.id);
        if (!saved) return false;
        this.file = saved;
        this.workbench.fileName = saved.name;
      }
    } catch (error) {
      this.saveFailure = messageOf(error);
      return false;
    }
    this.savedText = text;
    this.removed = false;
    this.settle();
    return true;
  }
}
