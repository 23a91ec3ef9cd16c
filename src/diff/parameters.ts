/**
 * Compares two lists of parameters, by asking whether every call of the old list still works.
 * @module
 */
import type { NamedDeclaration, Passing } from '../extract/compatibility-rules.js';
import type { Param } from '../model/docs.js';
import { codeSpan } from '../text/markdown.js';
import { softened, type Finding } from './change.js';
import { compareValues, describeNewValue, isSameType, type TypeContext } from './types.js';

/** A parameter, with how callers give it. */
interface Parameter extends Param {
  passing: Passing;
  position: number;
  /** What callers write before its argument, in a language where they must. */
  label?: string;
}

/** The parameters of one side. */
interface Parameters {
  all: Parameter[];
  byName: ReadonlyMap<string, Parameter>;
}

/** The differences between the parameters of two functions. */
export function compareParameters(
  before: NamedDeclaration,
  after: NamedDeclaration,
  context: TypeContext,
): Finding[] {
  const old = parametersOf(before, context);
  const now = parametersOf(after, context);
  const unmatched = new Set(now.all);
  const findings = old.all.flatMap((param) => {
    const match = findMatch(param, old, now, context);
    if (!match || !unmatched.has(match)) return describeRemoval(param, now);
    unmatched.delete(match);
    const subject = { label: labelOf(match), flow: 'in' as const, path: [match.name] };
    return [...comparePassing(param, match), ...compareValues(param, match, subject, context)];
  });
  return [...findings, ...[...unmatched].map((param) => describeAddition(param, old))];
}

function parametersOf(declaration: NamedDeclaration, { rules, modules }: TypeContext): Parameters {
  const declared = declaration.params?.filter(({ undeclared }) => !undeclared) ?? [];
  const labels = modules.overloadLabels?.(declaration);
  const all = declared.map((param, position) => ({
    ...param,
    position,
    passing: rules.passing(param, declaration),
    label: labels?.[position],
  }));
  return { all, byName: new Map(all.filter(hasName).map((param) => [param.name, param])) };
}

/** A placeholder such as `_`, or a pattern such as `{ x, y }`, may stand for several parameters. */
function hasName({ name }: Param): boolean {
  return name !== '_' && /^[\p{L}\p{N}_$]+$/u.test(name);
}

function labelOf({ name, position }: Parameter): string {
  return `parameter ${name === '' || name === '_' ? position + 1 : codeSpan(name)}`;
}

function restFor(param: Parameter, { all }: Parameters): Parameter | undefined {
  return all.find(({ rest, passing }) => rest && (passing === 'name') === (param.passing === 'name'));
}

/** The new parameter that an old one has become. */
function findMatch(
  param: Parameter,
  old: Parameters,
  now: Parameters,
  context: TypeContext,
): Parameter | undefined {
  const atPosition = now.all[param.position];
  if (atPosition?.name === param.name && !atPosition.rest === !param.rest && atPosition.label === param.label)
    return atPosition;
  if (param.rest) return restFor(param, now);
  const sameName = now.byName.get(param.name);
  if (param.passing === 'name') return sameName;
  const sameLabel = param.label && param.label !== '_' && now.all.find(({ label }) => label === param.label);
  if (sameLabel) return sameLabel;

  const samePosition = atPosition?.passing === 'name' || atPosition?.rest ? undefined : atPosition;
  if (sameName && !sameName.rest && sameName !== samePosition) {
    // `(a, b)` may become `(from, a)` by two renamings, if callers cannot name them.
    const isRenaming = param.passing === 'position' && samePosition && !old.byName.has(samePosition.name);
    const keepsLength = old.all.length === now.all.length;
    return isRenaming && keepsLength && hasSameType(param, samePosition, context) ? samePosition : sameName;
  }
  const isAnotherOne = samePosition && samePosition !== sameName && old.byName.has(samePosition.name);
  return isAnotherOne && old.all.length > now.all.length ? undefined : samePosition;
}

function hasSameType(before: Param, after: Param, context: TypeContext): boolean {
  return isSameType(before.type ?? '', after.type ?? '', context);
}

/** A new required parameter is no sure break after a rest parameter, which may always have needed that argument. */
function describeAddition(param: Parameter, old: Parameters): Finding {
  const finding = describeNewValue(param, labelOf(param), 'in');
  const hadRest = !param.rest && restFor(param, old) !== undefined;
  return hadRest && param.passing === 'position' ? softened(finding) : finding;
}

/** A rest parameter may still take the argument, though nothing says whether it is still used. */
function describeRemoval(param: Parameter, now: Parameters): Finding {
  const rest = param.rest ? undefined : restFor(param, now);
  if (rest) return { impact: 'review', message: `${labelOf(param)} is now left to ${codeSpan(rest.name)}` };
  return { impact: 'breaking', message: `${labelOf(param)} was removed` };
}

/** Whether callers can still give an argument in each way that they could. */
function comparePassing(before: Parameter, after: Parameter): Finding[] {
  const breaks = (how: string): Finding[] => [{ impact: 'breaking', message: `${labelOf(before)} ${how}` }];
  if (before.label !== after.label) return breaks(`now has the label ${codeSpan(after.label ?? '_')}`);
  if (before.rest) return [];
  if (before.passing !== 'position') {
    if (before.name !== after.name) return breaks(`was renamed to ${codeSpan(after.name)}`);
    if (after.passing === 'position') return breaks('can no longer be passed by name');
  }
  if (before.passing === 'name') return [];
  if (after.passing === 'name') return breaks('must now be passed by name');
  // A label finds its argument wherever optional ones are put before it.
  const hasMoved = before.position !== after.position && (before.label ?? '_') === '_';
  return hasMoved ? breaks(`moved from position ${before.position + 1} to ${after.position + 1}`) : [];
}
