/**
 * Steps on maps, sets and lists that the standard library of Node 20 lacks.
 * @module
 */

/** What `Map` and `WeakMap` have in common. */
interface Store<Key, Value> {
  get(key: Key): Value | undefined;
  has(key: Key): boolean;
  set(key: Key, value: Value): unknown;
}

/** The value under a key. If there is none yet, it is created and stored first. */
export function getOrCreate<Key, Value>(
  store: Store<Key, Value>,
  key: Key,
  create: (key: Key) => Value,
): Value {
  const known = store.get(key);
  if (known !== undefined || store.has(key)) return known as Value;
  const created = create(key);
  store.set(key, created);
  return created;
}

/** Adds an item to the list under a key, and starts that list if there is none. */
export function appendTo<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

/** The first item for each key, in the order given. */
export function uniqueBy<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Item[] {
  if (items.length < 2) return items.slice();
  const seen = new Set<unknown>();
  const unique: Item[] = [];
  for (const item of items) {
    const key = keyOf(item);
    if (seen.has(key)) continue;
    seen.add(key);
    unique.push(item);
  }
  return unique;
}

/** Some items in lists of a given size. The last list may be shorter. */
export function* inBatches<Item>(items: Iterable<Item>, size: number): Generator<Item[]> {
  let batch: Item[] = [];
  for (const item of items) {
    batch.push(item);
    if (batch.length < size) continue;
    yield batch;
    batch = [];
  }
  if (batch.length > 0) yield batch;
}

/** Makes a function that computes its result once for each object, and keeps it while that object lives. */
export function memoize<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const results = new WeakMap<Key, Value>();
  return (key) => getOrCreate(results, key, compute);
}

/** Makes a function that computes its result when it is first called. */
export function lazy<Value>(compute: () => Value): () => Value {
  let result: { value: Value } | undefined;
  return () => {
    result ??= { value: compute() };
    return result.value;
  };
}

/** The words of a text that has white space between them, such as a list of keywords. */
export function wordSet(words: string): ReadonlySet<string> {
  return new Set(words.trim().split(/\s+/));
}
