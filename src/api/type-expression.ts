/**
 * Takes apart as much of a written type as it takes to find its members. It knows names with type arguments,
 * intersections, and unions of string literals.
 * @module
 */
import { arityAt, nameWithArity, splitArity } from '../model/arity.js';
import { memoize } from '../model/collections.js';

/** How each bracket changes the depth, by its character code. */
const depthSteps = new Int8Array(128);
for (const opener of '<([{') depthSteps[opener.charCodeAt(0)] = 1;
for (const closer of '>)]}') depthSteps[closer.charCodeAt(0)] = -1;

/** 1 for a bracket that opens at an offset, -1 for one that closes, and else 0. The `>` of `=>` is no bracket. */
function depthStepAt(text: string, at: number): number {
  const step = depthSteps[text.charCodeAt(at)] ?? 0;
  return step === -1 && text[at] === '>' && text[at - 1] === '=' ? 0 : step;
}

/** `Base` for `Base<T>`, `Base[T]`, `Base(1)` and `*Base`. */
export function withoutArguments(written: string): string {
  return written
    .replace(/[<([][^]*|\?$/, '')
    .replace(/^[*&\s]+/, '')
    .trim();
}

/** The name by which a written type is looked up: `Base<>` for `Base<T>`, and `Base` for `Base(1)`. */
export function lookupNameOf(written: string): string {
  return nameWithArity(withoutArguments(written), arityAt(written, written.indexOf('<')));
}

/** Splits a type at a character, wherever that stands outside all brackets and quotes. It leaves out empty parts. */
export function splitAtTopLevel(type: string, separator: string): string[] {
  const parts: string[] = [];
  for (let start = 0; start < type.length;) {
    const end = findAtTopLevel(type, separator, start);
    const part = type.slice(start, end).trim();
    if (part !== '') parts.push(part);
    start = end + 1;
  }
  return parts;
}

/** The offset of the next such character outside all brackets and quotes, or else the length of the type. */
function findAtTopLevel(type: string, separator: string, start: number): number {
  if (!type.includes(separator, start)) return type.length;
  let depth = 0;
  for (let at = start; at < type.length; at++) {
    const char = type[at];
    if (char === "'" || char === '"') at = Math.max(at, type.indexOf(char, at + 1));
    else if (char === separator && depth === 0 && !type.startsWith('=>', at)) return at;
    else depth += depthStepAt(type, at);
  }
  return type.length;
}

/** The branches of a union, without `null` and `undefined`. Any other type is its own only branch. */
export function branchesOf(type: string): string[] {
  return splitAtTopLevel(type, '|').filter((part) => part !== 'undefined' && part !== 'null');
}

/** `A & B` for `(A & B)`. A type that parentheses do not enclose gives nothing. */
export function insideParentheses(type: string): string | undefined {
  const inner = type.startsWith('(') ? insideBrackets(type, 0) : undefined;
  return inner?.length === type.length - 2 ? inner : undefined;
}

/** The two sides of the arrow in `<T>(item: T) => T[]`. Any other type gives nothing. */
export function splitFunctionType(type: string): { head: string; returns: string } | undefined {
  if (!type.startsWith('(') && !type.startsWith('<')) return undefined;
  const end = findAtTopLevel(type, ' ', 0);
  const arrow = ' => ';
  if (!type.startsWith(arrow, end)) return undefined;
  return { head: type.slice(0, end), returns: type.slice(end + arrow.length) };
}

/** A name with its type arguments, such as `Omit<Props, 'id'>`. Any other type gives nothing. */
export function readReference(type: string): { name: string; args: string[] } | undefined {
  const match = /^([\p{L}_$][\p{L}\p{N}_$.]*)\s*(?:<([^]*)>)?$/u.exec(type.trim());
  // The pattern also matches `A<B> | C<D>`.
  if (!match || findAtTopLevel(type, '|', 0) < type.length || findAtTopLevel(type, '&', 0) < type.length)
    return undefined;
  return { name: match[1] as string, args: splitAtTopLevel(match[2] ?? '', ',') };
}

/** The text of a string literal type, such as `id` for `'id'`. */
export function readLiteral(type: string): string | undefined {
  return /^(['"])(.*)\1$/.exec(type)?.[2];
}

/** What stands after the `=` of an alias's signature. */
export function aliasedType(signature: string): string | undefined {
  return signature.slice(findAtTopLevel(signature, '=', 0) + 1).trim() || undefined;
}

/** The members of an object type such as `{ a: string; b(): void }`, each as written. */
export function splitObjectType(type: string): string[] {
  const members: string[] = [];
  const statements = splitAtTopLevel(insideBrackets(type, 0), ';').flatMap((part) =>
    splitAtTopLevel(part, ','),
  );
  for (const line of statements.flatMap((part) => splitAtTopLevel(part, '\n'))) {
    const last = members.at(-1);
    const continues = last !== undefined && (/^[|&?:]/.test(line) || /(?:[|&:]|=>)$/.test(last));
    if (continues) members[members.length - 1] = `${last} ${line}`;
    else members.push(line);
  }
  return members;
}

/** As much of a symbol as it takes to find its type parameters. */
interface Signed {
  name: string;
  localName?: string;
  signature: string;
}

/** The `T` and `U` of a symbol whose signature has `name<T, U extends V>`, `<T, U> void name` or `def name[T, U]`. */
export function typeParamsOf(symbol: Signed): string[] {
  return readTypeParams(symbol).map(({ name }) => name);
}

/** A type parameter. In `U extends V = W`, the name is `U` and the default is `W`. */
export interface TypeParam {
  written: string;
  name: string;
  default?: string;
}

/** The same type parameters as they are written, such as `U extends V = W`. */
export function typeParamListOf(symbol: Signed): string[] {
  return readTypeParams(symbol).map(({ written }) => written);
}

/** The type parameters of a symbol, each taken apart. */
export function readTypeParams(symbol: Signed): readonly TypeParam[] {
  const { signature } = symbol;
  return signature.includes('<') || signature.includes('[') ? readTypeParamList(symbol) : [];
}

const typeParamName = /^(?:(?:const|in|out|reified) |[+-])*([\w$]+)/;

/** Every member and every heir of a type asks for its list, so that is read only once. */
const readTypeParamList = memoize(({ name, localName, signature }: Signed): readonly TypeParam[] => {
  const open = findTypeParams(signature, splitArity(localName ?? name).name);
  if (open === -1) return [];
  return splitAtTopLevel(insideBrackets(signature, open), ',')
    .map((written) => ({
      written,
      name: typeParamName.exec(written)?.[1] ?? '',
      default: aliasedType(written),
    }))
    .filter((param) => param.name !== '');
});

/** A list that follows the modifiers, as it does in Java and Kotlin. That of a C++ template is written otherwise. */
const listAfterKeywords = /^(?:(?!template )[a-z]+ )*<(?=\w)/;
/** A list in square brackets. The keyword tells it from the size of an array. */
const squareList = /\b(?:def|func|class|trait|type|enum) [^\s[(]+\[/;

/** The offset of the bracket that opens a signature's type parameters, or -1. */
function findTypeParams(signature: string, name: string): number {
  const nameStart = signature.indexOf(`${name}<`);
  if (nameStart !== -1) return nameStart + name.length;
  // The type of a value may be a generic function, as in `const first: <T>(items: T[]) => T`.
  const typeStart = signature.indexOf(`${name}: <`);
  const open = typeStart + `${name}: `.length;
  if (typeStart !== -1 && signature[open + insideBrackets(signature, open).length + 2] === '(') return open;
  // So may its value, as in `const first = <T>(items: T[]) => …`.
  for (const before of [`${name} = `, `${name} = async `]) {
    const start = signature.indexOf(`${before}<`);
    if (start !== -1) return start + before.length;
  }
  const match = listAfterKeywords.exec(signature) ?? squareList.exec(signature);
  return match ? match.index + match[0].length - 1 : -1;
}

/** The text between the bracket at an offset and its partner. */
function insideBrackets(text: string, open: number): string {
  let depth = 0;
  for (let at = open; at < text.length; at++) {
    depth += depthStepAt(text, at);
    if (depth === 0) return text.slice(open + 1, at);
  }
  return text.slice(open + 1);
}
