/**
 * The addresses of the docs of other projects. Finding one makes no request.
 * @module
 */
import { diagnose, type Diagnostic } from '../model/diagnostic.js';
import { messageOf } from '../model/errors.js';
import { limits } from '../model/limits.js';
import type { ExternalProject } from '../options/options.js';
import type { Settings } from '../options/settings.js';
import { projectPath } from '../platform/paths.js';
import { ExternalApi, splitQualifiedName } from './external-api.js';
import type { ManifestReader } from './graph.js';
import type { External } from './nodes.js';
import type { Place } from './pages/destinations.js';
import { encodeSteps, findTemplateUrl, readUrlTemplates, type UrlTemplate } from './url-templates.js';

/** Another docspout project whose `api.json` could be read. */
interface KnownProject {
  api: ExternalApi;
  site: ExternalProject;
}

const missingFile =
  `it is missing, or over ${limits.fileSize / 2 ** 20} MiB. ` +
  'Build that project with "--pages api -f json" first, or mend the path';

/** Knows where the names of other projects are documented. */
export class ExternalLinks {
  readonly #templates: UrlTemplate[];
  readonly #projects: KnownProject[] = [];

  /** @param diagnostics Gains one for each `api.json` that cannot be used. */
  constructor(
    private readonly settings: Settings,
    manifests: ManifestReader,
    diagnostics: Diagnostic[],
  ) {
    const { externalLinks, root } = settings;
    const urls: [string, string][] = [];
    for (const [key, value] of Object.entries(typeof externalLinks === 'object' ? externalLinks : {})) {
      if (typeof value === 'string') {
        urls.push([key, value]);
        continue;
      }
      const path = projectPath(root, value.api);
      try {
        const text = manifests.readText(path);
        if (text === undefined) throw new Error(missingFile);
        this.#projects.push({ api: new ExternalApi(text, key), site: value });
      } catch (error) {
        const message = `The option "externalLinks" cannot use this file for "${key}": ${messageOf(error)}.`;
        diagnostics.push(diagnose('invalid-api', message, path));
      }
    }
    this.#templates = readUrlTemplates(urls);
  }

  /** Whether a name that was not imported is one of another project, even if links to those are turned off. */
  isKnown(external: External): boolean {
    return this.#find(external) !== undefined;
  }

  /** The address of a name's docs. */
  urlOf(external: External): string | undefined {
    return this.settings.externalLinks === false ? undefined : this.#find(external);
  }

  /** The option overrules the language's own links. A name without its module is looked for in other projects last. */
  #find(external: External): string | undefined {
    const { module, names, family } = external;
    if (this.#templates.length + this.#projects.length === 0) return family.rules.externalUrl(external);

    const qualified = [...splitQualifiedName(module ?? ''), ...names];
    const exact =
      this.#findInProjects((api) => api.findQualified(qualified)) ??
      findTemplateUrl(this.#templates, external) ??
      family.rules.externalUrl(external);
    if (exact !== undefined || module !== undefined) return exact;

    const isOfFamily = (language: string): boolean => this.settings.rulesOf(language).family === family.name;
    return this.#findInProjects((api) => api.findUnqualified(names, isOfFamily));
  }

  #findInProjects(find: (api: ExternalApi) => Place | undefined): string | undefined {
    for (const { api, site } of this.#projects) {
      const place = find(api);
      if (place) return urlOnSite(place, site);
    }
    return undefined;
  }
}

/** A site whose addresses have no extension serves each `index` as its folder. */
function urlOnSite({ route, anchor }: Place, { url, extension = 'html' }: ExternalProject): string {
  const path = encodeSteps(route);
  const page = extension === '' ? path.replace(/(?<=^|\/)index$/, '') : path + extension.replace(/^\.?/, '.');
  const fragment = anchor === '' ? '' : `#${encodeURIComponent(anchor)}`;
  return url.replace(/\/?$/, '/') + page + fragment;
}
