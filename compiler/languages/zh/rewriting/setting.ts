import { oneOf } from '../../../patterns.js';
import { NUMERALS } from '../numbers.js';

// What a folded Chinese prompt asks for and what else is true of it, which rules choose their numbers by.

const mentions = (words: string): RegExp => new RegExp(oneOf(words), 'i');

const NUMBER = `[\\d${NUMERALS}}]`;
const WRITING_VERB = '(?:写|撰写|起草|草拟|拟|创作|生成|编|作|发|回复?)';

export const TASKS = {
  line: mentions('标题, 口号, 标语, 广告语, 名字, 名称, 签名, 对联, slogan'),
  tweet: mentions('推文, 推特, 微博, 朋友圈, 短信, 简讯, 弹幕, 祝福语, tweet'),
  poem: mentions('诗, 俳句, 绝句, 歌词, 首词'),
  email: mentions('邮件, 封[^，。]{0,8}信, 通知, 请假条'),
  summary: mentions('摘要, 总结, 概括, 概述, 简介, 梗概'),
  story: mentions('故事, 小说, 剧本, 童话'),
  essay: mentions('文章, 作文, 论文, 报告, 博客, 演讲稿, 散文, 方案'),
};

const REQUEST = new RegExp(`${WRITING_VERB}[^，。；：！？\\n]{1,24}|总结|概括|[起取想]一?个[^，。\\n]{1,10}`, 'g');
/** A task is stated at the start or the end of a prompt, and the middle of a long one mentions all sorts. */
const REQUEST_REACH = 300;

export function requestOf(text: string): string {
  const ends =
    text.length > 2 * REQUEST_REACH ? `${text.slice(0, REQUEST_REACH)}\n${text.slice(-REQUEST_REACH)}` : text;
  return ends.match(REQUEST)?.join('\n') ?? '';
}

export const CONTEXTS = {
  code: mentions(`代码, 程式, 编程, 编码, 函数, 函式, 变量, 变数, 组件, 重构, 单元测试, 算法, 接口, 编译, 类型定义, 命名, 链表, 命令行, 前端, 后端, 数据库, 模块, 框架中, 中间件, 实现一个, 缓存, 部署, 容器, 微服务, 异步, 服务端, 集群, 线程, 依赖注入, 状态管理, 懒加载, 错误处理, 异常处理, 类型安全, 内存, 源码, 调试, 路由, 序列化,
    (?:写|开发)[^，。]{0,10}(?:程序(?!员)|脚本|工具), \`\`\`[a-z],
    \\b(?:python|java|javascript|typescript|react|vue|rust|golang|sql|css|swift|kotlin|php|ruby|shell|bash|git|api|bug|sdk|docker|kubernetes|flutter|angular|svelte|django|redis|graphql|node\\.js|next\\.js)\\b`),
  image: mentions(
    '图片, 图像, 画面, 插画, 海报, 照片, 镜头, 画一, 绘制, 渲染一, 壁纸, 头像, 视频, 影片, 短片, 一张, 一幅',
  ),
  audio: mentions('音乐, 音频, 歌曲, 曲子, 配乐, 混音, 编曲, 旋律, 伴奏, 录音, 播客, 母带, 音轨, 旁白, 配音'),
  /** The code is there already, with comments of its own. */
  editing: mentions('重构, 修改, 修复, 优化, 现有'),
  /** Talk has a pace too, but no beats. */
  speech: mentions('播客, 旁白, 配音, 朗读, 语速, 解说'),
  'length-given':
    mentions(`(?<!(?:每[句段条点]|[句段]子|段落)[^，。\\n]{0,8})${NUMBER} ?(?:多?个?(?:字|词|单词|汉字)|句|页|行诗)(?<!第一句|后一句),
    [\\d二两三四五六七八九十] ?个?段, 字数(?!不|别|也不), ${NUMBER} ?分钟的?(?:演讲|发言|致辞|讲稿)`),
  'sentence-length-given': mentions(`(?:每句|句子|单句)[^，。\\n]{0,10}${NUMBER} ?个?[字词]`),
  'count-given': mentions(`${NUMBER} ?个[^，。\\n]{0,4}(?:例|问题|选项|方案|建议)`),
  'retries-given': mentions(
    `(?:重试|尝试|轮询|循环|调用|迭代)[^，。\\n]{0,10}${NUMBER} ?[次轮], ${NUMBER} ?[次轮](?:重试|尝试|调用|迭代)`,
  ),
  'depth-given': mentions(`嵌套[^，。\\n]{0,10}${NUMBER} ?[层级]`),
  /** The reply is a version of a given text, so it takes its length from that. */
  rework: mentions('翻译, 译成, 润色, 校对, 改写, 转写, 纠正'),
  /** The reply is in another language, where a count of characters or a Chinese form of address means nothing. */
  foreign: mentions('[用以成为](?:英文|英语|日语|日文|法语|德语|韩语|西班牙语|俄语), 英文(?:邮件|文章|作文|回复|摘要)'),
  /** A bare "long" or "formal" may be about something other than the reply. */
  'other-subject': mentions(
    '路线, 行程, 穿搭, 衣服, 服装, 着装, 裙, 鞋, 发型, 头发, 餐厅, 场地, 装修, 视频, 影片, 音频, 歌曲, 训练, 密码, 会议时间, 推荐一, 刘海, 穿什么, 座位, 指甲, 围巾',
  ),
  /** So long a prompt asks for several things, and a bare 简洁 may be about any of them. */
  'many-parts': /^[^]{400}/,
  'data-output': mentions('\\b(?:json|csv|yaml|xml|html|org-mode|latex|rst|asciidoc)\\b'),
  fiction: mentions('小说, 故事, 剧本, 童话, 谜语, 猜谜, 游戏'),
};
