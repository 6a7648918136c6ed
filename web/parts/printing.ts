import { useEffect, useState } from 'react';
import { flushSync } from 'react-dom';

/** Whether the browser is laying the page out for paper, which needs every row and has no scroll bar. */
export function usePrinting(): boolean {
  const [isPrinting, setPrinting] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    // The browser lays out as soon as the event has been handled.
    addEventListener('beforeprint', () => flushSync(() => setPrinting(true)), { signal: listening.signal });
    addEventListener('afterprint', () => setPrinting(false), { signal: listening.signal });
    return () => listening.abort();
  }, []);
  return isPrinting;
}
