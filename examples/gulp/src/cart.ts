import type { Money } from './money.js';

/** What a customer means to buy. Its total is {@link Money}, so nothing is lost to rounding. */
export class Cart {
  readonly #prices: Money[] = [];

  /** @param currency The currency of every price in the cart. */
  constructor(readonly currency: Money['currency']) {}

  /**
   * Puts an article in the cart.
   * @param price The price of one.
   * @param count How many.
   * @throws {RangeError} When the price is in another currency.
   * @example
   * cart.add({ cents: 450, currency: 'EUR' }, 2);
   */
  add(price: Money, count = 1): void {
    if (price.currency !== this.currency) throw new RangeError(`This cart is in ${this.currency}.`);
    this.#prices.push({ ...price, cents: price.cents * count });
  }

  /** The sum of all prices. */
  get total(): Money {
    return { cents: this.#prices.reduce((sum, { cents }) => sum + cents, 0), currency: this.currency };
  }

  /**
   * The sum in cents.
   * @deprecated Use {@link Cart.total}, which knows its currency.
   */
  sum(): number {
    return this.total.cents;
  }
}
