import { isAbsolute, relative, resolve, sep } from 'node:path';
import { ConfigError } from '../model/errors.js';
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

/** Checks a target and opens it. No message quotes an address, which might hold a password. */
export async function openTarget({ to, endpoint, acl }: Target, site: string): Promise<Store> {
  if (!/^(?:s3:|[a-z][a-z\d+.-]+:\/\/)/i.test(to) && to !== '') {
    if (endpoint !== undefined || acl !== undefined)
      throw new ConfigError('--endpoint and --acl need an s3:// address after --to.');
    const path = relative(site, to);
    if (path.split(sep)[0] !== '..' && !isAbsolute(path))
      throw new ConfigError('--to must be outside the folder that is published.');
    return openFolder(resolve(to));
  }

  const [, bucket, path = ''] = /^s3:\/\/([\w.-]+)(\/.*)?$/i.exec(to) ?? [];
  const parts = path.split('/').filter(Boolean);
  if (!bucket || parts.some((part) => part === '.' || part === '..'))
    throw new ConfigError('--to must be s3://bucket/prefix or a folder.');
  const url = endpoint === undefined ? undefined : URL.parse(endpoint);
  if (url === null || (url && (!/^https?:$/.test(url.protocol) || url.username || url.password)))
    throw new ConfigError(
      '--endpoint must be an http:// or https:// address without a user name or a password.',
    );
  return openBucket({ bucket, prefix: parts.map((part) => `${part}/`).join(''), endpoint, acl });
}
