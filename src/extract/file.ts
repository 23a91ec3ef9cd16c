import { adoptChildren } from '../comments/children.js';
import { isLicence, isModuleComment } from '../comments/roles.js';
import type { TagTable } from '../comments/tag-table.js';
import { diagnose, type Diagnostic, type Report } from '../model/diagnostic.js';
import type { FileDocs } from '../model/docs.js';
import { limits } from '../model/limits.js';
import { comparePositions, inSourceOrder } from '../model/location.js';
import { allComments, walkSymbols } from '../model/symbols.js';
import { readText } from './decode.js';
import { findLanguage, type Language, type Reading } from './language.js';
import { mergeTags } from './merge-tags.js';
import { shareOverloadDocs } from './overloads.js';
import { createSource, type Source } from './source.js';

/** The settings that decide how a file is read. */
export interface ExtractSettings {
  languages: readonly Language[];
  tags: TagTable;
  encoding?: string;
}

/** Reads one file into its model. It is pure, and bad input gives diagnostics, never an exception. */
export function extractFile(
  contents: string | Uint8Array,
  path: string,
  settings: ExtractSettings,
): FileDocs {
  const diagnostics: Diagnostic[] = [];
  const report: Report = (code, message, at) => diagnostics.push(diagnose(code, message, path, at));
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
    const text = readText(contents, settings.encoding, report);
    if (text) reading = read(language, createSource(path, text, { tags: settings.tags, report }));
  }

  const { module, symbols, comments, imports, reexports } = reading;
  return {
    schemaVersion: 1,
    path,
    language: reading.language ?? language?.name ?? 'text',
    ...(module && { module }),
    symbols,
    comments,
    ...(imports?.length && { imports }),
    ...(reexports?.length && { reexports }),
    diagnostics: diagnostics.sort(comparePositions),
  };
}

function read(language: Language, source: Source): Reading {
  const reading = language.read(source);
  settleFileComments(reading, source.tags);
  if (source.text.includes('@')) adoptChildren(allComments(reading), source.tags, source.report);
  shareOverloadDocs(reading.symbols, source.tags);
  walkSymbols(reading.symbols, (symbol, parents) => {
    if (symbol.members?.length && parents.length >= limits.memberDepth) {
      const message = `Declarations nest more than ${limits.memberDepth} deep here, so the inner ones were left out.`;
      source.report('nesting-too-deep', message, symbol.loc.start);
      delete symbol.members;
    }
    if (symbol.members) shareOverloadDocs(symbol.members, source.tags);
    mergeTags(symbol, source.tags);
  });
  return reading;
}

/** Takes licence headers and comments about the whole file away from the declarations below them. */
function settleFileComments(reading: Reading, tags: TagTable): void {
  reading.symbols.forEach((symbol, at) => {
    const { doc } = symbol;
    const ownsModuleTag = symbol.kind === 'module' || symbol.kind === 'namespace';
    if (doc && ((isModuleComment(doc, tags) && !ownsModuleTag) || (at === 0 && isLicence(doc, tags)))) {
      reading.comments.push(doc);
      delete symbol.doc;
    }
  });
  const { module, comments } = reading;
  if (
    module &&
    !isModuleComment(module, tags) &&
    (isLicence(module, tags) || comments.some((comment) => isModuleComment(comment, tags)))
  ) {
    comments.push(module);
    delete reading.module;
  }
  comments.sort(inSourceOrder);
  const declared = reading.module ? -1 : comments.findIndex((comment) => isModuleComment(comment, tags));
  if (declared !== -1) [reading.module] = comments.splice(declared, 1);
}
