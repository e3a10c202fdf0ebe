import type { ClausePatterns, Grammar, MaterialPatterns, NegativePatterns } from '../../grammar.js';
import { anyOf, every, pattern, source, sticky } from '../../../patterns.js';
import { categories, settings } from './categories.js';
import { vague } from './vague.js';
import * as words from './words.js';

/** A character that does not end a clause. */
const IN_CLAUSE = '[^，,；;：:—]';
const COMMA = '[，,] ?';

function negative(): NegativePatterns {
  const softeners = source`${anyOf(words.SOFTENERS)}{0,3}`;
  // 要不要 and 能不能 ask; 我 and 他 state a fact; 说 reports.
  const subject = source`(?:(?![我他她]|(?<=[\u4e00-\u9fff]) (?:不要|别太|请勿)|这家|那家|为什么|为何|说(?!明|话)|如果|是否|哪些|什么不|表示|列出|并且?不|且不|但不|而不)${IN_CLAUSE}){0,24}?`;
  return {
    cue: pattern`[没不别勿禁免绝忌莫无少慎避止]`,
    opening: sticky`
      (?:你们?|您)?${softeners}(?:${anyOf(words.LEADING)}|不(?=过[度多分于]|含|在[^，,]{1,8}[中里处时上])|不(?!${anyOf(words.AFTER_PLAIN_NOT)}|[^，,。]{2}的)(?=[^，,。]{2}))|(?:你|您)(?:将)?不会|(?<=而)不会|不会(?=询问|进行|回答|回复|提供|透露|使用|解释)|默认不|既不(?=过|要|能|太)|没有任何(?=解释|说明|评论)|在不(?=[^，,]{2,20}的(?:前提|情况)下)|尽(?:最大努力|力)避免|(?:尽量|尽可能)(?:不|减少|少)|(?:你)?从不|没有?必要|减少(?=不必要)|无(?=${anyOf(words.ARTEFACTS)}[^，,。]{0,2}(?:[，,。]|$))|我不(?:希望|想要?|需要)(?=你)|
      ${subject}(?:(?<![要得准许该可被看拿说])${anyOf(words.FORBIDDING)}(?!的|[^，,]{0,4}的(?:东西|人|事))|
        (?:不能|不可|无需|无须|不用|不必|不需要)(?=再?${anyOf(words.ACTIONS, words.DEEDS)}|(?<=不能)(?:太|过[于度多长短]|有|为空|超过|少于|与|只|仅))(?<![这那该此它].{0,12})|(?:应该?|应当|要|必须|尽量|尽可能|严格|请|[中时里])(?:避免|别(?![人的名处]))|
        (?=[不别])(?<=${anyOf(words.STYLE_NOUNS, words.RULED_NOUNS)}|[中里]|[下候]都|一定|绝对|一律)(?<![这那该此].{0,8})(?:不能|不可(?![能用见靠信变])|别(?=太)|不(?=${anyOf(words.ACTIONS)}))|
        不(?=${anyOf(words.FAULTS)})
      )`,
    whole: pattern`^(?![我他她]).{1,30}是(?:被|严格)?(?:禁止|不允许)的$|^要?(?:确保|保证).{0,20}不(?:会|包含|含|出现|被)`,
    phrase: pattern`(?<=[而但且并]|方式)(?:不要|避免|不得|不能)`,
    fragment: pattern`^(?:没有|无|不(?![要得准许能可应该允用必需宜]|${anyOf(words.ACTIONS)}))`,
    unwanted: pattern`^(?!无[需须](?!${anyOf(words.ACTIONS, words.DEEDS)}))`,
    idiom: pattern`
      (?:不要|别|不用|不必|无需|不能|不可|切勿)(?:忘|担心|害怕|怕|犹豫|客气|紧张|着急|吝啬|拘束|介意|见怪|不)|^不(?:用说|用谢|可否认|能不|要紧|必要的|需要的|可..的)|^别说(?!.{0,4}(?:[废脏谎套空大假粗]话|谎|太|多余|无关|没用|重复|教))|^拒绝服务|^不多不少|不能(?:替代|代替|保证)|^不(?:构成|报错)|^(?:禁止|避免)的?(?:事项|行为|内容|清单|列表|词汇?)】?$|[绝决]不是|
      # The subject of a sentence, or a condition.
      ^(?:不(?![要得准许能可应])|避免).{1,24}(?:会导致|只是|是.{1,12}的)|^不(?![要得准许能可应用]).{2,12}(?<![同及随暂临平小何实按超])时(?![间候长区序])[^，,]|
      ^并?非|(?:吗|呢|了吧|什么意思|的时候|(?<!(?:重复|复述|引用|说).{1,8})的话)$|(?:不能|不允许|禁止|不要|不可以|不应该?)[^，]{0,12}的(?:原因|情况|问题是)$`,
    listHead: pattern`(?:不要|禁止|避免|严禁|不得|绝不|禁忌|反模式|常见错误|红线|不应该?)(?:做|的|事项|事情?|行为|做法|以下|如下|内容)*[：:\s]*$`,
    mustNot: pattern`禁止|严禁|[绝决]不|绝对不|永远不|不得|切[勿忌莫]|杜绝|不准|不许|不允许|千万|万万`,
    preferNot: pattern`尽量|尽可能|最好|少用|慎用|不宜`,
  };
}

