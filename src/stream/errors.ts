import PluginError from 'plugin-error';

/** An error that Gulp prints without a stack or a dump of its properties. */
export function pluginError(message: string, place: { fileName?: string; lineNumber?: number } = {}): Error {
  return new PluginError('docspout', message, { ...place, showProperties: false, showStack: false });
}
