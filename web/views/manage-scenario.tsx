import type { ReactNode } from 'react';
import useSWR from 'swr';
import { allPages, ask, RefusedError } from '../api/client.js';
import {
  NetworkDeleteDocument,
  ScenarioDeleteDocument,
  ScenarioRenameDocument,
  VersionsDocument,
  type VersionsQuery,
} from '../api/generated/operations.js';
import { counted } from '../model/format.js';
import type { Values } from '../parts/fields.js';
import { Manage } from '../parts/manage.js';
import { When } from '../parts/states.js';

type Version = NonNullable<VersionsQuery['scenario']>['history']['nodes'][number];

function loadVersions(id: string): Promise<Version[]> {
  return allPages('scenario', VersionsDocument, { id }, ({ scenario }) => scenario?.history);
}

function belongingsOf(versions: readonly Version[]): string {
  const total = (list: 'solves' | 'schedules'): number =>
    versions.reduce((sum, version) => sum + version[list].totalCount, 0);
  return `${counted(total('solves'), 'solve')} and ${counted(total('schedules'), 'schedule')}`;
}

function WhatGoes({ id }: { id: string }): ReactNode {
  const loaded = useSWR<Version[], Error>(['versions', id], () => loadVersions(id), { dedupingInterval: 0 });
  return (
    <When loaded={loaded} what="what would go">
      {(versions) => {
        const others = versions.filter((version) => version.id !== id);
        return (
          <>
            <p>
              Its {belongingsOf(versions.filter((version) => version.id === id))} go with it, and so does its
              network unless another scenario uses that. A solve that is running is ended.
            </p>
            {others.length > 0 && (
              <label>
                <input type="checkbox" name="all" /> Also delete its {counted(others.length, 'other version')}
                , with {belongingsOf(others)}
              </label>
            )}
          </>
        );
      }}
    </When>
  );
}

/** The page has no list of networks, so one that is left over could never be removed here. */
async function deleteIfUnused(id: string): Promise<void> {
  try {
    await ask(NetworkDeleteDocument, { id });
  } catch (error) {
    if (!(error instanceof RefusedError && error.userErrors.every(({ code }) => code === 'IN_USE')))
      throw error;
  }
}

export function ManageScenario({ id, name }: { id: string; name: string }): ReactNode {
  const rename = async (newName: string): Promise<void> => {
    for (const version of await loadVersions(id))
      await ask(ScenarioRenameDocument, { id: version.id, name: newName });
  };
  const remove = async ({ all }: Values): Promise<string> => {
    const versions = await loadVersions(id);
    const others = versions.filter((version) => version.id !== id);
    // This one goes last, so that after a failure its page is still there to try again.
    const going = [...(all ? others : []), ...versions.filter((version) => version.id === id)];
    for (const version of going) await ask(ScenarioDeleteDocument, { id: version.id });
    for (const networkId of new Set(going.map(({ network }) => network.id))) await deleteIfUnused(networkId);
    return all || others.length === 0 ? '/' : `/scenarios/${others[0].id}`;
  };
  return (
    <Manage kind="scenario" name={name} rename={rename} remove={remove}>
      <WhatGoes id={id} />
    </Manage>
  );
}
