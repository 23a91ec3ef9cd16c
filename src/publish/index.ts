/**
 * Publishes a built site to S3 or to a folder, by itself or as one of several versions.
 * @module
 */
import { ConfigError } from '../model/errors.js';
import type { Content } from './content.js';
import { readRecord } from './record.js';
import { readSite } from './site.js';
import type { Store } from './store.js';
import { ForeignFileError } from './stored.js';
import { redirects, withSwitcher } from './switcher.js';
import { plan, prune, upload, type Plan } from './sync.js';
import { openTarget, type Target } from './target.js';
import { addVersion, isLabel, listVersions, readVersions, versionsName } from './versions.js';

/** What to do, and where. */
export interface PublishOptions extends Target {
  /** The version, which gets a folder of its own. */
  label?: string;
  /** Only finds out what would change. */
  dryRun?: boolean;
  onProgress?: (uploaded: number, total: number) => void;
}

/** What was done, or would be. Keys are relative to the target. */
export interface Outcome {
  /** The address of the site. */
  address: string;
  uploaded: string[];
  deleted: string[];
  unchanged: number;
  /** The label that `latest` points at. */
  latest?: string;
}

/** Publishes a folder. Throws a ConfigError for wrong usage, and a PublishError for a lasting fault. */
export async function publish(site: string, options: PublishOptions): Promise<Outcome> {
  const { label } = options;
  if (label !== undefined && !isLabel(label))
    throw new ConfigError(
      '--label must be a name such as 2.4.0: letters, digits and . _ + -, and not "latest".',
    );
  const files = await readSite(site);
  const store = await openTarget(options, site);
  try {
    return await (label === undefined
      ? publishAlone(store, files, options)
      : publishVersion(store, files, label, options));
  } finally {
    store.close();
  }
}

async function publishAlone(store: Store, files: Content[], options: PublishOptions): Promise<Outcome> {
  const paths = files.map(({ path }) => path);
  // A file of the list's name may be the site's own, or another tool's, and then there are no versions to harm.
  const labels = await readVersions(store).then(
    ({ labels }) => labels,
    (error: unknown) => {
      if (error instanceof ForeignFileError) return [];
      throw error;
    },
  );
  if (labels.length > 0) refuseOverlap(paths, labels);

  const site = await plan(store, '', files, options.acl);
  if (!options.dryRun) {
    await upload(store, site, progressOf([site], options));
    await prune(store, site);
  }
  return outcomeOf(store, [site]);
}

async function publishVersion(
  store: Store,
  files: Content[],
  label: string,
  options: PublishOptions,
): Promise<Outcome> {
  refuseOverlap([...(await readRecord(store, '')).keys()], [label]);
  let { latest } = listVersions([...(await readVersions(store)).labels, label]);
  const site = await plan(store, `${label}/`, withSwitcher(files), options.acl);
  const pages = redirects(
    files.map(({ path }) => path),
    label,
  );
  let pointers = latest === label ? [await plan(store, 'latest/', pages, options.acl)] : [];

  if (!options.dryRun) {
    const onDone = progressOf([site, ...pointers], options);
    // Nothing leads to a version until it is whole.
    await upload(store, site, onDone);
    ({ latest } = await addVersion(store, label));
    // Another job may have published a higher version in the meantime.
    if (latest !== label) pointers = [];
    for (const pointer of pointers) await upload(store, pointer, onDone);
    for (const folder of [...pointers, site]) await prune(store, folder);
  }
  return { ...outcomeOf(store, [site, ...pointers]), latest };
}

/** A site without a label shares its folder with the versions, so it must have nothing in their places. */
function refuseOverlap(unlabelled: readonly string[], labels: readonly string[]): void {
  const taken = new Set([...labels, 'latest', versionsName]);
  const clash = unlabelled.find((path) => taken.has(path.split('/', 1).join()));
  if (clash !== undefined)
    throw new ConfigError(
      `"${clash}" would belong both to the site without a label and to a version. Give one of them another prefix.`,
    );
}

function progressOf(plans: Plan[], { onProgress }: PublishOptions): () => void {
  const total = plans.reduce((sum, { uploads }) => sum + uploads.length, 0);
  let uploaded = 0;
  return () => onProgress?.(++uploaded, total);
}

function outcomeOf(store: Store, plans: [Plan, ...Plan[]]): Outcome {
  return {
    address: store.locate(plans[0].folder),
    uploaded: plans.flatMap(({ folder, uploads }) => uploads.map(({ file }) => folder + file.path)),
    deleted: plans.flatMap(({ folder, stale }) => stale.map((path) => folder + path)),
    unchanged: plans.reduce((sum, { unchanged }) => sum + unchanged, 0),
  };
}
