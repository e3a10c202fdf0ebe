import type { Span } from '../../schemas/span.js';

export type Labels = Pick<Span, 'category' | 'strength'>;

export const isHard = ({ strength }: Labels): boolean => strength === 'MUST_NOT';
export const isSensitive = ({ category }: Labels): boolean => category === 'B' || category === 'J';

/** The labels that carry the holds of all these spans; undefined if they have none. */
export function gravestOf(spans: Labels[]): Labels | undefined {
  const gravest = spans.find(isHard) ?? spans.find(isSensitive);
  return gravest && { category: gravest.category, strength: gravest.strength };
}
