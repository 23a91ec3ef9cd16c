import { closesFence, opensFence } from '../comments/markdown.js';
import { decode, encode } from '../extract/decode.js';
import type { Report } from '../model/diagnostic.js';

const marker = /^[ \t]*(?:<!--|\{\/\*)\s*docspout:(start|end)\s*(?:-->|\*\/\})[ \t]*$/;

/**
 * Replaces the lines between `<!-- docspout:start -->` and `<!-- docspout:end -->`, in the file's own encoding and line
 * ends. Every other byte stays. Markers that are missing, doubled or swapped are reported, and give nothing.
 */
export function splice(
  file: Uint8Array,
  content: string,
  encoding: string | undefined,
  report: Report,
): Uint8Array | undefined {
  const decoded = decode(file, encoding, report);
  if (!decoded) return undefined;
  const lines = decoded.text.split(/(?<=\n|\r(?!\n))/);
  const markers = findMarkers(lines.map((line) => line.trimEnd()));
  const [start, end] = markers;
  if (markers.length !== 2 || start?.word !== 'start' || end?.word !== 'end') {
    const wrong = markers.find(({ word }, at) => word !== ['start', 'end'][at]) ?? start;
    const message =
      'This file needs one "<!-- docspout:start -->" and after it one "<!-- docspout:end -->", each on its own line. It was left as it is.';
    report('inject-markers', message, { line: (wrong?.at ?? 0) + 1, column: 1 });
    return undefined;
  }

  const lineEnd = /\r?\n|\r/.exec(lines[start.at] ?? '')?.[0] ?? '\n';
  const size = (count: number): number => encode({ ...decoded, text: lines.slice(0, count).join('') }).length;
  const middle = encode({
    ...decoded,
    bom: false,
    text: `\n${content.trim()}\n\n`.replaceAll('\n', lineEnd),
  });
  return Buffer.concat([file.subarray(0, size(start.at + 1)), middle, file.subarray(size(end.at))]);
}

/** The markers outside fenced code, where a README may well show them. */
function findMarkers(lines: readonly string[]): { word: string; at: number }[] {
  const markers: { word: string; at: number }[] = [];
  let fence: string | undefined;
  lines.forEach((line, at) => {
    const word = fence ? undefined : marker.exec(line)?.[1];
    if (word) markers.push({ word, at });
    else if (!fence) fence = opensFence(line);
    else if (closesFence(line, fence)) fence = undefined;
  });
  return markers;
}
