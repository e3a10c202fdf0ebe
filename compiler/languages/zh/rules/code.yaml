- id: zh/code/comments
  description: No comments
  family: code
  forbids: ['<with> [<code>] (注释|注解)']
  when: [code]
  unless: [editing]
  directive: 省略所有注释
  rewrites:
    - - 写一个二分查找函数，不要加注释。
      - 写一个二分查找函数，省略所有注释。
  keeps:
    - 写一个二分查找函数，不要加行内注释。
    - 重构这个函数，不要加注释。

- id: zh/code/needless-comments
  description: Few comments
  family: code
  forbids: ['(<overuse>|<with> <needless>) (注释|注解)']
  when: [code]
  unless: [data-output]
  directive: 只写理解代码所必需的注释
  rewrites:
    - - 重构这个函数，不要添加多余的注释。
      - 重构这个函数，只写理解代码所必需的注释。
  keeps:
    - 整理这本古籍，不要添加多余的注释。

- id: zh/code/over-engineering
  description: No over-engineering
  family: code
  judged: { splice: [6, 0, 0] }
  forbids: ['(过度|过分) (设计|工程|工程化|抽象|封装)']
  when: [code]
  directive: 只做当前需求必需的设计和抽象
  rewrites:
    - - 用 Rust 写一个待办工具，避免过度设计。
      - 用 Rust 写一个待办工具，只做当前需求必需的设计和抽象。
  keeps:
    - 布置一间书房，避免过度设计。

- id: zh/code/new-dependencies
  description: No new dependencies
  family: code
  forbids:
    - '(引入|添加|增加|安装|使用) [<any>] (新|额外) [的] [第三方|外部] (依赖|依赖项|依赖包|库)'
    - '新增 [<any>] 依赖'
  directive: 只使用项目已有的依赖
  rewrites:
    - - 实现日期解析，不要引入新的依赖。
      - 实现日期解析，只使用项目已有的依赖。
  keeps:
    - 不要删除新的依赖。

- id: zh/code/third-party
  description: No third-party libraries
  family: code
  judged: { whole: [0, 0, 1] }
  forbids:
    - '(引入|依赖|<use>) [<any>] (第三方|外部) (库|包|套件|函式库|依赖)'
  directive: 只使用标准库
  rewrites:
    - - 用 Python 解析这个文件，不要使用第三方库。
      - 用 Python 解析这个文件，只使用标准库。
  keeps:
    - 不要升级第三方库。

- id: zh/code/descriptive-names
  description: Descriptive names
  family: code
  judged: { whole: [2, 1, 0], splice: [3, 1, 0] }
  asks:
    - '(使用|采用|用) (<telling>)+ [的] {what:((变量|变数|函数|函式|方法|类|常量|参数) [名|名称])+ (名|名称)}'
  when: [code]
  directive: 使用以完整单词写明用途的{what}
  rewrites:
    - - 使用有意义的变量名。
      - 使用以完整单词写明用途的变量名。
  keeps:
    - 使用有意义的书名。

- id: zh/code/duplication
  description: No duplicated code
  family: code
  judged: { splice: [5, 0, 0] }
  forbids: ['代码重复|<with> 重复 [的] 代码']
  directive: 相同的代码逻辑只写 1 次
  rewrites:
    - - 实现这三个报表，避免重复代码。
      - 实现这三个报表，相同的代码逻辑只写1次。
  keeps:
    - 不要删掉重复的日志。

- id: zh/code/magic-numbers
  description: No magic numbers
  traits: [substitutes]
  family: code
  judged: { splice: [0, 1, 0] }
  forbids: ['<with> {what:(魔法|魔术) (数字|值|数)}']
  directive: 用具名常量代替{what}
  rewrites:
    - - 编写计费逻辑，避免魔法数字。
      - 编写计费逻辑，用具名常量代替魔法数字。
  keeps:
    - 不要解释魔法数字。

- id: zh/code/nesting
  description: No deep nesting
  family: code
  forbids:
    - '<with> (深层|深度|过深|过深的|过多的|多层) 嵌套'
    - '嵌套 [层级] (过深|太深)'
  when: [code]
  unless: [depth-given]
  directive: 嵌套最多 3 层
  rewrites:
    - - 重构这个函数，避免深层嵌套。
      - 重构这个函数，嵌套最多3层。
  keeps:
    - 重构这个函数，嵌套最多两层，避免深层嵌套。

- id: zh/code/general/sparingly
  description: Only what the task needs
  family: own-words
  judged: { whole: [1, 0, 0], splice: [1, 0, 0] }
  forbids:
    - '{act:创建|新建|添加|增加|引入|安装|生成|编写|调用|加|写} [<any>] (不必要|没必要|多余) [的] {what:<name>}'
  directive: 只{act}必需的{what}
  rewrites:
    - - 补上这个功能，不要创建多余的文件。
      - 补上这个功能，只创建必需的文件。
  keeps:
    - 不要保留多余的文件。
