/**
 * Puts an heir's type arguments in the place of its ancestor's type parameters. With `Shelf extends Box<Book>`, the
 * member `item: T` of `Box<T>` reads `item: Book` on the page of `Shelf`.
 * @module
 */
import type { DocSymbol } from '../model/docs.js';
import { pattern } from '../text/pattern.js';
import { splitAtTopLevel, typeParamsOf, type TypeParam } from './type-expression.js';

/** The type that stands for each type parameter, by its name. */
export type TypeArguments = Readonly<Record<string, string>>;

/** The parts of a declaration in which a type parameter can stand, and its name. */
type Typed = Pick<DocSymbol, 'name' | 'signature' | 'type' | 'params' | 'returns'>;

/** A longer argument would bury the signatures that it is put in, so its parameter keeps its name. */
const longestArgument = 200;

const stringLiteral = /"[^"\n]{0,200}"|'[^'\n]{0,200}'/;
/** A whole name that follows no dot, except for the three of a spread. */
const wholeName = /(?<![\p{L}\p{N}_$]|(?<!\.)\.)[\p{L}_$][\p{L}\p{N}_$]*/u;
/** A name before a colon is that of a key or a parameter. */
const token = pattern('gu')`${stringLiteral}|(${wholeName})(\??:)?`;

/**
 * Pairs a type's parameters with the arguments that an heir gives it. One that is given none takes its default.
 * @param outer What the heir's own type parameters stand for.
 */
export function bindTypeArguments(
  params: readonly TypeParam[],
  given: readonly string[],
  outer: TypeArguments | undefined,
): TypeArguments | undefined {
  const bound: Record<string, string> = {};
  for (const [at, { name, default: fallback = name }] of params.entries()) {
    const written = given[at];
    const argument = written === undefined ? substitute(fallback, bound) : substitute(written, outer);
    if (argument !== name && argument.length <= longestArgument) bound[name] = argument;
  }
  return Object.keys(bound).length > 0 ? bound : undefined;
}

/** The arguments that hold inside a member, whose own type parameters hide those of the same name. */
export function argumentsInside(member: Typed, outer: TypeArguments | undefined): TypeArguments | undefined {
  const own = outer ? typeParamsOf(member) : [];
  if (!outer || own.length === 0) return outer;
  return Object.fromEntries(Object.entries(outer).filter(([name]) => !own.includes(name)));
}

/** An inherited member as its heir has it. */
export function withTypeArguments<Member extends Typed>(
  member: Member,
  outer: TypeArguments | undefined,
): Member {
  const inside = argumentsInside(member, outer);
  if (!inside) return member;
  const retyped = <Part extends { type?: string }>(typed: Part): Part =>
    typed.type ? { ...typed, type: substitute(typed.type, inside) } : typed;
  const { signature, params, returns } = member;
  return {
    ...retyped(member),
    signature: substitute(signature, inside),
    ...(params && { params: params.map(retyped) }),
    ...(returns && { returns: retyped(returns) }),
  };
}

/** Some code with its type parameters replaced. */
export function substitute(code: string, typeArguments: TypeArguments | undefined): string {
  if (typeArguments && Object.hasOwn(typeArguments, code)) return typeArguments[code] as string;
  if (!typeArguments || !Object.keys(typeArguments).some((name) => code.includes(name))) return code;
  return code.replace(token, (match, name: string | undefined, colon: string | undefined, at: number) => {
    if (!name || colon || !Object.hasOwn(typeArguments, name)) return match;
    const argument = typeArguments[name] as string;
    const before = code.slice(Math.max(0, at - 'keyof '.length), at);
    const after = code.slice(at + name.length, at + name.length + 2);
    return needsParentheses(argument, before, after) ? `(${argument})` : argument;
  });
}

/** `T[]` becomes `(A | B)[]`, and `T | null` becomes `(() => A) | null`. */
function needsParentheses(argument: string, before: string, after: string): boolean {
  const bindsTightly = after.startsWith('[') || after === ' &' || /(?:keyof|&) $/.test(before);
  const isInUnion = before.endsWith('| ') || after === ' |';
  if (!bindsTightly && !isInUnion) return false;
  const words = splitAtTopLevel(argument, ' ');
  return words.length > 1 && (bindsTightly || words.includes('=>') || words.includes('?'));
}
