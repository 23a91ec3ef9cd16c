/**
 * Amounts of money, kept in whole cents so that sums are exact.
 * @module
 */

/** An amount in one currency. */
export interface Money {
  /** The smallest unit of the currency. */
  cents: number;
  /** An ISO 4217 code. */
  currency: 'EUR' | 'USD';
}

/**
 * Writes an amount as a customer would read it.
 * @param money The amount.
 * @param locale Decides the separators and where the symbol goes.
 * @example
 * format({ cents: 450, currency: 'EUR' }); // '€4.50'
 */
export function format(money: Money, locale = 'en'): string {
  return (money.cents / 100).toLocaleString(locale, { style: 'currency', currency: money.currency });
}
