import { describe, expect, it } from 'vitest';
import { isPreciseProhibition } from '../../../compiler/constraints/precise-prohibition.js';
import { findSpans } from '../../../compiler/constraints/find-spans.js';
import { readDocument } from '../../../compiler/document/index.js';

const verdicts = (text) => findSpans(readDocument(text)).spans.map(isPreciseProhibition);

describe('isPreciseProhibition', () => {
  it.each(['Never use `eval`.', 'Never promise a refund.', 'Do not say "delve".', '不要删除数据库。'])(
    'holds for %s',
    (text) => expect(verdicts(text)).toEqual([true]),
  );

  it.each(["Don't be too long.", 'Avoid jargon.', 'Avoid unnecessary dependencies.', 'Keep it brief.', '不要太啰嗦。'])(
    'does not hold for %s',
    (text) => expect(verdicts(text)).toEqual([false]),
  );
});
