/**
 * Brings one folder of a store in line with some files: plan, upload, prune.
 * @module
 */
import { headersOf, isPage, md5, type Content } from './content.js';
import { inParallel } from './pool.js';
import { readRecord, writeRecord, type Entry } from './record.js';
import type { Store } from './store.js';

/** What a folder needs. Paths are relative to it. */
export interface Plan {
  /** Empty, or with a slash at its end. */
  folder: string;
  uploads: { file: Content; digest: string; tag: string }[];
  /** Objects that docspout published, that nobody changed since, and that are no longer wanted. */
  stale: string[];
  /** All recorded paths that are no longer wanted, whether they are stale, gone or changed by somebody else. */
  dropped: string[];
  unchanged: number;
  record: Map<string, Entry>;
}

/** Compares files with a folder and its record. It writes nothing. A change of `acl` makes every file differ. */
export async function plan(store: Store, folder: string, files: readonly Content[], acl = ''): Promise<Plan> {
  const record = await readRecord(store, folder);
  const tags = await store.tags(
    folder,
    [...record.keys()].map((path) => folder + path),
  );
  const isIntact = (path: string): boolean =>
    record.get(path)?.tags.some((tag) => tag === tags.get(folder + path)) ?? false;

  const uploads: Plan['uploads'] = [];
  await inParallel(files, async (file) => {
    const tag = md5(await file.read());
    const digest = md5(JSON.stringify([tag, headersOf(file.path), acl]));
    if (record.get(file.path)?.digest !== digest || !isIntact(file.path)) uploads.push({ file, digest, tag });
  });
  uploads.sort((a, b) => (a.file.path < b.file.path ? -1 : 1));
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

/** Uploads assets, then pages. The record names them first, so that a run which is killed leaves no orphans. */
export async function upload(
  store: Store,
  { folder, uploads, record }: Plan,
  onDone: () => void,
): Promise<void> {
  if (uploads.length === 0) return;
  for (const {
    file: { path },
    tag,
  } of uploads)
    record.set(path, { path, digest: '', tags: [...new Set([...(record.get(path)?.tags ?? []), tag])] });
  await writeRecord(store, folder, record);

  try {
    for (const pages of [false, true]) {
      await inParallel(
        uploads.filter(({ file }) => isPage(file.path) === pages),
        async ({ file, digest }) => {
          const { path } = file;
          const tag = await store.write(folder + path, await file.read(), headersOf(path));
          record.set(path, { path, digest, tags: [tag ?? ''] });
          onDone();
        },
      );
    }
  } catch (error) {
    await writeRecord(store, folder, record).catch(() => 'The next run then uploads a few files again.');
    throw error;
  }
  await writeRecord(store, folder, record);
}

/** Deletes what is stale, and then forgets it. */
export async function prune(store: Store, { folder, stale, dropped, record }: Plan): Promise<void> {
  if (dropped.length === 0) return;
  await inParallel(stale, (path) => store.remove(folder + path));
  for (const path of dropped) record.delete(path);
  await writeRecord(store, folder, record);
}
