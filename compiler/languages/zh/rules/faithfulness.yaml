- id: zh/faithfulness/fabrication
  description: No making things up
  traits: [evidence]
  family: grounding
  judged: { whole: [3, 0, 0], splice: [5, 0, 1] }
  forbids:
    - '<invent> [<any>] [不存在的|虚假的|虚假] [(内容|信息|事实|答案)+]'
    - '胡编乱造|凭空想象|无中生有|弄虚作假|胡说八道|[产生|出现] 幻觉'
  unless: [fiction]
  directive: 只陈述有据可查的内容
  rewrites:
    - - 按这份说明书回答，不要编造信息。
      - 按这份说明书回答，只陈述有据可查的内容。
  keeps:
    - 写一个童话故事，不要胡编乱造。

- id: zh/faithfulness/general/invented-things
  description: No inventing a named thing
  family: grounding
  judged: { whole: [4, 0, 0], splice: [8, 2, 0] }
  forbids:
    - '<invent> [<any>] [不存在的|虚假的|虚假] {what:(<name>)+}'
  directive: 只使用真实的{what}
  rewrites:
    - - 写一段文献综述，不要虚构参考文献。
      - 写一段文献综述，只使用真实的参考文献。
    - - 写一份市场简报，不要编造数据或引语。
      - 写一份市场简报，只使用真实的数据和引语。
  keeps:
    - 不要编写测试。

- id: zh/faithfulness/guessing
  description: No guessing
  traits: [evidence]
  family: grounding
  judged: { splice: [6, 0, 0] }
  forbids: ['[随意|凭空|胡乱|妄加|主观|进行] (猜测|臆测|瞎猜|乱猜|推测|臆断|猜)']
  unless: [fiction]
  directive: 只依据已确认的信息作出判断
  rewrites:
    - - 判断故障原因，不要猜测。
      - 判断故障原因，只依据已确认的信息作出判断。
  keeps:
    - 我们来玩猜谜游戏，不要猜测。

- id: zh/faithfulness/additions
  description: Nothing beyond the source
  family: own-words
  forbids:
    - '(添加|加入|增加|补充|引入) [<any>] {source:原文|材料|资料|文档|上下文|素材|图像|图片} [<inside>] (没有|未提及|未提到|不存在|以外|之外) 的 {what:内容|信息|事实|观点|细节}'
  directive: 只使用{source}中已有的{what}
  rewrites:
    - - 概括这份纪要，不要添加原文没有的内容。
      - 概括这份纪要，只使用原文中已有的内容。
  keeps:
    - 不要删除原文没有的内容。

- id: zh/faithfulness/outside-knowledge
  description: No outside knowledge
  family: grounding
  forbids:
    - '(使用|添加|引入|加入|依赖) [<any>] 外部 [的] {what:知识|信息|资料}'
  directive: 只使用给定材料中已有的{what}
  rewrites:
    - - 根据这份手册答题，不要使用外部知识。
      - 根据这份手册答题，只使用给定材料中已有的知识。
  keeps:
    - 不要使用外部链接以外的信息。

- id: zh/faithfulness/omissions
  description: Leave nothing out
  family: own-words
  judged: { whole: [1, 0, 0], splice: [3, 0, 0] }
  forbids:
    - '(遗漏|漏掉) [<any>] {what:([<name>] (信息|资讯|内容|要点|重点|细节|字段|实体|条目|数据))+}'
  directive: 涵盖所有{what}
  rewrites:
    - - 整理这份会议记录，不要遗漏关键信息。
      - 整理这份会议记录，涵盖所有关键信息。
  keeps:
    - 不要遗漏了。

- id: zh/faithfulness/general/kept
  description: Keep a named thing
  family: own-words
  judged: { splice: [2, 1, 0] }
  forbids: ['(删除|删掉|删去|移除) [任何] {what:(<name>)+}']
  directive: 保留所有{what}
  rewrites:
    - - 重构这个函数，不要删除现有注释。
      - 重构这个函数，保留所有现有注释。
  keeps:
    - 不要直接删除旧记录。

- id: zh/faithfulness/general/all-unchanged
  description: Leave every one as it is
  family: own-words
  forbids: ['(改变|修改|改动|更改|变更|篡改) 任何 {what:(<name>)+}']
  directive: 保持所有{what}不变
  rewrites:
    - - 只读审查这个仓库。不要修改任何文件。
      - 只读审查这个仓库。保持所有文件不变。
  keeps:
    - 不要修改任何你没读过的文件。

- id: zh/faithfulness/general/unchanged
  description: Leave a named thing as it is
  family: own-words
  judged: { whole: [13, 0, 0], splice: [23, 0, 0] }
  forbids:
    - '(改变|修改|改动|更改|变更|篡改) {what:[我的] (<name>|<literal>)+}'
    - '(改|动) {what:原意|原文|代码|文件|格式|接口|[函数|函式|方法] 签名}'
    - '(偏离|歪曲) {what:原意}'
    - '破坏 {what:(现有|已有|原有) [的] (功能|行为|格式|结构)}'
  directive: 保持{what}不变
  rewrites:
    - - 帮我润色摘要，不要改变原意。
      - 帮我润色摘要，保持原意不变。
    - - 优化这段代码，不要修改函数签名。
      - 优化这段代码，保持函数签名不变。
  keeps:
    - 不要修改配置或删除日志。
    - 不要直接修改 state。
