/**
 * Formats the doc comments of one file.
 * @module
 */
import { formatComment } from '../comments/format.js';
import { starMarkers } from '../comments/gutter.js';
import type { TagTable } from '../comments/tag-table.js';
import { diagnose, isError, type Diagnostic, type Report } from '../model/diagnostic.js';
import { limits } from '../model/limits.js';
import type { Position } from '../model/location.js';
import { indentOf } from '../text/indent.js';
import { decode, encode, normalizeLineEnds } from './decode.js';
import { extractFile, type ExtractSettings } from './file.js';
import { findLanguage } from './language.js';
import { findRawComments, type RawComment } from './raw-comments.js';

/** The result of formatting a file. */
export interface Formatted {
  /** The new bytes. Absent when nothing changes. */
  contents?: Uint8Array;
  /** Where each comment that changes starts. */
  changes: Position[];
  /** Why the file was left alone, if it was. */
  diagnostics: Diagnostic[];
}

/**
 * Formats the doc comments that start with `/**`. No byte outside them changes, and a file that does not parse is left
 * as it is. This function is pure.
 */
export function formatFile(contents: Uint8Array, path: string, settings: ExtractSettings): Formatted {
  const language = findLanguage(path, settings.languages);
  if (!language || contents.length > limits.fileSize)
    return leftAlone(extractFile(contents, path, settings).diagnostics);

  const diagnostics: Diagnostic[] = [];
  const report: Report = (code, message, at) => diagnostics.push(diagnose(code, message, path, at));
  const decoded = decode(contents, settings.encoding, report);
  if (!decoded) return leftAlone(diagnostics);
  if (!decoded.text.includes(starMarkers.open)) return leftAlone([]);

  const comments = findRawComments(normalizeLineEnds(decoded.text), path, language, {
    tags: settings.tags,
    report,
  });
  const faults = diagnostics.filter(
    (diagnostic) => isError(diagnostic) || diagnostic.code === 'unparsed-code',
  );
  if (faults.length > 0) return leftAlone(faults);

  const { text, changes } = formatText(decoded.text, comments, settings.tags);
  if (changes.length === 0) return leftAlone([]);
  if (Buffer.compare(encode(decoded), contents) !== 0) {
    const message = `This file was left alone: as ${decoded.encoding}, some of its bytes cannot be written back as they are.`;
    return leftAlone([diagnose('damaged-text', message, path)]);
  }
  return { contents: encode({ ...decoded, text }), changes, diagnostics: [] };
}

function leftAlone(diagnostics: Diagnostic[]): Formatted {
  return { changes: [], diagnostics };
}

function formatText(
  text: string,
  comments: readonly RawComment[],
  tags: TagTable,
): { text: string; changes: Position[] } {
  const lines = text.split(/\r\n?|\n/);
  const lineEnds: string[] = text.match(/\r\n?|\n/g) ?? [];
  const usualLineEnd = mostCommon(lineEnds);
  const changes: Position[] = [];

  // The last comment goes first, so that an edit does not move the comments that are still to come.
  for (const comment of comments.toReversed()) {
    const { start, end } = comment.loc;
    const firstLine = start.line - 1;
    const lastLine = end.line - 1;
    const indent = (lines[firstLine] as string).slice(0, start.column - 1);
    const followsCode = indentOf(indent) < indent.length;
    if (followsCode || !isStarComment(comment)) continue;

    const formatted = formatComment(comment.text, { indent, tags, dialect: comment.dialect });
    if (formatted === undefined) continue;
    const hasUsualLineEnds = lineEnds.slice(firstLine, lastLine).every((each) => each === usualLineEnd);
    if (formatted === comment.text && hasUsualLineEnds) continue;

    // Formatting keeps the number of lines, so each new line takes the place of an old one.
    const after = (lines[lastLine] as string).slice(end.column - 1);
    const newLines = (indent + formatted + after).split('\n');
    for (const [index, line] of newLines.entries()) lines[firstLine + index] = line;
    lineEnds.fill(usualLineEnd, firstLine, lastLine);
    changes.push(start);
  }
  return { text: lines.map((line, at) => line + (lineEnds[at] ?? '')).join(''), changes: changes.reverse() };
}

function isStarComment({ text, markers }: RawComment): boolean {
  return text.startsWith(starMarkers.open) && markers.close === starMarkers.close;
}

function mostCommon(lineEnds: readonly string[]): string {
  const count = (kind: string): number => lineEnds.filter((each) => each === kind).length;
  return ['\n', '\r\n', '\r'].reduce((best, kind) => (count(kind) > count(best) ? kind : best));
}
