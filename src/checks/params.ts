/**
 * Compares a comment's `@param` tags with the parameters in the code.
 * @module
 */
import { inheritDocOf } from '../api/inheritance.js';
import type { LanguageRules } from '../extract/language.js';
import { isPattern } from '../extract/merge-tags.js';
import type { Report } from '../model/diagnostic.js';
import type { DocComment, DocSymbol, Param, Tag } from '../model/docs.js';
import { nearest } from '../options/nearest.js';

/** What the check needs of the file that a symbol is in. */
export interface ParamCheck {
  rules: LanguageRules;
  /** Gives a symbol's source text, body and all. It may have to read the file, so it is asked last. */
  codeOf: (symbol: DocSymbol) => string;
  report: Report;
}

/** Where a comment and its code disagree. */
interface Mismatch {
  /** The parameters of the code that have no tag. */
  missing: Param[];
  /** The parameters that only a tag declares. */
  unknown: Param[];
}

/** The `@param` tags of a comment, by the parameter that each is about. */
type ParamTags = ReadonlyMap<string | undefined, Tag>;

/** Reports the tags that name no parameter, and the parameters that have no tag. */
export function checkParams(symbol: DocSymbol, doc: DocComment, check: ParamCheck): void {
  const { name, kind, params = [] } = symbol;
  const tags = new Map(doc.tags.filter(({ tag }) => tag === 'param').map((tag) => [paramNameOf(tag), tag]));
  // A comment without any `@param` explains its parameters in prose. A getter's tags describe the function it returns.
  if (tags.size === 0 || kind === 'accessor') return;

  const { missing, unknown } = findMismatch(symbol, tags, check);
  const declaredNames = new Set(params.filter(isInCode).map((param) => param.name));
  for (const { name: written } of unknown) {
    const message = declaredNames.has(written)
      ? `The parameter "${written}" of ${name} has more than one @param.`
      : `${name} has no parameter "${written}".${adviceFor(written, { missing, unknown })}`;
    check.report('unknown-param', message, (tags.get(written)?.loc ?? doc.loc).start);
  }

  // The comment that this one inherits from may describe the other parameters.
  if (inheritDocOf(doc) !== undefined) return;
  for (const param of missing)
    check.report('missing-param', `The parameter "${param.name}" of ${name} has no @param.`, doc.loc.start);
}

function findMismatch(symbol: DocSymbol, tags: ParamTags, { rules, codeOf }: ParamCheck): Mismatch {
  const { signature, params = [] } = symbol;
  const labels = new Map([...params.flatMap(nameWithoutUnderscore), ...rules.argumentLabels(signature)]);
  const isDescribed = ({ name, description }: Param): boolean =>
    description !== undefined || tags.has(name) || (labels.has(name) && tags.has(labels.get(name)));

  const declared = params.filter(isInCode);
  const missing = declared.filter(
    (param) => needsTag(param) && !isDescribed(param) && !rules.isImplicitParam(param, signature),
  );
  // A method may take `self` without declaring it.
  const unknown = params.filter((param) => !isInCode(param) && param.name !== 'self');
  if (unknown.length === 0) return { missing, unknown };

  if (declared.some((param) => acceptsAnyName(param, signature, rules)))
    return { missing: missing.filter(({ rest }) => !rest), unknown: [] };

  const code = codeOf(symbol);
  if (rules.readsUndeclaredArguments(code)) return { missing, unknown: [] };
  const otherNames = new Set([...labels.values(), ...commentedOutParams(code)]);
  return { missing, unknown: unknown.filter(({ name }) => !otherNames.has(name)) };
}

/** Pairs `_event` with `event`. The underscore marks a parameter as unused, and its tag may well leave that out. */
function nameWithoutUnderscore({ name }: Param): [string, string][] {
  return /^_+[^_]/.test(name) ? [[name, name.replace(/^_+/, '')]] : [];
}

function isInCode({ undeclared }: Param): boolean {
  return !undeclared;
}

/** The parameter that a tag is about: `cfg` for `cfg.port`, and `rows` for `rows[].id` and `...rows`. */
function paramNameOf({ name }: Tag): string | undefined {
  return name?.replace(/^\.\.\.|(?<=.)[.[].*/g, '');
}

/** In many languages `self` is the object that a method is called on, which callers do not pass. */
function needsTag(param: Param): boolean {
  return hasName(param) && param.name !== 'self';
}

/** A destructuring pattern has no name, nor has `_` or the parameter of `void f(int)`. */
function hasName(param: Param): boolean {
  return !isPattern(param) && /[\p{L}\p{N}$]/u.test(param.name);
}

/**
 * Whether a tag of any name may be about a parameter. Tags may name a parameter that the code leaves unnamed, and may
 * list what a rest parameter takes, if it has no tag itself or takes its arguments by name.
 */
function acceptsAnyName(param: Param, signature: string, rules: LanguageRules): boolean {
  if (param.rest) return !param.description || rules.takesNamedArguments(param, signature);
  return !isPattern(param) && !hasName(param);
}

/** The rest of a block comment that stands just before a comma or a closing parenthesis. */
const commentInList = /^([^]*?)\*\/\s*[,)]/;

/** The words of the comments that stand where a parameter would, as `info` does in `draw(mesh /*, info *\/)`. */
function commentedOutParams(code: string): string[] {
  const [, ...afterOpenings] = code.split('/*');
  return afterOpenings.flatMap((text) => {
    const comment = commentInList.exec(text)?.[1] ?? '';
    return comment.match(/[\p{L}\p{N}_$]+/gu) ?? [];
  });
}

/** Each unknown tag is compared with at most this many parameters, so that the time stays linear. */
const mostCandidates = 100;

/** Names the parameter that a tag was meant for: one with a similar name, or the only one that is left. */
function adviceFor(written: string, { missing, unknown }: Mismatch): string {
  const candidates = missing.slice(0, mostCandidates).map(({ name }) => name);
  const closest = nearest(written, candidates);
  if (!closest) return '';
  const wasRenamed = missing.length === 1 && unknown.length === 1;
  const isSimilar = closest.edits * 2 <= closest.word.length;
  return wasRenamed || isSimilar ? ` Did you mean "${closest.word}"?` : '';
}
