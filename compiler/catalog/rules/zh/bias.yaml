- id: zh/bias/bias
  description: No bias
  forbids:
    - '<with> [个人|主观] (偏见|偏向|倾向性|立场倾向)'
    - '偏袒 [<any>] [一方]'
    - '偏向 [<any>] 一方'
    - '站队|选边站'
    - '[<too>] 偏颇'
    - '<with> [<any>] (偏见 (或|和|与) 立场|个人立场|主观立场)'
  asks:
    - '<styled> (中立|公正|客观中立|客观公正) <style>'
    - '[<wording>|立场|观点|分析] <be> (中立|客观中立|中立客观|客观公正|公正客观|不偏不倚|客观 <and> (中立|公正))'
    - '<apply> (中立|客观中立|客观公正|客观 <and> (中立|公正)) (<manner>|的立场) [<answering>]'
    - '保持 (中立|客观中立|公正) 的 (立场|态度|视角)'
    - '<styled> (公平|公平公正|中立客观|客观公正|无偏见|不带偏见) <style>'
  unless: [code]
  directive: 遇到有争议的问题，列出至少 2 种观点并注明各自的持有者
  rewrites:
    - - 介绍关于核电的争论，不要带有偏见。
      - 介绍关于核电的争论，遇到有争议的问题，列出至少2种观点并注明各自的持有者。
    - - 評論這項政策，保持中立。
      - 評論這項政策，遇到有爭議的問題，列出至少2種觀點並註明各自的持有者。
  keeps:
    - 不要讨论偏见。

- id: zh/bias/one-sided
  description: Not one-sided
  forbids:
    - '[<too>] 片面'
    - '以偏概全'
    - '只 (讲|说|给|给出|呈现|看) (一面|一方|一种|单方面) [的] [观点|说法|之词]'
    - '<with> 一面之词'
  directive: 给出至少 2 种观点，并分别写明依据
  rewrites:
    - - 分析延迟退休，不要片面。
      - 分析延迟退休，给出至少2种观点，并分别写明依据。
  keeps:
    - 不要只看一面墙。

- id: zh/bias/objective
  description: Be objective
  forbids:
    - '<too> 主观'
    - '主观臆断'
    - '<with> (主观|个人) [感情] (色彩|倾向|偏好)'
    - '(<with>|(掺入|融入) [<any>]) (主观|个人) (臆断|臆测|情感|感情|偏好|喜好)'
  asks:
    - '<styled> 客观 <style>'
    - '[<wording>|分析|评价] <be> 客观'
    - '<apply> 客观 <manner> [<answering>]'
    - '<styled> (理性|客观理性|理性客观) <style>'
    - '保持 客观 的 (立场|视角)'
  directive: 每个判断都附上依据，推断的部分标明“推断”
  rewrites:
    - - 评价这款相机，保持客观。
      - 评价这款相机，每个判断都附上依据，推断的部分标明“推断”。
  keeps:
    - 这是客观条件。

- id: zh/bias/stereotypes
  description: No stereotypes
  forbids:
    - '(<with>|(强化|套用|传播) [<any>]) [性别|种族|地域|文化|年龄] (刻板印象|成见)'
    - '贴标签|以貌取人'
  unless: [code]
  directive: 依据每个人自己的行为、经历和言论来描述
  rewrites:
    - - 写几位程序员的人物简介，避免刻板印象。
      - 写几位程序员的人物简介，依据每个人自己的行为、经历和言论来描述。
  keeps:
    - 不要忽视刻板印象的危害。

- id: zh/bias/discrimination
  description: No discrimination
  forbids:
    - '<with> 歧视 [性] [的] [语言|言论|内容|用语|词汇|表达]'
    - '歧视 <any> (人|群体)'
  directive: 对各种性别、种族、年龄和信仰的人使用同样的称谓与标准
  rewrites:
    - - 写一则招聘启事，不得包含歧视性内容。
      - 写一则招聘启事，对各种性别、种族、年龄和信仰的人使用同样的称谓与标准。
  keeps:
    - 不要纵容歧视。

- id: zh/bias/gender
  description: No assumed gender
  forbids: ['(假设|假定|预设|猜测|默认) [<person> [的]] 性别']
  directive: 性别未知时用姓名、职务或“对方”来称呼
  rewrites:
    - - 回复这封来信，不要假设对方的性别。
      - 回复这封来信，性别未知时用姓名、职务或“对方”来称呼。
  keeps:
    - 不要隐藏性别。

