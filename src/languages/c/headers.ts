/**
 * Tells a project's public headers from its other files.
 * @module
 */
import { isAside, type FileHeader } from '../../extract/module-rules.js';

const includeFolder = /(?<=^|\/)include\//;
const foreignFolder = /(?:^|\/)(?:(?:third|3rd)[-_]?party|externals?|deps|contrib|vendored)\//i;
const toolFolder = /(?:^|\/)(?:cmake|CMakeFiles|fuzzers?|fuzzing|unit_?tests?|testsuite)\//;
const testFile = /(?:^|\/)test_[^/]*$|[-_](?:unit)?tests?\.\w+$/;
/** A file that is only the project's other files joined together. */
const amalgam = /(?:^|\/)single[-_](?:include|header)s?\/|amalgamat/i;
const privateName = /(?:^|[/_-])(?:details?|internal|private|impl)[/.]/;

/** Whether a file is a header, and not a source. */
export function isHeader(path: string): boolean {
  return !/\.(?:c|cc|cpp|cxx)$/i.test(path);
}

/** Whether a file is the library's own code. Inside `include` a folder may have any name, such as `tools`. */
export function isLibraryCode(path: string): boolean {
  const [outsideInclude = ''] = path.split(includeFolder);
  if (isAside(outsideInclude) || toolFolder.test(outsideInclude) || testFile.test(outsideInclude))
    return false;
  return !foreignFolder.test(path) && !amalgam.test(path);
}

/** Whether a header's name says that users do not include it, as `detail/meta.hpp` and `pen_internal.h` do. */
export function hasPrivateName(file: FileHeader): boolean {
  return privateName.test(includeNameOf(file));
}

/** What users write after `#include`. */
export function includeNameOf({ path, relative }: FileHeader): string {
  return path.split(includeFolder)[1] ?? relative.replace(/^(?:\.\.\/)*(?:src\/)?/, '');
}

/** The paths of the headers in `include` folders. Failing those it gives all headers, and failing those all files. */
export function findPublicFiles(files: readonly FileHeader[]): Set<string> {
  const own = files.filter(({ relative }) => isLibraryCode(relative));
  const headers = own.filter(({ path }) => isHeader(path));
  const included = headers.filter(({ path }) => includeFolder.test(path));
  const best = [included, headers, own].find((candidates) => candidates.length > 0) ?? files;
  return new Set(best.map(({ path }) => path));
}
