import { escaped } from '../chart/markup.js';
import type { Clock } from '../model/scenario.js';
import { blocksOf, keyOf, type Block } from './blocks.js';
import type { Row, Table } from './layout.js';

/** Its widths follow from the number of trains in a block. */
const STYLE = `
@page{margin:12mm;@bottom-right{content:counter(page) " / " counter(pages);font:8pt sans-serif}}
body{font:9pt/1.3 system-ui,sans-serif;color:#000;background:#fff;max-width:186mm;margin:8mm auto}
h1{font-size:15pt;margin:0}p{margin:1mm 0 4mm}
table{table-layout:fixed;border-collapse:collapse;margin-bottom:6mm;border-bottom:1.2pt solid}
table+table,tbody{break-inside:avoid}
col{width:14mm}col.place{width:38mm}col.event{width:7mm}
caption{text-align:left;font-weight:600;padding-bottom:1mm;white-space:nowrap}
th,td{padding:.5mm .4mm;text-align:center;overflow-wrap:anywhere;font-variant-numeric:tabular-nums}
thead{border-top:1.2pt solid;border-bottom:.8pt solid}tbody+tbody{border-top:.3pt solid #999}
td,th[scope=col]{border-left:.3pt solid #999}
tr>th:first-child:not(.event){text-align:left;vertical-align:top}
.about>*,th.event{font-size:6.5pt;font-weight:400}.about td{vertical-align:top}
.arr td{font-style:italic}
@media print{body{margin:0}}`;

/** A page that needs no other file. The trains come in blocks, each with the places. */
export function tablePage(tables: readonly Table[], name: string, { date }: Clock): string {
  const blocks = tables.flatMap((table) => blocksOf(table).map((block) => markupOf(table.corridor, block)));
  const corridor = tables.length === 1 && tables[0].corridor;
  return [
    '<!doctype html>',
    '<html lang="en">',
    '<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width">',
    `<title>${escaped(corridor ? `${name}: ${corridor}` : name)}</title>`,
    `<style>${STYLE}</style>`,
    `<h1>${escaped(name)}</h1>`,
    `<p>${blocks.length > 0 ? escaped(keyOf(tables, date)) : 'No train stops on this corridor in this direction.'}</p>`,
    ...blocks,
    '</html>\n',
  ].join('\n');
}

function markupOf(corridor: string, { trains, groups }: Block): string {
  const ids = trains.map(escaped);
  const line = ({ label, event, cells }: Row, head: string): string =>
    `<tr class="${event ?? 'about'}">${event ? `${head}<th scope="row" class="event">${event}</th>` : `<th scope="row" colspan="2">${label}</th>`}${cells
      .map((cell) => `<td>${escaped(cell)}</td>`)
      .join('')}</tr>`;
  const bodies = groups.map((group) => {
    const head = `<th scope="rowgroup" rowspan="${group.length}">${escaped(group[0].label)}</th>`;
    return `<tbody>${group.map((row, at) => line(row, at === 0 ? head : '')).join('')}</tbody>`;
  });
  return [
    `<table style="width:${45 + 14 * ids.length}mm"><caption>${escaped(corridor)}</caption>`,
    `<colgroup><col class="place"><col class="event"><col span="${ids.length}"></colgroup>`,
    `<thead><tr><th scope="row" colspan="2">Train</th>${ids.map((id) => `<th scope="col">${id}</th>`).join('')}</tr></thead>`,
    ...bodies,
    '</table>',
  ].join('\n');
}
