// Word lists for the Chinese scanner, in simplified characters. An entry may use regex syntax.

export const LEAD_INS = `
  请你 请您 请(?![勿你您]) 麻烦你? 并且 并(?![行发列]) 而且 且 但是 但 不过(?![度多分于]) 也 还有 另外 此外 同时(?=[，,不请要保避确注]) 然后 所以 因此 那么 那就 就 则 否则 而是 而 最后(?=[，,请]) 首先
  注意(?=[，,：:不别]) 记住 切记 总之`;

export const CONDITIONS = `如果 若是? 假如 假设 倘若 要是 一旦 只要 无论 不管 不论 即使 即便 哪怕 虽然 尽管 因为 由于 为了 除非 当(?!前|然|作|成|地) 以便 以免 以避免 以防`;

export const EXCEPTIONS = `除非 除(?:了|(?=.{1,20}外))(?![^，,。]{1,24}[都还也]) [^，,]{1,20}(?:除外|例外) 即使 即便 哪怕 仅限`;

export const NARROWERS = `例如 比如 诸如 如(?!果|有|需|无|遇|下|实|何|非|未|不) 包括 尤其是? 特别是 或者? 以及 及`;

/** Cues that give an order wherever they stand in a clause. */
export const FORBIDDING = `
  不要(?!求) 不得(?!不|已|而知|了) 不准(?!确) 不许 不允许 不可以 不应该?当? 不该 请勿 切勿 切忌 切莫 严禁 禁止(?!事项) 杜绝 绝不(?:要|能|会|可以?|允许|应该?)?  决不 绝对不 永远不  万万不 永不(?!过时|停)  千万别 不宜 禁用(?=[^词的项，,]) 不被允许 不推荐(?=使?用) 不建议`;

/** Cues that give an order only at the start of a clause, or after "you". */
export const LEADING = `不能 不可(?![能变用见读靠避协逆或思信]) 不用 不必 无需 无须 不需要 勿 别(?![无人的名处墅称致具扭国样]) 避免 避开 拒绝 少用 慎用 少说 忌(?!讳|口) 防止(?=过[度多])`;

/** After a bare 不 these make a fact, a set phrase or another cue, where any other verb makes a prohibition. */
export const AFTER_PLAIN_NOT = `
  是 同 仅 只 但 光 管 论 过 错 少 断 如 然 知 懂 太 够 会 妨 得 要 可 能 确定 清楚 明确 存在 符合 满足 足 好 对 行 一 再是 久 到 幸 变 了 支持
  喜欢 想 愿 敢 像 在 属于 等于 代表 正确 合 适 完 通过 满意 理解 明白 良 当 安 超过 多于 低于 高于 限  常 擅长 含 影响 应 该 准 许 允 宜`;

export const SOFTENERS = `尽量 尽可能 最好 务必 一定 千万 绝对 永远 坚决 始终 应该? 应当 要 必须 需要? 都 也 请`;

export const ORDER_WORDS = `
  请 要 应 须 需 确保 保持 保证 尽量 尽可能 务必 使用 采用 运用 遵循 遵守 编写 撰写 写 提供 给出 回答 回复 输出 生成 添加 实现 设置 配置 选择 优先 注重 专注
  处理 描述 解释 说明 表达 控制 利用 设计 组织 分配 突出 使其 让 用 进行 总结 介绍 加入 考虑 分析 建议 根据 以(?=[^，,]{1,20}(?:方式|语气|口吻|态度|语调|风格|语言|形式|格式|结构|开始|开头|结尾)) 做到 力求 追求 强调 关注 保留 建立 创建 定义 优化 调整 翻译 润色 列出 展示 避免
  引导 呈现 体现 展现 营造 结合 融入 补充 增加 提出 提炼 解答 讲解 阐述 回应 评估 审查 审计 检查 更新 清理 记录 拆分 划分 管理 规划 安排 制定 遵从 符合
  实施 抛出 标出 标注 指出 解决 维护 构建 简化 重构 释放 校验 沟通 交流 讲述 叙述 刻画 描写 塑造 概括 归纳 梳理 整理 提醒 询问`;

