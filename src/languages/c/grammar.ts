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
import type { DocSymbol, SymbolKind } from '../../model/docs.js';
import { punctuate, withoutMacros } from './macros.js';
import { syntax } from './syntax.js';

const structBody: Frame = { around: ['struct _{', '};'], list: 'field_declaration_list' };
const enumBody: Frame = { around: ['enum _{', '};'], list: 'enumerator_list', commas: true };
const anonymous = '(anonymous)';
const recordKinds: Record<string, SymbolKind> = {
  struct_specifier: 'struct',
  union_specifier: 'union',
  class_specifier: 'class',
  enum_specifier: 'enum',
};

function bodyOf(kind: SymbolKind): Frame {
  if (kind === 'class') return { ...structBody, access: 'private' };
  return kind === 'enum' ? enumBody : kind === 'namespace' ? {} : structBody;
}

/** A struct, union, class or enum. Without a body it is only announced. */
const record: Rule = (node, { text }) => {
  const kind = recordKinds[kindOf(node)] as SymbolKind;
  return {
    kind,
    name: text(node.field('name')) || anonymous,
    members: bodyOf(kind),
    extends: childrenOf(childOf(node, 'base_class_clause')).filter(
      (base) => kindOf(base) !== 'access_specifier',
    ),
    ifDocumented: !node.field('body'),
  };
};

/** The record that a declaration defines in passing, as `struct point { … } origin;` does. */
function recordIn(node: SgNode, context: Context): Declaration | undefined {
  const type = node.field('type');
  const isDefined = type && kindOf(type) in recordKinds && (type.field('body') ?? !node.field('declarator'));
  return isDefined ? (record(type, context) as Declaration) : undefined;
}

/** Goes from a declarator in to its name. `call` is the parameter list's owner, if the name is that of a function. */
function unwrap(declarator: Maybe): { name: Maybe; call?: SgNode; isPointer: boolean } {
  let call: SgNode | undefined;
  let isPointer = false;
  let node = declarator;
  for (let kind; (kind = kindOf(node)).endsWith('declarator') && node;) {
    if (kind === 'function_declarator') [call, isPointer] = [node, false];
    else if (call && kind !== 'parenthesized_declarator') isPointer = true;
    node =
      node.field('declarator') ??
      childrenOf(node).find((child) => /declarator$|identifier$/.test(kindOf(child)));
  }
  const cast = kindOf(node) === 'operator_cast' ? node?.field('declarator') : undefined;
  return { name: node, call: cast ?? call, isPointer };
}

