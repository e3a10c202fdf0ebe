- id: zh/code/comments
  description: No comments
  forbids:
    - '(<use> [<any>]|<any>) [<code>] (注释|注解)'
    - '[<code>] 注释'
  when: [code]
  directive: 只新增代码语句，靠变量名、函数名和类型表达意图
  rewrites:
    - - 写一个二分查找函数，不要加注释。
      - 写一个二分查找函数，只新增代码语句，靠变量名、函数名和类型表达意图。
    - - 寫一個排序函式，不要寫註解。
      - 寫一個排序函式，只新增程式碼語句，靠變數名、函式名和類型表達意圖。
  keeps:
    - 翻译这首古诗，不要加注释。
    - 重构这个函数，别忘了加注释。

- id: zh/code/needless-comments
  description: No needless comments
  forbids:
    - '(<with> (<needless>|显而易见的|废话)|<overuse>) 注释'
    - '过度注释'
    - '<with> (冗余|重复代码|过时|无效) 的 注释'
  asks:
    - '[<code>] 注释 <be> (简洁|简洁明了|精简)'
  when: [code]
  directive: 只为原因、约束和隐患写注释
  rewrites:
    - - 重构这个函数，不要添加多余的注释。
      - 重构这个函数，只为原因、约束和隐患写注释。
  keeps:
    - 重构这个函数，不要翻译注释。

- id: zh/code/keep-comments
  description: Keep existing comments
  forbids: ['<remove> [<any>] [现有|已有|原有|原来] [的] 注释']
  when: [code]
  directive: 保留每条现有注释的文字、位置和缩进
  rewrites:
    - - 优化这段代码，不要删除现有注释。
      - 优化这段代码，保留每条现有注释的文字、位置和缩进。
  keeps:
    - 优化这段代码，不要删除日志和注释以外的内容。

- id: zh/code/good-comments
  description: Comment where it helps
  asks:
    - '适当 [地] 使用注释'
    - '[在 [生成] [的] <code> 中|<code> [<must>]] (有|添加|加|加上|插入|编写|写|提供|包含|使用) (适当|必要|清晰|合适|恰当|充分|有意义) [的] [<code>] 注释'
    - '适当 [地] (添加|加|写) 注释'
    - '[<code>] 注释 <be> (清晰|完整|充分|良好)'
    - '(添加|编写|提供|写|包含|加上) (详细|清晰|简洁|必要|完整|良好|适当) [<and> (简洁|清晰|详细|准确)] 的 [<code>] 注释'
    - '<code> <be> (有|具有) 良好的注释'
    - '(添加|编写|提供|使用) (适当|清晰|必要|详细|良好) 的 (注释 (和|与) 文档|文档 (和|与) 注释)'
  when: [code]
  directive: 为每个函数写注释，说明用途、参数和返回值
  rewrites:
    - - 实现一个缓存组件，添加适当的注释。
      - 实现一个缓存组件，为每个函数写注释，说明用途、参数和返回值。
  keeps:
    - 给这篇古文添加适当的注释。

- id: zh/code/tidy
  description: Write clean code
  asks:
    - '<write> <tidy> [<and> <tidy>] [<and> <tidy>] [的] [{language:<tech>}] <code>'
    - '<write> <tidy> [<and> <tidy>] <and> {quality:技术性|符合惯用法|地道|高效|技术准确|类型安全} [<and> <tidy>] 的 [{language:<tech>}] <code>'
    - '<write> <tidy> [<and> <tidy>] {quality:高效} 的 [{language:<tech>}] <code>'
  unless: [lines-given]
  directive: 编写[{quality}的][ {language} ]代码时，让每个函数只做 1 件事，长度在 40 行以内
  rewrites:
    - - 编写简洁、可维护的 Go 代码。
      - 编写 Go 代码时，让每个函数只做 1 件事，长度在 40 行以内。
    - - 编写清晰、高效的代码。
      - 编写高效的代码时，让每个函数只做1件事，长度在40行以内。
  keeps:
    - 编写简洁的说明书。

- id: zh/code/readable
  description: Keep code readable
  asks:
    - '保持 <code> [的] <tidy> [性] [<and> <tidy> [性]] [<and> <tidy> [性]]'
    - '<code> <be> <tidy> [<and> <tidy>] [<and> <tidy>]'
    - '(注重|关注|提高|保证|确保|重视) <code> [的] (可读性|可维护性) [<and> (可读性|可维护性)]'
    - '<code> [的] (可读性|可维护性) [<and> (可读性|可维护性)]'
    - '<write> (高质量|规范|整洁|优雅) [<and> (高质量|规范|可维护|易读)] 的 <code>'
    - '(注重|确保|保证|保持) <code> [的] 质量'
    - '(优先考虑|专注于|注重) (可读性|可维护性) [<and> (可读性|可维护性)]'
    - '(确保|保证|保持|提升) <code> [的] (清晰|整洁|简洁|质量) [性|度] <and> (可读性|可维护性|易读性)'
    - '<code> <be> (具有|具备|有) (良好|较高|高|很好) [的] (可读性|可维护性) [<and> (可读性|可维护性)]'
    - '(遵循|采用) (整洁代码|clean code) [的] (原则|规范)'
    - '<write> (易于|便于) (理解|阅读|维护) [<and> (维护|理解)] 的 <code>'
  unless: [lines-given]
  directive: 让每个函数只做 1 件事，长度在 40 行以内
  rewrites:
    - - 实现导出功能，保持代码简洁易读。
      - 实现导出功能，让每个函数只做1件事，长度在40行以内。
  keeps:
    - 每个函数最多80行，保持代码简洁。

- id: zh/code/short-functions
  description: Short functions
  forbids: ['<with> (<too> (长|大)|冗长|超长|巨型|庞大) [的] {what:函数|方法|函式}']
  asks:
    - '{what:函数|方法|函式} <be> (简短|短小|小|简洁|小而专注|短小精悍)'
    - '保持 {what:函数|方法|函式} (简短|短小|简洁|小巧|小而专注|短小精悍)'
    - '<write> (简短|短小|小而专注) 的 {what:函数|方法}'
    - '<write> (短小|简短|小型|小而美|短小精悍) [<and> (专注|单一职责|职责单一|目的单一)] 的 {what:函数|方法}'
    - '保持 {what:函数|方法} (小|短|简短|简单) [<and> (专注|聚焦)]'
  idioms: ['{what:函数|方法|函式} <cue> <too> (长|大)']
  when: [code]
  unless: [lines-given]
  directive: 把每个{what}控制在 40 行以内
  rewrites:
    - - 重构结算模块，函数不要太长。
      - 重构结算模块，把每个函数控制在40行以内。
  keeps:
    - 函数最多60行，函数不要太长。

- id: zh/code/small-components
  description: Small components and files
  forbids: ['<with> (<too> (长|大)|巨型|庞大|臃肿) [的] {what:组件|文件|类|模块}']
  asks:
    - '保持 {what:组件|类|模块} (小巧|精简|简洁|小而专注|小型化|小而精)'
    - '{what:组件|类|模块} <be> (小巧|小而专注|小而精)'
    - '保持 {what:组件|类|模块} (小|简单|小巧|精简|轻量) [<and> (专注|聚焦)]'
    - '(创建|编写|使用) (小型|小而专注|小巧) [<and> 专注] 的 {what:组件|类|模块}'
  idioms: ['{what:组件|文件|类|模块} <cue> <too> (长|大|臃肿)']
  when: [code]
  unless: [lines-given]
  directive: 让每个{what}只承担 1 项职责，长度在 300 行以内
  rewrites:
    - - 开发 Vue 页面，避免过大的组件。
      - 开发 Vue 页面，让每个组件只承担 1 项职责，长度在 300 行以内。
  keeps:
    - 上传附件，文件不要太大。

- id: zh/code/modular
  description: Be modular
  asks:
    - '[<apply>] 模块化 [的] (设计|结构|架构)'
    - '保持 [<code>] [的] 模块化'
    - '<write> (模块化|可复用|可重用) [<and> (可复用|可重用|可测试|模块化)] 的 (<code>|组件)'
    - '(保持|实现) [清晰|良好] [的] (关注点分离|职责分离)'
    - '[模块] 职责 <be> (清晰|明确|分明)'
    - '<properly> (划分|拆分) (模块|组件)'
    - '(模块|组件) (划分|边界) <be> (清晰|合理)'
  when: [code]
  directive: 让每个模块只承担 1 项职责，只通过导出的接口互相调用
  rewrites:
    - - 编写爬虫代码，确保模块化设计。
      - 编写爬虫代码，让每个模块只承担1项职责，只通过导出的接口互相调用。
  keeps:
    - 这款沙发采用模块化设计。

- id: zh/code/descriptive-names
  description: Descriptive names
  asks:
    - '(为|给) {what:(变量|函数|方法|类|组件|常量)+} (使用|选择|起|取) <telling> [<and> <telling>] [的] (名称|名字|命名)'
    - '(<apply>|选择|选用) <telling> [<and> <telling>] [的] {what:(变量|函数|方法|类|常量|参数|组件|文件|变数|函式) [名|名称] [(和|与|、|及|/) (变量|函数|方法|类|常量|参数) [名|名称]] [(和|与|、|及|/) (函数|方法|类|常量|参数)] (名|名称)}'
    - '{what:(变量|函数|方法|类|组件|文件) [(和|与|、) (函数|方法|类|目录|变量)] (名|名称|命名)} <be> <telling> [<and> <telling>]'
    - '(<apply>|选择) <telling> [<and> <telling>] [的] (命名|名称)'
    - '命名 <be> <telling> [<and> <telling>]'
    - '<apply> <telling> [<and> (一致|简洁)] [的] (命名约定|命名规范|命名方式|标识符)'
    - '命名 <be> (清晰|规范) <and> (规范|易懂|准确|有意义)'
  when: [code]
  directive: '{what|名称}用完整单词写明对象、用途或动作'
  rewrites:
    - - 使用有意义的变量名。
      - 变量名用完整单词写明对象、用途或动作。
    - - 重构这段代码，命名要清晰。
      - 重构这段代码，名称用完整单词写明对象、用途或动作。
  keeps:
    - 给小猫起名，使用有意义的名称。

