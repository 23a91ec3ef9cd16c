import type { CatalogItem } from '../../model/catalog.js';
import { getOrCreate } from '../../model/collections.js';
import { all, printCondition, type Condition } from '../condition.js';
import type { ReportProblem } from '../problem.js';
import { simplify } from '../simplify.js';

/** The state of one crawl. */
export interface CrawlContext {
  /** The labels of the arguments that name an item, best first. */
  nameFields: readonly string[];
  reportProblem: ReportProblem;
  /** The items that are written with a submenu, though it may be empty under these flags. */
  menus: Set<CatalogItem>;
  /** `outer && own`, simplified. A catalog has few conditions and uses each many times, so the results are cached. */
  narrow: (outer: Condition, own?: Condition) => Condition;
}

/** Starts a crawl. */
export function createContext(nameFields: readonly string[], reportProblem: ReportProblem): CrawlContext {
  const simplified = new Map<string, Condition>();
  return {
    nameFields,
    reportProblem,
    menus: new Set(),
    narrow(outer, own = true) {
      if (own === true) return outer;
      const condition = all(outer, own);
      return getOrCreate(simplified, printCondition(condition), () => simplify(condition));
    },
  };
}
