/**
 * The props of a React component whose code has no type for them: from its tags, from `styled`, or by convention.
 * @module
 */
import type { Node } from 'oxc-parser';
import type { DocComment } from '../../../model/docs.js';
import { joinRows, listedRows, noRows, withDefaults, type Rows } from '../../component-rows.js';
import { taggedParams } from '../tagged-functions.js';
import { rowsOfType, rowsOfTypeText, type TypeContext } from './types.js';

/** The props that `@param {Props} props` and `@param {string} props.label` give. */
export function propsInTags(doc: DocComment | undefined, context: TypeContext): Rows {
  const [first] = taggedParams(doc);
  const properties = taggedParams(doc, 'property');
  const isNamedType = first?.type !== undefined && !/^(?:object|\*)$/i.test(first.type);
  const typed = isNamedType ? rowsOfTypeText(first.type ?? '', context) : noRows();
  return joinRows([listedRows([...(first?.children ?? []), ...properties]), typed]);
}

/** The props of `styled.button<Props>` and of `styled(Button)`, before their styles. */
export function readStyled(factory: Node, type: Node | undefined, context: TypeContext): Rows | undefined {
  const [, element, wrapped] =
    /^styled(?:(?:\.|\(['"])(\w+)|\(([\w$.]+))/.exec(context.file.script.code(factory)) ?? [];
  if (!element && !wrapped) return undefined;
  const base = `ComponentProps<${element ? `'${element}'` : `typeof ${wrapped}`}>`;
  return joinRows([rowsOfType(type, context), rowsOfTypeText(base, context)]);
}

/** Where a library's own factory hides the type of `Chip`'s props, the file's `ChipProps` is that type. */
export function withConventionalType(name: string, props: Rows, context: TypeContext): Rows {
  const isTyped = props.inherits.length > 0 || props.rows.some(({ type }) => type);
  if (isTyped || !context.file.types.has(`${name}Props`)) return props;
  const defaults = props.rows.filter((row) => row.default !== undefined);
  return withDefaults(rowsOfTypeText(`${name}Props`, context), defaults);
}
