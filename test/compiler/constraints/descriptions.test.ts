import { cases } from './marked.js';

cases('leaves the entries of a checklist alone, but for an outright command', [
  '- [ ] No stray receipts\n- [x] Keep the ledger tidy',
  '☐ No expired coupons',
  '- [ ] ⟦Do not ship on a holiday⟧',
]);

cases('leaves criteria, faults and features alone', [
  'Grade each poster on these points:\n- No clip art\n- Use legible type',
  'Before you approve a recipe, verify that it has:\n1. A yield\n2. No brand names',
  '## Common mistakes\n\n- No backups\n- No owner',
  'Benefits:\n- No monthly fee',
  'Escalate when:\n- No reply within a day',
  '## When to use\n\n- No schema exists',
  '## 常见误区\n\n- 只测首页，不测结账',
  '评分标准：\n- 语言流畅\n- 不跑题',
  'Known problems:\n- No retries\n\nRules:\n- ⟦No retries⟧',
  'Check the invoice:\n- ⟦Never change a total⟧',
  'Forbidden:\n- ⟦No puns⟧',
]);

cases('leaves the header and the data of a table alone', [
  '| Never fold | Be gentle |\n|---|---|\n| Silk | Wool |',
  '| Plan | Notes |\n|---|---|\n| Free | No support |\n| Team | Friendly, fast |',
  '| Topic | Rule |\n|---|---|\n| Refunds | ⟦Never promise a date⟧ |',
]);

cases('leaves a title alone, and finds the rule under it', [
  'Mood: [be calm, avoid clutter]',
  '- **No owner** — the ticket sits for weeks',
  '1. **Write Plainly**: ⟦avoid idioms⟧',
  "- **⟦Don't guess a fare⟧**: ask the clerk",
  '- **⟦No puns⟧.** They translate badly.',
]);

cases('tells "no" that describes from "no" that prohibits', [
  'A flat price, no hidden fees.',
  'The lite plan (no storage).',
  'No account needed.',
  'Visitors can park without paying.',
  'Order a pizza without olives.',
  '⟦No explanation needed⟧.',
  'JSON only, ⟦no wrapper⟧.',
  'A harbour at dawn, ⟦no watermark⟧.',
  'List the stops, ⟦no fares⟧.',
  'Reply ⟦without a sign-off⟧.',
  '系统自动分配座位，无需手动选择。',
  '不备份会导致数据丢失。',
  '正好五条，不多不少。',
]);

cases('leaves an adjective alone that names or rates something', [
  'Risk: moderate',
  '- Professional',
  'Pick a theme (playful, formal, bold).',
  'Voice: ⟦playful⟧',
  '⟦Warm, brief and direct⟧.',
  '8分：情节连贯',
]);

cases('leaves a quality alone that is a detail of the task or of a role', [
  'Turn the minutes into a short memo for the board.',
  'Plan a memorable weekend in Porto.',
  'Swap the icons for friendly drawings.',
  'Hire guides who speak clearly.',
  'Read the lease carefully.',
  'You will come up with witty toasts for weddings.',
  'You run efficient warehouses.',
  'Support agents can be overly formal.',
  'Each parcel must be separate.',
  '⟦Give helpful examples⟧.',
  '⟦Label the axes clearly⟧.',
  '⟦Answer in plain, friendly language⟧.',
  '生成三个有趣的谜语。',
  '仔细阅读租约。',
  '对这家门店进行全面的盘点。',
  '你会为我推荐有趣的展览。',
  '在给出详细报价之前，先量尺寸。',
  '⟦提供清晰的示例⟧。',
  '⟦用通俗的语言讲解⟧。',
]);

cases('finds a quality that is the point of its order', [
  '⟦Keep this brief⟧.',
  '⟦Use colour sparingly⟧ to guide the eye from the title down to the booking form.',
  '⟦回答简洁⟧。',
  '⟦Make it more nautical⟧.',
  '⟦Be concrete⟧ rather than poetic.',
  '⟦Format the menu with clear sections⟧.',
  '⟦保持不卑不亢的态度⟧。',
  '⟦简介必须生动、完整、覆盖展览的每一个展厅和每一件重点藏品⟧。',
  'Build a kiosk with clear signs.',
  'Reprint the label only if clearly smudged.',
  '删除不够清晰的照片。',
]);

cases('tells a prohibition from words that only look like one', [
  '**WARNING** ⟦Do not unplug the freezer⟧.',
  'The index is generated and ⟦must not be edited⟧.',
  '⟦店名不能太长⟧。',
  'If the cart is empty (no items), close it.',
  '⟦不要重启路由器⟧（会断网）。',
  'No ticket → send them to the desk.',
  "You won't be told the score.",
  "You don't just sell bread.",
  "Limits (don't use for):",
  '【禁止事项】',
  '本报告仅供参考，不能替代体检。',
  '请咨询专业律师。',
]);
