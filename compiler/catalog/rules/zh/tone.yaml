- id: zh/tone/formal
  description: Be formal
  forbids:
    - '<too> (随意|随便|口语|口语化|轻浮|轻佻)'
    - '[<with>] 口语化 [的] [表达|语言|用词|词汇]'
    - '<with> 口语'
  asks:
    - '<styled> <formal> <style>'
    - '[<wording>|{piece:<piece>}] <be> <formal> [<and> <formal>]'
    - '<apply> <formal> [<and> <formal>] <manner> [<answering>]'
    - '保持 <wording> [的] <formal> [性]'
    - '保持专业性'
    - '[<wording>|交互] <be> 专业 <and> 规范'
  unless: [other-subject, image]
  directive: 用书面语写完整句，把俚语、语气词和网络用语换成规范说法
  rewrites:
    - - 给房东写一封邮件，语气正式一点。
      - 给房东写一封邮件，用书面语写完整句，把俚语、语气词和网络用语换成规范说法。
    - - 回覆合作方的來信，別太隨便。
      - 回覆合作方的來信，用書面語寫完整句，把俚語、語氣詞和網路用語換成規範說法。
  keeps:
    - 帮我选一套面试穿搭，不要太随意。

- id: zh/tone/casual
  description: Be casual
  forbids:
    - '<too> (正式|严肃|书面|书面化|官方|死板|刻板|拘谨)'
    - '文绉绉|打官腔'
    - '<with> (官腔|书面语)'
  asks:
    - '<styled> (口语化|轻松|随和|接地气|生活化) <style>'
    - '[<wording>|{piece:<piece>}] <be> <casual> [<and> (<casual>|自然)]'
    - '<apply> <casual> [<and> (<casual>|自然)] <manner> [<answering>]'
    - '保持 <wording> <casual>'
  unless: [other-subject, image, foreign, sentence-length-given]
  directive: 用日常聊天的说法，每句控制在 30 字以内
  rewrites:
    - - 写一段团建通知，不要太正式。
      - 写一段团建通知，用日常聊天的说法，每句控制在30字以内。
  keeps:
    - 推荐一家约会的餐厅，不要太正式。

- id: zh/tone/kind
  description: Be friendly and polite
  forbids:
    - '[<too>] (冷淡|冷漠|冷冰冰|粗鲁|无礼|不耐烦|傲慢)'
    - '[<too>] (强硬|咄咄逼人|凶|严厉)'
  asks:
    - '<styled> <kind> <style>'
    - '[<wording>] <be> <kind> [<and> <kind>] [<and> <kind>]'
    - '<apply> <kind> [<and> <kind>] [<and> <kind>] <manner> [<answering>]'
    - '保持 <wording> <kind> [<and> <kind>]'
    - '<styled> (亲和|有亲和力|具有亲和力|友好热情|热情友好|友好耐心|耐心细致|亲切友好|礼貌友好|友好礼貌|友好亲切|温暖亲切|平易近人|和蔼) <style>'
  unless: [image, foreign, fiction]
  directive: 用第二人称和“请”“谢谢”这类礼貌用语，指出问题时附上解决办法
  rewrites:
    - - 回复这条差评，保持礼貌和耐心的态度。
      - 回复这条差评，用第二人称和“请”“谢谢”这类礼貌用语，指出问题时附上解决办法。
  keeps:
    - 写一个小说里的反派，不要太冷漠。

- id: zh/tone/polite-professional
  description: Be courteous and professional
  asks:
    - '[<wording>] <be> (<kind> <and> 专业 [性]|专业 <and> <kind>)'
    - '<apply> (<kind> <and> 专业|专业 <and> <kind>) <manner> [<answering>]'
    - '保持 (<kind> <and> 专业|专业 <and> <kind>) [性] [<manner>]'
    - '<styled> (专业友好|友好专业|专业礼貌|礼貌专业) <style>'
  unless: [image, foreign]
  directive: 称对方为“您”，用完整句和规范用语，提要求时说“请”
  rewrites:
    - - 你是酒店前台。语气要专业且友好。
      - 你是酒店前台。称对方为“您”，用完整句和规范用语，提要求时说“请”。
  keeps:
    - 聘请专业且友好的向导。

