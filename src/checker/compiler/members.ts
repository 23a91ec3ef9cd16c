/**
 * Finds the members of a type that no source spells out: those of a mapped or conditional type, and those of a parent
 * from a dependency. The graph finds all others by itself, and shows them with links to where they are declared.
 * @module
 */
import type ts from 'typescript';
import { appendTo, memoize, wordSet } from '../../model/collections.js';
import { limits } from '../../model/limits.js';
import type { InferredMember } from '../questions.js';
import {
  isStandardLibrary,
  packageOf,
  type Comment,
  type Enums,
  type Program,
  type Task,
} from './contract.js';
import type { AnyNode } from './nodes.js';
import type { Printer } from './printer.js';
import { withoutUndefined } from './type-text.js';

/** What it takes to answer the questions of one file. */
export interface Tools {
  program: Program;
  enums: Enums;
  printer: Printer;
}

/** The graph follows these to the members of their first argument. */
const knownOperators = wordSet('Omit Partial Pick Readonly Required');

/** The tags that still hold where a comment is shown away from its declaration. */
const keptTags = wordSet('default deprecated internal private hidden ignore');

/** How many members of the standard library's types a mapped type may list. */
const mostStandardMembers = 20;

/** How many aliases are followed to see whether a type is computed. */
const deepestAlias = 12;

/** The computed members of a class, an interface or an alias. */
export function* inferMembers(node: AnyNode, tools: Tools): Task<InferredMember[] | undefined> {
  const { program } = tools;
  const { checker } = program;
  const names = new Set<string>();
  for (const part of partsOf(node, tools.enums)) {
    if (yield* isSpelledOut(part, tools, 0)) continue;
    for (const { name } of yield* propertiesOf(part, tools)) names.add(name);
  }
  if (names.size === 0 || !node.name) return undefined;

  // The whole type has the last word on each member, since its parts may narrow each other's.
  const wholeType = yield* checker.getTypeAtLocation(node.name);
  const properties = yield* checker.getPropertiesOfType(wholeType);
  const members = properties.filter((property) => names.has(property.name) && isPublic(property, tools));
  const listed = members.slice(0, limits.inferredMembers);
  return yield* program.all(listed.map((member) => describeMember(member, node, tools)));
}

/** The parents of a class or an interface, or the parts of an alias's intersection. */
function partsOf(node: AnyNode, { SyntaxKind }: Enums): readonly AnyNode[] {
  if (node.kind !== SyntaxKind.TypeAliasDeclaration)
    return node.heritageClauses?.find(({ token }) => token === SyntaxKind.ExtendsKeyword)?.types ?? [];
  if (node.type?.kind === SyntaxKind.IntersectionType) return node.type.types ?? [];
  return node.type ? [node.type] : [];
}

/** Many aliases are made of the same one, and each question to the native compiler is a message. */
const symbolsByNameIn = memoize<Program, Map<AnyNode, ts.Symbol | undefined>>(() => new Map());

/** The symbol that a name stands for, behind any import. */
function* symbolNamed(name: AnyNode, { program, enums }: Tools): Task<ts.Symbol | undefined> {
  const known = symbolsByNameIn(program);
  if (known.has(name)) return known.get(name);
  const named = yield* program.checker.getSymbolAtLocation(name);
  const isImport = named && named.flags & enums.SymbolFlags.Alias;
  const symbol = isImport ? yield* program.checker.getAliasedSymbol(named) : named;
  known.set(name, symbol);
  return symbol;
}

/** Whether the project's sources list the members of a written type, in a way that the graph can follow. */
function* isSpelledOut(node: AnyNode, tools: Tools, depth: number): Task<boolean> {
  const { program, enums } = tools;
  const { SyntaxKind, SymbolFlags } = enums;
  if (node.kind === SyntaxKind.TypeLiteral) return true;
  const isReference =
    node.kind === SyntaxKind.TypeReference || node.kind === SyntaxKind.ExpressionWithTypeArguments;
  const name = isReference ? (node.typeName ?? node.expression) : undefined;
  if (!name || depth > deepestAlias) return false;

  const [operand] = node.typeArguments ?? [];
  if (operand && knownOperators.has(name.text ?? '')) return yield* isSpelledOut(operand, tools, depth + 1);
  const symbol = yield* symbolNamed(name, tools);
  const file = symbol && program.fileOf(symbol);
  if (!symbol || !file || packageOf(file) || isStandardLibrary(file)) return false;
  if (symbol.flags & (SymbolFlags.Class | SymbolFlags.Interface)) return true;
  if (!(symbol.flags & SymbolFlags.TypeAlias)) return false;

  // An alias without arguments gets its own computed members, and passes them on.
  const alias = operand && program.declarationOf(symbol);
  for (const part of alias ? partsOf(alias, enums) : []) {
    if (!(yield* isSpelledOut(part, tools, depth + 1))) return false;
  }
  return true;
}

