import { codeSpan, fenced, oneLine } from '../../text/markdown.js';
import type { TagTable } from '../../comments/tag-table.js';
import type { DocComment, DocSymbol, Param, Tag } from '../../model/docs.js';
import { flattenHeadings, lowerHeadings } from '../../text/headings.js';
import { placedTags, proseOf, proseTags, silentTags } from '../../comments/tag-roles.js';
import { expandSee, expandText, linkCode, type Viewpoint } from './text.js';
import type { LinkedCode, OutcomeView, ParamView, SectionView } from './types.js';

/** Where on which page a section stands. */
export interface Place extends Viewpoint {
  /** The level of the heading above it. */
  level: number;
  language: string;
  tags: TagTable;
}

/** The view of a comment and of the signatures that share it. */
export function viewSection(
  comment: DocComment | undefined,
  symbols: readonly DocSymbol[],
  place: Place,
): SectionView {
  const here = { ...place, comment };
  const section: SectionView = {
    signatures: symbols
      .filter(({ signature }) => signature)
      .map(({ signature }) => linkCode(signature, here)),
    related: [],
    description: comment ? lowerHeadings(expandText(proseOf(comment), here), place.level) : '',
    badges: [],
    parents: [],
    typeParams: [],
    params: [],
    properties: [],
    throws: [],
    examples: [],
    images: [],
    facts: [],
    see: [],
  };
  const code = symbols.map(({ signature }) => oneLine(signature)).join('\n');
  /** Whether a type comes from a tag alone. */
  const isNews = (type: string | undefined): type is string =>
    type !== undefined && !code.includes(oneLine(type));
  const [symbol] = symbols;

  const params = symbols.length === 1 ? (symbol?.params ?? []) : sharedParams(symbols, comment);
  const says = (param: Param): boolean =>
    param.description !== undefined ||
    (isNews(param.type) && !param.name.startsWith('{')) ||
    param.children?.some(says) === true;
  if (params.some(says)) section.params = viewParams(params, here);

  const returns = symbols.length === 1 ? symbol?.returns : comment?.tags.find(({ tag }) => tag === 'returns');
  if (returns?.description || isNews(returns?.type)) section.returns = viewOutcome(returns, here);
  if (isNews(symbol?.type)) section.type = linkCode(symbol.type, here);
  if (symbol?.extends ?? symbol?.implements) {
    const parents = [...(symbol.extends ?? []), ...(symbol.implements ?? [])];
    section.parents = parents.filter(isNews).map((parent) => linkCode(parent, here));
  }

  for (const tag of comment?.tags ?? []) placeTag(section, tag, symbol, here);
  section.related = unlinkedTypes(section);
  return section;
}

function placeTag(section: SectionView, tag: Tag, symbol: DocSymbol | undefined, place: Place): void {
  const { tag: name, description } = tag;
  const rule = place.tags.get(name);
  const rendered = place.links.renderTag(tag);
  if (rendered !== undefined) {
    const block = expandText(rendered.trimEnd(), place);
    section.description += block && section.description ? `\n\n${block}` : block;
    return;
  }
  if (proseTags.has(name) || silentTags.has(name)) return;
  const text = (): string => flattenHeadings(expandText(description, place));

  if (name === 'deprecated') section.deprecated = text();
  else if (name === 'see') section.see.push(expandSee(description, place));
  else if (name === 'throws') section.throws.push(viewOutcome(tag, place));
  else if (name === 'yields') section.yields = viewOutcome(tag, place);
  else if (name === 'example')
    section.examples.push({ caption: tag.name, body: viewCode(description, place) });
  else if (name === 'typeParam' && tag.name)
    section.typeParams.push(...viewParams([{ ...tag, name: tag.name, children: [] }], place));
  else if (name === 'property' && tag.name) {
    // Those of a `@typedef` are its members.
    if (symbol?.kind !== 'type' || !symbol.members)
      section.properties.push(...viewParams([{ ...tag, name: tag.name, children: [] }], place));
  } else if (placedTags.has(name) && symbol && (tag.name ?? name === 'returns')) return;
  else if (rule?.syntax === 'modifier' && !description) {
    if (!symbol || !` ${symbol.signature}`.includes(` ${name} `)) section.badges.push(name);
  } else {
    const url = rule?.syntax === 'image' && tag.name ? place.links.image(tag.name) : undefined;
    if (url) section.images.push({ url, caption: oneLine(description) });
    else
      section.facts.push({
        tag: name,
        label: rule?.label ?? (rule ? capitalize(name) : name),
        text: factText(tag, place),
        items: tag.items,
      });
  }
}

