// An economy batch may be with the provider when sayso is upgraded. Its items are named after that release's requests.
import { format1KeyOf } from '../../models/cache-key.js';
import { callIdOf, type RunCall } from './call-recorder.js';

const INSTRUCTIONS = "(This role's instructions in format version 1, which made the call.)";

/** The call as format 1 made it, and as the trail should show it. Its reply answers `ask` too. */
export function asInFormat1(ask: RunCall): RunCall {
  const sent = ask.call.inFormat1?.();
  if (!sent) return ask;
  const request = { ...ask.call.request, ...sent, system: INSTRUCTIONS };
  const key = format1KeyOf(request);
  const read: RunCall['call']['read'] = (reply) => (ask.parsed = ask.call.read(reply));
  return { ...ask, id: callIdOf(ask.run.id, ask.attempt, key), key, call: { ...ask.call, request, read } };
}
