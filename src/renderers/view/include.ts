import { posix } from 'node:path';
import { findLanguage } from '../../extract/language.js';
import type { Settings } from '../../options/settings.js';
import { projectPath } from '../../platform/paths.js';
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
): (IncludedCode & { path: string }) | { problem: string } {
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
    path,
    code: code.replace(/^\n+/, '').trimEnd(),
    language: findLanguage(path, settings.languages)?.name ?? posix.extname(path).slice(1),
  };
}

/** Whether an output is the home page of an HTML site, and shows a file as its README. */
export function showsAsReadme(output: string, path: string, { root, readme, extensions }: Settings): boolean {
  return readme !== undefined && output === `index${extensions.html}` && projectPath(root, readme) === path;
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
