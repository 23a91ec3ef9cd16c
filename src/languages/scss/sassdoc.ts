import { mapTags } from '../../comments/dialects/block-tags.js';
import { sliceLine } from '../../comments/dialects/lines.js';
import type { Dialect } from '../../comments/parse.js';
import { wordSet } from '../../model/collections.js';

const paramSpellings = wordSet('param parameter arg argument');
const nameWithDefault = /(\$[\w-]+) \[([^[\]]*)\]/;
const variadicName = /(\$[\w-]+)\.\.\./;
const exampleLanguage = /^\w*\s*(?:- )?/;

/** Reads SassDoc, which gives a default as `$name [value]` and a language after `@example`. */
export const sassDialect: Dialect = (written) => {
  // The comment about a file stands between two `////`, and its lines keep their slashes.
  const lines = written.map((line) => sliceLine(line, /^\/\/\/ ?/.exec(line.text)?.[0].length ?? 0));
  return mapTags(lines, rewriteTag);
};

function rewriteTag(name: string, rest: string): string | undefined {
  if (paramSpellings.has(name))
    return `@param ${rest.replace(nameWithDefault, '[$1=$2]').replace(variadicName, '$1')}`;
  if (name === 'example') {
    const caption = rest.replace(exampleLanguage, '');
    return caption ? `@example <caption>${caption}</caption>` : '@example';
  }
  if (name === 'type' && !rest.startsWith('{')) return `@type {${rest}}`;
  return name === 'link' ? `@see ${rest}` : undefined;
}
