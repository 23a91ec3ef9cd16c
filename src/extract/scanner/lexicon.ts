/**
 * Turns a row's markers into one pattern, the first time that the row is used.
 * @module
 */
import type { CommentMarker, StringMarker } from './definition.js';
import type { Delimiter, Syntax } from './row.js';

/** The fields of a row that list comment markers. */
const markerLists = ['doc', 'trailingDoc', 'moduleDoc', 'comments'] as const;

/** Which of those lists a marker is in. */
export type Roles = Partial<Record<(typeof markerLists)[number], boolean>>;

/** A delimiter, ready for use. */
export interface Rule extends Delimiter {
  /** Strings have none. */
  roles?: Roles;
  /** What opens another level inside the comment. */
  nests?: string;
}

/** A compiled {@link Syntax}. Group n of each pattern is the opener of rule n - 1. */
export interface Lexicon {
  rules: Rule[];
  openers: RegExp;
  openersAndBrackets: RegExp;
}

const compiled = new WeakMap<Syntax, Lexicon>();

/** The lexicon of a row. */
export function compile(syntax: Syntax): Lexicon {
  let lexicon = compiled.get(syntax);
  if (!lexicon) {
    const comments = commentRules(syntax);
    const length = ({ open }: Rule): number => (typeof open === 'string' ? open.length : 1000);
    const rules = [...comments, ...(syntax.strings ?? []).map(stringRule)].sort(
      (a, b) => length(b) - length(a),
    );
    const source = rules.map((rule) => `(${openerSource(rule, comments)})`).join('|') || '(?!)';
    lexicon = {
      rules,
      openers: new RegExp(source, 'g'),
      openersAndBrackets: new RegExp(`${source}|[(){}]`, 'g'),
    };
    compiled.set(syntax, lexicon);
  }
  return lexicon;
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
  for (const rule of syntax.nested ? rules : []) {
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
  return rules.find(
    (plain) =>
      plain.roles?.comments &&
      plain.close === close &&
      typeof open === 'string' &&
      typeof plain.open === 'string' &&
      plain.open !== open &&
      open.startsWith(plain.open),
  );
}

function openerSource(rule: Rule, comments: readonly Rule[]): string {
  const { open, close, roles } = rule;
  if (typeof open !== 'string') return open.source;
  const last = open.slice(-1);
  let source = literal(open);
  // A marker that is a word, such as REM, is not found inside a name.
  if (/^\w/.test(open)) source = `\\b${source}`;
  if (/\w/.test(last)) source += '\\b';
  if (roles && !roles.comments && plainFormOf(rule, comments)) {
    // `////` and `/****` are rules drawn across the page, and in `/**/` the last star is the closer's.
    if (open.endsWith(last + last)) source += `(?!${literal(last)})`;
    if (typeof close === 'string' && close.length > 1 && close.startsWith(last))
      source += `(?!${literal(close.slice(1))})`;
  }
  return source;
}

function literal(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}
