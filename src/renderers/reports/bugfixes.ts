/**
 * Reads `@version`, `@bugfix` and `@issue` tags as the history of releases.
 * @module
 */
import { getOrCreate } from '../../model/collections.js';
import type { Tag } from '../../model/docs.js';
import { countWhile } from '../../model/location.js';
import type { ReportComment, ReportFix, ReportIssue, ReportRelease } from '../../model/report-view.js';
import { pattern } from '../../text/pattern.js';
import { isWebUrl, webScheme } from '../../text/url.js';
import { compareNaturally } from './order.js';

/** The URL of an issue, by a template with `{issue}` in it. A key that is a URL already is kept. */
export function issueUrl(key: string, template: string | undefined): string | undefined {
  if (isWebUrl(key)) return key;
  return template?.replaceAll('{issue}', () => encodeURIComponent(key.replace(/^#/, '')));
}

/** The fixes in some comments, by version, newest first. */
export function findReleases(
  comments: readonly ReportComment[],
  issueLink: string | undefined,
): ReportRelease[] {
  const releases = new Map<string, ReportRelease>();
  for (const comment of comments) {
    const versionOf = partnerOf(comment.tags, 'bugfix', 'version');
    const fixOf = partnerOf(comment.tags, 'issue', 'bugfix');
    const fixes = new Map<Tag | undefined, ReportFix>();
    for (const [at, tag] of comment.tags.entries()) {
      if (tag.tag !== 'bugfix') continue;
      const fix = { text: tag.description || comment.description, issues: [], comment };
      fixes.set(tag, fix);
      const version = /^\S+/.exec(versionOf(at)?.description ?? '')?.[0];
      const key = version?.replace(/^v(?=\d)/i, '') ?? '';
      getOrCreate(releases, key, () => ({ version, fixes: [] })).fixes.push(fix);
    }
    for (const [at, { tag, description }] of comment.tags.entries())
      if (tag === 'issue') fixes.get(fixOf(at))?.issues.push(...readIssues(description, issueLink));
  }
  return [...releases].sort(([a], [b]) => compareNaturally(b, a)).map(([, release]) => release);
}

/**
 * Makes a function that finds the `partner` tag for the tag at an index, such as the `@version` of a `@bugfix`. If the
 * comment starts with a partner, each tag belongs to the nearest one above it. Otherwise it belongs to the one below.
 */
function partnerOf(tags: readonly Tag[], own: string, partner: string): (at: number) => Tag | undefined {
  const places = tags.flatMap(({ tag }, at) => (tag === partner ? at : []));
  const standsAbove = (places[0] ?? 0) < tags.findIndex(({ tag }) => tag === own);
  return (at) => {
    const above = countWhile(places, (place) => place < at);
    return tags[places[standsAbove ? above - 1 : Math.min(above, places.length - 1)] ?? -1];
  };
}

const webAddress = pattern()`${webScheme}[^\s,]+`;
const wordEndingInDigit = /[\p{L}\d_#/-]*\d/u;
const leadingIssueKey = pattern('guy')`(${webAddress}|${wordEndingInDigit})[.:]?(?:[\s,;]+|$)`;

/** The keys at the start of an `@issue`. The words after them are the note of the last. */
function readIssues(text: string, issueLink: string | undefined): ReportIssue[] {
  const issues: ReportIssue[] = [];
  let end = 0;
  for (const [all, key = ''] of text.matchAll(leadingIssueKey)) {
    issues.push({ key, url: issueUrl(key, issueLink), note: '' });
    end += all.length;
  }
  const last = issues.pop() ?? { key: '' };
  return text ? [...issues, { ...last, note: text.slice(end) }] : [];
}
