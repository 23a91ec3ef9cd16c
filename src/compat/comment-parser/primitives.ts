/**
 * The shapes of comment-parser's interface.
 * @module
 */

/** The default markers. */
export enum Markers {
  start = '/**',
  nostart = '/***',
  delim = '*',
  end = '*/',
}

/** How comments are written. */
export interface BlockMarkers {
  /** Opens a comment. */
  start: string;
  /** Looks like `start`, but opens no comment. */
  nostart: string;
  /** Starts each line between the first and the last. */
  delim: string;
  /** Closes a comment. */
  end: string;
}

/** One comment. */
export interface Block {
  description: string;
  tags: Spec[];
  source: Line[];
  /** The problems of all its tags. */
  problems: Problem[];
}

/** One tag. */
export interface Spec {
  tag: string;
  name: string;
  default?: string;
  type: string;
  optional: boolean;
  description: string;
  problems: Problem[];
  /** The same objects as in the block's `source`. */
  source: Line[];
}

/** One line of a comment. */
export interface Line {
  number: number;
  source: string;
  tokens: Tokens;
}

/** The pieces of a line. Joined in this order, but with the type before the name, they give the line back. */
export interface Tokens {
  start: string;
  delimiter: string;
  postDelimiter: string;
  tag: string;
  postTag: string;
  name: string;
  postName: string;
  type: string;
  postType: string;
  description: string;
  end: string;
  lineEnd: string;
}

/** Something wrong with a tag. A critical problem stops the tokenizers that would follow. */
export interface Problem {
  code:
    | 'unhandled'
    | 'custom'
    | 'source:startline'
    | 'spec:tag:prefix'
    | 'spec:type:unpaired-curlies'
    | 'spec:name:unpaired-brackets'
    | 'spec:name:empty-name'
    | 'spec:name:invalid-default'
    | 'spec:name:empty-default';
  message: string;
  line: number;
  critical: boolean;
}
