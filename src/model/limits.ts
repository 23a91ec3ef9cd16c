/** Bounds on one source file, well above real code. docs/diagnostics.md explains them. */
export const limits = {
  /** Bytes in a file. */
  fileSize: 32 * 1024 * 1024,
  /** Tokens in a script. Its syntax tree takes some hundred bytes for each. */
  tokens: 4_000_000,
  /** Characters in a doc comment. */
  commentSize: 1024 * 1024,
  /** Brackets inside brackets. */
  bracketDepth: 1000,
  /** Declarations inside declarations, and parts of a dotted name. */
  memberDepth: 100,
  /** The ancestors of a class in which a member is looked for. */
  lineage: 200,
  /** The re-exports that a name is followed through. */
  reexportDepth: 500,
  /** Characters in an inferred type. */
  inferredType: 400,
  /** The members that the compiler adds to one type. */
  inferredMembers: 500,
  /** The members that one package may give a type. If it has more, none of them is listed. */
  membersOfPackage: 100,
  /** Seconds that the compiler may take over one step: reading the project, or one batch of declarations. */
  checkerSeconds: 60,
} as const;
