import ejs from 'ejs';
import MarkdownIt from 'markdown-it';
import xss from 'xss';
import { mergeTags } from '../../../src/extract/merge-tags.js';
import { createProse } from '../../../src/renderers/html/prose.js';
import { createHelpers } from '../../../src/renderers/html/template-helpers.js';
import { viewSection } from '../../../src/renderers/view/section.js';
import { isExternalUrl } from '../../../src/text/url.js';
import params from '../../../templates/html/params.ejs';
import section from '../../../templates/html/section.ejs';
import { tags } from './read.js';

const nothing = () => undefined;
const prose = createProse({ markdownIt: () => MarkdownIt, xss: () => xss });
// There are no files beside the comment, and what is typed here should make no requests.
const html = createHelpers(prose, { image: nothing });
const templates = { params: ejs.compile(params), section: ejs.compile(section) };
const include = (name, locals) => templates[name]({ html, include, ...locals });
// The comment is in no particular language.
const rules = {
  codeLanguage: '',
  modules: {},
  spellRest: ({ name, type }) => ({ name: `...${name}`, type }),
};

/** A comment as the HTML site shows it above a function. */
export function renderComment(comment, report) {
  const symbol = {
    name: '',
    kind: 'function',
    signature: '',
    exported: true,
    doc: comment,
    loc: comment.loc,
  };
  mergeTags(symbol, tags);
  const links = {
    link: (target) => (isExternalUrl(target) ? target : undefined),
    url: (written) => written,
    type: nothing,
    include: nothing,
    image: nothing,
    renderTag: (tag) =>
      tags.get(tag.tag)?.render?.(tag, {
        warn: (message) => report('malformed-tag', message, tag.loc?.start),
        imageUrl: nothing,
      }),
  };
  const view = viewSection(comment, [symbol], { links, scope: '', level: 2, rules, tags });
  return include('section', { section: { ...view, signatures: [] }, symbol });
}
