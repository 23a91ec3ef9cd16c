/**
 * Answers a request: one program for each config, and in it each question of each file.
 * @module
 */
import { dirname, join, resolve } from 'node:path';
import { inBatches } from '../../model/collections.js';
import { messageOf } from '../../model/errors.js';
import type { AskedFile, FileAnswers, Question, Reply, Request } from '../questions.js';
import { namesIn } from '../stamps.js';
import { answerQuestion } from './answer.js';
import { Configs } from './configs.js';
import {
  isStandardLibrary,
  packageOf,
  type Compiler,
  type Config,
  type Program,
  type Task,
} from './contract.js';
import { createNodeFinder } from './nodes.js';
import { Printer } from './printer.js';
import { readFunctionType } from './type-text.js';

const declarationFile = /\.d\.[cm]?ts$/;

/** A batch counts as one step for the time limit, so it must stay small beside that. */
const questionsPerBatch = 50;

/** JavaScript is read too, and nothing is left out for the sake of another project's build. */
const forcedOptions = { allowJs: true, noEmit: true, noResolve: false };

/** @param onProgress Called at each step of the work. */
export function replyTo({ root, files }: Request, compiler: Compiler, onProgress: () => void): Reply {
  onProgress();
  const configs = new Configs(compiler, root);
  const reply: Reply = { files: {}, filesRead: [], foldersRead: [] };
  const programFiles = new Set<string>();
  for (const [config, group] of configs.group(files)) {
    const asked = group.filter(({ questions }) => questions.length > 0);
    if (asked.length === 0 || !group.some(({ isRoot }) => isRoot)) continue;
    const program = createProgram(compiler, config, group);
    onProgress();
    const onError = (error: unknown): void => {
      reply.failure ??= messageOf(error);
    };
    for (const each of asked)
      reply.files[each.file] = answerFile(each, { compiler, program, onProgress, onError });
    for (const name of program.fileNames) if (!isStandardLibrary(name)) programFiles.add(name);
  }
  return { ...reply, ...dependenciesOf(programFiles, configs) };
}

/** Only reads the files of a request, which makes the next program that has them quicker to create. */
export function readAhead({ root, files }: Request, compiler: Compiler): void {
  for (const [config, group] of new Configs(compiler, root).group(files))
    createProgram(compiler, config, group);
}

function createProgram(compiler: Compiler, config: Config, files: readonly AskedFile[]): Program {
  const given = files.filter(({ isRoot }) => isRoot).map(({ file }) => file);
  // The config's other files, such as tests, would only cost time. Its declaration files may declare globals.
  const ambient = config.fileNames.filter((name) => declarationFile.test(name));
  return compiler.createProgram([...given, ...ambient], { ...config.options, ...forcedOptions });
}

interface Work {
  compiler: Compiler;
  program: Program;
  onProgress: () => void;
  /** Hears of a question that the compiler failed at. The others are still asked. */
  onError: (error: unknown) => void;
}

function answerFile(
  { file, questions }: AskedFile,
  { compiler, program, onProgress, onError }: Work,
): FileAnswers {
  const answers: FileAnswers['answers'] = {};
  const forCompiler: Question[] = [];
  for (const question of questions) {
    const call = question.functionType && readFunctionType(question.functionType);
    if (call) answers[question.id] = { calls: [call] };
    else forCompiler.push(question);
  }
  // The native compiler sends the whole tree of a file, so that is fetched only if it is needed.
  const source = forCompiler.length > 0 ? program.sourceFile(file) : undefined;
  if (!source) return { answers, imports: [] };

  const { enums } = compiler;
  const printer = new Printer(program.checker, enums, file);
  const findNode = createNodeFinder(source, enums);
  function* ask(question: Question): Task<void> {
    try {
      const node = findNode(question);
      const answer = node && (yield* answerQuestion(question, node, { program, enums, printer }));
      if (answer && Object.values(answer).some(Boolean)) answers[question.id] = answer;
    } catch (error) {
      onError(error);
    }
    onProgress();
  }
  for (const batch of inBatches(forCompiler, questionsPerBatch)) program.run(program.all(batch.map(ask)));
  return { answers, imports: printer.imports };
}

/** Besides what was read, an import may come to mean something else through a manifest, a new file or a new package. */
function dependenciesOf(
  programFiles: ReadonlySet<string>,
  configs: Configs,
): Pick<Reply, 'filesRead' | 'foldersRead'> {
  const files = new Set(configs.filesRead);
  const folders = new Set(configs.foldersRead);
  const foldersAbove = new Set<string>();
  for (const file of programFiles) {
    files.add(resolve(file));
    const name = packageOf(file);
    if (name) {
      const packages = file.slice(0, file.lastIndexOf('/node_modules/'));
      files.add(resolve(packages, 'node_modules', name, 'package.json'));
      continue;
    }
    let folder = resolve(dirname(file));
    folders.add(folder);
    for (; !foldersAbove.has(folder); folder = dirname(folder)) foldersAbove.add(folder);
  }

  for (const folder of foldersAbove) {
    const packages = join(folder, 'node_modules');
    const names = namesIn(packages);
    folders.add(packages);
    for (const scope of names.filter((name) => name.startsWith('@'))) folders.add(join(packages, scope));
    // A watcher hears of an installation through these.
    const manifests = namesIn(folder).filter((name) => /^package\.json$|[-.]lock\b/.test(name));
    for (const name of manifests) files.add(join(folder, name));
  }
  return { filesRead: [...files], foldersRead: [...folders] };
}
