/**
 * Fills in the URLs that the `externalLinks` option gives for names and packages.
 * @module
 */
import type { ExternalName } from '../extract/module-rules.js';
import type { UrlPlaceholder } from '../options/options.js';
import { splitQualifiedName } from './external-api.js';

/** One key of the option, with its URL. */
export interface UrlTemplate {
  /** The key, with dots between its parts. */
  prefix: string;
  url: string;
}

/** Reads some keys and their URLs. The longest key comes first, since it is the most exact. */
export function readUrlTemplates(rows: readonly [key: string, url: string][]): UrlTemplate[] {
  const templates = rows.map(([key, url]) => ({ prefix: splitQualifiedName(key).join('.'), url }));
  return templates.sort((a, b) => b.prefix.length - a.prefix.length);
}

/** The URL from the key that fits a name best. A key for the name itself goes before one for its package. */
export function findTemplateUrl(
  templates: readonly UrlTemplate[],
  external: ExternalName,
): string | undefined {
  const { module, isGuess } = external;
  // The default export of a module, as in `React.FC`, stands for that module.
  const names = external.names[0] === 'default' ? external.names.slice(1) : external.names;
  const moduleName = splitQualifiedName(module ?? '').join('.');
  const find = (name: string): UrlTemplate | undefined =>
    templates.find(({ prefix }) => startsWith(name, prefix));

  if (module === undefined) {
    const template = find(names.join('.'));
    return template && fill(template.url, splitOffModule(names, template.prefix.split('.').length));
  }
  const qualified = find([moduleName, ...names].join('.'));
  // A wildcard import does not say that its module has this name, so there the key must say so.
  if (isGuess)
    return qualified && qualified.prefix.length > moduleName.length
      ? fill(qualified.url, external)
      : undefined;
  const bare = find(names.join('.'));
  const namesOnlyPackage = qualified !== undefined && qualified.prefix.length <= moduleName.length;
  const template = namesOnlyPackage ? (bare ?? qualified) : (qualified ?? bare);
  return template && fill(template.url, { module, names });
}

/** `react` starts `react.FC` and `react/jsx-runtime`, but not `react-dom`. */
function startsWith(name: string, prefix: string): boolean {
  return name === prefix || name.startsWith(`${prefix}.`) || name.startsWith(`${prefix}/`);
}

/**
 * Finds where the module ends in a name that was written in full, and not imported. That is before the first
 * capitalized name after the key, so `com.example.util.Lists.of` is `Lists.of` in `com.example.util`.
 */
function splitOffModule(names: readonly string[], keyLength: number): ExternalName {
  const isCapitalized = (name = ''): boolean => /^\p{Lu}/u.test(name);
  let start = names.findIndex((name, at) => at >= keyLength && isCapitalized(name));
  if (start === -1) start = isCapitalized(names[keyLength - 1]) ? keyLength - 1 : keyLength;
  return { module: names.slice(0, start).join('.'), names: names.slice(start) };
}

/** Gives no URL where that needs a name, and the link is to a whole module. */
function fill(url: string, { module = '', names }: ExternalName): string | undefined {
  const [name = '', ...members] = names;
  if (name === '' && url.includes('{name}')) return undefined;
  const parts = splitQualifiedName(module);
  const values: Record<UrlPlaceholder, string> = {
    name,
    member: members.join('.'),
    module,
    path: module.includes('/') ? module : parts.join('/'),
    qualified: [...parts, ...names].join('.'),
  };
  const filled = url.replace(/\{(\w+)\}/g, (_, placeholder: UrlPlaceholder) =>
    encodeSteps(values[placeholder]),
  );
  return filled.replace(/#$/, '');
}

/** Encodes a text for a URL, and keeps the slashes and the `@` of a name such as `@scope/shop`. */
export function encodeSteps(text: string): string {
  const steps = text.replace(/\p{Cs}/gu, '').split('/');
  return steps.filter(Boolean).map(encodeURIComponent).join('/').replaceAll('%40', '@');
}
