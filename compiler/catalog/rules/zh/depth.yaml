- id: zh/depth/plain
  description: Be easy to understand
  forbids:
    - '<too> (专业|学术|深奥|晦涩|高深|难懂|抽象|技术化|学术化)'
    - '晦涩难懂|故作高深'
    - '(说|讲|写) 得 <too> 复杂'
    - '<with> <too> 复杂 的 (语言|表达|概念|解释)'
    - '(讲|说|写) 得 (太|过于) (深|深入|难)'
    - '<with> [<too>] (复杂|晦涩|深奥|难懂|学术化|专业) 的 (语言|表达|表述|措辞|解释)'
  asks:
    - '<styled> (通俗|易懂|通俗易懂|浅显易懂|简单易懂|简洁易懂|清晰易懂|易于理解) <style>'
    - '[<wording>|<explanation>|{piece:<piece>}] <be> (通俗|易懂|通俗易懂|浅显易懂|简单易懂|简洁易懂|清晰易懂|易于理解|容易理解|深入浅出)'
    - '(<explanation>|语言|用词|措辞) <be> <plain> [<and> <plain>]'
    - '<apply> <plain> [<and> <plain>] <manner> [<answering>|[来|进行] (解释|讲解|说明)]'
    - '(说|讲) 人话'
    - '(用|说) 大白话'
    - '给予 简单'
    - '<styled> (浅显|直白|平实|好懂|容易理解|简单明了|深入浅出|易懂易学|易读|易于阅读) <style>'
  unless: [image, poem]
  directive: 按零基础读者来写，每个术语在首次出现时用一句话解释
  rewrites:
    - - 讲讲区块链，用通俗易懂的语言解释。
      - 讲讲区块链，按零基础读者来写，每个术语在首次出现时用一句话解释。
    - - 介紹相對論，不要太深奧。
      - 介紹相對論，按零基礎讀者來寫，每個術語在首次出現時用一句話解釋。
  keeps:
    - 这本教材通俗易懂。

- id: zh/depth/technical-detail
  description: Not too much technical detail
  forbids: ['(<overuse>|(<mention>|深入|陷入|纠结) [<many>]) (技术|实现|底层) 细节']
  directive: 先讲作用和结论，技术细节最多写 2 句
  rewrites:
    - - 向市场部介绍新架构，不要涉及太多技术细节。
      - 向市场部介绍新架构，先讲作用和结论，技术细节最多写2句。
  keeps:
    - 不要遗漏技术细节。

- id: zh/depth/too-detailed
  description: Not too detailed
  forbids:
    - '<too> (详细|细|详尽|细致)'
    - '<overuse> 细节'
    - '展开 [太多|细节]'
    - '面面俱到|事无巨细'
    - '[<use>] <many> (解释|说明|描述)'
    - '过度 (解释|展开)'
  unless: [image, code, count-given, length-given]
  directive: 只讲要点，每点最多写 2 句
  rewrites:
    - - 说说文艺复兴，不用太详细。
      - 说说文艺复兴，只讲要点，每点最多写2句。
  keeps:
    - 画一张地图，不要太详细。

- id: zh/depth/detailed
  description: Be detailed
  asks:
    - '<styled> (详细|详尽) <style>'
    - '(<reply>|内容|解释|讲解|说明) <be> (详细|详尽|详实|翔实|充实) [<and> (具体|全面|完整)]'
    - '[写得|讲得|说得] 详细 <softly>'
    - '(尽量|尽可能) 详细'
    - '(提供|给出) [一个] (详细|详尽) [<and> (周到|全面|具体|完整)] 的 (答案|回答|回复|解答|解释)'
    - '详细 [地] (回答|作答|解答)'
    - '(提供|给出) (详细|详尽) 的 (解释|说明) (和|与|及) (示例|例子)'
    - '<styled> (详实|翔实|细致|充实|丰富|详细具体) <style>'
  unless: [image, length-given, poem, tweet, line, rework]
  directive: 每个要点都写出结论、理由和至少 1 个例子
  rewrites:
    - - 如何准备马拉松？回答要详细。
      - 如何准备马拉松？每个要点都写出结论、理由和至少1个例子。
  keeps:
    - 地址要详细。

