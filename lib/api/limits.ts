/** What one request may ask. docs/limits.md states these, and schema.graphql some of them. */
export const limits = {
  pageSize: 1000,
  queryDepth: 15,
  queryTokens: 5000,
  /** The cost counts a list's items, not their fields, which aliases would multiply. */
  queryAliases: 100,
  /** With fragments spread out, where a short query can grow exponentially. */
  querySelections: 2000,
  /** An item of a list costs 1, and a request to the store `storeReadCost`. */
  queryCost: 250_000,
  storeReadCost: 50,
  /** A search reads items that it does not return. This many of them cost as much as one that it does. */
  searchedPerCost: 20,
  /** For one step that no page size can shrink, so that a schedule of any size can be asked about. */
  stepCost: 100_000,
  /** For the bodies that one request loads, cached or not: five schedules of a country. The cache has its own. */
  queryMemoryBytes: 1280 * 2 ** 20,
  /** Loading and computing end then, which leaves time within the gateway's 29 seconds to store the result. */
  workSeconds: 23,
  /** Reading records and listing items end then, which leaves time to answer. */
  querySeconds: 27,
  /** Lambda's limit on a response is 6 MiB. The rest is left for the headers. */
  responseBytes: 6_000_000,
  uploadBytes: 256 * 2 ** 20,
  /** Of the tables that are read from a GTFS feed, unzipped. More would outlast the gateway's timeout. */
  feedBytes: 2 ** 30,
  textLength: 200,
  findings: 100,
  /** That an import may name, each of which costs a search of the feed's routes. */
  routes: 100,
  /** In one `scenarioEdit`. */
  edits: 1000,
  /** Records that one page of a filtered list looks at. */
  scannedRecords: 1000,
  /** In one `scenarioChange`, where each place costs a search of the network. */
  changes: 100,
  changePlaces: 50,
  /** Each change compiles a railway anew. This bounds the changes times the sections of all its trains. */
  changedSections: 10_000_000,
  /** Nine invocations. Lambda cuts a chain of them at about 16. */
  timeLimitSeconds: 7200,
  /** The cores that the solver's memory in serverless.yml buys. */
  threads: 2,
} as const;
