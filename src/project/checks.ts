/**
 * The checks that only `docspout check` makes.
 * @module
 */
import type { TagTable } from '../comments/tag-table.js';
import { isPattern } from '../extract/merge-tags.js';
import { diagnose, type Diagnostic, type Report } from '../model/diagnostic.js';
import type { DocSymbol, FileDocs, Tag } from '../model/docs.js';
import { allComments, walkSymbols } from '../model/symbols.js';
import { inheritanceOf } from './inheritance.js';
import { nearest } from './nearest.js';

/** Finds misspelt tags, and `@param` tags that do not match the code. */
export function checkComments(docs: FileDocs, tags: TagTable): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  const report: Report = (code, message, at) => diagnostics.push(diagnose(code, message, docs.path, at));
  for (const comment of allComments(docs)) for (const tag of comment.tags) checkSpelling(tag, tags, report);

  const checked = new Set<string>();
  walkSymbols(docs.symbols, (symbol) => {
    // Overloads that borrow a comment are not held to it.
    const place = JSON.stringify(symbol.doc?.loc.start);
    if (symbol.overview) checked.add(JSON.stringify(symbol.overview.loc.start));
    if (!checked.has(place)) checkParams(symbol, report);
    checked.add(place);
  });
  return diagnostics;
}

/** An unknown tag is fine, unless it is very like a known one. */
function checkSpelling({ tag, loc }: Tag, tags: TagTable, report: Report): void {
  const like = tags.has(tag) ? undefined : nearest(tag, tags.keys());
  if (like && like.edits <= (tag.length > 6 ? 2 : tag.length > 2 ? 1 : 0)) {
    report('misspelt-tag', `@${tag} is not a known tag. Did you mean @${like.word}?`, loc?.start);
  }
}

function checkParams({ name, doc, params = [] }: DocSymbol, report: Report): void {
  const tags = doc?.tags.filter(({ tag }) => tag === 'param') ?? [];
  const rootOf = (tag: Tag): string | undefined => tag.name?.replace(/^\.\.\.|(?<=.)[.[].*/g, '');
  const coded = params.filter(({ undeclared }) => !undeclared);
  const missing = coded.filter(
    (param) => !isPattern(param) && !param.description && !tags.some((tag) => rootOf(tag) === param.name),
  );

  for (const param of params.filter(({ undeclared }) => undeclared)) {
    const like = nearest(
      param.name,
      missing.map((each) => each.name),
    );
    const message = `${name} has no parameter "${param.name}".${like ? ` Did you mean "${like.word}"?` : ''}`;
    report('unknown-param', message, tags.find((tag) => rootOf(tag) === param.name)?.loc?.start);
  }
  // A comment with no `@param` at all has chosen prose.
  if (!doc || tags.length === 0 || inheritanceOf([{ doc }]).asks) return;
  for (const param of missing)
    report('missing-param', `The parameter "${param.name}" of ${name} has no @param.`, doc.loc.start);
}
