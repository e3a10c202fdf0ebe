import type { Db, Engine } from '../tables.js';

/** SQL statements. Once released, a migration never changes. */
export interface Migration {
  up(engine: Engine): string[];
  /** Fills in what SQL alone can't work out. */
  afterUp?(db: Db): Promise<void>;
  /** Puts back, in the earlier schema's form, what `down` would otherwise lose. */
  beforeDown?(db: Db): Promise<void>;
  down(engine: Engine): string[];
}

export const bytesType = (engine: Engine): string => (engine === 'postgres' ? 'bytea' : 'blob');

export const dropTables = (...names: string[]): string[] => names.map((name) => `drop table ${name}`);
