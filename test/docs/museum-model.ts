import { verdict } from '../support/trials.js';

const SENTENCE = 'Scientists have studied this for a long time and learned plenty. ';

/** The tutorial's scripted model. It rambles unless it is given a number of words, and its judge notices. */
export function museumGuide({ role, system, user, constraint, response }) {
  if (role === 'rubric') return verdict(!constraint.includes('long') || response.length < 400, response.slice(0, 20));
  const isBrief = /\d+ words/.test(system) || user.startsWith('What is');
  return { text: SENTENCE.repeat(isBrief ? 3 : 20).trim() };
}
