// What a trial measured. It is apart from the rest of a trial, because reviews and runs' trails carry it too.
import { z } from 'zod';

export const TrialVerdict = z.enum(['better', 'worse', 'unclear', 'not run']);
export type TrialVerdict = z.infer<typeof TrialVerdict>;

/** Shares run from 0 to 1. They, the difference and the interval are null when the verdict is `not run`. */
export const Comparison = z.object({
  before: z.number().nullable(),
  after: z.number().nullable(),
  difference: z.number().nullable(),
  interval: z.tuple([z.number(), z.number()]).nullable(),
  verdict: TrialVerdict,
  /** With `unclear`: roughly how many inputs would settle it. Null once any difference is known to be small. */
  inputsNeeded: z.number().int().nullable(),
});
export type Comparison = z.infer<typeof Comparison>;

export const Measurement = Comparison.extend({
  id: z.string(),
  /** Null where it was checked by neither, as it sets no standard. */
  checkedBy: z.enum(['code', 'judge']).nullable(),
  /** The words that responses were held to. */
  wording: z.string(),
  /** It counts against a number that the original prompt never asked for. */
  newNumber: z.boolean(),
});
export type Measurement = z.infer<typeof Measurement>;

/** What a trial found for one span of a run. */
export const Evidence = z.object({
  trialId: z.string(),
  model: z.string(),
  inputs: z.number().int(),
  /** How many changes were tried together, this one included. */
  changes: z.number().int(),
  /** `worse` if any measurement is, and else `better` if any is. */
  verdict: TrialVerdict,
  measurements: z.array(Measurement),
  /** The constraints that nothing changed, and that got worse all the same. Any of the changes may be the cause. */
  worseNeighbours: z.array(z.string()),
});
export type Evidence = z.infer<typeof Evidence>;
