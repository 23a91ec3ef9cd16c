/**
 * The outputs of plugins. A plugin gives no keys: it reads the project through a context, which records each read.
 * @module
 */
import { randomUUID } from 'node:crypto';
import { shownKindOf } from '../../api/declarations.js';
import { summarizePage } from '../../api/pages/listing.js';
import { topEntries } from '../../api/pages/outline.js';
import type { Page } from '../../api/pages/page.js';
import { memoize } from '../../model/collections.js';
import { diagnose } from '../../model/diagnostic.js';
import { messageOf, RenderError, requireSynchronous } from '../../model/errors.js';
import { isProjectOutput } from '../../options/plugin-parts.js';
import type { OutputContext, PageOutput, PageSummary, ProjectOutput } from '../../options/plugin.js';
import { outputPath, projectPath, relativeUrl } from '../../platform/paths.js';
import type { Guide } from '../guides/index.js';
import type { Output, Plan, RenderContext, Renderer } from '../output.js';

/** The files that the `outputs` of plugins ask for. */
export const pluginRenderer: Renderer = {
  plan: (plan) =>
    (plan.settings.plugins ?? []).flatMap(({ name, outputs = [] }) =>
      outputs.flatMap((output) =>
        isProjectOutput(output) ? planProjectOutput(name, output, plan) : planPageOutputs(name, output, plan),
      ),
    ),
};

/** What a function has captured cannot be seen, so what another process rendered with it is never trusted. */
const keyOf = memoize<ProjectOutput | PageOutput, string>(() => randomUUID());

function planProjectOutput(plugin: string, output: ProjectOutput, plan: Plan): Output[] {
  // An import stands for one source, and has no output folder.
  if (plan.standalone) return [];
  const path = outputPath(output.path);
  return [
    {
      path,
      key: keyOf(output),
      render: (context) => callPlugin({ plugin, path, plan, context }, (given) => output.render(given)),
    },
  ];
}

function planPageOutputs(plugin: string, output: PageOutput, plan: Plan): Output[] {
  const extension = output.extension.replace(/^\.?/, '.');
  return (plan.api ?? plan).pages.map((page) => {
    const path = page.route + extension;
    return {
      path,
      source: page.file,
      key: keyOf(output) + plan.keyOf(page),
      render(context) {
        const view = context.view(page, extension);
        return callPlugin({ plugin, path, plan, context }, (given) => output.render(view, given));
      },
    };
  });
}

/** One rendering of one output. */
interface Call {
  plugin: string;
  path: string;
  plan: Plan;
  context: RenderContext;
}

function callPlugin(call: Call, render: (context: OutputContext) => unknown): string | Uint8Array {
  try {
    const contents = requireSynchronous(render(createContext(call)));
    if (typeof contents === 'string' || contents instanceof Uint8Array) return contents;
    throw new Error('it must return a string or bytes');
  } catch (error) {
    const message = `The plugin "${call.plugin}" could not render this file: ${messageOf(error)}`;
    throw new RenderError(diagnose('plugin-error', message, placeOf(call)));
  }
}

/** The project path that a diagnostic about an output names. */
function placeOf({ path, plan: { settings } }: Call): string {
  return projectPath(settings.root, `${settings.out}/${path}`);
}

function createContext(call: Call): OutputContext {
  const { plugin, path, plan, context } = call;
  return {
    title: plan.settings.title,
    get pages() {
      plan.projectKey();
      context.askPlan('guides');
      const guides = plan.guides.list.map((guide) => summaryOfGuide(guide, path, plan));
      return [...guides, ...(plan.api ?? plan).pages.map((page) => summaryOf(page, path, plan))];
    },
    get files() {
      plan.projectKey();
      return plan.files.map(({ docs }) => docs);
    },
    read: (file) => context.read(file),
    readText: (file) => context.readText(file),
    warn: (message) => context.report(diagnose('plugin-warning', `${plugin}: ${message}`, placeOf(call))),
  };
}

function urlOf(route: string, from: string, { pageFormats: [format = 'md'], settings }: Plan): string {
  return relativeUrl(from, route + settings.extensions[format]);
}

function summaryOfGuide({ title, route, document }: Guide, from: string, plan: Plan): PageSummary {
  return { title, url: urlOf(route, from, plan), kind: 'guide', summary: document.summary };
}

function summaryOf({ title, route, outline }: Page, from: string, plan: Plan): PageSummary {
  const [main] = outline.isAboutOneSymbol ? topEntries(outline) : [];
  const ownKind = plan.api ? 'module' : 'file';
  return {
    title,
    url: urlOf(route, from, plan),
    kind: main ? shownKindOf(main.symbols[0]) : ownKind,
    summary: summarizePage(outline, plan.settings.tags),
  };
}
