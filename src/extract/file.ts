/**
 * Reads one file into its model. The file is decoded, its language finds the declarations and comments, and then the
 * steps that are the same for all languages run.
 *
 * A language reads with one of three engines, each in its own folder: `javascript` (the oxc parser), `grammars`
 * (tree-sitter) and `scanner` (markers and patterns).
 * @module
 */
import { adoptChildren, mayHaveChildTags } from '../comments/children.js';
import { isLicence, isModuleComment, isOnlyLicence } from '../comments/roles.js';
import type { TagTable } from '../comments/tag-table.js';
import { diagnose, type Diagnostic, type Report } from '../model/diagnostic.js';
import type { DocComment, DocSymbol, FileDocs } from '../model/docs.js';
import { limits } from '../model/limits.js';
import { comparePositions, inSourceOrder } from '../model/location.js';
import { allComments, hasComments, walkSymbols } from '../model/symbols.js';
import { readText } from './decode.js';
import { findLanguage, type Language, type Reading } from './language.js';
import { describeMembers } from './member-tags.js';
import { mergeTags } from './merge-tags.js';
import { shareOverloadDocs } from './overloads.js';
import { createSource, type Source } from './source.js';
import { applyTransforms, type NamedTransform } from './transforms.js';

/** The settings that decide how a file is read. */
export interface ExtractSettings {
  languages: readonly Language[];
  tags: TagTable;
  encoding?: string;
  plainComments?: boolean;
  transforms?: readonly NamedTransform[];
}

/** Reads one file into its model. This function is pure. Bad input gives diagnostics, and never an exception. */
export function extractFile(
  contents: string | Uint8Array,
  path: string,
  settings: ExtractSettings,
): FileDocs {
  const diagnostics: Diagnostic[] = [];
  const report: Report = (code, message, at) => diagnostics.push(diagnose(code, message, path, at));
  let hasOnlyPlainComments = false;
  let text: string | undefined;
  const language = findLanguage(path, settings.languages);

  let reading: Reading = { symbols: [], comments: [] };
  if (!language) {
    report(
      'unknown-language',
      'No language is known for this file. Declare one with the "languages" option.',
    );
  } else if (contents.length > limits.fileSize) {
    report(
      'file-too-large',
      `This file is over the limit of ${limits.fileSize / 2 ** 20} MiB, so it was skipped.`,
    );
  } else {
    text = readText(contents, settings.encoding, report);
    if (text) {
      const { tags, plainComments } = settings;
      reading = read(language, { ...createSource(path, text, { tags, report }), plainComments });
      hasOnlyPlainComments = !plainComments && !hasComments(reading) && hasUnreadCommentAbove(reading, text);
    }
  }

  const { namespace, module, symbols, comments, imports, reexports, defaultIsModule, typeOnlyExports } =
    reading;
  const docs: FileDocs = {
    schemaVersion: 1,
    path,
    language: reading.language ?? language?.name ?? 'text',
    ...(namespace !== undefined && { namespace }),
    ...(module && { module }),
    symbols,
    comments,
    ...(imports?.length && { imports }),
    ...(reexports?.length && { reexports }),
    ...(hasOnlyPlainComments && { hasOnlyPlainComments }),
    ...(defaultIsModule && { defaultIsModule }),
    ...(typeOnlyExports?.length && { typeOnlyExports }),
    diagnostics: diagnostics.sort(comparePositions),
  };
  const { transforms = [] } = settings;
  return text !== undefined && transforms.length > 0 ? applyTransforms(docs, text, transforms) : docs;
}

function read(language: Language, source: Source): Reading {
  const reading = language.read(source);
  detachFileComments(reading, source.tags);
  chooseModuleComment(reading, source.tags);
  if (mayHaveChildTags(source.text, source.tags))
    adoptChildren(allComments(reading), source.tags, source.report);
  const areOneFunction = language.rules?.sharesOverloadDocs === true;
  shareOverloadDocs(reading.symbols, source.tags, areOneFunction);
  walkSymbols(reading.symbols, (symbol, parents) => {
    if (symbol.members?.length && parents.length >= limits.memberDepth) {
      const message = `Declarations nest more than ${limits.memberDepth} deep here, so the inner ones were left out.`;
      source.report('nesting-too-deep', message, symbol.loc.start);
      delete symbol.members;
    }
    if (symbol.members) {
      shareOverloadDocs(symbol.members, source.tags, areOneFunction);
      describeMembers(symbol);
    }
    mergeTags(symbol, source.tags);
  });
  return reading;
}

/** A line that looks like a comment, or like the end of one, in any of the usual spellings. */
const commentLine = /^\s*(?:\/\/|#\s|--|\/?\*|\(\*)/;

/**
 * Whether a comment that was not read seems to stand right above any declaration. It is a guess, since it only leads
 * to a hint. A plain comment with layout tags has been read.
 */
function hasUnreadCommentAbove(reading: Reading, text: string): boolean {
  const lines = text.split('\n');
  const lastLinesOfRead = new Set(allComments(reading).map(({ loc }) => loc.end.line));
  const isUnreadComment = (line: number): boolean =>
    !lastLinesOfRead.has(line) && commentLine.test(lines[line - 1] ?? '');
  const isBelowComment = ({ loc, members = [] }: DocSymbol): boolean =>
    isUnreadComment(loc.start.line - 1) || members.some(isBelowComment);
  return reading.symbols.some(isBelowComment);
}

/** A licence header or a `@module` comment is not about the declaration below it, so it is detached from that. */
function detachFileComments({ symbols, comments }: Reading, tags: TagTable): void {
  symbols.forEach((symbol, index) => {
    const { doc } = symbol;
    if (!doc) return;
    // Above a namespace, `@module` describes that namespace.
    const isNamespace = symbol.kind === 'module' || symbol.kind === 'namespace';
    const isAboutFile = (!isNamespace && isModuleComment(doc, tags)) || (index === 0 && isLicence(doc, tags));
    if (!isAboutFile) return;
    comments.push(doc);
    delete symbol.doc;
  });
}

/**
 * Decides which comment describes the file. A language may propose one for its place, such as above `package`. That
 * one is turned down if it is a licence, or if another comment has a `@module` tag.
 */
function chooseModuleComment(reading: Reading, tags: TagTable): void {
  const { module: proposed, comments } = reading;
  const hasModuleTag = (comment: DocComment): boolean => isModuleComment(comment, tags);
  if (proposed && !hasModuleTag(proposed) && (isOnlyLicence(proposed, tags) || comments.some(hasModuleTag))) {
    comments.push(proposed);
    delete reading.module;
  }
  comments.sort(inSourceOrder);
  if (reading.module) return;

  const tagged = comments.findIndex(hasModuleTag);
  if (tagged === -1) return;
  reading.module = comments[tagged];
  comments.splice(tagged, 1);
}
