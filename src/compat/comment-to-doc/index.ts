/**
 * The interface of the `comment-to-doc` package, with its output and without its faults.
 * @module
 */
export { defaultTags } from './default-tags.js';
export { generateDocs as default } from './generate.js';
export { commentParser } from './parse.js';
export * from './types.js';
