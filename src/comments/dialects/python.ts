/**
 * Python's docstrings: the sections of Google's and NumPy's styles, and the fields of reST and Epydoc.
 * @module
 */
import { indentOf, type TextLine } from '../gutter.js';
import { opensFence } from '../markdown.js';
import type { Dialect } from '../parse.js';
import {
  apart,
  blockEnd,
  braced,
  codeBlock,
  dedentLines,
  fenceEnd,
  finish,
  from,
  headed,
  isBlank,
} from './lines.js';
import { runEnd, trimLines, withText, type Draft } from './lines.js';
import { ref } from './links.js';
import { directive, isUnderline, restToMarkdown } from './rest.js';

/** The tag that each title of a section, name of a field or directive stands for. */
const spellings = {
  param:
    'args|arguments?|arg|params?|parameters?|other parameters|keyword args|keyword arguments|keyword|kwargs?|key',
  property: 'attributes|[ic]?var',
  returns: 'returns?',
  yields: 'yields?',
  throws: 'raises?|except|exception',
  example: 'examples?',
  note: 'notes?',
  warning: 'warnings?|warns|caution',
  see: 'see also|seealso',
  todo: 'todo',
  deprecated: 'deprecated',
  since: 'versionadded|since',
};
type TagName = keyof typeof spellings;

let tagsBySpelling: [RegExp, TagName][] | undefined;

function tagOf(word: string | undefined): TagName | undefined {
  tagsBySpelling ??= Object.entries(spellings).map(([tag, words]) => [
    new RegExp(`^(?:${words})$`, 'i'),
    tag as TagName,
  ]);
  return word ? tagsBySpelling.find(([pattern]) => pattern.test(word))?.[1] : undefined;
}

/** A tag whose type may still be given by a later field. */
interface Field {
  place: TextLine;
  tag: string;
  name?: string;
  type?: string;
  body: TextLine[];
}

/** Reads a docstring in any of the usual styles. */
export const pythonDialect: Dialect = (written) => {
  const lines = written[0]?.text === '\\' ? written.slice(1) : written;
  const draft: Draft = { prose: [], tags: [] };
  const fields: Field[] = [];
  let start = 0;
  for (let at = 0; at < lines.length;) {
    const end = readSection(lines, at, fields) ?? readField(lines, at, fields);
    if (end !== undefined) draft.prose.push(apart(trimLines(restToMarkdown(lines.slice(start, at)))));
    at = end ?? Math.max(fenceEnd(lines, at), at + 1);
    start = end ?? start;
  }
  draft.prose.push(apart(trimLines(restToMarkdown(lines.slice(start)))));

  const typeFields = fields.filter(({ tag }) => tag === ':type');
  const types = new Map(typeFields.map(({ name, type }) => [name, type]));
  if (types.has(undefined) && !fields.some(({ tag }) => tag === 'returns'))
    fields.push({ place: (typeFields[0] as Field).place, tag: 'returns', body: [] });
  for (const field of fields) {
    if (field.name || field.tag === 'returns') field.type ||= types.get(field.name);
    if (field.tag !== ':type') draft.tags.push(writeField(field));
  }
  return finish(draft);
};

function writeField({ place, tag, name, type = '', body }: Field): TextLine[] {
  const markdown = restToMarkdown(body);
  if (tag === 'example') {
    const hasCode = markdown.some(({ text }) => opensFence(text));
    return [withText(place, '@example'), ...(hasCode ? markdown : codeBlock(body, 'python'))];
  }
  const bare = type.replace(/,? ?\boptional\b/, '').replace(/:[a-z:]{1,20}:`~?|`/g, '');
  const subject = name === undefined ? '' : type.includes('optional') ? ` [${name}]` : ` ${name}`;
  return headed(place, `@${tag}${braced(bare)}${subject}`, markdown);
}

/** Reads the section that starts at a line, and gives its end. */
function readSection(lines: readonly TextLine[], at: number, fields: Field[]): number | undefined {
  const place = lines[at] as TextLine;
  const isNumpy = lines[at + 1]?.text[0] === '-' && isUnderline(lines[at + 1]);
  const tag = tagOf((isNumpy ? /^([\w ]+)$/ : /^([A-Z][\w ]+):$/).exec(place.text.trimEnd())?.[1]);
  if (!tag) return undefined;
  const end = isNumpy
    ? runEnd(lines, at + 2, (_, next) => !isUnderline(lines[next + 1]))
    : blockEnd(lines, at + 1, 0);
  const body = dedentLines(trimLines(lines.slice(at + (isNumpy ? 2 : 1), end)));
  if (body.length === 0) return undefined;

  const found = sectionFields(tag, place, body, isNumpy);
  for (const field of found ?? []) fields.push(field);
  return found && end;
}

