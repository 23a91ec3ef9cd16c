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

/**
 * Work that calls the checker, as a generator. Each call to the native compiler is a message, which costs more than most
 * answers do. Many tasks can therefore run side by side, and their calls travel together.
 */
export type Task<Result> = Generator<unknown, Result, unknown>;

/** The methods that both checkers have. */
const checkerMethods = [
  'getAliasedSymbol',
  'getPropertiesOfType',
  'getSignatureFromDeclaration',
  'getSignaturesOfType',
  'getSymbolAtLocation',
  'getTypeAtLocation',
  'getTypeOfSymbol',
  'signatureToString',
  'typeToString',
] as const;

/** The name of one of those methods. */
export type CheckerMethod = (typeof checkerMethods)[number];

/** Those methods, each of which gives a task. */
export type Checker = {
  [Name in CheckerMethod]: (
    ...args: Parameters<ts.TypeChecker[Name]>
  ) => Task<ReturnType<ts.TypeChecker[Name]>>;
};

/** Makes a checker from a function that gives each of its methods. */
export function createChecker(methodNamed: (name: CheckerMethod) => unknown): Checker {
  return Object.fromEntries(checkerMethods.map((name) => [name, methodNamed(name)])) as Checker;
}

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
  /** Joins some tasks into one, in which they may run side by side. */
  all<Result>(tasks: Task<Result>[]): Task<Result[]>;
  /** Runs a task to its end. */
  run<Result>(task: Task<Result>): Result;
  fileNames: readonly string[];
  sourceFile(file: string): ts.SourceFile | undefined;
  /** The first declaration of a symbol. */
  declarationOf(symbol: ts.Symbol): ts.Node | undefined;
  /** The file of that declaration, which is cheaper to get. */
  fileOf(symbol: ts.Symbol): string | undefined;
  commentOf(symbol: ts.Symbol): Task<Comment>;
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
