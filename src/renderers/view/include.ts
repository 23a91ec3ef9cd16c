import { posix } from 'node:path';
import { findLanguage } from '../../extract/language.js';
import type { Settings } from '../../options/settings.js';
import { dedent } from '../../text/indent.js';
import type { Reader } from '../output.js';
import type { IncludedCode } from './links.js';

/** Matches `#region name` or `#endregion` behind the comment marker of any language. */
const regionMarker = /^\W*#(?<end>end)?region\b[ \t]*(?<name>[\w.-]*)/;
const absolutePath = /^(?:[/\\]|[a-z]:)/i;

/** The code that `{@includeCode ./file#region}` in the source `from` stands for, or why there is none. */
export function includeCode(
  target: string,
  from: string,
  settings: Settings,
  reader: Reader,
): IncludedCode | { problem: string } {
  const [, written = '', region] = /^(.*?)(?:#([\w.-]+))?$/s.exec(target) ?? [];
  const path = posix.join(posix.dirname(from), written.replaceAll('\\', '/'));
  if (absolutePath.test(written) || !reader.isInProject(path))
    return { problem: `"${written}" is outside the project root, so it is not included.` };
  const lines = reader.readText(path)?.split('\n');
  if (!lines) return { problem: `There is no text file "${written}" to include.` };
  const wanted = region ? cutRegion(lines, region) : lines;
  if (!wanted) return { problem: `"${written}" has no "#region ${region}" with its "#endregion".` };

  const code = dedent(wanted.filter((line) => !regionMarker.test(line))).join('\n');
  return {
    code: code.replace(/^\n+/, '').trimEnd(),
    language: findLanguage(path, settings.languages)?.name ?? posix.extname(path).slice(1),
  };
}

/** The lines between the start of a region and its end. Other regions may nest inside it. */
function cutRegion(lines: readonly string[], name: string): string[] | undefined {
  const markers = lines.map((line) => regionMarker.exec(line)?.groups);
  const start = markers.findIndex((marker) => marker?.name === name && !marker.end);
  if (start === -1) return undefined;
  let depth = 0;
  for (let at = start + 1; at < lines.length; at++) {
    const marker = markers[at];
    if (!marker) continue;
    if (marker.end && (marker.name === name || depth === 0)) return lines.slice(start + 1, at);
    depth += marker.end ? -1 : 1;
  }
  return undefined;
}
