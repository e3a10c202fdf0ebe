import type { Receiver, WebhookEvent } from '../schemas/webhook.js';
import { iso, newId } from './sql.js';
import type { Database, Tables } from './tables.js';
import { type News, newsFor } from './webhook-watches.js';

const WAITS = ['awaiting_review', 'stopped'];

/** The messages that are still to be delivered. Each stays here until its receiver has it, whatever Temporal loses. */
export class Webhooks {
  constructor(private readonly database: Database) {}

  /** Stores a message for each watched piece of work that has ended or begun to wait. Any number of processes may. */
  async collect({ id, events }: Pick<Receiver, 'id' | 'events'>): Promise<void> {
    for (const news of await newsFor(this.database.db, id)) await this.note(news, events);
  }

  /** The messages whose workflow should be started, in case it has not been. */
  async due(receiver: string, limit: number): Promise<string[]> {
    const due = this.messagesTo(receiver).where('due_at', '<=', Date.now());
    return (await due.orderBy('due_at').orderBy('id').limit(limit).execute()).map(({ id }) => id);
  }

  async lookAgain(id: string, dueAt: number): Promise<void> {
    await this.database.db.updateTable('webhook_messages').set('due_at', dueAt).where('id', '=', id).execute();
  }

  async count(receiver: string): Promise<{ undelivered: number; untried: number }> {
    return this.messagesTo(receiver)
      .clearSelect()
      .select(({ fn }) => [
        fn.countAll<number>().as('undelivered'),
        fn.countAll<number>().filterWhere('tries', '=', 0).as('untried'),
      ])
      .executeTakeFirstOrThrow();
  }

  get(receiver: string, id: string): Promise<Tables['webhook_messages'] | undefined> {
    return this.messagesTo(receiver).clearSelect().selectAll().where('id', '=', id).executeTakeFirst();
  }

  async noteTries(id: string, tries: number): Promise<void> {
    await this.database.db.updateTable('webhook_messages').set({ tries }).where('id', '=', id).execute();
  }

  async remove(id: string): Promise<void> {
    await this.database.db.deleteFrom('webhook_messages').where('id', '=', id).execute();
  }

  private messagesTo(receiver: string) {
    return this.database.db.selectFrom('webhook_messages').select('id').where('receiver', '=', receiver);
  }

  private note({ watch, kind, data }: News, wanted: Receiver['events']): Promise<void> {
    return this.database.db.transaction().execute(async (trx) => {
      const noted = await trx
        .updateTable('webhook_watches')
        .set('told', data.status)
        .where((eb) => eb.and(watch))
        .returning('subject')
        .execute();
      // Another process has told it, or the work has been resumed.
      if (noted.length === 0) return;
      const { subject, receiver } = watch;
      if (!WAITS.includes(data.status))
        await trx
          .deleteFrom('webhook_watches')
          .where((eb) => eb.and({ subject, receiver }))
          .execute();

      const event = { type: `${kind}.${data.status}`, timestamp: iso(Date.now()), data } as WebhookEvent;
      if (wanted && !wanted.includes(event.type)) return;
      const message = { id: newId('msg'), receiver, body: JSON.stringify(event), tries: 0, due_at: 0 };
      await trx.insertInto('webhook_messages').values(message).execute();
    });
  }
}
