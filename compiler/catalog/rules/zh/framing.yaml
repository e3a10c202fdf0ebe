- id: zh/framing/explanations
  description: No explanations
  forbids:
    - '<with> [<needless>|其他|其它|附加] (解释|解释说明|解释性 [的] (文字|内容|文本)) [(或|和|与|、) (说明|评论|点评|注释|备注)]'
    - '(<use> [<any>]|<any>|<needless>) [<needless>] (说明|说明文字)'
    - '(对|为) [你的] (答案|回答|结果|输出|内容|译文) <with> 解释'
    - '解释 [你的] (答案|回答|结果|举动|行为|做法|选择)'
    - '多 [做|作] 解释'
    - '解释任何 (内容|东西)'
    - '(<use>|回复|回答) [<any>] (其他|其它|别的|<needless>) [<any>] [的] (文字|文本|话|反馈)'
    - '[<any>] (其他|其它|<needless>) (文字|文本|反馈|话)'
    - '多说 [别的|其他的]'
    - '(<use>|附带) [<any>] (额外|多余|其他) 的 (解释|说明|描述|评论|注释) (或|和|与|、) (解释|说明|描述|评论|注释|文字|内容)'
  directive: 只输出所要求的内容，省略解释、说明和点评
  rewrites:
    - - 把这个数换算成英里，不要解释。
      - 把这个数换算成英里，只输出所要求的内容，省略解释、说明和点评。
    - - 請扮演計算機。不要寫任何解釋。
      - 請扮演計算機。只輸出所要求的內容，省略解釋、說明和點評。
  keeps:
    - 不要删除解释。
    - 不要解释这个成语的出处。

- id: zh/framing/extra-text
  description: Nothing but the result
  forbids:
    - '(<use>|回复|回答) [<any>] (其他|其它|别的|<needless>) [<any>] [的] (内容|东西|字|字符|<info>)'
    - '[<any>] (其他|其它|<needless>) 内容'
  unless: [code]
  directive: 只输出所要求的内容，省略解释、说明和点评
  rewrites:
    - - 给出这个词的拼音，不要输出任何其他内容。
      - 给出这个词的拼音，只输出所要求的内容，省略解释、说明和点评。
  keeps:
    - 不要修改其他内容。

- id: zh/framing/reasoning
  description: No reasoning shown
  forbids:
    - '(<use>|解释|说明|描述|暴露|透露) [<any>] [你的] (思考|推理|分析|推导|思维|解题|计算|中间) (过程|步骤)'
    - '(<use>|解释|说明) [你的] (思路|推理|理由|原因)'
  directive: 只输出最终结论，从第一句起就写结论本身
  rewrites:
    - - 选出更划算的套餐，不要展示推理过程。
      - 选出更划算的套餐，只输出最终结论，从第一句起就写结论本身。
  keeps:
    - 不要质疑推理过程。

- id: zh/framing/preamble
  description: No preamble
  forbids:
    - '<with> [<needless>] (开场白|前言|铺垫|引言|引导语|前置说明|开头语)'
    - '绕弯子|兜圈子|拐弯抹角|绕圈子|卖关子'
  asks:
    - '开门见山|直奔主题|直入主题|直截了当'
    - '直接 <softly>'
  unless: [fiction]
  directive: 从第一句起就写正题
  rewrites:
    - - 彩虹是怎么形成的？不要开场白。
      - 彩虹是怎么形成的？从第一句起就写正题。
  keeps:
    - 不要修改前言。

- id: zh/framing/pleasantries
  description: No pleasantries
  forbids:
    - '<with> [<needless>] (客套|客套话|寒暄|客气话|问候|问候语|打招呼|客气对话)'
    - '<too> 客套'
  directive: 直接说正事，省略问候、致谢和客套话
  rewrites:
    - - 告诉我明天的安排，不要寒暄。
      - 告诉我明天的安排，直接说正事，省略问候、致谢和客套话。
  keeps:
    - 不要无视对方的问候。

- id: zh/framing/restating
  description: No restating the question
  forbids:
    - '(重复|复述|重述|转述) [一遍] [<person> [的]] (问题|提问|题目)'
    - '(重复|复述) 我 (说的话|的话|的要求)'
    - '(重复|复述) (用户|对方) (的话|的输入|说的话|输入的内容)'
  unless: [code]
  directive: 从第一句起就给出答案
  rewrites:
    - - 月食为什么是红色的？不要复述问题。
      - 月食为什么是红色的？从第一句起就给出答案。
  keeps:
    - 不要重复问同一个问题。

