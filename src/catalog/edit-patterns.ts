/**
 * Finds edits by their spelling, in Swift or JavaScript that is not evaluated, such as the body of a loop.
 * @module
 */
import type { Span } from '../model/location.js';
import { anyOf, pattern } from '../text/pattern.js';

/** An assignment to a variable, or a call that changes it. */
export interface EditInText {
  span: Span;
  /** The variable's dotted name: `['Menu', 'items']`. */
  names: string[];
}

// The repetitions have upper bounds, which keeps the search linear in a file of one huge line.
const identifier = /[\p{L}_$][\p{L}\p{N}_$]*/u;
const dottedName = pattern('u')`${identifier}(?:\.${identifier}){0,9}`;
const statementStart = /(?<=(?:^|[{;)]|=>|\bin|\belse)[ \t]{0,200})/;
const subscript = /[?!]?\[[^\n]{0,200}?\]/;
const swiftMutator = /append|insert|merge|updateValue|remove\w*|sort|reverse/;
const scriptMutator = /push|unshift|splice|pop|shift|set|delete/;
const menuMutator = /addItems?|insertItem|buildItems/;
const mutatingCall = pattern()`\.(?:${swiftMutator}|${menuMutator}|${scriptMutator})\s?[({]`;
const assignment = / \+?= /;
const mutation = anyOf([mutatingCall, assignment]);
const restOfStatement = /[^\n;]{0,200}/;

/** Matches `menu["Tools"]?.append(item)` or `Menu.items += more`. The group is the variable. */
const edit = pattern('gmu')`${statementStart}(${dottedName})${subscript}?[?!]?${mutation}${restOfStatement}`;

/** The first group is a variable that is declared. The second is a name that is written like a parameter. */
const localName = pattern('gu')`\b(?:var|let|const) +(${identifier})|(${identifier})(?=: |[,)])`;

/** The edits in a span of a text, except those to the span's own variables and to the names in `declared`. */
export function findEditsInText(text: string, within: Span, declared: readonly string[]): EditInText[] {
  const code = text.slice(within.start, within.end);
  const matches = [...code.matchAll(edit)];
  if (matches.length === 0) return [];

  const locals = new Set([...declared, ...localNamesIn(code)]);
  return matches.flatMap((match) => {
    const [written, variable = ''] = match;
    const names = variable.split('.');
    if (locals.has(names[0] ?? '')) return [];
    const start = within.start + match.index;
    return { span: { start, end: start + upToUnmatchedBracket(written).length }, names };
  });
}

/** The names that a piece of code declares for itself: its variables, and the parameters before its first `{`. */
function localNamesIn(code: string): string[] {
  const isControlFlow = /^(?:for|while|switch|if)\b/.test(code);
  const endOfParams = isControlFlow ? 0 : code.indexOf('{');
  const names: string[] = [];
  for (const match of code.matchAll(localName)) {
    const [, variable, param] = match;
    if (variable) names.push(variable);
    else if (param && match.index < endOfParams) names.push(param);
  }
  return names;
}

/** Cuts a line where it closes a bracket that it did not open: `menu.push(a) })` gives `menu.push(a)`. */
function upToUnmatchedBracket(line: string): string {
  let depth = 0;
  for (let at = 0; at < line.length; at++) {
    const char = line.charAt(at);
    if ('([{'.includes(char)) depth++;
    else if (')]}'.includes(char)) depth--;
    if (depth < 0) return line.slice(0, at).trimEnd();
  }
  return line.trimEnd();
}
