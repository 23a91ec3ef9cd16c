/**
 * Loads the native tree-sitter grammars, which are optional peers, and parses with them.
 * @module
 */
import type * as AstGrep from '@ast-grep/napi';
import { getOrCreate, lazy } from '../model/collections.js';
import { messageOf } from '../model/errors.js';
import { loadOptional } from '../platform/load.js';
import { installCommand } from '../platform/package-manager.js';
import { findLoadFailure } from '../platform/shared-library.js';

type Registration = AstGrep.DynamicLangRegistrations[string];

/** Why a grammar cannot be used. */
export interface GrammarProblem {
  /** Follows the grammar's name in a sentence, as "is not installed" does. */
  state: string;
  /** A sentence that says what to do. */
  advice: string;
}

/** The package that every grammar needs beside it. */
export const parserPackage = '@ast-grep/napi';
const findParser = lazy(() => loadOptional<typeof AstGrep>(parserPackage));

const registeredTooLate: GrammarProblem = {
  state: 'cannot be used after another tool has registered its own grammars with ast-grep',
  advice: 'Run docspout in a process of its own.',
};

/**
 * Registers each grammar that works under the name of its language, and gives the problems of the others by that name.
 * ast-grep heeds only the first registration in a process, so this must be given every language there is.
 */
export function registerGrammars(
  languages: readonly { name: string; grammar?: string }[],
): ReadonlyMap<string, GrammarProblem> {
  const problems = new Map<string, GrammarProblem>();
  const registrations: AstGrep.DynamicLangRegistrations = {};
  for (const { name, grammar } of languages) {
    if (!grammar) continue;
    const found = loadGrammar(grammar);
    if ('advice' in found) problems.set(name, found);
    else registrations[name] = found;
  }

  const names = Object.keys(registrations);
  if (names.length > 0) loadParser().registerDynamicLanguage(registrations);
  for (const name of names) if (!isRegistered(name)) problems.set(name, registeredTooLate);
  return problems;
}

function loadGrammar(packageName: string): Registration | GrammarProblem {
  const command = installCommand(parserPackage, packageName);
  const broken = (reason: string): GrammarProblem => ({
    state: `cannot be loaded (${reason.split('\n', 1).join('')})`,
    advice: `Remove it, and run: ${command}`,
  });
  try {
    const registration = findParser() && loadOptional<Registration>(packageName);
    if (!registration) return { state: 'is not installed', advice: `Run: ${command}` };
    // Reading `libraryPath` throws where a package has no build for this machine. ast-grep aborts for a bad one.
    const failure = findLoadFailure(registration.libraryPath);
    return failure === undefined ? { ...registration } : broken(failure);
  } catch (error) {
    return broken(messageOf(error));
  }
}

function isRegistered(language: string): boolean {
  try {
    loadParser().kind(language, 'ERROR');
    return true;
  } catch {
    return false;
  }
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

/** Only for use after a grammar has been found to work, which proves that the parser is there. */
function loadParser(): typeof AstGrep {
  return findParser() as typeof AstGrep;
}
