import { describe, expect, it } from 'vitest';
import { entriesOf, read } from '../support.js';

const lines = (...all) => `${all.join('\n')}\n`;
/** The texts that are taken, beside a first prompt that keeps the file from being refused as empty. */
async function taken(name, code, options = {}) {
  const first = name.endsWith('.py') ? 'FIRST_PROMPT = "You are a clerk."' : 'const firstPrompt = "You are a clerk.";';
  return (await read(name, lines(first, code), options)).slice(1).map((entry) => entry.replace(/^\d+ \S+ /, ''));
}

const textsOf = async (name, code) => (await entriesOf(name, code)).map(({ text }) => text);

const TEXT = 'Sort the parcels by weight.';

describe('strings that are prompts', () => {
  it.each([
    'client.messages.create(model="m", system=S)',
    'Agent(name="Sorter", instructions=[S])',
    'Agent(role="Senior sorter", backstory=S)',
    'chat([{"role": "system", "content": S}])',
    'chat([{"content": [{"type": "text", "text": S}], "role": "user"}])',
    'chat([dict(role=Role.SYSTEM, content=S)])',
    'ChatPromptTemplate.from_messages([("human", S)])',
    'PromptTemplate(input_variables=[], template=S)',
    'history.append(SystemMessage(S))',
    'self.sort_prompt: str = textwrap.dedent(S).strip()',
    'state["system_prompt"] += S',
    'def build_prompt(depot):\n    return S if depot else None',
    'def sort(system_prompt=S): pass',
    'def sort():\n    words = S\n    return client.create(system=words)',
    '# sayso: prompt\nBLURB = S',
    'BLURB = S  # sayso: prompt',
    'BLURB = (  # sayso: prompt\n    S\n)',
    'send(\n    # sayso: prompt\n    first=S,\n    second="Sort the letters by size.",\n)',
  ])('Python: %s', async (code) => {
    expect(await textsOf('a.py', code.replace(/\bS\b/, `"${TEXT}"`))).toEqual([TEXT]);
  });

  it.each([
    'await generateText({ model, system: S });',
    'const messages = [{ role: "developer" as const, content: S }];',
    'export const sortPrompt = (depot: string): string => S;',
    'function getSystemPrompt() { if (a) { return S.trim(); } }',
    'class Sorter { private readonly instructions: string = dedent(S); }',
    'new SystemMessage({ content: S });',
    'const content = S; send([{ role: "system", content }]);',
    'const prompt = given ?? S;',
    '// sayso: prompt\nexport const blurb = S;',
    'send(/* sayso: prompt */ S, "Sort the letters by size.");',
  ])('TypeScript: %s', async (code) => {
    expect(await textsOf('a.ts', code.replace(/\bS\b/, `\`${TEXT}\``))).toEqual([TEXT]);
  });

  it.each(['\r', '\r\n'])('reads a file whose lines end in %j, and whose spaces do not break', async (end) => {
    expect(await read('a.js', `// Depot${end}const prompt\u00a0= \`Sort the${end}parcels.\`;`)).toEqual([
      '2 prompt: Sort the\nparcels.',
    ]);
  });

  it('takes a string of any name that opens by giving the model a role', async () => {
    expect(await read('a.js', 'const a = "You are a clerk in a parcel depot.";')).toEqual([
      '1 a: You are a clerk in a parcel depot.',
    ]);
  });
});

describe('strings that are left alone', () => {
  it.each([
    '# You are a clerk. Avoid jargon.',
    'def build_prompt():\n    """You are a clerk. Avoid jargon."""',
    'logger.info("You are a guest here. Do not use the prompt.")',
    'raise ValueError("You are a guest. The prompt must not be empty.")',
    'prompt_query = "SELECT prompt FROM prompts WHERE name = ? ORDER BY name"',
    'prompt_path = "prompts/the sorter of parcels.txt"',
    'name = input(prompt="Give the name of the depot to use.")',
    'def ask():\n    prompt = "Give the name of the depot to use."\n    return input(prompt)',
    'prompt = "Overwrite the list of depots? [y/N] "',
    'install_instructions = "Use pip to install the depot package."',
    'if prompt == "Sort the parcels by weight.": pass',
    'system_prompt = b"Sort the parcels by weight."',
    'system_prompt = "Sort the parcels by weight."  # sayso: ignore',
    'hint = "# sayso: prompt"\nblurb = "Sort the parcels by weight."',
  ])('Python: %s', async (code) => expect(await taken('a.py', code)).toEqual([]));

  it.each([
    '/** You are a clerk. Avoid jargon. */',
    'throw new Error(`You are a guest. The prompt must not be empty.`);',
    'console.log("You are a guest. Do not use the prompt.");',
    'const prompt = sql`select all of the prompts, and return them in order.`;',
    'type Prompt = "You are a clerk in a depot.";',
    'const page = <Field prompt="Give the name of the depot." />;',
  ])('TypeScript: %s', async (code) => expect(await taken('a.tsx', code)).toEqual([]));
});

