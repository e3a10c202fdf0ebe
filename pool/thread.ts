import { perform, type Task } from './tasks.js';

/** The entry by which a thread of the pool does the compiler's work. */
export default (task: string): string => JSON.stringify(perform(JSON.parse(task) as Task));
