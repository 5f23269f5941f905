<?xml version="1.0" encoding="UTF-8"?>
<!--
  The engine's state, where a command or an event does not already say it. The state hash is taken over these.
-->
<sbe:messageSchema xmlns:sbe="http://fixprotocol.io/2016/sbe" xmlns:xi="http://www.w3.org/2001/XInclude"
                   package="io.continua.schemas.snapshot" id="6" version="0" byteOrder="littleEndian">
  <xi:include href="types.xml"/>

  <!-- Templates 800-999. -->
  <sbe:message name="SavedClock" id="800">
    <field name="time" id="1" type="Time"/>
    <field name="lastPriority" id="2" type="int64"/>
    <field name="lastTradeId" id="3" type="int64"/>
  </sbe:message>
  <sbe:message name="SavedGuarantee" id="801">
    <field name="operatorId" id="1" type="OperatorId"/>
    <field name="market" id="2" type="MarketId"/>
    <field name="allotted" id="3" type="Amount"/>
    <field name="booked" id="4" type="Amount"/>
    <field name="bookedAt" id="5" type="Time" presence="optional"/>
  </sbe:message>
  <sbe:message name="SavedDebt" id="802" description="Trades and open orders of one settlement period">
    <field name="operatorId" id="1" type="OperatorId"/>
    <field name="market" id="2" type="MarketId"/>
    <field name="day" id="3" type="Day" description="The period's first"/>
    <field name="cash" id="4" type="int64" description="In 1/4000 of a cent"/>
  </sbe:message>
  <sbe:message name="SavedDay" id="803" description="An XBID delivery day. What follows, up to the next, belongs to it">
    <field name="day" id="1" type="Day"/>
    <field name="start" id="2" type="Time"/>
    <field name="periods" id="3" type="Period"/>
    <field name="phase1Open" id="4" type="Time" presence="optional" description="Set once the day is listed"/>
    <field name="phase1Close" id="5" type="Time" presence="optional"/>
    <field name="phase2Open" id="6" type="Time" presence="optional"/>
    <field name="phase2Close" id="7" type="Time" presence="optional"/>
    <field name="phase3Open" id="8" type="Time" presence="optional"/>
    <field name="phase3From" id="9" type="Time" presence="optional"/>
    <field name="gateLead" id="10" type="int64" presence="optional"/>
  </sbe:message>
  <sbe:message name="SavedFlow" id="804">
    <field name="from" id="1" type="ZoneId"/>
    <field name="to" id="2" type="ZoneId"/>
    <field name="period" id="3" type="Period"/>
    <field name="mw" id="4" type="NetPower"/>
  </sbe:message>
  <sbe:message name="SavedMargins" id="805">
    <field name="account" id="1" type="AccountId"/>
    <field name="first" id="2" type="Period"/>
    <field name="last" id="3" type="Period"/>
    <field name="up" id="4" type="NetPower" presence="optional"/>
    <field name="down" id="5" type="NetPower" presence="optional"/>
    <field name="session" id="6" type="SpotSession" presence="optional"/>
    <field name="phase" id="7" type="uint8"/>
    <field name="counted" id="8" type="NetPower" description="The auction results that count against these margins"/>
  </sbe:message>
  <sbe:message name="SavedSales" id="806" description="Net sales in one session">
    <field name="account" id="1" type="AccountId"/>
    <field name="first" id="2" type="Period"/>
    <field name="last" id="3" type="Period"/>
    <field name="session" id="4" type="SpotSession" presence="optional" description="None for auction results that named none"/>
    <field name="mw" id="5" type="NetPower"/>
  </sbe:message>
  <sbe:message name="SavedDayAheadMargins" id="807">
    <field name="unit" id="1" type="AccountId"/>
    <field name="day" id="2" type="Day"/>
    <field name="first" id="3" type="Period" description="By the clock, from 00:00"/>
    <field name="last" id="4" type="Period"/>
    <field name="up" id="5" type="Power"/>
    <field name="down" id="6" type="Power"/>
  </sbe:message>
  <sbe:message name="SavedPosition" id="808" semanticType="position">
    <field name="operatorId" id="1" type="OperatorId"/>
    <field name="contract" id="2" type="ContractId"/>
    <field name="mw" id="3" type="NetPower"/>
  </sbe:message>
  <sbe:message name="SavedTally" id="809" description="The open window's trades so far">
    <field name="contract" id="1" type="ContractId"/>
    <field name="zone" id="2" type="ZoneId" presence="optional"/>
    <field name="minPrice" id="3" type="Price"/>
    <field name="maxPrice" id="4" type="Price"/>
    <field name="bought" id="5" type="NetPower"/>
    <field name="sold" id="6" type="NetPower"/>
    <field name="valueHigh" id="7" type="int64" description="Price times kW over both sides, but for its lowest 32 bits"/>
    <field name="valueLow" id="8" type="int64"/>
  </sbe:message>
  <sbe:message name="SavedOrder" id="810" semanticType="order" description="In order of time priority">
    <field name="operatorId" id="1" type="OperatorId"/>
    <field name="contract" id="2" type="ContractId"/>
    <field name="id" id="3" type="OrderId"/>
    <field name="priority" id="4" type="int64"/>
    <field name="account" id="5" type="AccountId" presence="optional"/>
    <field name="zone" id="6" type="ZoneId" presence="optional"/>
    <field name="side" id="7" type="Side"/>
    <field name="parked" id="8" type="Flag"/>
    <field name="price" id="9" type="Price"/>
    <field name="open" id="10" type="Quantity"/>
    <field name="shown" id="11" type="Quantity"/>
    <field name="filled" id="12" type="Quantity"/>
    <field name="until" id="13" type="Time" presence="optional"/>
    <field name="peak" id="14" type="Quantity" presence="optional"/>
    <field name="peakDelta" id="15" type="Price" presence="optional"/>
    <field name="tiedTo" id="16" type="UserId" presence="optional"/>
  </sbe:message>
  <sbe:message name="SavedContract" id="811" description="An MPEG or MTE contract">
    <field name="contract" id="1" type="ContractId"/>
    <field name="deliveryStart" id="2" type="Time"/>
    <field name="deliveryEnd" id="3" type="Time"/>
    <field name="quarterHours" id="4" type="int32"/>
    <field name="controlPrice" id="5" type="Price" presence="optional"/>
    <field name="meanPun" id="6" type="FinePrice" presence="optional"/>
  </sbe:message>
  <sbe:message name="SavedMpegDay" id="812">
    <field name="day" id="1" type="Day"/>
    <field name="lastSession" id="2" type="uint8"/>
  </sbe:message>
  <sbe:message name="SavedMpegRoom" id="813">
    <field name="operatorId" id="1" type="OperatorId"/>
    <field name="day" id="2" type="Day"/>
    <field name="up" id="3" type="Power"/>
    <field name="down" id="4" type="Power"/>
    <field name="baseRegistered" id="5" type="NetPower"/>
    <field name="peakRegistered" id="6" type="NetPower"/>
  </sbe:message>
  <sbe:message name="SavedDifferentials" id="814" description="An operator's unpaid trades at one price, which a new control price or the PUN revalues">
    <field name="operatorId" id="1" type="OperatorId"/>
    <field name="contract" id="2" type="ContractId"/>
    <field name="side" id="3" type="Side"/>
    <field name="price" id="4" type="Price"/>
    <field name="mw" id="5" type="NetPower"/>
  </sbe:message>
  <sbe:message name="SavedMteCalendar" id="815" description="The first day of the first month, quarter and year that have not had their last session">
    <field name="month" id="1" type="Day"/>
    <field name="quarter" id="2" type="Day"/>
    <field name="year" id="3" type="Day"/>
    <field name="lastSession" id="4" type="int32" description="The day that a session last opened, or 0"/>
  </sbe:message>
  <sbe:message name="SavedForwards" id="816" description="An operator's undelivered trades and legs in one month and profile">
    <field name="operatorId" id="1" type="OperatorId"/>
    <field name="contract" id="2" type="ContractId" description="The month's own"/>
    <field name="boughtMw" id="3" type="int64" description="Net"/>
    <field name="paid" id="4" type="int64" description="MW times cents, of purchases"/>
    <field name="earned" id="5" type="int64" description="MW times cents, of sales"/>
  </sbe:message>
  <sbe:message name="SavedDeliveredMonth" id="817">
    <field name="operatorId" id="1" type="OperatorId"/>
    <field name="month" id="2" type="Day"/>
    <field name="cash" id="3" type="int64" description="In 1/4000 of a cent"/>
    <field name="shortfall" id="4" type="int64" description="In 1/4000 of a cent"/>
    <field name="paid" id="5" type="Flag"/>
    <group name="missing" id="6">
      <field name="mw" id="7" type="NetPower"/>
    </group>
  </sbe:message>
  <sbe:message name="SavedRegistered" id="818" description="Net sales in each hour of a day: on one energy account, or else those from MTE">
    <field name="operatorId" id="1" type="OperatorId"/>
    <field name="account" id="2" type="Code" presence="optional"/>
    <field name="day" id="3" type="Day"/>
    <group name="hours" id="4">
      <field name="mw" id="5" type="NetPower"/>
    </group>
  </sbe:message>
  <sbe:message name="SavedLodger" id="819" description="The operator has lodged an instrument at some time">
    <field name="operatorId" id="1" type="OperatorId"/>
  </sbe:message>
  <sbe:message name="SavedNominationClock" id="820">
    <field name="closedUpTo" id="1" type="Time" description="The start of the last quarter-hour that has closed"/>
    <field name="provisionalDay" id="2" type="int32" description="The last day whose provisional results are recorded"/>
  </sbe:message>
  <sbe:message name="SavedNominationInput" id="821">
    <field name="unit" id="1" type="AccountId"/>
    <field name="day" id="2" type="Day"/>
    <field name="input" id="3" type="uint8" description="0 nomination; 1 and 2 margins, up and down; 3 and 4 feasibility, least and most"/>
    <field name="first" id="4" type="Period"/>
    <field name="last" id="5" type="Period"/>
    <field name="mw" id="6" type="NetPower"/>
  </sbe:message>
  <sbe:message name="SavedFund" id="822">
    <field name="eur" id="1" type="Money"/>
    <field name="year" id="2" type="int32" description="That of the last default"/>
    <field name="ownMeansEur" id="3" type="Money" description="Used in that year"/>
  </sbe:message>
  <sbe:message name="SavedDefault" id="823">
    <field name="operatorId" id="1" type="OperatorId"/>
    <field name="suspendedOn" id="2" type="Day" presence="optional" description="None once it is reinstated"/>
    <field name="excluded" id="3" type="Flag"/>
    <field name="fundEur" id="4" type="Money"/>
    <field name="ownMeansEur" id="5" type="Money"/>
    <field name="mutualisedEur" id="6" type="Money"/>
  </sbe:message>
</sbe:messageSchema>
