import { blank } from '../extract/blank.js';
import { createLocator, type Span } from '../model/location.js';
import { createCommentFinder } from './comments.js';
import type { Condition } from './condition.js';
import { findEditsInText } from './edit-patterns.js';
import type { Expr, Form, Statement } from './syntax.js';
import type { Origin } from './value.js';

/** A file's text, with the functions that each language uses to build the tree of `syntax.ts` from it. */
export interface SourceCode {
  /** The text with spaces in place of its comments, so that offsets stay the same. */
  withoutComments: string;
  /** The position and the text of a span. */
  originOf(span: Span): Origin;
  /** Makes the expression that is written at a span. */
  makeExpr<Made extends Form>(span: Span, form: Made): Origin & Made;
  /** The `#if` condition around an offset. */
  conditionAt(offset: number): Condition;
  /** The comment on an element, a statement or a declaration, and the `#if` condition around it. */
  annotationsOf(span: Span): Pick<Origin, 'comment' | 'when'>;
  /** Gives an expression the comment and the condition of the span that it stands in, and returns it. */
  annotate(span: Span, expr: Expr): Expr;
  /**
   * The edits in code that is not evaluated, such as `menu.append(item)` in a loop. Each adds its own text to its
   * variable as an unknown value, so that the catalog shows that something is missing there.
   * @param declared The names that the code itself declares. Edits to those are left out.
   */
  unevaluatedEdits(span: Span, declared?: string[]): Statement[];
}

/**
 * Prepares a file's text.
 * @param cleaned The same text, with spaces in place of the code that the flags leave out.
 * @param conditionAt Gives the `#if` condition around an offset.
 */
export function createSourceCode(
  path: string,
  text: string,
  comments: readonly Span[],
  cleaned = text,
  conditionAt: (offset: number) => Condition = () => true,
): SourceCode {
  const position = createLocator(text);
  const commentOn = createCommentFinder(text, comments);
  const withoutComments = blank(cleaned, comments);
  const originOf = ({ start, end }: Span): Origin => {
    const { line, column } = position(start);
    return { path, line, column, source: text.slice(start, end) };
  };
  const makeExpr: SourceCode['makeExpr'] = (span, form) => Object.assign(originOf(span), form);
  const annotationsOf: SourceCode['annotationsOf'] = (span) => ({
    comment: commentOn(span),
    when: conditionAt(span.start),
  });

  return {
    withoutComments,
    originOf,
    makeExpr,
    conditionAt,
    annotationsOf,
    annotate: (span, expr) => Object.assign(expr, annotationsOf(span)),
    unevaluatedEdits: (within, declared = []) =>
      findEditsInText(withoutComments, within, declared).map(({ span, names }) => ({
        kind: 'effect',
        value: makeExpr(span, {
          kind: 'edit',
          operation: 'unknown',
          target: makeExpr(span, { kind: 'reference', names }),
          keys: [],
          value: makeExpr(span, { kind: 'opaque' }),
        }),
        when: conditionAt(span.start),
      })),
  };
}
