<?xml version="1.0" encoding="UTF-8"?>
<!--
  The journal's records. docs/journal.md gives the files and the checksums around them.
-->
<sbe:messageSchema xmlns:sbe="http://fixprotocol.io/2016/sbe" xmlns:xi="http://www.w3.org/2001/XInclude"
                   package="io.continua.schemas.journal" id="5" version="0" byteOrder="littleEndian">
  <xi:include href="types.xml"/>

  <!-- Templates 700-799. -->
  <sbe:message name="SegmentStart" id="700" description="The first record of every segment">
    <field name="formatVersion" id="1" type="uint16"/>
    <field name="rulesVersion" id="2" type="uint16"/>
    <field name="firstSequence" id="3" type="int64"/>
    <field name="previousChecksum" id="4" type="int32" description="Of the last record before this segment"/>
  </sbe:message>
  <sbe:message name="BatchStart" id="701" description="The first record of every later Chronicle document">
    <field name="committed" id="1" type="int64" description="The last command that may have been reported when this was written"/>
  </sbe:message>
  <sbe:message name="Entry" id="702" description="A command and its events. Many events take several entries, and the first holds the command">
    <field name="previousChecksum" id="1" type="int32"/>
    <field name="sequence" id="2" type="int64"/>
    <field name="time" id="3" type="Time"/>
    <field name="user" id="4" type="UserId" presence="optional"/>
    <field name="request" id="5" type="int64"/>
    <field name="last" id="6" type="Flag"/>
    <data name="command" id="7" type="Bytes"/>
    <data name="events" id="8" type="Bytes"/>
  </sbe:message>
  <sbe:message name="SnapshotHeader" id="710" description="The first message of a snapshot: the journal's command that it follows">
    <field name="formatVersion" id="1" type="uint16"/>
    <field name="rulesVersion" id="2" type="uint16"/>
    <field name="segment" id="3" type="int32"/>
    <field name="sequence" id="4" type="int64"/>
    <field name="checksum" id="5" type="int32"/>
  </sbe:message>
  <sbe:message name="SavedRequest" id="711" description="The highest request that a user has had journalled">
    <field name="user" id="1" type="UserId"/>
    <field name="number" id="2" type="int64"/>
  </sbe:message>
  <sbe:message name="SnapshotTrailer" id="712" description="The last message. The CRC32C of the whole file so far follows it">
    <field name="stateHash" id="1" type="Digest"/>
  </sbe:message>
</sbe:messageSchema>
