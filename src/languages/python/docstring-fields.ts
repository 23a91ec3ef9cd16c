/**
 * The fields of a docstring, such as `:param x: text` in reST and `@param x: text` in Epydoc.
 * @module
 */
import { fieldBody, indentedEnd, runEnd } from '../../comments/dialects/lines.js';
import type { TextLine } from '../../comments/gutter.js';
import { lazy } from '../../model/collections.js';
import { anyOf, pattern } from '../../text/pattern.js';
import { directive } from './rest.js';
import { isAboutParameter } from './deprecations.js';

/** What a field, or an entry of a section, says. It becomes one tag. */
export interface Field {
  origin: TextLine;
  tag: TagName;
  name?: string;
  type?: string;
  body: TextLine[];
  /** Whether it only gives the type of another field, as `:type x: int` does. */
  isType?: boolean;
}

/** The titles of sections and the names of fields and directives that stand for each tag. */
const spellings = {
  param: anyOf([
    /args?|arguments?|(?:other )?parameters|parameter|params?/,
    /kwargs?|key|keyword(?: args| arguments)?/,
  ]),
  property: /attributes|[ic]?var/,
  returns: /returns?/,
  yields: /yields?/,
  throws: /raises?|except|exception/,
  example: /examples?/,
  note: /notes?/,
  warning: /warnings?|warns|caution/,
  see: /see also|seealso/,
  todo: /todo/,
  deprecated: /deprecated/,
  since: /versionadded|since/,
};

/** A tag that a docstring can have. */
export type TagName = keyof typeof spellings;

const tagPatterns = lazy(() =>
  Object.entries(spellings).map(([tag, words]) => ({ tag: tag as TagName, words: pattern('i')`^${words}$` })),
);

/** The tag that a title or a name stands for. */
export function tagOf(word: string | undefined): TagName | undefined {
  return word ? tagPatterns().find(({ words }) => words.test(word))?.tag : undefined;
}

/** The name of a parameter without the stars of `*args`, which reST makes authors escape. */
export function paramName(written: string): string {
  return written.replace(/^[\\*]+/, '');
}

/** Some fields, and the index of the line after them. */
export interface FoundFields {
  fields: Field[];
  end: number;
}

/** Captures the `param` and the ` int x` of `:param int x:`. */
const fieldHead = /^[:@](\w+)((?: [^:`]*)?):(?: +|$)/;
/** A line at the margin that starts no other field, and so goes on with the one above. */
const unindentedText = /^[^\s:@.]/;

/** Reads the reST field, Epydoc field or directive that starts at a line, if it stands for a tag. */
export function readField(lines: readonly TextLine[], at: number): FoundFields | undefined {
  const origin = lines[at] as TextLine;
  if (!/^[:@.]/.test(origin.text)) return undefined;
  const isDirective = origin.text.startsWith('.');
  const [head, word = '', argument = ''] = (isDirective ? directive : fieldHead).exec(origin.text) ?? [];
  if (!head) return undefined;
  const paragraphEnd = isDirective ? at + 1 : runEnd(lines, at + 1, ({ text }) => unindentedText.test(text));
  const end = indentedEnd(lines, paragraphEnd, 0);
  const body = fieldBody(origin, head, lines.slice(at + 1, end));
  if (isDirective && word === 'deprecated' && isAboutParameter(body, lines)) return undefined;
  const field = toField(origin, word, argument.trim(), body);
  return field && { fields: [field], end };
}

/** The fields that give a type, and the tag whose type each gives. */
const typeFields = new Map<string, TagName>([
  ['type', 'param'],
  ['vartype', 'property'],
  ['rtype', 'returns'],
]);

function toField(origin: TextLine, word: string, argument: string, body: TextLine[]): Field | undefined {
  const typedTag = typeFields.get(word);
  const tag = typedTag ?? tagOf(word);
  const needsName = tag === 'param' || tag === 'property';
  if (!tag || (needsName && !argument)) return undefined;

  if (typedTag) {
    if (!needsName && argument) return undefined;
    const type = body.map(({ text }) => text.trim()).join(' ');
    return { origin, tag, name: needsName ? paramName(argument) : undefined, type, body: [], isType: true };
  }
  if (!needsName) return { origin, tag, type: argument, body };
  const words = argument.split(/\s+/);
  const name = paramName(words.pop() ?? '');
  return { origin, tag, name, type: words.join(' '), body };
}
