/** As much of a loader's context as is used. What is optional, some bundlers lack. */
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
}
