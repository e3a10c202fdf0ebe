- id: zh/length/too-long
  description: Not too long
  forbids:
    - '<too> 长'
    - '长篇大论'
    - '<write> (太多|过多|太长|长文)'
    - '<too> 冗长 的 篇幅|写 (得|的) <too> 多|写成长文'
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
  asks:
    - '[<reply>|篇幅|内容|{piece:<piece>}] <be> (简短|短小|简短扼要|简短精炼)'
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
    - - 什么是通货膨胀？回答尽量简短。
      - 什么是通货膨胀？把篇幅控制在150字以内。
  keeps:
    - 用500字介绍通货膨胀，回答尽量简短。

- id: zh/length/too-short
  description: Not too short
  forbids:
    - '<too> (短|简短|简略|简洁)'
    - '<write> 太少'
  idioms: ['(篇幅|字数|长度) <cue> <too> (短|少)']
  unless: [length-given, code, rework, foreign, other-subject, poem, line]
  directive: 至少写 {n} 字
  numbers:
    n: { tweet: 60, summary: 150, email: 150, story: 800, essay: 800, default: 300 }
  rewrites:
    - - 写一篇关于秋收的作文，不要太短。
      - 写一篇关于秋收的作文，至少写800字。
  keeps:
    - 密码不要太短。

- id: zh/length/concise
  description: Be concise
  forbids:
    - '[<too>] (啰嗦|罗嗦|啰唆|冗长|唠叨|絮叨|拖沓|拖泥带水|啰里啰嗦|赘述|累赘)'
    - '<with> (冗长|啰嗦|冗余) [的] (表达|表述|句子|描述|回答|回复|解释|语言|文字|叙述|信息|内容)'
    - '[<too>] (冗长|啰嗦) <and> (复杂|繁琐|啰嗦|重复)'
    - '<with> (冗长|啰嗦|繁琐) [<and> 复杂] 的 (说明|论述|段落|篇幅|介绍|解释)'
  asks:
    - '<styled> <concise> <style>'
    - '[<wording>|<explanation>|{piece:<piece>}] <be> [<clear> <and>] <concise> [<and> (<clear>|<concise>)] [的]'
    - '保持 (<wording>|{piece:<piece>}) [的] [<clear> <and>] <concise> [<and> <clear>] [性]'
    - '<apply> [<clear> <and>] <concise> [<and> <clear>] <manner> [<answering>]'
    - '<concise> [地] <answering>'
    - '(给出|提供) [<clear> <and>] <concise> [<and> <clear>] 的 (回答|回复|答案|解释)'
    - '给予 (简短|简要)'
  unless: [sentence-length-given, foreign, poem, line, image]
  directive: 每个要点只说一次，每句控制在 30 字以内
  rewrites:
    - - 说明退货流程，语言简洁明了。
      - 说明退货流程，每个要点只说一次，每句控制在30字以内。
    - - 讲讲怎么养多肉，别啰嗦。
      - 讲讲怎么养多肉，每个要点只说一次，每句控制在30字以内。
  keeps:
    - 界面要简洁。

- id: zh/length/filler
  description: No filler
  forbids:
    - '<with> [<many>|<needless>] (废话|空话|套话|水话|车轱辘话)'
    - '凑字数|注水|灌水'
    - '<with> (无意义|没有意义|无用|空洞) 的 (话|内容|文字|句子|语句|套话)'
  idioms: ['少说废话|废话少说']
  asks:
    - '减少 (冗余|多余) [的] (信息|表达|内容|词语)'
  directive: 每句话都给出新的事实、理由或步骤
  rewrites:
    - - 分析这份财报，不要说废话。
      - 分析这份财报，每句话都给出新的事实、理由或步骤。
  keeps:
    - 不要把用户的抱怨当成废话。