describe("a model's turn", () => {
  const TURN = '"You are a clerk too. Do not use emojis."';

  it.each([
    ['a.py', 'prompt = [{"role": "assistant", "content": T}]'],
    ['a.py', 'prompt = [{"role": "model", "parts": [{"text": T}]}]'],
    ['a.py', 'prompt = [{"from": "gpt", "value": T}]'],
    ['a.py', 'prompt = [{"role": who, "content": T}]'],
    ['a.py', 'prompt = [{"role": "tool", "content": T}]'],
    ['a.py', 'prompt = [types.Content(role="model", parts=[types.Part.from_text(text=T)])]'],
    ['a.py', 'prompt = ChatPromptTemplate.from_messages([("ai", T)])'],
    ['a.py', 'prompt = [AIMessage(content=T), AIMessagePromptTemplate.from_template(T)]'],
    ['a.py', 'memory.add_ai_message(T)'],
    ['a.py', 'SAMPLE_PROMPT = T\nchat([{"role": "assistant", "content": SAMPLE_PROMPT}])'],
    ['a.py', '# sayso: prompt\nshots = [{"role": "assistant", "content": T}]'],
    ['a.ts', 'const prompt = [{ content: T, role: MessageRole.Assistant }];'],
    ['a.ts', 'const prompt = [["assistant", T], new AIMessage(T)];'],
    ['a.ts', 'const content = T; send({ role: "assistant", content });'],
  ])('is never read: %s %s', async (name, code) => {
    expect(await taken(name, code.replaceAll(/\bT\b/g, TURN))).toEqual([]);
  });

  it('is cut out of a string that has role markers', async () => {
    const code = `prompt = """<|im_start|>system\n${TEXT}<|im_end|>\n<|im_start|>assistant\nAvoid jargon.<|im_end|>"""`;
    expect(await taken('a.py', code)).toEqual([`\n${TEXT}`]);
  });

  it("makes an example of the user's turn before it, which only --roles has read", async () => {
    const code = `chat([("user", "Weigh this small box."), ("ai", "Two kilos."), ("user", "${TEXT}")])`;
    expect(await taken('a.py', code)).toEqual([TEXT]);
    expect(await taken('a.py', code, { roles: ['user'] })).toEqual(['Weigh this small box.', TEXT]);
    expect(await taken('a.py', code, { roles: ['system'] })).toEqual([]);
  });
});

describe('syntax', () => {
  it('reports an error by its line, and reads the other statements', async () => {
    const code = lines('A_PROMPT = "You are a clerk."', 'b_prompt = f(= "You are a porter.")');
    expect(await read('a.py', code)).toEqual([
      '1 A_PROMPT: You are a clerk.',
      expect.stringMatching(/^2 code! this is not valid Python, or is syntax that sayso's parser lacks/),
    ]);
  });

  it('refuses a file whose only prompt is never closed', async () => {
    await expect(read('a.ts', 'const prompt = `You are a clerk.\n')).rejects.toThrow(
      /a\.ts:\d: .*not valid TypeScript/,
    );
  });

  it('says how to have a string read when it finds none', async () => {
    await expect(read('a.py', 'x = 1\n')).rejects.toThrow(/no prompt found; .*"sayso: prompt"/);
  });

  it.each([
    ['a.py', 'def f():\n    yield\n'],
    ['a.py', 'with (\n    a() as b,\n    c(),\n):\n    pass\nx = 1'],
    ['a.py', 'async def f():\n    async with a() as (b, c):\n        pass'],
    ['a.py', 'match a:\n    case B():\n        pass'],
    ['a.ts', 'try {} catch (error: unknown) {}'],
    ['a.ts', 'const b = a.filter((c): c is string => true); let d!: number; e[0]! += 1;'],
    ['a.ts', 'export { a, type B, type C } from "d";\nimport e from "./e.json" with { type: "json" };'],
    ['a.ts', 'interface A {\n  b?(): C;\n}\n[d[0], d[1]] = [d[1], d[0]];'],
    ['a.tsx', 'const a = <List<Row> rows={b}>{/* none */}</List>;'],
  ])('accepts what the grammar lacks: %s %s', async (name, code) => expect(await taken(name, code)).toEqual([]));
});
