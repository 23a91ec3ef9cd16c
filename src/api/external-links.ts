/**
 * The addresses of the docs of other projects. Finding one makes no request.
 * @module
 */
import type { Diagnostic } from '../model/diagnostic.js';
import type { Settings } from '../options/settings.js';
import type { ManifestReader } from './graph.js';
import type { External } from './nodes.js';

/** Knows where the names of other projects are documented. */
export class ExternalLinks {
  constructor(
    private readonly settings: Settings,
    readonly manifests: ManifestReader,
    readonly warnings: Diagnostic[],
  ) {}

  /** Whether a name that was not imported is one of another project, even if links to those are turned off. */
  isKnown(external: External): boolean {
    return external.family.rules.externalUrl(external) !== undefined;
  }

  /** The address of a name's docs. */
  urlOf(external: External): string | undefined {
    return this.settings.externalLinks === false ? undefined : external.family.rules.externalUrl(external);
  }
}
