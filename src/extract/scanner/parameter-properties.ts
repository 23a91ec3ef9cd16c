/**
 * Finds the properties that parameters declare, as in `record Point(int x)` and `class Point(val x: Int)`. The scanner
 * and the grammar walker share this. `extract/member-tags.ts` later gives them the text of their tags.
 * @module
 */
import type { DocSymbol } from '../../model/docs.js';
import type { Span } from '../../model/location.js';
import { pattern } from '../../text/pattern.js';
import { commentsIn } from './attach.js';
import { applyAnnotations } from './annotations.js';
import { flatten, part } from './code.js';
import { isDoc } from './comments.js';
import { takeComment } from './gap.js';
import { readParams } from './params.js';
import { matchAt, nextStatement, type Statement } from './statements.js';
import type { Walk } from './walk.js';

const commaSeparated = { braces: true, lines: false, commas: true };
const modifier = /(?:public|protected|private|internal|readonly|override|final|open)\b(?:\(set\))?/g;
/** The keywords before the name or the type, each of which may have a scope, as `private[shop]` has. */
const leadingKeywords = pattern()`^(?:${modifier}(?:\[\w+\])? )*`;
/** After this, parentheses hold the arguments of a parent's constructor. */
const parentsStart = /:(?<!@\w{1,20}:)|\b(?:extends|implements|where)\b/y;
const afterAnnotation = /(?<=@[\w.:]{1,80})/y;

/**
 * Adds the properties of a type's own parameters to its members.
 * @returns The properties of a constructor's parameters, which stand beside it.
 */
export function declareParameterProperties(walk: Walk, owner: DocSymbol, head: Statement): DocSymbol[] {
  const rules = walk.row.parameterProperties;
  if (!rules?.owner.test(owner.signature)) return [];
  const properties = parameterLists(walk, head).flatMap((list, index) => {
    const allDeclare = index === 0 && rules.ownerOfAll?.test(owner.signature) === true;
    return readList(walk, list, owner, (written) => allDeclare || rules.parameter?.test(written) === true);
  });
  if (owner.kind === 'constructor') return properties;

  // The body may spell one out, as the accessor of a Java record does.
  const written = new Set(owner.members?.filter(({ params }) => !params?.length).map(({ name }) => name));
  const added = properties.filter(({ name }) => !written.has(name));
  if (added.length > 0) owner.members = [...added, ...(owner.members ?? [])];
  return [];
}

/** What is inside each pair of parentheses of a head, up to its parents or its return type. */
function parameterLists({ code: { mask, partners } }: Walk, { start, end, block }: Statement): Span[] {
  const lists: Span[] = [];
  const headEnd = block?.start ?? end;
  let openAngles = 0;
  for (let at = start; at < headEnd; at++) {
    if (mask[at] === '<') openAngles++;
    else if (mask[at] === '>' && mask[at - 1] !== '-') openAngles--;
    if (openAngles === 0 && matchAt(parentsStart, mask, at)) break;
    const closer = partners.get(at);
    if (closer === undefined) continue;
    const isList = mask[at] === '(' && openAngles === 0 && !matchAt(afterAnnotation, mask, at);
    if (isList) lists.push({ start: at + 1, end: closer });
    at = closer;
  }
  return lists;
}

function readList(
  walk: Walk,
  list: Span,
  owner: DocSymbol,
  declaresProperty: (written: string) => boolean,
): DocSymbol[] {
  const row = { ...walk.row, bracesHoldValues: true };
  const properties: DocSymbol[] = [];
  for (let at = list.start; ;) {
    const parameter = nextStatement(walk.code, { start: at, end: list.end }, row, commaSeparated);
    if (!parameter) return properties;
    const isProperty = declaresProperty(flatten(walk.code, parameter).mask);
    const property = isProperty ? readProperty(walk, parameter, owner) : undefined;
    if (property) {
      const comment = commentsIn(walk.comments, { start: at, end: parameter.start }).findLast(isDoc);
      if (comment) property.doc = takeComment(walk, comment);
      properties.push(property);
    }
    at = parameter.stop;
  }
}

function readProperty(walk: Walk, parameter: Statement, owner: DocSymbol): DocSymbol | undefined {
  const { code, row, source } = walk;
  const written = flatten(code, parameter);
  const keywords = leadingKeywords.exec(written.mask)?.[0] ?? '';
  const [param] = readParams(part(written, keywords.length), row);
  if (!param?.name) return undefined;

  const modifiers = keywords.match(modifier)?.filter((word) => word !== 'public') ?? [];
  const isPrivate = modifiers.includes('private') || modifiers.includes('internal');
  const property: DocSymbol = {
    name: param.name.replaceAll('`', ''),
    kind: 'property',
    signature: written.text,
    // A private constructor may declare public properties.
    exported: !isPrivate && (owner.exported || owner.kind === 'constructor'),
    loc: source.locate(parameter),
  };
  if (modifiers.length > 0) property.modifiers = modifiers;
  if (param.type) property.type = param.type;
  if (param.default !== undefined) property.default = param.default;
  applyAnnotations(walk, property, parameter);
  return property;
}
