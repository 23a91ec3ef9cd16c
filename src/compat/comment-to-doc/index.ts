/**
 * The interface of the `comment-to-doc` package, with the same output. The bugs that it does not copy are listed in
 * docs/migration.md.
 * @module
 */
export { defaultTags } from './default-tags.js';
export { generateDocs as default } from './generate.js';
export { commentParser } from './parse.js';
export * from './types.js';
