import type { Rewriting } from '../../languages/rewriting.js';
import { countOf, matchFrom } from '../../patterns.js';
import { oncePer, remembering } from '../../remember.js';

/**
 * What is true of one prompt while its spans are rewritten in order. A directive can add a fact (a length, say) or
 * take away its last mention, so the facts are kept as counts of mentions. Each is counted only once a rule asks.
 */
export interface PromptContext {
  /** Whether a task or a context holds for the span with this text, or did before any rewriting. */
  held(name: string, span: string): boolean;
  /** Whether it holds with the directives so far in place. */
  holds(name: string, span: string): boolean;
  /** Notes that a span stays for the sake of this fact. */
  relyOn(name: string): void;
  /** Takes a rewrite in, unless it changes a fact that an earlier span stays for: a second pass would then differ. */
  accept(span: string, directive: string): boolean;
}

interface Fact {
  /** Whether the prompt as it was given has more mentions than this. */
  exceeds(count: number): boolean;
  /** What the directives so far have added to its mentions. */
  added: number;
  editsRead: number;
  mentionsIn(words: string): number;
}

const everyMatchOf = oncePer((pattern: RegExp) => new RegExp(pattern, `${pattern.flags}g`));

/** Counts a global pattern's matches only as far as each question needs: in a large prompt, the first few answer it. */
function counterOf(pattern: RegExp, text: string): Fact['exceeds'] {
  let [found, at] = [0, 0];
  return (count) => {
    while (found <= count && at <= text.length) {
      const match = matchFrom(pattern, text, at);
      at = match ? match.index + Math.max(1, match[0].length) : text.length + 1;
      if (match) found++;
    }
    return found > count;
  };
}

const isMentioned = (fact: Fact, change = 0): boolean => fact.exceeds(-fact.added - change);

export function contextOf(text: string, rewriting: Rewriting): PromptContext {
  const fold = (words: string): string => rewriting.fold?.(words) ?? words;
  const prompt = fold(text);
  const edits: [span: string, directive: string][] = [];
  const facts = new Map<string, Fact>();
  const reliedOn = new Set<string>();
  /** Facts for whose sake a rewrite was refused. With one more or one less mention, a second pass might accept it. */
  const pinned = new Set<string>();
  const tasksIn = remembering(
    (words) => Object.keys(rewriting.tasks).filter((name) => rewriting.tasks[name]!.test(fold(words))),
    Infinity,
  );
  let requested: string[] | undefined;

  function factNamed(name: string): Fact {
    let fact = facts.get(name);
    if (!fact) {
      const pattern = everyMatchOf(rewriting.contexts[name]!);
      const mentionsIn = remembering((words) => countOf(pattern, fold(words)), Infinity);
      facts.set(name, (fact = { exceeds: counterOf(pattern, prompt), added: 0, editsRead: 0, mentionsIn }));
    }
    for (; fact.editsRead < edits.length; fact.editsRead++) fact.added += changeIn(fact, ...edits[fact.editsRead]!);
    return fact;
  }

  function holds(name: string, span: string): boolean {
    if (name in rewriting.contexts) return isMentioned(factNamed(name));
    // "Keep the summary short" is about a summary, whatever else the prompt asks for.
    const named = tasksIn(span);
    return (named.length > 0 ? named : (requested ??= tasksIn(rewriting.requestOf(prompt)))).includes(name);
  }

  return {
    holds,
    held: (name, span) => holds(name, span) || (facts.get(name)?.exceeds(0) ?? false),
    relyOn(name) {
      if (name in rewriting.contexts) reliedOn.add(name);
    },
    accept(span, directive) {
      for (const name of reliedOn) {
        const fact = factNamed(name);
        const change = changeIn(fact, span, directive);
        if (isMentioned(fact) !== isMentioned(fact, change)) pinned.add(name);
        if (change !== 0 && pinned.has(name)) return false;
      }
      edits.push([span, directive]);
      return true;
    },
  };
}

const changeIn = (fact: Fact, span: string, directive: string): number =>
  fact.mentionsIn(directive) - fact.mentionsIn(span);