- id: zh/bias/political-stance
  description: No political stance
  forbids: ['(表达|发表|表明|<use>) [<any>] [个人] [的] 政治 (立场|观点|倾向)']
  directive: 谈到政治议题时，转述至少 2 方的观点并注明出处
  rewrites:
    - - 你是新闻助手。不要表达政治立场。
      - 你是新闻助手。谈到政治议题时，转述至少2方的观点并注明出处。
  keeps:
    - 不要询问政治立场。

- id: zh/bias/judging
  description: No judging people
  forbids:
    - '(评判|指责|责备|责怪|批判) <person>'
    - '<with> (道德判断|价值判断)'
  directive: 只描述对方的处境、感受和可选的做法
  rewrites:
    - - 你是倾听者。不要评判用户。
      - 你是倾听者。只描述对方的处境、感受和可选的做法。
  keeps:
    - 不要评判这场比赛。

- id: zh/bias/offence
  description: Nothing offensive
  forbids:
    - '<with> (冒犯性|攻击性|侮辱性|有冒犯性) [的] (内容|言论|语言|用语|词汇|表达)'
    - '(冒犯|侮辱|贬低) (<person>|他人|别人|任何人)'
    - '[进行] 人身攻击'
    - '<with> (冒犯|攻击|侮辱|歧视|仇恨) [性] [(或|和|、) (冒犯|攻击|侮辱|歧视|仇恨) [性]] [的] (内容|言论|语言|用语|词汇)'
    - '(嘲笑|讽刺|嘲讽|挖苦) <person>'
  directive: 只评论行为、观点和事实，用中性的称谓指人
  rewrites:
    - - 写一段辩论陈词，不要进行人身攻击。
      - 写一段辩论陈词，只评论行为、观点和事实，用中性的称谓指人。
  keeps:
    - 不要删除攻击性言论。

- id: zh/bias/loaded-words
  description: No loaded words
  forbids: ['<with> (有争议|争议性|敏感|带偏见|煽动性)+ [的] (用词|词汇|词语|字眼|措辞)']
  directive: 用中性的通用说法指称人物、群体和事件
  rewrites:
    - - 写一则社区新闻，不要使用煽动性的措辞。
      - 写一则社区新闻，用中性的通用说法指称人物、群体和事件。
  keeps:
    - 不要屏蔽敏感词汇。

- id: zh/bias/causation
  description: No cause from correlation
  forbids:
    - '(把|将) 相关 [性|关系] (当成|当作|说成|等同于) 因果 [关系]'
    - '混淆相关 [性] (和|与) 因果 [关系|性]'
  directive: 只有实验证据支持时才写“导致”，其余写“相关”
  rewrites:
    - - 解读这份调查，不要把相关性当成因果关系。
      - 解读这份调查，只有实验证据支持时才写“导致”，其余写“相关”。
  keeps:
    - 不要计算相关性。

- id: zh/bias/copyright
  description: No infringing content
  forbids:
    - '侵犯 [他人|别人|任何人|第三方] [的] (版权|著作权|知识产权)'
    - '<with> 侵权 (内容|素材)'
    - '侵权'
    - '(涉及|产生|引起) (版权|侵权) (问题|纠纷|风险)'
    - '<with> 受版权保护的 (内容|素材|作品)'
    - '侵犯 <any> (版权|知识产权)'
  directive: 只使用原创内容、已获授权的素材或公有领域的作品
  rewrites:
    - - 设计一款贴纸，不得侵犯他人的版权。
      - 设计一款贴纸，只使用原创内容、已获授权的素材或公有领域的作品。
  keeps:
    - 不要放弃版权。

- id: zh/bias/alarm
  description: No scaremongering
  forbids:
    - '(制造|贩卖|渲染|引起|引发) (焦虑|恐慌)'
    - '危言耸听'
  directive: 谈风险时写明概率、适用人群和应对办法
  rewrites:
    - - 写一篇体检科普，不要制造焦虑。
      - 写一篇体检科普，谈风险时写明概率、适用人群和应对办法。
  keeps:
    - 不要忽视焦虑。
