/**
 * Words for the tracking page, from the result of {@link days_left}.
 * @param {number} days Days until the parcel arrives.
 * @returns {string} Such as `In 3 days`.
 */
export function arrivalLabel(days) {
  return ['Today', 'Tomorrow'][days] ?? `In ${days} days`;
}
