/**
 * Loads the native tree-sitter grammars, which are optional peers.
 * @module
 */
import type * as AstGrep from '@ast-grep/napi';
import { load } from '../platform/load.js';

const grammarNames = [
  'java',
  'kotlin',
  'swift',
  'python',
  'go',
  'rust',
  'c',
  'cpp',
  'csharp',
  'php',
] as const;

/** The end of an `@ast-grep/lang-*` package's name. */
export type GrammarName = (typeof grammarNames)[number];

type Registration = AstGrep.DynamicLangRegistrations[string];

let registered: Set<string> | undefined;

/** Parses a text, or gives nothing when the grammar is not installed. Offsets in the tree are UTF-16 indices. */
export function parseTree(grammar: GrammarName, text: string): AstGrep.SgNode | undefined {
  return hasGrammar(grammar) ? load<typeof AstGrep>('@ast-grep/napi').parse(grammar, text).root() : undefined;
}

/** Whether a grammar is installed. */
export function hasGrammar(grammar: GrammarName): boolean {
  registered ??= registerInstalled();
  return registered.has(grammar);
}

const kindIds = new Map<string, number>();

/** The first node of a kind in a tree. A search by number is one cheap native call, as a rule object is not. */
export function findKind(grammar: GrammarName, root: AstGrep.SgNode, kind: string): AstGrep.SgNode | null {
  const key = `${grammar} ${kind}`;
  if (!kindIds.has(key)) kindIds.set(key, load<typeof AstGrep>('@ast-grep/napi').kind(grammar, kind));
  return root.find(kindIds.get(key) as number);
}

/** What a user runs to get a grammar. */
export function installCommand(grammar: GrammarName): string {
  return `npm install --save-dev @ast-grep/napi @ast-grep/lang-${grammar}`;
}

/** ast-grep heeds only the first registration in a process, so that one names every grammar there is. */
function registerInstalled(): Set<string> {
  const astGrep = attempt(() => load<typeof AstGrep>('@ast-grep/napi'));
  if (!astGrep) return new Set();
  const grammars: AstGrep.DynamicLangRegistrations = {};
  for (const name of grammarNames) {
    // The copy reads `libraryPath`, which throws where a package has no build for this machine.
    const grammar = attempt(() => ({ ...load<Registration>(`@ast-grep/lang-${name}`) }));
    if (grammar) grammars[name] = grammar;
  }
  astGrep.registerDynamicLanguage(grammars);
  return new Set(Object.keys(grammars));
}

function attempt<Package>(loadPackage: () => Package): Package | undefined {
  try {
    return loadPackage();
  } catch {
    return undefined;
  }
}
