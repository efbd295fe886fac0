// Screen round trips through assembler programs, beside a server that only sends the same bytes.
import { closedLoop } from './load.js';
import { heading, judged, median, row } from './report.js';
import { withBareServer, withHome, withNucleus } from './servers.js';
import { connectAll, ebcdic, entering, expectText, startProgram } from './terminal.js';

const TERMINALS = 200;
/** Many short ones, since a shared machine changes its speed every few seconds. */
const ROUNDS = 25;
const WARM_UP_SECONDS = 3;
const LEAST_SHARE = 0.4;

/** Each program's answer repeats what is typed into the first field. */
const WORKLOADS = [
  { name: 'One line (CALL READ, WRTC)', program: 'LINE', typed: ['Round trip'] },
  { name: '22 lines (READ, WRTC)', program: 'PAGE', typed: ['Round trip'] },
  { name: '43 fields (READS, WRTSEC)', program: 'STREAM', typed: ['Round trip'] },
  { name: 'A map of 24 fields (READM, WRTMC)', program: 'FORM', typed: ['Round trip', '100042', '12.50'] },
  { name: 'Its 11 variable fields alone', program: 'UPDATE', typed: ['Round trip', '100042', '12.50'] },
];

export function roundTrips({ seconds }) {
  heading(`Round trips a second, ${TERMINALS} terminals`, ['nucleus', 'bare', 'share', 'CPU µs', 'bare µs']);
  return withHome('screens', TERMINALS, async (home) => {
    for (const workload of WORKLOADS) {
      await withNucleus(home, (nucleus) => compare(nucleus, workload, seconds / ROUNDS));
    }
  });
}

async function compare(nucleus, { name, program, typed }, seconds) {
  const { terminals, screen } = await startProgram(nucleus, program, TERMINALS);
  const input = entering(await terminals[0].exchange(entering(screen, ...typed)), ...typed);
  const answer = await terminals[0].exchange(input);
  expectText(answer, typed[0]);
  const check = (bytes) => {
    if (bytes.length < answer.length) {
      throw new Error(`${program} answered: ${ebcdic.decode(bytes)}`);
    }
  };
  await withBareServer(answer, async (bare) => {
    const bareTerminals = await connectAll(bare, TERMINALS);
    const round = async (length) => [
      await closedLoop(nucleus, terminals, length, () => input, check),
      await closedLoop(bare, bareTerminals, length, () => input, check),
    ];
    await round(WARM_UP_SECONDS);
    const rounds = [];
    while (rounds.length < ROUNDS) {
      rounds.push(await round(seconds));
    }
    const medians = (figure) => [0, 1].map((side) => median(rounds.map((pair) => pair[side][figure])));
    const share = median(rounds.map(([ours, theirs]) => ours.rate / theirs.rate));
    const figures = [...medians('rate'), `${Math.round(100 * share)}%`, ...medians('cpuMicroseconds')];
    row(name, figures, judged(share >= LEAST_SHARE, `${100 * LEAST_SHARE}%`));
  });
}
