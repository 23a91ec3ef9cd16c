/**
 * Symbols that only a comment declares, with `@typedef`, `@callback`, `@event` or `@name`.
 * @module
 */
import type { TagTable } from '../../comments/tag-table.js';
import type { DocComment, DocSymbol, Param, SymbolKind, Tag } from '../../model/docs.js';
import { inSourceOrder } from '../../model/location.js';
import { findTag } from '../../model/symbols.js';
import { nestParams } from '../merge-tags.js';
import { findOwner } from './assignments.js';
import { declare, type Scope } from './scope.js';

/** Declares what a comment declares, and says whether that was anything. */
export function declareFromComment(scope: Scope, comment: DocComment, table: TagTable): boolean {
  let declared = false;
  for (const doc of splitTypedefs(comment, table)) {
    const declaring = doc.tags.filter(({ tag }) => table.get(tag)?.declares);
    const path = declaring.find(({ name }) => name)?.name;
    const main = declaring.find(({ tag }) => tag !== 'name') ?? declaring[0];
    if (!path || !main) continue;
    declared = true;

    const kind = table.get(main.tag)?.declares as SymbolKind;
    const isType = kind === 'type';
    const steps = path.replace(/^module:[^~#]*[~#]|event:/g, '').split(/[#.~]/);
    const memberOf = findTag(doc, 'memberof')
      ?.description.replace(/(?:\.prototype|#)$/, '')
      .split('.');
    const owner = isType ? undefined : findOwner(scope, memberOf ?? steps.slice(0, -1));
    const symbol = createVirtual(
      owner ? (steps.at(-1) as string) : path,
      main,
      kind,
      doc,
      owner !== undefined,
    );
    if (owner) owner.members = [...(owner.members ?? []), symbol].sort(inSourceOrder);
    else declare(scope, symbol);
  }
  return declared;
}

/** One comment may define several types. Each takes the tags up to the next. */
function splitTypedefs(comment: DocComment, table: TagTable): DocComment[] {
  const starts = comment.tags.flatMap(({ tag }, at) => (table.get(tag)?.declares === 'type' ? at : []));
  if (starts.length < 2) return [comment];
  return starts.map((start, at) => ({
    ...comment,
    description: at === 0 ? comment.description : '',
    tags: comment.tags.slice(at === 0 ? 0 : start, starts[at + 1]),
    loc: { start: (at > 0 && comment.tags[start]?.loc?.start) || comment.loc.start, end: comment.loc.end },
  }));
}

function createVirtual(
  name: string,
  main: Tag,
  declared: SymbolKind,
  comment: DocComment,
  isMember: boolean,
): DocSymbol {
  const doc =
    comment.description || !main.description ? comment : { ...comment, description: main.description };
  const paramsOf = (tagName: string): Param[] => nestParams(doc.tags.filter(({ tag }) => tag === tagName));
  const list = paramsOf('param').map(printParam).join(', ');
  const returned = findTag(doc, 'returns')?.type;
  const type = main.type ?? findTag(doc, 'type')?.type;
  const kind =
    isMember && declared === 'function'
      ? 'method'
      : isMember && declared === 'variable'
        ? 'property'
        : declared;

  let signature = type ? `${name}: ${type}` : name;
  if (main.tag === 'typedef') signature = `type ${name} = ${type ?? 'Object'}`;
  if (main.tag === 'callback') signature = `type ${name} = (${list}) => ${returned ?? 'void'}`;
  if (main.tag === 'function') signature = `${name}(${list})${returned ? `: ${returned}` : ''}`;

  const members = main.tag === 'typedef' ? paramsOf('property').map((param) => toProperty(param, doc)) : [];
  // As TypeScript has it, a type that a comment defines can be imported.
  return {
    name,
    kind,
    signature,
    exported: declared === 'type',
    doc,
    ...(members.length > 0 && { members }),
    loc: doc.loc,
  };
}

function printParam({ name, type, optional, rest }: Param): string {
  return `${rest ? '...' : ''}${name}${optional ? '?' : ''}${type ? `: ${type}` : ''}`;
}

function toProperty(param: Param, parent: DocComment): DocSymbol {
  const { name, type, optional, description, children } = param;
  const loc =
    parent.tags.find((tag) => tag.tag === 'property' && tag.name?.split('.').at(-1) === name)?.loc ??
    parent.loc;
  return {
    name,
    kind: 'property',
    signature: printParam(param),
    exported: true,
    ...(optional && { modifiers: ['optional'] }),
    ...(type && { type }),
    ...(param.default !== undefined && { default: param.default }),
    ...(description && { doc: { description, tags: [], loc } }),
    ...(children && { members: children.map((child) => toProperty(child, parent)) }),
    loc,
  };
}
