import type { Delimiter, Row } from '../../extract/scanner/row.js';
import { pattern } from '../../text/pattern.js';
import { characterAfterNoName } from '../common-syntax.js';
import { unquote } from '../deprecation.js';
import { odocDialect } from './odoc.js';

/**
 * `[@@name …]` belongs to the declaration above it. It counts as a string, which
 * continues that declaration and ends its signature.
 */
const attribute = { open: /\[@@\w(?:[^[\]"]|"[^"]{0,300}"){0,200}\]/ };

/** `{id|…|id}`. */
const quotedString: Delimiter = {
  open: /\{[a-z_]*\|/,
  close: (opening) => `|${opening.slice(1, -1)}}`,
  multiline: true,
};
/** This comment tells odoc to stop or resume. It is no doc comment, although it starts like one. */
const stopComment = { open: /\(\*\*\/\*\*\)/, close: '' };

const name = /[\w']+/;
/** An operator in parentheses, such as `( >>= )`. */
const operatorName = /\([^\w()]+\)/;
/** The `'a ` of `type 'a tree`, or the `('k, 'v) ` of `type ('k, 'v) map`. */
const typeParameters = /[+!-]*(?:'\w+|_) |\([^()]*\) /;
/** A type or a value follows, and the value is no `fun`. */
const afterConstant = / ?(?::|=(?! ?fun))/;

/** Captures the message, with its quotes. */
const deprecatedAttribute = /\[@@?(?:ocaml\.|alert )?deprecated\b\s*("(?:[^"\\]|\\[^])*")?/;

/** OCaml, where a comment may stand above or below what it documents. */
export const syntax: Row = {
  doc: [['(**', '*)']],
  trailingDoc: [['(**', '*)']],
  comments: [['(*', '*)'], stopComment],
  nested: true,
  strings: [{ open: '"', escape: '\\', multiline: true }, quotedString, characterAfterNoName, attribute],
  dialect: odocDialect,
  continues: /\s+(?:->|[:*"])|(?<=(?:->|:|\*) ?)\n/y,
  skip: /\[(?=@)|[{|] /y,
  transparent: /(?:include|sig|struct|object)\b/y,
  declaration: [
    { kind: 'interface', pattern: pattern()`^(?:module|class) type (?<name>${name})` },
    pattern()`^(?<kind>module|class)(?: rec| virtual)? (?:\[[^\]]*\] )?(?<name>${name})`,
    { kind: 'type', pattern: pattern()`^(?:type(?: nonrec)?|exception) ${typeParameters}?(?<name>${name})` },
    // A value whose type has an arrow is a function.
    { kind: 'function', pattern: pattern()`^(?:val|external|method) (?<name>${name}|\([^()]+\)) ?:.*->` },
    {
      kind: 'constant',
      pattern: pattern()`^(?:val|let|and)(?: rec)? (?!_ )(?<name>${name}|${operatorName})${afterConstant}`,
    },
    {
      kind: 'function',
      pattern: pattern()`^(?:let|and|method)(?: rec)? (?!_ |open )(?<name>${name}|${operatorName})`,
    },
    { kind: 'property', within: 'type', pattern: /^(?:mutable )?(?<name>[a-z_][\w']*) ?:/ },
    { kind: 'enum-member', within: 'type', pattern: /^(?<name>`?[A-Z][\w']*)/ },
  ],
  deprecation({ text }) {
    const match = deprecatedAttribute.exec(text);
    return match ? unquote(match[1] ?? '') : undefined;
  },
  bodyStart: /=| "/,
};
