/**
 * The text of the config file that `docspout init` writes.
 * @module
 */
import type { GuideFolder } from './folders.js';

/** What differs from one project's config to another's. */
export interface Choices {
  out: string;
  title: string;
  /** Whether a manifest or the README gives that title, so that the config need not. */
  isTitleKnown: boolean;
  sourceLink?: string;
  guides?: GuideFolder;
  /** Whether the project has docspout among its packages, so that an editor finds the types of the options. */
  hasTypes: boolean;
}

const sampleSourceLink = 'https://github.com/OWNER/NAME/blob/HEAD/{path}#L{line}';

/** The text of an ES module. It imports nothing, so it loads wherever docspout is installed. */
export function printConfig({ out, title, isTitleKnown, sourceLink, guides, hasTypes }: Choices): string {
  const paragraphs = [
    [
      "// A page for each public module, type and function. The project's manifests say what is public.",
      "pages: 'api',",
    ],
    [
      "// 'html' is a site with search. 'md' and 'json' can take its place, or join it in a list.",
      "format: 'html',",
      `out: ${quote(out)},`,
    ],
    [
      '// Markdown files that become pages of the site.',
      option('guides', guides?.folder ?? 'docs', { isSet: guides?.hasGenerator === false }),
    ],
    [
      '// Links each symbol to its code.',
      option('sourceLink', sourceLink ?? sampleSourceLink, { isSet: sourceLink !== undefined }),
    ],
    ['// The name of the site.', option('title', title, { isSet: !isTitleKnown })],
    ['// Sources to leave out, written as in .gitignore.', "// exclude: ['generated/'],"],
  ];
  const body = paragraphs.map((lines) => lines.map((line) => `  ${line}\n`).join('')).join('\n');
  const type = hasTypes ? "/** @type {import('docspout').Options} */\n" : '';
  return `${type}export default {\n${body}};\n`;
}

/** The line of an option. One that is not set is offered in a comment. */
function option(name: string, value: string, { isSet }: { isSet: boolean }): string {
  return `${isSet ? '' : '// '}${name}: ${quote(value)},`;
}

/** A string literal that stays on one line, and so inside a line comment, whatever the text. */
function quote(text: string): string {
  const escaped = text.replace(/['\\]/g, '\\$&').replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, ' ');
  return `'${escaped}'`;
}
