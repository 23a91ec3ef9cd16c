#!/usr/bin/env node
import module from 'node:module';
import v8 from 'node:v8';

// Node 22 and later can keep compiled code between runs.
module.enableCompileCache?.();
const { main } = await import('../dist/cli/main.js');
// In Node 20, inlining costs the optimizer more time than it saves in a build. Later versions have a quicker compiler.
if (process.versions.node.startsWith('20.')) v8.setFlagsFromString('--no-turbo-inlining');
await main(process.argv.slice(2));