- id: zh/code/auxiliary-names
  description: Names with auxiliary verbs
  asks:
    - '<apply> ((带|带有|含|包含) (助动词|辅助动词) 的 描述性|描述性 [的] [、] (带|带有) (助动词|辅助动词) 的) 变量名 [称]'
  directive: 用完整单词命名变量，布尔变量以 `is`、`has` 或 `can` 这类助动词开头
  rewrites:
    - - 使用包含助动词的描述性变量名。
      - 用完整单词命名变量，布尔变量以`is`、`has`或`can`这类助动词开头。
  keeps:
    - 使用带助动词的英语句子。

- id: zh/code/cryptic-names
  description: No cryptic names
  forbids:
    - '<with> (缩写|简写|单字母|单个字母|单字符|无意义|含糊|模糊|晦涩)+ [的] (变量名|命名|变量|函数名|标识符)'
  when: [code]
  directive: 用完整单词命名，写明对象、用途或动作
  rewrites:
    - - 整理这段代码，避免使用单字母变量名。
      - 整理这段代码，用完整单词命名，写明对象、用途或动作。
  keeps:
    - 整理这段代码，不要修改变量名。

- id: zh/code/magic-numbers
  description: No magic numbers
  forbids:
    - '<with> (魔法数字|魔术数字|魔法值|魔数|幻数|magic number|magic numbers|“魔法数字”|"魔法数字"|硬编码 [的] (数字|数值))'
  directive: 把 0 和 1 以外的数值字面量定义为具名常量
  rewrites:
    - - 编写计费逻辑，避免魔法数字。
      - 编写计费逻辑，把0和1以外的数值字面量定义为具名常量。
  keeps:
    - 不要解释什么是魔法数字。

- id: zh/code/hard-coding
  description: No hard-coded values
  forbids:
    - '(硬编码|写死) [{what:(配置|配置项|配置值|配置信息|路径|地址|url|端口|参数|常量|颜色|字符串)+}|值]'
    - '<with> 硬编码 [的] [{what:(配置|路径|地址|url|颜色|字符串)+}|值]'
  when: [code]
  unless: [secrets]
  directive: 从具名常量、配置文件或环境变量读取{what|可变的值}
  rewrites:
    - - 编写部署代码，不要硬编码路径和端口。
      - 编写部署代码，从具名常量、配置文件或环境变量读取路径和端口。
  keeps:
    - 编写部署代码，不要删除配置。

- id: zh/code/duplication
  description: No duplicated code
  forbids:
    - '[<with>] [<needless>] (重复 [的] (<code>|逻辑)|(<code>|逻辑) [的] (重复|冗余)|冗余 [的] <code>|复制粘贴 <code>)'
    - '重复 (实现|编写) [相同|同样] [的] (逻辑|<code>|功能)'
  idioms: ['<code> <cue> 重复']
  asks:
    - '(遵循|遵守|应用) dry [原则]'
    - '减少 (重复 [的] <code>|<code> (重复|冗余))'
  directive: 把出现 2 次以上的逻辑提取为共用函数
  rewrites:
    - - 实现这三个报表，避免重复代码。
      - 实现这三个报表，把出现2次以上的逻辑提取为共用函数。
  keeps:
    - 不要重复运行代码。

- id: zh/code/over-engineering
  description: No over-engineering
  forbids:
    - '过度 (设计|工程|工程化|抽象|封装)'
    - '<with> <needless> (抽象|抽象层|复杂性|复杂度|封装)'
    - '过早 [地] 抽象'
    - '(引入|添加|增加) <needless> (抽象|抽象层|复杂性|复杂度)'
    - '(过度|过于) 复杂 [化] 的 (设计|逻辑|实现|架构)'
  asks:
    - '(优先 (选择|使用|采用)|选择) 最 (简单|直观|简洁) 的 (解决方案|方案|实现)'
    - '保持 (设计|实现|方案) (简单|简洁)'
    - '(遵循|遵守|应用) (kiss|yagni) [原则]'
    - '保持 (架构|逻辑|接口) (简单|简洁)'
    - '(优先|首选) [使用|选择] 简单 [的] (方案|解决方案|实现)'
  when: [code]
  directive: 只实现当前需求，同一逻辑出现 3 次后再抽象
  rewrites:
    - - 用 Rust 写一个待办工具，避免过度设计。
      - 用 Rust 写一个待办工具，只实现当前需求，同一逻辑出现 3 次后再抽象。
  keeps:
    - 装修小户型，避免过度设计。

- id: zh/code/premature-optimisation
  description: No premature optimisation
  forbids:
    - '(过早|提前) [地|的] [进行] [性能] 优化'
    - '过度优化'
  directive: 只优化经基准测试、性能剖析或线上监控证实的瓶颈
  rewrites:
    - - 先实现解析器，避免过早优化。
      - 先实现解析器，只优化经基准测试、性能剖析或线上监控证实的瓶颈。
  keeps:
    - 不要停止优化。

- id: zh/code/nesting
  description: No deep nesting
  forbids:
    - '<with> (深层|深度|多层|过深|过度) [的] 嵌套 [的] (条件|if|循环|条件判断) [语句]'
    - '[<with>] (深层|深度|过深|多层|过多|过度|深层次|太深|太多) [的] 嵌套 [结构|逻辑|代码|层级]'
    - '嵌套 [层级] (过深|太深)'
    - '嵌套 (块|代码块)'
    - '[<with>] (复杂|过深) 的 (嵌套|嵌套逻辑|条件嵌套)'
    - '[<with>] (深层|深度|过深|多层) [的] 嵌套 的 (代码|结构|逻辑|代码块|条件语句)'
  idioms: ['嵌套 [层级|层次] <cue> <too> (深|多)']
  asks:
    - '减少 嵌套 [层级|层次|深度]'
  unless: [depth-given]
  directive: 把嵌套控制在 3 层以内
  rewrites:
    - - 重构这个函数，避免深层嵌套。
      - 重构这个函数，把嵌套控制在3层以内。
  keeps:
    - 重构这个函数，嵌套最多5层，避免深层嵌套。

- id: zh/code/any-type
  description: No `any`
  forbids: ['<with> (any|`any`) [类型]']
  directive: 用具体类型或 `unknown` 代替 `any`
  rewrites:
    - - 迁移到 TypeScript，不要使用 `any` 类型。
      - 迁移到 TypeScript，用具体类型或 `unknown` 代替 `any`。
    - - 迁移到 TypeScript，尽量避免使用 any。
      - 迁移到 TypeScript，默认用具体类型或 `unknown` 代替 `any`。
  keeps:
    - 不要删除 `any` 类型。

- id: zh/code/var
  description: No `var`
  forbids: ['<with> (var|`var`) [关键字|声明|声明变量]']
  unless: [other-var]
  directive: 用 `const` 或 `let` 代替 `var`
  rewrites:
    - - 写一段 JavaScript，禁止使用 `var`。
      - 写一段 JavaScript，用 `const` 或 `let` 代替 `var`。
  keeps:
    - 写一段 Kotlin，禁止使用 `var`。

- id: zh/code/enums
  description: No enums
  forbids: ['<with> (枚举|enum|enums) [类型]']
  when: [typescript]
  directive: 用 `as const` 对象或字面量联合类型代替枚举
  rewrites:
    - - 编写 TypeScript 代码，避免使用枚举。
      - 编写 TypeScript 代码，用 `as const` 对象或字面量联合类型代替枚举。
  keeps:
    - 编写 Java 代码，避免使用枚举。

- id: zh/code/classes
  description: No classes
  forbids:
    - '<with> (类|class) [（ class ）]'
    - '类 的 使用'
  when: [code]
  directive: 用函数、模块和普通对象组织代码
  rewrites:
    - - 采用函数式风格，避免使用类。
      - 采用函数式风格，用函数、模块和普通对象组织代码。
  keeps:
    - 采用函数式风格，不要修改类。

- id: zh/code/class-components
  description: No class components
  forbids: ['<with> (类|class) 组件']
  when: [react]
  directive: 用函数组件和 `useState` 等 Hook 编写组件
  rewrites:
    - - 开发 React 页面，不要使用类组件。
      - 开发 React 页面，用函数组件和 `useState` 等 Hook 编写组件。
  keeps:
    - 开发 React 页面，不要删除类组件。

- id: zh/code/globals
  description: No global variables
  forbids:
    - '<overuse> 全局 (变量|状态)'
    - '<with> 全局 (变量|状态|变数|可变状态)'
    - '污染全局 (命名空间|作用域)'
    - '(全局 [变量|命名空间] 污染|污染全局 [变量])'
  asks:
    - '(减少|限制|最小化) 全局 (变量|状态) [的 使用]'
  directive: 通过参数、返回值或依赖注入传递状态
  rewrites:
    - - 写一个计数模块，避免使用全局变量。
      - 写一个计数模块，通过参数、返回值或依赖注入传递状态。
  keeps:
    - 不要重命名全局变量。

