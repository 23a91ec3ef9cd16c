import { expect } from 'chai';
import { parse } from '../../src/index.ts';

describe('the trial of code that may crash the parser', () => {
  const code = `/** Big. */\nexport const Big = () => <div>${'<b>x</b>'.repeat(1600)}</div>;`;
  const codesOf = ({ diagnostics }) => diagnostics.map((diagnostic) => diagnostic.code);
  const { execPath } = process;

  afterEach(() => (process.execPath = execPath));

  it('passes code that is only long', () => expect(codesOf(parse(code, { path: 'a.tsx' }))).to.eql([]));

  it('does not blame the code when it could not run', () => {
    process.execPath = `${execPath}-missing`;
    const docs = parse(code, { path: 'a.tsx' });
    expect(codesOf(docs)).to.eql(['trial-failed']);
    expect(docs.diagnostics[0].message).to.include('ENOENT');
  });
});