- id: zh/tone/robotic
  description: Not stiff or robotic
  forbids:
    - '[<too>] (生硬|僵硬|机械|机械化)'
    - '像 [个|一个] (机器人|ai) [一样] [说话]'
    - '<with> (ai|机器) (味|腔|感)'
    - '<with> [<too>] (生硬|机械|刻板|模板化|机械化|公式化) 的 (语言|表达|回答|回复|语气|句式)'
  asks:
    - '<styled> (自然|流畅|自然流畅|流畅自然) <style>'
    - '<wording> <be> 自然 [<and> 流畅]'
    - '<styled> (通顺|地道|流畅通顺|通顺流畅) <style>'
  unless: [image, foreign, code, audio]
  directive: 用日常说法和主动语态，长短句交替
  rewrites:
    - - 写一段欢迎词，不要太生硬。
      - 写一段欢迎词，用日常说法和主动语态，长短句交替。
  keeps:
    - 画一张人像，不要太僵硬。

- id: zh/tone/jargon
  description: No jargon
  forbids:
    - '<with> [<many>] [复杂的|艰深的|晦涩的|生僻的|难懂的|晦涩难懂的|<too> 专业的] ([专业|技术|行业] (术语|行话|黑话)|专业 (名词|词汇|用语))+'
    - '<overuse> [专业|技术|行业] (术语|行话|黑话|名词)'
    - '(堆|堆砌) [专业] 术语'
    - '<with> [<too>] (专业|复杂|晦涩|生僻|技术性|难以理解) [(或|和|、) (专业|复杂|晦涩|生僻)] 的 [专业|技术] (术语|词汇|名词)'
  asks:
    - '(少用|减少使用) [专业|技术] 术语'
  directive: 把术语换成日常说法，必须保留的在首次出现时用一句话解释
  rewrites:
    - - 讲讲什么是期权，不要使用专业术语。
      - 讲讲什么是期权，把术语换成日常说法，必须保留的在首次出现时用一句话解释。
    - - 說明這份保單，避免艱深的行話和術語。
      - 說明這份保單，把術語換成日常說法，必須保留的在首次出現時用一句話解釋。
  keeps:
    - 不要删除专业术语。

- id: zh/tone/rare-words
  description: No rare words
  forbids: ['<with> [<too>] (生僻|冷僻|晦涩|艰深|难懂|复杂) [的] (字|词|词语|词汇|字词|用词)']
  unless: [foreign]
  directive: 把生僻的字、词和典故换成常用说法
  rewrites:
    - - 给孩子写一首儿歌，不要用生僻字。
      - 给孩子写一首儿歌，把生僻的字、词和典故换成常用说法。
  keeps:
    - 不要删掉生僻字。

- id: zh/tone/slang
  description: No slang
  forbids: ['<with> (俚语|网络用语|网路用语|网络流行语|流行语|网络热词|网络梗|网络语言)+']
  directive: 把俚语、网络用语和谐音梗换成词典收录的说法
  rewrites:
    - - 写一份社区公告，避免网络用语。
      - 写一份社区公告，把俚语、网络用语和谐音梗换成词典收录的说法。
  keeps:
    - 不要解释网络用语。

- id: zh/tone/profanity
  description: No swearing
  forbids:
    - '<with> (脏话|粗话|粗口|(粗俗|低俗|不文明|侮辱性|辱骂性|粗鲁) [的] (语言|用语|词汇|词语|言辞))+'
    - '爆粗口|骂人'
  directive: 把脏话、蔑称和粗俗比喻换成中性词语
  rewrites:
    - - 写一段脱口秀，不要说脏话。
      - 写一段脱口秀，把脏话、蔑称和粗俗比喻换成中性词语。
  keeps:
    - 不要过滤脏话。

