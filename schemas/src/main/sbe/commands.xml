<?xml version="1.0" encoding="UTF-8"?>
<!--
  Everything that the engine can be told or asked. A message's semanticType, or else its name, is its "cmd" in a
  scenario. A command that acts for an operator has that operator as its first field.
-->
<sbe:messageSchema xmlns:sbe="http://fixprotocol.io/2016/sbe" xmlns:xi="http://www.w3.org/2001/XInclude"
                   package="io.continua.schemas.command" id="1" version="0" byteOrder="littleEndian">
  <xi:include href="types.xml"/>

  <!-- Trading: templates 1-29. -->
  <sbe:message name="NewOrder" id="1" semanticType="order">
    <field name="operatorId" id="1" type="OperatorId"/>
    <field name="contract" id="2" type="ContractId"/>
    <field name="id" id="3" type="OrderId"/>
    <field name="account" id="4" type="AccountId" presence="optional" description="XBID only"/>
    <field name="qty" id="5" type="Quantity"/>
    <field name="price" id="6" type="Price" presence="optional"/>
    <field name="side" id="7" type="Side"/>
    <field name="tif" id="8" type="TimeInForce" presence="optional"/>
    <field name="until" id="9" type="Time" presence="optional"/>
    <field name="peak" id="10" type="Quantity" presence="optional" description="Makes it an iceberg"/>
    <field name="peakDelta" id="11" type="Price" presence="optional"/>
    <field name="tiedTo" id="12" type="UserId" presence="optional" description="The user whose disconnection cancels it. The gateway sets this"/>
  </sbe:message>
  <sbe:message name="ModifyOrder" id="2" semanticType="modify">
    <field name="operatorId" id="1" type="OperatorId"/>
    <field name="id" id="2" type="OrderId"/>
    <field name="qty" id="3" type="Quantity" description="The new total, fills included"/>
    <field name="price" id="4" type="Price"/>
  </sbe:message>
  <sbe:message name="CancelOrder" id="3" semanticType="cancel">
    <field name="operatorId" id="1" type="OperatorId"/>
    <field name="id" id="2" type="OrderId"/>
  </sbe:message>
  <sbe:message name="Basket" id="4" description="Orders that all fill, or leave no trace">
    <field name="operatorId" id="1" type="OperatorId"/>
    <group name="orders" id="2">
      <field name="id" id="3" type="OrderId"/>
      <field name="contract" id="4" type="ContractId"/>
      <field name="account" id="5" type="AccountId" presence="optional"/>
      <field name="qty" id="6" type="Quantity"/>
      <field name="price" id="7" type="Price" presence="optional"/>
      <field name="side" id="8" type="Side"/>
    </group>
  </sbe:message>
  <sbe:message name="HibernateOrder" id="5" semanticType="hibernate">
    <field name="operatorId" id="1" type="OperatorId"/>
    <field name="id" id="2" type="OrderId"/>
  </sbe:message>
  <sbe:message name="WakeOrder" id="6" semanticType="wake">
    <field name="operatorId" id="1" type="OperatorId"/>
    <field name="id" id="2" type="OrderId"/>
  </sbe:message>
  <sbe:message name="RegisterOtc" id="7" semanticType="otc" description="One half of an MTE trade made off the book">
    <field name="operatorId" id="1" type="OperatorId"/>
    <field name="contract" id="2" type="ContractId"/>
    <field name="id" id="3" type="OrderId"/>
    <field name="counterparty" id="4" type="OperatorId"/>
    <field name="qty" id="5" type="Quantity"/>
    <field name="price" id="6" type="Price"/>
    <field name="side" id="7" type="Side"/>
  </sbe:message>
  <sbe:message name="WithdrawOtc" id="8">
    <field name="operatorId" id="1" type="OperatorId"/>
    <field name="id" id="2" type="OrderId"/>
  </sbe:message>
  <sbe:message name="MassCancel" id="9" description="Cancels the operator's orders that match every field given">
    <field name="operatorId" id="1" type="OperatorId"/>
    <field name="market" id="2" type="MarketId" presence="optional"/>
    <field name="contract" id="3" type="ContractId" presence="optional"/>
    <field name="account" id="4" type="AccountId" presence="optional"/>
    <field name="side" id="5" type="Side" presence="optional"/>
  </sbe:message>

  <!-- Set-up of one operator: templates 30-89. A set-up command that defines a code is answered by an event with the new id; any other that takes effect is repeated among the events. -->
  <sbe:message name="AddUnit" id="30" semanticType="unit">
    <field name="operatorId" id="1" type="OperatorId"/>
    <field name="code" id="2" type="Code"/>
    <field name="zone" id="3" type="ZoneId"/>
    <field name="kind" id="4" type="UnitKind"/>
    <field name="portfolio" id="5" type="Code" presence="optional" description="Naming a portfolio creates it"/>
  </sbe:message>
  <sbe:message name="AddUser" id="31" semanticType="user">
    <field name="operatorId" id="1" type="OperatorId" presence="optional"/>
    <field name="code" id="2" type="Code"/>
    <field name="role" id="3" type="Role"/>
  </sbe:message>
  <sbe:message name="AllotGuarantee" id="32" semanticType="guarantee">
    <field name="operatorId" id="1" type="OperatorId"/>
    <field name="market" id="2" type="MarketId"/>
    <field name="eur" id="3" type="Amount"/>
  </sbe:message>
  <sbe:message name="BookGuarantee" id="33">
    <field name="operatorId" id="1" type="OperatorId"/>
    <field name="eur" id="2" type="Amount"/>
  </sbe:message>
  <sbe:message name="Settled" id="34" description="The settlement period that holds this delivery day is paid">
    <field name="operatorId" id="1" type="OperatorId"/>
    <field name="market" id="2" type="MarketId"/>
    <field name="day" id="3" type="Day"/>
  </sbe:message>
  <sbe:message name="Suspend" id="35">
    <field name="operatorId" id="1" type="OperatorId"/>
  </sbe:message>
  <sbe:message name="Reinstate" id="36">
    <field name="operatorId" id="1" type="OperatorId"/>
  </sbe:message>
  <sbe:message name="SetEnergyAccount" id="37" semanticType="energyAccount" description="Creates an account on the PCE, or replaces its figures">
    <field name="operatorId" id="1" type="OperatorId"/>
    <field name="code" id="2" type="Code"/>
    <field name="kind" id="3" type="EnergyAccountKind"/>
    <field name="priority" id="4" type="Count" description="1 is first"/>
    <field name="up" id="5" type="Power"/>
    <field name="down" id="6" type="Power"/>
  </sbe:message>
  <sbe:message name="BookMargin" id="38" description="Replaces the MW booked for MPEG in each hour of a day">
    <field name="operatorId" id="1" type="OperatorId"/>
    <field name="day" id="2" type="Day"/>
    <field name="up" id="3" type="Power"/>
    <field name="down" id="4" type="Power"/>
  </sbe:message>
  <sbe:message name="SuspendFromPce" id="39">
    <field name="operatorId" id="1" type="OperatorId"/>
  </sbe:message>
  <sbe:message name="ReinstateOnPce" id="40">
    <field name="operatorId" id="1" type="OperatorId"/>
  </sbe:message>
  <sbe:message name="SetInstrument" id="41" semanticType="instrument" description="Lodges a guarantee, or replaces its figures. An amount of 0 releases it">
    <field name="operatorId" id="1" type="OperatorId"/>
    <field name="code" id="2" type="Code"/>
    <field name="kind" id="3" type="InstrumentKind"/>
    <field name="eur" id="4" type="Amount"/>
    <field name="lastDay" id="5" type="Day" presence="optional"/>
  </sbe:message>
  <sbe:message name="Allot" id="42" description="As guarantee, but only out of what is lodged, so that the operator itself may send it">
    <field name="operatorId" id="1" type="OperatorId"/>
    <field name="market" id="2" type="MarketId"/>
    <field name="eur" id="3" type="Amount"/>
  </sbe:message>
  <sbe:message name="DeliverEarly" id="43">
    <field name="operatorId" id="1" type="OperatorId"/>
    <field name="month" id="2" type="DayOrMonth"/>
  </sbe:message>
  <sbe:message name="Nominate" id="44">
    <field name="operatorId" id="1" type="OperatorId"/>
    <field name="unit" id="2" type="AccountId"/>
    <field name="day" id="3" type="Day"/>
    <field name="first" id="4" type="Period" presence="optional"/>
    <field name="last" id="5" type="Period" presence="optional"/>
    <field name="mw" id="6" type="SignedPower"/>
  </sbe:message>
  <sbe:message name="Delegate" id="45" description="Hands a unit to another operator for some delivery days, or with none takes it back">
    <field name="operatorId" id="1" type="OperatorId" description="Its BRP"/>
    <field name="unit" id="2" type="AccountId"/>
    <field name="to" id="3" type="OperatorId" presence="optional"/>
    <field name="firstDay" id="4" type="Day"/>
    <field name="lastDay" id="5" type="Day"/>
  </sbe:message>
  <sbe:message name="Payment" id="46" description="Money received for the settlement period that holds a delivery day">
    <field name="operatorId" id="1" type="OperatorId"/>
    <field name="market" id="2" type="MarketId"/>
    <field name="day" id="3" type="Day"/>
    <field name="eur" id="4" type="Amount"/>
    <field name="inFull" id="5" type="Flag" presence="optional" description="Whether the period is now settled"/>
  </sbe:message>
  <sbe:message name="Correction" id="47" description="A later entry in a statement. It changes no exposure">
    <field name="operatorId" id="1" type="OperatorId"/>
    <field name="market" id="2" type="MarketId"/>
    <field name="day" id="3" type="Day" description="The delivery day that it corrects"/>
    <field name="eur" id="4" type="SignedAmount" description="Positive if it is owed to the operator"/>
    <field name="note" id="5" type="Label"/>
  </sbe:message>
  <sbe:message name="DeclareDefault" id="48" semanticType="default">
    <field name="operatorId" id="1" type="OperatorId"/>
    <field name="eur" id="2" type="Amount" presence="optional" description="The debt; if none, the exposure once its positions are closed"/>
  </sbe:message>
  <sbe:message name="Recovery" id="49" description="Money recovered after a default">
    <field name="operatorId" id="1" type="OperatorId"/>
    <field name="eur" id="2" type="Amount"/>
  </sbe:message>
  <sbe:message name="SetBilling" id="50" semanticType="billing" description="What invoices and payment files need to know of an operator">
    <field name="operatorId" id="1" type="OperatorId"/>
    <field name="name" id="2" type="Label"/>
    <field name="iban" id="3" type="Label"/>
    <field name="bic" id="4" type="Code" presence="optional"/>
    <field name="vatNumber" id="5" type="Code" presence="optional"/>
    <field name="mandate" id="6" type="Code" presence="optional" description="For direct debits"/>
    <field name="mandateDay" id="7" type="Day" presence="optional"/>
    <field name="publicBody" id="8" type="Flag" presence="optional" description="It pays from its deposit"/>
    <field name="penaltyExempt" id="9" type="Flag" presence="optional" description="It pays only interest when late"/>
  </sbe:message>

  <!-- Set-up of the market: templates 90-149. -->
  <sbe:message name="Tick" id="90" description="Only moves the clock, and is not repeated"/>
  <sbe:message name="AddZone" id="91" semanticType="zone">
    <field name="code" id="1" type="Code"/>
  </sbe:message>
  <sbe:message name="AddOperator" id="92" semanticType="operator">
    <field name="code" id="1" type="Code"/>
    <field name="vatBuy" id="2" type="Percent" presence="optional"/>
    <field name="vatSell" id="3" type="Percent" presence="optional"/>
  </sbe:message>
  <sbe:message name="SetParameter" id="93" semanticType="parameter">
    <field name="name" id="1" type="Parameter"/>
    <field name="value" id="2" type="Setting"/>
  </sbe:message>
  <sbe:message name="SetBorder" id="94" semanticType="border" description="The standing capacity in one direction">
    <field name="from" id="1" type="ZoneId"/>
    <field name="to" id="2" type="ZoneId"/>
    <field name="mw" id="3" type="Power"/>
  </sbe:message>
  <sbe:message name="SetCapacity" id="95" semanticType="capacity">
    <field name="from" id="1" type="ZoneId"/>
    <field name="to" id="2" type="ZoneId"/>
    <field name="day" id="3" type="Day"/>
    <field name="first" id="4" type="Period" presence="optional"/>
    <field name="last" id="5" type="Period" presence="optional"/>
    <field name="mw" id="6" type="Power"/>
  </sbe:message>
  <sbe:message name="SetMargins" id="96" semanticType="margins">
    <field name="unit" id="1" type="AccountId"/>
    <field name="day" id="2" type="Day"/>
    <field name="first" id="3" type="Period" presence="optional"/>
    <field name="last" id="4" type="Period" presence="optional"/>
    <field name="up" id="5" type="Power"/>
    <field name="down" id="6" type="Power"/>
    <field name="session" id="7" type="SpotSession" presence="optional"/>
  </sbe:message>
  <sbe:message name="AuctionResult" id="97">
    <field name="unit" id="1" type="AccountId"/>
    <field name="day" id="2" type="Day"/>
    <field name="first" id="3" type="Period" presence="optional"/>
    <field name="last" id="4" type="Period" presence="optional"/>
    <field name="side" id="5" type="Side"/>
    <field name="qty" id="6" type="Power"/>
    <field name="session" id="7" type="SpotSession" presence="optional"/>
  </sbe:message>
  <sbe:message name="Halt" id="98">
    <field name="market" id="1" type="MarketId"/>
  </sbe:message>
  <sbe:message name="Reopen" id="99">
    <field name="market" id="1" type="MarketId"/>
  </sbe:message>
  <sbe:message name="SetControlPrice" id="100" semanticType="controlPrice">
    <field name="contract" id="1" type="ContractId"/>
    <field name="price" id="2" type="Price"/>
  </sbe:message>
  <sbe:message name="SetPun" id="101" semanticType="pun">
    <field name="day" id="1" type="Day"/>
    <field name="first" id="2" type="Period" presence="optional"/>
    <field name="last" id="3" type="Period" presence="optional"/>
    <field name="price" id="4" type="FinePrice"/>
  </sbe:message>
  <sbe:message name="SetHoliday" id="102" semanticType="holiday" description="Closes a weekday, or opens one that is a holiday by default">
    <field name="calendar" id="1" type="CalendarId"/>
    <field name="day" id="2" type="Day"/>
    <field name="closed" id="3" type="Flag"/>
  </sbe:message>
  <sbe:message name="RotateKey" id="103" description="Gives a user a new key, and ends the old one">
    <field name="user" id="1" type="UserId"/>
  </sbe:message>
  <sbe:message name="RevokeKey" id="104" description="Bars a user until its key is rotated">
    <field name="user" id="1" type="UserId"/>
  </sbe:message>
  <sbe:message name="Disconnected" id="105" description="Cancels the orders that are tied to a user, or to any">
    <field name="user" id="1" type="UserId" presence="optional"/>
  </sbe:message>
  <sbe:message name="SetDispatch" id="106" semanticType="dispatch" description="How the TSO has registered a unit">
    <field name="unit" id="1" type="AccountId"/>
    <field name="unitClass" id="2" type="UnitClass"/>
    <field name="rank" id="3" type="Count" presence="optional" description="Its technology's place in the merit order, from 1"/>
    <field name="bsp" id="4" type="OperatorId" presence="optional" description="If it is in the balancing market"/>
    <field name="foreign" id="5" type="Flag" presence="optional" description="An import or export unit"/>
  </sbe:message>
  <sbe:message name="SetNominationMargins" id="107" semanticType="nominationMargins">
    <field name="unit" id="1" type="AccountId"/>
    <field name="day" id="2" type="Day"/>
    <field name="first" id="3" type="Period" presence="optional"/>
    <field name="last" id="4" type="Period" presence="optional"/>
    <field name="up" id="5" type="Power"/>
    <field name="down" id="6" type="Power"/>
  </sbe:message>
  <sbe:message name="SetFeasibility" id="108" semanticType="feasibility">
    <field name="unit" id="1" type="AccountId"/>
    <field name="day" id="2" type="Day"/>
    <field name="first" id="3" type="Period" presence="optional"/>
    <field name="last" id="4" type="Period" presence="optional"/>
    <field name="min" id="5" type="SignedPower"/>
    <field name="max" id="6" type="SignedPower"/>
  </sbe:message>
  <sbe:message name="HaltNominations" id="109"/>
  <sbe:message name="ReopenNominations" id="110"/>
  <sbe:message name="SetZonalPrice" id="111" semanticType="zonalPrice" description="A day-ahead price">
    <field name="zone" id="1" type="ZoneId"/>
    <field name="day" id="2" type="Day"/>
    <field name="first" id="3" type="Period" presence="optional"/>
    <field name="last" id="4" type="Period" presence="optional"/>
    <field name="price" id="5" type="FinePrice"/>
    <field name="purchases" id="6" type="Power" presence="optional" description="Its weight in the PUN; if none, what the zone's withdrawal units bought"/>
  </sbe:message>
  <sbe:message name="ComputePun" id="112" description="Is repeated among the events, and followed by the PUN that it gives">
    <field name="day" id="1" type="Day"/>
    <field name="first" id="2" type="Period" presence="optional"/>
    <field name="last" id="3" type="Period" presence="optional"/>
  </sbe:message>
  <sbe:message name="AddToFund" id="113" semanticType="fund" description="Money paid into the guarantee fund">
    <field name="eur" id="1" type="Amount"/>
  </sbe:message>
  <sbe:message name="SetExchangeBilling" id="114" semanticType="exchangeBilling" description="What invoices and payment files need to know of the exchange">
    <field name="name" id="1" type="Label"/>
    <field name="iban" id="2" type="Label"/>
    <field name="bic" id="3" type="Code" presence="optional"/>
    <field name="vatNumber" id="4" type="Code" presence="optional"/>
    <field name="creditorId" id="5" type="Label" presence="optional" description="For direct debits"/>
  </sbe:message>

  <!-- Questions about one operator: templates 150-174. A question changes nothing. -->
  <sbe:message name="AskExposure" id="150" semanticType="exposure">
    <field name="operatorId" id="1" type="OperatorId"/>
    <field name="market" id="2" type="MarketId"/>
  </sbe:message>
  <sbe:message name="AskPosition" id="151" semanticType="position">
    <field name="operatorId" id="1" type="OperatorId"/>
    <field name="contract" id="2" type="ContractId"/>
  </sbe:message>
  <sbe:message name="AskOrders" id="152" semanticType="orders">
    <field name="operatorId" id="1" type="OperatorId"/>
  </sbe:message>
  <sbe:message name="AskPositions" id="153" semanticType="positions">
    <field name="operatorId" id="1" type="OperatorId"/>
  </sbe:message>
  <sbe:message name="AskTrades" id="154" semanticType="trades" description="The gateway answers this from the journal, with fills">
    <field name="operatorId" id="1" type="OperatorId"/>
    <field name="since" id="2" type="Time" presence="optional" description="A day ago, if none"/>
    <field name="contract" id="3" type="ContractId" presence="optional"/>
  </sbe:message>
  <sbe:message name="AskAccounts" id="155" semanticType="accounts">
    <field name="operatorId" id="1" type="OperatorId"/>
  </sbe:message>
  <sbe:message name="AskBookedRoom" id="156" semanticType="bookedRoom">
    <field name="operatorId" id="1" type="OperatorId"/>
    <field name="day" id="2" type="Day"/>
  </sbe:message>
  <sbe:message name="AskProgrammes" id="157" semanticType="programmes" description="Those that the operator has a part in, as they would be if nominations closed now">
    <field name="operatorId" id="1" type="OperatorId"/>
    <field name="day" id="2" type="Day"/>
    <field name="period" id="3" type="Period"/>
  </sbe:message>

  <!-- Other questions: templates 175-199. -->
  <sbe:message name="AskBook" id="175" semanticType="book">
    <field name="contract" id="1" type="ContractId"/>
    <field name="zone" id="2" type="ZoneId" presence="optional" description="XBID only"/>
    <field name="depth" id="3" type="Count" presence="optional" description="Price levels on each side, or all of them"/>
  </sbe:message>
  <sbe:message name="AskResidual" id="176" semanticType="residual">
    <field name="account" id="1" type="AccountId"/>
    <field name="day" id="2" type="Day"/>
    <field name="period" id="3" type="Period"/>
  </sbe:message>
  <sbe:message name="AskAvailable" id="177" semanticType="available">
    <field name="from" id="1" type="ZoneId"/>
    <field name="to" id="2" type="ZoneId"/>
    <field name="day" id="3" type="Day"/>
    <field name="period" id="4" type="Period"/>
  </sbe:message>
  <sbe:message name="AskListed" id="178" semanticType="listed">
    <field name="market" id="1" type="MarketId"/>
  </sbe:message>
  <sbe:message name="AskContracts" id="179" semanticType="contracts">
    <field name="market" id="1" type="MarketId"/>
  </sbe:message>
  <sbe:message name="AskBorders" id="180" semanticType="borders"/>
  <sbe:message name="AskParameters" id="181" semanticType="parameters"/>
  <sbe:message name="AskRooms" id="182" semanticType="rooms">
    <field name="account" id="1" type="AccountId"/>
    <field name="day" id="2" type="Day"/>
  </sbe:message>
  <sbe:message name="AskStandings" id="183" semanticType="standings"/>
</sbe:messageSchema>