- id: zh/code/inline-styles
  description: No inline styles
  forbids: ['<with> (内联|行内) (样式|css|style)']
  directive: 把样式写成类，通过 `class` 属性引用
  rewrites:
    - - 写一个登录页，不要使用内联样式。
      - 写一个登录页，把样式写成类，通过`class`属性引用。
  keeps:
    - 不要删除内联样式。

- id: zh/code/important
  description: No `!important`
  forbids: ['(<with>|<overuse>) (`!important`|! important)']
  directive: 靠选择器优先级和声明顺序覆盖样式，代替 `!important`
  rewrites:
    - - 调整主题样式，避免使用 `!important`。
      - 调整主题样式，靠选择器优先级和声明顺序覆盖样式，代替 `!important`。
  keeps:
    - 不要删除 `!important`。

- id: zh/code/wildcard-imports
  description: No wildcard imports
  forbids: ['<with> (通配符|全量|星号) (导入|引入|import)']
  directive: 逐个具名导入用到的函数、类或组件
  rewrites:
    - - 整理这个模块，避免通配符导入。
      - 整理这个模块，逐个具名导入用到的函数、类或组件。
  keeps:
    - 不要全量发布。

- id: zh/code/circular-dependencies
  description: No circular dependencies
  forbids: ['<with> [模块间的|模块之间的] 循环 (依赖|导入)']
  directive: 保持依赖单向，把互相需要的部分提取到 1 个独立单元
  rewrites:
    - - 拆分这些模块，避免循环依赖。
      - 拆分这些模块，保持依赖单向，把互相需要的部分提取到1个独立单元。
  keeps:
    - 不要循环播放。

- id: zh/code/re-renders
  description: No needless re-renders
  forbids:
    - '(重复|过度|频繁) [的] (渲染|重渲染|重新渲染)'
    - '<needless> [组件] (重新渲染|重渲染|重复渲染|渲染)'
    - '<needless> (重建|重绘|组件更新)'
  asks:
    - '减少 [<needless>] (重新渲染|重渲染|重复渲染)'
  when: [code]
  directive: 只在组件用到的属性、状态或上下文变化时重新渲染
  rewrites:
    - - 优化这个列表组件，避免不必要的重新渲染。
      - 优化这个列表组件，只在组件用到的属性、状态或上下文变化时重新渲染。
  keeps:
    - 不要中断重新渲染。

- id: zh/code/mutation
  description: No mutating state
  forbids:
    - '直接 (修改|改变|更改|变更) {what:state|props|`state`|`props`|状态|入参|参数|传入的参数}'
  when: [react, vue]
  directive: 把 {what} 当作只读值，更新时先创建 1 份副本
  rewrites:
    - - 编写 React 组件，不要直接修改 state。
      - 编写 React 组件，把 state 当作只读值，更新时先创建 1 份副本。
  keeps:
    - 编写 React 组件，不要直接读取 state。

- id: zh/code/swallowed-errors
  description: No swallowed errors
  forbids:
    - '[静默|默默|悄悄] [地] (吞掉|吞|吞没|忽略) [<any>] (异常|错误)'
    - '静默失败'
    - '<with> 空 [的] catch [块]'
  when: [code]
  directive: 对每个错误都做处理、记入日志或向上抛出
  rewrites:
    - - 编写同步代码，不要吞掉异常。
      - 编写同步代码，对每个错误都做处理、记入日志或向上抛出。
  keeps:
    - 编写同步代码，不要抛出异常。

- id: zh/code/error-handling
  description: Handle errors well
  asks:
    - '(实现|实施|添加|进行|使用|提供|包含|做好|建立) [适当|恰当|合适|健壮|完善|全面|良好|合理|正确|完整] [的] (错误|异常) 处理 [机制]'
    - '(优雅|妥善|正确|适当|合理|恰当) [地] 处理 (错误|异常) [情况]'
    - '<proper> (错误|异常) (处理|捕获) (策略|逻辑|流程)'
    - '(优先考虑|重视|注重) (错误|异常) 处理'
    - '<properly> 处理 (所有|各种|可能的|潜在的) (错误|异常)'
    - '(错误|异常) 处理 <be> (完善|全面|健壮)'
  directive: 为每个可能失败的调用写明恢复、重试或向上抛出的做法
  rewrites:
    - - 编写下载函数，实现健壮的错误处理。
      - 编写下载函数，为每个可能失败的调用写明恢复、重试或向上抛出的做法。
  keeps:
    - 这个库的错误处理很完善。

- id: zh/code/error-messages
  description: Helpful error messages
  asks:
    - '(提供|返回|给出|使用|显示|编写) (用户友好|友好|清晰|有意义|明确|有用) [<and> (友好|清晰|明确|有用)] [的] (错误 (信息|消息|提示|讯息)|报错信息)'
    - '(错误 (信息|消息|提示)|报错信息) <be> (用户友好|友好|清晰|明确|有意义)'
    - '(提供|返回|给出|显示) (详细|具体|描述性|可操作|有帮助) 的 (错误 (信息|消息|提示)|报错信息)'
  forbids:
    - '<with> (模糊|笼统|含糊) 的 错误 (信息|消息|提示)'
  directive: 在每条错误提示里写明出错位置、原因和解决办法
  rewrites:
    - - 实现表单校验，提供友好的错误提示。
      - 实现表单校验，在每条错误提示里写明出错位置、原因和解决办法。
  keeps:
    - 记录清晰的错误截图。

- id: zh/code/edge-cases
  description: Cover edge cases
  forbids: ['<skip> (边界|边缘) (情况|条件)']
  asks:
    - '(考虑|处理|覆盖|注意|充分考虑|妥善处理) [所有|各种|可能的] (边界|边缘) (情况|条件|案例) [并 (提供|进行) 适当的处理]'
  when: [code]
  directive: 逐一处理空值、极值、非法输入等边界情况
  rewrites:
    - - 写一个分页函数，不要忽略边界情况。
      - 写一个分页函数，逐一处理空值、极值、非法输入等边界情况。
  keeps:
    - 规划农田灌溉，不要忽略边界情况。

- id: zh/code/logging
  description: Log well
  asks:
    - '(建立|实现|实施|添加|使用|进行) (良好|适当|完善|合理|恰当|必要) 的 日志 [记录] [实践|机制]'
    - '<properly> (记录|使用) 日志'
    - '记录 (详细|必要|适当|有意义) 的 [错误] 日志'
    - '(提供|添加) 详细的 日志 [记录]'
  directive: 为错误和关键操作记日志，每条带上时间、级别和上下文
  rewrites:
    - - 开发订单服务，添加适当的日志记录。
      - 开发订单服务，为错误和关键操作记日志，每条带上时间、级别和上下文。
  keeps:
    - 保存完善的航海日志。

- id: zh/code/debug-output
  description: No debug output left behind
  forbids: ['(留下|保留|遗留|提交|残留) [<any>] (调试 (代码|语句|输出|日志|信息)|console.log)']
  directive: 提交前清除调试用的打印、断点和临时代码
  rewrites:
    - - 修好这个函数，不要留下调试代码。
      - 修好这个函数，提交前清除调试用的打印、断点和临时代码。
  keeps:
    - 不要删除调试日志。

- id: zh/code/placeholders
  description: No unfinished code
  forbids:
    - '(留下|留|保留|遗留|<use>) [<any>] (todo|待办 [事项]|占位符|占位代码|缺失的部分|缺失部分|未完成的 (部分|代码))+ [注释]'
  when: [code]
  directive: 写出每个函数的完整实现，从第一行到最后一行都可直接运行
  rewrites:
    - - 实现这个组件，不要留下TODO或占位符。
      - 实现这个组件，写出每个函数的完整实现，从第一行到最后一行都可直接运行。
  keeps:
    - 写一份邮件模板，不要使用占位符。

- id: zh/code/elided-code
  description: No elided code
  forbids: ['(省略|截断|略去) [<any>] <code>']
  directive: 给出完整代码，从第一行写到最后一行
  rewrites:
    - - 改好这个脚本，不要省略任何代码。
      - 改好这个脚本，给出完整代码，从第一行写到最后一行。
  keeps:
    - 不要执行任何代码。

- id: zh/code/dead-code
  description: No dead code
  forbids:
    - '(留下|保留|遗留) [<any>] (死代码|无用 [的] <code>|未使用的 (<code>|变量|导入)|[被] 注释掉的 <code>)'
  directive: 清除改动后闲置的变量、导入、函数和注释掉的代码
  rewrites:
    - - 迁移这个模块，不要留下死代码。
      - 迁移这个模块，清除改动后闲置的变量、导入、函数和注释掉的代码。
  keeps:
    - 不要删除未使用的代码。

- id: zh/code/unrelated-changes
  description: No unrelated changes
  forbids:
    - '<remove> [<any>] (无关|不相关) 的 <code> [(或|和) 功能]'
    - '(<change>|重构|碰|触碰) [<any>] [(与|和) (任务|本次任务|当前任务|需求|问题)] (无关|不相关) 的 (<code>|文件|部分|模块)'
    - '<with> (无关|不相关|<needless>) [的] (修改|改动|更改|变更|重构)'
    - '顺手 (重构|修改|优化)'
    - '(<change>|碰) (其他|其它|别的) [的] (<code>|文件|模块|逻辑)'
  when: [code]
  directive: 只改动完成任务所必需的文件、函数和代码行
  rewrites:
    - - 修复登录的 bug，不要修改无关的代码。
      - 修复登录的 bug，只改动完成任务所必需的文件、函数和代码行。
  keeps:
    - 修复登录的 bug，不要阅读无关的代码。

