import type { Scan, Span } from '../schemas/span.js';
import { CATEGORY_NAMES } from '../schemas/vocabulary.js';
import { createCatalog } from './rewrite/catalog/index.js';
import type { Catalog, CatalogChanges, RuleSummary } from './rewrite/catalog/types.js';
import { Document } from './document/index.js';
import { offsetsOf } from './offsets.js';
import { findSpans } from './constraints/find-spans.js';

export type ScannedSpan = Span & { language: string; protected: boolean };

/** How a span that no rule recognises is described. */
export const describeSpan = ({ type, category }: Pick<Span, 'type' | 'category'>): string =>
  `${type === 'N' ? 'Negative' : 'Vague'} constraint (${CATEGORY_NAMES[category]})`;

/** Every span of a prompt in order, at code-point offsets, each named by its catalog rule if it has one. */
export function scanSpans(document: Document, catalog: Catalog): { spans: ScannedSpan[]; notes: string[] } {
  // The catalog remembers only its latest readings, so both questions about a span are put together.
  const rules = new Map<string, RuleSummary | null>();
  const { spans, notes } = findSpans(document, {
    claims: (clause) => catalog.claims(clause),
    categoryOf(clause) {
      rules.set(`${clause.from} ${clause.to}`, catalog.recognise(clause));
      return catalog.categoryOf(clause);
    },
  });
  if (spans.length === 0) return { spans: [], notes };
  const offsets = offsetsOf(document.text);
  const scanned = spans.map((found) => {
    const rule = rules.get(`${found.from} ${found.to}`);
    const span: ScannedSpan = {
      start: offsets.toPoint(found.from),
      end: offsets.toPoint(found.to),
      text: found.text,
      type: found.type,
      category: found.category,
      strength: found.strength,
      description: rule?.description ?? describeSpan(found),
      language: found.language,
      protected: found.protected,
    };
    if (rule) span.rule = rule.id;
    return span;
  });
  return { spans: scanned, notes };
}

/** Finds the negative and vague constraints of a prompt. Offsets count code points. */
export function scan(text: string, changes?: CatalogChanges): Scan {
  // No stage follows, so the document is not kept.
  const { spans, notes } = scanSpans(new Document(text), createCatalog(changes));
  const result: Scan = { text, spans: [], unmatched: [] };
  for (const { start, end, text, type, category, strength, description, rule } of spans) {
    if (rule) result.spans.push({ start, end, text, type, category, strength, description, rule });
    else result.unmatched.push({ start, end, text, type, category, strength, description });
  }
  if (notes.length > 0) result.notes = notes;
  return result;
}
