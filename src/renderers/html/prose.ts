/**
 * Turns Markdown into HTML that is safe on any page. It runs in browsers too.
 * @module
 */
import type MarkdownIt from 'markdown-it';
import type { Env, MarkdownIt as Parser, Token } from 'markdown-it';
import { mapProse } from '../../text/blocks.js';
import { escapeHtml } from '../../text/html-escape.js';
import { escapeBlock } from '../../text/markdown-escape.js';
import { formulasAsText } from '../../text/maths.js';
import { isDataImage, isSafeUrl } from '../../text/url.js';
import { withoutGitHubSyntax } from './github-syntax.js';
import { renderPlain, splitParts } from './plain.js';
import { sanitize, type PlaceUrl, type UrlPlacers, type Xss } from './sanitize.js';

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
    if (isInline && paragraphs?.length === 1) return paragraphs[0] as string;
    if (paragraphs) return `<p>${paragraphs.join('</p>\n<p>')}</p>\n`;

    const parts = splitParts(markdown);
    if (parts.length > 1) return parts.map((part) => render(part, context, false)).join('');

    parser ??= createParser(libraries);
    const guarded =
      markdown.includes('$') && !context.isDocument ? mapProse(markdown, formulasAsText) : markdown;
    // As in Markdown pages, `Box<Fruit>` and a tag that is never closed are text.
    const text = markdown.includes('<') && !context.isDocument ? escapeBlock(guarded) : guarded;
    const env = { context };
    const tokens = parser.parse(text, env);
    const isOneParagraph = tokens.length === 3 && tokens[0]?.type === 'paragraph_open';
    const shown = isInline && isOneParagraph ? tokens.slice(1, 2) : tokens;
    return parser.renderer.render(shown, parser.options, env);
  }

  return {
    block: (markdown, context = {}) => render(withoutGitHubSyntax(markdown), context, false),
    inline: (markdown, context = {}) => render(withoutGitHubSyntax(markdown), context, true),
  };
}

const asWritten: PlaceUrl = (url) => url;
const contextOf = (env: Env | undefined): ProseContext => env?.context as ProseContext;

/** The page's own ways to place URLs, which get only those that are safe. */
function urlsOf(env: Env | undefined): UrlPlacers {
  const { link = asWritten, image = asWritten } = contextOf(env);
  return {
    href: (url) => (isSafeUrl(url) ? link(url) : undefined),
    src(url) {
      if (isDataImage(url)) return url;
      return isSafeUrl(url) ? image(url) : undefined;
    },
  };
}

/** One of markdown-it's rules, which gives the HTML for the token at an index. */
type RenderRule = NonNullable<Parser['renderer']['rules'][string]>;

function createParser({ markdownIt, xss, highlight }: ProseLibraries): Parser {
  const parser = markdownIt()({ html: true, linkify: true });
  parser.linkify.set({ fuzzyLink: false, fuzzyEmail: false });
  // The rules check URLs, so that a bad link leaves its label and not its source.
  parser.validateLink = () => true;

  const renderHtml: RenderRule = (tokens, index, _, env) =>
    sanitize((tokens[index] as Token).content, xss(), urlsOf(env));
  const renderCode: RenderRule = (tokens, index, _, env) => {
    const { content, info } = tokens[index] as Token;
    const code = content.replace(/\n$/, '');
    const named = /[\w+#-]+/.exec(info)?.[0];
    const language = named ?? contextOf(env).language;
    const highlighted = language && highlight?.(code, language);
    if (highlighted) return `<pre><code>${highlighted}</code></pre>\n`;
    // A script may know what to do with a language that has no colours, as with a diagram's.
    const attribute = named ? ` class="language-${named}"` : '';
    return `<pre><code${attribute}>${escapeHtml(code)}</code></pre>\n`;
  };
  Object.assign(parser.renderer.rules, {
    html_block: renderHtml,
    html_inline: renderHtml,
    fence: renderCode,
    code_block: renderCode,
    link_open: renderLinkStart,
    heading_open: renderHeadingStart,
    image: renderImage,
  });
  return parser;
}

/** A link that has no place loses both its tags, and so is only its label. */
const renderLinkStart: RenderRule = (tokens, index, options, env, renderer) => {
  const token = tokens[index] as Token;
  const url = urlsOf(env).href(String(token.attrGet('href')));
  if (url !== undefined) {
    token.attrSet('href', url);
    return renderer.renderToken(tokens, index, options);
  }
  let end = index;
  while ((tokens[end] as Token).type !== 'link_close') end++;
  (tokens[end] as Token).hidden = true;
  return '';
};

const renderImage: RenderRule = (tokens, index, options, env, renderer) => {
  const token = tokens[index] as Token;
  const alt = escapeHtml(renderer.renderInlineAsText(token.children ?? [], options, env));
  const url = urlsOf(env).src(String(token.attrGet('src')));
  return url === undefined ? alt : `<img src="${escapeHtml(url)}" alt="${alt}" loading="lazy">`;
};

const renderHeadingStart: RenderRule = (tokens, index, options, env, renderer) => {
  const token = tokens[index] as Token;
  const text = (tokens[index + 1]?.children ?? [])
    .filter(({ type }) => type === 'text' || type === 'code_inline')
    .map(({ content }) => content)
    .join('');
  const level = Number(token.tag.slice(1));
  const anchor = contextOf(env).anchor?.(text, level);
  if (anchor) token.attrSet('id', anchor);
  return renderer.renderToken(tokens, index, options);
};
