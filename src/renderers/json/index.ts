import type { Output, Plan } from '../output.js';
import { assignRoutes } from '../../api/pages/routes.js';

/** The whole model of each source, whatever pages show of it. */
export function jsonOutputs({ files, settings }: Plan): Output[] {
  return [...assignRoutes(files, [])].map(([source, route]) => ({
    path: route + settings.extensions.json,
    source,
    key: source.path + source.revision,
    render: () => `${JSON.stringify(source.docs, undefined, 2)}\n`,
  }));
}
