import { mapTags, throwsTag } from '../../comments/dialects/block-tags.js';
import { fenceDelimitedCode, type CodeDelimiters } from '../../comments/dialects/delimited.js';
import { refTag } from '../../comments/dialects/links.js';
import { mapProseText } from '../../comments/dialects/prose-runs.js';
import type { Dialect } from '../../comments/parse.js';
import { wordSet } from '../../model/collections.js';
import { printHeading } from '../../text/headings.js';
import { codeSpan } from '../../text/markdown.js';
import { pattern } from '../../text/pattern.js';

const sourceBlock: CodeDelimiters = { open: /\{(?:@\w+)?\[/, close: /\]\}/, language: 'ocaml' };
const verbatimBlock: CodeDelimiters = { open: /\{v(?=\s|$)/, close: /(?<!\S)v\}/, language: '' };

/** Code in brackets may hold brackets itself, two levels deep. */
const innerBrackets = /\[(?:[^[\]]|\[[^[\]]*\])*\]/;
const inlineCode = pattern('g')`(?<!\\)\[((?:[^[\]]|${innerBrackets}){1,500})\]`;

/** These tags steer the layout of odoc's own site. */
const siteTags = wordSet('inline open closed canonical');

/** Reads the markup of odoc and ocamldoc: `[code]`, `{[ blocks ]}`, `{!names}`, `{b bold}` and `{1 headings}`. */
export const odocDialect: Dialect = (written) => {
  const lines = fenceDelimitedCode(fenceDelimitedCode(written, sourceBlock), verbatimBlock);
  return mapProseText(mapTags(lines, rewriteTag), rewriteMarkup);
};

function rewriteTag(name: string, rest: string): string | undefined {
  if (siteTags.has(name)) return '';
  return name === 'raise' || name === 'raises' ? throwsTag(rest) : undefined;
}

/** `{{!name} label}` or `{{:url} label}`. */
const labelledLink = /\{\{([!:])([^{}]+)\}([^{}]*)\}/g;
const reference = /\{!([^{}]+)\}/g;
/** `{b text}`, or a heading such as `{1:anchor text}`. */
const styledText = /\{([bie]|[0-5])(?::[\w-]+)?\s([^{}]*)\}/g;

function rewriteMarkup(prose: string): string {
  return prose
    .replace(inlineCode, (_, code: string) => codeSpan(code))
    .replace(labelledLink, (_, sign: string, target: string, label: string) =>
      sign === ':' ? `[${label.trim()}](${target.trim()})` : refTag(nameOf(target), label),
    )
    .replace(reference, (_, target: string) => refTag(nameOf(target)))
    .replace(styledText, (_, style: string, content: string) => {
      if (/\d/.test(style)) return printHeading(Number(style) + 1, content);
      return style === 'b' ? `**${content.trim()}**` : `*${content.trim()}*`;
    });
}

/** The name in a reference, which may also say what sort of thing it names: `val:map`, `module-List`. */
function nameOf(target: string): string {
  return target.replace(/\b(?:module|val|type|exception|section)[:-]/g, '');
}
