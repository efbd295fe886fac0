import { join } from 'node:path';
import { temporaryFolder } from '@complete370/testing';
import { Project } from 'ts-morph';
import { describe, expect, it } from 'vitest';
import { publicCommands } from '../../scripts/api-report/commands.js';
import { publicTypes } from '../../scripts/api-report/declarations.js';
import { publicMacros } from '../../scripts/api-report/macros.js';
import { SOURCE } from '../../scripts/workspaces.js';

const SHOP = `
export declare function open(): Shop;
export declare class Shop { constructor(wiring: Wiring); private stock; buy(item: Item): void; }
export declare class Closed extends Error { constructor(reason: Reason); }
export interface Item { price: number; }
export interface Wiring { socket: string; }
export type Reason = 'night';
`;

const HELP = `Usage: shop [options]

Options:
  --size <n>  a text so long that it is
              wrapped (default: 3)
  --all       everything
  -h, --help  display help for command
`;

describe('the API report', () => {
  it('has what a program can reach through the exports, and nothing else', () => {
    const folder = temporaryFolder({ 'index.ts': '' });
    const declarations = new Project({ useInMemoryFileSystem: true, skipLoadingLibFiles: true });
    declarations.createSourceFile(join(folder, 'shop.d.ts'), SHOP);
    declarations.createSourceFile(
      join(folder, 'index.d.ts'),
      `export { open, Closed, type Shop } from './shop.js';`,
    );
    const manifest = { name: 'shop', exports: { '.': { [SOURCE]: './index.ts' } } };

    expect(publicTypes(declarations, { folder, manifest })).toEqual({
      entries: [{ specifier: 'shop', names: ['Closed', 'open', 'type Shop'] }],
      exported: [
        'class Closed extends Error { constructor(reason: Reason); }',
        'function open(): Shop;',
        'class Shop { buy(item: Item): void; }',
      ],
      reached: ['interface Item { price: number; }', "type Reason = 'night';"],
    });
  });

  it("has a command's flags and defaults, without their wording", async () => {
    const folder = temporaryFolder({ 'shop.js': `process.stdout.write(${JSON.stringify(HELP)});` });

    expect(await publicCommands({ folder, manifest: { bin: { shop: 'shop.js' } } })).toEqual([
      'shop',
      '  --all',
      '  --size <n> (default: 3)',
    ]);
  });

  it('has the whole prototype of each macro that programs call', () => {
    const continued = `${'&NAME    BUY   &ITEM,&COUNT=1,'.padEnd(71)}X\n               &GIFT=NO   a remark`;
    const folder = temporaryFolder({
      'assets/macros/BUY.mac': `.* Buys.\n         MACRO\n${continued}\n         MEND\n`,
      'assets/macros/IN$NER.mac': '         MACRO\n         IN$NER\n         MEND\n',
      'assets/macros/ITEM.cpy': 'ITEM     DSECT\n',
    });

    expect(publicMacros({ folder })).toEqual(['BUY &ITEM,&COUNT=1,&GIFT=NO', 'COPY ITEM']);
  });
});
