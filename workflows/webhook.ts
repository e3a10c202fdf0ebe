import { proxyActivities, workflowInfo } from '@temporalio/workflow';
import type { WebhookActivities } from '../activities/webhooks.js';

// The activity counts its own tries, so that crashes and an outage of the store use up none.
const activities = proxyActivities<WebhookActivities>({
  startToCloseTimeout: '20 s',
  retry: { initialInterval: '2 s', backoffCoefficient: 3, maximumInterval: '1 hour' },
});

/** Delivers the stored message that has this workflow's id. */
export function deliverWebhook(): Promise<void> {
  return activities.postWebhook(workflowInfo().workflowId);
}
