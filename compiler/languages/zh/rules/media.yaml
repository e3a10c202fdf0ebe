- id: zh/media/too-bright
  description: Not too bright
  family: media
  forbids: ['<too> (亮|明亮)']
  idioms: ['(画面|图片|亮度|光线) <cue> <too> (亮|明亮|高)']
  when: [image]
  directive: 把画面平均亮度控制在 50% 以内
  rewrites:
    - - 画一幅黄昏的渔港，不要太亮。
      - 画一幅黄昏的渔港，把画面平均亮度控制在50%以内。
  keeps:
    - 挑一盏床头灯，不要太亮。

- id: zh/media/too-dark
  description: Not too dark
  family: media
  forbids: ['<too> (暗|昏暗)']
  idioms: ['(画面|图片|光线) <cue> <too> (暗|昏暗)']
  when: [image]
  directive: 把画面平均亮度保持在 45% 以上
  rewrites:
    - - 生成一张森林的图片，画面不要太暗。
      - 生成一张森林的图片，把画面平均亮度保持在45%以上。
  keeps:
    - 挑一款墙漆，不要太暗。

- id: zh/media/overlays
  description: No text or watermark in a picture
  family: media
  judged: { splice: [1, 0, 0] }
  forbids: ['<with> {what:(文字|水印|字幕|logo|徽标)+}']
  idioms:
    - '{where:(画面|图片|图像|图|视频|海报)} [<inside>] <cue> <with> {what:(文字|水印|字幕|logo|徽标)+}'
  when: [image]
  directive: '{where|画面}中省略所有{what}'
  rewrites:
    - - 生成一张山谷的图片，不要出现文字。
      - 生成一张山谷的图片，画面中省略所有文字。
    - - 设计一张海报，图片里不要有水印。
      - 设计一张海报，图片中省略所有水印。
    - - 生成一段海浪的视频，不要字幕和水印。
      - 生成一段海浪的视频，画面中省略所有字幕和水印。
  keeps:
    - 回复一个数字，不要出现文字。

- id: zh/media/slow-tempo
  description: Not too fast
  family: media
  forbids: ['<too> 快']
  idioms: ['(节奏|速度) <cue> <too> 快']
  when: [audio]
  unless: [speech]
  directive: 把速度控制在 90 BPM 以内
  rewrites:
    - - 创作一段助眠音乐，节奏不要太快。
      - 创作一段助眠音乐，把速度控制在90 BPM以内。
  keeps:
    - 写一篇悬疑小说，节奏不要太快。
