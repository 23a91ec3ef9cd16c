/**
 * Shows a value as the function that it is. It may be another name for a function, as in `const sum = add`, or wrap
 * one, as in `memo(Badge)`.
 * @module
 */
import type { CallExpression, Node } from 'oxc-parser';
import { appendTo, wordSet } from '../../model/collections.js';
import type { DocComment, DocSymbol } from '../../model/docs.js';
import { pattern } from '../../text/pattern.js';
import { isPattern } from '../merge-tags.js';
import { readLocal } from './locals.js';
import { isFunction, nameOf, pathOf, resultOfImmediateCall, unwrap } from './nodes.js';
import { readCallableWithBody } from './returned.js';
import type { Scope } from './scope.js';
import type { Script } from './script.js';
import { isFunctionByTags, taggedParams } from './tagged-functions.js';
import { attachDoc } from './value-types.js';

/** What a value is made of. */
interface Wrapped {
  /** A function, or a name that may be one. */
  inner: Node;
  /**
   * `same` if the value is called as the inner function is, `changed` if it does the same job with other parameters or
   * another result, and `unknown` if it may be anything, as the result of `createStore(reducer)` is.
   */
  relation: 'same' | 'changed' | 'unknown';
  /** The statements that declare the name, if a function that is called on the spot returns it. */
  statements?: readonly Node[];
}

/** A value that is made of a name, which can be looked up only when its whole scope has been read. */
export interface Alias {
  symbol: DocSymbol;
  name: string;
  relation: Wrapped['relation'];
}

const keepSignature = wordSet('assign freeze memo memoize memoizeOne once cache observer deprecate');
const changeSignature = wordSet(`
  forwardRef debounce throttle curry promisify callbackify connect inject styled defineComponent wrap
`);

/** Notes what a value is made of, or completes its symbol at once if that is a function which is written in place. */
export function readWrapped(script: Script, symbol: DocSymbol, initializer: Node): void {
  // In `const sum = maths.add`, the object may be an imported module.
  const path = pathOf(unwrap(initializer));
  if (path?.length === 2) script.aliases.push({ symbol, name: path.join('.'), relation: 'same' });
  const wrapped = findWrapped(initializer);
  if (!wrapped) return;
  const { inner, relation, statements } = wrapped;
  if (inner.type === 'Identifier') {
    script.aliases.push({ symbol, name: inner.name, relation });
    if (statements) resolveLocalAliases(script, statements, script.aliases.length - 1);
  } else if (isFunction(inner) && relation !== 'unknown') {
    const doc = symbol.doc ?? script.innerDocOf(inner);
    if (doc) symbol.doc = doc;
    if (relation === 'same' && !symbol.type) takeParams(symbol, readCallableWithBody(script, inner));
  }
}

/**
 * Completes the values that are made of the names in a function's body.
 * @param from The index of the first of the script's aliases that was read in the body.
 */
export function resolveLocalAliases(script: Script, body: readonly Node[], from: number): void {
  for (const alias of script.aliases.splice(from)) {
    const [original, ...overloads] = readLocal(script, body, alias.name);
    if (original) resolveAlias(script, alias, [original, ...overloads]);
    else script.aliases.push(alias);
  }
}

function findWrapped(initializer: Node): Wrapped | undefined {
  const value = unwrap(initializer);
  if (value.type === 'Identifier' || isFunction(value)) return { inner: value, relation: 'same' };
  if (value.type !== 'CallExpression') return undefined;
  const result = resultOfImmediateCall(value);
  if (result) {
    const returned = findWrapped(result.value);
    return returned && { statements: result.statements, ...returned };
  }
  const { callee } = value;
  if (
    callee.type === 'MemberExpression' &&
    callee.object.type === 'Identifier' &&
    nameOf(callee.property) === 'bind'
  )
    return { inner: callee.object, relation: value.arguments.length > 1 ? 'changed' : 'same' };
  const wrapped = value.arguments[0] && findWrapped(value.arguments[0]);
  if (!wrapped) return undefined;
  const relation = relationOf(value);
  return relation === 'same' || wrapped.relation === 'unknown' ? wrapped : { ...wrapped, relation };
}

function relationOf({ callee }: CallExpression): Wrapped['relation'] {
  // The wrapper of `connect(mapState)(List)` is `connect`.
  const name = pathOf(callee.type === 'CallExpression' ? callee.callee : callee)?.at(-1) ?? '';
  if (keepSignature.has(name)) return 'same';
  // `connect(mapState)` and `styled(Box)` alone are only the first half of a wrapper.
  const isHalf = callee.type !== 'CallExpression' && /^(?:connect|inject|styled)$/.test(name);
  return !isHalf && (changeSignature.has(name) || /^with[A-Z]/.test(name)) ? 'changed' : 'unknown';
}

/**
 * Completes the values that are made of a scope's functions.
 * @param aliases Those that were read in the scope.
 * @returns Those whose names the scope does not declare.
 */
