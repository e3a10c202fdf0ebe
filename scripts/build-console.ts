import { readFile, rm, writeFile } from 'node:fs/promises';
import { posix } from 'node:path';
import { build } from 'esbuild';
import { buildLicences } from './build-licences.js';

const OUT = 'dist/console';
/** `{{path}}` in the page names a source file, and becomes the address of what is built from it. */
const ASSET = /\{\{(.+?)\}\}/g;

const BROWSERS = ['chrome123', 'firefox120', 'safari17.5'];

/** The console's page for a trial, as a function for Node that gives HTML with the style sheet in it. */
async function buildTrialReport(): Promise<void> {
  const common = { bundle: true, minify: true, logLevel: 'warning' } as const;
  const { outputFiles } = await build({
    ...common,
    entryPoints: ['console/styles/console.css'],
    target: BROWSERS,
    write: false,
  });
  const { metafile } = await build({
    ...common,
    metafile: true,
    entryPoints: ['console/trials/standalone.tsx'],
    outfile: 'dist/trial-report.js',
    tsconfig: 'console/tsconfig.json',
    format: 'esm',
    define: { CONSOLE_CSS: JSON.stringify(outputFiles[0]!.text) },
  });
  await buildLicences('trial-report', Object.keys(metafile.inputs));
}

export async function buildConsole(): Promise<void> {
  await buildTrialReport();
  const page = await readFile('console/index.html', 'utf8');
  await rm(OUT, { recursive: true, force: true });
  const { metafile } = await build({
    entryPoints: [...page.matchAll(ASSET)].map(([, source = '']) => source),
    outdir: `${OUT}/assets`,
    entryNames: '[name]-[hash]',
    loader: { '.svg': 'copy' },
    tsconfig: 'console/tsconfig.json',
    bundle: true,
    minify: true,
    format: 'esm',
    target: BROWSERS,
    metafile: true,
    logLevel: 'warning',
  });
  await buildLicences('console', Object.keys(metafile.inputs));
  // Under fixed names, for the page at /docs, which the API writes.
  await build({
    entryPoints: { reference: 'console/styles/reference.css', icon: 'console/icon.svg' },
    outdir: `${OUT}/assets`,
    loader: { '.svg': 'copy' },
    bundle: true,
    minify: true,
    target: BROWSERS,
    logLevel: 'warning',
  });
  const addressOf = (source: string): string => {
    const built = Object.entries(metafile.outputs).find(([, { inputs }]) => source in inputs);
    if (!built) throw new Error(`console/index.html names ${source}, but nothing was built from it`);
    // Relative, so that the console also works under a proxy's path prefix.
    return posix.relative(OUT, built[0]);
  };
  await writeFile(
    `${OUT}/index.html`,
    page.replace(ASSET, (_, source: string) => addressOf(source)),
  );
}
