/**
 * Holds the text and the comments of a script, for the code that walks its syntax tree. The tree has no comments, so
 * they are looked up here by the offsets of a node.
 * @module
 */
import { starMarkers } from '../../comments/gutter.js';
import { hasLayoutTag, hidingTagIn } from '../../comments/roles.js';
import type { DocComment } from '../../model/docs.js';
import { countWhile, type Span } from '../../model/location.js';
import { indentOf } from '../../text/indent.js';
import { findReopening, type Source } from '../source.js';
import { namingTagOf } from './jsdoc/name-paths.js';
import { normalizeTags } from './jsdoc/spellings.js';
import { joinStacked, standsAlone } from './jsdoc/stacked.js';
import { matchEnd } from './lexer.js';
import { joinLineComments, parseLayoutComments, parsePlainAbove } from './plain-comments.js';
import type { Alias } from './wrappers.js';

const trailingMarkers = { open: '/**<', close: '*/' };

// The runs of spaces in these patterns are bounded, so that trying one at each comment takes linear time.
/** Tried at a comment: code stands before it on its line, and does not end with an opening bracket or `=`. */
const afterCode = /(?<=[^\s{([=/][ \t]{0,80})/y;
const endOfLine = /[ \t]{0,80}(?:\n|$)/y;
/** What may stand between a node and its trailing comment. */
const separatorAndSpaces = /[,;]?[ \t]{0,80}/y;

const spaceAndComments = /(?:\s|\/\*[^]*?\*\/|\/\/.*)*/y;

/** At most this many comments are joined into one, which keeps the time linear. */
const highestStack = 10;

/** A script that is being read. A doc comment can be taken from it only once, so it documents at most one node. */
export class Script {
  readonly source: Source;
  /** The values that have been read and are made of a name, until that name's scope has been read too. */
  readonly aliases: Alias[] = [];
  /** Every comment, in source order. */
  private readonly comments: Span[];
  /** For each comment, its parsed form if it is a doc comment that has not been taken. */
  private readonly docs: (DocComment | undefined)[];
  /** The parsed form of each doc comment, whether or not it has been taken. */
  private readonly allDocs: readonly (DocComment | undefined)[];
  /** The comments that were taken, and then turned out to be about no node. */
  private readonly returnedDocs: DocComment[] = [];
  /** The plain comments that were taken as documentation. */
  private readonly takenPlain = new Set<Span>();

  constructor(source: Source, comments: readonly Span[]) {
    const { text } = source;
    this.source = source;
    const spans = splitUnclosedDocs(text, comments);
    this.comments = source.plainComments ? joinLineComments(text, spans) : spans;
    this.docs = this.comments.map((span) => {
      if (!isDocComment(text, span)) return undefined;
      const markers = text[span.start + 3] === '<' ? trailingMarkers : starMarkers;
      return normalizeTags(source.comment(span, markers), source.tags);
    });
    this.joinStackedDocs();
    this.allDocs = this.docs.slice();
  }

  /** Whether any doc comment has a tag whose name passes a test. */
  hasTag(test: (name: string) => boolean): boolean {
    return this.allDocs.some((doc) => doc?.tags.some(({ tag }) => test(tag)));
  }

  /** Takes a node's doc comment: the one before it, or else one that follows it at the end of its line. */
  docOf({ start, end }: Span): DocComment | undefined {
    return this.docBefore(start) ?? this.docAfter(end);
  }

  /**
   * Takes the doc comment of a node in a function's body. One that declares a symbol by its tags or has layout tags is
   * left, since pages show such a comment wherever it stands.
   */
  innerDocOf(span: Span): DocComment | undefined {
    const { tags } = this.source;
    const doc = this.docOf(span);
    if (!doc || !(namingTagOf(doc, tags) || hasLayoutTag(doc, tags))) return doc;
    this.returnedDocs.push(doc);
    return undefined;
  }

  /** Whether a comment has a tag such as `@internal`, which keeps it off the pages by default. */
  isHiddenByTag(doc: DocComment | undefined): boolean {
    return hidingTagIn(doc, this.source.tags) !== undefined;
  }

  /** Takes the nearest doc comment before an offset. Only white space and other comments may stand in between. */
  docBefore(offset: number): DocComment | undefined {
    const { text } = this.source;
    let next = offset;
    for (let index = this.indexFrom(offset) - 1; index >= 0; index--) {
      const span = this.comments[index] as Span;
      if (!isBlank(text, span.end, next)) break;
      const doc = this.docs[index] && !isTrailing(text, span) ? this.take(index) : undefined;
      if (doc) return doc;
      next = span.start;
    }
    return this.source.plainComments ? this.plainDocBefore(offset) : undefined;
  }

  /** Takes the plain comment on the line above an offset. */
  private plainDocBefore(offset: number): DocComment | undefined {
    const span = this.comments[this.indexFrom(offset) - 1];
    if (!span || this.takenPlain.has(span) || isDocComment(this.source.text, span)) return undefined;
    const doc = parsePlainAbove(this.source, span, offset);
    if (doc) this.takenPlain.add(span);
    return doc;
  }

  /** A node's doc comment, whether or not it has been taken. This leaves it in place. */
  peekDoc({ start, end }: Span): DocComment | undefined {
    const { text } = this.source;
    let next = start;
    for (let index = this.indexFrom(start) - 1; index >= 0; index--) {
      const span = this.comments[index] as Span;
      if (!isBlank(text, span.end, next)) break;
      if (this.allDocs[index] && !isTrailing(text, span)) return this.allDocs[index];
      next = span.start;
    }
    const trailing = this.trailingIndex(end);
    return trailing === undefined ? undefined : this.allDocs[trailing];
  }

  /** Takes the first doc comment that stands after one of a node's decorators. */
  docAfterDecorators(decorators: readonly Span[]): DocComment | undefined {
    for (const { end } of decorators) {
      const doc = this.docBefore(this.nextCode(end));
      if (doc) return doc;
    }
    return undefined;
  }

  /** The offset of the first code at or after an offset. */
  nextCode(offset: number): number {
    return matchEnd(spaceAndComments, this.source.text, offset);
  }

  /** The line on which a node starts. */
  lineOf({ start }: Span): number {
    return this.source.position(start).line;
  }

  /** Whether a doc comment that has not been taken stands inside a span. */
  hasDocs({ start, end }: Span): boolean {
    for (let index = this.indexFrom(start); (this.comments[index]?.start ?? end) < end; index++)
      if (this.docs[index]) return true;
    return false;
  }

  /** Whether a doc comment that has not been taken stands inside a span, or right before it. */
  hasDocsAround(span: Span): boolean {
    const index = this.indexFrom(span.start) - 1;
    const before = this.docs[index] && this.comments[index];
    return (before !== undefined && isBlank(this.source.text, before.end, span.start)) || this.hasDocs(span);
  }

  /** The code in a span, without its comments and the spans in `omit`, and moved to the left margin. */
  code(span: Span, omit: readonly Span[] = []): string {
    const { text } = this.source;
    const written = text.slice(span.start, span.end);
    if (omit.length === 0 && !written.includes('\n') && !written.includes('/')) return written.trim();
    const comments = this.comments.slice(this.indexFrom(span.start), this.indexFrom(span.end));
    return printCode(text, span, [...omit, ...comments]);
  }

  /** The doc comments that nothing took, and the plain comments that hold layout tags. */
  unattachedComments(): DocComment[] {
    const docs = this.docs.filter((doc) => doc !== undefined);
    const plain = this.comments.filter(
      (span) => !isDocComment(this.source.text, span) && !this.takenPlain.has(span),
    );
    return [...docs, ...this.returnedDocs, ...parseLayoutComments(this.source, plain)];
  }

  private joinStackedDocs(): void {
    const { text, tags } = this.source;
    let height = 1;
    for (let index = 1; index < this.comments.length; index++) {
      const span = this.comments[index] as Span;
      const upper = this.docs[index - 1];
      const lower = this.docs[index];
      const above = this.comments[index - 1] as Span;
      const isStacked = upper && lower && isBlank(text, above.end, span.start) && !isTrailing(text, above);
      const joined = isStacked && height < highestStack ? joinStacked(upper, lower, tags) : undefined;
      height = joined ? height + 1 : 1;
      if (joined) this.docs.splice(index - 1, 2, undefined, joined);
    }
  }

  private docAfter(offset: number): DocComment | undefined {
    const index = this.trailingIndex(offset);
    return index === undefined ? undefined : this.take(index);
  }

  /** The index of the doc comment that follows a node's end directly, and ends that line. */
  private trailingIndex(end: number): number | undefined {
    const { text } = this.source;
    const index = this.indexFrom(end);
    const span = this.comments[index];
    if (!span || !this.allDocs[index]) return undefined;
    return matchEnd(separatorAndSpaces, text, end) === span.start && isTrailing(text, span)
      ? index
      : undefined;
  }

  /** The index of the first comment that starts at or after an offset. */
  private indexFrom(offset: number): number {
    return countWhile(this.comments, ({ start }) => start < offset);
  }

  private take(index: number): DocComment | undefined {
    const doc = this.docs[index];
    if (!doc || standsAlone(doc, this.source.tags)) return undefined;
    this.docs[index] = undefined;
    return doc;
  }
}

/** Whether a comment starts with `/**`. A row of stars and the empty comment do not count. */
function isDocComment(text: string, { start }: Span): boolean {
  return text.startsWith('/**', start) && text[start + 3] !== '*' && text[start + 3] !== '/';
}

/** Where a doc comment lacks its closer, the parser sees one comment up to the end of the next. This makes two of it. */
function splitUnclosedDocs(text: string, comments: readonly Span[]): Span[] {
  const spans: Span[] = [];
  for (const comment of comments) {
    const { start, end } = comment;
    const reopening = isDocComment(text, comment) ? findReopening(text.slice(start, end), starMarkers) : -1;
    if (reopening === -1) spans.push({ start, end });
    else spans.push({ start, end: start + reopening }, { start: start + reopening, end });
  }
  return spans;
}

/** Whether a comment follows code and ends its line. */
function isTrailing(text: string, { start, end }: Span): boolean {
  return matchEnd(afterCode, text, start) > 0 && matchEnd(endOfLine, text, end) > 0;
}

function isBlank(text: string, start: number, end: number): boolean {
  // The first test passes over ASCII white space quickly. The second knows the rest, such as the no-break space.
  for (let at = end - 1; at >= start; at--)
    if (text.charCodeAt(at) > 32 && text.charAt(at).trim()) return false;
  return true;
}

function printCode(text: string, { start, end }: Span, omit: Span[]): string {
  omit.sort((a, b) => a.start - b.start);
  let code = '';
  let from = start;
  for (const omitted of omit) {
    if (omitted.start < from || omitted.end > end) continue;
    const kept = text.slice(from, omitted.start);
    // The spaces after an omitted span go with it. So do those before it, where it ends a parameter.
    from = omitted.end + indentOf(text.slice(omitted.end, end));
    const endsParameter = text[from] === ',' || text[from] === ')';
    code += endsParameter ? kept.replace(/(?<=\S) +$/, '') : kept;
  }
  code = (code + text.slice(from, end)).trim();
  if (!code.includes('\n')) return code;

  const margin = indentOf(text.slice(text.lastIndexOf('\n', start) + 1, start));
  return code
    .split('\n')
    .map((line) => line.slice(Math.min(margin, indentOf(line))).trimEnd())
    .filter(Boolean)
    .join('\n');
}
