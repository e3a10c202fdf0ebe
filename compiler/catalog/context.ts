import type { RewritingPack } from './pack.js';

/** What is true of one prompt. Each fact is sought at most once, and only when a rule asks for it. */
export interface PromptContext {
  /** Whether a task or a context holds for the span with this text. */
  holds(name: string, span: string): boolean;
  /** Counts a directive as part of the prompt, so that two spans never both set its length, say. */
  add(directive: string): void;
}

export function contextOf(text: string, pack: RewritingPack): PromptContext {
  const fold = (words: string): string => pack.fold?.(words) ?? words;
  const prompt = fold(text);
  const directives: string[] = [];
  const seen = new Set<string>();
  const facts = new Map<string, { holds: boolean; directivesRead: number }>();
  let request: string | undefined;

  function factHolds(name: string, test: () => boolean, inDirective?: RegExp): boolean {
    const fact = facts.get(name) ?? { holds: test(), directivesRead: 0 };
    facts.set(name, fact);
    while (inDirective && !fact.holds && fact.directivesRead < directives.length) {
      fact.holds = inDirective.test(directives[fact.directivesRead++]!);
    }
    return fact.holds;
  }

  return {
    holds(name, span) {
      const context = pack.contexts[name];
      if (context) return factHolds(name, () => context.test(prompt), context);
      const task = pack.tasks[name];
      if (!task) return false;
      const words = fold(span);
      // "Keep the summary short" is about a summary, whatever else the prompt asks for.
      if (Object.values(pack.tasks).some((any) => any.test(words))) return task.test(words);
      return factHolds(name, () => task.test((request ??= pack.requestOf(prompt))));
    },
    add(directive) {
      if (!seen.has(directive)) directives.push(fold(directive));
      seen.add(directive);
    },
  };
}
