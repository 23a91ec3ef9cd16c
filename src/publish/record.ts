/**
 * The record of what docspout published in a folder of a store. A file that is not in it is never deleted.
 * @module
 */
import { compareText } from '../model/symbols.js';
import { recordName } from '../platform/paths.js';
import type { Store } from './store.js';
import { readStored, writeStored } from './stored.js';

/** A published file. */
export interface Entry {
  path: string;
  /** A hash of its contents, its headers and its ACL. It is empty while an upload is planned but not known to be done. */
  digest: string;
  /** The ETags that show the object to be docspout's own. Until an upload is done, the old and the new one both do. */
  tags: string[];
}

/** The entries of a folder's record, by path. */
export async function readRecord(store: Store, folder: string): Promise<Map<string, Entry>> {
  const found = await readStored<{ files: Entry[] }>(
    store,
    folder + recordName,
    ({ files }) => Array.isArray(files) && files.every(isEntry),
  );
  return new Map(found?.data.files.map((entry) => [entry.path, entry]));
}

/** Replaces a folder's record. */
export async function writeRecord(store: Store, folder: string, entries: Map<string, Entry>): Promise<void> {
  const files = [...entries.values()].sort((a, b) => compareText(a.path, b.path));
  await writeStored(store, folder + recordName, { files });
}

/** A path that leads out of the folder is refused, because the paths of a record are deleted. */
function isEntry(entry: Partial<Entry> | null): boolean {
  const staysInside =
    typeof entry?.path === 'string' &&
    entry.path.split(/[/\\]/).every((part) => !['', '.', '..'].includes(part));
  return staysInside && typeof entry.digest === 'string' && Array.isArray(entry.tags);
}
