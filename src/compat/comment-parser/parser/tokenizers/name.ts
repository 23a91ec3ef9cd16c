import type { Line, Spec, Tokens } from '../../primitives.js';
import { isSpaceCode, spaceAt } from '../../space.js';
import { fail, type Tokenizer } from './index.js';

/** Outside square brackets, only such a name can have a default. So `https://example.org?a=b` is all name. */
const dottedName = /^[\p{ID_Start}$_.][\p{ID_Continue}$.]*$/u;

const quoted = /"[^"]*"|'[^']*'|`[^`]*`/g;
/** A `=` that is no part of `=>`, `==`, `!=`, `<=` or `>=`. */
const loneEquals = /(?<![=!<>])=(?![=>])/;
const openBracketCode = 0x5b;
const closeBracketCode = 0x5d;

/** Makes the tokenizer that takes `name`, `"two words"`, `[optional]`, `[name=default]` or `name=default`. */
export default function nameTokenizer(): Tokenizer {
  return (spec) => {
    const tokens = tokensOfNameLine(spec);
    const text = tokens.description.trimStart();

    const isQuoted = text.startsWith('"') && hasPairedQuotes(text);
    if (isQuoted) {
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
      const canHaveDefault = optional || dottedName.test(written.slice(0, written.indexOf('=')));
      if (!canHaveDefault) name = written;
      else if (isValidDefault(value)) spec.default = value;
      else return fail(spec, 'spec:name:invalid-default', 'invalid default value syntax');
    }
    spec.optional = optional;
    spec.name = name;
    return moveName(spec, tokens, text, end);
  };
}

function hasPairedQuotes(text: string): boolean {
  const count = text.split('"').length - 1;
  return count % 2 === 0;
}

/** The name is on the tag's first line. After a type, it is on the first line from the type's end on that has text. */
function tokensOfNameLine({ type, source }: Spec): Tokens {
  let at = source.length - 1;
  while (at > 0 && source[at]?.tokens.type === '') at--;
  if (type !== '') while (at < source.length - 1 && source[at]?.tokens.description.trim() === '') at++;
  return (source[at] as Line).tokens;
}

/**
 * Where a name ends, or -1 if its brackets do not pair up. A bracket in quotes does not count, as in `[a="]"]`. If that
 * reading fails, the quotes are taken for plain text, as in `[a=it's]`.
 */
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
    if (code === openBracketCode) depth++;
    else if (code === closeBracketCode) depth--;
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
  return !loneEquals.test(value.replace(quoted, ''));
}

/** Moves the first `end` characters of `text` into the `name` token, and leaves the rest as the description. */
function moveName(spec: Spec, tokens: Tokens, text: string, end: number): Spec {
  const next = end + spaceAt(text, end);
  tokens.name = text.slice(0, end);
  tokens.postName = text.slice(end, next);
  tokens.description = text.slice(next);
  return spec;
}
