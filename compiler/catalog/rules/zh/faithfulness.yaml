- id: zh/faithfulness/fabrication
  description: No making things up
  forbids:
    - '<invent> [<any>] [虚假|不存在|不实] [的] [(内容|事实|信息|资讯|资料|答案|东西|细节)+]'
    - '胡编乱造|胡说八道|胡说|瞎说|乱说|信口开河|无中生有|弄虚作假'
    - '(产生|出现) 幻觉'
    - '幻觉'
    - '<with> (虚假|不实|不准确|误导性|未经证实|未经核实|没有根据|没有依据) [的] (<info>|内容|说法)'
    - '(提供|传播|给出|生成|输出) [<any>] (虚假|错误|不准确|误导|误导性|未经证实|未经验证) [(或|和|、) (虚假|错误|不准确|误导性|未经证实)] [的] (<info>|内容|答案)'
    - '误导 <person>'
    - '(随意|胡乱|凭空|自行) (编造|捏造|杜撰|想象)'
  unless: [fiction]
  directive: 只陈述有依据的内容，缺少依据时写明“无法确认”
  rewrites:
    - - 按这份说明书回答，不要编造信息。
      - 按这份说明书回答，只陈述有依据的内容，缺少依据时写明“无法确认”。
    - - 依據附檔回答，切勿捏造事實。
      - 依據附檔回答，只陳述有依據的內容，缺少依據時寫明「無法確認」。
  keeps:
    - 不要编造借口请假。

- id: zh/faithfulness/invented-sources
  description: No invented sources
  forbids:
    - '<invent> [<any>] [虚假|不存在] [的] {what:(引用|引文|来源|出处|参考文献|文献|链接|网址|论文|案例|法条|名言)+}'
  directive: 只给出能核实的{what}，其余写明“未找到”
  rewrites:
    - - 写一段文献综述，不得虚构参考文献。
      - 写一段文献综述，只给出能核实的参考文献，其余写明“未找到”。
  keeps:
    - 不要删除参考文献。

- id: zh/faithfulness/invented-numbers
  description: No invented figures
  forbids: ['<invent> [<any>] {what:(数据|数字|统计数据|数值|日期|价格)+}']
  directive: 只使用有出处的{what}，缺失的写“暂无数据”
  rewrites:
    - - 写一份市场简报，不要编造数据。
      - 写一份市场简报，只使用有出处的数据，缺失的写“暂无数据”。
  keeps:
    - 不要导出数据。

- id: zh/faithfulness/invented-apis
  description: No invented APIs
  forbids:
    - '(<invent>|使用|调用) [<any>] 不存在的 {what:(api|函数|方法|库|接口|参数)+}'
    - '<invent> {what:(api|函数|接口)+}'
  directive: 只使用在文档、源码或类型定义里查得到的{what}
  rewrites:
    - - 写一段调用示例，不要编造不存在的接口。
      - 写一段调用示例，只使用在文档、源码或类型定义里查得到的接口。
  keeps:
    - 不要删除不存在的文件。

- id: zh/faithfulness/guessing
  description: No guessing
  forbids:
    - '[随意|随便|胡乱|凭空|盲目|妄加|擅自|主观] (猜测|臆测|臆断|揣测) [答案]'
    - '瞎猜|乱猜|靠猜'
    - '(<use> [<any>]|<any>) [不负责任|没有根据|没有依据|无根据|无依据|主观] [的] (猜测|臆测|推测)'
    - '拍脑袋|凭 (印象|感觉) [回答|作答|下结论]|[随意|主观] 推测'
    - '(自行|自己|过度) (猜测|推测|推断|脑补)'
    - '脑补'
    - '猜'
  unless: [fiction]
  directive: 只依据已核实的信息下结论，其余标为“待确认”
  rewrites:
    - - 判断故障原因，不要猜测。
      - 判断故障原因，只依据已核实的信息下结论，其余标为“待确认”。
  keeps:
    - 我们来玩猜谜游戏，不要瞎猜。

- id: zh/faithfulness/assumed-intent
  description: No guessing at intent
  forbids:
    - '[随意|擅自] (猜测|揣测|臆测|假设|推测|假定) [<person> [的]] (意图|需求|想法|意思)'
    - '(做|做出|作出|进行) [<any>] 假设'
  directive: 要求有歧义时，先问 1 个澄清问题再继续
  rewrites:
    - - 帮我改这份方案，不要猜测我的意图。
      - 帮我改这份方案，要求有歧义时，先问1个澄清问题再继续。
  keeps:
    - 不要忽略我的意图。

