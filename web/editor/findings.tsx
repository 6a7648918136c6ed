import type { ReactNode } from 'react';
import { counted } from '../model/format.js';
import type { Check } from './check.js';

function summaryOf({ railway, findings }: Check): string {
  if (!railway) return findings.length === 0 ? 'Nothing is written yet.' : counted(findings.length, 'error');
  const { graph, trainCount } = railway;
  return [
    counted(graph.stations.length, 'station'),
    counted(graph.links.length, 'link'),
    counted(trainCount, 'train'),
    findings.length === 0 ? 'no errors' : counted(findings.length, 'warning'),
  ].join(', ');
}

interface Props {
  readonly check?: Check;
  readonly isStale: boolean;
  readonly onGoTo: (line: number) => void;
}

export function Findings({ check, isStale, onGoTo }: Props): ReactNode {
  return (
    <section className="findings" aria-label="Check" aria-busy={isStale}>
      <p role="status" className={isStale ? 'loading' : undefined}>
        {check ? summaryOf(check) : 'Checking…'}
      </p>
      {check && check.findings.length > 0 && (
        <ul tabIndex={0} aria-label="Errors and warnings">
          {check.findings.map(({ severity, line, message }, index) => (
            <li key={index} className={severity}>
              {line !== null && (
                <button className="plain link" onClick={() => onGoTo(line)}>
                  Line {line}:
                </button>
              )}{' '}
              {line === null
                ? message
                : message.replace(/^line \d+[:,]? *| \(line \d+\)|, line \d+(?=\))/, '')}
            </li>
          ))}
        </ul>
      )}
    </section>
  );
}
