import type { EventData } from '../../schemas/audit.js';
import type { Draft, SpanState } from '../../schemas/run.js';
import type { Span } from '../../schemas/span.js';
import { countWhile, type Range } from '../offsets.js';
import { readDocument } from '../document/index.js';
import { describeSpan } from '../spans.js';
import { gravestOf, type Labels } from './labels.js';
import { marked, rangesIn } from './stages.js';
import { record } from './state.js';

type Reviewed = EventData<'reviewed'>;

export interface Findings {
  added: Omit<Span, 'description'>[];
  dismissed: Reviewed['dismissed'];
  corrected: (Labels & { id: number })[];
  notes: string[];
}

const overlapsAny = (ranges: Range[], { from, to }: Range): boolean =>
  (ranges[countWhile(ranges.length, (index) => ranges[index]!.to <= from)]?.from ?? Infinity) < to;

/** Takes in what the model's review found. Code, not the model, decides which text may be touched. */
export function applyFindings(draft: Draft, findings: Findings): void {
  const { spans } = draft.state;
  const added = findings.added.length > 0 ? admissible(draft, findings.added) : [];
  const dismissed = new Map(
    findings.dismissed.filter(({ id }) => spans[id]?.status === 'open').map(({ id, reason }) => [id, reason]),
  );

  const contenders = [
    ...spans.filter(({ id, status }) => status === 'open' && !dismissed.has(id)),
    ...added.map((span, index) => ({ ...span, id: spans.length + index })).filter((span) => !span.protected),
  ].sort((a, b) => a.start - b.start || b.end - a.end);
  let taken = 0;
  for (const { id, start, end } of contenders) {
    if (start < taken) dismissed.set(id, 'it overlaps an earlier span');
    else taken = end;
  }

  const corrected = findings.corrected.flatMap(({ id, ...labels }) => {
    const span = spans[id];
    return span?.status === 'open' && !dismissed.has(id) ? correctionOf(span, labels) : [];
  });

  record(draft, {
    type: 'reviewed',
    data: {
      added,
      dismissed: [...dismissed].map(([id, reason]) => ({ id, reason })),
      ...(corrected.length > 0 && { corrected }),
      notes: findings.notes,
    },
  });
}

/** Empty if the labels are the span's own. A prohibition always has a strength, and a vague span never. */
function correctionOf(span: SpanState, labels: Labels): NonNullable<Reviewed['corrected']> {
  const { id, type, rule } = span;
  const [category, strength] = [labels.category, type === 'N' ? (labels.strength ?? span.strength) : null];
  if (category === span.category && strength === span.strength) return [];
  return [{ id, category, strength, description: rule ? span.description : describeSpan({ type, category }) }];
}

/** The quoted spans that are new, start in live text and stay within one paragraph. */
function admissible(draft: Draft, quoted: Findings['added']): Reviewed['added'] {
  const document = readDocument(draft.text);
  const rangeOf = rangesIn(draft.text);
  const { spans } = draft.state;
  const known = new Set(spans.map(({ start, end }) => `${start}:${end}`));
  return quoted.flatMap((span) => {
    const range = rangeOf(span);
    const place = `${span.start}:${span.end}`;
    const isInert = overlapsAny(document.inert, { from: range.from, to: range.from + 1 });
    if (known.has(place) || isInert || /\n\s*\n/.test(span.text)) return [];
    known.add(place);
    // Dismissing a span and adding it again is another way to change its labels.
    const first = countWhile(spans.length, (index) => spans[index]!.end <= span.start);
    const scannedAs = gravestOf(
      spans.slice(
        first,
        countWhile(spans.length, (index) => spans[index]!.start < span.end),
      ),
    );
    const found = { ...span, description: describeSpan(span), protected: overlapsAny(document.protected, range) };
    return [marked(scannedAs ? { ...found, scannedAs } : found)];
  });
}
