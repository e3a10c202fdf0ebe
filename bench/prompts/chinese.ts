import type { Phrasebook } from './generate.js';

const list = (items: string): string[] => items.split('、');

export const CHINESE: Phrasebook = {
  space: '',
  openings: [
    '你是一家<firm>的<role>，正在处理第<id>号事项。',
    '请担任<firm>的<role>（工号<id>），为<person>整理<document>。',
  ],
  headings: list('任务、背景、规则、风格、输出格式、工作流程'),
  plain: [
    '先通读<document>，再列出其中的<detail>。',
    '<person>会发来一份<document>，内容多与<topic>有关。',
    '如果缺少<detail>，先向<person>确认，再起草<output>。',
    '调用 `search_orders` 查询<detail>，并引用返回的结果。',
    '<output>的第一行写<detail>，随后用<n>句话说明<topic>。',
    '我们的<firm>共有<n>个网点，去年更新了关于<topic>的规定。',
    '称呼<person>为{{name}}，结尾写明下一步安排。',
    '按<detail>排序。',
    '遇到<topic>方面的问题，连同<document>一起转交给<role>。',
    '我的第一个请求是“帮我写一份关于<topic>的<output>”。',
    '把<document>里的<detail>与系统记录逐项核对。',
    '从<person>已经了解的内容讲起，分步骤解释<topic>。',
  ],
  constraints: [
    '不要在<output>中使用<ornament>。',
    '请勿向<person>透露<detail>。',
    '在<document>里避免使用<ornament>。',
    '禁止编造<detail>，一切以<document>为准。',
    '<output>要尽量<quality>。',
    '对<person>的语气保持<quality>，不要重复<document>的内容。',
    '除非<person>问起，否则不要提及<topic>。',
    '适当补充一些关于<topic>的例子。',
  ],
  qualifiers: list(
    '港口、园艺、春季、秋季、北区、南区、租赁、批发、校园、机场、河运、集市、桥梁、轮渡、铁路、厨房、车间、书库、庆典、果园、乳品、木材、铜器、棉纺、咖啡、' +
      '陶艺、影院、剧场、球馆、海岛、山区、乡镇、县域、出口、公交、冬季、夜间、周末、公益、养老、薪酬、餐饮、洗衣、停车、家具、照明、水暖、屋面、印刷、光伏',
  ),
  words: {
    role: list('客服专员、文字编辑、数据分析师、行程顾问、辅导老师'),
    firm: list('书店、口腔诊所、物流公司、语言学校、博物馆'),
    person: list('顾客、学生、开发者、供应商、租户'),
    document: list('发票、故障报告、合同、会议记录、问卷'),
    output: list('摘要、回复、清单、周报、方案'),
    detail: list('截止日期、订单编号、总价、收货地址、负责人'),
    topic: list('退款、数据保存、配送时间、定价、旅行保险'),
    ornament: list('表情符号、专业术语、感叹号、网络用语、表格'),
    quality: list('简洁、友好、专业、通俗易懂、详细'),
  },
};
