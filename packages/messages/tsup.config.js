import { library } from '../../tsup.base.js';

// Each entry is a subpath of its own, so that a program loads only the tables that it uses.
export default library({
  entry: ['src/{index,format,abend-codes,applymods,wording}.ts', 'src/generated/groups/*.ts'],
  sourcemap: false,
  shims: false,
  silent: true,
});
