import { codeSpan } from '../../text/markdown.js';
import type { Dialect } from '../../comments/parse.js';
import {
  apart,
  codeBlock,
  finish,
  from,
  headed,
  labelled,
  mapText,
  splitAtTags,
  splitNames,
  withText,
  type Draft,
} from '../../comments/dialects/lines.js';
import { bracketLinks, ref } from '../../comments/dialects/links.js';

const buildDirective =
  /^(?:export\w*|import\w*|useDynLib|rdname|name|aliases|docType|include|method|order|md|noMd|usage|encoding)$/;
const synonyms = new Map([
  ['seealso', 'see'],
  ['family', 'category'],
  ['noRd', 'ignore'],
  ['field', 'property'],
  ['slot', 'property'],
]);

/** Reads roxygen2: Markdown or Rd, less the tags that only steer the build of a package. */
export const roxygenDialect: Dialect = (lines) => {
  const { description, tags } = splitAtTags(lines);
  const draft: Draft = { prose: [description], tags: [] };
  for (const { name, place, body } of tags) {
    const [first = place, ...below] = body;
    if (/^(?:title|description|details)$/.test(name)) draft.prose.push(apart(body));
    else if (name === 'section')
      draft.prose.push(apart([withText(first, `## ${first.text.replace(/:\s*$/, '')}`)]), below);
    else if (name.startsWith('examples'))
      draft.tags.push([withText(place, '@example'), ...codeBlock(name === 'examples' ? body : below, 'r')]);
    else if (name === 'keywords' && first.text.trim() === 'internal')
      draft.tags.push([withText(place, '@internal')]);
    else if (name === 'inheritParams') {
      const source = first.text.replace(/^[\w.:]+/, (topic) => `see ${ref(topic)}`);
      draft.prose.push(labelled(place, 'Other parameters', [withText(first, source), ...below]));
    } else if (name === 'param') {
      const [names = ''] = first.text.split(/\s/, 1);
      for (const param of splitNames(names))
        draft.tags.push(headed(place, `@param ${param}`, [from(first, names.length), ...below]));
    } else if (!buildDirective.test(name))
      draft.tags.push(headed(place, `@${synonyms.get(name) ?? name}`, body));
  }
  const linked = bracketLinks(
    finish(draft),
    (written) => /^(?:[\w.]+::)?[A-Za-z.][\w.]*(?:\(\))?$/.exec(written)?.[0],
  );
  return mapText(linked, rdMacros);
};

function rdMacros(text: string): string {
  return text
    .replace(
      /\\code\{\\link(?:\[[^[\]]*\])?\{([^{}]*)\}(?:\(\))?\}|\\link(?:\[[^[\]]*\])?\{([^{}]*)\}/g,
      (_, coded?: string, bare?: string) => ref(coded ?? bare ?? ''),
    )
    .replace(/\\href\{([^{}]*)\}\{([^{}]*)\}/g, '[$2]($1)')
    .replace(/\\(code|eqn|pkg|emph|strong|bold|url)\{([^{}]*)\}/g, (_, macro: string, content: string) => {
      if (macro === 'url') return content;
      if (macro === 'emph') return `*${content}*`;
      return macro === 'strong' || macro === 'bold' ? `**${content}**` : codeSpan(content);
    });
}
