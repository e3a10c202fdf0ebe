import { hashed } from '../chain.js';
import { PACKED, packedStates } from '../packs.js';
import { insertAll } from '../sql.js';
import { readTrail } from '../trails.js';
import { bytesType, dropTables, type Migration } from './migration.js';

const APPEND_ONLY = {
  sqlite: [
    `create trigger run_packs_no_update before update on run_packs
      begin select raise(abort, 'audit events are append-only'); end`,
    `create trigger run_packs_no_delete before delete on run_packs
      when exists (select 1 from runs where id = old.run_id)
      begin select raise(abort, 'audit events are append-only'); end`,
  ],
  postgres: [
    `create trigger run_packs_guard before update or delete on run_packs
      for each row execute function audit_events_guard()`,
  ],
};

/** What is stored already stays as it is, and reads as it did. */
export const packs: Migration = {
  up: (engine) => [
    `create table run_packs (
      run_id text primary key references runs (id) on delete cascade, bytes ${bytesType(engine)} not null)`,
    ...APPEND_ONLY[engine],
  ],

  async beforeDown(db) {
    for (const { id } of await db.selectFrom('runs').select('id').where('batch_id', 'is not', null).execute()) {
      const { rows } = (await readTrail(db, id))!;
      const unstored = hashed(rows).filter((_, index) => rows[index]!.hash === undefined);
      await insertAll(db, 'audit_events', unstored);
      const state = (await packedStates(db, [id])).get(id)?.state;
      if (state) await db.updateTable('runs').set({ state }).where('id', '=', id).where('state', '=', PACKED).execute();
    }
  },

  down: () => dropTables('run_packs'),
};
