/**
 * Compiles the comment and string markers of a language into one pattern, which finds the next opener of any of them.
 * @module
 */
import { memoize } from '../../model/collections.js';
import { escapeRegExp } from '../../text/pattern.js';
import type { CommentMarker, StringMarker } from './definition.js';
import type { Delimiter, Syntax } from './row.js';

/** The fields of a row that list comment markers. */
const markerLists = ['doc', 'trailingDoc', 'moduleDoc', 'comments'] as const;

/** Which of those lists a marker is in. Go's `//` is in both `doc` and `comments`. */
export type Roles = Partial<Record<(typeof markerLists)[number], boolean>>;

/** One kind of comment or string. */
export interface Rule extends Delimiter {
  /** Only the rule of a comment has roles. */
  roles?: Roles;
  /** Where comments nest, the marker that opens an inner one. */
  nests?: string;
}

/** A compiled {@link Syntax}. Each pattern has one capturing group for each rule, in the order of the rules. */
export interface Lexicon {
  rules: Rule[];
  openers: RegExp;
  /** Also finds parentheses and braces, for the code that is interpolated in a string. */
  openersAndBrackets: RegExp;
}

const matchesNothing = '(?!)';

/** The lexicon of a language. It is compiled when it is first asked for. */
export const lexiconOf = memoize((syntax: Syntax): Lexicon => {
  const comments = commentRules(syntax);
  const strings = (syntax.strings ?? []).map(stringRule);
  const rules = [...comments, ...strings].sort((a, b) => priorityOf(b) - priorityOf(a));
  const source = rules.map((rule) => `(${openerSource(rule, comments)})`).join('|') || matchesNothing;
  return {
    rules,
    openers: new RegExp(source, 'g'),
    openersAndBrackets: new RegExp(`${source}|[(){}]`, 'g'),
  };
});

/** The rule whose opener a pattern of the lexicon found. A bracket has none. */
export function ruleOf(match: RegExpExecArray, { rules }: Lexicon): Rule | undefined {
  const group = match.indexOf(match[0], 1);
  return rules[group - 1];
}

/** Patterns are tried first, and then longer openers before shorter ones, so that `///` is not taken for `//`. */
function priorityOf({ open }: Rule): number {
  return typeof open === 'string' ? open.length : 1000;
}

function commentRules(syntax: Syntax): Rule[] {
  const byOpener = new Map<string | RegExp, Rule & { roles: Roles }>();
  for (const list of markerLists) {
    for (const marker of syntax[list] ?? []) {
      const delimiter = commentDelimiter(marker);
      const rule = byOpener.get(delimiter.open) ?? { ...delimiter, roles: {} };
      rule.roles[list] = true;
      byOpener.set(delimiter.open, rule);
    }
  }
  const rules = [...byOpener.values()];
  if (!syntax.nested) return rules;
  for (const rule of rules) {
    const { open } = plainFormOf(rule, rules) ?? rule;
    if (typeof open === 'string' && open !== rule.close) rule.nests = open;
  }
  return rules;
}

function commentDelimiter(marker: CommentMarker | Delimiter): Delimiter {
  if (typeof marker === 'string') return { open: marker };
  return 'open' in marker ? marker : { open: marker[0], close: marker[1] };
}

function stringRule(marker: StringMarker | Delimiter): Rule {
  if (typeof marker === 'string')
    return { open: marker, close: marker, escape: '\\', multiline: marker.length > 1 };
  if (!('open' in marker)) return { open: marker[0], close: marker[1], multiline: true };
  return { ...marker, close: marker.close ?? (typeof marker.open === 'string' ? marker.open : '') };
}

/** The plain comment that a doc marker is a longer form of, as `/**` is of `/*`. */
function plainFormOf({ open, close }: Rule, rules: readonly Rule[]): Rule | undefined {
  if (typeof open !== 'string') return undefined;
  return rules.find((plain) => {
    if (!plain.roles?.comments || plain.close !== close) return false;
    return typeof plain.open === 'string' && plain.open !== open && open.startsWith(plain.open);
  });
}

/** The source of the pattern that finds a rule's opener. */
function openerSource(rule: Rule, comments: readonly Rule[]): string {
  const { open, close, roles } = rule;
  if (typeof open !== 'string') return open.source;
  const last = open.slice(-1);
  let source = escapeRegExp(open);
  // A marker that is a word, such as REM, is not found inside a name.
  if (/^\w/.test(open)) source = `\\b${source}`;
  if (/\w/.test(last)) source += '\\b';

  const extendsPlainMarker = roles && !roles.comments && plainFormOf(rule, comments);
  if (!extendsPlainMarker) return source;
  // `////` and `/****` are dividing lines, and not doc comments.
  if (open.endsWith(last + last)) source += `(?!${escapeRegExp(last)})`;
  // `/**/` is an empty plain comment: its second star belongs to the closer.
  if (typeof close === 'string' && close.length > 1 && close.startsWith(last))
    source += `(?!${escapeRegExp(close.slice(1))})`;
  return source;
}
