# The keywords of GENCB, MODCB, SHOWCB and TESTCB. Linked modules hold the codes and bits, so they never change.
# `macros` has the initial of each macro that takes the keyword; S means that it can be among SHOWCB's FIELDS.
keywords:
  - { name: ACB, code: 1, kind: address, macros: GMST, summary: "The ACB to work on, or an RPL's ACB" }
  - { name: EXLST, code: 2, kind: address, macros: GMST, summary: "The exit list to work on, or an ACB's list" }
  - { name: RPL, code: 3, kind: address, macros: MT, summary: The RPL to work on }
  - { name: BLK, code: 4, kind: options, macros: G, summary: What to generate }
  - { name: COPIES, code: 5, kind: number, macros: G, summary: How many }
  - { name: WAREA, code: 6, kind: address, macros: G, summary: Where; without it storage is obtained }
  - { name: LENGTH, code: 7, kind: number, macros: G, summary: "Of WAREA, or of SHOWCB's AREA" }
  - { name: LOC, code: 8, kind: options, macros: G, summary: Where to obtain storage }
  - { name: OBJECT, code: 9, kind: options, macros: T, summary: The component that the fields describe }
  - { name: ERET, code: 10, kind: address, macros: T, summary: Gets control if the test cannot be made }

  - { name: DDNAME, code: 20, kind: name, macros: GMST, summary: The DD name }
  - { name: MACRF, code: 21, kind: options, macros: GMT, summary: 'Only OUT and, in batch, RST have an effect' }
  - { name: PASSWD, code: 22, kind: address, macros: GMST, summary: A length byte and the password }
  - { name: STRNO, code: 23, kind: number, macros: GMST, summary: Kept; any number of RPLs can have a position }
  - { name: BSTRNO, code: 24, kind: number, macros: GMST, summary: &kept Kept without effect }
  - { name: BUFND, code: 25, kind: number, macros: GMST, summary: *kept }
  - { name: BUFNI, code: 26, kind: number, macros: GMST, summary: *kept }
  - { name: BUFSP, code: 27, kind: number, macros: GMST, summary: *kept }
  - { name: MAREA, code: 28, kind: address, macros: GMST, summary: *kept }
  - { name: MLEN, code: 29, kind: number, macros: GMST, summary: *kept }
  - { name: SHRPOOL, code: 30, kind: number, macros: GMST, summary: *kept }
  - { name: ACBLEN, code: 31, kind: number, macros: ST, summary: The length of an ACB }
  - { name: ERROR, code: 32, kind: number, macros: ST, summary: The error code of OPEN or CLOSE }
  - { name: OFLAGS, code: 33, kind: options, macros: T, summary: Whether it is open }

  - { name: ATRB, code: 40, kind: options, macros: T, summary: What kind of data set is open }
  - { name: OPENOBJ, code: 41, kind: options, macros: T, summary: Whether a path or a cluster is open }
  - { name: CINV, code: 42, kind: number, macros: ST, summary: The size of a control interval }
  - { name: LRECL, code: 43, kind: number, macros: ST, summary: The length of the longest record allowed }
  - { name: RKP, code: 44, kind: number, macros: ST, summary: The offset of the key }
  - { name: NLOGR, code: 45, kind: number, macros: ST, summary: The number of records }
  - { name: ENDRBA, code: 46, kind: number, macros: ST, summary: 'The bytes in use, in whole control intervals' }
  - { name: HALCRBA, code: 47, kind: number, macros: ST, summary: The same; space is never allocated ahead }
  - { name: NRETR, code: 48, kind: number, macros: ST, summary: Records read since OPEN }
  - { name: NINSR, code: 49, kind: number, macros: ST, summary: Records added since OPEN }
  - { name: NUPDR, code: 50, kind: number, macros: ST, summary: Records updated since OPEN }
  - { name: NDELR, code: 51, kind: number, macros: ST, summary: Records erased since OPEN }
  - { name: STRMAX, code: 52, kind: number, macros: ST, summary: RPLs used since OPEN }
  - { name: STMST, code: 53, kind: name, macros: ST, summary: The TOD clock when the cluster was defined }
  - { name: AVSPAC, code: 54, kind: number, macros: ST, summary: &none 'Zero, since the store has no such thing' }
  - { name: BFRFND, code: 55, kind: number, macros: ST, summary: *none }
  - { name: BUFNO, code: 56, kind: number, macros: ST, summary: *none }
  - { name: BUFRDS, code: 57, kind: number, macros: ST, summary: *none }
  - { name: FS, code: 58, kind: number, macros: ST, summary: *none }
  - { name: NCIS, code: 59, kind: number, macros: ST, summary: *none }
  - { name: NEXCP, code: 60, kind: number, macros: ST, summary: *none }
  - { name: NEXT, code: 61, kind: number, macros: ST, summary: *none }
  - { name: NIXL, code: 62, kind: number, macros: ST, summary: *none }
  - { name: NSSS, code: 63, kind: number, macros: ST, summary: *none }
  - { name: NUIW, code: 64, kind: number, macros: ST, summary: *none }
  - { name: UIW, code: 65, kind: number, macros: ST, summary: *none }

  - { name: AREA, code: 80, kind: address, macros: GMST, summary: "The record area, or where SHOWCB puts its fields" }
  - { name: AREALEN, code: 81, kind: number, macros: GMST, summary: The length of the record area }
  - { name: ARG, code: 82, kind: address, macros: GMST, summary: 'A key, or a fullword RBA or record number' }
  - { name: KEYLEN, code: 83, kind: number, macros: GMST, summary: "Of a generic key, or of an open data set's key" }
  - { name: RECLEN, code: 84, kind: number, macros: GMST, summary: The length of the record }
  - { name: OPTCD, code: 85, kind: options, macros: GMT, summary: How a request works }
  - { name: NXTRPL, code: 86, kind: address, macros: GMST, summary: The next RPL of a chain }
  - { name: ECB, code: 87, kind: address, macros: GMST, summary: Posted when a request is complete }
  - { name: MSGAREA, code: 88, kind: address, macros: GMST, summary: Receives the cause of a failure }
  - { name: MSGLEN, code: 89, kind: number, macros: GMST, summary: Its length }
  - { name: TRANSID, code: 90, kind: number, macros: GMST, summary: *kept }
  - { name: RPLLEN, code: 91, kind: number, macros: ST, summary: The length of an RPL }
  - { name: FDBK, code: 92, kind: number, macros: ST, summary: The feedback code }
  - { name: FTNCD, code: 93, kind: number, macros: ST, summary: 'The function code, which is zero' }
  - { name: RBA, code: 94, kind: number, macros: ST, summary: Of the last entry-sequenced record }
  - { name: AIXPC, code: 95, kind: number, macros: ST, summary: *none }
  - { name: IO, code: 96, kind: options, macros: T, summary: 'Whether the request is complete, which it always is' }

  - { name: EODAD, code: 100, kind: exit, macros: GMST, summary: The exit for the end of the data }
  - { name: LERAD, code: 101, kind: exit, macros: GMST, summary: The exit for return code 8 }
  - { name: SYNAD, code: 102, kind: exit, macros: GMST, summary: The exit for return code 12 }
  - { name: JRNAD, code: 103, kind: exit, macros: GMST, summary: *kept }
  - { name: UPAD, code: 104, kind: exit, macros: GMST, summary: *kept }
  - { name: EXLLEN, code: 105, kind: number, macros: ST, summary: The length of an exit list }