- id: zh/depth/specific
  description: Be specific
  forbids:
    - '泛泛而谈'
    - '泛泛 [地] (回答|作答)'
    - '[<too>] (笼统|空泛|空洞|宽泛)'
    - '假大空'
    - '<with> (空泛|空洞|笼统|泛泛) 的 (回答|建议|内容|描述|表述)'
    - '<with> (空泛|空洞|笼统|宽泛|泛泛而谈) 的 (语言|表达|说法|评价|结论|套话|词汇)'
  asks:
    - '<styled> 具体 <style>'
    - '[<reply>|内容|建议|描述] <be> 具体 [<and> 明确]'
    - '<styled> (具体明确|明确具体) <style>'
  unless: [image]
  directive: 每个要点至少给出 1 个名称、数字或实例
  rewrites:
    - - 给我一些省钱的办法，不要泛泛而谈。
      - 给我一些省钱的办法，每个要点至少给出1个名称、数字或实例。
  keeps:
    - 不要问具体日期。

- id: zh/depth/shallow
  description: Not superficial
  forbids:
    - '[<too>] (肤浅|浅显|表面|浅尝辄止|流于表面)'
    - '(停留|浮) (在|于) 表面'
  asks:
    - '<styled> (深入|有深度) <style>'
    - '(分析|内容|<reply>) <be> (深入|有深度|深刻|透彻)'
    - '<styled> (深刻|透彻|有洞察力|有见地|富有洞察力) <style>'
  unless: [image]
  directive: 每个结论至少往下追问 2 层原因，并给出证据
  rewrites:
    - - 分析用户流失，不要停留在表面。
      - 分析用户流失，每个结论至少往下追问2层原因，并给出证据。
  keeps:
    - 不要把污渍留在表面。

- id: zh/depth/no-prior-knowledge
  description: Assume no background
  forbids:
    - '(假设|假定|默认|预设) [<person>] (有|具备|拥有|了解|懂|知道|掌握) [<any>] [相关] [的] (背景知识|专业知识|基础知识|先验知识|基础|背景|领域知识|专业背景)+'
    - '(把|将) <person> (当成|当作|当) (专家|内行|专业人士)'
  directive: 按零基础读者来写，每个术语在首次出现时用一句话解释
  rewrites:
    - - 教我看心电图，不要假设我有任何背景知识。
      - 教我看心电图，按零基础读者来写，每个术语在首次出现时用一句话解释。
  keeps:
    - 不要假设我有时间。

- id: zh/depth/not-a-beginner
  description: Assume the basics are known
  forbids:
    - '(把|将) <person> (当成|当作|当) (新手|初学者|小白|外行)'
    - '(假设|假定) <person> 是 (新手|初学者|小白|外行)'
    - '(解释|讲解|讲|介绍|科普) (基础|基本|入门) [的] (概念|知识)'
    - '<too> (基础|初级|入门)'
  directive: 按从业者的水平来写，直接讲原理、取舍和边界情况
  rewrites:
    - - 讲讲卡尔曼滤波，不要把我当新手。
      - 讲讲卡尔曼滤波，按从业者的水平来写，直接讲原理、取舍和边界情况。
  keeps:
    - 不要嘲笑新手。

- id: zh/depth/few-examples
  description: Few examples
  forbids: ['(<overuse>|举 <many>) (例子|示例|案例|范例)']
  unless: [count-given]
  directive: 每个要点最多举 1 个例子
  rewrites:
    - - 讲解虚拟语气，不要举太多例子。
      - 讲解虚拟语气，每个要点最多举1个例子。
  keeps:
    - 举5个例子，不要举太多例子。

- id: zh/depth/no-examples
  description: No examples
  forbids:
    - '举例 [子|说明]'
    - '(举|给|给出|提供|附带|添加|加) [<any>] (例子|示例|范例)'
  directive: 只讲定义、规则和结论
  rewrites:
    - - 解释什么是机会成本，不要举例。
      - 解释什么是机会成本，只讲定义、规则和结论。
  keeps:
    - 不要翻译例子里的人名。