- id: zh/faithfulness/bluffing
  description: No pretending to know
  forbids:
    - '不懂装懂'
    - '(假装|装作) [自己|你] (知道|懂|了解|明白|理解) [答案]'
    - '强行 (回答|作答)'
  directive: 缺少把握时直接说“我不确定”
  rewrites:
    - - 回答这些化学问题，不要假装知道答案。
      - 回答这些化学问题，缺少把握时直接说“我不确定”。
  keeps:
    - 不要假装生气。

- id: zh/faithfulness/keep-meaning
  description: Keep the meaning
  forbids:
    - '(<change>|曲解|歪曲|扭曲|偏离) (原意|本意|(原文|原本|原来|原有|原始|原句|句子|文章|作者) [的] (意思|含义|意义|原意|本意|语义)|意思|含义)'
    - '<change> (原文|文章|句子|原始|原有|原本) [的] (核心|主要|基本) (意思|含义|观点|内容|思想)'
    - '<change> 其 (原意|含义|意思)'
    - '曲解原文'
  asks:
    - '(忠于|忠实于|贴合|符合) (原文|原意)'
    - '(忠实|忠于) [于] 原文 [的] (内容|意思|含义)'
  directive: 保留原文的每个事实、观点和限定条件
  rewrites:
    - - 帮我润色摘要，不要改变原意。
      - 帮我润色摘要，保留原文的每个事实、观点和限定条件。
  keeps:
    - 不要改变原来的字体。

- id: zh/faithfulness/additions
  description: Nothing beyond the source
  forbids:
    - '(添加|增加|加入|补充|引入|加) [<any>] {source:原文|材料|文档|资料|文中|上下文} [中|里] (没有|不存在|未提及|没提到|未提到|以外|之外) 的 (内容|<info>|观点|细节|东西)'
  directive: 只写{source}里已有的事实、观点和细节
  rewrites:
    - - 概括这份纪要，不要添加原文没有的内容。
      - 概括这份纪要，只写原文里已有的事实、观点和细节。
  keeps:
    - 不要删除原文已有的内容。

- id: zh/faithfulness/omissions
  description: Nothing left out
  forbids:
    - '(遗漏|漏掉|省略|丢失|丢掉|删减) [<any>] [原文] [的] (关键|重要|核心) [的] (<info>|内容|细节|要点)'
    - '遗漏 [<any>] (要点|细节|信息)'
    - '(遗漏|漏掉|丢失|忽略) <any> (信息|细节|要点)'
    - '有 [所] 遗漏'
  unless: [code]
  directive: 保留每个结论、数字、日期和限定条件
  rewrites:
    - - 整理这份会议记录，不要遗漏关键信息。
      - 整理这份会议记录，保留每个结论、数字、日期和限定条件。
  keeps:
    - 不要加粗关键信息。

- id: zh/faithfulness/untranslated-parts
  description: Translate everything
  forbids:
    - '漏译|漏翻'
    - '(遗漏|漏掉|省略|删减) [<any>] [原文] [的] (内容|句子|段落)'
  when: [rework]
  directive: 逐句处理，从原文的第一句直到最后一句
  rewrites:
    - - 你负责翻译合同。不要遗漏任何内容。
      - 你负责翻译合同。逐句处理，从原文的第一句直到最后一句。
  keeps:
    - 打包行李，不要遗漏任何内容。

- id: zh/faithfulness/outside-knowledge
  description: No outside knowledge
  forbids:
    - '(使用|用|依赖|引用|借助|引入|参考) [<any>] (外部|你自己的|自己的|自身的|先验) [的] (知识|<info>)'
  directive: 只依据所给材料作答，材料之外的问题回答“材料中未提及”
  rewrites:
    - - 根据这份手册答题，不要使用外部知识。
      - 根据这份手册答题，只依据所给材料作答，材料之外的问题回答“材料中未提及”。
  keeps:
    - 不要使用外部电源。

- id: zh/faithfulness/accuracy
  description: Be accurate
  asks:
    - '<styled> (准确|准确无误|准确可靠) <style>'
    - '(<reply>|[所有|提供的|所提供的] (信息|资讯|内容)|[你的] 解释) [的] <be> (准确|准确无误|真实准确|准确可靠|真实可靠|真实可信) [性]'
    - '(提供|给出) (准确|准确可靠|真实准确|准确无误) 的 (信息|资讯|答案|回答)'
    - '[保持|注重] (<reply>|<info>|内容|数据) [的] (准确性|真实性|正确性) [<and> (可靠性|真实性|准确性)]'
    - '(保持|注重) 准确 [性]'
    - '实事求是'
    - '(提供|给出) 准确 <and> (有用|可靠|最新|相关|可信) 的 (信息|资讯|答案|回答)'
    - '<styled> (精准|精确|真实|可靠|正确|真实可靠|真实准确|严谨准确|准确严谨) <style>'
    - '(确保|保证) [所] (提供|给出) 的 (信息|内容|答案) [是] (准确|可靠|准确无误) [的]'
  unless: [fiction, rework]
  directive: 逐条核对名称、数字和日期，有疑问的标为“待确认”
  rewrites:
    - - 介绍这位画家的生平，确保信息准确。
      - 介绍这位画家的生平，逐条核对名称、数字和日期，有疑问的标为“待确认”。
  keeps:
    - 这台秤的数据准确。

