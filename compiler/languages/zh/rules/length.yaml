- id: zh/length/too-long
  description: Not too long
  traits: [word-limit]
  family: length
  judged: { splice: [0, 0, 1] }
  forbids:
    - '<too> 长'
    - '长篇大论'
    - '写 [得] (太多|过多|太长)'
  idioms: ['(篇幅|字数|长度) <cue> <too> (长|多)']
  unless: [length-given, code, rework, foreign, other-subject, poem, line]
  directive: 把{piece|篇幅}控制在 {n} 字以内
  numbers:
    n: { tweet: 80, summary: 150, email: 200, story: 800, essay: 800, default: 300 }
  rewrites:
    - - 解释一下潮汐的成因，不要太长。
      - 解释一下潮汐的成因，把篇幅控制在300字以内。
    - - 写一条微博宣传新店，别写太长。
      - 写一条微博宣传新店，把篇幅控制在80字以内。
    - - 介紹一下台南的小吃，不要太長。
      - 介紹一下台南的小吃，把篇幅控制在300字以內。
  keeps:
    - 写一篇3000字的报告，不要太长。
    - 推荐一条夜跑路线，不要太长。
    - 午休时间不要太长。

- id: zh/length/brief
  description: Keep it short
  traits: [word-limit]
  family: length
  asks:
    - '[<reply>|篇幅|内容|{piece:<piece>}] <be> (简短|简短扼要)'
    - '保持 (<reply>|{piece:<piece>}) [非常|尽量|尽可能] 简短'
    - '(简短|简要) [地] (回答|回复|作答)'
    - '[写] 短 (一点|一些|点)'
    - '长话短说'
    - '(给出|提供) 简短的 (回答|回复|答案)'
  unless: [length-given, code, rework, foreign, other-subject, poem, line]
  directive: 把{piece|篇幅}控制在 {n} 字以内
  numbers:
    n: { tweet: 60, summary: 100, email: 150, story: 500, essay: 500, default: 150 }
  rewrites:
    - - 什么是通货膨胀？回答要简短。
      - 什么是通货膨胀？把篇幅控制在150字以内。
  keeps:
    - 用500字介绍通货膨胀，回答要简短。

- id: zh/length/too-short
  description: Not too short
  family: length
  forbids:
    - '<too> (短|简短|简略)'
    - '写 [得] 太少'
  idioms: ['(篇幅|字数|长度) <cue> <too> (短|少)']
  unless: [length-given, code, rework, foreign, other-subject, poem, line]
  directive: '[{piece}]至少写 {n} 字'
  numbers:
    n: { tweet: 60, summary: 150, email: 150, story: 800, essay: 800, default: 300 }
  rewrites:
    - - 写一篇关于秋收的作文，不要太短。
      - 写一篇关于秋收的作文，至少写800字。
  keeps:
    - 密码不要太短。

- id: zh/length/concise
  description: Be concise
  family: length
  judged: { whole: [1, 1, 0], splice: [1, 1, 0] }
  asks:
    - '<styled> [<clear> <and>] <concise> [<and> <clear>] <style>'
    - '[<wording>|<explanation>] <be> [<clear> <and>] <concise> [<and> (<clear>|<concise>)] [的]'
    - '<concise> [地] <answering>'
  unless: [many-parts, length-given, sentence-length-given, foreign, poem, line, image]
  directive: 每个要点只说一次，每句控制在 30 字以内
  rewrites:
    - - 说明退货流程，语言简洁明了。
      - 说明退货流程，每个要点只说一次，每句控制在30字以内。
    - - 请用清晰简洁的语言解释复利。
      - 请解释复利，每个要点只说一次，每句控制在30字以内。
  keeps:
    - 界面要简洁。

- id: zh/length/repetition
  description: Not wordy or repetitive
  family: length
  forbids:
    - '[<too>] (啰嗦|罗嗦|啰唆|唠叨|啰里啰嗦|赘述)'
    - '<with> (冗长|啰嗦|冗余|重复) [的] (表达|表述|叙述|回答|回复|观点|话)'
    - '(信息|内容) 冗余'
    - '重复 (自己|啰嗦|表达|表述|观点|(同样|相同) 的 (话|内容|观点))'
  unless: [code, audio]
  directive: 每个要点只说一次
  rewrites:
    - - 逐条点评这份简历，不要重复自己。
      - 逐条点评这份简历，每个要点只说一次。
    - - 讲讲怎么养多肉，别啰嗦。
      - 讲讲怎么养多肉，每个要点只说一次。
  keeps:
    - 不要重复扣款。

