/**
 * The API of TypeScript 7.1 and later. The compiler is a process of its own, and each call is a message to it.
 * @module
 */
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import type ts from 'typescript';
import {
  createChecker,
  type CheckerMethod,
  type Compiler,
  type Config,
  type Enums,
  type Program,
  type Task,
} from './contract.js';

/** What is used of `typescript/sync`. */
interface SyncModule extends Omit<Enums, 'SyntaxKind'> {
  API: new (options: { cwd: string }) => NativeApi;
  all<Result>(...tasks: Task<Result>[]): Task<Result[]>;
}

interface NativeApi {
  batch<Result>(task: Task<Result>): [Result];
  readConfigFile(file: string): { config: unknown };
  parseJsonConfigFileContent(json: unknown, options: { configFileName: string }): Config;
  createSnapshot(changes: {
    fileNotifications: { invalidateAll: boolean };
    createPrograms: { rootFiles: string[]; compilerOptions: ts.CompilerOptions }[];
  }): NativeSnapshot;
}

interface NativeSnapshot {
  operation: { createdPrograms: [NativeProgram] };
  dispose(): void;
}

interface NativeProgram {
  getProject(): { checker: NativeChecker };
  getSourceFileNames(): string[];
  getSourceFile(file: string): ts.SourceFile | undefined;
}

/** Each method has a twin in `gen`, which gives a task. */
interface NativeChecker extends Record<CheckerMethod, { gen: unknown }> {
  getDocumentationCommentOfSymbol: { gen(symbol: ts.Symbol): Task<string> };
  getJsDocTagsOfSymbol: { gen(symbol: ts.Symbol): Task<{ name: string; text?: string }[]> };
}

/** A symbol's declaration is only a reference, until the tree of its file is fetched. */
interface NodeHandle {
  path: string;
  resolve(project: unknown): ts.Node | undefined;
}

/** @param manifest The path of the package's `package.json`. */
export function loadNativeCompiler(manifest: string): Compiler {
  // A package can import itself by its own name, whichever name it is installed under.
  const require = createRequire(manifest);
  const { name } = require(manifest) as { name: string };
  const sync = require(`${name}/sync`) as SyncModule;
  const { SyntaxKind } = require(`${name}/ast`) as Pick<Enums, 'SyntaxKind'>;
  const api = new sync.API({ cwd: dirname(manifest) });
  let snapshot: NativeSnapshot | undefined;
  return {
    enums: { ...sync, SyntaxKind },
    readConfig: (file) => api.readConfigFile(file).config,
    parseConfig: (json, file) => api.parseJsonConfigFileContent(json, { configFileName: file }),
    createProgram(rootFiles, compilerOptions) {
      // The compiler keeps a parsed file only while a snapshot has it, so the last one goes after the next is made.
      const previous = snapshot;
      snapshot = api.createSnapshot({
        fileNotifications: { invalidateAll: true },
        createPrograms: [{ rootFiles, compilerOptions }],
      });
      previous?.dispose();
      return {
        ...wrapSnapshot(snapshot),
        all: (tasks) => sync.all(...tasks),
        run: (task) => api.batch(task)[0],
      };
    },
  };
}

function wrapSnapshot(snapshot: NativeSnapshot): Omit<Program, 'all' | 'run'> {
  const [program] = snapshot.operation.createdPrograms;
  const project = program.getProject();
  const { checker } = project;
  const handleOf = (symbol: ts.Symbol): NodeHandle | undefined =>
    symbol.declarations?.[0] as NodeHandle | undefined;
  return {
    checker: createChecker((name) => checker[name].gen),
    fileNames: program.getSourceFileNames(),
    sourceFile: (file) => program.getSourceFile(file),
    declarationOf: (symbol) => handleOf(symbol)?.resolve(project),
    fileOf: (symbol) => handleOf(symbol)?.path,
    *commentOf(symbol) {
      const description = yield* checker.getDocumentationCommentOfSymbol.gen(symbol);
      const tags = yield* checker.getJsDocTagsOfSymbol.gen(symbol);
      return { description, tags: tags.map(({ name, text = '' }) => ({ tag: name, description: text })) };
    },
    checkFlagsOf: (symbol) => (symbol as ts.Symbol & { checkFlags: number }).checkFlags,
  };
}
