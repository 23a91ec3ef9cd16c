import { blank } from '../extract/blank.js';
import { createLocator, type Span } from '../model/location.js';
import { createDescriber } from './comments.js';
import type { Condition } from './condition.js';
import type { Expr, Form, Statement } from './syntax.js';
import type { Origin } from './value.js';

/** A file's text, with what a language needs to lower it. */
export interface Code {
  /** The text with its comments blank. */
  bare: string;
  origin(span: Span): Origin;
  /** Makes the expression that is written at a span. */
  make<Made extends Form>(span: Span, form: Made): Origin & Made;
  /** The comment and the open `#if` condition of an element, a statement or a declaration. */
  notes(span: Span): Pick<Origin, 'comment' | 'when'>;
  /** Gives an expression the notes of the span that it stands in. */
  note(span: Span, expr: Expr): Expr;
  /**
   * The edits in code that is not evaluated, such as a loop. Each adds its own text as an unknown value.
   * `declared` are the names that the code itself declares.
   */
  hiddenEdits(span: Span, declared?: string[]): (Statement & { kind: 'change' })[];
}

const name = String.raw`[\p{L}_$][\p{L}\p{N}_$]*`;
const mutators = String.raw`append|insert|merge|updateValue|remove\w*|sort|reverse|push|unshift|splice|pop|shift|set|delete`;
const edit = new RegExp(
  String.raw`(?<=(?:^|[{;)]|=>|\bin|\belse)[ \t]{0,200})(${name}(?:\.${name}){0,9})(?:[?!]?\[[^\n]{0,200}?\])?[?!]?(?:\.(?:${mutators})\s?[({]| \+?= )[^\n;]{0,200}`,
  'gmu',
);
const local = new RegExp(String.raw`\b(?:var|let|const) +(${name})|(${name})(?=: |[,)])`, 'gu');

/** Prepares a text. `cleaned` is the same text with the code that the flags leave out blank. */
export function openCode(
  path: string,
  text: string,
  comments: readonly Span[],
  cleaned = text,
  conditionAt: (offset: number) => Condition = () => true,
): Code {
  const position = createLocator(text);
  const describe = createDescriber(text, comments);
  const bare = blank(cleaned, comments);
  const origin = ({ start, end }: Span): Origin => {
    const { line, column } = position(start);
    return { path, line, column, source: text.slice(start, end) };
  };
  const make: Code['make'] = (span, form) => Object.assign(origin(span), form);
  const notes: Code['notes'] = (span) => ({ comment: describe(span), when: conditionAt(span.start) });

  return {
    bare,
    origin,
    make,
    notes,
    note: (span, expr) => Object.assign(expr, notes(span)),
    hiddenEdits({ start, end }, declared = []) {
      const written = bare.slice(start, end);
      const found = [...written.matchAll(edit)];
      if (found.length === 0) return [];
      const shadows = new Set([...declared, ...shadowsIn(written)]);
      return found.flatMap(({ index, 0: whole, 1: target = '' }) => {
        const names = target.split('.');
        if (shadows.has(names[0])) return [];
        const span = { start: start + index, end: start + index + balanced(whole).length };
        return {
          kind: 'change',
          operation: 'add',
          target: make(span, { kind: 'reference', names }),
          keys: [],
          value: make(span, { kind: 'opaque' }),
          guards: [],
          when: conditionAt(span.start),
        };
      });
    },
  };
}

/** The names that a piece of code declares for itself: its variables, and the parameters on its first line. */
function shadowsIn(code: string): (string | undefined)[] {
  const isStatement = /^(?:for|while|switch|if)\b/.test(code);
  const head = isStatement ? 0 : code.indexOf('{');
  return [...code.matchAll(local)].map(
    ({ index, 1: variable, 2: param }) => variable ?? (index < head ? param : undefined),
  );
}

/** Cuts a line where it closes a bracket that it did not open. */
function balanced(line: string): string {
  let depth = 0;
  const end = line
    .split('')
    .findIndex((char) => (depth += '([{'.includes(char) ? 1 : ')]}'.includes(char) ? -1 : 0) < 0);
  return (end === -1 ? line : line.slice(0, end)).trimEnd();
}
