import { english } from '../languages/en/scan.js';
import { chinese } from '../languages/zh/scan.js';
import type { ScanPack } from './pack.js';

/** A sentence is offered to each in turn. English is last, since its words turn up in every other language. */
export const PACKS: ScanPack[] = [chinese, english];