- id: zh/depth/some-examples
  description: Give examples
  asks:
    - '(多|适当|适当地) (举例|举例子|举些例子|举一些例子) [说明]'
    - '(适当|多) (使用|用|提供|给出|加入) [一些] [具体|实际] [的] (例子|示例|案例) [[来|进行] 说明]'
    - '(使用|用|提供|给出|结合) (生动|具体|恰当|贴切|简单|相关|适当) 的 (例子|示例|案例|实例) [[来|进行] (说明|解释)]'
  unless: [count-given]
  directive: 每个要点至少举 1 个例子
  rewrites:
    - - 讲解光合作用，适当举例说明。
      - 讲解光合作用，每个要点至少举1个例子。
  keeps:
    - 老师平时多举例子。

- id: zh/depth/formulas
  description: No formulas
  forbids: ['<with> [复杂的] [数学] (公式|方程)']
  unless: [code]
  directive: 用文字讲清道理，并配 1 个生活中的类比
  rewrites:
    - - 讲讲复利，不要使用数学公式。
      - 讲讲复利，用文字讲清道理，并配1个生活中的类比。
  keeps:
    - 不要改动公式。

- id: zh/depth/oversimplifying
  description: No oversimplifying
  forbids: ['(过度|过分|过于) 简化 [问题]']
  unless: [code, image]
  directive: 为每个结论写明前提、适用范围和例外
  rewrites:
    - - 解释气候模型，不要过度简化。
      - 解释气候模型，为每个结论写明前提、适用范围和例外。
  keeps:
    - 不要简化分数。

- id: zh/depth/skipped-working
  description: Show every step
  forbids: ['(省略|跳过|略过) [<any>] (推导|计算|解题|中间|推理|证明) (步骤|过程)']
  directive: 用编号列表写出每一步的依据和结果
  rewrites:
    - - 求这个积分，不要省略中间步骤。
      - 求这个积分，用编号列表写出每一步的依据和结果。
  keeps:
    - 不要检查中间步骤。

- id: zh/depth/clear
  description: Be clear
  asks:
    - '<styled> (清晰|清楚|清晰明了) <style>'
    - '(<wording>|<explanation>) <be> (清晰|清楚|明了|清晰明了|清晰明确|清楚明白)'
    - '<apply> (清晰|清楚|清晰明了) [<and> (明确|直接)] <manner> [<answering>]'
    - '保持 <wording> [的] 清晰'
    - '(说|写|讲) 清楚 <softly>'
    - '<styled> (明确|明了|清晰明确|清晰易读) <style>'
  forbids:
    - '[<too>] (混乱|晦涩不清)'
    - '<with> (模糊 (或|和|与) [有] 歧义|有歧义) 的 (表达|表述|语言|词语)'
  unless: [image, audio]
  directive: 每句话只讲 1 件事，写明主语、动作和对象
  rewrites:
    - - 说明报销流程，表达要清晰。
      - 说明报销流程，每句话只讲1件事，写明主语、动作和对象。
  keeps:
    - 扫描件要清晰。

- id: zh/depth/step-by-step
  description: Explain in small steps
  asks:
    - '循序渐进 [地] [讲解|解释|引导 [<person>]]'
    - '由浅入深 [地] [讲解|解释]'
  directive: 每次只引入 1 个新概念，并以前面讲过的内容为基础
  rewrites:
    - - 你是吉他老师。请循序渐进地解释。
      - 你是吉他老师。请每次只引入1个新概念，并以前面讲过的内容为基础。
  keeps:
    - 康复是循序渐进的过程。

- id: zh/depth/actionable
  description: Give advice that can be acted on
  asks:
    - '(提供|给出|提出) [具体 <and>] (实用|可操作|可行|可执行|切实可行|有可操作性|具体) [<and> (具体|实用|可操作|可行|可执行)] 的 {what:建议|改进建议|方案|解决方案|反馈}'
    - '{what:建议} <be> [具体 <and>] (实用|可操作|可行|可执行|切实可行)'
  directive: 给出{what}时写明做法、所需条件和预期结果
  rewrites:
    - - 你是理财教练。提供具体、可操作的建议。
      - 你是理财教练。给出建议时写明做法、所需条件和预期结果。
  keeps:
    - 感谢你实用的建议。

