/**
 * The views of a page's entries.
 * @module
 */
import { isType, type Declaration } from '../../api/declarations.js';
import { isDeprecated, mainComment, type Entry, type Group, type Note } from '../../api/pages/outline.js';
import type { SourceFile } from '../../api/source-file.js';
import { argumentsInside } from '../../api/type-arguments.js';
import { typeParamsOf } from '../../api/type-expression.js';
import { firstSentence, summarize } from '../../comments/summary.js';
import type { DocSymbol } from '../../model/docs.js';
import { findTag } from '../../model/symbols.js';
import type { GroupView, RelativeLabels, RelativesView, SectionView, SymbolView } from '../../model/view.js';
import type { Settings } from '../../options/settings.js';
import { flattenCode } from '../../text/flatten-code.js';
import { escapeUrl } from '../../text/markdown-escape.js';
import { codeSpan } from '../../text/markdown.js';
import { liftCallSignatures, viewKind } from './callable.js';
import type { LinkedPlaces } from './links.js';
import { viewOverloads } from './overloads.js';
import { viewSection } from './section.js';
import { isBareValue } from './tags.js';
import { expandNested, linkType, type Place } from './text.js';

/** What stands around an entry on its page. */
export interface Surroundings {
  places: LinkedPlaces;
  settings: Settings;
  /** The level of the heading above it. */
  level: number;
  /** The type parameters of the symbols around it. */
  shadowed: ReadonlySet<string> | undefined;
  /** The place of the symbol whose members these are. */
  owner?: Place;
  inherited?: Place['inherited'];
}

/** The place from which the text of one declaration or note is seen. Those on one page may be of several files. */
export function placeOf(
  file: SourceFile,
  scope: string,
  { places, settings, level, shadowed, inherited }: Surroundings,
  self?: string,
): Place {
  const rules = settings.rulesOf(file.language);
  // With every key in place from the start, the many copies of this share one shape, which makes them cheap.
  return {
    links: places.linksOf(file),
    scope,
    level,
    rules,
    tags: settings.tags,
    shadowed,
    inherited,
    self,
    comment: undefined,
    symbols: undefined,
  };
}

/** The symbols of some groups that have headings of their own. */
export function symbolsIn(groups: readonly GroupView[]): SymbolView[] {
  // This runs for every symbol, and `concat` is several times as fast as `flatMap`.
  return ([] as SymbolView[]).concat(...groups.map(({ symbols }) => symbols));
}

/** The views of comments that stand apart from any symbol. */
export function viewNotes(notes: readonly Note[], surroundings: Surroundings): SectionView[] {
  return notes.map(({ file, scope, comment }) =>
    viewSection(comment, [], placeOf(file, scope, surroundings)),
  );
}

/** The views of the symbols of a page, or of the members of a symbol. */
export function viewGroups(groups: readonly Group[], outer: Surroundings): GroupView[] {
  return groups.map(({ title, anchor, fields, entries }) => {
    const level = outer.level + (title ? 2 : 1);
    return {
      title,
      anchor,
      level: outer.level + 1,
      description: title ? describeGroup(title, [...fields, ...entries], outer) : '',
      fields: fields.map((field) => viewSymbol(field, outer, level)),
      symbols: entries.map((entry) => viewSymbol(entry, outer, level)),
    };
  });
}

/** One member of a group holds its description. A title may be used for several groups, which are shown as one. */
function describeGroup(title: string, members: readonly Entry[], outer: Surroundings): string {
  const texts = members.flatMap(({ declarations: [{ file, scope, symbol }] }) => {
    const description = symbol.group?.title === title ? symbol.group.description : undefined;
    return description ? expandNested(description, placeOf(file, scope, outer)) : [];
  });
  return texts.join('\n\n');
}

function viewSymbol(entry: Entry, outer: Surroundings, level: number): SymbolView {
  const { name, title, anchor, declarations, inherited } = entry;
  const [{ file, scope, symbol: first }] = declarations;
  const typeParams = typeParamsOf(first);
  const shadowed =
    typeParams.length > 0 ? new Set([...(outer.shadowed ?? []), ...typeParams]) : outer.shadowed;
  const inner: Surroundings = {
    places: outer.places,
    settings: outer.settings,
    level,
    shadowed,
    owner: undefined,
    inherited: inheritanceOf(entry, outer),
  };
  const place = placeOf(file, scope, inner, first.localName ?? first.name);
  inner.owner = place;
  const sections = sectionsOf(entry, inner, place);
  const groups = liftCallSignatures(declarations[0], sections, viewGroups(entry.groups, inner));
  const relatives = mayHaveRelatives(entry) && !entry.isSecondary ? place.links.relatives(scope) : undefined;
  if (relatives) dropRelatedParents(sections, relatives);
  // A language that has its own words for a type's parents lists them only under those.
  if (relatives && outer.settings.rulesOf(file.language).modules.relativeLabels)
    for (const section of sections) section.parents = [];

  return {
    name,
    title,
    anchor,
    kind: viewKind(declarations[0], place),
    level,
    summary:
      entry.aliasOf === undefined
        ? summaryOf(entry, sections, place)
        : `Another name for ${codeSpan(entry.aliasOf)}.`,
    deprecated: isDeprecated(entry),
    modifiers: modifiersOf(entry),
    isDefaultExport: isDefaultExport(entry),
    notExported: entry.isSupporting === true,
    inheritedFrom: inherited?.from,
    type: viewType(first, place),
    default: defaultOf(first),
    sourceUrl: place.links.source(first.loc.start.line),
    notes: viewNotes(entry.notes, outer),
    sections,
    relatives,
    relativeLabels: relatives ? labelsOf(declarations[0], outer.settings) : usualLabels,
    fields: entry.fields.map((field) => viewSymbol(field, inner, level + 1)),
    members: symbolsIn(groups),
    groups,
  };
}

