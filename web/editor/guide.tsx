import type { ReactNode } from 'react';

const OUTLINE = `railway: My line
stations:
  - { name: Ashby, tracks: 2 }
  - { name: Carr, tracks: 2 }
links:
  - { from: Ashby, to: Carr, time: 6 min }
services:
  - { name: S1, calls: [Ashby, Carr], depart: 6:00 }`;

/** Stands in for the picture until there is a network to draw. */
export function Guide(): ReactNode {
  return (
    <div className="guide">
      <p>The network is drawn here once the text has no errors. A railway begins like this:</p>
      <pre>{OUTLINE}</pre>
      <p>Keys and stations are offered as you type, or with Ctrl+Space. Tab takes one.</p>
    </div>
  );
}
