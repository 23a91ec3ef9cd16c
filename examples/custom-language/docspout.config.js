export default {
  input: ['src'],
  out: 'docs',
  languages: [
    {
      name: 'scenescript',
      extensions: ['.scene'],
      doc: [['(**', '*)']],
      comments: [['(*', '*)']],
      strings: ['"'],
      declaration: /^(?<kind>function|class)\s+(?<name>\w+)\s*(?<params>.*)$/,
    },
  ],
  tags: [{ tag: 'os', syntax: 'list', label: 'Supported' }],
};
