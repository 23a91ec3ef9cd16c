/**
 * Keeps the headings in comments from taking the anchors of symbols.
 * @module
 */
import { takesSymbolAnchor } from '../../api/pages/anchors.js';
import type { Outline } from '../../api/pages/outline.js';
import type { PageView, SectionView, SymbolView } from '../../model/view.js';
import { flattenHeadings } from '../../text/headings.js';

/** Turns each such heading of a page into a bold line. */
export function protectAnchors(page: PageView, outline: Outline): PageView {
  const isInTheWay = (text: string): boolean => takesSymbolAnchor(outline, text);
  const visitSection = (section: SectionView): void => {
    section.description = flattenHeadings(section.description, isInTheWay);
  };
  const visitSymbol = ({ notes, sections, members }: SymbolView): void => {
    notes.forEach(visitSection);
    sections.forEach(visitSection);
    members.forEach(visitSymbol);
  };
  page.intro.forEach(visitSection);
  page.symbols.forEach(visitSymbol);
  page.outro.forEach(visitSection);
  return page;
}
