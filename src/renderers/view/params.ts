/**
 * The views of what a function takes and gives.
 * @module
 */
import type { DocComment, DocSymbol, Param } from '../../model/docs.js';
import type { OutcomeView, ParamView } from '../../model/view.js';
import { flattenCode } from '../../text/flatten-code.js';
import { expandNested, linkType, type Place } from './text.js';

/** A type and its description, with their links. */
export function viewOutcome(
  { type, description = '' }: { type?: string; description?: string },
  place: Place,
): OutcomeView {
  return { type: type ? linkType(type, place) : undefined, description: expandNested(description, place) };
}

/** A row for each parameter, and after it one for each of its properties, under a dotted name. */
export function viewParams(params: readonly Param[], place: Place): ParamView[] {
  const rows: ParamView[] = [];
  addRows(rows, params, '', place);
  return rows;
}

function addRows(rows: ParamView[], params: readonly Param[], prefix: string, place: Place): void {
  for (const param of params) {
    const { name, optional = false, rest, children } = param;
    const qualified = { ...param, name: prefix + name };
    const spelt = rest ? place.rules.spellRest(qualified, place.symbols?.at(-1)?.signature ?? '') : qualified;
    const { type, description } = viewOutcome({ ...param, type: spelt.type }, place);
    // The properties of a destructuring pattern stand for it, unless it has a description of its own.
    const isPattern = name.startsWith('{') || name.startsWith('[');
    if (!isPattern || !children?.length || description)
      rows.push({
        // An alternative of a union is a further row for the parameter itself.
        name: name === '' ? prefix.slice(0, -1) : spelt.name,
        optional,
        default: param.default && flattenCode(param.default),
        type,
        description,
      });
    if (children) addRows(rows, children, isPattern ? prefix : `${prefix}${name}.`, place);
  }
}

/** The parameters of several overloads, as their one comment has them. The code's type counts where all agree. */
export function sharedParams(symbols: readonly DocSymbol[], comment: DocComment | undefined): Param[] {
  if (symbols.length === 0 || !comment) return [];
  const declared = symbols.flatMap(({ params = [] }) => params);
  return comment.tags.flatMap(({ tag, name, type, description, optional }) => {
    if (tag !== 'param' || !name) return [];
    const types = [...new Set(declared.filter((param) => param.name === name).map((param) => param.type))];
    return {
      name,
      optional,
      description: description || undefined,
      type: types.length === 1 ? types[0] : type,
    };
  });
}
