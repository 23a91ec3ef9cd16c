#!/usr/bin/env node
import module from 'node:module';
import v8 from 'node:v8';

// Node 22 and later can keep compiled code between runs.
module.enableCompileCache?.();
const { main } = await import('../dist/cli/main.js');
// In a build, Node 20's optimizer costs more time than it saves, unless it inlines nothing and takes only the hottest
// functions. Later versions have a quicker compiler.
if (process.versions.node.startsWith('20.'))
  v8.setFlagsFromString('--no-turbo-inlining --interrupt-budget=600000');
await main(process.argv.slice(2));
