import { FileError, messageOf } from '../shared/file-error.ts';

const REASONS: Record<string, string> = {
  EACCES: 'you do not have permission',
  EPERM: 'you do not have permission',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'your disk quota is used up',
  EFBIG: 'the disk takes no file of that size',
  EBUSY: 'another program is using it',
  ENOENT: 'its folder does not exist',
  ENOTDIR: 'its folder does not exist',
  EISDIR: 'a folder has that name',
  EEXIST: 'a file is in the way',
  ELOOP: 'its symbolic links form a loop',
  ENAMETOOLONG: 'its name is too long',
};

export function codeOf(error: unknown): string {
  return error instanceof Error && 'code' in error ? String(error.code) : '';
}

export function reasonFor(error: unknown): string {
  return REASONS[codeOf(error)] ?? messageOf(error);
}

export function isFolder(name: string): FileError {
  return new FileError('file-is-folder', `${name} is a folder, not a file.`);
}

export function readFailure(error: unknown, name: string): FileError {
  if (error instanceof FileError) return error;
  const code = codeOf(error);
  if (code === 'ENOENT' || code === 'ENOTDIR') return new FileError('file-missing', `${name} does not exist.`);
  if (code === 'EISDIR') return isFolder(name);
  return new FileError('file-unreadable', `${name} cannot be read: ${reasonFor(error)}.`);
}

export function saveFailure(error: unknown, name: string): FileError {
  if (error instanceof FileError) return error;
  return new FileError('file-not-saved', `${name} was not saved: ${reasonFor(error)}.`, error);
}