/** All that a tag without a place of its own says. */
function factText(tag: Tag, place: Place): string {
  if (place.tags.get(tag.tag)?.syntax === 'code') return viewCode(tag.description, place);
  if (tag.tag === 'default' && isBareValue(tag.description)) return codeSpan(tag.description);
  const head = [tag.name, tag.type, tag.extras?.join(', ')].flatMap((part) => (part ? codeSpan(part) : []));
  const line = [...head, tag.description].filter(Boolean).join(' ');
  const children = tag.children
    ?.map((child) => `- ${child.tag}: ${oneLine(factText(child, place))}`)
    .join('\n');
  return flattenHeadings(expandText([line, tag.content, children].filter(Boolean).join('\n\n'), place));
}

/** Whether the text of a `@default` is code, and not Markdown. */
export function isBareValue(text: string): boolean {
  return !/[`\n]|\{@/.test(text);
}

/** An example is Markdown if it has a fence or an include, or is one code span. Else it is all code. */
function viewCode(text: string, place: Place): string {
  const isMarkdown = /^[ \t]*(?:```|~~~)|\{@includeCode\s/m.test(text) || /^`[^`]+`$/.test(text);
  return isMarkdown ? flattenHeadings(expandText(text, place)) : fenced(text, place.language);
}

function viewOutcome(
  { type, description = '' }: { type?: string; description?: string },
  place: Place,
): OutcomeView {
  return {
    type: type ? linkCode(type, place) : undefined,
    description: flattenHeadings(expandText(description, place)),
  };
}

function viewParams(
  params: readonly Param[],
  place: Place,
  prefix = '',
  rows: ParamView[] = [],
): ParamView[] {
  for (const param of params) {
    const { name, optional = false, rest, children } = param;
    const { type, description } = viewOutcome(param, place);
    const isPattern = name.startsWith('{');
    if (!isPattern || !children?.length || description)
      rows.push({
        name: (rest ? '...' : '') + prefix + name,
        optional,
        default: param.default,
        type,
        description,
      });
    if (children) viewParams(children, place, isPattern ? prefix : `${prefix}${name}.`, rows);
  }
  return rows;
}

/** The parameters of several overloads, or of none, as their comment has them. A type is shown where all agree. */
function sharedParams(symbols: readonly DocSymbol[], comment: DocComment | undefined): Param[] {
  if (symbols.length === 0) return [];
  return (comment?.tags ?? []).flatMap(({ tag, name, type, description, optional }) => {
    if (tag !== 'param' || !name) return [];
    const types = new Set(
      symbols.flatMap(({ params = [] }) =>
        params.filter((param) => param.name === name).map((param) => param.type),
      ),
    );
    return {
      name,
      optional,
      description: description || undefined,
      type: types.size === 1 ? [...types][0] : type,
    };
  });
}

function unlinkedTypes({ signatures, params, returns }: SectionView): SectionView['related'] {
  if (!signatures.some((code) => code.some(({ url }) => url))) return [];
  const linked = (codes: (LinkedCode | undefined)[]): SectionView['related'] =>
    codes.flatMap(
      (code) => code?.filter((piece): piece is Required<typeof piece> => piece.url !== undefined) ?? [],
    );
  const seen = new Set(linked([returns?.type, ...params.map(({ type }) => type)]).map(({ url }) => url));
  return linked(signatures).filter(({ url }) => !seen.has(url) && seen.add(url));
}

function capitalize(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}
