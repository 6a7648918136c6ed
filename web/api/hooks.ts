import { useState } from 'react';
import useSWR, { type SWRResponse } from 'swr';
import { useLocationProperty } from 'wouter/use-browser-location';

export type Loaded<Data> = SWRResponse<Data, Error>;

/** Loads what never changes, once for each key. With no key it loads nothing. */
export function useFixed<Data>(
  key: readonly unknown[] | undefined,
  load: () => Promise<Data>,
  keepPreviousData = false,
): Loaded<Data> {
  return useSWR<Data, Error>(key ?? null, load, {
    revalidateIfStale: false,
    revalidateOnFocus: false,
    revalidateOnReconnect: false,
    keepPreviousData,
    // The default would hash every call of every train.
    compare: Object.is,
  });
}

export interface Action<Input> {
  readonly run: (input: Input) => void;
  readonly isBusy: boolean;
  readonly error?: Error;
}

export function useAction<Input = void>(work: (input: Input) => Promise<unknown>): Action<Input> {
  const [state, setState] = useState<{ isBusy: boolean; error?: Error }>({ isBusy: false });
  const run = (input: Input): void => {
    if (state.isBusy) return;
    setState({ isBusy: true });
    work(input).then(
      () => setState({ isBusy: false }),
      (error: Error) => setState({ isBusy: false, error }),
    );
  };
  return { ...state, run };
}

export function setParam(name: string, value: string | undefined): void {
  const url = new URL(location.href);
  if (value === undefined) url.searchParams.delete(name);
  else url.searchParams.set(name, value);
  history.replaceState(history.state, '', url);
}

/** State that lives in the URL, so that a link shows the same view. */
export function useParam(name: string): [string | undefined, (value: string | undefined) => void] {
  const search = useLocationProperty(() => location.search);
  return [new URLSearchParams(search).get(name) ?? undefined, (value) => setParam(name, value)];
}
