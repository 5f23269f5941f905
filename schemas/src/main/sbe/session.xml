<?xml version="1.0" encoding="UTF-8"?>
<!--
  The order entry protocol: logon, and the envelopes of commands and reports. docs/order-entry.md is its
  specification.
-->
<sbe:messageSchema xmlns:sbe="http://fixprotocol.io/2016/sbe" xmlns:xi="http://www.w3.org/2001/XInclude"
                   package="io.continua.schemas.session" id="3" version="0" byteOrder="littleEndian">
  <xi:include href="types.xml"/>

  <!-- From the client. -->
  <sbe:message name="Hello" id="500">
    <field name="user" id="1" type="Code"/>
    <field name="replyPort" id="2" type="uint16" description="The client's UDP port, or 0 over IPC"/>
    <field name="nonce" id="3" type="Digest"/>
  </sbe:message>
  <sbe:message name="Logon" id="501">
    <field name="proof" id="1" type="Digest"/>
  </sbe:message>
  <sbe:message name="Request" id="502">
    <field name="number" id="1" type="int64" description="Rises by one with each request"/>
    <data name="command" id="2" type="Bytes"/>
  </sbe:message>

  <!-- From the exchange. -->
  <sbe:message name="Challenge" id="550">
    <field name="nonce" id="1" type="Digest"/>
  </sbe:message>
  <sbe:message name="LoggedOn" id="551" description="Follows the reference data that the user may see">
    <field name="user" id="1" type="UserId"/>
    <field name="operatorId" id="2" type="OperatorId" presence="optional"/>
    <field name="role" id="3" type="Role"/>
  </sbe:message>
  <sbe:message name="LoggedOut" id="552">
    <field name="cause" id="1" type="Text"/>
  </sbe:message>
  <sbe:message name="Report" id="553" description="What one command meant for this session">
    <field name="sequence" id="1" type="int64" description="The command's place in the journal"/>
    <field name="time" id="2" type="Time"/>
    <field name="request" id="3" type="int64" description="This session's request, or 0"/>
    <field name="last" id="4" type="Flag" description="Whether the command has no further Report"/>
    <data name="events" id="5" type="Bytes" description="Messages, each after its length as an int32"/>
  </sbe:message>
  <sbe:message name="Refused" id="554" description="A request that never reached the engine">
    <field name="request" id="1" type="int64"/>
    <field name="reason" id="2" type="Reason"/>
    <field name="cause" id="3" type="Text"/>
  </sbe:message>
</sbe:messageSchema>
