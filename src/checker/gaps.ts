/**
 * Finds the _gaps_ of a model: the declarations of which the compiler may know more than the source says.
 * @module
 */
import { aliasedType, readLiteral, splitAtTopLevel, splitFunctionType } from '../api/type-expression.js';
import { isHidden, type VisibilitySettings } from '../api/visibility.js';
import { wordSet } from '../model/collections.js';
import type { DocSymbol, FileDocs } from '../model/docs.js';
import { walkSymbols } from '../model/symbols.js';
import type { Question } from './questions.js';

type Wants = Pick<Question, 'wantsType' | 'wantsCalls' | 'functionType' | 'wantsMembers'>;

const typeKinds = wordSet('class interface type');
const primitives = wordSet(
  'any bigint boolean never null number object string symbol undefined unknown void',
);

/**
 * A question for each gap that a page may show.
 * @param isWanted Says which top-level symbols to ask about, with their members.
 */
export function findGaps(
  { symbols }: FileDocs,
  settings: VisibilitySettings,
  isWanted = mayBeShown,
): Question[] {
  const questions: Question[] = [];
  let id = -1;
  walkSymbols(symbols, (symbol, parents) => {
    id++;
    const wants = wantsOf(symbol);
    if (!wants.wantsType && !wants.wantsCalls && !wants.wantsMembers) return;
    if (!isWanted(parents[0] ?? symbol) || isHidden(symbol, settings)) return;
    questions.push({ id, name: symbol.localName ?? symbol.name, loc: symbol.loc, ...wants });
  });
  return questions;
}

/** A type that is not exported may still be shown, as a parent or in a public signature. */
function mayBeShown({ exported, doc, kind, members }: DocSymbol): boolean {
  return exported || doc !== undefined || members !== undefined || typeKinds.has(kind);
}

function wantsOf(symbol: DocSymbol): Wants {
  const { type, returns, params, modifiers } = symbol;
  const lacksParamType = params?.some((param) => !param.type && !param.undeclared) === true;
  const lacksType = !type || mayLackTypeArguments(symbol);
  switch (symbol.kind) {
    case 'function':
      return { wantsType: !returns?.type || lacksParamType, wantsCalls: !returns?.type };
    case 'method':
      return { wantsType: !returns?.type || lacksParamType };
    case 'accessor':
      return { wantsType: modifiers?.includes('set') ? lacksParamType : !returns?.type && !type };
    case 'constructor':
      return { wantsType: lacksParamType };
    case 'property':
      return { wantsType: lacksType };
    case 'variable':
    case 'constant':
      return type && !lacksType ? wantsOfTypedValue(symbol, type) : { wantsType: true, wantsCalls: true };
    case 'class':
    case 'interface':
      return { wantsMembers: symbol.extends !== undefined };
    case 'type':
      return { wantsMembers: mayBeComputed(aliasedType(symbol.signature) ?? '') };
    default:
      return {};
  }
}

function wantsOfTypedValue({ members = [] }: DocSymbol, type: string): Wants {
  // The model has the overloads of `{ (a: A): B; (c: C): D }` already.
  const listsOverloads = members.filter(({ name }) => name === '(call)').length > 1;
  if (listsOverloads || !isOpaque(type)) return {};
  return splitFunctionType(type) ? { wantsCalls: true, functionType: type } : { wantsCalls: true };
}

/** The source gives `const box = new Box(1)` the type `Box`, where the compiler knows `Box<number>`. */
export function mayLackTypeArguments({ type, signature }: DocSymbol): boolean {
  const [head = '', value] = splitAtTopLevel(signature, '=');
  return type !== undefined && !head.includes(':') && value?.startsWith(`new ${type}(`) === true;
}

/** Whether a written type hides what it is, as a name does. `string`, `'on'` and `Item[]` do not. */
function isOpaque(type: string): boolean {
  const isPlain = primitives.has(type) || readLiteral(type) !== undefined || /^[-\d(]|\[\]$/.test(type);
  return !isPlain;
}

/** A union has no members of its own, and a plain object type has only those that it lists. */
function mayBeComputed(type: string): boolean {
  const isConditional = splitAtTopLevel(type, '?').length > 1;
  if (isConditional) return true;
  if (type === '' || splitAtTopLevel(type, '|').length > 1) return false;
  const isMapped = (part: string): boolean => /\[\s*[\w$]+ in /.test(part);
  const isObjectType = (part: string): boolean => part.startsWith('{') && part.endsWith('}');
  return splitAtTopLevel(type, '&').some((part) =>
    isObjectType(part) ? isMapped(part) : part.startsWith('(') || isOpaque(part),
  );
}
