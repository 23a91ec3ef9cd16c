import type { Frame, Grammar, Maybe, Parameter, Rule } from '../../extract/grammars/contract.js';
import { adoptExtensions } from '../../extract/grammars/extensions.js';
import { childOf, childrenOf, kindOf } from '../../extract/grammars/nodes.js';
import type { DocSymbol, SymbolKind } from '../../model/docs.js';
import { walkSymbols } from '../../model/symbols.js';
import { anyOf, pattern } from '../../text/pattern.js';
import { spacesFor } from '../common-syntax.js';
import { derivedTraits, hidingAttribute } from './attributes.js';
import { isStandardTrait } from './standard-library.js';
import { syntax } from './syntax.js';

const items: Frame = {};
const traitItems: Frame = { access: 'pub' };
const fields: Frame = { around: ['struct S{', '}'], list: 'field_declaration_list', commas: true };
const variants: Frame = { around: ['enum E{', '}'], list: 'enum_variant_list', commas: true, access: 'pub' };

/** The frame of the members of each kind of type that has one of its own. */
const bodies = new Map<SymbolKind, Frame>([
  ['struct', fields],
  ['union', fields],
  ['enum', variants],
  ['trait', traitItems],
]);

/** The grammar lacks the keyword `macro`, so it is shown `mod`. The spaces, which keep the length, tell the two apart. */
const macroAsModule = 'mod   ';

/** Makes the rule for an item of which only the name, the members and the derived traits are of interest. */
const namedRule =
  (kind: SymbolKind, members?: Frame): Rule =>
  (node, { annotations }) => ({
    kind,
    name: node.field('name'),
    members,
    implements: derivedTraits(annotations),
  });

/** Makes the rule for an item that has a type and may have a value. */
const valueRule =
  (kind: SymbolKind): Rule =>
  (node) => ({ kind, name: node.field('name'), type: node.field('type'), value: node.field('value') });

const readFunction: Rule = (node) => ({
  kind: 'function',
  name: node.field('name'),
  params: readParams(node.field('parameters')),
  returns: node.field('return_type'),
});

function readParams(list: Maybe): Parameter[] {
  return childrenOf(list, 'parameter')
    .map((node) => ({ node, name: node.field('pattern'), type: node.field('type') }))
    .filter(({ name }) => kindOf(name) !== 'self');
}

/** A tuple's fields have no names, and are read as parameters so that their comments are kept. */
function tupleFields(body: Maybe): Parameter[] | undefined {
  if (kindOf(body) !== 'ordered_field_declaration_list') return undefined;
  return body?.fieldChildren('type').map((node, at) => ({ node, name: String(at), type: node }));
}

const rules: Record<string, Rule> = {
  function_item: readFunction,
  function_signature_item: readFunction,
  struct_item: (node, { inside, annotations }) => ({
    kind: 'struct',
    implements: derivedTraits(annotations),
    name: node.field('name'),
    members: fields,
    params: inside.length > 0 ? tupleFields(node.field('body')) : undefined,
  }),
  union_item: namedRule('union', fields),
  enum_item: namedRule('enum', variants),
  enum_variant: (node, { inside }) => ({
    kind: 'enum-member',
    name: node.field('name'),
    type: childOf(node, 'ordered_field_declaration_list'),
    value: node.field('value'),
    members: { ...fields, access: 'pub' },
    params: inside.length > 0 ? tupleFields(node.field('body')) : undefined,
  }),
  field_declaration: valueRule('property'),
  const_item: valueRule('constant'),
  static_item: valueRule('variable'),
  type_item: namedRule('type'),
  associated_type: namedRule('type'),
  mod_item(node, { code }) {
    const name = node.field('name');
    return code.includes(macroAsModule) ? { kind: 'macro', name } : { kind: 'module', name, members: items };
  },
  trait_item: (node) => ({
    kind: 'trait',
    name: node.field('name'),
    members: traitItems,
    extends: childrenOf(node.field('bounds')).filter((bound) => !/^['?]/.test(bound.text())),
  }),
  impl_item(node, { text, annotations }) {
    const type = node.field('type');
    const trait = node.field('trait');
    const name = kindOf(type) === 'generic_type' ? type?.field('type') : type;
    // `impl !Send for Handle` says that the trait is not implemented.
    const isNegative = trait?.prev()?.kind() === '!';
    return {
      kind: 'extension',
      name: text(name),
      exported: true,
      members: items,
      implements: isNegative || hidingAttribute.test(annotations) ? [] : [trait],
    };
  },
  macro_definition: (node, { annotations }) => ({
    kind: 'macro',
    name: node.field('name'),
    exported: annotations.includes('macro_export'),
  }),
  use_declaration(node, { text }) {
    const path = node.field('argument');
    const name = path?.field('alias') ?? path?.field('name') ?? path;
    return {
      kind: 'reexport',
      name: text(name),
      ifDocumented: true,
      signature: () => text(node).replace(/;$/, ''),
    };
  },
  extern_crate_declaration: (node) => ({
    kind: 'reexport',
    name: childOf(node, 'identifier'),
    ifDocumented: true,
  }),
};

const externBlock = /(?:unsafe\s+)?extern(?:\s+"+)?\s*(?:\{|$)/;
/** Macros such as `cfg_if!` and `thread_local!` wrap ordinary items. */
const macroCall = /(?!macro_rules\b)[\w:]+!\s*(?:[({]|$)/;
/** A branch of `cfg_if!`, such as `if #[cfg(unix)]`. */
const cfgBranch = /if\s*#\[/;
const groupHead = pattern()`^(?:${externBlock}|${macroCall}|${cfgBranch})`;

/** `~const Trait`, and the `const` of `impl const Trait for Type`. */
const constTrait = /~const\b|(?<=[>l] )const(?= [\w:]+(?:<.*>)? for )/;
const newerKeyword = /\bauto(?= trait)|\bsafe(?= fn| static)|\bdefault(?= )/;
/** The `ref` of `static ref NAME` in `lazy_static!`. */
const staticRef = /(?<=\bstatic )ref\b/;
/** The `r#` before a raw string, which the walker has emptied. */
const rawStringPrefix = /\b[bc]?r#*(?="")/;
const unknownToGrammar = anyOf([constTrait, newerKeyword, staticRef, rawStringPrefix], 'g');

function respell(code: string): string {
  return code
    .replace(unknownToGrammar, spacesFor)
    .replace(/\bmacro (\w+)[^]*/, (whole, name: string) => `${macroAsModule}${name};`.padEnd(whole.length));
}

function finish(symbols: DocSymbol[]): DocSymbol[] {
  // The methods of a trait's `impl` have no `pub`. One with a comment is shown if its trait is sure to be public.
  walkSymbols(symbols, ({ kind, implements: traits = [], members = [] }) => {
    if (kind !== 'extension' || !traits.some(isStandardTrait)) return;
    for (const member of members) member.exported ||= member.doc !== undefined;
  });
  // A hidden `impl` block stays apart, since its items would be public in their type.
  return adoptExtensions(symbols, ({ exported }) => !exported);
}

/** Rust. What is `pub` is exported, and a macro with `#[macro_export]`. */
export const grammar: Grammar = {
  name: 'rust',
  row: syntax,
  bodyOf: (kind) => bodies.get(kind) ?? items,
  group: (head, outer) => (groupHead.test(head) ? outer : undefined),
  modifiers: ['pub', 'const', 'async', 'unsafe', 'default', 'extern'],
  exported: (_, modifiers) => modifiers.includes('pub'),
  respell,
  finish,
  rules,
};