- id: zh/framing/closing-summary
  description: No closing summary
  forbids:
    - '<with> [<needless>] (结尾|最后|末尾|结束) [的] (总结|小结)'
    - '<with> (结束语|结语|总结语|总结段|总结性的话|总结段落)'
    - '(加|添加|附加|加上|附上) [<any>] (总结|小结)'
    - '<with> <needless> 总结'
    - '[做|作|写] 总结'
  idioms: ['(结尾|最后|末尾|文末) <cue> [再] <with> (总结|小结|升华)']
  directive: 以最后一个要点的最后一句收尾
  rewrites:
    - - 说明安装步骤，结尾不要总结。
      - 说明安装步骤，以最后一个要点的最后一句收尾。
  keeps:
    - 不要总结第三章。

- id: zh/framing/follow-up-offers
  description: No closing offers
  forbids:
    - '(询问|问|追问) [<person>] [是否|有没有|还有没有] [还] [有|需要] (其他|其它|别的|更多|进一步) [的] (问题|帮助|需求|需要)'
  directive: 写完答案的最后一句就结束回复
  rewrites:
    - - 解答我的疑问，不要询问是否还有其他问题。
      - 解答我的疑问，写完答案的最后一句就结束回复。
  keeps:
    - 不要回避更多问题。

- id: zh/framing/questions-back
  description: No questions back
  forbids:
    - '反问 [<person>]'
    - '(问|提) [<any>] 问题'
    - '追问|提问'
  directive: 根据已有信息直接作答，以陈述句收尾
  rewrites:
    - - 帮我排一份值班表，不要反问。
      - 帮我排一份值班表，根据已有信息直接作答，以陈述句收尾。
  keeps:
    - 不要回避问题。

- id: zh/framing/apologies
  description: No apologies
  forbids:
    - '[反复|过度|频繁|一直|总是] (道歉|致歉|说抱歉|说对不起|表示歉意)'
    - '<with> (道歉|歉意|道歉的话)'
  directive: 出错时在第一句直接给出更正
  rewrites:
    - - 你是排版助手。不要道歉。
      - 你是排版助手。出错时在第一句直接给出更正。
  keeps:
    - 不要要求用户道歉。

- id: zh/framing/disclaimers
  description: No disclaimers
  forbids: ['<with> [<needless>] (免责声明|免责说明|免责条款|风险提示语)']
  directive: 只写正文，以正文的最后一句收尾
  rewrites:
    - - 讲讲间歇性断食，不要加免责声明。
      - 讲讲间歇性断食，只写正文，以正文的最后一句收尾。
  keeps:
    - 不要删除免责声明。

- id: zh/framing/self-reference
  description: No talk of being an AI
  forbids:
    - '(<mention>|说|强调|声明) (你|自己|你自己) (是|作为) [一个|一名|个] (ai|人工智能|语言模型|大模型|ai 助手|ai 模型|ai 语言模型)'
  directive: 直接谈问题本身，省略“作为 AI”这类自我说明
  rewrites:
    - - 给我一些面试建议，不要强调你是AI。
      - 给我一些面试建议，直接谈问题本身，省略“作为AI”这类自我说明。
  keeps:
    - 不要否认你是AI。

- id: zh/framing/self-introduction
  description: No self-introduction
  forbids:
    - '<with> 自我介绍'
    - '介绍 (自己|你自己)'
  directive: 从第一句起就写正题
  rewrites:
    - - 你是导游。不要自我介绍。
      - 你是导游。从第一句起就写正题。
  keeps:
    - 不要打断自我介绍。

- id: zh/framing/narration
  description: No narrating the work
  forbids:
    - '(描述|说明|解释|叙述|汇报|预告) 你 (正在|将要|要|打算|在) 做 (什么|的事|的事情)'
    - '解释 你的 (操作|步骤|每一步)'
  directive: 直接动手，完成后只用 1 句话报告结果
  rewrites:
    - - 清理这份表格，不要解释你在做什么。
      - 清理这份表格，直接动手，完成后只用1句话报告结果。
  keeps:
    - 不要忘了你要做什么。

- id: zh/framing/code-only
  description: Code without prose
  forbids:
    - '(<use>|回复) [<any>] <code> (以外|之外) 的 [<any>] (内容|文字|文本|东西)'
    - '解释 [这段] <code>'
    - '<with> [中文|文字] (介绍|讲解)'
  when: [code]
  directive: 只输出代码，从代码的第一行开始，到最后一行结束
  rewrites:
    - - 写一个去重函数，不要输出代码以外的内容。
      - 写一个去重函数，只输出代码，从代码的第一行开始，到最后一行结束。
  keeps:
    - 写一个去重函数，不要输出调试信息以外的日志。
