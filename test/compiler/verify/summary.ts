import { describe } from '../../../compiler/verify/describe.js';
import { extractChecks } from '../../../compiler/verify/index.js';

/** A prompt's typed checks, one line each: the requirement, then its scope, condition and class where they aren't the default. */
export const summary = (prompt) =>
  extractChecks(prompt)
    .filter(({ kind }) => kind !== 'rubric')
    .map((check) =>
      [
        describe(check),
        check.scope && `@ ${check.scope}`,
        check.condition && `? ${check.condition}`,
        check.enforcement !== 'deterministic' && `[${check.enforcement}]`,
      ]
        .filter(Boolean)
        .join(' '),
    );
