# IDCAMS: its keywords and messages. A keyword that is `ignored` concerns devices, space, tuning or
# protection; it is accepted so that real jobs run unchanged.
abbreviations:
  ALLOCATION: [ALLOC]
  ALTERNATEINDEX: [AIX]
  ATTEMPTS: [ATT]
  AUTHORIZATION: [AUTH]
  BLDINDEX: [BIX]
  BUFFERSPACE: [BUFSP, BUFSPC]
  CATALOG: [CAT]
  CHARACTER: [CHAR]
  CLUSTER: [CL]
  CONTROLINTERVALSIZE: [CISZ, CISIZE, CNVSZ]
  CONTROLPW: [CTLPW]
  CYLINDERS: [CYL, CYLINDER]
  DATACLASS: [DATACLAS]
  DATASET: [DS]
  DEFINE: [DEF]
  DELETE: [DEL]
  EMPTY: [EMP]
  ENTRIES: [ENT, ENTRY]
  ENVIRONMENT: [ENV]
  ERASE: [ERAS]
  ERRORLIMIT: [ELIMIT]
  EXCEPTIONEXIT: [EEXT]
  EXTERNALSORT: [ESORT]
  FORCE: [FRC]
  FREESPACE: [FSPC]
  FROMADDRESS: [FADDR]
  FROMKEY: [FKEY]
  FROMNUMBER: [FNUM]
  GENERATIONDATAGROUP: [GDG]
  HISTORY: [HIST]
  IMBED: [IMBD]
  INDATASET: [IDS]
  INDEX: [IX]
  INDEXED: [IXD]
  INFILE: [IFILE]
  INHIBIT: [INH]
  INTERNALSORT: [ISORT]
  KEYRANGES: [KRNG]
  KEYS: [KEY]
  KILOBYTES: [KB]
  LEVEL: [LVL]
  LIMIT: [LIM]
  LISTCAT: [LISTC]
  MANAGEMENTCLASS: [MGMTCLAS]
  MASTERPW: [MRPW]
  MEGABYTES: [MB]
  NEWNAME: [NEWNM]
  NOEMPTY: [NEMP]
  NOERASE: [NERAS]
  NOFORCE: [NFRC]
  NOIMBED: [NIMBD]
  NONINDEXED: [NIXD]
  NONSPANNED: [NSPND]
  NONUNIQUEKEY: [NUNQK]
  NONVSAM: [NVSAM]
  NOPURGE: [NPRG]
  NORECATALOG: [NRCTLG]
  NOREPLACE: [NREP]
  NOREPLICATE: [NREPL]
  NOREUSE: [NRUS]
  NOSCRATCH: [NSCR]
  NOUPDATE: [NUPD]
  NOUPGRADE: [NUPG]
  NOWRITECHECK: [NWCK]
  NUMBERED: [NUMD]
  ORDERED: [ORD]
  OUTDATASET: [ODS]
  OUTFILE: [OFILE]
  PATHENTRY: [PENT]
  PURGE: [PRG]
  READPW: [RDPW]
  RECORDS: [REC, RECORD]
  RECORDSIZE: [RECSZ]
  RECOVERY: [RCVY]
  RELATE: [REL]
  REPLACE: [REP]
  REPLICATE: [REPL]
  REUSE: [RUS]
  SCRATCH: [SCR]
  SHAREOPTIONS: [SHR, SHAREOPTION]
  SPANNED: [SPND]
  STORAGECLASS: [STORCLAS]
  SUBALLOCATION: [SUBAL]
  TOADDRESS: [TADDR]
  TOKEY: [TKEY]
  TONUMBER: [TNUM]
  TRACKS: [TRK, TRACK]
  UNINHIBIT: [UNINH]
  UNIQUE: [UNQ]
  UNIQUEKEY: [UNQK]
  UNORDERED: [UNORD]
  UPDATE: [UPD]
  UPDATEPW: [UPDPW]
  UPGRADE: [UPG]
  VERIFY: [VFY]
  VOLUMES: [VOL, VOLUME]
  WORKFILES: [WFILE]
  WRITECHECK: [WCK]

