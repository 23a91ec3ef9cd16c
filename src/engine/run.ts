/**
 * One pass over a linked project: plan every output, and render those that are out of date.
 * @module
 */
import { resolve } from 'node:path';
import { diagnose, type Diagnostic } from '../model/diagnostic.js';
import type { FileDocs } from '../model/docs.js';
import { md } from '../renderers/markdown/helpers.js';
import { TemplateError } from '../renderers/templates/error.js';
import { createTemplates, type Locals } from '../renderers/templates/index.js';
import { viewPage } from '../renderers/view/page.js';
import { digest } from '../platform/digest.js';
import { planImages } from '../renderers/images.js';
import type { Ledger } from './ledger.js';
import type { Linked } from '../api/pages/link.js';
import { createLinks } from '../renderers/view/router.js';
import type { Output, Reader, RenderContext } from '../renderers/output.js';
import { projectPath } from '../platform/paths.js';
import { planOutputs } from '../renderers/index.js';
import { answerFromSources, isAboutDisk, Kind, question } from './questions.js';
import type { Snapshot } from './reader.js';
import { foldName } from '../api/pages/routes.js';
import type { Settings } from '../options/settings.js';

/** An output with its contents. */
export interface OutputFile extends Omit<Output, 'key' | 'render'> {
  contents: Buffer;
  hash: string;
  /** What rendering it found. */
  diagnostics: Diagnostic[];
}

/** Whether the host already has these contents at this path. */
export type Holds = (path: string, hash: string) => boolean;

/** What a pass works on. */
export interface Workplace {
  settings: Settings;
  linked: Linked;
  ledger: Ledger;
  snapshot: Snapshot;
  standalone: boolean;
}

/** A pass that is planned. Its fields are complete once `files` has been read to the end. */
export interface Pass {
  /** Every path that belongs in the output folder, whether it changed or not. */
  paths: string[];
  /** What the host lacks. Each is rendered when its turn comes, so only one is in memory. */
  files: Iterable<OutputFile>;
  diagnostics: Diagnostic[];
  /** The paths that were rendered. */
  rendered: string[];
  /** The questions that no receipt holds: those of the planners, and of renderings that failed. */
  looseQuestions: Set<string>;
  /** Whether `files` has been read to the end. */
  complete: boolean;
}

