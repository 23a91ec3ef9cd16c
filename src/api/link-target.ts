/**
 * Reads the target of a link, whichever convention spells it.
 * @module
 */
import { declarationSelector } from '../comments/inline.js';
import { splitArity } from '../model/arity.js';
import { anyOf } from '../text/pattern.js';
import { splitAtTopLevel } from './type-expression.js';

/** How a reference picks one overload. */
export type OverloadSelector =
  /** By the types of its parameters, as in `remove(int)`, and its number of type parameters, as in `Read<>(int)`. */
  | { types: string[]; arity: number }
  /** By its argument labels, as in `open(slowly:)`. */
  | { labels: string[] }
  /** By its place among them, from 0. TSDoc's `(weigh:2)` counts from 1. */
  | { position: number };

/** A link's target, taken apart. */
export interface LinkTarget {
  /** `A.b()`, `A#b`, `A::b`, `A~b` and `(A:class).b` all give `A` and `b`. */
  names: string[];
  /** Whether it asks for the member of an instance, as `Cart#add` does, where there is a static one too. */
  wantsInstance: boolean;
  overload?: OverloadSelector;
}

/** No real name is longer, and the bound keeps the patterns fast on any input. */
const longestTarget = 500;

const argumentsAndAllAfter = /\(.*/;
/** It does not match the `<,>` with which a name says its arity. */
const typeArguments = /<(?!,*>)[^<>]*(?:<[^<>]*>[^<>]*)*(?:>|$)|\{[\w, ]*\}/;
const jsdocModulePath = /^module:(?:[^.#~]*\/)?/;
const prototypeStep = /\.prototype(?=\.)/;
const jsdocEventMark = /event:/;
const macroMark = /!$/;
const decoration = anyOf(
  [argumentsAndAllAfter, typeArguments, jsdocModulePath, prototypeStep, jsdocEventMark, macroMark],
  'g',
);

/** Takes a target apart. */
export function readLinkTarget(written: string): LinkTarget {
  const target = written.slice(0, longestTarget);
  const unselected = target.replace(declarationSelector, '$1');
  const names = splitName(unselected.replace(decoration, ''), /::|[.#~\\]/);
  return { names, wantsInstance: target.includes('#'), overload: selectorOf(target, unselected, names) };
}

/** Stands first among the names of a target that starts from the global namespace. */
export const globalMark = '\\';
const plainName = /^[\w$]+$/;
const globalPrefix = /^(?:\\|global::)/;

/** The parts of a qualified name. `\Shop\Cart` and `global::Shop.Cart` give {@link globalMark}, `Shop` and `Cart`. */
export function splitName(name: string, separator: RegExp): string[] {
  if (plainName.test(name)) return [name];
  const relative = name.replace(globalPrefix, '');
  const names = relative.split(separator).filter(Boolean);
  return relative === name ? names : [globalMark, ...names];
}

function selectorOf(
  target: string,
  unselected: string,
  names: readonly string[],
): OverloadSelector | undefined {
  const number = Number([...target.matchAll(declarationSelector)].at(-1)?.[2]);
  if (number >= 1) return { position: number - 1 };
  const list = /\((.*)\)/.exec(unselected)?.[1];
  if (list === undefined) return undefined;
  if (/^(?:\w+:)+$/.test(list)) return { labels: list.split(':').slice(0, -1) };
  return { types: splitAtTopLevel(list, ','), arity: splitArity(names.at(-1) ?? '').arity };
}