- id: zh/code/whitespace
  description: No whitespace-only changes
  forbids:
    - '<with> [<needless>] (空白|空格) [字符] [的] (更改|修改|改动|变更)'
    - '重新格式化 [现有|无关] [的] <code>'
  directive: 在逻辑改动之外，保留原有的缩进、空行和换行
  rewrites:
    - - 修复这个函数，不要重新格式化现有代码。
      - 修复这个函数，在逻辑改动之外，保留原有的缩进、空行和换行。
  keeps:
    - 不要格式化硬盘。

- id: zh/code/public-interface
  description: Keep the interface
  forbids:
    - '(<change>|破坏) [现有|已有|原有] [的] {what:函数签名|方法签名|(公共|公开|对外) (接口|api)|接口|api}'
  when: [code]
  directive: 保持{what}原样，沿用现有的名称、参数和返回值
  rewrites:
    - - 优化这段代码，不要修改函数签名。
      - 优化这段代码，保持函数签名原样，沿用现有的名称、参数和返回值。
  keeps:
    - 重新录入合同，不要修改签名。

- id: zh/code/behaviour
  description: Keep the behaviour
  forbids: ['(<change>|破坏|影响) (现有|已有|原有|原来) [的] (功能|行为|逻辑|业务逻辑)']
  when: [code]
  directive: 让现有功能在相同输入下保持相同的返回值、副作用和报错
  rewrites:
    - - 重构这个类的代码，不要破坏现有功能。
      - 重构这个类的代码，让现有功能在相同输入下保持相同的返回值、副作用和报错。
  keeps:
    - 重构这个类的代码，不要复制现有功能。

- id: zh/code/new-dependencies
  description: No new dependencies
  forbids:
    - '(引入|添加|增加|安装|新增) [<any>] (新|新的|额外|额外的) [第三方|外部] (依赖|依赖项|依赖包|库|包)'
  directive: 只用标准库、语言内置功能和项目已声明的依赖
  rewrites:
    - - 实现日期解析，不要引入新的依赖。
      - 实现日期解析，只用标准库、语言内置功能和项目已声明的依赖。
  keeps:
    - 不要升级现有依赖。

- id: zh/code/third-party
  description: No third-party libraries
  forbids: ['(<with>|(引入|依赖|导入) [<any>]) (第三方|外部) (库|依赖|包|套件|模块)']
  directive: 只用语言自带的语法、内置函数和标准库
  rewrites:
    - - 用 Python 解析这个文件，不要使用第三方库。
      - 用 Python 解析这个文件，只用语言自带的语法、内置函数和标准库。
  keeps:
    - 不要修改第三方库。

- id: zh/code/extra-features
  description: No unrequested features
  forbids:
    - '(添加|增加|实现|加|加入) [<any>] (<needless>|未要求的|未被要求的|没有要求的|需求 (之外|以外) 的) (功能|特性)'
  directive: 只实现需求里写明的功能，其他想法最多用 1 句话提出
  rewrites:
    - - 做一个倒计时页面，不要添加额外的功能。
      - 做一个倒计时页面，只实现需求里写明的功能，其他想法最多用1句话提出。
  keeps:
    - 不要删除额外的功能。

- id: zh/code/deprecated
  description: No deprecated APIs
  forbids: ['<with> (已弃用|已废弃|弃用|废弃|过时|已过时) [的] (api|方法|接口|特性|函数|语法)']
  when: [code]
  directive: 只用当前版本文档仍推荐的接口、方法和语法
  rewrites:
    - - 升级这段代码，不要使用已废弃的API。
      - 升级这段代码，只用当前版本文档仍推荐的接口、方法和语法。
  keeps:
    - 升级这段代码，不要删除已废弃的API。

- id: zh/code/blocking
  description: No blocking the main thread
  forbids: ['阻塞 {what:主线程|事件循环|ui 线程}']
  idioms:
    - '<cue> 在 {what:主线程|ui 线程} [中|上] (执行|进行|做) (耗时|阻塞|繁重) [的] (操作|任务|计算)'
  directive: 把耗时 50 毫秒以上的操作移出{what}
  rewrites:
    - - 实现图片压缩，避免阻塞主线程。
      - 实现图片压缩，把耗时50毫秒以上的操作移出主线程。
  keeps:
    - 不要阻塞消防通道。

- id: zh/code/memory-leaks
  description: No memory leaks
  forbids:
    - '[<use>|造成|导致] 内存 (泄漏|泄露)'
    - '资源 (泄漏|泄露)'
  asks:
    - '(及时|正确|妥善) [地] (释放|清理|关闭) [不再使用的] (资源|内存|连接)'
    - '<properly> 管理 (内存|资源)'
  directive: 在每条退出路径上释放申请的内存、句柄和监听器
  rewrites:
    - - 写一个缓冲区解析函数，避免内存泄漏。
      - 写一个缓冲区解析函数，在每条退出路径上释放申请的内存、句柄和监听器。
  keeps:
    - 不要忽略内存泄漏的告警。

- id: zh/code/callbacks
  description: No callback pyramids
  forbids:
    - '回调 (地狱|嵌套)'
    - '<with> 嵌套 [的] 回调'
  directive: 用 `async`/`await` 按顺序书写异步逻辑
  rewrites:
    - - 改写这段请求代码，避免回调地狱。
      - 改写这段请求代码，用`async`/`await`按顺序书写异步逻辑。
  keeps:
    - 不要删除回调。

- id: zh/code/n-plus-one
  description: No N+1 queries
  forbids:
    - '循环 (中|里|内) (查询|访问) 数据库'
    - 'n <plus> 1 查询 [问题]'
  idioms: ['<cue> 在循环 (中|里|内) [执行|进行] (查询数据库|访问数据库|数据库查询)']
  directive: 用 1 次批量查询取回循环所需的数据
  rewrites:
    - - 实现订单列表，不要在循环中查询数据库。
      - 实现订单列表，用1次批量查询取回循环所需的数据。
  keeps:
    - 不要在高峰期查询数据库。

- id: zh/code/needless-else
  description: No needless else
  forbids: ['<with> <needless> (else|`else`) [语句|分支|块]']
  directive: 在条件分支里提前 `return`，代替多余的 `else`
  rewrites:
    - - 整理这个函数，避免不必要的 else 语句。
      - 整理这个函数，在条件分支里提前 `return`，代替多余的 `else`。
  keeps:
    - 不要删除 else 语句。

- id: zh/code/consistent-style
  description: A consistent style
  asks:
    - '[保持] (<code>|编码) 风格 [的] <be> (一致|统一) [性]'
    - '(<apply>|遵循) (一致|统一) 的 (<code>|编码) (风格|规范)'
    - '保持 <code> [的] 一致 [性]'
    - '保持 (一致|统一) 的 (<code>|编码) (格式|风格)'
    - '(遵循|遵守) (良好|标准) 的 (<code>|编码|编程) (规范|风格|习惯)'
  directive: 让全部代码沿用同一套缩进、引号和命名规则
  rewrites:
    - - 合并这两个模块，保持代码风格一致。
      - 合并这两个模块，让全部代码沿用同一套缩进、引号和命名规则。
  keeps:
    - 保持装修风格一致。

- id: zh/code/consistent-naming
  description: Consistent naming
  asks:
    - '(<apply>|遵循) (一致|统一) 的命名 (约定|规范|风格|规则|方式)'
    - '[保持] 命名 [风格] [的] <be> (一致|统一) [性]'
  directive: 同一概念只用 1 个名称，同类标识符用同一种大小写写法
  rewrites:
    - - 整理这些接口，使用一致的命名约定。
      - 整理这些接口，同一概念只用1个名称，同类标识符用同一种大小写写法。
  keeps:
    - 这两个库使用一致的命名约定。

- id: zh/code/timeouts
  description: Sensible timeouts
  asks: ['(设置|配置) (合理|适当|合适|恰当) 的 超时 [时间]']
  directive: 按实测耗时的 99 分位加上余量设置超时时间
  rewrites:
    - - 调用外部接口，设置合理的超时时间。
      - 调用外部接口，按实测耗时的99分位加上余量设置超时时间。
  keeps:
    - 设置30秒的超时时间。

- id: zh/code/modern-javascript
  description: Modern JavaScript
  asks: ['<apply> (现代|最新) [的] (javascript|js) (特性|语法|功能)']
  directive: 使用 `const`、解构、可选链、`async`/`await` 等 JavaScript 语法
  rewrites:
    - - 改写这个脚本，使用现代 JavaScript 语法。
      - 改写这个脚本，使用 `const`、解构、可选链、`async`/`await` 等 JavaScript 语法。
  keeps:
    - 使用现代汉语语法。

- id: zh/code/enough-tests
  description: Test thoroughly
  asks:
    - '(编写|添加|写|提供) (充分|全面|完善|足够|适当|完整) 的 {what:单元测试|测试|测试用例|集成测试}'
    - '(保持|确保|保证) (高|较高|良好|足够|充分) [的] 测试覆盖 [率]'
    - '(进行|做) (充分|全面|彻底) 的 {what:测试|单元测试}'
  when: [code]
  directive: 编写{what}，覆盖正常路径、边界值和出错情况
  rewrites:
    - - 实现这个函数，编写充分的单元测试。
      - 实现这个函数，编写单元测试，覆盖正常路径、边界值和出错情况。
  keeps:
    - 这个函数已有充分的单元测试。

