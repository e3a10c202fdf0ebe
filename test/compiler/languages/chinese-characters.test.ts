import { Converter } from 'opencc-js/cn2t';
import { describe, expect, it } from 'vitest';
import { countForms, simplify, traditionalise } from '../../../compiler/languages/zh/characters.js';
import { readRules } from '../../../scripts/build-catalog.js';

describe('Chinese characters', () => {
  it('simplifies without moving an offset', () => {
    const text = '🫖 請勿洩露𠮷田的個人資料, OK';
    expect(simplify(text)).toBe('🫖 请勿泄露𠮷田的个人资料, OK');
  });

  it('counts only the characters that belong to one way of writing', () => {
    expect(countForms('不要太長，别啰嗦')).toEqual({ simplified: 2, traditional: 1 });
  });

  it('writes every built-in directive as OpenCC does with its full phrase tables', () => {
    const convert = Converter({ from: 'cn', to: 'tw' });
    const directives = readRules()
      .filter((rule) => rule.language === 'zh')
      .map((rule) => rule.directive);
    expect(directives.length).toBeGreaterThan(40);
    expect(directives.map(traditionalise)).toEqual(directives.map((directive) => convert(directive)));
  });
});
