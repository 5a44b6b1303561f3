#!/usr/bin/env node
import { endQuietlyOnClosedPipe, reportFailure } from "./exit.js";
import { createProgram, withDataOptionsLast } from "./program.js";

endQuietlyOnClosedPipe();
const args = withDataOptionsLast(process.argv.slice(2));
createProgram(args)
  .then((program) => program.parseAsync(args, { from: "user" }))
  .catch(reportFailure);
