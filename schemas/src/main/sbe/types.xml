<?xml version="1.0" encoding="UTF-8"?>
<!--
  The types that every schema shares. A type's semanticType says how it is written as text: "decimalN" is a
  whole number with N implied decimals.

  Template ids are unique across the schemas: commands 1-199, events 200-499, session 500-599, feed 600-699,
  journal 700-799, snapshot 800-999.
-->
<types package="io.continua.schemas.type">
  <composite name="messageHeader">
    <type name="blockLength" primitiveType="uint16"/>
    <type name="templateId" primitiveType="uint16"/>
    <type name="schemaId" primitiveType="uint16"/>
    <type name="version" primitiveType="uint16"/>
  </composite>
  <composite name="groupSizeEncoding">
    <type name="blockLength" primitiveType="uint16"/>
    <type name="numInGroup" primitiveType="uint32" maxValue="16777215"/>
  </composite>
  <composite name="Bytes">
    <type name="length" primitiveType="uint32" maxValue="1073741824"/>
    <type name="varData" primitiveType="uint8" length="0"/>
  </composite>

  <!-- The exchange numbers these from 1 as they are defined. 0 stands for none. -->
  <type name="OperatorId" primitiveType="int32" semanticType="operator"/>
  <type name="AccountId" primitiveType="int32" semanticType="account"/>
  <type name="ZoneId" primitiveType="int32" semanticType="zone"/>
  <type name="UserId" primitiveType="int32" semanticType="user"/>
  <type name="ContractId" primitiveType="int32" semanticType="contract" description="See the class Contracts"/>

  <type name="OrderId" primitiveType="int64" minValue="1" semanticType="order" description="Chosen by the operator"/>
  <type name="Code" primitiveType="char" length="128" characterEncoding="UTF-8" semanticType="code" description="1 to 32 characters, padded with zeros"/>
  <type name="Text" primitiveType="char" length="256" characterEncoding="UTF-8" semanticType="text"/>
  <type name="Digest" primitiveType="uint8" length="32"/>

  <type name="Price" primitiveType="int32" semanticType="decimal2" description="EUR/MWh"/>
  <type name="Quantity" primitiveType="int32" semanticType="decimal3" description="MW of an order or a trade"/>
  <type name="Power" primitiveType="int64" minValue="0" maxValue="1000000000000" semanticType="decimal3" description="MW"/>
  <type name="NetPower" primitiveType="int64" semanticType="decimal3" description="MW, of either sign"/>
  <type name="Energy" primitiveType="int64" semanticType="decimal3" description="MWh"/>
  <type name="Amount" primitiveType="int64" minValue="0" maxValue="100000000000000" semanticType="decimal2" description="EUR"/>
  <type name="Money" primitiveType="int64" semanticType="decimal2" description="EUR, of either sign"/>
  <type name="Percent" primitiveType="uint8" minValue="0" maxValue="100"/>
  <type name="Setting" primitiveType="int64" semanticType="setting" description="A parameter's value, with 6 decimals; a time of day is its minutes"/>

  <type name="Time" primitiveType="int64" semanticType="time" description="Nanoseconds since 1970 began, UTC"/>
  <type name="Day" primitiveType="int32" minValue="10957" maxValue="84005" semanticType="day" description="Days since 1970-01-01, within the years 2000 to 2199"/>
  <type name="Period" primitiveType="uint8" minValue="1" maxValue="100" description="A quarter-hour of the delivery day"/>
  <type name="Count" primitiveType="int32" minValue="1"/>
  <type name="FinePrice" primitiveType="int64" minValue="-40000000000" maxValue="40000000000" semanticType="decimal6" description="EUR/MWh, of the day-ahead market"/>
  <type name="DayOrMonth" primitiveType="int32" minValue="20000100" maxValue="21991231" semanticType="dayOrMonth" description="The digits YYYYMMDD, where a month has 00 for its day"/>
  <type name="SignedPower" primitiveType="int64" minValue="-1000000000000" maxValue="1000000000000" semanticType="decimal3" description="MW, with injection positive"/>
  <type name="SignedAmount" primitiveType="int64" minValue="-100000000000000" maxValue="100000000000000" semanticType="decimal2" description="EUR"/>
  <type name="Label" primitiveType="char" length="280" characterEncoding="UTF-8" semanticType="label" description="1 to 70 characters, padded with zeros"/>

  <enum name="Flag" encodingType="uint8" semanticType="boolean">
    <validValue name="FALSE">0</validValue>
    <validValue name="TRUE">1</validValue>
  </enum>
  <enum name="Side" encodingType="uint8" semanticType="lowercase">
    <validValue name="BUY">0</validValue>
    <validValue name="SELL">1</validValue>
  </enum>
  <enum name="MarketId" encodingType="uint8">
    <validValue name="XBID">0</validValue>
    <validValue name="MPEG">1</validValue>
    <validValue name="MTE">2</validValue>
  </enum>
  <enum name="TimeInForce" encodingType="uint8">
    <validValue name="IOC">1</validValue>
    <validValue name="FOK">2</validValue>
  </enum>
  <enum name="UnitKind" encodingType="uint8" semanticType="lowercase">
    <validValue name="INJECTION">0</validValue>
    <validValue name="WITHDRAWAL">1</validValue>
    <validValue name="MIXED">2</validValue>
  </enum>
  <enum name="SpotSession" encodingType="uint8" semanticType="hyphenated" description="The spot sessions for one delivery day, in their order">
    <validValue name="MGP">0</validValue>
    <validValue name="MI_A1">1</validValue>
    <validValue name="XBID1">2</validValue>
    <validValue name="MI_A2">3</validValue>
    <validValue name="XBID2">4</validValue>
    <validValue name="MI_A3">5</validValue>
    <validValue name="XBID3">6</validValue>
    <validValue name="MSD">7</validValue>
  </enum>
  <enum name="Role" encodingType="uint8" semanticType="lowercase">
    <validValue name="TRADER">0</validValue>
    <validValue name="DROP_COPY">1</validValue>
    <validValue name="TSO">2</validValue>
    <validValue name="STAFF">3</validValue>
  </enum>
  <enum name="CancelReason" encodingType="uint8">
    <validValue name="USER">0</validValue>
    <validValue name="UNFILLED">1</validValue>
    <validValue name="SESSION_END">2</validValue>
    <validValue name="EXPIRED">3</validValue>
    <validValue name="SUSPENDED">4</validValue>
    <validValue name="DISCONNECTED">5</validValue>
    <validValue name="DELEGATED">6</validValue>
  </enum>
  <enum name="EnergyAccountKind" encodingType="uint8" semanticType="lowercase">
    <validValue name="INJECTION">0</validValue>
    <validValue name="WITHDRAWAL">1</validValue>
  </enum>
  <enum name="InstrumentKind" encodingType="uint8" semanticType="lowercase">
    <validValue name="BANK">0</validValue>
    <validValue name="CASH">1</validValue>
  </enum>
  <enum name="CalendarId" encodingType="uint8">
    <validValue name="WORKING" description="MPEG sessions and payments">0</validValue>
    <validValue name="MTE" description="MTE sessions">1</validValue>
  </enum>
  <enum name="LogoutReason" encodingType="uint8">
    <validValue name="REQUESTED">0</validValue>
    <validValue name="BAD_LOGON">1</validValue>
    <validValue name="BAD_MESSAGE">2</validValue>
    <validValue name="REPLACED">3</validValue>
    <validValue name="KEY_CHANGED">4</validValue>
    <validValue name="TOO_MANY_SESSIONS">5</validValue>
    <validValue name="NO_HISTORY">6</validValue>
    <validValue name="SILENT" description="From here on, the client should log on again">100</validValue>
    <validValue name="TOO_SLOW">101</validValue>
    <validValue name="UNAVAILABLE">102</validValue>
  </enum>
  <enum name="MemberRole" encodingType="uint8">
    <validValue name="STARTING" description="Waiting to hear from a majority">0</validValue>
    <validValue name="JOINING" description="In an election, or catching up">1</validValue>
    <validValue name="FOLLOWER">2</validValue>
    <validValue name="LEADER">3</validValue>
  </enum>
  <enum name="UnitClass" encodingType="uint8">
    <validValue name="UNAP" description="Programmable, and not in the balancing market">0</validValue>
    <validValue name="UVZ" description="Zonal virtual unit">1</validValue>
    <validValue name="UVN" description="Nodal virtual unit">2</validValue>
    <validValue name="UAS" description="Qualified by itself">3</validValue>
  </enum>
  <enum name="Parameter" encodingType="uint16">
    <validValue name="MAX_OPEN_ORDERS">0</validValue>
    <validValue name="RETENTION_DAYS">1</validValue>
    <validValue name="SUMMER_TIME_LAST_YEAR">2</validValue>
    <validValue name="PERMANENT_UTC_OFFSET">3</validValue>
    <validValue name="MAX_OPERATOR_ORDERS">4</validValue>
    <validValue name="XBID_MIN_QUANTITY">10</validValue>
    <validValue name="XBID_MAX_QUANTITY">11</validValue>
    <validValue name="XBID_QUANTITY_STEP">12</validValue>
    <validValue name="XBID_MIN_PRICE">13</validValue>
    <validValue name="XBID_MAX_PRICE">14</validValue>
    <validValue name="XBID_MIN_PEAK">15</validValue>
    <validValue name="XBID_MAX_PEAK_DELTA">16</validValue>
    <validValue name="XBID_MAX_BASKET_LEGS">17</validValue>
    <validValue name="XBID_PHASE1_OPEN">18</validValue>
    <validValue name="XBID_PHASE1_CLOSE">19</validValue>
    <validValue name="XBID_PHASE2_OPEN">20</validValue>
    <validValue name="XBID_PHASE2_CLOSE">21</validValue>
    <validValue name="XBID_PHASE3_OPEN">22</validValue>
    <validValue name="XBID_PHASE3_FIRST_HOUR">23</validValue>
    <validValue name="XBID_GATE_MINUTES">24</validValue>
    <validValue name="XBID_DEFAULT_MARGIN">25</validValue>
    <validValue name="XBID_USABLE_PERCENT">26</validValue>
    <validValue name="XBID_BOOKING_MINUTES">27</validValue>
    <validValue name="MPEG_MIN_QUANTITY">40</validValue>
    <validValue name="MPEG_MAX_QUANTITY">41</validValue>
    <validValue name="MPEG_MIN_PRICE">42</validValue>
    <validValue name="MPEG_MAX_PRICE">43</validValue>
    <validValue name="MPEG_MIN_DIFFERENTIAL">44</validValue>
    <validValue name="MPEG_MAX_DIFFERENTIAL">45</validValue>
    <validValue name="MPEG_SESSION1_OPEN">46</validValue>
    <validValue name="MPEG_SESSION1_CLOSE">47</validValue>
    <validValue name="MPEG_SESSION2_OPEN">48</validValue>
    <validValue name="MPEG_SESSION2_CLOSE">49</validValue>
    <validValue name="MPEG_USABLE_PERCENT">50</validValue>
    <validValue name="MTE_MIN_QUANTITY">60</validValue>
    <validValue name="MTE_MAX_QUANTITY">61</validValue>
    <validValue name="MTE_MIN_PRICE">62</validValue>
    <validValue name="MTE_MAX_PRICE">63</validValue>
    <validValue name="MTE_OPEN">64</validValue>
    <validValue name="MTE_EARLY_CLOSE">65</validValue>
    <validValue name="MTE_CLOSE">66</validValue>
    <validValue name="MTE_MONTHS_LISTED">67</validValue>
    <validValue name="MTE_QUARTERS_LISTED">68</validValue>
    <validValue name="MTE_YEARS_LISTED">69</validValue>
    <validValue name="MTE_MONTH_LAST_DAY">70</validValue>
    <validValue name="MTE_CASCADE_LAST_DAY">71</validValue>
    <validValue name="MTE_USABLE_PERCENT">72</validValue>
    <validValue name="MTE_ALPHA_BASE1">73</validValue>
    <validValue name="MTE_ALPHA_BASE2">74</validValue>
    <validValue name="MTE_ALPHA_BASE3">75</validValue>
    <validValue name="MTE_ALPHA_BASE4">76</validValue>
    <validValue name="MTE_ALPHA_BASE5">77</validValue>
    <validValue name="MTE_ALPHA_PEAK1">78</validValue>
    <validValue name="MTE_ALPHA_PEAK2">79</validValue>
    <validValue name="MTE_ALPHA_PEAK3">80</validValue>
    <validValue name="MTE_ALPHA_PEAK4">81</validValue>
    <validValue name="MTE_ALPHA_PEAK5">82</validValue>
    <validValue name="MTE_BETA">83</validValue>
    <validValue name="MTE_GAMMA">84</validValue>
    <validValue name="MTE_CONTROL_BAND_PERCENT">85</validValue>
    <validValue name="MTE_PENALTY">86</validValue>
    <validValue name="MTE_SHORTFALL_PERCENT">87</validValue>
    <validValue name="NOMINATION_CLOSE_MINUTES">100</validValue>
    <validValue name="NOMINATION_PROVISIONAL_TIME">101</validValue>
    <validValue name="OWN_MEANS_CAP">110</validValue>
    <validValue name="EXCLUSION_MONTHS">111</validValue>
    <validValue name="LATE_PENALTY_PERCENT">112</validValue>
    <validValue name="LEGAL_INTEREST_PERCENT">113</validValue>
    <validValue name="MONTHLY_PAYMENT_WORKING_DAY">114</validValue>
    <validValue name="DIRECT_DEBIT">115</validValue>
    <validValue name="PUBLICATION_DELAY_DAYS">116</validValue>
    <validValue name="FEE_JOINING">117</validValue>
    <validValue name="FEE_YEARLY">118</validValue>
    <validValue name="FEE_MTE">119</validValue>
    <validValue name="FEE_SPOT1">120</validValue>
    <validValue name="FEE_SPOT2">121</validValue>
    <validValue name="FEE_SPOT3">122</validValue>
    <validValue name="FEE_SPOT_FREE_TWH">123</validValue>
    <validValue name="FEE_SPOT1_TWH">124</validValue>
    <validValue name="FEE_SPOT2_TWH">125</validValue>
  </enum>
  <!-- Below 100, the market's rules refuse a command. From 100, the command itself is at fault. -->
  <enum name="Reason" encodingType="uint16">
    <validValue name="UNKNOWN_OPERATOR" description="there is no such operator">1</validValue>
    <validValue name="SUSPENDED" description="the operator is suspended">2</validValue>
    <validValue name="DUPLICATE_ID" description="the operator has an open order with this id">3</validValue>
    <validValue name="NOT_TRADING" description="there is no such contract, or it is outside its trading windows">4</validValue>
    <validValue name="HALTED" description="the market is halted">5</validValue>
    <validValue name="NOT_ENTITLED" description="the operator may not use this account, or has no energy account that it may use">6</validValue>
    <validValue name="BAD_QUANTITY" description="the quantity is outside the market's range or step">7</validValue>
    <validValue name="BAD_PRICE" description="the price is missing, or outside the market's range or step">8</validValue>
    <validValue name="BAD_ORDER" description="the order's expiry, iceberg fields, basket, hibernation or counterparty break their rule">9</validValue>
    <validValue name="NO_CONTROL_PRICE" description="the contract has no control price yet">10</validValue>
    <validValue name="NO_LIQUIDITY" description="no other operator has an opposite order">11</validValue>
    <validValue name="SELF_MATCH" description="the price meets an opposite order of the same unit or portfolio">12</validValue>
    <validValue name="INSUFFICIENT_MARGIN" description="the margins leave too little room">13</validValue>
    <validValue name="INSUFFICIENT_GUARANTEE" description="the guarantee does not cover it">14</validValue>
    <validValue name="UNKNOWN_ORDER" description="the operator has no such open order">15</validValue>
    <validValue name="UNFILLED" description="a leg of the basket does not fill">16</validValue>
    <validValue name="BOOKING_LIMIT" description="the operator has just booked its guarantee">17</validValue>
    <validValue name="TOO_EARLY" description="the period has not ended">18</validValue>
    <validValue name="TOO_MANY_ORDERS" description="the limit on open orders is reached">19</validValue>
    <validValue name="DAY_FINISHED" description="the delivery day is over and its data has been let go; replay the journal to see it">20</validValue>
    <validValue name="THROTTLED" description="the operator has sent too many messages">21</validValue>
    <validValue name="LOW_DISK" description="the exchange is short of disk space">22</validValue>
    <validValue name="LOST" description="the gateway refused the request, and its reason was lost with the connection">23</validValue>
    <validValue name="LAST_STAFF_KEY" description="this is the last staff user that can log on">24</validValue>
    <validValue name="TOO_LATE" description="nominations for the quarter-hour have closed">25</validValue>
    <validValue name="NO_PRICES" description="a quarter-hour has no purchases, or a zone with purchases has no price">26</validValue>
    <validValue name="EXCLUDED" description="the operator has been excluded from the market">27</validValue>
    <validValue name="NOTHING_TO_REPAY" description="that is more than others have met of the operator's debts">28</validValue>
    <validValue name="MALFORMED" description="the message is not a valid command">100</validValue>
    <validValue name="NOT_PERMITTED" description="the user's role does not allow this">101</validValue>
    <validValue name="NO_SUCH_OPERATOR" description="the operator is not defined">102</validValue>
    <validValue name="NO_SUCH_ZONE" description="the zone is missing or not defined">103</validValue>
    <validValue name="NO_SUCH_ACCOUNT" description="the unit or portfolio is not defined">104</validValue>
    <validValue name="NO_SUCH_BORDER" description="these zones have no border">105</validValue>
    <validValue name="NO_SUCH_CONTRACT" description="there is no such contract, or it is of the wrong market">106</validValue>
    <validValue name="BAD_PRIORITY" description="another of the operator's energy accounts of this kind has this priority">107</validValue>
    <validValue name="DUPLICATE_CODE" description="this code is already defined">108</validValue>
    <validValue name="NOT_A_UNIT" description="this needs a unit, not a portfolio">109</validValue>
    <validValue name="BAD_PORTFOLIO" description="the portfolio's code is a unit's, or that of a portfolio of another operator or zone">110</validValue>
    <validValue name="BAD_PERIOD" description="the day has no such quarter-hour, or first comes after last">111</validValue>
    <validValue name="BAD_CAPACITY" description="a capacity is a multiple of 0.1 MW between two different zones">112</validValue>
    <validValue name="BAD_SESSION" description="margins cannot belong to MSD, nor auction results to an XBID phase">113</validValue>
    <validValue name="BAD_PARAMETER" description="the value is outside the parameter's range or step, or out of order with another parameter">114</validValue>
    <validValue name="BAD_USER" description="a user's code has only letters, digits, '_' and '-'; traders and drop copies name an operator, and others do not">115</validValue>
    <validValue name="TOO_FAR_AHEAD" description="the day is more than 400 days ahead, or the MTE contract more than ten years">116</validValue>
    <validValue name="LIMIT_REACHED" description="the exchange holds as many of these as it can">117</validValue>
    <validValue name="BAD_INSTRUMENT" description="only a bank guarantee has a last day, and that cannot be in the past">118</validValue>
    <validValue name="NO_SUCH_USER" description="the user is not defined">119</validValue>
    <validValue name="NEEDS_JOURNAL" description="only a running exchange can answer this">120</validValue>
    <validValue name="BAD_RANGE" description="the range ends before it starts">121</validValue>
    <validValue name="BAD_IBAN" description="the IBAN or the BIC is not valid, or a mandate lacks its id or its day">122</validValue>
  </enum>
</types>
