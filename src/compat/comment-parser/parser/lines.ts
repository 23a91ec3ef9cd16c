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
  const indent = spaceAt(line);
  if (!hasAt(line, start, indent) || hasAt(line, nostart, indent)) return false;
  // In `/**/` the two markers share a star. That is an empty plain comment, and opens no doc comment.
  const shared = overlapOf(start, end);
  if (shared === 0 || shared === end.length) return true;
  return !hasAt(line, end, indent + start.length - shared);
}

/** The length of the longest text that both ends `first` and starts `second`. */
function overlapOf(first: string, second: string): number {
  let length = Math.min(first.length, second.length);
  while (!hasAt(first, second.slice(0, length), first.length - length)) length--;
  return length;
}

/** The marker that may follow a line's indentation. The star of a closing marker is not taken for one. */
function expectedMarker(line: string, indent: number, isFirst: boolean, markers: BlockMarkers): string {
  if (isFirst) return markers.start;
  return hasAt(line, markers.end, indent) ? '' : markers.delim;
}

/** Splits a line into tokens and adds it to the open comment. The result tells whether the line closes the comment. */
function addLine(block: Line[], source: string, number: number, markers: BlockMarkers): boolean {
  const tokens = seedTokens();
  let line = source;
  if (hasCR(source)) [tokens.lineEnd, line] = splitCR(source);

  const indent = spaceAt(line);
  const { marker, text } = splitLine(line, expectedMarker(line, indent, block.length === 0, markers), indent);
  // `text` is what follows the marker. Without a marker it is the whole line.
  const leadingSpace = marker ? spaceAt(text) : indent;
  tokens.start = line.slice(0, indent);
  tokens.delimiter = marker;
  if (marker) tokens.postDelimiter = text.slice(0, leadingSpace);

  const rest = text.slice(leadingSpace);
  let trimmedLength = rest.length;
  while (trimmedLength > 0 && isSpaceCode(rest.charCodeAt(trimmedLength - 1))) trimmedLength--;
  const closerStart = trimmedLength - markers.end.length;
  const closes = hasAt(rest, markers.end, closerStart);
  const descriptionEnd = closes ? closerStart : rest.length;
  tokens.description = rest.slice(0, descriptionEnd);
  tokens.end = rest.slice(descriptionEnd);
  block.push({ number, source, tokens });
  return closes;
}

/** Like `text.startsWith(marker, offset)`. For a marker of a few characters, this loop is faster than that call. */
function hasAt(text: string, marker: string, offset: number): boolean {
  if (offset < 0 || offset + marker.length > text.length) return false;
  for (let at = 0; at < marker.length; at++)
    if (text.charCodeAt(offset + at) !== marker.charCodeAt(at)) return false;
  return true;
}

/** The lines of each closed comment. For speed, the lines before the next opening marker are only counted. */
export function findBlocks(text: string, startLine: number, markers: BlockMarkers): Line[][] {
  const blocks: Line[][] = [];
  let block: Line[] = [];
  let nextOpener = -1;
  for (let lineStart = 0, number = startLine; lineStart <= text.length; number++) {
    const isInComment = block.length > 0;
    if (!isInComment && nextOpener < lineStart) {
      nextOpener = text.indexOf(markers.start, lineStart);
      if (nextOpener === -1) break;
    }
    const lineFeed = text.indexOf('\n', lineStart);
    const lineEnd = lineFeed === -1 ? text.length : lineFeed;
    const line = isInComment || nextOpener <= lineEnd ? text.slice(lineStart, lineEnd) : undefined;
    lineStart = lineEnd + 1;
    if (line === undefined || (!isInComment && !opensBlock(line, markers))) continue;

    const closes = addLine(block, line, number, markers);
    if (closes) {
      blocks.push(block);
      block = [];
    }
  }
  return blocks;
}