/** An inherited member shows its heir's type arguments, and so do the members inside it. */
function inheritanceOf(
  { inherited, symbols }: Entry,
  { owner, inherited: ofOwner }: Surroundings,
): Place['inherited'] {
  if (!inherited) return ofOwner;
  const typeArguments = symbols.reduce(
    (outer, symbol) => argumentsInside(symbol, outer),
    inherited.typeArguments,
  );
  return typeArguments && owner && { typeArguments, heir: owner };
}

const usualLabels: RelativeLabels = {
  ancestors: 'Inherits from',
  subtypes: 'Known subtypes',
  extensions: 'Extensions',
  inherited: 'Inherited',
};

function labelsOf({ file, symbol }: Declaration, settings: Settings): RelativeLabels {
  return { ...usualLabels, ...settings.rulesOf(file.language).modules.relativeLabels?.(symbol.kind) };
}

/** A type's parents have a list of their own, so the other types of its signature are listed without them. */
function dropRelatedParents(sections: readonly SectionView[], { ancestors }: RelativesView): void {
  const listed = new Set(ancestors.map(({ url }) => url));
  for (const section of sections) section.related = section.related.filter(({ url }) => !listed.has(url));
}

function sectionsOf(entry: Entry, surroundings: Surroundings, place: Place): SectionView[] {
  const { aliasOf, describedBy, examples = [] } = entry;
  if (aliasOf !== undefined) return [viewAlias(aliasOf, place)];
  const sections = viewOverloads(entry, (declaration) =>
    declaration === entry.declarations[0] ? place : placeOfDeclaration(declaration, surroundings),
  );
  if (describedBy?.docs.module)
    sections.push(viewSection(describedBy.docs.module, [], placeOf(describedBy, '', surroundings)));
  for (const example of examples) {
    const view = viewSection(example.symbol.doc, [], placeOfDeclaration(example, surroundings));
    sections.at(-1)?.examples.push(...view.examples);
  }
  return sections;
}

function placeOfDeclaration({ file, scope, symbol }: Declaration, surroundings: Surroundings): Place {
  return placeOf(file, scope, surroundings, symbol.localName ?? symbol.name);
}

function viewAlias(home: string, place: Place): SectionView {
  const url = place.links.place(place.scope);
  const name = url === undefined ? codeSpan(home) : `[${codeSpan(home)}](${escapeUrl(url)})`;
  return { ...viewSection(undefined, [], place), description: `Another name for ${name}.` };
}

function summaryOf(entry: Entry, sections: readonly SectionView[], { tags }: Place): string {
  const own = summarize(mainComment(entry), tags);
  return own || firstSentence(sections.find(({ inheritedFrom }) => inheritedFrom)?.description ?? '');
}

/** A method's `default`, as in a Java interface, means something else. */
function isDefaultExport({ symbols: [{ kind, modifiers }], isDefault = true }: Entry): boolean {
  return isDefault && kind !== 'method' && modifiers?.includes('default') === true;
}

/** An operator such as `Partial` overrules whether an inherited member is optional. */
function modifiersOf({ symbols: [{ modifiers = [] }], inherited }: Entry): string[] {
  if (inherited?.optional === undefined) return modifiers;
  const others = modifiers.filter((modifier) => modifier !== 'optional');
  return inherited.optional ? [...others, 'optional'] : others;
}

function mayHaveRelatives({ symbols: [first], aliasOf, inherited }: Entry): boolean {
  if (aliasOf !== undefined || inherited) return false;
  const namesModule = first.kind === 'namespace' && !first.members?.length;
  const isConstructorFunction = first.kind === 'function' && first.members !== undefined;
  return isType(first) || first.kind === 'extension' || namesModule || isConstructorFunction;
}

/** A `@default` tag overrules the code. One that is prose, and not a value, leaves the symbol without a default. */
function defaultOf(symbol: DocSymbol): string | undefined {
  const tagged = findTag(symbol.doc, 'default')?.description;
  if (!tagged) return symbol.default && flattenCode(symbol.default);
  return isBareValue(tagged) ? tagged : /^`([^`]+)`$/.exec(tagged)?.[1];
}

/** A property or a union's alternative may be named after its type, so its own name is a link there too. */
function viewType(symbol: DocSymbol, place: Place): SymbolView['type'] {
  const { type, kind } = symbol;
  // The type of a constant may be its value, which the same row shows.
  if (!type || (type === symbol.default && type === defaultOf(symbol))) return undefined;
  return linkType(
    type,
    kind === 'property' || kind === 'enum-member' ? { ...place, self: undefined } : place,
  );
}
