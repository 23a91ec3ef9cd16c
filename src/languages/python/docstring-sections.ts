/**
 * The sections of a docstring in Google's style, such as `Args:`, and in NumPy's, whose titles are underlined.
 * @module
 */
import { splitNames } from '../../comments/dialects/draft.js';
import {
  dedentLines,
  fieldBody,
  indentedEnd,
  isBlank,
  runEnd,
  trimLines,
  withText,
} from '../../comments/dialects/lines.js';
import { refTag } from '../../comments/dialects/links.js';
import type { TextLine } from '../../comments/gutter.js';
import { indentOf } from '../../text/indent.js';
import { pattern } from '../../text/pattern.js';
import { paramName, tagOf, type Field, type FoundFields, type TagName } from './docstring-fields.js';
import { isUnderline } from './rest.js';

interface Section {
  tag: TagName;
  title: TextLine;
  style: 'google' | 'numpy';
  /** It has at least one line, and no indentation that all lines share. */
  body: TextLine[];
}

/** A line that is not indented, with the indented lines below it. */
interface Entry {
  head: TextLine;
  below: TextLine[];
}

const googleTitle = /^([A-Z][\w ]+):$/;
const numpyTitle = /^([\w ]+)$/;

/** Reads the section that starts at a line. One whose entries cannot be made out gives nothing, and stays prose. */
export function readSection(lines: readonly TextLine[], at: number): FoundFields | undefined {
  const title = lines[at] as TextLine;
  const isNumpy = lines[at + 1]?.text[0] === '-' && isUnderline(lines[at + 1]);
  const tag = tagOf((isNumpy ? numpyTitle : googleTitle).exec(title.text.trimEnd())?.[1]);
  if (!tag) return undefined;

  const start = isNumpy ? at + 2 : at + 1;
  const end = isNumpy
    ? runEnd(lines, start, (_, row) => !isUnderline(lines[row + 1]))
    : indentedEnd(lines, start, 0);
  const body = dedentLines(trimLines(lines.slice(start, end)));
  if (body.length === 0) return undefined;
  const fields = fieldsOf({ tag, title, style: isNumpy ? 'numpy' : 'google', body });
  return fields && { fields, end };
}

function fieldsOf(section: Section): Field[] | undefined {
  const { tag, title, style, body } = section;
  if (tag === 'param' || tag === 'property' || tag === 'throws') return readNamedEntries(section);
  if (tag === 'see' && style === 'numpy') return splitEntries(body).map(readSeeAlso);
  if (tag !== 'returns' && tag !== 'yields') return [{ origin: title, tag, body }];
  return [style === 'numpy' ? readNumpyResult(section) : readGoogleResult(section)];
}

function splitEntries(lines: readonly TextLine[]): Entry[] {
  const entries: Entry[] = [];
  for (const line of lines) {
    const last = entries.at(-1);
    if (last && (isBlank(line) || indentOf(line.text) > 0)) last.below.push(line);
    else entries.push({ head: line, below: [] });
  }
  return entries;
}

const name = /[\w*\\.]+/;
const backtick = /`/;
const googleNames = pattern()`${backtick}?(${name}(?:, ${name})*)${backtick}?`;
/** The head of an entry in each style: `x, y (int): ` and `x, y : int`. Both capture the names and the type. */
const entryHeads = {
  google: pattern()`^(?:[-*] )?${googleNames} *(?:\((.*?)\) ?)?(?::|--? )\s*`,
  numpy: pattern()`^(${name}(?:, ?${name})*)(?: ?: *(.*)|\s*)$`,
};

/** Reads a section in which each entry starts with the names of parameters, attributes or exceptions. */
function readNamedEntries({ tag, style, body: lines }: Section): Field[] | undefined {
  const fields: Field[] = [];
  for (const { head: origin, below } of splitEntries(lines)) {
    const [taken, names = '', type] = entryHeads[style].exec(origin.text.slice(0, 500)) ?? [];
    if (taken === undefined) return undefined;
    const body = fieldBody(origin, taken, below);
    if (tag === 'throws') fields.push({ origin, tag, type: names, body });
    else
      for (const each of splitNames(names)) fields.push({ origin, tag, name: paramName(each), type, body });
  }
  return fields;
}

const leadingNames = /^[\w.]+(?:, [\w.]+)*(?= ?:|,?$)/;

/** Reads an entry such as `mean, median : Other averages.` */
function readSeeAlso({ head, below }: Entry): Field {
  const linked = head.text.replace(leadingNames, (names) => names.replace(/[\w.]+/g, (each) => refTag(each)));
  return {
    origin: head,
    tag: 'see',
    body: [withText(head, linked.replace('} :', '}:')), ...dedentLines(below)],
  };
}

const firstType = /[\w.]+(?:\[.*?\])?/;
const unionMember = / ?\| ?[\w.]+(?:\[[^\]]*\])?/;
const leadingType = pattern()`^(${firstType}${unionMember}*): +`;

/** Reads a result such as `list[int] | None: The numbers.`, in which the type may be left out. */
function readGoogleResult({ tag, title: origin, body }: Section): Field {
  const [first, ...below] = body as [TextLine, ...TextLine[]];
  const [taken, type] = leadingType.exec(first.text.slice(0, 300)) ?? [];
  return { origin, tag, type, body: taken ? fieldBody(first, taken, below) : body };
}

/** One entry is a type, with a name before it or not, and its description. Several entries become a list. */
function readNumpyResult({ tag, title: origin, body }: Section): Field {
  const entries = splitEntries(body);
  const [only] = entries;
  if (only && entries.length === 1 && only.below.length > 0)
    return { origin, tag, type: only.head.text.replace(/^\w+ ?: /, ''), body: dedentLines(only.below) };
  const items = entries.flatMap(({ head, below }) =>
    below.length > 0 ? [withText(head, `- \`\`${head.text}\`\`:`), ...below] : [head],
  );
  return { origin, tag, body: items };
}
