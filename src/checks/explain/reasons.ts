/**
 * The reasons for which something is on no page. Each has a line in docs/missing-symbols.md.
 * @module
 */

/** Each reason by its id, in general words and with its cure. */
export const reasons = {
  'hidden-by-tag': {
    message: 'hidden by a tag such as `@internal`',
    cure: 'Remove the tag, or turn on `show.internal`, `show.ignored` or `show.private`.',
  },
  private: { message: 'private', cure: 'Make it public, or turn on `show.private`.' },
  protected: { message: 'protected', cure: 'Turn on `show.protected`.' },
  'not-exported': { message: 'not exported', cure: 'Export it, or make it public.' },
  'no-entry': {
    message: 'no entry exports it',
    cure: 'Export it from a public module, or name its file with --entry.',
  },
  'no-comment': { message: 'without a comment', cure: 'Write one, or turn on `show.undocumented`.' },
  'private-file': {
    message: 'in a test, an example or another file that is not public',
    cure: 'Declare it in the library, or use file pages without --entry.',
  },
  excluded: { message: 'in a file that the option `exclude` names', cure: 'Narrow that option.' },
  'not-read': {
    message: 'in a file that API pages do not take for library code',
    cure: 'Name the inputs yourself.',
  },
  'unresolved-export': {
    message: 'a re-export that cannot be followed',
    cure: 'See its `unresolved-export` warning.',
  },
  repeated: { message: 'the same text is shown for another declaration', cure: 'Nothing is lost.' },
  superseded: {
    message: 'another declaration of the same symbol is shown in its place',
    cure: 'Move the text to that declaration.',
  },
  reexport: {
    message: 'on a re-export, where the comment of the declaration is shown',
    cure: 'Move the text to the declaration.',
  },
  'file-comment': {
    message: 'about a file, and not about a public module',
    cure: "Move the text to the module's own comment, or to a symbol.",
  },
  'free-comment': {
    message: 'attached to no declaration, which only file pages without --entry show',
    cure: 'Put it right above a declaration, or give it a `@module` tag.',
  },
  'inside-code': {
    message: 'inside a declaration, and attached to none of its members',
    cure: 'Put it right above a member, or make it a plain comment.',
  },
  licence: { message: 'a licence header', cure: 'Nothing is lost.' },
  empty: { message: 'without text to show', cure: 'Nothing is lost.' },
  unknown: {
    message: 'lost for no known reason',
    cure: 'This is a fault of docspout. Please report it.',
  },
} as const satisfies Record<string, { message: string; cure: string }>;

/** The id of a reason. */
export type Reason = keyof typeof reasons;

/** Why one declaration or comment is on no page. */
export interface Cause {
  reason: Reason;
  /** Such as "hidden by `@internal` on its class". */
  message: string;
  cure: string;
  /** The place of the cause, which may be that of an owner or of a tag. */
  path: string;
  line: number;
}

/** Makes a cause. It has the general words of its reason, unless it is given more exact ones. */
export function causeAt(
  reason: Reason,
  path: string,
  line: number,
  words?: Partial<Pick<Cause, 'message' | 'cure'>>,
): Cause {
  return { reason, ...reasons[reason], ...words, path, line };
}
