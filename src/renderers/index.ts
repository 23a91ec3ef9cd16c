/**
 * Rendering, from top to bottom: plan the outputs, and give each a context with which it makes a view and runs a
 * template.
 * @module
 */
import { diagnoseEmptiness } from '../api/graph-diagnostics.js';
import type { LinkedProject } from '../api/link.js';
import { ApiLayout } from '../api/pages/api-layout.js';
import { FileLayout } from '../api/pages/file-layout.js';
import type { Ask } from '../api/queries.js';
import type { Format } from '../options/options.js';
import { outputsOf } from '../options/plugin-parts.js';
import type { Settings } from '../options/settings.js';
import { digest } from '../platform/digest.js';
import { loadGuides, noGuides } from './guides/index.js';
import { planImages, type ImageCopies } from './images.js';
import { md } from './markdown/template-helpers.js';
import type { Output, Plan, Reader, RenderContext } from './output.js';
import { answerFromPlan, type AskPlan, type PlanQuery } from './plan-queries.js';
import { documentRenderers, formats } from './table.js';
import { createTemplates, type RenderTemplate } from './templates/index.js';
import { diagnoseUnusedFolder } from './templates/unused-folder.js';
import { createGlobals, explainHiddenHelpers } from './templates/variables.js';
import { viewPage } from './view/page.js';
import { linkPlaces } from './view/project-links.js';

/** The names that the `format` option takes. */
export const formatNames = Object.keys(formats) as Format[];

/** The formats among some that write pages. */
export function pageFormatsOf({ formats: chosen }: Pick<Settings, 'formats'>): Format[] {
  return chosen.filter((format) => formats[format].hasPages);
}

/** How renderers reach all that may change. The engine records each use for the output that is being rendered. */
export interface Tracker {
  reader: Reader;
  ask: Ask;
  /** Notes a dependency on a file that was read earlier in this build. */
  dependOnFile(file: string): void;
  /** Notes a dependency on every source, and gives a hash of them all. */
  dependOnSources(): string;
  /** Notes a dependency on the answer to a question about the plan. */
  dependOnPlan(query: PlanQuery, answer: unknown): void;
}

/** The outputs of a build, none of them rendered yet. */
export interface PlannedOutputs {
  outputs: Output[];
  /** The present answer to a question that an output has asked, in this build or an earlier one. */
  answer(query: PlanQuery): unknown;
  /** @throws {TemplateError} For a fault in a template. */
  render(output: Output): string | Uint8Array;
}

/** Plans every output that the settings ask for. */
export function planOutputs(
  project: LinkedProject,
  given: Settings,
  tracker: Tracker,
  standalone: boolean,
): PlannedOutputs {
  const { reader } = tracker;
  const { layout } = project;
  const api = layout instanceof ApiLayout ? layout : undefined;
  // API pages take their title and README from the project, unless options give them.
  const settings = api ? { ...given, title: api.title, readme: api.readme } : given;
  const pageFormats = pageFormatsOf(settings);
  const needsPages =
    pageFormats.length > 0 ||
    settings.inject !== undefined ||
    settings.reports !== undefined ||
    outputsOf(settings).length > 0;
  const pages = needsPages && layout instanceof FileLayout ? layout.pages : [];
  const images = planImages(needsPages ? layout.pages : [], reader, settings.formats.includes('md'));
  // A page may show the image of a comment that it inherits, so each depends on the places of all copies.
  const imagesKey =
    images.outputs.length > 0 ? digest(images.outputs.map(({ key, path }) => key + path).join()) : '';
  // The models of file pages have all that was read, so they are never empty in silence.
  const emptiness = (pageFormats.length > 0 || api) && !standalone ? diagnoseEmptiness(project) : undefined;
  if (emptiness) reader.report(emptiness);

  const hasGuides = settings.guides !== undefined && pageFormats.length > 0 && !standalone;
  const guides = hasGuides ? loadGuides(settings, layout.pages, reader) : noGuides;

  const renderers = [...settings.formats.map((format) => formats[format]), ...documentRenderers];
  const plan: Plan = {
    ...reader,
    settings,
    standalone,
    files: [...project.files.values()],
    pages,
    api,
    guides,
    pageFormats,
    sitePages: () => renderers.flatMap((renderer) => renderer.sitePages?.(plan) ?? []),
    keyOf: (page) => page.key + imagesKey,
    projectKey: () => tracker.dependOnSources() + imagesKey,
  };
  const planned = [
    ...renderers.flatMap((renderer) => renderer.plan(plan)),
    ...images.outputs,
    ...guides.outputs,
  ];
  // Every template may show the title, and one that comes from the project is not among the settings of the cache.
  const outputs = api ? planned.map((output) => ({ ...output, key: output.key + api.title })) : planned;

  const answer = answerFromPlan(outputs, guides);
  const copies = new Map([...images.copies, ...guides.images]);
  const contextOf = createContexts(plan, tracker, { files: project.files, images: copies, answer });
  return { outputs, answer, render: (output) => output.render(contextOf(output)) };
}

/** What the outputs of a build share, besides its plan. */
interface Shared extends Pick<LinkedProject, 'files'>, Pick<PlannedOutputs, 'answer'> {
  images: ImageCopies;
}

/** Makes the function that gives each output its context. */
function createContexts(
  plan: Plan,
  tracker: Tracker,
  { files, images, answer }: Shared,
): (output: Output) => RenderContext {
  const { settings, standalone, pageFormats } = plan;
  const { reader, ask } = tracker;
  const template = templatesFor(plan, tracker);
  const askPlan = ((about, path = '', fragment = '') => {
    const query: PlanQuery = { kind: 'plan', about, path, fragment };
    const answered = answer(query);
    tracker.dependOnPlan(query, answered);
    return answered;
  }) as AskPlan;
  const shared = { settings, files, images, standalone, reader, template, ask, askPlan };

  return (output) => {
    const from = output.inject ? '' : output.path;
    // What goes into a user's file is read in the repository, where the guides are files too.
    const linksToGuides = plan.guides !== noGuides && !output.inject;
    const places: RenderContext['places'] = (extension) => {
      const format = pageFormats.find((each) => settings.extensions[each] === extension) ?? pageFormats[0];
      return linkPlaces({ ...shared, from, extension, guideFormat: linksToGuides ? format : undefined });
    };
    const view: RenderContext['view'] = (page, extension, level) =>
      viewPage(page, places(extension), settings, level);
    return { ...reader, template, askPlan, places, view };
  };
}

/** Makes the function that runs the templates of a build. It warns of a folder of templates that has no effect. */
function templatesFor(plan: Plan, tracker: Tracker): RenderTemplate {
  const { settings, pageFormats } = plan;
  const { reader } = tracker;
  const mainSet = mainTemplateSet(settings);
  const unusedFolder = pageFormats.length > 0 ? diagnoseUnusedFolder(settings, mainSet, reader) : undefined;
  if (unusedFolder) reader.report(unusedFolder);
  return createTemplates({
    folder: settings.templates,
    mainSet,
    builtInFailure: explainHiddenHelpers(settings),
    globals: createGlobals(settings, { md }, () => {
      tracker.dependOnSources();
      return plan.files.map(({ docs }) => docs);
    }),
    read: (file) => reader.readText(file),
    dependOn: (file) => tracker.dependOnFile(file),
  });
}

/**
 * The format that the files straight in the user's folder of templates are for. It follows the option as the user
 * gave it, since a loader's query changes `settings.formats`.
 */
function mainTemplateSet({ options }: Settings): string {
  const [first = 'md'] = pageFormatsOf({ formats: [options.format ?? []].flat() });
  return first;
}
