// Usage: scan.js FILE. The file holds lists of prompts, and each list is timed through both sides.
import { readFileSync } from 'node:fs';
import { performance } from 'node:perf_hooks';
import process from 'node:process';
import { parser } from '@lezer/markdown';
import { scan } from '../../dist/index.js';

function perSecond(prompts, work) {
  const started = performance.now();
  for (const prompt of prompts) work(prompt);
  return (1000 * prompts.length) / (performance.now() - started);
}

const found = { ours: [], baseline: [], spans: 0 };
for (const prompts of JSON.parse(readFileSync(process.argv[2], 'utf8'))) {
  found.ours.push(
    perSecond(prompts, (prompt) => {
      const { spans, unmatched } = scan(prompt);
      found.spans += spans.length + unmatched.length;
    }),
  );
  found.baseline.push(perSecond(prompts, (prompt) => parser.parse(prompt)));
}
process.stdout.write(JSON.stringify(found));
