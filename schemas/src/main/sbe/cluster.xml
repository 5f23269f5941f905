<?xml version="1.0" encoding="UTF-8"?>
<!--
  What the members of a cluster say to each other. docs/cluster.md tells how they use it.
-->
<sbe:messageSchema xmlns:sbe="http://fixprotocol.io/2016/sbe" xmlns:xi="http://www.w3.org/2001/XInclude"
                   package="io.continua.schemas.cluster" id="7" version="0" byteOrder="littleEndian">
  <xi:include href="types.xml"/>

  <!-- Templates 900-949: the replicated log. Each of its entries holds several of these, each after its length. -->
  <sbe:message name="LoggedCommand" id="900">
    <field name="sequence" id="1" type="int64" description="Its place in every member's journal"/>
    <field name="time" id="2" type="Time"/>
    <field name="user" id="3" type="UserId" presence="optional"/>
    <field name="request" id="4" type="int64"/>
    <data name="command" id="5" type="Bytes"/>
  </sbe:message>
  <sbe:message name="Mark" id="901" description="A point between commands at which every member publishes its changed books. It is not journalled">
    <field name="id" id="1" type="int64" description="Rises from each mark to the next"/>
    <field name="sequence" id="2" type="int64" description="The command that it follows; -1 in a new leader's first mark, which does nothing"/>
    <field name="time" id="3" type="Time"/>
    <field name="hashState" id="4" type="Flag" description="Whether members compare their state hashes here"/>
    <field name="feedNumber" id="5" type="int64" description="Unless it is 0, the feed says everything again, with the numbers after this"/>
  </sbe:message>
  <sbe:message name="EntryStart" id="903" description="The first message of every entry">
    <field name="token" id="1" type="int64" description="Comes from the members' key and the session's id"/>
  </sbe:message>
  <sbe:message name="SavedLog" id="902" description="The whole of Aeron Cluster's snapshot of the service. The journal has the rest">
    <field name="gatewaySession" id="1" type="int64"/>
  </sbe:message>

  <!-- Templates 950-999: datagrams, each followed by its HMAC. -->
  <sbe:message name="StatusQuery" id="950"/>
  <sbe:message name="MemberStatus" id="951">
    <field name="member" id="1" type="uint8"/>
    <field name="role" id="2" type="MemberRole"/>
    <field name="startedAt" id="3" type="int64" description="Tells one run of a member from the next"/>
    <field name="sequence" id="4" type="int64" description="The last command in its journal"/>
    <field name="feeding" id="5" type="Flag" description="Whether its feed knows the others' numbering"/>
    <field name="checkedSequence" id="6" type="int64"/>
    <field name="checksum" id="7" type="int32" description="The journal's, at that command"/>
    <field name="hashedSequence" id="8" type="int64"/>
    <field name="stateHash" id="9" type="Digest"/>
  </sbe:message>
</sbe:messageSchema>
