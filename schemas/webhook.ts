import { z } from 'zod';
import type { Batch } from './batch.js';

export const WEBHOOK_TYPES = [
  ...(['run.awaiting_review', 'run.completed', 'run.failed', 'run.cancelled'] as const),
  ...(['batch.awaiting_review', 'batch.stopped', 'batch.completed', 'batch.cancelled'] as const),
  ...(['trial.stopped', 'trial.completed', 'trial.cancelled'] as const),
] as const;

export const SECRET_VARIABLE = 'SAYSO_WEBHOOK_SECRET';

const hasNoLogin = (url: string): boolean => !URL.canParse(url) || !(new URL(url).username || new URL(url).password);

/** An entry of the config's `webhooks`. */
export const WebhookConfig = z.strictObject({
  url: z
    .url({ protocol: /^https?$/, error: 'expected an http or https address' })
    .refine(hasNoLogin, 'expected an address with no user name or password'),
  events: z.array(z.enum(WEBHOOK_TYPES)).min(1).optional().describe('The events to send (default: all)'),
  secretVariable: z
    .string()
    .regex(
      new RegExp(`^${SECRET_VARIABLE}\\w*$`),
      `expected the name of a variable that starts with ${SECRET_VARIABLE}`,
    )
    .optional()
    .describe(`The variable that holds the signing secret (default: ${SECRET_VARIABLE})`),
});
export type WebhookConfig = z.infer<typeof WebhookConfig>;

/** `id` is a hash of its address, which may hold a token and is never stored. */
export type Receiver = WebhookConfig & { id: string };
export type KeyedReceiver = Receiver & { keys: Uint8Array[] };

/** What a receiver is sent. It holds no text of a prompt, a file's name or an error's message. */
export interface WebhookEvent {
  type: (typeof WEBHOOK_TYPES)[number];
  timestamp: string;
  data: {
    id: string;
    status: string;
    submittedBy: string;
    /** The code of the error or cap that failed or stopped it. */
    reason: string | null;
    runs?: Batch['runs'];
  };
}
