#!/usr/bin/env node
import { reportFailure } from './failure.js';
import { runProgram } from './program.js';
import { flushOutput, tolerateClosedPipes } from './terminal.js';

tolerateClosedPipes();
const exitCode = await runProgram(process.argv.slice(2)).catch(reportFailure);
await flushOutput();
// Workers that were started early and never needed must not keep the command waiting.
process.exit(exitCode);
