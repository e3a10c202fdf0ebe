// Builds dist/. With arguments, it runs only the steps named: `npm run build -- code workflows`.
import { execFileSync } from 'node:child_process';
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

const steps: Record<string, () => Promise<unknown> | void> = {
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

  types() {
    const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
    execFileSync(process.execPath, [tsc, '-p', 'tsconfig.types.json'], { stdio: 'inherit' });
  },
};

const named = process.argv.slice(2);
const unknown = named.find((name) => !(name in steps));
if (unknown) throw new Error(`no build step "${unknown}"; the steps are ${Object.keys(steps).join(', ')}`);
if (named.length === 0) await rm('dist', { recursive: true, force: true });
await mkdir('dist', { recursive: true });
for (const [name, step] of Object.entries(steps)) {
  if (named.length === 0 || named.includes(name)) await step();
}
