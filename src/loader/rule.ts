/**
 * What all the imports of one rule in the bundler's config share.
 * @module
 */
import { DocsModules } from '../bundler/docs-modules.js';
import { resolveSettings, type Settings } from '../engine/index.js';
import { getOrCreate } from '../model/collections.js';
import { fingerprint } from '../platform/digest.js';
import { aliasesOf } from './aliases.js';
import type { LoaderContext } from './context.js';

/** The validated options of one rule. */
export interface Rule {
  rootContext: string;
  settings: Settings;
  /** A hash of the options. Those that hold a function have none, since no cache can tell when they change. */
  hash: string | undefined;
}

const rulesByOptions = new WeakMap<object, Rule>();

/** Validates each rule's options once, and not for every import. */
export function ruleOf(context: LoaderContext): Rule {
  const { rootContext } = context;
  const options = context.getOptions();
  const known = rulesByOptions.get(options);
  // Two compilers with different roots may share one object of options.
  if (known?.rootContext === rootContext) return known;

  const created = {
    rootContext,
    settings: resolveSettings(options, rootContext),
    hash: fingerprint(options),
  };
  rulesByOptions.set(options, created);
  return created;
}

const modulesByCompiler = new WeakMap<object, Map<string | Rule, DocsModules>>();

/** The modules of a rule, which live as long as the compiler. */
export function modulesOf({ _compiler: compiler }: LoaderContext, rule: Rule): DocsModules {
  const byRule = getOrCreate(
    modulesByCompiler,
    compiler ?? rule,
    () => new Map<string | Rule, DocsModules>(),
  );
  // A rule without options gives each import a new empty object, so equal options count as one rule.
  return getOrCreate(byRule, rule.hash ?? rule, () => new DocsModules(rule.settings, aliasesOf(compiler)));
}
