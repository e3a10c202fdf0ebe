import { writeFile } from 'node:fs/promises';
import { isAbsolute, relative, resolve } from 'node:path';
import { bundleWorkflowCode, DefaultLogger } from '@temporalio/worker';
import { transform } from 'esbuild';

const FILE = 'workflow-bundle.js';

/**
 * Every worker parses the bundle and its source map as it starts, so both are made small. Names are kept,
 * and stack traces still point into the sources, which it gives.
 */
export async function buildWorkflows(entry = 'workflows/index.ts', target = `dist/${FILE}`): Promise<string[]> {
  const { code } = await bundleWorkflowCode({
    workflowsPath: resolve(entry),
    payloadConverterPath: resolve('workflows/payloads.ts'),
    logger: new DefaultLogger('WARN'),
  });
  const small = await transform(code, {
    // The worker reads the SDK's version from the first line.
    banner: code.slice(0, code.indexOf('\n')),
    minifyWhitespace: true,
    sourcemap: 'external',
    sourcesContent: false,
  });
  const map = JSON.parse(small.map) as { sources: string[] };
  const sources = map.sources.map((path) => (isAbsolute(path) ? relative('.', path) : path));
  const inlineMap = Buffer.from(JSON.stringify({ ...map, file: FILE, sources })).toString('base64');
  await writeFile(target, `${small.code}//# sourceMappingURL=data:application/json;base64,${inlineMap}\n`);
  return sources;
}
