/**
 * Accounts for every doc comment that was read: it is shown, or hidden for one reason.
 * @module
 */
import type { LinkedProject } from '../../api/link.js';
import type { SourceFile } from '../../api/source-file.js';
import { appendTo, lazy } from '../../model/collections.js';
import type { DocComment } from '../../model/docs.js';
import { allComments, commentId } from '../../model/symbols.js';
import { Causes, declarationsIn, type NestedDeclaration } from './causes.js';
import { reasons, type Cause, type Reason } from './reasons.js';
import { Shown } from './shown.js';

/** A comment that is on no page. */
export interface HiddenComment {
  path: string;
  line: number;
  /** What it documents, with the names of its owners. */
  name?: string;
}

/** The comments that are hidden for one reason. */
export interface HiddenComments {
  reason: Reason;
  message: string;
  cure: string;
  count: number;
  /** In order of path and line. */
  comments: HiddenComment[];
}

/** What became of a project's doc comments. `shown` and the counts of `hidden` add up to `total`. */
export interface CommentCounts {
  total: number;
  shown: number;
  /** The most frequent reason comes first. */
  hidden: HiddenComments[];
}

/** Counts the doc comments of a project. One that overloads share counts once. */
export function countComments(project: LinkedProject): CommentCounts {
  const shown = new Shown(project);
  const causes = new Causes(project.graph, shown);
  const counts = { total: 0, shown: 0 };
  const byReason = new Map<Reason, HiddenComment[]>();

  for (const file of project.files.values()) {
    const subjects = lazy(() => subjectsIn(file));
    for (const comment of allComments(file.docs)) {
      counts.total++;
      if (shown.hasComment(file, comment)) {
        counts.shown++;
        continue;
      }
      const subject = subjects().get(commentId(comment));
      const { reason } = subject ? causes.ofDeclaration(subject) : causeWithoutSubject(causes, file, comment);
      appendTo(byReason, reason, { path: file.path, line: comment.loc.start.line, name: subject?.scope });
    }
  }
  const hidden = [...byReason].map(([reason, comments]) => ({
    reason,
    ...reasons[reason],
    count: comments.length,
    comments,
  }));
  return { ...counts, hidden: hidden.sort((a, b) => b.count - a.count) };
}

/** The first declaration that each comment of a file documents, by the comment's id. */
function subjectsIn(file: SourceFile): Map<string, NestedDeclaration> {
  const subjects = new Map<string, NestedDeclaration>();
  for (const declaration of declarationsIn(file).toReversed()) {
    const { doc, overview } = declaration.symbol;
    for (const comment of [doc, overview]) if (comment) subjects.set(commentId(comment), declaration);
  }
  return subjects;
}

function causeWithoutSubject(causes: Causes, file: SourceFile, comment: DocComment): Cause {
  const { module } = file.docs;
  const isAboutFile = module !== undefined && commentId(module) === commentId(comment);
  return isAboutFile ? causes.ofModuleComment(file, comment) : causes.ofNote(file, comment);
}
