/**
 * LDoc, and the annotations of the Lua language server.
 * @module
 */
import { mapTags } from '../../comments/dialects/block-tags.js';
import { typeField } from '../../comments/dialects/draft.js';
import { rewriteHtml } from '../../comments/dialects/embedded-html.js';
import { linkLeadingName, refTag } from '../../comments/dialects/links.js';
import type { MarkupOptions } from '../../comments/dialects/markup-types.js';
import { mapOutsideCode } from '../../comments/dialects/prose-runs.js';
import type { Dialect } from '../../comments/parse.js';
import { wordSet } from '../../model/collections.js';
import { decodeEntities } from '../../platform/entities.js';
import { anyOf, pattern } from '../../text/pattern.js';

const html: MarkupOptions = { codeLanguage: 'lua', decodeEntities };

// Both conventions write `@param name` and `@return`. In an annotation a type follows, and in LDoc prose.
const typedHead = /(?:param|field) \S+|return|type/;
const builtInType = /(?:string|number|integer|boolean|table|any|nil)(?:\s*$| [#A-Z])/;
const compoundType = /fun\(|[\w.]+(?:[|<?]|\[\])/;
const onlyInAnnotations = /param \S+\? |class [A-Z]|param \S+ [A-Z][\w.]*$/;
const annotation = pattern()`^@(?:${typedHead} (?:${builtInType}|${compoundType})|${onlyInAnnotations})`;

/** `@{target}` or `@{target|label}`. */
const reference = /@\{([\w.:]+)(?:\|([^{}]*))?\}/g;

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
  const isAnnotated = lines.some(({ text }) => annotation.test(text.slice(0, 200)));
  const tagged = mapTags(lines, isAnnotated ? rewriteAnnotation : rewriteLdocTag);
  return mapOutsideCode(rewriteHtml(tagged, html), (text) =>
    text.replace(reference, (_, target: string, label?: string) => refTag(target, label)),
  );
};

/** Rewrites `@param name? type text` and the like. Any other tag is read as LDoc's. */
function rewriteAnnotation(name: string, rest: string): string | undefined {
  if (name === 'return' || name === 'type') {
    const { type, text } = takeType(rest);
    return `@${name}${typeField(type)} ${text}`;
  }
  if (name !== 'param' && name !== 'field') return rewriteLdocTag(name, rest);
  const [head = '', subject = '', optional] = /^([\w.]+)(\?)?\s*/.exec(rest) ?? [];
  const { type, text } = takeType(rest.slice(head.length));
  return `@${synonyms.get(name) ?? name}${typeField(type)} ${optional ? `[${subject}]` : subject} ${text}`;
}

/** Captures the modifiers after the name of a tag, as in `[opt]` and `[type=number,opt=1]`. */
const modifierList = /^\[((?:opt|type=)[^\]]*)\]\s*/;
const optionalModifier = /(?:^|,) ?opt(?:chain)?(=(?:(?!, ?type=).)*)?/;
const typeModifier = /(?:^|,) ?type=([^,]*)/;
/** `@string name` is short for `@tparam string name`. */
const typeShorthands = wordSet('string number int integer bool boolean func tab thread array');
const typedTags = new Map([
  ['tparam', 'param'],
  ['tfield', 'property'],
  ['treturn', 'return'],
]);

function rewriteLdocTag(name: string, written: string): string | undefined {
  const [list = '', modifiers = ''] = modifierList.exec(written) ?? [];
  const [optional, defaultValue = ''] = optionalModifier.exec(modifiers) ?? [];
  const rest = written.slice(list.length);
  const markOptional = (text: string): string =>
    optional ? text.replace(/^\S+/, (word) => `[${word}${defaultValue}]`) : text;

  if (name === 'param') return `@param${typeField(typeModifier.exec(modifiers)?.[1])} ${markOptional(rest)}`;
  if (name === 'see') return `@see ${linkLeadingName(rest)}`;
  if (typeShorthands.has(name)) return `@param {${name}} ${markOptional(rest)}`;
  if (typedTags.has(name)) {
    const { type, text } = takeType(rest);
    return `@${typedTags.get(name)}${typeField(type)} ${markOptional(text)}`;
  }
  return synonyms.has(name) ? `@${synonyms.get(name)} ${rest}` : undefined;
}

const parameterList = /\([^()]*\)(?:: ?)?/;
const typeArgumentsOrTable = /<[^<>]*>|\{[^{}]*\}/;
const unionBar = / ?\| ?/;
const typePiece = anyOf([/[^\s(<{|]/, parameterList, typeArgumentsOrTable, unionBar]);
/** A `#` may separate the type from its description. */
const leadingType = pattern()`^(${typePiece}+)\s*(?:# ?)?`;

/** Splits a text into the type that it starts with and the rest. */
function takeType(written: string): { type?: string; text: string } {
  const [taken = '', type] = leadingType.exec(written.slice(0, 500)) ?? [];
  return { type, text: written.slice(taken.length) };
}
