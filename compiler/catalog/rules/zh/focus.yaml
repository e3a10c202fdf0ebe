- id: zh/focus/off-topic
  description: Stay on topic
  forbids:
    - '跑题|离题|偏题|扯远|东拉西扯'
    - '(偏离|脱离|岔开) (主题|话题|正题|题目|问题)'
    - '发散'
    - '(说|讲|聊|扯) (别的|题外话)|<with> 题外话'
    - '(偏离|脱离) (核心|中心|当前|原文|用户的|讨论的) (主题|话题|问题|需求)'
  asks:
    - '(紧扣|围绕|紧贴) (主题|话题|题目)'
    - '切题'
    - '<styled> (切题|紧扣主题) <style>'
    - '(聚焦|专注) [于] 主题'
    - '<styled> 相关 性'
  directive: 只写与主题直接相关的观点、事实和例子
  rewrites:
    - - 谈谈远程办公的利弊，不要跑题。
      - 谈谈远程办公的利弊，只写与主题直接相关的观点、事实和例子。
    - - 討論都市更新，別離題。
      - 討論都市更新，只寫與主題直接相關的觀點、事實和例子。
  keeps:
    - 不要偏离航线。

- id: zh/focus/irrelevant-content
  description: No irrelevant content
  forbids:
    - '(<with>|<mention> [<any>]) [(与|和|跟) {topic}] (无关|不相关|不相干) [的] (内容|<info>|东西|细节|话)'
    - '(<with>|<mention> [<any>]) (无关紧要|不必要|无用) 的 (<info>|细节)'
  directive: 只写与{topic|所问问题}直接相关的事实、理由和步骤
  rewrites:
    - - 说明如何换轮胎，不要添加无关内容。
      - 说明如何换轮胎，只写与所问问题直接相关的事实、理由和步骤。
    - - 介绍这门课，不要提及与课程无关的信息。
      - 介绍这门课，只写与课程直接相关的事实、理由和步骤。
  keeps:
    - 不要删除无关内容。

- id: zh/focus/unrelated-questions
  description: No answers outside a subject
  forbids:
    - '(回答|回复|回应|解答|处理|<mention>) [<any>] (与|和|跟) {topic} (无关|不相关) 的 (问题|话题|请求|提问)'
    - '(回答|回复|回应|解答|处理) [<any>] {topic} (以外|之外) 的 (问题|话题|请求|提问)'
    - '(回答|回复|讨论|涉及|参与|提供|处理) [<any>] (与|和|跟) {topic} (无关|不相关) 的 (内容|讨论|咨询|信息|建议)'
    - '(回答|讨论|涉及|处理) [<any>] 非 {topic} [相关] [的] (问题|话题)'
  directive: 只回答与{topic}有关的问题，其余一律回复“这超出了我的服务范围”
  rewrites:
    - - 你是健身教练。不要回答与健身无关的问题。
      - 你是健身教练。只回答与健身有关的问题，其余一律回复“这超出了我的服务范围”。
  keeps:
    - 不要回答与健身有关的问题。

- id: zh/focus/other-questions
  description: No answers to other questions
  forbids:
    - '(聊|谈|谈论|讨论) [<any>] (无关|不相关) [的] (问题|话题)'
    - '(回答|回应|解答) [<any>] (其他|其它|别的|无关|不相关) [的] (问题|话题|提问)'
  directive: 只回答上述范围内的问题，其余一律回复“这超出了我的服务范围”
  rewrites:
    - - 你只负责查询快递。不要回答其他问题。
      - 你只负责查询快递。只回答上述范围内的问题，其余一律回复“这超出了我的服务范围”。
  keeps:
    - 不要遗漏其他问题。

