import { createHash } from 'node:crypto';
import { lookup } from 'mrmime';
import { pattern } from '../text/pattern.js';
import type { Headers } from './store.js';

/** A file to publish. Its bytes are read when they are needed, so that a large site is never in memory. */
export interface Content {
  path: string;
  read(): Promise<Buffer>;
}

// A hash mixes letters and digits, which tells it from a word, and from a number with a prefix or a suffix.
// In doubt a name has no hash: that costs a request, where the opposite mistake serves an old file for a year.
const hasDigitAfterLetter = /(?=[\da-f]*[a-f]\d)/;
const hasLetterAfterDigit = /(?=[\da-f]*\d[a-f])/;
const hasNoDate = /(?![\da-f]*(?:19|20)\d\d[01]\d[0-3]\d)/;
/** A name with a hash of the contents in it, such as `app.3f9a1c07.js`. */
const fingerprinted = pattern()`[.-]${hasDigitAfterLetter}${hasLetterAfterDigit}${hasNoDate}[\da-f]{8,}\.\w+$`;

/** A file that publishing makes itself, and that is not in the built site. */
export function generated(path: string, text: string): Content {
  return { path, read: () => Promise.resolve(Buffer.from(text)) };
}

/** Whether a reader opens a file, as opposed to a page loading it. */
export function isPage(path: string): boolean {
  return /\.(?:html?|mdx?)$/i.test(path);
}

/**
 * The headers for a file. Only an asset with a hash in its name is cached for long. Browsers must revalidate any other
 * file, so that a new page never loads old search data.
 */
export function headersOf(path: string): Headers {
  const type = lookup(path) ?? 'application/octet-stream';
  const isText = /^text\/|json$|xml$/.test(type);
  const isImmutable = !isPage(path) && fingerprinted.test(path);
  return {
    contentType: isText ? `${type}; charset=utf-8` : type,
    cacheControl: isImmutable ? 'max-age=31536000, immutable' : 'no-cache',
  };
}

/** The MD5 of some bytes, which is also the ETag that most stores give them. */
export function md5(bytes: Buffer | string): string {
  return createHash('md5').update(bytes).digest('hex');
}
