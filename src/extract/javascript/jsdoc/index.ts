/**
 * Applies the JSDoc tags that declare, move and change symbols, once a script's code has been read.
 * @module
 */
import { wordSet } from '../../../model/collections.js';
import type { Binding, DocComment } from '../../../model/docs.js';
import { inSourceOrder } from '../../../model/location.js';
import { walkSymbols } from '../../../model/symbols.js';
import type { Scope } from '../scope.js';
import type { Script } from '../script.js';
import { applyKindTags } from './kinds.js';
import { readTaggedOverloads } from './overloads.js';
import { addBorrowed, detachOtherDeclarations, placeByTags } from './placement.js';
import { declareFromComments, placeVirtualMembers } from './virtual.js';

/** A script without any of these, and without a tag that declares something, is spared the walks over its symbols. */
const shapingTags = wordSet('alias api borrows constructs hideconstructor memberof overload');

/**
 * Applies the tags of a script's comments to its scope.
 * @returns The comments that belong to no symbol.
 */
export function applyJsdoc(script: Script, scope: Scope): DocComment[] {
  const { tags } = script.source;
  const unattached = [...script.unattachedComments(), ...scope.unattached].sort(inSourceOrder);
  for (const { tag, description } of unattached.flatMap((comment) => comment.tags))
    if (tag === 'import') scope.imports.push(...importedTypes(description));
  const hasShapingTags = script.hasTag(
    (tag) => shapingTags.has(tag) || tags.get(tag)?.declares !== undefined,
  );
  if (!hasShapingTags) return unattached;

  const detached = detachOtherDeclarations(scope.symbols, tags);
  const free = [...unattached, ...detached].sort(inSourceOrder);
  const { members, comments } = declareFromComments(scope, free, tags);
  placeByTags(scope, tags);
  placeVirtualMembers(scope, members);
  walkSymbols(scope.symbols, (symbol) => {
    addBorrowed(scope, symbol);
    applyKindTags(symbol);
  });
  return script.hasTag((tag) => tag === 'overload') ? readTaggedOverloads(scope.symbols, comments) : comments;
}

/** Captures what stands before `from`, and the module after it. */
const importClause = /^([^'"]*)\bfrom\s*['"]([^'"]+)['"]/;
/** Captures a brace, or a name and the one that `as` gives it. */
const importedName = /([{}])|(?:type\s+)?([\w$]+|\*)(?:\s+as\s+([\w$]+))?/g;

/** The names that TypeScript's `@import { Door } from './door.js'` binds. */
function importedTypes(text: string): Binding[] {
  const [, clause = '', from] = importClause.exec(text) ?? [];
  const bindings: Binding[] = [];
  let isInBraces = false;
  for (const [, brace, written = '', name = written] of clause.matchAll(importedName)) {
    if (brace) isInBraces = brace === '{';
    else bindings.push({ name, original: isInBraces || written === '*' ? written : 'default', from });
  }
  return bindings;
}