function clauses(): ClausePatterns {
  const order = anyOf(words.ORDER_WORDS);
  const imperative = pattern`
    ^(?![我他她它](?!希望|要你|需要你|想让你)|这|那|此|.{1,6}自动|你是|作为|能|旨在|非|使从|以确保|以便|以充分|以使|要么|供|对于|帮助|你的(?:目标|任务|职责))${IN_CLAUSE}{0,16}?${order}|
    ^在(?:合适|适当|恰当)|^更?(?:合理|适当|适度|适时|及时|谨慎|妥善|充分|定期|仔细|认真|简要|耐心|详细)(?!性|的[^，,]{1,6}$)|^[^，,的]{2,3}地[^，,]{2}|^多(?:一[些点]|用|举)|^[给为对将把](?!我|了|于|什么|[^，,]{1,20}有[^意])|^说人话`;
  return {
    joint: every`[，,]|、(?=避免|不要|禁止|不得)|(?<![合兼吞])并(?=且?(?:不要|避免|不得|返回|提供|给出|保持|确保|使用))|\x20(?<=[\u4e00-\u9fff] )(?=不要|别太|请勿)`,
    leadIn: sticky`${anyOf(words.LEAD_INS)}`,
    condition: sticky`${anyOf(words.CONDITIONS)}|在${IN_CLAUSE}{1,30}时候?(?=[，,])|
      (?![你不别请])[^，,；;：:—不]{0,12}(?:不[^，,要得能]{1,6})?(?<![同及随暂临平小何实按超])时(?=请?(?:不要|不得|别|避免|勿))|
      # After an order, "to avoid" a mishap is its purpose.
      (?<=[，,] ?)避免[^，,。使]{0,8}${anyOf(words.MISHAPS)}(?=[，,。；]|$)`,
    consequence: every`[，,]|(?=[就则请](?:不要|别|避免|勿))|(?<=时)(?=不要|不得|别|勿)|(?<=时)(?<!当.{0,30})(?=避免)`,
    continuation: sticky`${COMMA}(?:但是?)?(?:${anyOf(words.EXCEPTIONS)}(?![^，,]{0,30}[，,] ?[也都我你请不])|${anyOf(words.NARROWERS)}|[\x80a-z][\x80a-z ]*(?:[，,。等]|$)|
      # One more quality of the same thing.
      (?<=(?:应|要|须)[^，,不别]{2,10}[，,] ?)(?<![不别免][^，,]{0,20}[，,] ?)(?:易于..|通俗易懂|积极向上|朗朗上口|一目了然)(?=[，,。]|$))`,
    sharedCue: sticky`
      并(?!且?(?:不|避免))|
      # 不要因为…，就… prohibits the second half.
      ${COMMA}(?=就|而(?![是要应]))(?<=(?:因为?|为了)[^，,]{1,40}[，,] ?)|
      ${COMMA}(?![不别请只仅要并但也而以因用就直改去先应可提如保]|${order}|[^，,。]{1,6}一[点些](?:[，,。！]|$))(?:
        (?:[^，,]{1,6}[，,]){0,6}[^，,]{1,8}(?:[和或及、][^，,]{1,10}|等[^，,]{0,6})|(?!谢谢|好吗|即可|切记)[^，,。]{1,4}
      )(?:[，,。]|$)`,
    isFresh: () => true,
    sameSubject: sticky`${COMMA}(?:也|而且|并且|所以|还)?(?:不用|不能|不需要|无需|不必|不(?![要得准许])|避免)`,
    embeds: pattern`如何|怎样|怎么|为什么`,
    sameEmbedding: sticky`${COMMA}(?:以及|如何)`,
    exception: sticky`(?!除非[^。]{1,40}否则)${anyOf(words.EXCEPTIONS)}`,
    announcesList: pattern`(?:以下|下列|如下|这些|例如|比如|包括|如)[^，,]{0,6}$`,
    remark: pattern`^(?:例如|比如|如|即|因为|见|参见|不含|会|否则|以免)|→`,
    isOrder: (clause) => imperative.test(clause),
    statement: pattern`^(?:[我他她](?!希望|要你|需要你|想让你|想要你|会|将)|这|那|该)`,
    restricts: pattern`[只仅]`,
    report: pattern`(?:[我他她]们?|老师|老板|经理|妈妈?|爸爸?|朋友|同事|客户|医生|编辑|领导|有人|俗话)${IN_CLAUSE}{0,4}(?:说(?!明)|告诉我|提醒我|叮嘱|要求我|叫我|让我)(?<!我[会将要]?说)|写着`,
    request: pattern`^\s*(?:请|能否|可以|你能)`,
    dangling: pattern`(?:[，、,]|[的和或与及在把]|不要|避免)$`,
  };
}

