export default {
  title: 'Parcel tracker',
  input: ['src'],
  out: 'docs',
};
