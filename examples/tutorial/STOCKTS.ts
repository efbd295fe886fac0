import type { Api, Program, ScreenMap } from '@complete370/complete-nucleus';

const MAP: ScreenMap = {
  fields: [
    { row: 1, column: 2, text: 'Deliveries' },
    { row: 3, column: 2, text: 'Part ......:' },
    { row: 3, column: 15, name: 'part', length: 6, access: 'input' },
    { row: 4, column: 2, text: 'Delivered .:' },
    { row: 4, column: 15, name: 'count', length: 4, access: 'input' },
    { row: 5, column: 2, text: 'In stock ..:' },
    { row: 5, column: 15, name: 'total', length: 6 },
    { row: 22, column: 2, name: 'note', length: 40 },
    { row: 24, column: 2, text: 'Enter=Book   PF3=End' },
  ],
};

async function book({ files, terminal: { codePage } }: Api, part: string, count: number): Promise<string> {
  const file = await files.open('STOCK');
  const old = await file.readForUpdate(part);
  const before = old === undefined ? 0 : Number(codePage.decode(old).slice(6));
  const total = String(before + count).padStart(6, '0');
  const record = codePage.encode(part.padEnd(6) + total);
  await (old === undefined ? file.insert(record) : file.update(part, record));
  await file.close();
  return total;
}

export default {
  name: 'STOCKTS',
  async run(api: Api): Promise<void> {
    let values: Record<string, string> = {};
    for (;;) {
      api.terminal.writeMap(MAP, { values });
      if ((await api.terminal.wait()) === 'PF3') {
        return;
      }
      // Only the fields that were typed in come back.
      const { part = values.part ?? '', count = '' } = api.terminal.readMap(MAP).values;
      values =
        part !== '' && /^[1-9]\d*$/.test(count)
          ? { part, total: await book(api, part, Number(count)), note: 'Booked' }
          : { part, note: 'Type a part and a number' };
    }
  },
} satisfies Program;
