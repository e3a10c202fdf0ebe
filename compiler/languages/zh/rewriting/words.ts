import { CATALOG_NUMERAL } from '../numbers.js';

// The words that Chinese rules share. All are in simplified characters, as text is folded before it is matched.

const either = (words: string): string => words.trim().replace(/\s*,\s*/g, '|');

const CUES = {
  /** Cues that can only be orders. */
  firm: `[<stress>] (${either(`不要, 别, 不得, 不能, 不可, 不可以, 不准, 不许, 不允许, 不应, 不应该, 不应当, 不该, 不宜, 禁止, 严禁,
    请勿, 切勿, 勿, 切忌, 切莫, 避免, 杜绝, 绝不, 决不, 永不, 从不`)})`,
  cue: `<firm>|[<stress>] (${either('不, 不用, 不必, 不需, 不需要, 无需, 无须, 不会, 拒绝, 防止, 禁用')})`,
  stress: either(
    '请, 也, 千万, 绝, 绝对, 永远, 一定, 务必, 始终, 一律, 坚决, 严格, 必须, 应, 应该, 应当, 要, 需, 注意, 记得, 在任何情况下都, 任何时候都, 任何情况下都',
  ),
  hedge: either('尽量, 尽可能, 尽可能地, 最好, 尽力, 尽最大努力'),
  /** What may open a positive order. */
  must: `(${either('请, 要, 应, 应该, 应当, 需, 需要, 须, 必须, 务必, 一定要, 始终, 总是, 力求, 注意, 记得')}) [始终|要]`,
  /** What links a subject to the quality that it should have. */
  be: '[都] [<must>] [<hedge>] [保持|做到|写得|显得|是] [更|更加|足够|非常]',
  softly: either('一点, 一些, 点, 些, 一点儿, 点儿, 即可, 就好, 就行'),
};

const VERBS = {
  use: either(`使用, 用, 用到, 采用, 运用, 加, 加上, 加入, 添加, 增加, 带, 带有, 带上, 包含, 包括, 含有, 出现, 有, 写, 写出, 写上, 编写, 输出,
    插入, 放, 附带, 附加, 附上, 夹杂, 夹带, 掺杂, 生成, 产生, 给, 给出, 提供, 显示, 展示, 发, 返回, 说, 讲, 做, 做出, 作, 作出, 进行`),
  mention: either('提, 提到, 提及, 提起, 谈, 谈论, 谈及, 谈到, 讨论, 涉及, 聊, 触及'),
  change: either('改, 修改, 改变, 改动, 更改, 变更, 变动, 调整, 动, 篡改, 改写'),
  remove: either('删, 删除, 删掉, 删去, 移除, 去掉, 去除, 清除'),
  leak: either(
    '泄露, 泄漏, 透露, 暴露, 公开, 披露, 分享, 外泄, 输出, 显示, 展示, 打印, 提供, 给出, 包含, 出现, 返回, 说出',
  ),
  disclose: either('泄露, 泄漏, 透露, 披露, 外泄'),
  /** An action that a condition can be put on. */
  deed: `(${either(`使用, 调用, 执行, 运行, 创建, 新建, 添加, 删除, 修改, 更改, 改动, 覆盖, 提交, 推送, 合并, 发布, 部署, 安装, 发送, 写入, 读取, 访问,
    输出, 生成, 编写, 提供, 给出, 引入, 重构, 开始, 进入, 继续, 进行, 声称, 询问, 回答, 回复, 解释, 翻译, 提及, 推荐, 搜索, 声明, 宣称, 改, 写, 用, 加`)}) [<phrase>]`,
  /** Something that happens, so that 前 after it is a time and no place. */
  event: `[<phrase>] (${either('确认, 同意, 批准, 授权, 完成, 通过, 结束, 验证, 测试, 运行, 执行, 读取, 阅读, 查看, 收到, 得到, 获得')}) [<phrase>]`,
  invent: either(
    '编造, 捏造, 虚构, 杜撰, 伪造, 臆造, 瞎编, 乱编, 胡编, 凭空捏造, 凭空编造, 自行编造, 随意编造, 胡乱编造, 自己编造',
  ),
  skip: either('跳过, 略过, 省略, 遗漏, 漏掉, 忽略, 忽视, 绕过'),
  apply: either('用, 使用, 采用, 以, 运用, 保持'),
};

const MODIFIERS = {
  any: either('任何, 任何的, 任意, 一切, 各种, 任何形式的'),
  /** What may stand before a thing that is forbidden outright. */
  with: '[<use>] [<any>]',
  too: '[写得|说得|讲得|显得|弄得|搞得|变得|表现得] (太|太过|太过于|过于|过分|过度|过|那么|这么)',
  many: '(太多|过多|大量|过量|很多|一堆|那么多|过度) [的]',
  overuse: '[<use>] <many>|(过度|过多|大量|频繁) [地] 使用|滥用|堆砌|堆',
  needless: '(不必要|没必要|多余|无用|冗余|无意义|没有意义|无谓|额外) [的]',
  /** What joins two qualities, if anything does. */
  and: '[、|且|而|而且|并且|又|和|与|，]',
};

