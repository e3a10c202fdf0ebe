import { expect, test } from 'vitest';
import { sayso } from '../support/cli.js';

test.each([['export', '--as', 'must'], ['scan']])(
  '%s --json escapes DEL and C1 controls, and loses none',
  async (...command) => {
    const word = 'a\x7f\x9b\\\x9d\u202ez';
    const { stdout } = await sayso([...command, '--json'], { input: `Never mention "${word}".` });
    expect(stdout).not.toMatch(/[\x7f-\x9f\u202e]/);
    expect(JSON.stringify(JSON.parse(stdout))).toContain(JSON.stringify(word).slice(1, -1));
  },
);
