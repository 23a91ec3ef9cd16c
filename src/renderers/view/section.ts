import { proseOf } from '../../comments/prose.js';
import { uniqueBy } from '../../model/collections.js';
import type { DocComment, DocSymbol, Param } from '../../model/docs.js';
import { commentId, findTag } from '../../model/symbols.js';
import type { LinkedCode, ParamView, SectionView } from '../../model/view.js';
import { flattenCode } from '../../text/flatten-code.js';
import { lowerHeadings } from '../../text/headings.js';
import { hasOrigin } from '../../text/url.js';
import { sharedParams, viewOutcome, viewParams } from './params.js';
import { placeTag } from './tags.js';
import { expandNested, expandText, linkCode, linkType, type Place } from './text.js';

/** The view of a comment and of the signatures that share it. */
export function viewSection(
  comment: DocComment | undefined,
  symbols: readonly DocSymbol[],
  outer: Place,
): SectionView {
  const place = { ...outer, comment, symbols };
  const section: SectionView = {
    anchors: [],
    signatures: symbols
      .filter(({ signature }) => signature)
      .map(({ signature }) => linkCode(signature, place)),
    related: [],
    description: comment ? lowerHeadings(expandText(proseOf(comment, place.tags), place), place.level) : '',
    badges: [],
    parents: [],
    typeParams: [],
    params: [],
    properties: [],
    returnedProperties: [],
    throws: [],
    examples: [],
    images: [],
    facts: [],
    see: [],
  };
  addWhatSignaturesLack(section, symbols, place);
  for (const tag of comment?.tags ?? []) placeTag(section, tag, symbols[0], place);
  addDeprecationMark(section, symbols, place);
  dropPropertiesThatAreMembers(section, symbols, comment);
  addInnerComments(section, symbols, place);
  section.related = typesLinkedNowhereElse(section);
  return section;
}

/** Adds parameters, the return value, the type and parents, each only where that would not repeat the signatures. */
function addWhatSignaturesLack(section: SectionView, symbols: readonly DocSymbol[], place: Place): void {
  const code = symbols.map(({ signature }) => flattenCode(signature)).join('\n');
  const isOnlyInTag = (type: string | undefined): type is string =>
    type !== undefined && !code.includes(flattenCode(type));
  const addsToSignature = (param: Param): boolean =>
    param.description !== undefined ||
    (isOnlyInTag(param.type) && !param.name.startsWith('{')) ||
    param.children?.some(addsToSignature) === true;
  const [symbol] = symbols;
  const isLone = symbols.length === 1;

  const params = isLone ? (symbol?.params ?? []) : sharedParams(symbols, place.comment);
  if (params.some(addsToSignature)) section.params = viewParams(params, place);

  const returns = isLone ? symbol?.returns : findTag(place.comment, 'returns');
  if (returns?.description || isOnlyInTag(returns?.type)) section.returns = viewOutcome(returns, place);

  if (isOnlyInTag(symbol?.type)) section.type = linkType(symbol.type, place);
  if (symbol?.extends ?? symbol?.implements) {
    const parents = [...(symbol.extends ?? []), ...(symbol.implements ?? [])];
    section.parents = parents.filter(isOnlyInTag).map((parent) => linkType(parent, place));
  }
}

/** The message of a mark in the code, such as `@Deprecated`, is shown unless a tag has one. */
function addDeprecationMark(section: SectionView, symbols: readonly DocSymbol[], place: Place): void {
  const message = symbols[0]?.deprecated;
  if (message === undefined || symbols.some(({ deprecated }) => deprecated === undefined)) return;
  section.deprecated ||= expandNested(message, place);
}

/** A `@property` tag that describes a member is shown with that member. */
function dropPropertiesThatAreMembers(
  section: SectionView,
  symbols: readonly DocSymbol[],
  comment: DocComment | undefined,
): void {
  if (!comment || section.properties.length === 0) return;
  const described = (symbols[0]?.members ?? []).filter(
    ({ doc, modifiers }) => doc && commentId(doc) === commentId(comment) && !modifiers?.includes('private'),
  );
  const names = new Set(described.map(({ name }) => name));
  section.properties = section.properties.filter(({ name }) => !names.has(name));
}

/** Adds the comments that stand beside type parameters and returned properties. A tag for the same name goes first. */
function addInnerComments(section: SectionView, symbols: readonly DocSymbol[], place: Place): void {
  for (const { typeParams, returns } of symbols) {
    if (typeParams) section.typeParams = joinRows(section.typeParams, viewParams(typeParams, place));
    if (returns?.properties)
      section.returnedProperties = joinRows(
        section.returnedProperties,
        viewParams(returns.properties, place),
      );
  }
}

function joinRows(rows: readonly ParamView[], further: readonly ParamView[]): ParamView[] {
  const names = new Set(rows.map(({ name }) => name));
  return [...rows, ...further.filter(({ name }) => !names.has(name))];
}

/** A code fence can hold no link, so Markdown lists the project's types in a signature that the tables below it do not. */
export function typesLinkedNowhereElse({ signatures, params, returns }: SectionView): SectionView['related'] {
  if (!signatures.some((code) => code.some(({ url }) => url))) return [];
  const inTables = new Set(linksIn([returns?.type, ...params.map(({ type }) => type)]).map(({ url }) => url));
  // On a type's own page, its URL is only `#`, and the reader needs no link to it.
  const isNeeded = (url: string): boolean => url !== '#' && !inTables.has(url);
  return uniqueBy(linksIn(signatures), ({ url }) => url).filter(({ url }) => isNeeded(url));
}

function linksIn(codes: readonly (LinkedCode | undefined)[]): SectionView['related'] {
  const links: SectionView['related'] = [];
  for (const code of codes)
    for (const { text, url } of code ?? [])
      if (url !== undefined && !hasOrigin(url)) links.push({ text, url });
  return links;
}
