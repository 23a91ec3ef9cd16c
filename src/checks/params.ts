/**
 * Holds a comment's `@param` tags against the parameters in the code.
 * @module
 */
import { inheritDocOf } from '../api/inheritance.js';
import { isPattern } from '../extract/merge-tags.js';
import type { Report } from '../model/diagnostic.js';
import type { DocComment, DocSymbol, Param, Tag } from '../model/docs.js';
import { nearest } from '../options/nearest.js';

/**
 * Reports the tags that name no parameter, and the parameters that have no tag.
 * @param codeOf Gives a symbol's source text, body and all.
 */
export function checkParams(
  symbol: DocSymbol,
  doc: DocComment,
  codeOf: (symbol: DocSymbol) => string,
  report: Report,
): void {
  const { name, kind, signature, params = [] } = symbol;
  const tags = new Map(doc.tags.filter(({ tag }) => tag === 'param').map((tag) => [rootOf(tag), tag]));
  // A comment with no `@param` at all has chosen prose, and those of a getter are about the function that it gives.
  if (tags.size === 0 || kind === 'accessor') return;

  const coded = params.filter(({ undeclared }) => !undeclared);
  const labels = labelsOf(signature);
  const isTagged = ({ name, description }: Param): boolean =>
    description !== undefined || tags.has(name) || (labels.has(name) && tags.has(labels.get(name)));
  let missing = coded.filter((param) => hasName(param) && param.name !== 'self' && !isTagged(param));
  let unknown = params.filter(({ undeclared }) => undeclared);

  if (unknown.length > 0 && coded.some((param) => takesAnyName(param, signature))) {
    unknown = [];
    missing = missing.filter(({ rest }) => !rest);
  } else if (unknown.length > 0) {
    const code = codeOf(symbol);
    const implied = new Set([...labels.values(), ...commentedOut(code)]);
    unknown = readsArguments.test(code) ? [] : unknown.filter((param) => !implied.has(param.name));
  }

  const declared = new Set(coded.map((param) => param.name));
  for (const { name: written } of unknown) {
    const message = declared.has(written)
      ? `The parameter "${written}" of ${name} has more than one @param.`
      : `${name} has no parameter "${written}".${adviceFor(written, missing, unknown.length)}`;
    report('unknown-param', message, (tags.get(written)?.loc ?? doc.loc).start);
  }
  if (inheritDocOf(doc) !== undefined) return;
  for (const param of missing)
    report('missing-param', `The parameter "${param.name}" of ${name} has no @param.`, doc.loc.start);
}

/** `cfg` for `cfg.port`, and `rows` for `rows[].id` and `...rows`. */
function rootOf({ name }: Tag): string | undefined {
  return name?.replace(/^\.\.\.|(?<=.)[.[].*/g, '');
}

/** A pattern has none, nor has `_` or the parameter of `void f(int)`. */
function hasName(param: Param): boolean {
  return !isPattern(param) && /[\p{L}\p{N}$]/u.test(param.name);
}

/** Tags may spell out what Python's `**kwargs` takes, or a parameter without a name, or a rest parameter without a tag. */
function takesAnyName(param: Param, signature: string): boolean {
  if (param.rest) return !param.description || signature.includes(`**${param.name}`);
  return !isPattern(param) && !hasName(param);
}

/** Swift's argument labels, by the name of their parameter: in `move(to place: Point)` a tag may give either. */
function labelsOf(signature: string): Map<string, string> {
  const pairs = signature.matchAll(/[(,]\s*(\w+) (\w+):/g);
  return new Map([...pairs].map(([, label = '', name = '']) => [name, label]));
}

const readsArguments = /(?:[(,]\s*|\.\.\.)arguments\s*[,)]|\barguments(?:\[|\.length\b)/;

/** The words of the comments that stand where a parameter would, as `info` does in `draw(mesh /*, info *\/)`. */
function commentedOut(code: string): string[] {
  return code
    .split('/*')
    .slice(1)
    .flatMap((text) => /^([^]*?)\*\/\s*[,)]/.exec(text)?.[1]?.match(/[\p{L}\p{N}_$]+/gu) ?? []);
}

/** Names the parameter that a tag was meant for: one of a like name, or the only one that is left. */
function adviceFor(written: string, missing: readonly Param[], unknownCount: number): string {
  const candidates = missing.slice(0, 100).map(({ name }) => name);
  const like = nearest(written, candidates);
  const isRenamed = missing.length === 1 && unknownCount === 1;
  return like && (isRenamed || like.edits * 2 <= like.word.length) ? ` Did you mean "${like.word}"?` : '';
}
