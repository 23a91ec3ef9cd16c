/**
 * Works out which encoding a file is in.
 * @module
 */
import { isUtf8 } from 'node:buffer';
import type Iconv from 'iconv-lite';
import { load } from '../platform/load.js';
import { pattern } from '../text/pattern.js';

/** An encoding for a file. */
interface Choice {
  encoding: string;
  /** The warning to give if some bytes turn out not to be valid. */
  doubt?: string;
}

/** What a decoder puts in the place of bytes that are not valid in its encoding. */
export const replacementCharacter = '\uFFFD';

/** The warning for a file whose encoding is a guess. */
export const notUtf8 =
  'This file is not UTF-8, so it was read as Windows-1252. If that is wrong, set the "encoding" option (such as "shift_jis" or "gbk").';

const strayBytes = 'This file is UTF-8 but for a few bytes, which were read as U+FFFD. The first is here.';

/** A comment such as `# -*- coding: koi8-r -*-` on one of the first two lines, which Python, Ruby and Emacs heed. */
const firstLine = /[^\r\n]*(?:\r\n?|\n)/;
const commentStart = /[ \t\f]*[#;%/(-][^\r\n]*?/;
const codingName = /coding[:=][ \t]*(?<name>[\w.-]+)/;
const codingComment = pattern('')`^(?:${firstLine})??${commentStart}${codingName}`;

/** The library that converts other encodings than UTF-8. */
export function iconv(): typeof Iconv {
  return load<typeof Iconv>('iconv-lite');
}

/** Whether a name is a valid value for the `encoding` option. */
export function isKnownEncoding(encoding: string): boolean {
  return iconv().encodingExists(encoding);
}

/**
 * Chooses in the order that `decode` describes.
 * @param marked What the byte-order mark says. One of UTF-8 proves nothing about the bytes after it.
 * @param fallback The `encoding` option.
 */
export function chooseEncoding(
  bytes: Buffer,
  marked: string | undefined,
  fallback: string | undefined,
): Choice {
  const claimed = marked ?? detectUtf16(bytes);
  if (claimed && claimed !== 'utf-8') return { encoding: claimed };
  if (isUtf8(bytes) || fallback === 'utf-8') return { encoding: 'utf-8' };

  const declared = declaredEncoding(bytes);
  if (declared)
    return { encoding: declared, doubt: `These bytes are not ${declared}, which the file declares.` };
  // A short text in a two-byte encoding may be half valid UTF-8 by chance, so it takes more to overrule the option.
  if (isMostlyUtf8(bytes, fallback ? 8 : 1)) return { encoding: 'utf-8', doubt: strayBytes };
  if (!fallback) return { encoding: 'windows-1252', doubt: notUtf8 };
  const doubt = `These bytes are neither UTF-8 nor ${fallback}, which the "encoding" option names.`;
  return { encoding: fallback, doubt };
}

/** Recognizes UTF-16 without a byte-order mark. Code is mostly ASCII, so every other byte of it is then zero. */
function detectUtf16(bytes: Buffer): string | undefined {
  const head = bytes.subarray(0, 1024);
  if (!head.includes(0)) return undefined;
  const evenZeros = head.filter((byte, index) => byte === 0 && index % 2 === 0).length;
  const oddZeros = head.filter((byte, index) => byte === 0 && index % 2 === 1).length;
  if (Math.max(evenZeros, oddZeros) < head.length / 8) return undefined;
  if (oddZeros > evenZeros * 8) return 'utf-16le';
  if (evenZeros > oddZeros * 8) return 'utf-16be';
  return undefined;
}

/** The encoding that a file names in a comment, unless that is UTF-8, which the file is already known not to be. */
function declaredEncoding(bytes: Buffer): string | undefined {
  const written = codingComment.exec(bytes.toString('latin1', 0, 1024))?.groups?.name;
  // Emacs adds the kind of line ends to the name.
  const name = written?.replace(/-(?:unix|dos|mac)$/, '');
  if (!name || /^utf/i.test(name) || !isKnownEncoding(name)) return undefined;
  // The comment was read as ASCII, so an encoding in which it says something else cannot be right.
  return iconv().decode(Buffer.from(name), name) === name ? name : undefined;
}

/** Whether there are at least `ratio` valid UTF-8 characters outside ASCII for each invalid one. */
function isMostlyUtf8(bytes: Buffer, ratio: number): boolean {
  const outsideAscii = bytes.toString().replace(/\p{ASCII}+/gu, '');
  const valid = outsideAscii.replaceAll(replacementCharacter, '').length;
  const invalid = outsideAscii.length - valid;
  return valid >= invalid * ratio;
}