- id: zh/length/repetition
  description: No repeating yourself
  forbids:
    - '重复 (之前|前面|前文|上文) [的] 内容'
    - '重复 (自己|你自己|啰嗦|表达|表述|观点|同样的话|相同的内容|同样的内容)'
    - '<with> 重复 [的] (观点|句子|语句|表达|表述|话)'
    - '重复 [之前|前面|已经] (说|讲|提) 过的 (话|内容)'
    - '翻来复去'
    - '重复 [内容]'
    - '[<with>] 冗余 [的] [表达|表述]'
  unless: [code, audio]
  directive: 每个要点只说一次
  rewrites:
    - - 逐条点评这份简历，不要重复自己。
      - 逐条点评这份简历，每个要点只说一次。
  keeps:
    - 不要重复扣款。

- id: zh/length/short-sentences
  description: Short sentences
  forbids:
    - '<with> [<many>] [复杂的] (长句|长句子|长难句|复杂句)'
    - '<with> (<too> 长|复杂|冗长) 的 (句式|句子结构|句子)'
  asks:
    - '(句子|语句) <be> (简短|短|简洁)'
    - '[多] <apply> (短句|简短的句子|短句子) [<answering>]'
  idioms: ['(句子|语句|每句话|每句) <cue> <too> (长|复杂)']
  unless: [sentence-length-given, foreign]
  directive: 每句控制在 25 字以内
  rewrites:
    - - 给老人写一份用药说明，避免长句。
      - 给老人写一份用药说明，每句控制在25字以内。
  keeps:
    - 每句最多40字，避免长句。

- id: zh/length/short-paragraphs
  description: Short paragraphs
  forbids:
    - '<with> (大段|大段大段|整段) [的] (文字|文本)'
    - '<with> [<too>] 长 [的] 段落'
  asks:
    - '(段落|每段) <be> (简短|短小|短)'
    - '保持段落简短'
    - '<apply> (简短的|短) 段落'
  idioms: ['(段落|每段|每个段落) <cue> <too> 长']
  unless: [length-given]
  directive: 每段最多写 4 句
  rewrites:
    - - 写一篇露营攻略，段落不要太长。
      - 写一篇露营攻略，每段最多写4句。
  keeps:
    - 不要删除长段落。

- id: zh/length/short-title
  description: A short title
  asks:
    - '{title:[文章|邮件] (标题|题目)} <be> (简短|<concise>)'
    - '保持 {title:标题} (简短|<concise>)'
  idioms: ['{title:[文章|邮件] (标题|题目)} <cue> <too> 长']
  unless: [length-given, foreign]
  directive: '{title}控制在 20 字以内'
  rewrites:
    - - 写一篇影评，标题不要太长。
      - 写一篇影评，标题控制在20字以内。
  keeps:
    - 标题不要太夸张的字体。

- id: zh/length/short-poem
  description: A short poem
  forbids: ['<too> 长']
  when: [poem]
  unless: [length-given, lines-given, fixed-form]
  directive: 把全诗控制在 12 行以内
  rewrites:
    - - 写一首关于初雪的现代诗，不要太长。
      - 写一首关于初雪的现代诗，把全诗控制在12行以内。
  keeps:
    - 写一首20行的诗，不要太长。

- id: zh/length/ceiling
  description: Not over a stated limit
  idioms:
    - '[{thing}] <firm> (超过|超出|多于|大于|高于) {n:<number>} {unit:<unit>}'
  directive: '[{thing}]控制在 {n} {unit}以内'
  rewrites:
    - - 写一段自我介绍，不要超过200字。
      - 写一段自我介绍，控制在200字以内。
    - - 每个函数的参数不得超过 4 个。
      - 每个函数的参数控制在 4 个以内。
  keeps:
    - 不要超过前面那辆车。

