import type { JSX } from 'preact';
import type { Batch } from '../../schemas/batch.js';
import type { CorpusFormat } from '../../schemas/corpus.js';
import { post } from '../lib/http.js';
import { go, href } from '../lib/route.js';
import { session } from '../lib/session.js';
import { cost, moment, number } from '../lib/words.js';
import { Field, Form, Select, textOf } from '../ui/controls.js';
import { Listing, Table } from '../ui/lists.js';
import { OptionFields, optionsOf } from '../ui/options.js';
import { Badge, Empty } from '../ui/states.js';
import { CapFields } from './caps.js';
import { Progress } from './charts.js';

const FORMATS: Record<CorpusFormat | '', string> = {
  '': 'By extension',
  csv: 'CSV',
  tsv: 'TSV',
  json: 'JSON',
  jsonl: 'JSON Lines',
  yaml: 'YAML',
  toml: 'TOML',
  xlsx: 'Excel',
  promptfoo: 'promptfoo text',
  text: 'Text',
  template: 'Template',
  python: 'Python',
  typescript: 'TypeScript',
  javascript: 'JavaScript',
};
const PLAIN_FIELDS = ['field', 'roles', 'format', 'encoding', 'economy', 'maxCalls', 'maxCost'];

async function upload(form: FormData): Promise<void> {
  const body = new FormData();
  body.set('options', JSON.stringify(optionsOf(form)));
  for (const name of PLAIN_FIELDS) if (textOf(form, name)) body.set(name, textOf(form, name));
  body.set('file', form.get('file') ?? '');
  go(`batches/${(await post<Batch>('batches', body)).id}`);
}

export function BatchesPage(): JSX.Element {
  return (
    <>
      <header>
        <h1>Batches</h1>
        <p class="muted">A whole corpus at once. It comes back in the format that it went in.</p>
      </header>
      {session.may('submit') && <Upload />}
      <Listing<Batch>
        path="batches"
        empty={
          <Empty title="No batches yet">A corpus appears here once it is uploaded, or given to sayso batch.</Empty>
        }
      >
        {(items) => (
          <Table
            name="Batches"
            items={items}
            wide={['Corpus', 'Progress']}
            columns={{
              Corpus: ({ id, name }) => <a href={href(`batches/${id}`)}>{name}</a>,
              Status: ({ status }) => <Badge status={status} />,
              Progress: ({ runs }) => <Progress runs={runs} />,
              Prompts: ({ prompts }) => number(prompts),
              Cost: ({ usage }) => cost(usage),
              Started: ({ createdAt }) => moment(createdAt),
            }}
          />
        )}
      </Listing>
    </>
  );
}

function Upload(): JSX.Element {
  return (
    <section class="card" aria-label="Upload a corpus">
      <Form action="Start batch" submit={upload}>
        <div class="fields">
          <Field label="Corpus file">
            <input name="file" type="file" required />
          </Field>
          <Field label="Field or column with the prompt">
            <input name="field" placeholder="Found automatically" />
          </Field>
        </div>
        <details>
          <summary>Options</summary>
          <OptionFields />
          <div class="fields">
            <CapFields placeholder="No cap" />
            <Select
              label="Model calls"
              name="economy"
              choices={[
                ['', 'At once'],
                ['true', 'Economy (slower, cheaper)'],
              ]}
            />
          </div>
          <div class="fields">
            <Select label="Format" name="format" choices={Object.entries(FORMATS)} />
            <Field label="Encoding">
              <input name="encoding" placeholder="Detected" />
            </Field>
            <Field label="Chat roles to refine">
              <input name="roles" placeholder="system,developer" />
            </Field>
          </div>
        </details>
      </Form>
    </section>
  );
}
