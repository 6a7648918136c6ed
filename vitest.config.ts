import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';

const LONGEST = /web\/page\.test|solve\/(published|properties)|plan\/changes|service\/faults|docs\/examples/;

/** On a new machine vitest goes by the size of a file, and would leave these to run alone at the end. */
class LongestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const isLong = ({ moduleId }: TestSpecification): number => Number(LONGEST.test(moduleId));
    return (await super.sort(files)).sort((one, other) => isLong(other) - isLong(one));
  }
}

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    globalSetup: ['test/support/build-first.ts'],
    // Many tests wait for a server or a time limit, so even two cores serve two files at once.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    // Loading the library and clingo afresh for each file would take a quarter of the time.
    isolate: false,
    sequence: { sequencer: LongestFirst },
    // Real instances are solved here, on as few as two cores. A long fuzz run has no limit.
    testTimeout: process.env.FUZZ_RUNS ? 0 : 180_000,
    hookTimeout: 180_000,
  },
});