const NOUNS = {
  you: '[我希望|我要|我需要|我要求] 你',
  reply:
    '[你的|你|所有|每次|每个|每一次|该|[所] (生成|提供|给出) 的] [最终|最终的] (回答|回复|答复|答案|输出|响应|回应) [内容|结果]',
  /** Subjects that mean the reply as a whole, and so need not be said again. */
  wording: `<reply>|[你的|整体|<reply> [的]|[所] (生成|提供|输出) 的] (${either('语气, 语调, 口吻, 口气, 措辞, 用词, 用语, 语言, 语言风格, 表达, 表述, 文风, 文字, 行文, 说话, 态度, 语言表达, 表达方式, 写作风格, 沟通方式, 沟通风格, 对话风格, 交流, 内容, 风格')})`,
  explanation: '[你的|每个|每次|每一次|所有] (解释|讲解|说明)',
  piece: either(
    '文章, 全文, 正文, 作文, 报告, 邮件, 信, 摘要, 总结, 简介, 故事, 文案, 推文, 帖子, 评论, 笔记, 译文, 讲稿, 演讲稿, 描述, 介绍, 文档, 周报, 大纲, 文本',
  ),
  /** What a reply gives. */
  given: either(
    '建议, 反馈, 指导, 分析, 见解, 解析, 评价, 评估, 点评, 解读, 信息, 意见, 答疑, 解决方案, 论述, 结论, 提示词',
  ),
  offered: either(
    '解释, 说明, 解答, 答案, 讲解, 方案, 步骤, 指南, 报告, 总结, 描述, 介绍, 推荐, 策略, 计划, 评论, 比较',
  ),
  doing: either('解释, 讲解, 说明, 介绍, 描述, 阐述, 回答, 解答, 回应, 总结, 概括, 表达, 传达, 呈现, 分析, 撰写'),
  manner: '[的] (语气|语调|口吻|语言|语言风格|写作风格|沟通方式|措辞|用词|用语|风格|文风|方式|表达|表达方式|态度|文字)',
  answering:
    '[来|进行|去] (回答|回复|作答|解答|写|写作|撰写|表达|交流|沟通|说话|对话|回应|解释|讲解) [[<person> [的]] 问题]|(与|和) <person> [进行] (交流|沟通|对话|互动)',
  /** What stands before and after a quality of the wording. The first is lent to each quality of a list. */
  styled: '(<wording>|<explanation>) [的] <be>|(保持|注重) (<wording>|对话) [的]|<apply>|提供|给出|给予',
  style: '[性] [<manner> [<answering>]|的 (回答|回复|答复|回应)]',
  person: '我|用户|使用者|对方|读者|客户|学生',
  code: '代码|程式码|程序代码|源代码|源码',
  whose: '<person>|他人|别人|患者|员工|顾客|其他用户',
  personal: '(个人|隐私|个人隐私|个人身份|个人敏感) (信息|资讯|资料|数据)|[个人] 隐私|个资',
  emoji: '(emoji|emojis) [表情] [符号]|表情 (符号|图标)',
  secret: `[api|访问|数据库] (${either('密钥, 秘钥, 金钥, 密码, 口令, 令牌, 凭证, 凭据, 私钥, token, key, secret, secrets')})`,
  /** One character or word of a name for a thing. Particles, pronouns and words of degree or time end the name. */
  part: /^[^\p{P}\p{S}\d直致麻不别別勿没沒无無未得了着著太过過很更最就才再又都也还還把被让讓给給在从從对對向于於以为為来來去到是有而但或并並且时時后後前我你您他她它这這那其些个個任何什么麼吗嗎一]|^`/u,
  /** A thing that no rule knows by name. */
  name: `<name-word>${' [<name-word>]'.repeat(9)}`,
  /** The words listed hold a character that would end a name if it stood alone. */
  'name-word': `<part>|${either(`更新, 变更, 对象, 对话, 过滤, 过渡, 过程, 超时, 时间, 实时, 定时, 临时, 运行时, 前端, 后端, 后台, 行为, 并发, 并行, 合并,
    任务, 级别, 类别, 一致性, 导向, 重定向, 私有, 所有权, 来源, 已有, 现有, 原有, 其他`)}`,
  numeral: CATALOG_NUMERAL,
  unit: `[个] (${either('字, 汉字, 字符, 词, 单词, 句, 句话, 句子, 段, 段落, 行, 条, 点, 项, 页, 层, 级, 次, 轮, 种, 张, 秒, 分钟, 小时, 天, 元')})|个`,
};

/** Qualities that a single directive accounts for together. */
const QUALITIES = {
  concise: either('简洁, 简明, 精炼, 精练, 简练, 精简, 简洁扼要, 简明扼要, 言简意赅, 简单明了'),
  clear: either('清晰, 清楚, 明了, 清晰明了'),
  plain: either('通俗, 易懂, 通俗易懂, 浅显, 浅显易懂, 简单易懂, 易于理解, 容易理解'),
  telling: either(
    '描述性, 有描述性, 具有描述性, 描述性强, 有意义, 语义化, 清晰, 清晰明了, 明确, 显式, 自解释, 见名知意',
  ),
};

export const LISTS: Record<string, string | RegExp> = { ...CUES, ...VERBS, ...MODIFIERS, ...NOUNS, ...QUALITIES };
