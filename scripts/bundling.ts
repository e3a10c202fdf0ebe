// What esbuild needs in order to put other people's packages into dist/. The manifest's `dependencies` stay outside:
// they are native, load files of their own, or are named by our types. Every other package is bundled.
import { fileURLToPath } from 'node:url';
import type { BuildOptions, Plugin } from 'esbuild';
import manifest from '../package.json' with { type: 'json' };

const PACKAGE = /^(?:@[^/]+\/)?[^./#][^/]*/;

const fileOf = (specifier: string): string => fileURLToPath(import.meta.resolve(specifier));
const WORKER = fileOf('@temporalio/worker').replace(/index\.js$/, '');

const packages: Plugin = {
  name: 'packages',
  setup(bundler) {
    // The worker imports these to bundle workflows, which the build has done.
    bundler.onResolve({ filter: /^(webpack|memfs|unionfs)$/ }, ({ path }) => ({ path, namespace: 'unused' }));
    bundler.onLoad({ filter: /./, namespace: 'unused' }, () => ({ contents: 'module.exports = {};' }));

    bundler.onResolve({ filter: /^[^./#]/ }, ({ path, importer, kind }) => {
      // envconfig reaches into an older @temporalio/common of its own.
      const isInstalled = PACKAGE.exec(path)![0] in manifest.dependencies && !importer.includes('envconfig');
      if (isInstalled || path.startsWith('node:')) return { path, external: true };
      return kind === 'dynamic-import' && !importer.includes('node_modules') ? { path, namespace: 'named' } : undefined;
    });
    // Imported dynamically, a bundled CommonJS package would have a default export alone.
    bundler.onLoad({ filter: /./, namespace: 'named' }, async ({ path }) => {
      const names = Object.keys((await import(path)) as object).filter((name) => /^[a-z]\w*$/i.test(name));
      return { contents: `export { ${names.join(', ')} } from '${path}';`, resolveDir: '.' };
    });
  },
};

export const BUNDLING = {
  // Temporal's worker looks for these two beside itself.
  entryPoints: {
    'workflow-worker-thread': `${WORKER}workflow/workflow-worker-thread.js`,
    'workflow-log-interceptor': `${WORKER}workflow-log-interceptor.js`,
  },
  // Its main file is UMD, whose imports esbuild can't follow.
  alias: { 'jsonc-parser': 'jsonc-parser/lib/esm/main.js' },
  // CommonJS code calls `require`. Nothing is imported for it, so that the library still runs outside Node.
  banner: {
    js: "const require = import.meta.url && globalThis.process?.getBuiltinModule?.('node:module').createRequire(import.meta.url);",
  },
  plugins: [packages],
} satisfies BuildOptions;
