import { readDocument } from '../document/index.js';
import type { Range } from '../offsets.js';
import { leadInOf, unfitPlace } from '../rewrite/catalog/place.js';

const REACH = 200;

/** Why a directive may be misread where this span stands, such as under a "Don'ts" heading; or null. */
export const hazardAt = (prompt: string, { from, to }: Range): string | null =>
  unfitPlace({
    before: prompt.slice(Math.max(0, from - REACH), from),
    after: prompt.slice(to, to + REACH),
    leadIn: leadInOf(readDocument(prompt), { from, to }),
  });
