import { describe, expect, it } from 'vitest';
import { sharedSystem } from '../support/monitor.js';
import { defineFile, PEOPLE, runInBatch, runOnline } from './support.js';

const system = sharedSystem();

// CODES says R15 times 1000 plus the feedback code: 08016 is return code 8, feedback 16.
const blocks = (ddName: string, optcd: string, acb = 'MACRF=(KEY,DIR,SEQ,OUT)') => `
  FILE: ACB DDNAME=${ddName},${acb}
  REQ: RPL ACB=FILE,AREA=REC,AREALEN=L'REC,RECLEN=L'REC,ARG=KEY,OPTCD=(${optcd})`;

describe.each([
  ['online', runOnline],
  ['in batch', runInBatch],
])('VSAM requests %s', (_, run) => {
  it('read, add, update and erase by key, with the codes for a missing and a duplicate key', async () => {
    const file = await defineFile(system);

    const said = await run(
      system,
      `OPEN (FILE)
       NUMBER 15
       MVC KEY,=C'200'
       GET RPL=REQ
       SAY REC,6
       PUT RPL=REQ
       CODES REQ
       MVC REC,=C'250EVE'
       PUT RPL=REQ
       MODCB RPL=REQ,OPTCD=UPD
       GET RPL=REQ
       MVC REC+3(3),=C'BEN'
       PUT RPL=REQ
       PUT RPL=REQ
       CODES REQ
       MVC KEY,=C'100'
       GET RPL=REQ
       ERASE RPL=REQ
       GET RPL=REQ
       CODES REQ
       CLOSE (FILE)
       NUMBER 15`,
      blocks(file.ddName, 'KEY,DIR'),
    );

    expect(said).toEqual(['00000', '200BOB', '08008', '08092', '08016', '00000']);
    expect(await file.contents()).toEqual(['200BEN', '210CYD', '250EVE', '300DOT']);
  });

  it('browse from a generic key to the EODAD exit, and backward from the last record', async () => {
    const { ddName } = await defineFile(system);

    const said = await run(
      system,
      `OPEN (FILE)
       MVC KEY,=C'2XX'
       MODCB RPL=REQ,KEYLEN=1
       POINT RPL=REQ
       NEXT: GET RPL=REQ
       SAY REC,6
       B NEXT
       ATEND: MODCB RPL=REQ,OPTCD=(BWD,LRD)
       POINT RPL=REQ
       GET RPL=REQ
       GET RPL=REQ
       SAY REC,6
       ENDREQ RPL=REQ
       MODCB RPL=REQ,OPTCD=(FWD,ARD)
       GET RPL=REQ
       CODES REQ`,
      `${blocks(ddName, 'SEQ,GEN', 'EXLST=EXITS')}\nEXITS: EXLST EODAD=ATEND`,
    );

    expect(said).toEqual(['200BOB', '210CYD', '300DOT', '210CYD', '08088']);
  });

  it('enter LERAD with the RPL in R1, and go on after the request when it returns', async () => {
    const { ddName } = await defineFile(system);

    const said = await run(
      system,
      `OPEN (FILE)
       MVC KEY,=C'999'
       GET RPL=REQ
       NUMBER 15
       MODCB EXLST=EXITS,LERAD=(,N)
       GET RPL=REQ
       NUMBER 15
       B DONE
       USING IFGRPL,R1
       WRONG: SR R3,R3
       IC R3,RPLERRCD
       NUMBER R3
       SR R15,R15
       BR R14
       DONE: DS 0H`,
      `${blocks(ddName, 'DIR', 'EXLST=EXITS')}
       EXITS: EXLST LERAD=(WRONG,A),EODAD=(DONE,N)
       IFGRPL AM=VSAM
       IFGACB AM=VSAM
       MAIN: CSECT`,
    );

    expect(said).toEqual(['00016', '00008', '00008']);
  });

  it('locate records, follow a chain, and keep one position for each RPL', async () => {
    const { ddName } = await defineFile(system);

    const said = await run(
      system,
      `OPEN (FILE)
       GET RPL=FIRST
       SAY PAIR,12
       GET RPL=FINDER
       L R3,WHERE
       GET RPL=FIRST
       SAY PAIR,12
       SAY 0(R3),6
       PUT RPL=FINDER
       CODES FINDER`,
      `FILE: ACB DDNAME=${ddName},MACRF=OUT
       FIRST: RPL ACB=FILE,AREA=PAIR,AREALEN=6,NXTRPL=SECOND
       SECOND: RPL ACB=FILE,AREA=PAIR+6,AREALEN=6
       FINDER: RPL ACB=FILE,AREA=WHERE,AREALEN=4,OPTCD=LOC
       WHERE: DS A
       PAIR: DS CL12`,
    );

    expect(said).toEqual(['100ADA200BOB', '210CYD300DOT', '100ADA', '08084']);
  });

  it('leave the outcome of an ASY request to CHECK, and refuse a second request until then', async () => {
    const { ddName } = await defineFile(system);

    const said = await run(
      system,
      `OPEN (FILE)
       GET RPL=REQ
       NUMBER 15
       GET RPL=REQ
       NUMBER 15
       CHECK RPL=REQ
       CODES REQ
       CHECK RPL=REQ
       NUMBER 15`,
      blocks(ddName, 'DIR,ASY'),
    );

    expect(said).toEqual(['00000', '00004', '08016', '00004']);
  });

  it('give RBAs of an ESDS and numbers of an RRDS, and read by them', async () => {
    const log = await defineFile(system, { organization: 'nonindexed' });
    const slots = await defineFile(system, { organization: 'numbered' });

    const said = await run(
      system,
      `OPEN (LOG,,SLOTS)
       MVC REC,=C'NEWONE'
       PUT RPL=LOGREQ
       SHOWCB RPL=LOGREQ,FIELDS=(RBA),AREA=WORD,LENGTH=4
       L R3,WORD
       NUMBER R3
       MVC WORD,=F'6'
       MODCB RPL=LOGREQ,OPTCD=DIR
       GET RPL=LOGREQ
       SAY REC,6
       MVC WORD,=F'9'
       PUT RPL=SLOTREQ
       MVC WORD,=F'4'
       POINT RPL=SLOTREQ
       MODCB RPL=SLOTREQ,OPTCD=SEQ
       GET RPL=SLOTREQ
       GET RPL=SLOTREQ
       L R3,WORD
       NUMBER R3`,
      `LOG: ACB DDNAME=${log.ddName},MACRF=(ADR,OUT)
       SLOTS: ACB DDNAME=${slots.ddName},MACRF=(KEY,DIR,OUT)
       LOGREQ: RPL ACB=LOG,AREA=REC,AREALEN=6,RECLEN=6,ARG=WORD,OPTCD=ADR
       SLOTREQ: RPL ACB=SLOTS,AREA=REC,AREALEN=6,RECLEN=6,ARG=WORD,OPTCD=DIR
       WORD: DS F`,
    );

    expect(said).toEqual(['00024', '200BOB', '00009']);
    expect(await slots.contents()).toEqual([...PEOPLE, '200BOB']);
  });

  it('name a short area, a closed ACB and an ACB without OUT, also in words', async () => {
    const { ddName } = await defineFile(system);

    const said = await run(
      system,
      `GET RPL=REQ
       CODES REQ
       OPEN (FILE)
       PUT RPL=REQ
       CODES REQ
       MODCB RPL=REQ,AREALEN=5,MSGAREA=WHY,MSGLEN=70
       GET RPL=REQ
       CODES REQ
       SAY WHY,70`,
      `${blocks(ddName, 'SEQ', 'MACRF=IN')}\nWHY: DS CL70`,
    );

    expect(said).toEqual(['08068', '08068', '08044', expect.stringContaining('6 bytes does not fit')]);
  });

  it.each([
    ['a chain that loops', 'MODCB RPL=REQ,NXTRPL=REQ\nGET RPL=REQ', 'VSM0007'],
    ['a record area outside its storage', 'MODCB RPL=REQ,AREA=16\nGET RPL=REQ', 'VSM0001'],
    ['something that is no RPL', 'GET RPL=FILE', 'VSM0001'],
    ['an unknown request', 'LA R1,REQ\nLA R0,9\nL R15,FILE+8\nBALR R14,R15', 'VSM0005'],
  ])('end a program that passes %s', async (_, code, message) => {
    const { ddName } = await defineFile(system);

    const said = await run(system, `OPEN (FILE)\n${code}`, blocks(ddName, 'SEQ'));

    expect(said.join('\n')).toContain(message);
  });

  it.each([
    [true, PEOPLE],
    [false, [...PEOPLE, '400EVE']],
  ])('treat a file with recoverable: %s accordingly at an abend', async (recoverable, expected) => {
    const file = await defineFile(system, { entry: { recoverable } });

    const said = await run(
      system,
      `OPEN (FILE)\nMVC REC,=C'400EVE'\nPUT RPL=REQ\nDC H'0'`,
      blocks(file.ddName, 'DIR'),
    );

    expect(said.join('\n')).toContain('0C1');
    expect(await file.contents()).toEqual(expected);
  });
});

