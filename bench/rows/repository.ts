import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { program, SAYSO, scratch, start } from '../processes.js';
import type { Row } from '../row.js';
import { interleave } from '../stats.js';

/** One file in this many holds a prompt, and as many again only speak of prompts. */
const EVERY = 20;
/** That makes about 6 KB. */
const FUNCTIONS = 16;

const pythonFunction = (id: string, noun: string): string => `
def load_${noun}_${id}(store, limit: int = 10) -> list[dict]:
    """Return the newest rows of batch ${id}, without those that were withdrawn."""
    rows = store.execute("SELECT id, name FROM ${noun}_${id} ORDER BY created DESC")
    if not rows:
        raise LookupError(f"there is no ${noun} in batch ${id} of {store.name}")
    return [{"id": row[0], "name": row[1].strip()} for row in rows[:limit] if row[1]]
`;

const typescriptFunction = (id: string, noun: string): string => `
/** The newest rows of batch ${id}, without those that were withdrawn. */
export async function load_${noun}_${id}(store: Store, limit = 10): Promise<Row[]> {
  const rows = await store.execute('SELECT id, name FROM ${noun}_${id} ORDER BY created DESC');
  if (rows.length === 0) throw new Error(\`there is no ${noun} in batch ${id} of \${store.name}\`);
  return rows.slice(0, limit).map(([id, name]) => ({ id, name: name.trim() }));
}
`;

function sourceFile(index: number, isPython: boolean, prompt: string | undefined): string {
  const noun = index % EVERY === 1 ? 'prompt' : 'order';
  const functions = Array.from({ length: FUNCTIONS }, (_, at) =>
    (isPython ? pythonFunction : typescriptFunction)(`${index}_${at}`, noun),
  );
  if (prompt === undefined) return functions.join('');
  const text = prompt.replace(/[\\"`$]/g, (sign) => (isPython && /[`$]/.test(sign) ? sign : `\\${sign}`));
  return (isPython ? `SYSTEM_PROMPT = """${text}"""\n` : `const systemPrompt = \`${text}\`;\n`) + functions.join('');
}

/**
 * `sayso lint` on a generated repository, half Python and half TypeScript, against a script that lists and reads every
 * file, and parses with the same grammars those that it is told hold prompts. A first run of each fills the file cache.
 */
export const repositoryLint: Row = async ({ prompts, size, samples }) => {
  const dir = scratch();
  const count = size(5000, 1000);
  const holders: string[] = [];
  for (let index = 0; index < count; index++) {
    const isPython = index < count / 2;
    const path = join('src', `part${index % 97}`, `file${index}.${isPython ? 'py' : 'ts'}`);
    if (index % EVERY === 0) holders.push(path);
    mkdirSync(dirname(join(dir, path)), { recursive: true });
    writeFileSync(join(dir, path), sourceFile(index, isPython, index % EVERY === 0 ? prompts.next() : undefined));
  }
  const lint = async () => (await start([SAYSO, 'lint'], dir, { statuses: [0, 1] }).done).ms;
  const bare = async () => (await start([program('read-and-parse.js'), 'src', ...holders], dir).done).ms;
  await interleave(1, lint, bare);
  const taken = await interleave(samples(7, 3), lint, bare);
  const note = `${count} source files, of which ${holders.length} hold a prompt`;
  return [{ name: 'lint-repository', unit: 'ms', ...taken, target: { atMost: 3 }, note }];
};
