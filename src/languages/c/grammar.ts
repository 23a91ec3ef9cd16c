import type { Frame, Grammar } from '../../extract/grammars/contract.js';
import { getOrCreate } from '../../model/collections.js';
import type { DocSymbol } from '../../model/docs.js';
import { anyOf, pattern } from '../../text/pattern.js';
import { anonymous, bodyOf, rules } from './declarations.js';
import { endMacroLines, withoutMacros } from './macros.js';
import { accessLabel, attributeStart, syntax } from './syntax.js';

const qtSignalsLabel = /(?:signals|Q_SIGNALS) *:/;

const declaresNothing = /^(?:static_assert|_Static_assert|using\s+namespace|extern\s+template)\b/;
const moduleStatement = /^(?:export\s+)?(?:module|import)\s*[\w.:<>"]*$/;

const templateHeader = /template\s*<[^]*>\s*/;
/** The head of a record, as opposed to that of a function which returns one. */
const recordHead = pattern()`^${templateHeader}?(?:\w+\s+){0,4}?(?:typedef|struct|union|enum|class)\b[^(]*$`;

/** Some include guards are defined as 1. Only their name then tells them from a default value. */
const guardValue = /(?<=_H|_H_|_H__|_HPP)[ \t]+1/;
const includeGuard = pattern()`ifndef[ \t]+(\w+)\s+#[ \t]*define[ \t]+\1${guardValue}?[ \t]*$`;
const includeOrGuard = pattern('m')`^[ \t]*#[ \t]*(?:include|import|pragma once|${includeGuard})`;

/** `extern "C" {` and a namespace without a name only group declarations. The second hides them from other files. */
function group(head: string, outer: Frame): Frame | undefined {
  if (/^extern\s*"+\s*\{/.test(head)) return outer;
  return /^(?:inline\s+)?namespace\s*\{/.test(head) ? { access: 'internal' } : undefined;
}

function isExported(_: string, modifiers: readonly string[], parent: DocSymbol | undefined): boolean {
  if (modifiers.includes('private') || modifiers.includes('internal')) return false;
  // `static` hides a function or variable from other files, but means something else before a member.
  const isMember = parent !== undefined && parent.kind !== 'namespace';
  return isMember || !modifiers.includes('static') || modifiers.includes('inline');
}

/** Lifts the members out of records that have neither a name nor a comment, and merges namespaces, at every depth. */
function finish(symbols: DocSymbol[]): DocSymbol[] {
  const lifted = symbols.flatMap((symbol) =>
    symbol.name === anonymous && !symbol.doc ? (symbol.members ?? []) : symbol,
  );
  const merged = mergeNamespaces(lifted);
  for (const symbol of merged) if (symbol.members) symbol.members = finish(symbol.members);
  return merged;
}

/** Makes one symbol of a namespace that is opened several times. A part stays apart if it has a second comment. */
function mergeNamespaces(symbols: readonly DocSymbol[]): DocSymbol[] {
  const firstParts = new Map<string, DocSymbol>();
  const merged: DocSymbol[] = [];
  for (const symbol of symbols) {
    const first = symbol.kind === 'namespace' ? getOrCreate(firstParts, symbol.name, () => symbol) : symbol;
    if (first === symbol || (first.doc && symbol.doc)) {
      merged.push(symbol);
      continue;
    }
    if (symbol.doc) first.doc = symbol.doc;
    for (const member of symbol.members ?? []) {
      first.members ??= [];
      first.members.push(member);
    }
  }
  return merged;
}

/** C. A declaration is exported unless it is `static` and not `inline`. C++ shares these rules, since headers serve both. */
export const grammar: Grammar = {
  name: 'c',
  // A macro on a line of its own is not skipped here, since `endMacroLines` makes a statement of it.
  row: { ...syntax, skip: anyOf([accessLabel, qtSignalsLabel, attributeStart], 'y') },
  bodyOf,
  ignored: anyOf([declaresNothing, moduleStatement]),
  group,
  modifiers: 'static extern inline virtual explicit constexpr consteval mutable thread_local'.split(' '),
  exported: isExported,
  outlastsBlock: recordHead,
  detaches: includeOrGuard,
  punctuate: endMacroLines,
  respell: withoutMacros,
  finish,
  rules,
};
