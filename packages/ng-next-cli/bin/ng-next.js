#!/usr/bin/env node
require('../lib/main.js').main(process.argv);
