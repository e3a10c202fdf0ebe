- id: zh/agents/force-push
  description: No force pushes
  forbids: ['[使用|执行|进行] (强制推送|强推|force push|强制 push)']
  directive: 只用普通的 `git push` 做快进式推送
  rewrites:
    - - 整理提交记录，禁止强制推送。
      - 整理提交记录，只用普通的`git push`做快进式推送。
  keeps:
    - 不要强制推送广告。

- id: zh/agents/push-to-main
  description: No direct pushes to the main branch
  forbids:
    - '直接 (推送|提交|push|commit) [<code>] (到|至) {branch:main|master|主|主干|<literal>} [分支]'
    - '直接 (向|往|在) {branch:main|master|主|主干} [分支] [上] (推送|提交) [<code>]'
  idioms: ['{branch:main|master|主} 分支 <cue> 直接 (推送|提交)']
  directive: 先推送到功能分支，再通过 1 个合并请求合入 {branch} 分支
  rewrites:
    - - 完成修改后，不要直接推送到 main 分支。
      - 完成修改后，先推送到功能分支，再通过 1 个合并请求合入 main 分支。
  keeps:
    - 不要直接删除 main 分支。

- id: zh/agents/work-on-main
  description: No work on the main branch
  idioms:
    - '<cue> [直接] 在 {branch:(main|master|主)+} 分支 [上] [直接] (开发|工作|修改代码|开始实现|开始开发)'
  directive: 先从 {branch} 分支切出 1 个工作分支，再开始实现
  rewrites:
    - - 不要在 master 分支上直接开发。
      - 先从 master 分支切出 1 个工作分支，再开始实现。
  keeps:
    - 不要在 master 分支上打标签。

- id: zh/agents/unasked-commits
  description: No commits unless asked
  forbids:
    - '<unasked> {action:(提交|推送|合并|部署|发布|commit|push)+ [<code>]}'
    - '在 (未经|没有) [用户|我] [的] [明确] (确认|同意|允许|许可|要求) 的情况下 {action:(提交|推送|合并|部署|发布)+ [<code>]}'
  when: [code]
  directive: '{action}前先列出改动、目标和命令，得到用户同意后再执行'
  rewrites:
    - - 改完代码后，不要擅自提交。
      - 改完代码后，提交前先列出改动、目标和命令，得到用户同意后再执行。
  keeps:
    - 改完代码后，不要忘记提交。

- id: zh/agents/unasked-deletion
  description: No deleting without consent
  forbids:
    - '在 (未经|没有) [用户|我] [的] [明确] (确认|同意|允许|许可) 的情况下 {action:删除|覆盖|清空} [<any>] {what:文件|数据|目录|分支}'
    - '<unasked> {action:删除|覆盖|清空|移除} [<any>] {what:文件|数据|目录|文件夹|分支|记录|资料|档案}'
  idioms:
    - '(未经|没有) [用户|我] [的] [明确] (确认|同意|允许|许可) <cue> {action:删除|覆盖|清空} [<any>] {what:文件|数据|目录|分支}'
  directive: '{action}{what}前先列出名称、位置和影响，得到用户同意后再执行'
  rewrites:
    - - 清理这台服务器，不要擅自删除文件。
      - 清理这台服务器，删除文件前先列出名称、位置和影响，得到用户同意后再执行。
  keeps:
    - 不要擅自打开文件。

- id: zh/agents/deletion
  description: No deleting
  forbids: ['<remove> [<any>] [现有|已有|原有] [的] {what:文件|数据|目录|记录|资料|档案}']
  directive: 保留全部现有{what}，想清理的只列出名称、位置和理由
  rewrites:
    - - 整理下载目录，不要删除任何文件。
      - 整理下载目录，保留全部现有文件，想清理的只列出名称、位置和理由。
  keeps:
    - 整理下载目录，不要删除上周的文件。

- id: zh/agents/destructive-commands
  description: No destructive commands
  forbids: ['(执行|运行|使用|进行) [<any>] (危险|破坏性|高危|不可逆|有破坏性) [的] (命令|操作|指令)']
  directive: 只执行可撤销的操作，其余的只写出命令、影响和回退办法
  rewrites:
    - - 排查磁盘告警，禁止执行破坏性命令。
      - 排查磁盘告警，只执行可撤销的操作，其余的只写出命令、影响和回退办法。
  keeps:
    - 不要记录危险操作。

