import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { findBrowser } from '../support/browser.js';
import { scratch } from '../support/cli.js';

function program(folder, name, status) {
  writeFileSync(join(folder, name), `#!/bin/sh\nexit ${status}\n`, { mode: 0o755 });
  return join(folder, name);
}

it('takes the first browser on the PATH that runs, unless CHROME_BIN names another', () => {
  const PATH = scratch();
  program(PATH, 'chromium', 1);
  const [working, named] = [program(PATH, 'google-chrome', 0), program(PATH, 'mine', 0)];
  expect(findBrowser({ PATH })).toBe(working);
  expect(findBrowser({ PATH, CHROME_BIN: named })).toBe(named);
});

it('refuses a CHROME_BIN that does not run', () => {
  const CHROME_BIN = join(scratch(), 'missing');
  expect(() => findBrowser({ CHROME_BIN })).toThrow(`CHROME_BIN: ${CHROME_BIN} does not run`);
});
