group: XCS
title: Console server
messages:
  - id: XCS0001
    text: Server {server} has started
    operands: [server]
    explanation: >-
      The START request for this server succeeded.
  - id: XCS0003
    text: The server was given no command
    explanation: >-
      It was called to handle an operator command, but the command was empty.
  - id: XCS0004
    text: The directory entry of the server is not valid
    explanation: >-
      The server cannot work with the entry that describes it in the server directory. Check its SERVER
      statement.
  - id: XCS0005
    text: The server is not running
    explanation: >-
      The request needs an active server. Start it first.
  - id: XCS0006
    text: The server is running already
    explanation: >-
      A second start was attempted. Check that the console name on the SERVER statement is used only once
      in the system.
  - id: XCS0007
    text: There is no storage for the server's control block
    explanation: >-
      The GETMAIN for it failed. Make more storage available, and start the server again.
  - id: XCS0008
    text: The task of server {server} could not be started
    operands: [server]
    explanation: >-
      Attaching the task failed, so the server is not running.
  - id: XCS0009
    text: The server's control block could not be released
    explanation: >-
      The FREEMAIN for it failed, so that storage may stay allocated.
  - id: XCS0010
    text: The server is busy and refused the command
    explanation: >-
      Its task is occupied with other work. Enter the command again later.
  - id: XCS0011
    text: Server {server} has ended
    operands: [server]
    explanation: >-
      The server has shut down, and takes no more requests.
  - id: XCS0012
    text: Server {server} did not end in time
    operands: [server]
    explanation: >-
      It was asked to stop, but had not done so when the wait ran out.
