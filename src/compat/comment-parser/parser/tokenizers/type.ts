import { findCloser } from '../../../../comments/fields.js';
import type { Line, Spec } from '../../primitives.js';
import { spaceAt } from '../../space.js';
import { fail, type Tokenizer } from './index.js';

/** Joins the parts of a type, one from each of its lines, without the outer braces. */
export type Joiner = (parts: string[]) => string;

/** `compact` trims the parts and joins them with nothing; `preserve` keeps line breaks and indentation. */
export type Spacing = 'compact' | 'preserve' | Joiner;

const compact: Joiner = (parts) =>
  parts.length === 1 ? (parts[0] as string).trim() : parts.map((part) => part.trim()).join('');
const preserve: Joiner = (parts) => parts.join('\n');

function getJoiner(spacing: Spacing): Joiner {
  if (spacing === 'compact') return compact;
  if (spacing === 'preserve') return preserve;
  return spacing;
}

/** Makes the tokenizer that takes `{type}`. As in the original, a brace counts even when it is in quotes. */
export default function typeTokenizer(spacing: Spacing = 'compact'): Tokenizer {
  const join = getJoiner(spacing);
  return (spec) => {
    const first = spec.source.findIndex(({ tokens }) => tokens.description !== '');
    const opening = spec.source[first]?.tokens.description;
    if (!opening?.startsWith('{')) return spec;

    // Most types end on their first line, so the lines are joined only when this one does not.
    let closer = findCloser(opening, 0);
    if (closer === -1) closer = findCloser(spec.source.map(({ tokens }) => tokens.description).join(''), 0);
    if (closer === -1) return fail(spec, 'spec:type:unpaired-curlies', 'unpaired curlies');

    const parts = moveType(spec, first, closer + 1);
    // The outer braces stay in the tokens, but are no part of the type.
    const last = parts.length - 1;
    parts[0] = (parts[0] as string).slice(1);
    parts[last] = (parts[last] as string).slice(0, -1);
    spec.type = join(parts);
    return spec;
  };
}

/**
 * Moves `length` characters into `type` tokens, from the line `first` on, and gives those tokens. Where a later line is
 * indented further than the first, that extra indentation is part of the type.
 */
function moveType({ source }: Spec, first: number, length: number): string[] {
  const margin = (source[first] as Line).tokens.postDelimiter.length;
  const parts: string[] = [];
  for (let at = first, remaining = length; remaining > 0; at++) {
    const { tokens } = source[at] as Line;
    const text = tokens.description;
    const end = Math.min(remaining, text.length);
    const next = end + spaceAt(text, end);
    tokens.type = tokens.postDelimiter.slice(margin) + text.slice(0, end);
    tokens.postDelimiter = tokens.postDelimiter.slice(0, margin);
    tokens.postType = text.slice(end, next);
    tokens.description = text.slice(next);
    parts.push(tokens.type);
    remaining -= end;
  }
  return parts;
}
