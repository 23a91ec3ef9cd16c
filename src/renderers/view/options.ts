/**
 * Shows the properties of an options object among the parameters of its function.
 * @module
 */
import { isNamedAsOptions } from '../../api/options-objects.js';
import { proseOf } from '../../comments/prose.js';
import type { DocSymbol, Param } from '../../model/docs.js';
import { findTag } from '../../model/symbols.js';
import type { ParamView, SectionView } from '../../model/view.js';
import type { OptionProperty } from './links.js';
import { viewParams } from './params.js';
import { typesLinkedNowhereElse } from './section.js';
import { isBareValue } from './tags.js';
import { expandNested, linkType, type Place } from './text.js';

/** Adds a row for each property of a parameter's type, after that parameter's own. Tags that describe one go first. */
export function addOptions(section: SectionView, symbols: readonly DocSymbol[], place: Place): void {
  // Overloads that share a comment mostly share their options too, and the last is the most general.
  const params = symbols.at(-1)?.params ?? [];
  for (const param of params) {
    const properties =
      param.type && !param.rest
        ? place.links.options(param.type, place.scope, isNamedAsOptions(param.name))
        : [];
    if (properties.length === 0) continue;
    if (section.params.length === 0) section.params = viewParams(params, place);
    addRows(section.params, param, properties, place);
    section.related = typesLinkedNowhereElse(section);
  }
}

function addRows(rows: ParamView[], param: Param, properties: readonly OptionProperty[], place: Place): void {
  const prefix = param.name.startsWith('{') ? '' : `${param.name}.`;
  const ownNames = new Set([param.name, ...(param.children ?? []).map(({ name }) => prefix + name)]);
  const last = rows.findLastIndex(({ name }) => ownNames.has(name));
  const added: ParamView[] = [];
  for (const property of properties) {
    const row = viewProperty(property, prefix, place);
    const written = rows.find(({ name }) => name === row.name && ownNames.has(name));
    if (written) {
      written.type ??= row.type;
      written.default ??= row.default;
      written.description ||= row.description;
      written.optional ||= row.optional;
    } else {
      added.push(row);
    }
  }
  rows.splice(last === -1 ? rows.length : last + 1, 0, ...added);
}

function viewProperty(
  { symbol, scope, links, optional }: OptionProperty,
  prefix: string,
  outer: Place,
): ParamView {
  // The property's links are resolved from where it is declared, and are warned about there.
  const place = { ...outer, links, scope, comment: undefined, symbols: undefined };
  const { name, doc, modifiers = [], signature } = symbol;
  // A method's type is its signature from its parameters on. A value that only its tags call a function has none.
  const paramsStart = symbol.params && symbol.default === undefined ? signature.search(/[(<]/) : -1;
  const type = symbol.type ?? (paramsStart === -1 ? undefined : signature.slice(paramsStart));
  const tagged = findTag(doc, 'default')?.description;
  const deprecation = findTag(doc, 'deprecated');
  const text = [
    deprecation && `**Deprecated.** ${deprecation.description}`.trim(),
    doc && proseOf(doc, place.tags),
  ];
  return {
    name: prefix + name,
    type: type ? linkType(type, place) : undefined,
    optional: optional ?? modifiers.includes('optional'),
    default: tagged && !isBareValue(tagged) ? /^`([^`]+)`$/.exec(tagged)?.[1] : (tagged ?? symbol.default),
    description: expandNested(text.filter(Boolean).join('\n\n'), place),
  };
}
