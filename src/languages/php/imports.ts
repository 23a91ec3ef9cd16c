/**
 * Reads the namespaces and the `use` statements of a PHP file. At the top, `use` imports a name. In a type, it takes
 * in a trait.
 * @module
 */
import type { Reading } from '../../extract/language.js';
import { flatten, type Code } from '../../extract/scanner/code.js';
import type { Row } from '../../extract/scanner/row.js';
import type { Statement } from '../../extract/scanner/statements.js';
import type { Source } from '../../extract/source.js';
import type { Binding } from '../../model/docs.js';
import { limits } from '../../model/limits.js';
import type { Position, Span } from '../../model/location.js';
import { assignNamespaces, importOf, statementsIn, type NamespaceChange } from '../package-statements.js';

/** An attribute, or an opening tag after the text before it, which the mask has as a string. */
export const attributeOrOpeningTag = /#\[|"*<\?(?:php)?/y;

const row: Row = { skip: attributeOrOpeningTag };
/** The first words of the statements that matter here. */
const keyword = /^(?:namespace|use|if|elseif|else)\b(?!\\)/;

/** Adds the namespaces, the imports and the traits of each type. */
export function completeReading(reading: Reading, code: Code, source: Source): void {
  const imports: Binding[] = [];
  const changes: NamespaceChange[] = [];
  const keyOf = ({ line, column }: Position): string => `${line}:${column}`;
  const symbolsByStart = new Map(reading.symbols.map((symbol) => [keyOf(symbol.loc.start), symbol]));

  const readBody = (body: Span, depth: number): void => {
    for (const statement of statementsIn(code, body, row)) {
      const { start, block } = statement;
      const word = keywordOf(code, statement);
      if (word === 'namespace') changes.push({ offset: start, namespace: afterKeyword(code, statement) });
      if (word === 'use') {
        for (const binding of readUse(code, statement)) imports.push(binding);
      } else if (block && word) {
        if (depth < limits.memberDepth) readBody(block, depth + 1);
      } else if (block) {
        const symbol = symbolsByStart.get(keyOf(source.position(start)));
        const traits = symbol && symbol.kind !== 'function' ? readTraits(code, block) : [];
        if (symbol && traits.length > 0) symbol.mixins = traits;
      }
    }
  };
  readBody({ start: 0, end: code.mask.length }, 0);
  assignNamespaces(reading, changes, source);
  reading.imports = imports;
}

function keywordOf({ mask }: Code, { start }: Statement): string | undefined {
  return keyword.exec(mask.slice(start, start + 'namespace '.length))?.[0];
}

function afterKeyword(code: Code, statement: Statement): string {
  return flatten(code, statement).mask.replace(keyword, '').trim();
}

/** Reads `use A\B as C, D`, `use function A\b`, and groups such as `use A\{B, function c}`. */
function readUse(code: Code, statement: Statement): Binding[] {
  const withoutKind = (text: string): string => text.trim().replace(/^(?:function|const) /, '');
  const head = withoutKind(afterKeyword(code, statement));
  const prefix = statement.block ? head : '';
  const list = statement.block ? flatten(code, statement.block).mask : head;
  return list.split(',').flatMap((item) => {
    const [name, alias] = withoutKind(item).split(/ as /i);
    return name ? importOf((prefix + name).replace(/^\\/, ''), '\\', alias) : [];
  });
}

function readTraits(code: Code, body: Span): string[] {
  return [...statementsIn(code, body, row)]
    .filter((statement) => keywordOf(code, statement) === 'use')
    .flatMap((statement) => afterKeyword(code, statement).split(/ ?, ?/));
}
