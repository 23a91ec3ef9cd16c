/**
 * Readers that each take one field, such as a type or a name, from the front of a tag's text.
 * @module
 */
import type { Tag } from '../model/docs.js';
import { oneLine } from '../text/markdown.js';

/** What a reader took, and the text that is left. `undefined` in its place means that a bracket is never closed. */
export interface Taken<Fields> {
  fields: Fields;
  rest: string;
}

const closers: Record<string, string> = { '{': '}', '[': ']', '(': ')', '<': '>' };

/**
 * The offset of the bracket that closes the one at `start`, or -1.
 * @param quotes The characters between which brackets do not count.
 */
export function findCloser(text: string, start: number, quotes = ''): number {
  const open = text.charAt(start);
  const close = closers[open];
  let depth = 0;
  let quote = '';
  for (let at = start; at < text.length; at++) {
    const char = text.charAt(at);
    if (quote) {
      if (char === '\\') at++;
      else if (char === quote) quote = '';
    } else if (char === open) depth++;
    else if (char === close) {
      depth--;
      if (depth === 0) return at;
    } else if (quotes.includes(char)) quote = char;
  }
  return -1;
}

/** Takes the bracketed text at the front. A lone apostrophe in it is no quote. */
function takeBracketed(text: string): Taken<string> | undefined {
  let end = findCloser(text, 0, '\'"`');
  if (end === -1) end = findCloser(text, 0);
  return end === -1 ? undefined : { fields: text.slice(1, end), rest: text.slice(end + 1) };
}

/** Takes `{type}`, if it is there. An inline tag is no type. */
export function takeType(text: string): Taken<Pick<Tag, 'type'>> | undefined {
  const front = text.trimStart();
  if (!front.startsWith('{') || front.startsWith('{@')) return { fields: {}, rest: text };
  const taken = takeBracketed(front);
  return taken && { fields: { type: oneLine(taken.fields).trim() }, rest: taken.rest };
}

type NameFields = Pick<Tag, 'name' | 'optional' | 'default'>;

/** Words in quotes, which are captured, or one word. The dash before a description is no name, nor is an inline tag. */
const leadingName = /^"([^"\n]+)"|^(?!-(?:\s|$)|\{@)\S+/;
const trailingColon = /(?<=\w):$/;

/** Takes `name`, `"two words"`, `[name]` or `[name = default]`, if it is there. */
export function takeName(text: string): Taken<NameFields> | undefined {
  const front = text.trimStart();
  if (front.startsWith('[')) {
    const taken = takeBracketed(front);
    if (!taken) return undefined;
    const fields: NameFields = splitDefault(oneLine(taken.fields));
    fields.optional = true;
    return { fields, rest: taken.rest };
  }
  const word = leadingName.exec(front);
  if (!word) return { fields: {}, rest: text };
  const fields = word[1] ? { name: word[1] } : splitDefault(word[0].replace(trailingColon, ''));
  return { fields, rest: front.slice(word[0].length) };
}

function splitDefault(text: string): Pick<Tag, 'name' | 'default'> {
  const equals = text.indexOf('=');
  return equals <= 0
    ? { name: text.trim() }
    : { name: text.slice(0, equals).trim(), default: text.slice(equals + 1).trim() };
}

/** Takes a layout tag's `{type!}` and `[a, b]`, where they are there. What is not closed, or is a link, is text. */
export function takeLayoutHead(line: string): Taken<Pick<Tag, 'type' | 'required' | 'extras'>> {
  const fields: Pick<Tag, 'type' | 'required' | 'extras'> = {};
  const typed = takeType(line);
  const type = typed?.fields.type;
  if (type !== undefined) fields.type = type.endsWith('!') ? type.slice(0, -1).trimEnd() : type;
  if (type?.endsWith('!')) fields.required = true;

  const rest = (typed?.rest ?? line).trimStart();
  const end = rest.startsWith('[') ? findCloser(rest, 0) : -1;
  const isLinkLabel = rest[end + 1] === '(' || rest.startsWith('{@', end + 1);
  if (end === -1 || isLinkLabel) return { fields, rest };
  fields.extras = splitList(rest.slice(1, end));
  return { fields, rest: rest.slice(end + 1) };
}

/** Splits at every comma. */
export function splitList(text: string): string[] {
  return text.split(',').map((item) => item.trim());
}
