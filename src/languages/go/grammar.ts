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
import { adoptExtensions } from '../../extract/grammars/extensions.js';
import { childrenOf, kindOf } from '../../extract/grammars/nodes.js';
import { syntax } from './syntax.js';

const structBody: Frame = { around: ['type _ struct{', '}'], list: 'field_declaration_list' };
const interfaceBody: Frame = { around: ['type _ interface{', '}'], list: 'interface_type' };

const isCapital = (name: string): boolean => /^\p{Lu}/u.test(name);

/** The name in a type such as `*pkg.List[T]`. */
const typeName = (type: string): string => /([\p{L}\p{N}_]+)(?:\[.*)?\)?$/u.exec(type)?.[1] ?? '';

const callable: Rule = (node, context) => {
  const receiver = context.text(childrenOf(node.field('receiver'))[0]?.field('type'));
  const name = context.text(node.field('name'));
  return {
    kind: receiver ? 'method' : 'function',
    name,
    params: params(node.field('parameters')),
    returns: node.field('result'),
    ...(receiver && {
      owner: { name: typeName(receiver), signature: `type ${typeName(receiver)}` },
      exported: isCapital(name) && isCapital(typeName(receiver)),
    }),
  };
};

function params(list: Maybe): Parameter[] {
  return childrenOf(list).flatMap((node) => {
    const names = node.fieldChildren('name');
    const rest = kindOf(node) === 'variadic_parameter_declaration';
    return (names.length > 0 ? names : ['_']).map((name) => ({ node, name, type: node.field('type'), rest }));
  });
}

/** A `type`, `const` or `var` declaration. In a group, a signature gets the keyword that the group has for it. */
const specs =
  (keyword: string, read: (spec: SgNode, context: Context) => Declaration[]): Rule =>
  (node, context) =>
    childrenOf(node)
      .flatMap((spec) => read(spec, context))
      .map((declaration) => ({
        ...declaration,
        signature: (written) => (written.startsWith(`${keyword} `) ? written : `${keyword} ${written}`),
      }));

const values = (kind: 'constant' | 'variable') => (spec: SgNode) => {
  const given = childrenOf(spec.field('value'));
  return spec
    .fieldChildren('name')
    .filter((name) => name.isNamed() && name.text() !== '_')
    .map((name, at) => ({ kind, name, type: spec.field('type'), value: given[at] ?? given[0] }));
};

function type(spec: SgNode): Declaration[] {
  const name = spec.field('name');
  const form = kindOf(spec.field('type'));
  if (form === 'struct_type') return [{ kind: 'struct', name, members: structBody }];
  return [
    form === 'interface_type' ? { kind: 'interface', name, members: interfaceBody } : { kind: 'type', name },
  ];
}

/** Go. A name with a capital is exported. */
export const grammar: Grammar = {
  name: 'go',
  row: syntax,
  bodyOf: (kind) => (kind === 'interface' ? interfaceBody : structBody),
  ignored: /^import\b/,
  group(head) {
    const keyword = /^(?:const|var|type)(?=\s*\()/.exec(head)?.[0];
    return keyword ? { around: [`${keyword} `, ''] } : undefined;
  },
  modifiers: [],
  exported: isCapital,
  finish: (symbols) => adoptExtensions(symbols),
  rules: {
    function_declaration: callable,
    method_declaration: callable,
    method_elem: callable,
    type_declaration: specs('type', type),
    const_declaration: specs('const', values('constant')),
    var_declaration: specs('var', values('variable')),
    field_declaration(node, { text }) {
      const type = node.field('type');
      const names = node.fieldChildren('name');
      return (names.length > 0 ? names : [typeName(text(type))]).map((name) => ({
        kind: 'variable',
        name,
        type,
      }));
    },
    // An embedded interface, or a set of types such as `~int | ~uint`.
    type_elem: (node, { text }) =>
      /[~|]/.test(text(node))
        ? { kind: 'type', name: node, exported: true }
        : { kind: 'type', name: typeName(text(node)) },
  },
};
