import type * as Sdk from '@aws-sdk/client-s3';
import { codeOf, ConfigError, messageOf } from '../model/errors.js';
import { loadOptional } from '../platform/load.js';
import { installCommand } from '../platform/package-manager.js';
import { md5 } from './content.js';
import { PublishError, type Headers, type Store } from './store.js';

/** A place in S3, or in a compatible service. Credentials and the region come from the SDK's own sources. */
export interface Bucket {
  bucket: string;
  /** Empty, or with a slash at its end. */
  prefix: string;
  endpoint?: string;
  acl?: string;
}

/** A client, and what each of its requests needs. */
interface Connection {
  sdk: typeof Sdk;
  client: Sdk.S3Client;
  bucket: string;
  acl?: Sdk.ObjectCannedACL;
}

/** A prefix in S3, or in a compatible service, as a store. The SDK retries transient failures. */
export async function openBucket({ bucket, prefix, endpoint, acl }: Bucket): Promise<Store> {
  const sdk = loadSdk();
  const cannedAcl = checkAcl(sdk, acl);
  const client = await createClient(sdk, endpoint);
  const secrets = await readSecrets(client);
  const connection: Connection = { sdk, client, bucket, acl: cannedAcl };
  const locate = (key: string): string => `s3://${bucket}/${prefix}${key}`;

  /** Runs a request for a key, and turns its failure into a message that names the object and shows no secret. */
  async function request<Result>(
    verb: string,
    key: string,
    send: (fullKey: string) => Promise<Result>,
  ): Promise<Result> {
    try {
      return await send(prefix + key);
    } catch (error) {
      let reason = reasonOf(error);
      for (const secret of secrets) reason = reason.replaceAll(secret, '***');
      throw new PublishError(`Could not ${verb} ${locate(key)}: ${reason}`);
    }
  }

  return {
    locate,
    listEtags: (folder) => request('list', folder, (fullFolder) => listEtags(connection, fullFolder, prefix)),
    read: (key) => request('read', key, (fullKey) => getObject(connection, fullKey)),
    write: (key, body, headers, expectedEtag) =>
      request('upload', key, (fullKey) => putObject(connection, fullKey, body, headers, expectedEtag)),
    remove: (key) => request('delete', key, (fullKey) => deleteObject(connection, fullKey)),
    close: () => client.destroy(),
  };
}

/** The ETags of all objects in a folder, by their keys without the store's `prefix`. */
async function listEtags(
  { sdk, client, bucket }: Connection,
  folder: string,
  prefix: string,
): Promise<Map<string, string>> {
  const etags = new Map<string, string>();
  for await (const page of sdk.paginateListObjectsV2({ client }, { Bucket: bucket, Prefix: folder })) {
    for (const { Key = '', ETag } of page.Contents ?? []) etags.set(Key.slice(prefix.length), unquote(ETag));
  }
  return etags;
}

async function getObject({ sdk, client, bucket }: Connection, key: string): ReturnType<Store['read']> {
  try {
    const { Body, ETag } = await client.send(new sdk.GetObjectCommand({ Bucket: bucket, Key: key }));
    const text = await Body?.transformToString();
    return { text: text ?? '', etag: unquote(ETag) };
  } catch (error) {
    if (error instanceof sdk.NoSuchKey) return undefined;
    throw error;
  }
}

/** `expectedEtag` and the result are those of {@link Store.write}. */
async function putObject(
  { sdk, client, bucket, acl }: Connection,
  key: string,
  body: Buffer,
  headers: Headers,
  expectedEtag?: string | null,
): Promise<string | undefined> {
  const object: Sdk.PutObjectCommandInput = {
    Bucket: bucket,
    Key: key,
    Body: body,
    ContentType: headers.contentType,
    CacheControl: headers.cacheControl,
    ContentMD5: Buffer.from(md5(body), 'hex').toString('base64'),
    ACL: acl,
  };
  const put = async (condition?: Partial<Sdk.PutObjectCommandInput>): Promise<string> => {
    const { ETag } = await client.send(new sdk.PutObjectCommand({ ...object, ...condition }));
    return unquote(ETag);
  };
  if (expectedEtag === undefined) return put();

  try {
    return await put(expectedEtag === null ? { IfNoneMatch: '*' } : { IfMatch: `"${expectedEtag}"` });
  } catch (error) {
    const status = statusOf(error);
    if (lacksConditions(status)) return put();
    if (!isConflict(status)) throw error;
    if (expectedEtag === null || status !== 412) return undefined;
  }

  // Some services compare the header with a bare ETag, so that one in quotes never matches.
  try {
    return await put({ IfMatch: expectedEtag });
  } catch (error) {
    // A service that refuses a bare ETag has understood the one in quotes, and the conflict was real.
    const status = statusOf(error);
    if (isConflict(status) || lacksConditions(status)) return undefined;
    throw error;
  }
}

/** "Conflict" and "Precondition Failed" mean that somebody else has written the object. */
function isConflict(status: number | undefined): boolean {
  return status === 409 || status === 412;
}

/** "Bad Request" and "Not Implemented" come from compatible services that cannot read a condition. */
function lacksConditions(status: number | undefined): boolean {
  return status === 400 || status === 501;
}

async function deleteObject({ sdk, client, bucket }: Connection, key: string): Promise<void> {
  await client.send(new sdk.DeleteObjectCommand({ Bucket: bucket, Key: key }));
}

function checkAcl(sdk: typeof Sdk, acl: string | undefined): Sdk.ObjectCannedACL | undefined {
  const names = Object.values(sdk.ObjectCannedACL);
  const known = names.find((name) => name === acl);
  if (acl !== undefined && !known) throw new ConfigError(`--acl must be one of: ${names.join(', ')}.`);
  return known;
}

/** Checks that there are credentials, and gives the parts of them that no message may show. */
async function readSecrets(client: Sdk.S3Client): Promise<string[]> {
  try {
    const { sessionToken, secretAccessKey, accessKeyId } = await client.config.credentials();
    return [sessionToken ?? '', secretAccessKey, accessKeyId].filter(Boolean);
  } catch {
    // The SDK's own message is dropped, because it can quote what a credential process printed.
    throw new ConfigError(
      'No usable AWS credentials were found. Set AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY, or AWS_PROFILE, or sign in again.',
    );
  }
}

/** The SDK is an optional dependency, and is loaded only for an `s3://` target. */
function loadSdk(): typeof Sdk {
  const name = '@aws-sdk/client-s3';
  const sdk = loadOptional<typeof Sdk>(name);
  if (!sdk) throw new ConfigError(`Publishing to S3 needs the AWS SDK. Run: ${installCommand(name)}`);
  return sdk;
}

async function createClient({ S3Client }: typeof Sdk, endpoint: string | undefined): Promise<Sdk.S3Client> {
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
  try {
    await client.config.region();
    return client;
  } catch {
    // No region is configured. Any will do, since the client follows the redirect to the bucket's own.
    return new S3Client({ ...config, region: 'us-east-1' });
  }
}

/** HTTP writes an ETag as `"abc"` or `W/"abc"`. */
function unquote(etag = ''): string {
  return etag.replace(/^W\/|"/g, '');
}

function statusOf(error: unknown): number | undefined {
  return (error as Partial<Sdk.S3ServiceException>).$metadata?.httpStatusCode;
}

function reasonOf(error: unknown): string {
  const status = statusOf(error);
  const [firstLine] = messageOf(error).split('\n');
  const message = firstLine || (codeOf(error) ?? 'no reason was given');
  return status ? `${message} (${(error as Error).name}, HTTP ${status})` : message;
}
