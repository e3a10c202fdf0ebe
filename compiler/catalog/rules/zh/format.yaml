- id: zh/format/markdown
  description: No Markdown
  forbids:
    - '<with> markdown [格式|语法|标记|符号|排版]'
    - '(以|用) markdown [格式] (输出|回答|回复)'
  unless: [data-output]
  directive: 用纯文本书写
  rewrites:
    - - 列出三条河流，不要使用Markdown格式。
      - 列出三条河流，用纯文本书写。
    - - 列出三條河流，請勿使用 Markdown 語法。
      - 列出三條河流，用純文本書寫。
  keeps:
    - 不要删除Markdown格式。

- id: zh/format/any-formatting
  description: No formatting
  forbids: ['(<use> [<any>]|<any>) (格式|格式化|排版|格式标记|富文本)']
  unless: [code, data-output]
  directive: 用纯文本书写
  rewrites:
    - - 写一条短信，不要带任何格式。
      - 写一条短信，用纯文本书写。
  keeps:
    - 不要改变格式。

- id: zh/format/emoji
  description: No emoji
  forbids: ['<with> (表情|表情符号|emoji|emojis|emoji 表情|表情图标|绘文字|表情包)']
  unless: [image]
  directive: 只用文字、数字和标点
  rewrites:
    - - 写一条生日祝福，不要用表情符号。
      - 写一条生日祝福，只用文字、数字和标点。
    - - 写一封周报，不要在标题中使用emoji。
      - 写一封周报，在标题中只用文字、数字和标点。
  keeps:
    - 不要删掉表情符号。
    - 画一张人像，不要有表情。

- id: zh/format/few-emoji
  description: Few emoji
  forbids: ['<overuse> (表情|表情符号|emoji|emoji 表情)']
  asks:
    - '(适当|适量|适度|少量) [地] (使用|添加|加入|加|用) [一些] (表情符号|emoji [表情|表情符号])'
    - '少用 (表情符号|emoji)'
  unless: [image]
  directive: 每段最多用 1 个表情符号
  rewrites:
    - - 写一篇开箱笔记，不要滥用表情符号。
      - 写一篇开箱笔记，每段最多用1个表情符号。
  keeps:
    - 不要统计表情符号。

- id: zh/format/many-emoji
  description: Plenty of emoji
  asks: ['多 (使用|用|加) [一些|些] (表情符号|emoji [表情] [图标|符号])']
  directive: 每段至少用 2 个表情符号
  rewrites:
    - - 写一篇种草笔记，多用emoji表情。
      - 写一篇种草笔记，每段至少用2个表情符号。
  keeps:
    - 年轻人多用表情符号聊天。

- id: zh/format/bullets
  description: No lists
  forbids:
    - '<with> (项目符号|项目符号列表|要点列表|列表 (格式|形式)|条列式|bullet points)'
    - '分点 [回答|作答|列出|罗列|叙述]'
    - '分条 [列出|罗列]'
    - '列点|条列'
  directive: 写成连贯的段落，每段至少 2 句
  rewrites:
    - - 讲讲这场战役的经过，不要分点回答。
      - 讲讲这场战役的经过，写成连贯的段落，每段至少2句。
  keeps:
    - 不要删除项目符号。

- id: zh/format/lists
  description: No lists, outside code
  forbids: ['<with> (列表|清单)']
  unless: [code]
  directive: 写成连贯的段落，每段至少 2 句
  rewrites:
    - - 介绍这座古镇，不要使用列表。
      - 介绍这座古镇，写成连贯的段落，每段至少2句。
  keeps:
    - 用Python统计词频，不要使用列表。

- id: zh/format/tables
  description: No tables
  forbids:
    - '<with> 表格 [形式|格式]'
    - '(以|用) 表格 [的] [形式] (输出|呈现|展示|回答)'
  unless: [code]
  directive: 用文字逐项叙述，每项写 1 到 2 句
  rewrites:
    - - 比较这两款手机，不要用表格。
      - 比较这两款手机，用文字逐项叙述，每项写1到2句。
  keeps:
    - 不要修改表格。

- id: zh/format/headings
  description: No headings
  forbids: ['<with> (小标题|章节标题|各级标题|分级标题|副标题)']
  directive: 只写正文，用每段的第一句点明主题
  rewrites:
    - - 写一篇游记，不要加小标题。
      - 写一篇游记，只写正文，用每段的第一句点明主题。
  keeps:
    - 不要翻译小标题。

