/**
 * LDoc, and the annotations of the Lua language server.
 * @module
 */
import type { Dialect } from '../../comments/parse.js';
import { htmlInMarkdown } from '../../comments/dialects/embedded-html.js';
import { braced, mapTags, mapText } from '../../comments/dialects/lines.js';
import { ref, seeAlso } from '../../comments/dialects/links.js';

const type = /^((?:[^\s(<{|]|\([^()]*\)(?:: ?)?|<[^<>]*>|\{[^{}]*\}| ?\| ?)+)\s*(?:# ?)?/;

/** Both write `@param name` and `@return`. In an annotation a type follows, and in LDoc prose. */
const annotation =
  /^@(?:(?:param|field) \S+|return|type) (?:(?:string|number|integer|boolean|table|any|nil)(?:\s*$| [#A-Z])|fun\(|[\w.]+(?:[|<?]|\[\]))|^@(?:param \S+\? |class [A-Z]|param \S+ [A-Z][\w.]*$)/;

const synonyms = new Map([
  ['field', 'property'],
  ['usage', 'example'],
  ['raise', 'throws'],
  ['local', 'private'],
  ['classmod', 'module'],
  ['within', 'category'],
]);

/** Reads Lua's doc comments. */
export const luaDialect: Dialect = (lines) => {
  const annotated = lines.some(({ text }) => annotation.test(text.slice(0, 200)));
  const tagged = mapTags(
    lines,
    (name, rest) => (annotated && annotationTag(name, rest)) || ldocTag(name, rest),
  );
  return mapText(htmlInMarkdown(tagged, 'lua'), (text) =>
    text.replace(/@\{([\w.:]+)(?:\|([^{}]*))?\}/g, (_, target: string, label?: string) => ref(target, label)),
  );
};

function annotationTag(name: string, rest: string): string | undefined {
  if (name === 'return' || name === 'type') return `@${name}${takeType(rest).join(' ')}`;
  if (name !== 'param' && name !== 'field') return undefined;
  const [head = '', subject = '', optional] = /^([\w.]+)(\?)?\s*/.exec(rest) ?? [];
  const [given, text] = takeType(rest.slice(head.length));
  return `@${synonyms.get(name) ?? name}${given} ${optional ? `[${subject}]` : subject} ${text}`;
}

function ldocTag(name: string, written: string): string | undefined {
  const [modifier = '', value = ''] = /^\[opt(?:chain)?(=[^\]]*)?\]\s*/.exec(written) ?? [];
  const rest = written.slice(modifier.length);
  const named = (text: string): string =>
    modifier ? text.replace(/^\S+/, (word) => `[${word}${value}]`) : text;
  if (name === 'param') return `@param ${named(rest)}`;
  if (name === 'see') return `@see ${seeAlso(rest)}`;
  if (/^(?:string|number|int|bool|func|tab)$/.test(name)) return `@param {${name}} ${named(rest)}`;
  if (!/^t(?:param|field|return)$/.test(name))
    return synonyms.has(name) ? `@${synonyms.get(name)} ${rest}` : undefined;
  const [given, text] = takeType(rest);
  return `@${synonyms.get(name.slice(1)) ?? name.slice(1)}${given} ${named(text)}`;
}

function takeType(text: string): [braced: string, rest: string] {
  const [taken = '', found] = type.exec(text.slice(0, 500)) ?? [];
  return [braced(found), text.slice(taken.length)];
}
