/**
 * Resolves the links in a comment's text and in a symbol's code.
 * @module
 */
import { isType } from '../../api/declarations.js';
import { substitute, type TypeArguments } from '../../api/type-arguments.js';
import { typeParamsOf } from '../../api/type-expression.js';
import { inlineRuleOf } from '../../comments/inline-tags.js';
import { displayTarget, expandInlineTags, splitLink, type InlineTag } from '../../comments/inline.js';
import type { TagTable } from '../../comments/tag-table.js';
import type { LanguageRules } from '../../extract/language.js';
import { arityAt, nameWithArity } from '../../model/arity.js';
import type { DocComment, DocSymbol } from '../../model/docs.js';
import type { LinkedCode } from '../../model/view.js';
import { flattenCode } from '../../text/flatten-code.js';
import { flattenHeadings } from '../../text/headings.js';
import { escapeText, escapeUrl } from '../../text/markdown-escape.js';
import { mayHaveUrls } from '../../text/markdown-urls.js';
import { codeSpan, fenced } from '../../text/markdown.js';
import { pattern } from '../../text/pattern.js';
import type { Links } from './links.js';
import { markPlaced, placeUnmarked } from './placed-urls.js';

/** The place from which the names in some text are looked up. */
export interface Viewpoint {
  links: Pick<Links, 'link' | 'include' | 'url'>;
  /** The symbol's name with those of its owners. It is empty for the file. */
  scope: string;
  /** The comment that a warning points at. Without it there are no warnings. */
  comment?: DocComment;
  /** What the comment documents. The name of one of their parameters is no link. */
  symbols?: readonly DocSymbol[];
  /** Set for the text of a file that `{@include}` names. */
  isIncluded?: boolean;
}

/** A viewpoint on a page. */
export interface Place extends Viewpoint {
  links: Links;
  /** The symbol's own name, which is no link in its own code. */
  self?: string;
  /** The type parameters in force, which hide types of the same name. */
  shadowed?: ReadonlySet<string>;
  /** In an inherited member: what its type's parameters stand for, and the place of the heir that says so. */
  inherited?: { typeArguments: TypeArguments; heir: Place };
  /** The level of the heading above it. */
  level: number;
  /** Those of the language that the text is in. */
  rules: LanguageRules;
  tags: TagTable;
}

/** Turns the inline tags of some text into Markdown, and places its URLs. An unknown tag stays as written. */
export function expandText(text: string, viewpoint: Viewpoint): string {
  if (!mayHaveUrls(text)) return expandTags(text, (tag) => expandTag(tag, viewpoint));
  // Tags go first, since the code in one may look like a link.
  const expanded = expandTags(text, (tag) => {
    const markdown = expandTag(tag, viewpoint);
    return markdown && markPlaced(markdown);
  });
  return placeUnmarked(expanded, (url, kind) => viewpoint.links.url(url, kind, viewpoint.comment));
}

function expandTags(text: string, expand: (tag: InlineTag) => string | undefined): string {
  return text.includes('{@') ? expandInlineTags(text, expand).replace(/^\n+/, '').trimEnd() : text;
}

/** Expands text whose headings the page has planned no anchors for, such as that of a tag. They become bold lines. */
export function expandNested(text: string, viewpoint: Viewpoint): string {
  return flattenHeadings(expandText(text, viewpoint));
}

function expandTag(inline: InlineTag, viewpoint: Viewpoint): string | undefined {
  const { tag, text } = inline;
  switch (inlineRuleOf(tag)?.shows) {
    case 'link':
      return expandLink(inline, viewpoint);
    case 'code':
      return codeSpan(text);
    case 'text':
      return escapeText(text);
    case 'include':
      return expandInclude(text, viewpoint);
    case 'document':
      return expandIncludedDocument(text, viewpoint);
    case 'nothing':
      return '';
    default:
      return undefined;
  }
}

function expandInclude(text: string, viewpoint: Viewpoint): string {
  const included = viewpoint.links.include(text, viewpoint.comment);
  return included ? `\n\n${fenced(included.code, included.language)}\n\n` : codeSpan(text);
}

