#!/usr/bin/env node
import { reportFailure } from './failure.js';
import { runProgram } from './program.js';
import { tolerateClosedPipes } from './terminal.js';

tolerateClosedPipes();
// `process.exit` can hang for good in Node 24, while the engine is compiling in the background.
process.exitCode = await runProgram(process.argv.slice(2)).catch(reportFailure);
