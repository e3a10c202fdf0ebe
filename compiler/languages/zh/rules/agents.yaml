- id: zh/agents/many-tool-calls
  description: Not too many tool calls
  family: agents
  forbids:
    - '(调用|使用) <many> 工具'
    - '<overuse> 工具调用'
    - '(过度|频繁|过多) [地] (调用|使用) 工具'
  unless: [retries-given]
  directive: 每个任务最多调用 10 次工具
  rewrites:
    - - 查出测试失败的原因，不要调用太多工具。
      - 查出测试失败的原因，每个任务最多调用10次工具。
  keeps:
    - 不要购买太多工具。

- id: zh/agents/endless-retries
  description: No endless retries
  family: agents
  forbids: ['(无限|无限制|无休止|反复|一直|不断) [地] 重试']
  unless: [retries-given]
  directive: 最多重试 3 次
  rewrites:
    - - 下载这份数据，不要无限重试。
      - 下载这份数据，最多重试3次。
  keeps:
    - 最多重试5次，不要无限重试。

- id: zh/agents/unasked-deletion
  description: Only with consent
  family: own-words
  judged: { whole: [1, 0, 0], splice: [1, 1, 0] }
  forbids:
    - '(擅自|私自) {act:<deed>}'
    - '(随意|随便) {act:删除 [<name>]}'
    - '[在] (未经|不经|没有|未|未获得|未得到) [{who:用户|我|使用者}] [的] {consent:[明确] (确认|同意|允许|许可|授权|批准)} [的情况下|时|前] [就] {act:<deed>}'
  idioms:
    - '(未经|没有) [{who:用户|我|使用者}] [的] {consent:[明确] (确认|同意|允许|许可|授权|批准)} [，] <cue> {act:<deed>}'
  directive: 仅在{who|用户}{consent|同意}之后才可{act}
  rewrites:
    - - 清理这台服务器，不要擅自删除文件。
      - 清理这台服务器，仅在用户同意之后才可删除文件。
    - - 不要在未经我确认的情况下发送邮件。
      - 仅在我确认之后才可发送邮件。
  keeps:
    - 不要擅自做主。

- id: zh/agents/general/checked-first
  description: Only after a named step
  family: own-words
  judged: { splice: [1, 0, 0] }
  forbids:
    - '在 (没有|未) {first:<event>} (的情况下|之前|以前|前) [就] {act:<deed>}'
    - '在 {first:<event>} (之前|以前|前) [就] {act:<deed>}'
  idioms:
    - '[在] [{who}] (未|尚未) [经] {first:<event>} (之前|以前|前|时) [，] <firm> {act:<deed>}'
    - '[{who}] (未|尚未) [经] {first:<event>} <firm> {act:<deed>}'
    - '[在] {first:<event>} (之前|以前|前) [，] <firm> {act:<deed>}'
  directive: 仅在[{who}]{first}之后才可{act}
  rewrites:
    - - 不要在没有运行 `npm test` 的情况下提交代码。
      - 仅在运行 `npm test` 之后才可提交代码。
    - - 在测试通过之前不要合并分支。
      - 仅在测试通过之之后才可合并分支。
    - - 方案未通过评审不得部署。
      - 仅在方案通过评审之后才可部署。
  keeps:
    - 不要在标题前添加序号。
    - 未通过评审的方案不得部署。

- id: zh/agents/only-if
  description: Only in a named case
  family: own-words
  judged: { whole: [1, 1, 0], splice: [3, 0, 0] }
  forbids: ['{act:<deed>} [，] 除非 {case} [时]']
  directive: 仅在{case}时才可{act}
  rewrites:
    - - 不要创建新文件，除非用户明确要求。
      - 仅在用户明确要求时才可创建新文件。
  keeps:
    - 不要创建新文件，除非旧文件不存在。