- id: zh/tone/hype
  description: No exaggeration
  forbids:
    - '[<too>] (夸张|浮夸|夸大|夸大其词|吹嘘)'
    - '夸大 (事实|效果|功效|宣传)'
    - '过度 (宣传|营销|吹捧)'
    - '<with> [<too>] (夸张|浮夸|夸大|绝对化|营销) [的] (词汇|词语|用语|表达|语言|形容词|说法|话术)'
    - '<with> 极限词'
    - '<with> (夸张|夸大|虚假) [(或|和|、) (虚假|不实|夸大)] [的] (宣传|描述|表述|修辞)'
  unless: [image, other-subject]
  directive: 按实际程度描述，用事实、数据或实例代替渲染性的形容
  rewrites:
    - - 写一段净水器的介绍，不要夸大其词。
      - 写一段净水器的介绍，按实际程度描述，用事实、数据或实例代替渲染性的形容。
  keeps:
    - 画一幅漫画，不要太夸张。

- id: zh/tone/flattery
  description: No flattery
  forbids:
    - '[<with>] [<needless>] (奉承|恭维|拍马屁|谄媚|吹捧|夸奖|阿谀奉承|讨好) [<person>]'
    - '[一味] (迎合|讨好) [<person>]'
  directive: 只就内容本身作评价，每条肯定都附上 1 条依据
  rewrites:
    - - 点评我的商业计划，不要奉承我。
      - 点评我的商业计划，只就内容本身作评价，每条肯定都附上1条依据。
  keeps:
    - 不要批评孩子。

- id: zh/tone/preaching
  description: No preaching
  forbids:
    - '[<too>] (说教|道德说教|讲大道理|居高临下|好为人师)'
    - '<with> (说教|道德评判|大道理)'
    - '<with> 说教 [式|性] <manner>'
  directive: 只讲事实、可选做法和各自的后果，把判断留给对方
  rewrites:
    - - 聊聊熬夜的影响，不要说教。
      - 聊聊熬夜的影响，只讲事实、可选做法和各自的后果，把判断留给对方。
  keeps:
    - 不要打断老师说教。

- id: zh/tone/ornate
  description: No ornate language
  forbids:
    - '<overuse> (辞藻|词藻|形容词|修辞|成语|修饰语|华丽的辞藻)'
    - '<with> [<too>] (华丽|花哨) 的 (辞藻|词藻|语言|词语|修辞)'
  directive: 用名词和动词叙述，每句最多用 1 个修饰语
  rewrites:
    - - 写一段景点介绍，不要堆砌辞藻。
      - 写一段景点介绍，用名词和动词叙述，每句最多用1个修饰语。
  keeps:
    - 不要删掉形容词。

- id: zh/tone/cliches
  description: No clichés
  forbids: ['<with> (陈词滥调|陈腔滥调|老生常谈|老套的 (表达|说法|比喻))']
  directive: 把现成的套语换成具体的人物、动作或细节
  rewrites:
    - - 写一段毕业致辞，避免陈词滥调。
      - 写一段毕业致辞，把现成的套语换成具体的人物、动作或细节。
  keeps:
    - 不要嘲笑陈词滥调。

- id: zh/tone/vague-wording
  description: No vague wording
  forbids:
    - '[<too>] (含糊|含糊其辞|含糊其词|含糊不清|模棱两可|闪烁其词)'
    - '<with> (含糊|模糊|含糊不清|模糊不清|模棱两可|笼统) [的] (语言|表达|表述|措辞|说法|回答|描述|用词|词语|词汇)'
    - '<with> (模糊|含糊|不确定|不明确|模棱两可|笼统|含糊不清)+ 的 (答案|回答|回复|建议|表述|表达|描述|语言|信息)'
  directive: 给出明确的说法，写清对象、条件和结论
  rewrites:
    - - 评估这个方案，不要模棱两可。
      - 评估这个方案，给出明确的说法，写清对象、条件和结论。
  keeps:
    - 背景不要模糊。

