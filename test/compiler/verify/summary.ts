import { describe } from '../../../compiler/verify/describe.js';
import { preciseChecks } from '../../../compiler/constraints/checks/precise.js';

/** A prompt's typed checks, one line each: the requirement, then its scope, condition and class where they aren't the default. */
export const summary = (prompt) =>
  preciseChecks(prompt).map((check) =>
    [
      describe(check),
      check.scope && `@ ${check.scope}`,
      check.condition && `? ${check.condition}`,
      check.enforcement !== 'deterministic' && `[${check.enforcement}]`,
    ]
      .filter(Boolean)
      .join(' '),
  );
