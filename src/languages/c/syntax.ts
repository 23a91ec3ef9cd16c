import type { Delimiter, Row } from '../../extract/scanner/row.js';
import type { DocSymbol } from '../../model/docs.js';
import { hasAnyModifier } from '../../model/symbols.js';
import { anyOf, pattern } from '../../text/pattern.js';
import {
  blockComment,
  characterLiteral,
  starDoc,
  templateHeader,
  typeFirstMembers,
} from '../common-syntax.js';
import { readDeprecation } from './deprecation.js';
import { applyGroups, aside, endsRun } from './doxygen-groups.js';
import { moveToSubjects, namesSubject } from './doxygen-subjects.js';
import { doxygenDialect } from './doxygen.js';
import { readNamespaces } from './namespaces.js';
import { linkSpecializations } from './specializations.js';

/** `R"tag(…)tag"`. */
const rawString: Delimiter = {
  open: /\b(?:u8|[uUL])?R"[^\s()\\]{0,16}\(/,
  close: (opening) => `)${opening.slice(opening.indexOf('"') + 1, -1)}"`,
  multiline: true,
};

const accessWord = /(?<access>public|protected|private|PUBLIC|PROTECTED|PRIVATE)/;
/** `public:`, Qt's `public slots:`, or a macro such as `INK_PRIVATE_UNLESS_TESTED:`. */
export const accessLabel = pattern()`(?:[A-Z\d]+_)*${accessWord}(?:_[A-Z\d_]+| +\w+)? *:(?!:)`;
/** The start of `[[nodiscard]]` or of `__attribute__((pure))`. */
export const attributeStart = /\[(?=\[)|__attribute__ *\(/;
/** Tried before a macro: a word in its name says that it is no part of the declaration below it. */
export const standsAlone = /(?=(?:[A-Z\d]*_)*(?:BEGIN|END|PUSH|POP|PRAGMA|FIELDS)(?![A-Za-z\d]))/;
const macroUse = /_*[A-Z]+_[A-Z_]+(?: *\(\w*\))?/;
/** A macro such as `BEGIN_DECLS` at the end of its line, or any other with an empty line below it. */
const loneMacro = pattern()`${standsAlone}${macroUse}(?= *\n)|${macroUse}(?= *\n *\n)`;

/** The start of `INK_DEPRECATED("…")`, whose parentheses would be taken for those of the function. */
const deprecatingMacro = /[A-Z\d_]*DEPRECATED[A-Z\d_]*\(/;

const recordKeyword = /(?<kind>class|struct|union|enum|namespace)(?: class| struct)?/;
/** The macros and attributes before a type's name, as in `class API Name`. */
const leadingMacros = /(?: [A-Z\d_]+(?:\([^()]*\))?| \[\[[^\]]*\]\])*?/;
const recordName = /(?!final\b)(?<name>\w+(?:::\w+)*)(?: ?<.*>)?/;
const finalKeyword = / final| \w+_FINAL/;
const basesOrMacro = / ?:(?!:).*| [A-Z_]+\([^()]*\)/;
const record = pattern()`^(?:template ?<.*> ?|inline )?${recordKeyword}${leadingMacros} ${recordName}${finalKeyword}?${basesOrMacro}?$`;

const operatorName = /operator\b ?(?:\(\)|[^(]+?)/;

function isExported(symbol: DocSymbol, parent: DocSymbol | undefined): boolean {
  const isMember = parent !== undefined && parent.kind !== 'namespace';
  if (!isMember) return !hasAnyModifier(symbol, 'static') || hasAnyModifier(symbol, 'inline');
  if (hasAnyModifier(symbol, 'public', 'protected')) return true;
  // Without an access label, the members of a class are private and those of a struct are public.
  return parent.kind !== 'class' && !hasAnyModifier(symbol, 'private');
}

/** C, with Doxygen comments. It reads C++ as well, since headers serve both. */
export const syntax: Row = {
  doc: ['///', '//!', starDoc, ['/*!', '*/']],
  trailingDoc: ['///<', '//!<', ['/**<', '*/'], ['/*!<', '*/']],
  comments: ['//', blockComment],
  strings: [rawString, '"', characterLiteral],
  dialect: doxygenDialect,
  aside,
  endsRun,
  joinsNeighbour: (comment) => !namesSubject(comment),
  deprecation: readDeprecation,
  layout: 'braces',
  directives: true,
  forwardDeclarable: ['class', 'struct', 'union', 'enum'],
  namedAfterBlock: /typedef /y,
  skip: anyOf([accessLabel, attributeStart, loneMacro, deprecatingMacro], 'y'),
  commas: ['enum'],
  transparent: /extern *"+\s*\{|(?:struct|union|enum)\s*\{/y,
  declaration: [
    { kind: 'macro', pattern: /^# ?define (?<name>\w+)[ (]/ },
    // A macro without a value is usually an include guard.
    { kind: 'macro', ifDocumented: true, pattern: /^# ?define (?<name>\w+)/ },
    // `typedef struct { … } point`
    /^typedef (?<kind>struct|union|enum)\b[^{]*\{ … \} \*?(?<name>\w+)/,
    // `typedef int (CALL handler)(void)`
    { kind: 'type', pattern: /^typedef [^(]*\((?:\w+ )?(?<name>\w+)\) ?\(/ },
    // `typedef int (*handler)(void)`
    { kind: 'type', pattern: /^typedef [^(]*\( ?(?:\w+ ?)?[*&] ?(?<name>\w+)/ },
    // `typedef unsigned long size`
    { kind: 'type', pattern: /^typedef [^(]*?\b(?<name>\w+) ?(?:$|[[(])/ },
    { kind: 'type', pattern: pattern()`^${templateHeader}(?:using|concept) (?<name>\w+) ?=` },
    record,
    {
      kind: 'function',
      pattern: pattern()`^${templateHeader}(?<type>[^=(]*?)\b(?<name>${operatorName}) ?\(`,
    },
    // `int (*handler)(void)`
    { kind: 'variable', pattern: /^[^=(]+\( ?(?:\w+ ?)?\* ?(?<name>\w+) ?\) ?\(/ },
    // `int GIT_CALLBACK(handler)(void)`
    { kind: 'variable', pattern: /^[^=(]+(?:CALLBACK|PTR|POINTER)\((?<name>\w+)\)\(/ },
    // `int WITH_PREFIX(open)(void)`
    { kind: 'function', pattern: /^(?<type>[^=(]+[ *])[A-Z\d]+_[A-Z\d_]*\((?<name>\w+)\)(?=\((?!\*))/ },
    ...typeFirstMembers,
  ],
  paramOrder: 'type-first',
  bodyStart: /(?<!:):(?!:)/,
  exported: isExported,
  complete(reading, code, source, comments) {
    moveToSubjects(reading, source, comments);
    applyGroups(reading, source, comments);
    readNamespaces(reading, code, source);
    linkSpecializations(reading.symbols);
  },
};
