import type { Dialect } from '../parse.js';
import { mapTags } from './lines.js';

/** Reads SassDoc, which gives a default as `$name [value]` and a language after `@example`. */
export const sassDialect: Dialect = (lines) =>
  mapTags(lines, (name, rest) => {
    if (/^(?:param|parameter|arg|argument)$/.test(name))
      return `@param ${rest.replace(/(\$[\w-]+) \[([^[\]]*)\]/, '[$1=$2]').replace(/(\$[\w-]+)\.\.\./, '$1')}`;
    if (name === 'example')
      return `@example${rest.replace(/^\w*\s*(?:- )?(.*)/, (_, caption: string) => caption && ` <caption>${caption}</caption>`)}`;
    if (name === 'type' && !rest.startsWith('{')) return `@type {${rest}}`;
    return name === 'link' ? `@see ${rest}` : name === 'prop' ? `@property ${rest}` : undefined;
  });
