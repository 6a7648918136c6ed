// SBB's keys by kind of object: in English, and in the German of SBB's own files.

const KEYS = {
  instance: {
    trains: ['service_intentions', 'funktionaleAngebotsbeschreibungen'],
    routes: ['routes', 'fahrwege'],
    resources: ['resources', 'ressourcen'],
  },
  train: {
    route: ['route', 'fahrweg'],
    requirements: ['section_requirements', 'abschnittsvorgaben'],
  },
  requirement: {
    number: ['sequence_number', 'reihenfolge'],
    marker: ['section_marker', 'abschnittskennzeichen'],
    type: ['type', 'typ'],
    dwell: ['min_stopping_time', 'minHaltezeit'],
    entryEarliest: ['entry_earliest', 'einMin'],
    entryDue: ['entry_latest', 'einMax'],
    entryWeight: ['entry_delay_weight', 'einVerspaetungsfaktor'],
    exitEarliest: ['exit_earliest', 'ausMin'],
    exitDue: ['exit_latest', 'ausMax'],
    exitWeight: ['exit_delay_weight', 'ausVerspaetungsfaktor'],
    connections: ['connections', 'anschluesse'],
    links: ['connections1', 'verknuepfungen'],
  },
  connection: {
    train: ['onto_service_intention', 'aufZugfahrt'],
    marker: ['onto_section_marker', 'aufAbschnittskennzeichen'],
    minGap: ['min_connection_time', 'minAnschlusszeit'],
  },
  link: {
    type: ['type', 'typ'],
    train: ['fromFaID', 'aufFaId'],
    marker: ['onto_section_marker', 'aufAbschnittskennzeichen'],
    fromEvent: ['fromEvent', 'vonEvent'],
    toEvent: ['onEvent', 'aufEvent'],
    minGap: ['minimum_duration', 'mindestdauer'],
    maxGap: ['maxDuration', 'maxdauer'],
  },
  route: { paths: ['route_paths', 'abschnittsfolgen'] },
  path: { sections: ['route_sections', 'fahrwegabschnitte'] },
  section: {
    number: ['sequence_number', 'reihenfolge'],
    marker: ['section_marker', 'abschnittskennzeichen'],
    entryMarkers: ['route_alternative_marker_at_entry', 'vonVerzweigungen'],
    exitMarkers: ['route_alternative_marker_at_exit', 'nachVerzweigungen'],
    entryPlace: ['starting_point', 'startpunkt'],
    exitPlace: ['ending_point', 'endpunkt'],
    runningTime: ['minimum_running_time', 'minimaleFahrzeit'],
    occupations: ['resource_occupations', 'ressourcenbelegungen'],
  },
  occupation: {
    resource: ['resource', 'ressource'],
    // Matters only where following is allowed, which is refused.
    direction: ['occupation_direction', 'belegungsrichtung'],
  },
  resource: {
    releaseTime: ['release_time', 'freigabezeit'],
    following: ['following_allowed', 'zugfolgeErlaubt'],
  },
  solution: {
    label: ['problem_instance_label', 'verkehrsplanLabel'],
    hash: ['problem_instance_hash', 'verkehrsplanHash'],
    runs: ['train_runs', 'zugfahrten'],
  },
  run: {
    train: ['service_intention_id', 'funktionaleAngebotsbeschreibungId'],
    passages: ['train_run_sections', 'zugfahrtabschnitte'],
  },
  passage: {
    entry: ['entry_time', 'ein'],
    exit: ['exit_time', 'aus'],
    route: ['route', 'fahrweg'],
    path: ['route_path', 'abschnittsfolge'],
    section: ['route_section_id', 'fahrwegabschnittId'],
    number: ['sequence_number', 'reihenfolge'],
    marker: ['section_requirement', 'abschnittsvorgabe'],
  },
} as const;

type Table = typeof KEYS;
export type Keys = { readonly [Kind in keyof Table]: { readonly [Field in keyof Table[Kind]]: string } };

function inLanguage(language: 0 | 1): Keys {
  const kinds = Object.entries(KEYS).map(([kind, fields]) => [
    kind,
    Object.fromEntries(Object.entries(fields).map(([field, names]) => [field, names[language]])),
  ]);
  return Object.fromEntries(kinds) as Keys;
}

export const ENGLISH = inLanguage(0);
export const GERMAN = inLanguage(1);