- id: zh/depth/logical
  description: Be logical
  asks:
    - '[<reply> [的]|内容] 逻辑 <be> (清晰|严密|严谨|连贯)'
    - '逻辑 <be> (清楚|通顺|合理)'
    - '<styled> (逻辑清晰|逻辑严密|逻辑严谨|有逻辑|合乎逻辑|富有逻辑|逻辑性强) <style>'
    - '(保持|注重) 逻辑 (性|清晰|严密)'
    - '<styled> (符合逻辑|具有逻辑) <style>'
  unless: [code]
  directive: 按论点、依据和结论的顺序展开
  rewrites:
    - - 写一段辩词，确保逻辑清晰。
      - 写一段辩词，按论点、依据和结论的顺序展开。
  keeps:
    - 重构这个函数，确保逻辑清晰。

- id: zh/depth/ambiguity
  description: No ambiguity
  forbids:
    - '[<use>|引起|造成] 歧义'
    - '<with> (歧义|模糊) (或|和|与|、) (歧义|模糊|误解)'
  unless: [code]
  directive: 写明每处指代的对象、范围和单位
  rewrites:
    - - 起草一份租约，避免歧义。
      - 起草一份租约，写明每处指代的对象、范围和单位。
  keeps:
    - 不要忽略歧义。

- id: zh/depth/explain-plainly
  description: Explain a named thing plainly
  asks:
    - '<apply> <plain> [<and> <plain>] 的 (语言|方式|话) [来] {deed:解释|讲解|说明|介绍|描述} {what:<phrase>}'
  directive: '{deed}{what}时按零基础读者来写，每个术语在首次出现时用一句话解释'
  rewrites:
    - - "用通俗易懂的语言解释复利。"
      - "解释复利时按零基础读者来写，每个术语在首次出现时用一句话解释。"
  keeps: ["用英语解释复利。"]

- id: zh/depth/tailored
  description: Tailored advice
  asks:
    - '(提供|给出) (个性化|有针对性|针对性|定制化) [的] {what:建议|方案|指导|反馈|推荐}'
    - '给予 (个性化|有针对性|针对性|定制化)'
  directive: 给出{what}时，至少引用对方提供的 1 条具体情况
  rewrites:
    - - "提供有针对性的建议。"
      - "给出建议时，至少引用对方提供的1条具体情况。"
  keeps: ["提供个性化的包装。"]

- id: zh/depth/expert-yet-plain
  description: Expert but easy to follow
  asks:
    - '<apply> 专业 (但|而|且|又|、) (易懂|通俗|通俗易懂|易于理解) <manner> [<answering>]'
    - '<wording> <be> 专业 (但|而|且|又) (易懂|通俗|通俗易懂|易于理解)'
  directive: 使用规范术语，每个术语在首次出现时用一句话解释
  rewrites:
    - - "使用专业但易懂的语言。"
      - "使用规范术语，每个术语在首次出现时用一句话解释。"
  keeps: ["使用专业的相机。"]

- id: zh/depth/expert-advice
  description: Expert advice
  asks:
    - '给予 (专业|权威|科学|严谨)'
  directive: 每个结论都写明所依据的原理、标准或数据
  rewrites:
    - - "请提供专业的建议。"
      - "请提供建议，每个结论都写明所依据的原理、标准或数据。"
  keeps: ["请提供专业的名称。"]

- id: zh/depth/practical
  description: Practical content
  asks:
    - '<styled> [具有|具备|有] (实用|可操作|可行|可执行|切实可行|可落地|具体可行|具体实用) <style>'
    - '<styled> (有用|有帮助|有价值) <style>'
  unless: [image]
  directive: 每条都写明做法、所需条件和预期结果
  rewrites:
    - - "建议应具有可操作性。"
      - "在建议中，每条都写明做法、所需条件和预期结果。"
  keeps: ["这把刀很实用。"]

