/**
 * Python's docstrings: the sections of Google's and NumPy's styles, and the fields of reST and Epydoc.
 * @module
 */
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
  runEnd,
  splitNames,
  trimLines,
  withText,
} from '../../comments/dialects/lines.js';
import { ref } from '../../comments/dialects/links.js';
import type { TextLine } from '../../comments/gutter.js';
import type { Dialect } from '../../comments/parse.js';
import { indentOf } from '../../text/indent.js';
import { opensFence } from '../../text/line-rules.js';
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
  /** Whether it only gives the type of another. */
  isType?: boolean;
}

/** Reads a docstring in any of the usual styles. */
export const pythonDialect: Dialect = (written) => {
  const lines = written[0]?.text === '\\' ? written.slice(1) : written;
  const prose: TextLine[][] = [];
  const fields: Field[] = [];
  let start = 0;
  for (let at = 0; at < lines.length;) {
    const end = readSection(lines, at, fields) ?? readField(lines, at, fields);
    if (end !== undefined) prose.push(apart(trimLines(restToMarkdown(lines.slice(start, at)))));
    at = end ?? Math.max(fenceEnd(lines, at), at + 1);
    start = end ?? start;
  }
  prose.push(apart(trimLines(restToMarkdown(lines.slice(start)))));

  return finish({ prose, tags: mergeTypes(fields).map(writeField) });
};

/** Moves each `:type:` into the field that it is about. One without such a field stands for it. */
function mergeTypes(fields: readonly Field[]): Field[] {
  const keyOf = ({ tag, name }: Field): string => name ?? `@${tag}`;
  const described = new Map(fields.filter(({ isType }) => !isType).map((field) => [keyOf(field), field]));
  return fields.filter((field) => {
    const owner = field.isType && described.get(keyOf(field));
    if (!owner || (owner.type && owner.type !== field.type)) return true;
    owner.type = field.type;
    return false;
  });
}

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
      return splitNames(names).map((name) => ({
        place: head,
        tag,
        name: paramName(name),
        type,
        body: lines,
      }));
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
    if ((word === 'rtype') === (argument.trim() !== '')) return undefined;
    const subject =
      word === 'rtype'
        ? { tag: 'returns' }
        : { tag: word === 'type' ? 'param' : 'property', name: paramName(argument.trim()) };
    fields.push({ place, ...subject, type, body: [], isType });
  } else if (tag === 'param' || tag === 'property') {
    if (!argument.trim()) return undefined;
    fields.push({ place, tag, name: paramName(words.pop() ?? ''), type: words.join(' '), body });
  } else if (tag) fields.push({ place, tag, type: argument, body });
  else return undefined;
  return end;
}
