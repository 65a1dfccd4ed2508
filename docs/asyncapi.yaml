asyncapi: 3.0.0
info:
  title: A client of the UTCS central unit
  version: "1"
  description: |
    Operations are named from the client's side. Each text frame is one JSON object, whose `type` names the message.
    protocol.md gives the meaning of each key, and the rules that a client must keep.
defaultContentType: application/json
servers:
  local:
    host: 127.0.0.1:8080
    protocol: ws
    description: The default address of `utcs serve`, `utcs demo` and `utcs conform`. With TLS, the protocol is wss.
channels:
  socket:
    address: /ws
    messages:
      hello:
        summary: Opens a connection, and names the client.
        payload: {$ref: "protocol.schema.json#/definitions/hello"}
      welcome:
        summary: Accepts a hello.
        payload: {$ref: "protocol.schema.json#/definitions/welcome"}
      error:
        summary: Refuses a message. It frees no track.
        payload: {$ref: "protocol.schema.json#/definitions/error"}
      path:
        summary: Says where a train calls next.
        payload: {$ref: "protocol.schema.json#/definitions/path"}
      report:
        summary: Gives a train's position, about twice a second.
        payload: {$ref: "protocol.schema.json#/definitions/report"}
      authority:
        summary: Lets a train move, and replaces every earlier authority.
        payload: {$ref: "protocol.schema.json#/definitions/authority"}
      leave:
        summary: Says that a train has been taken off the track.
        payload: {$ref: "protocol.schema.json#/definitions/leave"}
      stable:
        summary: Says that a train will stay where it stands.
        payload: {$ref: "protocol.schema.json#/definitions/stable"}
      join:
        summary: Says that a train is now the rear of its partner.
        payload: {$ref: "protocol.schema.json#/definitions/join"}
      farewell:
        summary: Tells a train that it need report no more.
        payload: {$ref: "protocol.schema.json#/definitions/farewell"}
      status:
        summary: Gives a terminal's state, on every change and command, and at least once a second.
        payload: {$ref: "protocol.schema.json#/definitions/status"}
      throw:
        summary: Tells a point machine to move and lock.
        payload: {$ref: "protocol.schema.json#/definitions/throw"}
      close:
        summary: Tells a level crossing to warn the road, and close.
        payload: {$ref: "protocol.schema.json#/definitions/close"}
      open:
        summary: Tells a level crossing to open.
        payload: {$ref: "protocol.schema.json#/definitions/open"}
      command:
        summary: Carries an operator's order.
        payload: {$ref: "protocol.schema.json#/definitions/command"}
      outcome:
        summary: Answers a command.
        payload: {$ref: "protocol.schema.json#/definitions/outcome"}
      frame:
        summary: Gives an observer the rows of the working tables that have changed.
        payload: {$ref: "protocol.schema.json#/definitions/frame"}
      step:
        summary: Gives a program its turn, in lockstep.
        payload: {$ref: "protocol.schema.json#/definitions/step"}
      done:
        summary: Ends a turn.
        payload: {$ref: "protocol.schema.json#/definitions/done"}
      end:
        summary: Gives the result of a run in lockstep.
        payload: {$ref: "protocol.schema.json#/definitions/end"}
operations:
  connect:
    action: send
    summary: Every client begins with a hello.
    channel: {$ref: "#/channels/socket"}
    messages:
      - $ref: "#/channels/socket/messages/hello"
  hearAnswers:
    action: receive
    summary: Every client may be welcomed or refused.
    channel: {$ref: "#/channels/socket"}
    messages:
      - $ref: "#/channels/socket/messages/welcome"
      - $ref: "#/channels/socket/messages/error"
  reportAsTrain:
    action: send
    summary: A train asks for paths, reports, and at last leaves, stables or joins another.
    channel: {$ref: "#/channels/socket"}
    messages:
      - $ref: "#/channels/socket/messages/path"
      - $ref: "#/channels/socket/messages/report"
      - $ref: "#/channels/socket/messages/leave"
      - $ref: "#/channels/socket/messages/stable"
      - $ref: "#/channels/socket/messages/join"
  obeyAsTrain:
    action: receive
    summary: Each sound report is answered.
    channel: {$ref: "#/channels/socket"}
    messages:
      - $ref: "#/channels/socket/messages/authority"
      - $ref: "#/channels/socket/messages/farewell"
  reportAsTerminal:
    action: send
    summary: A point machine gives a position, and a level crossing a state.
    channel: {$ref: "#/channels/socket"}
    messages:
      - $ref: "#/channels/socket/messages/status"
  obeyAsTerminal:
    action: receive
    summary: A terminal acknowledges the latest command in its status.
    channel: {$ref: "#/channels/socket"}
    messages:
      - $ref: "#/channels/socket/messages/throw"
      - $ref: "#/channels/socket/messages/close"
      - $ref: "#/channels/socket/messages/open"
  order:
    action: send
    summary: An operator gives orders.
    channel: {$ref: "#/channels/socket"}
    messages:
      - $ref: "#/channels/socket/messages/command"
  hearOutcome:
    action: receive
    summary: Each order is answered.
    channel: {$ref: "#/channels/socket"}
    messages:
      - $ref: "#/channels/socket/messages/outcome"
  observe:
    action: receive
    summary: An observer is sent the working tables.
    channel: {$ref: "#/channels/socket"}
    messages:
      - $ref: "#/channels/socket/messages/frame"
  takeTurn:
    action: receive
    summary: In lockstep, a program speaks only in its turn.
    channel: {$ref: "#/channels/socket"}
    messages:
      - $ref: "#/channels/socket/messages/step"
      - $ref: "#/channels/socket/messages/end"
  endTurn:
    action: send
    summary: The run waits for this.
    channel: {$ref: "#/channels/socket"}
    messages:
      - $ref: "#/channels/socket/messages/done"
