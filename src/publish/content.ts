import { createHash } from 'node:crypto';
import { lookup } from 'mrmime';
import type { Headers } from './store.js';

/** A file to publish. Its bytes are read when they are needed, so that a large site is never in memory. */
export interface Content {
  path: string;
  read(): Promise<Buffer>;
}

/** A name such as `app.3f9a1c07.js`, which changes whenever the contents do. */
const fingerprinted = /[.-](?=\d*[a-f])(?=[a-f]*\d)[\da-f]{8,}\.\w+$/;

/** A file that is made here. */
export function generated(path: string, text: string): Content {
  return { path, read: () => Promise.resolve(Buffer.from(text)) };
}

/** Whether a reader opens a file, as opposed to a page loading it. */
export function isPage(path: string): boolean {
  return /\.(?:html?|mdx?)$/i.test(path);
}

/** The headers for a file. Browsers ask again for all that can change, so a page never meets old search data. */
export function headersOf(path: string): Headers {
  const type = lookup(path) ?? 'application/octet-stream';
  return {
    contentType: /^text\/|json$|xml$/.test(type) ? `${type}; charset=utf-8` : type,
    cacheControl: !isPage(path) && fingerprinted.test(path) ? 'max-age=31536000, immutable' : 'no-cache',
  };
}

/** The MD5 of some bytes, which is also the tag that most stores give them. */
export function md5(bytes: Buffer | string): string {
  return createHash('md5').update(bytes).digest('hex');
}
