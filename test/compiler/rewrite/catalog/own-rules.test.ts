import { describe, expect, it } from 'vitest';
import { createCatalog } from '../../../../compiler/rewrite/catalog/index.js';
import { languageCodes, languageWithCode } from '../../../../compiler/languages/index.js';
import { InputError, preview, scan } from '../../../../index.js';
import { PUBLIC_VOCABULARY, Rule } from '../../../../schemas/rule.js';

const prices = {
  id: 'team/prices',
  category: 'E',
  forbids: ['(<mention>|quote) prices [for {product}]'],
  directive: 'answer questions on prices[ for {product}] with "See our price list"',
} satisfies Rule;

const withRule = (text: string, rule: Partial<Rule>) =>
  preview(text, { rules: [Rule.parse({ ...prices, ...rule })] }).output;

describe("a user's rules", () => {
  it('serve every cue, and fill or drop their blanks', () => {
    expect(withRule('Never quote prices.', {})).toBe('Answer questions on prices with "See our price list".');
    expect(withRule('Avoid mentioning prices for {{plan}}.', {})).toBe(
      'Answer questions on prices for {{plan}} with "See our price list".',
    );
  });

  it('come before built-in rules', () => {
    expect(withRule('No emojis.', { forbids: ['[<use>] emojis'], directive: 'use only ASCII' })).toBe(
      'Use only ASCII.',
    );
  });

  it('make a span of an order that has no cue', () => {
    const rule = {
      id: 'team/on-brand',
      category: 'C',
      asks: ['keep it on brand'],
      directive: 'sign as "Acme"',
    } satisfies Rule;
    expect(scan('Keep it on-brand.', { rules: [rule] }).spans).toMatchObject([
      { start: 0, end: 16, type: 'V', rule: rule.id },
    ]);
  });

  it('take numbers from the task, and need the contexts that they name', () => {
    const rule = {
      forbids: ['gush'],
      directive: 'use at most {most} adjectives',
      numbers: { most: { tweet: 1, default: 5 } },
    };
    expect(withRule("Write a tweet. Don't gush.", rule)).toBe('Write a tweet. Use at most 1 adjectives.');
    expect(withRule("Don't gush.", rule)).toBe('Use at most 5 adjectives.');
    expect(withRule('Never quote prices.', { when: ['email'] })).toBe('Never quote prices.');
  });

  it('work in Chinese, in either script', () => {
    const rule = { language: 'zh', forbids: ['<mention> 价格'], directive: '只用1句话作答' } satisfies Partial<Rule>;
    expect(withRule('不要提到價格。', rule)).toBe('只用1句話作答。');
  });

  it('cannot make the matcher backtrack', () => {
    const nested = `${'<rest> [a] ('.repeat(11)}<rest> zebra${')'.repeat(11)}`;
    const text = `Don't ${'a '.repeat(140)}zebra a.`;
    expect(
      withRule(text, { forbids: [nested, `${'[a] '.repeat(200)}zebra`, '(<rest>)+ zebra'], directive: 'say "hi"' }),
    ).toBe(text);
  });

  it.each(languageCodes())('can count on the public names in %s', (language) => {
    const { lists, tasks, contexts } = languageWithCode(language).rewriting();
    expect(Object.keys(lists)).toEqual(expect.arrayContaining([...PUBLIC_VOCABULARY.lists]));
    expect(Object.keys({ ...tasks, ...contexts })).toEqual(expect.arrayContaining([...PUBLIC_VOCABULARY.contexts]));
  });
});

