import { useEffect, useRef, useState } from 'react';
import { ask, RefusedError } from '../api/client.js';
import { RailwayCheckDocument } from '../api/generated/operations.js';
import { graphOf, type Graph } from '../network/graph.js';
import { inputOf } from './send.js';

export interface Finding {
  readonly severity: 'error' | 'warning';
  readonly message: string;
  readonly line: number | null;
}

export interface Check {
  readonly text: string;
  readonly findings: readonly Finding[];
  /** What the text says, if it has no errors. */
  readonly railway?: { readonly name: string; readonly graph: Graph; readonly trainCount: number };
}

export async function checkRailway(text: string): Promise<Check> {
  if (text.trim() === '') return { text, findings: [] };
  try {
    const { railwayCheck } = await ask(RailwayCheckDocument, { input: await inputOf(text) });
    const { name, stations, links, trainCount, warnings } = railwayCheck;
    return {
      text,
      findings: warnings.map((warning) => ({ ...warning, severity: 'warning' })),
      railway: { name: name ?? '', graph: graphOf(stations, links), trainCount: trainCount ?? 0 },
    };
  } catch (error) {
    if (!(error instanceof RefusedError)) throw error;
    return {
      text,
      findings: error.userErrors.map(({ message, line }) => ({
        message,
        line: line ?? null,
        severity: 'error',
      })),
    };
  }
}

export interface Checking {
  /** The newest, which may be of an earlier text. */
  readonly check?: Check;
  /** The network of the last text that had no errors. */
  readonly graph?: Graph;
  readonly error?: Error;
  readonly retry: () => void;
}

/** A long text takes the service seconds, so it waits for a longer pause in the typing. */
const pauseFor = ({ length }: string): number => Math.min(250 + length / 1000, 1500);

/** Checks a text whenever typing pauses, one request at a time. */
export function useCheck(text: string): Checking {
  const [state, setState] = useState<Omit<Checking, 'retry'>>({});
  const [attempt, setAttempt] = useState(0);
  const running = useRef<Promise<void>>(undefined);

  useEffect(() => {
    let isCurrent = true;
    const run = async (before?: Promise<void>): Promise<void> => {
      await before;
      if (!isCurrent) return;
      try {
        const check = await checkRailway(text);
        setState(({ graph }) => ({
          check,
          graph: check.railway?.graph ?? (text.trim() ? graph : undefined),
        }));
      } catch (error) {
        setState((earlier) => ({ ...earlier, error: error as Error }));
      }
    };
    const timer = setTimeout(
      () => (running.current = run(running.current)),
      running.current ? pauseFor(text) : 0,
    );
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [text, attempt]);

  return { ...state, retry: () => setAttempt(attempt + 1) };
}
