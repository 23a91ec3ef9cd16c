import type { Grid } from './grid.js';
import type { Key } from './keys.js';

/** Takes note of something wrong with a tag. */
export type Warn = (message: string) => void;

/**
 * How the parts of a block are spelt. Pages need sound GFM, and `docspout/comment-to-doc` needs the bytes that its
 * users have committed. Each part but `heading`, `emphasis` and `quote` is whole lines, with the last line end.
 */
export interface LayoutStyle {
  heading(level: number, text: string): string;
  emphasis(mark: string, text: string): string;
  quote(text: string): string;
  code(code: string, language: string): string;
  image(url: string, alt: string): string;
  table(grid: Grid, warn: Warn): string;
  keys(keys: readonly Key[]): string;
  /** Text for which a tag has no place of its own, such as the description of `@Code`. */
  spare(text: string): string;
}
