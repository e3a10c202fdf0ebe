import { perform, type Task } from './tasks.js';

/** The entry of a pool's thread. JSON crosses between threads sooner than a structured clone of many small objects. */
export default (task: string): string => JSON.stringify(perform(JSON.parse(task) as Task));