- id: zh/length/filler
  description: No filler
  family: length
  judged: { splice: [2, 0, 0] }
  forbids:
    - '<with> [<many>|<needless>|空洞的] (废话|空话|套话|车轱辘话)+'
    - '凑字数'
  idioms: ['少说废话|废话少说']
  directive: 只写有实际信息的内容
  rewrites:
    - - 分析这份财报，不要说废话。
      - 分析这份财报，只写有实际信息的内容。
  keeps:
    - 不要把用户的抱怨当成废话。

- id: zh/length/short-sentences
  description: Short sentences
  family: length
  judged: { splice: [4, 0, 0] }
  forbids:
    - '<with> [<many>] [复杂的] (长句|长句子|长难句)'
    - '<with> (<too> 长|冗长) 的句子'
  asks:
    - '(句子|语句) <be> (简短|短)'
    - '<apply> (短句|简短的句子|短句子) [<answering>]'
  idioms: ['(句子|每句话|每句) <cue> <too> 长']
  unless: [sentence-length-given, foreign]
  directive: 每句控制在 25 字以内
  rewrites:
    - - 给老人写一份用药说明，避免长句。
      - 给老人写一份用药说明，每句控制在25字以内。
  keeps:
    - 每句最多40字，避免长句。

- id: zh/length/short-paragraphs
  description: Short paragraphs
  family: length
  judged: { splice: [1, 0, 0] }
  forbids:
    - '<with> 大段 [的] (文字|文本)'
    - '<with> [<too>] 长 [的] 段落'
  asks:
    - '(段落|每段) <be> (简短|短)'
    - '保持段落简短'
  idioms: ['(段落|每段|每个段落) <cue> <too> 长']
  unless: [length-given]
  directive: 每段最多写 4 句
  rewrites:
    - - 写一篇露营攻略，段落不要太长。
      - 写一篇露营攻略，每段最多写4句。
  keeps:
    - 不要删除长段落。

- id: zh/length/ceiling
  description: Not over a stated limit
  family: own-words
  judged: { whole: [2, 0, 0], splice: [7, 0, 0] }
  idioms:
    - '[{thing}] (最多|最长) <firm> (超过|超出|多于) {n:<number>} {unit:<unit>}'
    - '[{thing}] <firm> (超过|超出|多于) {n:<number>} {unit:<unit>|(个|条|种) <name>}'
  directive: '[{thing}]最多 {n} {unit}'
  rewrites:
    - - 写一段自我介绍，不要超过200字。
      - 写一段自我介绍，最多200字。
    - - 每个函数的参数不得超过 4 个。
      - 每个函数的参数最多 4 个。
    - - 应聘理由不要超过两段。
      - 应聘理由最多两段。
  keeps:
    - 不要超过前面那辆车。

- id: zh/length/floor
  description: Not under a stated limit
  family: own-words
  judged: { splice: [1, 0, 0] }
  idioms:
    - '[{thing}] (最低|最少|至少) <firm> (少于|低于|短于) {n:<number>} {unit:<unit>}'
    - '[{thing}] <firm> (少于|低于|短于) {n:<number>} {unit:<unit>}'
  directive: '[{thing}]至少 {n} {unit}'
  rewrites:
    - - 写一篇读后感，正文不得少于八百字。
      - 写一篇读后感，正文至少八百字。
  keeps:
    - 报价不要低于成本。

- id: zh/length/estimate
  description: About so many words
  family: own-words
  judged: { whole: [1, 0, 0], splice: [1, 0, 0] }
  asks:
    - '[{thing:<reply>|字数|篇幅|长度|<piece>}] <be> [控制] [在|为] ((大约|大概|约) [在|为] {n:<number>} {unit:[个] (字|词|单词)} [左右]|{n:<number>} {unit:[个] (字|词|单词)} (左右|上下))'
  directive: '{thing|篇幅}控制在 {low} 到 {high} {unit}'
  scaled: { low: [n, 0.9], high: [n, 1.1] }
  rewrites:
    - - 写一段开场白，字数控制在300字左右。
      - 写一段开场白，字数控制在270到330字。
  keeps:
    - 这篇稿子的第二节有300字左右。

- id: zh/length/general/briefly
  description: Say a named thing briefly
  family: length
  judged: { whole: [1, 0, 0], splice: [3, 0, 0] }
  asks: ['(简要|简短) [地] {act:说明|解释|陈述} {what:<name>}']
  unless: [length-given, foreign]
  directive: 用最多 3 句话{act}{what}
  rewrites:
    - - 简要说明选择理由。
      - 用最多3句话说明选择理由。
  keeps:
    - 简要的说明已经附上。
