import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { BIN } from './cli.js';
import { eventually } from './pipeline.js';

// Node has no pseudo-terminal of its own. Python, which installs the Temporal server, has.
const IN_PTY = 'import os, pty, sys; sys.exit(os.waitstatus_to_exitcode(pty.spawn(sys.argv[1:])))';

/** Runs the built command at a real terminal. `answer` types once the screen shows something new that matches. */
export function atTerminal(args, { cwd, env = {} }) {
  const child = spawn('python3', ['-c', IN_PTY, process.execPath, BIN, ...args], {
    cwd,
    env: { ...process.env, SAYSO_HOME: join(cwd, '.home'), NO_COLOR: '1', TERM: 'xterm', ...env },
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  let screen = '';
  let read = 0;
  child.stdout.setEncoding('utf8').on('data', (text) => (screen += text));
  return {
    done: new Promise((resolve) => child.on('close', (code) => resolve({ code, screen }))),
    async answer(question, keys) {
      await eventually(() => expect(screen.slice(read)).toContain(question));
      read = screen.length;
      child.stdin.write(keys);
    },
  };
}
