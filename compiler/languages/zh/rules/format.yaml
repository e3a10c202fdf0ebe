- id: zh/format/markdown
  description: No Markdown
  family: format
  judged: { whole: [1, 0, 0] }
  forbids:
    - '<with> markdown [的] [格式|语法|标记] [{act:(输出|回答|回复) [<name>]}]'
  unless: [data-output]
  directive: 只用纯文本{act|输出}
  rewrites:
    - - 列出三条河流，不要使用Markdown格式。
      - 列出三条河流，只用纯文本输出。
  keeps:
    - 把名单转成JSON，不要使用Markdown。

- id: zh/format/emoji
  description: No emoji
  traits: [substitutes]
  family: format
  judged: { whole: [1, 0, 0], splice: [0, 0, 1] }
  forbids:
    - '<with> {what:<emoji>}'
    - '(用|使用|加|发) 表情'
  directive: 用文字代替{what|表情符号}
  rewrites:
    - - 写一条生日祝福，不要用表情符号。
      - 写一条生日祝福，用文字代替表情符号。
    - - 尽量不要用表情符号。
      - 优先用文字代替表情符号。
  keeps:
    - 不要删除表情符号。

- id: zh/format/few-emoji
  description: Not too many emoji
  family: format
  judged: { splice: [1, 1, 0] }
  forbids: ['<overuse> {what:<emoji>}']
  directive: 最多用 2 个{what}
  rewrites:
    - - 写一篇开箱笔记，不要滥用表情符号。
      - 写一篇开箱笔记，最多用2个表情符号。
  keeps:
    - 不要漏掉太多表情符号。

- id: zh/format/lists
  description: No lists
  traits: [substitutes]
  family: format
  forbids:
    - '<with> {what:([有序|无序|编号] 列表|项目符号 [列表])+} [的] [形式|格式] [回答|输出]'
    - '(分点|分条|列点) [回答|作答|列出|罗列|输出]'
  unless: [code]
  directive: 用完整段落代替{what|分点罗列}
  rewrites:
    - - 介绍这座古镇，不要使用列表。
      - 介绍这座古镇，用完整段落代替列表。
    - - 讲讲这场战役的经过，不要分点回答。
      - 讲讲这场战役的经过，用完整段落代替分点罗列。
  keeps:
    - 写一个 Python 函数，不要使用列表。

- id: zh/format/tables
  description: No tables
  traits: [substitutes]
  family: format
  judged: { whole: [0, 1, 0] }
  forbids:
    - '<with> {what:[markdown] 表格} [的] [形式|格式] [回答|输出]'
  directive: 用文字代替{what}
  rewrites:
    - - 比较这两款手机，不要用表格。
      - 比较这两款手机，用文字代替表格。
  keeps:
    - 不要拆散表格。

- id: zh/format/headings
  description: No headings, bold, links or other marks
  family: format
  judged: { whole: [2, 0, 0], splice: [2, 0, 0] }
  forbids:
    - '<with> {what:(标题|小标题|粗体|加粗|斜体|链接|超链接|网址|话题标签|序号|感叹号|破折号)+}'
  unless: [rework]
  directive: 省略所有{what}
  rewrites:
    - - 写一篇游记，不要加小标题。
      - 写一篇游记，省略所有小标题。
    - - 写一份会议通知，不要使用粗体或感叹号。
      - 写一份会议通知，省略所有粗体和感叹号。
  keeps:
    - 不要点击链接。

- id: zh/format/line-breaks
  description: One line
  family: format
  forbids: ['换行']
  directive: 全部写在 1 行内
  rewrites:
    - - 输出这些关键词，不要换行。
      - 输出这些关键词，全部写在1行内。
  keeps:
    - 不要删除换行。

- id: zh/format/one-paragraph
  description: One paragraph
  family: format
  forbids: ['分段']
  unless: [code, audio]
  directive: 只写 1 个段落
  rewrites:
    - - 写一段获奖感言，不要分段。
      - 写一段获奖感言，只写1个段落。
  keeps:
    - 不要分段计费。
