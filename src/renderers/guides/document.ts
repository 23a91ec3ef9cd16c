/**
 * Reads a hand-written Markdown file into its title, its sections and its anchors.
 * @module
 */
import Slugger from 'github-slugger';
import { expandInlineTags, splitLink } from '../../comments/inline.js';
import { firstSentence } from '../../comments/summary.js';
import { isRecord } from '../../options/shapes.js';
import { digest } from '../../platform/digest.js';
import { decodeEntities } from '../../platform/entities.js';
import { mapProse } from '../../text/blocks.js';
import { printHeading, rewriteHeadings, splitAtHeadings, withMarkdownHeadings } from '../../text/headings.js';
import { escapeText } from '../../text/markdown-escape.js';
import { mapOutsideSpans, maskSpans } from '../../text/markdown.js';
import { dropLinks, plainText } from '../../text/plain-text.js';
import { markAnchors, withoutMarks } from './anchors.js';
import { splitFrontMatter, type FrontMatterSplit } from './front-matter.js';
import { withoutMdxCode } from './mdx.js';

/** A guide or a README. */
export interface Document extends FrontMatterSplit {
  /** A hash of its text. */
  key: string;
  /** The body as a page shows it: without HTML comments, and with marks for the anchors that were set by hand. */
  markdown: string;
  /** Plain text, from the front matter or else from the first heading. */
  title?: string;
  /** Whether the body has its own heading for the whole page. */
  hasTitleHeading: boolean;
  /** One sentence of Markdown, without links. */
  summary: string;
  order?: number;
  /** The Markdown before the first heading. */
  intro: string;
  sections: Section[];
  /** The names of the anchors that were set by hand, by the numbers of their marks. */
  ownAnchors: string[];
}

/** A heading, and the Markdown down to the next one. */
export interface Section {
  /** Plain text. */
  title: string;
  level: number;
  anchor: string;
  markdown: string;
}

/** Reads a file's text. */
export function readDocument(text: string, path: string): Document {
  const split = splitFrontMatter(text);
  const { title: givenTitle, description } = split.fields;
  const body = /\.mdx$/i.test(path) ? withoutMdxCode(split.body) : split.body;
  const { marked, names } = markAnchors(withMarkdownHeadings(withoutComments(body)));
  const markdown = textOf(givenTitle) ? marked : withTitleHeading(marked);

  const slugger = new Slugger();
  const { intro, parts } = splitAtHeadings(withoutMarks(markdown));
  const sections = parts.map(({ level, text: heading, markdown }) => {
    const title = headingText(heading, split.body);
    return { title: title.trim(), level, anchor: slugger.slug(title), markdown };
  });
  const [first] = sections;
  const hasTitleHeading = first?.level === 1;
  const opening = hasTitleHeading ? first.markdown : intro;
  return {
    ...split,
    key: digest(text),
    markdown,
    title: textOf(givenTitle) ?? (first?.title || undefined),
    hasTitleHeading,
    summary: escapeText(textOf(description) ?? '') || firstSentence(firstParagraph(opening, split.body)),
    order: orderOf(split.fields),
    intro,
    sections,
    ownAnchors: names,
  };
}

/** The anchor that a link's fragment means. As on GitHub, its case does not matter. */
export function findAnchor({ sections, ownAnchors }: Document, fragment: string): string | undefined {
  const wanted = fragment.toLowerCase();
  if (sections.some(({ anchor }) => anchor === wanted)) return wanted;
  return ownAnchors.find((name) => name.toLowerCase() === wanted);
}

/** The anchor for each mark of a document, by its number. A mark gets none if a heading or an earlier mark has that name. */
export function markedAnchors({ sections, ownAnchors }: Document): (string | undefined)[] {
  const taken = new Set(sections.map(({ anchor }) => anchor));
  return ownAnchors.map((name) => {
    if (taken.has(name.toLowerCase())) return undefined;
    taken.add(name.toLowerCase());
    return name;
  });
}

function textOf(value: unknown): string | undefined {
  return typeof value === 'string' || typeof value === 'number'
    ? String(value).trim() || undefined
    : undefined;
}

/** Docusaurus spells it `sidebar_position`, Starlight `sidebar.order`, and Hugo and Zola `weight`. */
function orderOf(fields: Record<string, unknown>): number | undefined {
  const { order, sidebar_position: position, sidebar, weight } = fields;
  const given = [order, position, isRecord(sidebar) ? sidebar.order : undefined, weight];
  return given.map((value) => Number(textOf(value))).find(Number.isFinite);
}

/** Removes the HTML comments outside code, since a Markdown page would show them as text. */
function withoutComments(markdown: string): string {
  if (!markdown.includes('<!--')) return markdown;
  return mapProse(markdown, (prose) => {
    const masked = maskSpans(prose);
    let kept = '';
    let from = 0;
    for (let start = masked.indexOf('<!--'); start !== -1; start = masked.indexOf('<!--', from)) {
      const end = prose.indexOf('-->', start);
      if (end === -1) break;
      kept += prose.slice(from, start);
      from = end + '-->'.length;
    }
    return kept + prose.slice(from);
  });
}

/** Makes the first heading that of the page, whatever its level. */
function withTitleHeading(markdown: string): string {
  let count = 0;
  return rewriteHeadings(markdown, ({ level, text }, written) => {
    count++;
    return count === 1 && level > 1 ? printHeading(1, text) : written;
  });
}

const closingHashes = /(?<!\s)\s+#+$/;
const imageOrTag = /!\[[^[\]]*\]\([^()]*\)|(?<!\\)<\/?[a-zA-Z][a-zA-Z\d-]*(?:\s[^<>]*)?\/?>/g;

/** What a reader sees of a heading. GitHub makes the anchor of that, with the spaces that an image leaves. */
function headingText(heading: string, whole: string): string {
  const bare = mapOutsideSpans(heading.replace(closingHashes, ''), (text) => text.replace(imageOrTag, ''));
  const labelled = expandInlineTags(bare, ({ text, label }) => {
    const link = splitLink(text);
    return label ?? link.label ?? link.target;
  });
  return plainText(dropLinks(labelled, whole), decodeEntities);
}

/** Guides often start with badges, a table of contents or HTML, none of which says what they are about. */
function firstParagraph(markdown: string, whole: string): string {
  const paragraph = markdown
    .split(/\n\s*\n/)
    .find((text) => /^\n*(?!import\s)(?:\p{L}|`[^`]|\{@link)/u.test(text));
  return dropLinks(paragraph?.trim() ?? '', whole);
}
