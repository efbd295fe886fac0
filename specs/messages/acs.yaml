group: ACS
title: ACCESS and transaction routing
messages:
  - id: ACS1001
    text: Node {node} is ready for ACCESS requests
    operands: [node]
    explanation: >-
      ACCESS has finished starting under the node ID shown.
  - id: ACS1002
    text: ACCESS did not start
    explanation: >-
      Other messages give the cause. Until it is corrected and ACCESS START is entered again,
      callers of this node are refused, typically with Adabas response 148.
  - id: ACS1003
    text: ACCESS cannot work with this version of ADAMPM
    explanation: >-
      The ADAMPM module that was loaded is at the wrong level, so ACCESS does not start. Put the
      right one in the COMPINIT libraries.
  - id: ACS1004
    text: No storage is available for the ACCESS buffers
    explanation: >-
      ACCESS does not start. It needs room for one Adabas command queue header, as many queue
      elements as the sysparms ask for, and 8 more bytes.
  - id: ACS1005
    text: A sysparm that ACCESS needs is missing
    explanation: >-
      ACCESS does not start without ACCESS-SVC, ACCESS-DBID, ACCESS-NCQE and ACCESS-NABS. Check all
      four.
  - id: ACS1006
    text: ACCESS could not load {module}
    operands: [module]
    explanation: >-
      This Adabas interface module is needed for ACCESS to start. Make sure that it is in the
      COMPLIB or COMPINIT libraries.
  - id: ACS1007
    text: ACCESS is running, so START has no effect
    explanation: >-
      To restart ACCESS, enter ACCESS STOP first and then ACCESS START.
  - id: ACS1008
    text: The Adabas modules ADAMPM, ADALNK and ADAIOR are in storage
    explanation: >-
      Appears while ACCESS starts, once its three interface modules have been loaded.
  - id: ACS2001
    text: The ACCESS printer program ACSBEG has abended
    explanation: >-
      It is restarted automatically only if ULPGMTAB lists it, as it should. Find out why it failed.
  - id: ACS2002
    text: Read from an ACCESS terminal that has no session
    explanation: >-
      The program tried to read, but the TIB has no command queue element, so the program is ended.
      Report this as a fault in the system.
  - id: ACS2003
    text: Write to an ACCESS terminal that has no session
    explanation: >-
      The program tried to write, but the TIB has no command queue element, so the program is ended.
      Report this as a fault in the system.
  - id: ACS2004
    text: Output for {terminalName} does not fit its request buffer
    operands: [terminalName]
    explanation: >-
      The data is cut to the size of the Adabas buffer, and response 53 is set. That size follows
      from how the terminal is defined in the host system.
  - id: ACS2010
    text: The reset of printer {printer} did not work
    operands: [printer]
    explanation: >-
      ACCESS was asked to reset the printer and could not do so.
  - id: ACS2020
    text: '{text}'
    operands: [text]
    explanation: >-
      Carries a line of free-form text from ACCESS.
  - id: ACS4001
    text: ACCESS has been stopped on this node
    explanation: >-
      ACCESS communication was shut down in the normal way.
  - id: ACS4002
    text: ACCESS has stopped on this node after an abend
    explanation: >-
      An abend in the system brought ACCESS communication to an end.
  - id: ACS4003
    text: TID {tid} is running ACSBEG for {target}
    operands: [tid, target]
    explanation: >-
      Shows on which terminal ID the ACCESS printer program is at work, and on whose behalf.
  - id: ACS5001
    text: TPF cannot start without Adabas link module {module}
    operands: [module]
    explanation: >-
      The link module that was asked for failed to load during TPF initialization.
  - id: ACS5002
    text: An ACCESS transaction was link-edited wrongly
    explanation: >-
      TPF initialization found that one of the ACCESS transactions is not built correctly. Link it
      again.
  - id: ACS5003
    text: Too little storage to start or continue the transaction
    explanation: >-
      Storage ran short while TPF was initializing or, under CICS, while the ACCESS transaction was
      being resumed.
  - id: ACS5004
    text: The control transaction failed to start the spooler
    explanation: >-
      Under CICS, TPF printing relies on a spool transaction, and the attempt to start it did not
      succeed.
  - id: ACS5005
    text: Printout spooling found its program enqueued already
    explanation: >-
      An EXEC CICS ENQ failed in TPF printout spooling. That is never expected in normal running.
  - id: ACS5006
    text: A TPF transaction failed under CICS
    explanation: >-
      TPF error recovery was entered because of an error or abend in one of its transactions.
  - id: ACS5007
    text: A terminal user has started ACSBEG45
    explanation: >-
      Appears whenever the printout control transaction is entered directly at a terminal.
  - id: ACS5008
    text: 'Spool tasks started by ACSBEG45: {count}'
    operands: [count]
    explanation: >-
      Tells the user how many printing tasks the control transaction has set going.
  - id: ACS5009
    text: ACSSPOOL cannot be run at a terminal
    explanation: >-
      The spool transaction ends at once when started this way. Run the control transaction, which
      starts it for you.
  - id: ACS5010
    text: The program to continue with is unknown or will not load
    explanation: >-
      A reverse ACCESS call named a continuation program that cannot be used. It has to be both
      defined and installed in the host CICS.
  - id: ACS5011
    text: Printer {printer} needs attention
    operands: [printer]
    explanation: >-
      The device signalled intervention required while TPF was spooling a printout to it.
  - id: ACS5012
    text: Relocating the ACCESS transaction caused an error
    explanation: >-
      The main TPF routine found that something went wrong when the transaction's program was moved
      in storage.
  - id: ACS5013
    text: Printer {printer} has reported a fault
    operands: [printer]
    explanation: >-
      TPF printout spooling met an error condition on this device.
  - id: ACS5014
    text: ADALNK is not available to the TSO interface
    explanation: >-
      The TPF host interface for TSO failed to load the Adabas link module.
  - id: ACS5020
    text: ACSBEG45 begins its work one minute from now
    explanation: >-
      The printout transaction AB45 was started from the PLT, and starts itself again after a
      minute.
  - id: ACS5030
    text: The TPF host module was passed a bad common area
    explanation: >-
      The parameter area handed to the host module is not valid. Check the address that the caller
      supplies.
  - id: ACS5031
    text: The printout control transaction ACSBEG45 has abended
    explanation: >-
      The transaction that controls TPF printout spooling under CICS ended abnormally.
  - id: ACS5040
    text: A structured field exchange with the terminal failed
    explanation: >-
      The CONVERSE that TPF issued for STRTFIELD under CICS did not succeed.
  - id: ACS5042
    text: CICS reported PGMIDERR for the target of an NCALL
    explanation: >-
      The CICS program asked for by a reverse ACCESS call could not be loaded.
  - id: ACS5044
    text: Control could not be passed to the return program
    explanation: >-
      As the TPF transaction ended under CICS, the XCTL to the requested continuation program
      failed. Check its name.
  - id: ACS6101
    text: No storage is available for the input buffers
    explanation: >-
      The main TPF routine could not obtain its communication buffers.
  - id: ACS6102
    text: No storage is available for the SVC buffers
    explanation: >-
      The main TPF routine could not obtain the buffers through which it talks to Adabas.
  - id: ACS6201
    text: ACSTAB does not hold a usable table
    explanation: >-
      TPF host initialization rejected the ACSTAB module that it was told to use.
  - id: ACS6202
    text: No target of that name is defined
    explanation: >-
      The destination given when the host transaction was started is not one that TPF knows.
  - id: ACS6203
    text: Destination table ACSTBL was not found
    explanation: >-
      The TPF host transaction needs this table to find its targets, and could not locate it as it
      started.
  - id: ACS6204
    text: A node cannot be its own ACCESS target
    explanation: >-
      The host and the target are the same node. Choose another destination.
  - id: ACS6301
    text: The terminal sent more data than the buffer holds
    explanation: >-
      The input is longer than the buffer that the TPF host transaction provides for it.
  - id: ACS6402
    text: Screens cannot be printed when the host is TSO
    explanation: >-
      TPF under TSO has no screen-to-hardcopy function.
  - id: ACS6501
    text: Sending to the target system failed with response {responseCode}
    operands: [responseCode]
    explanation: >-
      The TPF session ends. Response 22 is a bad command, 40 a bad ACCESS prefix, 50 a record buffer
      too small for the screen, and 77 no free TIB; any other value is an Adabas response code.
  - id: ACS6502
    text: The target node is not running
    explanation: >-
      The Adabas router SVC does not know the requested node at present.
  - id: ACS6503
    text: The data for the target node has a wrong length
    explanation: >-
      TPF found that the length of the input it was about to transmit is not valid.
  - id: ACS6504
    text: The user ID has changed since the previous exchange
    explanation: >-
      What came back from the target node was meant for a different terminal.
  - id: ACS7101
    text: Printer {printer} lacks ATI, is out of service or has no session
    operands: [printer]
    explanation: >-
      For one of these three reasons, CICS cannot use the printer for TPF printouts. Check its
      status in CICS.
  - id: ACS7102
    text: Printer {printer} is unusable after a terminal error
    operands: [printer]
    explanation: >-
      A permanent error on the device keeps TPF from spooling to it under CICS.
