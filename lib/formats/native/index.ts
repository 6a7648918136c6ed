// The native format as objects, for callers that hold typed inputs rather than a file.
export { scenarioFromDocument } from './read-scenario.js';
export type { ConnectionDocument, ScenarioDocument, TrainDocument } from './scenario-schema.js';
export { NATIVE_VERSION } from './schema-parts.js';
export { networkToDocument, scenarioToDocument } from './write-scenario.js';