function material(): MaterialPatterns {
  const work = anyOf(words.WORK_VERBS);
  const noun = anyOf(words.MATERIAL_NOUNS);
  const pointing = (where: string) => source`${work}.{0,12}${where}.{0,6}${noun}|${where}.{0,6}${noun}.{0,16}${work}`;
  return {
    handover: pattern`
      (?:翻译|译成|译为|润色|校对|改写)[^，,]{0,12}$|${pointing('(?:下面|以下|下列|如下|这)')}|^(?:原文|文本|文章|邮件|待.{1,4}(?:文本|内容))(?:如下)?$|
      ${noun}如下$|第一句话是$|(?:说|写道|写着)$`,
    likelyHandover: pattern`(?:下面|以下|这)是.{0,10}${noun}$|什么意思$|怎么说$|^(?:[中英日]译[中英日]|[繁简]体?转[繁简]体?|改错|纠错|改病句)$|^请?(?:帮我)?${work}(?!.*要求)`,
    salutation: pattern`^(?:尊敬|亲爱)的.{1,12}[：，]$`,
    introduction: pattern`是|看到|收到|听到`,
    pointer: pattern`下面|以下|下列|上面|以上|上述|这[句段]话`,
    likelyBelow: pattern`(?:下面|以下|下列|这).{0,4}${noun}[^。]{0,24}[。？]?$`,
    next: pattern`^请?(?:翻译|校对)(?:下面|以下)(?:的?内容)?[。，]|^[^，,。 ]{0,8}这[句段]话[^，,。 ]{0,10} (?=[\u4e00-\u9fff])`,
    begin: pattern`^[^\u4e00-\u9fff]*${noun}开始[^\u4e00-\u9fff]*$`,
    end: pattern`${noun}结束`,
    below: pattern`^(?!.*(?:我[将会]|接下来))(?:.{0,20}?)(?:${pointing('(?:下面|以下|下列)')})`,
    above: pattern`${pointing('(?:上面|以上|上述)')}|(?<=。)这句话`,
    instructions: pattern`${anyOf(words.INSTRUCTION_NOUNS)}(?:如下|是)?$|时$`,
    entriesHead: pattern`(?:清单|检查项?|核对|是否|(?:评[分估审价]|验收|审[查核])(?:标准|维度|要点)|常见错误|反模式|陷阱|误区|错误做法|场景|症状|特征|表现|问题|信号|[优缺]点|优势|特性|风险)(?:如下)?[：:\s]*$`,
    label: pattern`^(?:(?:正确|错误|输入|输出|对话|参考|使用)?(?:示例|例子|范例|样例)|例如|比如|例句?|反例|原文|原句|文本|句子|文章|邮件|评论|输入|借口|中文|口头禅) ?[\d一二三]?$`,
    speaker: pattern`^(?:用户|助手|客户|顾客|客服|学生|老师|医生|患者|面试官|我|他|她|问|答|甲|乙|小[\u4e00-\u9fff]) ?[\da-z]?$`,
    reply: pattern`^(?:输出|回答|回复|译文|结果|改写|你) ?\d?$`,
    conversation: pattern`对话|聊天记录|剧本|台词|访谈`,
  };
}

export const chineseGrammar = (): Grammar => ({
  clauses: clauses(),
  negative: negative(),
  vague: vague(),
  material: material(),
  categories: categories(),
  settings: settings(),
});
