/** Comments to start from, by the name of their button. */
export const samples = {
  JSDoc: {
    markers: { open: '/**', close: '*/' },
    text: `/**
 * Adds an item to the cart, and **keeps** the order.
 *
 * @param {string} id The catalogue number.
 * @param {object} [options]
 * @param {number} [options.count=1] How many.
 * @returns {Line} The new line.
 * @throws {RangeError} When it is sold out.
 * @example
 * cart.add('tea', { count: 2 });
 * @since 2.1
 */`,
  },
  'Line comments': {
    markers: { open: '##' },
    text: `## Uploads the build.
##
## @param {path} folder What to upload.
## @os linux, macos
## @deprecated Run \`release\` instead.`,
  },
  'Layout tags': {
    markers: { open: '--[[', close: ']]' },
    text: `--[[
  @Title Difficulty levels
  @Table [Level, Lives]
  @Row [Easy, 5]
  @Row [Hard, 1]
]]`,
  },
};
