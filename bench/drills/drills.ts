import type { Layout } from './deployment.js';
import { canLimitFiles, canMount } from './disk.js';
import * as faults from './faults.js';
import { crowd, holdAcrossRestart } from './load.js';
import { type Cost, playRounds } from './rounds.js';
import { withFixture, type Fixture } from './fixture.js';
import { type Verified, verify } from './verify.js';

export type Form = 'short' | 'long';

interface Drill {
  layout: Layout;
  /** The fake model's. */
  latencyMs?: number;
  /** What the machine lacks for it, if anything. */
  lacks?: () => string | false;
  play: Record<Form, (fixture: Fixture) => Promise<Cost[]>>;
}

const MODEL_LATENCY_MS = 40;
/** The long outages may outlast a model activity's heartbeat timeout. */
const OUTAGE_MS = { short: 1000, long: 20_000 };

const times = (count: number, ...cycle: faults.Fault[]): faults.Fault[] =>
  Array.from({ length: count }, (_, index) => cycle[index % cycle.length]);

const rounds = (short: faults.Fault[], long: faults.Fault[]): Drill['play'] => ({
  short: (fixture) => playRounds(fixture, short),
  long: (fixture) => playRounds(fixture, long),
});

const outages = (fault: (longestMs: number) => faults.Fault): Drill['play'] =>
  rounds([fault(OUTAGE_MS.short)], times(4, fault(OUTAGE_MS.short), fault(OUTAGE_MS.long)));

const crowds: Drill['play'] = { short: (fixture) => crowd(fixture, 25, 2), long: (fixture) => crowd(fixture, 100, 60) };

export const DRILLS = {
  kill: {
    layout: { split: true },
    play: rounds(
      [faults.KILL_BEFORE_WRITE, faults.KILL_API, faults.KILL_TEMPORAL],
      [faults.KILL_BEFORE_WRITE, ...times(49, faults.KILL_WORKER, faults.KILL_API, faults.KILL_TEMPORAL)],
    ),
  },
  'kill-serve': {
    layout: {},
    play: rounds([faults.KILL_SERVE], times(9, faults.KILL_SERVE, faults.KILL_TEMPORAL, faults.KILL_BOTH)),
  },
  freeze: {
    layout: {},
    // So that a page still has calls to make when its second copy starts.
    latencyMs: 250,
    play: rounds([faults.FREEZE_SERVE], times(4, faults.FREEZE_SERVE, faults.FREEZE_TEMPORAL)),
  },
  postgres: { layout: { split: true }, play: outages(faults.restartPostgres) },
  disk: {
    layout: { ownDisk: true },
    lacks: () => !canMount() && 'the right to mount a tmpfs',
    play: outages(faults.fullDisk),
  },
  'file-limit': { layout: {}, lacks: () => !canLimitFiles() && 'prlimit', play: outages(faults.fileLimit) },
  model: {
    layout: { env: { SAYSO_MODEL_TIMEOUT: '3s' } },
    play: rounds(faults.MODEL_FAULTS, times(3 * faults.MODEL_FAULTS.length, ...faults.MODEL_FAULTS)),
  },
  held: {
    layout: {},
    play: { short: (fixture) => holdAcrossRestart(fixture, 20), long: (fixture) => holdAcrossRestart(fixture, 1000) },
  },
  crowd: { layout: {}, play: crowds },
  'crowd-split': { layout: { split: true }, play: crowds },
} satisfies Record<string, Drill>;

export type DrillName = keyof typeof DRILLS;

export interface Report {
  name: DrillName;
  /** What the machine lacks, when the drill could not run. */
  skipped?: string;
  costs: Cost[];
  verified?: Verified;
  requests?: Record<string, number>;
  problems: string[];
}

export async function runDrill(name: DrillName, form: Form, seed: number, tell?: Fixture['tell']): Promise<Report> {
  const { layout, latencyMs = MODEL_LATENCY_MS, lacks, play }: Drill = DRILLS[name];
  const report: Report = { name, costs: [], problems: [] };
  const skipped = lacks?.();
  if (skipped) return { ...report, skipped };
  report.problems = await withFixture({ seed, layout, latencyMs, tell }, async (fixture) => {
    report.costs = await play[form](fixture);
    report.requests = Object.fromEntries(fixture.users.outcomes);
    report.verified = await verify(fixture);
  });
  return report;
}
