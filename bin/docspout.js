#!/usr/bin/env node
import module from 'node:module';
import v8 from 'node:v8';

// Node 22 and later can keep compiled code between runs.
module.enableCompileCache?.();
const { main } = await import('../dist/cli/main.js');
// A build is over before Node 20's optimizer has paid back what inlining costs it. Later ones have a quicker tier.
if (process.versions.node.startsWith('20.')) v8.setFlagsFromString('--no-turbo-inlining');
await main(process.argv.slice(2));
