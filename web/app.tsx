import { lazy, Suspense, type ReactNode } from 'react';
import { Link, Route, Switch, useLocation } from 'wouter';
import { forgetToken, readToken, useTokenDemand } from './api/token.js';
import type { Source } from './editor/drafts.js';
import icon from './icon.svg';
import { Boundary } from './parts/boundary.js';
import { Empty, Loading } from './parts/states.js';
import { ScenarioView } from './views/scenario.js';
import { ScheduleView } from './views/schedule.js';
import { SolveView } from './views/solve.js';
import { StartView } from './views/start.js';
import { TokenView } from './views/token.js';

const Editor = lazy(() => import('./views/editor.js'));
const Explorer = lazy(() => import('./views/explorer.js'));
const isLocal = ['127.0.0.1', 'localhost'].includes(location.hostname);

function editor(source: Source): ReactNode {
  return (
    <Suspense fallback={<Loading what="the editor" />}>
      <Editor {...source} />
    </Suspense>
  );
}

export function App(): ReactNode {
  const needsToken = useTokenDemand();
  const [path] = useLocation();
  return (
    <>
      <header className="bar">
        <Link href="/" className="brand">
          <img src={icon} alt="" width={20} height={20} />
          Signalbox
        </Link>
        <nav aria-label="Site">
          <Link href="/">Start</Link>
          <Link href="/editor">Editor</Link>
          {isLocal && <Link href="/explorer">GraphQL explorer</Link>}
          {readToken() && <button onClick={forgetToken}>Forget token</button>}
        </nav>
      </header>
      <main>
        {needsToken ? (
          <TokenView />
        ) : (
          <Boundary key={path.split('/', 3).join('/')}>
            <Switch>
              <Route path="/">
                <StartView />
              </Route>
              <Route path="/editor/:template?">{({ template }) => editor({ template })}</Route>
              <Route path="/scenarios/:id/edit">{({ id }) => editor({ scenarioId: id })}</Route>
              <Route path="/scenarios/:id">{({ id }) => <ScenarioView id={id} />}</Route>
              <Route path="/solves/:id/:tab?">{({ id, tab }) => <SolveView id={id} tab={tab} />}</Route>
              <Route path="/schedules/:id/:tab?">{({ id, tab }) => <ScheduleView id={id} tab={tab} />}</Route>
              {isLocal && (
                <Route path="/explorer">
                  <Suspense fallback={<Loading what="the explorer" />}>
                    <Explorer />
                  </Suspense>
                </Route>
              )}
              <Route>
                <Empty>
                  There is no such page. <Link href="/">Go to the start.</Link>
                </Empty>
              </Route>
            </Switch>
          </Boundary>
        )}
      </main>
    </>
  );
}