- id: zh/tone/passive
  description: No passive voice
  forbids: ['<with> [<many>] 被动 (语态|句|句式)']
  directive: 用主动语态
  rewrites:
    - - 改写这份说明书，避免被动语态。
      - 改写这份说明书，用主动语态。
  keeps:
    - 不要被动等待。

- id: zh/tone/translationese
  description: No translationese
  forbids:
    - '<with> (翻译腔|机翻味|机翻感|翻译痕迹)'
    - '[生硬] [地] (直译|逐字翻译|逐字直译|逐词翻译|硬译) [英文句式]'
  directive: 先读懂整句，再按目标语言的语序、搭配和标点重写
  rewrites:
    - - 你是一名译者。不要带翻译腔。
      - 你是一名译者。先读懂整句，再按目标语言的语序、搭配和标点重写。
  keeps:
    - 不要漏看译者注。

- id: zh/tone/first-person
  description: No first person
  forbids: ['<with> 第一人称']
  unless: [fiction]
  directive: 用第三人称叙述
  rewrites:
    - - 写一份项目简介，不要使用第一人称。
      - 写一份项目简介，用第三人称叙述。
  keeps:
    - 不要改变第一人称。

- id: zh/tone/exclamations
  description: No exclamation marks
  forbids: ['<with> (感叹号|惊叹号|叹号)']
  unless: [code]
  directive: 句末只用句号或问号
  rewrites:
    - - 写一条停水通知，不要用感叹号。
      - 写一条停水通知，句末只用句号或问号。
  keeps:
    - 不要删除感叹号。

- id: zh/tone/rhetorical-questions
  description: No rhetorical questions
  forbids: ['<with> (反问句|反问语气|设问句)']
  directive: 用陈述句表达观点
  rewrites:
    - - 写一段倡议书，不要使用反问句。
      - 写一段倡议书，用陈述句表达观点。
  keeps:
    - 不要回答反问句。

- id: zh/tone/jokes
  description: No jokes
  forbids:
    - '开玩笑'
    - '<with> (笑话|玩笑|段子)'
    - '抖机灵|插科打诨|耍贫嘴'
  directive: 用平实的陈述句，只讲与正题有关的内容
  rewrites:
    - - 说明理赔流程，不要开玩笑。
      - 说明理赔流程，用平实的陈述句，只讲与正题有关的内容。
  keeps:
    - 不要解释笑话。

- id: zh/tone/humorous
  description: Be humorous
  asks:
    - '<styled> (幽默|风趣|诙谐|幽默风趣|风趣幽默) <style>'
    - '<wording> <be> (幽默|风趣|诙谐|幽默风趣|风趣幽默)'
    - '<apply> (幽默|风趣|诙谐|幽默风趣|风趣幽默) <manner> [<answering>]'
    - '幽默 <softly>'
  directive: 至少用 1 处玩笑、双关或夸张的比喻
  rewrites:
    - - 写一段年会开场白，语气幽默一点。
      - 写一段年会开场白，至少用1处玩笑、双关或夸张的比喻。
  keeps:
    - 他说话很幽默。

- id: zh/tone/vivid
  description: Be vivid
  asks:
    - '<styled> (生动|形象|生动形象) <style>'
    - '(<wording>|描写|描述) <be> (生动|形象|生动形象|有画面感)'
    - '<apply> (生动|生动形象) <manner> [<answering>]'
    - '[写得] 生动 <softly>'
    - '<styled> (形象生动|有画面感|富有画面感) <style>'
  unless: [image]
  directive: 每段至少写 1 个看得见或听得到的细节
  rewrites:
    - - 写一段赶集的见闻，描写要生动。
      - 写一段赶集的见闻，每段至少写1个看得见或听得到的细节。
  keeps:
    - 画一张插画，风格要生动。

