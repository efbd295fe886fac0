group: RDC
title: Review DC monitoring
messages:
  - id: RDC0001
    text: No storage for the save areas of Review
    explanation: >-
      Review DC could not get the storage for its register save areas. Give the monitor a larger region.
  - id: RDC0002
    text: No storage for the RMCB of Review
    explanation: >-
      Review DC could not get the storage for its RMCB control block. It needs more free storage in the
      region.
  - id: RDC0003
    text: Review DC has no buffer pool
    explanation: >-
      The buffer pool that Review DC works in could not be set up. Look for storage messages just before
      this one.
  - id: RDC0004
    text: Review DC is ready
    explanation: >-
      Appears once Review DC has finished initializing.
  - id: RDC0005
    text: Code {errorCode} while loading module {module}
    operands: [errorCode, module]
    explanation: >-
      Review DC could not load a module that it needs. Check that the module is in a load library of the
      monitor.
  - id: RDC0006
    text: 'Review DC is ending: its ENQ or LOCK was refused'
    explanation: >-
      Review DC could not get control of a resource that it must hold, and stops. Find out what else holds
      the resource.
  - id: RDC0010
    text: Now collecting response times for report '{report}'
    operands: [report]
    explanation: >-
      Review DC has started the response time report of this name.
  - id: RDC0011
    text: Response time report '{report}' failed to start, rc={returnCode}
    operands: [report, returnCode]
    explanation: >-
      Review DC could not start the report, so it collects no data. The return code identifies the cause.
  - id: RDC0012
    text: Review DC did not create SD file {fileName}
    operands: [fileName]
    explanation: >-
      An SD file that Review DC works with has not been made. Look for SDF messages about the SD dataset.
  - id: RDC0100
    text: 'Settings of {report}: Interval={interval}, File={fileOption}, Print={printOption}'
    operands: [report, interval, fileOption, printOption]
    explanation: >-
      Lists a report's history settings: its interval, and what is set for filing and for printing its data.
  - id: RDC0101
    text: History goes to database {databaseId} file {fileNumber}, printer '{printer}'
    operands: [databaseId, fileNumber, printer]
    explanation: >-
      Names the Adabas file that keeps the history data, and the printer used for it.
  - id: RDC0102
    text: The history task sleeps for {hours} h {minutes} min {seconds} s
    operands: [hours, minutes, seconds]
    explanation: >-
      The task gives up its thread for this long, until it next has work to do.
  - id: RDC0110
    text: Code {returnCode} while reading SD file {fileName}
    operands: [returnCode, fileName]
    explanation: >-
      Review DC could not read its data from the SD file. The value is the return code of the read.
  - id: RDC0111
    text: Adabas response {responseCode} storing '{report}' in database {databaseId} file {fileNumber}
    operands: [responseCode, report, databaseId, fileNumber]
    explanation: >-
      Adabas rejected the history data that Review DC tried to write. Look up the response code, and check
      the database and file numbers.
  - id: RDC0112
    text: Code {returnCode} from PS{function} while printing {report}
    operands: [returnCode, function, report]
    explanation: >-
      A printout spooling call made by Review DC failed. Look up the return code under that function.
