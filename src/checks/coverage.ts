import { findAncestors } from '../api/inheritance.js';
import { link } from '../api/link.js';
import { mainComment, walkEntries } from '../api/pages/outline.js';
import type { SourceFile } from '../api/source-file.js';
import { hasContent } from '../comments/prose.js';
import { diagnose, type Diagnostic } from '../model/diagnostic.js';
import type { DocSymbol } from '../model/docs.js';
import type { Settings } from '../options/settings.js';

/** How much of a file's public interface has comments. */
export interface Coverage {
  path: string;
  documented: number;
  total: number;
  /** The symbols without one. */
  missing: { name: string; line: number }[];
}

/** Counts the exported symbols and members that pages could show. Overloads count once, and inherited docs count. */
export function measureCoverage(files: readonly SourceFile[], settings: Settings): Coverage[] {
  const { pages, graph } = link(files, { ...settings, show: { ...settings.show, undocumented: true } });
  return [...pages.values()].flatMap(({ file, outline }) => {
    const coverage: Coverage = { path: file.path, documented: 0, total: 0, missing: [] };
    const counted = new Set<DocSymbol>();
    const describedByOwner = new Set<string>();
    walkEntries(outline.groups, (entry) => {
      const { scope, symbols } = entry;
      const [first] = symbols;
      if (!first.exported || counted.has(first)) return;
      counted.add(first);
      const comment = mainComment(entry);
      for (const { tag, name } of comment?.tags ?? [])
        if (tag === 'property') describedByOwner.add(`${scope}.${name}`);
      const inherits = (): boolean =>
        (comment !== undefined || scope.includes('.')) &&
        findAncestors(graph, { file, scope, symbols }).length > 0;
      coverage.total++;
      if ((comment && hasContent(comment, settings.tags)) || describedByOwner.has(scope) || inherits())
        coverage.documented++;
      else coverage.missing.push({ name: scope, line: first.loc.start.line });
    });
    return coverage.total > 0 ? coverage : [];
  });
}

/** The share over some files, in percent, rounded down to a tenth. */
export function percentOf(files: readonly Coverage[]): number {
  const sum = (key: 'documented' | 'total'): number => files.reduce((total, file) => total + file[key], 0);
  return files.length === 0 ? 100 : Math.floor((1000 * sum('documented')) / sum('total')) / 10;
}

/** When the whole falls short of `least` percent, blames each file that does so too. */
export function checkCoverage(files: readonly Coverage[], least: number): Diagnostic[] {
  const whole = percentOf(files);
  if (whole >= least) return [];
  return files.flatMap((file) => {
    const { path, missing } = file;
    const own = percentOf([file]);
    if (own >= least) return [];
    const names = missing.slice(0, 5).map(({ name }) => name);
    if (missing.length > names.length) names.push(`and ${missing.length - names.length} more`);
    const message = `Coverage is ${whole}% in all and ${own}% here, below ${least}%. Without a comment: ${names.join(', ')}.`;
    return diagnose('low-coverage', message, path, { line: missing[0]?.line ?? 1, column: 1 });
  });
}
