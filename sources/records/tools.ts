// What tools save: each keeps several prompts to a record, among text that is no prompt.
import { isFallbackName, isPromptName, isSettingName } from '../fields.js';
import { classOf, isMessage, listPrompts, messagePrompts } from './chat.js';
import { type Candidate, child, childAt, childrenOf, keysOf, type Placed } from './tree.js';

/** Gives the record's prompts, or undefined if it is not this tool's. */
type Tool = (record: Placed, roles: readonly string[]) => Candidate[] | undefined;

const textsAt = (record: Placed, ...paths: string[]): Placed[] =>
  paths.flatMap((path) => childAt(record, path) ?? []).filter(({ tree }) => tree.text !== undefined);

const itemsAt = (record: Placed, path: string): Placed[] => {
  const list = childAt(record, path);
  return list?.tree.items ? childrenOf(list) : [];
};

/** An agent's role is also the name by which tasks are handed to it, so it stays. */
const crewAi: Tool = (record) => {
  const agent = textsAt(record, 'goal', 'backstory');
  const task = textsAt(record, 'description', 'expected_output');
  const isCorpusRow = keysOf(record.tree).some((key) => isPromptName(key) || isFallbackName(key));
  if (agent.length === 2 || (!isCorpusRow && agent.length === 1 && child(record, 'role'))) {
    const others = keysOf(record.tree).filter((key) => isPromptName(key) || isSettingName(key));
    return [...agent, ...others.map((key) => child(record, key)!).filter(({ tree }) => tree.text)];
  }
  return task.length === 2 && !isCorpusRow ? task : undefined;
};

const dify: Tool = (record, roles) => {
  if (!child(record, 'app') || !(childAt(record, 'workflow.graph') ?? child(record, 'model_config'))) return undefined;
  const nodes = itemsAt(record, 'workflow.graph.nodes');
  const messages = [
    ...itemsAt(record, 'model_config.chat_prompt_config.prompt'),
    ...nodes.flatMap((node) => itemsAt(node, 'data.prompt_template')),
  ];
  const ofNode = (node: Placed): Placed[] => {
    const isJinja = childAt(node, 'data.prompt_template.edition_type')?.tree.text === 'jinja2';
    const template = `data.prompt_template.${isJinja ? 'jinja2_text' : 'text'}`;
    return textsAt(node, template, 'data.instruction', 'data.instructions', 'data.agent_parameters.instruction.value');
  };
  return [
    ...textsAt(record, 'model_config.pre_prompt', 'model_config.completion_prompt_config.prompt.text'),
    ...messages.flatMap((message) => messagePrompts(message, roles)),
    ...nodes.flatMap(ofNode),
  ];
};

const N8N_MODEL_NODE = /langchain\.|openai|anthropic|gemini|ollama|mistral|perplexity/i;
/** In other nodes, `text` is what is to be classified or read. */
const N8N_TEXT_IS_PROMPT = /\.(?:agent|agentTool|chainLlm|openAi|openAiAssistant)$/;
/** Its lists of messages leave the usual role out. */
const N8N_USUAL_ROLES = new Map([
  ['messageValues', 'system'],
  ['values', 'user'],
  ['messages', 'user'],
  ['message', 'user'],
]);

function n8nParameters(at: Placed, roles: readonly string[]): Candidate[] {
  return keysOf(at.tree).flatMap((key) => {
    const value = child(at, key)!;
    if (value.tree.items) return N8N_USUAL_ROLES.has(key) ? listPrompts(value, roles, N8N_USUAL_ROLES.get(key)) : [];
    if (value.tree.fields) return n8nParameters(value, roles);
    return value.tree.text !== undefined && (isPromptName(key) || isSettingName(key)) ? [value] : [];
  });
}

/** A leading `=` makes the value a template, and is no part of the prompt. One that is only an expression is none. */
function withoutEquals({ tree, place }: Candidate): Candidate[] {
  if (!tree.text!.startsWith('=')) return [{ tree, place }];
  if (/^=\s*\{\{(?:(?!\}\})[^])*\}\}\s*$/.test(tree.text!)) return [];
  const write: typeof tree.write = (edits) =>
    tree.write!(edits.map(({ from, to, insert }) => ({ from: from + 1, to: to + 1, insert })));
  return [{ tree: { ...tree, text: tree.text!.slice(1), write }, place }];
}

const n8n: Tool = (record, roles) => {
  const nodes = itemsAt(record, 'nodes').filter((node) => child(node, 'parameters') && child(node, 'type'));
  if (!nodes.some((node) => /n8n-nodes/.test(child(node, 'type')!.tree.text ?? ''))) return undefined;
  return nodes.flatMap((node) => {
    const type = child(node, 'type')!.tree.text ?? '';
    if (!N8N_MODEL_NODE.test(type)) return [];
    const text = N8N_TEXT_IS_PROMPT.test(type) ? textsAt(node, 'parameters.text') : [];
    return [...text, ...n8nParameters(child(node, 'parameters')!, roles)].flatMap(withoutEquals);
  });
};

/** A field's description is sent with the instructions; `${name}` stands where its author wrote none. */
const dspy: Tool = (record) => {
  const signatures = ['signature', 'extended_signature'];
  const instructions = signatures.flatMap((key) => textsAt(record, `${key}.instructions`, `${key}_instructions`));
  if (instructions.length === 0 || !(child(record, 'demos') ?? childAt(record, 'signature.fields'))) return undefined;
  const fields = signatures.flatMap((key) => itemsAt(record, `${key}.fields`));
  const descriptions = fields.flatMap((field) => textsAt(field, 'description'));
  return [...instructions, ...descriptions.filter(({ tree }) => !/^\$\{\w+\}$/.test(tree.text!))];
};

const FEW_SHOT = ['prefix', 'suffix', 'prefix.template', 'suffix.template', 'example_prompt.template'];

function serialised(at: Placed, roles: readonly string[]): Candidate[] {
  if (isMessage(at.tree) || /Message(?:Chunk|PromptTemplate)?$/.test(classOf(at)?.replace(/^FewShot.*/, '') ?? '')) {
    return messagePrompts(at, roles);
  }
  const own = classOf(at)?.endsWith('PromptTemplate') ? ['template', 'prefix', 'suffix'] : [];
  return [
    ...textsAt(at, ...own.map((key) => `kwargs.${key}`)),
    ...childrenOf(at).flatMap((next) => (next.place.endsWith('.examples') ? [] : serialised(next, roles))),
  ];
}

const langChain: Tool = (record, roles) => {
  if (child(record, '_type')?.tree.text?.startsWith('few_shot')) return textsAt(record, ...FEW_SHOT);
  return classOf(record) === undefined ? undefined : serialised(record, roles);
};

/** The prompts of a record that CrewAI, Dify, n8n, DSPy or LangChain would load, if it is one. */
export const toolPrompts: Tool = (record, roles) => {
  for (const tool of [dify, n8n, dspy, langChain, crewAi]) {
    const prompts = tool(record, roles);
    if (prompts) return prompts;
  }
  return undefined;
};
