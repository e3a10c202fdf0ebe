import { InputError } from '../../schemas/errors.js';
import type { Run } from '../../schemas/run.js';
import type { BackendFlags } from '../open-backend.js';
import type { PromptFlags } from '../flags.js';
import { pathOf, readInput } from '../input.js';
import { interruptible } from '../interrupt.js';
import { type DefaultGate, defaultGate, loadEnvironment, requireKey } from '../settings.js';
import { hint } from '../terminal.js';
import { checkDelivery, deliver, type DeliveryFlags } from './deliver.js';
import { refineLocally } from './local.js';
import { requireResult } from './report.js';

export type RefineFlags = PromptFlags & BackendFlags & DeliveryFlags & { scanOnly?: boolean };

/** An agent may well have a terminal, but no person sits at it. */
const gateFor: DefaultGate = ({ provider }) => (provider === 'agent' ? 'skip' : defaultGate());

export async function refineCommand(text: string | undefined, flags: RefineFlags): Promise<void> {
  if ((flags.write ?? flags.patch) && pathOf(text, flags) === undefined) {
    throw new InputError(`${flags.write ? '--write' : '--patch'} needs a file: name one that exists`);
  }
  const input = await readInput(text, flags);
  await checkDelivery(input, flags);
  const environment = await loadEnvironment(flags, gateFor);
  const { server } = flags;
  if (!server) requireKey(environment);
  if (!server && environment.settings.provider === 'agent')
    return (await import('../agent/turn.js')).refineByAgent(input, environment, flags);

  await interruptible(async (interrupted) => {
    const take = async (runs: Run[]): Promise<void> => {
      if (!interrupted.aborted) return deliver(runs.map(requireResult), input, flags);
      const { id, status } = runs.find((run) => run.status !== 'completed') ?? runs[0]!;
      hint(`Interrupted; nothing was changed, and ${id} is ${status.replace('_', ' ')}.`);
    };
    if (!server) return refineLocally(input, environment, interrupted, take);
    await take(await (await import('./remote.js')).refineRemotely(server, input, environment, interrupted));
  });
}