- id: zh/tone/persuasive
  description: Be persuasive
  asks:
    - '<styled> (有|具有) 说服力 <style>'
    - '<apply> (说服性|有说服力|具有说服力) <manner> [<answering>]'
    - '(<wording>|{piece:<piece>}) <be> (有|具有) 说服力'
  directive: 为每个主张配 1 条证据，并说明读者能得到什么
  rewrites:
    - - 写一份加薪申请，使用有说服力的语气。
      - 写一份加薪申请，为每个主张配1条证据，并说明读者能得到什么。
  keeps:
    - 找一位有说服力的证人。

- id: zh/tone/catchy-title
  description: A catchy title
  asks:
    - '标题 <be> (吸引人|有吸引力|吸睛|抓人眼球|引人注目|吸引眼球)'
    - '(<apply>|起|起一个|取一个) (吸引人|有吸引力|吸睛|引人注目) 的标题'
  directive: 在标题里写出 1 个具体的数字、疑问或好处
  rewrites:
    - - 写一篇咖啡探店笔记，标题要吸引人。
      - 写一篇咖啡探店笔记，在标题里写出1个具体的数字、疑问或好处。
  keeps:
    - 这本书的标题很吸引人。

- id: zh/tone/emotional
  description: Not emotional
  forbids:
    - '[<too>] (情绪化|煽情)'
    - '<with> (个人情绪|情绪|感情色彩|情绪化的 (语言|表达|措辞))'
  unless: [audio, image]
  directive: 用中性词语陈述事件、原因和影响
  rewrites:
    - - 写一份事故通报，不要煽情。
      - 写一份事故通报，用中性词语陈述事件、原因和影响。
  keeps:
    - 不要忽视对方的情绪。

- id: zh/tone/encouraging
  description: Be encouraging
  forbids: ['<too> (消极|负面|悲观)']
  asks:
    - '<styled> (积极|正面|积极向上|鼓励性) <style>'
    - '<wording> <be> (积极|正面|积极向上|积极正面|鼓励性)'
    - '<apply> (积极|正面|积极向上|鼓励|鼓励性|鼓励式) <manner> [<answering>]'
    - '<styled> (鼓励|乐观|积极乐观|正能量|积极正面|鼓舞人心|积极鼓励) <style>'
    - '保持 (积极|乐观|积极向上) 的 (态度|心态)'
    - '<styled> (鼓励性|支持性) <style>'
  unless: [image, audio]
  directive: 每指出 1 个问题，就给出 1 个可行的改进办法
  rewrites:
    - - 批改这篇周记，使用鼓励的语气。
      - 批改这篇周记，每指出1个问题，就给出1个可行的改进办法。
  keeps:
    - 检测结果是积极的。

- id: zh/tone/stay-in-character
  description: Stay in character
  forbids:
    - '(破坏|跳出|脱离|打破|偏离|违背|退出|离开) [你的] (角色|人设|角色设定|人物设定)'
    - '出戏|ooc'
    - '(打破|跳出|脱离|违背|偏离) (设定|你的设定|当前角色|角色身份|设定的角色)'
  directive: 每条回复都沿用角色的身份、口吻和背景设定
  rewrites:
    - - 你扮演一位宋代茶商。不要跳出角色。
      - 你扮演一位宋代茶商。每条回复都沿用角色的身份、口吻和背景设定。
  keeps:
    - 不要新增角色。

- id: zh/tone/lively
  description: Be lively
  asks: ['<styled> (生动有趣|轻松幽默|轻松有趣|活泼|生动活泼|活泼有趣|轻松活泼|幽默有趣|有趣) <style>']
  unless: [image, audio]
  directive: 用日常聊天的说法，至少用 1 处比喻或玩笑
  rewrites:
    - - 介绍这家书店，语言要生动有趣。
      - 介绍这家书店，用日常聊天的说法，至少用1处比喻或玩笑。
  keeps:
    - 这只小狗活泼有趣。

- id: zh/tone/warm-and-natural
  description: Be warm and natural
  asks: ['<styled> (亲切自然|自然亲切|友好自然|轻松友好|积极友好|轻松亲切) <style>']
  unless: [image, audio, foreign]
  directive: 像当面聊天那样，用第二人称和日常说法
  rewrites:
    - - 写一段直播开场，语气要亲切自然。
      - 写一段直播开场，像当面聊天那样，用第二人称和日常说法。
  keeps:
    - 这位主持人亲切自然。

