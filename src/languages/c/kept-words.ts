/**
 * Guesses which words in the head of a C or C++ declaration are its keywords, its type and its name. macros.ts takes
 * all others for macros.
 * @module
 */
import { wordSet } from '../../model/collections.js';
import type { DocSymbol } from '../../model/docs.js';
import { anyOf, pattern } from '../../text/pattern.js';
import {
  isBuiltInType,
  isCall,
  isDecoration,
  isMacro,
  isSpecifier,
  isTrailingKeyword,
  type Word,
} from './words.js';

const recordKeywords = wordSet('class struct union enum namespace');

/**
 * The words to keep of `class API Name final` or `namespace name VISIBLE(default)`. It gives nothing for the head of
 * anything else.
 * @param opensBody Whether a brace or a list of base classes follows the words.
 */
export function wordsOfRecord(words: readonly Word[], opensBody: boolean): Word[] | undefined {
  const keywordIndex = words.findLastIndex(({ name }) => recordKeywords.has(name));
  if (keywordIndex === -1 || !opensBody) return undefined;
  const candidates = words.slice(keywordIndex + 1).filter(({ name }) => name !== 'final');
  const plainWords = candidates.filter((word) => !isMacro(word));
  // `struct point origin(void) {` is a function that returns a struct.
  if (plainWords.length > 1 || plainWords.some(isCall)) return undefined;

  const name = plainWords[0] ?? candidates.findLast((word) => !isCall(word));
  return words.filter(
    (word, index) => word === name || index === keywordIndex || (index < keywordIndex && isSpecifier(word)),
  );
}

/** A calling convention, or the `Class::` of a pointer to a member. */
const beforeStar = /[A-Z_]+ *|[\w:]+::/;
/** The `(*handler)(` of `int (*handler)(void)`, or the `(&rows)[` of a reference to an array. */
const pointerInParentheses = pattern()`^\s*\(\s*${beforeStar}?[*&^][^()]*\)\s*[([]`;
/** The `*(*` of `char *(*handler)(void)`. */
const pointerAfterPointer = /[*&]\s*\(\s*[*&]/;

/** The words to keep of a function or variable: its specifiers, one type and its name. */
export function wordsOfDeclarator(
  words: readonly Word[],
  code: string,
  parent: DocSymbol | undefined,
): readonly Word[] {
  if (words[0]?.name === 'using') return words.slice(0, words[1]?.name === 'typename' ? 3 : 2);

  const name = findName(words);
  // In `int (*handler)(void)` the name is inside parentheses, so it is none of the words.
  const beforePointer = words.find((word) => pointerInParentheses.test(code.slice(word.nameEnd)));
  if (
    !name ||
    (beforePointer && beforePointer.start <= name.start) ||
    pointerAfterPointer.test(code.slice(0, name.end + 8))
  )
    return words.filter((word) => word === beforePointer || !isMacro(word) || !isDecoration(word));

  const candidates = words.filter((word) => word.start < name.start && !isSpecifier(word));
  const type = hasNoType(name, parent) ? [] : findType(candidates);
  return words.filter((word) =>
    word.start < name.start
      ? isSpecifier(word) || type.includes(word)
      : word === name || isTrailingKeyword(word),
  );
}

function findName(words: readonly Word[]): Word | undefined {
  const calls = words.filter((word) => isCall(word) && word.name !== 'decltype');
  const plainCall = calls.find((word) => !isMacro(word));
  if (plainCall) return plainCall;

  // A function may be named as macros are, as in `size_t ROUND_UP(size_t n)`. At most its type is then a plain word.
  const plainWords = words.filter((word) => !isMacro(word) && !isSpecifier(word) && !isBuiltInType(word));
  const lastPlain = plainWords.at(-1);
  const lastCall = calls.at(-1);
  if (lastCall && plainWords.length < 2 && (!lastPlain || lastPlain.start <= lastCall.start)) return lastCall;

  // Macros may follow a variable's name, as in `int count UNUSED`.
  const hasTypeAndName = plainWords.length > 1 || words.some(isBuiltInType);
  return hasTypeAndName && lastPlain ? lastPlain : words.at(-1);
}

const destructor = /(?:^|::)~/;
const conversionOperator = /^operator\s+(?!new|delete)\w/;
/** `Cart::Cart` or `List<T>::List`. */
const qualifiedConstructor = /(\w+)(?:<\.*>)?::\1$/;
const nameWithoutType = anyOf([destructor, conversionOperator, qualifiedConstructor]);

/** Whether a name is that of a constructor, a destructor or a conversion, none of which has a type before it. */
function hasNoType(name: Word, parent: DocSymbol | undefined): boolean {
  return nameWithoutType.test(name.name) || (isCall(name) && name.name === parent?.name.replace(/<.*/, ''));
}

/** The words of the type, among those before the name. Only a built-in type such as `unsigned long` has several. */
function findType(candidates: readonly Word[]): Word[] {
  const builtIn = candidates.filter(isBuiltInType);
  if (builtIn.length > 0) return builtIn;
  const type =
    candidates.findLast((word) => !isMacro(word) && !isCall(word)) ??
    candidates.find((word) => !isDecoration(word)) ??
    candidates.at(-1);
  return type ? [type] : [];
}