/** Qualities that say nothing but "as it should be", and so make a span of any short order. */
export const EMPTY_QUALITIES = `
  适当 适度 恰当 合适 合理(?![化性]) 适量 适时 适中 适宜 酌情 妥善 得体 得当 恰到好处 实际需求 根据情况 视情况 最佳实践 良好实践 有意义 谨慎`;

/** Words that ask for a thing to have a quality. */
export const LINKS = `要 应 须 需 确保 保持 保证 尽量 尽可能 务必 使其 让 做到 力求 追求 注重 专注 富有 得`;

/** Verbs whose object is a kind of thing, so that its quality is the point of the order. */
export const SUPPLYING_VERBS = `用 编写 提供 给出 实现 添加 设置 配置 选择 遵循 保持 确保 建立 设计 返回 定义 加入`;

export const MANNER_NOUNS = `语言 语气 语调 口吻 态度 风格 方式 措辞 表达 词汇 术语 句子 基调 文字`;

/** Qualities that count by their place in a clause. */
export const VAGUE_WORDS = `
  简洁 简短 简明 简要 精简 精炼 精练 简练 凝练 扼要 言简意赅 短小 紧凑 干练 简单(?:明了|易懂|直接|一点|些|的(?:语言|词)) 尽可能简单
  详细(?!信息|地址) 详尽 详实 翔实 细致 全面 深入 透彻 周到 周全 深刻 深度(?:思考|分析) 有深度 充分 充实 丰富 一针见血 鞭辟入里
  清晰 清楚 明了 明晰 易懂 通俗 浅显 直白 直观 易读 易用 易维护 易于(?:理解|阅读|维护|记忆|使用|操作) 容易(?:理解|记) 好记 一目了然 不言自明
  深入浅出 循序渐进 由浅入深 直截了当 开门见山 大白话 条理 层次分明 重点突出 连贯 通顺 流畅 有逻辑(?![关错]) 逻辑(?:性|严密) 井井有条
  正式(?=$|[的、，且而但一些和]|语) (?<!的)专业(?=$|[、，且而但一些和又性]|客观|中立|严谨|语[言气]|的(?![^的]{0,4}[师家官员])) 严谨 严肃 庄重 稳重 沉稳 客观 中立 公正 中肯 (?<!合)理性 克制
  友好 友善 亲切 亲和 礼貌 热情 温和 温暖 温柔 温馨 柔和 体贴 贴心 随和 耐心 真诚 诚恳 坦诚 委婉 谦[虚逊] 包容 平易近人 同理心 人性化 有温度 人情味 舒缓
  幽默 风趣 诙谐 生动 活泼 有趣 趣味性 轻松 轻快 俏皮 可爱 夸张 犀利 口语化 接地气 (?<!不)自然(?!度|语言|对数|数|科学|界|环境|景|光) 地道 平实 朴实 积极(?:的|向上|乐观) 正面的 正能量
  优雅 优美 高雅 典雅 华丽 考究 细腻 贴切 传神 诗意 文采 文学性 意境 美好 朗朗上口 绘声绘色 形象(?:地|生动) 栩栩如生 信达雅 富有 富于
  吸引人 [有具]吸引力 吸睛 眼球 引人注目 引人入胜 扣人心弦 打动人 醒目 感染力 说服[力性] 冲击力 共鸣 有力 精彩 震撼 有创意 创造性 创新性 新颖 独特的见解 巧妙 精美 精致 美观
  必要的(?:注释|说明|解释) 到位 足够 言之有物 张弛有度 因人而异 贴近生活 看得?懂 多加 高效 高质量 高标准 优质 有价值 描述性(?!概括|统计|语言) 可读性 可维护 健壮 整洁 干净 符合惯用 语义化 见名知意 风格统一 完善的 良好的 优秀的 规范的 稳定的
  鲜明 跌宕起伏 说人话 可测试(?!性) 较小的 严格的(?:校验|验证|审查) 有用的 健康向上 准确可靠 结构化的语言 亲民 大气 高级感 有画面感 富有感情
  (?<![落真事现其确])实用 可操作 切实可行 可信 建设性 有针对性 忠实 精准 审慎 慎重 具体(?=[且而、可地])`;