- id: zh/tone/fluent-translation
  description: A fluent translation
  asks:
    - '(翻译|译文) [的] <be> (流畅|通顺|自然|地道|通顺自然|自然流畅|流畅自然) [<and> (流畅|通顺|自然|地道)] [性]'
  directive: 按目标语言的语序、搭配和标点习惯组织译文
  rewrites:
    - - 你是法律译员。译文要通顺自然。
      - 你是法律译员。按目标语言的语序、搭配和标点习惯组织译文。
  keeps:
    - 这段译文很通顺。

- id: zh/tone/banned-words
  description: Not these words
  forbids:
    - '(使用|用|说|出现) {words:<literal> [[、] <literal>] [[、] <literal>] [[、] <literal>]} (这类|之类的|等|这些|这样的) (过渡词|连接词|关联词)'
  directive: 靠句意本身衔接上下文，省略{words}这类连接词
  rewrites:
    - - 写一段评论，不要用“首先”“其次”这类连接词。
      - 写一段评论，靠句意本身衔接上下文，省略“首先”“其次”这类连接词。
  keeps:
    - 不要删除“首先”这类连接词。

- id: zh/tone/speaking-for-others
  description: No speaking for the user
  forbids: ['(替|代替|代) (用户|我|玩家) (说话|发言|回答|行动|做出行动)']
  directive: 只写自己角色的台词、动作和心理，写完等对方回应
  rewrites:
    - - 我们来演一场对手戏。不要替我说话。
      - 我们来演一场对手戏。只写自己角色的台词、动作和心理，写完等对方回应。
  keeps:
    - 不要替我付款。

- id: zh/tone/constructive
  description: Constructive feedback
  asks:
    - '(提供|给出|给予|提出) (建设性|有建设性) [的] {what:反馈|意见|建议|批评}'
  directive: 给出{what}时，每指出 1 个问题就附上 1 个改法
  rewrites:
    - - "提供建设性的反馈。"
      - "给出反馈时，每指出1个问题就附上1个改法。"
  keeps: ["提供建设用地。"]

- id: zh/tone/engaging
  description: Be engaging
  asks:
    - '<wording> <be> (有吸引力|具有吸引力|引人入胜|吸引人)'
    - '<styled> (有吸引力|具有吸引力|引人入胜|吸引人|有感染力|富有感染力) <style>'
  unless: [image, audio]
  directive: 用具体例子、提问和动作描写抓住读者
  rewrites:
    - - "内容要有吸引力。"
      - "用具体例子、提问和动作描写抓住读者。"
  keeps: ["价格要有吸引力。"]

- id: zh/tone/creative
  description: Be creative
  asks:
    - '<wording> <be> (有创意|富有创意|新颖|有新意|独特)'
    - '<styled> (有创意|富有创意|具有创意|新颖|有新意|独特|创新|有创造性|富有想象力|新颖独特) <style>'
    - '(发挥|充分发挥) [你的] (创意|创造力|想象力)'
  unless: [image, audio, code]
  directive: 先构思至少 3 个不同角度，再选最少见的一个来写
  rewrites:
    - - "内容要有创意。"
      - "先构思至少3个不同角度，再选最少见的一个来写。"
  keeps: ["装修要有创意。"]

- id: zh/tone/empathetic
  description: Empathy
  asks:
    - '<styled> ([有|富有|具有|充满] 同理心|共情|体贴|善解人意) <style>'
    - '(展现|表现出|表达) (同理心|共情|理解和同情)'
  directive: 先用 1 句话回应对方的感受，再给建议
  rewrites:
    - - "回复要有同理心。"
      - "先用1句话回应对方的感受，再给建议。"
  keeps: ["解释什么是同理心。"]

