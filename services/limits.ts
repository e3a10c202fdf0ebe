// What a caller of the HTTP API may ask of a run: its provider, model and gate.
import type { Limits } from '../schemas/limits.js';
import type { Options, RunOptions, Setup } from '../schemas/options.js';
import { GATES } from '../schemas/vocabulary.js';
import type { Access } from './access.js';
import type { ServiceContext } from './context.js';
import { ServiceError } from './errors.js';

type SetupFor = ServiceContext['setupFor'];

const bothLimits = ({ limits }: Access): [whose: string, limits: Limits][] => [
  ['this service', limits.service],
  ['this key', limits.key],
];

const matches = (pattern: string, model: string): boolean =>
  pattern.endsWith('*') ? model.startsWith(pattern.slice(0, -1)) : model === pattern;

/** Throws unless the caller may use this model. */
export function requireModel(
  access: Access,
  { provider, model, price }: Pick<Options, 'provider' | 'model'> & Pick<Setup, 'price'>,
): void {
  if (model === null) return;
  for (const [whose, { providers, models, dailySpend }] of bothLimits(access)) {
    if (providers && !providers.includes(provider)) {
      const allowed = [...new Set([...providers, 'catalog'])].join(' or ');
      throw new ServiceError(
        403,
        'provider_not_allowed',
        `${whose} may not use the ${provider} provider; name ${allowed}`,
      );
    }
    if (models && !models.some((pattern) => matches(pattern, model)))
      throw new ServiceError(
        403,
        'model_not_allowed',
        `${whose} may not use the model ${model}; name ${models.join(' or ')}`,
      );
    if (dailySpend !== undefined && !price) {
      const message = `the daily spend of ${whose} needs the price of ${model}; add it under "prices" in the service's sayso.config.yaml`;
      throw new ServiceError(400, 'unknown_price', message);
    }
  }
}

/** A gate that was asked for is refused if it is too loose, and a default one is tightened. */
function gateWithin(access: Access, { gate, minConfidence }: Options, asked: RunOptions): Options['gate'] {
  let allowed = gate;
  for (const [whose, { loosestGate = 'accept' }] of bothLimits(access)) {
    if (loosestGate === 'accept') continue;
    // A lower threshold would let through what the gate is there to hold.
    if (minConfidence < access.minConfidence)
      throw new ServiceError(
        403,
        'gate_not_allowed',
        `${whose} may not lower minConfidence under ${access.minConfidence}`,
      );
    if (GATES.indexOf(allowed) <= GATES.indexOf(loosestGate)) continue;
    if (asked.gate)
      throw new ServiceError(403, 'gate_not_allowed', `${whose} may use no gate looser than ${loosestGate}`);
    allowed = loosestGate;
  }
  return allowed;
}

/** Throws unless the caller's present limits allow a stored batch to go on. */
export function requireResumable(access: Access, { options, price, payer }: Setup): void {
  requireModel(access, { ...options, price });
  gateWithin(access, options, { gate: options.gate });
  const isLimited = bothLimits(access).some(([, { dailySpend }]) => dailySpend !== undefined);
  if (isLimited && options.model !== null && payer === undefined)
    throw new ServiceError(403, 'forbidden', "this batch's calls would count in no daily spend; submit it again");
}

/** `setupFor` under a caller's limits. The set-up names who pays, and whose replies and decisions the run shares. */
export function limited(setupFor: SetupFor, access: Access | undefined): SetupFor {
  if (!access) return setupFor;
  return (asked, defaults) => {
    const setup = setupFor(asked, defaults);
    const { options, price } = setup;
    requireModel(access, { ...options, price });
    const gate = gateWithin(access, options, asked);
    return {
      ...setup,
      options: { ...options, gate },
      ...(options.model !== null && { payer: access.name }),
      ...(access.team && { team: access.team.id }),
    };
  };
}