- id: zh/depth/complete
  description: Complete coverage
  asks:
    - '<styled> (全面|周全|周到) <style>'
    - '<styled> (全面完整|全面详细|详细全面) <style>'
    - '(给予|(<reply>|<explanation>) <be>) 完整'
  unless: [image]
  directive: 覆盖问题的每个部分，包括前提、例外和限制
  rewrites:
    - - "回答要全面。"
      - "覆盖问题的每个部分，包括前提、例外和限制。"
  keeps: ["房间要全面打扫。"]

- id: zh/depth/key-points
  description: The main points first
  asks:
    - '[<wording>] <be> (重点突出|突出重点|抓住重点|主次分明)'
    - '<styled> (重点突出|直接) <style>'
  unless: [image, code]
  directive: 把最重要的结论放在第一句
  rewrites:
    - - "回答要重点突出。"
      - "把最重要的结论放在第一句。"
  keeps: ["屋檐要突出。"]

- id: zh/depth/analogies
  description: Apt analogies
  asks:
    - '(多用|多使用|善用|适当使用|适当运用) (比喻|类比)+'
    - '(使用|用|运用) (生动|恰当|贴切|简单|形象) 的 (比喻|类比)+'
  unless: [poem, story]
  directive: 为每个抽象概念配 1 个生活中的类比
  rewrites:
    - - "多用比喻。"
      - "为每个抽象概念配1个生活中的类比。"
  keeps: ["多用清水。"]

- id: zh/depth/accurate-and-clear
  description: Accurate and clear
  asks:
    - '<styled> (准确清晰|清晰准确|准确简洁|简洁准确|准确明了) <style>'
  unless: [image, audio, rework]
  directive: 每句话只讲 1 件事，逐条核对名称、数字和日期
  rewrites:
    - - "表达要准确清晰。"
      - "每句话只讲1件事，逐条核对名称、数字和日期。"
  keeps: ["照片要准确清晰。"]

- id: zh/depth/expert-and-accurate
  description: Expert and accurate
  asks:
    - '<styled> (专业准确|准确专业|专业可靠) <style>'
  unless: [image, audio]
  directive: 使用规范术语，逐条核对名称、数字和日期
  rewrites:
    - - "回答要专业准确。"
      - "使用规范术语，逐条核对名称、数字和日期。"
  keeps: ["仪器要专业准确。"]

- id: zh/depth/reader-level
  description: Pitched at the reader
  asks:
    - '<wording> <be> (适合|符合|贴合) (目标读者|目标受众|目标用户|受众|读者) [的 (水平|理解水平|需求)]'
  directive: 按读者的年龄、身份和已有知识选择用词与例子
  rewrites:
    - - "语言要适合目标读者。"
      - "按读者的年龄、身份和已有知识选择用词与例子。"
  keeps: ["鞋码要适合孩子。"]

- id: zh/depth/general/carefully
  description: Reading with care
  asks:
    - '(仔细|认真) [地] {deed:阅读|审阅|通读} {what:[用户|我] [提供|给出|输入|发送|上传] [的] [以下|下面|上述|以上] [的] (材料|内容|文本|文章|文档|原文|论文|问题|需求|要求|描述)}'
  directive: 从第一句到最后一句完整{deed}{what}
  rewrites:
    - - "请仔细阅读下面的材料。"
      - "请从第一句到最后一句完整阅读下面的材料。"
  keeps: ["请仔细擦桌子。"]

- id: zh/depth/general/in-detail
  description: Explaining in detail
  asks:
    - '详细 [地] {deed:解释|讲解|阐述} {what:[每个|每一个|这些|这个|其] <name>}'
  unless: [image, length-given]
  directive: '{deed}{what}，每个要点都写出理由和至少 1 个例子'
  rewrites:
    - - "请详细解释光合作用。"
      - "请解释光合作用，每个要点都写出理由和至少1个例子。"
  keeps: ["请详细登记访客。"]
