import { gunzipSync, gzipSync } from 'node:zlib';
import { type Client, WorkflowNotFoundError } from '@temporalio/client';
import type { History } from '@temporalio/common/proto-utils';
import proto from '@temporalio/proto';

const { History: HistoryMessage } = proto.temporal.api.history.v1;
const LENGTH_BYTES = 4;

/** A workflow's executions, oldest first: there are several once it has continued as new. None if Temporal forgot it. */
export async function fetchExecutions(client: Client, workflowId: string): Promise<History[]> {
  const executions: History[] = [];
  try {
    let runId: string | undefined;
    do {
      const history = await client.workflow.getHandle(workflowId, runId).fetchHistory();
      executions.unshift(history);
      runId = history.events?.[0]?.workflowExecutionStartedEventAttributes?.continuedExecutionRunId ?? undefined;
    } while (runId);
  } catch (error) {
    if (!isNotFound(error)) throw error;
  }
  return executions;
}

const GRPC_NOT_FOUND = 5;

export const isNotFound = (error: unknown): boolean =>
  error instanceof WorkflowNotFoundError || (error as { code?: unknown }).code === GRPC_NOT_FOUND;

export function isClosed(executions: History[]): boolean {
  const last = executions.at(-1)?.events?.at(-1) ?? {};
  return Boolean(
    last.workflowExecutionCompletedEventAttributes ??
    last.workflowExecutionFailedEventAttributes ??
    last.workflowExecutionCanceledEventAttributes ??
    last.workflowExecutionTerminatedEventAttributes ??
    last.workflowExecutionTimedOutEventAttributes,
  );
}

/** The stored form: gzip over each execution's protobuf, each led by its length as 4 big-endian bytes. */
export function packExecutions(executions: History[]): Uint8Array {
  const parts = executions.flatMap((history) => {
    const message = HistoryMessage.encode(history).finish();
    const length = Buffer.alloc(LENGTH_BYTES);
    length.writeUInt32BE(message.length);
    return [length, message];
  });
  return gzipSync(Buffer.concat(parts));
}

export function unpackExecutions(packed: Uint8Array): History[] {
  const executions: History[] = [];
  for (let rest = gunzipSync(packed); rest.length > 0;) {
    const end = LENGTH_BYTES + rest.readUInt32BE();
    executions.push(HistoryMessage.decode(rest.subarray(LENGTH_BYTES, end)));
    rest = rest.subarray(end);
  }
  return executions;
}

/** Why a workflow's task failed, if none has completed since. Temporal retries it for ever, and records only the first failure. */
export function failureOf(executions: History[]): string | null {
  const last = executions
    .at(-1)
    ?.events?.findLast(
      (event) => event.workflowTaskCompletedEventAttributes ?? event.workflowTaskFailedEventAttributes,
    );
  return last?.workflowTaskFailedEventAttributes?.failure?.message?.split('\n')[0] ?? null;
}
