// Small inputs in each format. A test passes the parts that it wants changed.

export function nativeSample({
  network = {},
  train = {},
  ...rest
}: Record<string, object | string | number | boolean | undefined> = {}) {
  return {
    version: 1,
    name: 'Zürich – Genève',
    network: {
      resources: [{ id: 'line', releaseTime: 30 }, { id: 'platform' }],
      sections: [
        { from: 'a', to: 'b', runningTime: 60, resources: ['line'] },
        { id: 'halt', from: 'b', to: 'c', runningTime: 'PT30S', resources: ['platform'] },
      ],
      ...(network as object),
    },
    trains: [
      {
        id: 'IC1',
        sections: ['a-b', 'halt'],
        stops: [{ id: 'halt', dwell: 60, entry: { due: '8:05' } }],
        ...(train as object),
      },
    ],
    ...rest,
  };
}

export function sbbSample({
  requirement = {},
  section = {},
  resource = {},
  ...rest
}: Record<string, object> = {}) {
  const routeSection = (number: number, name: string, more: object) => ({
    sequence_number: number,
    minimum_running_time: 'PT1M',
    resource_occupations: [{ resource: name, occupation_direction: null }],
    ...more,
  });
  const first = { section_marker: ['A'], starting_point: 'Aach', route_alternative_marker_at_exit: ['M'] };
  const last = { section_marker: ['B'], ending_point: 'Berg' };
  return {
    label: 'small',
    hash: 42,
    service_intentions: [
      {
        id: 1,
        route: '7',
        section_requirements: [
          {
            sequence_number: 1,
            section_marker: 'A',
            entry_earliest: '08:00',
            connections: [null],
            ...requirement,
          },
          { sequence_number: 5, section_marker: 'B', exit_latest: '08:02:00', exit_delay_weight: 2 },
        ],
      },
      {
        id: '77]877',
        route: 7,
        section_requirements: [
          { sequence_number: 2, section_marker: 'B', entry_latest: '09:00:00', min_stopping_time: 'PT30S' },
          { sequence_number: 1, section_marker: 'A', entry_delay_weight: 1 },
        ],
      },
    ],
    routes: [
      {
        id: 7,
        route_paths: [
          {
            id: 1,
            route_sections: [routeSection(1, 'R1', { ...first, ...section }), routeSection(2, 'R2', last)],
          },
          {
            id: 'side',
            route_sections: [
              routeSection(3, 'R3', { ...last, route_alternative_marker_at_entry: ['M'], penalty: 0.1 }),
            ],
          },
        ],
      },
    ],
    resources: [
      { id: 'R1', release_time: 'PT10S', following_allowed: false, ...resource },
      { id: 'R2', release_time: 'PT0S' },
      { id: 'R3', release_time: 'PT10S' },
    ],
    parameters: { maxBandabweichung: 'PT24H' },
    ...rest,
  };
}

export function displibSample({ first = {}, second = {}, component = {} }: Record<string, object> = {}) {
  const train = (more: object) => [
    { min_duration: 60, resources: [{ resource: 'Zürich', release_time: 5 }], successors: [1], ...more },
    { min_duration: 0, successors: [] },
  ];
  return {
    trains: [train({ start_lb: 300, start_ub: 600, ...first }), train(second)],
    objective: [
      { type: 'op_delay', train: 1, operation: 1, threshold: 120, coeff: 2, increment: 1, ...component },
    ],
  };
}

export const factsSample = `tl(t1;t2).
edge(t1,1,2). edge(t1,2,3). edge(t2,2,3).
m((1,2),60). m((2,3),60). w(t1,(2,3),30).
resource(r,((1,2);(2,3))). b(r,10).
e(t1,1,100). l(t1,1,#sup). potlate(t1,3,481,180). potlate(t1,3,301,1).
`;
