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
import { wordSet } from '../../model/collections.js';
import type { SymbolKind } from '../../model/docs.js';
import { pattern } from '../../text/pattern.js';
import { syntax } from './syntax.js';

/** The top of a file is parsed as the body of a class too, which takes every kind of declaration. */
const top: Frame = { around: ['class _{', '}'], list: 'declaration_list' };
const classBody: Frame = { ...top, access: 'private' };
const interfaceBody: Frame = { ...top, access: 'public' };
const enumBody: Frame = {
  around: ['enum _{', '}'],
  list: 'enum_member_declaration_list',
  commas: true,
  access: 'public',
};

/** Makes the rule for a kind of type. */
const typeRule =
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
      params: constructor && readParams(constructor),
      extends: kind === 'enum' ? [] : bases.filter((base) => !isInterface(base)),
      implements: bases.filter(isInterface),
    };
  };

/** Makes the rule for something with parameters. `nameOf` finds a name for which the grammar has no field. */
const callableRule =
  (kind: SymbolKind, nameOf?: (code: string) => string | undefined): Rule =>
  (node, { text, code }) => {
    const returns = text(node.field('returns') ?? node.field('type'));
    return {
      kind,
      name: nameOf?.(code) ?? node.field('name'),
      params: readParams(node.field('parameters')),
      returns: returns === 'void' ? '' : returns,
      body: childOf(node, 'constructor_initializer') ?? node.field('body'),
    };
  };

const readOperator = callableRule('method', (code) => /\boperator\b[^(]*/.exec(code)?.[0].trim());

function readParams(list: Maybe): Parameter[] {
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

const readProperty: Rule = (node, context) => {
  const isIndexer = kindOf(node) === 'indexer_declaration';
  const accessors = node.field('accessors');
  return {
    kind: 'property',
    name: isIndexer ? 'this[]' : node.field('name'),
    type: node.field('type'),
    params: isIndexer ? readParams(node.field('parameters')) : undefined,
    value: accessors && node.field('value'),
    body: accessors ?? node.field('value'),
    signature: (written) => `${written} { ${accessors ? accessorsOf(context) : 'get;'} }`,
  };
};

const accessModifiers = /(?:(?:private|protected|internal) )*/;
const accessor = pattern('g')`(?<![\w.])${accessModifiers}(?:get|set|init)(?=\s*(?:[;{]|=>))`;

/** A property's accessors without their bodies, such as `get; private set;`. */
function accessorsOf({ block }: Context): string {
  const accessors = new Set(block.match(accessor));
  return Array.from(accessors, (written) => `${written};`).join(' ');
}

function bodyOf(kind: SymbolKind): Frame {
  if (kind === 'enum') return enumBody;
  return kind === 'interface' ? interfaceBody : classBody;
}

/** Makes the rule for a statement that may declare several fields or events, as `int x, y;` does. */
const fieldRule =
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

const modifierKeywords = wordSet(`
  public protected private internal file static abstract sealed virtual override readonly const async
  partial extern new unsafe volatile required`);

/** C#. What is `public` or `protected` is exported. A namespace's types are the file's own symbols. */
export const grammar: Grammar = {
  name: 'csharp',
  row: syntax,
  top,
  bodyOf,
  ignored: /^(?:global\s+)?using\b/,
  group: (head, outer) => (/^(?:namespace\s|extension\s*[(<])/.test(head) ? outer : undefined),
  modifiers: [...modifierKeywords],
  exported: (_, modifiers) =>
    modifiers.includes('public') || (modifiers.includes('protected') && !modifiers.includes('private')),
  rules: {
    class_declaration: typeRule('class', classBody),
    record_declaration: typeRule('class', classBody),
    struct_declaration: typeRule('struct', classBody),
    interface_declaration: typeRule('interface', interfaceBody),
    enum_declaration: typeRule('enum', enumBody),
    enum_member_declaration: (node) => ({
      kind: 'enum-member',
      name: node.field('name'),
      value: node.field('value'),
    }),
    delegate_declaration: callableRule('type'),
    method_declaration: callableRule('function'),
    constructor_declaration: callableRule('constructor'),
    destructor_declaration: callableRule('method', (code) => /~\s*[^\s(]+/.exec(code)?.[0]),
    operator_declaration: readOperator,
    conversion_operator_declaration: readOperator,
    property_declaration: readProperty,
    indexer_declaration: readProperty,
    field_declaration: fieldRule('property'),
    event_field_declaration: fieldRule('event'),
    event_declaration: (node) => ({ kind: 'event', name: node.field('name'), type: node.field('type') }),
  },
};
