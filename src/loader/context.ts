/** The part of webpack's loader context that the loader uses. Some bundlers lack the optional methods. */
export interface LoaderContext {
  resourcePath: string;
  resourceQuery: string;
  rootContext: string;
  getOptions(): object;
  addDependency(file: string): void;
  addMissingDependency?(file: string): void;
  cacheable?(flag: boolean): void;
  emitWarning(warning: Error): void;
  emitError(error: Error): void;
  emitFile?(name: string, contents: string | Uint8Array): void;
  /** The same object for all the modules of one build. */
  _compilation?: object;
  /** The same object for all the builds of one watcher. */
  _compiler?: object;
}
