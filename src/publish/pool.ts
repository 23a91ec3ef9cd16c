const width = 8;

/** Runs a task for several items at a time. After a failure none is started, and those under way end before it is thrown. */
export async function inParallel<Item>(
  items: readonly Item[],
  task: (item: Item) => Promise<unknown>,
): Promise<void> {
  const failures: unknown[] = [];
  let next = 0;
  const work = async (): Promise<void> => {
    while (next < items.length && failures.length === 0)
      await task(items[next++] as Item).catch((error: unknown) => failures.push(error));
  };
  await Promise.all(Array.from({ length: width }, work));
  if (failures.length > 0) throw failures[0];
}
