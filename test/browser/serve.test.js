import { expect } from 'chai';
import { seriousFindings, useBrowser } from '../support/browser.js';
import { write } from '../support/files.js';
import { serve } from '../support/site.js';

describe('docspout serve in a browser', () => {
  const open = useBrowser();
  let server;
  after(() => server?.stop());

  it('reloads after an edit, and shows an error until it is mended', async () => {
    const source = (text) => ({ 'src/seat.js': `/** ${text} */\nexport function seat() {}` });
    server = await serve(source('A seat.'));
    const page = await open(`${server.url}seat.html`);
    write(server.root, source('A chair.'));
    await page.getByText('A chair.').waitFor();

    write(server.root, { 'src/seat.js': 'export const a = 1;\n/** <b>half' });
    const problems = page.locator('docspout-problems pre');
    await problems.waitFor();
    expect(await problems.textContent())
      .to.include('src/seat.js:2:1 error')
      .and.include('<b>half');
    expect(await seriousFindings(page)).to.eql([]);

    write(server.root, source('A chair.'));
    await problems.waitFor({ state: 'hidden' });
  });
});
