import { buildClientSchema, getIntrospectionQuery, printType, type IntrospectionQuery } from 'graphql';
import { useState, type ReactNode } from 'react';
import { ask, post } from '../api/client.js';
import source from '../api/explorer-examples.graphql?raw';
import { useAction, useFixed, useParam } from '../api/hooks.js';
import { Choice } from '../parts/fields.js';
import { Failed, When } from '../parts/states.js';

const EXAMPLES = source
  .trim()
  .split('\n\n')
  .map((query) => ({
    query,
    title: (/\w+ (\w+)/.exec(query)?.[1] ?? '').replace(/\B[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`),
    variables: JSON.stringify(
      Object.fromEntries([...query.matchAll(/\$(\w+):/g)].map(([, name]) => [name, ''])),
      null,
      2,
    ),
  }));

/** The schema, a type at a time, with the names of other types as links. */
function Reference(): ReactNode {
  const [name = 'Query', setName] = useParam('type');
  const loaded = useFixed(['schema'], async () => {
    const data = await ask<IntrospectionQuery, object>(getIntrospectionQuery(), {});
    const types = Object.values(buildClientSchema(data).getTypeMap());
    return new Map(
      types
        .filter((type) => !type.name.startsWith('__'))
        .map((type) => [type.name, printType(type).replace(/"""\s*([^]*?)\s*"""/g, '# $1')]),
    );
  });
  return (
    <section className="card">
      <When loaded={loaded} what="the schema">
        {(types) => (
          <>
            <Choice
              label="Schema"
              value={name}
              options={[...types.keys()].sort().map((own) => [own, own])}
              onChange={({ target }) => setName(target.value)}
            />
            <pre tabIndex={0}>
              {types
                .get(name)
                ?.split(/(#.*|\b[A-Z]\w+)/)
                .map((part, index) =>
                  types.has(part) ? (
                    <a
                      key={index}
                      href={`?type=${part}`}
                      onClick={(event) => {
                        event.preventDefault();
                        setName(part);
                      }}
                    >
                      {part}
                    </a>
                  ) : (
                    <span key={index} className={part.startsWith('#') ? 'muted' : undefined}>
                      {part}
                    </span>
                  ),
                )}
            </pre>
          </>
        )}
      </When>
    </section>
  );
}

export default function Explorer(): ReactNode {
  const [draft, setDraft] = useState(EXAMPLES[0]);
  const [answer, setAnswer] = useState('Run the query to see its answer.');
  const send = useAction(async () =>
    setAnswer(JSON.stringify(await post(draft.query, JSON.parse(draft.variables.trim() || '{}')), null, 2)),
  );
  return (
    <div
      className="explorer"
      onKeyDown={({ key, ctrlKey, metaKey }) => key === 'Enter' && (ctrlKey || metaKey) && send.run()}
    >
      <title>GraphQL explorer · Signalbox</title>
      <h1 className="unseen">GraphQL explorer</h1>
      <section className="card">
        <div className="fields">
          <Choice
            label="Example"
            value={draft.title}
            options={EXAMPLES.map(({ title }) => [title, title])}
            onChange={({ target }) => setDraft(EXAMPLES[target.selectedIndex])}
          />
          <button className="primary" title="Ctrl+Enter" onClick={() => send.run()}>
            {send.isBusy ? 'Running…' : 'Run'}
          </button>
        </div>
        <label htmlFor="query">Query</label>
        <textarea
          id="query"
          rows={16}
          spellCheck={false}
          value={draft.query}
          onChange={({ target }) => setDraft({ ...draft, query: target.value })}
        />
        <label htmlFor="variables">Variables</label>
        <textarea
          id="variables"
          rows={4}
          spellCheck={false}
          value={draft.variables}
          onChange={({ target }) => setDraft({ ...draft, variables: target.value })}
        />
      </section>
      <section className="card" aria-label="Answer">
        <h2>Answer</h2>
        <Failed error={send.error} title="The query was not run" />
        <pre tabIndex={0}>{answer}</pre>
      </section>
      <Reference />
    </div>
  );
}
