/**
 * The contract between publishing and a place to publish to.
 * @module
 */

/** How an object is served. */
export interface Headers {
  contentType: string;
  cacheControl: string;
}

/**
 * A prefix in a bucket, or a local folder. Keys are relative to it. As in HTTP, an object's ETag is a string that
 * changes whenever its contents do.
 */
export interface Store {
  /** The address of an object, for messages. */
  locate(key: string): string;
  /** The ETags of the objects that exist among `keys`, which all start with `folder`. It may have other keys too. */
  listEtags(folder: string, keys: readonly string[]): Promise<Map<string, string>>;
  /** Reads an object, or gives nothing if there is none. */
  read(key: string): Promise<{ text: string; etag: string } | undefined>;
  /**
   * Writes an object and gives its new ETag.
   * @param expectedEtag Makes the write conditional, in a store that supports that. If the object has another ETag by
   *   then, nothing is written and nothing is returned. `null` expects that there is no object.
   */
  write(
    key: string,
    body: Buffer,
    headers: Headers,
    expectedEtag?: string | null,
  ): Promise<string | undefined>;
  remove(key: string): Promise<void>;
  close(): void;
}

/** A failure that retrying did not cure. Its message names the object, and is shown without a stack. */
export class PublishError extends Error {
  override name = 'PublishError';
}
