- id: zh/framing/explanations
  description: No explanations
  traits: [frames]
  family: framing
  judged: { whole: [0, 0, 1], splice: [5, 0, 1] }
  forbids:
    - '<with> [<needless>|其他] 解释 [说明|性文字|性的文字]'
    - '<with> (<needless>|其他) 说明 [文字]'
    - '<with> [<needless>] 解释 (或|和|、) [说明 (或|和)] (说明|(其他|额外|多余) [的] (内容|文字|文本))'
  directive: 只给出结果本身
  rewrites:
    - - 把这个数换算成英里，不要解释。
      - 把这个数换算成英里，只给出结果本身。
  keeps:
    - 只输出英里数，不要解释。
    - 不要解释第二题。

- id: zh/framing/extra-text
  description: Nothing else
  traits: [frames]
  family: framing
  forbids:
    - '<with> (<needless>|(其他|其它) [无关]) [的] [任何] (内容|文字|文本)'
  directive: 只输出所要求的内容
  rewrites:
    - - 给出这个词的拼音，不要输出任何其他内容。
      - 给出这个词的拼音，只输出所要求的内容。
  keeps:
    - 只回复拼音，不要输出其他内容。

- id: zh/framing/code-only
  description: Nothing but a named thing
  traits: [frames]
  family: own-words
  forbids:
    - '{act:修改|改动|读取|访问} [任何] [除|除了] {what:<name>|<literal>} (以外|之外) 的 [任何|其他] [任何|其他] (内容|文件|代码)'
    - '(输出|返回|回复|包含|出现|添加) [任何] [除|除了] {what:<name>|<literal>} (以外|之外) [的] [任何|其他|其它] [任何|其他] (内容|文字|文本|东西|字符)'
  directive: 只{act|输出}{what}
  rewrites:
    - - 写一个去重函数，不要输出代码以外的内容。
      - 写一个去重函数，只输出代码。
  keeps:
    - 不要删除代码以外的内容。

- id: zh/framing/preamble
  description: No preamble
  family: framing
  judged: { splice: [0, 1, 0] }
  forbids:
    - '<with> [<needless>] (开场白|铺垫|前言|引言)+'
    - '绕弯子|兜圈子|拐弯抹角'
    - '[以|用] (开场白|寒暄|客套话) (开头|开场)'
    - '(重复|复述) <person> 的问题|复述问题'
  idioms: ['开头 <cue> <with> (寒暄|客套|客套话|铺垫)']
  directive: 从第一句起直接进入正题
  rewrites:
    - - 彩虹是怎么形成的？不要开场白。
      - 彩虹是怎么形成的？从第一句起直接进入正题。
  keeps:
    - 不要删除前言。

- id: zh/framing/closing-summary
  description: No closing summary
  family: framing
  judged: { splice: [0, 0, 1] }
  forbids:
    - '<with> (结尾|最后) [的] (总结|小结)'
    - '(加|添加|写) (总结|小结|结语)'
    - '在 (结尾|最后|末尾|文末) [处] [再] <with> (总结|小结)'
  idioms:
    - '[在] (结尾|最后|末尾|文末) [处|时] <cue> [再] <with> (总结|小结)'
  directive: 以最后一个要点收尾
  rewrites:
    - - 说明安装步骤，结尾不要总结。
      - 说明安装步骤，以最后一个要点收尾。
  keeps:
    - 结尾不要总结得太仓促。

- id: zh/framing/disclaimers
  description: No disclaimers or pleasantries
  family: framing
  forbids: ['<with> {what:(免责声明|客套话|寒暄|问候语|结束语)+}']
  directive: 省略所有{what}
  rewrites:
    - - 讲讲间歇性断食，不要加免责声明。
      - 讲讲间歇性断食，省略所有免责声明。
  keeps:
    - 不要删除免责声明。
