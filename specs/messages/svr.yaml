group: SVR
title: Servers
messages:
  - id: SVR0001
    issued: true
    text: Server {server} was sent a command that is not valid
    operands: [server]
    explanation: >-
      The server could not accept the command as written. Check its form and enter it again.
  - id: SVR0002
    text: Server {server} has a bad control block address
    operands: [server]
    explanation: >-
      The address recorded for the server's control block cannot be used. Check the server program that sets
      it.
  - id: SVR0003
    text: Server {server} got no storage for its control block
    operands: [server]
    explanation: >-
      The GETMAIN for the block failed. The monitor's region needs more free storage.
  - id: SVR0004
    text: Server {server} needs another parameter
    operands: [server]
    explanation: >-
      A required parameter was left out of the server's definition or command. Add it.
  - id: SVR0005
    text: Server {server} expected a number
    operands: [server]
    explanation: >-
      A parameter that takes a numeric value was given none. Supply the number.
  - id: SVR0006
    text: Server {server} was given a bad class code
    operands: [server]
    explanation: >-
      The class code in the request is not one that the server accepts. Correct it.
  - id: SVR0007
    text: Server {server} has not set up its control block
    operands: [server]
    explanation: >-
      The request needs the block, which has not been initialized. Check that the server started properly.
  - id: SVR0008
    text: 'Server {server} could not select: bad parameter'
    operands: [server]
    explanation: >-
      The selection was not made, because one of its parameters is wrong. Correct it and try again.
  - id: SVR0009
    text: 'Server {server} could not run the command: bad parameter'
    operands: [server]
    explanation: >-
      The command is known, but one of its parameters is wrong. Correct it and enter the command again.
  - id: SVR0010
    issued: true
    text: Server {server} is of a type that lacks this command
    operands: [server]
    explanation: >-
      The command applies to other kinds of server. Check that the right server was named.
  - id: SVR0011
    issued: true
    text: Server {server} does not know this command
    operands: [server]
    explanation: >-
      The command word is not one that the server recognizes. Check its spelling.
  - id: SVR0012
    text: Server {server} could not queue a request (QPUT)
    operands: [server]
    explanation: >-
      Putting an entry on the server's queue failed, so the request was not passed on.
  - id: SVR0013
    issued: true
    text: The program of server {server} would not load
    operands: [server]
    explanation: >-
      The module in the server's definition is not built in, and COMPLIB has no JavaScript module of that
      name. The nucleus goes on without the server.
  - id: SVR0014
    text: Server {server} could not be registered
    operands: [server]
    explanation: >-
      The step that makes the server known failed. Look for earlier messages about this server.
  - id: SVR0015
    text: Server {server} could not be deregistered
    operands: [server]
    explanation: >-
      The step that withdraws the server's registration failed, so it may still appear to be registered.
  - id: SVR0016
    text: The program of server {server} could not be unloaded
    operands: [server]
    explanation: >-
      Deleting the server's module from storage failed, so that copy may remain loaded.
  - id: SVR0017
    issued: true
    text: 'Server {server}: routine {routine} ended with code {returnCode}'
    operands: [server, routine, returnCode]
    explanation: >-
      The server's start (INIT), command or stop (TERM) threw an error or took longer than REALTIME. The
      next line gives the cause, and the nucleus goes on.
  - id: SVR0018
    text: Trace of server {server}, function {function}, SDE {directoryEntry}
    operands: [server, function, directoryEntry]
    explanation: >-
      A diagnostic line that names a function called for the server and its server directory entry.
  - id: SVR0019
    text: 'Server data, length {length}: {data}'
    operands: [length, data]
    explanation: >-
      A diagnostic line that shows the data of a server request, with its length.
  - id: SVR0020
    text: There is no directory of servers
    explanation: >-
      The monitor has no server directory in which to look for a server. Check that the sysparms define at
      least one.
  - id: SVR0021
    issued: true
    text: No server is named {server}
    operands: [server]
    explanation: >-
      The name matches none of the servers defined to this monitor. Check the spelling and the sysparms.
  - id: SVR0022
    issued: true
    text: Server {server} has not been started
    operands: [server]
    explanation: >-
      The server is defined but not initialized, so it cannot take requests. Start it first.
  - id: SVR0023
    text: The server request has no entry
    explanation: >-
      Server processing looked for a request entry to work on and found none.
  - id: SVR0024
    issued: true
    text: Server {server} is running already
    operands: [server]
    explanation: >-
      A start was requested for a server that is active. Stop it first if it should be restarted.
  - id: SVR0025
    text: 'Server {server}: TERM routine {routine} left the block address set'
    operands: [server, routine]
    explanation: >-
      A server's termination routine should clear the address of its control block, and this one did not.
      This is a warning and needs no action.
  - id: SVR0026
    issued: true
    text: Server {server} is up
    operands: [server]
    explanation: >-
      Appears when the server has been started and can take requests.
  - id: SVR0027
    issued: true
    text: Server {server} has stopped
    operands: [server]
    explanation: >-
      Appears when the server has ended and takes no more requests.
