import { render } from 'preact-render-to-string';
import type { Trial } from '../../schemas/trial.js';
import { Altered } from '../ui/altered.js';
import { Report, TrialFacts } from './report.js';

/** The console's style sheet, which the build puts here. */
declare const CONSOLE_CSS: string;

const HEAD = [
  '<meta charset="utf-8">',
  `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">`,
  '<meta name="viewport" content="width=device-width, initial-scale=1">',
  '<title>Trial · sayso</title>',
].join('');

/** A whole page, with no script and no request for anything else. */
export function renderReport(trial: Trial): string {
  const body = render(
    <main class="stack">
      <header>
        <h1>Trial</h1>
        <TrialFacts trial={trial} />
      </header>
      {trial.altered && <Altered what="this trial" differences={trial.altered} />}
      <Report trial={trial} />
    </main>,
  );
  return `<!doctype html>\n<html lang="en"><head>${HEAD}<style>${CONSOLE_CSS}</style></head>\n<body>${body}</body></html>\n`;
}
