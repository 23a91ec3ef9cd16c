/**
 * A Doxygen comment may name its subject, as `@fn int close(int fd)` does. It then documents that, wherever it stands.
 * @module
 */
import type { Reading } from '../../extract/language.js';
import { isDoc, type FoundComment } from '../../extract/scanner/comments.js';
import type { Source } from '../../extract/source.js';
import { appendTo, lazy } from '../../model/collections.js';
import type { DocComment, DocSymbol } from '../../model/docs.js';
import { inSourceOrder } from '../../model/location.js';
import { commentId, walkSymbols } from '../../model/symbols.js';
import { codeSpan } from '../../text/markdown.js';
import { pattern } from '../../text/pattern.js';

const namingCommand = /class|struct|union|enum|namespace|interface|concept|def/;
const declaringCommand = /fn|var|typedef|property/;
/** Captures the name after a command that takes one, or else the declaration after a command that takes that. */
const subjectCommand = pattern(
  'm',
)`^[ \t/*!]*[@\\](?:${namingCommand}[ \t]+([\w:]+)|${declaringCommand}[ \t]+(.{1,500}))`;
const anyCommand = pattern()`[@\\](?:${namingCommand}|${declaringCommand})[ \t]`;

const pointerName = /\(\s*\*\s*(\w+)\s*\)\s*\(/;
const nameBeforeParameters = /((?:\w+::)*(?:operator\b\s*(?:\(\)|[^(]+?)|~?\w+))\s*\(/;
const lastName = /([\w:]+)\s*(?:\[.*\])?[\s;]*$/;

/** What a comment says that it is about. */
interface Subject {
  /** It may be qualified. */
  name: string;
  written: string;
}

/** A symbol with the names of its owners and its own, as `::ink::Pen::draw`. */
interface Named {
  symbol: DocSymbol;
  path: string;
}

/** Whether a comment, given with its markers, says what it is about. */
export function namesSubject(comment: string): boolean {
  return subjectCommand.test(comment);
}

/** Gives each comment that names its subject to that declaration. If the file has none, the comment stands alone. */
export function moveToSubjects(reading: Reading, source: Source, comments: readonly FoundComment[]): void {
  if (!anyCommand.test(source.text)) return;
  const subjects = findSubjects(source, comments);
  const byName = new Map<string, Named[]>();
  const loose: { doc: DocComment; neighbour?: DocSymbol }[] = [];
  walkSymbols(reading.symbols, (symbol, parents) => {
    const path = [...parents, symbol].map(({ name }) => `::${name}`).join('');
    appendTo(byName, lastPartOf(symbol.name), { symbol, path });
    const { doc } = symbol;
    const subject = doc && subjects.get(commentId(doc));
    if (!subject || lastPartOf(subject.name) === lastPartOf(symbol.name)) return;
    if (loose.at(-1)?.doc !== doc) loose.push({ doc, neighbour: symbol });
    delete symbol.doc;
  });
  if (reading.module && subjects.has(commentId(reading.module))) {
    reading.comments.push(reading.module);
    delete reading.module;
  }
  for (const doc of reading.comments) if (subjects.has(commentId(doc))) loose.push({ doc });
  reading.comments = reading.comments.filter((doc) => !subjects.has(commentId(doc)));

  const macros = lazy(() => findMacros(source));
  const addMacro = (name: string): DocSymbol | undefined => {
    const macro = macros().get(name);
    if (macro && !macro.doc) reading.symbols.push(macro);
    return macro;
  };

  for (const { doc, neighbour } of loose) {
    const subject = subjects.get(commentId(doc)) as Subject;
    const target =
      pickTarget(byName.get(lastPartOf(subject.name)), subject) ??
      typedefOf(neighbour, subject) ??
      addMacro(subject.name);
    if (target) target.doc = target.doc ? join(target.doc, doc) : doc;
    else
      reading.comments.push({
        ...doc,
        description: `${codeSpan(subject.written)}\n\n${doc.description}`.trim(),
      });
  }
  reading.symbols.sort(inSourceOrder);
}

const macroDefinition = /(?<=^[ \t]{0,80})#[ \t]*define[ \t]+(\w+)(?:\([^()\n]*\))?/gm;

/** The macros of a file by name. The grammar keeps only those that have a comment above them. */
function findMacros(source: Source): Map<string, DocSymbol> {
  const macros = new Map<string, DocSymbol>();
  for (const { 0: signature, 1: name = '', index } of source.text.matchAll(macroDefinition)) {
    const loc = source.locate({ start: index, end: index + signature.length });
    if (!macros.has(name)) macros.set(name, { name, kind: 'macro', signature, exported: true, loc });
  }
  return macros;
}

/** The subject of each comment that names one, by the comment's id. */
function findSubjects(source: Source, comments: readonly FoundComment[]): Map<string, Subject> {
  const subjects = new Map<string, Subject>();
  for (const comment of comments.filter(isDoc)) {
    const text = source.text.slice(comment.start, comment.end);
    // The comment of a file may list what is in it.
    const match = /[@\\]file\b/.test(text) ? null : subjectCommand.exec(text);
    if (!match) continue;
    const written = match[1] ?? (match[2] ?? '').replace(/\*+\/.*|\s[@\\].*/, '').trim();
    const name = (pointerName.exec(written) ??
      nameBeforeParameters.exec(written) ??
      lastName.exec(written))?.[1];
    if (name)
      subjects.set(commentId({ description: '', tags: [], loc: source.locate(comment) }), { name, written });
  }
  return subjects;
}

function lastPartOf(name: string): string {
  return name.split('::').at(-1) ?? name;
}

/** How many declarations of one name are compared with a subject. This keeps the time linear. */
const maxCandidates = 100;

/** Of several overloads, the one whose parameters have the written types. A definition goes before `struct point;`. */
function pickTarget(named: readonly Named[] = [], { name, written }: Subject): DocSymbol | undefined {
  const inScope = named
    .slice(0, maxCandidates)
    .filter(({ path }) => path.endsWith(`::${name.replace(/^::/, '')}`));
  const candidates = inScope.map(({ symbol }) => symbol);
  const list = withoutSpaces(/\((.*)\)/.exec(written)?.[1] ?? '');
  const hasList = ({ params }: DocSymbol): boolean =>
    list === withoutSpaces(params?.map(({ type }) => type).join() ?? '?') ||
    list === withoutSpaces(params?.map(({ type = '', name }) => type + name).join() ?? '?');
  return candidates.find(hasList) ?? candidates.find(({ members }) => members) ?? candidates[0];
}

function withoutSpaces(code: string): string {
  return code.replace(/\s/g, '');
}

/** `@struct point_s` may stand above `typedef struct point_s { … } point`, which is named after the typedef. */
function typedefOf(neighbour: DocSymbol | undefined, { name }: Subject): DocSymbol | undefined {
  const isIt = neighbour && !neighbour.params && neighbour.signature.split(/\W+/).includes(lastPartOf(name));
  return isIt ? neighbour : undefined;
}

function join(own: DocComment, other: DocComment): DocComment {
  const description = `${own.description}\n\n${other.description}`.trim();
  return { ...own, description, tags: [...own.tags, ...other.tags] };
}
