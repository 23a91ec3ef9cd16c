import { codeOf, messageOf } from '../model/errors.js';

const reasons: Record<string, string> = {
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EBUSY: 'another program is using it',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file is larger than this process may write',
  EISDIR: 'a folder has that name',
  ENOTDIR: 'a file stands where a folder should be',
  EEXIST: 'a file stands where a folder should be',
  ENAMETOOLONG: 'the name is too long',
  ELOOP: 'its symbolic links form a loop',
  ENOENT: 'it does not exist',
};

/** Why a file operation failed, as the end of a sentence: "the disk is full (ENOSPC)". */
export function reasonOf(error: unknown): string {
  const code = codeOf(error) ?? '';
  return Object.hasOwn(reasons, code) ? `${reasons[code]} (${code})` : messageOf(error);
}
