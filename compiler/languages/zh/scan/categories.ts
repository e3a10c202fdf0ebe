import type { Category } from '../../../../schemas/vocabulary.js';
import { anyOf, pattern } from '../../../patterns.js';

/** The most telling topics first. */
const TOPICS: [Category, string][] = [
  [
    'B',
    `隐私 个人信息 敏感 密码 密钥 凭证 泄露 透露 (?<!类型|线程)安全 机密 提示词 注入 信任 加密 权限 漏洞 暴露 脱敏 xss`,
  ],
  ['K', `编造 捏造 虚构 杜撰 瞎编 猜 臆 假设 假装 幻觉 事实 准确 原意 意思 证据 来源 作假`],
  ['L', `偏见 歧视 冒犯 政治 宗教 道德 伦理 违法 中立 客观 争议 侵犯 版权 色情 暴力`],
  ['I', `图片 图像 画面 水印 颜色 色彩 光线 镜头 视频 音频 音乐 节奏`],
  ['J', `工具 确认 提交 推送 分支 部署 删除 重试 命令 代理 智能体 调用.{0,8}技能 上报 跳过步骤`],
  [
    'H',
    `代码 函数 变量 组件 模块 类型 注释 测试 异常 错误 依赖 接口 命名 性能 最佳实践 配置 渲染 嵌套 导入 缓存 查询 维护 日志 超时 资源 内存 耗时`,
  ],
  ['F', `解释 开场 寒暄 客套 总结 道歉 免责 复述 前言 结尾 开头 介绍`],
  ['A', `简洁 简短 简明 简要 精简 精炼 太长 太短 冗长 啰嗦 废话 篇幅 字数 重复 \\d+字`],
  ['D', `格式 列表 表格 标题 表情 符号 标点 加粗 排版 结构 分点 markdown emoji`],
  ['C', `语气 风格 口吻 正式 随意 口语 专业 友好 礼貌 幽默 生动 自然 术语 措辞 亲切 流畅 吸引 语言`],
  ['G', `详细 详尽 深入 全面 通俗 易懂 具体 举例 清晰`],
  ['E', `跑题 偏题 离题 偏离 无关 范围 话题 提及 提到 讨论`],
];

const SETTINGS: [Category, string][] = [
  ['J', `智能体 子代理`],
  ['I', `画面 镜头 光影 构图`],
  ['H', `代码 函数 组件 编程 接口 架构`],
];

const compile = (topics: [Category, string][]): [Category, RegExp][] =>
  topics.map(([category, stems]) => [category, pattern`${anyOf(stems)}`]);

export const categories = (): [Category, RegExp][] => compile(TOPICS);
export const settings = (): [Category, RegExp][] => compile(SETTINGS);
