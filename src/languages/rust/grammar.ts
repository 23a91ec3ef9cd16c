import type { Frame, Grammar, Maybe, Parameter, Rule } from '../../extract/grammars/contract.js';
import { adoptExtensions } from '../../extract/grammars/extensions.js';
import { childOf, childrenOf, kindOf } from '../../extract/grammars/nodes.js';
import type { SymbolKind } from '../../model/docs.js';
import { syntax } from './syntax.js';

const items: Frame = {};
const traitItems: Frame = { access: 'pub' };
const fields: Frame = { around: ['struct S{', '}'], list: 'field_declaration_list', commas: true };
const variants: Frame = { around: ['enum E{', '}'], list: 'enum_variant_list', commas: true, access: 'pub' };

const named =
  (kind: SymbolKind, members?: Frame): Rule =>
  (node) => ({ kind, name: node.field('name'), members });

const value =
  (kind: SymbolKind): Rule =>
  (node) => ({ kind, name: node.field('name'), type: node.field('type'), value: node.field('value') });

const callable: Rule = (node) => ({
  kind: 'function',
  name: node.field('name'),
  params: params(node.field('parameters')),
  returns: node.field('return_type'),
});

function params(list: Maybe): Parameter[] {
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
  function_item: callable,
  function_signature_item: callable,
  struct_item: (node, { inside }) => ({
    kind: 'struct',
    name: node.field('name'),
    members: fields,
    params: inside.length > 0 ? tupleFields(node.field('body')) : undefined,
  }),
  union_item: named('union', fields),
  enum_item: named('enum', variants),
  enum_variant: (node, { inside }) => ({
    kind: 'enum-member',
    name: node.field('name'),
    type: childOf(node, 'ordered_field_declaration_list'),
    value: node.field('value'),
    members: { ...fields, access: 'pub' },
    params: inside.length > 0 ? tupleFields(node.field('body')) : undefined,
  }),
  field_declaration: value('property'),
  const_item: value('constant'),
  static_item: value('variable'),
  type_item: named('type'),
  associated_type: named('type'),
  mod_item: named('module', items),
  trait_item: (node) => ({
    kind: 'trait',
    name: node.field('name'),
    members: traitItems,
    extends: childrenOf(node.field('bounds')),
  }),
  impl_item(node, { text }) {
    const type = node.field('type');
    const trait = node.field('trait');
    const name = kindOf(type) === 'generic_type' ? type?.field('type') : type;
    const isNegative = trait?.prev()?.kind() === '!';
    return {
      kind: 'extension',
      name: text(name),
      exported: true,
      members: items,
      implements: isNegative ? [] : [trait],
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

/** Rust. What is `pub` is exported, and a macro with `#[macro_export]`. */
export const grammar: Grammar = {
  name: 'rust',
  row: syntax,
  bodyOf: (kind) =>
    ({ struct: fields, union: fields, enum: variants, trait: traitItems })[kind as string] ?? items,
  // Macros such as `cfg_if!` and `thread_local!` wrap ordinary items.
  group: (head, outer) =>
    /^(?:(?:unsafe\s+)?extern(?:\s+"+)?\s*(?:\{|$)|(?!macro_rules\b)[\w:]+!\s*(?:[({]|$)|if\s*#\[)/.test(head)
      ? outer
      : undefined,
  modifiers: ['pub', 'const', 'async', 'unsafe', 'default', 'extern'],
  exported: (_, modifiers) => modifiers.includes('pub'),
  hidden: /#\[doc\(hidden\)\]/,
  joinsComments: true,
  respell: (code) =>
    code
      .replace(
        /~const\b|(?<=[>l] )const(?= [\w:]+(?:<.*>)? for )|\bauto(?= trait)|\bsafe(?= fn| static)|\bdefault(?= )|(?<=\bstatic )ref\b|\b[bc]?r#*(?="")/g,
        (word) => ' '.repeat(word.length),
      )
      // The new `macro` keyword reads well enough as a module.
      .replace(/\bmacro( \w+)[^]*/, (whole, name: string) => `mod  ${name};`.padEnd(whole.length)),
  finish: (symbols) => adoptExtensions(symbols),
  rules: {
    ...rules,
    mod_item: (node, { code }) => ({
      kind: code.includes('mod   ') ? 'macro' : 'module',
      name: node.field('name'),
      members: code.includes('mod   ') ? undefined : items,
    }),
  },
};
