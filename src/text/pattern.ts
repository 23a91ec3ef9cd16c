/**
 * Builds long regular expressions from short ones that have names.
 * @module
 */

/** A regular expression, whose own flags are ignored, or the source text of one. */
type Part = RegExp | string;

/**
 * Makes a template tag for a regular expression with the given flags. Backslashes need no doubling. A part that is a
 * regular expression goes into a non-capturing group, so its alternatives stay inside it. A string goes in as it is.
 * @example
 * const name = /[a-z]+/;
 * const call = pattern('g')`(${name})\(`;
 */
export function pattern(flags = ''): (template: TemplateStringsArray, ...parts: Part[]) => RegExp {
  return (template, ...parts) => new RegExp(String.raw(template, ...parts.map(sourceOf)), flags);
}

/** A regular expression that matches any one of some parts, trying them in order. */
export function anyOf(parts: readonly Part[], flags = ''): RegExp {
  return new RegExp(parts.map(sourceOf).join('|'), flags);
}

/**
 * The matches of a global pattern that cannot match empty text. `matchAll` copies its pattern at each call, which costs
 * more than searching a short text does.
 */
export function matchesOf(globalPattern: RegExp, text: string): RegExpExecArray[] {
  const matches: RegExpExecArray[] = [];
  globalPattern.lastIndex = 0;
  for (let match = globalPattern.exec(text); match; match = globalPattern.exec(text)) matches.push(match);
  return matches;
}

/** The source of a regular expression that matches just this text. */
export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

function sourceOf(part: Part): string {
  return typeof part === 'string' ? part : `(?:${part.source})`;
}
