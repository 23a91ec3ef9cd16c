/**
 * The API of TypeScript 5 and 6, which runs in this thread.
 * @module
 */
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import type ts from 'typescript';
import { createChecker, type Compiler, type Program, type Task } from './contract.js';

/** The package, with two functions that it has in every version though its types leave them out. */
type Classic = typeof ts & {
  getCheckFlags(symbol: ts.Symbol): number;
  CheckFlags: { Readonly: number };
};

/** @param manifest The path of the package's `package.json`. */
export function loadClassicCompiler(manifest: string): Compiler {
  const classic = createRequire(manifest)(dirname(manifest)) as Classic;
  const parsedFiles = new Map<string, ts.SourceFile>();
  return {
    enums: classic,
    readConfig: (file): unknown => classic.readConfigFile(file, (path) => classic.sys.readFile(path)).config,
    parseConfig: (json, file) =>
      classic.parseJsonConfigFileContent(json, classic.sys, dirname(file), undefined, file),
    createProgram(files, options) {
      const host = createHost(classic, options, parsedFiles);
      return wrapProgram(classic, classic.createProgram(files, options, host));
    },
  };
}

/** A host that parses a file again only when its text has changed, or the options that shape its tree. */
function createHost(
  classic: Classic,
  options: ts.CompilerOptions,
  parsedFiles: Map<string, ts.SourceFile>,
): ts.CompilerHost {
  const host = classic.createCompilerHost(options);
  const { target, module, moduleResolution, moduleDetection, jsx, jsxImportSource, strict } = options;
  const optionsKey = [target, module, moduleResolution, moduleDetection, jsx, jsxImportSource, strict].join();
  host.getSourceFile = (file, version) => {
    const text = host.readFile(file);
    if (text === undefined) return undefined;
    const format = typeof version === 'object' ? version.impliedNodeFormat : undefined;
    const key = `${optionsKey} ${format} ${file}`;
    const known = parsedFiles.get(key);
    if (known?.text === text) return known;
    const parsed = classic.createSourceFile(file, text, version);
    parsedFiles.set(key, parsed);
    return parsed;
  };
  return host;
}

/** This compiler answers at once, so none of its tasks ever has to wait. */
// eslint-disable-next-line require-yield
function* taskOf<Result>(work: () => Result): Task<Result> {
  return work();
}

function run<Result>(task: Task<Result>): Result {
  return task.next().value as Result;
}

function wrapProgram(classic: Classic, program: ts.Program): Program {
  const checker = program.getTypeChecker();
  return {
    checker: createChecker((name) => {
      const method = checker[name].bind(checker) as (...args: unknown[]) => unknown;
      return (...args: unknown[]) => taskOf(() => method(...args));
    }),
    all: (tasks) => taskOf(() => tasks.map(run)),
    run,
    fileNames: program.getSourceFiles().map(({ fileName }) => fileName),
    sourceFile: (file) => program.getSourceFile(file),
    declarationOf: (symbol) => symbol.declarations?.[0],
    fileOf: (symbol) => symbol.declarations?.[0]?.getSourceFile().fileName,
    commentOf: (symbol) =>
      taskOf(() => ({
        description: classic.displayPartsToString(symbol.getDocumentationComment(checker)),
        tags: symbol
          .getJsDocTags(checker)
          .map(({ name, text }) => ({ tag: name, description: classic.displayPartsToString(text) })),
      })),
    checkFlagsOf: (symbol) => classic.getCheckFlags(symbol),
  };
}
