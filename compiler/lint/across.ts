import { conflict, type Filed, TopicIndex } from './topics.js';
import type { Analysis, Instruction } from './instructions.js';

export interface Source {
  analysis: Analysis;
  /** The files that its rules are limited to, such as a Cursor rule's globs. Empty if it applies everywhere. */
  appliesTo: string;
  /** Two prompts of one file are not compared. */
  file: string;
}

type InSource<S, T> = T & { source: S };

/** The groups of constraints that stand, in the same words, in more than one file. */
export function repeatsAcross<S extends Source>(sources: readonly S[]): InSource<S, Instruction>[][] {
  const groups = new Map<string, InSource<S, Instruction>[]>();
  for (const source of sources) {
    for (const constraint of source.analysis.constraints) {
      const group = groups.get(constraint.wording) ?? [];
      group.push({ ...constraint, source });
      groups.set(constraint.wording, group);
    }
  }
  return [...groups.values()].filter((group) => group.some(({ source }) => source.file !== group[0]!.source.file));
}

/** The pairs of constraints, in different files that apply to the same things, that cannot both be met. */
export function conflictsAcross<S extends Source>(sources: readonly S[]): [InSource<S, Filed>, InSource<S, Filed>][] {
  const index = new TopicIndex<InSource<S, Filed>>();
  const numbers = new Map(sources.map((source, number) => [source, number]));
  const pairs = new Map<string, [InSource<S, Filed>, InSource<S, Filed>]>();
  for (const [number, source] of sources.entries()) {
    for (const own of source.analysis.filed) {
      const filed = { ...own, source, topic: `${source.appliesTo}\n${own.topic}` };
      for (const other of index.on(filed.topic)) {
        if (other.source.file === source.file || !conflict(other, filed)) continue;
        // A sentence can conflict both as a measure and as an act.
        const key = [numbers.get(other.source), number, other.statement.from, own.statement.from].join();
        if (!pairs.has(key)) pairs.set(key, [other, filed]);
      }
      index.add(filed);
    }
  }
  return [...pairs.values()];
}
