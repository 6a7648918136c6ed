import { describe } from 'vitest';
import { findChromium } from '../support/browser.js';
import { useBrowser } from './browsing.js';
import { chart } from './page/chart.js';
import { chartLayers } from './page/chart-layers.js';
import { downloads } from './page/downloads.js';
import { editor } from './page/editor.js';
import { housekeeping } from './page/housekeeping.js';
import { importing } from './page/importing.js';
import { network } from './page/network.js';
import { service } from './page/service.js';
import { solves } from './page/solves.js';
import { timetables } from './page/timetables.js';
import { whatIfs } from './page/what-ifs.js';

const isSkipped = !findChromium() && !process.env.CI;
// Vitest hides the console of a file whose tests are all skipped.
if (isSkipped)
  process.stderr.write(
    "Skipped the web page's tests: there is no Chromium. Install it, or set CHROMIUM to its path.\n",
  );

// The subjects share one stack and one browser, which take longer to start than most tests take to run.
describe.skipIf(isSkipped)('the web page', () => {
  const browsing = useBrowser();
  describe('importing', () => importing(browsing));
  describe('editor', () => editor(browsing));
  describe('network', () => network(browsing));
  describe('chart', () => chart(browsing));
  describe('chart layers and dragging', () => chartLayers(browsing));
  describe('timetables', () => timetables(browsing));
  describe('what-ifs', () => whatIfs(browsing));
  describe('solves', () => solves(browsing));
  describe('downloads', () => downloads(browsing));
  describe('housekeeping', () => housekeeping(browsing));
  describe('service', () => service(browsing));
});
