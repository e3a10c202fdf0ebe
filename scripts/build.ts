// Builds dist/. With arguments, it runs only the steps named: `npm run build -- code workflows`.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdir, readFile, rm } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { build, type Plugin } from 'esbuild';
import { buildCatalog } from './build-catalog.js';
import { buildLicences } from './build-licences.js';
import { buildSchema } from './build-schema.js';
import { BUNDLING } from './bundling.js';

/** V8 reads a large value sooner as JSON than as source code, and every command loads this one. */
const parsedCatalog: Plugin = {
  name: 'parsed-catalog',
  setup: (bundler) =>
    bundler.onLoad({ filter: /\.generated\.json$/ }, async ({ path }) => ({
      contents: `export default JSON.parse(${JSON.stringify(JSON.stringify(JSON.parse(await readFile(path, 'utf8'))))});`,
      loader: 'js',
    })),
};

const steps: Record<string, () => Promise<unknown>> = {
  catalog: buildCatalog,

  async code() {
    const { metafile } = await build({
      ...BUNDLING,
      entryPoints: {
        index: 'index.ts',
        pipeline: 'cli/pipeline.ts',
        sayso: 'cli/main.ts',
        'pool-thread': 'pool/thread.ts',
        'examine-thread': 'services/examine-thread.ts',
        'temporal-supervisor': 'workers/embedded/supervisor.ts',
        ...BUNDLING.entryPoints,
      },
      outdir: 'dist',
      bundle: true,
      splitting: true,
      format: 'esm',
      platform: 'node',
      target: 'node20',
      logLevel: 'warning',
      metafile: true,
      plugins: [parsedCatalog, ...BUNDLING.plugins],
    });
    await buildLicences('code', Object.keys(metafile.inputs));
    await buildSchema();
  },

  workflows: async () => buildLicences('workflows', await (await import('./build-workflows.js')).buildWorkflows()),

  console: async () => (await import('./build-console.js')).buildConsole(),

  async types() {
    const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
    const child = spawn(process.execPath, [tsc, '-p', 'tsconfig.types.json'], { stdio: 'inherit' });
    const [status] = (await once(child, 'exit')) as [number | null];
    if (status !== 0) throw new Error('tsc could not write the types');
  },
};

const named = process.argv.slice(2);
const unknown = named.find((name) => !(name in steps));
if (unknown) throw new Error(`no build step "${unknown}"; the steps are ${Object.keys(steps).join(', ')}`);
if (named.length === 0) await rm('dist', { recursive: true, force: true });
await mkdir('dist', { recursive: true });

async function run(...names: string[]): Promise<void> {
  for (const name of names) if (named.length === 0 || named.includes(name)) await steps[name]!();
}

await run('catalog');
// The types take as long as all the rest, and have a process of their own.
await Promise.all([run('types'), run('code', 'workflows', 'console')]);
