- id: zh/media/too-bright
  description: Not too bright
  forbids:
    - '<too> (亮|明亮|刺眼)'
    - '过曝|曝光过度'
  idioms: ['(画面|图片|光线|整体|亮度) <cue> <too> (亮|高|刺眼)']
  when: [image]
  directive: 把平均亮度控制在 50% 以内，保留高光细节
  rewrites:
    - - 画一幅黄昏的渔港，不要太亮。
      - 画一幅黄昏的渔港，把平均亮度控制在50%以内，保留高光细节。
  keeps:
    - 挑一盏床头灯，不要太亮。

- id: zh/media/too-dark
  description: Not too dark
  forbids:
    - '<too> (暗|昏暗|黑)'
    - '欠曝|曝光不足'
  idioms: ['(画面|图片|光线|整体) <cue> <too> (暗|昏暗|黑)']
  when: [image]
  directive: 让平均亮度达到 45% 以上，保留暗部细节
  rewrites:
    - - 生成一张森林的图片，画面不要太暗。
      - 生成一张森林的图片，让平均亮度达到45%以上，保留暗部细节。
  keeps:
    - 挑一款窗帘，不要太暗。

- id: zh/media/saturation
  description: Not oversaturated
  forbids:
    - '<too> (鲜艳|艳|艳丽|饱和)'
    - '<with> (高饱和|高饱和度) [的] [颜色|色彩]'
  idioms: ['(颜色|色彩|配色|色调|饱和度) <cue> <too> (鲜艳|艳|艳丽|饱和|高)']
  when: [image]
  directive: 把饱和度控制在 50% 以内
  rewrites:
    - - 设计一张茶叶海报，颜色不要太鲜艳。
      - 设计一张茶叶海报，把饱和度控制在50%以内。
  keeps:
    - 挑一件外套，颜色不要太鲜艳。

- id: zh/media/cartoon
  description: No cartoon look
  forbids: ['(<with>|<too>) (卡通|动漫|卡通化|二次元) [风格|风|感]']
  when: [image]
  directive: 采用写实风格，呈现真实的比例、材质和光影
  rewrites:
    - - 生成一张雪豹的图片，不要卡通风格。
      - 生成一张雪豹的图片，采用写实风格，呈现真实的比例、材质和光影。
  keeps:
    - 写一篇影评，不要卡通风格。

- id: zh/media/realistic
  description: Not photorealistic
  forbids:
    - '<too> (写实|真实|逼真)'
    - '<with> (写实|照片) (风格|风|感)'
  when: [image]
  directive: 采用插画风格，使用概括的造型、平涂色块和可见笔触
  rewrites:
    - - 画一幅老街，不要太写实。
      - 画一幅老街，采用插画风格，使用概括的造型、平涂色块和可见笔触。
  keeps:
    - 写一个故事，不要太真实。

- id: zh/media/text-in-picture
  description: No text in the picture
  forbids: ['<with> (文字|文本|字)']
  idioms:
    - '(画面|图片|图像) <cue> <with> (文字|文本|字)'
    - '无文字'
  when: [image]
  directive: 让画面只靠形状、色彩和光影表达内容
  rewrites:
    - - 生成一张山谷的图片，不要出现文字。
      - 生成一张山谷的图片，让画面只靠形状、色彩和光影表达内容。
  keeps:
    - 生成一张山谷的图片，不要遮挡文字。

- id: zh/media/overlays
  description: No watermarks or subtitles
  forbids: ['<with> {what:(水印|字幕|logo|台标|边框)+}']
  idioms: ['(画面|图片|视频) <cue> <with> {what:(水印|字幕|logo|台标|边框)+}']
  when: [image]
  directive: 画面里只有主体、场景和光影，省略{what}
  rewrites:
    - - 生成一段海浪的视频，不要出现字幕和水印。
      - 生成一段海浪的视频，画面里只有主体、场景和光影，省略字幕和水印。
  keeps:
    - 处理这段视频，不要去掉水印。

- id: zh/media/clutter
  description: No clutter
  forbids:
    - '<too> (杂乱|乱|拥挤|花哨|繁杂)'
    - '杂乱'
  asks: ['(画面|构图) <be> (简洁|干净)']
  idioms: ['(画面|构图) <cue> [<too>] (杂乱|乱|拥挤|花哨|复杂|满)']
  when: [image]
  directive: 只保留 1 个主体，留白占画面的 30% 以上
  rewrites:
    - - 设计一张音乐节海报，画面不要太杂乱。
      - 设计一张音乐节海报，只保留1个主体，留白占画面的30%以上。
  keeps:
    - 收拾书桌，不要太乱。

- id: zh/media/busy-background
  description: A quiet background
  forbids: ['<with> (杂乱|复杂|花哨) 的背景']
  asks: ['背景 <be> (简洁|干净|简单)']
  idioms: ['背景 <cue> [<too>] (杂乱|乱|花哨|复杂|花|抢眼)']
  when: [image]
  directive: 背景最多用 2 种颜色，以纯色或虚化衬托主体
  rewrites:
    - - 生成一张手表的产品图片，背景不要太复杂。
      - 生成一张手表的产品图片，背景最多用2种颜色，以纯色或虚化衬托主体。
  keeps:
    - 写一个人物小传，背景不要太复杂。

