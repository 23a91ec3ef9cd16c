import type { SgNode } from '@ast-grep/napi';
import type { Context, Frame, Grammar, Maybe, Parameter, Rule } from '../../extract/grammars/contract.js';
import { childAfter, childOf, childrenOf, kindOf, siblingAfter } from '../../extract/grammars/nodes.js';
import { syntax } from './syntax.js';

const classBody: Frame = { around: ['class _{\n', '}'], list: 'class_body' };
const enumBody: Frame = {
  around: ['enum class _{\n', '}'],
  list: 'enum_class_body',
  commas: true,
  then: classBody,
};

const nameOf = (node: Maybe, { text }: Context): string =>
  text(childOf(node, 'simple_identifier', 'type_identifier')).replaceAll('`', '');

/** The type after a colon. The grammar makes a node of its own of `suspend` before one. */
function typeIn(node: Maybe, { text }: Context): string {
  const first = childAfter(node, ':');
  return kindOf(first) === 'type_modifiers' ? `${text(first)} ${text(first?.next())}` : text(first);
}

const type: Rule = (node, context) => {
  const { modifiers } = context;
  const isInterface = node.children().some((child) => child.kind() === 'interface');
  const kind = modifiers.includes('enum')
    ? 'enum'
    : modifiers.includes('annotation')
      ? 'annotation'
      : 'class';
  const parents = childrenOf(node, 'delegation_specifier').map((parent) => parent.child(0));
  const isCalled = (parent: Maybe): boolean => isInterface || kindOf(parent) === 'constructor_invocation';
  const typeOf = (parent: Maybe): Maybe => childOf(parent, 'user_type') ?? parent;
  const constructor = childOf(node, 'primary_constructor');
  return {
    kind: isInterface ? 'interface' : kind,
    name: nameOf(node, context) || (kindOf(node) === 'companion_object' ? 'Companion' : ''),
    members: kind === 'enum' ? enumBody : classBody,
    params: constructor && params(constructor, context),
    extends: parents.filter(isCalled).map(typeOf),
    implements: parents.filter((parent) => !isCalled(parent)).map(typeOf),
  };
};

function params(list: SgNode | undefined, context: Context): Parameter[] {
  return childrenOf(list, 'parameter', 'class_parameter').map((node) => ({
    node,
    name: nameOf(node, context),
    type: typeIn(node, context),
    value: childAfter(node, '=') ?? siblingAfter(node, '='),
    rest: /\bvararg\b/.test(`${node.prev()?.text().slice(-6)} ${node.text()}`),
  }));
}

/** Kotlin. All is exported but what is `private` or `internal`. */
export const grammar: Grammar = {
  name: 'kotlin',
  bodyOf: (kind) => (kind === 'enum' ? enumBody : classBody),
  row: {
    ...syntax,
    continues:
      /(?<=[=,:.(&|+\-/] {0,40}|(?:->| \*|\bby|\bwhere) {0,40})|\s+(?:[.:=?&|{]|->|(?:where|by|else|as)\s|(?:[gs]et) ?\()|(?<=\bclass [^\n(){}]{1,200})\s+(?:(?:@[\w.]+(?:\([^()]*\))?|public|protected|private|internal|actual)\s+)*constructor\b|(?<=^[ \t]{0,40}(?:@[\w.]{1,80}(?:\([^()\n]{0,200}\))?|public|protected|private|internal))/my,
  },
  ignored: /^import\s|^init\b/,
  modifiers:
    'public protected private internal abstract final open override sealed data value enum annotation inner companion const lateinit suspend inline infix operator tailrec external expect actual'.split(
      ' ',
    ),
  exported: (_, modifiers) => !modifiers.includes('private') && !modifiers.includes('internal'),
  respell: (code) =>
    code.replace(/\bfun(?= interface\b)|\bdata(?= object\b)|^context\([^()]*\)|\n/g, (word) =>
      ' '.repeat(word.length),
    ),
  rules: {
    class_declaration: type,
    object_declaration: type,
    companion_object: type,
    enum_entry: (node, context) => ({ kind: 'enum-member', name: nameOf(node, context) }),
    type_alias: (node, context) => ({ kind: 'type', name: nameOf(node, context) }),
    function_declaration: (node, context) => ({
      kind: 'function',
      name: nameOf(node, context),
      params: params(childOf(node, 'function_value_parameters'), context),
      returns: typeIn(node, context),
      body: childOf(node, 'function_body'),
    }),
    secondary_constructor: (node, context) => ({
      kind: 'constructor',
      name: 'constructor',
      params: params(childOf(node, 'function_value_parameters'), context),
      body: childOf(node, 'constructor_delegation_call'),
    }),
    property_declaration(node, context) {
      const variable = childOf(node, 'variable_declaration');
      const accessor = childOf(node, 'getter', 'setter', 'property_delegate');
      return {
        kind: context.modifiers.includes('const') ? 'constant' : 'variable',
        name: nameOf(variable, context),
        type: typeIn(variable, context),
        value: childAfter(node, '='),
        body: accessor ?? childOf(node.parent(), 'getter', 'setter'),
      };
    },
  },
};
