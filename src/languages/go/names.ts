/** Whether a name starts with a capital, which is what exports it. */
export function isCapitalized(name: string): boolean {
  return /^\p{Lu}/u.test(name);
}
