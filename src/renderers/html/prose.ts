/**
 * Turns Markdown into HTML that is safe on any page. It runs in browsers too.
 * @module
 */
import type MarkdownIt from 'markdown-it';
import type { Env, MarkdownIt as Parser, Token } from 'markdown-it';
import { escapeHtml } from '../../text/html-escape.js';
import { escapeBlock } from '../../text/markdown-escape.js';
import { isSafeUrl } from '../../text/url.js';
import { renderPlain, splitParts } from './plain.js';
import { sanitize, type PlaceUrl, type Xss } from './sanitize.js';

/** The packages that do the work. Each is asked for only when some text needs it. */
export interface ProseLibraries {
  markdownIt: () => typeof MarkdownIt;
  xss: () => Xss;
  /** The HTML of some code, or nothing for a language that it does not know. */
  highlight?: (code: string, language: string) => string | undefined;
}

/** What some text needs of the page that it is on. */
export interface ProseContext {
  /** Places a safe URL. A link without one is only its label. Default: as written. */
  link?: PlaceUrl;
  /** The same for an image, which without one is only its alternative text. */
  image?: PlaceUrl;
  /** Gives a heading its anchor. */
  anchor?: (text: string, level: number) => string;
  /** The language of code blocks that name none. */
  language?: string;
  /** Set for a whole document, such as a README, where every tag is meant as HTML. */
  isDocument?: boolean;
}

/** Renders Markdown. */
export interface Prose {
  block(markdown: string, context?: ProseContext): string;
  /** The same, but a lone paragraph has no `<p>`. */
  inline(markdown: string, context?: ProseContext): string;
}

/**
 * Makes a renderer.
 * @example
 * import MarkdownIt from 'markdown-it';
 * import xss from 'xss';
 * createProse({ markdownIt: () => MarkdownIt, xss: () => xss }).block('Some *text*.');
 */
export function createProse(libraries: ProseLibraries): Prose {
  let parser: Parser | undefined;

  function render(markdown: string, context: ProseContext, isInline: boolean): string {
    if (!markdown) return '';
    const paragraphs = renderPlain(markdown, context.link ?? asWritten);
    if (paragraphs)
      return isInline && paragraphs.length === 1
        ? (paragraphs[0] as string)
        : `<p>${paragraphs.join('</p>\n<p>')}</p>\n`;

    const parts = splitParts(markdown);
    if (parts.length > 1) return parts.map((part) => render(part, context, false)).join('');

    parser ??= createParser(libraries);
    // As in Markdown pages, `Box<Fruit>` and a tag that is never closed are text.
    const text = markdown.includes('<') && !context.isDocument ? escapeBlock(markdown) : markdown;
    const env = { context };
    const tokens = parser.parse(text, env);
    const isLone = isInline && tokens.length === 3 && tokens[0]?.type === 'paragraph_open';
    return parser.renderer.render(isLone ? tokens.slice(1, 2) : tokens, parser.options, env);
  }

  return {
    block: (markdown, context = {}) => render(markdown, context, false),
    inline: (markdown, context = {}) => render(markdown, context, true),
  };
}

const asWritten: PlaceUrl = (url) => url;
const contextOf = (env: Env | undefined): ProseContext => env?.context as ProseContext;

function urlsOf(env: Env | undefined): Record<'href' | 'src', PlaceUrl> {
  const { link = asWritten, image = asWritten } = contextOf(env);
  return {
    href: (url) => (isSafeUrl(url) ? link(url) : undefined),
    src: (url) => (/^data:image\//i.test(url) ? url : isSafeUrl(url) ? image(url) : undefined),
  };
}

function createParser({ markdownIt, xss, highlight }: ProseLibraries): Parser {
  const parser = markdownIt()({ html: true, linkify: true });
  parser.linkify.set({ fuzzyLink: false, fuzzyEmail: false });
  // URLs are checked below, so that a bad link leaves its label and not its source.
  parser.validateLink = () => true;
  const { renderer } = parser;
  const { rules } = renderer;
  const at = (tokens: Token[], index: number): Token => tokens[index] as Token;

  rules.html_block = rules.html_inline = (tokens, index, _, env) =>
    sanitize(at(tokens, index).content, xss(), urlsOf(env));

  rules.link_open = (tokens, index, options, env) => {
    const url = urlsOf(env).href(String(at(tokens, index).attrGet('href')));
    if (url !== undefined) {
      at(tokens, index).attrSet('href', url);
      return renderer.renderToken(tokens, index, options);
    }
    let end = index;
    while (at(tokens, end).type !== 'link_close') end++;
    at(tokens, end).hidden = true;
    return '';
  };

  rules.image = (tokens, index, options, env) => {
    const token = at(tokens, index);
    const alt = escapeHtml(renderer.renderInlineAsText(token.children ?? [], options, env));
    const url = urlsOf(env).src(String(token.attrGet('src')));
    return url === undefined ? alt : `<img src="${escapeHtml(url)}" alt="${alt}" loading="lazy">`;
  };

  rules.heading_open = (tokens, index, options, env) => {
    const token = at(tokens, index);
    const words = at(tokens, index + 1).children?.filter(({ type }) => /^(?:text|code_inline)$/.test(type));
    const anchor = contextOf(env).anchor?.(
      words?.map(({ content }) => content).join('') ?? '',
      Number(token.tag.slice(1)),
    );
    if (anchor) token.attrSet('id', anchor);
    return renderer.renderToken(tokens, index, options);
  };

  rules.fence = rules.code_block = (tokens, index, _, env) => {
    const { content, info } = at(tokens, index);
    const code = content.replace(/\n$/, '');
    const language = /[\w+#-]+/.exec(info)?.[0] ?? contextOf(env).language;
    return `<pre><code>${(language && highlight?.(code, language)) || escapeHtml(code)}</code></pre>\n`;
  };
  return parser;
}
