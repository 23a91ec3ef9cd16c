import { resolve } from 'node:path';
import { ConfigError } from '../model/errors.js';
import { isInside } from '../platform/paths.js';
import { openFolder } from './folder.js';
import { openBucket } from './s3.js';
import type { Store } from './store.js';

/** Where to publish. */
export interface Target {
  /** `s3://bucket/prefix`, or a local folder. */
  to: string;
  /** The address of a service that is compatible with S3. */
  endpoint?: string;
  /** A canned ACL. Without one, the bucket's own rules decide who may read. */
  acl?: string;
}

/** `s3:`, or any scheme with `://`. A scheme has at least two letters, since `C://docs` is a folder on Windows. */
const urlStart = /^(?:s3:|[a-z][a-z\d+.-]+:\/\/)/i;
/** The groups are the bucket and the path. */
const s3Address = /^s3:\/\/([\w.-]+)(\/.*)?$/i;

/**
 * Checks a target and opens it. No message quotes an address, which might hold a password.
 * @param site The folder that is published.
 */
export async function openTarget(target: Target, site: string): Promise<Store> {
  const isFolder = target.to !== '' && !urlStart.test(target.to);
  return isFolder ? openFolderTarget(target, site) : openBucketTarget(target);
}

function openFolderTarget({ to, endpoint, acl }: Target, site: string): Store {
  if (endpoint !== undefined || acl !== undefined)
    throw new ConfigError('--endpoint and --acl need an s3:// address after --to.');
  if (isInside(resolve(site), resolve(to)))
    throw new ConfigError('--to must be outside the folder that is published.');
  return openFolder(resolve(to));
}

function openBucketTarget({ to, endpoint, acl }: Target): Promise<Store> {
  const [, bucket, path = ''] = s3Address.exec(to) ?? [];
  const segments = path.split('/').filter(Boolean);
  if (!bucket || segments.some((segment) => segment === '.' || segment === '..'))
    throw new ConfigError('--to must be s3://bucket/prefix or a folder.');
  if (endpoint !== undefined && !isPlainHttpUrl(endpoint))
    throw new ConfigError(
      '--endpoint must be an http:// or https:// address without a user name or a password.',
    );
  const prefix = segments.map((segment) => `${segment}/`).join('');
  return openBucket({ bucket, prefix, endpoint, acl });
}

function isPlainHttpUrl(address: string): boolean {
  const url = URL.parse(address);
  return url !== null && /^https?:$/.test(url.protocol) && !url.username && !url.password;
}
