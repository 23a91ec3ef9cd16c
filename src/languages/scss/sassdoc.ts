import type { Dialect } from '../../comments/parse.js';
import { from, mapTags } from '../../comments/dialects/lines.js';

/** Reads SassDoc, which gives a default as `$name [value]` and a language after `@example`. */
export const sassDialect: Dialect = (written) => {
  // The comment about a file stands between two `////`, and its lines keep their slashes.
  const lines = written.map((line) => from(line, /^\/\/\/ ?/.exec(line.text)?.[0].length ?? 0));
  return mapTags(lines, (name, rest) => {
    if (/^(?:param|parameter|arg|argument)$/.test(name))
      return `@param ${rest.replace(/(\$[\w-]+) \[([^[\]]*)\]/, '[$1=$2]').replace(/(\$[\w-]+)\.\.\./, '$1')}`;
    if (name === 'example') {
      const caption = rest.replace(/^\w*\s*(?:- )?/, '');
      return caption ? `@example <caption>${caption}</caption>` : '@example';
    }
    if (name === 'type' && !rest.startsWith('{')) return `@type {${rest}}`;
    return name === 'link' ? `@see ${rest}` : undefined;
  });
};
