import { z } from 'zod';

/** The `lint` section of sayso.config.yaml. */
export const LintConfig = z.strictObject({});
export type LintConfig = z.infer<typeof LintConfig>;
