import type * as Sdk from '@aws-sdk/client-s3';
import { codeOf, ConfigError, messageOf } from '../model/errors.js';
import { md5 } from './content.js';
import { PublishError, type Store } from './store.js';

/** Where in which service. Credentials and the region come from the SDK's own sources. */
export interface Bucket {
  bucket: string;
  /** Empty, or with a slash at its end. */
  prefix: string;
  endpoint?: string;
  acl?: string;
}

/** A prefix in S3, or in a compatible service, as a store. The SDK retries passing faults. */
export async function openBucket({ bucket: Bucket, prefix, endpoint, acl }: Bucket): Promise<Store> {
  const sdk = await loadSdk();
  const ACL = Object.values(sdk.ObjectCannedACL).find((name) => name === acl);
  if (acl !== undefined && !ACL)
    throw new ConfigError(`--acl must be one of: ${Object.values(sdk.ObjectCannedACL).join(', ')}.`);
  const client = await connect(sdk, endpoint);
  const credentials = await client.config.credentials().catch(() => {
    // The SDK's message can quote what a credential process printed.
    throw new ConfigError(
      'No usable AWS credentials were found. Set AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY, or AWS_PROFILE, or sign in again.',
    );
  });
  const secrets = [credentials.sessionToken, credentials.secretAccessKey, credentials.accessKeyId];
  const locate = (key: string): string => `s3://${Bucket}/${prefix}${key}`;

  async function attempt<Result>(
    verb: string,
    key: string,
    act: (Key: string) => Promise<Result>,
  ): Promise<Result> {
    try {
      return await act(prefix + key);
    } catch (error) {
      const reason = secrets.reduce<string>(
        (text, secret) => (secret ? text.replaceAll(secret, '***') : text),
        reasonOf(error),
      );
      throw new PublishError(`Could not ${verb} ${locate(key)}: ${reason}`);
    }
  }

  return {
    locate,
    tags: (folder) =>
      attempt('list', folder, async (Prefix) => {
        const tags = new Map<string, string>();
        for await (const { Contents = [] } of sdk.paginateListObjectsV2({ client }, { Bucket, Prefix }))
          for (const { Key = '', ETag } of Contents) tags.set(Key.slice(prefix.length), unquote(ETag));
        return tags;
      }),
    read: (key) =>
      attempt('read', key, async (Key) => {
        try {
          const { Body, ETag } = await client.send(new sdk.GetObjectCommand({ Bucket, Key }));
          return { text: (await Body?.transformToString()) ?? '', tag: unquote(ETag) };
        } catch (error) {
          if (error instanceof sdk.NoSuchKey) return undefined;
          throw error;
        }
      }),
    write: (key, Body, { contentType: ContentType, cacheControl: CacheControl }, replacing) =>
      attempt('upload', key, async (Key) => {
        const put = async (condition: Partial<Sdk.PutObjectCommandInput>): Promise<string> => {
          const ContentMD5 = Buffer.from(md5(Body), 'hex').toString('base64');
          const input = { Bucket, Key, Body, ContentType, CacheControl, ContentMD5, ACL, ...condition };
          return unquote((await client.send(new sdk.PutObjectCommand(input))).ETag);
        };
        if (replacing === undefined) return put({});
        return put(replacing === null ? { IfNoneMatch: '*' } : { IfMatch: `"${replacing}"` }).catch(
          (error: unknown) => {
            if (statusOf(error) === 409 || statusOf(error) === 412) return undefined;
            // Not every compatible service has conditional writes.
            if (statusOf(error) === 400 || statusOf(error) === 501) return put({});
            throw error;
          },
        );
      }),
    remove: (key) =>
      attempt(
        'delete',
        key,
        async (Key) => void (await client.send(new sdk.DeleteObjectCommand({ Bucket, Key }))),
      ),
    close: () => client.destroy(),
  };
}

async function loadSdk(): Promise<typeof Sdk> {
  try {
    return await import('@aws-sdk/client-s3');
  } catch (error) {
    if (codeOf(error) !== 'ERR_MODULE_NOT_FOUND') throw error;
    throw new ConfigError(
      'Publishing to S3 needs the AWS SDK. Run: npm install --save-dev @aws-sdk/client-s3',
    );
  }
}

async function connect({ S3Client }: typeof Sdk, endpoint: string | undefined): Promise<Sdk.S3Client> {
  const { AWS_ENDPOINT_URL, AWS_ENDPOINT_URL_S3, AWS_MAX_ATTEMPTS } = process.env;
  const config: Sdk.S3ClientConfig = {
    endpoint,
    forcePathStyle: Boolean(endpoint ?? AWS_ENDPOINT_URL_S3 ?? AWS_ENDPOINT_URL),
    followRegionRedirects: true,
    maxAttempts: AWS_MAX_ATTEMPTS ? undefined : 5,
    requestHandler: { connectionTimeout: 10_000, socketTimeout: 60_000 },
    // Many compatible services refuse the SDK's newer checksums, so uploads carry an MD5 instead.
    requestChecksumCalculation: 'WHEN_REQUIRED',
    responseChecksumValidation: 'WHEN_REQUIRED',
  };
  const client = new S3Client(config);
  return client.config.region().then(
    () => client,
    () => new S3Client({ ...config, region: 'us-east-1' }),
  );
}

function unquote(tag = ''): string {
  return tag.replace(/^W\/|"/g, '');
}

function statusOf(error: unknown): number | undefined {
  return (error as Partial<Sdk.S3ServiceException>).$metadata?.httpStatusCode;
}

function reasonOf(error: unknown): string {
  const status = statusOf(error);
  const message = messageOf(error).split('\n', 1).join() || (codeOf(error) ?? 'no reason was given');
  return status ? `${message} (${(error as Error).name}, HTTP ${status})` : message;
}