- id: zh/media/blur
  description: No blur
  forbids: ['[<too>] (模糊|糊|失焦|虚焦)']
  idioms: ['(画面|图片|图像|主体) <cue> (模糊|糊|失焦)']
  when: [image]
  directive: 对焦在主体上，按 100% 大小查看时边缘依然锐利
  rewrites:
    - - 生成一张蜂鸟的照片，画面不要模糊。
      - 生成一张蜂鸟的照片，对焦在主体上，按100%大小查看时边缘依然锐利。
  keeps:
    - 生成一张证件的照片，不要模糊号码。

- id: zh/media/anatomy
  description: No deformed figures
  forbids:
    - '<with> (畸形|变形|扭曲|多余) 的 (手|手指|肢体|四肢)'
    - '(手指|肢体|手部) (畸形|变形|扭曲)'
  when: [image]
  directive: 按真实人体结构绘制，每只手 5 根手指
  rewrites:
    - - 画一幅弹琴的少女，避免手指畸形。
      - 画一幅弹琴的少女，按真实人体结构绘制，每只手5根手指。
  keeps:
    - 画一幅弹琴的少女，不要遮住手指。

- id: zh/media/shake
  description: No camera shake
  forbids: ['<with> (镜头|画面) (抖动|晃动|摇晃)']
  idioms: ['(镜头|画面) <cue> (抖动|晃动|抖|晃|摇晃)']
  when: [image]
  directive: 用三脚架、滑轨或稳定器拍摄
  rewrites:
    - - 生成一段街景视频，镜头不要晃动。
      - 生成一段街景视频，用三脚架、滑轨或稳定器拍摄。
  keeps:
    - 生成一段街景视频，树叶不要晃动。

- id: zh/media/cuts
  description: No cuts
  forbids:
    - '<with> (剪辑|转场|切镜|镜头切换|跳切)'
    - '切换镜头|切镜头'
  when: [image]
  directive: 用 1 个连续镜头拍完
  rewrites:
    - - 生成一段滑雪视频，不要切换镜头。
      - 生成一段滑雪视频，用1个连续镜头拍完。
  keeps:
    - 生成一段滑雪视频，不要切换语言。

- id: zh/media/background-music
  description: No background music
  forbids: ['<with> (背景音乐|bgm|配乐)']
  when: [image, audio]
  directive: 音轨只保留人声、环境声和动作音效
  rewrites:
    - - 生成一段做饭的视频，不要背景音乐。
      - 生成一段做饭的视频，音轨只保留人声、环境声和动作音效。
  keeps:
    - 剪辑这段视频，不要删除背景音乐。

- id: zh/media/too-loud
  description: Not too loud
  forbids: ['<too> (吵|响|大声)']
  idioms: ['(音量|声音) <cue> <too> (大|高|响)']
  when: [audio]
  directive: 把整体响度控制在 -16 LUFS 以下
  rewrites:
    - - 给这期播客做混音，音量不要太大。
      - 给这期播客做混音，把整体响度控制在-16 LUFS以下。
  keeps:
    - 在图书馆讨论，不要太吵。

- id: zh/media/clipping
  description: No clipping
  forbids: ['<with> (爆音|削波|破音|削波失真)']
  when: [audio]
  directive: 把真峰值控制在 -1 dBTP 以下
  rewrites:
    - - 给这首歌曲做母带，避免爆音。
      - 给这首歌曲做母带，把真峰值控制在-1 dBTP以下。
  keeps:
    - 给这首歌曲做母带，不要删除爆音标记。

- id: zh/media/tempo
  description: Keep the tempo
  forbids: ['<change> [原曲|原来|原有|歌曲] [的] (速度|节奏|bpm|曲速)']
  when: [audio]
  directive: 从第 1 小节到结尾都沿用原曲的 BPM
  rewrites:
    - - 给这首歌曲重新编曲，不要改变速度。
      - 给这首歌曲重新编曲，从第1小节到结尾都沿用原曲的BPM。
  keeps:
    - 调整跑步计划，不要改变节奏。

- id: zh/media/slow-tempo
  description: Not too fast
  idioms: ['(节奏|曲速) <cue> <too> 快']
  when: [audio]
  unless: [image]
  directive: 把速度控制在 90 BPM 以内
  rewrites:
    - - 创作一段助眠音乐，节奏不要太快。
      - 创作一段助眠音乐，把速度控制在90 BPM以内。
  keeps:
    - 安排复习计划，节奏不要太快。

- id: zh/media/vocals
  description: No vocals
  forbids: ['<with> (人声|演唱)']
  when: [audio]
  directive: 只用器乐演奏旋律、和声与节奏
  rewrites:
    - - 创作一段咖啡馆音乐，不要人声。
      - 创作一段咖啡馆音乐，只用器乐演奏旋律、和声与节奏。
  keeps:
    - 处理这段录音，不要压低人声。

- id: zh/media/people
  description: No people
  forbids:
    - '<with> (人物|人像|行人|路人)'
  when: [image]
  directive: 画面里只有场景本身的建筑、物品和景色
  rewrites:
    - - "生成一张风景图，不要出现人物。"
      - "生成一张风景图，画面里只有场景本身的建筑、物品和景色。"
  keeps: ["写一首诗，不要出现人物。"]
