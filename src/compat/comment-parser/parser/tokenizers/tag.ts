import type { Line } from '../../primitives.js';
import { spaceAt, wordEnd } from '../../space.js';
import { fail, type Tokenizer } from './index.js';

/** Makes the tokenizer that takes `@tag`. */
export default function tagTokenizer(): Tokenizer {
  return (spec) => {
    const { tokens } = spec.source[0] as Line;
    const text = tokens.description;
    const start = text.search(/@\S/);
    const end = wordEnd(text, start + 1);
    if (start === -1) return fail(spec, 'spec:tag:prefix', 'tag should start with "@" symbol');

    // A word with a slash is the name of a package, such as `@scope/name`.
    if (text.lastIndexOf('/', end - 1) > start) return spec;

    const next = end + spaceAt(text, end);
    tokens.tag = text.slice(start, end);
    tokens.postTag = text.slice(end, next);
    // Where other text precedes the tag, the original cuts as much from the front as the tag is long.
    tokens.description = text.slice(next - text.slice(0, start).trimEnd().length);
    spec.tag = text.slice(start + 1, end);
    return spec;
  };
}
