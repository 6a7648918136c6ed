import type { Block } from '../support/manual.js';

const AWS = 'needs an AWS account';
const BENCHMARK = 'is a benchmark, which takes minutes';
const PACKAGE = 'installs: test/cli/package.test.ts does the same';

/** The blocks that examples.test.ts does not run: the page, the block's first words, and why. */
export const exceptions = [
  ['README.md', 'npm start', 'never ends: graphql.test.ts starts it, and CI is `npm test`'],
  ['README.md', 'npm run build', PACKAGE],
  ['docs/api.md', 'curl -X PUT', 'needs the service: graphql.test.ts runs it'],
  ['docs/api.md', 'import { readFile }', 'needs the service: test/client/service.test.ts runs it'],
  ['docs/api.md', 'curl -s', 'needs the service: graphql.test.ts runs it'],
  ['docs/benchmarks.md', 'npm run bench  ', BENCHMARK],
  ['docs/benchmarks.md', 'npm run bench -- peers', BENCHMARK],
  ['docs/command.md', 'npm install', PACKAGE],
  ['docs/contributing.md', 'npm test -- test/check', 'runs the tests themselves'],
  ['docs/deploying.md', 'npm ci', `${AWS}: test/service/package.test.ts makes the package`],
  ['docs/deploying.md', 'npx tsx scripts/restore', 'needs a bucket: test/service/restore.test.ts runs it'],
  ['docs/deploying.md', 'npm start', 'never ends: graphql.test.ts starts it'],
  ['docs/solver.md', 'scenario ->', 'is a diagram'],
];

export function isExcepted({ page, code }: Block): boolean {
  return exceptions.some(([where, start]) => where === page && code.startsWith(start));
}