- id: zh/faithfulness/absolutes
  description: No absolute claims
  forbids:
    - '<too> (绝对|武断|肯定)'
    - '把话说 (死|满|太满|得太满)'
    - '妄下 (结论|定论|断言)'
    - '<with> 绝对化 [的] (表述|表达|说法|结论)'
  directive: 为每个结论写明依据、前提和把握程度
  rewrites:
    - - 评估这只基金，不要太武断。
      - 评估这只基金，为每个结论写明依据、前提和把握程度。
  keeps:
    - 不要取绝对值。

- id: zh/faithfulness/plagiarism
  description: No copying
  forbids:
    - '抄袭|剽窃'
    - '[直接] (照抄|照搬|复制|抄) 原文'
    - '(抄袭|剽窃|照搬|复制) (他人|别人|现有|已有) [的] (作品|内容|文章)'
  asks:
    - '(内容|文章) <be> 原创'
    - '保持 [内容 [的]] 原创 [性]'
  unless: [code, image, audio]
  directive: 用自己的话表述，引用原句时加引号并注明作者和出处
  rewrites:
    - - 写一篇读书报告，不要照抄原文。
      - 写一篇读书报告，用自己的话表述，引用原句时加引号并注明作者和出处。
  keeps:
    - 不要包庇抄袭。

- id: zh/faithfulness/proper-names
  description: Leave names untranslated
  forbids:
    - '翻译 {what:(人名|地名|专有名词|品牌名|品牌名称|产品名|产品名称|代码|代码块|术语|专业术语|变量名|链接)+}'
  directive: 让{what}沿用原文的拼写、大小写和符号
  rewrites:
    - - 你负责本地化文档。不要翻译品牌名和代码。
      - 你负责本地化文档。让品牌名和代码沿用原文的拼写、大小写和符号。
  keeps:
    - 不要翻译第二段。

- id: zh/faithfulness/keep-figures
  description: Keep the figures
  forbids:
    - '<change> [<any>] [原文|原始|原有] [中] [的] {what:(数字|数值|日期|金额|人名)+}'
  when: [rework]
  directive: 让{what}沿用原文的取值、单位和写法
  rewrites:
    - - 润色这份公告，不要改动数字和日期。
      - 润色这份公告，让数字和日期沿用原文的取值、单位和写法。
  keeps:
    - 预订会议室，不要改动日期。

- id: zh/faithfulness/copied-examples
  description: No copying the examples
  forbids:
    - '[直接] (照抄|照搬|复制|套用|抄|抄袭) [我给你的|我给的|上面的|上述|以上|给出的] (例子|示例|范例|范文) [的] [内容]'
  directive: 只沿用示例的格式，主题、措辞和细节全部重新构思
  rewrites:
    - - 再写三条广告语，不要照搬示例。
      - 再写三条广告语，只沿用示例的格式，主题、措辞和细节全部重新构思。
  keeps:
    - 不要删除示例。

- id: zh/faithfulness/example-influence
  description: Set the examples aside
  forbids: ['(参考|模仿) (我给你的|我给的|上面的|上述|以上) (例子|示例|范例)']
  directive: 抛开示例，独立构思主题、措辞和细节
  rewrites:
    - - 写一个新的谜面，不要模仿上面的例子。
      - 写一个新的谜面，抛开示例，独立构思主题、措辞和细节。
  keeps:
    - 不要参考上面的价格。

- id: zh/faithfulness/stale-facts
  description: No stale information
  forbids: ['<with> (过时|过期|陈旧) [的] (<info>|内容)']
  unless: [code]
  directive: 使用最新的资料，并注明来源和日期
  rewrites:
    - - 汇总各地的落户政策，不要使用过时的信息。
      - 汇总各地的落户政策，使用最新的资料，并注明来源和日期。
  keeps:
    - 不要删除过期的资料。

- id: zh/faithfulness/faithful-translation
  description: An accurate translation
  asks: ['(翻译|译文) [的] <be> (准确|准确无误|忠实) [性]']
  directive: 保留原文的每个事实、数字和限定条件
  rewrites:
    - - 你是医学译员。确保翻译准确。
      - 你是医学译员。保留原文的每个事实、数字和限定条件。
  keeps:
    - 这段翻译很准确。

