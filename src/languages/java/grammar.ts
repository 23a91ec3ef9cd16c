import type { SgNode } from '@ast-grep/napi';
import type {
  Context,
  Declaration,
  Frame,
  Grammar,
  Maybe,
  Parameter,
  Rule,
} from '../../extract/grammars/contract.js';
import { childOf, childrenOf, kindOf } from '../../extract/grammars/nodes.js';
import type { SymbolKind } from '../../model/docs.js';
import { declareMethod, fieldKind, modifiers, readPlainMember, readPlainType } from './plain.js';
import { syntax } from './syntax.js';

const classBody: Frame = { around: ['class _{', '}'], list: 'class_body', shortcut: readPlain };
const interfaceBody: Frame = { ...classBody, access: 'public' };
const annotationBody: Frame = {
  around: ['@interface _{', '}'],
  list: 'annotation_type_body',
  access: 'public',
};
const enumBody: Frame = {
  around: ['enum _{', '}'],
  list: 'enum_body',
  access: 'public',
  commas: true,
  then: classBody,
};

/** The frame of the members of each kind of type that has one of its own. */
const bodies = new Map<SymbolKind, Frame>([
  ['enum', enumBody],
  ['interface', interfaceBody],
  ['annotation', annotationBody],
]);

function bodyOf(kind: SymbolKind): Frame {
  return bodies.get(kind) ?? classBody;
}

function readPlain(context: Context): Declaration | undefined {
  const member = readPlainMember(context);
  if (member) return member;
  const type = readPlainType(context);
  return type && { ...type, members: bodyOf(type.kind) };
}

/** Makes the rule for a kind of type. The components of a record count as its parameters. */
const typeRule =
  (kind: SymbolKind): Rule =>
  (node, context) => {
    const components = node.field('parameters');
    return {
      kind,
      name: node.field('name'),
      members: bodyOf(kind),
      params: components ? readParams(components, context) : undefined,
      extends: [...childrenOf(node.field('superclass')), ...typesIn(childOf(node, 'extends_interfaces'))],
      implements: typesIn(node.field('interfaces')),
    };
  };

/** The types of an `extends` or `implements` clause. */
const typesIn = (clause: Maybe): SgNode[] => childrenOf(childOf(clause, 'type_list'));

const readMethod: Rule = (node, context) =>
  declareMethod(
    node.field('name'),
    typeOf(node, node, context),
    readParams(node.field('parameters'), context),
  );

const readFields: Rule = (node, context) =>
  node.fieldChildren('declarator').map((declarator) => ({
    kind: fieldKind(context),
    name: declarator.field('name'),
    type: typeOf(node, declarator, context),
    value: declarator.field('value'),
  }));

/** The brackets of an array may also follow the name, as in `byte buffer[]`. They belong to the type all the same. */
function typeOf(declaration: SgNode, declarator: SgNode, { text }: Context): string {
  return text(declaration.field('type')) + text(declarator.field('dimensions'));
}

function readParams(list: Maybe, context: Context): Parameter[] {
  return childrenOf(list).flatMap((node) => {
    const name = node.field('name');
    if (name) return { node, name, type: typeOf(node, node, context) };
    if (kindOf(node) !== 'spread_parameter') return [];
    const type = childrenOf(node).find((child) => kindOf(child) !== 'modifiers');
    return { node, name: childOf(node, 'variable_declarator'), type, rest: true };
  });
}

/** Java. What is `public` or `protected` is exported. */
export const grammar: Grammar = {
  name: 'java',
  row: syntax,
  top: classBody,
  bodyOf,
  // An initializer block starts with `static`, or with its brace.
  ignored: /^import\s|^(?:static\s*)?\{/,
  modifiers,
  exported: (_, words) => words.includes('public') || words.includes('protected'),
  rules: {
    class_declaration: typeRule('class'),
    record_declaration: typeRule('class'),
    interface_declaration: typeRule('interface'),
    annotation_type_declaration: typeRule('annotation'),
    enum_declaration: typeRule('enum'),
    enum_constant: (node) => ({ kind: 'enum-member', name: node.field('name') }),
    method_declaration: readMethod,
    constructor_declaration: readMethod,
    compact_constructor_declaration: readMethod,
    annotation_type_element_declaration: (node) => ({
      kind: 'variable',
      name: node.field('name'),
      type: node.field('type'),
      value: node.field('value'),
    }),
    field_declaration: readFields,
    constant_declaration: readFields,
  },
};
