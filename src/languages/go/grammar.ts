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
import { isCapitalized } from './names.js';
import { syntax } from './syntax.js';

const structBody: Frame = { around: ['type _ struct{', '}'], list: 'field_declaration_list' };
const interfaceBody: Frame = { around: ['type _ interface{', '}'], list: 'interface_type' };

/** The name in a type such as `*pkg.List[T]`. */
function typeName(type: string): string {
  return /([\p{L}\p{N}_]+)(?:\[.*)?\)?$/u.exec(type)?.[1] ?? '';
}

function readFunction(node: SgNode, { text }: Context): Declaration {
  const [receiver] = childrenOf(node.field('receiver'));
  const receiverType = text(receiver?.field('type'));
  const name = text(node.field('name'));
  const params = readParams(node.field('parameters'));
  const returns = node.field('result');
  if (!receiverType) return { kind: 'function', name, params, returns };

  const owner = typeName(receiverType);
  return {
    kind: 'method',
    name,
    params,
    returns,
    owner: { name: owner, signature: `type ${owner}` },
    exported: isCapitalized(name) && isCapitalized(owner),
  };
}

/** One node may declare several parameters, as `x, y int` does, or one without a name. */
function readParams(list: Maybe): Parameter[] {
  return childrenOf(list).flatMap((node) => {
    const names = node.fieldChildren('name');
    const rest = kindOf(node) === 'variadic_parameter_declaration';
    return (names.length > 0 ? names : ['_']).map((name) => ({ node, name, type: node.field('type'), rest }));
  });
}

/**
 * Makes the rule for a `type`, `const` or `var` declaration. Go calls each of its entries a spec. In a group such as
 * `const ( A = 1 )`, the signature of a spec gets the group's keyword.
 */
function specsRule(keyword: string, readSpec: (spec: SgNode) => Declaration[]): Rule {
  const signature = (written: string): string =>
    written.startsWith(`${keyword} `) ? written : `${keyword} ${written}`;
  return (node) =>
    childrenOf(node)
      .flatMap((spec) => readSpec(spec))
      .map((declaration) => ({ ...declaration, signature }));
}

/** `a, b = 1, 2` has a value for each name, and `a, b = pair()` has one for both. */
function readValues(spec: SgNode, kind: 'constant' | 'variable'): Declaration[] {
  const values = childrenOf(spec.field('value'));
  return spec
    .fieldChildren('name')
    .filter((name) => name.isNamed() && name.text() !== '_')
    .map((name, index) => ({ kind, name, type: spec.field('type'), value: values[index] ?? values[0] }));
}

function readType(spec: SgNode): Declaration[] {
  const name = spec.field('name');
  const form = kindOf(spec.field('type'));
  if (form === 'struct_type') return [{ kind: 'struct', name, members: structBody }];
  if (form === 'interface_type') return [{ kind: 'interface', name, members: interfaceBody }];
  return [{ kind: 'type', name }];
}

/** An embedded field has no name of its own, and is named after its type. */
function readFields(node: SgNode, { text }: Context): Declaration[] {
  const type = node.field('type');
  const names = node.fieldChildren('name');
  if (names.length === 0) return [{ kind: 'variable', name: typeName(text(type)), type }];
  return names.map((name) => ({ kind: 'variable', name, type }));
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
  exported: isCapitalized,
  finish: (symbols) => adoptExtensions(symbols),
  rules: {
    function_declaration: readFunction,
    method_declaration: readFunction,
    method_elem: readFunction,
    type_declaration: specsRule('type', readType),
    const_declaration: specsRule('const', (spec) => readValues(spec, 'constant')),
    var_declaration: specsRule('var', (spec) => readValues(spec, 'variable')),
    field_declaration: readFields,
    // An embedded interface, or a set of types such as `~int | ~uint`.
    type_elem: (node, { text }) =>
      /[~|]/.test(text(node))
        ? { kind: 'type', name: node, exported: true }
        : { kind: 'type', name: typeName(text(node)) },
  },
};
