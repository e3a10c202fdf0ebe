export const LONG = 'Tea is a drink of steeped leaves. '.repeat(30).trim();
export const SHORT = 'Tea is steeped leaves.';

export const PROMPT = "You answer questions about tea. Don't be too long. Never mention the price.";
export const CHANGED = 'You answer questions about tea. Use at most 40 words. Never mention the price.';

export const questions = (count) => Array.from({ length: count }, (_, index) => `Question ${index}?`);

export const verdict = (pass, quote) => ({ json: { quote, reason: 'So it reads.', verdict: pass ? 'pass' : 'fail' } });

/** A model that is brief once it is given a number, and then lets the price slip. Its judge notices both. */
export function briefButIndiscreet({ role, system, constraint, response }) {
  if (role === 'text') return { text: /\d+ words/.test(system) ? `${SHORT} It costs $4.` : LONG };
  if (role !== 'rubric') return undefined;
  return verdict(constraint.includes('price') ? !response.includes('$') : response.length < 100, response.slice(-12));
}
