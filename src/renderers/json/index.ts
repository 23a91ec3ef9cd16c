import type { ApiLayout } from '../../api/pages/api-layout.js';
import { assignRoutes } from '../../api/pages/routes.js';
import { digest } from '../../platform/digest.js';
import type { Output, OutputFormat, Plan } from '../output.js';
import { describeApi } from './api.js';

/** The whole model of each source, whatever pages show of it. With API pages it is the public API, in one file. */
export const jsonFormat: OutputFormat = {
  hasPages: false,
  plan: (plan) => (plan.api ? planApi(plan.api, plan) : planModels(plan)),
};

function planModels({ files, settings }: Plan): Output[] {
  return [...assignRoutes(files, [])].map(([source, route]) => ({
    path: route + settings.extensions.json,
    source,
    key: source.path + source.revision,
    render: () => print(source.docs),
  }));
}

/** Any source or manifest may change this file, so no key is cheaper than the hash of its own text. */
function planApi(layout: ApiLayout, { settings }: Plan): Output[] {
  const text = print(describeApi(layout));
  return [{ path: `api${settings.extensions.json}`, key: digest(text), render: () => text }];
}

function print(value: unknown): string {
  return `${JSON.stringify(value, undefined, 2)}\n`;
}
