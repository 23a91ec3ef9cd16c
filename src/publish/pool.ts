const concurrency = 8;

/**
 * Runs a task for several items at a time. After a failure no further task is started. The first error is thrown once
 * the tasks that are under way have ended.
 */
export async function inParallel<Item>(
  items: readonly Item[],
  task: (item: Item) => Promise<unknown>,
): Promise<void> {
  const errors: unknown[] = [];
  let next = 0;

  async function runWorker(): Promise<void> {
    while (next < items.length && errors.length === 0) {
      const item = items[next] as Item;
      next++;
      try {
        await task(item);
      } catch (error) {
        errors.push(error);
      }
    }
  }

  await Promise.all(Array.from({ length: concurrency }, runWorker));
  if (errors.length > 0) throw errors[0];
}
