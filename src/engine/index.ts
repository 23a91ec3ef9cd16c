/**
 * The one entry through which every host uses the core. The core prints nothing, watches nothing and writes no
 * output: it returns outputs, diagnostics and the files that they depend on.
 * @module
 */
export { selectApiSources } from '../api/default-sources.js';
export { diagnoseGraph } from '../api/graph-diagnostics.js';
export { link, type LinkedProject } from '../api/link.js';
export type { ApiLayout } from '../api/pages/api-layout.js';
export { indexRoute } from '../api/pages/routes.js';
export type { SourcePlace } from '../api/source-file.js';
export { readApi } from '../api/stored-api.js';
export { checkComments } from '../checks/comments.js';
export { checkCoverage, measureCoverage, percentOf, type Coverage } from '../checks/coverage.js';
export { countComments, type CommentCounts } from '../checks/explain/comments.js';
export { explainName, findInUnreadFile, stepsOfQuery, type NameMatch } from '../checks/explain/names.js';
export type { ApiDiff, Change } from '../diff/change.js';
export { compareApis, type ApiVersion } from '../diff/index.js';
export { extractFile } from '../extract/file.js';
export { readingOptionsOf } from '../options/plugin-parts.js';
export { gitignoreRules, type Settings } from '../options/settings.js';
export { printCatalog } from '../renderers/catalog/index.js';
export { findCatalogFiles, loadCatalog, type Disk } from '../renderers/catalog/sources.js';
export { guidePlaces, mayBeGuide } from '../renderers/guides/files.js';
export { builtInAsset } from '../renderers/html/assets.js';
export { formatNames, pageFormatsOf } from '../renderers/index.js';
export { describeApi } from '../renderers/json/api.js';
export { finalizeDiagnostics } from './diagnostics.js';
export { formatSource } from './format.js';
export { extractSource } from './extract-source.js';
export { ModelCompleter } from './model-completer.js';
export { countOf, createPresenter, placeOf, printable } from './present.js';
export { Project, type ProjectOptions, type Run } from './project.js';
export { decodeText, findFiles, openSnapshot } from './snapshot.js';
export type { OutputFile } from './pass.js';
export { resolveSettings } from './settings.js';
export { splice } from './splice.js';
export { pathInModel, readModel } from './stored-model.js';
export { readManifestsOnce } from './manifests.js';
