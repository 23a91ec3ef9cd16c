/**
 * Turns the bytes of a source file into text, and back.
 * @module
 */
import { isUtf8 } from 'node:buffer';
import type Iconv from 'iconv-lite';
import type { Report } from '../model/diagnostic.js';
import { createLocator } from '../model/location.js';
import { load } from '../platform/load.js';

/** A file's text, with what is needed to encode it to the same bytes again. */
export interface Decoded {
  /** The text without its byte-order mark. Its line ends are those of the file. */
  text: string;
  encoding: string;
  /** Whether the file starts with a byte-order mark. */
  bom: boolean;
}

const iconv = (): typeof Iconv => load<typeof Iconv>('iconv-lite');

const byteOrderMarks: [encoding: string, mark: number[]][] = [
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

/** What a decoder puts in the place of bytes that are not valid in its encoding. */
const replacementCharacter = '\uFFFD';

/** Whether a name is a valid value for the `encoding` option. */
export function isKnownEncoding(encoding: string): boolean {
  return iconv().encodingExists(encoding);
}

/** Reads text with `\n` line ends from a string or bytes. A binary file is reported, and gives `undefined`. */
export function readText(
  contents: string | Uint8Array,
  encoding?: string,
  report: Report = () => undefined,
): string | undefined {
  const text =
    typeof contents === 'string' ? contents.replace(/^\uFEFF/, '') : decode(contents, encoding, report)?.text;
  return text === undefined ? undefined : normalizeLineEnds(text);
}

/** Turns CRLF and CR into LF. */
export function normalizeLineEnds(text: string): string {
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}

/**
 * Decodes bytes. The encoding is the first of these that applies:
 *
 * 1. UTF-16 or UTF-32, if a byte-order mark says so, or UTF-16 if the bytes look like it
 * 2. UTF-8, if the bytes are valid in it
 * 3. `fallback`, which is the `encoding` option
 * 4. Windows-1252, with a warning
 */
export function decode(
  contents: Uint8Array,
  fallback: string | undefined,
  report: Report,
): Decoded | undefined {
  const file = Buffer.from(contents.buffer, contents.byteOffset, contents.byteLength);
  const [markedEncoding, mark = []] = byteOrderMarks.find(([, mark]) => startsWith(file, mark)) ?? [];
  const bytes = file.subarray(mark.length);
  const knownEncoding = detectEncoding(bytes, markedEncoding) ?? fallback;
  const encoding = knownEncoding ?? 'windows-1252';
  const text = encoding === 'utf-8' ? bytes.toString() : iconv().decode(bytes, encoding);

  if (isBinary(text)) {
    report('binary-file', 'This is a binary file, not source code, so it was skipped.');
    return undefined;
  }
  if (!knownEncoding) {
    const message =
      'This file is not UTF-8, so it was read as Windows-1252. If that is wrong, set the "encoding" option (such as "shift_jis" or "gbk").';
    reportInvalidBytes(bytes.toString(), message, report);
  } else if (encoding === fallback && encoding !== 'utf-8') {
    const message = `These bytes are neither UTF-8 nor ${encoding}, which the "encoding" option names.`;
    reportInvalidBytes(text, message, report);
  }
  return { text, encoding, bom: markedEncoding !== undefined };
}

/** The inverse of {@link decode}. */
export function encode({ text, encoding, bom }: Decoded): Uint8Array {
  const marked = bom ? `\uFEFF${text}` : text;
  return encoding === 'utf-8' ? Buffer.from(marked) : iconv().encode(marked, encoding, { addBOM: false });
}

function startsWith(bytes: Buffer, prefix: readonly number[]): boolean {
  return prefix.every((byte, index) => bytes[index] === byte);
}

/** The Unicode encoding of some bytes, if they have one. A UTF-8 mark counts only if the bytes after it are valid. */
function detectEncoding(bytes: Buffer, markedEncoding: string | undefined): string | undefined {
  const claimed = markedEncoding ?? detectUtf16(bytes);
  if (claimed && claimed !== 'utf-8') return claimed;
  return isUtf8(bytes) ? 'utf-8' : undefined;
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

/** Warns at the first place where a decoder met invalid bytes, if there is one. */
function reportInvalidBytes(decoded: string, message: string, report: Report): void {
  const offset = decoded.indexOf(replacementCharacter);
  if (offset === -1) return;
  const before = normalizeLineEnds(decoded.slice(0, offset));
  report('unknown-encoding', message, createLocator(before)(before.length));
}

/** Source code may have a NUL in a string literal, so a file is binary only if it has more control characters. */
function isBinary(text: string): boolean {
  const head = text.slice(0, 4096);
  if (!head.includes('\0')) return false;
  const controls = [...head].filter(isControlCharacter);
  return controls.length > Math.max(2, head.length / 100);
}

/** White space and the escape character are usual in text, and do not count. */
function isControlCharacter(char: string): boolean {
  return char < '\t' || (char > '\r' && char < '\x1b');
}
