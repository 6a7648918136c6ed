export const FILE_HELP =
  'the scenario: a railway file, a GTFS feed, a Netzgrafik file, native, SBB, DISPLIB or facts, gzipped or not; - for standard input';
export const JSON_HELP = 'print one JSON object on standard output';
export const OUT_HELP = 'write to this file instead of standard output';
