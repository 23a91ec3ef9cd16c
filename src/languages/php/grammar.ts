import type { Context, Frame, Grammar, Maybe, Parameter, Rule } from '../../extract/grammars/contract.js';
import { childAfter, childOf, childrenOf, kindOf } from '../../extract/grammars/nodes.js';
import type { SymbolKind } from '../../model/docs.js';
import { syntax } from './syntax.js';

const top: Frame = { around: ['<?php ', ''] };
const classBody: Frame = { around: ['<?php class _{', '}'], list: 'declaration_list' };
const enumBody: Frame = { around: ['<?php enum _{', '}'], list: 'enum_declaration_list' };

/** A variable's name, without its dollar sign. */
const variableName = (variable: Maybe, { text }: Context): string => text(variable).replace(/^&?\s*\$/, '');

/** Makes the rule for a kind of type. */
const typeRule =
  (kind: SymbolKind): Rule =>
  (node) => ({
    kind,
    name: node.field('name'),
    members: classBody,
    extends: childrenOf(childOf(node, 'base_clause')),
    implements: childrenOf(childOf(node, 'class_interface_clause')),
  });

const readFunction: Rule = (node, context) => {
  const name = context.text(node.field('name'));
  const returns = context.text(node.field('return_type'));
  return {
    kind: name === '__construct' ? 'constructor' : 'function',
    name,
    params: childrenOf(node.field('parameters')).map((param): Parameter => ({
      node: param,
      name: variableName(param.field('name'), context),
      type: param.field('type'),
      value: param.field('default_value'),
      rest: kindOf(param) === 'variadic_parameter',
    })),
    returns: returns === 'void' ? '' : returns,
  };
};

/** `define('NAME', value)`. The walker has emptied the string. */
const defineCall = /^\\?define\s*\(\s*""\s*,/;

const readDefine: Rule = (node, { code, text }) => {
  if (!defineCall.test(code)) return undefined;
  const [quotedName, value] = childrenOf(node.child(0)?.field('arguments'));
  return { kind: 'constant', name: text(quotedName).slice(1, -1), value };
};

/** PHP. A declaration is exported unless it is `private`. */
export const grammar: Grammar = {
  name: 'php',
  row: syntax,
  top,
  bodyOf: () => classBody,
  ignored: /^(?:use|declare)\b/,
  // Functions are often declared inside `if (!function_exists(…))`.
  group: (head, outer) => (/^(?:namespace\b[^;]*\{|(?:else)?if\b)/.test(head) ? outer : undefined),
  modifiers: ['public', 'protected', 'private', 'static', 'abstract', 'final', 'readonly'],
  exported: (_, modifiers) => !modifiers.includes('private'),
  // The grammar takes cases in an enum's body only, and constants in a class's only.
  frameOf: (code, frame) => (code.startsWith('case') ? enumBody : frame),
  rules: {
    class_declaration: typeRule('class'),
    interface_declaration: typeRule('interface'),
    trait_declaration: typeRule('trait'),
    enum_declaration: typeRule('enum'),
    enum_case: (node) => ({ kind: 'enum-member', name: node.field('name'), value: node.field('value') }),
    function_definition: readFunction,
    method_declaration: readFunction,
    const_declaration: (node) =>
      childrenOf(node, 'const_element').map((element) => ({
        kind: 'constant',
        name: element.child(0),
        type: node.field('type'),
        value: childAfter(element, '='),
      })),
    property_declaration: (node, context) =>
      childrenOf(node, 'property_element').map((element) => ({
        kind: 'property',
        name: variableName(element.field('name'), context),
        type: node.field('type'),
        value: element.field('default_value'),
      })),
    expression_statement: readDefine,
  },
};
