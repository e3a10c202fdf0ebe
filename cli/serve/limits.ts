import { InputError } from '../../schemas/errors.js';
import { KeyLimits } from '../../schemas/limits.js';
import { spellingsOf } from '../settings.js';
import { oneLine } from '../terminal.js';

/** Commander's parsed flags. False comes from a `--no-` flag, and lifts the limit. */
export type LimitFlags = Partial<Record<keyof KeyLimits, string | boolean>>;

const TRUTHS: Record<string, boolean> = { true: true, 1: true, false: false, 0: false };

function typed(name: keyof KeyLimits, given: string | true): unknown {
  if (given === true) return given;
  if (name === 'providers' || name === 'models') return given.split(',').map((one) => one.trim());
  if (name === 'dailySpend') return /^\d*\.?\d+$/.test(given) ? Number(given) : given;
  return name === 'ownRuns' ? (TRUTHS[given.toLowerCase()] ?? given) : given;
}

/** Lays the flags, and under them the `SAYSO_*` variables of `env`, over the limits that there are. */
export function withLimits(present: KeyLimits, flags: LimitFlags, env: NodeJS.ProcessEnv = {}): KeyLimits {
  const limits: Record<string, unknown> = {};
  for (const name of Object.keys(KeyLimits.shape) as (keyof KeyLimits)[]) {
    const { option, variable } = spellingsOf(name);
    const given = flags[name] ?? ((name !== 'team' && env[variable]) || undefined);
    if (given === false) continue;
    const { data, error } = KeyLimits.shape[name].safeParse(given === undefined ? present[name] : typed(name, given));
    if (error) {
      const place = flags[name] === undefined ? variable : option;
      throw new InputError(`${place}: "${oneLine(String(given), 60)}" won't do: ${error.issues[0]?.message}`);
    }
    if (data !== undefined && data !== false) limits[name] = data;
  }
  return limits;
}

export function describeLimits({ team, ownRuns, providers, models, loosestGate, dailySpend }: KeyLimits = {}): string {
  const parts = [
    team ? `team ${team}` : ownRuns && 'own runs',
    providers && `providers ${providers.join(',')}`,
    models && `models ${models.join(',')}`,
    loosestGate && `loosest gate ${loosestGate}`,
    dailySpend !== undefined && `$${dailySpend} a day`,
  ];
  return parts.filter(Boolean).join('; ') || 'none';
}
