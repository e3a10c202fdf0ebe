import { countsOf, type PassedOver, type Reason } from '../sources/passed-over.js';
import { grouped, hint, plural } from './terminal.js';

const PHRASES: Record<Reason, (count: number) => string> = {
  noPrompt: (count) => `${plural(count, 'source file')} with no prompt (a "sayso: prompt" comment marks one)`,
  unreadable: (count) => `${plural(count, 'source file')} that could not be read`,
  data: (count) => `${plural(count, 'data file')} (name one to have it read)`,
  outsidePaths: (count) => `${grouped(count)} outside lint.paths (name one, or add it there)`,
  ignored: (count) => `${grouped(count)} in lint.ignores`,
  test: (count) => `${grouped(count)} of tests`,
  generated: (count) => `${grouped(count)} built or vendored`,
  link: (count) => `${plural(count, 'link')} not followed`,
  format: (count) => `${grouped(count)} in other formats`,
};

/** The line of a folder's summary that counts what was not read. */
export function reportPassedOver(passedOver: PassedOver): void {
  if (passedOver.size === 0) return;
  const parts = Object.entries(countsOf(passedOver)).map(([reason, count]) => PHRASES[reason as Reason](count));
  hint(`Passed over ${plural(passedOver.size, 'file')}: ${parts.join(', ')}.`);
}