/** The type of a declarator: its declaration's type, and all that stands around its name. */
function typeOf(node: SgNode, declarator: Maybe, name: Maybe, { text }: Context, isCall = false): string {
  const qualifiers = childrenOf(node, 'type_qualifier')
    .map(text)
    .filter((word) => /^(?:const|volatile)$/.test(word));
  // As the grammar saw it, which is without macros.
  const around = declarator?.text() ?? '';
  const own = name?.text() ?? '';
  const at = name ? around.indexOf(own) : around.length;
  const shape = (around.slice(0, at) + (isCall ? '' : around.slice(at + own.length))).replace(/\s+/g, ' ');
  return [...qualifiers, text(node.field('type')).replace(/\s*\{.*/, ''), shape.replace(/\($|(?<=\() /, '')]
    .join(' ')
    .trim();
}

function params(call: SgNode, context: Context): Parameter[] {
  return (call.field('parameters')?.children() ?? []).flatMap((node): Parameter | [] => {
    const kind = kindOf(node);
    if (kind === '...' || kind === 'variadic_parameter') return { node, name: '...', rest: true };
    if (!kind.endsWith('parameter_declaration')) return [];
    const declarator = node.field('declarator');
    const { name } = unwrap(declarator);
    const type = typeOf(node, declarator, name, context).replace('...', '').trim();
    if (type === 'void') return [];
    return { node, name, type, value: node.field('default_value'), rest: kind.startsWith('variadic') };
  });
}

/** Functions and variables. */
const declaration: Rule = (node, context) => {
  const defined = recordIn(node, context);
  const declared = node.fieldChildren('declarator').map((outer): Declaration => {
    const declarator = kindOf(outer) === 'init_declarator' ? outer.field('declarator') : outer;
    const { name, call, isPointer } = unwrap(declarator);
    const written = context.text(name);
    // What is defined under a qualified name is declared, and exported, elsewhere.
    const exported = /^[\w<>, ]+::/.test(written) ? false : undefined;
    if (!call || isPointer) {
      const value = outer.field('value') ?? node.field('default_value');
      const type = typeOf(node, declarator, name, context);
      const isConstant =
        /\bconstexpr\b/.test(context.code) || (!context.parent && /^const [^*]*$/.test(type));
      return { kind: isConstant ? 'constant' : 'variable', name, type, value, exported };
    }
    const trailing = childOf(call, 'trailing_return_type');
    const returns = trailing
      ? context.text(trailing).slice(2).trim()
      : typeOf(node, declarator, name, context, true);
    const isConstructor = !node.field('type') && written === context.parent?.name.replace(/<.*/, '');
    return {
      kind: isConstructor ? 'constructor' : 'function',
      name: kindOf(name) === 'operator_cast' ? written.replace(/\s*\(.*/, '') : name,
      params: params(call, context),
      returns: returns === 'void' || !node.field('type') ? '' : returns,
      body: childOf(node, 'field_initializer_list', 'try_statement'),
      exported,
    };
  });
  if (defined?.name !== anonymous || !declared[0]) return defined ? [defined, ...declared] : declared;
  return [{ ...declared[0], members: defined.members }, ...declared.slice(1)];
};

const typedef: Rule = (node, context) => {
  const defined = recordIn(node, context);
  return node.fieldChildren('declarator').map((declarator, at): Declaration => {
    const { name, call } = unwrap(declarator);
    if (defined && at === 0) return { ...defined, name };
    return { kind: 'type', name, params: call && params(call, context) };
  });
};

const macro: Rule = (node, { text }) => {
  const list = node.field('parameters');
  return {
    kind: 'macro',
    name: node.field('name'),
    params: list?.children().flatMap((name) => (/^[(),]$/.test(text(name)) ? [] : { node: name, name })),
    value: node.field('value'),
    ifDocumented: true,
  };
};

const rules: Record<string, Rule> = {
  ...Object.fromEntries(Object.keys(recordKinds).map((kind) => [kind, record])),
  declaration,
  field_declaration: declaration,
  function_definition: declaration,
  type_definition: typedef,
  preproc_def: macro,
  preproc_function_def: macro,
  enumerator: (node) => ({ kind: 'enum-member', name: node.field('name'), value: node.field('value') }),
  alias_declaration: (node) => ({ kind: 'type', name: node.field('name') }),
  namespace_alias_definition: (node) => ({ kind: 'namespace', name: node.field('name'), ifDocumented: true }),
  using_declaration: (_, { code }) => ({
    kind: 'reexport',
    name: /([^\s:;]+)\s*;?$/.exec(code)?.[1],
    ifDocumented: true,
  }),
  concept_definition: (node) => ({ kind: 'interface', name: node.field('name'), body: childrenOf(node)[1] }),
  template_declaration: (node, context) =>
    childrenOf(node, 'concept_definition').flatMap(
      (concept) => rules.concept_definition?.(concept, context) ?? [],
    ),
  namespace_definition: (node) => ({ kind: 'namespace', name: node.field('name'), members: {} }),
};

/** Makes one symbol of a namespace that is opened many times, and lifts the members out of a record without a name. */
function tidy(all: DocSymbol[]): DocSymbol[] {
  const symbols = all.flatMap((symbol) =>
    symbol.name === anonymous && !symbol.doc ? (symbol.members ?? []) : symbol,
  );
  const opened = new Map<string, DocSymbol>();
  const merged = symbols.filter((symbol) => {
    const first = symbol.kind === 'namespace' ? opened.get(symbol.name) : undefined;
    if (symbol.kind === 'namespace' && !first) opened.set(symbol.name, symbol);
    if (!first || (first.doc && symbol.doc)) return true;
    if (symbol.doc) first.doc = symbol.doc;
    for (const member of symbol.members ?? []) (first.members ??= []).push(member);
    return false;
  });
  for (const symbol of merged) if (symbol.members) symbol.members = tidy(symbol.members);
  return merged;
}

const skip =
  /(?<access>public|protected|private)(?: +\w+)? *:(?!:)|(?:signals|Q_SIGNALS) *:|\[(?=\[)|__attribute__ *\(/y;

/** C. All is exported but what is `static` and not `inline`. C++ shares these rules, since headers serve both. */
export const grammar: Grammar = {
  name: 'c',
  row: { ...syntax, skip },
  ignored:
    /^(?:static_assert|_Static_assert|using\s+namespace|extern\s+template)\b|^(?:export\s+)?(?:module|import)\s*[\w.:<>"]*$/,
  group(head, outer) {
    if (/^extern\s*"+\s*\{/.test(head)) return outer;
    return /^(?:inline\s+)?namespace\s*\{/.test(head) ? { access: 'internal' } : undefined;
  },
  modifiers: 'static extern inline virtual explicit constexpr consteval mutable thread_local'.split(' '),
  exported: (_, modifiers, parent) =>
    !modifiers.includes('private') &&
    !modifiers.includes('internal') &&
    (!modifiers.includes('static') ||
      modifiers.includes('inline') ||
      (parent !== undefined && parent.kind !== 'namespace')),
  outlastsBlock: /^(?:template\s*<[^]*>\s*)?(?:\w+\s+){0,4}?(?:typedef|struct|union|enum|class)\b[^(]*$/,
  aside:
    /[@\\](?:file|dir|defgroup|addtogroup|weakgroup|name|page|mainpage|cond|endcond)\b|^\W*[@\\][{}](?:\W*$|(?<=\}))/,
  // An `#include`, or an include guard.
  detaches:
    /^[ \t]*#[ \t]*(?:include|import|pragma once|ifndef[ \t]+(\w+)\s+#[ \t]*define[ \t]+\1(?:(?<=_H|_H_|_H__|_HPP)[ \t]+1)?[ \t]*$)/m,
  punctuate,
  respell: withoutMacros,
  bodyOf,
  finish: tidy,
  rules,
};
