import { createHash, hash, type Hash } from 'node:crypto';

/** A short name for some content. */
export function digest(content: string | Uint8Array): string {
  return hash('sha1', content, 'base64url');
}

/** The same hash, for content that comes in pieces. */
export function createDigest(): Hash {
  return createHash('sha1');
}

/**
 * A digest of options, or nothing when they hold a function or a class's instance: what a closure has captured
 * cannot be seen, so nothing that it made in another process can be trusted.
 */
export function fingerprint(options: unknown): string | undefined {
  try {
    return digest(JSON.stringify([options], replacer));
  } catch {
    return undefined;
  }
}

function replacer(_key: string, value: unknown): unknown {
  if (value instanceof RegExp) return { regExp: String(value) };
  const prototype =
    typeof value === 'object' && value !== null ? (Object.getPrototypeOf(value) as unknown) : null;
  if (typeof value === 'function' || ![null, Object.prototype, Array.prototype].includes(prototype as null))
    throw new TypeError('Not plain data');
  return value;
}