commands: [ALTER, BLDINDEX, DEFINE, DELETE, LISTCAT, PRINT, REPRO, VERIFY]

operands:
  - of: DEFINE
    used: [CLUSTER, ALTERNATEINDEX, PATH, GENERATIONDATAGROUP, DATA, INDEX]
    ignored: [CATALOG]
  - of: DEFINE CLUSTER
    used: [NAME, INDEXED, NONINDEXED, NUMBERED, KEYS, RECORDSIZE, CONTROLINTERVALSIZE, SHAREOPTIONS, SPANNED,
      NONSPANNED, REUSE, NOREUSE, MODEL]
    ignored: &physical [ACCOUNT, ATTEMPTS, AUTHORIZATION, BUFFERSPACE, BWO, CODE, CONTROLPW, CYLINDERS, DATACLASS,
      EATTR, ERASE, EXCEPTIONEXIT, FILE, FOR, FREESPACE, FRLOG, IMBED, KEYRANGES, KILOBYTES, LOG, LOGSTREAMID,
      MANAGEMENTCLASS, MASTERPW, MEGABYTES, NOERASE, NOIMBED, NORECATALOG, NOREPLICATE, NOWRITECHECK, ORDERED,
      OWNER, READPW, RECORDS, RECOVERY, REPLICATE, SPEED, STORAGECLASS, SUBALLOCATION, TO, TRACKS, UNIQUE,
      UNORDERED, UPDATEPW, VOLUMES, WRITECHECK]
  - of: DEFINE ALTERNATEINDEX
    used: [NAME, RELATE, KEYS, UNIQUEKEY, NONUNIQUEKEY, UPGRADE, NOUPGRADE]
    ignored: [*physical, RECORDSIZE, CONTROLINTERVALSIZE, SHAREOPTIONS, REUSE, NOREUSE]
  - of: DEFINE INDEX
    used: [NAME]
    ignored: [*physical, CONTROLINTERVALSIZE, SHAREOPTIONS, REUSE, NOREUSE, MODEL]
  - of: DEFINE PATH
    used: [NAME, PATHENTRY]
    ignored: [UPDATE, NOUPDATE, ATTEMPTS, AUTHORIZATION, CODE, CONTROLPW, FILE, FOR, MASTERPW, OWNER, READPW, TO,
      UPDATEPW]
  - of: DEFINE GENERATIONDATAGROUP
    used: [NAME, LIMIT, SCRATCH, NOSCRATCH, EMPTY, NOEMPTY]
    ignored: [EXTENDED, NOEXTENDED, FIFO, LIFO, FOR, OWNER, PURGE, NOPURGE, TO]
  - of: ALTER
    used: [NEWNAME, SHAREOPTIONS, KEYS, RECORDSIZE, REUSE, NOREUSE, INHIBIT, UNINHIBIT, UNIQUEKEY, NONUNIQUEKEY,
      UPGRADE, NOUPGRADE, LIMIT, SCRATCH, NOSCRATCH, EMPTY, NOEMPTY]
    ignored: [*physical, ADDVOLUMES, REMOVEVOLUMES, BUFND, BUFNI, STRNO, NULLIFY, UPDATE, NOUPDATE, CATALOG]
  - of: BLDINDEX
    used: [INFILE, INDATASET, OUTFILE, OUTDATASET]
    ignored: [EXTERNALSORT, INTERNALSORT, SORTCALL, NOSORTCALL, SORTDEVICETYPE, SORTFILENUMBER, WORKFILES, CATALOG]
  - of: DELETE
    used: [CLUSTER, ALTERNATEINDEX, PATH, GENERATIONDATAGROUP, NONVSAM, FORCE, NOFORCE, MASK, NOMASK, NOSCRATCH]
    ignored: [ERASE, NOERASE, PURGE, NOPURGE, SCRATCH, RECOVERY, FILE, CATALOG]
  - of: LISTCAT
    used: [ENTRIES, LEVEL, CLUSTER, DATA, INDEX, ALTERNATEINDEX, PATH, GENERATIONDATAGROUP, NONVSAM, NAME, ALL,
      HISTORY, VOLUMES, ALLOCATION, OUTFILE]
    ignored: [CATALOG]
  - of: PRINT
    used: [INFILE, INDATASET, OUTFILE, CHARACTER, HEX, DUMP, FROMKEY, FROMADDRESS, FROMNUMBER, SKIP, TOKEY,
      TOADDRESS, TONUMBER, COUNT]
    ignored: [ENVIRONMENT]
  - of: REPRO
    used: [INFILE, INDATASET, OUTFILE, OUTDATASET, FROMKEY, FROMADDRESS, FROMNUMBER, SKIP, TOKEY, TOADDRESS,
      TONUMBER, COUNT, REPLACE, NOREPLACE, REUSE, NOREUSE, ERRORLIMIT]
    ignored: [ENVIRONMENT]
  - of: VERIFY
    used: [FILE, DATASET]
    ignored: [RECOVER]

