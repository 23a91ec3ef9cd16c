/**
 * Turns the checker's types into text that is fit for a page.
 * @module
 */
import { dirname, isAbsolute, posix } from 'node:path';
import type ts from 'typescript';
import type { Binding } from '../../model/docs.js';
import { projectPath } from '../../platform/paths.js';
import { pattern } from '../../text/pattern.js';
import type { Signature } from '../questions.js';
import { packageOf, type Checker, type Enums, type Task } from './contract.js';
import { readSignature, shownType } from './type-text.js';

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
    return shownType(this.#tidy(yield* this.checker.typeToString(type, scope, this.#flags)));
  }

  /** The checker prints `<T>(item: T): T[]`. Taking that apart is cheaper than asking for each part. */
  *signature(signature: ts.Signature, scope: ts.Node): Task<Signature> {
    return readSignature(this.#tidy(yield* this.checker.signatureToString(signature, scope, this.#flags)));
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