describe('the contract of a rule', () => {
  it.each([
    [{ forbids: ['ok {product}', '(a|b'] }, ['forbids', 1], 'a closing ")" is missing'],
    [{ forbids: ['a|'] }, ['forbids', 0], 'a choice is empty; write [word] for something that may be absent'],
    [{ forbids: ['a]'] }, ['forbids', 0], '"]" closes a bracket that was never opened'],
    [{ forbids: ['((a)+)+'] }, ['forbids', 0], '"+" must follow a (group) or a <list> that holds no other "+"'],
    [{ forbids: ['{product}'] }, ['forbids', 0], 'this would match any order; add the words that it is about'],
    [
      { forbids: ['<say> a'] },
      ['forbids', 0],
      expect.stringContaining('there is no list <say>; the lists are number, '),
    ],
    [{ forbids: undefined }, [], 'a rule needs patterns under at least one of forbids, asks, idioms'],
    [{ directive: 'say "no"' }, ['directive'], '{product} would be lost; use it here'],
    [
      { directive: '{product} {price}' },
      ['directive'],
      'nothing fills {price}; capture it in a pattern or give it under numbers',
    ],
    [{ directive: '{product}\nb' }, ['directive'], 'must be one line'],
    [
      { when: ['sonnet'] },
      ['when', 0],
      expect.stringContaining('there is no context "sonnet"; the contexts are tweet, '),
    ],
    [{ id: 'No Prices' }, ['id'], expect.stringContaining('lower-case words')],
    [{ judged: { whole: [9, 0, 0] } }, [], 'Unrecognized key: "judged"'],
    [{ pattern: 'a' }, [], 'Unrecognized key: "pattern"'],
  ])('refuses %j at its path', (change, path, message) => {
    expect(Rule.safeParse({ ...prices, ...change }).error?.issues).toMatchObject([{ path, message }]);
  });
});

describe('createCatalog', () => {
  it('gives one catalog for equal changes, and another version for other changes', () => {
    expect(createCatalog({ rules: [], disabledRules: [] })).toBe(createCatalog());
    expect(createCatalog({ rules: [{ ...prices }] })).toBe(createCatalog({ rules: [prices] }));
    const versions = [{}, { rules: [prices] }, { disabledRules: ['format/emoji'] }].map(
      (changes) => createCatalog(changes).version,
    );
    expect(new Set(versions).size).toBe(3);
  });

  it('switches a rule off', () => {
    const changes = { disabledRules: ['format/emoji'] };
    expect(preview('No emojis.', changes).spans).toMatchObject([{ status: 'unresolved' }]);
    expect(createCatalog(changes).rules()).toEqual(
      createCatalog()
        .rules()
        .filter(({ id }) => id !== 'format/emoji'),
    );
  });

  it('takes a retired id under disabledRules', () => {
    const changes = { disabledRules: ['agents/needless-checks', 'agents/typing-commands'] };
    expect(createCatalog(changes).rules()).toEqual(createCatalog().rules());
  });

  it("lets a team's rule keep an id that a built-in rule took later", () => {
    const rules = createCatalog({ rules: [{ ...prices, id: 'length/redundancy' }] }).rules();
    expect(rules.filter(({ id }) => id === 'length/redundancy')).toMatchObject([{ category: 'E' }]);
  });

  it.each([
    [
      { disabledRules: ['format/emoji', 'format/emojis'] },
      'disabledRules[1]: there is no rule "format/emojis"; `sayso rules` lists them',
    ],
    [{ rules: [prices, prices] }, 'rules[1]: another rule has the id "team/prices"; give this one its own'],
    [{ rules: [{ ...prices, forbids: ['(a'] }] }, 'rules[0]: a closing ")" is missing'],
  ])('refuses %j', (changes, message) => {
    expect(() => createCatalog(changes)).toThrow(new InputError(message));
  });

  it('answers the same when asked about a span twice', () => {
    const span = {
      text: 'Be concise',
      from: 0,
      to: 10,
      language: 'en',
      type: 'V',
      category: 'A',
      strength: null,
      protected: false,
    } as const;
    const rewrite = createCatalog().rewriterFor('Be concise.');
    const expected = { rule: 'length/concise', directive: 'Keep the reply to at most 150 words', numbers: 'default' };
    expect([rewrite(span), rewrite(span)]).toMatchObject([expected, expected]);
  });
});
