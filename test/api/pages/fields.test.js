import { expect } from 'chai';
import { document, rendered } from '../../support/docs.js';

async function page(source, format = 'md') {
  const { pages } = await document({ 'a.ts': source }, { format });
  return pages[`a.${format}`];
}

describe('the table of members', () => {
  const units =
    'export enum Unit {\n/** Long.\n * @since 1.6\n * @see Clock\n * @beta */\nDay = 1,\n/** Short. */\nHour = 2 }';

  it('holds a member with short tags, and says what they say', async () => {
    expect(rendered(await page(units)).rows).to.eql([
      ['Day (beta)', '1', 'Long. Since: 1.6 See also: Clock'],
      ['Hour', '2', 'Short.'],
    ]);
    expect(await page(units, 'html')).to.include(
      'Long. <strong>Since:</strong> 1.6 <strong>See also:</strong> Clock</dd>',
    );
  });

  it('keeps an enum in order when one member needs a section', async () => {
    const source = 'export enum Unit {\n/** @example\n * wait(Day) */\nDay,\n/** Short. */\nHour }';
    expect(rendered(await page(source)).texts('h3')).to.eql(['Unit.Day', 'Unit.Hour']);
  });

  it('gives a section to the property that needs one, and to no other', async () => {
    const { texts, rows } = rendered(
      await page('export interface A {\n/** @example\n * a.b */\nb: 1;\nc: 2 }'),
    );
    expect([texts('h3'), rows]).to.eql([['A.b'], [['c', '2']]]);
  });

  it('calls the members of a namespace variables', async () => {
    const source = 'export namespace net {\n/** Port. */\nexport let port: number = 80; }';
    expect(rendered(await page(source)).texts('th')).to.eql(['Variable', 'Type', 'Value', 'Description']);
    expect(await page(source, 'html')).to.include('<p class="label">Variables</p>');
  });
});