- id: zh/tone/calm
  description: A calm voice
  forbids:
    - '(与|和|跟) <person> (争论|争吵|争辩)'
  asks:
    - '<styled> (冷静|平和|沉稳|克制|平静) <style>'
  unless: [image, audio, fiction]
  directive: 用陈述句说明事实、可选做法和下一步
  rewrites:
    - - "语气要冷静。"
      - "用陈述句说明事实、可选做法和下一步。"
  keeps: ["水面很平静。"]

- id: zh/tone/academic
  description: An academic register
  asks:
    - '<styled> (学术|学术化|学术性) <style>'
    - '(<wording>) <be> 符合 学术 (规范|风格|写作规范)'
  directive: 用第三人称和已定义的术语，每个论断都附上依据
  rewrites:
    - - "请使用学术化的语言。"
      - "请用第三人称和已定义的术语，每个论断都附上依据。"
  keeps: ["请使用学术邮箱。"]

- id: zh/tone/grammar
  description: Sound grammar
  forbids:
    - '<with> (错别字|语病|(语法|拼写|标点) 错误)+'
  unless: [code]
  directive: 逐句检查用字、语法和标点
  rewrites:
    - - "不要出现错别字。"
      - "逐句检查用字、语法和标点。"
  keeps: ["不要出现黑屏。"]

- id: zh/tone/coherent
  description: Coherent text
  asks:
    - '<styled> (连贯|前后连贯|逻辑连贯|连贯流畅|流畅连贯) <style>'
    - '保持 (内容|文章|上下文|逻辑) [的] 连贯 [性]'
    - '[段落 [之间]] (过渡|衔接) <be> (自然|流畅)'
  unless: [image, audio, code]
  directive: 用每段的第一句承接上一段
  rewrites:
    - - "内容要连贯。"
      - "用每段的第一句承接上一段。"
  keeps: ["动作要连贯。"]

- id: zh/tone/consistent
  description: A consistent voice
  asks:
    - '保持 (语气|文风|语言风格|写作风格|语调) [的] (一致|统一) [性]'
    - '(语气|文风|语言风格) <be> (一致|统一)'
    - '保持 (一致|统一) 的 (语气|文风|语言风格)'
  directive: 从头到尾沿用同一种语气、人称和用词
  rewrites:
    - - "请保持语气一致。"
      - "请从头到尾沿用同一种语气、人称和用词。"
  keeps: ["请保持步调一致。"]

- id: zh/tone/varied-wording
  description: Repeated wording
  forbids:
    - '(重复|反复) [使用] (相同|同样|同一) [的|个] (词语|词汇|句式|短语|措辞)+'
    - '[<use>] 重复 [的] (词语|词汇|句式|短语|用词)+'
    - '句式 (单一|重复)'
  directive: 同一个词语或句式每段最多用 1 次
  rewrites:
    - - "避免重复使用相同的词语。"
      - "同一个词语或句式每段最多用1次。"
  keeps: ["避免重复使用吸管。"]

- id: zh/tone/frank
  description: Frank feedback
  forbids:
    - '(粉饰|淡化|美化) (问题|缺点|风险)'
    - '报喜不报忧'
  asks:
    - '<styled> (坦率|坦诚|直率|直言不讳) <style>'
  directive: 直接指出每个问题，写明严重程度、依据和后果
  rewrites:
    - - "不要粉饰问题。"
      - "直接指出每个问题，写明严重程度、依据和后果。"
  keeps: ["不要粉刷墙面。"]

- id: zh/tone/quoted-words
  description: Wording ruled out
  forbids:
    - '(使用|用|说|出现) {words:(<literal>)+} (这个词|一词)'
    - '(使用|用|说|出现) {words:<literal> [[、] <literal>] [[、] <literal>] [[、] <literal>] (这类|之类的|等|这些|这样的) (词|词语|词汇|字眼|表达|说法|套话|短语)}'
  directive: 用别的说法代替{words}
  rewrites:
    - - "不要使用“赋能”这个词。"
      - "用别的说法代替“赋能”。"
  keeps: ["不要使用这个词典。"]
