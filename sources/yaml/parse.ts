import { Composer, type CST, type Document, Lexer, Parser } from 'yaml';
import { MAX_DEPTH, tooDeep } from '../limits.js';
import { withLineFeeds } from '../lines.js';

export type Where = (offset: number) => string;

type Step = () => Generator<string, unknown>;

/**
 * PyYAML lets the later lines of a quoted value or of `[…]` stand at any indent. The library has no option for that,
 * so its lexer is told that no indent is due for as long as it is inside one.
 */
function lenientLexer(): Lexer {
  const lexer = new Lexer();
  const inside = lexer as unknown as { indentNext: number; parseQuotedScalar: Step; parseFlowCollection: Step };
  for (const name of ['parseQuotedScalar', 'parseFlowCollection'] as const) {
    const step = inside[name].bind(lexer);
    inside[name] = function* () {
      const { indentNext } = inside;
      inside.indentNext = 0;
      const next = yield* step();
      inside.indentNext = indentNext;
      return next;
    };
  }
  return lexer;
}

/** Parses token by token, to refuse deep nesting before the composer recurses into it. */
function* tokens(text: string, lexer: Lexer, where: Where): Generator<CST.Token> {
  const parser = new Parser();
  for (const lexeme of lexer.lex(text)) {
    yield* parser.next(lexeme);
    // The stack also holds the document and the scalar in hand.
    if (parser.stack.length > MAX_DEPTH + 2) throw tooDeep(where(parser.offset));
  }
  yield* parser.end();
}

export const isValid = (documents: Document.Parsed[]): boolean => documents.every(({ errors }) => errors.length === 0);

/** The documents of a text, by the standard or else as PyYAML reads them. */
export function documentsOf(text: string, where: Where, version: '1.1' | '1.2' = '1.2'): Document.Parsed[] {
  const parse = (lexer: Lexer): Document.Parsed[] => {
    // The library's check for duplicate keys is quadratic; a duplicate prompt field is reported later.
    const composer = new Composer({ keepSourceTokens: true, uniqueKeys: false, version });
    return [...composer.compose(tokens(withLineFeeds(text), lexer, where))];
  };
  const strict = parse(new Lexer());
  if (isValid(strict)) return strict;
  const lenient = parse(lenientLexer());
  for (const document of lenient) {
    document.errors = document.errors.filter(({ message }) => !message.startsWith('Comments must be separated'));
  }
  return isValid(lenient) ? lenient : strict;
}
