/**
 * Merges what a symbol's tags say into what its code says. The code wins where both speak.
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

  const documented = nestParams(
    doc.tags.filter(({ tag }) => tag === 'param'),
    symbol.params,
  );
  if (documented.length > 0)
    symbol.params = symbol.params ? mergeParams(symbol.params, documented, { undeclared: true }) : documented;

  const returns = findTag(doc, 'returns');
  if (returns) {
    const type = symbol.returns?.type ?? returns.type;
    symbol.returns = type ? { type } : {};
    if (returns.description) symbol.returns.description = returns.description;
  }

  for (const { tag, type, description } of doc.tags) {
    const field = table.get(tag)?.fills;
    const parent = type ?? description;
    if (field === 'type') {
      if (type) symbol.type ??= type;
    } else if (field && parent) {
      symbol[field] ??= [parent];
    }
  }
}

/**
 * Turns named tags into parameters. `cfg.port` and `rows[].id` become children of `cfg` and `rows`.
 * @param coded The code's own parameters. In R a dot may be part of a name.
 */
export function nestParams(tags: readonly Tag[], coded: readonly Param[] = []): Param[] {
  const top: Param[] = [];
  const byPath = new Map<string, Param>();
  for (const tag of tags) {
    if (!tag.name) continue;
    const bare = tag.name.replace(/^\.\.\.(?=.)/, '');
    const names = /^[^.].*\.[^.]/.test(bare) ? bare.replaceAll('[].', '.').split('.') : [bare];
    const isWhole =
      names.length > limits.memberDepth || (names.length > 1 && coded.some(({ name }) => name === bare));
    const steps = isWhole ? [bare] : names;
    let parent: Param | undefined;
    let path = '';
    for (const [depth, name] of steps.entries()) {
      path += `.${name}`;
      let param = byPath.get(path);
      // A name that is documented twice is kept twice.
      if (!param || (depth === steps.length - 1 && param.description !== undefined)) {
        byPath.set(path, (param = { name }));
        (parent ? (parent.children ??= []) : top).push(param);
      }
      parent = param;
    }
    describe(parent as Param, tag);
  }
  return top;
}

function describe(param: Param, tag: Tag): void {
  // Closure Compiler's `{...T}` and `{T=}`.
  if (tag.type) param.type = tag.type.replace(/^\.\.\.|=$/g, '');
  if (tag.type?.startsWith('...') || /^\.\.\../.test(tag.name ?? '')) param.rest = true;
  if (tag.optional ?? tag.type?.endsWith('=')) param.optional = true;
  if (tag.default !== undefined) param.default = tag.default;
  if (tag.description) param.description = tag.description;
}

/** Whether a parameter is a destructuring pattern, which has no name until a tag gives it one. */
export function isPattern({ name }: Param): boolean {
  return name.startsWith('{') || name.startsWith('[');
}

/** Merges by name. A tag that names no parameter is kept, after the code's own and with the given mark. */
function mergeParams(coded: readonly Param[], documented: readonly Param[], mark?: Partial<Param>): Param[] {
  const inStep =
    coded.length === documented.length && coded.every(({ name }, at) => name === documented[at]?.name);
  if (inStep) return coded.map((param, at) => mergeParam(param, documented[at] as Param));

  const left = new Set(documented);
  const byName = new Map(documented.toReversed().map((param) => [param.name, param]));
  const take = (param: Param | undefined): Param | undefined =>
    param && left.delete(param) ? param : undefined;
  const named = coded.map(({ name }) => take(byName.get(name)));

  const merged = coded.map((param, at): Param => {
    let tag = named[at];
    if (isPattern(param)) {
      // Some authors document a pattern's properties as if they were parameters.
      const properties = (param.children ?? []).flatMap(({ name }) => take(byName.get(name)) ?? []);
      tag =
        properties.length > 0 ? { name: param.name, children: properties } : take(left.values().next().value);
    }
    return tag ? mergeParam(param, tag) : param;
  });
  return [...merged, ...[...left].map((param) => ({ ...param, ...mark }))];
}

function mergeParam(coded: Param, documented: Param): Param {
  const merged = Object.assign({}, documented, coded);
  merged.name = documented.name;
  if (documented.children) merged.children = mergeParams(coded.children ?? [], documented.children);
  return merged;
}
