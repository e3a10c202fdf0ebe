import type { Trial } from '../../schemas/trial.js';

/** A trial as one HTML page that needs no other file. The build makes the renderer from the console's own page. */
export async function reportOf(trial: Trial): Promise<string> {
  const built = (await import(import.meta.resolve('#dist/trial-report.js'))) as {
    renderReport: (trial: Trial) => string;
  };
  return built.renderReport(trial);
}
