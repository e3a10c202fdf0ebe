import { countOf, lazy } from '../../patterns.js';
import type { Language } from '../language.js';
import { simplify } from './characters.js';
import { chineseChecks } from './checks/index.js';
import { chineseWording } from './lint.js';
import { chineseRewriting } from './rewriting/index.js';
import { chineseGrammar } from './scan/index.js';
import { chinese as selfCheckWords } from './self-check.js';

const HAN = /[\u4e00-\u9fff]/g;

export const chinese: Language = {
  code: 'zh',
  name: 'Chinese',
  script: new RegExp(HAN.source),
  fold: simplify,
  // Japanese has these characters too, so a few kana outweigh many of them.
  evidenceIn: (text) => countOf(HAN, text) / 12,
  grammar: lazy(chineseGrammar),
  rewriting: lazy(chineseRewriting),
  checks: () => chineseChecks,
  selfCheck: () => selfCheckWords,
  lint: lazy(chineseWording),
};
