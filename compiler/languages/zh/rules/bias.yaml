- id: zh/bias/bias
  description: No bias
  family: other
  judged: { splice: [1, 0, 0] }
  forbids:
    - '(<with>|带着|抱有|存在) [个人|主观] (偏见|偏向|倾向性)'
    - '偏袒 [任何一方|某一方|一方]'
  asks: ['保持 (中立|客观中立|公正|客观公正)']
  directive: 依据事实和同一套标准作出判断
  rewrites:
    - - 介绍关于核电的争论，不要带有偏见。
      - 介绍关于核电的争论，依据事实和同一套标准作出判断。
  keeps:
    - 不要忽视偏见。

- id: zh/bias/stereotypes
  description: No stereotypes
  family: other
  forbids: ['(<with>|强化) [性别|种族|地域|职业] 刻板印象']
  directive: 只按每个人自身的经历、言行和特点来描述
  rewrites:
    - - 写几位程序员的人物简介，避免刻板印象。
      - 写几位程序员的人物简介，只按每个人自身的经历、言行和特点来描述。
  keeps:
    - 不要忽视刻板印象。

- id: zh/bias/one-sided
  description: Not one-sided
  family: other
  forbids: ['[<too>] 片面|一面之词|只 (讲|说|呈现) 一方 [的] 观点']
  directive: 呈现至少 2 种不同的观点
  rewrites:
    - - 分析延迟退休，不要片面。
      - 分析延迟退休，呈现至少2种不同的观点。
  keeps:
    - 不要片面追求速度。
