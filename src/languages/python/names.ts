/**
 * What Python's conventions say of a name or a path.
 * @module
 */

/** A leading underscore makes a name private, unless it is a special one such as `__len__`. */
export function isPublicName(name: string): boolean {
  return !name.startsWith('_') || name.endsWith('__');
}

/** Whether a path is that of the `__init__.py` of a package, or of its stub. */
export function isPackageFile(path: string): boolean {
  return /(?:^|\/)__init__\.pyi?$/.test(path);
}
