<?xml version="1.0" encoding="UTF-8"?>
<!--
  What the engine says. A message's semanticType, or else its name, is its "event" in JSON. Replay compares these
  byte for byte, so the engine sets every field.
-->
<sbe:messageSchema xmlns:sbe="http://fixprotocol.io/2016/sbe" xmlns:xi="http://www.w3.org/2001/XInclude"
                   package="io.continua.schemas.event" id="2" version="0" byteOrder="littleEndian">
  <xi:include href="types.xml"/>

  <!-- For one operator, which is the first field: templates 200-299. -->
  <sbe:message name="Accepted" id="200">
    <field name="operatorId" id="1" type="OperatorId"/>
    <field name="contract" id="2" type="ContractId"/>
    <field name="id" id="3" type="OrderId"/>
    <field name="account" id="4" type="AccountId" presence="optional"/>
    <field name="zone" id="5" type="ZoneId" presence="optional"/>
    <field name="qty" id="6" type="Quantity"/>
    <field name="price" id="7" type="Price" presence="optional"/>
    <field name="side" id="8" type="Side"/>
    <field name="tif" id="9" type="TimeInForce" presence="optional"/>
    <field name="until" id="10" type="Time" presence="optional"/>
    <field name="peak" id="11" type="Quantity" presence="optional"/>
    <field name="peakDelta" id="12" type="Price" presence="optional"/>
  </sbe:message>
  <sbe:message name="Modified" id="201">
    <field name="operatorId" id="1" type="OperatorId"/>
    <field name="contract" id="2" type="ContractId"/>
    <field name="id" id="3" type="OrderId"/>
    <field name="qty" id="4" type="Quantity" description="The total, fills included"/>
    <field name="open" id="5" type="Quantity"/>
    <field name="price" id="6" type="Price"/>
  </sbe:message>
  <sbe:message name="Cancelled" id="202">
    <field name="operatorId" id="1" type="OperatorId"/>
    <field name="contract" id="2" type="ContractId"/>
    <field name="id" id="3" type="OrderId"/>
    <field name="qty" id="4" type="Quantity" description="All that was still open"/>
    <field name="reason" id="5" type="CancelReason"/>
  </sbe:message>
  <sbe:message name="Hibernated" id="203">
    <field name="operatorId" id="1" type="OperatorId"/>
    <field name="contract" id="2" type="ContractId"/>
    <field name="id" id="3" type="OrderId"/>
  </sbe:message>
  <sbe:message name="Woken" id="204">
    <field name="operatorId" id="1" type="OperatorId"/>
    <field name="contract" id="2" type="ContractId"/>
    <field name="id" id="3" type="OrderId"/>
  </sbe:message>
  <sbe:message name="Slice" id="205" description="An iceberg shows a new slice">
    <field name="operatorId" id="1" type="OperatorId"/>
    <field name="contract" id="2" type="ContractId"/>
    <field name="id" id="3" type="OrderId"/>
    <field name="qty" id="4" type="Quantity"/>
    <field name="price" id="5" type="Price"/>
  </sbe:message>
  <sbe:message name="Fill" id="206" description="One side of a trade. The gateway reports this in place of Trade">
    <field name="operatorId" id="1" type="OperatorId"/>
    <field name="contract" id="2" type="ContractId"/>
    <field name="id" id="3" type="OrderId"/>
    <field name="tradeId" id="4" type="int64"/>
    <field name="account" id="5" type="AccountId" presence="optional"/>
    <field name="qty" id="6" type="Quantity"/>
    <field name="price" id="7" type="Price"/>
    <field name="open" id="8" type="Quantity"/>
    <field name="side" id="9" type="Side"/>
    <field name="otc" id="10" type="Flag" presence="optional" description="Set if the id is that of an OTC half"/>
    <field name="time" id="11" type="Time"/>
  </sbe:message>
  <sbe:message name="OperatorAdded" id="207">
    <field name="operatorId" id="1" type="OperatorId"/>
    <field name="code" id="2" type="Code"/>
    <field name="vatBuy" id="3" type="Percent"/>
    <field name="vatSell" id="4" type="Percent"/>
  </sbe:message>
  <sbe:message name="AccountAdded" id="208" description="A unit, or a portfolio if it has no kind">
    <field name="operatorId" id="1" type="OperatorId"/>
    <field name="account" id="2" type="AccountId"/>
    <field name="code" id="3" type="Code"/>
    <field name="zone" id="4" type="ZoneId"/>
    <field name="kind" id="5" type="UnitKind" presence="optional"/>
    <field name="portfolio" id="6" type="AccountId" presence="optional"/>
  </sbe:message>
  <sbe:message name="OtcWaiting" id="209" description="An OTC half has passed its checks, and waits for the other">
    <field name="operatorId" id="1" type="OperatorId"/>
    <field name="contract" id="2" type="ContractId"/>
    <field name="id" id="3" type="OrderId"/>
    <field name="counterparty" id="4" type="OperatorId"/>
    <field name="qty" id="5" type="Quantity"/>
    <field name="price" id="6" type="Price"/>
    <field name="side" id="7" type="Side"/>
  </sbe:message>
  <sbe:message name="OtcEnded" id="210" description="An OTC half will not trade">
    <field name="operatorId" id="1" type="OperatorId"/>
    <field name="contract" id="2" type="ContractId"/>
    <field name="id" id="3" type="OrderId"/>
    <field name="reason" id="4" type="Reason" presence="optional" description="None if it was withdrawn"/>
  </sbe:message>
  <sbe:message name="MarginCall" id="211" description="Exposure has risen above cover, or further above it">
    <field name="operatorId" id="1" type="OperatorId"/>
    <field name="market" id="2" type="MarketId"/>
    <field name="eur" id="3" type="Money"/>
    <field name="coverEur" id="4" type="Money"/>
  </sbe:message>
  <sbe:message name="CascadeLeg" id="212" semanticType="cascade">
    <field name="operatorId" id="1" type="OperatorId"/>
    <field name="contract" id="2" type="ContractId"/>
    <field name="side" id="3" type="Side"/>
    <field name="qty" id="4" type="NetPower"/>
    <field name="price" id="5" type="Price"/>
  </sbe:message>
  <sbe:message name="Delivery" id="213" description="Energy registered on one account">
    <field name="operatorId" id="1" type="OperatorId"/>
    <field name="market" id="2" type="MarketId"/>
    <field name="period" id="3" type="DayOrMonth"/>
    <field name="account" id="4" type="Code"/>
    <field name="soldMwh" id="5" type="Energy"/>
    <field name="boughtMwh" id="6" type="Energy"/>
  </sbe:message>
  <sbe:message name="Undelivered" id="214" description="MTE energy that was not registered">
    <field name="operatorId" id="1" type="OperatorId"/>
    <field name="period" id="2" type="DayOrMonth"/>
    <field name="mwh" id="3" type="Energy"/>
    <field name="penaltyEur" id="4" type="Money"/>
  </sbe:message>
  <sbe:message name="Unregistered" id="215" description="MPEG energy that no longer fits the operator's accounts">
    <field name="operatorId" id="1" type="OperatorId"/>
    <field name="period" id="2" type="DayOrMonth"/>
    <field name="soldMwh" id="3" type="Energy"/>
    <field name="boughtMwh" id="4" type="Energy"/>
  </sbe:message>
  <sbe:message name="ClosingTrade" id="216" description="Closes undelivered MTE energy, with GME, at the PUN">
    <field name="operatorId" id="1" type="OperatorId"/>
    <field name="period" id="2" type="DayOrMonth"/>
    <field name="side" id="3" type="Side"/>
    <field name="mwh" id="4" type="Energy"/>
    <field name="price" id="5" type="FinePrice"/>
  </sbe:message>
  <sbe:message name="InstrumentExpired" id="217">
    <field name="operatorId" id="1" type="OperatorId"/>
    <field name="code" id="2" type="Code"/>
    <field name="eur" id="3" type="Amount"/>
  </sbe:message>
  <sbe:message name="AllotmentCut" id="218" description="What is left for a market after an instrument has expired">
    <field name="operatorId" id="1" type="OperatorId"/>
    <field name="market" id="2" type="MarketId"/>
    <field name="eur" id="3" type="Amount"/>
    <field name="coverEur" id="4" type="Money"/>
  </sbe:message>
  <sbe:message name="Delegated" id="219" description="Who trades and nominates a unit on some days">
    <field name="operatorId" id="1" type="OperatorId"/>
    <field name="unit" id="2" type="AccountId"/>
    <field name="code" id="3" type="Code"/>
    <field name="portfolio" id="4" type="AccountId" presence="optional"/>
    <field name="portfolioCode" id="5" type="Code" presence="optional"/>
    <field name="firstDay" id="6" type="Day"/>
    <field name="lastDay" id="7" type="Day"/>
  </sbe:message>
  <sbe:message name="Programme" id="220" description="A unit's MW in one quarter-hour. Its BRP, its BSP and the TSO hear it too">
    <field name="operatorId" id="1" type="OperatorId" description="Who trades it"/>
    <field name="brp" id="2" type="OperatorId"/>
    <field name="bsp" id="3" type="OperatorId" presence="optional"/>
    <field name="unit" id="4" type="AccountId"/>
    <field name="day" id="5" type="Day"/>
    <field name="period" id="6" type="Period"/>
    <field name="closed" id="7" type="Flag" description="If not, it is provisional"/>
    <field name="explicit" id="8" type="Flag"/>
    <field name="nominated" id="9" type="NetPower"/>
    <field name="mw" id="10" type="NetPower" description="After the corrections"/>
  </sbe:message>
  <sbe:message name="CommercialPosition" id="221" description="One of a BRP's two in a zone, with injection positive. The TSO hears it too">
    <field name="operatorId" id="1" type="OperatorId"/>
    <field name="zone" id="2" type="ZoneId"/>
    <field name="kind" id="3" type="EnergyAccountKind"/>
    <field name="day" id="4" type="Day"/>
    <field name="period" id="5" type="Period"/>
    <field name="closed" id="6" type="Flag"/>
    <field name="mw" id="7" type="NetPower"/>
    <field name="programmed" id="8" type="NetPower"/>
    <field name="balance" id="9" type="NetPower" description="Nominated on its zonal virtual unit"/>
  </sbe:message>
  <sbe:message name="CloseOut" id="222" description="Closes a defaulter's MTE position, with GME">
    <field name="operatorId" id="1" type="OperatorId"/>
    <field name="contract" id="2" type="ContractId"/>
    <field name="side" id="3" type="Side"/>
    <field name="qty" id="4" type="NetPower"/>
    <field name="price" id="5" type="Price"/>
  </sbe:message>
  <sbe:message name="LossMet" id="223">
    <field name="operatorId" id="1" type="OperatorId"/>
    <field name="eur" id="2" type="Money"/>
    <field name="guaranteesEur" id="3" type="Money"/>
    <field name="fundEur" id="4" type="Money"/>
    <field name="ownMeansEur" id="5" type="Money"/>
    <field name="mutualisedEur" id="6" type="Money"/>
  </sbe:message>
  <sbe:message name="Repaid" id="224">
    <field name="operatorId" id="1" type="OperatorId"/>
    <field name="mutualisedEur" id="2" type="Money"/>
    <field name="ownMeansEur" id="3" type="Money"/>
    <field name="fundEur" id="4" type="Money"/>
  </sbe:message>
  <sbe:message name="Excluded" id="225">
    <field name="operatorId" id="1" type="OperatorId"/>
  </sbe:message>
  <sbe:message name="ProviderNamed" id="226" description="The operator is the balancing service provider of a unit">
    <field name="operatorId" id="1" type="OperatorId"/>
    <field name="unit" id="2" type="AccountId"/>
    <field name="code" id="3" type="Code"/>
  </sbe:message>

  <!-- For whoever sent the command: templates 300-399. -->
  <sbe:message name="Rejected" id="300">
    <field name="operatorId" id="1" type="OperatorId" presence="optional"/>
    <field name="id" id="2" type="OrderId" presence="optional"/>
    <field name="reason" id="3" type="Reason"/>
  </sbe:message>
  <sbe:message name="UserAdded" id="301">
    <field name="operatorId" id="1" type="OperatorId" presence="optional"/>
    <field name="user" id="2" type="UserId"/>
    <field name="code" id="3" type="Code"/>
    <field name="role" id="4" type="Role"/>
  </sbe:message>
  <sbe:message name="BookAnswer" id="302" semanticType="book">
    <field name="contract" id="1" type="ContractId"/>
    <field name="zone" id="2" type="ZoneId" presence="optional"/>
    <group name="bids" id="3">
      <field name="price" id="4" type="Price"/>
      <field name="qty" id="5" type="NetPower"/>
    </group>
    <group name="asks" id="6">
      <field name="price" id="7" type="Price"/>
      <field name="qty" id="8" type="NetPower"/>
    </group>
  </sbe:message>
  <sbe:message name="ResidualAnswer" id="303" semanticType="residual" description="The room to sell and to buy">
    <field name="up" id="1" type="NetPower"/>
    <field name="down" id="2" type="NetPower"/>
  </sbe:message>
  <sbe:message name="AvailableAnswer" id="304" semanticType="available">
    <field name="mw" id="1" type="NetPower"/>
  </sbe:message>
  <sbe:message name="ExposureAnswer" id="305" semanticType="exposure">
    <field name="eur" id="1" type="Money"/>
    <field name="coverEur" id="2" type="Money"/>
  </sbe:message>
  <sbe:message name="PositionAnswer" id="306" semanticType="position">
    <field name="contract" id="1" type="ContractId"/>
    <field name="mw" id="2" type="NetPower" description="Sold less bought"/>
  </sbe:message>
  <sbe:message name="ListedAnswer" id="307" semanticType="listed">
    <group name="contracts" id="1">
      <field name="contract" id="2" type="ContractId"/>
    </group>
  </sbe:message>
  <sbe:message name="KeyChanged" id="308">
    <field name="user" id="1" type="UserId"/>
    <field name="generation" id="2" type="int32" description="How often its key has been rotated"/>
    <field name="revoked" id="3" type="Flag"/>
  </sbe:message>
  <sbe:message name="OrderAnswer" id="309" semanticType="order" description="One open order">
    <field name="contract" id="1" type="ContractId"/>
    <field name="id" id="2" type="OrderId"/>
    <field name="account" id="3" type="AccountId" presence="optional"/>
    <field name="side" id="4" type="Side"/>
    <field name="price" id="5" type="Price"/>
    <field name="open" id="6" type="Quantity"/>
    <field name="shown" id="7" type="Quantity"/>
    <field name="filled" id="8" type="Quantity"/>
    <field name="hibernated" id="9" type="Flag"/>
    <field name="until" id="10" type="Time" presence="optional"/>
    <field name="peak" id="11" type="Quantity" presence="optional"/>
    <field name="peakDelta" id="12" type="Price" presence="optional"/>
  </sbe:message>
  <sbe:message name="AccountAnswer" id="310" semanticType="account" description="A unit, or a portfolio if it has no kind">
    <field name="account" id="1" type="AccountId"/>
    <field name="zone" id="2" type="ZoneId"/>
    <field name="kind" id="3" type="UnitKind" presence="optional"/>
    <field name="portfolio" id="4" type="AccountId" presence="optional"/>
  </sbe:message>
  <sbe:message name="EnergyAccountAnswer" id="311" semanticType="energyAccount">
    <field name="code" id="1" type="Code"/>
    <field name="kind" id="2" type="EnergyAccountKind"/>
    <field name="priority" id="3" type="Count"/>
    <field name="up" id="4" type="Power"/>
    <field name="down" id="5" type="Power"/>
  </sbe:message>
  <sbe:message name="BookedRoomAnswer" id="312" semanticType="bookedRoom" description="MPEG: what is booked, and the least that is left of it in any hour">
    <field name="up" id="1" type="Power"/>
    <field name="down" id="2" type="Power"/>
    <field name="upLeft" id="3" type="NetPower"/>
    <field name="downLeft" id="4" type="NetPower"/>
  </sbe:message>
  <sbe:message name="ContractAnswer" id="313" semanticType="contract" description="One that is trading">
    <field name="contract" id="1" type="ContractId"/>
    <field name="phase" id="2" type="uint8"/>
    <field name="halted" id="3" type="Flag"/>
    <field name="closesAt" id="4" type="Time"/>
    <field name="deliveryStart" id="5" type="Time"/>
    <field name="deliveryEnd" id="6" type="Time"/>
    <field name="mwhPerMw" id="7" type="Energy"/>
    <field name="controlPrice" id="8" type="Price" presence="optional"/>
  </sbe:message>
  <sbe:message name="BorderAnswer" id="314" semanticType="border">
    <field name="from" id="1" type="ZoneId"/>
    <field name="to" id="2" type="ZoneId"/>
    <field name="mw" id="3" type="Power" description="The standing capacity"/>
  </sbe:message>
  <sbe:message name="ParameterAnswer" id="315" semanticType="parameter">
    <field name="name" id="1" type="Parameter"/>
    <field name="value" id="2" type="Setting"/>
  </sbe:message>
  <sbe:message name="ProgrammeAnswer" id="316" semanticType="programme">
    <field name="unit" id="1" type="AccountId"/>
    <field name="explicit" id="2" type="Flag"/>
    <field name="nominated" id="3" type="NetPower"/>
    <field name="mw" id="4" type="NetPower"/>
  </sbe:message>
  <sbe:message name="CommercialPositionAnswer" id="317" semanticType="commercialPosition">
    <field name="zone" id="1" type="ZoneId"/>
    <field name="kind" id="2" type="EnergyAccountKind"/>
    <field name="mw" id="3" type="NetPower"/>
    <field name="programmed" id="4" type="NetPower"/>
    <field name="balance" id="5" type="NetPower"/>
  </sbe:message>
  <sbe:message name="RoomsAnswer" id="318" semanticType="rooms" description="The room to sell and to buy in each of a day's quarter-hours">
    <group name="periods" id="1">
      <field name="up" id="2" type="NetPower"/>
      <field name="down" id="3" type="NetPower"/>
    </group>
  </sbe:message>
  <sbe:message name="StandingAnswer" id="319" semanticType="standing" description="How one operator stands in each market">
    <field name="operatorId" id="1" type="OperatorId"/>
    <field name="suspended" id="2" type="Flag"/>
    <group name="markets" id="3">
      <field name="market" id="4" type="MarketId"/>
      <field name="eur" id="5" type="Money"/>
      <field name="coverEur" id="6" type="Money"/>
    </group>
  </sbe:message>

  <!-- About the market as a whole: templates 400-499. -->
  <sbe:message name="Trade" id="400">
    <field name="tradeId" id="1" type="int64"/>
    <field name="time" id="2" type="Time"/>
    <field name="contract" id="3" type="ContractId"/>
    <field name="qty" id="4" type="Quantity"/>
    <field name="price" id="5" type="Price"/>
    <field name="buyer" id="6" type="OperatorId"/>
    <field name="buyId" id="7" type="OrderId"/>
    <field name="buyAccount" id="8" type="AccountId" presence="optional"/>
    <field name="buyZone" id="9" type="ZoneId" presence="optional"/>
    <field name="buyOpen" id="10" type="Quantity"/>
    <field name="seller" id="11" type="OperatorId"/>
    <field name="sellId" id="12" type="OrderId"/>
    <field name="sellAccount" id="13" type="AccountId" presence="optional"/>
    <field name="sellZone" id="14" type="ZoneId" presence="optional"/>
    <field name="sellOpen" id="15" type="Quantity"/>
    <field name="aggressor" id="16" type="Side" presence="optional" description="None when two resting orders trade"/>
    <field name="otc" id="17" type="Flag" presence="optional" description="Set if it never touched the book"/>
  </sbe:message>
  <sbe:message name="Flow" id="401" description="A part of the next trade crosses a border">
    <field name="contract" id="1" type="ContractId"/>
    <field name="from" id="2" type="ZoneId"/>
    <field name="to" id="3" type="ZoneId"/>
    <field name="mw" id="4" type="Quantity"/>
  </sbe:message>
  <sbe:message name="ZoneAdded" id="402">
    <field name="zone" id="1" type="ZoneId"/>
    <field name="code" id="2" type="Code"/>
  </sbe:message>
  <sbe:message name="WindowOpened" id="403">
    <field name="contract" id="1" type="ContractId"/>
    <field name="phase" id="2" type="uint8" description="The XBID phase or MPEG session, from 1"/>
    <field name="opensAt" id="3" type="Time"/>
    <field name="closesAt" id="4" type="Time"/>
    <field name="deliveryStart" id="5" type="Time"/>
    <field name="deliveryEnd" id="6" type="Time"/>
    <field name="controlPrice" id="7" type="Price" presence="optional"/>
  </sbe:message>
  <sbe:message name="WindowClosed" id="404">
    <field name="contract" id="1" type="ContractId"/>
    <field name="phase" id="2" type="uint8"/>
    <field name="time" id="3" type="Time"/>
  </sbe:message>
  <sbe:message name="Result" id="405" description="A window's trades: all of them, or those with a side in one zone">
    <field name="contract" id="1" type="ContractId"/>
    <field name="zone" id="2" type="ZoneId" presence="optional"/>
    <field name="phase" id="3" type="uint8"/>
    <field name="minPrice" id="4" type="Price"/>
    <field name="maxPrice" id="5" type="Price"/>
    <field name="meanPrice" id="6" type="Price" description="Weighted by volume"/>
    <field name="boughtMwh" id="7" type="Energy"/>
    <field name="soldMwh" id="8" type="Energy"/>
  </sbe:message>
  <sbe:message name="ControlPriceMoved" id="406" description="A session's trades or a cascade have set a control price">
    <field name="contract" id="1" type="ContractId"/>
    <field name="price" id="2" type="Price"/>
  </sbe:message>
  <sbe:message name="MeanPun" id="407" description="What an MPEG differential is added to, for settlement">
    <field name="contract" id="1" type="ContractId"/>
    <field name="price" id="2" type="FinePrice"/>
  </sbe:message>
  <sbe:message name="OperatorNamed" id="408" description="What every user may know of an operator, to name it in an OTC trade or a delegation">
    <field name="operatorId" id="1" type="OperatorId"/>
    <field name="code" id="2" type="Code"/>
  </sbe:message>
</sbe:messageSchema>
