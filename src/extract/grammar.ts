/**
 * Loads the native tree-sitter grammars, which are optional peers, and parses with them.
 * @module
 */
import type * as AstGrep from '@ast-grep/napi';
import { getOrCreate } from '../model/collections.js';
import { load } from '../platform/load.js';

type Registration = AstGrep.DynamicLangRegistrations[string];

const parserPackage = '@ast-grep/napi';

/**
 * Registers each grammar that is installed under the name of its language, and gives those names.
 * ast-grep heeds only the first registration in a process, so this must be given every language there is.
 */
export function registerGrammars(
  languages: readonly { name: string; grammar?: string }[],
): ReadonlySet<string> {
  const astGrep = tryToLoad(loadParser);
  if (!astGrep) return new Set();
  const registrations: AstGrep.DynamicLangRegistrations = {};
  for (const { name, grammar } of languages) {
    if (!grammar) continue;
    // The copy reads `libraryPath`, which throws where a package has no build for this machine.
    const registration = tryToLoad(() => ({ ...load<Registration>(grammar) }));
    if (registration) registrations[name] = registration;
  }
  astGrep.registerDynamicLanguage(registrations);
  return new Set(Object.keys(registrations));
}

/** Parses a text with the registered grammar of a language. Offsets in the tree are UTF-16 indices. */
export function parseTree(language: string, text: string): AstGrep.SgNode {
  return loadParser().parse(language, text).root();
}

const kindIds = new Map<string, number>();

/** The first node of a kind in a tree. A search by the kind's number is one cheap native call; one by a rule is not. */
export function findKind(language: string, root: AstGrep.SgNode, kind: string): AstGrep.SgNode | null {
  return root.find(getOrCreate(kindIds, `${language} ${kind}`, () => loadParser().kind(language, kind)));
}

/** What a user runs to get the package of a grammar. */
export function installCommand(grammarPackage: string): string {
  return `npm install --save-dev ${parserPackage} ${grammarPackage}`;
}

function loadParser(): typeof AstGrep {
  return load<typeof AstGrep>(parserPackage);
}

function tryToLoad<Package>(loadPackage: () => Package): Package | undefined {
  try {
    return loadPackage();
  } catch {
    return undefined;
  }
}
