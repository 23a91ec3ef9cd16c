import { isUtf8 } from 'node:buffer';
import type Iconv from 'iconv-lite';
import type { Report } from '../model/diagnostic.js';
import { createLocator } from '../model/location.js';
import { load } from '../platform/load.js';

/** A file's text as stored, and how to store it again. */
export interface Decoded {
  /** Without the byte-order mark, with its own line ends. */
  text: string;
  encoding: string;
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

/** Whether the `encoding` option may name this. */
export function isKnownEncoding(encoding: string): boolean {
  return iconv().encodingExists(encoding);
}

/** Reads text with `\n` line ends from a string or bytes. A binary file is reported, and gives nothing. */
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
 * Decodes bytes: by their byte-order mark, else as UTF-16 or UTF-8 where they are that, else by `fallback`, else as
 * Windows-1252 with a warning.
 */
export function decode(
  contents: Uint8Array,
  fallback: string | undefined,
  report: Report,
): Decoded | undefined {
  const all = Buffer.from(contents.buffer, contents.byteOffset, contents.byteLength);
  const [marked, mark = []] =
    byteOrderMarks.find(([, mark]) => mark.every((byte, at) => all[at] === byte)) ?? [];
  const bytes = all.subarray(mark.length);
  const wide = marked === 'utf-8' ? undefined : (marked ?? sniffUtf16(bytes));
  const found = wide ?? (isUtf8(bytes) ? 'utf-8' : fallback);
  const encoding = found ?? 'windows-1252';
  const text = encoding === 'utf-8' ? bytes.toString() : iconv().decode(bytes, encoding);

  if (isBinary(text)) {
    report('binary-file', 'This is a binary file, not source code, so it was skipped.');
    return undefined;
  }
  const suspect = !found ? bytes.toString() : encoding === fallback && encoding !== 'utf-8' ? text : '';
  if (suspect.includes('\uFFFD')) {
    const before = normalizeLineEnds(suspect.slice(0, suspect.indexOf('\uFFFD')));
    const message = found
      ? `These bytes are neither UTF-8 nor ${found}, which the "encoding" option names.`
      : 'This file is not UTF-8, so it was read as Windows-1252. If that is wrong, set the "encoding" option (such as "shift_jis" or "gbk").';
    report('unknown-encoding', message, createLocator(before)(before.length));
  }
  return { text, encoding, bom: marked !== undefined };
}

/** The inverse of {@link decode}. */
export function encode({ text, encoding, bom }: Decoded): Uint8Array {
  const marked = bom ? `\uFEFF${text}` : text;
  return encoding === 'utf-8' ? Buffer.from(marked) : iconv().encode(marked, encoding, { addBOM: false });
}

/** Code in UTF-16 without a mark shows itself by a zero in every other byte of its ASCII. */
function sniffUtf16(bytes: Buffer): string | undefined {
  const head = bytes.subarray(0, 1024);
  if (!head.includes(0)) return undefined;
  const zeros = (parity: number): number => head.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.max(even, odd) < head.length / 8) return undefined;
  return odd > even * 8 ? 'utf-16le' : even > odd * 8 ? 'utf-16be' : undefined;
}

/** One NUL may stand in a string literal; several control characters near the start do not. */
function isBinary(text: string): boolean {
  const head = text.slice(0, 4096);
  if (!head.includes('\0')) return false;
  const controls = [...head].filter((char) => char < '\t' || (char > '\r' && char < '\x1b'));
  return controls.length > Math.max(2, head.length / 100);
}
