/**
 * What a comment is for, where that is not to document the code below it.
 * @module
 */
import type { DocComment } from '../model/docs.js';
import type { TagTable } from './tag-table.js';

const moduleTags = new Set(['module', 'file', 'packageDocumentation']);
const apiTags = new Set(['param', 'returns', 'example', 'typedef', 'callback', 'type']);
const legalWords =
  /SPDX-License-Identifier|\bcopyright\b:? *(?:\(c\)|©|\d{4})|(?:\(c\)|©) *\d{4}|all rights reserved|licen[sc]ed (?:under|to the)|^copyright\b.*\b(?:inc|llc|ltd|authors|contributors|corporation|affiliates)\b|permission is hereby granted|^(?:the )?(?:MIT|ISC|BSD|Apache) licen[sc]e/im;

/** Whether a comment says that it is about its whole file. */
export function isModuleComment(comment: DocComment): boolean {
  return comment.tags.some(({ tag }) => moduleTags.has(tag));
}

/** Whether a comment reads as a licence header. Ask only of comments at the top of a file. */
export function isLicence({ description, tags }: DocComment): boolean {
  if (tags.some(({ tag }) => apiTags.has(tag))) return false;
  return (
    legalWords.test(description.slice(0, 2000)) ||
    tags.some(({ tag }) => tag === 'license' || tag === 'preserve' || (tag === 'copyright' && !description))
  );
}

/** Whether a parsed comment has a layout tag. */
export function hasLayoutTag(comment: DocComment, table: TagTable): boolean {
  return comment.tags.some(({ tag }) => table.get(tag)?.syntax === 'layout');
}

/** Whether a plain comment, given with its markers, is documentation all the same: a line starts with a layout tag. */
export function startsLayoutTag(comment: string, table: TagTable): boolean {
  if (!comment.includes('@')) return false;
  for (const [, name = ''] of comment.matchAll(/^[^\p{L}\p{N}@`'"\n]*@([\p{L}\p{N}_]+)(?![^\s:{[])/gmu)) {
    if (table.get(name)?.syntax === 'layout') return true;
  }
  return false;
}
