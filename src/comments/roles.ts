/**
 * What a comment is for, where that is not to document the code below it.
 * @module
 */
import type { DocComment } from '../model/docs.js';
import { modifierOf } from '../model/symbols.js';
import { anyOf } from '../text/pattern.js';
import type { TagRow, TagTable } from './tag-table.js';

const copyrightWithYear = /\bcopyright\b:? *(?:\(c\)|©|\d{4})|(?:\(c\)|©) *\d{4}/;
const copyrightWithOwner = /^copyright\b.*\b(?:inc|llc|ltd|authors|contributors|corporation|affiliates)\b/;
const grant = /all rights reserved|licen[sc]ed (?:under|to the)|permission is hereby granted/;
const licenceName = /SPDX-License-Identifier|^(?:the )?(?:MIT|ISC|BSD|Apache) licen[sc]e/;
const legalWords = anyOf([copyrightWithYear, copyrightWithOwner, grant, licenceName], 'im');

/** How much of a description is searched for legal words. */
const legalHeadLength = 2000;
/** A copyright notice is no longer than this. The text of a licence is. */
const longestNotice = 200;

/** Whether a comment says that it is about its whole file. */
export function isModuleComment(comment: DocComment, table: TagTable): boolean {
  return isAbout('file', comment, table);
}

/** Whether a comment reads as a licence header. Ask only of comments at the top of a file. */
export function isLicence(comment: DocComment, table: TagTable): boolean {
  if (isAbout('code', comment, table)) return false;
  if (isAbout('licence', comment, table)) return true;
  const { description, tags } = comment;
  if (description === '') return tags.some(({ tag }) => tag === 'copyright');
  return legalWords.test(description.slice(0, legalHeadLength));
}

/**
 * Whether a comment in the place of a module's comment is a licence header. One that describes the module and then
 * names its copyright, as many Python docstrings do, is not.
 */
export function isOnlyLicence(comment: DocComment, table: TagTable): boolean {
  if (!isLicence(comment, table)) return false;
  const { description } = comment;
  const noticeStart = description.slice(0, legalHeadLength).search(legalWords);
  if (noticeStart === -1) return description === '';
  const hasOwnParagraph = description.slice(0, noticeStart).includes('\n\n');
  const noticeLength = description.length - noticeStart;
  return !hasOwnParagraph || noticeLength > Math.max(longestNotice, noticeStart);
}

function isAbout(subject: TagRow['subject'], { tags }: DocComment, table: TagTable): boolean {
  return tags.some(({ tag }) => table.get(tag)?.subject === subject);
}

/**
 * The name of the tag that keeps a comment off the pages, such as `private` for `@private` and for `@access private`.
 * @param show Which of those tags are turned off. By default none is.
 */
export function hidingTagIn(
  comment: DocComment | undefined,
  table: TagTable,
  show?: Record<NonNullable<TagRow['hiddenUnless']>, boolean>,
): string | undefined {
  if (!comment) return undefined;
  for (const tag of comment.tags) {
    const name = modifierOf(tag);
    const key = table.get(name)?.hiddenUnless;
    if (key !== undefined && !show?.[key]) return name;
  }
  return undefined;
}

/** Whether a parsed comment has a layout tag. */
export function hasLayoutTag(comment: DocComment, table: TagTable): boolean {
  return comment.tags.some(({ tag }) => table.get(tag)?.syntax === 'layout');
}

/** A tag with nothing but a comment's markers before it on its line. */
const tagAtLineStart = /^[^\p{L}\p{N}@`'"\n]*@([\p{L}\p{N}_]+)(?![^\s:{[])/gmu;

/** Whether a plain comment, given with its markers, is documentation because a line starts with a layout tag. */
export function startsLayoutTag(comment: string, table: TagTable): boolean {
  if (!comment.includes('@')) return false;
  for (const [, name = ''] of comment.matchAll(tagAtLineStart)) {
    if (table.get(name)?.syntax === 'layout') return true;
  }
  return false;
}
