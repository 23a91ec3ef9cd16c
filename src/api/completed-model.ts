/**
 * Completes the model of one file with what other files say, for a reader that has only that model and no pages.
 * @module
 */
import type { DocSymbol, FileDocs } from '../model/docs.js';
import { completeComponent } from './components.js';
import {
  declarationsOf,
  isSameDeclaration,
  isType,
  membersOf,
  siteOf,
  type Declaration,
} from './declarations.js';
import type { ApiGraph } from './graph.js';
import type { InheritedMember } from './heritage.js';
import { findAncestors, takesInheritedComment } from './inheritance.js';
import { inheritComment } from './inherited-comment.js';
import type { SourceFile } from './source-file.js';
import { withTypeArguments } from './type-arguments.js';

/** A copy of a file's model in which each symbol has its inherited comment and members, and all its props. */
export function completeModel(graph: ApiGraph, file: SourceFile): FileDocs {
  const symbols = file.docs.symbols.map((symbol) =>
    completeSymbol(graph, { file, scope: symbol.name, symbol }),
  );
  return { ...file.docs, symbols };
}

function completeSymbol(graph: ApiGraph, declaration: Declaration): DocSymbol {
  const completed = { ...withInheritedComment(graph, declaration) };
  const component = completeComponent(graph, declaration);
  if (component) completed.component = component;
  const members = [
    ...membersOf(declaration).map((member) => completeSymbol(graph, member)),
    ...inheritedMembersOf(graph, declaration).flatMap((member) =>
      copyMember(graph, member, declaration.symbol),
    ),
  ];
  if (members.length > 0) completed.members = members;
  return completed;
}

function withInheritedComment(graph: ApiGraph, declaration: Declaration): DocSymbol {
  const { tags } = graph.settings;
  const { symbol } = declaration;
  if (!takesInheritedComment(declaration, tags)) return symbol;
  return findAncestors(graph, declaration).reduce(
    (heir, ancestor) => inheritComment(heir, ancestor, tags),
    symbol,
  );
}

/** Of a type that its file declares several times, only the first declaration gets the inherited members. */
function inheritedMembersOf(graph: ApiGraph, declaration: Declaration): InheritedMember[] {
  const type = mayBeHeir(declaration) ? graph.symbolAt(siteOf(declaration)) : undefined;
  if (!type) return [];
  const first = declarationsOf(graph.files, type).find(
    (other) => other.file.path === declaration.file.path && mayBeHeir(other),
  );
  return first && isSameDeclaration(first, declaration) ? graph.heritage.inheritedBy(type) : [];
}

/** A constructor function has parents too, though it is no type. */
function mayBeHeir({ symbol }: Declaration): boolean {
  return isType(symbol) || symbol.extends !== undefined;
}

/** The overloads of an inherited member, as its heir has them. */
function copyMember(
  graph: ApiGraph,
  { declarations, from, optional, typeArguments }: InheritedMember,
  heir: DocSymbol,
): DocSymbol[] {
  return declarations.map((declaration) => ({
    ...withTypeArguments(withInheritedComment(graph, declaration), typeArguments),
    exported: heir.exported,
    modifiers: modifiersOf(declaration.symbol, optional),
    inheritedFrom: { name: from.name, path: declaration.file.path },
  }));
}

/** @param optional Set where an operator such as `Partial` overrules the declaration. */
function modifiersOf({ modifiers }: DocSymbol, optional: boolean | undefined): string[] | undefined {
  if (optional === undefined) return modifiers;
  const others = modifiers?.filter((modifier) => modifier !== 'optional') ?? [];
  if (optional) return [...others, 'optional'];
  return others.length > 0 ? others : undefined;
}
