/**
 * Takes apart as much of a written type as it takes to find its members. It knows names with type arguments,
 * intersections, and unions of string literals.
 * @module
 */
import { arityAt, nameWithArity, splitArity } from '../model/arity.js';
import { memoize } from '../model/collections.js';

const openers = '<([{';
const closers = '>)]}';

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
  if (!type.includes(separator)) return type.trim() === '' ? [] : [type.trim()];
  const parts: string[] = [];
  let start = 0;
  let depth = 0;
  for (let at = 0; at < type.length; at++) {
    const char = type.charAt(at);
    if (char === '=' && type[at + 1] === '>') at++;
    else if (char === "'" || char === '"') at = Math.max(at, type.indexOf(char, at + 1));
    else if (openers.includes(char)) depth++;
    else if (closers.includes(char)) depth--;
    else if (char === separator && depth === 0) {
      parts.push(type.slice(start, at));
      start = at + 1;
    }
  }
  return [...parts, type.slice(start)].map((part) => part.trim()).filter(Boolean);
}

/** A name with its type arguments, such as `Omit<Props, 'id'>`. Any other type gives nothing. */
export function readReference(type: string): { name: string; args: string[] } | undefined {
  const [, name, list] = /^([\p{L}_$][\p{L}\p{N}_$.]*)\s*(?:<([^]*)>)?$/u.exec(type.trim()) ?? [];
  const isWhole =
    name !== undefined && splitAtTopLevel(type, '|').length === 1 && splitAtTopLevel(type, '&').length === 1;
  return isWhole ? { name, args: splitAtTopLevel(list ?? '', ',') } : undefined;
}

/** The text of a string literal type, such as `id` for `'id'`. */
export function readLiteral(type: string): string | undefined {
  return /^(['"])(.*)\1$/.exec(type)?.[2];
}

/** What stands after the `=` of an alias's signature. */
export function aliasedType(signature: string): string | undefined {
  const [, ...rest] = splitAtTopLevel(signature, '=');
  return rest.length > 0 ? rest.join('=') : undefined;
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
  const list = typeParamListOf(symbol);
  return list.flatMap((param) => /^(?:(?:const|in|out|reified) |[+-])*([\w$]+)/.exec(param)?.[1] ?? []);
}

/** The same type parameters as they are written, such as `U extends V = W`. */
export function typeParamListOf(symbol: Signed): readonly string[] {
  const { signature } = symbol;
  return signature.includes('<') || signature.includes('[') ? readTypeParamList(symbol) : [];
}

/** Every member and every heir of a type asks for its list, so that is read only once. */
const readTypeParamList = memoize(({ name, localName, signature }: Signed): readonly string[] => {
  const open = findTypeParams(signature, splitArity(localName ?? name).name);
  return open === -1 ? [] : splitAtTopLevel(insideBrackets(signature, open), ',');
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
    const char = text.charAt(at);
    if (char === '=' && text[at + 1] === '>') at++;
    else if (openers.includes(char)) depth++;
    else if (closers.includes(char)) depth--;
    if (depth === 0) return text.slice(open + 1, at);
  }
  return text.slice(open + 1);
}
