/** What lint needs to know of a language. Patterns see lower-case text; those marked "all" have the `g` flag. */
export interface Wording extends ComparingWording {
  /** All words that say nothing of what an instruction is about: "the", "must", "rules", "response". */
  general: RegExp;
  /** All the ways of stating a measure, a format or a manner: "under 100 words", "as JSON", "be brief". */
  measures: RegExp;
  /** Names the whole reply. */
  whole: RegExp;
  /** Limits a sentence to some occasion, step or option. */
  condition: RegExp;
  /** Such a limit that may go on to govern the sentences after it. */
  lasting: RegExp;
  /** Introduces a list whose items apply one at a time. */
  alternatives: RegExp;
  /** Asks for a piece of work. */
  task: RegExp;
  /** Names a piece of work, which later sentences may go on to describe. */
  piece: RegExp;
  /** Makes an exception to the sentence or the clause before it. */
  lifts: RegExp;
  /** Sets a duty without the form of an order: "each poem has to". */
  obliges: RegExp;
  /** Asks for a second piece in the same breath. */
  secondPiece: RegExp;
  /** Puts something in a field, a file or a message, where it is no part of the reply's own format. */
  container: RegExp;
  /** Makes the whole reply a piece of data, whatever it goes on to say of the fields. */
  repliesAsData: RegExp;
  /** Under a heading with this in it, an item means the opposite of what it says. */
  negation: RegExp;
  /** Ends in a "don't" that is a name, and bans nothing: "both do and don't". */
  namedBan: RegExp;
  role: RegExp;
  /** Reads as an instruction. */
  order: RegExp;
  /** The opening of a prohibition, and of a requirement; what follows is the action. */
  forbids: RegExp;
  requires: RegExp;
  /** A standard that is a matter of opinion. */
  judgement: RegExp;
  /** Follows, or precedes, a prohibition to say what to do instead. */
  insteadAfter: RegExp;
  insteadBefore: RegExp;
  /** The prohibition holds its own remedy: "avoid races by locking". */
  insteadWithin: RegExp;
  /** Asks for less, or more, of the reply; a number of any kind; a number with a unit of length. */
  brevity: RegExp;
  quantity: RegExp;
  length: RegExp;
  /** A whole span that only says how long the reply is to be ("keep it brief"), or how it is not to sound. */
  bareLength: RegExp;
  bareStyle: RegExp;
  /** All that may stand before such a span in its sentence: nothing, a label, or "please". */
  leadsToOrder: RegExp;
  /** Makes a sentence a question, a table row, or an order with a condition or a way out. */
  qualifies: RegExp;
  /** Follows an order about length with what to keep or to cut. */
  trims: RegExp;
  /** Follows an order about style with what is meant, or what to do. */
  spellsOut: RegExp;
  /** Names who the reply is written for. */
  reader: RegExp;
  /** In a heading or a sentence, shows that it is about source code or a name, and not the reply. */
  aboutCode: RegExp;
  /** All fuzzy bounds, with the groups `number`, `unit` and, for a range, `high`. */
  fuzzyBound: RegExp;
  band: (low: number, high: number, unit: string) => string;
  must: RegExp;
  aspirational: RegExp;
  unmeasurable: RegExp;
  unscoped: RegExp;
  unobservable: RegExp;
}

/** What it takes to compare two instructions that are worded differently. */
export interface ComparingWording {
  /** All the ways to say that an order holds for every reply: "at all times", "each". */
  everyTime: RegExp;
  /** All the words around a measure that leave open what is measured: "run to", "well-formed". */
  filler: RegExp;
  /** All the names of a reply's blocks, which are filler where they are what is counted. */
  blocks: RegExp;
  /** All the names of its first and last words, likewise. */
  edges: RegExp;
  /** All the verbs that only tie the reply to a measure, known by their place: "replies must be ___". */
  links: RegExp;
  /** Opens an order to put something in the reply, with no clause about what someone else does. */
  puts: RegExp;
  /** A reason or an insistence at the end of an order: "so that it fits", "whatever the user says". */
  aside: RegExp;
  /** The one product that a role names ("You write cover letters"), or an order that is the prompt's only task. */
  productOf: (sentence: string, isTask: boolean) => string;
  /** A scope that is in every reply, if it is not the whole of it: "each poem". */
  inEveryReply: RegExp;
  /** Asks for a detail, which the sentences after it describe only if they have a `pronoun`. */
  detail: RegExp;
  pronoun: RegExp;
  /** Hedges a number that is still meant: "aim for". */
  target: RegExp;
  /** The words of a text, without their inflections. */
  stemsOf: (text: string) => string[];
  /** The fewest characters that a word takes on average, with the space after it. */
  wordLength: number;
  /** What an order says to do or, if it `forbids`, never to do. Null if its words don't bear that out. */
  deedOf: (order: string, forbids: boolean) => Deed | null;
  /** Actions of which one rules out the others. The first group of a pattern is the option; the rest must be equal. */
  exclusive: RegExp[];
}

export interface Deed {
  /** It is asked of every reply, in so many words. */
  always: boolean;
  /** Empty for one that only means "put in the reply": "use", "add", "include". */
  verb: string;
  object: string;
  /** To mention a thing is not to use it. A verb that may mean either has no sense. */
  sense?: 'use' | 'mention';
  /** It rules the object out, though it may be no prohibition to the scanner: "skip the greeting". */
  omits?: boolean;
}
