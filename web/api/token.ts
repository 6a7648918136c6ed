// The JWT for a deployment that demands one. It lasts as long as the tab.
import { useSyncExternalStore } from 'react';

const KEY = 'signalbox-token';
const listeners = new Set<() => void>();
let isDemanded = false;

export function readToken(): string | null {
  return sessionStorage.getItem(KEY);
}

export function saveToken(token: string): void {
  sessionStorage.setItem(KEY, token.trim().replace(/^Bearer\s+/i, ''));
  demandToken(false);
}

export function forgetToken(): void {
  sessionStorage.removeItem(KEY);
  location.reload();
}

export function demandToken(demanded: boolean): void {
  isDemanded = demanded;
  for (const listener of listeners) listener();
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function useTokenDemand(): boolean {
  return useSyncExternalStore(subscribe, () => isDemanded);
}