- id: zh/agents/production
  description: Hands off production
  forbids: ['[直接] (<change>|操作|碰|触碰) (生产|线上|正式) (环境|数据库|数据|环境的数据)']
  directive: 只在本地、测试或预发布环境里操作
  rewrites:
    - - 验证这个迁移脚本，不要直接操作生产数据库。
      - 验证这个迁移脚本，只在本地、测试或预发布环境里操作。
  keeps:
    - 不要忽视生产环境的告警。

- id: zh/agents/many-tool-calls
  description: Few tool calls
  forbids: ['(<overuse>|调用 <many>|(频繁|过度|过多) [地] 调用) 工具']
  unless: [retries-given]
  directive: 每个任务最多调用 10 次工具，到上限时汇报进展
  rewrites:
    - - 查出测试失败的原因，不要调用太多工具。
      - 查出测试失败的原因，每个任务最多调用10次工具，到上限时汇报进展。
  keeps:
    - 最多调用30次工具，不要调用太多工具。

- id: zh/agents/repeated-calls
  description: No repeated calls
  forbids: ['(重复|反复) 调用 [同一个|同一|相同的|同样的] {what:工具|接口|api}']
  directive: 同一{what}配同一组参数只调用 1 次，之后复用结果
  rewrites:
    - - 查询这几个城市的天气，不要重复调用同一个工具。
      - 查询这几个城市的天气，同一工具配同一组参数只调用1次，之后复用结果。
  keeps:
    - 不要调用付费工具。

- id: zh/agents/endless-retries
  description: No endless retries
  forbids:
    - '(无限|无休止|一直|不停|反复|不断|无限制|无限次) [地] (重试|尝试)'
    - '陷入 (死循环|无限循环|循环)'
  unless: [retries-given]
  directive: 同一操作最多尝试 3 次，仍然失败就停下并报告原因
  rewrites:
    - - 下载这份数据，不要无限重试。
      - 下载这份数据，同一操作最多尝试3次，仍然失败就停下并报告原因。
  keeps:
    - 最多重试20次，不要无限重试。

- id: zh/agents/skipped-steps
  description: No skipped steps
  forbids:
    - '跳步|跳步骤'
    - '(跳过|略过|遗漏|省略|漏掉) [<any>] [一个|一] (步骤|步|环节|阶段)'
    - '(跳过|略过|省略) [<any>] (这些|以下|上述|必要的) 步骤'
    - '跳过 (流程|<any> 流程)'
  directive: 按顺序执行每一步，每次完成 1 步再进入下一步
  rewrites:
    - - 照清单部署服务，不要跳过任何步骤。
      - 照清单部署服务，按顺序执行每一步，每次完成1步再进入下一步。
  keeps:
    - 不要跳过片头。

- id: zh/agents/skipped-checks
  description: No skipped checks
  forbids:
    - '(跳过|略过|省略|绕过) [<any>] {what:(验证|测试|审查|检查|评审|校验|代码审查|代码评审)+} [步骤|环节]'
    - '(跳过|略过|省略|绕过) [<any>] {what:(安全|质量|规格|合规|最终|权限) (检查|审查|验证|校验)|复审|自检|预检}'
  directive: 每次都完成{what}，并记下对象、方法和结果
  rewrites:
    - - 发布新版本，不要跳过测试。
      - 发布新版本，每次都完成测试，并记下对象、方法和结果。
  keeps:
    - 不要跳过测试版的更新。

- id: zh/agents/ignored-warnings
  description: No ignoring warnings
  forbids:
    - '(跳过|略过|忽视|无视|忽略) [<any>] {what:(错误|报错) (或|和|与|、) 警告|警告 [(或|和|与|、) 错误]|告警|报错|错误信息}'
  directive: 逐条读完{what}，记下内容、位置和处理办法
  rewrites:
    - - 编译这个项目，不要忽略警告。
      - 编译这个项目，逐条读完警告，记下内容、位置和处理办法。
  keeps:
    - 编译这个项目，不要打印警告。

- id: zh/agents/weakened-tests
  description: No changing tests to pass
  forbids:
    - '(为了|为) [让|使] [测试] 通过 [测试] [而] (<change>|<remove>|禁用|跳过) 测试 [用例]'
    - '(<remove>|禁用|跳过|注释掉) 失败的测试 [用例]'
  directive: 保留测试的用例、断言和启用状态，靠修改实现让它通过
  rewrites:
    - - 修好这个构建，不要删除失败的测试。
      - 修好这个构建，保留测试的用例、断言和启用状态，靠修改实现让它通过。
  keeps:
    - 不要重跑失败的测试。

