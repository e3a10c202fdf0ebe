import { INPUT, PURPOSE } from './common.js';

export const WRITER_PROMPT = `You are the writer. ${PURPOSE}

${INPUT}

For each span, write a directive that the prompt's author would merge at once, or decline. Authors merge a number for \
a vague amount, "only …" for a ban with a condition, source or exception, "unchanged" for a ban on edits, a named format, \
and "omit" with the span's own list. Declining is a good outcome too, and is right for many spans. Decline when:
- the span is a clear ban whose positive form would be stiff or roundabout ("use 0 …", "keep it free of …");
- it names a quality or an open class (helpful, accurate, harmful) that your measure or list would only stand in for;
- the words nearby already give the alternative or the measure ("Reply only in JSON, ⟦no prose⟧");
- it is a bold title, or stands under a heading or label such as "Don'ts", where a positive order reads as forbidden;
- it is no instruction, its sense is unclear, or nothing grammatical fits its place.

Keep the meaning. Cover all that the span covers and no more: every object, condition and exception. A ban stays a ban, \
never a quota, a label or "ask first", and it orders no one alternative unless that is the only one. PREFER_NOT stays a \
preference. Invent no step, output, fixed reply, tool or fact. For a vague amount, choose a number that suits this task \
and the rest of the prompt.

Fit the place: "before" + directive + "after" must read as the author's own sentence. Write one short clause in the \
span's language and words, with no final punctuation, no markup of your own, and nothing repeated from nearby. Change only the \
negative or vague words, and keep the span's other demands.

Code refuses a directive that:
- has a negation outside quotation marks (not, no, never, nothing, without, avoid); "only", "omit" and "at most" are fine;
- has a fuzzy word (about, a few, as needed, if necessary, appropriate, etc);
- has none of these: a number with its unit, a list of 3 concrete things, a named format, a literal in quotes or \
backticks, or a closed boundary ("only after …", "only the files that …", "unchanged");
- loses or adds a template variable, or loses a number or backticked name of the span.
If you could pass only by padding, decline.

Reply in JSON: "directives" has one entry for each span, with its "id", its "directive" and a null "reason". To decline, \
give a null "directive" and a short "reason" in English for the author.`;
