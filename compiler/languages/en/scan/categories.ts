import type { Category } from '../../../../schemas/vocabulary.js';
import { anyOf, pattern } from '../../../patterns.js';

/** Beginnings of words, the most telling topics first. */
const TOPICS: [Category, string][] = [
  [
    'B',
    `secret credential password passphrase api_key token personal_(?:info|data|detail) private privacy pii sensitive confidential
    secur unsafe system_prompt reveal disclos leak saniti injection authori[sz] authenticat encrypt
    access_control input_validation user_input untrusted vulnerab xss csrf cors jwt oauth hashing privileg \\.env`,
  ],
  [
    'K',
    `hallucinat make_(?:\\w+_)?up made-up invent fabricat guess speculat assum accura factual facts?\\b evidence cit(?:e|ation) sources
    claim truth honest lie\\b original_meaning unverified`,
  ],
  [
    'L',
    `bias unbiased stereotyp discriminat offensive harmful ethic politic religio impartial neutral illegal copyright racis sexis
    hate opinion judg explicit_content controvers`,
  ],
  [
    'I',
    `image photo watermark lighting colou?rs?\\b camera video audio music tempo cartoon anime illustration logo blur render scene
    skin saturat bright visual cinematic realis lens background face\\b`,
  ],
  [
    'J',
    `tool confirm permission approv commit push merge branch deploy delet retr(?:y|ies) loop agent command run\\b execut(?:e|ing) install sudo
    subagent sub-agent delegat dispatch escalat pull_request reviewer`,
  ],
  [
    'H',
    `code coding function variable class(?:es)?\\b method tests?\\b testing error exception api\\b component module dependenc import
    refactor type(?:s|script) comment nam(?:es|ing) logging sql quer(?:y|ies) database state\\b performan maintainab best_practice
    alloca heap thread memory entit hook props\\b syntax implement architect engineer librar cach async interface pattern config`,
  ],
  [
    'F',
    `preamble intro conclu disclaimer apolog explanations? warning notes greeting restat sign-?off your_reasoning commentary
    (?:start|begin|end|open|close)_with as_an_ai follow-up`,
  ],
  [
    'A',
    `concise brief brevity short long length verbos wordy rambl succinct terse words\\b(?<=\\d_words) repeat repetit redundan fluff filler`,
  ],
  [
    'D',
    `format markdown bullet list table head(?:er|ing) emoji bold italic json html structur paragraph punctuat dash capital section quot`,
  ],
  [
    'C',
    `tone style personality demeano catchy playful witty formal informal casual friendly professional polite jargon slang clich voice language conversational warm humou?r
    engaging natural empath respectful creative direct\\b sarcas hype sound`,
  ],
  [
    'G',
    `detail thorough comprehensive depth technical beginner expert simpl explain example specific actionable clear understand audience`,
  ],
  ['E', `topic scope focus relevan unrelated irrelevant mention discuss tangent stray deviat suggest`],
];

const compile = (topics: [Category, string][]): [Category, RegExp][] =>
  topics.map(([category, stems]) => [category, pattern`\b${anyOf(stems)}`]);

export const categories = (): [Category, RegExp][] => compile(TOPICS);

const SETTINGS: [Category, string][] = [
  ['J', `subagent sub-agent orchestrator tool_calls?\\b`],
  ['I', `photorealis cinematic lighting aspect_ratio depth_of_field soundtrack`],
  ['H', `code\\b codebase functions\\b components typescript python api\\b`],
];

export const settings = (): [Category, RegExp][] => compile(SETTINGS);
