/**
 * Gets C and C++ past the grammar without a preprocessor: the macros that decorate declarations are blanked.
 * @module
 */
import type { DocSymbol } from '../../model/docs.js';

const macroName = /^_*[A-Z][A-Z\d]*_[A-Z\d_]*$|^_*[A-Z][A-Z\d]{2,}$/;
const decoration = /API|EXPORT|IMPORT|PUB|CALL|INLINE|EXTERN|CONSTEXPR|DECL|NODISCARD|DEPRECATED|ATTR|^__/;
const pointerMacro = /CALLBACK|PTR|POINTER/;
const attribute =
  /^(?:__attribute__|__attribute|__declspec|alignas|_Alignas|__extension__|friend|noexcept|throw|__asm__|asm)$/;
const specifier =
  /^(?:typedef|static|extern|inline|virtual|explicit|constexpr|consteval|constinit|mutable|thread_local|register|const|volatile|typename|struct|union|enum|class)$/;
const builtIn = /^(?:void|char|short|int|long|float|double|signed|unsigned|bool|_Bool|auto|decltype)$/;
const trailer = /^(?:const|volatile|override|final|try)$/;

/** A word outside all brackets, with its template arguments and any parentheses after it. */
interface Word {
  name: string;
  start: number;
  /** Where its parentheses open, or else its end. */
  call: number;
  end: number;
}

