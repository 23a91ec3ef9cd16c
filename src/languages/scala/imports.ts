/**
 * Reads the packages and the imports of a Scala file, and marks its objects.
 * @module
 */
import type { Reading } from '../../extract/language.js';
import type { Code } from '../../extract/scanner/code.js';
import type { Source } from '../../extract/source.js';
import type { Binding, DocSymbol } from '../../model/docs.js';
import { walkSymbols } from '../../model/symbols.js';
import { pattern } from '../../text/pattern.js';
import { assignNamespaces, importOf, wildcardOf, type NamespaceChange } from '../package-statements.js';
import { assignReceivers } from './extensions.js';

/** Its groups are the name, and the brace of a package that has a body. In the mask, backticks are quotes. */
const packageClause = /\bpackage[ \t]+(?!object\b)([\p{L}\p{N}_."]+)([ \t]*\{)?/dgu;
const selectorList = /\{[^{}]{0,5000}\}/;
/** An import that is not indented. One that is belongs to a body, and may hide a name for that body alone. */
const importStatement = pattern('gm')`^import[ \t]+((?:[^\n;{}]|${selectorList})+)`;
/** One import of a statement. Its groups are what the selectors are taken from, and the selectors. */
const importExpression = pattern('g')`(?<![^\s,])([^\s,{}]+)\.(${selectorList}|[^\s,.{}]+(?: as \w+)?)`;

/** No real file nests more package clauses. Each makes the names of those inside it longer. */
const deepestPackage = 20;

/** Adds the packages, the imports and the receivers, and marks the objects. */
export function completeReading(reading: Reading, code: Code, source: Source): void {
  const { changes, outerPackages } = readPackages(code);
  assignNamespaces(reading, changes, source);
  reading.imports = [...readImports(code), ...outerPackages.map(wildcardOf)];
  assignReceivers(reading.symbols, code, source);
  walkSymbols(reading.symbols, markObject);
}

/** `package a` above `package b` is the package `a.b`, whose code also sees the names of `a`. */
function readPackages({ text, mask, partners }: Code): {
  changes: NamespaceChange[];
  outerPackages: string[];
} {
  const changes: NamespaceChange[] = [];
  const outerPackages = new Set<string>();
  const open: { namespace: string; end: number }[] = [];
  const closeBefore = (offset: number): void => {
    for (let last = open.at(-1); last && last.end < offset; last = open.at(-1)) {
      open.pop();
      changes.push({ offset: last.end, namespace: open.at(-1)?.namespace ?? '' });
    }
  };
  for (const { 0: clause, 2: brace, index, indices } of mask.matchAll(packageClause)) {
    closeBefore(index);
    if (open.length >= deepestPackage) continue;
    const name = text.slice(...(indices?.[1] ?? [0, 0])).replaceAll('`', '');
    const outer = open.at(-1)?.namespace;
    const namespace = outer ? `${outer}.${name}` : name;
    const end = brace ? partners.get(index + clause.length - 1) : undefined;
    if (outer) outerPackages.add(outer);
    open.push({ namespace, end: end ?? mask.length });
    changes.push({ offset: index, namespace });
  }
  closeBefore(mask.length);
  return { changes, outerPackages: [...outerPackages] };
}

function readImports({ mask }: Code): Binding[] {
  return [...mask.matchAll(importStatement)]
    .flatMap(([, expressions = '']) => [...expressions.matchAll(importExpression)])
    .flatMap(([, from = '', selectors = '']) => readSelectors(from, selectors));
}

/** Reads `B`, `_`, `B as C`, or a list such as `{B => C, Hidden => _, _}`. */
function readSelectors(from: string, written: string): Binding[] {
  const selectors = written
    .replace(/[{}]/g, '')
    .split(',')
    .map((selector) => selector.trim().split(/ ?=> ?| as /));
  const except = selectors.flatMap(([name = '', alias]) => (alias ? name : []));
  return selectors.flatMap(([name = '', alias]) => {
    if (name === '_' || name === '*') return { ...wildcardOf(from), ...(except.length > 0 && { except }) };
    return /^(?:$|given\b|")/.test(name) || alias === '_' ? [] : importOf(`${from}.${name}`, '.', alias);
  });
}

const objectKeyword = /^(?:[a-z]+(?:\[\w+\])? )*object /;

/**
 * A package object is a part of its package. Any other object is a value, although it may have the name of a class,
 * and so its members are static.
 */
function markObject(symbol: DocSymbol): void {
  if (symbol.kind !== 'class' || !objectKeyword.test(symbol.signature)) return;
  if (symbol.signature.startsWith('package ')) {
    symbol.kind = 'namespace';
    return;
  }
  symbol.modifiers = [...(symbol.modifiers ?? []), 'object'];
  for (const member of symbol.members ?? []) {
    if (member.kind === 'method' || member.kind === 'property')
      member.modifiers = [...(member.modifiers ?? []), 'static'];
  }
}
