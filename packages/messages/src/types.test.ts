import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { temporaryFolder } from '@complete370/testing';
import ts from 'typescript';
import { expect, it } from 'vitest';

const GOOD = [
  `TAM.TAM0001();`,
  `TAM.TAM0003({ program: 'X' });`,
  `formatMessage(TAM.TAM0003({ program: 7 }));`,
  `APPLYMOD.europeanDates satisfies 61;`,
];
const BAD = [
  `TAM.TAM9999();`,
  `TAM.ABS0002();`,
  `TAM.TAM0003();`,
  `TAM.TAM0003({});`,
  `TAM.TAM0003({ program: 'X', library: 'Y' });`,
  `TAM.TAM0003({ program: undefined });`,
  `TAM.TAM0001({ program: 'X' });`,
  `APPLYMOD.americanDates;`,
];

it('does not compile an unknown id, or a missing or extra operand', () => {
  const from = (module) => JSON.stringify(fileURLToPath(new URL(module, import.meta.url)));
  const lines = [
    `import { TAM } from ${from('generated/groups/tam.js')};`,
    `import { formatMessage } from ${from('format.js')};`,
    `import { APPLYMOD } from ${from('applymods.js')};`,
    ...GOOD,
    ...BAD,
  ];
  const file = join(temporaryFolder({ 'use.mts': lines.join('\n') }), 'use.mts');
  const options = { strict: true, module: ts.ModuleKind.NodeNext, lib: ['lib.es2023.d.ts'], types: [] };
  const program = ts.createProgram([file], options);

  const source = program.getSourceFile(file);
  const refused = ts
    .getPreEmitDiagnostics(program, source)
    .map(({ start }) => lines[source.getLineAndCharacterOfPosition(start).line]);

  expect(refused).toEqual(BAD);
});
