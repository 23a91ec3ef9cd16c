import { join } from 'node:path';
import { build } from '../../src/index.ts';
import { folder } from './files.js';
import { bin, eventually, start } from './hosts.js';

/** A small project with a little of everything that a page can show. */
export const shop = {
  'src/cart/Cart.ts': `import { Item } from '../item';
/**
 * A basket of {@link Item}s.
 * @since 1.2
 * @os linux, macos
 */
export class Cart {
  /** How many it holds. */
  readonly size: number = 0;
  /**
   * Puts an item in.
   * @param item What to add.
   * @returns The same cart.
   * @example
   * cart.add({ name: 'tea' }); // ${'a long line '.repeat(12)}
   */
  add(item: Item): Cart {}
  /**
   * Sums the prices, with the discount.
   * @deprecated Use the till.
   */
  getTotalPrice(): number {}
}`,
  'src/item.ts': `/** Something to buy. */
export interface Item { name: string }
/** Goes to the address. */
export function addAddress() {}
/** 商品の在庫を確認します。 */
export function stock() {}`,
  'src/pay/card/till.py': 'def checkout(cart):\n    """Takes the money."""\n',
};

/** Builds some files as a site in `out`. `again` builds the same folder anew. */
export async function buildSite(files, options = {}) {
  const root = folder(files);
  const again = () => build({ root, out: 'site', format: 'html', title: 'Shop', ...options });
  return { root, out: join(root, 'site'), result: await again(), again };
}

/** Starts `docspout serve` on a free port of this machine, and waits for its URL. */
export async function serve(files, ...args) {
  const root = folder(files);
  const running = start(root, [bin, 'serve', '--port', '0', ...args]);
  try {
    const url = await eventually(() => /is at (\S+)\n/.exec(running.stdout)[1]);
    return Object.assign(running, { root, url });
  } catch {
    await running.stop();
    throw new Error(`The server did not start: ${running.stderr}`);
  }
}
