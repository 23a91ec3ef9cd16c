/**
 * Finds what the markup of a Vue or Svelte file says of its component: its comment, its slots and some of its events.
 * Each function takes the file's text with its scripts blanked.
 * @module
 */
import { uniqueBy } from '../../../model/collections.js';
import type { DocComment, Param } from '../../../model/docs.js';
import { oneLine } from '../../../text/markdown.js';
import { anyOf, pattern } from '../../../text/pattern.js';
import { describeRow } from '../../component-rows.js';
import type { Source } from '../../source.js';
import { nameOf } from '../nodes.js';
import { calleeOf, nodesIn, type ScriptFile } from './file.js';

const htmlComment = /<!--(?<comment>[^]*?)(?:-->|$)/;
/** The bounds keep the time linear where tags are never closed. */
const attributeText = /(?:[^<>"'{]|"[^"]{0,999}"|'[^']{0,999}'|\{[^}]{0,999}\}){0,999}/;
const slotTag = pattern()`<slot(?=[\s/>])(?<attributes>${attributeText})>`;
const commentOrSlot = anyOf([htmlComment, slotTag], 'g');
const comments = new RegExp(htmlComment, 'g');

const attributeValue = /"[^"]*"|'[^']*'|\{[^}]*\}+|[^\s/]+/;
const attribute = pattern('g')`([^\s=/]+)(?:=(${attributeValue}))?`;

/** The comment that starts with `@component`, as in `<!-- @component A chip. -->`. */
export function componentCommentIn(markup: string, source: Source): DocComment | undefined {
  const open = '@component';
  for (const match of markup.matchAll(comments)) {
    if (!/^\s*@component(?!\w)/.test(match.groups?.comment ?? '')) continue;
    const span = { start: match.index + match[0].indexOf(open), end: match.index + match[0].length };
    return source.comment(span, { open, close: '-->' });
  }
  return undefined;
}

/** The `<slot>` elements that have a fixed name. A `<!-- @slot text -->` right above one describes it. */
export function slotsInMarkup(markup: string): Param[] {
  const slots: Param[] = [];
  let above: { text: string | undefined; end: number } = { text: undefined, end: 0 };
  for (const match of markup.matchAll(commentOrSlot)) {
    const { comment, attributes = '' } = match.groups ?? {};
    const end = match.index + match[0].length;
    const slot = comment === undefined ? readSlot(attributes) : undefined;
    const isDescribed = above.text && markup.slice(above.end, match.index).trim() === '';
    if (slot) slots.push(isDescribed ? { ...slot, description: above.text } : slot);
    const text = /^\s*@slot\s([^]*)/.exec(comment ?? '')?.[1];
    above = { text: text && oneLine(text).trim(), end };
  }
  return slots;
}

/** The type of `<slot name="row" :item="x">` is `{ item }`: the markup has the names of its props, and not their types. */
function readSlot(attributes: string): Param | undefined {
  let name = 'default';
  const props: string[] = [];
  for (const [, written = '', value = ''] of attributes.matchAll(attribute)) {
    const key = written.replace(/^(?::|v-bind:)|^\{(\w+)\}$/, '$1');
    const isComputed = key !== written || value.includes('{');
    if (key === 'name' && isComputed) return undefined;
    if (key === 'name') name = value.replace(/^["']|["']$/g, '');
    else if (/^(?!v-|slot$|key$)[\w-]+$/.test(key))
      props.push(key.replace(/-(\w)/g, (_, next: string) => next.toUpperCase()));
  }
  return props.length > 0 ? { name, type: `{ ${props.join(', ')} }` } : { name };
}

/** The events that Svelte passes on from an element, which `on:click` without a handler does. */
export function forwardedEvents(markup: string): Param[] {
  const directives = markup.replace(comments, '').matchAll(/\son:([\w:-]+)(?:\|\w+)*(?=[\s/>])/g);
  return [...directives].map(([, name = '']) => ({ name }));
}

/** The events in the calls of a function such as `$emit`, in the scripts and in the markup. */
export function eventsInCalls({ script, program }: ScriptFile, markup: string, callee: string): Param[] {
  const events: Param[] = [];
  const statements = script.source.text.includes(`${callee}(`) ? program : [];
  for (const node of statements.flatMap((statement) => [...nodesIn(statement)])) {
    const isCall = node.type === 'CallExpression' && calleeOf(node) === callee;
    const name = isCall && node.arguments[0]?.type === 'Literal' ? nameOf(node.arguments[0]) : undefined;
    if (name) events.push(describeRow({ name }, script.peekDoc(node), script.source.tags));
  }
  const calls = markup.replace(comments, '').matchAll(/(?<![\w$])([\w$]+)\(\s*['"]([\w:.-]+)['"]/g);
  for (const [, called, name = ''] of calls) if (called === callee) events.push({ name });
  const described = events.filter(({ description }) => description);
  return uniqueBy([...described, ...events], ({ name }) => name);
}
