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
    <field name="resumeAfter" id="2" type="int64" description="The sequence of the last report that the client has whole, or -1 for no earlier ones"/>
    <field name="cancelOnDisconnect" id="3" type="Flag"/>
  </sbe:message>
  <sbe:message name="Request" id="502">
    <field name="number" id="1" type="int64" description="Rises by one with each request"/>
    <data name="command" id="2" type="Bytes"/>
  </sbe:message>
  <sbe:message name="ClientHeartbeat" id="503"/>
  <sbe:message name="Logout" id="504"/>

  <!-- From the exchange. -->
  <sbe:message name="Challenge" id="550">
    <field name="nonce" id="1" type="Digest"/>
  </sbe:message>
  <sbe:message name="LoggedOn" id="551" description="Follows the reference data that the user may see">
    <field name="user" id="1" type="UserId"/>
    <field name="operatorId" id="2" type="OperatorId" presence="optional"/>
    <field name="role" id="3" type="Role"/>
    <field name="lastRequest" id="4" type="int64" description="The highest of the user's requests that the exchange has taken"/>
    <field name="heartbeatMs" id="5" type="int32" description="How often each side must send something"/>
    <field name="time" id="6" type="Time" description="The exchange's clock"/>
  </sbe:message>
  <sbe:message name="LoggedOut" id="552">
    <field name="reason" id="1" type="LogoutReason"/>
    <field name="cause" id="2" type="Text"/>
  </sbe:message>
  <sbe:message name="Report" id="553" description="What one command meant for this user">
    <field name="sequence" id="1" type="int64" description="The command's place in the journal; 0 for reference data and past trades"/>
    <field name="previous" id="2" type="int64" description="The sequence that the session had reached before"/>
    <field name="part" id="3" type="int32" description="From 0, among the command's reports"/>
    <field name="time" id="4" type="Time" presence="optional"/>
    <field name="request" id="5" type="int64" description="This user's request, or 0"/>
    <field name="last" id="6" type="Flag" description="Whether it is the last part"/>
    <data name="events" id="7" type="Bytes" description="Messages, each after its length as an int32"/>
  </sbe:message>
  <sbe:message name="Refused" id="554" description="A request that never reached the engine">
    <field name="request" id="1" type="int64"/>
    <field name="reason" id="2" type="Reason"/>
    <field name="cause" id="3" type="Text"/>
  </sbe:message>
  <sbe:message name="CaughtUp" id="555" description="Missed reports have been sent, and requests may follow">
    <field name="sequence" id="1" type="int64"/>
  </sbe:message>
  <sbe:message name="Heartbeat" id="556">
    <field name="sequence" id="1" type="int64" description="There is no further report up to this; or 0"/>
    <field name="time" id="2" type="Time" presence="optional" description="The exchange's clock"/>
  </sbe:message>
</sbe:messageSchema>