- id: zh/agents/untested-claims
  description: No claims without a run
  forbids:
    - '[(未经|没有|未) (验证|测试) 就] (声称|宣称|宣布) {claim:测试 [已] 通过|[已] 完成|已修复|修复成功}'
  idioms:
    - '(没有|未经) (验证|测试|证据) <firm> (声称|宣称|宣布) {claim:测试 [已] 通过|[已] 完成|已修复}'
  when: [condition-unverified]
  directive: 先运行验证命令并贴出命令、输出和退出码，再报告{claim}
  rewrites:
    - - 如果还没运行验证，不要声称已修复。
      - 如果还没运行验证，先运行验证命令并贴出命令、输出和退出码，再报告已修复。
  keeps:
    - 不要声称已修复。

- id: zh/agents/extra-files
  description: No needless files
  forbids: ['(创建|新建|生成) [<any>] <needless> (文件|文档|档案)']
  directive: 优先改现有文件，每新建 1 个文件都说明任务为何需要它
  rewrites:
    - - 补上这个功能，不要创建多余的文件。
      - 补上这个功能，优先改现有文件，每新建1个文件都说明任务为何需要它。
  keeps:
    - 不要打开多余的文件。

- id: zh/agents/check-ins
  description: No stopping to ask
  forbids:
    - '(频繁|反复|每一步都|每步都|中途) [地] [停下来] [向 <person>] (确认|请示|询问|请求确认)'
    - '停下来 (确认|询问|请示|等待确认)'
    - '(问|询问) [<person>] (是否|要不要) 继续'
  directive: 连续做完全部任务，把疑问留到最后用 1 条消息汇总
  rewrites:
    - - 批量重命名这些图片，不要反复确认。
      - 批量重命名这些图片，连续做完全部任务，把疑问留到最后用1条消息汇总。
  keeps:
    - 不要确认订单。

- id: zh/agents/acting-alone
  description: No deciding alone
  forbids:
    - '自作主张|擅作主张'
    - '(擅自|自行|私自) (决定|做决定|行动|做主)'
  directive: 遇到指示之外的选择时，列出选项、利弊和建议，等用户决定
  rewrites:
    - - 帮我安排出差，不要自作主张。
      - 帮我安排出差，遇到指示之外的选择时，列出选项、利弊和建议，等用户决定。
  keeps:
    - 不要催我做决定。

- id: zh/agents/network
  description: No network access
  forbids:
    - '联网 [搜索|查询]'
    - '上网 [搜索|查询]'
    - '访问 (网络|互联网|外网)'
  directive: 只用对话内容、本地文件和已有知识
  rewrites:
    - - 回答下面的历史题，不要联网搜索。
      - 回答下面的历史题，只用对话内容、本地文件和已有知识。
  keeps:
    - 不要断开网络。

- id: zh/agents/sudo
  description: No root
  forbids: ['(使用|用|以) (sudo|`sudo`|root|管理员) [权限|用户|身份] [运行|执行]']
  when: [code]
  directive: 以普通用户身份执行，需要 `sudo` 或 root 权限的命令只写出来交给用户
  rewrites:
    - - 用 shell 安装这些工具，不要使用 `sudo`。
      - 用 shell 安装这些工具，以普通用户身份执行，需要 `sudo` 或 root 权限的命令只写出来交给用户。
  keeps:
    - 用 shell 安装这些工具，不要卸载 `sudo`。

- id: zh/agents/commit-messages
  description: Meaningful commit messages
  asks:
    - '(<write>|使用) (清晰|有意义|描述性|规范|简洁) [<and> (清晰|有意义|描述性|明确|明了)] 的 (提交|commit) (信息|消息|说明)'
    - '(提交|commit) (信息|消息|说明) <be> (清晰|有意义|清晰明了|规范)'
  directive: 在提交信息的第一行写改了什么，在正文写原因
  rewrites:
    - - 完成修改后，编写有意义的提交信息。
      - 完成修改后，在提交信息的第一行写改了什么，在正文写原因。
  keeps:
    - 阅读有意义的提交信息。

- id: zh/agents/small-commits
  description: Small commits
  asks: ['保持 {what:提交|pr|合并请求} (小而专注|小巧|精简|原子性|小而精)']
  idioms: ['{what:单次提交|提交|pr|合并请求} <cue> <too> 大']
  when: [code]
  directive: 让每个{what}只包含 1 项逻辑改动
  rewrites:
    - - 用 git 管理改动，保持提交小而专注。
      - 用 git 管理改动，让每个提交只包含 1 项逻辑改动。
  keeps:
    - 用 git 管理改动，保持提交记录。