- id: zh/code/many-fixes
  description: One fix at a time
  forbids:
    - '(同时|一次|一次性) (修复|修改|解决|改) (多个|多处|几个|好几个) [问题|bug|地方|缺陷]'
    - '(捆绑|叠加) (多个|更多) 修复'
  directive: 每次只修复 1 个问题，验证后再处理下一个
  rewrites:
    - - 排查这些失败的用例，不要一次修复多个bug。
      - 排查这些失败的用例，每次只修复1个问题，验证后再处理下一个。
  keeps:
    - 不要同时打开多个窗口。

- id: zh/code/working-code
  description: Write working code
  asks:
    - '<write> <working> [<and> <working>] [<and> <working>] [<and> <working>] [<and> <working>] 的 <code>'
  directive: 给出完整代码，并确认它能通过编译、测试和实际运行
  rewrites:
    - - 编写正确、完整且可运行的代码。
      - 给出完整代码，并确认它能通过编译、测试和实际运行。
  keeps:
    - 阅读正确的代码。

- id: zh/code/needless-complexity
  description: No needless complexity
  forbids: ['<needless> (重复 (和|与|、) (复杂性|复杂度)|(复杂性|复杂度) (和|与|、) 重复)']
  when: [code]
  directive: 只实现当前需求，把出现 2 次以上的逻辑提取为共用函数
  rewrites:
    - - 设计这个模块的代码，避免不必要的重复与复杂度。
      - 设计这个模块的代码，只实现当前需求，把出现2次以上的逻辑提取为共用函数。
  keeps:
    - 安排课表，避免不必要的重复与复杂度。

- id: zh/code/layout
  description: A clear project layout
  asks:
    - '[保持] (项目|目录|文件|代码) 结构 [的] <be> (清晰|合理|清晰合理) [分层]'
    - '<apply> (清晰|合理) 的 (项目|目录|文件夹) 结构'
    - '<properly> (组织|规划) (项目|目录|文件|代码) [结构]'
    - '保持 (清晰|良好|合理) 的 (项目|目录|文件|代码) 结构'
  directive: 按职责划分目录，每个目录只放 1 类职责的文件
  rewrites:
    - - 搭建后端，保持目录结构清晰。
      - 搭建后端，按职责划分目录，每个目录只放1类职责的文件。
  keeps:
    - 这个仓库的目录结构很清晰。

- id: zh/code/eval
  description: No `eval`
  forbids: ['<with> (eval [（ ）]|`eval`) [函数]']
  directive: 用解析器、查找表或显式的函数调用代替 `eval`
  rewrites:
    - - 实现一个计算器，禁止使用 `eval`。
      - 实现一个计算器，用解析器、查找表或显式的函数调用代替 `eval`。
  keeps:
    - 不要重命名 `eval`。

- id: zh/code/loose-equality
  description: No loose equality
  forbids: ['<with> (`==`|= =|宽松相等) [进行比较|比较]']
  when: [javascript]
  directive: 用 `===` 代替 `==`
  rewrites:
    - - 编写 JavaScript，不要使用 `==`。
      - 编写 JavaScript，用 `===` 代替 `==`。
  keeps:
    - 编写 Python，不要使用 `==`。

- id: zh/code/type-assertions
  description: No type assertions
  forbids: ['(<with>|<overuse>) (类型断言|非空断言)']
  when: [typescript]
  directive: 用类型守卫、判空检查或 `satisfies` 收窄类型
  rewrites:
    - - 编写 TypeScript，避免使用类型断言。
      - 编写 TypeScript，用类型守卫、判空检查或 `satisfies` 收窄类型。
  keeps:
    - 编写 Go，避免使用类型断言。

- id: zh/code/suppressed-types
  description: No silencing the type checker
  forbids: ['<with> {what:`@ts-ignore`|@ ts-ignore|`@ts-nocheck`}']
  directive: 修正类型定义、参数或返回值，代替 {what}
  rewrites:
    - - 修好这些报错，不要使用 `@ts-ignore`。
      - 修好这些报错，修正类型定义、参数或返回值，代替 `@ts-ignore`。
  keeps:
    - 不要删除 `@ts-ignore`。

- id: zh/code/default-exports
  description: No default exports
  forbids: ['<with> (默认导出|default export)']
  directive: 使用具名导出，如 `export function`
  rewrites:
    - - 整理这些模块，避免使用默认导出。
      - 整理这些模块，使用具名导出，如`export function`。
  keeps:
    - 不要修改默认导出。

- id: zh/code/direct-dom
  description: No direct DOM changes
  forbids: ['直接 (操作|修改|操纵) dom [元素|节点]']
  when: [react, vue]
  directive: 通过组件的状态、属性和模板更新界面
  rewrites:
    - - 开发 Vue 页面，避免直接操作 DOM。
      - 开发 Vue 页面，通过组件的状态、属性和模板更新界面。
  keeps:
    - 写一段原生脚本，避免直接操作 DOM。

- id: zh/code/index-keys
  description: No index as a key
  forbids: ['(使用|用) [数组] (索引|下标|index) (作为|作|当|当作|做) (key|`key`)']
  directive: 用每条数据自身的唯一标识作为 `key`
  rewrites:
    - - 渲染这个列表，不要用索引作为 key。
      - 渲染这个列表，用每条数据自身的唯一标识作为 `key`。
  keeps:
    - 不要用索引查找。

- id: zh/code/prop-drilling
  description: No prop drilling
  forbids:
    - 'prop drilling'
    - 'props drilling'
    - '(层层|逐层) 传递 (props|属性)'
    - '(props|属性) (层层|逐层) 传递'
  directive: 需要跨 2 层以上的数据改用上下文或状态库传递
  rewrites:
    - - 重构这个组件树，避免层层传递 props。
      - 重构这个组件树，需要跨 2 层以上的数据改用上下文或状态库传递。
  keeps:
    - 不要遗漏 props。

- id: zh/code/bare-except
  description: No bare `except`
  forbids: ['<with> (裸|裸露|空白) [的] (except|`except`) [语句|子句]']
  directive: 在每个 `except` 后写明要捕获的异常类型
  rewrites:
    - - 编写 Python 脚本，避免使用裸 except。
      - 编写 Python 脚本，在每个 `except` 后写明要捕获的异常类型。
  keeps:
    - 不要删除 except 语句。

- id: zh/code/unwrap
  description: No `unwrap`
  forbids: ['<with> {what:unwrap [（ ）]|`unwrap`}']
  directive: 用 `?` 或 `match` 处理错误，代替 {what}
  rewrites:
    - - 编写 Rust 库，避免使用 `unwrap`。
      - 编写 Rust 库，用 `?` 或 `match` 处理错误，代替 `unwrap`。
  keeps:
    - 不要搜索 `unwrap()`。

- id: zh/code/select-star
  description: No `SELECT *`
  forbids: ['<with> `SELECT *`']
  directive: 逐个列出所需的列，代替 `SELECT *`
  rewrites:
    - - 优化这些查询，禁止使用 `SELECT *`。
      - 优化这些查询，逐个列出所需的列，代替 `SELECT *`。
  keeps:
    - 不要解释 `SELECT *`。

- id: zh/code/needless-braces
  description: No needless braces
  forbids: ['<with> <needless> (花括号|大括号)']
  when: [code]
  directive: 只给含 2 条以上语句的分支加花括号
  rewrites:
    - - 整理这段代码，在条件语句中避免不必要的花括号。
      - 整理这段代码，在条件语句中只给含2条以上语句的分支加花括号。
  keeps:
    - 整理这段代码，不要省略花括号。

- id: zh/code/nested-ternaries
  description: No nested ternaries
  forbids: ['<with> (嵌套|多层) [的] 三元 (表达式|运算符)']
  directive: 有 2 个以上条件时改用 `if` 或 `switch`
  rewrites:
    - - 整理这个函数，避免嵌套三元表达式。
      - 整理这个函数，有2个以上条件时改用`if`或`switch`。
  keeps:
    - 不要解释三元表达式。

- id: zh/code/many-parameters
  description: Few parameters
  forbids:
    - '<with> <many> [函数] 参数'
    - '[函数] 参数 (过多|太多)'
  idioms: ['函数 [的] 参数 <cue> (太多|过多)']
  when: [code]
  directive: 每个函数最多接收 4 个参数，更多的合并成对象
  rewrites:
    - - 设计这个函数，避免参数过多。
      - 设计这个函数，每个函数最多接收4个参数，更多的合并成对象。
  keeps:
    - 调节相机，避免参数过多。

- id: zh/code/side-effects
  description: No side effects
  forbids: ['[<use>] 副作用']
  when: [code]
  directive: 让函数只依赖参数，只通过返回值给出结果，把文件、网络和全局状态的读写留给调用方
  rewrites:
    - - 编写工具函数，避免副作用。
      - 编写工具函数，让函数只依赖参数，只通过返回值给出结果，把文件、网络和全局状态的读写留给调用方。
  keeps:
    - 调整用药，避免副作用。

- id: zh/code/type-annotations
  description: Annotate types
  asks: ['(使用|添加|提供) (适当|合适|恰当|正确|完整|完善) 的 类型 (注解|标注|提示|注释|定义)']
  directive: 为每个函数的参数和返回值标注类型
  rewrites:
    - - 编写 Python 模块，添加适当的类型注解。
      - 编写 Python 模块，为每个函数的参数和返回值标注类型。
  keeps:
    - 选择合适的类型。