/** Plans a pass. The ledger must be up to date with `linked` and `snapshot`. */
export function startPass({ settings, linked, ledger, snapshot, standalone }: Workplace, holds: Holds): Pass {
  const pass: Pass = {
    paths: [],
    files: [],
    diagnostics: [],
    rendered: [],
    looseQuestions: new Set(),
    complete: false,
  };
  /** Where questions and diagnostics go: to the pass, or to the output at hand. */
  let notes = { asked: pass.looseQuestions, diagnostics: pass.diagnostics };

  // Answers and messages repeat a great deal, and all are kept.
  const texts = new Map<string, string>();
  const shared = (text: string): string => texts.get(text) ?? (texts.set(text, text) && text);

  const ask = (asked: string): string => {
    notes.asked.add(asked);
    let answer = ledger.answers.get(asked);
    if (answer === undefined) {
      answer = shared(isAboutDisk(asked) ? snapshot.answer(asked) : answerFromSources(asked, linked));
      ledger.answers.set(asked, answer);
    }
    return answer;
  };
  const noted = (path: string): string => {
    const file = resolve(settings.root, path);
    ask(file);
    return file;
  };
  const reader: Reader = {
    read: (path) => snapshot.bytes(noted(path)),
    readText: (path) => snapshot.text(noted(path)),
    find: (patterns) => JSON.parse(ask(question(Kind.glob, ...patterns))) as string[],
    report: (diagnostic) => notes.diagnostics.push({ ...diagnostic, message: shared(diagnostic.message) }),
  };

  const files = [...linked.files.values()];
  const pages =
    settings.formats.some((format) => format !== 'json') || settings.inject || settings.reports
      ? [...linked.pages.values()]
      : [];
  const images = planImages(pages, settings, reader);
  const template = createTemplates({
    folder: settings.templates,
    mainSet: [settings.options.format ?? []].flat().find((format) => format !== 'json') ?? 'md',
    globals: globalsOf(settings, () => ask(Kind.project) && files.map(({ docs }) => docs)),
    read: (file) => reader.readText(file),
    use: (file) => notes.asked.add(file),
  });
  const planned = planOutputs({
    ...reader,
    settings,
    standalone,
    files,
    pages,
    keyOf: (page) => page.key + [...(images.copies.get(page.file.path) ?? [])].join(),
    projectKey: () => ask(Kind.project) + images.outputs.map(({ path }) => path).join(),
  });
  const outputs = withoutClashes([...planned, ...images.outputs], reader);
  const idOf = ({ path, inject }: Output): string => (inject ? `\0${path}` : path);
  const ids = new Set(outputs.map(idOf));
  for (const id of ledger.receipts.keys()) if (!ids.has(id)) ledger.receipts.delete(id);

  function render(output: Output): OutputFile | undefined {
    const links: RenderContext['links'] = (file, extension) =>
      createLinks(file, {
        settings,
        files: linked.files,
        images: images.copies,
        standalone,
        reader,
        template,
        from: output.inject ? '' : output.path,
        extension,
        ask,
      });
    const view: RenderContext['view'] = ({ file, outline }, extension, level) =>
      viewPage(file.docs, outline, links(file, extension), settings.tags, level);
    notes = { asked: new Set(), diagnostics: [] };
    pass.rendered.push(output.path);
    try {
      const contents = Buffer.from(output.render({ ...reader, template, links, view }));
      const hash = digest(contents);
      ledger.receipts.set(idOf(output), {
        key: output.key,
        asked: [...notes.asked],
        hash,
        diagnostics: notes.diagnostics,
      });
      return { ...output, contents, hash, diagnostics: notes.diagnostics };
    } catch (error) {
      if (!(error instanceof TemplateError)) throw error;
      ledger.receipts.delete(idOf(output));
      for (const asked of notes.asked) pass.looseQuestions.add(asked);
      pass.diagnostics.push(
        diagnose('template-error', error.reason, projectPath(settings.root, error.file), {
          line: error.line,
          column: 1,
        }),
      );
      return undefined;
    }
  }

  function* renderOutdated(): Generator<OutputFile> {
    for (const output of outputs) {
      const held = (hash: string): boolean => !output.inject && holds(output.path, hash);
      const receipt = ledger.receipts.get(idOf(output));
      const file = receipt?.key === output.key && held(receipt.hash) ? undefined : render(output);
      for (const diagnostic of ledger.receipts.get(idOf(output))?.diagnostics ?? [])
        pass.diagnostics.push(diagnostic);
      if (file && !held(file.hash)) yield file;
    }
    pass.complete = true;
  }

  return Object.assign(pass, {
    paths: outputs.filter(({ inject }) => !inject).map(({ path }) => path),
    files: renderOutdated(),
  });
}

/** The variables of every template. `files` is a getter, since whoever reads it depends on every source. */
function globalsOf({ title, data, helpers }: Settings, files: () => FileDocs[] | ''): Locals {
  const globals = Object.assign(
    Object.create(null) as Locals,
    { title, md, data: data ?? {}, helpers: helpers ?? {} },
    data,
    helpers,
  );
  return 'files' in globals
    ? globals
    : Object.defineProperty(globals, 'files', {
        get: files,
        // A template's own variable of that name, set on an heir of this object, must still work.
        set(this: Locals, value: unknown) {
          Object.defineProperty(this, 'files', { value, writable: true });
        },
      });
}

function withoutClashes(outputs: readonly Output[], reader: Reader): Output[] {
  const taken = new Set<string>();
  return outputs.filter(({ path, inject }) => {
    const name = foldName(inject ? `\0${path}` : path);
    if (!taken.has(name)) return taken.add(name);
    reader.report(
      diagnose(
        'output-conflict',
        'Two outputs have this path, so the second was left out. Rename the report or catalog.',
        path,
      ),
    );
    return false;
  });
}
