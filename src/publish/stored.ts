/**
 * The JSON files that publishing keeps in a store.
 * @module
 */
import { headersOf } from './content.js';
import { PublishError, type Store } from './store.js';

const schemaVersion = 1;

/** The file that has the name of a stored file is damaged, or was written by something else. */
export class ForeignFileError extends PublishError {}

/** Reads a stored file, or gives nothing when there is none. One that is damaged or of a newer format is refused. */
export async function readStored<Data>(
  store: Store,
  key: string,
  isValid: (data: Partial<Record<keyof Data, unknown>>) => boolean,
): Promise<{ data: Data; etag: string } | undefined> {
  const found = await store.read(key);
  if (!found) return undefined;
  const data = parseObject(found.text);
  if (typeof data.schemaVersion === 'number' && data.schemaVersion > schemaVersion)
    throw new PublishError(
      `${store.locate(key)} was written by a newer docspout (format ${data.schemaVersion}; this one reads ${schemaVersion}). Update docspout.`,
    );
  if (data.schemaVersion !== schemaVersion || !isValid(data as Data & object))
    throw new ForeignFileError(
      `${store.locate(key)} is damaged, or is not docspout's. Move it away, or publish to another place.`,
    );
  return { data: data as Data, etag: found.etag };
}

/** Writes a stored file. `expectedEtag` and the result are those of {@link Store.write}. */
export function writeStored(
  store: Store,
  key: string,
  data: object,
  expectedEtag?: string | null,
): Promise<string | undefined> {
  const text = `${JSON.stringify({ schemaVersion, ...data }, null, 1)}\n`;
  return store.write(key, Buffer.from(text), headersOf(key), expectedEtag);
}

/** Text that is no JSON object gives an object without a `schemaVersion`. */
function parseObject(text: string): { schemaVersion?: unknown } {
  try {
    return Object(JSON.parse(text)) as object;
  } catch {
    return {};
  }
}
