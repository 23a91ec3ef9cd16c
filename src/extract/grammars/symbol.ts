/**
 * Turns the declaration that a rule gives, which is made of syntax nodes, into a symbol of the model.
 * @module
 */
import type { DocSymbol, Param, SymbolKind } from '../../model/docs.js';
import type { Span } from '../../model/location.js';
import { isInterfaceKind } from '../../model/symbols.js';
import { flatten } from '../scanner/code.js';
import { maxValueLength } from '../scanner/declare.js';
import { kindWithin } from '../scanner/kinds.js';
import type { Declaration, Maybe, Parameter } from './contract.js';
import type { StatementContext } from './declare.js';
import { describeParams } from './signature-comments.js';
import { signatureOf } from './signature.js';
import type { FullStatement, Walk } from './statements.js';

const accessModifier = /^(?:public|protected|private|fileprivate|internal|package|open|pub\(.*|pub)$/;
/** The `=`, `=>` or `:` that is left at the end of a signature when the value or the body is cut off. */
const danglingOperator = /\s?(?:=>?|:)$/;

/**
 * Makes a symbol, without its comment and its members.
 * @param hasManyNames Whether the statement declares too many names to be the signature of each.
 */
export function createSymbol(
  declaration: Declaration,
  context: StatementContext,
  hasManyNames = false,
): DocSymbol {
  const { walk, statement, parent } = context;
  const { grammar } = walk;
  const name = textOf(declaration.name, context);
  const allModifiers = modifiersOf(declaration, context);
  const value = declaration.value ? context.spanOf(declaration.value) : undefined;
  const shownValue = value && textIfShort(walk, value);
  const signature = hasManyNames ? name : writtenSignature(declaration, context, value, shownValue);
  const { kind } = declaration;
  const symbol: DocSymbol = {
    name,
    kind: kind === 'function' || kind === 'variable' ? kindWithin(kind, '', parent) : kind,
    signature: declaration.signature?.(signature) ?? signature,
    exported: declaration.exported ?? grammar.exported(name, allModifiers, parent),
    loc: walk.source.locate({ start: statement.start, end: statement.stop }),
  };

  const modifiers = allModifiers.filter((modifier) => !isRedundant(modifier, kind));
  const type = textOf(declaration.type, context);
  const extended = declaration.extends?.map((part) => textOf(part, context)).filter(Boolean);
  const implemented = declaration.implements?.map((part) => textOf(part, context)).filter(Boolean);
  const returnType = textOf(declaration.returns, context);
  if (modifiers.length > 0) symbol.modifiers = modifiers;
  if (parent && isInterfaceKind(parent.kind) && hasBody(declaration, statement)) symbol.hasBody = true;
  if (type) symbol.type = type;
  if (shownValue) symbol.default = shownValue;
  if (extended?.length) symbol.extends = extended;
  if (implemented?.length) symbol.implements = implemented;
  if (declaration.params) symbol.params = createParams(declaration.params, context);
  if (returnType) symbol.returns = { type: returnType };
  return symbol;
}

/** The braces of a property may only list its accessors, so those count only where its rule says so. */
function hasBody({ body, params }: Declaration, statement: FullStatement): boolean {
  return Boolean(body) || (params !== undefined && bodyStart(statement) < statement.end);
}

/** Where the braces that end a statement open, or else the statement's end. */
export function bodyStart({ end, blocks }: FullStatement): number {
  const last = blocks.at(-1);
  return last && last.end + 1 === end && last.start < end ? last.start - 1 : end;
}

/** The written modifiers, with the access that the surrounding body implies. */
function modifiersOf(declaration: Declaration, context: StatementContext): string[] {
  const modifiers = [...context.modifiers, ...(declaration.modifiers ?? [])];
  const { access } = context.statement.frame;
  if (access && !modifiers.some((modifier) => accessModifier.test(modifier))) modifiers.unshift(access);
  return modifiers;
}

/** Whether a modifier says only what the symbol's `exported` or `kind` does. */
function isRedundant(modifier: string, kind: SymbolKind): boolean {
  return modifier === 'public' || modifier === 'pub' || (modifier === 'const' && kind === 'constant');
}

/** A signature stops before a body, and before a value that is too long to show. */
function writtenSignature(
  { body }: Declaration,
  { walk, statement, spanOf }: StatementContext,
  value: Span | undefined,
  shownValue: string | undefined,
): string {
  let end = bodyStart(statement);
  if (body) end = spanOf(body).start;
  else if (value) end = shownValue ? statement.end : value.start;
  const signature = signatureOf(walk.code, { start: statement.start, end });

  // A value may itself end with an operator, as the replacement of a macro can.
  const endsWithValue = shownValue !== undefined && /[\s=:]$/.test(shownValue);
  return signature.endsWith(')') || endsWithValue ? signature : signature.replace(danglingOperator, '');
}

/** The text of a value, if it is short and on one line. */
function textIfShort({ code }: Walk, span: Span): string | undefined {
  if (span.end - span.start > maxValueLength) return undefined;
  if (code.text.slice(span.start, span.end).includes('\n')) return undefined;
  return flatten(code, span).text;
}

function textOf(part: Maybe | string, context: StatementContext): string {
  return typeof part === 'string' ? part : context.text(part);
}

function createParams(parameters: readonly Parameter[], context: StatementContext): Param[] {
  const params = parameters.map((parameter) => createParam(parameter, context));
  if (context.inside.length > 0) describeParams(params, parameters, context);
  return params;
}

function createParam(parameter: Parameter, context: StatementContext): Param {
  const param: Param = { name: textOf(parameter.name, context) };
  const type = textOf(parameter.type, context);
  if (type) param.type = type;
  if (parameter.rest) param.rest = true;
  if (parameter.value) {
    param.optional = true;
    param.default = context.text(parameter.value);
  }
  return param;
}
