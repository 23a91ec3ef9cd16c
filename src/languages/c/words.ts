/**
 * Cuts the head of a C or C++ declaration into words, and says what sort each is.
 * @module
 */
import { wordSet } from '../../model/collections.js';
import { anyOf, pattern } from '../../text/pattern.js';

/** A word outside all brackets, with its template arguments and any parentheses after it, such as `get<T>(int n)`. */
export interface Word {
  /** Its text up to the parentheses. */
  name: string;
  start: number;
  nameEnd: number;
  end: number;
}

/** `operator` and its symbol, which may itself be `()`. */
const operatorName = /operator\b\s*(?:\(\)|[^(]*)/;
const nameCharacter = /[\w~\u0080-\uffff]/;
/** `Cart::operator+` is two words, so that `operatorName` finds the second. */
const scope = /::(?!operator\b)/;
const templateArguments = /<\.*>/;
const namePart = pattern()`${nameCharacter}|\s*::\s*(?!operator\b)|\s*${templateArguments}|::`;
const qualifiedName = pattern()`${namePart}+?(?!${nameCharacter}|\s*(?:${scope}|${templateArguments}))`;
const word = pattern('g')`(${operatorName}|${qualifiedName})(?:\s*\(\.*\))?`;

/** The words of a head that has been through {@link hideBracketed}. */
export function findWords(head: string): Word[] {
  return Array.from(head.matchAll(word), ({ 0: whole, 1: name = '', index }) => ({
    name,
    start: index,
    nameEnd: index + name.length,
    end: index + whole.length,
  }));
}

/** Turns all inside parentheses, square brackets and template brackets into dots: `f<T>(int)` becomes `f<.>(...)`. */
export function hideBracketed(code: string): string {
  const open: string[] = [];
  return code.replace(/[^]/g, (char, offset: number) => {
    const innermost = open.at(-1);
    if (char === ')' || char === ']') {
      // A `<` that is still open inside these brackets was a comparison, and is closed with them.
      const partner = open.findLastIndex((bracket) => bracket !== '<');
      open.length = Math.max(0, partner);
    } else if (char === '>' && innermost === '<' && code[offset - 1] !== '-') {
      open.pop();
    }
    const shown = open.length > 0 ? '.' : char;
    const opensTemplate = char === '<' && (!innermost || innermost === '<') && !followsOperator(code, offset);
    if (char === '(' || char === '[' || opensTemplate) open.push(char);
    return shown;
  });
}

/** Whether the `<` at an offset is part of the name `operator<` or `operator<<`. */
function followsOperator(code: string, offset: number): boolean {
  return /operator\s*<?$/.test(code.slice(Math.max(0, offset - 12), offset));
}

/** Capitals with an underscore among them, or three capitals or more. `T` and `IO` are taken for types. */
const macroName = /^_*[A-Z][A-Z\d]*_[A-Z\d_]*$|^_*[A-Z][A-Z\d]{2,}$/;
const linkageName = /API|EXPORT|IMPORT|PUB|CALL|INLINE|EXTERN/;
const attributeName = /CONSTEXPR|DECL|NODISCARD|DEPRECATED|ATTR|^__/;
const decorationName = anyOf([linkageName, attributeName]);
const specifiers = wordSet(`
  typedef static extern inline virtual explicit constexpr consteval constinit mutable thread_local register const
  volatile typename struct union enum class`);
const builtInTypes = wordSet(
  'void char short int long float double signed unsigned bool _Bool auto decltype',
);
const trailingKeywords = wordSet('const volatile override final try');

/** Whether parentheses follow the word's name. */
export const isCall = ({ nameEnd, end }: Word): boolean => nameEnd < end;

/** Whether the word is spelt as macros are. It may still be a type, as `DWORD` is. */
export const isMacro = ({ name }: Word): boolean => macroName.test(name);

/** Whether the word's name suggests that it is no type, as `GIT_EXTERN` does. */
export const isDecoration = ({ name }: Word): boolean => decorationName.test(name);

/** Whether the word is a keyword that stands before a type, such as `static`. */
export const isSpecifier = ({ name }: Word): boolean => specifiers.has(name);

/** Whether the word is a keyword that is a type or part of one, such as `unsigned`. */
export const isBuiltInType = ({ name }: Word): boolean => builtInTypes.has(name);

/** Whether the word is a keyword that may follow a function's parameters, such as `override`. */
export const isTrailingKeyword = ({ name }: Word): boolean => trailingKeywords.has(name);
