/**
 * Puts each tag of a comment into the part of a section that its row's `role` names.
 * @module
 */
import { isShownApart, joinParagraphs } from '../../comments/prose.js';
import type { TagRule } from '../../comments/tag-table.js';
import type { DocSymbol, Tag } from '../../model/docs.js';
import { modifierOf } from '../../model/symbols.js';
import type { SectionView } from '../../model/view.js';
import { hasFence } from '../../text/line-rules.js';
import { codeSpan, fenced, oneLine } from '../../text/markdown.js';
import { viewOutcome, viewParams } from './params.js';
import { expandNested, expandSee, expandText, type Place } from './text.js';

/** Adds one tag to a section. `symbol` is what the comment documents, if anything. */
export function placeTag(section: SectionView, tag: Tag, symbol: DocSymbol | undefined, place: Place): void {
  const rendered = place.links.renderTag(tag);
  if (rendered !== undefined) {
    section.description = joinParagraphs(section.description, expandText(rendered.trimEnd(), place));
    return;
  }
  const modifier = modifierOf(tag);
  if (modifier !== tag.tag) {
    // Those who spell out the level of access do so everywhere, and all that a page shows is public by default.
    if (modifier !== 'public') section.badges.push(modifier);
    const remark = tag.description.slice(modifier.length).trim();
    section.description = joinParagraphs(section.description, expandNested(remark, place));
    return;
  }
  const rule = place.tags.get(tag.tag);
  if (rule && !isShownApart(rule.role)) return;
  if (!placeByRole(section, tag, rule, symbol, place)) placeFact(section, tag, rule, symbol, place);
}

/** Says whether the tag is dealt with. One that lacks what its role needs, such as a name, is left to be a fact. */
function placeByRole(
  section: SectionView,
  tag: Tag,
  rule: TagRule | undefined,
  symbol: DocSymbol | undefined,
  place: Place,
): boolean {
  const { name, description } = tag;
  switch (rule?.role) {
    case 'deprecated':
      section.deprecated = expandNested(description, place);
      return true;
    case 'see':
      section.see.push(expandSee(description, place));
      return true;
    case 'throws':
      section.throws.push(viewOutcome(tag, place));
      return true;
    case 'yields':
      section.yields = viewOutcome(tag, place);
      return true;
    case 'examples':
      section.examples.push({ caption: name, body: viewCode(description, place) });
      return true;
    case 'typeParams':
    case 'properties': {
      if (!name) return false;
      // The properties of a `@typedef` are shown as its members.
      const isMember = rule.role === 'properties' && symbol?.kind === 'type' && symbol.members !== undefined;
      if (!isMember) section[rule.role].push(...viewParams([{ ...tag, name, children: [] }], place));
      return true;
    }
    // These two have been merged into the symbol, and are shown from there.
    case 'params':
      return symbol !== undefined && Boolean(name);
    case 'returns':
      return symbol !== undefined;
    default:
      return false;
  }
}

function placeFact(
  section: SectionView,
  tag: Tag,
  rule: TagRule | undefined,
  symbol: DocSymbol | undefined,
  place: Place,
): void {
  if (rule?.syntax === 'modifier' && !tag.description) {
    const isInSignature = symbol !== undefined && ` ${symbol.signature}`.includes(` ${tag.tag} `);
    if (!isInSignature) section.badges.push(tag.tag);
    return;
  }
  // A bare `@default` asks for the value in the code, which the signature has.
  if (tag.tag === 'default' && !tag.description) return;
  const url = rule?.syntax === 'image' && tag.name ? place.links.image(tag.name) : undefined;
  if (url) {
    section.images.push({ url, caption: oneLine(tag.description) });
    return;
  }
  const label = rule ? (rule.label ?? capitalize(tag.tag)) : tag.tag;
  section.facts.push({ tag: tag.tag, label, text: factText(tag, place), items: tag.items });
}

/** All that a tag without a place of its own says. */
function factText(tag: Tag, place: Place): string {
  if (place.tags.get(tag.tag)?.syntax === 'code') return viewCode(tag.description, place);
  const isOneLine = !tag.description.includes('\n') && tag.type === undefined;
  if (place.tags.get(tag.tag)?.namesSymbol && isOneLine) return expandSee(tag.description, place);
  if (tag.tag === 'default' && isBareValue(tag.description)) return codeSpan(tag.description);
  const head = [tag.name, tag.type, tag.extras?.join(', ')].flatMap((part) => (part ? codeSpan(part) : []));
  const line = [...head, tag.description].filter(Boolean).join(' ');
  const children = tag.children
    ?.map((child) => `- ${child.tag}: ${oneLine(factText(child, place))}`)
    .join('\n');
  return expandNested([line, tag.content, children].filter(Boolean).join('\n\n'), place);
}

/** Whether the text of a `@default` is code, and not Markdown. */
export function isBareValue(text: string): boolean {
  return !/[`\n]|\{@/.test(text);
}

/** An example is Markdown if it has a fence or an include, or is one code span. Otherwise it is all code. */
function viewCode(text: string, place: Place): string {
  const isMarkdown = hasFence(text) || /\{@include(?:Code)?\s/.test(text) || /^`[^`]+`$/.test(text);
  return isMarkdown ? expandNested(text, place) : fenced(text, place.rules.codeLanguage);
}

function capitalize(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}
