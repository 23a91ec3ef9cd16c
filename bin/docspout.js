#!/usr/bin/env node
const { join } = require('node:path');
const { start } = require('../dist/cli/start.cjs');

void start(join(__dirname, '../dist/cli'), process.argv.slice(2));