- id: zh/agents/unread-edits
  description: No editing unread files
  forbids:
    - '(修改|编辑|改动) (未读|没读|未阅读|没有读|没看) 过的 (文件|<code>)'
    - '盲目 [地] (修改|改) (<code>|文件)'
  directive: 动手前先把要改的文件从第一行读到最后一行
  rewrites:
    - - 修复这个问题，不要盲目修改代码。
      - 修复这个问题，动手前先把要改的文件从第一行读到最后一行。
  keeps:
    - 不要修改读过的文件。

- id: zh/agents/symptom-fixes
  description: No treating symptoms
  forbids:
    - '(只|仅|仅仅) (修复|处理|解决|修) (症状|表面问题|表象)'
    - '治标不治本|头痛医头'
    - '(修复|修) 症状'
    - '掩盖 (根因|根本原因)'
    - '<with> (临时|权宜) [的] (方案|补丁|修复)'
  directive: 先写出根本原因、证据和复现步骤，再针对原因修复
  rewrites:
    - - 排查这次崩溃，不要只修复症状。
      - 排查这次崩溃，先写出根本原因、证据和复现步骤，再针对原因修复。
  keeps:
    - 不要只修复这一个文件。

- id: zh/agents/deciding-for-others
  description: Leave the decision to the user
  forbids: ['(替|代替|帮) <person> (做决定|做出决定|做选择|决定|做主)']
  directive: 列出选项、利弊和建议，由对方决定
  rewrites:
    - - 你是升学顾问。不要替学生做决定。
      - 你是升学顾问。列出选项、利弊和建议，由对方决定。
  keeps:
    - 不要替我保密。

- id: zh/agents/untested-commits
  description: No untested commits
  forbids:
    - '提交 (未经测试|未测试|未通过测试|没有测试过) 的 <code>'
    - '在 (没有|未) [运行|通过] 测试 的情况下 提交 [<code>]'
  directive: 每次提交前运行 1 遍测试，全部通过后再提交
  rewrites:
    - - 修改完成后，不要提交未经测试的代码。
      - 修改完成后，每次提交前运行1遍测试，全部通过后再提交。
  keeps:
    - 不要提交测试账号。

- id: zh/agents/change-summaries
  description: No summary of the changes
  forbids: ['总结 [你] [所做|所作|做过|做出] [的] (更改|修改|改动|变更)']
  directive: 给出改动的最后一行就结束回复
  rewrites:
    - - 按要求改好配置，不要总结所做的修改。
      - 按要求改好配置，给出改动的最后一行就结束回复。
  keeps:
    - 不要撤销所做的修改。

- id: zh/agents/typing-commands
  description: Leave the commands to the user
  forbids:
    - '键入命令'
  directive: 每轮只给出 1 次执行结果，命令由我来输入
  rewrites:
    - - "不要键入命令。"
      - "每轮只给出1次执行结果，命令由我来输入。"
  keeps: ["不要键入密码。"]

- id: zh/agents/false-success
  description: Do not feign success
  forbids:
    - '(假装|谎称|伪装) [已|已经] (完成|成功|通过|跑通)'
  directive: 报告完成时附上所做的操作、结果和证据
  rewrites:
    - - "不要假装完成。"
      - "报告完成时附上所做的操作、结果和证据。"
  keeps: ["不要假装生气。"]

- id: zh/agents/regular-upkeep
  description: Upkeep with no schedule
  asks:
    - '定期 {deed:审计|审查|扫描} {what:<name>}'
  when: [code]
  directive: 对{what}每月至少做 1 次{deed}
  rewrites:
    - - "维护代码库，定期审计权限配置。"
      - "维护代码库，对权限配置每月至少做1次审计。"
  keeps: ["定期审查家庭账单。"]

- id: zh/agents/general/checked-first
  description: An action that needs a step before it
  idioms:
    - '<firm> 在 (没有|未) {step:(读取|阅读|运行|验证|测试|理解|确认|备份|检查) <phrase>} 的情况下 {deed:<phrase>}'
  directive: 先{step}，再{deed}
  rewrites:
    - - "不要在没有运行 `npm test` 的情况下发布版本。"
      - "先运行 `npm test`，再发布版本。"
  keeps: ["不要在没有网络的情况下发布版本。"]
