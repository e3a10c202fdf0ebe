import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { chromium } from 'playwright-core';
import { onPath } from '../../workers/embedded/executable.js';
import { run } from './programs.js';

const NAMES = ['chromium', 'google-chrome', 'google-chrome-stable', 'chrome', 'microsoft-edge', 'chromium-browser'];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  '/opt/google/chrome/chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];

/** Ubuntu's `chromium-browser` is only a note that says to install a snap, so being there is not enough. */
function works(path) {
  if (!existsSync(path)) return false;
  try {
    if (process.platform !== 'win32') execFileSync(path, ['--version'], { stdio: 'ignore' });
    return true;
  } catch {
    return false;
  }
}

/** The browser that CHROME_BIN names, or one on the PATH, in a usual place or in Playwright's cache. */
export function findBrowser(env = process.env) {
  if (env.CHROME_BIN && !works(env.CHROME_BIN)) throw new Error(`CHROME_BIN: ${env.CHROME_BIN} does not run`);
  const candidates = [...NAMES.flatMap((name) => onPath(name, env)), ...USUAL_PLACES, chromium.executablePath()];
  return env.CHROME_BIN || candidates.find(works);
}

function installWithApt() {
  // Test files start side by side, and a second apt-get would fail where it should wait.
  const lock = join(tmpdir(), 'sayso-test-browser.lock');
  run('flock', lock, 'sh', '-c', 'apt-get update -qq && apt-get install -qq -y --no-install-recommends chromium');
}

function installWithPlaywright() {
  const cli = join(dirname(createRequire(import.meta.url).resolve('playwright-core/package.json')), 'cli.js');
  run(process.execPath, cli, 'install', '--no-shell', 'chromium');
}

/** Finds a browser or installs one, and throws if it can't: the console's tests are never skipped. */
export function ensureBrowser() {
  const hasApt = process.getuid?.() === 0 && onPath('apt-get', process.env).some(existsSync);
  const installers = hasApt ? [installWithApt, installWithPlaywright] : [installWithPlaywright];
  for (let found = findBrowser(); ; found = findBrowser()) {
    if (found) return found;
    const install = installers.shift();
    if (!install) throw new Error('no browser could be found or installed; install Chromium, or set CHROME_BIN');
    console.error("Installing Chromium for the console's tests…");
    try {
      install();
    } catch (error) {
      console.error(error.message);
    }
  }
}

export const launchBrowser = () => chromium.launch({ executablePath: ensureBrowser() });
