import { z } from 'zod';
import { CATEGORIES } from './vocabulary.js';

export const Rule = z.looseObject({ id: z.string(), category: z.enum(CATEGORIES) });
export type Rule = z.infer<typeof Rule>;
