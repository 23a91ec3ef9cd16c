import type { SgNode } from '@ast-grep/napi';
import type { Frame, Grammar, Maybe, Parameter, Rule } from '../../extract/grammars/contract.js';
import { childOf, childrenOf, kindOf } from '../../extract/grammars/nodes.js';
import type { SymbolKind } from '../../model/docs.js';
import { declareMethod, fieldKind, modifiers, readPlain } from './plain.js';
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

/** Makes the rule for a kind of type. The components of a record count as its parameters. */
const typeRule =
  (kind: SymbolKind, members: Frame): Rule =>
  (node) => {
    const components = node.field('parameters');
    return {
      kind,
      name: node.field('name'),
      members,
      params: components ? readParams(components) : undefined,
      extends: [...childrenOf(node.field('superclass')), ...typesIn(childOf(node, 'extends_interfaces'))],
      implements: typesIn(node.field('interfaces')),
    };
  };

/** The types of an `extends` or `implements` clause. */
const typesIn = (clause: Maybe): SgNode[] => childrenOf(childOf(clause, 'type_list'));

const readMethod: Rule = (node, { text }) =>
  declareMethod(node.field('name'), text(node.field('type')), readParams(node.field('parameters')));

const readFields: Rule = (node, context) =>
  node.fieldChildren('declarator').map((declarator) => ({
    kind: fieldKind(context),
    name: declarator.field('name'),
    type: node.field('type'),
    value: declarator.field('value'),
  }));

function readParams(list: Maybe): Parameter[] {
  return childrenOf(list).flatMap((node) => {
    const name = node.field('name');
    if (name) return { node, name, type: node.field('type') };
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
  bodyOf: (kind) => bodies.get(kind) ?? classBody,
  // An initializer block has the head `static`, or none.
  ignored: /^import\s|^static$|^$/,
  modifiers,
  exported: (_, words) => words.includes('public') || words.includes('protected'),
  rules: {
    class_declaration: typeRule('class', classBody),
    record_declaration: typeRule('class', classBody),
    interface_declaration: typeRule('interface', interfaceBody),
    annotation_type_declaration: typeRule('annotation', annotationBody),
    enum_declaration: typeRule('enum', enumBody),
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
