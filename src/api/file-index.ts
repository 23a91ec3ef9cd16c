/**
 * What the graph needs of one file in order to place it. It is small, so it stays in memory while the model is packed.
 * @module
 */
import type { FileHeader } from '../extract/module-rules.js';
import { areOverloads } from '../extract/overloads.js';
import { arityOf } from '../model/arity.js';
import { getOrCreate, memoize } from '../model/collections.js';
import type { DocSymbol } from '../model/docs.js';
import type { Show } from '../options/options.js';
import { isBlock, isConstructorFunction, isType } from './declarations.js';
import type { SourceFile } from './source-file.js';
import { isHidden, isHiddenByTag, isShown, type VisibilitySettings } from './visibility.js';

/** A declaration that is a member of a file or of a namespace, without its text. */
export interface IndexedSymbol extends Pick<
  DocSymbol,
  'name' | 'kind' | 'exported' | 'localName' | 'modifiers' | 'namespace' | 'receiver' | 'exampleOf'
> {
  /** The number of a type's type parameters. */
  arity: number;
  /** Those of its members that extend another type, as C#'s extension methods do. */
  extensions?: IndexedSymbol[];
  documented: boolean;
  hasMembers: boolean;
  isConstructorFunction: boolean;
  /** Whether pages show it. */
  shown: boolean;
  /** Whether a tag or a modifier keeps it off the pages. */
  hidden: boolean;
  /** Only a namespace has these. */
  block?: { signature: string; members: IndexedSymbol[] };
}

/** A file, for the graph. */
export interface FileIndex {
  header: FileHeader;
  /** Whether the file has a comment of its own. */
  documented: boolean;
  /** Whether a tag in that comment keeps the whole file off the pages. */
  hidden: boolean;
  defaultIsModule: boolean;
  symbols: IndexedSymbol[];
  /** The scopes of the types, at any depth, that may have parents. */
  heirs: string[];
}

const indexesFor = memoize<Show, WeakMap<SourceFile, FileIndex>>(() => new WeakMap());

/** The index of a file. It is made once. */
export function indexOf(file: SourceFile, settings: VisibilitySettings): FileIndex {
  return getOrCreate(indexesFor(settings.show), file, () => createIndex(file, settings));
}

function createIndex({ relative, docs }: SourceFile, settings: VisibilitySettings): FileIndex {
  const { path, language, namespace, imports, reexports, module, symbols, defaultIsModule = false } = docs;
  return {
    header: { path, relative, language, namespace, imports, reexports },
    documented: module !== undefined,
    hidden: isHiddenByTag(module, settings),
    defaultIsModule,
    symbols: indexSymbols(symbols, settings),
    heirs: [...new Set(findHeirs(symbols, ''))],
  };
}

/** The first of several overloads has the comment of their implementation, and a tag in that hides them all. */
function indexSymbols(symbols: readonly DocSymbol[], settings: VisibilitySettings): IndexedSymbol[] {
  let first: DocSymbol | undefined;
  return symbols.map((symbol) => {
    if (!first || !areOverloads(first, symbol)) first = symbol;
    const hidden = isHidden(symbol, settings) || isHiddenByTag(first.overview, settings);
    return indexSymbol(symbol, hidden, settings);
  });
}

function indexSymbol(symbol: DocSymbol, hidden: boolean, settings: VisibilitySettings): IndexedSymbol {
  const {
    name,
    kind,
    exported,
    localName,
    modifiers,
    namespace,
    receiver,
    exampleOf,
    signature,
    members = [],
  } = symbol;
  const extensions = isType(symbol) ? members.filter((member) => member.receiver !== undefined) : [];
  return {
    name,
    kind,
    exported,
    localName,
    modifiers,
    namespace,
    receiver,
    exampleOf,
    arity: isType(symbol) ? arityOf(symbol) : 0,
    extensions: extensions.length > 0 ? indexSymbols(extensions, settings) : undefined,
    documented: symbol.doc !== undefined,
    hasMembers: members.length > 0,
    isConstructorFunction: isConstructorFunction(symbol),
    shown: !hidden && isShown(symbol, settings),
    hidden,
    block: isBlock(symbol) ? { signature, members: indexSymbols(members, settings) } : undefined,
  };
}

function findHeirs(symbols: readonly DocSymbol[], prefix: string, heirs: string[] = []): string[] {
  for (const symbol of symbols) {
    const namesParents = (symbol.extends ?? symbol.implements ?? symbol.mixins) !== undefined;
    const isAlias = symbol.kind === 'type';
    if ((namesParents && (isType(symbol) || symbol.kind === 'extension' || symbol.members)) || isAlias)
      heirs.push(prefix + symbol.name);
    if (symbol.members) findHeirs(symbol.members, `${prefix}${symbol.name}.`, heirs);
  }
  return heirs;
}
