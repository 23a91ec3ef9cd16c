/**
 * The variables that templates see. Shipped templates and those of users see the same ones.
 * @module
 */
import { wordSet } from '../../model/collections.js';
import type { FileDocs } from '../../model/docs.js';
import type { Settings } from '../../options/settings.js';

/** Some variables, by name. */
export type Variables = Record<string, unknown>;

/**
 * Every variable that a shipped template reads. Each is defined in every template, and is `undefined` where nothing
 * gives it a value. So a template can test `heading` on the home page, which has none.
 */
export const standardVariables: readonly string[] = [
  ...wordSet('title md html titled heading level'),
  // These are the parts of a page.
  ...wordSet('page file pages sections groups symbols symbol lead section label params component'),
  // These belong to the site's frame, its home page and the guides.
  ...wordSet('root home logo styles scripts description crumbs contents content'),
  ...wordSet('readme further guide guideLinks entries'),
  // These belong to catalogs and reports.
  ...wordSet('catalog style entry item fields comments groupBy bugfixes'),
];

/** The variables that one call gave a template, and those that its callers were given. */
export interface Scope {
  variables: Variables;
  outer?: Scope;
}

/**
 * The variables of every template.
 * @param readFiles Gives `files`. It is called only when a template reads that, and so comes to depend on every source.
 */
export function createGlobals(
  { title, data = {}, helpers = {} }: Settings,
  builtInHelpers: Variables,
  readFiles: () => FileDocs[],
): Variables {
  const globals = Object.create(null) as Variables;
  for (const name of standardVariables) globals[name] = undefined;
  Object.assign(globals, { title, ...builtInHelpers, data, helpers }, data, helpers);
  if ('files' in globals) return globals;
  return Object.defineProperty(globals, 'files', {
    get: readFiles,
    // A template's own variable of this name is set on an object that inherits from this one, and must still work.
    set(this: Variables, value: unknown) {
      Object.defineProperty(this, 'files', { value, writable: true });
    },
  });
}

/** Why the built-in templates fail, if an option has put something else in the place of their helpers. */
export function explainHiddenHelpers(settings: Settings): string | undefined {
  const option = (['helpers', 'data'] as const).find((name) => Object.hasOwn(settings[name] ?? {}, 'md'));
  return (
    option &&
    `The option "${option}.md" hides the helpers "md", which the built-in templates need. Give it another name.`
  );
}

/** All the variables in a scope, as one object. An inner one hides an outer one of its name. */
export function allVariables({ variables, outer }: Scope, globals: Variables): Variables {
  const inherited = outer ? allVariables(outer, globals) : (Object.create(globals) as Variables);
  return Object.assign(inherited, variables);
}

/** Only some of what {@link allVariables} would give. */
export function pickVariables(names: readonly string[], innermost: Scope, globals: Variables): Variables {
  const picked: Variables = {};
  for (const name of names) {
    let scope: Scope | undefined = innermost;
    while (scope && !(name in scope.variables)) scope = scope.outer;
    picked[name] = (scope?.variables ?? globals)[name];
  }
  return picked;
}
