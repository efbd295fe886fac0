group: SOC
title: Sockets server
messages:
  - id: SOC0001
    text: The sockets server is running already
    explanation: >-
      A start was requested while the server was up. There is no need to start it again.
  - id: SOC0002
    text: The sockets server has no storage for {purpose}
    operands: [purpose]
    explanation: >-
      Storage for the item named could not be obtained. The monitor's region may need to be larger.
  - id: SOC0003
    text: "Bad startup parameters for the sockets server: '{parameters}'"
    operands: [parameters]
    explanation: >-
      The server could not accept the text shown. Correct its parameters and start it again.
  - id: SOC0004
    text: The sockets server did not start
    explanation: >-
      Its initialization ended in failure. The SOC messages before this one give the cause.
  - id: SOC0005
    text: Could not attach the sockets server, rc={returnCode}
    operands: [returnCode]
    explanation: >-
      The task that runs the server could not be created. The value is the return code of the attach.
  - id: SOC0006
    text: The sockets server is winding down
    explanation: >-
      The server has begun to quiesce. SOC0021 follows when it has finished.
  - id: SOC0007
    text: Socket services are starting
    explanation: >-
      Marks the beginning of their initialization, which ends with SOC0019 if all goes well.
  - id: SOC0008
    text: The sockets server is not running
    explanation: >-
      The request needs an active server. Start the server first.
  - id: SOC0009
    text: Socket services are stopping
    explanation: >-
      Marks the beginning of their shutdown, which ends with SOC0030 if all goes well.
  - id: SOC0010
    text: Shutdown call to module '{module}' ended with rc={returnCode}
    operands: [module, returnCode]
    explanation: >-
      A module called while socket services were stopping gave this return code. Its cleanup may be
      incomplete.
  - id: SOC0011
    text: Cannot find module '{module}' to shut it down
    operands: [module]
    explanation: >-
      A module that socket services call when stopping could not be located, so that call was not made.
  - id: SOC0012
    text: The sockets server cannot find module '{module}'
    operands: [module]
    explanation: >-
      A module that the server needs could not be located. Check the name and the monitor's load libraries.
  - id: SOC0013
    text: The sockets server has loaded module '{module}'
    operands: [module]
    explanation: >-
      Records that a module used by socket services is now in storage.
  - id: SOC0014
    text: There is no sockets server named '{server}'
    operands: [server]
    explanation: >-
      The request names a server that could not be found. Check the spelling against the server definitions.
  - id: SOC0015
    text: Could not set up ESTAE recovery for sockets, rc={returnCode}
    operands: [returnCode]
    explanation: >-
      While starting, the sockets server failed to establish its abend recovery routine. The value is the
      return code of ESTAE.
  - id: SOC0016
    text: >-
      Sockets subsystem '{subsystem}' failed: {error} rc={returnCode} reason={reasonCode}
      diag={diagnosticCode}
    operands: [subsystem, error, returnCode, reasonCode, diagnosticCode]
    explanation: >-
      Initializing the TCP/IP subsystem named ended in an error. Check that the subsystem is up and
      correctly named, and look up the codes in its documentation.
  - id: SOC0017
    text: "Service '{service}': call '{request}' gave rc={returnCode}/{reasonCode} info=x'{information}'"
    operands: [service, request, returnCode, reasonCode, information]
    explanation: >-
      A socket request made for this service failed. The codes and the hexadecimal data identify the error.
  - id: SOC0018
    text: Service '{service}' is listening on port '{port}'
    operands: [service, port]
    explanation: >-
      The sockets service is up, and clients can connect to it at this port.
  - id: SOC0019
    text: Socket services are ready
    explanation: >-
      Appears when the initialization announced by SOC0007 has finished.
  - id: SOC0020
    text: Internal sockets error at {module}+{offset}
    operands: [module, offset]
    explanation: >-
      The sockets code reached a state that should not occur. Report the module and offset to support.
  - id: SOC0021
    text: The sockets server has wound down
    explanation: >-
      The quiesce announced by SOC0006 is complete.
  - id: SOC0022
    text: 'Connection refused: the connection limit is reached'
    explanation: >-
      The server already has as many connections as it allows. The client can try again when one closes, or
      the limit can be raised.
  - id: SOC0023
    text: 'Connection refused: the terminal table is full'
    explanation: >-
      Each connection needs an entry in the TIBTAB, and none was free. Wait for a session to end, or use a
      larger table.
  - id: SOC0024
    text: Connection error at terminal '{terminalName}', id '{terminalId}'
    operands: [terminalName, terminalId]
    explanation: >-
      Something went wrong on this terminal's socket connection. Nearby SOC messages may give the details.
  - id: SOC0025
    text: Too much input from terminal '{terminalName}', id '{terminalId}'
    operands: [terminalName, terminalId]
    explanation: >-
      The client sent more data in one input than the server accepts.
  - id: SOC0026
    text: Input broke off at terminal '{terminalName}', id '{terminalId}'
    operands: [terminalName, terminalId]
    explanation: >-
      The data from the client ended where more was expected, as happens when a connection drops.
  - id: SOC0027
    text: Treating unknown terminal type '{terminalType}' x'{terminalTypeHex}' as an NVT
    operands: [terminalType, terminalTypeHex]
    explanation: >-
      The Telnet client announced a type that the server does not know, so it is served as a plain network
      virtual terminal. For full screens, set the emulator to a 3270 model.
  - id: SOC0028
    text: Unknown Telnet command x'{command}' after IAC
    operands: [command]
    explanation: >-
      The client followed the interpret-as-command byte with a code that the server does not know.
  - id: SOC0029
    text: The terminal table has no terminal type for Telnet
    explanation: >-
      The TIBTAB lacks the definition of the terminal type that this Telnet connection needs. Add it to the
      table.
  - id: SOC0030
    text: The sockets server has stopped
    explanation: >-
      The shutdown announced by SOC0009 ended normally.
  - id: SOC0031
    text: Unknown HTTP header '{header}'
    operands: [header]
    explanation: >-
      The client's request has a header field that the HTTP server does not know.
  - id: SOC0032
    text: Cannot handle request data '{data}' x'{dataHex}'
    operands: [data, dataHex]
    explanation: >-
      The request holds something that the server does not support, shown as characters and in hexadecimal.
  - id: SOC0033
    text: The value of HTTP header '{header}' was disregarded
    operands: [header]
    explanation: >-
      The HTTP server made no use of the data that the client sent in this header field.
  - id: SOC0034
    text: 'Request failed: the HTTP server module is not cataloged PV'
    explanation: >-
      The HTTP server has to run as a privileged program. Catalog its module with the PV option in ULIB.
  - id: SOC0035
    text: Malformed HTTP input '{data}' x'{dataHex}'
    operands: [data, dataHex]
    explanation: >-
      The HTTP server received data that it could not parse, shown as characters and in hexadecimal. Check
      what the client sends.
  - id: SOC0036
    text: The HTTP server is in an impossible state, x'{state}'
    operands: [state]
    explanation: >-
      Its internal state code has a value that should not occur at this point. Report the value to support.
  - id: SOC0037
    text: An HTTP request ended abnormally
    explanation: >-
      The server could not finish handling the request. Look for an abend or other SOC messages logged at
      the same time.
