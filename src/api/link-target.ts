/**
 * Reads the target of a link, whichever convention spells it.
 * @module
 */
import { anyOf } from '../text/pattern.js';

/** No real name is longer, and the bound keeps the patterns fast on any input. */
const longestTarget = 500;

/** TSDoc's `(Cart:class)`, which picks one of several declarations of a name. */
const selector = /\((\w+):\w+\)/g;

const argumentsAndAllAfter = /[(<].*/;
const jsdocModulePath = /^module:(?:[^.#~]*\/)?/;
const prototypeStep = /\.prototype(?=\.)/;
const jsdocEventMark = /event:/;
const macroMark = /!$/;
const decoration = anyOf(
  [argumentsAndAllAfter, jsdocModulePath, prototypeStep, jsdocEventMark, macroMark],
  'g',
);

/** The names in a target. `A.b()`, `A#b`, `A::b`, `A~b` and `(A:class).b` all give `A` and `b`. */
export function namesInTarget(target: string): string[] {
  return target
    .slice(0, longestTarget)
    .replace(selector, '$1')
    .replace(decoration, '')
    .split(/::|[.#~\\]/)
    .filter(Boolean);
}