/** The properties of a written type, less those that would bury the rest, such as the DOM's hundreds of attributes. */
function* propertiesOf(part: AnyNode, { program, enums }: Tools): Task<ts.Symbol[]> {
  const { TypeFlags, ObjectFlags } = enums;
  const type = yield* program.checker.getTypeAtLocation(part);
  if (!(type.flags & (TypeFlags.Object | TypeFlags.Intersection))) return [];
  const isMapped = type.flags & TypeFlags.Object && (type as ts.ObjectType).objectFlags & ObjectFlags.Mapped;

  const own: ts.Symbol[] = [];
  const standard: ts.Symbol[] = [];
  const byPackage = new Map<string, ts.Symbol[]>();
  for (const property of yield* program.checker.getPropertiesOfType(type)) {
    const file = program.fileOf(property) ?? '';
    const name = packageOf(file);
    if (isStandardLibrary(file)) standard.push(property);
    else if (name) appendTo(byPackage, name, property);
    else own.push(property);
  }
  // The members of `Error` or an array are a link away. The few that `Pick<Response, 'ok'>` chooses are worth a row.
  if (isMapped && standard.length <= mostStandardMembers) own.push(...standard);
  return [
    ...own,
    ...[...byPackage.values()].filter(({ length }) => length <= limits.membersOfPackage).flat(),
  ];
}

function isPublic(property: ts.Symbol, { program, enums: { SyntaxKind } }: Tools): boolean {
  // The checker has names such as `__@iterator@12` for a key that is a symbol, and `__#1@#size` for a private one.
  if (/^(?:#|__[@#])/.test(property.name)) return false;
  const { modifiers = [] }: Partial<AnyNode> = program.declarationOf(property) ?? {};
  return !modifiers.some(
    ({ kind }) => kind === SyntaxKind.PrivateKeyword || kind === SyntaxKind.ProtectedKeyword,
  );
}

function isReadonly(property: ts.Symbol, { program, enums }: Tools): boolean {
  // A mapped type may add the modifier or take it away, so its members have flags that overrule the declaration.
  const flags = program.checkFlagsOf(property);
  if (flags & enums.CheckFlags.Readonly) return true;
  const { modifiers = [] }: Partial<AnyNode> =
    (property.valueDeclaration && program.declarationOf(property)) ?? {};
  return modifiers.some(({ kind }) => kind === enums.SyntaxKind.ReadonlyKeyword);
}

const commentsByDeclarationIn = memoize<Program, Map<ts.Node | undefined, Comment>>(() => new Map());

/** Many computed types have the members of one source. Those that have a single declaration share its comment. */
function* commentOf(property: ts.Symbol, program: Program): Task<Comment> {
  if ((property.declarations?.length ?? 0) > 1) return yield* program.commentOf(property);
  const known = commentsByDeclarationIn(program);
  const declaration = program.declarationOf(property);
  const comment = known.get(declaration) ?? (yield* program.commentOf(property));
  known.set(declaration, comment);
  return comment;
}

function* describeMember(property: ts.Symbol, owner: AnyNode, tools: Tools): Task<InferredMember> {
  const { program, enums, printer } = tools;
  const { checker } = program;
  const isOptional = (property.flags & enums.SymbolFlags.Optional) !== 0;
  const { description, tags } = yield* commentOf(property, program);
  const member: InferredMember = {
    name: property.name,
    modifiers: [...(isReadonly(property, tools) ? ['readonly'] : []), ...(isOptional ? ['optional'] : [])],
    description: withoutLinks(description),
    tags: tags
      .map(({ tag, description: text }) => ({
        tag: tag === 'defaultValue' ? 'default' : tag,
        description: withoutLinks(text),
      }))
      .filter(({ tag }) => keptTags.has(tag)),
  };

  const type = yield* checker.getTypeOfSymbol(property);
  const isMethod = (property.flags & enums.SymbolFlags.Method) !== 0;
  const calls = isMethod ? yield* checker.getSignaturesOfType(type, enums.SignatureKind.Call) : [];
  if (calls.length > 0) {
    const signatures = yield* program.all(calls.map((call) => printer.signature(call, owner)));
    return { ...member, signatures };
  }
  const text = yield* printer.type(type, owner);
  return { ...member, type: text && isOptional ? withoutUndefined(text) : text };
}

/** The names in a comment's links mean something only in the file that has the comment, so they become code. */
function withoutLinks(text: string): string {
  const inlineLink = /\{@link(?:code|plain)?\s+([^\s|}]+)[\s|]*([^}]*)\}/g;
  return text.trim().replace(inlineLink, (_, target: string, label: string) => {
    if (/^https?:/.test(target)) return `[${label.trim() || target}](${target})`;
    return label.trim() || `\`${target}\``;
  });
}
