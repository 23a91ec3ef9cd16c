/**
 * Takes a syntax tree from oxc through its raw transfer. oxc leaves the tree in a buffer, and a generated deserializer
 * builds objects from that. Building them takes several times as long as parsing, so the parts that nobody reads are
 * emptied in the buffer first.
 *
 * The numbers here are the layout of that buffer in one version of oxc. After an upgrade, take them again from the
 * functions of the same names in `oxc-parser/src-js/generated/deserialize/ts.js`.
 * @module
 */
import type { ParseResult, ParserOptions } from 'oxc-parser';
import { lazy } from '../../model/collections.js';
import type { Span } from '../../model/location.js';
import { load } from '../../platform/load.js';

/** A syntax tree, with the comments and errors that the parser found. */
export type Parsed = Pick<ParseResult, 'program' | 'comments' | 'errors'>;

/** Whether the statements in the body of a function will be read. */
export type NeedsBody = (body: Span) => boolean;

type RawBuffer = Uint8Array & { int32: Int32Array };
type Deserialize = (buffer: RawBuffer, text: string, textStart: number, textBytes: number) => Parsed;

/** What is used of `oxc-parser/src-js/raw-transfer/common`. */
interface Transfer {
  parseSyncRawImpl(path: string, text: string, options: ParserOptions, deserialize: Deserialize): Parsed;
  returnBufferToCache(buffer: RawBuffer): void;
}

const versionOfLayout = '0.163.0';

/** The index in `int32` of the pointer to the result. */
const resultPointer = 536_870_890;
/** The offset of the program's statements in the result. */
const programBody = 112;
/** The offsets in the result of oxc's own lists of imports and exports, which repeat what the tree says. */
const moduleRecords = [168, 192, 216, 240];

/** The size of a tagged pointer, which has the kind of a node in its first byte, and the node's address in its ninth. */
const taggedSize = 16;
const declaratorSize = 56;

/** Whether the installed oxc has the layout that is known here. A project may override the pinned version. */
export const hasKnownLayout = lazy(
  () => load<{ version: string }>('oxc-parser/package.json').version === versionOfLayout,
);

/**
 * Parses a text. It throws where raw transfer does not work.
 * @param needsBody The bodies that it turns down may be left without statements. By default all are whole.
 */
export function parseRaw(text: string, options: ParserOptions, needsBody?: NeedsBody): Parsed {
  const transfer = load<Transfer>('oxc-parser/src-js/raw-transfer/common');
  const { deserialize } = load<{ deserialize: Deserialize }>('oxc-parser/src-js/generated/deserialize/ts');
  return transfer.parseSyncRawImpl('', text, options, (buffer, _, textStart, textBytes) => {
    try {
      new Pruner(buffer, needsBody).prune();
      return deserialize(buffer, text, textStart, textBytes);
    } finally {
      transfer.returnBufferToCache(buffer);
    }
  });
}

/**
 * Walks down to the functions that stand in the usual places, and empties their bodies. It never enters a callee, so a
 * function that is called on the spot stays whole. Each method takes the address of a node or of a pointer.
 */
class Pruner {
  constructor(
    private readonly buffer: RawBuffer,
    private readonly needsBody: NeedsBody | undefined,
  ) {}

  prune(): void {
    const result = this.buffer.int32[resultPointer] as number;
    for (const list of moduleRecords) this.empty(result + list);
    if (this.needsBody) this.each(result + programBody, taggedSize, (item) => this.statement(item));
  }

  private statement(tagged: number): void {
    const node = this.read(tagged + 8);
    switch (this.buffer[tagged]) {
      case 6: // ExpressionStatement
        return this.expression(node + 16);
      case 32: // VariableDeclaration
        return this.each(node + 16, declaratorSize, (declarator) => this.expression(declarator + 40));
      case 33: // Function
        return this.function(node);
      case 34: // Class
        return this.class(node);
      case 66: // ExportDefaultDeclaration
        return this.defaultExport(node + 16);
      case 67: // ExportDeclaration
        return this.statement(node + 16);
    }
  }

  private defaultExport(tagged: number): void {
    switch (this.buffer[tagged]) {
      case 64: // Function
        return this.function(this.read(tagged + 8));
      case 65: // Class
        return this.class(this.read(tagged + 8));
      default:
        return this.expression(tagged);
    }
  }

  private expression(tagged: number): void {
    const node = this.read(tagged + 8);
    switch (this.buffer[tagged]) {
      case 10: // ArrowFunctionExpression, whose body is a FunctionBody or an expression
        return this.buffer[node + 40] === 64 ? this.body(this.read(node + 48)) : this.expression(node + 40);
      case 11: // AssignmentExpression
        return this.expression(node + 32);
      case 14: // CallExpression
        return this.each(node + 40, taggedSize, (argument) => this.expression(argument));
      case 16: // Class
        return this.class(node);
      case 18: // Function
        return this.function(node);
      case 35: // TSAsExpression
        return this.expression(node + 16);
    }
  }

  private class(node: number): void {
    this.each(this.read(node + 128) + 16, taggedSize, (tagged) => {
      const element = this.read(tagged + 8);
      switch (this.buffer[tagged]) {
        case 1: // MethodDefinition
          return this.function(this.read(element + 56));
        case 2: // PropertyDefinition
          return this.expression(element + 64);
      }
    });
  }

  private function(node: number): void {
    // An overload has no body.
    const hasBody = this.read(node + 80) !== 0 || this.read(node + 84) !== 0;
    if (hasBody) this.body(this.read(node + 80));
  }

  private body(node: number): void {
    if (!this.needsBody?.({ start: this.read(node), end: this.read(node + 4) })) this.empty(node + 40);
  }

  /** Visits the items of a list, which is the address of its first item and, eight bytes on, their number. */
  private each(list: number, itemSize: number, visit: (item: number) => void): void {
    const first = this.read(list);
    const length = this.read(list + 8);
    for (let index = 0; index < length; index++) visit(first + index * itemSize);
  }

  private empty(list: number): void {
    this.buffer.int32[(list + 8) >> 2] = 0;
  }

  private read(address: number): number {
    return this.buffer.int32[address >> 2] as number;
  }
}
