import {
  defaultCompatibilityRules,
  withoutQualifiers,
  type CompatibilityRules,
} from '../../extract/compatibility-rules.js';
import { pattern } from '../../text/pattern.js';

const keyword = /(?:chan|func|interface|struct|map)\b/;
const typeStart = /[\w*[(]|\.\.\.|<-/;
/** The names before a type in a list of parameters or results: `a, b ` in `(a, b int)`. */
const namesBeforeType = pattern(
  'g',
)`(?<=[(,] ?)(?!${keyword})((?:\w+, ?){0,20})\w+ (?=${typeStart})([^,()]*)`;

/** Drops the names of parameters and results, so that `(a, b int)` is `(int, int)`. */
function respellType(type: string): string {
  return type
    .replace(/\binterface ?\{ ?\}/g, 'any')
    .replace(/\bbyte\b/g, 'uint8')
    .replace(/\brune\b/g, 'int32')
    .replace(
      namesBeforeType,
      (_, others: string, shared: string) => others.replace(/\w+/g, () => shared) + shared,
    );
}

/** What breaks the users of a Go API. Go converts no value by itself, so any other type does. */
export const compatibility: CompatibilityRules = {
  ...defaultCompatibilityRules,
  modifiers: { 'on a pointer': { gained: 'review', lost: 'compatible' } },
  impliedModifiers: ({ signature }) => (/^func \(\w* ?\*/.test(signature) ? ['on a pointer'] : []),
  // One package may have an alias of another's type, as `os.FileMode` is of `fs.FileMode`.
  exactPartOf: withoutQualifiers,
  omittedReturnType: '()',
  respellType,
};
