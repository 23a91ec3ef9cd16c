import { setFlagsFromString } from 'node:v8';

/**
 * The command line's answer to `onMemoryPressure`. Left alone, V8 lets the heap grow to four times what is live before
 * it collects the objects of packed models. The flag holds for the whole process, so only the command line may set it.
 */
export function limitHeapGrowth(): void {
  setFlagsFromString('--heap-growing-percent=12');
}
