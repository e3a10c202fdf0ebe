// What can be known about the Docker files without a Docker engine.
import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { scratch } from './support/cli.js';
import { EXEC_REAL, open, withClient, writeScript } from './workers/embedded/helpers.js';

const read = (name) => readFileSync(new URL(`../${name}`, import.meta.url), 'utf8');
const { services, volumes, configs } = parse(read('docker-compose.yml'), { merge: true });
const namesWhere = (test) => Object.keys(services).filter((name) => test(services[name]));
const JOBS = ['temporal-schema', 'temporal-namespace'];
const EXACT_VERSION = /:\d+\.\d+[\w.-]*$/;

/** Runs a job's script as its container would, with the tools in `bin`. */
function runJob(name, bin, env = {}) {
  const [shell, ...args] = [...services[name].entrypoint, services[name].command[0].replaceAll('$$', '$')];
  return promisify(execFile)(shell, args, { env: { PATH: `${bin}:${process.env.PATH}`, HOME: bin, ...env } });
}

describe('docker-compose.yml', () => {
  it('builds sayso and pins every other image', () => {
    expect(namesWhere(({ image }) => !EXACT_VERSION.test(image))).toEqual(['api', 'worker']);
    expect(namesWhere(({ build }) => build)).toEqual(['api', 'worker']);
    const temporalImages = ['temporal', ...JOBS].map((name) => services[name].image);
    expect(new Set(temporalImages.map((image) => image.split(':')[1])).size).toBe(1);
  });

  it('checks the health of all but the jobs, and waits for what each service needs', () => {
    expect(namesWhere(({ healthcheck }) => !healthcheck?.test)).toEqual(JOBS);
    for (const [needed, { condition }] of Object.values(services).flatMap((s) => Object.entries(s.depends_on ?? {}))) {
      expect(services).toHaveProperty([needed]);
      expect(condition).toBe(JOBS.includes(needed) ? 'service_completed_successfully' : 'service_healthy');
    }
  });

  it('publishes only the API and the UI, on loopback', () => {
    expect(Object.values(services).flatMap(({ ports = [] }) => ports)).toEqual([
      '127.0.0.1:${SAYSO_PORT:-8787}:8787',
      '127.0.0.1:${TEMPORAL_UI_PORT:-8233}:8080',
    ]);
  });

  it("has no default secret, and gives the model's key to the worker alone", () => {
    const settings = Object.values(services).flatMap(({ environment }) => Object.entries(environment));
    const passwords = settings.filter(([name]) => /PASSWORD|PWD|DATABASE_URL/.test(name));
    expect(passwords).toHaveLength(6);
    for (const [, value] of passwords) expect(value).toMatch(/\$\{\w+_PASSWORD:\?/);
    expect(read('.env.example')).not.toMatch(/(PASSWORD|KEY)=./);
    for (const key of ['ANTHROPIC_API_KEY', 'OPENAI_API_KEY']) {
      expect(namesWhere(({ environment }) => key in environment)).toEqual(['worker']);
    }
  });

  it('reads exactly the variables of .env.example', () => {
    const namesIn = (file, pattern) => new Set([...read(file).matchAll(pattern)].map(([, name]) => name));
    expect(namesIn('docker-compose.yml', /\$\{(\w+)/g)).toEqual(namesIn('.env.example', /^(\w+)=/gm));
  });

  it('keeps both databases in named volumes, and declares what it mounts', () => {
    const mounted = Object.values(services).flatMap((service) => service.volumes ?? []);
    expect(mounted.map((mount) => mount.split(':')[0])).toEqual(Object.keys(volumes));
    const [{ source, target }] = services.temporal.configs;
    expect(configs).toHaveProperty([source, 'content']);
    expect(services.temporal.environment.DYNAMIC_CONFIG_FILE_PATH).toBe(target);
  });

  it('sets up both Temporal schemas, and stops at the first failure', async () => {
    const tool = join(scratch(), 'temporal-sql-tool');
    const { stdout } = await runJob('temporal-schema', dirname(writeScript(tool, 'shift 9; echo "$*"')));
    expect(stdout.trim().split('\n')).toEqual([
      'temporal create',
      'temporal setup-schema -v 0.0',
      'temporal update-schema -d /etc/temporal/schema/postgresql/v12/temporal/versioned',
      'temporal_visibility create',
      'temporal_visibility setup-schema -v 0.0',
      'temporal_visibility update-schema -d /etc/temporal/schema/postgresql/v12/visibility/versioned',
    ]);
    const failing = dirname(writeScript(tool, 'echo tried; exit 1'));
    await expect(runJob('temporal-schema', failing)).rejects.toMatchObject({ code: 1, stdout: 'tried\n' });
  });

  it('creates the namespace that sayso uses on a real server, and can run again', async () => {
    const { address } = await open(scratch());
    const bin = dirname(writeScript(join(scratch(), 'temporal'), EXEC_REAL));
    await runJob('temporal-namespace', bin, { TEMPORAL_ADDRESS: address });
    expect((await runJob('temporal-namespace', bin, { TEMPORAL_ADDRESS: address })).stderr).toBe('');

    const namespace = services.api.environment.TEMPORAL_NAMESPACE;
    const { config } = await withClient(address, (client) => client.workflowService.describeNamespace({ namespace }));
    expect(Number(config.workflowExecutionRetentionTtl.seconds)).toBe(72 * 3600);
  });
});

describe('the Dockerfile', () => {
  const argumentsOf = (instruction) =>
    [...read('Dockerfile').matchAll(new RegExp(`^${instruction} (\\S+)`, 'gm'))].map(([, first]) => first);

  it('builds and runs on one pinned glibc release of Node', () => {
    const [build, run] = argumentsOf('FROM');
    expect(build).toMatch(/^node:\d+\.\d+\.\d+-bookworm$/);
    expect(run).toBe(`${build}-slim`);
  });

  it('runs as a user other than root', () => {
    expect(argumentsOf('USER')).toEqual(['1000:1000']);
  });

  it("keeps secrets and this machine's builds out of the image", () => {
    expect(read('.dockerignore').split('\n')).toEqual(
      expect.arrayContaining(['.env*', '.git', 'node_modules', 'dist']),
    );
  });
});
