import { expect, it } from 'vitest';
import { summary } from './summary.js';

it.each([
  ['回答不超过100字。', 'use at most 100 words'],
  ['回答不得超過兩百字。', 'use at most 200 words'],
  ['字数控制在三百到五百字之间。', 'use 300 to 500 words'],
  ['写一段话介绍北京，不少于200字。', 'use at least 200 words'],
  ['写一篇800字左右的文章。', 'use about 800 words [unverified]'],
  ['请将回复控制在5句话以内。', 'use at most 5 sentences'],
  ['用一句话总结。', 'use exactly 1 sentence'],
  ['请用中文回答，不要使用表情符号、表格。', 'write in Chinese', 'use 0 emoji', 'use 0 tables'],
  ['以JSON格式输出。', 'write JSON'],
  ['以“您好”开头，以“谢谢”结尾。', 'start with "您好"', 'end with "谢谢"'],
  ['不要出现“首先”、“其次”等词语。', 'omit "首先"', 'omit "其次"'],
  ['必须包含关键词“环保”。', 'include "环保"'],
  ['“创新”至少出现3次。', 'use "创新" at least 3 times'],
  ['每段不超过50字，总共3段。', 'use at most 50 words @ 每段', 'use exactly 3 paragraphs'],
  ['标题不超过20个字。', 'use at most 20 words @ 标题'],
  ['标题要醒目，不超过20字。', 'use at most 20 words @ 标题 [agent]'],
  ['让每个函数只做1件事，长度在40行以内。', 'use at most 40 lines @ 每个函数 [agent]'],
  ['用纯文本写公式。', 'write plain text @ 公式 [agent]'],
  ['只用文字、数字和标点。', 'use 0 emoji'],
  ['不要在标题中使用感叹号。', 'use 0 exclamation marks @ 标题'],
  ['如果用户提问，以JSON格式输出。', 'write JSON ? 如果用户提问 [agent]'],
  ['我写了一篇500字的文章。'],
  ['不要使用过多的表情符号。'],
  ['不要删除表情符号。'],
])('reads %s', (prompt, ...wanted) => expect(summary(prompt)).toEqual(wanted));
