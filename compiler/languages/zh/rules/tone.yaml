- id: zh/tone/formal
  description: Not too casual
  traits: [register]
  family: wording
  judged: { whole: [1, 0, 0], splice: [1, 1, 0] }
  forbids:
    - '<too> (随意|随便|口语|口语化)'
    - '<with> (口语|口语化 [的] (表达|表述|语言|词汇|用语))'
  asks:
    - '<styled> (正式|书面|书面化) <style>'
    - '[<wording>] <be> (正式|书面化)'
  unless: [foreign]
  directive: 用书面语表达
  rewrites:
    - - 给房东写一封邮件，语气正式一点。
      - 给房东写一封邮件，用书面语表达。
    - - 给客户写一封道歉信，别太随便。
      - 给客户写一封道歉信，用书面语表达。
  keeps:
    - 推荐一套面试的服装，别太随意。

- id: zh/tone/casual
  description: Not too formal
  traits: [register]
  family: wording
  judged: { whole: [2, 0, 0], splice: [1, 0, 0] }
  forbids: ['<too> (正式|书面|书面化|官方)']
  asks:
    - '<styled> (口语化|口语) <style>'
    - '[<wording>] <be> 口语化'
  unless: [foreign]
  directive: 用日常口语表达
  rewrites:
    - - 写一段团建通知，不要太正式。
      - 写一段团建通知，用日常口语表达。
  keeps:
    - 推荐一家餐厅，不要太正式。

- id: zh/tone/jargon
  description: No jargon
  traits: [register, substitutes]
  family: wording
  judged: { splice: [4, 0, 0] }
  forbids:
    - '(<with>|堆砌) [[<too>] (复杂|晦涩|难懂|生僻) [的]] {what:([专业|技术|行业] [的] 术语|专业 (名词|词汇)|行话|黑话)+}'
    - '<too> 专业'
  directive: 用日常用语代替{what|专业术语}
  rewrites:
    - - 讲讲什么是期权，不要使用专业术语。
      - 讲讲什么是期权，用日常用语代替专业术语。
  keeps:
    - 不要翻译专业术语。

- id: zh/tone/slang
  description: No slang
  traits: [substitutes]
  family: wording
  forbids: ['<with> {what:(网络 (用语|流行语|热词)|俚语|方言)+}']
  directive: 用规范用语代替{what}
  rewrites:
    - - 写一份社区公告，避免网络用语。
      - 写一份社区公告，用规范用语代替网络用语。
  keeps:
    - 不要嘲笑方言。

- id: zh/tone/passive
  description: No passive voice
  family: wording
  forbids: ['<with> 被动 (语态|句|句式)']
  directive: 只用主动语态
  rewrites:
    - - 改写这份说明书，避免被动语态。
      - 改写这份说明书，只用主动语态。
  keeps:
    - 不要被动等待。

- id: zh/tone/friendly
  description: 语气友好
  traits: [register]
  asks: ['(语气|口吻) <be> (友好|亲切|友善)', '(保持|使用|用) (友好|亲切|友善) [的] (语气|口吻)']
  unless: [foreign]
  directive: 用日常口语和礼貌用语亲切地表达
  rewrites:
    - ['回复这位房客，语气亲切一点。', '回复这位房客，用日常口语和礼貌用语亲切地表达。']
  keeps: ['界面要友好。']