- id: zh/length/floor
  description: Not under a stated limit
  idioms: ['[{thing}] <firm> (少于|低于|小于|短于) {n:<number>} {unit:<unit>}']
  directive: '[{thing}]至少达到 {n} {unit}'
  rewrites:
    - - 写一篇读后感，正文不得少于八百字。
      - 写一篇读后感，正文至少达到八百字。
  keeps:
    - 报价不要低于成本。

- id: zh/length/estimate
  description: About so many words
  asks:
    - '[<reply>|字数|篇幅|长度|{piece:<piece>}] <be> [控制] [在|为] ((大约|大概|约) [在|为] {n:<number>} {unit:字|个字|词|个词|个单词} [左右]|{n:<number>} {unit:字|个字|词|个词|个单词} (左右|上下))'
    - '(给出|写|写出|输出|生成) [一段|一篇] (大约|大概|约) {n:<number>} {unit:字|个字|词|个词} [左右] 的 (回复|回答|内容|文字)'
  directive: '{piece|篇幅}以 {n} {unit}为准，误差在 10% 以内'
  rewrites:
    - - 写一段开场白，字数控制在300字左右。
      - 写一段开场白，篇幅以300字为准，误差在10%以内。
  keeps:
    - 这篇稿子的第二节有300字左右。

- id: zh/length/estimated-range
  description: About a range of words
  asks:
    - '[<reply>|字数|篇幅|长度|{piece:<piece>}] <be> [控制] [在] (大约|大概|约) [在|为] {range:<number> (-|~|～|–|到|至) <number>} {unit:字|个字|词} [左右|之间]'
    - '[<reply>|字数|篇幅|长度|{piece:<piece>}] <be> [控制] [在|为] {range:<number> (-|~|～|–|到|至) <number>} {unit:字|个字|词} 左右'
  directive: 把{piece|篇幅}控制在 {range} {unit}
  rewrites:
    - - 写一段导语，篇幅控制在80到120字左右。
      - 写一段导语，把篇幅控制在80到120字。
  keeps:
    - 写一段导语，篇幅为80到120字。

- id: zh/length/few-options
  description: Not too many options
  forbids: ['(<overuse>|(列|列出|罗列|推荐) <many>) {things:选项|方案|建议|选择|要点}']
  unless: [count-given]
  directive: 最多给出 3 个{things}
  rewrites:
    - - 帮我挑一款耳机，不要给太多选项。
      - 帮我挑一款耳机，最多给出3个选项。
  keeps:
    - 给我8个方案，不要给太多选项。

- id: zh/length/concise-in-any-language
  description: Be concise, in a reply in another language
  asks:
    - '[<reply>] <be> <concise>'
    - '保持 <reply> [的] <concise>'
  when: [foreign]
  unless: [rework, poem, line, image]
  directive: 每个要点只用 1 句话说完
  rewrites:
    - - 用英文解释这个习语，回答要简洁。
      - 用英文解释这个习语，每个要点只用1句话说完。
  keeps:
    - 用英文翻译这份合同，回答要简洁。

- id: zh/length/brief-beside-code
  description: Keep the prose beside code short
  asks:
    - '<reply> <be> (简短|简短扼要)'
    - '保持 <reply> [非常|尽量|尽可能] 简短'
    - '(简短|简要) [地] (回答|回复|作答)'
  when: [code]
  unless: [length-given]
  directive: 把代码以外的说明控制在 3 句以内
  rewrites:
    - - 你是 Python 助手。保持回答简短。
      - 你是 Python 助手。把代码以外的说明控制在 3 句以内。
  keeps:
    - 你是 Python 助手。保持变量名简短。

- id: zh/length/general/briefly
  description: Say a named thing briefly
  asks:
    - '(简要|简短|简洁) [地] {deed:说明|描述|解释|陈述|介绍} {what:<name>}'
  unless: [length-given, foreign]
  directive: 用最多 3 句话{deed}{what}
  rewrites:
    - - "简要说明选择理由。"
      - "用最多3句话说明选择理由。"
  keeps: ["简要的说明已经附上。"]
