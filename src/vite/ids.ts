/**
 * The ids of docs modules. Other plugins pick their modules by the ending of an id, whatever its query, and would
 * compile `Button.vue?docs` as Vue. So a docs module is virtual, and its id has an ending that no other plugin takes.
 * @module
 */

/** What an id stands for. */
export interface DocsImport {
  /** The project path of the source. An id goes into the output, so it holds no absolute path. */
  path: string;
  /** What follows `?docs=`. It is empty for a bare `?docs`. */
  query: string;
}

/** Matches the id of a docs module. The null character is Rollup's mark of a virtual module. */
export const docsId = /^\0docspout:([^/]*)\/(.+)\.docs$/s;

/** An id is also part of a URL, which would not keep these characters, or a step of `..`. */
const unsafeInUrl = /[~%?#\\]|(?<=^|\/)\.(?=\.\/)/g;

/** Gives `\0docspout:api/src/Button.vue.docs` for `src/Button.vue?docs=api`. */
export function toId({ path, query }: DocsImport): string {
  const escaped = path.replace(unsafeInUrl, (character) => `~${character.charCodeAt(0).toString(16)}`);
  return `\0docspout:${query}/${escaped}.docs`;
}

/** The inverse of {@link toId}. It gives nothing for the id of another module. */
export function fromId(id: string): DocsImport | undefined {
  const [, query = '', escaped] = docsId.exec(id) ?? [];
  if (escaped === undefined) return undefined;
  const path = escaped.replace(/~(..)/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
  return { path, query };
}