# Each group's first option is the default. Naming one option of a group turns the others off, and only those
# of a `several` group may be named together. The bits of MACRF and OPTCD are those of the three option bytes.
options:
  MACRF:
    - { several: true, bits: { KEY: 0x800000, ADR: 0x400000, CNV: 0x200000 } }
    - { several: true, bits: { SEQ: 0x100000, DIR: 0x080000, SKP: 0x001000 } }
    - { several: true, bits: { IN: 0x040000, OUT: 0x020000 } }
    - { bits: { NUB: 0, UBF: 0x010000 } }
    - { bits: { NLW: 0, LEW: 0x002000 } }
    - { bits: { NRS: 0, RST: 0x000400 } }
    - { bits: { DDN: 0, DSN: 0x000200 } }
    - { bits: { NRM: 0, AIX: 0x000100 } }
    - { bits: { NSR: 0, LSR: 0x000040, GSR: 0x000020, RLS: 0x000001 } }
    - { bits: { NCI: 0, ICI: 0x000010 } }
    - { bits: { NDF: 0, DFR: 0x000008 } }
    - { bits: { NIS: 0, SIS: 0x000004 } }
    - { bits: { NFX: 0, CFX: 0x000002 } }
  OPTCD:
    - { bits: { KEY: 0x008000, ADR: 0x004000, CNV: 0x002000 } }
    - { bits: { SEQ: 0x200000, DIR: 0x400000, SKP: 0x100000 } }
    - { bits: { ARD: 0, LRD: 0x000800 } }
    - { bits: { FWD: 0, BWD: 0x001000 } }
    - { bits: { SYN: 0, ASY: 0x080000 } }
    - { bits: { NUP: 0, UPD: 0x000200, NSP: 0x000100 } }
    - { bits: { KEQ: 0, KGE: 0x040000 } }
    - { bits: { FKS: 0, GEN: 0x020000 } }
    - { bits: { MVE: 0, LOC: 0x800000 } }
    - { bits: { NWAITX: 0, WAITX: 0x000400 } }
    - { bits: { NRI: 0, CR: 0x000001, CRE: 0x000002 } }
    - { bits: { RBA: 0 } }
  BLK: [{ bits: { ACB: 1, EXLST: 2, RPL: 3 } }]
  LOC: [{ bits: { BELOW: 0, ANY: 1 } }]
  OBJECT: [{ bits: { DATA: 0, INDEX: 1 } }]
  OFLAGS: [{ several: true, bits: { OPEN: 0x10 } }]
  OPENOBJ: [{ bits: { BASE: 1, PATH: 2, AIX: 3 } }]
  IO: [{ several: true, bits: { COMPLETE: 1 } }]
  ATRB:
    - several: true
      bits: { KSDS: 1, ESDS: 2, RRDS: 4, VRRDS: 8, LDS: 16, SPAN: 32, UNQ: 64, REPL: 128, SSWD: 256, WCK: 512 }
