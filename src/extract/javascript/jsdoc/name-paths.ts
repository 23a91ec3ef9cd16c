/**
 * Reads the name that a comment's tags give to what it documents, such as `Door#open`.
 * @module
 */
import type { TagTable } from '../../../comments/tag-table.js';
import type { DocComment, Tag } from '../../../model/docs.js';
import { findTag } from '../../../model/symbols.js';

/** A name with those of its owners. */
export interface NamePath {
  owners: string[];
  name: string;
  /** Whether it is a member of its owner's instances, and not of the owner itself. It is absent if no tag says. */
  isInstance?: boolean;
}

/** The parts of a path that name no symbol: `module:doors~` and `event:` in `module:doors~Door#event:open`. */
const prefixes = /^module:[^~#.]*(?:[~#.]|$)|event:|external:/g;
/** The `(2)` that tells one `@variation` from another, or the brackets of a call. */
const suffix = /\(.*/;
/** A key in quotes or brackets may have dots in it. */
const step = /"([^"]*)"|\[[^\]]*\]|[^#.~]+/g;
const instanceMark = /(?:#|\.prototype\b\.?)[^#.~]*$/;

/** The names in a path. `Door.prototype` and `Door#` both give `Door`, and the path of a module gives none. */
export function stepsOf(path: string): string[] {
  const steps = path.replace(prefixes, '').replace(suffix, '').matchAll(step);
  return [...steps].map(([written, quoted]) => quoted ?? written).filter((name) => name !== 'prototype');
}

/** The first word of a tag's text, without the braces that some authors put around a path. */
export function pathIn(tag: Tag | undefined): string {
  return /^\{?([^\s{}]*)/.exec(tag?.description ?? '')?.[1] ?? '';
}

/** The tag that names what a comment declares, as `@function open` does. */
export function namingTagOf({ tags }: DocComment, table: TagTable): Tag | undefined {
  return tags.find(({ tag, name }) => name && table.get(tag)?.declares);
}

/** The path in a naming tag. The parser takes the brackets of `[Symbol.iterator]` for those of an optional name. */
export function pathNamedBy({ name = '', optional }: Tag): string {
  return optional && name.startsWith('Symbol.') ? `[${name}]` : name;
}

/** Where a comment puts a name that it writes. `@memberof` gives the owner of a name that has none itself. */
export function namePathOf(written: string, doc: DocComment): NamePath {
  const steps = stepsOf(written);
  const name = steps.pop() ?? written;
  if (findTag(doc, 'global')) return { owners: [], name };

  const memberOf = pathIn(findTag(doc, 'memberof'));
  const owners = steps.length > 0 ? steps : stepsOf(memberOf);
  if (findTag(doc, 'static')) return { owners, name, isInstance: false };
  const isInstance = findTag(doc, 'instance') ?? [written, memberOf].find((path) => instanceMark.test(path));
  if (isInstance) return { owners, name, isInstance: true };
  return steps.length > 0 ? { owners, name, isInstance: false } : { owners, name };
}
