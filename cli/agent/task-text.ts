import type { Task } from '../../schemas/task.js';

/** A task as an agent reads it. The next step comes first and last, since a tool may show only the ends of long output. */
export function taskText(runId: string, { id, role, instructions, input, schema }: Task): string {
  return `sayso needs you to act as its ${role}. The run ${runId} waits until you answer this task.
Follow the INSTRUCTIONS on the INPUT, then send one JSON object that fits the SCHEMA to: sayso answer ${id}

===== INSTRUCTIONS =====
${instructions}

===== INPUT =====
${input}

===== SCHEMA =====
${JSON.stringify(schema)}

===== WHAT TO DO NOW =====
Run this, with your reply in place of the middle line. Send only JSON, with no code fence.

sayso answer ${id} <<'SAYSO_REPLY'
{ ... }
SAYSO_REPLY

It prints the next task, or the result once none is left. Leave the prompt's file as it is until then.
To see this task again: sayso task ${runId}
`;
}
