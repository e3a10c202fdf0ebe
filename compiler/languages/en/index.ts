import { anyOf, countOf, every, lazy } from '../../patterns.js';
import type { Language } from '../language.js';
import { englishChecks } from './checks/index.js';
import { englishWording } from './lint.js';
import { englishRewriting } from './rewriting/index.js';
import { categories, settings } from './scan/categories.js';
import { clauses } from './scan/clauses.js';
import { material } from './scan/material.js';
import { negative } from './scan/negative.js';
import { vague } from './scan/vague.js';
import { english as selfCheckWords } from './self-check.js';

/** Frequent words that no other language has. */
const OWN_WORDS = `the and of to is are you your that with this for it not don't never avoid be use should must keep what
  write explain answer about from how please only`;
const ownWords = lazy(() => every`\b${anyOf(OWN_WORDS)}\b`);

export const english: Language = {
  code: 'en',
  name: 'English',
  script: /[a-zA-Z]/,
  evidenceIn: (text) => countOf(ownWords(), text),
  grammar: lazy(() => ({
    clauses: clauses(),
    negative: negative(),
    vague: vague(),
    material: material(),
    categories: categories(),
    settings: settings(),
  })),
  rewriting: lazy(englishRewriting),
  checks: () => englishChecks,
  selfCheck: () => selfCheckWords,
  lint: lazy(englishWording),
};
