import { examine, type Records } from './examine.js';

/** The entry by which a thread of the pool examines a large run. */
export default (records: string): string => JSON.stringify(examine(JSON.parse(records) as Records));
