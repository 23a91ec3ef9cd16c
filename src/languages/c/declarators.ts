/**
 * Takes declarators apart. A declarator is a name with all that C writes around it, such as `*argv[]` or `(*run)(int)`.
 * @module
 */
import type { SgNode } from '@ast-grep/napi';
import type { Context, Maybe, Parameter } from '../../extract/grammars/contract.js';
import { childrenOf, kindOf } from '../../extract/grammars/nodes.js';

/** What a declarator declares. */
interface Declarator {
  name: Maybe;
  /** The node that has the parameter list, if there is one. */
  call?: SgNode;
  /** Whether the name is that of a pointer to a function, and not of a function. */
  isFunctionPointer: boolean;
}

/** Goes from the outside of a declarator in to its name. */
export function readDeclarator(declarator: Maybe): Declarator {
  let call: SgNode | undefined;
  let isFunctionPointer = false;
  let node = declarator;
  let kind = kindOf(node);
  while (node && kind.endsWith('declarator')) {
    if (kind === 'function_declarator') {
      call = node;
      isFunctionPointer = false;
    } else if (call && kind !== 'parenthesized_declarator') {
      isFunctionPointer = true;
    }
    node = node.field('declarator') ?? childrenOf(node).find(leadsToName);
    kind = kindOf(node);
  }
  // In `operator bool()` the parameter list is inside the name.
  const castCall = kind === 'operator_cast' ? node?.field('declarator') : undefined;
  return { name: node, call: castCall ?? call, isFunctionPointer };
}

function leadsToName(node: SgNode): boolean {
  return /declarator$|identifier$/.test(kindOf(node));
}

/** The type of a variable or parameter: `char *[]` for `char *argv[]`. */
export function typeOf(declaration: SgNode, declarator: Maybe, name: Maybe, context: Context): string {
  const [beforeName, afterName] = textAround(declarator, name);
  return spellType(declaration, beforeName + afterName, context);
}

/** The type that a function returns: `char *` for `char *copy(int n)`. */
export function returnTypeOf(declaration: SgNode, declarator: Maybe, name: Maybe, context: Context): string {
  const [beforeName] = textAround(declarator, name);
  return spellType(declaration, beforeName, context);
}

/** A declarator's text before and after its name. This is the text that the grammar saw, so it has no macros. */
function textAround(declarator: Maybe, name: Maybe): [string, string] {
  const whole = declarator?.text() ?? '';
  if (!name) return [whole, ''];
  const nameText = name.text();
  const start = whole.indexOf(nameText);
  return [whole.slice(0, start), whole.slice(start + nameText.length)];
}

/** A parenthesis that is left open at the end, or the space that a macro left after one. */
const strayInShape = /\($|(?<=\() /;

/** Joins a declaration's qualifiers, its type and the `shape` that a declarator adds to it, such as `*[]`. */
function spellType(declaration: SgNode, shape: string, { text }: Context): string {
  const qualifiers = childrenOf(declaration, 'type_qualifier')
    .map(text)
    .filter((word) => word === 'const' || word === 'volatile');
  const typeWithoutBody = text(declaration.field('type')).replace(/\s*\{.*/, '');
  const tidyShape = shape.replace(/\s+/g, ' ').replace(strayInShape, '');
  return [...qualifiers, typeWithoutBody, tidyShape].join(' ').trim();
}

/** The parameters of a function declarator. `(void)` has none. */
export function readParams(call: SgNode, context: Context): Parameter[] {
  return (call.field('parameters')?.children() ?? []).flatMap((node): Parameter | [] => {
    const kind = kindOf(node);
    if (kind === '...' || kind === 'variadic_parameter') return { node, name: '...', rest: true };
    if (!kind.endsWith('parameter_declaration')) return [];
    const declarator = node.field('declarator');
    const { name } = readDeclarator(declarator);
    const type = typeOf(node, declarator, name, context).replace('...', '').trim();
    if (type === 'void') return [];
    return { node, name, type, value: node.field('default_value'), rest: kind.startsWith('variadic') };
  });
}
