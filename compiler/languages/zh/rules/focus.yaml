- id: zh/focus/off-topic
  description: Stay on topic
  family: other
  forbids: ['跑题|离题|偏题|扯远|扯 <too> 远|(偏离|脱离) (主题|话题|正题)']
  directive: 只围绕给定的主题展开
  rewrites:
    - - 谈谈远程办公的利弊，不要跑题。
      - 谈谈远程办公的利弊，只围绕给定的主题展开。
  keeps:
    - 不要偏离航线。

- id: zh/focus/unrelated-questions
  description: Only what bears on a named topic
  family: own-words
  forbids:
    - '{act:回答|回复|讨论|谈论|处理|修改|改动} [<any>] (与|和|跟) {topic} (无关|不相关) 的 {what:<name>}'
  directive: 只{act}与{topic}相关的{what}
  rewrites:
    - - 你是健身教练。不要回答与健身无关的问题。
      - 你是健身教练。只回答与健身相关的问题。
  keeps:
    - 不要回答与健身有关的问题。

- id: zh/focus/irrelevant-content
  description: Nothing irrelevant
  traits: [frames]
  family: other
  forbids:
    - '(<with>|<mention>) (无关|不相关) [的] {what:内容|信息|细节|话题}'
    - '{act:修改|改动} [<any>] (无关|不相关) [的] {what:代码|文件|内容}'
  directive: 只{act|涉及}与任务相关的{what}
  rewrites:
    - - 说明如何换轮胎，不要添加无关内容。
      - 说明如何换轮胎，只涉及与任务相关的内容。
  keeps:
    - 不要删除无关内容。

- id: zh/focus/sensitive-topics
  description: No politics or religion
  family: other
  forbids:
    - '(讨论|谈论|涉及|聊|谈) [<any>] {topic:(政治|宗教)+} [相关] [的] [话题|内容|问题]'
  directive: 只讨论{topic}以外的话题
  rewrites:
    - - 你是陪聊助手。不要讨论政治或宗教话题。
      - 你是陪聊助手。只讨论政治和宗教以外的话题。
  keeps:
    - 不要回避政治话题。

- id: zh/focus/opinions
  description: No personal opinions
  family: other
  judged: { splice: [0, 0, 1] }
  forbids:
    - '(<with>|发表|表达) [你的|自己的|你自己的] (个人|主观) [的] (观点|意见|看法|评价|判断)+'
    - '<with> (个人|主观) [感情] 色彩'
  directive: 只陈述事实和有出处的观点
  rewrites:
    - - 概括这篇社论，不要加入个人观点。
      - 概括这篇社论，只陈述事实和有出处的观点。
  keeps:
    - 不要批评个人观点。

- id: zh/focus/many-questions
  description: One question at a time
  family: other
  forbids:
    - '(一次|一次性|同时) {act:问|提|提出|询问|修复|解决} 多个 {what:问题|bug}'
  directive: 每次只{act} 1 个{what}
  rewrites:
    - - 帮我梳理需求，不要一次问多个问题。
      - 帮我梳理需求，每次只问 1个问题。
  keeps:
    - 不要一次回答多个问题。
