import type { ScanPack } from '../../grammar.js';
import { lazy } from '../../../patterns.js';
import { categories, settings } from './categories.js';
import { clauses } from './clauses.js';
import { material } from './material.js';
import { negative } from './negative.js';
import { vague } from './vague.js';

export const english: ScanPack = {
  code: 'en',
  script: /[a-zA-Z]/,
  grammar: lazy(() => ({
    clauses: clauses(),
    negative: negative(),
    vague: vague(),
    material: material(),
    categories: categories(),
    settings: settings(),
  })),
};