/** Ends a line with a semicolon where a macro stands alone, as `Q_OBJECT` and `BEGIN_DECLS` do. */
export function punctuate(mask: string): string {
  return mask
    .replace(
      /^([ \t]*_*[A-Z][A-Z\d]*_\w+(?: ?\([^()\n]*\))?[ \t]*)\n(?=[ \t]*(?:\n\s*[^\s{,}]|(?:public|protected|private|namespace|using)\b))/gm,
      (line, macro: string, at: number) =>
        /(?:^|[;{}:)A-Z])[\s\0]*$/.test(mask.slice(Math.max(0, at - 400), at)) ? `${macro};` : line,
    )
    .replace(/\n(?=[ \t]*#[ \t]*define\b)/g, ';');
}

/** A statement without its template header, attributes and decorating macros. */
export function withoutMacros(statement: string, parent: DocSymbol | undefined): string {
  if (statement.startsWith('#'))
    return statement
      .replace(/;$/, '')
      .replace(/\\?\n/g, (end) => ' '.repeat(end.length))
      .replace(/"[^]*"/, (value) => '0'.padEnd(value.length, '0'));
  if (/\bconcept\s/.test(statement)) return statement;
  const chars = bareNames(statement)
    .replace(/\[\[[^\]]*\]\]|\b(?:__restrict(?:__)?|_Nullable|_Nonnull)\b|(?<=^extern\s*)""/g, spaces)
    .split('');
  const erase = (start: number, end: number): void => void chars.fill(' ', start, end);
  const view = outermost(chars.join('')).replace(
    /\btemplate\s*<\.*>|\brequires\b(?:\s*!?(?:requires\b\s*(?:\(\.*\))?\s*\{\}|\(\.*\)|[\w:]+(?:<\.*>[\w:]*)?)\s*(?:&&|\|\|))*\s*!?(?:requires\b\s*(?:\(\.*\))?\s*\{\}|\(\.*\)|[\w:]+(?:<\.*>[\w:]*)?)/g,
    (clause, at: number) => {
      erase(at, at + clause.length);
      return spaces(clause);
    },
  );

  const headEnd = view.search(/(?<!operator\W{0,3})=|->(?!\s*\()|(?<!:):(?!:)|[{;,]|$/);
  const all = [
    ...view
      .slice(0, headEnd)
      .matchAll(
        /(operator\b\s*(?:\(\)|[^(]*)|(?:[\w~\u0080-\uffff]|\s*::\s*(?!operator\b)|\s*<\.*>|::)+?(?![\w~\u0080-\uffff]|\s*(?:::(?!operator\b)|<\.*>)))(\s*\(\.*\))?/g,
      ),
  ].map(({ 0: whole, 1: name = '', index }): Word => ({
    name,
    start: index,
    call: index + name.length,
    end: index + whole.length,
  }));
  const words = all.filter((word) => !attribute.test(word.name));
  const opensBody = view[headEnd] === '{' || view[headEnd] === ':';
  const kept = new Set(
    parent?.kind === 'enum'
      ? words.slice(0, 1)
      : (recordHead(words, opensBody) ?? declaratorHead(words, chars.join(''), parent)),
  );

  for (const word of all) {
    if (!kept.has(word)) erase(word.start, word.end);
    else if (wrapsType(word, words, kept)) {
      erase(word.start, statement.indexOf('(', word.call) + 1);
      erase(word.end - 1, word.end);
    }
  }
  return chars.join('');
}

/** Takes the macros off the names in `(CALL *name)(…)`, `CALLBACK(name)(…)` and `PREFIXED(name)(…)`. */
function bareNames(statement: string): string {
  return statement
    .replace(/(?<=\( ?)(?:_*[A-Z][A-Z\d_]*|__[a-z]+)(?=(?: ?\* ?| )\w+ ?\) ?\()/g, spaces)
    .replace(
      /(?<=[\w*&]\s{1,40}|[*&])([A-Z][A-Z\d]*_[A-Z\d_]*)\((\w+)\)(?=\((?!\*))/g,
      (_, macro: string, name: string) =>
        spaces(macro).slice(1) + (pointerMacro.test(macro) ? `(*${name})` : `  ${name} `),
    );
}

const spaces = ({ length }: string): string => ' '.repeat(length);
const isCall = ({ call, end }: Word): boolean => call < end;
const isMacro = ({ name }: Word): boolean => macroName.test(name);

/** Whether a macro's argument is the type, as in `API(int) open(void)`. */
function wrapsType(word: Word, words: readonly Word[], kept: ReadonlySet<Word>): boolean {
  const next = words.slice(words.indexOf(word) + 1).find((later) => kept.has(later));
  return isCall(word) && !builtIn.test(word.name) && next !== undefined && !trailer.test(next.name);
}

/** The words to keep of `class API Name final` or `namespace name VISIBLE(default)`. */
function recordHead(words: readonly Word[], opensBody: boolean): Word[] | undefined {
  const keyword = words.findLastIndex(({ name }) => /^(?:class|struct|union|enum|namespace)$/.test(name));
  const names = words.slice(keyword + 1).filter(({ name }) => name !== 'final');
  const plain = names.filter((word) => !isMacro(word));
  if (keyword === -1 || !opensBody || plain.length > 1 || plain.some(isCall)) return undefined;
  const name = plain[0] ?? names.findLast((word) => !isCall(word));
  return words.filter(
    (word, at) => word === name || (at <= keyword && (at === keyword || specifier.test(word.name))),
  );
}

/** The words to keep of a function or variable: its specifiers, one type and its name. */
function declaratorHead(
  words: readonly Word[],
  code: string,
  parent: DocSymbol | undefined,
): readonly Word[] {
  if (words[0]?.name === 'using') return words.slice(0, words[1]?.name === 'typename' ? 3 : 2);
  // In `int (*handler)(void)` the name is in the first parentheses.
  const pointer = words.find((word) =>
    /^\s*\(\s*(?:[A-Z_]+ *|[\w:]+::)?[*&^][^()]*\)\s*[([]/.test(code.slice(word.call)),
  );
  const calls = words.filter((word) => isCall(word) && word.name !== 'decltype');
  const plain = words.filter(
    (word) => !isMacro(word) && !specifier.test(word.name) && !builtIn.test(word.name),
  );
  const isLast = (word: Word): boolean => !plain.some(({ start }) => start > word.start);
  const name =
    calls.find((word) => !isMacro(word)) ??
    calls.findLast((word) => isLast(word) && plain.length < 2) ??
    (plain.length > 1 || words.some((word) => builtIn.test(word.name)) ? plain.at(-1) : undefined) ??
    words.at(-1);
  if (
    !name ||
    (pointer && pointer.start <= name.start) ||
    /[*&]\s*\(\s*[*&]/.test(code.slice(0, name.end + 8))
  )
    return words.filter((word) => word === pointer || !isMacro(word) || !decoration.test(word.name));

  const before = words.filter(({ start }) => start < name.start);
  const types = before.filter((word) => !specifier.test(word.name));
  const isUntyped =
    /(?:^|::)~|^operator\s+(?!new|delete)\w|(\w+)(?:<\.*>)?::\1$/.test(name.name) ||
    (isCall(name) && name.name === parent?.name.replace(/<.*/, ''));
  const builtIns = types.filter((word) => builtIn.test(word.name));
  const type =
    types.findLast((word) => !isMacro(word) && !isCall(word)) ??
    types.find((word) => !decoration.test(word.name)) ??
    types.at(-1);
  const keptTypes = isUntyped ? [] : builtIns.length > 0 ? builtIns : [type];
  return words.filter((word) =>
    word.start < name.start
      ? specifier.test(word.name) || keptTypes.includes(word)
      : word === name || trailer.test(word.name),
  );
}

/** Code in which all inside parentheses, square brackets and template brackets is dots. */
function outermost(code: string): string {
  const open: string[] = [];
  return code.replace(/[^]/g, (char, at: number) => {
    const inner = open.at(-1);
    if (char === ')' || char === ']')
      open.length = Math.max(
        0,
        open.findLastIndex((bracket) => bracket !== '<'),
      );
    else if (char === '>' && inner === '<' && code[at - 1] !== '-') open.pop();
    const shown = open.length > 0 ? '.' : char;
    const opensAngle =
      char === '<' &&
      (!inner || inner === '<') &&
      !/operator\s*<?$/.test(code.slice(Math.max(0, at - 12), at));
    if (char === '(' || char === '[' || opensAngle) open.push(char);
    return shown;
  });
}