export const STYLE_NOUNS = `
  语气 语调 语言 风格 措辞 文风 文笔 行文 口吻 态度 表达 表述 回答 回复 答案 输出 内容 文字 文案 标题 正文 译文 开头 结尾 段落 句子 句式
  结构 逻辑 代码 函数 注释 命名 名字 名称 篇幅 字数 长度 排版 用词`;

/** Things that a rule is about, so that 不 and an action after one is a prohibition. */
export const RULED_NOUNS = `日志 接口 响应 组件 方法 变量 文件 密钥 密码 信息 数据 前端 后端 分支 环境 人名 术语 名词 链接`;

export const ACTIONS = `使用 包含 出现 添加 带 加 打印 返回 记录 输出 暴露 存储 保存 提交 翻译 写入 显示 直接 明文 硬编码 开启 引入 依赖 泄露 传递`;

/** More things that a rule forbids, which are too common in statements to follow a bare 不. */
export const DEEDS = `解释 编造 虚构 捏造 偏离 重复 重叠 改动 修改 更改 改变 省略 遗漏 替代 涉及 提及 透露 展示 征求 询问 照搬 含有 跳过 把 将`;

/** What 无 asks to have left out of a picture or a reply. */
export const ARTEFACTS = `水印 字幕 文字 废话 噪点 变形 畸变 闪烁 markdown 背景音乐 旁白 多余`;

/** What goes wrong by itself, so that avoiding it is the purpose of another order. */
export const MISHAPS = `丢失 竞争 冲突 延迟 死锁 溢出 抖动 崩溃 疲劳 卡顿 雪崩 过载 混淆 误解 故障 瓶颈 浪费
  误报 漏报 重名 争用 不一致 重复(?:发送|请求|提交|扣款)`;

/** Qualities that end a clause with no verb, as in 画面干净. */
export const PREDICATES = `
  简洁 简短 清晰 清楚 明了 易懂 流畅 通顺 连贯 自然 干净 整洁 生动 鲜明 幽默 风趣 活泼 亲切 友好 温和 温暖 严谨 客观 中立 得体 适中 合理 紧凑 精炼 细腻 优美 起伏`;

/** After "the title must", these start something that can be checked. */
export const CHECKABLE_VERBS = `包[含括] 使?用 采用 根据 以 为 是 在 按 放 写 与 和 由 从 对 被 先 返回 输出 遵 基于 通过 经过 加 带 含 分 不 只 仅 保留 控制 有(?![趣力]) 严格 能 声明 独占 如[何下] 删除 存在 提供 调用 符合 满足`;

/** Faults of writing, which 不 prohibits after any subject. */
export const FAULTS = `堆砌? 说教 绕弯 卖弄 灌水`;

/** Words that open an account of what a role can do or a document holds. */
export const ABILITIES = `喜欢 擅长 善于 精通 熟练 熟悉 掌握 具备 具有 拥有 能够 深入(?:了解|理解) 深刻理解 本(?:文|规则|指南|规范|项目|系统|技能|工具)`;

export const WORK_VERBS = `翻译 译成 译为 润色 改写 重写 校对 修改 纠正 改正 总结 概括 摘要 缩写 扩写 续写 分类 判断 分析 点评 评价 检查 提取 转换 解释 朗读 统计 改成 优化 排序 加标点 断句`;

export const MATERIAL_NOUNS = `话 句子? 文字 文本 段落? 文章 内容 邮件 评论 对话 消息 通知 文案 短文 原文 台词 标语 留言 材料`;

export const INSTRUCTION_NOUNS = `要求 规则 规范 原则 步骤 指南 准则 约束 限制 注意(?:事项)? 格式 标准 任务 目标 特点 风格 语气 说明 指令 流程`;
