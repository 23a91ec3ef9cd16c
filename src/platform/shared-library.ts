/**
 * Finds out whether a shared library can be loaded, for native code that would end the process if it cannot.
 * @module
 */
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { messageOf } from '../model/errors.js';

/** The start of a 64-bit, little-endian ELF file, and the offsets in its header that locate its last part. */
const elf = { magic: '\x7fELF\x02\x01', headerSize: 64, tableStart: 40, entrySize: 58, entryCount: 60 };

/** Why a library cannot be loaded, or `undefined` if it can. */
export function findLoadFailure(file: string): string | undefined {
  try {
    if (isTruncatedElf(file)) return `${file} is cut short`;
    process.dlopen({ exports: {} }, file);
    return undefined;
  } catch (error) {
    // Node makes this complaint after the system has loaded the library, on finding that it is no addon.
    const message = messageOf(error);
    return message.includes('did not self-register') ? undefined : message;
  }
}

/** Linux maps a library without checking its length, and ends the process when it reads past the end. */
function isTruncatedElf(file: string): boolean {
  const descriptor = openSync(file, 'r');
  try {
    const header = Buffer.alloc(elf.headerSize);
    readSync(descriptor, header);
    if (!header.toString('latin1').startsWith(elf.magic)) return false;
    const tableSize = header.readUInt16LE(elf.entrySize) * header.readUInt16LE(elf.entryCount);
    return Number(header.readBigUInt64LE(elf.tableStart)) + tableSize > fstatSync(descriptor).size;
  } finally {
    closeSync(descriptor);
  }
}
