/**
 * Publishes a built site to S3 or to a folder, by itself or as one of several versions.
 * @module
 */
import { ConfigError } from '../model/errors.js';
import type { Content } from './content.js';
import { frontPageName, planFrontPage, writeFrontPage } from './front-page.js';
import { readRecord } from './record.js';
import { readSite } from './site.js';
import type { Store } from './store.js';
import { ForeignFileError } from './stored.js';
import { redirectPages, withSwitcher } from './switcher.js';
import { planSync, prune, upload, type Plan } from './sync.js';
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

/** Publishes a folder. Throws a ConfigError for wrong usage, and a PublishError when the store fails. */
export async function publish(site: string, options: PublishOptions): Promise<Outcome> {
  const { label } = options;
  if (label !== undefined && !isLabel(label))
    throw new ConfigError(
      '--label must be a name such as 2.4.0: letters, digits and . _ + -, and not "latest".',
    );
  const files = await readSite(site);
  const store = await openTarget(options, site);
  try {
    if (label === undefined) return await publishUnlabelled(store, files, options);
    return await publishVersion(store, files, label, options);
  } finally {
    store.close();
  }
}

/** Publishes a site at the top of the store. */
async function publishUnlabelled(store: Store, files: Content[], options: PublishOptions): Promise<Outcome> {
  const paths = files.map(({ path }) => path);
  const labels = await existingLabels(store);
  if (labels.length > 0) refuseOverlap(paths, labels);

  const site = await planSync(store, '', files, options.acl);
  if (!options.dryRun) {
    await upload(store, site, createProgressCounter([site], options));
    await prune(store, site);
  }
  return outcomeOf(store, [site]);
}

/** A `versions.json` that docspout did not write belongs to the site or to another tool. It counts as no versions. */
async function existingLabels(store: Store): Promise<string[]> {
  try {
    const { labels } = await readVersions(store);
    return labels;
  } catch (error) {
    if (error instanceof ForeignFileError) return [];
    throw error;
  }
}

/** Publishes a site in the folder of its label. If it is the latest version, `latest/` is made to redirect to it. */
async function publishVersion(
  store: Store,
  files: Content[],
  label: string,
  options: PublishOptions,
): Promise<Outcome> {
  const unlabelledFiles = await readRecord(store, '');
  refuseOverlap([...unlabelledFiles.keys()], [label]);
  const { labels } = await readVersions(store);
  const expectedLatest = listVersions([...labels, label]).latest;

  const site = await planSync(store, `${label}/`, withSwitcher(files), options.acl);
  const redirects =
    expectedLatest === label
      ? await planSync(store, 'latest/', redirectPages(files, label), options.acl)
      : undefined;
  const plans: [Plan, ...Plan[]] = redirects ? [site, redirects] : [site];
  const frontPage = redirects && (await planFrontPage(store, redirects));
  if (options.dryRun)
    return { ...outcomeOf(store, plans, frontPage ? [frontPageName] : []), latest: expectedLatest };

  // The version is uploaded in full before the list and the redirects lead anybody to it.
  const onUploaded = createProgressCounter(plans, options);
  await upload(store, site, onUploaded);
  const { latest } = await addVersion(store, label, options.acl);

  // Another job may have published a higher version in the meantime, and then `latest/` is left to that job.
  const isStillLatest = redirects !== undefined && latest === label;
  const unrecorded: string[] = [];
  if (isStillLatest) {
    // This goes first, since a run that is repeated writes it only while the redirects are still to do.
    if (frontPage && (await writeFrontPage(store, frontPage))) unrecorded.push(frontPageName);
    await upload(store, redirects, onUploaded);
    await prune(store, redirects);
  }
  await prune(store, site);
  return { ...outcomeOf(store, isStillLatest ? plans : [site], unrecorded), latest };
}

/** A site without a label shares its folder with the versions, so none of its files may take a name that they use. */
function refuseOverlap(unlabelled: readonly string[], labels: readonly string[]): void {
  const taken = new Set([...labels, 'latest', versionsName]);
  const clash = unlabelled.find((path) => taken.has(path.split('/')[0] ?? ''));
  if (clash !== undefined)
    throw new ConfigError(
      `"${clash}" would belong both to the site without a label and to a version. Give one of them another prefix.`,
    );
}

/** Makes the function to call after each upload. */
function createProgressCounter(plans: Plan[], { onProgress }: PublishOptions): () => void {
  const total = plans.reduce((sum, { uploads }) => sum + uploads.length, 0);
  let uploaded = 0;
  return () => {
    uploaded++;
    onProgress?.(uploaded, total);
  };
}

/** @param unrecorded The keys of uploads that are in no plan. */
function outcomeOf(store: Store, plans: [Plan, ...Plan[]], unrecorded: readonly string[] = []): Outcome {
  const planned = plans.flatMap(({ folder, uploads }) => uploads.map(({ file }) => folder + file.path));
  return {
    address: store.locate(plans[0].folder),
    uploaded: [...planned, ...unrecorded],
    deleted: plans.flatMap(({ folder, stale }) => stale.map((path) => folder + path)),
    unchanged: plans.reduce((sum, { unchanged }) => sum + unchanged, 0),
  };
}
