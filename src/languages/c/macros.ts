/**
 * Gets C and C++ past the grammar without a preprocessor, by overwriting with spaces the macros that decorate
 * declarations. `API(int) open(void) NOTHROW;` becomes `    int  open(void)        ;`, so every offset stays true.
 * @module
 */
import { matchAt } from '../../extract/scanner/statements.js';
import { wordSet } from '../../model/collections.js';
import type { DocSymbol } from '../../model/docs.js';
import { anyOf, pattern } from '../../text/pattern.js';
import { spacesFor } from '../common-syntax.js';
import { wordsOfDeclarator, wordsOfRecord } from './kept-words.js';
import { standsAlone } from './syntax.js';
import { findWords, hideBracketed, isBuiltInType, isCall, isTrailingKeyword, type Word } from './words.js';

const macroUse = /_*[A-Z][A-Z\d]*_\w+(?: ?\((?:[^()\n]|\([^()\n]*\))*\))?/;
/** An empty line and more code, or a line that cannot be the rest of a declaration. */
const newStatement = /\n\s*[^\s{,}]|(?:public|protected|private|namespace|using)\b/;
const furtherMacroLines = pattern()`(?:[ \t]*${macroUse}[ \t]*\n){0,8}`;
const beforeStatement = pattern()`${macroUse}[ \t]*(?=\n${furtherMacroLines}[ \t]*${newStatement})`;
/** The line after a `#define` starts after `";` in the mask. */
const macroLine = pattern(
  'gm',
)`(?:^|(?<=";))([ \t]*(?:${standsAlone}${macroUse}[ \t]*|${beforeStatement}))\n`;
/** The end of a statement, a label or another macro. `\0` stands for a doc comment in the mask. */
const statementEnd = /(?:^|[;{}:)A-Z])[\s\0]*$/;
/** The end of the statement before is searched for in this many characters, which keeps the time linear. */
const lookBehindLength = 400;
/** A macro between a doc comment and an `#if`, which is spaces in the mask, is part of the declaration below that. */
const afterDocComment = /\0\s*$/;
const maskedLine = / +\n[ \t]*\S/y;
const lineEndBeforeDefine = /\n(?=[ \t]*#[ \t]*define\b)/g;

/** Puts a semicolon after a macro that stands alone on its line, such as `Q_OBJECT`, and before each `#define`. */
export function endMacroLines(mask: string): string {
  const ended = mask.replace(macroLine, (line, macro: string, offset: number) => {
    const before = mask.slice(Math.max(0, offset - lookBehindLength), offset);
    const isAttribute =
      afterDocComment.test(before) &&
      matchAt(maskedLine, mask, offset + line.length) &&
      !standsAlone.test(macro);
    return statementEnd.test(before) && !isAttribute ? `${macro};` : line;
  });
  return ended.replace(lineEndBeforeDefine, ';');
}

const standardAttribute = /\[\[[^\]]*\]\]/;
const pointerQualifier = /\b(?:__restrict(?:__)?|_Nullable|_Nonnull)\b/;
/** The string of `extern "C"`, which the walker has emptied. */
const linkage = /(?<=^extern\s*)""/;
const unknownToGrammar = anyOf([standardAttribute, pointerQualifier, linkage], 'g');

// These patterns are tried on code in which all inside brackets is dots.
const requiresExpression = /requires\b\s*(?:\(\.*\))?\s*\{\}/;
const conceptUse = /[\w:]+(?:<\.*>[\w:]*)?/;
const constraint = pattern()`\s*!?(?:${requiresExpression}|\(\.*\)|${conceptUse})`;
const requiresClause = pattern()`\brequires\b(?:${constraint}\s*(?:&&|\|\|))*${constraint}`;
const templateClause = anyOf([/\btemplate\s*<\.*>/, requiresClause], 'g');
const initializer = /(?<!operator\W{0,3})=/;
const trailingReturn = /->(?!\s*\()/;
const singleColon = /(?<!:):(?!:)/;
/** Where the words that name and type a declaration end. */
const endOfHead = anyOf([initializer, trailingReturn, singleColon, /[{;,]|$/]);

/** The words that the grammar does not need, or does not take in every place where compilers do. */
const droppedKeywords = wordSet(`
  __attribute__ __attribute __declspec alignas _Alignas __extension__ friend noexcept throw __asm__ asm`);

/** A statement without its template header, attributes and decorating macros. */
export function withoutMacros(statement: string, parent: DocSymbol | undefined): string {
  if (statement.startsWith('#')) return simplifyDirective(statement);
  if (/\bconcept\s/.test(statement)) return statement;

  const code = unwrapNames(statement).replace(unknownToGrammar, spacesFor);
  const chars = code.split('');
  const outline = hideBracketed(code).replace(templateClause, (clause, offset: number) => {
    chars.fill(' ', offset, offset + clause.length);
    return spacesFor(clause);
  });

  const headEnd = outline.search(endOfHead);
  const allWords = findWords(outline.slice(0, headEnd));
  const words = allWords.filter(({ name }) => !droppedKeywords.has(name));
  const opensBody = outline[headEnd] === '{' || outline[headEnd] === ':';
  const kept = new Set(
    parent?.kind === 'enum'
      ? words.slice(0, 1)
      : (wordsOfRecord(words, opensBody) ?? wordsOfDeclarator(words, chars.join(''), parent)),
  );

  for (const word of allWords) {
    if (!kept.has(word)) {
      chars.fill(' ', word.start, word.end);
    } else if (wrapsType(word, words, kept)) {
      // Only what is inside the macro's parentheses stays.
      chars.fill(' ', word.start, statement.indexOf('(', word.nameEnd) + 1);
      chars.fill(' ', word.end - 1, word.end);
    }
  }
  return chars.join('');
}

/** Puts a directive on one line, without the semicolon of `endMacroLines`, and with digits in place of its strings. */
function simplifyDirective(directive: string): string {
  return directive
    .replace(/;$/, '')
    .replace(/\\?\n/g, spacesFor)
    .replace(/"[^]*"/, (strings) => '0'.repeat(strings.length));
}

/** The `CALL` of `(CALL *name)(…)`. */
const callingConvention = /(?<=\( ?)(?:_*[A-Z][A-Z\d_]*|__[a-z]+)(?=(?: ?\* ?| )\w+ ?\) ?\()/g;
const afterType = /(?<=[\w*&]\s{1,40}|[*&])/;
const beforeParameters = /(?=\((?!\*))/;
/** The `WITH_PREFIX(name)` of `int WITH_PREFIX(name)(…)`. */
const wrappedName = pattern('g')`${afterType}([A-Z][A-Z\d]*_[A-Z\d_]*)\((\w+)\)${beforeParameters}`;
/** A macro such as `GIT_CALLBACK(name)` stands for `(*name)`. */
const pointerMacro = /CALLBACK|PTR|POINTER/;

/** Takes the macros off the names of functions, and of pointers to functions. */
function unwrapNames(statement: string): string {
  return statement
    .replace(callingConvention, spacesFor)
    .replace(wrappedName, (whole, macro: string, name: string) => {
      const unwrapped = pointerMacro.test(macro) ? `(*${name})` : `${name} `;
      return unwrapped.padStart(whole.length);
    });
}

/** Whether a macro's argument is the type, as in `API(int) open(void)`. */
function wrapsType(word: Word, words: readonly Word[], kept: ReadonlySet<Word>): boolean {
  if (!isCall(word) || isBuiltInType(word)) return false;
  const next = words.slice(words.indexOf(word) + 1).find((later) => kept.has(later));
  return next !== undefined && !isTrailingKeyword(next);
}
