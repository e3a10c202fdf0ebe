import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { AuditEvent, Replay } from '../../schemas/audit.js';
import type { AuditPage } from '../../schemas/http.js';
import type { Run } from '../../schemas/run.js';
import { useResource } from '../lib/hooks.js';
import { get, post } from '../lib/http.js';
import { session } from '../lib/session.js';
import { save } from '../lib/transfer.js';
import { clip, plural, sentence } from '../lib/words.js';
import { Altered } from '../ui/altered.js';
import { Action } from '../ui/controls.js';
import { Paged } from '../ui/lists.js';
import { Loaded } from '../ui/states.js';
import { type Found, type Line, storyOf, withSpans } from './events.js';

type Trail = Omit<AuditPage, 'nextCursor'>;

const EVENTS_PER_PAGE = 50;
const LINES_PER_PAGE = 10;
const RAW_CHARS = 20_000;
const TIME = new Intl.DateTimeFormat(undefined, { dateStyle: 'short', timeStyle: 'medium' });

const HISTORY: Record<Replay['history'], string> = {
  replayed: 'The workflow’s history replays.',
  diverged: 'The workflow’s history does not replay.',
  unavailable: 'The workflow’s history is no longer available, so only the trail was checked.',
};

async function loadTrail(id: string): Promise<Trail> {
  const trail: Trail = { items: [], instructions: {} };
  let cursor: string | null = null;
  do {
    const page: AuditPage = await get(`runs/${id}/audit`, { cursor });
    if (!cursor) Object.assign(trail, { intact: page.intact, differences: page.differences });
    trail.items.push(...page.items);
    Object.assign(trail.instructions, page.instructions);
    cursor = page.nextCursor;
  } while (cursor);
  return trail;
}

export function Audit({ run }: { run: Run }): JSX.Element {
  const resource = useResource(
    `${run.id} ${run.status}`,
    () => loadTrail(run.id),
    () => (run.status === 'running' || run.status === 'awaiting_review' ? 3000 : undefined),
  );
  const [replay, setReplay] = useState<Replay | null>(null);
  async function startReplay(): Promise<void> {
    setReplay(null);
    setReplay(await post<Replay>(`runs/${run.id}/replay`));
  }
  return (
    <Loaded resource={resource}>
      {(trail) => (
        <>
          <header class="row">
            <h2>{plural(trail.items.length, 'event')}</h2>
            <div class="row push">
              <Action run={() => save(new Blob([JSON.stringify(trail, null, 2)]), `${run.id}.audit.json`)}>
                Download trail
              </Action>
              {run.status !== 'running' && session.may('review') && (
                <Action kind="primary" run={startReplay}>
                  Replay
                </Action>
              )}
            </div>
          </header>
          {replay && <Verdict replay={replay} />}
          {!replay && trail.intact === false && <Altered what="this run" differences={trail.differences ?? []} />}
          <Timeline events={trail.items} />
        </>
      )}
    </Loaded>
  );
}

function Verdict({ replay: { identical, differences, events, history } }: { replay: Replay }): JSX.Element {
  return (
    <div class={`callout ${identical ? 'good' : 'bad'}`} role="alert">
      <p>
        <strong>{identical ? 'Identical.' : 'Not identical.'}</strong>{' '}
        {identical && `The ${plural(events, 'event')} rebuild the same result. `}
        {HISTORY[history]}
      </p>
      {differences.map(({ seq, message }) => (
        <p key={message}>
          {seq !== null && `Event ${seq}: `}
          {sentence(message)}
        </p>
      ))}
    </div>
  );
}

function Timeline({ events }: { events: AuditEvent[] }): JSX.Element {
  return (
    <Paged name="events" items={withSpans(events)} size={EVENTS_PER_PAGE}>
      {(page) => (
        <ol class="timeline" aria-label="Events">
          {page.map(({ event, spans }) => (
            <Entry key={event.seq} event={event} spans={spans} />
          ))}
        </ol>
      )}
    </Paged>
  );
}

function Entry({ event, spans }: { event: AuditEvent; spans: Found[] }): JSX.Element {
  const { title, tone = 'plain', detail, lines = [] } = storyOf(event, spans);
  const [raw, setRaw] = useState(false);
  return (
    <li>
      <span class={`seq ${tone}`}>{event.seq}</span>
      <div class="stack tight">
        <div>
          <div class="row">
            <h3>{title}</h3>
            <time class="muted push" dateTime={event.at}>
              {TIME.format(new Date(event.at))}
            </time>
            <button type="button" class="quiet" aria-expanded={raw} onClick={() => setRaw(!raw)}>
              JSON
            </button>
          </div>
          {detail && <p class="muted">{detail}</p>}
        </div>
        {lines.length > 0 && <Lines name={`event ${event.seq}`} lines={lines} spans={spans} />}
        {raw && <pre>{clip(JSON.stringify(event, null, 2), RAW_CHARS)}</pre>}
      </div>
    </li>
  );
}

function Lines({ name, lines, spans }: { name: string; lines: Line[]; spans: Found[] }): JSX.Element {
  return (
    <Paged name={name} items={lines} size={LINES_PER_PAGE}>
      {(page) => (
        <ul class="lines">
          {page.map(({ id, verdict, tone, text }) => (
            <li key={id}>
              <span class={`badge ${tone}`}>{verdict}</span>
              <span>{clip(spans[id]?.text ?? '', 200)}</span>
              {text && <span class="muted">{text}</span>}
            </li>
          ))}
        </ul>
      )}
    </Paged>
  );
}
