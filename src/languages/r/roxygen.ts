import { splitAtTags, type WrittenTag } from '../../comments/dialects/block-tags.js';
import { joinDraft, splitNames, withHead, withLabel, type Draft } from '../../comments/dialects/draft.js';
import { codeBlock, sliceLine, withBlankLines, withText } from '../../comments/dialects/lines.js';
import { refTag, rewriteBracketLinks } from '../../comments/dialects/links.js';
import { mapOutsideCode } from '../../comments/dialects/prose-runs.js';
import type { Dialect } from '../../comments/parse.js';
import { printHeading } from '../../text/headings.js';
import { codeSpan } from '../../text/markdown.js';
import { pattern } from '../../text/pattern.js';

const namespaceDirective = /export\w*|import\w*|useDynLib|method/;
const fileDirective = /rdname|name|aliases|docType|include|order|md|noMd|usage|encoding/;
const buildDirective = pattern()`^(?:${namespaceDirective}|${fileDirective})$`;

const synonyms = new Map([
  ['seealso', 'see'],
  ['family', 'category'],
  ['noRd', 'ignore'],
  ['field', 'property'],
  ['slot', 'property'],
]);

/** Reads roxygen2: Markdown or Rd, without the tags that only steer the build of a package. */
export const roxygenDialect: Dialect = (lines) => {
  const { description, tags } = splitAtTags(lines);
  const draft: Draft = { prose: [description], tags: [] };
  for (const tag of tags) if (!buildDirective.test(tag.name)) addTag(draft, tag);
  return mapOutsideCode(rewriteBracketLinks(joinDraft(draft), resolveTopic), rewriteRdMacros);
};

function addTag({ prose, tags }: Draft, { name, origin, body }: WrittenTag): void {
  const [first = origin, ...below] = body;
  if (name === 'title' || name === 'description' || name === 'details') {
    prose.push(withBlankLines(body));
  } else if (name === 'section') {
    const heading = printHeading(2, first.text.replace(/:\s*$/, ''));
    prose.push(withBlankLines([withText(first, heading)]), below);
  } else if (name.startsWith('examples')) {
    // The first line of `@examplesIf` is its condition.
    tags.push([withText(origin, '@example'), ...codeBlock(name === 'examples' ? body : below, 'r')]);
  } else if (name === 'keywords' && first.text.trim() === 'internal') {
    tags.push([withText(origin, '@internal')]);
  } else if (name === 'inheritParams') {
    const source = first.text.replace(/^[\w.:]+/, (topic) => `see ${refTag(topic)}`);
    prose.push(withLabel(origin, 'Other parameters', [withText(first, source), ...below]));
  } else if (name === 'param') {
    const [names = ''] = first.text.split(/\s/, 1);
    const text = [sliceLine(first, names.length), ...below];
    for (const param of splitNames(names)) tags.push(withHead(origin, `@param ${param}`, text));
  } else tags.push(withHead(origin, `@${synonyms.get(name) ?? name}`, body));
}

/** Resolves `[topic]`, `[fun()]` and `[pkg::fun()]`. */
function resolveTopic(written: string): string | undefined {
  return /^(?:[\w.]+::)?[A-Za-z.][\w.]*(?:\(\))?$/.test(written) ? written : undefined;
}

/** An argument of an Rd macro, whose text is captured. */
const argument = /\{([^{}]*)\}/;
const linkMacro = pattern()`\\link(?:\[[^[\]]*\])?${argument}`;
const anyLinkMacro = pattern('g')`\\code\{${linkMacro}(?:\(\))?\}|${linkMacro}`;
const hrefMacro = pattern('g')`\\href${argument}${argument}`;
const styleMacro = pattern('g')`\\(code|eqn|pkg|emph|strong|bold|url)${argument}`;

function rewriteRdMacros(text: string): string {
  return text
    .replace(anyLinkMacro, (_, inCode?: string, bare?: string) => refTag(inCode ?? bare ?? ''))
    .replace(hrefMacro, '[$2]($1)')
    .replace(styleMacro, (_, macro: string, content: string) => {
      if (macro === 'url') return content;
      if (macro === 'emph') return `*${content}*`;
      return macro === 'strong' || macro === 'bold' ? `**${content}**` : codeSpan(content);
    });
}