export function resolveAliases(script: Script, scope: Scope, aliases: readonly Alias[]): Alias[] {
  if (aliases.length === 0) return [];
  const byLocalName = new Map<string, DocSymbol[]>();
  // In `exports.add = wrap(add)`, the export has the name of the function, and must not be taken for it.
  const sameNamed = new Set(aliases.flatMap(({ symbol, name }) => (symbol.name === name ? symbol : [])));
  for (const symbol of scope.symbols) {
    const isOnlyType = symbol.kind === 'type' || symbol.kind === 'interface' || symbol.kind === 'namespace';
    if (!isOnlyType && !sameNamed.has(symbol)) appendTo(byLocalName, symbol.localName ?? symbol.name, symbol);
  }
  for (const alias of aliases) {
    const originals = byLocalName.get(alias.name);
    if (originals) resolveAlias(script, alias, originals as [DocSymbol, ...DocSymbol[]]);
  }
  return aliases.filter(({ name }) => !byLocalName.has(name));
}

function resolveAlias(script: Script, alias: Alias, overloads: [DocSymbol, ...DocSymbol[]]): void {
  const { symbol, name, relation } = alias;
  const [original] = overloads;
  const isCalled =
    original.params !== undefined || original.kind === 'class' || isFunctionByTags(original.doc);
  // A value that is no function keeps its comment under its own name, as in `{ version }`, but not in `const b = a`.
  if (!isCalled && (symbol.name !== name || relation !== 'same')) return;
  if (relation === 'unknown' && !isNamedAfter(symbol.name, name, script.source.path)) return;

  const doc = original.overview ?? original.doc;
  if (doc && !symbol.doc && !script.isHiddenByTag(doc))
    attachDoc(script, symbol, original.exported ? withoutDeprecation(doc) : doc);
  if (relation !== 'same' || symbol.type) return;
  if (!isCalled && original.type) symbol.type = original.type;
  else if (isCalled && original.kind !== 'class') takeSignatures(symbol, name, overloads);
}

/** Notes which values are made of a name from another file. Pages take the comment of that name for them. */
export function markImportedAliases(script: Script, { imports }: Scope): void {
  if (script.aliases.length === 0) return;
  const imported = new Set(imports.flatMap(({ name, scope }) => (scope === undefined ? name : [])));
  for (const { symbol, name, relation } of script.aliases) {
    const standsForIt = relation !== 'unknown' || isNamedAfter(symbol.name, name, script.source.path);
    const isImported = imported.has(name.split('.', 1)[0] as string);
    const isPlainAlias = symbol.kind === 'variable' && symbol.default === name;
    if (isImported && standsForIt && (!symbol.doc || isPlainAlias)) symbol.wraps = name;
  }
}

/** A function is often deprecated in favour of its other name, so that name does not take the tag. */
function withoutDeprecation(doc: DocComment): DocComment {
  return { ...doc, tags: doc.tags.filter(({ tag }) => tag !== 'deprecated') };
}

/** What authors add to a name to tell a function from its wrapped form. */
const innerMarks = /^(?:_+|base|inner|internal|raw)|(?:_+|base|inner|internal|impl|component|fn)$/g;

/**
 * Whether the names say that the result of an unknown call stands for its argument, as in `const save = trace(_save)`.
 * A default export does so if its argument is named as a component is, or as the file is.
 */
function isNamedAfter(outer: string, inner: string, path: string): boolean {
  const stem = inner.toLowerCase().replace(innerMarks, '');
  if (outer !== 'default') return [stem, inner.toLowerCase()].includes(outer.toLowerCase());
  const fileName = path.slice(path.lastIndexOf('/') + 1).split('.', 1)[0] ?? '';
  return /^\p{Lu}/u.test(inner) || stem === fileName.toLowerCase().replaceAll('-', '');
}

function takeSignatures(symbol: DocSymbol, name: string, overloads: readonly DocSymbol[]): void {
  const last = overloads.at(-1) as DocSymbol;
  // A function that only its tags describe has no parameters until those are merged.
  const params = last.params ?? (last.default === undefined ? taggedParams(last.doc) : undefined);
  if (!params || !takeParams(symbol, { ...last, params })) return;
  const shownName = symbol.name === 'default' ? name : (symbol.localName ?? symbol.name);
  const renamed = overloads.map(({ signature }) => renameIn(signature, name, shownName, symbol.kind));
  symbol.signature = renamed.join('\n');
}

const exportKeywords = /(?:(?:export|default|declare) )*/;
const declaringKeyword = /function ?(\*)? ?|const |let |var /;
/** Captures `async` and the star of a generator, which a method has too. */
const keywords = pattern()`^${exportKeywords}(async )?${declaringKeyword}?`;

/** `function add(a)` becomes `function sum(a)` for a variable, and `sum(a)` for a property. */
export function renameIn(
  signature: string,
  oldName: string,
  newName: string,
  kind: DocSymbol['kind'],
): string {
  const [head = '', async = '', star = ''] = keywords.exec(signature) ?? [];
  if (!signature.startsWith(oldName, head.length)) return signature;
  const start = kind === 'variable' ? head : async + star;
  return start + newName + signature.slice(head.length + oldName.length);
}

/** Makes a value callable as a function is, unless its own comment names other parameters. It says whether it did. */
function takeParams(
  symbol: DocSymbol,
  { typeParams, params = [], returns }: Pick<DocSymbol, 'typeParams' | 'params' | 'returns'>,
): boolean {
  const hasPattern = params.some(isPattern);
  const fits =
    hasPattern || taggedParams(symbol.doc).every((tagged) => params.some(({ name }) => name === tagged.name));
  if (!fits) return false;
  // Tags are merged into these later, and must not reach the original.
  symbol.params = structuredClone(params);
  if (typeParams) symbol.typeParams = typeParams;
  if (returns) symbol.returns = structuredClone(returns);
  delete symbol.default;
  return true;
}
