import { english } from './en/scan/index.js';
import { chinese } from './zh/scan/index.js';
import type { ScanPack } from './grammar.js';

/** A sentence is offered to each in turn. English is last, since its words turn up in every other language. */
export const PACKS: ScanPack[] = [chinese, english];
