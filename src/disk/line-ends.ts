import { digest } from '../platform/digest.js';

/** Whether a file's bytes have a hash, either as they are or with the other line ends that Git may have changed. */
export function matchesHash(bytes: Buffer, hash: string): boolean {
  if (digest(bytes) === hash) return true;
  // Latin-1 has one character for each byte, so no other byte changes.
  const text = bytes.toString('latin1');
  return ['\n', '\r\n'].some((lineEnd) => {
    const converted = text.replace(/\r?\n/g, lineEnd);
    return digest(Buffer.from(converted, 'latin1')) === hash;
  });
}
