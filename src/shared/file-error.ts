export const MAX_SOURCE_BYTES = 64 * 1024 * 1024;

export type FileErrorCode =
  'file-missing' | 'file-unreadable' | 'file-is-folder' | 'file-not-text' | 'file-too-large' | 'file-not-saved';

/** A file could not be read or saved. The message is fit to show, and names the file. */
export class FileError extends Error {
  constructor(
    readonly code: FileErrorCode,
    message: string,
    cause?: unknown,
  ) {
    super(message, { cause });
  }

  /** True if the file is sound, but past a stated limit. */
  get limit(): boolean {
    return this.code === 'file-too-large';
  }
}

export function tooLarge(name: string): FileError {
  return new FileError('file-too-large', `${name} is larger than 64 MB, which is the most that Whyl reads.`);
}

export function changedOnDisk(name: string): FileError {
  return new FileError('file-not-saved', `${name} was not saved, because another program has changed it.`);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
