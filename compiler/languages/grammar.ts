import type { Category } from '../../schemas/vocabulary.js';

/**
 * What the scanner knows of one language. Patterns read folded text: lower case, straight apostrophes, single spaces,
 * no emphasis marks. None may take more than linear time, so a gap needs an upper bound.
 */
export interface Grammar {
  clauses: ClausePatterns;
  negative: NegativePatterns;
  vague: VaguePatterns;
  material: MaterialPatterns;
  /** The first that matches a span gives its fallback category. */
  categories: [Category, RegExp][];
  /** For a span that matches none of those, the first that matches the whole prompt does. */
  settings: [Category, RegExp][];
}

export interface ClausePatterns {
  /** Global: a comma or conjunction, where a clause may end. */
  joint: RegExp;
  /** Sticky: words before a clause that stay outside its span, such as "please". */
  leadIn: RegExp;
  /** Sticky: the start of a condition or another subordinate clause. */
  condition: RegExp;
  /** Global: where the main clause starts after a condition. */
  consequence: RegExp;
  /** Sticky, at a joint: what follows narrows the clause or goes on with its list. */
  continuation: RegExp;
  /** Sticky, at a joint of a negative clause: what follows is still prohibited. */
  sharedCue: RegExp;
  /** Whether a new clause starts at the joint at `at`. */
  isFresh: (sentence: string, at: number) => boolean;
  /** Sticky, at a joint: the next clause has the subject of this one. */
  sameSubject: RegExp;
  /** Words after which a clause is about what someone else does, such as "how to" and "tell them to". */
  embeds: RegExp;
  /** Sticky, at a joint: the next clause goes on with an embedded one. */
  sameEmbedding: RegExp;
  /** Sticky, after a dash or semicolon, or in an aside: an exception, which belongs to the clause before it. */
  exception: RegExp;
  /** A clause that promises a list after its colon. */
  announcesList: RegExp;
  /** An aside that only illustrates or explains. */
  remark: RegExp;
  isOrder: (clause: string) => boolean;
  /** A clause that states a fact about someone other than the model. */
  statement: RegExp;
  /** A clause that is a rule though it has no verb: "JSON only". */
  restricts: RegExp;
  /** A clause after which the sentence gives someone else's words. */
  report: RegExp;
  /** A question that is really a request. */
  request: RegExp;
  /** The end of a line that cannot be the end of a sentence. */
  dangling: RegExp;
}

export interface NegativePatterns {
  /** A quick test that passes every clause that prohibits. */
  cue: RegExp;
  /** Sticky: the start of a clause that prohibits, up to the end of its cue. */
  opening: RegExp;
  /** A clause that prohibits, though only its later words show it. */
  whole: RegExp;
  /** A phrase of an order that is a span of its own from there on, such as "without…". */
  phrase: RegExp;
  /** A prohibition with no verb of command, such as "no tables", which may just as well describe something. */
  fragment: RegExp;
  /** A fragment that prohibits even after a description, since it names something that nobody wants in a reply. */
  unwanted: RegExp;
  /** A clause that looks like a prohibition and is none. */
  idiom: RegExp;
  /** A heading or lead-in whose items are all things to leave undone. */
  listHead: RegExp;
  mustNot: RegExp;
  preferNot: RegExp;
}

export interface VaguePatterns {
  /** Where a clause first has a word or turn of phrase that nobody can measure, or -1. It makes a span of an order. */
  cueIn: (clause: string) => number;
  /** Where a vague span ends early, such as at a purpose. */
  tail: RegExp;
  /** A clause that sets a style without the form of an order. */
  style: RegExp;
  /** Whether a clause does so with qualities alone. `before` is the sentence up to it. */
  describes: (clause: string, before: string) => boolean;
  /** An order whose vague word only describes the task, a role or a step. */
  exempt: RegExp;
}

export interface MaterialPatterns {
  /** A sentence that hands over text to work on, if a colon ends it. */
  handover: RegExp;
  /** One that probably does, which is enough in a prompt too short to hold anything else to work on. */
  likelyHandover: RegExp;
  /** A statement that may bring in someone's words, if a colon ends it and a question follows. */
  introduction: RegExp;
  /** A quick test that passes all that `below`, `next` and `above` match. */
  pointer: RegExp;
  /** A sentence that says that the text to work on comes later. */
  below: RegExp;
  /** One that probably does, in a short prompt. */
  likelyBelow: RegExp;
  /** A sentence that hands over the sentences right after it, with no colon. */
  next: RegExp;
  /** A sentence that says that the text to work on came before. */
  above: RegExp;
  /** A lead-in, label or heading that announces instructions. */
  instructions: RegExp;
  /** The end of a heading or lead-in whose items are criteria, faults or features. */
  entriesHead: RegExp;
  /** A label or heading over an example or a text to work on. */
  label: RegExp;
  /** A line that opens a text to work on, such as "BEGIN TEXT". */
  begin: RegExp;
  /** A line that closes one. */
  end: RegExp;
  /** The first line of a letter. */
  salutation: RegExp;
  /** A label that names a turn of a conversation. */
  speaker: RegExp;
  /** A label that is a turn only once an example has begun, such as "Output". */
  reply: RegExp;
  /** A word that says that the prompt holds a conversation, so that any name may be a speaker. */
  conversation: RegExp;
}