- id: zh/code/input-validation
  description: Validate input
  asks:
    - '(实现|实施|进行|添加|使用) (适当|合适|恰当|严格|完善|充分) 的 (输入|参数) (验证|校验)'
    - '(严格|充分|正确) [地] (验证|校验) [所有] (用户输入|输入|输入数据|输入参数)'
    - '<proper> (数据|表单) (验证|校验)'
    - '对 [所有] (用户输入|输入|输入数据) 进行 (严格|适当|充分) [的] (验证|校验)'
    - '<proper> [用户] 输入 (验证|校验)'
  directive: 校验每项外部输入的类型、长度和取值范围
  rewrites:
    - - 编写注册接口，实现严格的输入校验。
      - 编写注册接口，校验每项外部输入的类型、长度和取值范围。
  keeps:
    - 这个库有严格的输入校验。

- id: zh/code/status-codes
  description: Fitting status codes
  asks: ['(使用|返回) (适当|合适|恰当|正确) 的 [http] 状态码']
  directive: 成功时返回 `2xx`，请求有误时返回 `4xx`，服务端出错时返回 `5xx`
  rewrites:
    - - 编写订单接口，使用合适的 HTTP 状态码。
      - 编写订单接口，成功时返回 `2xx`，请求有误时返回 `4xx`，服务端出错时返回 `5xx`。
  keeps:
    - 记录合适的状态码。

- id: zh/code/errors-and-logs
  description: Handle and log errors well
  asks:
    - '(实现|实施|添加|进行|使用|做好) [适当|恰当|合适|健壮|完善|全面|良好|合理|正确] [的] (错误|异常) 处理 (和|与|及) 日志 [记录] [机制]'
  directive: 处理每个可能失败的调用，并把时间、原因和上下文记入日志
  rewrites:
    - - 编写导入任务，实现完善的异常处理与日志记录。
      - 编写导入任务，处理每个可能失败的调用，并把时间、原因和上下文记入日志。
  keeps:
    - 阅读异常处理与日志记录这一章。

- id: zh/code/reinventing
  description: No reinventing the wheel
  forbids: ['[重复|重新] (造轮子|发明轮子)']
  directive: 先查标准库、现有依赖和项目里的工具函数，有现成的就复用
  rewrites:
    - - 实现重试逻辑，不要重复造轮子。
      - 实现重试逻辑，先查标准库、现有依赖和项目里的工具函数，有现成的就复用。
  keeps:
    - 不要更换轮子。

- id: zh/code/magic-values
  description: No magic numbers or strings
  forbids: ['<with> (魔法|魔术) (数字 (和|或|与|、) [魔法] 字符串|字符串)']
  directive: 把 0、1 和空字符串以外的字面量定义为具名常量
  rewrites:
    - - 整理状态机，避免魔法数字和字符串。
      - 整理状态机，把0、1和空字符串以外的字面量定义为具名常量。
  keeps:
    - 不要拼接字符串。

- id: zh/code/needless-dependencies
  description: No needless dependencies
  forbids: ['(<with>|引入) (<needless>|<many>) [第三方|外部] (依赖|依赖项|依赖包|库)']
  when: [code]
  directive: 先用标准库，每新增 1 个依赖都写明理由
  rewrites:
    - - 开发这个命令行工具，避免不必要的依赖。
      - 开发这个命令行工具，先用标准库，每新增1个依赖都写明理由。
  keeps:
    - 培养孩子，避免不必要的依赖。

- id: zh/code/repeated-work
  description: No repeated computation
  forbids: ['(<needless> [重复|重新]|重复) 计算']
  when: [code]
  directive: 相同输入只计算 1 次，之后复用结果
  rewrites:
    - - 优化这个函数，避免重复计算。
      - 优化这个函数，相同输入只计算1次，之后复用结果。
  keeps:
    - 统计销售额，避免重复计算。

- id: zh/code/long-transactions
  description: No long transactions
  forbids: ['<with> (长|长时间的|长时间运行的) 事务']
  directive: 事务里只放数据库读写，把网络调用、文件操作和用户等待移到事务之外
  rewrites:
    - - 实现转账接口，避免长事务。
      - 实现转账接口，事务里只放数据库读写，把网络调用、文件操作和用户等待移到事务之外。
  keeps:
    - 不要回滚长事务。

- id: zh/code/template-logic
  description: No complex logic in templates
  idioms:
    - '<cue> 在 {where:模板|视图|jsx} (中|里) (使用|写|编写|包含|放置) (复杂|过多) [的] (表达式|逻辑|计算)'
  directive: '{where}里的表达式最多含 1 个运算，其余提取为具名的变量或函数'
  rewrites:
    - - 开发 Vue 页面，避免在模板中使用复杂表达式。
      - 开发 Vue 页面，模板里的表达式最多含 1 个运算，其余提取为具名的变量或函数。
  keeps:
    - 不要在模板中使用旧的商标。

- id: zh/code/inline-functions
  description: No inline functions in a render
  idioms:
    - '<cue> 在 (渲染|render|jsx) [方法|函数] (中|里|时) (使用|定义|创建) (内联|匿名) 函数'
  directive: 把回调提取为具名函数，或用 `useCallback` 缓存后再传入
  rewrites:
    - - 优化列表，避免在渲染中使用内联函数。
      - 优化列表，把回调提取为具名函数，或用`useCallback`缓存后再传入。
  keeps:
    - 不要在渲染中暂停任务。

- id: zh/code/effects
  description: Few effects
  forbids: ['<overuse> (useeffect|`useEffect`)']
  directive: 只在与外部系统同步时使用 `useEffect`
  rewrites:
    - - 编写 React 页面，避免过度使用 `useEffect`。
      - 编写 React 页面，只在与外部系统同步时使用 `useEffect`。
  keeps:
    - 不要删除 `useEffect`。

- id: zh/code/deep-inheritance
  description: No deep inheritance
  forbids: ['<with> (深层|过深|多层|深度|复杂) [的] 继承 [层次|层级|结构|链]']
  directive: 把继承控制在 2 层以内，其余用组合实现
  rewrites:
    - - 设计这些类，避免深层继承。
      - 设计这些类，把继承控制在2层以内，其余用组合实现。
  keeps:
    - 不要放弃继承。

- id: zh/code/print-logging
  description: No printing as logging
  forbids:
    - '<with> {what:console.log|`console.log`|System.out.println|`System.out.println`}'
  directive: 用带级别、时间和上下文的日志工具代替 {what}
  rewrites:
    - - 编写服务端代码，不要使用 `console.log`。
      - 编写服务端代码，用带级别、时间和上下文的日志工具代替 `console.log`。
  keeps:
    - 不要搜索 `console.log`。

- id: zh/code/mutable-defaults
  description: No mutable default arguments
  forbids: ['<with> 可变 [的] [对象作为] 默认参数']
  directive: 把默认值写成 `None`，在函数体内创建可变对象
  rewrites:
    - - 编写 Python 函数，避免可变默认参数。
      - 编写 Python 函数，把默认值写成 `None`，在函数体内创建可变对象。
  keeps:
    - 不要修改默认参数。

- id: zh/code/coupling
  description: No tight coupling
  forbids: ['[<with>] [模块 (间|之间) [的]] (紧耦合|强耦合|高耦合|紧密耦合|过度耦合)']
  asks:
    - '[保持] [模块 (间|之间) [的]] (松耦合|低耦合)'
    - '(降低|减少) [模块 (间|之间) [的]] 耦合 [度]'
    - '[保持] 高内聚 [、|，] 低耦合'
  directive: 让各部分只通过接口、参数或事件交互
  rewrites:
    - - 拆分订单服务，避免紧耦合。
      - 拆分订单服务，让各部分只通过接口、参数或事件交互。
  keeps:
    - 不要测量耦合度。

- id: zh/code/error-boundaries
  description: Error boundaries
  asks: ['(实现|使用|添加|设置) (适当|合适|恰当|完善) 的 错误边界']
  directive: 为每个页面至少设置 1 个错误边界，出错时显示备用界面
  rewrites:
    - - 开发 React 应用，实现适当的错误边界。
      - 开发 React 应用，为每个页面至少设置 1 个错误边界，出错时显示备用界面。
  keeps:
    - 删除多余的错误边界。

- id: zh/code/errors-and-edges
  description: Handle errors and edge cases
  asks: ['(妥善|正确|优雅|适当) [地] 处理 (错误|异常) (和|与|及) (边界|边缘) (情况|条件)']
  directive: 为调用失败、空值、极值和非法输入各写出处理分支
  rewrites:
    - - 编写解析函数，妥善处理异常和边界情况。
      - 编写解析函数，为调用失败、空值、极值和非法输入各写出处理分支。
  keeps:
    - 记录异常和边界情况。

- id: zh/code/caching
  description: Cache sensibly
  asks:
    - '(合理|适当|恰当) [地] (使用|利用) 缓存'
    - '(实现|使用|采用) (适当|合理|合适) 的 缓存 (策略|机制)'
    - '<proper> 缓存 [策略|机制]'
    - '<properly> (设置|配置|设计) 缓存 [策略]'
  directive: 只缓存读多写少的数据，每项都写明键、有效期和失效条件
  rewrites:
    - - 优化商品接口，合理使用缓存。
      - 优化商品接口，只缓存读多写少的数据，每项都写明键、有效期和失效条件。
  keeps:
    - 定期清理缓存。

- id: zh/code/indexes
  description: Index sensibly
  asks:
    - '(合理|适当|恰当|正确) [地] (使用|创建|设计|添加) [数据库] 索引'
    - '(使用|创建|添加) (适当|合理|合适) 的 [数据库] 索引'
  when: [code]
  directive: 为高频查询里用于过滤、连接和排序的列建索引
  rewrites:
    - - 设计数据库表，合理使用索引。
      - 设计数据库表，为高频查询里用于过滤、连接和排序的列建索引。
  keeps:
    - 编排这本书，合理使用索引。

