/**
 * Shows a value that is there to be called as the function that it is to its reader.
 * @module
 */
import { isCallable, positionOf, shownKindOf, type Declaration } from '../../api/declarations.js';
import type { SymbolKind } from '../../model/docs.js';
import type { GroupView, SectionView } from '../../model/view.js';
import type { Place } from './text.js';

/** The kind that a page calls a declaration by. A variable that stands for an imported function is a function. */
export function viewKind(declaration: Declaration, { links }: Place): SymbolKind {
  const { symbol, scope } = declaration;
  const mayStandForFunction = symbol.kind === 'variable' && symbol.wraps !== undefined;
  const [wrapped] = mayStandForFunction ? links.ancestors(scope, positionOf(declaration)) : [];
  return wrapped?.symbol.kind === 'function' ? 'function' : shownKindOf(symbol);
}

/**
 * Moves the call signatures of a callable value from its members to its own sections.
 * @returns The groups of members that are left.
 */
export function liftCallSignatures(
  { symbol }: Declaration,
  sections: SectionView[],
  groups: GroupView[],
): GroupView[] {
  if (!symbol.members || !isCallable(symbol)) return groups;
  const [call, other] = groups.flatMap(({ symbols }) => symbols);
  if (call?.name !== '(call)' || other) return groups;
  call.sections[0]?.anchors.unshift(call.anchor);
  sections.push(...call.sections);
  return [];
}
