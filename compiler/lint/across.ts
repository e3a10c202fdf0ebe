import { type Claim, ClaimIndex, conflict } from './claims.js';
import type { Analysis, Instruction } from './constraints.js';
import { rangeAt } from '../ranges.js';

export interface Source {
  analysis: Analysis;
  /** The files that its rules are limited to, such as a Cursor rule's globs. Empty if it applies everywhere. */
  appliesTo: string;
  /** Two prompts of one file are not compared. */
  file: string;
}

type Of<S, T> = T & { source: S };

/** The groups of constraints that stand, in the same words, in more than one file. */
export function repeatsAcross<S extends Source>(sources: readonly S[]): Of<S, Instruction>[][] {
  const groups = new Map<string, Of<S, Instruction>[]>();
  for (const source of sources) {
    for (const constraint of source.analysis.constraints) {
      const group = groups.get(constraint.wording) ?? [];
      group.push({ ...constraint, source });
      groups.set(constraint.wording, group);
    }
  }
  return [...groups.values()].filter((group) => group.some(({ source }) => source.file !== group[0]!.source.file));
}

/** The pairs of claims, in different files that apply to the same things, that cannot both be met. */
export function conflictsAcross<S extends Source>(sources: readonly S[]): [Of<S, Claim>, Of<S, Claim>][] {
  const index = new ClaimIndex<Of<S, Claim>>();
  const pairs = new Map<string, [Of<S, Claim>, Of<S, Claim>]>();
  for (const [number, source] of sources.entries()) {
    for (const own of source.analysis.claims) {
      const claim = { ...own, source, topic: `${source.appliesTo}\n${own.topic}` };
      for (const other of index.on(claim.topic)) {
        if (other.source.file === source.file || !conflict(other, claim)) continue;
        // A sentence can conflict both as a check and as a stance.
        const ends = [other, claim].map(({ source, from }) => rangeAt(source.analysis.statements, from)!.from);
        const key = [sources.indexOf(other.source), number, ...ends].join();
        if (!pairs.has(key)) pairs.set(key, [other, claim]);
      }
      index.add(claim);
    }
  }
  return [...pairs.values()];
}
