import { changedOnDisk, MAX_SOURCE_BYTES, messageOf, tooLarge } from '../../shared/file-error.ts';
import type { HostEvent, OpenedFile } from '../../shared/host.ts';
import { Queue } from '../../shared/queue.ts';
import { decodeFile, describeFormat, encodeFile, type TextFile } from '../../shared/text-file.ts';
import { writeTo, type Destination } from './pickers.ts';

const POLL_MILLISECONDS = 500;

export async function bytesOf(file: File): Promise<Uint8Array> {
  if (file.size > MAX_SOURCE_BYTES) throw tooLarge(file.name);
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch (error) {
    throw new Error(`${file.name} cannot be read: it is a folder, or you do not have permission.`, { cause: error });
  }
}

const isSame = (a: Uint8Array, b?: Uint8Array): boolean =>
  a.length === b?.length && a.every((byte, at) => byte === b[at]);

/** A file that the browser handed to the page. The server never learns of it. */
export class PageFile {
  readonly id = crypto.randomUUID();
  content?: TextFile;
  /** As the window last heard of them. Undefined once it has heard that the file is gone. */
  private bytes?: Uint8Array;
  private timer?: ReturnType<typeof setInterval>;
  private readonly queue = new Queue();

  constructor(
    readonly place: Destination,
    private readonly emit: (event: HostEvent) => void,
  ) {}

  /** Takes these bytes as what is on disk, and watches for others. */
  accept(bytes: Uint8Array): OpenedFile {
    const content = decodeFile(bytes, this.place.name);
    this.content = content;
    this.bytes = bytes;
    if (this.place.handle && this.timer === undefined) this.watch(this.place.handle);
    return { id: this.id, name: this.place.name, text: content.text, format: describeFormat(content) };
  }

  read(): Promise<OpenedFile> {
    return this.queue.run(async () => {
      const bytes = await this.current();
      if (!bytes) throw new Error(`${this.place.name} does not exist.`);
      return this.accept(bytes);
    });
  }

  save(text: string): Promise<void> {
    return this.queue.run(async () => {
      const bytes = encodeFile(text, this.place.name, this.content);
      const current = await this.current();
      if (current && !isSame(current, this.bytes) && !isSame(current, bytes)) {
        this.emit({ kind: 'changed', file: this.accept(current) });
        throw changedOnDisk(this.place.name);
      }
      await writeTo(this.place, bytes);
      this.accept(bytes);
    });
  }

  replace(bytes: Uint8Array): Promise<void> {
    return this.queue.run(async () => {
      await writeTo(this.place, bytes);
      this.accept(bytes);
    });
  }

  close(): void {
    clearInterval(this.timer);
    this.timer = undefined;
  }

  private async current(): Promise<Uint8Array | undefined> {
    if (!this.place.handle) return this.bytes;
    const file = await this.place.handle.getFile().catch(() => undefined);
    return file && bytesOf(file);
  }

  private watch(handle: FileSystemFileHandle): void {
    let examined = '';
    const check = async (): Promise<void> => {
      const file = await handle.getFile().catch(() => undefined);
      const state = [file?.size, file?.lastModified].join();
      if (state === examined) return;
      examined = state;
      const bytes = file && (await bytesOf(file));
      if (this.timer === undefined) return;
      if (bytes && !isSame(bytes, this.bytes)) this.emit({ kind: 'changed', file: this.accept(bytes) });
      if (bytes || !this.bytes) return;
      this.bytes = undefined;
      this.emit({ kind: 'removed', id: this.id });
    };
    const report = (error: unknown): void => this.emit({ kind: 'error', message: messageOf(error) });
    this.timer = setInterval(() => this.queue.run(check).catch(report), POLL_MILLISECONDS);
  }
}
