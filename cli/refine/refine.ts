import { InputError } from '../../schemas/errors.js';
import type { Run } from '../../schemas/run.js';
import type { BackendFlags } from '../open-backend.js';
import type { PromptFlags } from '../flags.js';
import { readPrompt } from '../input.js';
import { interruptible } from '../interrupt.js';
import { type DefaultGate, defaultGate, loadEnvironment, requireKey } from '../settings.js';
import { hint } from '../terminal.js';
import { deliver } from './deliver.js';
import { refineLocally } from './local.js';
import { requireResult } from './report.js';

export type RefineFlags = PromptFlags & BackendFlags & { scanOnly?: boolean; diff?: boolean; write?: boolean };

/** An agent may well have a terminal, but no person sits at it. */
const gateFor: DefaultGate = ({ provider }) => (provider === 'agent' ? 'skip' : defaultGate());

export async function refineCommand(text: string | undefined, flags: RefineFlags): Promise<void> {
  if (flags.write && (!flags.file || flags.file === '-')) throw new InputError('--write needs a file, given with -f');
  const input = await readPrompt(text, flags.file, flags.encoding);
  const environment = await loadEnvironment(flags, gateFor);
  const { server } = flags;
  if (!server) requireKey(environment);
  if (!server && environment.settings.provider === 'agent')
    return (await import('../agent/turn.js')).refineByAgent(input, environment, flags);

  await interruptible(async (interrupted) => {
    const take = async (run: Run): Promise<void> => {
      if (!interrupted.aborted) return deliver(requireResult(run), input, flags);
      hint(`Interrupted; nothing was changed, and ${run.id} is ${run.status.replace('_', ' ')}.`);
    };
    if (!server) return refineLocally(input.text, environment, interrupted, take);
    await take(await (await import('./remote.js')).refineRemotely(server, input.text, environment, interrupted));
  });
}
