/**
 * One pass over a linked project: plan every output, and render those that are out of date.
 * @module
 */
import type { LinkedProject } from '../api/link.js';
import { foldName } from '../api/pages/routes.js';
import { diagnose, type Diagnostic } from '../model/diagnostic.js';
import { RenderError } from '../model/errors.js';
import type { Settings } from '../options/settings.js';
import { digest } from '../platform/digest.js';
import { projectPath } from '../platform/paths.js';
import { planOutputs, type PlannedOutputs } from '../renderers/index.js';
import type { Output } from '../renderers/output.js';
import type { PlanQuery } from '../renderers/plan-queries.js';
import { TemplateError } from '../renderers/templates/error.js';
import { kindOf, parseKey } from './dependencies.js';
import type { DependencyLog } from './dependency-log.js';
import { Recorder } from './recorder.js';
import type { Snapshot } from './snapshot.js';

/** An output with its contents. */
export interface OutputFile extends Omit<Output, 'key' | 'render'> {
  contents: Buffer;
  hash: string;
  /** What rendering it found. */
  diagnostics: Diagnostic[];
}

/** Whether the host already has, at this path, the contents that have this hash. */
export type HasOutput = (path: string, hash: string) => boolean;

/** The contents of some outputs, by their hashes. */
export type Drafts = Map<string, Buffer>;

/** What a pass works on. The log must be up to date with the project and the snapshot. */
export interface PassInput {
  settings: Settings;
  project: LinkedProject;
  snapshot: Snapshot;
  log: DependencyLog;
  standalone: boolean;
}

/** A pass. Making one plans the outputs. Its fields are complete once `renderOutdated` has been read to the end. */
export class Pass {
  /** Every path that belongs in the output folder, whether it changed or not. */
  readonly paths: string[];
  /** The paths that have been rendered. */
  readonly rendered: string[] = [];
  readonly diagnostics: Diagnostic[];
  /** The dependencies that are in no output's record: those of planning, and of renderings that failed. */
  readonly unrecordedDependencies: Set<string>;
  isComplete = false;

  readonly #root: string;
  readonly #log: DependencyLog;
  readonly #recorder: Recorder;
  readonly #planned: PlannedOutputs;
  readonly #outputs: Output[];

  constructor({ settings, project, snapshot, log, standalone }: PassInput) {
    this.#root = settings.root;
    this.#log = log;
    this.#recorder = new Recorder(settings.root, project, snapshot, log);

    const planning = this.#recorder.start();
    this.#planned = planOutputs(project, settings, this.#recorder, standalone);
    this.diagnostics = planning.diagnostics;
    this.unrecordedDependencies = planning.dependencies;

    this.#outputs = this.#withoutClashes(this.#planned.outputs);
    this.paths = this.#outputs.filter(({ inject }) => !inject).map(({ path }) => path);
    log.refresh((key) =>
      kindOf(key) === 'plan' ? JSON.stringify(this.#planned.answer(parseKey(key) as PlanQuery)) : undefined,
    );
    log.keepRecords(new Set(this.#outputs.map(idOf)));
  }

  /**
   * Yields the outputs that the host lacks. Each is rendered when its turn comes, so only one is in memory.
   * @param drafts What an earlier pass rendered and the host never got. Those whose records still hold are used.
   */
  *renderOutdated(hasOutput: HasOutput, drafts: Drafts): Generator<OutputFile> {
    for (const output of this.#outputs) {
      // The user's file may have changed around the markers, so the host always gets an injection.
      const hostHas = (hash: string): boolean => !output.inject && hasOutput(output.path, hash);
      const record = this.#log.records.get(idOf(output));
      if (record?.key === output.key && hostHas(record.hash)) {
        this.#report(record.diagnostics);
        continue;
      }
      const draft = record?.key === output.key ? drafts.get(record.hash) : undefined;
      const file = record && draft ? this.#accept(output, draft, record) : this.#render(output);
      if (file && !hostHas(file.hash)) yield file;
    }
    this.isComplete = true;
  }

  /** Renders only the pages of single sources. Nearly any change reaches the others, such as an index. */
  *renderPages(): Generator<OutputFile> {
    for (const output of this.#outputs) {
      const file = output.source && this.#render(output);
      if (file) yield file;
    }
  }

  /** Renders an output and records what it depends on. A fault in a template or a plugin gives a diagnostic and no file. */
  #render(output: Output): OutputFile | undefined {
    const { dependencies, diagnostics } = this.#recorder.start();
    try {
      const contents = Buffer.from(this.#planned.render(output));
      const hash = digest(contents);
      this.#log.records.set(idOf(output), {
        key: output.key,
        dependencies: [...dependencies],
        hash,
        diagnostics,
      });
      return this.#accept(output, contents, { hash, diagnostics });
    } catch (error) {
      this.diagnostics.push(this.#diagnose(error));
      this.rendered.push(output.path);
      this.#log.records.delete(idOf(output));
      // A watcher must still hear when the template is mended.
      for (const key of dependencies) this.unrecordedDependencies.add(key);
      return undefined;
    }
  }

  #accept(
    output: Output,
    contents: Buffer,
    { hash, diagnostics }: Pick<OutputFile, 'hash' | 'diagnostics'>,
  ): OutputFile {
    this.rendered.push(output.path);
    this.#report(diagnostics);
    return { ...output, contents, hash, diagnostics };
  }

  /** The diagnostic for a fault in a template or a plugin. Any other error is a bug, and is thrown on. */
  #diagnose(error: unknown): Diagnostic {
    if (error instanceof RenderError) return error.diagnostic;
    if (!(error instanceof TemplateError)) throw error;
    const at = { line: error.line, column: 1 };
    return diagnose('template-error', error.reason, projectPath(this.#root, error.file), at);
  }

  /** One page may have more diagnostics than a call can take as arguments, so they are added one by one. */
  #report(diagnostics: readonly Diagnostic[]): void {
    for (const diagnostic of diagnostics) this.diagnostics.push(diagnostic);
  }

  /** Keeps the first of the outputs that would be one file on a disk that ignores case. */
  #withoutClashes(outputs: readonly Output[]): Output[] {
    const byName = new Map<string, Output>();
    for (const output of outputs) {
      const name = foldName(idOf(output));
      if (byName.has(name)) this.diagnostics.push(diagnose('output-conflict', clashMessage, output.path));
      else byName.set(name, output);
    }
    return [...byName.values()];
  }
}

const clashMessage = 'Two outputs have this path, so the second was left out. Rename the report or catalog.';

/** An injection's path is from the project root, so it gets an id that no path in the output folder can equal. */
function idOf({ path, inject }: Output): string {
  return inject ? `\0${path}` : path;
}