- id: zh/format/bold
  description: No bold or italics
  forbids:
    - '<with> (加粗|粗体|加粗字体|粗体字)'
    - '加粗 [文字|字体]'
  unless: [image]
  directive: 用常规字重书写，把重点放在每段的第一句
  rewrites:
    - - 写一份会议通知，不要使用粗体。
      - 写一份会议通知，用常规字重书写，把重点放在每段的第一句。
  keeps:
    - 不要取消加粗。

- id: zh/format/code-fence
  description: No code fence
  forbids:
    - '<with> [markdown] (代码块|程式码区块) [标记|格式|包裹]'
    - '(用|使用) 代码块 (包裹|包住) [输出|结果|内容]'
    - '(把|将) (输出|结果|内容|答案|回答) (放在|放进|放入|包在) 代码块 [中|里]'
  directive: 从第一个字符起直接写内容本身
  rewrites:
    - - 把名单整理成一行，不要用代码块包裹。
      - 把名单整理成一行，从第一个字符起直接写内容本身。
  keeps:
    - 不要修改代码块。

- id: zh/format/line-breaks
  description: No line breaks
  forbids:
    - '换行'
    - '<with> 换行符'
  unless: [code]
  directive: 把内容写在 1 行里
  rewrites:
    - - 输出这些关键词，不要换行。
      - 输出这些关键词，把内容写在1行里。
  keeps:
    - 不要删除换行符。

- id: zh/format/one-paragraph
  description: No paragraph breaks
  forbids: ['分段|分成多段']
  unless: [code, audio, image]
  directive: 写成 1 个段落
  rewrites:
    - - 写一段获奖感言，不要分段。
      - 写一段获奖感言，写成1个段落。
  keeps:
    - 不要分段付款。

- id: zh/format/numbering
  description: No numbering
  forbids: ['<with> (编号|序号|数字编号|数字序号)']
  unless: [code]
  directive: 每一项都直接从内容的第一个字写起
  rewrites:
    - - 列出五种香料，不要加序号。
      - 列出五种香料，每一项都直接从内容的第一个字写起。
  keeps:
    - 不要打乱序号。

- id: zh/format/links
  description: No links
  forbids: ['<with> (链接|连结|超链接|网址|url|外部链接|外链)']
  unless: [code]
  directive: 提到来源时只写名称、作者或日期
  rewrites:
    - - 推荐几本入门书，不要附带链接。
      - 推荐几本入门书，提到来源时只写名称、作者或日期。
  keeps:
    - 不要点击链接。

- id: zh/format/hashtags
  description: No hashtags
  forbids: ['<with> (话题标签|主题标签|井号标签|hashtag|hashtags)']
  directive: 只写正文，以正文的最后一句收尾
  rewrites:
    - - 写一条微博，不要加话题标签。
      - 写一条微博，只写正文，以正文的最后一句收尾。
  keeps:
    - 不要删除话题标签。

- id: zh/format/special-symbols
  description: No special symbols
  forbids: ['<with> 特殊 (符号|字符)']
  unless: [code]
  directive: 只用文字、数字和标点
  rewrites:
    - - 写一段语音播报稿，不要使用特殊符号。
      - 写一段语音播报稿，只用文字、数字和标点。
  keeps:
    - 不要转义特殊字符。

- id: zh/format/latex
  description: No LaTeX
  forbids: ['<with> latex [公式|格式|语法]']
  directive: 用纯文本写公式
  rewrites:
    - - 推导求根公式，不要使用LaTeX。
      - 推导求根公式，用纯文本写公式。
  keeps:
    - 不要编译LaTeX。

- id: zh/format/english-words
  description: No English mixed in
  forbids:
    - '(使用|用) 中文 (以外|之外) 的语言'
    - '(夹杂|夹带|掺杂|混用|混入) [<any>] (英文|英语) [单词|词汇]'
    - '中英 [文] (混杂|夹杂|混用)'
  unless: [foreign]
  directive: 全部用中文表达
  rewrites:
    - - 介绍敏捷开发，不要夹杂英文。
      - 介绍敏捷开发，全部用中文表达。
  keeps:
    - 不要删掉英文。

- id: zh/format/abbreviations
  description: No abbreviations
  forbids: ['<with> (缩写|缩略语|缩略词|简称|英文缩写)']
  unless: [code]
  directive: 每个名称都写全称，如把“北大”写作“北京大学”
  rewrites:
    - - 写一份招生简章，不要使用简称。
      - 写一份招生简章，每个名称都写全称，如把“北大”写作“北京大学”。
  keeps:
    - 不要展开缩写。

