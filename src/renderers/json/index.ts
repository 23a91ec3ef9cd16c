import { assignRoutes } from '../../api/pages/routes.js';
import type { OutputFormat } from '../output.js';

/** The whole model of each source, whatever pages show of it. */
export const jsonFormat: OutputFormat = {
  hasPages: false,
  plan: ({ files, settings }) =>
    [...assignRoutes(files, [])].map(([source, route]) => ({
      path: route + settings.extensions.json,
      source,
      key: source.path + source.revision,
      render: () => `${JSON.stringify(source.docs, undefined, 2)}\n`,
    })),
};
