/**
 * Compares a symbol with its new form: its declarations, its parents, and its members at every depth.
 * @module
 */
import { isType } from '../api/declarations.js';
import type { NamedDeclaration } from '../extract/compatibility-rules.js';
import type { ApiDocsSymbol } from '../model/api.js';
import { hasAnyModifier } from '../model/symbols.js';
import { declarationsOf } from './api-index.js';
import { changeOf, type Change } from './change.js';
import { contextInside, type Context } from './declarations.js';
import { compareForms } from './forms.js';
import { hasDefaultConstructor } from './member-impact.js';
import { compareMembers } from './members.js';
import { plainVerdicts } from './overloads.js';
import { contextOf, isComparedAsText, type Pair, type Sides } from './pair.js';
import { compareParents } from './parents.js';

/** The changes of a symbol that a module exports, or that public signatures need. */
export function compareSymbols(pair: Pair, sides: Sides): Change[] {
  const { id, old, now } = pair;
  const { compatibility: rules, modules } = sides.rulesOf(now.language);
  const aliases = { before: sides.before.aliases(), after: sides.after.aliases() };
  const context: Context = { rules, modules, aliases, renames: {}, variables: [] };
  const own = compareForms(declarationsOf(old), declarationsOf(now), contextOf(pair, context), plainVerdicts);
  return [...own.map((finding) => changeOf(id, finding)), ...compareInsides(pair, context, sides)];
}

/** The changes in the parents and the members of a pair. */
function compareInsides(pair: Pair, outer: Context, sides: Sides): Change[] {
  const oldType = declarationsOf(pair.old).find(isType);
  const newType = declarationsOf(pair.now).find(isType);
  // The members of a type cannot be compared with those of a value.
  if (!oldType !== !newType) return [];
  if (isComparedAsText(pair) && outer.modules.typeOperators) return [];
  const inside = oldType && newType ? contextInside(oldType, newType, outer) : outer;
  const context = { ...inside, isClosed: isClosed(pair.old, oldType) };
  const findings = compareParents(pair, context, sides);
  if (pair.now.hidesConstructors && hasDefaultConstructor(pair.old, sides.before))
    findings.push({ impact: 'breaking', message: 'no longer has a public constructor' });
  return [
    ...findings.map((finding) => changeOf(pair.id, finding)),
    ...compareMembers(pair, context, sides, compareInsides),
  ];
}

/** Whether users cannot extend a type. */
function isClosed({ hidesConstructors }: ApiDocsSymbol, type: NamedDeclaration | undefined): boolean {
  return (
    hidesConstructors === true ||
    type?.kind === 'enum' ||
    (type !== undefined && hasAnyModifier(type, 'final', 'sealed'))
  );
}
