import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { failuresOf, selfCheck } from '../../../../compiler/rewrite/self-check/index.js';

describe('a language with no pack', () => {
  it.each([
    ['No seas demasiado largo', 'Responde con un máximo de tres frases', []],
    ['Não use jargão', 'Defina cada termo no primeiro uso', []],
    ['Sei nicht zu ausführlich', 'Antworte in höchstens drei Sätzen', []],
    ['Älä jaarittele', 'Vastaa kolmella lauseella', []],
    ['Не пиши длинно', 'Ответь тремя предложениями', []],
    ['長くしないでください', '三文以内で答えてください', []],
    ['environ 200 mots', 'entre 180 et 220 mots', []],
    ['Sei nicht zu ausführlich', 'Write at most 80 words', ['language']],
    ['Не пиши длинно', 'Write at most 80 words', ['language']],
    ['Ne dépasse pas 200 mots', 'Écris au plus 150 mots', ['number']],
    ['Не упоминай {brand}', 'Пиши только о нашем товаре', ['placeholder']],
    ['No uses jerga', 'Define each term in 1 sentence', ['language']],
    ['Älä jaarittele', 'Write at most 80 words', ['language']],
    ['No inventes datos', 'Nunca cites más de 3 fuentes', ['negation']],
    ['Évite le jargon', "N'emploie que 2 sigles, sans les répéter", ['negation']],
    ['Fasse dich kurz', 'Verwende keine Listen mit 5 Punkten', ['negation']],
    ['Non essere prolisso', 'Non superare le 50 parole', ['negation']],
    ['Не пиши длинно', 'Не используй больше 50 слов', ['negation']],
    ['短くしてください', '表を3つ以上使わないでください', ['negation']],
    ['短くしないでください', '少なくとも3文、必ず書いてください', []],
    ['길게 쓰지 마세요', '100자를 넘지 마세요', ['negation']],
    ['Çok uzun yazma', 'En fazla 100 kelime yaz', []],
    ['Не пиши длинно', '51', ['unquantified']],
  ])('%s → %s', (original, directive, fails) => {
    expect(selfCheck(original, directive).fails).toEqual(fails);
  });
});

describe('a restriction', () => {
  it.each([
    ['Do not guess', 'Answer only from the supplied timetable'],
    ['Add nothing', 'Quote only fares that stand in the original notice'],
    ['Never commit to main', 'Commit exclusively to feature branches'],
    ["Don't wander", "Limit the discussion to the passenger's booking"],
    ["Don't act alone", "Wait for the harbourmaster's approval before sailing"],
    ['不要编造班次', '只依据时刻表作答'],
    ['不要擅自改签', '先获得乘客同意，再改签'],
  ])('to named things is a measure: %s → %s', (original, directive) => {
    expect(selfCheck(original, directive).fails).toEqual([]);
  });

  it.each([
    ["Don't bore them", 'Use only engaging language'],
    ["Don't ramble", 'Include only what matters'],
    ['不要啰嗦', '只说重要的内容'],
  ])('to a matter of taste is none: %s → %s', (original, directive) => {
    expect(selfCheck(original, directive).fails).toEqual(['unquantified']);
  });
});

describe('template variables', () => {
  const variables =
    `{{a.b}}; {{{raw}}}; {{ a | upper }}; {name}; {0}; {price:.2f}; \${NAME}; $NAME; #{name}; %s; %(name)s; %1$s;
    %NAME%; {% name %}; <%= name %>; [[name]]; <<name>>; \${{ env.NAME }}`.split(/;\s+/);

  it.each(variables)('%s must be kept, and never added', (variable) => {
    const directive = `Mention ${variable} in the first sentence`;
    expect(selfCheck(`Don't bury ${variable}`, directive).fails).toEqual([]);
    expect(selfCheck(`Don't bury ${variable}`, 'Mention it in the first sentence').fails).toEqual(['placeholder']);
    expect(selfCheck("Don't bury it", directive).fails).toEqual(['placeholder']);
  });
});

describe('failure messages', () => {
  it('name the words at fault and the way out', () => {
    expect(failuresOf("Don't give {who} more than 5 tips", 'Never give {user} roughly 7 tips')).toEqual([
      { rule: 'negation', message: 'It says "never". Say what to do instead, or put text that must appear in quotes.' },
      { rule: 'vague', message: 'It leans on "roughly 7". Give an exact limit, range or condition instead.' },
      {
        rule: 'placeholder',
        message:
          'It loses {who}. Keep each exactly as the span writes it. It adds {user}, which nothing will fill in. Write the value itself.',
      },
      { rule: 'number', message: 'It drops or changes 5. Keep each number that the span states.' },
    ]);
  });

  it('stay short however much is lost', () => {
    const original = `Don't use ${Array.from({ length: 500 }, (_, index) => `{v${index}}`).join(' ')}`;
    expect(failuresOf(original, 'Write 2 lines')[0].message).toBe(
      'It loses {v0}, {v1}, {v2}, {v3}, {v4} and 495 more. Keep each exactly as the span writes it.',
    );
  });
});

describe('any text', () => {
  const pieces = [
    '{',
    '}',
    '`',
    '"',
    "'",
    '“',
    '%s',
    '$',
    ' ',
    'not ',
    'about ',
    '12',
    ',',
    'two ',
    '不',
    '一',
    '个',
    '、',
    '🫖',
  ];
  const text = fc.array(fc.constantFrom(...pieces), { maxLength: 30 }).map((parts) => parts.join(''));

  it('keeps its own language and placeholders', () => {
    const property = fc.property(text, (span) => {
      expect(selfCheck(span, span).fails).not.toContain('language');
      expect(selfCheck(span, span).fails).not.toContain('placeholder');
    });
    fc.assert(property, { seed: 4, numRuns: 300 });
  });

  it('is read to its end at 1 MiB', () => {
    const filler = `{ “ ' [ two, and `.repeat(2 ** 20 / 17);
    expect(selfCheck('Be brief', `Write the ${filler} words. Never more`).fails).toEqual(['negation']);
  }, 60_000);
});
