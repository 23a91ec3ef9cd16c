import type {
  Context,
  Declaration,
  Frame,
  Grammar,
  Maybe,
  Parameter,
  Rule,
} from '../../extract/grammars/contract.js';
import { childAfter, childOf, childrenOf, kindOf } from '../../extract/grammars/nodes.js';
import type { SymbolKind } from '../../model/docs.js';
import { syntax } from './syntax.js';

const top: Frame = { around: ['class _{', '}'], list: 'declaration_list' };
const classBody: Frame = { ...top, access: 'private' };
const interfaceBody: Frame = { ...top, access: 'public' };
const enumBody: Frame = {
  around: ['enum _{', '}'],
  list: 'enum_member_declaration_list',
  commas: true,
  access: 'public',
};

const type =
  (kind: SymbolKind, members: Frame): Rule =>
  (node, { text, code }) => {
    const bases = childrenOf(childOf(node, 'base_list'))
      .filter((base) => kindOf(base) !== 'argument_list')
      .map((base) => (kindOf(base) === 'primary_constructor_base_type' ? base.field('type') : base));
    // Only the naming convention tells a base class from an interface.
    const isInterface = (base: Maybe): boolean =>
      kind !== 'interface' && /(?:^|\.)I[A-Z]/.test(text(base).replace(/<.*/, ''));
    const constructor = childOf(node, 'parameter_list');
    return {
      kind: /\brecord struct\b/.test(code) ? 'struct' : kind,
      name: node.field('name'),
      members,
      params: constructor && params(constructor),
      extends: kind === 'enum' ? [] : bases.filter((base) => !isInterface(base)),
      implements: bases.filter(isInterface),
    };
  };

const callable =
  (kind: SymbolKind, nameOf?: (code: string) => string | undefined): Rule =>
  (node, { text, code }) => {
    const returns = text(node.field('returns') ?? node.field('type'));
    return {
      kind,
      name: nameOf?.(code) ?? node.field('name'),
      params: params(node.field('parameters')),
      returns: returns === 'void' ? '' : returns,
      body: childOf(node, 'constructor_initializer') ?? node.field('body'),
    };
  };

const operator = callable('method', (code) => /\boperator\b[^(]*/.exec(code)?.[0].trim());

function params(list: Maybe): Parameter[] {
  const named = childrenOf(list, 'parameter').map((node) => ({
    node,
    name: node.field('name'),
    type: node.field('type'),
    value: childAfter(node, '='),
  }));
  // The grammar gives a `params` array no node of its own.
  const rest = list?.field('name');
  return rest ? [...named, { node: rest, name: rest, type: list?.field('type'), rest: true }] : named;
}

const property: Rule = (node, context) => {
  const isIndexer = kindOf(node) === 'indexer_declaration';
  const accessors = node.field('accessors');
  return {
    kind: 'property',
    name: isIndexer ? 'this[]' : node.field('name'),
    type: node.field('type'),
    params: isIndexer ? params(node.field('parameters')) : undefined,
    value: accessors && node.field('value'),
    body: accessors ?? node.field('value'),
    signature: (written) => `${written} { ${accessors ? accessorsOf(context) : 'get;'} }`,
  };
};

function accessorsOf({ block }: Context): string {
  const found = block.matchAll(
    /(?<![\w.])(?:(?:private|protected|internal) )*(?:get|set|init)(?=\s*(?:[;{]|=>))/g,
  );
  return [...new Set([...found].map(([accessor]) => `${accessor};`))].join(' ');
}

const fields =
  (kind: SymbolKind): Rule =>
  (node, { modifiers }) => {
    const variables = childOf(node, 'variable_declaration');
    return childrenOf(variables, 'variable_declarator').map((declarator): Declaration => ({
      kind: modifiers.includes('const') ? 'constant' : kind,
      name: declarator.field('name'),
      type: variables?.field('type'),
      value: childAfter(declarator, '='),
    }));
  };

/** C#. What is `public` or `protected` is exported. A namespace's types are the file's own symbols. */
export const grammar: Grammar = {
  name: 'csharp',
  row: syntax,
  top,
  bodyOf: (kind) => ({ enum: enumBody, interface: interfaceBody })[kind as string] ?? classBody,
  ignored: /^(?:global\s+)?using\b/,
  group: (head, outer) => (/^(?:namespace\s|extension\s*[(<])/.test(head) ? outer : undefined),
  modifiers:
    'public protected private internal file static abstract sealed virtual override readonly const async partial extern new unsafe volatile required'.split(
      ' ',
    ),
  exported: (_, modifiers) =>
    modifiers.includes('public') || (modifiers.includes('protected') && !modifiers.includes('private')),
  joinsComments: true,
  rules: {
    class_declaration: type('class', classBody),
    record_declaration: type('class', classBody),
    struct_declaration: type('struct', classBody),
    interface_declaration: type('interface', interfaceBody),
    enum_declaration: type('enum', enumBody),
    enum_member_declaration: (node) => ({
      kind: 'enum-member',
      name: node.field('name'),
      value: node.field('value'),
    }),
    delegate_declaration: callable('type'),
    method_declaration: callable('function'),
    constructor_declaration: callable('constructor'),
    destructor_declaration: callable('method', (code) => /~\s*[^\s(]+/.exec(code)?.[0]),
    operator_declaration: operator,
    conversion_operator_declaration: operator,
    property_declaration: property,
    indexer_declaration: property,
    field_declaration: fields('property'),
    event_field_declaration: fields('event'),
    event_declaration: (node) => ({ kind: 'event', name: node.field('name'), type: node.field('type') }),
  },
};