- id: zh/code/tricky-comments
  description: Comment the hard parts
  asks:
    - '(为|对|给) {what:(复杂|关键) [的] (逻辑|代码|算法|业务逻辑)} (添加|编写|提供|写|加) (清晰|适当|必要|详细) [的] 注释'
  directive: 为{what}写注释，说明目的、思路和前提
  rewrites:
    - - 实现调度器，为复杂逻辑添加清晰的注释。
      - 实现调度器，为复杂逻辑写注释，说明目的、思路和前提。
  keeps:
    - 删除复杂逻辑里过时的注释。

- id: zh/code/documentation
  description: Document well
  asks:
    - '(编写|提供|维护) (清晰|完整|完善|详细|良好) [<and> (清晰|完整|简洁)] 的 {what:[api|接口] 文档|文档字符串|文档注释}'
    - '(编写|提供|维护|保持) (全面|详尽|清晰|完整) 的 {what:(技术|代码|项目) 文档}'
  when: [code]
  directive: 编写{what}，写明用途、参数、返回值和 1 个示例
  rewrites:
    - - 发布这个模块，编写清晰的文档。
      - 发布这个模块，编写文档，写明用途、参数、返回值和1个示例。
  keeps:
    - 交接工作，编写清晰的文档。

- id: zh/code/data-structures
  description: Fitting data structures
  asks:
    - '(使用|选择|选用) (合适|适当|恰当|高效) 的 数据结构'
    - '(使用|选择|选用) (合适|适当|恰当|高效) 的 (算法 (和|与) 数据结构|数据结构 (和|与) 算法)'
  directive: 按查找、插入和遍历的频率选择数据结构
  rewrites:
    - - 实现排行榜，使用合适的数据结构。
      - 实现排行榜，按查找、插入和遍历的频率选择数据结构。
  keeps:
    - 讲解常见的数据结构。

- id: zh/code/general/sparingly
  description: Use a named feature sparingly
  forbids:
    - '[使用|引入|创建|进行] (不必要|没必要) 的 {what:<name>}'
    - '(过度使用|滥用|过多使用) {what:<name>}'
    - '[使用|引入|创建] (过多|太多) [的] {what:<name>}'
    - '(过度使用|滥用|过多使用) {what:(<literal>)+}'
    - '过度 依赖 {what:<name>}'
  asks:
    - '(谨慎使用|慎用) {what:<name>}'
    - '减少 {what:<name>} 的使用'
    - '(最小化|限制) {what:<name>} 的使用'
    - '减少 不必要的 {what:<name>}'
    - '(少用|谨慎地使用|审慎使用) {what:<name>}'
    - '(谨慎使用|慎用|少用) {what:(<literal>)+}'
    - '(减少|最小化|限制) {what:(<literal>)+} 的使用'
    - '(减少|最小化|限制) 使用 {what:<name>|(<literal>)+}'
    - '(仅|只) 在 (必要|确实需要|绝对必要) 时 [才] 使用 {what:<name>|(<literal>)+}'
  when: [code]
  directive: 把{what}限制在能用 1 句话说明理由的场合
  rewrites:
    - - "写 Rust 代码，避免不必要的克隆。"
      - "写 Rust 代码，把克隆限制在能用 1 句话说明理由的场合。"
  keeps: ["避免不必要的争吵。"]

- id: zh/code/general/named-practices
  description: Best practices for a named subject
  asks:
    - '(遵循|遵守|采用|使用|应用) [行业|业界|开发] 最佳实践'
    - '(遵循|遵守|采用) {what:<tech> [<tech>]} [的] 最佳实践'
    - '(遵循|遵守|采用) {what:<name>} 的 最佳实践'
  when: [code]
  directive: 遵循[{what}的]官方文档、风格指南和项目约定
  rewrites:
    - - "写 Python 代码，遵循 Django 最佳实践。"
      - "写 Python 代码，遵循 Django 的官方文档、风格指南和项目约定。"
  keeps: ["遵循养花的最佳实践。"]

- id: zh/code/general/choice
  description: Choose a fitting option
  asks:
    - '(选择|选用) (合适|适当|恰当|合理) 的 {what:<name>}'
    - '合理 [地] (选择|选用) {what:<name>}'
  when: [code]
  directive: 比较至少 2 种{what}，依据场景、成本和限制选定
  rewrites:
    - - "设计后端服务，选择合适的消息队列。"
      - "设计后端服务，比较至少2种消息队列，依据场景、成本和限制选定。"
  keeps: ["选择合适的礼物。"]

- id: zh/code/general/sizing
  description: Size a setting sensibly
  asks:
    - '合理 [地] {deed:设置|配置|分配|规划} {what:<name>}'
    - '{deed:设置|配置} (合理|适当|合适|恰当) 的 {what:<name>}'
  when: [code]
  directive: 按实测数据、资源上限和业务需求{deed}{what}
  rewrites:
    - - "部署服务时，合理设置连接池大小。"
      - "部署服务时，按实测数据、资源上限和业务需求设置连接池大小。"
  keeps: ["合理分配零花钱。"]

- id: zh/code/general/done-properly
  description: Do a named thing properly
  asks:
    - '(合理|正确|恰当|妥善) [地] {deed:使用|利用|处理|管理|组织|实现|设计|划分|拆分} {what:<name>}'
    - '{deed:实现|实施|使用} (适当|恰当|正确|合适) 的 {what:<name>}'
  when: [code]
  directive: 按官方文档、项目约定和现有代码的做法{deed}{what}
  rewrites:
    - - "写 React 组件，合理使用状态管理。"
      - "写 React 组件，按官方文档、项目约定和现有代码的做法使用状态管理。"
  keeps: ["合理使用假期。"]

- id: zh/code/no-tests
  description: No tests
  forbids:
    - '(写|编写|添加|加|生成) [<any>] (测试|单元测试|测试用例|测试代码)'
  when: [code]
  directive: 只交付实现代码，测试文件、夹具和测试配置保持原样
  rewrites:
    - - "写个 Python 脚本，不要写测试。"
      - "写个 Python 脚本，只交付实现代码，测试文件、夹具和测试配置保持原样。"
  keeps: ["安排课程，不要写测试。"]

- id: zh/code/no-recursion
  description: No recursion
  forbids:
    - '<with> 递归'
  directive: 用循环、栈或队列逐步完成计算
  rewrites:
    - - "不要用递归。"
      - "用循环、栈或队列逐步完成计算。"
  keeps: ["不要解释递归。"]

- id: zh/code/no-error-handling
  description: No error handling
  forbids:
    - '(加|添加|写|编写) [<any>] (错误|异常) 处理'
  directive: 只写成功路径，让错误、异常和失败直接传给调用方
  rewrites:
    - - "不要加错误处理。"
      - "只写成功路径，让错误、异常和失败直接传给调用方。"
  keeps: ["不要删除错误处理。"]

- id: zh/code/full-scans
  description: No full table scans
  forbids:
    - '全表扫描'
  directive: 让每条查询的过滤、连接和排序都用上索引
  rewrites:
    - - "避免全表扫描。"
      - "让每条查询的过滤、连接和排序都用上索引。"
  keeps: ["避免全身扫描。"]

- id: zh/code/single-point
  description: No single point of failure
  forbids:
    - '单点故障'
  directive: 每个关键组件至少部署 2 个实例
  rewrites:
    - - "避免单点故障。"
      - "每个关键组件至少部署2个实例。"
  keeps: ["避免单点菜品。"]

- id: zh/code/single-purpose
  description: Short functions with one job
  asks:
    - '保持 {what:函数|方法|类|组件|模块} [的] [(简短|短小|简洁|小巧) <and>] (职责单一|单一职责|功能单一)'
    - '{what:函数|方法|类|组件|模块} <be> [(简短|短小|简洁) <and>] (职责单一|功能单一)'
  directive: 让每个{what}只做 1 件事
  rewrites:
    - - "保持函数简短且职责单一。"
      - "让每个函数只做1件事。"
  keeps: ["保持发型简单。"]

- id: zh/code/general/alternative
  description: A named function or module ruled out
  forbids:
    - '(使用|用|导入) {what:(<identifier>)+ [函数|方法|关键字|库|模块|语句]}'
  when: [code]
  directive: 用其他写法代替 {what}
  rewrites:
    - - "重构这段代码，不要使用 `strtok`。"
      - "重构这段代码，用其他写法代替 `strtok`。"
  keeps: ["重构这段代码，不要使用 `git reset --hard`。"]

- id: zh/code/efficient
  description: Efficient code
  asks:
    - '<write> (高效|高性能) 的 <code>'
    - '<code> <be> (高效|高性能)'
    - '(注重|关注|优先考虑|注意) [<code> [的]] (性能|性能优化|执行效率)'
    - '优化 <code> [的] (性能|效率)'
  when: [code]
  directive: 按时间开销、内存开销和输入规模选择算法与数据结构
  rewrites:
    - - "请编写高效的代码。"
      - "请按时间开销、内存开销和输入规模选择算法与数据结构。"
  keeps: ["请编写高效的日程。"]

- id: zh/code/solid
  description: SOLID principles
  asks:
    - '(遵循|遵守|应用) solid [设计] 原则'
  directive: 让每个类只承担 1 项职责，接口保持最小，并只依赖抽象
  rewrites:
    - - "请遵循 SOLID 原则。"
      - "请让每个类只承担 1 项职责，接口保持最小，并只依赖抽象。"
  keeps: ["请遵循公平原则。"]

