// Generated programs of about `lines` lines, each heavy on one thing that could make an assembler slow.

function repeated(lines, linesEach, block) {
  return Array.from({ length: Math.ceil(lines / linesEach) }, (_, number) => block(number)).join('\n');
}

const business = (number) => `\
P${number} SAVE (14,12)
 BALR 12,0
 USING *,12
 MVC T${number},=C'PART ${number}'
 AP N${number},=P'${number}'
 CLI T${number},C' '
 BNE E${number}
 L 1,=A(P${number})
E${number} RETURN (14,12),RC=0
T${number} DS CL12
N${number} DC PL6'0'
 LTORG`;

const FIELD_MACRO = `\
 MACRO
 FIELD &NAME
 GBLC &NAMES(1)
&NEXT SETA N'&NAMES+1
&NAMES(&NEXT) SETC '&NAME'
 AIF (T'&NAME NE 'C').OTHER
&LENGTH SETA L'&NAME
 DC AL1(&LENGTH)
.OTHER MEND`;

export const PROGRAMS = {
  'business code': (lines) => repeated(lines, 12, business),
  'look-ahead': (lines) =>
    [FIELD_MACRO, repeated(lines, 2, (n) => ` FIELD F${n}`), repeated(lines, 2, (n) => `F${n} DS CL8`)].join(
      '\n',
    ),
  'forward EQU': (lines) =>
    `${repeated(lines, 1, (n) => `S${n} EQU S${n + 1}+1`)}\nS${lines} EQU 0\n DC A(S0)`,
  'forward lengths': (lines) =>
    `${repeated(lines, 3, (n) => `A${n} DS CL(SIZE)\n DC A(A${n})\n ORG`)}\nSIZE EQU 3`,
  'forward AGO': (lines) => ` ACTR ${lines}\n${repeated(lines, 2, (n) => ` AGO .S${n}\n.S${n} LR 1,2`)}`,
  sections: (lines) => repeated(lines, 2, (n) => `C${n} CSECT\n DC V(C${n >> 1})`),
};
