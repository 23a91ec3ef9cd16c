import type { SgNode } from '@ast-grep/napi';
import type { Context, Frame, Grammar, Parameter, Rule } from '../../extract/grammars/contract.js';
import { adoptExtensions } from '../../extract/grammars/extensions.js';
import { childAfter, childOf, childrenOf, kindOf, siblingAfter } from '../../extract/grammars/nodes.js';
import type { SymbolKind } from '../../model/docs.js';
import { syntax } from './syntax.js';

/** An enum's body takes all that a class's or a struct's does, and cases too. */
const typeBody: Frame = { around: ['enum _{\n', '}'], list: 'enum_class_body' };
const protocolBody: Frame = { around: ['protocol _{\n', '}'], list: 'protocol_body', access: 'public' };

const isPublic = (modifiers: readonly string[]): boolean =>
  modifiers.includes('public') || modifiers.includes('open');

const type: Rule = (node, { modifiers }) => {
  const keyword = node.field('declaration_kind')?.text() ?? 'class';
  const kind = (keyword === 'actor' ? 'class' : keyword) as SymbolKind;
  const parents = childrenOf(node, 'inheritance_specifier');
  // Only a class's first parent can be a class, and the syntax does not tell whether it is.
  const inherited = kind === 'protocol' ? parents.length : keyword === 'class' ? 1 : 0;
  const access = kind === 'extension' ? modifiers.find((word) => /public|private/.test(word)) : undefined;
  return {
    kind,
    name: node.field('name'),
    exported: kind === 'extension' || undefined,
    members: kind === 'protocol' ? protocolBody : { ...typeBody, access },
    extends: parents.slice(0, inherited),
    implements: parents.slice(inherited),
  };
};

const callable =
  (kind: SymbolKind, name?: string): Rule =>
  (node, context) => ({
    kind,
    name:
      name ??
      context.text(childAfter(node, 'func') ?? childOf(node, 'simple_identifier')).replaceAll('`', ''),
    modifiers: classLevel(context),
    params: params(node, context),
    returns: childAfter(node, '->'),
    signature: (written) => written + requirements(context),
  });

function params(owner: SgNode, { text }: Context): Parameter[] {
  return childrenOf(owner, 'parameter').map((node) => {
    const [, type = '', rest] = /:\s*(.*?)(\.\.\.)?$/.exec(text(node)) ?? [];
    const name = text(node.field('name')).replaceAll('`', '');
    return { node, name, type, value: siblingAfter(node, '='), rest: rest !== undefined };
  });
}

/** Before a member, `class` means `static`. */
function classLevel({ code }: Context): string[] {
  return /^[\w\s()]*?\bclass\s/.test(code) ? ['static'] : [];
}

/** A protocol's `{ get set }` is part of the signature. */
function requirements({ parent, block }: Context): string {
  return parent?.kind === 'protocol' && block ? ` { ${block.trim().split(/\s+/).join(' ')} }` : '';
}

const property: Rule = (node, context) =>
  childrenOf(node, 'pattern').map((pattern) => {
    const annotation = kindOf(pattern.next()) === 'type_annotation' ? pattern.next() : undefined;
    return {
      kind: !context.parent && /\blet\s/.test(context.code) ? 'constant' : 'variable',
      name: context.text(childOf(pattern, 'simple_identifier')).replaceAll('`', ''),
      modifiers: classLevel(context),
      type: context.text(annotation).slice(1).trim(),
      value: /^\s*(?:will|did)Set\b/.test(context.block)
        ? undefined
        : siblingAfter(annotation ?? pattern, '='),
      signature: (written) => written + requirements(context),
    };
  });

const alias: Rule = (node) => ({ kind: 'type', name: node.field('name') });

/** Swift. What is `public` or `open` is exported. */
export const grammar: Grammar = {
  name: 'swift',
  bodyOf: (kind) => (kind === 'protocol' ? protocolBody : typeBody),
  row: {
    ...syntax,
    continues:
      /(?<=[=,:.(&|+\-*/] {0,40}|(?:->|\bwhere|\?\?) {0,40})|\s+(?:[.:=?&|{]|->|(?:where|throws|rethrows|else)\b|async\b(?! let))|(?<=^[ \t]{0,40}(?:public|open|private|fileprivate|internal|static|final))/my,
  },
  ignored: /^import\s/,
  modifiers:
    'public open package internal private fileprivate static final override required convenience mutating nonmutating lazy weak unowned indirect optional dynamic nonisolated prefix postfix'.split(
      ' ',
    ),
  exported: (_, modifiers) => isPublic(modifiers),
  // The grammar wants a body where a module interface has none, and lacks some newer keywords.
  respell: (code, parent) =>
    code.replace(
      /\bnonisolated\(\w+\)|\bsending(?= )|(?<=\bthrows)\([^()]*\)|~(?=Copyable|Escapable)/g,
      (word) => ' '.repeat(word.length),
    ) +
    (parent?.kind !== 'protocol' &&
    /\b(?:func|init|subscript)\b/.test(code) &&
    !/\};?$/.test(code) &&
    !/\b(?:let|var|case)\s/.test(code)
      ? '{}'
      : ''),
  // A constraint holds for an extension's own members only, so that extension stays.
  finish: (symbols) => adoptExtensions(symbols, ({ signature }) => /\bwhere\b/.test(signature)),
  rules: {
    class_declaration: type,
    protocol_declaration: type,
    function_declaration: callable('function'),
    protocol_function_declaration: callable('function'),
    init_declaration: callable('constructor', 'init'),
    deinit_declaration: callable('function', 'deinit'),
    subscript_declaration: callable('function', 'subscript'),
    macro_declaration: callable('macro'),
    operator_declaration: (node) => ({
      kind: 'function',
      name: childAfter(node, 'operator'),
      exported: true,
    }),
    property_declaration: property,
    protocol_property_declaration: property,
    precedence_group_declaration: (node) => ({
      kind: 'type',
      name: childOf(node, 'simple_identifier'),
      exported: true,
    }),
    typealias_declaration: alias,
    associatedtype_declaration: alias,
    enum_entry: (node, { text }) =>
      node.fieldChildren('name').map((name) => ({
        kind: 'enum-member',
        name: text(name).replaceAll('`', ''),
        type: kindOf(name.next()) === 'enum_type_parameters' ? name.next() : undefined,
        value: siblingAfter(name, '='),
        exported: true,
      })),
  },
};
