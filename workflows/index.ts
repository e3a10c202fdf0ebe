export { refineBatch } from './batch.js';
export { refine } from './refine.js';
export { trial } from './trial.js';
export { deliverWebhook } from './webhook.js';