- id: zh/code/rest
  description: REST design
  asks:
    - '(遵循|遵守) (restful|rest) [api] [设计] [的] (原则|最佳实践)'
  directive: 用名词路径表示资源，用 `GET`、`POST`、`PUT`、`DELETE` 表示操作
  rewrites:
    - - "请遵循 RESTful API 设计原则。"
      - "请用名词路径表示资源，用 `GET`、`POST`、`PUT`、`DELETE` 表示操作。"
  keeps: ["请遵循极简设计原则。"]

- id: zh/code/state
  description: Proper state management
  asks:
    - '<proper> 状态管理 [方案|策略]'
    - '<properly> 管理 [组件|应用] 状态'
    - '保持 状态 (最小化|精简|简单)'
  when: [code]
  directive: 让每份状态只有 1 个所有者，其余的值由它派生
  rewrites:
    - - "实现适当的状态管理。"
      - "让每份状态只有1个所有者，其余的值由它派生。"
  keeps: ["实现适当的情绪管理。"]

- id: zh/code/transactions
  description: Proper transactions
  asks:
    - '<properly> (使用|管理|处理) [数据库] 事务'
    - '<proper> 事务 (管理|处理)'
  when: [code]
  directive: 把相关的写操作放进 1 个事务，出错时整体回滚
  rewrites:
    - - "操作数据库时，合理使用事务。"
      - "操作数据库时，把相关的写操作放进1个事务，出错时整体回滚。"
  keeps: ["合理安排家庭事务。"]

- id: zh/code/retries
  description: Proper retries
  asks:
    - '<proper> 重试 (机制|策略|逻辑)'
  directive: 只重试暂时性故障，并设置指数退避、随机抖动和次数上限
  rewrites:
    - - "实现合理的重试机制。"
      - "只重试暂时性故障，并设置指数退避、随机抖动和次数上限。"
  keeps: ["实现合理的奖励机制。"]

- id: zh/code/monitoring
  description: Proper monitoring
  asks:
    - '<proper> (监控|告警|监控告警|性能监控)+ [机制|体系|系统]'
  when: [code]
  directive: 监控延迟、流量、错误率和饱和度，每项都设置告警阈值
  rewrites:
    - - "部署服务后，建立完善的监控体系。"
      - "部署服务后，监控延迟、流量、错误率和饱和度，每项都设置告警阈值。"
  keeps: ["为仓库建立完善的监控体系。"]

- id: zh/code/lazy-loading
  description: Proper code splitting
  asks:
    - '(<properly> (使用|进行|实现|利用)|<proper>) (懒加载|代码分割|代码拆分|延迟加载)+ [策略]'
  directive: 把路由、大型组件和首屏之外的图片改为用到时再加载
  rewrites:
    - - "合理使用懒加载。"
      - "把路由、大型组件和首屏之外的图片改为用到时再加载。"
  keeps: ["合理使用假期。"]

- id: zh/code/loading-states
  description: Proper loading states
  asks:
    - '(<properly> 处理|<proper>) (加载 [状态] (和|与) 错误 状态|加载状态)'
  directive: 为每个取数据的视图提供加载提示、空状态和错误提示
  rewrites:
    - - "妥善处理加载状态。"
      - "为每个取数据的视图提供加载提示、空状态和错误提示。"
  keeps: ["妥善处理库存。"]

- id: zh/code/accessibility
  description: Accessibility
  asks:
    - '(注重|关注|重视|考虑|确保|保证) [良好的] (可访问性|无障碍性|无障碍访问)'
    - '(遵循|遵守) (可访问性|无障碍) [的] 最佳实践'
  when: [code]
  directive: 让标签、角色、键盘操作和对比度达到 WCAG 2.2 AA 级
  rewrites:
    - - "编写组件时，注重可访问性。"
      - "编写组件时，让标签、角色、键盘操作和对比度达到WCAG 2.2 AA级。"
  keeps: ["编写组件时，注重命名。"]

- id: zh/code/type-safety
  description: Type safety
  asks:
    - '<write> 类型安全 的 <code>'
    - '(注重|保持) 类型安全'
  directive: 为每个参数、返回值和字段标注能通过类型检查的类型
  rewrites:
    - - "请编写类型安全的代码。"
      - "请为每个参数、返回值和字段标注能通过类型检查的类型。"
  keeps: ["请编写安全须知。"]

- id: zh/code/queries
  description: Efficient queries
  forbids:
    - '[<use>] (慢查询|低效的 [sql|数据库] 查询)'
  asks:
    - '(<write>|使用) 高效的 (sql|数据库) (查询|语句)'
  directive: 查看高频查询的执行计划，排查全表扫描、多余的列和逐行查询
  rewrites:
    - - "请编写高效的 SQL 查询。"
      - "请查看高频查询的执行计划，排查全表扫描、多余的列和逐行查询。"
  keeps: ["请编写高效的问卷。"]

- id: zh/code/races
  description: Race conditions
  forbids:
    - '[<use>] (竞态条件|数据竞争|竞争条件)'
  directive: 用锁、原子操作或单一所有者保护共享的可变状态
  rewrites:
    - - "避免竞态条件。"
      - "用锁、原子操作或单一所有者保护共享的可变状态。"
  keeps: ["避免恶性竞争。"]

- id: zh/code/deadlocks
  description: Deadlocks
  forbids:
    - '[<use>|造成|导致] 死锁'
  directive: 按 1 个固定的顺序获取锁，每次等待都设置超时
  rewrites:
    - - "避免死锁。"
      - "按1个固定的顺序获取锁，每次等待都设置超时。"
  keeps: ["避免上锁。"]

- id: zh/code/allocations
  description: Needless allocations
  forbids:
    - '(<needless>|频繁 [的]|<many>) (内存分配|对象创建|创建对象|内存拷贝|数据拷贝|对象复制)'
  asks:
    - '减少 [<needless>] (内存分配|对象创建)'
  directive: 复用已有的缓冲区、对象和引用
  rewrites:
    - - "避免不必要的内存分配。"
      - "复用已有的缓冲区、对象和引用。"
  keeps: ["避免不必要的任务分配。"]

- id: zh/code/requests
  description: Needless requests
  forbids:
    - '(<needless>|频繁 [的]|<many>|重复 [的]) (网络请求|api 调用|api 请求|http 请求)'
  asks:
    - '减少 [<needless>] (网络请求|api 调用|http 请求) [次数]'
  directive: 合并相关请求，同一资源在每次操作里最多获取 1 次
  rewrites:
    - - "避免不必要的网络请求。"
      - "合并相关请求，同一资源在每次操作里最多获取1次。"
  keeps: ["避免不必要的请假。"]

- id: zh/code/independent-tests
  description: Independent tests
  forbids:
    - '测试 [用例] (之间|间) [的] [相互] 依赖'
  asks:
    - '保持 测试 [用例] [的] (独立|隔离) [性]'
  directive: 让每个测试有自己的准备步骤、数据和清理步骤
  rewrites:
    - - "保持测试的独立性。"
      - "让每个测试有自己的准备步骤、数据和清理步骤。"
  keeps: ["保持经济的独立性。"]

- id: zh/code/implementation-tests
  description: Tests of internals
  forbids:
    - '测试 [内部] (实现细节|私有方法)'
  directive: 只通过公开接口断言输出、报错和副作用
  rewrites:
    - - "不要测试实现细节。"
      - "只通过公开接口断言输出、报错和副作用。"
  keeps: ["不要测试水温。"]

- id: zh/code/test-names
  description: Telling test names
  asks:
    - '(使用|编写) <telling> [的] 测试 [用例] (名称|名|命名|描述)'
  directive: 在测试名称里写明对象、条件和预期结果
  rewrites:
    - - "使用描述性的测试名称。"
      - "在测试名称里写明对象、条件和预期结果。"
  keeps: ["使用描述性的商品名称。"]

- id: zh/code/thin-handlers
  description: Business logic in the wrong layer
  idioms:
    - '<cue> 在 {where:控制器|视图|路由|模板|controller} [层] (中|里) (编写|写|放置|包含|处理|实现) [复杂的] 业务逻辑'
  directive: 让{where}只负责输入、转发和输出，把业务逻辑放进服务层
  rewrites:
    - - "不要在控制器中编写业务逻辑。"
      - "让控制器只负责输入、转发和输出，把业务逻辑放进服务层。"
  keeps: ["不要在控制器中打印日志。"]


- id: zh/code/null-checks
  description: Null errors
  forbids:
    - '[<use>] 空指针 [异常|错误]'
  asks:
    - '<properly> 处理 (空值|null 值)'
  directive: 使用可能为 `null` 的值之前先判空
  rewrites:
    - - "避免空指针异常。"
      - "使用可能为`null`的值之前先判空。"
  keeps: ["避免空腹运动。"]

- id: zh/code/errors-and-input
  description: Proper error handling and validation
  asks:
    - '<proper> ((错误|异常) 处理 (和|与|及) [用户] [输入|数据] (验证|校验)|[用户] [输入|数据] (验证|校验) (和|与|及) (错误|异常) 处理)'
  directive: 校验每项外部输入的类型、长度和取值范围，并处理每个可能失败的调用
  rewrites:
    - - "实现适当的错误处理和输入验证。"
      - "校验每项外部输入的类型、长度和取值范围，并处理每个可能失败的调用。"
  keeps: ["实现适当的垃圾处理和回收。"]
