import { assemble, link, type LoadModule } from '@complete370/asm370';
import { Svc } from '../os/svc-numbers.js';

const NAME: string = 'TUFILF';

const SOURCE: string = `
TUFILF   RSECT
TUFILF   AMODE ANY
TUFILF   RMODE ANY
         SVC   ${Svc.Tufilf}
         BR    14
         END
`;

let module: LoadModule | undefined;

/** TUFILF, if that is the name. The module only calls the system, which does the work. */
export function findTufilf(name: string): LoadModule | undefined {
  return name === NAME
    ? (module ??= link([assemble(SOURCE, { fileName: NAME }).object], { name }).module)
    : undefined;
}
