/**
 * The markers and patterns that several languages share.
 * @module
 */
import type { DocSymbol } from '../../model/docs.js';
import type { CommentMarker, DeclarationRule } from './definition.js';
import type { Delimiter } from './row.js';

/** The block comment of C. */
export const block: CommentMarker = ['/*', '*/'];

/** The doc comment of Java. */
export const starDoc: CommentMarker = ['/**', '*/'];

/** One character in apostrophes. A lifetime or a digit separator is none. */
export const character: Delimiter = { open: /'(?:\\.[^'\n]{0,9}|[^\\'\n][\udc00-\udfff]?)'/ };

/** The same, where a name may end with an apostrophe. */
export const primedCharacter: Delimiter = { open: /(?<![\w'])'(?:\\.[^'\n]{0,9}|[^\\'\n][\udc00-\udfff]?)'/ };

/** `@Name` or `@Name(…)`. */
export const annotation = /@(?!interface\b)[\w.:$]+[([]?/y;

/** The line that ends a here-document. */
export function heredocEnd(opening: string): RegExp {
  return new RegExp(`^[ \\t]*${opening.replace(/\W/g, '')}\\b`, 'gm');
}

/** `type name(…)` and `type name = value`. */
export const typeFirstMembers: DeclarationRule[] = [
  {
    kind: 'function',
    pattern:
      /^(?![^\p{L}_~<]|static_assert\b|using )(?:template ?<.*> ?)?(?<type>(?:[^=(]|(?<=[A-Z_]{4}|decltype| )\([^()]*\)(?=[^()]+\())*?)(?<![\p{L}\p{N}_$~:])(?<name>[\p{L}_$~][\p{L}\p{N}_$:~]*)(?:<[^()=]*>)? ?\(/u,
  },
  {
    kind: 'variable',
    pattern:
      /^(?!(?:import|package|using|global|friend|return|extern template|template)\b)(?<type>[\p{L}_][^=(,<]*?(?:<[^=]*>[^=(,<>]*?)?[ *&])(?<name>[\p{L}_$][\p{L}\p{N}_$]*) ?(?:$|[=[,]|:(?!:))/u,
  },
];

/** Whether a declaration has one of some modifiers. */
export function isDeclared({ modifiers }: DocSymbol, ...wanted: string[]): boolean {
  return wanted.some((modifier) => modifiers?.includes(modifier));
}

/** Whether a member is as public as its parent without saying so, as those of an interface are. */
export function isOpenMember(symbol: DocSymbol, parent: DocSymbol | undefined): boolean {
  const opens = ['interface', 'annotation', 'protocol', 'trait'].includes(parent?.kind ?? '');
  return symbol.kind === 'enum-member' || (opens && !isDeclared(symbol, 'private'));
}
