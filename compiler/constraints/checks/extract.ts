import type { Check } from '../../../schemas/check.js';
import { readDocument } from '../../document/index.js';
import { constraintsOf } from '../index.js';

/**
 * Reads a prompt's constraints, in order. Precise ones become typed checks; other prohibitions and rules become
 * rubrics for a judge, and vague ones are listed as unverified.
 */
export const extractChecks = (prompt: string): Check[] => constraintsOf(readDocument(prompt)).map(({ check }) => check);