describe('VSAM in batch', () => {
  const load = (records: number, end: string) => `
    OPEN (FILE)
    LA R3,0
    NEXT: LA R3,1(,R3)
    STCM R3,7,REC
    PUT RPL=REQ
    C R3,=F'${records}'
    BL NEXT
    ${end}`;

  it.each(['', 'DSN='])(
    'takes the cluster from --dd NAME=%sCLUSTER before the file catalog',
    async (prefix) => {
      const [cataloged, given] = [
        await defineFile(system),
        await defineFile(system, { records: ['777ZED'] }),
      ];

      const said = await runInBatch(
        system,
        'OPEN (FILE)\nGET RPL=REQ\nSAY REC,6',
        blocks(cataloged.ddName, 'SEQ'),
        [`${cataloged.ddName}=${prefix}${given.name.toLowerCase()}`],
      );

      expect(said).toEqual(['777ZED']);
    },
  );

  it('says why OPEN fails', async () => {
    const code = 'OPEN (FILE)\nNUMBER 15\nIC R15,FILE+49\nNUMBER 15';

    const missing = await runInBatch(system, code, blocks('NOWHERE', 'SEQ'));
    const reserved = await runInBatch(system, code, blocks('USERS', 'SEQ'), ['USERS=COM.COMSYS.USERDEF']);

    expect(missing).toEqual(['00008', '00128', expect.stringContaining('--dd NOWHERE=CLUSTER.NAME')]);
    expect(reserved).toEqual(['00008', '00152', expect.stringContaining('only through SDAM')]);
  });

  it('empties a reusable cluster for RST, and keeps what CLOSE has committed through an abend', async () => {
    const file = await defineFile(system, { reusable: true });

    await runInBatch(system, load(2, `CLOSE (FILE)\nDC H'0'`), blocks(file.ddName, 'SEQ', 'MACRF=(OUT,RST)'));

    expect(await file.contents()).toHaveLength(2);
  });

  it('frees the locks of a file that it closes, so that it can open it again with RST', async () => {
    const file = await defineFile(system, { reusable: true });

    await runInBatch(
      system,
      'OPEN (FILE)\nGET RPL=REQ\nCLOSE (FILE)\nMODCB ACB=FILE,MACRF=RST\nOPEN (FILE)',
      blocks(file.ddName, 'UPD'),
    );

    expect(await file.contents()).toEqual([]);
  });

  it('commits a long load in parts', async () => {
    const file = await defineFile(system, { records: [], recordSize: { average: 6, maximum: 32_000 } });

    await runInBatch(system, load(600, `DC H'0'`), blocks(file.ddName, 'SEQ'));

    expect((await file.contents()).length).toSatisfy((kept: number) => kept > 300 && kept < 600);
  });
});
