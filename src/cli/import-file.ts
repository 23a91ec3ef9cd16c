import { pathToFileURL } from 'node:url';

/** Imports a user's module. The bundled command line cannot do that itself, because it is a script with cached code. */
export function importFile(file: string): Promise<unknown> {
  return import(pathToFileURL(file).href);
}
