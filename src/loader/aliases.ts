import type { Alias } from '../bundler/aliases.js';
import { escapeRegExp } from '../text/pattern.js';

/** Where an alias leads. `false` stands for an empty module. */
type Target = string | false | (string | false)[];

/** The two forms of webpack's `resolve.alias`. */
type AliasOption = Record<string, Target> | { name: string; alias: Target; onlyModule?: boolean }[];

/** The aliases in a compiler's config. Some bundlers that run loaders show them no compiler. */
export function aliasesOf(
  compiler: { options?: { resolve?: { alias?: AliasOption } } } | undefined,
): Alias[] {
  const option = compiler?.options?.resolve?.alias ?? {};
  const entries = Array.isArray(option)
    ? option.map(({ name, alias, onlyModule }) => [onlyModule ? `${name}$` : name, alias] as const)
    : Object.entries(option);
  return entries.flatMap(([name, target]) =>
    [target].flat().flatMap((path) => (path ? toAlias(name, path) : [])),
  );
}

/** A name that ends in `$` matches only a whole specifier. What a `*` matches takes the place of the path's `*`. */
function toAlias(name: string, path: string): Alias {
  if (!name.endsWith('$') && !name.includes('*')) return { find: name, replacement: path };
  const parts = name.replace(/\$$/, '').split('*').map(escapeRegExp);
  return { find: new RegExp(`^${parts.join('(.*)')}$`), replacement: path.replace('*', '$$1') };
}
