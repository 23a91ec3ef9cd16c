import type { Line, Spec, Tokens } from '../../primitives.js';
import { isSpaceCode, spaceAt } from '../../space.js';
import { fail, type Tokenizer } from './index.js';

/** Outside square brackets, only such a name can have a default: an address with a query has none. */
const dottedName = /^[\p{ID_Start}$_.][\p{ID_Continue}$.]*$/u;

/** Makes the tokenizer that takes `name`, `"two words"`, `[optional]`, `[name=default]` or `name=default`. */
export default function nameTokenizer(): Tokenizer {
  return (spec) => {
    const tokens = findName(spec);
    const text = tokens.description.trimStart();

    if (text.startsWith('"') && text.split('"').length % 2 === 1) {
      const end = text.indexOf('"', 1) + 1;
      spec.name = text.slice(1, end - 1);
      return moveName(spec, tokens, text, end);
    }

    const end = nameEnd(text);
    if (end === -1) return fail(spec, 'spec:name:unpaired-brackets', 'unpaired brackets');
    const optional = text.startsWith('[') && text[end - 1] === ']';
    const written = optional ? text.slice(1, end - 1) : text.slice(0, end);
    const equals = written.search(optional ? /=/ : /=(?!>)/);
    let name = (equals === -1 ? written : written.slice(0, equals)).trim();
    if (name === '' && end > 0) return fail(spec, 'spec:name:empty-name', 'empty name');

    if (equals !== -1) {
      const value = written.slice(equals + 1).trim();
      if (value === '') return fail(spec, 'spec:name:empty-default', 'empty default value');
      if (!optional && !dottedName.test(written.slice(0, written.indexOf('=')))) name = written;
      else if (isValidDefault(value)) spec.default = value;
      else return fail(spec, 'spec:name:invalid-default', 'invalid default value syntax');
    }
    spec.optional = optional;
    spec.name = name;
    return moveName(spec, tokens, text, end);
  };
}

/** The line of the name: the tag's own, or after a type the first that has text left. */
function findName({ type, source }: Spec): Tokens {
  let at = source.length - 1;
  while (at > 0 && source[at]?.tokens.type === '') at--;
  if (type !== '') while (at < source.length - 1 && source[at]?.tokens.description.trim() === '') at++;
  return (source[at] as Line).tokens;
}

/** Where a name ends, or -1. Quotes inside brackets hide further ones, but only if all then pair up. */
function nameEnd(text: string): number {
  const end = spaceOutsideBrackets(text, '"\'`');
  return end !== -1 ? end : spaceOutsideBrackets(text);
}

/** The first white space outside square brackets and `quotes`, or -1 if these do not pair up. */
function spaceOutsideBrackets(text: string, quotes?: string): number {
  let depth = 0;
  let at = 0;
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === 0x5b) depth++;
    else if (code === 0x5d) depth--;
    else if (depth === 0 && isSpaceCode(code)) break;
    else if (depth > 0 && quotes?.includes(text.charAt(at))) {
      at = text.indexOf(text.charAt(at), at + 1);
      if (at === -1) return -1;
    }
  }
  return depth === 0 ? at : -1;
}

/** A further `=` must be quoted, or be part of an arrow or a comparison. */
function isValidDefault(value: string): boolean {
  return !/(?<![=!<>])=(?![=>])/.test(value.replace(/"[^"]*"|'[^']*'|`[^`]*`/g, ''));
}

function moveName(spec: Spec, tokens: Tokens, text: string, end: number): Spec {
  const next = end + spaceAt(text, end);
  tokens.name = text.slice(0, end);
  tokens.postName = text.slice(end, next);
  tokens.description = text.slice(next);
  return spec;
}
