import type { JSX } from 'preact';
import { useEffect, useErrorBoundary, useLayoutEffect, useRef } from 'preact/hooks';
import { BatchPage } from './batches/batch-page.js';
import { BatchesPage } from './batches/batches-page.js';
import { href, type Route, useRoute } from './lib/route.js';
import { type Permission, session } from './lib/session.js';
import { useStore } from './lib/store.js';
import { messageOf } from './lib/words.js';
import { MemoriesPage } from './queue/memories-page.js';
import { outbox } from './queue/outbox.js';
import { QueuePage } from './queue/queue-page.js';
import { RunPage } from './runs/run-page.js';
import { RunsPage } from './runs/runs-page.js';
import { TryPage } from './runs/try-page.js';
import { SignIn } from './sign-in.js';
import { TrialPage } from './trials/trial-page.js';
import { TrialsPage } from './trials/trials-page.js';
import { Action } from './ui/controls.js';
import { Empty, Failure, Loading, NoticeList } from './ui/states.js';
import { ThemeButton } from './ui/theme.js';

interface Section {
  name: string;
  title: string;
  needs?: Permission;
  page: (route: Route) => JSX.Element;
}

const SECTIONS: Section[] = [
  { name: 'queue', title: 'Queue', needs: 'review', page: ({ query }) => <QueuePage query={query} /> },
  { name: 'try', title: 'Try', needs: 'submit', page: ({ query }) => <TryPage runId={query.run} /> },
  {
    name: 'runs',
    title: 'Runs',
    page: ({ id, view, query }) => (id ? <RunPage key={id} id={id} view={view} /> : <RunsPage status={query.status} />),
  },
  { name: 'batches', title: 'Batches', page: ({ id }) => (id ? <BatchPage key={id} id={id} /> : <BatchesPage />) },
  { name: 'trials', title: 'Trials', page: ({ id }) => (id ? <TrialPage key={id} id={id} /> : <TrialsPage />) },
  { name: 'memories', title: 'Memories', needs: 'review', page: () => <MemoriesPage /> },
];

export function App(): JSX.Element {
  const { state, me, problem } = useStore(session);
  const route = useRoute();
  const main = useRef<HTMLElement>(null);
  const allowed = SECTIONS.filter(({ needs }) => !needs || session.may(needs));
  const section = route.section ? SECTIONS.find(({ name }) => name === route.section) : allowed[0];

  useEffect(() => void session.load(), []);
  useLayoutEffect(() => {
    document.title = section && me ? `${section.title} · sayso` : 'sayso';
    if (!main.current?.contains(document.activeElement)) main.current?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, [section, route.id, me]);

  return (
    <>
      <header class="masthead">
        <a class="brand" href={href('')}>
          sayso
        </a>
        {me && (
          <nav class="tabs" aria-label="Sections">
            {allowed.map(({ name, title }) => (
              <a key={name} href={href(name)} aria-current={name === section?.name ? 'page' : undefined}>
                {title}
              </a>
            ))}
          </nav>
        )}
        <div class="row account">
          {me?.keysRequired && <Account name={me.name} />}
          <ThemeButton />
        </div>
      </header>
      <main ref={main} tabIndex={-1} class="stack">
        {state === 'loading' && <Loading />}
        {state === 'unreachable' && <Failure problem={problem ?? ''} retry={() => void session.load()} />}
        {state === 'signed_out' && <SignIn problem={problem} />}
        {state === 'ready' && <Page key={section?.name} section={section} route={route} />}
      </main>
      <NoticeList />
    </>
  );
}

function Account({ name }: { name: string }): JSX.Element {
  return (
    <>
      <span class="muted one-line">{name}</span>
      <Action kind="quiet" run={() => outbox.drain().then(() => session.signOut())}>
        Sign out
      </Action>
    </>
  );
}

function Page({ section, route }: { section?: Section; route: Route }): JSX.Element {
  const [error, reset] = useErrorBoundary() as [unknown, () => void];
  if (error) return <Failure problem={`This page failed. ${messageOf(error)}`} retry={reset} />;
  if (!section) return <Empty title="There is no such page">Choose a section above.</Empty>;
  if (section.needs && !session.may(section.needs))
    return <Empty title="Your key can’t open this page">It takes a key with the role {section.needs} or admin.</Empty>;
  return section.page(route);
}
