export { refineBatch } from './batch.js';
export { refine } from './refine.js';
