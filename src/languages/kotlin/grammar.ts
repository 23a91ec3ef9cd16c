import type { SgNode } from '@ast-grep/napi';
import type { Context, Frame, Grammar, Maybe, Parameter, Rule } from '../../extract/grammars/contract.js';
import { childAfter, childOf, childrenOf, kindOf, siblingAfter } from '../../extract/grammars/nodes.js';
import { wordSet } from '../../model/collections.js';
import type { SymbolKind } from '../../model/docs.js';
import { spacesFor } from '../common-syntax.js';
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

function kindOfClass(modifiers: readonly string[]): SymbolKind {
  if (modifiers.includes('enum')) return 'enum';
  return modifiers.includes('annotation') ? 'annotation' : 'class';
}

const readType: Rule = (node, context) => {
  const isInterface = node.children().some((child) => child.kind() === 'interface');
  const kind = kindOfClass(context.modifiers);
  const parents = childrenOf(node, 'delegation_specifier').map((parent) => parent.child(0));
  // A class calls the constructor of its base class, as in `: Base(), Closeable`, and not those of its interfaces.
  const isExtended = (parent: Maybe): boolean => isInterface || kindOf(parent) === 'constructor_invocation';
  const typeOf = (parent: Maybe): Maybe => childOf(parent, 'user_type') ?? parent;
  const constructor = childOf(node, 'primary_constructor');
  return {
    kind: isInterface ? 'interface' : kind,
    name: nameOf(node, context) || (kindOf(node) === 'companion_object' ? 'Companion' : ''),
    members: kind === 'enum' ? enumBody : classBody,
    params: constructor && readParams(constructor, context),
    extends: parents.filter(isExtended).map(typeOf),
    implements: parents.filter((parent) => !isExtended(parent)).map(typeOf),
  };
};

function readParams(list: SgNode | undefined, context: Context): Parameter[] {
  return childrenOf(list, 'parameter', 'class_parameter').map((node) => ({
    node,
    name: nameOf(node, context),
    type: typeIn(node, context),
    value: childAfter(node, '=') ?? siblingAfter(node, '='),
    rest: isVararg(node),
  }));
}

/** The grammar puts `vararg` inside the node of a class's parameter, and before that of a function's. */
function isVararg(param: SgNode): boolean {
  const before = param.prev()?.text().slice(-'vararg'.length);
  return /\bvararg\b/.test(`${before} ${param.text()}`);
}

/** The grammar lacks `fun interface`, `data object` and context receivers, and ends a statement at a line break. */
const unknownToGrammar = /\bfun(?= interface\b)|\bdata(?= object\b)|^context\([^()]*\)|\n/g;

const modifierKeywords = wordSet(`
  public protected private internal abstract final open override sealed data value enum annotation inner
  companion const lateinit suspend inline infix operator tailrec external expect actual`);

/** Kotlin. A declaration is exported unless it is `private` or `internal`. */
export const grammar: Grammar = {
  name: 'kotlin',
  bodyOf: (kind) => (kind === 'enum' ? enumBody : classBody),
  row: syntax,
  ignored: /^import\s|^init\b/,
  modifiers: [...modifierKeywords],
  exported: (_, modifiers) => !modifiers.includes('private') && !modifiers.includes('internal'),
  respell: (code) => code.replace(unknownToGrammar, spacesFor),
  rules: {
    class_declaration: readType,
    object_declaration: readType,
    companion_object: readType,
    enum_entry: (node, context) => ({ kind: 'enum-member', name: nameOf(node, context) }),
    type_alias: (node, context) => ({ kind: 'type', name: nameOf(node, context) }),
    function_declaration: (node, context) => ({
      kind: 'function',
      name: nameOf(node, context),
      params: readParams(childOf(node, 'function_value_parameters'), context),
      returns: typeIn(node, context),
      body: childOf(node, 'function_body'),
    }),
    secondary_constructor: (node, context) => ({
      kind: 'constructor',
      name: 'constructor',
      params: readParams(childOf(node, 'function_value_parameters'), context),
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
