import type { SourcePlace } from '../../engine/source-file.js';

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
  const wishes = sources.map((source) => {
    // A source above the base must not lead out of the output folder.
    const full = source.relative.replace(/^(?:\.\.\/)+/, '');
    const short = full.replace(/(?<=[^/])\.[^./]*$/, '');
    return { source, full, short, folded: foldName(short) };
  });
  const counts = new Map(reserved.map((name) => [foldName(name), 1]));
  for (const { folded } of wishes) counts.set(folded, (counts.get(folded) ?? 0) + 1);

  const taken = new Set([
    ...reserved.map(foldName),
    ...wishes.filter(({ folded }) => counts.get(folded) === 1).map(({ folded }) => folded),
  ]);
  return new Map(
    wishes.map(({ source, full, short, folded }) => [
      source,
      counts.get(folded) === 1 ? short : claimName(taken, full),
    ]),
  );
}

/** Takes the first free name among `stem`, `stem-2` and so on. `taken` holds folded names. */
export function claimName(taken: Set<string>, stem: string, extension = ''): string {
  let name = stem + extension;
  for (let number = 2; taken.has(foldName(name)); number++) name = `${stem}-${number}${extension}`;
  taken.add(foldName(name));
  return name;
}
