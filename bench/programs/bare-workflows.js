import { proxyActivities } from '@temporalio/workflow';

const { nothing } = proxyActivities({ startToCloseTimeout: '1m' });

export async function emptyActivities(count) {
  for (let done = 0; done < count; done++) await nothing();
}
