/**
 * The _shape_ of a file is all that the graph can learn from it. Most edits, such as those to the text of a comment,
 * leave it as it is, and the graph is then kept.
 * @module
 */
import { getOrCreate, memoize } from '../model/collections.js';
import type { Binding, DocSymbol } from '../model/docs.js';
import { walkSymbols } from '../model/symbols.js';
import type { Settings } from '../options/settings.js';
import { digest } from '../platform/digest.js';
import { inheritanceOf } from './inheritance.js';
import type { SourceFile } from './source-file.js';
import { isHidden, isHiddenByTag, isShown } from './visibility.js';

/** Whether two versions of a source have the same shape. */
export function hasSameShape(before: SourceFile, after: SourceFile, settings: Settings): boolean {
  if (before === after) return true;
  const hashOf = (file: SourceFile): string =>
    getOrCreate(hashesFor(settings), file, () => digest(shapeOf(file, settings)));
  return hashOf(before) === hashOf(after);
}

/** The hash of each source's shape. The version that one edit makes is compared again at the next edit. */
const hashesFor = memoize<Settings, WeakMap<SourceFile, string>>(() => new WeakMap());

/** A shape as text. It leaves out only the fields that are named here, so a new field of the model is part of it. */
function shapeOf({ relative, docs }: SourceFile, settings: Settings): string {
  const { module, symbols, comments, diagnostics, imports, reexports, ...facts } = docs;
  const withoutLines = (bindings: Binding[] = []): unknown[] =>
    bindings.map(({ line, ...binding }) => binding);
  const shape: unknown[] = [
    relative,
    facts,
    withoutLines(imports),
    withoutLines(reexports),
    module !== undefined,
    isHiddenByTag(module, settings),
  ];
  walkSymbols(symbols, (symbol, parents) => shape.push([parents.length, shapeOfSymbol(symbol, settings)]));
  return JSON.stringify(shape);
}

function shapeOfSymbol(symbol: DocSymbol, settings: Settings): unknown[] {
  const {
    doc,
    overview,
    typeParams,
    params,
    returns,
    component,
    componentOptions,
    members,
    loc,
    default: value,
    ...facts
  } = symbol;
  const parameters = params?.map(({ name, type, rest, undeclared }) => [name, type, rest, undeclared]);
  const visibility = [
    isHidden(symbol, settings),
    isShown(symbol, settings),
    isHiddenByTag(overview, settings),
  ];
  return [
    facts,
    parameters,
    returns?.type,
    component !== undefined,
    visibility,
    inheritanceOf(symbol, settings.tags),
  ];
}