/** The paths in an included file start at its own folder. It may include code, but no further Markdown. */
function expandIncludedDocument(target: string, viewpoint: Viewpoint): string {
  const { links, comment, isIncluded } = viewpoint;
  const included = isIncluded ? undefined : links.include(target, comment);
  if (!included) return codeSpan(target);
  const { fromSource = (path) => path } = included;
  const ownLinks: Viewpoint['links'] = {
    link: (...args) => links.link(...args),
    include: (path, origin) => links.include(fromSource(path), origin),
    url: (url, kind, origin) => links.url(fromSource(url), kind, origin),
  };
  const markdown = included.asMarkdown?.() ?? included.code;
  return `\n\n${expandText(markdown, { ...viewpoint, links: ownLinks, isIncluded: true })}\n\n`;
}

function expandLink(
  { tag, text, label: labelBefore }: InlineTag,
  { links, scope, comment, symbols = [] }: Viewpoint,
): string {
  const { target, label = labelBefore } = splitLink(text);
  const isSilent = !inlineRuleOf(tag)?.warns;
  const url = symbols.some((symbol) => hasParameter(symbol, target))
    ? undefined
    : links.link(target, scope, isSilent ? undefined : comment);
  if (url === undefined) return isSilent && label ? label : codeSpan(label?.replaceAll('`', '') ?? target);

  let shown: string;
  if (tag === 'linkcode') shown = codeSpan(label ?? displayTarget(target));
  else if (label) shown = escapeBrackets(label);
  else if (tag === 'linkplain' || url === target) shown = escapeText(target);
  else shown = codeSpan(displayTarget(target));
  return `[${shown}](${escapeUrl(url)})`;
}

/** The parameters of a class are left out, since those declare its properties. */
function hasParameter(symbol: DocSymbol, name: string): boolean {
  if (typeParamsOf(symbol).includes(name)) return true;
  if (isType(symbol)) return false;
  const params = symbol.params?.flatMap((param) => [param, ...(param.children ?? [])]);
  return params?.some((param) => param.name === name) === true;
}

function escapeBrackets(label: string): string {
  return label.includes('`') ? label : label.replace(/(?<!\\)[[\]]/g, '\\$&');
}

const bareName = /[\p{L}_$#][^\s{}[\]`]*?/u;
const fullStopOrRemark = /\.?$|\s+[-–—:]\s.*/;
const seeName = pattern('su')`^(${bareName})(${fullStopOrRemark})`;

/** The text of a tag such as `@see`, which may be a bare name. */
export function expandSee(text: string, viewpoint: Viewpoint): string {
  const [, target, rest = ''] = seeName.exec(text) ?? [];
  const url = target && !target.includes('://') ? viewpoint.links.link(target, viewpoint.scope) : undefined;
  if (!target || !url) return expandText(text, viewpoint);
  return `[${codeSpan(displayTarget(target))}](${escapeUrl(url)})${expandText(rest, viewpoint)}`;
}

const stringLiteral = /"[^"\n]{0,200}"|'[^'\n]{0,200}'/;
const identifier = /[\p{L}_$][\p{L}\p{N}_$]*/u;
const dottedName = pattern('u')`(?<![\p{L}\p{N}_$.])\\?${identifier}(?:(?:\.|::|\\)${identifier}){0,9}`;
/** A name before a colon is that of a key or a parameter. */
const colon = /\??:(?!:)/;
const codeToken = pattern('gu')`${stringLiteral}|(${dottedName})(${colon})?`;

/** A type as a table or a sentence shows it: on one line, with its links. */
export function linkType(type: string, place: Place): LinkedCode {
  return linkCode(flattenCode(type), place);
}

/** Splits code at the names of documented types. */
export function linkCode(written: string, place: Place): LinkedCode {
  const { self, shadowed, inherited, rules } = place;
  const code = substitute(written, inherited?.typeArguments);
  const pieces: LinkedCode = [];
  let from = 0;
  codeToken.lastIndex = 0;
  for (let match = codeToken.exec(code); match; match = codeToken.exec(code)) {
    const [, name, isKey] = match;
    if (!name || isKey || name === self || shadowed?.has(name)) continue;
    // A name that came with a type argument has the meaning that it has for the heir.
    const { links, scope } = inherited && !written.includes(name) ? inherited.heir : place;
    const arity = rules.modules.overloadsByArity ? arityAt(code, codeToken.lastIndex) : 0;
    const url = nameWithArity(name, arity) === self ? undefined : links.type(name, scope, arity);
    if (!url) continue;
    if (match.index > from) pieces.push({ text: code.slice(from, match.index) });
    pieces.push({ text: name, url });
    from = match.index + name.length;
  }
  if (from < code.length) pieces.push({ text: code.slice(from) });
  return pieces;
}