- id: zh/format/dashes
  description: No dashes
  forbids: ['<with> 破折号']
  directive: 用逗号、句号或冒号断句
  rewrites:
    - - 写一段编者按，不要使用破折号。
      - 写一段编者按，用逗号、句号或冒号断句。
  keeps:
    - 不要替换破折号。

- id: zh/format/keep-format
  description: Keep the original format
  forbids: ['(<change>|破坏|打乱) (原文|原有|原来|原始|原本) [的] (格式|排版|结构)']
  unless: [code]
  directive: 沿用原文的段落、标题、列表和标记
  rewrites:
    - - 校对这份合同，不要改变原文格式。
      - 校对这份合同，沿用原文的段落、标题、列表和标记。
  keeps:
    - 不要沿用原文格式。

- id: zh/format/organised
  description: Be well organised
  asks:
    - '[<reply> [的]|内容|{piece:<piece>}] <be> ((结构|条理|层次) <be> (清晰|清楚|分明)|有条理)'
    - '<styled> (条理清晰|结构清晰|有条理|条理分明|层次分明|结构化|结构合理|结构良好) <style>'
    - '保持 (结构|条理|层次) [的] (清晰|分明)'
    - '<styled> (有组织|组织良好|系统化) <style>'
  unless: [code, poem, story, tweet, line, image, data-output]
  directive: 每段只讲 1 个要点，并在段首点明
  rewrites:
    - - 分析这次活动的得失，条理要清晰。
      - 分析这次活动的得失，每段只讲1个要点，并在段首点明。
  keeps:
    - 整理代码目录，结构要清晰。

- id: zh/format/letter-form
  description: Not in the form of a letter
  forbids: ['<with> (邮件|书信|信件) [的] (格式|形式)']
  directive: 只写正文，省略主题行、称呼和落款
  rewrites:
    - - 给客户写一段答复，不要用书信格式。
      - 给客户写一段答复，只写正文，省略主题行、称呼和落款。
  keeps:
    - 不要改变邮件的格式。

- id: zh/format/quotation-marks
  description: No quotation marks round the answer
  forbids:
    - '(用|使用|加) (引号|双引号) (包裹|包住|括起) [输出|结果|答案]'
    - '给 (输出|结果|答案) 加 [上] 引号'
  directive: 从第一个字符起直接写内容本身
  rewrites:
    - - 给文章拟一个题目，不要用引号包裹结果。
      - 给文章拟一个题目，从第一个字符起直接写内容本身。
  keeps:
    - 不要删除引号。

- id: zh/format/markdown-round-data
  description: No Markdown round data
  forbids: ['<with> markdown [格式|语法|标记|符号]']
  when: [data-output]
  directive: 从第一个字符起直接写内容本身，省略 Markdown 标记
  rewrites:
    - - 把名单转成JSON，不要使用Markdown。
      - 把名单转成JSON，从第一个字符起直接写内容本身，省略Markdown标记。
  keeps:
    - 把名单转成JSON，不要解析Markdown。

- id: zh/format/title
  description: No title
  forbids:
    - '(加|添加|写|带|输出|加上) 标题'
  unless: [image, code]
  directive: 从正文的第一句写起
  rewrites:
    - - "写一段短评，不要加标题。"
      - "写一段短评，从正文的第一句写起。"
  keeps: ["写一段短评，不要忘记标题。"]

- id: zh/format/tidy-layout
  description: A tidy layout
  asks:
    - '[保持] [输出] (排版|格式) [的] <be> (清晰|美观|整洁|整齐|清晰易读|清晰美观)'
  unless: [code, image, data-output]
  directive: 用标题分主题，用编号列表写步骤，用表格做对比
  rewrites:
    - - "排版要清晰。"
      - "用标题分主题，用编号列表写步骤，用表格做对比。"
  keeps: ["字迹要清晰。"]

- id: zh/format/given-format
  description: Straying from the format
  forbids:
    - '(偏离|违反|更改|改变) (规定|指定|给定|上述|以上) [的] [输出] 格式'
  directive: 沿用规定格式的字段、顺序和标记
  rewrites:
    - - "不要偏离规定的格式。"
      - "沿用规定格式的字段、顺序和标记。"
  keeps: ["不要偏离规定的路线。"]
