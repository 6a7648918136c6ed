import { readFileSync } from 'node:fs';
import { readScenario, readSchedule, type Scenario } from '../../lib/index.js';

const bytesOf = (name: string) => readFileSync(new URL(`fixtures/${name}.json`, import.meta.url));

export const scenarioOf = (name: string) => readScenario(bytesOf(name)).scenario;
export const scheduleOf = (name: string, scenario: Scenario) =>
  readSchedule(bytesOf(name), scenario).schedule;
