import type { Run } from '../../schemas/run.js';
import type { Result, Usage } from '../../schemas/span.js';
import type { SpanStatus } from '../../schemas/vocabulary.js';
import { preciseLine } from '../compile/scan.js';
import { grouped, plural } from '../terminal.js';

const TO_A_MODEL =
  'For a model to rewrite what is left, add --provider agent, which needs no key: your coding agent answers. Or add --provider anthropic or openai.';

/** What to say after the count of the spans that stay as they were, by status. */
function advice(provider: string): Record<Exclude<SpanStatus, 'applied'>, string> {
  return {
    // A second run would ask an agent everything again.
    withheld:
      provider === 'agent'
        ? "proposed and withheld. Show each proposal to the prompt's author, who alone may approve it"
        : 'proposed and withheld. To approve, edit or reject each proposal, refine with --gate ask',
    pending: 'pending, left unchanged until you decide. Run `sayso review`',
    unresolved:
      provider === 'catalog'
        ? 'unresolved, left unchanged: the catalog has no safe rewrite. You can add a rule to sayso.config.yaml'
        : `unresolved, left unchanged: the writer gave no directive, or none that passed. ${provider === 'agent' ? 'Keep the original text' : 'To write your own, refine with --gate ask --review-unresolved'}`,
    rejected: 'rejected by a person, left unchanged',
    dismissed: 'dismissed, left unchanged: no directive is needed',
    protected: 'in a protected region, left unchanged',
  };
}

export const costText = ({ costUsd, costUnknown }: Usage, digits = 4): string =>
  costUnknown ? 'cost unknown' : `$${costUsd.toFixed(digits)}`;

export const usageLine = (usage: Usage): string =>
  `${plural(usage.calls, 'model call')}, ${plural(usage.inputTokens, 'token')} in and ${grouped(usage.outputTokens)} out, ${costText(usage)}`;

function totalOf(results: Result[]): Usage {
  const sum = (key: 'calls' | 'inputTokens' | 'outputTokens' | 'costUsd'): number =>
    [...new Set(results)].reduce((total, { usage }) => total + usage[key], 0);
  const [calls, inputTokens, outputTokens] = [sum('calls'), sum('inputTokens'), sum('outputTokens')];
  return { ...results[0]!.usage, calls, inputTokens, outputTokens, costUsd: sum('costUsd') };
}

/** What the runs of a file's prompts did and left, for stderr. `listed`: the table of changes has been printed. */
export function summaryOf(results: Result[], listed = false): string[] {
  const [{ provider, runId }] = results as [Result];
  const [spans, usage, isOne] = [results.flatMap((result) => result.spans), totalOf(results), results.length === 1];
  const counted = spans.filter(({ precise }) => !precise);
  const precise = spans.length - counted.length;
  const count = (status: string): number => counted.filter((span) => span.status === status).length;
  const left = Object.entries(advice(provider)).filter(([status]) => count(status) > 0);
  const nothing = precise > 0 ? 'Nothing needs rewriting' : 'No negative or vague constraints found';
  const found = counted.length > 0 ? `Rewrote ${count('applied')} of ${plural(counted.length, 'span')}` : nothing;
  const hidden = counted.some(({ status, directive }) => status !== 'applied' && directive !== null)
    ? 'each proposal and reason'
    : 'each span with its reason';
  return [
    isOne ? `${found} (${runId}).` : `${found} in ${plural(results.length, 'prompt')}.`,
    ...left.map(([status, what]) => `  ${grouped(count(status))} ${what}.`),
    ...(precise > 0 ? [`  ${counted.length > 0 ? 'Not counted' : 'Found'}: ${preciseLine(precise)}.`] : []),
    ...(left.length > 0 && !listed
      ? [`  ${isOne ? `\`sayso runs show ${runId} --diff\`` : '--diff'} lists ${hidden}.`]
      : []),
    ...(provider === 'catalog' && count('unresolved') > 0 ? [TO_A_MODEL] : []),
    ...(provider === 'catalog'
      ? []
      : [provider === 'agent' ? `${plural(usage.calls, 'task')} answered.` : `${usageLine(usage)}.`]),
    ...new Set(results.flatMap(({ notes = [] }) => notes)),
  ];
}

/** The run's result. Throws, with the cause, if it has none. */
export function requireResult({ id, status, result, error, options }: Run): Result {
  if (result) return result;
  if (status === 'running' && options.provider === 'agent')
    throw new Error(`${id} has no result yet; \`sayso task ${id}\` prints the task that it waits for`);
  throw new Error(error ? `${id} failed: ${error.message}` : `${id} is ${status}, so it has no result`);
}