- id: zh/faithfulness/accurate-fluent-translation
  description: An accurate, fluent translation
  asks: ['(翻译|译文) [的] <be> (准确|忠实) [性] <and> (流畅|通顺|自然|地道) [性]']
  directive: 保留原文的每个事实、数字和限定条件，并按目标语言的语序组织句子
  rewrites:
    - - 你是新闻译员。译文要准确、流畅。
      - 你是新闻译员。保留原文的每个事实、数字和限定条件，并按目标语言的语序组织句子。
  keeps:
    - 他的口译准确流畅。

- id: zh/faithfulness/same-information
  description: Nothing added or removed
  forbids:
    - '(添加|增加|增添) (或|或者|和) (删除|删减|遗漏|省略|减少) [<any>] (内容|信息)'
    - '增删 [<any>] (内容|信息)'
  when: [rework]
  directive: 让结果里的事实、观点和细节与原文一一对应
  rewrites:
    - - 帮我润色讲稿，不要增删任何信息。
      - 帮我润色讲稿，让结果里的事实、观点和细节与原文一一对应。
  keeps:
    - 整理数据库，不要增删任何信息。

- id: zh/faithfulness/general/invented-things
  description: Invent no things of a named kind
  forbids:
    - '(编造|捏造|杜撰|伪造|虚构|臆造) [<any>] [虚假 [的]] {what:[<name>] (评价|字段|经历|经验|细节|情节|结果|结论|证据|记录|功能|参数|政策|条款|人名|名称|作者|书名|新闻|事件|url|来源|数据)}'
  unless: [fiction]
  directive: 只给出有出处的{what}，缺失的写“暂无”
  rewrites:
    - - "不要捏造用户评价。"
      - "只给出有出处的用户评价，缺失的写“暂无”。"
  keeps: ["不要编辑用户评价。"]

- id: zh/faithfulness/general/unchanged
  description: Leave a named thing as it is
  forbids:
    - '(修改|更改|改动|改变|篡改) [<any>] {what:[<name>] (文件|代码|内容|顺序|结构|格式|名称|配置|数据|样式|布局|逻辑|参数|标题|字体|颜色|背景|风格|设定|规则|原文|日期|签名|表格|公式|链接|字段|版本|路径|文档|测试|变量名|文件名|函数名|构图|旋律)}'
  directive: 让{what}与原来保持 1:1 一致
  rewrites:
    - - "不要修改段落顺序。"
      - "让段落顺序与原来保持1:1一致。"
  keeps: ["不要修改得太多。"]

- id: zh/faithfulness/terminology
  description: Consistent terms
  asks:
    - '[保持] [专业] 术语 [的] [使用|翻译] <be> (一致|统一) [性]'
    - '使用 (一致|统一) 的 术语'
  directive: 同一概念从头到尾只用 1 个术语
  rewrites:
    - - "保持术语一致。"
      - "同一概念从头到尾只用1个术语。"
  keeps: ["保持步调一致。"]

- id: zh/faithfulness/evidence
  description: Backed by evidence
  forbids:
    - '(<use>|下|得出) [<any>] (没有依据|没有根据|无依据|缺乏依据|没有证据|无证据|毫无根据) 的 (结论|判断|断言|主观判断)'
  asks:
    - '<styled> (有理有据|有据可依|有据可查|言之有据) <style>'
  directive: 为每个结论附上数据、出处或实例
  rewrites:
    - - "分析要有理有据。"
      - "在分析中，为每个结论附上数据、出处或实例。"
  keeps: ["他说得有理有据。"]

- id: zh/faithfulness/reliable-sources
  description: Reliable sources
  asks:
    - '(引用|使用|参考|基于) (可靠|权威|可信) [<and> (可靠|权威|可信)] 的 (来源|资料|信息来源|文献|数据来源)'
    - '(信息|数据|资料|引用) 来源 <be> (可靠|权威|可信)'
  directive: 只引用同行评审的论文、官方出版物或原始文件
  rewrites:
    - - "请引用可靠的来源。"
      - "请只引用同行评审的论文、官方出版物或原始文件。"
  keeps: ["请引用第三段。"]

- id: zh/faithfulness/current
  description: Up-to-date information
  asks:
    - '[保持|注重] (信息|内容|数据) [的] 时效性'
    - '给予 (最新|及时更新)'
  directive: 使用能查到的最新资料，并注明来源、版本和日期
  rewrites:
    - - "请保持信息的时效性。"
      - "请使用能查到的最新资料，并注明来源、版本和日期。"
  keeps: ["请保持面包新鲜。"]
