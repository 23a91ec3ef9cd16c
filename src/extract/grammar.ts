/**
 * Loads the native tree-sitter grammars, which are optional peers.
 * @module
 */
import type * as AstGrep from '@ast-grep/napi';
import { load } from './load.js';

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

let registered: Set<string> | undefined;

/** Parses a text, or gives nothing when the grammar is not installed. Offsets in the tree are UTF-16 indices. */
export function parseTree(grammar: GrammarName, text: string): AstGrep.SgNode | undefined {
  registered ??= registerInstalled();
  return registered.has(grammar)
    ? load<typeof AstGrep>('@ast-grep/napi').parse(grammar, text).root()
    : undefined;
}

/** What a user runs to get a grammar. */
export function installCommand(grammar: GrammarName): string {
  return `npm install --save-dev @ast-grep/napi @ast-grep/lang-${grammar}`;
}

/** ast-grep heeds only the first registration in a process, so that one names every grammar there is. */
function registerInstalled(): Set<string> {
  const astGrep = loadIfInstalled<typeof AstGrep>('@ast-grep/napi');
  if (!astGrep) return new Set();
  const grammars: AstGrep.DynamicLangRegistrations = {};
  for (const name of grammarNames) {
    const grammar = loadIfInstalled<AstGrep.DynamicLangRegistrations[string]>(`@ast-grep/lang-${name}`);
    if (grammar) grammars[name] = grammar;
  }
  astGrep.registerDynamicLanguage(grammars);
  return new Set(Object.keys(grammars));
}

function loadIfInstalled<Package>(name: string): Package | undefined {
  try {
    return load<Package>(name);
  } catch {
    return undefined;
  }
}
