import { messageOf } from '../../schemas/errors.js';
import { loadEnvironment, type SettingFlags } from '../settings.js';
import { print, printJson } from '../terminal.js';
import { checkConfig, checkNode, checkProvider, checkStore, checkTemporal, type Finding } from './doctor-checks.js';

export type DoctorFlags = SettingFlags & { call: boolean; json?: boolean };

const LABELS = { ok: 'ok     ', warning: 'warning', failed: 'FAILED ', skipped: 'skipped' };
const NAME_WIDTH = 9;

export async function doctorCommand({ call, json, ...flags }: DoctorFlags): Promise<void> {
  const checks: (Finding & { name: string })[] = [];
  /** `remedy` is for a failure that the check did not foresee. */
  async function run(name: string, check: () => Finding | Promise<Finding>, remedy: string): Promise<void> {
    const finding = await Promise.resolve()
      .then(check)
      .catch((error: unknown): Finding => ({ status: 'failed', detail: messageOf(error), remedy }));
    checks.push({ name, ...finding });
    if (json) return;
    const lines = [...finding.detail.split('\n'), ...(finding.remedy ? [`→ ${finding.remedy}`] : [])];
    const label = `${LABELS[finding.status]} ${name.padEnd(NAME_WIDTH)}`;
    print(label + lines.join(`\n${' '.repeat(label.length)}`));
  }

  await run(
    'node',
    checkNode,
    'Use Linux with glibc, or macOS, and install sayso again with its optional dependencies.',
  );
  const loading = loadEnvironment(flags);
  await run('config', async () => checkConfig(await loading), 'Correct that setting, and run this again.');
  const environment = await loading.catch(() => null);
  const skipped: Finding = { status: 'skipped', detail: 'it needs the settings' };

  const storeRemedy = environment?.databaseUrl
    ? 'See that PostgreSQL is up and writable at SAYSO_DATABASE_URL, or unset that to use SQLite.'
    : 'Make that folder writable, or set SAYSO_HOME to another.';
  await run('store', () => (environment ? checkStore(environment) : skipped), storeRemedy);
  const temporalRemedy =
    "Set TEMPORAL_ADDRESS to a server that is up, or unset it for the embedded one, which needs a writable SAYSO_HOME and Temporal's CLI.";
  await run('temporal', () => (environment ? checkTemporal(environment) : skipped), temporalRemedy);
  const providerRemedy = "Correct the provider's address, key or model, or use --provider agent, which needs none.";
  await run('provider', () => (environment ? checkProvider(environment, call) : skipped), providerRemedy);

  const ok = checks.every(({ status }) => status !== 'failed');
  if (json) printJson({ ok, checks });
  if (!ok) process.exitCode = 1;
}
