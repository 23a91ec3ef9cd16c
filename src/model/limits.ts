/** Bounds on one source file, well above real code. docs/limits.md explains them. */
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
} as const;
