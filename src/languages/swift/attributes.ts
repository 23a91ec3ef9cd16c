/**
 * What Swift's attributes say of the declaration below them.
 * @module
 */
import type { Masked } from '../../extract/scanner/code.js';
import { argumentsAfter, findMark, printNotice, readNotice } from '../deprecation.js';

const availableMark = /@available(?=\([^()]*\bdeprecated\b)/;

/** Reads `@available(*, deprecated, message: "…")`. A platform in the place of the star joins the version. */
export function readDeprecation(head: Masked): string | undefined {
  const mark = findMark(availableMark, head.mask);
  if (!mark) return undefined;
  const args = argumentsAfter(head, mark);
  const notice = readNotice(args, []);
  const platform = args[0]?.text;
  if (notice.since && platform !== '*') notice.since = `${platform} ${notice.since}`;
  return printNotice(notice);
}

const hidingAttribute = /@_spi\(|@_documentation\(visibility: *(?:internal|private)\)/;
const showingAttribute = /@_documentation\(visibility: *public\)/;

/** DocC leaves out what starts with an underscore, and what is public only to those who import an SPI. */
export function isHidden(attributes: string, name: string): boolean {
  return hidingAttribute.test(attributes) || (name.startsWith('_') && !showingAttribute.test(attributes));
}
