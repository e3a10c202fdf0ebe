import { controlsIn, defaultJson, fakeDirective } from './fake-model-roles.js';

export const spansIn = (task) =>
  /<spans-\w+>\n([^]*?)\n<\/spans-/
    .exec(task.input)[1]
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));

/** What an agent that agrees with everything answers. `write` words a span's directive. */
export function replyTo(task, write = fakeDirective) {
  const spans = spansIn(task);
  if (task.role === 'writer')
    return { directives: spans.map(({ id, text }) => ({ id, directive: write(text), reason: null })) };
  return defaultJson({ role: task.role, spans, controls: controlsIn(task.input) });
}