# Ids below 9000 are IBM's for the same event. Those from 9000 and all the texts are this project's own.
messages:
  - { name: commandEnded, id: IDC0001I, text: 'Command ended with condition code {code}' }
  - { name: runEnded, id: IDC0002I, text: 'IDCAMS ended with maximum condition code {code}' }
  - { name: recordsProcessed, id: IDC0005I, text: 'Records processed: {count}' }
  - { name: altered, id: IDC0531I, text: '{name} altered' }
  - { name: deleted, id: IDC0550I, text: '{type} {name} deleted' }
  - { name: indexBuilt, id: IDC0652I, text: '{name} built, for {count} records' }
  - { name: notListed, id: IDC1566I, text: 'Nothing is cataloged as {name}' }
  - { name: leftOutOfIndex, id: IDC1644I, text: '{name}: {cause}' }
  - { name: failed, id: IDC3003I, text: 'Command failed: {cause}' }
  - { name: notFound, id: IDC3012I, text: 'Entry {name} not found' }
  - { name: duplicateName, id: IDC3013I, text: '{cause}' }
  - { name: invalidCommand, id: IDC3211I, text: 'Line {line}: {cause}' }
  - { name: cannotOpen, id: IDC3300I, text: 'Cannot open {cause}' }
  - { name: recordRejected, id: IDC3302I, text: 'Record {number} not processed: {cause}' }
  - { name: duplicateRecord, id: IDC3308I, text: 'Record {number} is a duplicate: {cause}' }
  - { name: errorLimit, id: IDC31467I, text: 'Stopped after {count} errors; ERRORLIMIT(n) allows more' }
  - { name: defined, id: IDC9001I, text: '{type} {name} defined' }
  - { name: fileOpened, id: IDC9002I, text: '{action} {path} as {format}' }
  - name: recordPadded
    id: IDC9003I
    text: 'Record {number} is short: its {length} bytes were padded with blanks to {size}'
  - name: recordTrimmed
    id: IDC9004I
    text: 'Record {number} is long: trailing blanks were dropped to bring its {length} bytes to {size}'
  - name: recordsResized
    id: IDC9005I
    text: 'Records padded or trimmed: {count}. If that is intended, add ,LRECL={size} to the path of the file'
  - { name: stepStarted, id: IDC9010I, text: 'Step {step} runs {program}' }
  - { name: stepSkipped, id: IDC9011I, text: 'Step {step} is not run: {cause}' }
  - { name: invalidJob, id: IDC9012I, text: 'The job is not run. Line {line}: {cause}' }
  - { name: jobEnded, id: IDC9013I, text: 'Job ended with maximum condition code {code}' }
  - { name: unusedDefinition, id: IDC9014I, text: 'Nothing used the file given for {name}' }
  - name: dataKept
    id: IDC9015I
    text: '{name} is kept, since step {step} may have been meant to save it, and {program} cannot run here. To go on, take that step out'
