/**
 * Brings one folder of a store in line with some files: plan, upload, prune.
 * @module
 */
import { compareText } from '../model/symbols.js';
import { headersOf, isPage, md5, type Content } from './content.js';
import { inParallel } from './pool.js';
import { readRecord, writeRecord, type Entry } from './record.js';
import type { Store } from './store.js';

/** A file that differs from what is published. */
interface Upload {
  file: Content;
  /** See {@link Entry.digest}. */
  digest: string;
  /** The ETag that the object is expected to get. */
  etag: string;
}

/** What has to change in a folder. Paths are relative to it. */
export interface Plan {
  /** Empty, or with a slash at its end. */
  folder: string;
  uploads: Upload[];
  /** Objects that docspout published, that nobody changed since, and that are no longer wanted. */
  stale: string[];
  /** All recorded paths that are no longer wanted, whether they are stale, gone or changed by somebody else. */
  dropped: string[];
  unchanged: number;
  record: Map<string, Entry>;
}

/** Compares files with a folder and its record. It writes nothing. A change of `acl` makes every file differ. */
export async function planSync(
  store: Store,
  folder: string,
  files: readonly Content[],
  acl = '',
): Promise<Plan> {
  const record = await readRecord(store, folder);
  const recordedKeys = [...record.keys()].map((path) => folder + path);
  const currentEtags = await store.listEtags(folder, recordedKeys);

  /** Whether an object exists, and is as docspout left it. */
  function isIntact(path: string): boolean {
    const etag = currentEtags.get(folder + path);
    const ownEtags = record.get(path)?.tags ?? [];
    return etag !== undefined && ownEtags.includes(etag);
  }

  const uploads: Upload[] = [];
  await inParallel(files, async (file) => {
    const etag = md5(await file.read());
    const digest = md5(JSON.stringify([etag, headersOf(file.path), acl]));
    const isUpToDate = record.get(file.path)?.digest === digest && isIntact(file.path);
    if (!isUpToDate) uploads.push({ file, digest, etag });
  });
  uploads.sort((a, b) => compareText(a.file.path, b.file.path));
  const wanted = new Set(files.map(({ path }) => path));
  const dropped = [...record.keys()].filter((path) => !wanted.has(path));
  return {
    folder,
    uploads,
    stale: dropped.filter(isIntact),
    dropped,
    unchanged: files.length - uploads.length,
    record,
  };
}

/** Uploads the assets, and then the pages that load them. */
export async function upload(
  store: Store,
  { folder, uploads, record }: Plan,
  onUploaded: () => void,
): Promise<void> {
  if (uploads.length === 0) return;

  // The record names the files before they are uploaded, so that a run which is killed leaves none unaccounted for.
  for (const { file, etag } of uploads) {
    const { path } = file;
    const oldEtags = record.get(path)?.tags ?? [];
    record.set(path, { path, digest: '', tags: [...new Set([...oldEtags, etag])] });
  }
  await writeRecord(store, folder, record);

  async function uploadFile({ file, digest }: Upload): Promise<void> {
    const { path } = file;
    const etag = await store.write(folder + path, await file.read(), headersOf(path));
    record.set(path, { path, digest, tags: [etag ?? ''] });
    onUploaded();
  }

  const assets = uploads.filter(({ file }) => !isPage(file.path));
  const pages = uploads.filter(({ file }) => isPage(file.path));
  try {
    await inParallel(assets, uploadFile);
    await inParallel(pages, uploadFile);
  } catch (error) {
    // If saving the progress fails too, the next run only uploads a few files again. The first error matters more.
    await writeRecord(store, folder, record).catch(() => undefined);
    throw error;
  }
  await writeRecord(store, folder, record);
}

/** Deletes the stale objects, and then takes all dropped paths out of the record. */
export async function prune(store: Store, { folder, stale, dropped, record }: Plan): Promise<void> {
  if (dropped.length === 0) return;
  await inParallel(stale, (path) => store.remove(folder + path));
  for (const path of dropped) record.delete(path);
  await writeRecord(store, folder, record);
}
