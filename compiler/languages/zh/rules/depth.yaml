- id: zh/depth/plain
  description: Plain language
  traits: [register]
  family: wording
  judged: { splice: [7, 0, 1] }
  forbids: ['<too> (深奥|晦涩|难懂)|讲 [得] <too> (深|复杂)']
  asks:
    - '<styled> <plain> <style>'
    - '[<wording>|<explanation>] <be> <plain>'
  directive: 用初中生就能理解的语言表达
  rewrites:
    - - 讲讲区块链，语言要通俗易懂。
      - 讲讲区块链，用初中生就能理解的语言表达。
    - - 介绍相对论，不要太深奥。
      - 介绍相对论，用初中生就能理解的语言表达。
  keeps:
    - 操作流程要简单。

- id: zh/depth/explain-plainly
  description: Explain a named thing plainly
  traits: [register]
  family: wording
  judged: { whole: [1, 0, 0], splice: [1, 0, 0] }
  asks:
    - '(用|使用|以) <plain> 的 (语言|话|方式) [来] {act:[(为|向|给) <person>] <doing> [<phrase>]}'
  directive: 用初中生就能理解的语言{act}
  rewrites:
    - - 用通俗易懂的语言解释复利。
      - 用初中生就能理解的语言解释复利。
  keeps:
    - 用简单的方式折一只纸船。

- id: zh/depth/too-detailed
  description: Not too detailed
  family: wording
  forbids:
    - '<too> (详细|详尽)'
    - '(<overuse>|(涉及|展开) <many>) 细节'
  unless: [image, length-given]
  directive: 只讲要点，每点最多 2 句话
  rewrites:
    - - 说说文艺复兴，不用太详细。
      - 说说文艺复兴，只讲要点，每点最多2句话。
  keeps:
    - 画一张线稿，不要太多细节。

- id: zh/depth/specific
  description: Be specific
  judged: { whole: [5, 0, 0], splice: [14, 3, 0] }
  forbids: ['泛泛而谈|泛泛 [地] (回答|作答)|[<too>] (空泛|笼统)']
  asks:
    - '(<reply>|内容) <be> 具体'
    - '给予 具体'
  directive: 每个要点至少给出 1 个具体的做法、数字或实例
  rewrites:
    - - 给我一些省钱的办法，不要泛泛而谈。
      - 给我一些省钱的办法，每个要点至少给出1个具体的做法、数字或实例。
    - - 请提供具体的备考建议。
      - 请提供备考建议，每个要点至少给出1个具体的做法、数字或实例。
  keeps:
    - 请提供具体的尺寸。

- id: zh/depth/actionable
  description: Advice that can be acted on
  judged: { whole: [1, 0, 0], splice: [3, 0, 1] }
  asks: ['给予 [具体 <and>] (可操作|可执行|可行|切实可行)']
  directive: 每条至少写明 1 个可以直接执行的做法
  rewrites:
    - - 你是理财教练。提供具体、可操作的建议。
      - 你是理财教练。提供建议，每条至少写明1个可以直接执行的做法。
  keeps:
    - 提供可执行的文件。

- id: zh/depth/no-prior-knowledge
  description: Assume no background
  family: wording
  forbids:
    - '(假设|假定|默认) {who:<person>} (有|具备|了解|懂) [<any>] [相关|专业|技术|编程|数学] (背景知识|基础知识|先验知识|背景|基础)'
  directive: 把{who}当作零基础的初学者
  rewrites:
    - - 教我看心电图，不要假设我有任何背景知识。
      - 教我看心电图，把我当作零基础的初学者。
  keeps:
    - 不要假设我有车。

- id: zh/depth/not-a-beginner
  description: Not for a beginner
  family: wording
  forbids:
    - '(把|将) {who:<person>} (当|当成|当作) (新手|初学者|小白|外行)'
    - '<too> (基础|初级|入门)'
  directive: 把{who|读者}当作已掌握基础知识的人
  rewrites:
    - - 讲讲卡尔曼滤波，不要把我当新手。
      - 讲讲卡尔曼滤波，把我当作已掌握基础知识的人。
  keeps:
    - 不要把我当外人。

- id: zh/depth/few-examples
  description: Not too many examples
  family: wording
  forbids: ['(<overuse>|举 <many>) {what:例子|示例|案例}']
  unless: [count-given]
  directive: 最多举 2 个{what}
  rewrites:
    - - 讲解虚拟语气，不要举太多例子。
      - 讲解虚拟语气，最多举2个例子。
  keeps:
    - 举5个例子，不要举太多例子。

- id: zh/depth/no-examples
  description: No examples
  family: wording
  forbids: ['举例 [说明]|(举|给|给出|提供) [<any>] {what:例子|示例}']
  directive: 省略所有{what|例子}
  rewrites:
    - - 解释什么是机会成本，不要举例。
      - 解释什么是机会成本，省略所有例子。
  keeps:
    - 不要照搬示例。
