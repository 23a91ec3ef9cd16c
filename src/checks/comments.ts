/**
 * The checks that only `docspout check` makes.
 * @module
 */
import { hasLayoutTag } from '../comments/roles.js';
import { lazy } from '../model/collections.js';
import { diagnose, type Diagnostic, type Report } from '../model/diagnostic.js';
import type { DocComment, DocSymbol, FileDocs } from '../model/docs.js';
import type { Location } from '../model/location.js';
import { allComments, commentId, walkSymbols } from '../model/symbols.js';
import { nearest } from '../options/nearest.js';
import type { Settings } from '../options/settings.js';
import { checkParams, type ParamCheck } from './params.js';

/**
 * Finds misspelt tags, and `@param` tags that do not match the code.
 * @param readLines Gives the file's lines. It is called only when the model alone suggests a problem.
 */
export function checkComments(docs: FileDocs, settings: Settings, readLines: () => string[]): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  const report: Report = (code, message, at) => diagnostics.push(diagnose(code, message, docs.path, at));
  checkSpelling(allComments(docs), settings, report);

  const rules = settings.rulesOf(docs.language);
  if (rules.sharesParamTags) return diagnostics;
  const lines = lazy(readLines);
  checkAllParams(docs.symbols, { rules, codeOf: ({ loc }) => textAt(lines(), loc), report });
  return diagnostics;
}

/** Checks each comment once. Overloads may borrow a comment from another declaration, and need not match it. */
function checkAllParams(symbols: DocSymbol[], check: ParamCheck): void {
  const seen = new Set<string>();
  walkSymbols(symbols, (symbol) => {
    const { doc, overview } = symbol;
    if (overview) seen.add(commentId(overview));
    if (!doc || seen.has(commentId(doc))) return;
    seen.add(commentId(doc));
    checkParams(symbol, doc, check);
  });
}

/** The text of a file between two positions. */
function textAt(lines: readonly string[], { start, end }: Location): string {
  const wholeLines = lines.slice(start.line - 1, end.line - 1);
  const lastLine = lines[end.line - 1]?.slice(0, end.column - 1);
  return [...wholeLines, lastLine].join('\n').slice(start.column - 1);
}

/** An unknown tag is reported only if it looks like a misspelling of a known one. */
function checkSpelling(comments: readonly DocComment[], { tags, tagRules }: Settings, report: Report): void {
  const { allowed = [], mandatory = [], order = [] } = tagRules ?? {};
  const known = new Set([...tags.keys(), ...allowed, ...mandatory, ...order]);
  const unknown = comments.flatMap((comment) => comment.tags.filter(({ tag }) => !known.has(tag)));
  if (unknown.length === 0) return;

  // `@date` and `@title` are tags in their own right to those who write no layout tags.
  const usesLayout = comments.some((comment) => hasLayoutTag(comment, tags));
  const uncapitalized = [...known].filter((name) => !isCapitalized(name));
  for (const { tag, loc } of unknown) {
    const closest = nearest(tag, usesLayout || isCapitalized(tag) ? known : uncapitalized);
    if (closest && isTypo(tag, closest.word, closest.edits))
      report('misspelt-tag', `@${tag} is not a known tag. Did you mean @${closest.word}?`, loc?.start);
  }
}

function isCapitalized(name: string): boolean {
  return /^\p{Lu}/u.test(name);
}

/** The longer a word is, the more edits away it may be and still count as a misspelling. */
function isTypo(typed: string, word: string, edits: number): boolean {
  if (edits === 0) return true;
  if (typed.length > 7) return edits <= 2;
  if (edits > 1 || typed.length <= 2) return false;
  if (typed.length > 4 || typed.length !== word.length) return true;
  // In a short word, another letter makes another word: `@meta` is no typo for `@beta`. Swapped letters are one.
  return [...word.toLowerCase()].every((letter) => typed.toLowerCase().includes(letter));
}
