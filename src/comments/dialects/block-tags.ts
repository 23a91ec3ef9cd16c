/**
 * Finds and rewrites the block tags of conventions that start them with `@`, but have their own names and fields.
 * @module
 */
import type { TextLine } from '../gutter.js';
import { skipLineOrFence, sliceLine, withText } from './lines.js';
import { linkLeadingName } from './links.js';
import { mapProseRuns } from './prose-runs.js';

/** A block tag as written. */
export interface WrittenTag {
  name: string;
  /** Its first line, whole. */
  origin: TextLine;
  /** All that follows its name. */
  body: TextLine[];
}

/** Splits a comment at each line outside code that starts with `@name`. */
export function splitAtTags(lines: readonly TextLine[]): { description: TextLine[]; tags: WrittenTag[] } {
  const description: TextLine[] = [];
  const tags: WrittenTag[] = [];
  for (let at = 0; at < lines.length;) {
    const origin = lines[at] as TextLine;
    const [head, name] = /^\s*@([a-zA-Z][\w:-]*)\s*/.exec(origin.text) ?? [];
    const end = skipLineOrFence(lines, at);
    if (head && name) tags.push({ name, origin, body: [sliceLine(origin, head.length)] });
    else {
      const section = tags.at(-1)?.body ?? description;
      for (const line of lines.slice(at, end)) section.push(line);
    }
    at = end;
  }
  return { description, tags };
}

/** Gives the new first line of a tag from its name and the rest of that line, or nothing to leave the line alone. */
type RewriteTag = (name: string, rest: string) => string | undefined;

/** Rewrites the first line of each block tag. */
export function mapTags(lines: readonly TextLine[], rewrite: RewriteTag): TextLine[] {
  const rewriteLine = (line: TextLine): TextLine => {
    const [head, name = ''] = /^\s*@([\w:-]+)(?:\s+|$|(?=\[))/.exec(line.text) ?? [];
    const text = head === undefined ? undefined : rewrite(name, line.text.slice(head.length));
    return text === undefined ? line : withText(line, text);
  };
  return mapProseRuns(lines, (run) => run.map(rewriteLine));
}

const leadingName = /^[\w.]+/;
const leadingTypeParameter = /^[A-Z]\d?(?:\s|$)/;

/** The `@throws` for a text that starts with a type without braces, such as `IOError when it fails`. */
export function throwsTag(text: string): string {
  return `@throws ${text.replace(leadingName, '{$&}')}`;
}

/** Rewrites the tags that are common where types and links have no braces. */
export const rewriteBracelessTag: RewriteTag = (name, rest) => {
  switch (name) {
    case 'throws':
    case 'exception':
      return throwsTag(rest);
    case 'param':
      return leadingTypeParameter.test(rest) ? `@typeParam ${rest}` : undefined;
    case 'see':
      return `@see ${linkLeadingName(rest)}`;
    case 'inheritdoc':
      return `{@inheritDoc} ${rest}`;
    case 'constructor':
      return `@remarks ${rest}`;
    default:
      return undefined;
  }
};
