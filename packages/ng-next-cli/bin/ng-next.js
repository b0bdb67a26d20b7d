#!/usr/bin/env node
// A run lasts seconds, too short for V8's deep inlining of the parser to earn back its cost.
require('node:v8').setFlagsFromString('--max-inlined-bytecode-size-cumulative=200');
// Nor does it pay to optimise the many functions that are only lukewarm. Later Nodes lack the flag.
if (process.version.startsWith('v20.'))
  require('node:v8').setFlagsFromString('--interrupt-budget=800000');
require('../lib/main.js').main(process.argv);
