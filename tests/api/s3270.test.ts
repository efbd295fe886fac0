import { describeWith, startS3270 } from '@complete370/testing';
import { expect, it } from 'vitest';
import { assembler, program, sharedSystem } from '../support/monitor.js';

describeWith('s3270', 'the API at a real emulator', () => {
  const system = sharedSystem();

  async function start(name: string, source: string) {
    system.assembleText(name, source);
    await (await system.logOn(name)).enter('LOGOFF');
    const s3270 = startS3270();
    await s3270.connect(system.nucleus.port);
    await s3270.type(name);
    await s3270.run('Tab()');
    await s3270.enter(system.password);
    await s3270.type(`*${name}`);
    await s3270.run('Enter()');
    return s3270;
  }

  it('reads its buffer and its reply to a query', async () => {
    const code = `MCALL WRTSE,(=X'C0C1C2C3',4)
      MCALL READB,(AREA,8)
      L R3,AREA+3
      MCALL WRTSFC,(=X'000501FF02',5)
      MCALL READS,(AREA,8)
      SR R4,R4
      ICM R4,2,AREA
      IC R4,AREA+3
      SHOW R3
      SHOW R4`;
    const s3270 = await start('READER', program(code, 'AREA: DS CL8'));
    expect(await s3270.waitFor('C1C2C300')).toContain('00008881');
  });

  it('flags its DUP key and its cursor select', async () => {
    const map = `PICKF2: MAPSTART
      TYPED: MAPF (1,2),3,OFFSET=0
      PICKED: MAPF (2,2),3,OFFSET=3,FDC=LP
      MAPEND
      END`;
    system.assembleText('PICKF2', assembler(map));
    const code = `MVC MRCBNAME,=CL8'PICKB'
      MVC MRCBFCNT(3),=X'0002D3'
      MCALL WRTMC,(MRCB,DATA,FCT)
      MCALL READM,(MRCB,DATA,FCT)
      MVC FLAGS+6(1),FCT+6
      MCALL WRTMC,(MRCB,DATA,FCT)
      MCALL READM,(MRCB,DATA,FCT)
      MVC FLAGS+7(1),FCT+16
      MCALL WRTD,(FLAGS,8)`;
    const data = "FLAGS: DC CL8'Flags'\n DATA: DC C'abc me'\n FCT: DC CL10'TYPED',CL10'PICKED'\n COPY CCMRCB";
    const s3270 = await start('PICKER', program(code, data));
    await s3270.run('Dup()', 'Enter()', 'MoveCursor(1,2)', 'CursorSelect()');
    expect(await s3270.waitFor('Flags')).toContain('Flags DS');
  });
});
