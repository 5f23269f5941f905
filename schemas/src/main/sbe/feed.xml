<?xml version="1.0" encoding="UTF-8"?>
<!--
  Market data. Nothing here names an operator or an order's zone. Every message starts with a number: on the live
  stream it rises by one; on the snapshot stream it is that of the live message which last said this.
  docs/market-data.md is the specification.
-->
<sbe:messageSchema xmlns:sbe="http://fixprotocol.io/2016/sbe" xmlns:xi="http://www.w3.org/2001/XInclude"
                   package="io.continua.schemas.feed" id="4" version="0" byteOrder="littleEndian">
  <xi:include href="types.xml"/>

  <!-- On both streams: templates 600-649. -->
  <sbe:message name="ZoneName" id="600">
    <field name="number" id="1" type="int64"/>
    <field name="zone" id="2" type="ZoneId"/>
    <field name="code" id="3" type="Code"/>
  </sbe:message>
  <sbe:message name="ContractState" id="601" description="A contract's books start empty when it opens, and are dropped when it closes">
    <field name="number" id="1" type="int64"/>
    <field name="contract" id="2" type="ContractId"/>
    <field name="phase" id="3" type="uint8"/>
    <field name="open" id="4" type="Flag"/>
    <field name="halted" id="5" type="Flag"/>
    <field name="closesAt" id="6" type="Time"/>
    <field name="controlPrice" id="7" type="Price" presence="optional"/>
  </sbe:message>
  <sbe:message name="BookUpdate" id="602" description="The price levels of one zone's book that have changed">
    <field name="number" id="1" type="int64"/>
    <field name="previous" id="2" type="int64" description="The number of the update that this follows, or 0 if it follows an empty book"/>
    <field name="time" id="3" type="Time"/>
    <field name="contract" id="4" type="ContractId"/>
    <field name="zone" id="5" type="ZoneId" presence="optional"/>
    <group name="levels" id="6">
      <field name="side" id="7" type="Side"/>
      <field name="price" id="8" type="Price"/>
      <field name="qty" id="9" type="NetPower" description="0 removes the level"/>
    </group>
  </sbe:message>
  <sbe:message name="Capacities" id="603" description="What a contract can still send across each border">
    <field name="number" id="1" type="int64"/>
    <field name="contract" id="2" type="ContractId"/>
    <group name="links" id="3">
      <field name="from" id="4" type="ZoneId"/>
      <field name="to" id="5" type="ZoneId"/>
      <field name="available" id="6" type="NetPower"/>
      <field name="flow" id="7" type="NetPower" description="What XBID's trades send this way, net; for an hour, the mean of its quarter-hours"/>
    </group>
  </sbe:message>

  <!-- On the live stream: templates 650-679. -->
  <sbe:message name="PublicTrade" id="650">
    <field name="number" id="1" type="int64"/>
    <field name="tradeId" id="2" type="int64"/>
    <field name="time" id="3" type="Time"/>
    <field name="contract" id="4" type="ContractId"/>
    <field name="qty" id="5" type="Quantity"/>
    <field name="price" id="6" type="Price"/>
    <field name="otc" id="7" type="Flag" presence="optional" description="Set if it was made off the book"/>
  </sbe:message>
  <sbe:message name="PublicResult" id="651">
    <field name="number" id="1" type="int64"/>
    <field name="contract" id="2" type="ContractId"/>
    <field name="zone" id="3" type="ZoneId" presence="optional"/>
    <field name="phase" id="4" type="uint8"/>
    <field name="minPrice" id="5" type="Price"/>
    <field name="maxPrice" id="6" type="Price"/>
    <field name="meanPrice" id="7" type="Price"/>
    <field name="boughtMwh" id="8" type="Energy"/>
    <field name="soldMwh" id="9" type="Energy"/>
  </sbe:message>
  <sbe:message name="FeedHeartbeat" id="652">
    <field name="number" id="1" type="int64" description="That of the last live message: a heartbeat has none of its own"/>
    <field name="time" id="2" type="Time"/>
  </sbe:message>

  <!-- On the snapshot stream: templates 680-699. -->
  <sbe:message name="SnapshotStart" id="680">
    <field name="number" id="1" type="int64" description="The last live message so far"/>
  </sbe:message>
  <sbe:message name="SnapshotEnd" id="681">
    <field name="number" id="1" type="int64" description="The last live message so far"/>
    <field name="messages" id="2" type="int32" description="How many came between the start and this"/>
  </sbe:message>
</sbe:messageSchema>
