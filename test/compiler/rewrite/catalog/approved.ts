import { backfill, preview } from '../../../../index.js';

/** The spans whose rewrite is applied or proposed. */
export const offered = (text, options?) =>
  preview(text, options).spans.filter(({ status }) => status === 'applied' || status === 'withheld');

/** The prompt with every rewrite in place, proposals included. */
export const approved = (text, options?) => backfill(text, offered(text, options));
