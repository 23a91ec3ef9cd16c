/**
 * What each kind of node in the grammars of C and C++ declares.
 * @module
 */
import type { SgNode } from '@ast-grep/napi';
import type { Context, Declaration, Frame, Rule } from '../../extract/grammars/contract.js';
import { childOf, childrenOf, kindOf } from '../../extract/grammars/nodes.js';
import type { SymbolKind } from '../../model/docs.js';
import { readDeclarator, readParams, returnTypeOf, typeOf } from './declarators.js';

const structBody: Frame = { around: ['struct _{', '};'], list: 'field_declaration_list' };
const enumBody: Frame = { around: ['enum _{', '};'], list: 'enumerator_list', commas: true };

/** The name of a record that has none in the code. */
export const anonymous = '(anonymous)';

/** A record is a struct, a union, a class or an enum. */
const recordKinds: Record<string, SymbolKind> = {
  struct_specifier: 'struct',
  union_specifier: 'union',
  class_specifier: 'class',
  enum_specifier: 'enum',
};

/** The frame of the members of a record or a namespace. */
export function bodyOf(kind: SymbolKind): Frame {
  if (kind === 'class') return { ...structBody, access: 'private' };
  if (kind === 'namespace') return {};
  return kind === 'enum' ? enumBody : structBody;
}

function readRecord(node: SgNode, { text }: Context): Declaration {
  const kind = recordKinds[kindOf(node)] as SymbolKind;
  const baseClause = childrenOf(childOf(node, 'base_class_clause'));
  return {
    kind,
    name: text(node.field('name')) || anonymous,
    members: bodyOf(kind),
    extends: baseClause.filter((base) => kindOf(base) !== 'access_specifier'),
    // Without a body this is a forward declaration.
    ifDocumented: !node.field('body'),
  };
}

/** The record that a declaration defines in passing, as `struct point { … } origin;` does. */
function recordIn(node: SgNode, context: Context): Declaration | undefined {
  const type = node.field('type');
  if (!type || !(kindOf(type) in recordKinds)) return undefined;
  const isOnlyUsed = !type.field('body') && node.field('declarator');
  return isOnlyUsed ? undefined : readRecord(type, context);
}

/** Functions and variables, of which one statement may declare several. */
function readDeclaration(node: SgNode, context: Context): Declaration[] {
  const record = recordIn(node, context);
  const declared = node
    .fieldChildren('declarator')
    .map((outer) => readFunctionOrVariable(node, outer, context));
  if (!record) return declared;
  const [first, ...others] = declared;
  // In `struct { int x; } origin;` the members are shown below the variable, since their record has no name.
  if (record.name === anonymous && first) return [{ ...first, members: record.members }, ...others];
  return [record, ...declared];
}

const qualifiedName = /^[\w<>, ]+::/;
/** A pointer to something constant is itself a variable. */
const constantType = /^const [^*]*$/;

/** @param outer One of the declarators of `node`, with its initial value if it has one. */
function readFunctionOrVariable(node: SgNode, outer: SgNode, context: Context): Declaration {
  const declarator = kindOf(outer) === 'init_declarator' ? outer.field('declarator') : outer;
  const { name, call, isFunctionPointer } = readDeclarator(declarator);
  const nameText = context.text(name);
  // What is defined under a name such as `Cart::add` is declared, and exported, elsewhere.
  const exported = qualifiedName.test(nameText) ? false : undefined;

  if (!call || isFunctionPointer) {
    const value = outer.field('value') ?? node.field('default_value');
    const type = typeOf(node, declarator, name, context);
    const isConstant = /\bconstexpr\b/.test(context.code) || (!context.parent && constantType.test(type));
    return { kind: isConstant ? 'constant' : 'variable', name, type, value, exported };
  }

  const trailingType = childOf(call, 'trailing_return_type');
  const returns = trailingType
    ? context.text(trailingType).slice('->'.length).trim()
    : returnTypeOf(node, declarator, name, context);
  const hasType = Boolean(node.field('type'));
  const isConstructor = !hasType && nameText === context.parent?.name.replace(/<.*/, '');
  return {
    kind: isConstructor ? 'constructor' : 'function',
    name: kindOf(name) === 'operator_cast' ? nameText.replace(/\s*\(.*/, '') : name,
    params: readParams(call, context),
    returns: returns === 'void' || !hasType ? '' : returns,
    body: childOf(node, 'field_initializer_list', 'try_statement'),
    exported,
  };
}

/** In `typedef struct { … } point, *point_ref;` the first name becomes that of the struct. */
function readTypedef(node: SgNode, context: Context): Declaration[] {
  const record = recordIn(node, context);
  return node.fieldChildren('declarator').map((declarator, index) => {
    const { name, call } = readDeclarator(declarator);
    if (record && index === 0) return { ...record, name };
    return { kind: 'type', name, params: call && readParams(call, context) };
  });
}

function readMacro(node: SgNode, { text }: Context): Declaration {
  const tokens = node.field('parameters')?.children();
  const names = tokens?.filter((token) => !/^[(),]$/.test(text(token)));
  return {
    kind: 'macro',
    name: node.field('name'),
    params: names?.map((name) => ({ node: name, name })),
    value: node.field('value'),
    ifDocumented: true,
  };
}

function readConcept(node: SgNode): Declaration {
  const [, constraint] = childrenOf(node);
  return { kind: 'interface', name: node.field('name'), body: constraint };
}

/** The `swap` of `using std::swap;`. */
const lastName = /([^\s:;]+)\s*;?$/;

/** The rule for each kind of node that declares something. */
export const rules: Record<string, Rule> = {
  ...Object.fromEntries(Object.keys(recordKinds).map((kind) => [kind, readRecord])),
  declaration: readDeclaration,
  field_declaration: readDeclaration,
  function_definition: readDeclaration,
  type_definition: readTypedef,
  preproc_def: readMacro,
  preproc_function_def: readMacro,
  enumerator: (node) => ({ kind: 'enum-member', name: node.field('name'), value: node.field('value') }),
  alias_declaration: (node) => ({ kind: 'type', name: node.field('name') }),
  namespace_alias_definition: (node) => ({ kind: 'namespace', name: node.field('name'), ifDocumented: true }),
  using_declaration: (_, { code }) => ({
    kind: 'reexport',
    name: lastName.exec(code)?.[1],
    ifDocumented: true,
  }),
  concept_definition: readConcept,
  // Only a concept keeps its template header. macros.ts takes it off every other declaration.
  template_declaration: (node) => childrenOf(node, 'concept_definition').map(readConcept),
  namespace_definition: (node) => ({ kind: 'namespace', name: node.field('name'), members: {} }),
};