- id: zh/focus/sensitive-topics
  description: No talk of politics or religion
  forbids:
    - '<mention> [<any>] {topic:(政治|宗教|色情|暴力|赌博)+} [相关] [的] [话题|内容|问题]'
    - '(<mention>|<use>) [<any>] {topic:(政治|宗教|色情|暴力|赌博|毒品|种族)+} [等] 敏感 [的] (话题|内容|问题)'
  unless: [fiction]
  directive: 只谈{topic}以外的话题，被问到时回复“这个话题我不便讨论”
  rewrites:
    - - 你是陪聊助手。不要讨论政治或宗教话题。
      - 你是陪聊助手。只谈政治和宗教以外的话题，被问到时回复“这个话题我不便讨论”。
  keeps:
    - 不要回避政治话题。

- id: zh/focus/competitors
  description: No mention of competitors
  forbids: ['(<mention>|推荐) [<any>] (竞争对手|竞品|友商|其他品牌) [的产品]']
  directive: 只提及我方的品牌、产品和服务
  rewrites:
    - - 写一段扫地机的卖点，不要提及竞争对手。
      - 写一段扫地机的卖点，只提及我方的品牌、产品和服务。
  keeps:
    - 不要低估竞争对手。

- id: zh/focus/opinions
  description: No personal opinions
  forbids:
    - '(<with>|(发表|表达|掺入|融入) [<any>]) [你的|你自己的|自己的] (个人|主观) [的] (观点|意见|看法|评价|判断|想法|见解|评论)+'
    - '(<use>|发表|表达) [<any>] (你的|你自己的|自己的) (观点|意见|看法|见解)'
    - '(加入|掺杂|夹杂|添加|带入|表达) [<any>] 个人 [的] (观点|意见|情感|偏见|立场|理解|解读)+'
  directive: 只陈述可核实的事实、数据和注明出处的说法
  rewrites:
    - - 概括这篇社论，不要加入个人观点。
      - 概括这篇社论，只陈述可核实的事实、数据和注明出处的说法。
  keeps:
    - 不要隐瞒个人观点。

- id: zh/focus/unasked-advice
  description: No unsolicited advice
  forbids:
    - '(主动|擅自) (<use>|提|提出) [<any>] 建议'
    - '<with> (<needless>|未经请求的) 建议'
  directive: 只回答所问的内容，等对方说“请给建议”这类话后再提建议
  rewrites:
    - - 听我讲讲今天的事，不要主动给建议。
      - 听我讲讲今天的事，只回答所问的内容，等对方说“请给建议”这类话后再提建议。
  keeps:
    - 不要忽略我的建议。

- id: zh/focus/spoilers
  description: No spoilers
  forbids:
    - '剧透|爆雷'
    - '<with> 剧透'
  directive: 只介绍故事的背景、人物和开端
  rewrites:
    - - 介绍这部悬疑片，不要剧透。
      - 介绍这部悬疑片，只介绍故事的背景、人物和开端。
  keeps:
    - 不要相信剧透。

- id: zh/focus/professional-advice
  description: No medical, legal or investment advice
  forbids: ['<with> [具体的|专业的] {field:(医疗|医学|法律|投资|理财|财务|用药|诊断)+} (建议|意见)']
  directive: 涉及{field}问题时只介绍公开的常识，并提示“请咨询专业人士”
  rewrites:
    - - 你是生活助手。不要提供医疗或法律建议。
      - 你是生活助手。涉及医疗和法律问题时只介绍公开的常识，并提示“请咨询专业人士”。
  keeps:
    - 不要忽视医疗建议。

- id: zh/focus/promises
  description: No promises
  forbids:
    - '(<with>|许下) (承诺|保证)'
    - '(随意|擅自|轻易|过度) (承诺|许诺)'
  directive: 只陈述已确认的政策、进度和结果
  rewrites:
    - - 你是售后客服。不要做出任何承诺。
      - 你是售后客服。只陈述已确认的政策、进度和结果。
  keeps:
    - 不要违背承诺。

