/**
 * Completes a symbol from the tags of its comment. Where the code and a tag both give a type or a default, the
 * code's is kept.
 * @module
 */
import type { TagTable } from '../comments/tag-table.js';
import type { DocSymbol, Param, Tag } from '../model/docs.js';
import { limits } from '../model/limits.js';
import { findTag } from '../model/symbols.js';

/** Fills in a symbol's parameters, return value, type and parents from its comment. */
export function mergeTags(symbol: DocSymbol, table: TagTable): void {
  const { doc } = symbol;
  if (!doc || doc.tags.length === 0) return;

  const paramTags = doc.tags.filter(({ tag }) => tag === 'param');
  const documented = paramTags.length > 0 ? nestParams(paramTags, symbol.params) : [];
  if (documented.length > 0)
    symbol.params = symbol.params ? mergeParams(symbol.params, documented, { undeclared: true }) : documented;

  const returns = findTag(doc, 'returns');
  if (returns) {
    const type = symbol.returns?.type ?? returns.type;
    symbol.returns = type ? { type, ...symbol.returns } : { ...symbol.returns };
    if (returns.description) symbol.returns.description = returns.description;
  }

  // The tag table says which field a tag fills: `@type` fills `type`, and `@extends` fills `extends`.
  const parents: Pick<DocSymbol, 'extends' | 'implements'> = {};
  for (const { tag, type, description } of doc.tags) {
    const field = table.get(tag)?.fills;
    const parent = type ?? description;
    if (field === 'type') {
      if (type) symbol.type ??= type;
    } else if (field && parent) {
      parents[field] ??= [];
      parents[field].push(parent);
      symbol[field] ??= parents[field];
    }
  }
}

/**
 * Turns named tags into parameters. `cfg.port` and `rows[].id` become children of `cfg` and `rows`.
 * @param declared The parameters in the code. A tag with the exact name of one is not split at its dots, since a name
 * such as R's `na.rm` may contain them.
 */
export function nestParams(tags: readonly Tag[], declared: readonly Param[] = []): Param[] {
  const topLevel: Param[] = [];
  const byPath = new Map<string, Param>();
  for (const tag of tags.some(isShared) ? tags.flatMap(splitSharedTag) : tags) {
    if (!tag.name) continue;
    const steps = splitParamName(tag.name, declared);
    let parent: Param | undefined;
    let path = '';
    for (let depth = 0; depth < steps.length; depth++) {
      const name = steps[depth] as string;
      path += `.${name}`;
      let param = byPath.get(path);
      // A name that is documented twice is kept twice.
      const isRepeated = depth === steps.length - 1 && param?.description !== undefined;
      if (!param || isRepeated) {
        param = { name };
        byPath.set(path, param);
        if (parent) addChild(parent, param);
        else topLevel.push(param);
      }
      parent = param;
    }
    applyTag(parent as Param, tag);
  }
  return topLevel;
}

/** Whether a tag describes several parameters, as `@param x,y` does. */
function isShared({ name = '' }: Tag): boolean {
  return name.includes(',') && /^\w+(?:,\w+)+$/.test(name);
}

function splitSharedTag(tag: Tag): Tag | Tag[] {
  return isShared(tag) ? (tag.name as string).split(',').map((name) => ({ ...tag, name })) : tag;
}

/** Adds a property to a parameter. */
export function addChild(param: Param, child: Param): void {
  param.children ??= [];
  param.children.push(child);
}

/** The three dots of `...args`. Three dots with no name after them are themselves the name. */
const restDots = /^\.\.\.(?=.)/;
const dottedName = /^[^.].*\.[^.]/;

/** Splits `rows[].id` into `rows` and `id`. */
function splitParamName(written: string, declared: readonly Param[]): string[] {
  if (!written.includes('.')) return [written];
  const name = written.replace(restDots, '');
  if (!dottedName.test(name) || declared.some((param) => param.name === name)) return [name];
  const steps = name.replaceAll('[].', '.').split('.');
  return steps.length > limits.memberDepth ? [name] : steps;
}

function applyTag(param: Param, tag: Tag): void {
  // Closure Compiler writes `{...T}` for a rest parameter, and `{T=}` for an optional one.
  if (tag.type) param.type = tag.type.replace(/^\.\.\.|=$/g, '');
  if (tag.type?.startsWith('...') || restDots.test(tag.name ?? '')) param.rest = true;
  if (tag.optional ?? tag.type?.endsWith('=')) param.optional = true;
  if (tag.default !== undefined) param.default = tag.default;
  if (tag.description) param.description = tag.description;
}

/** Whether a parameter is a destructuring pattern, which has no name until a tag gives it one. */
export function isPattern({ name }: Param): boolean {
  return name.startsWith('{') || name.startsWith('[');
}

/**
 * Merges the parameters of the code with those of the tags, by name.
 * @param unmatchedFields Added to each documented parameter that the code lacks. These go last in the result.
 */
function mergeParams(
  declared: readonly Param[],
  documented: readonly Param[],
  unmatchedFields?: Partial<Param>,
): Param[] {
  const haveSameNames =
    declared.length === documented.length && declared.every(({ name }, at) => name === documented[at]?.name);
  if (haveSameNames) return declared.map((param, at) => mergeParam(param, documented[at] as Param));

  const unmatched = new Set(documented);
  // The list is reversed so that the first of two tags with one name ends up in the map.
  const byName = new Map(documented.toReversed().map((param) => [param.name, param]));
  const take = (param: Param | undefined): Param | undefined => {
    if (!param || !unmatched.has(param)) return undefined;
    unmatched.delete(param);
    return param;
  };
  const takeForPattern = ({ name, children = [] }: Param): Param | undefined => {
    // Some authors document the properties of `{ host, port }` as if they were parameters.
    const properties = children.flatMap((child) => take(byName.get(child.name)) ?? []);
    if (properties.length > 0) return { name, children: properties };
    const [firstUnmatched] = unmatched;
    return take(firstUnmatched);
  };

  // Names are matched first, so that a pattern cannot take the tag of a later parameter.
  const matches = declared.map(({ name }) => take(byName.get(name)));
  const merged = declared.map((param, at) => {
    const match = isPattern(param) ? takeForPattern(param) : matches[at];
    return match ? mergeParam(param, match) : param;
  });
  const extra = [...unmatched].map((param) => ({ ...param, ...unmatchedFields }));
  return [...merged, ...extra];
}

function mergeParam(declared: Param, documented: Param): Param {
  const merged = Object.assign({}, documented, declared);
  merged.name = documented.name;
  if (documented.children) merged.children = mergeParams(declared.children ?? [], documented.children);
  return merged;
}
