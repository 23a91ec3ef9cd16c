/**
 * The inline tags that docspout knows, such as `{@link}` and `{@code}`.
 * @module
 */

/** A row of the table of inline tags. */
export interface InlineTagRule {
  /**
   * What the tag becomes on a page.
   *
   * - `link`: a link to a symbol or a URL
   * - `code`: a code span
   * - `text`: its text, in which nothing is Markdown
   * - `include`: a fenced block with code from a file
   * - `document`: the Markdown of a file
   * - `nothing`: it is left out
   */
  shows: 'link' | 'code' | 'text' | 'include' | 'document' | 'nothing';
  /** Whether it is a warning when the tag's target is not found. The model notes where such tags stand. */
  warns?: boolean;
}

/** The rules by name. */
export const inlineTags: ReadonlyMap<string, InlineTagRule> = new Map<string, InlineTagRule>([
  ['link', { shows: 'link', warns: true }],
  ['linkcode', { shows: 'link', warns: true }],
  ['linkplain', { shows: 'link', warns: true }],
  // Dialects write this one, since their links often lead outside the project.
  ['ref', { shows: 'link' }],
  ['code', { shows: 'code' }],
  ['literal', { shows: 'text' }],
  ['tutorial', { shows: 'text' }],
  ['include', { shows: 'document', warns: true }],
  ['includeCode', { shows: 'include', warns: true }],
  ['inheritDoc', { shows: 'nothing', warns: true }],
  ['label', { shows: 'nothing' }],
]);

/** A tag that shows nothing is known in any case, since `{@inheritdoc}` is a common spelling. */
const hiddenTags = new Map(
  [...inlineTags]
    .filter(([, { shows }]) => shows === 'nothing')
    .map(([name, rule]) => [name.toLowerCase(), rule]),
);

/** The rule for an inline tag, if the tag is known. */
export function inlineRuleOf(name: string): InlineTagRule | undefined {
  return inlineTags.get(name) ?? hiddenTags.get(name.toLowerCase());
}

/** Whether an inline tag links. */
export function isLinkTag(name: string): boolean {
  return inlineTags.get(name)?.shows === 'link';
}
