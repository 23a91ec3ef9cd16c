import type { SourcePlace } from '../source-file.js';

/** The route of the index. */
export const indexRoute = 'index';

/** How file systems that ignore case and Unicode normalisation see a name. */
export function foldName(name: string): string {
  return name.normalize('NFC').toLowerCase();
}

/**
 * Gives each source, in the order given, the path of its page without an extension. Where names would collide each
 * source keeps its own extension, and then takes a number.
 */
export function assignRoutes<Source extends SourcePlace>(
  sources: readonly Source[],
  reserved: readonly string[],
): Map<Source, string> {
  const candidates = sources.map((source) => {
    // A source above the base must not lead out of the output folder.
    const withExtension = source.relative.replace(/^(?:\.\.\/)+/, '');
    const stem = withExtension.replace(/(?<=[^/])\.[^./]*$/, '');
    return { source, withExtension, stem, folded: foldName(stem) };
  });
  const counts = new Map(reserved.map((name) => [foldName(name), 1]));
  for (const { folded } of candidates) counts.set(folded, (counts.get(folded) ?? 0) + 1);
  const isUnique = (folded: string): boolean => counts.get(folded) === 1;

  const taken = new Set([
    ...reserved.map(foldName),
    ...candidates.map(({ folded }) => folded).filter(isUnique),
  ]);
  const routes = new Map<Source, string>();
  for (const { source, withExtension, stem, folded } of candidates)
    routes.set(source, isUnique(folded) ? stem : claimName(taken, withExtension));
  return routes;
}

/** Takes the first free name among `stem`, `stem-2` and so on. `taken` holds folded names. */
export function claimName(taken: Set<string>, stem: string, extension = ''): string {
  let name = stem + extension;
  for (let number = 2; taken.has(foldName(name)); number++) name = `${stem}-${number}${extension}`;
  taken.add(foldName(name));
  return name;
}
