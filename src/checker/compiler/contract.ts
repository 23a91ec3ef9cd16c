/**
 * The one interface behind which both of TypeScript's APIs stand. Their syntax trees and checkers have the same shape
 * and nearly the same methods, so the classic API's types describe both. This names the part that they share.
 * @module
 */
import type ts from 'typescript';

/** The numbers in these differ from one version to the next. */
export type Enums = Pick<
  typeof ts,
  'ObjectFlags' | 'SignatureKind' | 'SymbolFlags' | 'SyntaxKind' | 'TypeFlags' | 'TypeFormatFlags'
> & { CheckFlags: { Readonly: number } };

/** The methods that both checkers have. */
export type Checker = Pick<
  ts.TypeChecker,
  | 'getAliasedSymbol'
  | 'getPropertiesOfType'
  | 'getSignatureFromDeclaration'
  | 'getSignaturesOfType'
  | 'getSymbolAtLocation'
  | 'getTypeAtLocation'
  | 'getTypeOfSymbol'
  | 'signatureToString'
  | 'typeToString'
>;

/** A parsed `tsconfig.json`. */
export type Config = Pick<ts.ParsedCommandLine, 'fileNames' | 'options' | 'projectReferences'>;

/** A loaded TypeScript. */
export interface Compiler {
  enums: Enums;
  /** The JSON of a config file, as it is written. */
  readConfig(file: string): unknown;
  /** @param file Where the JSON stands, or would stand. */
  parseConfig(json: unknown, file: string): Config;
  /** It reads the files as they are on the disk now. The program before this one cannot be used any more. */
  createProgram(files: string[], options: ts.CompilerOptions): Program;
}

/** A doc comment, as the compiler reads it. */
export interface Comment {
  description: string;
  tags: { tag: string; description: string }[];
}

/** Some files, and all that they import. */
export interface Program {
  checker: Checker;
  fileNames: readonly string[];
  sourceFile(file: string): ts.SourceFile | undefined;
  /** The first declaration of a symbol. */
  declarationOf(symbol: ts.Symbol): ts.Node | undefined;
  /** The file of that declaration, which is cheaper to get. */
  fileOf(symbol: ts.Symbol): string | undefined;
  commentOf(symbol: ts.Symbol): Comment;
  /** What the checker has noted on a symbol that it made itself. */
  checkFlagsOf(symbol: ts.Symbol): number;
}

/** Whether a file is one of the compiler's own, such as `lib.dom.d.ts`. */
export function isStandardLibrary(file: string): boolean {
  return /\/lib\/lib(?:\.[\w.]+)?\.d\.ts$/.test(file);
}

/** The name of the installed package that holds a file, or nothing for a file of the project. */
export function packageOf(file: string): string | undefined {
  return /.*\/node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(file)?.[1];
}