/** A section whose entries cannot be made out stays prose. */
function sectionFields(
  tag: TagName,
  place: TextLine,
  body: TextLine[],
  isNumpy: boolean,
): Field[] | undefined {
  const entries = splitEntries(body);
  const each = (read: (head: TextLine, below: TextLine[]) => Field[] | undefined): Field[] | undefined => {
    const found = entries.map(([head, ...below]) => read(head as TextLine, dedentLines(below)));
    return found.includes(undefined) ? undefined : found.flatMap((fields) => fields ?? []);
  };

  if (tag === 'param' || tag === 'property' || tag === 'throws') {
    return each((head, below) => {
      const pattern = isNumpy
        ? /^([\w*\\.]+(?:, ?[\w*\\.]+)*)(?: ?: *(.*)|\s*)$/
        : /^(?:[-*] )?`?([\w*\\.]+(?:, [\w*\\.]+)*)`? *(?:\((.*?)\) ?)?(?::|--? )\s*/;
      const [taken, names = '', type] = pattern.exec(head.text.slice(0, 500)) ?? [];
      if (taken === undefined) return undefined;
      const lines = [from(head, taken.length), ...below];
      if (tag === 'throws') return [{ place: head, tag, type: names, body: lines }];
      return names
        .split(/, ?/, 16)
        .map((name) => ({ place: head, tag, name: paramName(name), type, body: lines }));
    });
  }
  if (tag === 'see' && isNumpy) {
    return each((head, below) => {
      const text = head.text.replace(/^[\w.]+(?:, [\w.]+)*(?= ?:|,?$)/, (names) =>
        names.replace(/[\w.]+/g, (name) => ref(name)),
      );
      return [{ place: head, tag, body: [withText(head, text.replace('} :', '}:')), ...below] }];
    });
  }
  const [first, ...rest] = body as [TextLine, ...TextLine[]];
  if (tag !== 'returns' && tag !== 'yields') return [{ place, tag, body }];
  if (!isNumpy) {
    const [taken = '', type] =
      /^([\w.]+(?:\[.*?\])?(?: ?\| ?[\w.]+(?:\[[^\]]*\])?)*): +/.exec(first.text.slice(0, 300)) ?? [];
    return [{ place, tag, type, body: [from(first, taken.length), ...(type ? dedentLines(rest) : rest)] }];
  }
  if (entries.length === 1 && rest.length > 0)
    return [{ place, tag, type: first.text.replace(/^\w+ ?: /, ''), body: dedentLines(rest) }];
  const items = entries.flatMap(([head, ...below]) =>
    below.length > 0
      ? [withText(head as TextLine, `- \`\`${head?.text}\`\`:`), ...below]
      : [head as TextLine],
  );
  return [{ place, tag, body: items }];
}

/** Each line that is not indented starts an entry. */
function splitEntries(lines: readonly TextLine[]): TextLine[][] {
  const entries: TextLine[][] = [];
  for (const line of lines) {
    if (entries.length === 0 || (!isBlank(line) && indentOf(line.text) === 0)) entries.push([]);
    entries.at(-1)?.push(line);
  }
  return entries;
}

function paramName(written: string): string {
  return written.replace(/^[\\*]+/, '');
}

/** Reads the reST field, Epydoc field, directive or block tag that starts at a line, and gives its end. */
function readField(lines: readonly TextLine[], at: number, fields: Field[]): number | undefined {
  const place = lines[at] as TextLine;
  if (!/^[:@.]/.test(place.text)) return undefined;
  const [head = '', word = '', argument = ''] =
    directive.exec(place.text) ?? /^[:@](\w+)((?: [^:`]*)?):(?: +|$)/.exec(place.text) ?? [];
  const tag = tagOf(word);
  const isType = /^(?:r|var)?type$/.test(word);
  const words = argument.trim().split(/\s+/);
  const isDirective = place.text.startsWith('.');
  const lazy = isDirective ? at + 1 : runEnd(lines, at + 1, ({ text }) => /^[^\s:@.]/.test(text));
  const end = blockEnd(lines, lazy, 0);
  const body = [from(place, head.length), ...dedentLines(lines.slice(at + 1, end))];

  if (isType) {
    const type = body.map(({ text }) => text.trim()).join(' ');
    fields.push({
      place,
      tag: ':type',
      name: word === 'rtype' ? undefined : paramName(words[0] ?? ''),
      type,
      body: [],
    });
  } else if (tag === 'param' || tag === 'property') {
    if (!argument.trim()) return undefined;
    fields.push({ place, tag, name: paramName(words.pop() ?? ''), type: words.join(' '), body });
  } else if (tag) fields.push({ place, tag, type: argument, body });
  else return undefined;
  return end;
}
