// Keeps the tests, and the processes that they start, away from the user's cache and global packages.
import { folder } from './files.js';

process.env.XDG_CACHE_HOME = folder();
process.env.npm_config_prefix = folder();
