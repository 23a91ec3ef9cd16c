/**
 * Finds the files that the `guides` option stands for.
 * @module
 */
import { posix, resolve } from 'node:path';
import { diagnose } from '../../model/diagnostic.js';
import type { Settings } from '../../options/settings.js';
import { isInside, manifestName, projectPath, staticPart } from '../../platform/paths.js';
import type { Reader } from '../output.js';

/** The file of a guide. */
export interface GuideFile {
  /** From the project root. */
  path: string;
  /** From the folder of guides that it is in, such as `docs`. */
  relative: string;
  /** The position of the first pattern that matches it. */
  rank: number;
}

const markdownExtension = /\.(?:mdx?|markdown)$/i;

/** Whether a path ends as that of a Markdown file does. */
export function isMarkdownPath(path: string): boolean {
  return markdownExtension.test(path);
}

/** A path without the extension of a Markdown file. */
export function stemOf(path: string): string {
  return path.replace(markdownExtension, '');
}

function patternsOf({ guides = [] }: Settings): { wanted: string[]; negations: string[] } {
  const all = [guides].flat();
  const negations = all.filter((pattern) => pattern.startsWith('!'));
  return { wanted: all.filter((pattern) => !negations.includes(pattern)), negations };
}

/** The absolute paths at or below which a new guide could appear. They need not exist. */
export function guidePlaces(settings: Settings): string[] {
  return patternsOf(settings).wanted.map((pattern) => staticPart(resolve(settings.root, pattern)));
}

/** Whether a new file, by its absolute path, is one that the option could match. */
export function mayBeGuide(file: string, settings: Settings): boolean {
  if (!isMarkdownPath(file) || isInside(settings.out, file)) return false;
  return guidePlaces(settings).some((place) => isInside(place, file));
}

/** Lists the guides, and warns of each pattern that gives none. */
export function findGuideFiles(settings: Settings, reader: Reader): GuideFile[] {
  const { wanted, negations } = patternsOf(settings);
  const ranks = new Map<string, number>();
  const bases: string[] = [];
  for (const [rank, pattern] of wanted.entries()) {
    const { base, paths } = matchPattern(pattern, negations, settings, reader);
    if (paths.length === 0) reader.report(diagnose('missing-guides', noGuidesMessage, pattern));
    for (const path of paths) if (!ranks.has(path)) ranks.set(path, rank);
    bases.push(base);
  }

  // `docs/start.md` and `docs/more/faq.md` are both in `docs`, and a `CHANGELOG.md` beside that does not change it.
  const outermostFirst = bases.filter((base) => base !== '').sort((a, b) => a.length - b.length);
  return [...ranks].map(([path, rank]) => {
    const base = outermostFirst.find((folder) => path.startsWith(`${folder}/`));
    const relative = base === undefined ? path : path.slice(base.length + 1);
    return { path, relative: relative.replace(/^(?:\.\.\/)+/, ''), rank };
  });
}

const noGuidesMessage =
  'The option "guides" names this, but it matches no Markdown file outside the output folder.';

/** The Markdown files that one pattern matches, and the project path of the folder in which it starts. */
function matchPattern(
  pattern: string,
  negations: readonly string[],
  { root, out }: Settings,
  reader: Reader,
): { base: string; paths: string[] } {
  const start = projectPath(root, staticPart(resolve(root, pattern)));
  const base = isMarkdownPath(start) ? projectPath(root, posix.dirname(start)) : start;
  // Without this, each file that a build adds to the output folder would change what the pattern matches.
  const notOutput = isInside(root, out) && out !== root ? [`!${projectPath(root, out)}/**`] : [];
  const matched = reader.find([pattern, ...negations, ...notOutput]).filter(isMarkdownPath);

  // Another build, as one in another format, may have its output folder among the guides.
  const hasFolders = matched.some((path) => posix.dirname(path) !== (base || '.'));
  const manifests = hasFolders ? reader.find([posix.join(base, '*/**', manifestName), ...notOutput]) : [];
  const outputFolders = [out, ...manifests.map((path) => resolve(root, posix.dirname(path)))];
  const isOutput = (path: string): boolean =>
    outputFolders.some((folder) => isInside(folder, resolve(root, path)));
  return { base, paths: matched.filter((path) => !isOutput(path)) };
}
