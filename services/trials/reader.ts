import { noResponses, notRun } from '../../compiler/verify/trial/score.js';
import type { Page } from '../../schemas/run.js';
import type { Trial, TrialAuditPage, TrialSummary } from '../../schemas/trial.js';
import type { Store } from '../../store/index.js';
import type { Paging } from '../../store/sql.js';
import type { BySubmitters } from '../../store/submitters.js';
import type { StoredTrial } from '../../store/trials.js';
import { invalidRequest, notFound } from '../errors.js';

/** What can be known of trials from the store alone, with no Temporal server. */
export class TrialReader {
  constructor(private readonly store: Store) {}

  /** Quick enough to poll. */
  async summary(id: string): Promise<TrialSummary> {
    const { taskQueue, fingerprint, ...summary } = await this.stored(id);
    return summary;
  }

  async get(id: string): Promise<Trial> {
    const summary = await this.summary(id);
    const contents = await this.store.trials.contents(id);
    if (!contents) throw notFound('trial', id);
    const { prompts, constraints } = contents.plan;
    const outcome = (summary.status === 'completed' && contents.outcome) || {
      constraints: constraints.map((constraint) => notRun(constraint, `the trial is ${summary.status}`)),
      responses: noResponses(),
      reviews: [],
      notes: [],
    };
    const { events } = this.store.trials;
    // One that is not completed has no verdicts, and is polled, so its replies are not read.
    const damage = await (summary.status === 'completed' ? events.damageIn(id) : events.mismatchIn(id));
    return { ...summary, ...outcome, prompts, ...(damage && { altered: [damage] }) };
  }

  /** Newest first. */
  list(paging: Paging & BySubmitters): Promise<Page<TrialSummary>> {
    return this.store.trials.list(paging);
  }

  /** The trial's events in order. The cursor is a `seq`. */
  async audit(id: string, { limit = 1000, cursor = '0' } = {}): Promise<TrialAuditPage> {
    if (!/^\d{1,9}$/.test(cursor)) throw invalidRequest('cursor: not one that this list gave');
    const page = await this.store.trials.events.page(id, Number(cursor), limit);
    if (!page) throw notFound('trial', id);
    return page;
  }

  protected async stored(id: string): Promise<StoredTrial> {
    const trial = await this.store.trials.find('id', id);
    if (!trial) throw notFound('trial', id);
    return trial;
  }
}
