/**
 * Turns the checker's types into text that is fit for a page.
 * @module
 */
import { dirname, isAbsolute, posix } from 'node:path';
import type ts from 'typescript';
import { splitAtTopLevel } from '../../api/type-expression.js';
import type { Binding, Param } from '../../model/docs.js';
import { limits } from '../../model/limits.js';
import { projectPath } from '../../platform/paths.js';
import { pattern } from '../../text/pattern.js';
import type { Signature } from '../questions.js';
import { packageOf, type Checker, type Enums, type Task } from './contract.js';

const quotedSpecifier = /["']([^"']*)["']/;
const importAttributes = /, \{[^()]*\}/;
const importedName = /\.([\p{L}\p{N}_$]+)/u;
/** `import("./cart").Cart`, which is how the checker names a type that the file has not imported. */
const importType = pattern('gu')`\bimport\(${quotedSpecifier}${importAttributes}?\)${importedName}?`;

/** Prints types as the code of one file would write them. */
export class Printer {
  readonly #imports = new Map<string, Binding>();
  readonly #flags: ts.TypeFormatFlags;

  constructor(
    private readonly checker: Checker,
    { TypeFormatFlags }: Enums,
    private readonly file: string,
  ) {
    this.#flags =
      TypeFormatFlags.NoTruncation |
      TypeFormatFlags.UseSingleQuotesForStringLiteralType |
      TypeFormatFlags.AllowUniqueESSymbolType;
  }

  /** The imports that the file would need for the types so far. */
  get imports(): Binding[] {
    return [...this.#imports.values()];
  }

  /** @param scope The node from which names are seen. */
  *type(type: ts.Type, scope: ts.Node): Task<string | undefined> {
    return shown(this.#tidy(yield* this.checker.typeToString(type, scope, this.#flags)));
  }

  /** The checker prints `<T>(item: T): T[]`. Taking that apart is cheaper than asking for each part. */
  *signature(signature: ts.Signature, scope: ts.Node): Task<Signature> {
    const text = this.#tidy(yield* this.checker.signatureToString(signature, scope, this.#flags));
    const [head, returns] = splitAtColon(text);
    const open = startOfParams(head);
    const list = splitAtTopLevel(head.slice(open + 1, -1), ',');
    const params = list.map(readParam).filter(({ name }) => name !== 'this');
    const returnType = shown(returns);
    const tidyHead = cut(head.slice(0, open)) + printParams(params);
    return { text: returnType ? `${tidyHead}: ${returnType}` : tidyHead, params, returns: returnType };
  }

  #tidy(text: string): string {
    return text
      .replace(importType, (_, specifier: string, name?: string) => this.#import(specifier, name))
      .replaceAll('; }', ' }');
  }

  /** Notes an import, and gives the name that it binds. A whole module and a default export are named for the file. */
  #import(specifier: string, original = '*'): string {
    const from = this.#portable(specifier);
    const stem = posix.basename(from.replace(/(?:\/index)?(?:\.[cm]?[jt]sx?)?$/, ''));
    const name =
      original === '*' || original === 'default' ? stem.replace(/[^\p{L}\p{N}_$]/gu, '_') : original;
    if (!this.#imports.has(name)) this.#imports.set(name, { name, original, from });
    return name;
  }

  /** A specifier that says nothing of this machine. */
  #portable(specifier: string): string {
    const installed = packageOf(specifier);
    if (installed) return installed.replace(/^@types\//, '');
    if (!isAbsolute(specifier)) return specifier;
    const relative = projectPath(dirname(this.file), specifier);
    return relative.startsWith('../') ? relative : `./${relative}`;
  }
}

/** The type of something optional, without the `undefined` that its `?` already says. */
export function withoutUndefined(type: string): string {
  const [only, second] = splitAtTopLevel(type, '|').filter((part) => part !== 'undefined');
  // A function that returns `T | undefined` ends in the same way, and keeps it.
  if (!type.endsWith(' | undefined') || hasTopLevelArrow(type)) return type;
  const isWrapped = !second && only?.startsWith('(') && only.endsWith(')') && startOfParams(only) === 0;
  return isWrapped && only ? only.slice(1, -1) : type.slice(0, -' | undefined'.length);
}

function hasTopLevelArrow(type: string): boolean {
  return splitAtTopLevel(type, ' ').includes('=>');
}

/** `any` says nothing. */
function shown(type: string): string | undefined {
  return type === 'any' || type === '' ? undefined : cut(type);
}

/** Cuts a huge type at a space, so that no part of a name is taken for another name. */
function cut(type: string): string {
  if (type.length <= limits.inferredType) return type;
  const kept = type.slice(0, limits.inferredType - 1);
  return `${kept.slice(0, kept.lastIndexOf(' ') + 1) || kept}…`;
}

/** What stands before and after the first colon that is outside all brackets. */
function splitAtColon(text: string): [string, string] {
  const [head = ''] = splitAtTopLevel(text, ':');
  return [head, text.slice(head.length + 1).trim()];
}

/** The offset of the `(` that belongs to the `)` at the end of some text. */
function startOfParams(head: string): number {
  let depth = 0;
  for (let at = head.length - 1; at >= 0; at--) {
    if (head[at] === ')') depth++;
    else if (head[at] === '(') depth--;
    if (depth === 0) return at;
  }
  return 0;
}

/** A longer list of parameters gets a line for each. */
const longestParamLine = 100;

function printParams(params: readonly Param[]): string {
  const list = params.map(({ name, type, optional, rest }) => {
    const head = (rest ? '...' : '') + name + (optional ? '?' : '');
    return type ? `${head}: ${type}` : head;
  });
  const line = list.join(', ');
  return line.length > longestParamLine ? `(\n  ${list.join(',\n  ')}\n)` : `(${line})`;
}

/** Reads `size?: number` or `...items: T[]`. */
function readParam(text: string): Param {
  const [head, printed] = splitAtColon(text);
  const param: Param = { name: head.replace(/^\.\.\.|\?$/g, '').replace(/, \}$/, ' }') };
  const isOptional = head.endsWith('?');
  const type = shown(isOptional ? withoutUndefined(printed) : printed);
  if (type) param.type = type;
  if (isOptional) param.optional = true;
  if (head.startsWith('...')) param.rest = true;
  return param;
}
