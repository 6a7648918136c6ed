// `npm run schema:release`. From now on, the tests refuse any change that breaks today's schema.
import { copyFileSync } from 'node:fs';

copyFileSync('schema.graphql', 'test/service/fixtures/released.graphql');
