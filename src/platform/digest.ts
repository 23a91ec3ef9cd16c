import { createHash, hash, type Hash } from 'node:crypto';

/** A hash of some content, for use as a cache key. It is 27 characters that are safe in a file name. */
export function digest(content: string | Uint8Array): string {
  return hash('sha1', content, 'base64url');
}

/** Starts a hash with the algorithm of {@link digest}, for content that comes in pieces. */
export function createDigest(): Hash {
  return createHash('sha1');
}

/**
 * A digest of options, or `undefined` when they hold a function or an instance of a class. The variables that a
 * function has captured cannot be hashed, so results that another process made with such options must not be reused.
 */
export function fingerprint(options: unknown): string | undefined {
  try {
    return digest(JSON.stringify([options], toPlainData));
  } catch {
    return undefined;
  }
}

/** A replacer for `JSON.stringify`, which throws for a value that JSON would not describe in full. */
function toPlainData(_key: string, value: unknown): unknown {
  if (value instanceof RegExp) return { regExp: String(value) };
  if (typeof value === 'function' || isClassInstance(value)) throw new TypeError('Not plain data');
  return value;
}

function isClassInstance(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype !== null && prototype !== Object.prototype && prototype !== Array.prototype;
}
