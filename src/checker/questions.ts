/**
 * What the main thread asks the compiler's thread, and what it is told. All of it is plain data.
 * @module
 */
import type { Binding, Param } from '../model/docs.js';
import type { Location } from '../model/location.js';

/** A declaration of which the source does not say everything. */
export interface Question {
  /** Its position among all the symbols of its file, in the order of `walkSymbols`. */
  id: number;
  /** Its name inside the file. */
  name: string;
  loc: Location;
  /** Set where its type is wanted. For a function that is its signature. */
  wantsType?: boolean;
  /** Set for a value whose call signatures are wanted, if it has any. */
  wantsCalls?: boolean;
  /** The written type of such a value, if that is a function type. Its text then gives the answer. */
  functionType?: string;
  /** Set for a type that may have members which no source spells out. */
  wantsMembers?: boolean;
}

/** One way to call something. */
export interface Signature {
  /** Such as `<T>(item: T): T[]`. */
  text: string;
  params: Param[];
  returns?: string;
}

/** A member of a computed type, or of a parent from a dependency. */
export interface InferredMember {
  name: string;
  modifiers: string[];
  /** The type of a property. */
  type?: string;
  /** The overloads of a method. */
  signatures?: Signature[];
  description: string;
  tags: { tag: string; description: string }[];
}

/** What the compiler knows of one declaration. */
export interface Answer {
  type?: string;
  /** The signature of a function that is written out at that place. */
  signature?: Signature;
  /** The signatures of any other value that can be called. */
  calls?: Signature[];
  members?: InferredMember[];
}

/** What the compiler knows of one file. */
export interface FileAnswers {
  /** By the id of the question. */
  answers: Record<number, Answer>;
  /** The names in the answers that come from modules which the file does not import. */
  imports: Binding[];
}

/** A source, by its absolute path. One without questions may still declare what the others use. */
export interface AskedFile {
  file: string;
  /** The nearest `tsconfig.json`. */
  config: string | undefined;
  questions: Question[];
  /** Whether the compiler is given the file. Any other is asked about only if one of those imports it. */
  isRoot: boolean;
}

/** All the questions of one build. */
export interface Request {
  root: string;
  files: AskedFile[];
}

/** What the compiler's thread is sent. A warm-up only has it read the files, and gets no reply. */
export interface Message {
  request: Request;
  isWarmUp?: boolean;
}

/** The reply to a {@link Request}. */
export interface Reply {
  /** By the file's absolute path. */
  files: Record<string, FileAnswers>;
  /** The files that the answers depend on. Some may not exist. */
  filesRead: string[];
  /** The folders in which a new file or package may change the answers. */
  foldersRead: string[];
  /** Why some or all of the answers are missing. */
  failure?: string;
}

/** The positions in the array of numbers that the two threads share. */
export const Slot = {
  /** One of {@link State}. */
  state: 0,
  /** It grows with each step of the work, which tells a large job from one that hangs. */
  progress: 1,
  /** The id of the native compiler's process, or 0. */
  processId: 2,
} as const;

/** What the compiler's thread is at. The main thread waits for as long as it is busy. */
export const State = { busy: 0, replied: 1, ended: 2 } as const;
