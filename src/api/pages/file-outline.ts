/**
 * The outline of a source file's page.
 * @module
 */
import { hasContent } from '../../comments/prose.js';
import { hasLayoutTag } from '../../comments/roles.js';
import { appendTo } from '../../model/collections.js';
import type { DocComment, DocSymbol } from '../../model/docs.js';
import { countWhile, inSourceOrder } from '../../model/location.js';
import { findTag } from '../../model/symbols.js';
import type { Settings } from '../../options/settings.js';
import { isType, type Declaration } from '../declarations.js';
import type { SourceFile } from '../source-file.js';
import { typeNamesIn } from '../supporting-types.js';
import { isHidden, isHiddenByTag, isShown } from '../visibility.js';
import {
  borrowedEntriesOf,
  entriesOf,
  groupByTags,
  memberEntriesOf,
  memberPrefixOf,
  sortEntries,
  type BorrowedMember,
} from './entries.js';
import { fieldsAmong } from './fields.js';
import { notesOf } from './notes.js';
import type { Entry, Note, Outline } from './outline.js';

/** A name under which a page shows an exported symbol. */
export interface ShownName {
  name: string;
  /** The name under which the symbol is documented, unless it is this one. */
  aliasOf?: string;
}

/** What the rest of the project adds to a file's page. */
export interface FileContext {
  /** Present when the docs are limited to what is public: the names of the file's symbols, by their declared names. */
  publicNames?: ReadonlyMap<string, readonly ShownName[]>;
  /** The declared names of the supporting types in the file, when the docs are so limited. */
  supporting: readonly string[];
  /** The members that each type shows for its parents, by the type's scope. */
  borrowed: ReadonlyMap<string, readonly BorrowedMember[]>;
  /** The file that each name for a whole module stands for. */
  moduleFiles: ReadonlyMap<string, SourceFile>;
}

/** The heading above the types that public signatures need, though nothing exports them. */
export const supportingTitle = 'Not exported';

/** Plans a file's page, or gives nothing when it has nothing to document. */
export function outlineFile(file: SourceFile, settings: Settings, context: FileContext): Outline | undefined {
  const { docs } = file;
  if (isHiddenByTag(docs.module, settings)) return undefined;
  const { publicNames } = context;
  const declarations = docs.symbols.map((symbol) => ({ file, scope: symbol.name, symbol }));
  const bare = publicNames
    ? publicEntries(declarations, publicNames, settings)
    : entriesOf(declarations, settings);
  const entries = bare.map((entry) => complete(entry, settings, context));
  const groups = groupByTags(entries, settings);

  const noteOf = (comment: DocComment): Note => ({ file, scope: '', comment });
  // The comment of a Vue or Svelte file is that of its component too, and is shown there.
  const isOfComponent = (comment: DocComment): boolean =>
    entries.some(
      ({ symbols: [{ component, doc }] }) => component && doc && inSourceOrder(doc, comment) === 0,
    );
  const intro =
    docs.module && hasContent(docs.module, settings.tags) && !isOfComponent(docs.module)
      ? [noteOf(docs.module)]
      : [];
  const outro: Note[] = [];
  // A note can stay between its neighbours only while the page keeps the order of the source.
  const keepsOrder = settings.sort === 'source' && groups.length === 1 && !groups[0]?.title;
  for (const comment of notesOf(docs, settings)) {
    if (publicNames && !hasLayoutTag(comment, settings.tags)) continue;
    const countBefore = keepsOrder
      ? countWhile(entries, ({ symbols }) => inSourceOrder(symbols[0], comment) < 0)
      : 0;
    const place = countBefore === 0 ? intro : (entries[countBefore]?.notes ?? outro);
    place.push(noteOf(comment));
  }

  // These come last, so that they take no anchor from an exported symbol.
  const supporting = supportingEntries(declarations, settings, context);
  if (supporting.length > 0) groups.push({ title: supportingTitle, fields: [], entries: supporting });
  if (intro.length + groups.length === 0) return undefined;
  return {
    title: findTag(docs.module, 'module')?.name ?? file.relative,
    anchor: '',
    intro,
    lists: [],
    groups,
    outro,
  };
}

/** An entry for each name under which a symbol of the file is public. */
function publicEntries(
  declarations: readonly Declaration[],
  publicNames: NonNullable<FileContext['publicNames']>,
  settings: Settings,
): Entry[] {
  const named = declarations.filter(({ symbol }) => symbol.exported && publicNames.has(symbol.name));
  return entriesOf(named, settings).flatMap((entry) => {
    const names = publicNames.get(entry.name) ?? [];
    return names.map(({ name, aliasOf }) => ({
      ...entry,
      name,
      title: name,
      aliasOf,
      notes: [],
      overloadAnchors: [],
    }));
  });
}

function supportingEntries(
  declarations: readonly Declaration[],
  settings: Settings,
  context: FileContext,
): Entry[] {
  const names = context.publicNames ? context.supporting : findLocalSupportingTypes(declarations, settings);
  if (names.length === 0) return [];
  const wanted = new Set(names);
  const types = declarations.filter(({ symbol }) => isType(symbol) && wanted.has(symbol.name));
  return entriesOf(types, settings, '', () => true).map((entry) =>
    complete({ ...entry, isSupporting: true }, settings, context, true),
  );
}

/** The types that the file's page would not show, though signatures on it name them. No other file can name those. */
function findLocalSupportingTypes(declarations: readonly Declaration[], settings: Settings): string[] {
  const symbols = declarations.map(({ symbol }) => symbol);
  const candidates = symbols.filter(
    (symbol) =>
      !symbol.exported && isType(symbol) && !isShown(symbol, settings) && !isHidden(symbol, settings),
  );
  const language = declarations[0]?.file.language ?? '';
  if (
    candidates.length === 0 ||
    !settings.show.unexported ||
    !settings.rulesOf(language).modules.exposesUnexportedTypes
  )
    return [];

  // The loop also visits the types that it adds.
  const users = new Set(symbols.filter((symbol) => isShown(symbol, settings)));
  const candidatesByName = new Map<string, DocSymbol[]>();
  for (const candidate of candidates) appendTo(candidatesByName, candidate.name, candidate);
  for (const user of users) {
    for (const name of typeNamesIn(user, settings))
      for (const type of candidatesByName.get(name) ?? []) users.add(type);
  }
  return candidates.filter((type) => users.has(type)).map(({ name }) => name);
}

/** Adds an entry's members, at every depth, and what other files say of it. */
function complete(entry: Entry, settings: Settings, context: FileContext, isExposed = false): Entry {
  const [{ scope }] = entry.declarations;
  const describedBy = context.moduleFiles.get(scope);
  if (describedBy) return { ...entry, describedBy };
  const borrowed =
    (!entry.inherited && entry.symbols[0].kind !== 'variable' && context.borrowed.get(scope)) || [];
  const hasMembers = borrowed.length > 0 || entry.symbols.some(({ members }) => members);
  if (!hasMembers || entry.aliasOf !== undefined) return entry;

  const prefix = memberPrefixOf(entry, settings);
  const own = memberEntriesOf(entry.declarations, settings, prefix, isExposed);
  const members = [
    ...own.map((member) => complete(member, settings, context, isExposed)),
    ...borrowedEntriesOf(borrowed, settings, prefix).map((member) =>
      complete(member, settings, context, true),
    ),
  ];
  const fields = new Set(fieldsAmong(members, settings.tags).filter(({ symbols }) => !symbols[0].group));
  const others = members.filter((member) => !fields.has(member));
  return { ...entry, fields: sortEntries([...fields], settings), groups: groupByTags(others, settings) };
}
