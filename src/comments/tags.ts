/**
 * The parser's third stage, which reads a section as a tag, by the grammar that the tag table gives it.
 * @module
 */
import type { Report } from '../model/diagnostic.js';
import type { Tag } from '../model/docs.js';
import { dedent, indentOf } from '../text/indent.js';
import { oneLine } from '../text/markdown.js';
import { pattern } from '../text/pattern.js';
import { splitList, takeLayoutHead, takeName, takeType } from './fields.js';
import type { TextLine } from './gutter.js';
import { tagStart } from './sections.js';
import type { TagSyntax, TagTable } from './tag-table.js';

type Fields = Omit<Tag, 'tag'>;

/** Reads the text after a tag's name. What it cannot make out stays in the description. */
type Grammar = (text: string, malformed: (problem: string) => void) => Fields;

const unclosedType = 'has a type whose "{" is never closed';

const leadingCaption = /^\s*<caption>(.*?)<\/caption>/s;
/** Without quotes, a path may have spaces only if it ends as that of an image does. */
const barePath = /.*?\.(?:png|jpe?g|gif|svg|webp|avif)(?!\S)|\S+/;
const leadingPath = pattern('i')`^\s*(?:"([^"\n]+)"|(${barePath}))`;

const grammars: Record<TagSyntax, Grammar> = {
  text: (text) => ({ description: prose(text) }),
  modifier: (text) => ({ description: prose(text) }),

  typed(text, malformed) {
    const type = takeType(text);
    if (!type) malformed(unclosedType);
    return withDescription(type?.fields ?? {}, proseAfterField(type?.rest ?? text));
  },

  named(text, malformed) {
    const type = takeType(text);
    const name = type && takeName(type.rest);
    if (!name) {
      malformed(type ? 'has a name whose "[" is never closed' : unclosedType);
      return { ...type?.fields, description: prose(type?.rest ?? text) };
    }
    // TypeScript also allows `@param name {type} text`.
    const hasLateType = type.fields.type === undefined && /^ +\{/.test(name.rest);
    const lateType = hasLateType ? takeType(name.rest) : undefined;
    const fields = Object.assign(name.fields, (lateType ?? type).fields);
    return withDescription(fields, proseAfterField((lateType ?? name).rest));
  },

  code(text) {
    const caption = leadingCaption.exec(text);
    const [first = '', ...below] = text.slice(caption?.[0].length).split('\n');
    const description = joinLines(first.trim() ? [first.trim(), ...below] : dedent(below));
    return caption ? { name: oneLine(caption[1] ?? '').trim(), description } : { description };
  },

  list: (text) => ({ description: prose(text), items: splitList(oneLine(text)).filter(Boolean) }),

  image(text, malformed) {
    const path = leadingPath.exec(text);
    if (!path) malformed('names no image');
    return {
      ...(path && { name: path[1] ?? path[2] }),
      description: proseAfterField(text.slice(path?.[0].length)),
    };
  },

  layout(text) {
    const [head = '', ...below] = text.split('\n');
    const { fields, rest } = takeLayoutHead(head);
    const content = joinLines(dedent(below));
    return { ...fields, description: rest.trim(), ...(content && { content }) };
  },
};

/** Adds the description in place. A spread of objects of so many shapes is slow enough to show in a build's time. */
function withDescription(fields: Partial<Fields>, description: string): Fields {
  fields.description = description;
  return fields as Fields;
}

/** Reads a section that starts with a tag. An unknown tag is text, or a layout tag if it has an alias. */
export function readTag(section: readonly TextLine[], table: TagTable, report: Report): Tag {
  const first = section[0] as TextLine;
  const lastIndex = section.findLastIndex(({ text }) => text.trim() !== '');
  const last = section[lastIndex] as TextLine;
  const loc = {
    start: { line: first.line, column: first.column + indentOf(first.text) },
    end: { line: last.line, column: last.column + last.text.trimEnd().length },
  };
  const { 0: head, 1: name = '', 2: alias } = tagStart.exec(first.text) as RegExpExecArray;
  const rule = table.get(name);
  const syntax = rule?.syntax ?? (alias ? 'layout' : 'text');
  let isMalformed = false;
  const malformed = (problem: string): void => {
    isMalformed = true;
    report('malformed-tag', `@${name} ${problem}.`, loc.start);
  };

  let text = first.text.slice(head.length);
  for (let at = 1; at <= lastIndex; at++) text += `\n${(section[at] as TextLine).text}`;
  // Only a layout tag has an alias. For any other, what follows the colon starts its text.
  const hasAlias = Boolean(alias) && syntax === 'layout';
  if (alias && !hasAlias) text = alias + text;

  const mainName = rule?.tag ?? name;
  const names = hasAlias ? { tag: mainName, alias } : { tag: mainName };
  const tag: Tag = Object.assign(names, grammars[syntax](text, malformed));
  tag.loc = loc;
  if (!isMalformed && !tag.name && syntax === 'named' && rule?.needsName) malformed('has no name');
  return tag;
}

const escapedTagSign = /^([ \t\u00A0\u3000]*)\\@/gm;

/** Joins lines without trailing space or blank lines around them. `\@` at the start of a line reads as `@`. */
export function joinLines(lines: readonly string[]): string {
  const start = lines.findIndex((line) => line.trim() !== '');
  if (start === -1) return '';
  let text = '';
  for (let at = start; at < lines.length; at++) {
    const line = lines[at] as string;
    const trimmed = line.trimEnd();
    // Two spaces at the end of a line are Markdown's hard break.
    const hasHardBreak = trimmed !== '' && line.length === trimmed.length + 2 && line.endsWith('  ');
    text += (hasHardBreak ? line : trimmed) + '\n';
  }
  return (text.includes('\\@') ? text.replace(escapedTagSign, '$1@') : text).trimEnd();
}

/** Reads text that starts on the tag's line. The lines below lose their hanging indent. */
function prose(text: string): string {
  if (!text.includes('\n')) return text.trim();
  const lines = text.split('\n');
  const first = (lines.shift() as string).trimStart();
  return joinLines([first].concat(dedent(lines)));
}

/** Like {@link prose}, but without the dash that may stand between a name and its description. */
function proseAfterField(text: string): string {
  return prose(text.replace(/^[^\S\n]*[-–—](?=\s|$)/, ''));
}
