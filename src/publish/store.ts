/**
 * The contract between publishing and a place to publish to.
 * @module
 */

/** How an object is served. */
export interface Headers {
  contentType: string;
  cacheControl: string;
}

/** A bucket's prefix or a folder. Keys are relative to it. A tag changes whenever an object's contents do. */
export interface Store {
  /** The address of an object, for messages. */
  locate(key: string): string;
  /** The tags of the objects that exist among `keys`, which all start with `folder`. */
  tags(folder: string, keys: readonly string[]): Promise<Map<string, string>>;
  read(key: string): Promise<{ text: string; tag: string } | undefined>;
  /**
   * Writes an object and gives its tag. With `replacing`, a store that can tell gives nothing, and writes nothing,
   * unless that is the tag now. `null` stands for no object.
   */
  write(key: string, body: Buffer, headers: Headers, replacing?: string | null): Promise<string | undefined>;
  remove(key: string): Promise<void>;
  close(): void;
}

/** A lasting fault. Its message names the object, and is shown without a stack. */
export class PublishError extends Error {
  override name = 'PublishError';
}
