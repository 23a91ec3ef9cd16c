/**
 * Measures how much of a project's public interface has comments.
 * @module
 */
import type { ApiGraph, ManifestReader } from '../api/graph.js';
import { findAncestors } from '../api/inheritance.js';
import { linkByFile } from '../api/link.js';
import type { FilePage } from '../api/pages/file-page.js';
import { mainComment, walkEntries } from '../api/pages/outline.js';
import type { SourceFile } from '../api/source-file.js';
import { hasContent } from '../comments/prose.js';
import type { TagTable } from '../comments/tag-table.js';
import { diagnose, type Diagnostic } from '../model/diagnostic.js';
import type { DocSymbol } from '../model/docs.js';
import type { Settings } from '../options/settings.js';

/** How much of a file's public interface has comments. */
export interface Coverage {
  path: string;
  documented: number;
  total: number;
  /** The symbols without a comment. */
  missing: { name: string; line: number }[];
}

/** Counts the exported symbols and members that pages could show. Overloads count once, and inherited docs count. */
export function measureCoverage(
  files: readonly SourceFile[],
  settings: Settings,
  manifests: ManifestReader,
): Coverage[] {
  const { layout, graph } = linkByFile(
    files,
    { ...settings, show: { ...settings.show, undocumented: true } },
    manifests,
  );
  return layout.pages.map((page) => measurePage(page, graph, settings.tags)).filter(({ total }) => total > 0);
}

function measurePage({ file, outline }: FilePage, graph: ApiGraph, tags: TagTable): Coverage {
  const coverage: Coverage = { path: file.path, documented: 0, total: 0, missing: [] };
  const counted = new Set<DocSymbol>();
  // These are the members that a `@property` tag describes, in the comment of their owner.
  const describedByOwner = new Set<string>();
  const exempt = new Set<DocSymbol>();
  walkEntries(outline.groups, (entry) => {
    const [declaration] = entry.declarations;
    const { scope, symbol: first } = declaration;
    const isRepeat = entry.inherited !== undefined || entry.aliasOf !== undefined;
    if (!first.exported || isRepeat || counted.has(first)) return;
    counted.add(first);

    const comment = mainComment(entry);
    for (const { tag, name } of comment?.tags ?? [])
      if (tag === 'property') describedByOwner.add(`${scope}.${name}`);
    // A member or a wrapper inherits docs even without a comment. Any other symbol needs one that asks for them.
    const mayInherit = comment !== undefined || scope.includes('.') || first.wraps !== undefined;
    const isDocumented =
      (comment !== undefined && hasContent(comment, tags)) ||
      describedByOwner.has(scope) ||
      (mayInherit && findAncestors(graph, declaration).length > 0);
    if (!membersNeedComments(first)) for (const member of first.members ?? []) exempt.add(member);
    if (!comment && exempt.has(first)) return;

    coverage.total++;
    if (isDocumented) coverage.documented++;
    else coverage.missing.push({ name: scope, line: first.loc.start.line });
  });
  return coverage;
}

/** The keys of an object and the alternatives of a union are listed for the reader's sake. They need no comments. */
function membersNeedComments({ kind, default: value, params, members }: DocSymbol): boolean {
  if (kind === 'type') return members?.[0]?.kind !== 'enum-member';
  return value === undefined && (kind !== 'variable' || params === undefined);
}

/** The share of documented symbols in some files, in percent, rounded down to a tenth. */
export function percentOf(files: readonly Coverage[]): number {
  if (files.length === 0) return 100;
  const documented = files.reduce((sum, file) => sum + file.documented, 0);
  const total = files.reduce((sum, file) => sum + file.total, 0);
  return Math.floor((1000 * documented) / total) / 10;
}

/** A message names at most this many symbols. */
const mostNames = 5;

/** When the project's coverage is below `minimum` percent, this reports each file whose own coverage is too. */
export function checkCoverage(files: readonly Coverage[], minimum: number): Diagnostic[] {
  const ofProject = percentOf(files);
  if (ofProject >= minimum) return [];
  return files.flatMap((file) => {
    const { path, missing } = file;
    const ofFile = percentOf([file]);
    if (ofFile >= minimum) return [];
    const names = missing.slice(0, mostNames).map(({ name }) => name);
    if (missing.length > mostNames) names.push(`and ${missing.length - mostNames} more`);
    const message = `Coverage is ${ofProject}% in all and ${ofFile}% here, below ${minimum}%. Without a comment: ${names.join(', ')}.`;
    return diagnose('low-coverage', message, path, { line: missing[0]?.line ?? 1, column: 1 });
  });
}
