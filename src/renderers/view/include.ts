import { posix } from 'node:path';
import { dedent } from '../../comments/gutter.js';
import { findLanguage } from '../../languages/index.js';
import type { Reader } from '../output.js';
import { isInProject } from '../../engine/reader.js';
import type { Settings } from '../../options/settings.js';

const regionMarker = /^\W*#(end)?region\b[ \t]*([\w.-]*)/;

/** The code that `{@includeCode ./file#region}` in the source `from` stands for, or why there is none. */
export function includeCode(
  target: string,
  from: string,
  settings: Settings,
  reader: Reader,
): { code: string; language: string } | string {
  const [, written = '', region] = /^(.*?)(?:#([\w.-]+))?$/s.exec(target) ?? [];
  const path = posix.join(posix.dirname(from), written.replaceAll('\\', '/'));
  if (/^(?:[/\\]|[a-z]:)/i.test(written) || !isInProject(settings.root, path))
    return `"${written}" is outside the project root, so it is not included.`;
  const lines = reader.readText(path)?.split('\n');
  if (!lines) return `There is no text file "${written}" to include.`;
  const wanted = region ? cutRegion(lines, region) : lines;
  if (!wanted) return `"${written}" has no "#region ${region}" with its "#endregion".`;

  const code = dedent(wanted.filter((line) => !regionMarker.test(line))).join('\n');
  return {
    code: code.replace(/^\n+/, '').trimEnd(),
    language: findLanguage(path, settings.languages)?.name ?? posix.extname(path).slice(1),
  };
}

function cutRegion(lines: readonly string[], name: string): string[] | undefined {
  let start = -1;
  let depth = 0;
  for (const [at, line] of lines.entries()) {
    const [marker, isEnd, label] = regionMarker.exec(line) ?? [];
    if (!marker) continue;
    if (start === -1) start = !isEnd && label === name ? at : -1;
    else if (!isEnd) depth++;
    else if (label === name || depth-- === 0) return lines.slice(start + 1, at);
  }
  return undefined;
}
