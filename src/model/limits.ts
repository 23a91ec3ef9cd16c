/** Bounds on one source file, well above real code. docs/limits.md explains them. */
export const limits = {
  /** Bytes in a file. */
  fileSize: 32 * 1024 * 1024,
  /** Characters in a doc comment. */
  commentSize: 1024 * 1024,
  /** Brackets inside brackets. */
  bracketDepth: 1000,
  /** Declarations inside declarations, and parts of a dotted name. */
  memberDepth: 100,
} as const;
