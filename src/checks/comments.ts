/**
 * The checks that only `docspout check` makes.
 * @module
 */
import { hasLayoutTag } from '../comments/roles.js';
import { lazy } from '../model/collections.js';
import { diagnose, type Diagnostic, type Report } from '../model/diagnostic.js';
import type { DocComment, DocSymbol, FileDocs } from '../model/docs.js';
import type { Location } from '../model/location.js';
import { allComments, walkSymbols } from '../model/symbols.js';
import { nearest } from '../options/nearest.js';
import type { Settings } from '../options/settings.js';
import { checkParams, type ParamCheck } from './params.js';

/**
 * Finds misspelt tags, and `@param` tags that do not match the code.
 * @param readLines Gives the file's lines. It is called only when the model alone would raise an alarm.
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
  const placeOf = ({ loc: { start } }: DocComment): string => `${start.line}:${start.column}`;
  const seen = new Set<string>();
  walkSymbols(symbols, (symbol) => {
    const { doc, overview } = symbol;
    if (overview) seen.add(placeOf(overview));
    if (!doc || seen.has(placeOf(doc))) return;
    seen.add(placeOf(doc));
    checkParams(symbol, doc, check);
  });
}

function textAt(lines: readonly string[], { start, end }: Location): string {
  const above = lines.slice(start.line - 1, end.line - 1);
  return [...above, lines[end.line - 1]?.slice(0, end.column - 1)].join('\n').slice(start.column - 1);
}

/** An unknown tag is fine, unless it is very like a known one. */
function checkSpelling(comments: readonly DocComment[], { tags, tagRules }: Settings, report: Report): void {
  const { allowed = [], mandatory = [], order = [] } = tagRules ?? {};
  const known = new Set([...tags.keys(), ...allowed, ...mandatory, ...order]);
  const unknown = comments.flatMap((comment) => comment.tags.filter(({ tag }) => !known.has(tag)));
  if (unknown.length === 0) return;

  // `@date` and `@title` are tags in their own right to those who write no layout tags.
  const usesLayout = comments.some((comment) => hasLayoutTag(comment, tags));
  const uncapitalized = [...known].filter((name) => !isCapitalized(name));
  for (const { tag, loc } of unknown) {
    const like = nearest(tag, usesLayout || isCapitalized(tag) ? known : uncapitalized);
    if (like && isSlip(tag, like.word, like.edits))
      report('misspelt-tag', `@${tag} is not a known tag. Did you mean @${like.word}?`, loc?.start);
  }
}

function isCapitalized(name: string): boolean {
  return /^\p{Lu}/u.test(name);
}

/** In a short word, another letter makes another word: `@meta` is no slip for `@beta`. */
function isSlip(typed: string, word: string, edits: number): boolean {
  if (typed.length > 4) return edits <= (typed.length > 7 ? 2 : 1);
  const hasSameLetters = [...word.toLowerCase()].every((letter) => typed.toLowerCase().includes(letter));
  return edits === 0 || (edits === 1 && typed.length > 2 && (typed.length !== word.length || hasSameLetters));
}
