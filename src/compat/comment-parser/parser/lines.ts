/**
 * Finds comments by their lines, as comment-parser does: it knows no language, so a comment must start a line and
 * end one.
 * @module
 */
import { splitLine } from '../../../comments/gutter.js';
import type { BlockMarkers, Line } from '../primitives.js';
import { isSpaceCode, spaceAt } from '../space.js';
import { hasCR, seedTokens, splitCR } from '../util.js';

/** Whether a line opens a comment. */
function opensBlock(line: string, { start, nostart, end }: BlockMarkers): boolean {
  const width = spaceAt(line);
  if (!hasAt(line, start, width) || hasAt(line, nostart, width)) return false;
  // The markers of an empty comment may share characters, and it is no doc comment.
  let shared = Math.min(start.length, end.length);
  while (!hasAt(start, end.slice(0, shared), start.length - shared)) shared--;
  return shared === 0 || shared === end.length || !hasAt(line, end, width + start.length - shared);
}

/** Adds a line to the open comment, and tells whether it closes it. */
function addLine(block: Line[], source: string, number: number, markers: BlockMarkers): boolean {
  const tokens = seedTokens();
  let line = source;
  if (hasCR(source)) [tokens.lineEnd, line] = splitCR(source);

  const width = spaceAt(line);
  const gutter = block.length === 0 ? markers.start : hasAt(line, markers.end, width) ? '' : markers.delim;
  const { marker, text } = splitLine(line, gutter, width);
  const gap = marker ? spaceAt(text) : width;
  tokens.start = line.slice(0, width);
  tokens.delimiter = marker;
  if (marker) tokens.postDelimiter = text.slice(0, gap);

  const rest = text.slice(gap);
  let last = rest.length;
  while (last > 0 && isSpaceCode(rest.charCodeAt(last - 1))) last--;
  const closes = hasAt(rest, markers.end, last - markers.end.length);
  const end = closes ? last - markers.end.length : rest.length;
  tokens.description = rest.slice(0, end);
  tokens.end = rest.slice(end);
  block.push({ number, source, tokens });
  return closes;
}

/** `startsWith`, which for a marker of a few characters costs more to call than to do. */
function hasAt(text: string, marker: string, offset: number): boolean {
  if (offset < 0 || offset + marker.length > text.length) return false;
  for (let at = 0; at < marker.length; at++)
    if (text.charCodeAt(offset + at) !== marker.charCodeAt(at)) return false;
  return true;
}

/** The lines of each closed comment. Of the code between comments, only the line ends are read. */
export function findBlocks(text: string, startLine: number, markers: BlockMarkers): Line[][] {
  const blocks: Line[][] = [];
  let block: Line[] = [];
  let opener = -1;
  for (let from = 0, number = startLine; from <= text.length; number++) {
    if (block.length === 0 && opener < from) {
      opener = text.indexOf(markers.start, from);
      if (opener === -1) break;
    }
    const lineFeed = text.indexOf('\n', from);
    const end = lineFeed === -1 ? text.length : lineFeed;
    if (block.length > 0 || opener <= end) {
      const line = text.slice(from, end);
      if ((block.length > 0 || opensBlock(line, markers)) && addLine(block, line, number, markers)) {
        blocks.push(block);
        block = [];
      }
    }
    from = end + 1;
  }
  return blocks;
}