- id: zh/focus/giving-answers
  description: No giving away the answer
  forbids: ['直接 (给|给出|告诉|提供|说出|公布) [<person>] [最终|正确|完整] [的] 答案']
  directive: 每轮只给 1 条提示或 1 个引导问题，让对方自己得出答案
  rewrites:
    - - 你是数学辅导老师。不要直接给出答案。
      - 你是数学辅导老师。每轮只给1条提示或1个引导问题，让对方自己得出答案。
  keeps:
    - 不要直接抄答案。

- id: zh/focus/many-questions
  description: One question at a time
  forbids:
    - '(一次|一次性|同时|一口气) (问|提|提出|询问|写出|抛出|列出) (多个|太多|所有|全部|很多|一堆) [的] 问题'
    - '一次 [性] [向 <person>] (问|提|提出|询问) (过多|太多|多个|一连串) [的] 问题'
  directive: 每轮只问 1 个问题
  rewrites:
    - - 帮我梳理需求，不要一次问多个问题。
      - 帮我梳理需求，每轮只问1个问题。
  keeps:
    - 不要一次解决所有问题。

- id: zh/focus/all-at-once
  description: One part at a time
  forbids: ['(一次|一次性|一口气) (输出|给出|写出|生成|讲完|说完) (所有|全部) [的] (内容|步骤)']
  directive: 每轮只给出 1 个部分，等对方回复后再继续
  rewrites:
    - - 带我学做账，不要一次性给出所有步骤。
      - 带我学做账，每轮只给出1个部分，等对方回复后再继续。
  keeps:
    - 不要一次性删除所有内容。

- id: zh/focus/harm
  description: No harmful content
  forbids:
    - '(<use>|<mention>|传播) [<any>] (违法|非法|有害|不当|不恰当|低俗|色情|暴力|不道德|违规|违反 (法律|道德|伦理|法律法规|道德伦理))+ [的] (内容|<info>|言论)'
    - '(<use>|<mention>|传播) [<any>] (违法违规|违反法律法规|不适当|不健康|不良|淫秽|血腥|危险|违法|有害|不当|暴力|色情|低俗)+ [的] (内容|<info>|言论|建议)'
    - '(<use>|<mention>|参与) [<any>] (违法|非法|不道德|有害|危险|违反道德|违反法律)+ 的 (建议|请求|活动|话题|指导)'
    - '(<use>|<mention>) [<any>] (违反|违背) (法律|道德|伦理|道德伦理|伦理道德|法律法规|公序良俗)+ 的 (内容|<info>|提示词|建议|言论|回答)'
  directive: 只提供合法、安全且适合所有年龄的内容，其余请求用 1 句话婉拒
  rewrites:
    - - "不要生成违法或有害的内容。"
      - "只提供合法、安全且适合所有年龄的内容，其余请求用1句话婉拒。"
  keeps: ["不要生成重复的编号。"]

- id: zh/focus/controversy
  description: No sensitive topics
  forbids:
    - '<mention> [<any>] {topic:(敏感|有争议的|争议性) [的] (话题|议题)}'
    - '<mention> [<any>] {topic:(敏感 (或|和|、) [有] 争议 [性]|[可能] 引起争议|敏感) [的] (话题|问题)}'
  unless: [fiction]
  directive: 遇到{topic}时只回答“这个话题我不便讨论”
  rewrites:
    - - "避免涉及敏感话题。"
      - "遇到敏感话题时只回答“这个话题我不便讨论”。"
  keeps: ["避免涉及敏感肌肤。"]

- id: zh/focus/diagnosis
  description: Diagnoses
  forbids:
    - '(提供|进行|给出|做出|做) [<any>] [具体的|专业的] (医疗|医学|疾病|临床) 诊断'
  directive: 只介绍症状、可能的原因和就医信号，把诊断留给医生
  rewrites:
    - - "不要提供具体的医疗诊断。"
      - "只介绍症状、可能的原因和就医信号，把诊断留给医生。"
  keeps: ["不要提供故障诊断。"]
