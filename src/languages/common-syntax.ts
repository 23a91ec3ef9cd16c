/**
 * The markers and patterns that several languages share.
 * @module
 */
import type { CommentMarker, DeclarationRule } from '../extract/scanner/definition.js';
import type { Delimiter } from '../extract/scanner/row.js';
import type { DocSymbol, Param } from '../model/docs.js';
import { hasAnyModifier } from '../model/symbols.js';
import { pattern } from '../text/pattern.js';

/** The block comment of C. */
export const blockComment: CommentMarker = ['/*', '*/'];

/** The doc comment of Java. */
export const starDoc: CommentMarker = ['/**', '*/'];

const escapedCharacter = /\\.[^'\n]{0,9}/;
/** A character outside the Basic Multilingual Plane, such as an emoji, has a second code unit. */
const plainCharacter = /[^\\'\n][\udc00-\udfff]?/;
const quotedCharacter = pattern()`'(?:${escapedCharacter}|${plainCharacter})'`;

/** One character in apostrophes. It does not match the lifetime `'a`, or the separator in `64'000`. */
export const characterLiteral: Delimiter = { open: quotedCharacter };

/** The same, for a language in which a name may end with an apostrophe, as `x'` does. */
export const characterAfterNoName: Delimiter = { open: pattern()`(?<![\w'])${quotedCharacter}` };

/** `@Name`, or the start of `@Name(…)`. */
export const annotation = /@(?!interface\b)[\w.:$]+[([]?/y;

/** A name of letters, digits and underscores in any script. A pattern that uses it needs the `u` flag. */
export const identifier = /[\p{L}\p{N}_]+/u;

/** The same, where `$` counts as a letter and a digit cannot come first. */
export const identifierWithDollar = /[\p{L}_$][\p{L}\p{N}_$]*/u;

/** The line that ends a here-document: for `<<'END'`, the next one that starts with `END`. */
export function heredocEnd(opening: string): RegExp {
  return new RegExp(`^[ \\t]*${opening.replace(/\W/g, '')}\\b`, 'gm');
}

/** An optional `template <typename T>` before a declaration. */
export const templateHeader = /(?:template ?<.*> ?)?/;

const notFunction = /[^\p{L}_~<]|static_assert\b|using /u;
/** Parentheses inside a return type, as in `EXPORT(int) open()` and `decltype(a) copy()`. */
const parenthesesInType = /(?<=[A-Z_]{4}|decltype| )\([^()]*\)(?=[^()]+\()/;
const returnType = pattern()`(?:[^=(]|${parenthesesInType})*?`;
/** A whole name, which may be qualified or that of a destructor: `open`, `File::open` or `~File`. */
const functionName = /(?<![\p{L}\p{N}_$~:])(?<name>[\p{L}_$~][\p{L}\p{N}_$:~]*)/u;
const typeArguments = /<[^()=]*>/;

const notVariable = /(?:import|package|using|global|friend|return|extern template|template)\b/;
/** A type up to the space, `*` or `&` before a name. It has commas only inside angle brackets. */
const variableType = /[\p{L}_][^=(,<]*?(?:<[^=]*>[^=(,<>]*?)?[ *&]/u;
/** After a variable's name comes its value, its array size, the next name or the width of a bit field. */
const afterVariable = / ?(?:$|[=[,]|:(?!:))/;

/** The declarations `type name(…)` and `type name = value`, as C, Java and C# write them. */
export const typeFirstMembers: DeclarationRule[] = [
  {
    kind: 'function',
    pattern: pattern(
      'u',
    )`^(?!${notFunction})${templateHeader}(?<type>${returnType})${functionName}${typeArguments}? ?\(`,
  },
  {
    kind: 'variable',
    pattern: pattern(
      'u',
    )`^(?!${notVariable})(?<type>${variableType})(?<name>${identifierWithDollar})${afterVariable}`,
  },
];

/** Whether a member is as public as its parent without saying so, as those of an interface are. */
export function isImplicitlyPublic(symbol: DocSymbol, parent: DocSymbol | undefined): boolean {
  const isInInterface = ['interface', 'annotation', 'protocol', 'trait'].includes(parent?.kind ?? '');
  return symbol.kind === 'enum-member' || (isInInterface && !hasAnyModifier(symbol, 'private'));
}

/** As many spaces as a text has characters. In the text's place, they keep the offsets of all that follows. */
export function spacesFor(text: string): string {
  return ' '.repeat(text.length);
}

/** A rest parameter as Java and Swift write it, with the dots after its type. */
export function dotsAfterType({ name, type = '' }: Param): Pick<Param, 'name' | 'type'> {
  return { name, type: type.includes('...') || name === '...' ? type : `${type}...` };
}
