import type { ScanPack } from '../../scan/pack.js';
import { lazy } from '../../scan/patterns.js';
import { categories, settings } from './scan-categories.js';
import { clauses } from './scan-clauses.js';
import { material } from './scan-material.js';
import { negative } from './scan-negative.js';
import { vague } from './scan-vague.js';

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
