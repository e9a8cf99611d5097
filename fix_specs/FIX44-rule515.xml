<?xml version="1.0" encoding="UTF-8"?>
<!--
  A data dictionary of rule515, in QuickFIX's format. scripts/dictionaries.py writes it from
  source/dialect.xml, and takes the FIX standard's own tags, names and values from the stock
  dictionaries of QuickFIX (quickfixengine.org). FIX engines pass over these attributes:
  strict (required under the strict setting), ext (our extension), note (for the manual),
  ignored (allowed, but of no effect here) and stock (N: not in the stock dictionary).
-->
<fix type="FIX" major="4" minor="4" servicepack="0">
 <header>
  <field name="BeginString" required="Y"/>
  <field name="BodyLength" required="Y"/>
  <field name="MsgType" required="Y"/>
  <field name="SenderCompID" required="Y"/>
  <field name="TargetCompID" required="Y"/>
  <field name="MsgSeqNum" required="Y"/>
  <field name="SendingTime" required="Y"/>
  <field name="SenderSubID" required="N"/>
  <field name="TargetSubID" required="N"/>
  <field name="OnBehalfOfCompID" required="N"/>
  <field name="OnBehalfOfSubID" required="N"/>
  <field name="DeliverToCompID" required="N"/>
  <field name="DeliverToSubID" required="N"/>
  <field name="PossDupFlag" required="N"/>
  <field name="PossResend" required="N"/>
  <field name="OrigSendingTime" required="N"/>
  <field name="LastMsgSeqNumProcessed" required="N"/>
  <field name="SecureDataLen" required="N" ignored="Y"/>
  <field name="SecureData" required="N" ignored="Y"/>
  <field name="SenderLocationID" required="N" ignored="Y"/>
  <field name="TargetLocationID" required="N" ignored="Y"/>
  <field name="OnBehalfOfLocationID" required="N" ignored="Y"/>
  <field name="DeliverToLocationID" required="N" ignored="Y"/>
  <field name="XmlDataLen" required="N" ignored="Y"/>
  <field name="XmlData" required="N" ignored="Y"/>
  <field name="MessageEncoding" required="N" ignored="Y"/>
  <group name="NoHops" required="N" ignored="Y">
   <field name="HopCompID" required="N" ignored="Y"/>
   <field name="HopSendingTime" required="N" ignored="Y"/>
   <field name="HopRefID" required="N" ignored="Y"/>
  </group>
 </header>
 <trailer>
  <field name="SignatureLength" required="N" ignored="Y"/>
  <field name="Signature" required="N" ignored="Y"/>
  <field name="CheckSum" required="Y"/>
 </trailer>
 <messages>
  <message name="Logon" msgtype="A" msgcat="admin">
   <field name="EncryptMethod" required="Y"/>
   <field name="HeartBtInt" required="Y"/>
   <field name="ResetSeqNumFlag" required="N"/>
   <field name="RawDataLength" required="N"/>
   <field name="RawData" required="N"/>
   <field name="Username" required="N"/>
   <field name="Password" required="N"/>
   <field name="NextExpectedMsgSeqNum" required="N"/>
   <field name="MaxMessageSize" required="N" ignored="Y"/>
   <group name="NoMsgTypes" required="N" ignored="Y">
    <field name="RefMsgType" required="N" ignored="Y"/>
    <field name="MsgDirection" required="N" ignored="Y"/>
   </group>
   <field name="TestMessageIndicator" required="N" ignored="Y"/>
  </message>
  <message name="Heartbeat" msgtype="0" msgcat="admin">
   <field name="TestReqID" required="N"/>
  </message>
  <message name="TestRequest" msgtype="1" msgcat="admin">
   <field name="TestReqID" required="Y"/>
  </message>
  <message name="ResendRequest" msgtype="2" msgcat="admin">
   <field name="BeginSeqNo" required="Y"/>
   <field name="EndSeqNo" required="Y"/>
  </message>
  <message name="Reject" msgtype="3" msgcat="admin">
   <field name="RefSeqNum" required="Y"/>
   <field name="RefTagID" required="N"/>
   <field name="RefMsgType" required="N"/>
   <field name="SessionRejectReason" required="N"/>
   <field name="Text" required="N" note="The cause"/>
   <field name="EncodedTextLen" required="N" ignored="Y"/>
   <field name="EncodedText" required="N" ignored="Y"/>
  </message>
  <message name="SequenceReset" msgtype="4" msgcat="admin">
   <field name="GapFillFlag" required="N"/>
   <field name="NewSeqNo" required="Y"/>
  </message>
  <message name="Logout" msgtype="5" msgcat="admin">
   <field name="Text" required="N"/>
   <field name="EncodedTextLen" required="N" ignored="Y"/>
   <field name="EncodedText" required="N" ignored="Y"/>
  </message>
  <message name="NewOrderSingle" msgtype="D" msgcat="app">
   <field name="ClOrdID" required="Y"/>
   <field name="Side" required="Y"/>
   <field name="OrderQty" required="Y"/>
   <field name="OrdType" required="Y"/>
   <field name="Price" required="N"/>
   <field name="TransactTime" required="Y"/>
   <component name="Series" required="Y"/>
   <field name="TimeInForce" required="N" strict="Y"/>
   <field name="CustomerOrFirm" required="N" strict="Y" stock="N"/>
   <field name="MaxPriceLevels" required="N" stock="N"/>
   <field name="ExecBroker" required="N" stock="N"/>
   <field name="ExecInst" required="N"/>
   <field name="AuctionID" required="N" stock="N"/>
   <field name="AllocAccount" required="N" stock="N"/>
   <group name="NoAllocs" required="N" note="With one entry, its 79 directs the order. More entries are taken, with a finding">
    <field name="AllocAccount" required="N"/>
    <field name="AllocAcctIDSource" required="N" ignored="Y"/>
    <field name="AllocSettlCurrency" required="N" ignored="Y"/>
    <field name="IndividualAllocID" required="N" ignored="Y"/>
    <group name="NoNestedPartyIDs" required="N" ignored="Y">
     <field name="NestedPartyID" required="N" ignored="Y"/>
     <field name="NestedPartyIDSource" required="N" ignored="Y"/>
     <field name="NestedPartyRole" required="N" ignored="Y"/>
     <group name="NoNestedPartySubIDs" required="N" ignored="Y">
      <field name="NestedPartySubID" required="N" ignored="Y"/>
      <field name="NestedPartySubIDType" required="N" ignored="Y"/>
     </group>
    </group>
    <field name="AllocQty" required="N" ignored="Y"/>
   </group>
   <field name="AttributableOrderIndicator" required="N" stock="N"/>
   <field name="HandlInst" required="N"/>
   <component name="Clearing" required="N"/>
   <field name="SecondaryClOrdID" required="N" ignored="Y"/>
   <field name="ClOrdLinkID" required="N" ignored="Y"/>
   <field name="TradeOriginationDate" required="N" ignored="Y"/>
   <field name="TradeDate" required="N" ignored="Y"/>
   <field name="AcctIDSource" required="N" ignored="Y"/>
   <field name="AccountType" required="N" ignored="Y"/>
   <field name="DayBookingInst" required="N" ignored="Y"/>
   <field name="BookingUnit" required="N" ignored="Y"/>
   <field name="PreallocMethod" required="N" ignored="Y"/>
   <field name="AllocID" required="N" ignored="Y"/>
   <field name="SettlType" required="N" ignored="Y"/>
   <field name="SettlDate" required="N" ignored="Y"/>
   <field name="CashMargin" required="N" ignored="Y"/>
   <field name="ClearingFeeIndicator" required="N" ignored="Y"/>
   <field name="MinQty" required="N" ignored="Y"/>
   <field name="MaxFloor" required="N" ignored="Y"/>
   <field name="ExDestination" required="N" ignored="Y"/>
   <group name="NoTradingSessions" required="N" ignored="Y">
    <field name="TradingSessionID" required="N" ignored="Y"/>
    <field name="TradingSessionSubID" required="N" ignored="Y"/>
   </group>
   <field name="ProcessCode" required="N" ignored="Y"/>
   <component name="Instrument" required="N"/>
   <component name="FinancingDetails" required="N"/>
   <group name="NoUnderlyings" required="N" ignored="Y">
    <component name="UnderlyingInstrument" required="N"/>
   </group>
   <field name="PrevClosePx" required="N" ignored="Y"/>
   <field name="LocateReqd" required="N" ignored="Y"/>
   <group name="NoStipulations" required="N" ignored="Y">
    <field name="StipulationType" required="N" ignored="Y"/>
    <field name="StipulationValue" required="N" ignored="Y"/>
   </group>
   <field name="QtyType" required="N" ignored="Y"/>
   <field name="CashOrderQty" required="N" ignored="Y"/>
   <field name="OrderPercent" required="N" ignored="Y"/>
   <field name="RoundingDirection" required="N" ignored="Y"/>
   <field name="RoundingModulus" required="N" ignored="Y"/>
   <field name="PriceType" required="N" ignored="Y"/>
   <field name="StopPx" required="N" ignored="Y"/>
   <component name="SpreadOrBenchmarkCurveData" required="N"/>
   <field name="YieldType" required="N" ignored="Y"/>
   <field name="Yield" required="N" ignored="Y"/>
   <field name="YieldCalcDate" required="N" ignored="Y"/>
   <field name="YieldRedemptionDate" required="N" ignored="Y"/>
   <field name="YieldRedemptionPrice" required="N" ignored="Y"/>
   <field name="YieldRedemptionPriceType" required="N" ignored="Y"/>
   <field name="Currency" required="N" ignored="Y"/>
   <field name="ComplianceID" required="N" ignored="Y"/>
   <field name="SolicitedFlag" required="N" ignored="Y"/>
   <field name="IOIID" required="N" ignored="Y"/>
   <field name="QuoteID" required="N" ignored="Y"/>
   <field name="EffectiveTime" required="N" ignored="Y"/>
   <field name="ExpireDate" required="N" ignored="Y"/>
   <field name="ExpireTime" required="N" ignored="Y"/>
   <field name="GTBookingInst" required="N" ignored="Y"/>
   <field name="Commission" required="N" ignored="Y"/>
   <field name="CommType" required="N" ignored="Y"/>
   <field name="CommCurrency" required="N" ignored="Y"/>
   <field name="FundRenewWaiv" required="N" ignored="Y"/>
   <field name="CustOrderCapacity" required="N" ignored="Y"/>
   <field name="ForexReq" required="N" ignored="Y"/>
   <field name="SettlCurrency" required="N" ignored="Y"/>
   <field name="BookingType" required="N" ignored="Y"/>
   <field name="EncodedTextLen" required="N" ignored="Y"/>
   <field name="EncodedText" required="N" ignored="Y"/>
   <field name="SettlDate2" required="N" ignored="Y"/>
   <field name="OrderQty2" required="N" ignored="Y"/>
   <field name="Price2" required="N" ignored="Y"/>
   <field name="MaxShow" required="N" ignored="Y"/>
   <field name="PegOffsetValue" required="N" ignored="Y"/>
   <field name="PegMoveType" required="N" ignored="Y"/>
   <field name="PegOffsetType" required="N" ignored="Y"/>
   <field name="PegLimitType" required="N" ignored="Y"/>
   <field name="PegRoundDirection" required="N" ignored="Y"/>
   <field name="PegScope" required="N" ignored="Y"/>
   <field name="DiscretionInst" required="N" ignored="Y"/>
   <field name="DiscretionOffsetValue" required="N" ignored="Y"/>
   <field name="DiscretionMoveType" required="N" ignored="Y"/>
   <field name="DiscretionOffsetType" required="N" ignored="Y"/>
   <field name="DiscretionLimitType" required="N" ignored="Y"/>
   <field name="DiscretionRoundDirection" required="N" ignored="Y"/>
   <field name="DiscretionScope" required="N" ignored="Y"/>
   <field name="TargetStrategy" required="N" ignored="Y"/>
   <field name="TargetStrategyParameters" required="N" ignored="Y"/>
   <field name="ParticipationRate" required="N" ignored="Y"/>
   <field name="CancellationRights" required="N" ignored="Y"/>
   <field name="MoneyLaunderingStatus" required="N" ignored="Y"/>
   <field name="RegistID" required="N" ignored="Y"/>
   <field name="Designation" required="N" ignored="Y"/>
  </message>
  <message name="OrderCancelRequest" msgtype="F" msgcat="app">
   <field name="ClOrdID" required="Y"/>
   <field name="OrigClOrdID" required="N" note="The order's latest ClOrdID; not in a mass cancel"/>
   <field name="TransactTime" required="N" strict="Y"/>
   <field name="Side" required="N" note="Checked against the order"/>
   <field name="Symbol" required="N"/>
   <field name="SecurityType" required="N"/>
   <field name="PutOrCall" required="N"/>
   <field name="StrikePrice" required="N"/>
   <field name="MaturityMonthYear" required="N"/>
   <field name="MaturityDay" required="N" stock="N"/>
   <field name="MaturityDate" required="N"/>
   <field name="CFICode" required="N" ext="Y"/>
   <field name="SecurityID" required="N" ext="Y"/>
   <field name="SecurityIDSource" required="N" ext="Y"/>
   <field name="OrderQty" required="N" note="May repeat the order's. All that is left is cancelled"/>
   <field name="RequestType" required="N" stock="N"/>
   <field name="Account" required="N" note="May repeat the order's"/>
   <group name="NoPartyIDs" required="N">
    <field name="PartyID" required="N"/>
    <field name="PartyIDSource" required="N"/>
    <field name="PartyRole" required="N"/>
    <group name="NoPartySubIDs" required="N">
     <field name="PartySubID" required="N"/>
     <field name="PartySubIDType" required="N"/>
    </group>
   </group>
   <field name="OrderID" required="N" ignored="Y"/>
   <field name="SecondaryClOrdID" required="N" ignored="Y"/>
   <field name="ClOrdLinkID" required="N" ignored="Y"/>
   <field name="ListID" required="N" ignored="Y"/>
   <field name="OrigOrdModTime" required="N" ignored="Y"/>
   <field name="AcctIDSource" required="N" ignored="Y"/>
   <field name="AccountType" required="N" ignored="Y"/>
   <component name="Instrument" required="N"/>
   <component name="FinancingDetails" required="N"/>
   <group name="NoUnderlyings" required="N" ignored="Y">
    <component name="UnderlyingInstrument" required="N"/>
   </group>
   <field name="CashOrderQty" required="N" ignored="Y"/>
   <field name="OrderPercent" required="N" ignored="Y"/>
   <field name="RoundingDirection" required="N" ignored="Y"/>
   <field name="RoundingModulus" required="N" ignored="Y"/>
   <field name="ComplianceID" required="N" ignored="Y"/>
   <field name="Text" required="N" ignored="Y"/>
   <field name="EncodedTextLen" required="N" ignored="Y"/>
   <field name="EncodedText" required="N" ignored="Y"/>
  </message>
  <message name="OrderCancelReplaceRequest" msgtype="G" msgcat="app">
   <field name="ClOrdID" required="Y"/>
   <field name="OrigClOrdID" required="Y"/>
   <field name="OrderQty" required="Y" note="The new total, filled contracts included"/>
   <field name="OrdType" required="Y"/>
   <field name="Price" required="N"/>
   <field name="TransactTime" required="N" strict="Y"/>
   <field name="Side" required="N" strict="Y" note="Cannot change"/>
   <component name="Series" required="N"/>
   <field name="TimeInForce" required="N" strict="Y" note="Default: the order's"/>
   <field name="CustomerOrFirm" required="N" strict="Y" note="Cannot change" stock="N"/>
   <component name="Clearing" required="N"/>
   <field name="AttributableOrderIndicator" required="N" stock="N"/>
   <field name="HandlInst" required="N"/>
   <field name="MaxPriceLevels" required="N" ignored="Y" stock="N"/>
   <field name="ExecBroker" required="N" ignored="Y" stock="N"/>
   <field name="ExecInst" required="N" ignored="Y"/>
   <field name="OrderID" required="N" ignored="Y"/>
   <field name="TradeOriginationDate" required="N" ignored="Y"/>
   <field name="TradeDate" required="N" ignored="Y"/>
   <field name="SecondaryClOrdID" required="N" ignored="Y"/>
   <field name="ClOrdLinkID" required="N" ignored="Y"/>
   <field name="ListID" required="N" ignored="Y"/>
   <field name="OrigOrdModTime" required="N" ignored="Y"/>
   <field name="AcctIDSource" required="N" ignored="Y"/>
   <field name="AccountType" required="N" ignored="Y"/>
   <field name="DayBookingInst" required="N" ignored="Y"/>
   <field name="BookingUnit" required="N" ignored="Y"/>
   <field name="PreallocMethod" required="N" ignored="Y"/>
   <field name="AllocID" required="N" ignored="Y"/>
   <group name="NoAllocs" required="N" ignored="Y">
    <field name="AllocAccount" required="N" ignored="Y"/>
    <field name="AllocAcctIDSource" required="N" ignored="Y"/>
    <field name="AllocSettlCurrency" required="N" ignored="Y"/>
    <field name="IndividualAllocID" required="N" ignored="Y"/>
    <group name="NoNestedPartyIDs" required="N" ignored="Y">
     <field name="NestedPartyID" required="N" ignored="Y"/>
     <field name="NestedPartyIDSource" required="N" ignored="Y"/>
     <field name="NestedPartyRole" required="N" ignored="Y"/>
     <group name="NoNestedPartySubIDs" required="N" ignored="Y">
      <field name="NestedPartySubID" required="N" ignored="Y"/>
      <field name="NestedPartySubIDType" required="N" ignored="Y"/>
     </group>
    </group>
    <field name="AllocQty" required="N" ignored="Y"/>
   </group>
   <field name="SettlType" required="N" ignored="Y"/>
   <field name="SettlDate" required="N" ignored="Y"/>
   <field name="CashMargin" required="N" ignored="Y"/>
   <field name="ClearingFeeIndicator" required="N" ignored="Y"/>
   <field name="MinQty" required="N" ignored="Y"/>
   <field name="MaxFloor" required="N" ignored="Y"/>
   <field name="ExDestination" required="N" ignored="Y"/>
   <group name="NoTradingSessions" required="N" ignored="Y">
    <field name="TradingSessionID" required="N" ignored="Y"/>
    <field name="TradingSessionSubID" required="N" ignored="Y"/>
   </group>
   <component name="Instrument" required="N"/>
   <component name="FinancingDetails" required="N"/>
   <group name="NoUnderlyings" required="N" ignored="Y">
    <component name="UnderlyingInstrument" required="N"/>
   </group>
   <field name="QtyType" required="N" ignored="Y"/>
   <field name="CashOrderQty" required="N" ignored="Y"/>
   <field name="OrderPercent" required="N" ignored="Y"/>
   <field name="RoundingDirection" required="N" ignored="Y"/>
   <field name="RoundingModulus" required="N" ignored="Y"/>
   <field name="PriceType" required="N" ignored="Y"/>
   <field name="StopPx" required="N" ignored="Y"/>
   <component name="SpreadOrBenchmarkCurveData" required="N"/>
   <field name="YieldType" required="N" ignored="Y"/>
   <field name="Yield" required="N" ignored="Y"/>
   <field name="YieldCalcDate" required="N" ignored="Y"/>
   <field name="YieldRedemptionDate" required="N" ignored="Y"/>
   <field name="YieldRedemptionPrice" required="N" ignored="Y"/>
   <field name="YieldRedemptionPriceType" required="N" ignored="Y"/>
   <field name="PegOffsetValue" required="N" ignored="Y"/>
   <field name="PegMoveType" required="N" ignored="Y"/>
   <field name="PegOffsetType" required="N" ignored="Y"/>
   <field name="PegLimitType" required="N" ignored="Y"/>
   <field name="PegRoundDirection" required="N" ignored="Y"/>
   <field name="PegScope" required="N" ignored="Y"/>
   <field name="DiscretionInst" required="N" ignored="Y"/>
   <field name="DiscretionOffsetValue" required="N" ignored="Y"/>
   <field name="DiscretionMoveType" required="N" ignored="Y"/>
   <field name="DiscretionOffsetType" required="N" ignored="Y"/>
   <field name="DiscretionLimitType" required="N" ignored="Y"/>
   <field name="DiscretionRoundDirection" required="N" ignored="Y"/>
   <field name="DiscretionScope" required="N" ignored="Y"/>
   <field name="TargetStrategy" required="N" ignored="Y"/>
   <field name="TargetStrategyParameters" required="N" ignored="Y"/>
   <field name="ParticipationRate" required="N" ignored="Y"/>
   <field name="ComplianceID" required="N" ignored="Y"/>
   <field name="SolicitedFlag" required="N" ignored="Y"/>
   <field name="Currency" required="N" ignored="Y"/>
   <field name="EffectiveTime" required="N" ignored="Y"/>
   <field name="ExpireDate" required="N" ignored="Y"/>
   <field name="ExpireTime" required="N" ignored="Y"/>
   <field name="GTBookingInst" required="N" ignored="Y"/>
   <field name="Commission" required="N" ignored="Y"/>
   <field name="CommType" required="N" ignored="Y"/>
   <field name="CommCurrency" required="N" ignored="Y"/>
   <field name="FundRenewWaiv" required="N" ignored="Y"/>
   <field name="CustOrderCapacity" required="N" ignored="Y"/>
   <field name="ForexReq" required="N" ignored="Y"/>
   <field name="SettlCurrency" required="N" ignored="Y"/>
   <field name="BookingType" required="N" ignored="Y"/>
   <field name="EncodedTextLen" required="N" ignored="Y"/>
   <field name="EncodedText" required="N" ignored="Y"/>
   <field name="SettlDate2" required="N" ignored="Y"/>
   <field name="OrderQty2" required="N" ignored="Y"/>
   <field name="Price2" required="N" ignored="Y"/>
   <field name="MaxShow" required="N" ignored="Y"/>
   <field name="LocateReqd" required="N" ignored="Y"/>
   <field name="CancellationRights" required="N" ignored="Y"/>
   <field name="MoneyLaunderingStatus" required="N" ignored="Y"/>
   <field name="RegistID" required="N" ignored="Y"/>
   <field name="Designation" required="N" ignored="Y"/>
  </message>
  <message name="OrderStatusRequest" msgtype="H" msgcat="app">
   <field name="ClOrdID" required="Y" note="Any ClOrdID that the order has had"/>
   <field name="Side" required="N"/>
   <field name="Symbol" required="N" strict="Y"/>
   <field name="SecurityType" required="N"/>
   <field name="PutOrCall" required="N"/>
   <field name="StrikePrice" required="N"/>
   <field name="MaturityMonthYear" required="N"/>
   <field name="MaturityDay" required="N" stock="N"/>
   <field name="MaturityDate" required="N"/>
   <field name="CFICode" required="N" ext="Y"/>
   <field name="SecurityID" required="N" ext="Y"/>
   <field name="SecurityIDSource" required="N" ext="Y"/>
   <field name="OrdStatusReqID" required="N"/>
   <field name="Account" required="N" note="May repeat the order's"/>
   <group name="NoPartyIDs" required="N">
    <field name="PartyID" required="N"/>
    <field name="PartyIDSource" required="N"/>
    <field name="PartyRole" required="N"/>
    <group name="NoPartySubIDs" required="N">
     <field name="PartySubID" required="N"/>
     <field name="PartySubIDType" required="N"/>
    </group>
   </group>
   <field name="TransactTime" required="N" ignored="Y" stock="N"/>
   <field name="OrderID" required="N" ignored="Y"/>
   <field name="SecondaryClOrdID" required="N" ignored="Y"/>
   <field name="ClOrdLinkID" required="N" ignored="Y"/>
   <field name="AcctIDSource" required="N" ignored="Y"/>
   <component name="Instrument" required="N"/>
   <component name="FinancingDetails" required="N"/>
   <group name="NoUnderlyings" required="N" ignored="Y">
    <component name="UnderlyingInstrument" required="N"/>
   </group>
  </message>
  <message name="NewOrderCross" msgtype="s" msgcat="app">
   <field name="CrossID" required="Y"/>
   <field name="CrossType" required="Y"/>
   <field name="CrossPrioritization" required="N"/>
   <field name="OrderQty" required="N" note="Needed unless the sides have it" stock="N"/>
   <field name="OrdType" required="Y"/>
   <field name="Price" required="N" strict="Y" note="The price, or the stop price. † With 40=1 and auto-match the exchange derives it"/>
   <field name="TransactTime" required="Y"/>
   <field name="ExecInst" required="N"/>
   <field name="AutoMatchOrdType" required="N" stock="N"/>
   <field name="AutoMatchPrice" required="N" stock="N"/>
   <field name="HandlInst" required="N"/>
   <component name="Clearing" required="N"/>
   <field name="Symbol" required="N" strict="Y"/>
   <field name="SecurityType" required="N" strict="Y"/>
   <field name="PutOrCall" required="N" strict="Y"/>
   <field name="StrikePrice" required="N" strict="Y"/>
   <field name="MaturityMonthYear" required="N"/>
   <field name="MaturityDay" required="N" stock="N"/>
   <field name="MaturityDate" required="N"/>
   <field name="CFICode" required="N" ext="Y"/>
   <field name="SecurityID" required="N" ext="Y"/>
   <field name="SecurityIDSource" required="N" ext="Y"/>
   <group name="NoSides" required="Y">
    <field name="Side" required="Y"/>
    <field name="ClOrdID" required="Y"/>
    <field name="OrderQty" required="N" note="In place of the 38 of the cross"/>
    <field name="CustomerOrFirm" required="N" stock="N"/>
    <field name="PositionEffect" required="N"/>
    <field name="CoveredOrUncovered" required="N"/>
    <field name="Account" required="N"/>
    <field name="Text" required="N" note="Echoed"/>
    <group name="NoPartyIDs" required="N">
     <field name="PartyID" required="N"/>
     <field name="PartyIDSource" required="N"/>
     <field name="PartyRole" required="N"/>
     <group name="NoPartySubIDs" required="N">
      <field name="PartySubID" required="N"/>
      <field name="PartySubIDType" required="N"/>
     </group>
    </group>
    <field name="OrderCapacity" required="N"/>
    <field name="OrderRestrictions" required="N"/>
    <component name="Allocations" required="Y"/>
    <field name="AttributableOrderIndicator" required="N" stock="N"/>
    <field name="SecondaryClOrdID" required="N" ignored="Y"/>
    <field name="ClOrdLinkID" required="N" ignored="Y"/>
    <field name="TradeOriginationDate" required="N" ignored="Y"/>
    <field name="TradeDate" required="N" ignored="Y"/>
    <field name="AcctIDSource" required="N" ignored="Y"/>
    <field name="AccountType" required="N" ignored="Y"/>
    <field name="DayBookingInst" required="N" ignored="Y"/>
    <field name="BookingUnit" required="N" ignored="Y"/>
    <field name="PreallocMethod" required="N" ignored="Y"/>
    <field name="AllocID" required="N" ignored="Y"/>
    <field name="QtyType" required="N" ignored="Y"/>
    <field name="CashOrderQty" required="N" ignored="Y"/>
    <field name="OrderPercent" required="N" ignored="Y"/>
    <field name="RoundingDirection" required="N" ignored="Y"/>
    <field name="RoundingModulus" required="N" ignored="Y"/>
    <field name="Commission" required="N" ignored="Y"/>
    <field name="CommType" required="N" ignored="Y"/>
    <field name="CommCurrency" required="N" ignored="Y"/>
    <field name="FundRenewWaiv" required="N" ignored="Y"/>
    <field name="CustOrderCapacity" required="N" ignored="Y"/>
    <field name="ForexReq" required="N" ignored="Y"/>
    <field name="SettlCurrency" required="N" ignored="Y"/>
    <field name="BookingType" required="N" ignored="Y"/>
    <field name="EncodedTextLen" required="N" ignored="Y"/>
    <field name="EncodedText" required="N" ignored="Y"/>
    <field name="CashMargin" required="N" ignored="Y"/>
    <field name="ClearingFeeIndicator" required="N" ignored="Y"/>
    <field name="SolicitedFlag" required="N" ignored="Y"/>
    <field name="SideComplianceID" required="N" ignored="Y"/>
   </group>
   <component name="Instrument" required="N"/>
   <group name="NoUnderlyings" required="N" ignored="Y">
    <component name="UnderlyingInstrument" required="N"/>
   </group>
   <group name="NoLegs" required="N" ignored="Y">
    <component name="InstrumentLeg" required="N"/>
   </group>
   <field name="SettlType" required="N" ignored="Y"/>
   <field name="SettlDate" required="N" ignored="Y"/>
   <field name="MinQty" required="N" ignored="Y"/>
   <field name="MaxFloor" required="N" ignored="Y"/>
   <field name="ExDestination" required="N" ignored="Y"/>
   <group name="NoTradingSessions" required="N" ignored="Y">
    <field name="TradingSessionID" required="N" ignored="Y"/>
    <field name="TradingSessionSubID" required="N" ignored="Y"/>
   </group>
   <field name="ProcessCode" required="N" ignored="Y"/>
   <field name="PrevClosePx" required="N" ignored="Y"/>
   <field name="LocateReqd" required="N" ignored="Y"/>
   <group name="NoStipulations" required="N" ignored="Y">
    <field name="StipulationType" required="N" ignored="Y"/>
    <field name="StipulationValue" required="N" ignored="Y"/>
   </group>
   <field name="PriceType" required="N" ignored="Y"/>
   <field name="StopPx" required="N" ignored="Y"/>
   <component name="SpreadOrBenchmarkCurveData" required="N"/>
   <field name="YieldType" required="N" ignored="Y"/>
   <field name="Yield" required="N" ignored="Y"/>
   <field name="YieldCalcDate" required="N" ignored="Y"/>
   <field name="YieldRedemptionDate" required="N" ignored="Y"/>
   <field name="YieldRedemptionPrice" required="N" ignored="Y"/>
   <field name="YieldRedemptionPriceType" required="N" ignored="Y"/>
   <field name="Currency" required="N" ignored="Y"/>
   <field name="ComplianceID" required="N" ignored="Y"/>
   <field name="IOIID" required="N" ignored="Y"/>
   <field name="QuoteID" required="N" ignored="Y"/>
   <field name="TimeInForce" required="N" ignored="Y"/>
   <field name="EffectiveTime" required="N" ignored="Y"/>
   <field name="ExpireDate" required="N" ignored="Y"/>
   <field name="ExpireTime" required="N" ignored="Y"/>
   <field name="GTBookingInst" required="N" ignored="Y"/>
   <field name="MaxShow" required="N" ignored="Y"/>
   <field name="PegOffsetValue" required="N" ignored="Y"/>
   <field name="PegMoveType" required="N" ignored="Y"/>
   <field name="PegOffsetType" required="N" ignored="Y"/>
   <field name="PegLimitType" required="N" ignored="Y"/>
   <field name="PegRoundDirection" required="N" ignored="Y"/>
   <field name="PegScope" required="N" ignored="Y"/>
   <field name="DiscretionInst" required="N" ignored="Y"/>
   <field name="DiscretionOffsetValue" required="N" ignored="Y"/>
   <field name="DiscretionMoveType" required="N" ignored="Y"/>
   <field name="DiscretionOffsetType" required="N" ignored="Y"/>
   <field name="DiscretionLimitType" required="N" ignored="Y"/>
   <field name="DiscretionRoundDirection" required="N" ignored="Y"/>
   <field name="DiscretionScope" required="N" ignored="Y"/>
   <field name="TargetStrategy" required="N" ignored="Y"/>
   <field name="TargetStrategyParameters" required="N" ignored="Y"/>
   <field name="ParticipationRate" required="N" ignored="Y"/>
   <field name="CancellationRights" required="N" ignored="Y"/>
   <field name="MoneyLaunderingStatus" required="N" ignored="Y"/>
   <field name="RegistID" required="N" ignored="Y"/>
   <field name="Designation" required="N" ignored="Y"/>
  </message>
  <message name="NewOrderMultileg" msgtype="AB" msgcat="app">
   <field name="ClOrdID" required="Y"/>
   <field name="OrderQty" required="Y"/>
   <field name="OrdType" required="Y"/>
   <field name="Price" required="N" note="The net price; positive is a debit"/>
   <field name="TransactTime" required="Y"/>
   <field name="Symbol" required="N" note="The class, or [N/A]"/>
   <field name="SecurityType" required="N" strict="Y"/>
   <field name="TimeInForce" required="N" strict="Y"/>
   <field name="CustomerOrFirm" required="N" strict="Y" stock="N"/>
   <field name="Side" required="N" ext="Y" note="Default 1. 2 trades every leg the other way and receives the net price"/>
   <field name="ComplexAuctionOnArrival" required="N" stock="N"/>
   <field name="MaxPriceLevels" required="N" stock="N"/>
   <field name="ExecBroker" required="N" stock="N"/>
   <field name="ExecInst" required="N"/>
   <field name="AuctionID" required="N" stock="N"/>
   <field name="AllocAccount" required="N" stock="N"/>
   <group name="NoAllocs" required="N" note="With one entry, its 79 directs the order. More entries are taken, with a finding">
    <field name="AllocAccount" required="N"/>
    <field name="AllocAcctIDSource" required="N" ignored="Y"/>
    <field name="AllocSettlCurrency" required="N" ignored="Y"/>
    <field name="IndividualAllocID" required="N" ignored="Y"/>
    <group name="NoNested3PartyIDs" required="N" ignored="Y">
     <field name="Nested3PartyID" required="N" ignored="Y"/>
     <field name="Nested3PartyIDSource" required="N" ignored="Y"/>
     <field name="Nested3PartyRole" required="N" ignored="Y"/>
     <group name="NoNested3PartySubIDs" required="N" ignored="Y">
      <field name="Nested3PartySubID" required="N" ignored="Y"/>
      <field name="Nested3PartySubIDType" required="N" ignored="Y"/>
     </group>
    </group>
    <field name="AllocQty" required="N" ignored="Y"/>
   </group>
   <field name="AttributableOrderIndicator" required="N" stock="N"/>
   <field name="HandlInst" required="N"/>
   <component name="Clearing" required="N"/>
   <component name="Legs" required="Y"/>
   <field name="SecondaryClOrdID" required="N" ignored="Y"/>
   <field name="ClOrdLinkID" required="N" ignored="Y"/>
   <field name="TradeOriginationDate" required="N" ignored="Y"/>
   <field name="TradeDate" required="N" ignored="Y"/>
   <field name="AcctIDSource" required="N" ignored="Y"/>
   <field name="AccountType" required="N" ignored="Y"/>
   <field name="DayBookingInst" required="N" ignored="Y"/>
   <field name="BookingUnit" required="N" ignored="Y"/>
   <field name="PreallocMethod" required="N" ignored="Y"/>
   <field name="AllocID" required="N" ignored="Y"/>
   <field name="SettlType" required="N" ignored="Y"/>
   <field name="SettlDate" required="N" ignored="Y"/>
   <field name="CashMargin" required="N" ignored="Y"/>
   <field name="ClearingFeeIndicator" required="N" ignored="Y"/>
   <field name="MinQty" required="N" ignored="Y"/>
   <field name="MaxFloor" required="N" ignored="Y"/>
   <field name="ExDestination" required="N" ignored="Y"/>
   <group name="NoTradingSessions" required="N" ignored="Y">
    <field name="TradingSessionID" required="N" ignored="Y"/>
    <field name="TradingSessionSubID" required="N" ignored="Y"/>
   </group>
   <field name="ProcessCode" required="N" ignored="Y"/>
   <component name="Instrument1" required="N"/>
   <group name="NoUnderlyings" required="N" ignored="Y">
    <component name="UnderlyingInstrument" required="N"/>
   </group>
   <field name="PrevClosePx" required="N" ignored="Y"/>
   <field name="LocateReqd" required="N" ignored="Y"/>
   <field name="QtyType" required="N" ignored="Y"/>
   <field name="CashOrderQty" required="N" ignored="Y"/>
   <field name="OrderPercent" required="N" ignored="Y"/>
   <field name="RoundingDirection" required="N" ignored="Y"/>
   <field name="RoundingModulus" required="N" ignored="Y"/>
   <field name="PriceType" required="N" ignored="Y"/>
   <field name="StopPx" required="N" ignored="Y"/>
   <field name="Currency" required="N" ignored="Y"/>
   <field name="ComplianceID" required="N" ignored="Y"/>
   <field name="SolicitedFlag" required="N" ignored="Y"/>
   <field name="IOIID" required="N" ignored="Y"/>
   <field name="QuoteID" required="N" ignored="Y"/>
   <field name="EffectiveTime" required="N" ignored="Y"/>
   <field name="ExpireDate" required="N" ignored="Y"/>
   <field name="ExpireTime" required="N" ignored="Y"/>
   <field name="GTBookingInst" required="N" ignored="Y"/>
   <field name="Commission" required="N" ignored="Y"/>
   <field name="CommType" required="N" ignored="Y"/>
   <field name="CommCurrency" required="N" ignored="Y"/>
   <field name="FundRenewWaiv" required="N" ignored="Y"/>
   <field name="CustOrderCapacity" required="N" ignored="Y"/>
   <field name="ForexReq" required="N" ignored="Y"/>
   <field name="SettlCurrency" required="N" ignored="Y"/>
   <field name="BookingType" required="N" ignored="Y"/>
   <field name="EncodedTextLen" required="N" ignored="Y"/>
   <field name="EncodedText" required="N" ignored="Y"/>
   <field name="MaxShow" required="N" ignored="Y"/>
   <field name="PegOffsetValue" required="N" ignored="Y"/>
   <field name="PegMoveType" required="N" ignored="Y"/>
   <field name="PegOffsetType" required="N" ignored="Y"/>
   <field name="PegLimitType" required="N" ignored="Y"/>
   <field name="PegRoundDirection" required="N" ignored="Y"/>
   <field name="PegScope" required="N" ignored="Y"/>
   <field name="DiscretionInst" required="N" ignored="Y"/>
   <field name="DiscretionOffsetValue" required="N" ignored="Y"/>
   <field name="DiscretionMoveType" required="N" ignored="Y"/>
   <field name="DiscretionOffsetType" required="N" ignored="Y"/>
   <field name="DiscretionLimitType" required="N" ignored="Y"/>
   <field name="DiscretionRoundDirection" required="N" ignored="Y"/>
   <field name="DiscretionScope" required="N" ignored="Y"/>
   <field name="TargetStrategy" required="N" ignored="Y"/>
   <field name="TargetStrategyParameters" required="N" ignored="Y"/>
   <field name="ParticipationRate" required="N" ignored="Y"/>
   <field name="CancellationRights" required="N" ignored="Y"/>
   <field name="MoneyLaunderingStatus" required="N" ignored="Y"/>
   <field name="RegistID" required="N" ignored="Y"/>
   <field name="Designation" required="N" ignored="Y"/>
   <field name="MultiLegRptTypeReq" required="N" ignored="Y"/>
  </message>
  <message name="MultilegOrderCancelReplace" msgtype="AC" msgcat="app">
   <field name="ClOrdID" required="Y"/>
   <field name="OrigClOrdID" required="Y"/>
   <field name="OrderQty" required="Y" note="The new total, filled contracts included"/>
   <field name="OrdType" required="Y"/>
   <field name="Price" required="N"/>
   <field name="TransactTime" required="N" strict="Y"/>
   <field name="Side" required="N" ext="Y" note="Cannot change"/>
   <field name="Symbol" required="N" note="The class, or [N/A]"/>
   <field name="SecurityType" required="N" strict="Y"/>
   <field name="TimeInForce" required="N" strict="Y" note="Default: the order's"/>
   <field name="CustomerOrFirm" required="N" strict="Y" note="Cannot change" stock="N"/>
   <component name="Clearing" required="N"/>
   <field name="AttributableOrderIndicator" required="N" stock="N"/>
   <field name="HandlInst" required="N"/>
   <component name="Legs" required="N"/>
   <field name="MaxPriceLevels" required="N" ignored="Y" stock="N"/>
   <field name="ExecBroker" required="N" ignored="Y" stock="N"/>
   <field name="ExecInst" required="N" ignored="Y"/>
   <field name="ComplexAuctionOnArrival" required="N" ignored="Y" stock="N"/>
   <field name="OrderID" required="N" ignored="Y"/>
   <field name="SecondaryClOrdID" required="N" ignored="Y"/>
   <field name="ClOrdLinkID" required="N" ignored="Y"/>
   <field name="OrigOrdModTime" required="N" ignored="Y"/>
   <field name="TradeOriginationDate" required="N" ignored="Y"/>
   <field name="TradeDate" required="N" ignored="Y"/>
   <field name="AcctIDSource" required="N" ignored="Y"/>
   <field name="AccountType" required="N" ignored="Y"/>
   <field name="DayBookingInst" required="N" ignored="Y"/>
   <field name="BookingUnit" required="N" ignored="Y"/>
   <field name="PreallocMethod" required="N" ignored="Y"/>
   <field name="AllocID" required="N" ignored="Y"/>
   <group name="NoAllocs" required="N" ignored="Y">
    <field name="AllocAccount" required="N" ignored="Y"/>
    <field name="AllocAcctIDSource" required="N" ignored="Y"/>
    <field name="AllocSettlCurrency" required="N" ignored="Y"/>
    <field name="IndividualAllocID" required="N" ignored="Y"/>
    <group name="NoNested3PartyIDs" required="N" ignored="Y">
     <field name="Nested3PartyID" required="N" ignored="Y"/>
     <field name="Nested3PartyIDSource" required="N" ignored="Y"/>
     <field name="Nested3PartyRole" required="N" ignored="Y"/>
     <group name="NoNested3PartySubIDs" required="N" ignored="Y">
      <field name="Nested3PartySubID" required="N" ignored="Y"/>
      <field name="Nested3PartySubIDType" required="N" ignored="Y"/>
     </group>
    </group>
    <field name="AllocQty" required="N" ignored="Y"/>
   </group>
   <field name="SettlType" required="N" ignored="Y"/>
   <field name="SettlDate" required="N" ignored="Y"/>
   <field name="CashMargin" required="N" ignored="Y"/>
   <field name="ClearingFeeIndicator" required="N" ignored="Y"/>
   <field name="MinQty" required="N" ignored="Y"/>
   <field name="MaxFloor" required="N" ignored="Y"/>
   <field name="ExDestination" required="N" ignored="Y"/>
   <group name="NoTradingSessions" required="N" ignored="Y">
    <field name="TradingSessionID" required="N" ignored="Y"/>
    <field name="TradingSessionSubID" required="N" ignored="Y"/>
   </group>
   <field name="ProcessCode" required="N" ignored="Y"/>
   <component name="Instrument1" required="N"/>
   <group name="NoUnderlyings" required="N" ignored="Y">
    <component name="UnderlyingInstrument" required="N"/>
   </group>
   <field name="PrevClosePx" required="N" ignored="Y"/>
   <field name="LocateReqd" required="N" ignored="Y"/>
   <field name="QtyType" required="N" ignored="Y"/>
   <field name="CashOrderQty" required="N" ignored="Y"/>
   <field name="OrderPercent" required="N" ignored="Y"/>
   <field name="RoundingDirection" required="N" ignored="Y"/>
   <field name="RoundingModulus" required="N" ignored="Y"/>
   <field name="PriceType" required="N" ignored="Y"/>
   <field name="StopPx" required="N" ignored="Y"/>
   <field name="Currency" required="N" ignored="Y"/>
   <field name="ComplianceID" required="N" ignored="Y"/>
   <field name="SolicitedFlag" required="N" ignored="Y"/>
   <field name="IOIID" required="N" ignored="Y"/>
   <field name="QuoteID" required="N" ignored="Y"/>
   <field name="EffectiveTime" required="N" ignored="Y"/>
   <field name="ExpireDate" required="N" ignored="Y"/>
   <field name="ExpireTime" required="N" ignored="Y"/>
   <field name="GTBookingInst" required="N" ignored="Y"/>
   <field name="Commission" required="N" ignored="Y"/>
   <field name="CommType" required="N" ignored="Y"/>
   <field name="CommCurrency" required="N" ignored="Y"/>
   <field name="FundRenewWaiv" required="N" ignored="Y"/>
   <field name="CustOrderCapacity" required="N" ignored="Y"/>
   <field name="ForexReq" required="N" ignored="Y"/>
   <field name="SettlCurrency" required="N" ignored="Y"/>
   <field name="BookingType" required="N" ignored="Y"/>
   <field name="EncodedTextLen" required="N" ignored="Y"/>
   <field name="EncodedText" required="N" ignored="Y"/>
   <field name="MaxShow" required="N" ignored="Y"/>
   <field name="PegOffsetValue" required="N" ignored="Y"/>
   <field name="PegMoveType" required="N" ignored="Y"/>
   <field name="PegOffsetType" required="N" ignored="Y"/>
   <field name="PegLimitType" required="N" ignored="Y"/>
   <field name="PegRoundDirection" required="N" ignored="Y"/>
   <field name="PegScope" required="N" ignored="Y"/>
   <field name="DiscretionInst" required="N" ignored="Y"/>
   <field name="DiscretionOffsetValue" required="N" ignored="Y"/>
   <field name="DiscretionMoveType" required="N" ignored="Y"/>
   <field name="DiscretionOffsetType" required="N" ignored="Y"/>
   <field name="DiscretionLimitType" required="N" ignored="Y"/>
   <field name="DiscretionRoundDirection" required="N" ignored="Y"/>
   <field name="DiscretionScope" required="N" ignored="Y"/>
   <field name="TargetStrategy" required="N" ignored="Y"/>
   <field name="TargetStrategyParameters" required="N" ignored="Y"/>
   <field name="ParticipationRate" required="N" ignored="Y"/>
   <field name="CancellationRights" required="N" ignored="Y"/>
   <field name="MoneyLaunderingStatus" required="N" ignored="Y"/>
   <field name="RegistID" required="N" ignored="Y"/>
   <field name="Designation" required="N" ignored="Y"/>
   <field name="MultiLegRptTypeReq" required="N" ignored="Y"/>
  </message>
  <message name="NewOrderCrossMultileg" msgtype="As" msgcat="app" stock="N">
   <field name="CrossID" required="Y" stock="N"/>
   <field name="CrossType" required="Y" stock="N"/>
   <field name="CrossPrioritization" required="N" stock="N"/>
   <field name="OrderQty" required="N" note="Needed unless the sides have it" stock="N"/>
   <field name="OrdType" required="Y" stock="N"/>
   <field name="Price" required="Y" note="The net price; positive is a debit to the first side" stock="N"/>
   <field name="TransactTime" required="Y" stock="N"/>
   <field name="ExecInst" required="N" stock="N"/>
   <field name="AutoMatchOrdType" required="N" stock="N"/>
   <field name="AutoMatchPrice" required="N" stock="N"/>
   <field name="HandlInst" required="N" stock="N"/>
   <component name="Clearing" required="N"/>
   <field name="Symbol" required="N" note="The class, or [N/A]" stock="N"/>
   <field name="SecurityType" required="N" stock="N"/>
   <group name="NoOrders" required="Y" stock="N">
    <field name="ClOrdID" required="Y" stock="N"/>
    <field name="Side" required="N" ext="Y" note="Default 1 for the first side and 2 for the second" stock="N"/>
    <field name="OrderQty" required="N" note="In place of the 38 of the cross" stock="N"/>
    <field name="CustomerOrFirm" required="N" stock="N"/>
    <field name="PositionEffect" required="N" stock="N"/>
    <field name="CoveredOrUncovered" required="N" stock="N"/>
    <field name="Account" required="N" stock="N"/>
    <field name="Text" required="N" note="Echoed" stock="N"/>
    <group name="NoPartyIDs" required="N" stock="N">
     <field name="PartyID" required="N" stock="N"/>
     <field name="PartyIDSource" required="N" stock="N"/>
     <field name="PartyRole" required="N" stock="N"/>
     <group name="NoPartySubIDs" required="N" stock="N">
      <field name="PartySubID" required="N" stock="N"/>
      <field name="PartySubIDType" required="N" stock="N"/>
     </group>
    </group>
    <field name="OrderCapacity" required="N" stock="N"/>
    <field name="OrderRestrictions" required="N" stock="N"/>
    <component name="Allocations" required="Y"/>
    <field name="AttributableOrderIndicator" required="N" stock="N"/>
   </group>
   <component name="Legs" required="Y"/>
  </message>
  <message name="Quote" msgtype="S" msgcat="app" ext="Y">
   <field name="QuoteID" required="Y"/>
   <component name="Series" required="Y"/>
   <field name="BidPx" required="N"/>
   <field name="BidSize" required="N"/>
   <field name="OfferPx" required="N"/>
   <field name="OfferSize" required="N"/>
   <field name="TransactTime" required="N"/>
   <component name="Clearing" required="N"/>
   <field name="QuoteReqID" required="N" ignored="Y"/>
   <field name="QuoteRespID" required="N" ignored="Y"/>
   <field name="QuoteType" required="N" ignored="Y"/>
   <group name="NoQuoteQualifiers" required="N" ignored="Y">
    <field name="QuoteQualifier" required="N" ignored="Y"/>
   </group>
   <field name="QuoteResponseLevel" required="N" ignored="Y"/>
   <field name="TradingSessionID" required="N" ignored="Y"/>
   <field name="TradingSessionSubID" required="N" ignored="Y"/>
   <component name="Instrument" required="N"/>
   <component name="FinancingDetails" required="N"/>
   <group name="NoUnderlyings" required="N" ignored="Y">
    <component name="UnderlyingInstrument" required="N"/>
   </group>
   <field name="Side" required="N" ignored="Y"/>
   <field name="OrderQty" required="N" ignored="Y"/>
   <field name="CashOrderQty" required="N" ignored="Y"/>
   <field name="OrderPercent" required="N" ignored="Y"/>
   <field name="RoundingDirection" required="N" ignored="Y"/>
   <field name="RoundingModulus" required="N" ignored="Y"/>
   <field name="SettlType" required="N" ignored="Y"/>
   <field name="SettlDate" required="N" ignored="Y"/>
   <field name="SettlDate2" required="N" ignored="Y"/>
   <field name="OrderQty2" required="N" ignored="Y"/>
   <field name="Currency" required="N" ignored="Y"/>
   <group name="NoStipulations" required="N" ignored="Y">
    <field name="StipulationType" required="N" ignored="Y"/>
    <field name="StipulationValue" required="N" ignored="Y"/>
   </group>
   <field name="AcctIDSource" required="N" ignored="Y"/>
   <field name="AccountType" required="N" ignored="Y"/>
   <group name="NoLegs" required="N" ignored="Y">
    <component name="InstrumentLeg" required="N"/>
    <field name="LegQty" required="N" ignored="Y"/>
    <field name="LegSwapType" required="N" ignored="Y"/>
    <field name="LegSettlType" required="N" ignored="Y"/>
    <field name="LegSettlDate" required="N" ignored="Y"/>
    <group name="NoLegStipulations" required="N" ignored="Y">
     <field name="LegStipulationType" required="N" ignored="Y"/>
     <field name="LegStipulationValue" required="N" ignored="Y"/>
    </group>
    <group name="NoNestedPartyIDs" required="N" ignored="Y">
     <field name="NestedPartyID" required="N" ignored="Y"/>
     <field name="NestedPartyIDSource" required="N" ignored="Y"/>
     <field name="NestedPartyRole" required="N" ignored="Y"/>
     <group name="NoNestedPartySubIDs" required="N" ignored="Y">
      <field name="NestedPartySubID" required="N" ignored="Y"/>
      <field name="NestedPartySubIDType" required="N" ignored="Y"/>
     </group>
    </group>
    <field name="LegPriceType" required="N" ignored="Y"/>
    <field name="LegBidPx" required="N" ignored="Y"/>
    <field name="LegOfferPx" required="N" ignored="Y"/>
    <field name="LegBenchmarkCurveCurrency" required="N" ignored="Y"/>
    <field name="LegBenchmarkCurveName" required="N" ignored="Y"/>
    <field name="LegBenchmarkCurvePoint" required="N" ignored="Y"/>
    <field name="LegBenchmarkPrice" required="N" ignored="Y"/>
    <field name="LegBenchmarkPriceType" required="N" ignored="Y"/>
   </group>
   <field name="MktBidPx" required="N" ignored="Y"/>
   <field name="MktOfferPx" required="N" ignored="Y"/>
   <field name="MinBidSize" required="N" ignored="Y"/>
   <field name="MinOfferSize" required="N" ignored="Y"/>
   <field name="ValidUntilTime" required="N" ignored="Y"/>
   <field name="BidSpotRate" required="N" ignored="Y"/>
   <field name="OfferSpotRate" required="N" ignored="Y"/>
   <field name="BidForwardPoints" required="N" ignored="Y"/>
   <field name="OfferForwardPoints" required="N" ignored="Y"/>
   <field name="MidPx" required="N" ignored="Y"/>
   <field name="BidYield" required="N" ignored="Y"/>
   <field name="MidYield" required="N" ignored="Y"/>
   <field name="OfferYield" required="N" ignored="Y"/>
   <field name="OrdType" required="N" ignored="Y"/>
   <field name="BidForwardPoints2" required="N" ignored="Y"/>
   <field name="OfferForwardPoints2" required="N" ignored="Y"/>
   <field name="SettlCurrBidFxRate" required="N" ignored="Y"/>
   <field name="SettlCurrOfferFxRate" required="N" ignored="Y"/>
   <field name="SettlCurrFxRateCalc" required="N" ignored="Y"/>
   <field name="CommType" required="N" ignored="Y"/>
   <field name="Commission" required="N" ignored="Y"/>
   <field name="CustOrderCapacity" required="N" ignored="Y"/>
   <field name="ExDestination" required="N" ignored="Y"/>
   <field name="PriceType" required="N" ignored="Y"/>
   <component name="SpreadOrBenchmarkCurveData" required="N"/>
   <field name="YieldType" required="N" ignored="Y"/>
   <field name="Yield" required="N" ignored="Y"/>
   <field name="YieldCalcDate" required="N" ignored="Y"/>
   <field name="YieldRedemptionDate" required="N" ignored="Y"/>
   <field name="YieldRedemptionPrice" required="N" ignored="Y"/>
   <field name="YieldRedemptionPriceType" required="N" ignored="Y"/>
   <field name="EncodedTextLen" required="N" ignored="Y"/>
   <field name="EncodedText" required="N" ignored="Y"/>
  </message>
  <message name="QuoteCancel" msgtype="Z" msgcat="app" ext="Y">
   <field name="QuoteID" required="Y" note="Echoed in the acknowledgement"/>
   <field name="QuoteCancelType" required="N"/>
   <group name="NoQuoteEntries" required="N">
    <field name="Symbol" required="N"/>
    <field name="SecurityType" required="N"/>
    <field name="PutOrCall" required="N"/>
    <field name="StrikePrice" required="N"/>
    <field name="MaturityMonthYear" required="N"/>
    <field name="MaturityDay" required="N" stock="N"/>
    <field name="MaturityDate" required="N"/>
    <field name="CFICode" required="N" ext="Y"/>
    <field name="SecurityID" required="N" ext="Y"/>
    <field name="SecurityIDSource" required="N" ext="Y"/>
    <field name="UnderlyingSymbol" required="N" stock="N"/>
    <component name="Instrument" required="N"/>
    <component name="FinancingDetails" required="N"/>
    <group name="NoUnderlyings" required="N" ignored="Y">
     <component name="UnderlyingInstrument" required="N"/>
    </group>
    <group name="NoLegs" required="N" ignored="Y">
     <component name="InstrumentLeg" required="N"/>
    </group>
   </group>
   <field name="Symbol" required="N" stock="N"/>
   <field name="SecurityType" required="N" stock="N"/>
   <field name="PutOrCall" required="N" stock="N"/>
   <field name="StrikePrice" required="N" stock="N"/>
   <field name="MaturityMonthYear" required="N" stock="N"/>
   <field name="MaturityDay" required="N" stock="N"/>
   <field name="MaturityDate" required="N" stock="N"/>
   <field name="CFICode" required="N" ext="Y" stock="N"/>
   <field name="SecurityID" required="N" ext="Y" stock="N"/>
   <field name="SecurityIDSource" required="N" ext="Y" stock="N"/>
   <field name="UnderlyingSymbol" required="N" stock="N"/>
   <field name="TransactTime" required="N" ignored="Y" stock="N"/>
   <field name="QuoteReqID" required="N" ignored="Y"/>
   <field name="QuoteResponseLevel" required="N" ignored="Y"/>
   <group name="NoPartyIDs" required="N" ignored="Y">
    <field name="PartyID" required="N" ignored="Y"/>
    <field name="PartyIDSource" required="N" ignored="Y"/>
    <field name="PartyRole" required="N" ignored="Y"/>
    <group name="NoPartySubIDs" required="N" ignored="Y">
     <field name="PartySubID" required="N" ignored="Y"/>
     <field name="PartySubIDType" required="N" ignored="Y"/>
    </group>
   </group>
   <field name="Account" required="N" ignored="Y"/>
   <field name="AcctIDSource" required="N" ignored="Y"/>
   <field name="AccountType" required="N" ignored="Y"/>
   <field name="TradingSessionID" required="N" ignored="Y"/>
   <field name="TradingSessionSubID" required="N" ignored="Y"/>
  </message>
  <message name="ExecutionReport" msgtype="8" msgcat="app">
   <field name="OrderID" required="Y"/>
   <field name="ClOrdID" required="Y" note="The order's, or that of the cancel or replace that is answered"/>
   <field name="OrigClOrdID" required="N" note="In the answer to a cancel or replace"/>
   <field name="ExecID" required="Y"/>
   <field name="ExecRefID" required="N"/>
   <field name="ExecType" required="Y"/>
   <field name="OrdStatus" required="Y"/>
   <field name="OrdRejReason" required="N"/>
   <field name="Side" required="Y"/>
   <field name="Symbol" required="Y" note="As sent"/>
   <field name="SecurityID" required="N"/>
   <field name="SecurityIDSource" required="N"/>
   <field name="CFICode" required="N"/>
   <field name="SecurityType" required="N"/>
   <field name="MaturityMonthYear" required="N"/>
   <field name="MaturityDate" required="N"/>
   <field name="PutOrCall" required="N"/>
   <field name="StrikePrice" required="N"/>
   <field name="OrderQty" required="N"/>
   <field name="OrdType" required="N"/>
   <field name="Price" required="N"/>
   <field name="TimeInForce" required="N"/>
   <field name="CustomerOrFirm" required="N" stock="N"/>
   <field name="MaxPriceLevels" required="N" stock="N"/>
   <field name="ExecBroker" required="N" stock="N"/>
   <field name="ExecInst" required="N"/>
   <field name="AllocAccount" required="N" stock="N"/>
   <field name="PositionEffect" required="N"/>
   <field name="CoveredOrUncovered" required="N" stock="N"/>
   <field name="Account" required="N"/>
   <field name="ClientID" required="N" stock="N"/>
   <field name="ClearingFirm" required="N" stock="N"/>
   <field name="ClearingAccount" required="N" stock="N"/>
   <field name="AttributableOrderIndicator" required="N" stock="N"/>
   <field name="CrossID" required="N" note="On each side of a cross"/>
   <field name="MultiLegReportingType" required="N"/>
   <field name="LegRefID" required="N" note="On a leg's fill" stock="N"/>
   <field name="LastPx" required="N"/>
   <field name="LastQty" required="N"/>
   <field name="TradeID" required="N" stock="N"/>
   <field name="SecurityExchange" required="N"/>
   <field name="AuctionID" required="N" note="On a fill, the event that it was part of" stock="N"/>
   <field name="CumQty" required="Y"/>
   <field name="LeavesQty" required="Y"/>
   <field name="AvgPx" required="Y"/>
   <field name="TransactTime" required="N"/>
   <field name="Text" required="N" note="The cause of a reject, cancel, bust or correction; otherwise the order's own 58"/>
   <field name="ComplexAuctionOnArrival" required="N" stock="N"/>
   <group name="NoPartyIDs" required="N">
    <field name="PartyID" required="N"/>
    <field name="PartyIDSource" required="N"/>
    <field name="PartyRole" required="N"/>
    <group name="NoPartySubIDs" required="N">
     <field name="PartySubID" required="N"/>
     <field name="PartySubIDType" required="N"/>
    </group>
   </group>
   <field name="OrderCapacity" required="N"/>
   <field name="OrderRestrictions" required="N"/>
   <field name="OrdStatusReqID" required="N"/>
   <field name="MassStatusReqID" required="N"/>
   <field name="TotNumReports" required="N"/>
   <field name="LastRptRequested" required="N"/>
  </message>
  <message name="OrderCancelReject" msgtype="9" msgcat="app">
   <field name="OrderID" required="Y"/>
   <field name="ClOrdID" required="Y" note="The request's"/>
   <field name="OrigClOrdID" required="Y" note="NONE for a mass cancel"/>
   <field name="OrdStatus" required="Y"/>
   <field name="CxlRejResponseTo" required="Y"/>
   <field name="CxlRejReason" required="N"/>
   <field name="Text" required="N" note="The cause"/>
  </message>
  <message name="BusinessMessageReject" msgtype="j" msgcat="app">
   <field name="RefSeqNum" required="N"/>
   <field name="RefMsgType" required="Y"/>
   <field name="BusinessRejectRefID" required="N"/>
   <field name="BusinessRejectReason" required="Y"/>
   <field name="Text" required="N" note="The cause"/>
   <field name="EncodedTextLen" required="N" ignored="Y"/>
   <field name="EncodedText" required="N" ignored="Y"/>
  </message>
  <message name="QuoteStatusReport" msgtype="AI" msgcat="app" ext="Y">
   <field name="QuoteID" required="Y"/>
   <field name="Symbol" required="N"/>
   <field name="SecurityID" required="N"/>
   <field name="SecurityIDSource" required="N"/>
   <field name="CFICode" required="N"/>
   <field name="SecurityType" required="N"/>
   <field name="MaturityMonthYear" required="N"/>
   <field name="MaturityDate" required="N"/>
   <field name="PutOrCall" required="N"/>
   <field name="StrikePrice" required="N"/>
   <field name="QuoteStatus" required="Y"/>
   <field name="QuoteRejectReason" required="N" stock="N"/>
   <field name="Text" required="N" note="The cause of a refusal"/>
  </message>
  <message name="OrderMassCancelRequest" msgtype="q" msgcat="app" ext="Y">
   <field name="ClOrdID" required="Y"/>
   <field name="MassCancelRequestType" required="Y"/>
   <field name="TransactTime" required="N"/>
   <field name="Symbol" required="N"/>
   <field name="SecurityType" required="N"/>
   <field name="PutOrCall" required="N"/>
   <field name="StrikePrice" required="N"/>
   <field name="MaturityMonthYear" required="N"/>
   <field name="MaturityDay" required="N" stock="N"/>
   <field name="MaturityDate" required="N"/>
   <field name="CFICode" required="N" ext="Y"/>
   <field name="SecurityID" required="N" ext="Y"/>
   <field name="SecurityIDSource" required="N" ext="Y"/>
   <field name="UnderlyingSymbol" required="N"/>
   <field name="Side" required="N" note="Only the orders on this side"/>
   <field name="SecondaryClOrdID" required="N" ignored="Y"/>
   <field name="TradingSessionID" required="N" ignored="Y"/>
   <field name="TradingSessionSubID" required="N" ignored="Y"/>
   <component name="Instrument" required="N"/>
   <component name="UnderlyingInstrument1" required="N"/>
   <field name="Text" required="N" ignored="Y"/>
   <field name="EncodedTextLen" required="N" ignored="Y"/>
   <field name="EncodedText" required="N" ignored="Y"/>
  </message>
  <message name="OrderMassCancelReport" msgtype="r" msgcat="app" ext="Y">
   <field name="ClOrdID" required="Y"/>
   <field name="OrderID" required="Y" note="The request's ClOrdID"/>
   <field name="MassCancelRequestType" required="Y"/>
   <field name="MassCancelResponse" required="Y"/>
   <field name="MassCancelRejectReason" required="N"/>
   <field name="TotalAffectedOrders" required="N"/>
   <field name="Symbol" required="N"/>
   <field name="SecurityID" required="N"/>
   <field name="SecurityIDSource" required="N"/>
   <field name="CFICode" required="N"/>
   <field name="SecurityType" required="N"/>
   <field name="MaturityMonthYear" required="N"/>
   <field name="MaturityDate" required="N"/>
   <field name="PutOrCall" required="N"/>
   <field name="StrikePrice" required="N"/>
   <field name="Side" required="N"/>
   <field name="Text" required="N" note="The cause of a refusal"/>
  </message>
  <message name="OrderMassStatusRequest" msgtype="AF" msgcat="app" ext="Y">
   <field name="MassStatusReqID" required="Y"/>
   <field name="MassStatusReqType" required="Y"/>
   <field name="Symbol" required="N"/>
   <field name="SecurityType" required="N"/>
   <field name="PutOrCall" required="N"/>
   <field name="StrikePrice" required="N"/>
   <field name="MaturityMonthYear" required="N"/>
   <field name="MaturityDay" required="N" stock="N"/>
   <field name="MaturityDate" required="N"/>
   <field name="CFICode" required="N" ext="Y"/>
   <field name="SecurityID" required="N" ext="Y"/>
   <field name="SecurityIDSource" required="N" ext="Y"/>
   <field name="UnderlyingSymbol" required="N"/>
   <field name="Side" required="N" note="Only the orders on this side"/>
   <group name="NoPartyIDs" required="N" ignored="Y">
    <field name="PartyID" required="N" ignored="Y"/>
    <field name="PartyIDSource" required="N" ignored="Y"/>
    <field name="PartyRole" required="N" ignored="Y"/>
    <group name="NoPartySubIDs" required="N" ignored="Y">
     <field name="PartySubID" required="N" ignored="Y"/>
     <field name="PartySubIDType" required="N" ignored="Y"/>
    </group>
   </group>
   <field name="Account" required="N" ignored="Y"/>
   <field name="AcctIDSource" required="N" ignored="Y"/>
   <field name="TradingSessionID" required="N" ignored="Y"/>
   <field name="TradingSessionSubID" required="N" ignored="Y"/>
   <component name="Instrument" required="N"/>
   <component name="UnderlyingInstrument1" required="N"/>
  </message>
  <message name="RiskNotification" msgtype="CB" msgcat="app" stock="N">
   <field name="RiskLimitType" required="N" note="Not from the kill switch" stock="N"/>
   <field name="RiskStatus" required="Y" stock="N"/>
   <field name="RiskPeriod" required="N" stock="N"/>
   <field name="RiskLimit" required="N" stock="N"/>
   <field name="RiskCount" required="N" stock="N"/>
   <field name="RiskAction" required="N" stock="N"/>
   <field name="TransactTime" required="Y" stock="N"/>
   <field name="Text" required="N" stock="N"/>
  </message>
  <message name="News" msgtype="B" msgcat="app" ext="Y">
   <field name="OrigTime" required="N"/>
   <field name="Headline" required="Y"/>
   <group name="NoLinesOfText" required="Y" note="1">
    <field name="Text" required="Y" note="A risk notification in words, for a plain session"/>
   </group>
  </message>
  <message name="MarketDataRequest" msgtype="V" msgcat="app" ext="Y">
   <field name="MDReqID" required="Y"/>
   <field name="SubscriptionRequestType" required="Y"/>
   <field name="MarketDepth" required="N"/>
   <field name="MDUpdateType" required="N"/>
   <field name="AggregatedBook" required="N"/>
   <group name="NoMDEntryTypes" required="N">
    <field name="MDEntryType" required="N"/>
   </group>
   <group name="NoRelatedSym" required="N">
    <field name="Symbol" required="N"/>
    <field name="SecurityType" required="N"/>
    <field name="PutOrCall" required="N"/>
    <field name="StrikePrice" required="N"/>
    <field name="MaturityMonthYear" required="N"/>
    <field name="MaturityDay" required="N" stock="N"/>
    <field name="MaturityDate" required="N"/>
    <field name="CFICode" required="N" ext="Y"/>
    <field name="SecurityID" required="N" ext="Y"/>
    <field name="SecurityIDSource" required="N" ext="Y"/>
    <component name="Instrument" required="N"/>
    <group name="NoUnderlyings" required="N" ignored="Y">
     <component name="UnderlyingInstrument" required="N"/>
    </group>
    <group name="NoLegs" required="N" ignored="Y">
     <component name="InstrumentLeg" required="N"/>
    </group>
   </group>
   <field name="Symbol" required="N" stock="N"/>
   <field name="SecurityType" required="N" stock="N"/>
   <field name="PutOrCall" required="N" stock="N"/>
   <field name="StrikePrice" required="N" stock="N"/>
   <field name="MaturityMonthYear" required="N" stock="N"/>
   <field name="MaturityDay" required="N" stock="N"/>
   <field name="MaturityDate" required="N" stock="N"/>
   <field name="CFICode" required="N" ext="Y" stock="N"/>
   <field name="SecurityID" required="N" ext="Y" stock="N"/>
   <field name="SecurityIDSource" required="N" ext="Y" stock="N"/>
   <field name="OpenCloseSettlFlag" required="N" ignored="Y"/>
   <field name="Scope" required="N" ignored="Y"/>
   <field name="MDImplicitDelete" required="N" ignored="Y"/>
   <group name="NoTradingSessions" required="N" ignored="Y">
    <field name="TradingSessionID" required="N" ignored="Y"/>
    <field name="TradingSessionSubID" required="N" ignored="Y"/>
   </group>
   <field name="ApplQueueAction" required="N" ignored="Y"/>
   <field name="ApplQueueMax" required="N" ignored="Y"/>
  </message>
  <message name="MarketDataSnapshotFullRefresh" msgtype="W" msgcat="app" ext="Y">
   <field name="MDReqID" required="Y"/>
   <field name="Symbol" required="N"/>
   <field name="SecurityID" required="N"/>
   <field name="SecurityIDSource" required="N"/>
   <field name="CFICode" required="N"/>
   <field name="SecurityType" required="N"/>
   <field name="MaturityMonthYear" required="N"/>
   <field name="MaturityDate" required="N"/>
   <field name="PutOrCall" required="N"/>
   <field name="StrikePrice" required="N"/>
   <group name="NoMDEntries" required="Y">
    <field name="MDEntryType" required="Y"/>
    <field name="MDEntryPx" required="N"/>
    <field name="MDEntrySize" required="N"/>
    <field name="MDEntryDate" required="N"/>
    <field name="MDEntryTime" required="N"/>
    <field name="MDEntryPositionNo" required="N"/>
   </group>
  </message>
  <message name="MarketDataIncrementalRefresh" msgtype="X" msgcat="app" ext="Y">
   <field name="MDReqID" required="Y"/>
   <group name="NoMDEntries" required="Y">
    <field name="MDUpdateAction" required="Y"/>
    <field name="MDEntryType" required="N"/>
    <field name="Symbol" required="N"/>
    <field name="SecurityID" required="N"/>
    <field name="SecurityIDSource" required="N"/>
    <field name="CFICode" required="N"/>
    <field name="SecurityType" required="N"/>
    <field name="MaturityMonthYear" required="N"/>
    <field name="MaturityDate" required="N"/>
    <field name="PutOrCall" required="N"/>
    <field name="StrikePrice" required="N"/>
    <field name="MDEntryPx" required="N"/>
    <field name="MDEntrySize" required="N"/>
    <field name="MDEntryDate" required="N"/>
    <field name="MDEntryTime" required="N"/>
   </group>
  </message>
  <message name="MarketDataRequestReject" msgtype="Y" msgcat="app" ext="Y">
   <field name="MDReqID" required="Y"/>
   <field name="MDReqRejReason" required="N"/>
   <field name="Text" required="N" note="The cause of a refusal"/>
  </message>
  <message name="QuoteRequest" msgtype="R" msgcat="app" ext="Y">
   <field name="QuoteReqID" required="Y"/>
   <group name="NoRelatedSym" required="Y" note="1">
    <field name="Symbol" required="N"/>
    <field name="SecurityID" required="N"/>
    <field name="SecurityIDSource" required="N"/>
    <field name="CFICode" required="N"/>
    <field name="SecurityType" required="N"/>
    <field name="MaturityMonthYear" required="N"/>
    <field name="MaturityDate" required="N"/>
    <field name="PutOrCall" required="N"/>
    <field name="StrikePrice" required="N"/>
    <field name="SecurityDesc" required="N"/>
    <field name="Side" required="N" note="The side of the interest that is waiting. A response takes the other"/>
    <field name="OrderQty" required="N"/>
    <group name="NoLegs" required="N">
     <field name="LegSymbol" required="N"/>
     <field name="LegCFICode" required="N"/>
     <field name="LegMaturityDate" required="N"/>
     <field name="LegStrikePrice" required="N"/>
     <field name="LegRatioQty" required="N"/>
     <field name="LegSide" required="N"/>
    </group>
    <field name="ExpireTime" required="N"/>
    <field name="TransactTime" required="N"/>
    <field name="Price" required="N" note="The price of the event"/>
   </group>
   <field name="AuctionID" required="N" note="The event id, for the response" stock="N"/>
   <field name="BroadcastKind" required="N" stock="N"/>
   <field name="MatchedQty" required="N" stock="N"/>
   <field name="RoutableQty" required="N" stock="N"/>
   <field name="ImbalanceQty" required="N" stock="N"/>
   <field name="MustFillQty" required="N" stock="N"/>
  </message>
  <message name="SecurityDefinitionRequest" msgtype="c" msgcat="app" ext="Y">
   <field name="SecurityReqID" required="Y"/>
   <field name="SecurityRequestType" required="N"/>
   <field name="Symbol" required="N"/>
   <field name="SecurityType" required="N"/>
   <field name="PutOrCall" required="N"/>
   <field name="StrikePrice" required="N"/>
   <field name="MaturityMonthYear" required="N"/>
   <field name="MaturityDay" required="N" stock="N"/>
   <field name="MaturityDate" required="N"/>
   <field name="CFICode" required="N" ext="Y"/>
   <field name="SecurityID" required="N" ext="Y"/>
   <field name="SecurityIDSource" required="N" ext="Y"/>
   <component name="Instrument" required="N"/>
   <field name="DeliveryForm" required="N" ignored="Y"/>
   <field name="PctAtRisk" required="N" ignored="Y"/>
   <group name="NoInstrAttrib" required="N" ignored="Y">
    <field name="InstrAttribType" required="N" ignored="Y"/>
    <field name="InstrAttribValue" required="N" ignored="Y"/>
   </group>
   <group name="NoUnderlyings" required="N" ignored="Y">
    <component name="UnderlyingInstrument" required="N"/>
   </group>
   <field name="Currency" required="N" ignored="Y"/>
   <field name="Text" required="N" ignored="Y"/>
   <field name="EncodedTextLen" required="N" ignored="Y"/>
   <field name="EncodedText" required="N" ignored="Y"/>
   <field name="TradingSessionID" required="N" ignored="Y"/>
   <field name="TradingSessionSubID" required="N" ignored="Y"/>
   <group name="NoLegs" required="N" ignored="Y">
    <component name="InstrumentLeg" required="N"/>
   </group>
   <field name="ExpirationCycle" required="N" ignored="Y"/>
   <field name="SubscriptionRequestType" required="N" ignored="Y"/>
  </message>
  <message name="SecurityDefinition" msgtype="d" msgcat="app" ext="Y">
   <field name="SecurityReqID" required="Y"/>
   <field name="SecurityResponseID" required="Y"/>
   <field name="SecurityResponseType" required="Y"/>
   <field name="TotNoRelatedSym" required="N" stock="N"/>
   <field name="Symbol" required="N"/>
   <field name="SecurityID" required="N"/>
   <field name="SecurityIDSource" required="N"/>
   <field name="CFICode" required="N"/>
   <field name="SecurityType" required="N"/>
   <field name="MaturityMonthYear" required="N"/>
   <field name="MaturityDate" required="N"/>
   <field name="PutOrCall" required="N"/>
   <field name="StrikePrice" required="N"/>
   <field name="Text" required="N" note="The cause of a refusal"/>
  </message>
  <message name="SecurityListRequest" msgtype="x" msgcat="app" ext="Y">
   <field name="SecurityReqID" required="Y"/>
   <field name="SecurityListRequestType" required="N"/>
   <field name="Symbol" required="N"/>
   <field name="SecurityType" required="N"/>
   <field name="PutOrCall" required="N"/>
   <field name="StrikePrice" required="N"/>
   <field name="MaturityMonthYear" required="N"/>
   <field name="MaturityDay" required="N" stock="N"/>
   <field name="MaturityDate" required="N"/>
   <field name="CFICode" required="N" ext="Y"/>
   <field name="SecurityID" required="N" ext="Y"/>
   <field name="SecurityIDSource" required="N" ext="Y"/>
   <field name="SubscriptionRequestType" required="N" note="A list is sent once, so 1 and 2 bring a finding"/>
   <component name="Instrument" required="N"/>
   <field name="DeliveryForm" required="N" ignored="Y"/>
   <field name="PctAtRisk" required="N" ignored="Y"/>
   <group name="NoInstrAttrib" required="N" ignored="Y">
    <field name="InstrAttribType" required="N" ignored="Y"/>
    <field name="InstrAttribValue" required="N" ignored="Y"/>
   </group>
   <component name="FinancingDetails" required="N"/>
   <group name="NoUnderlyings" required="N" ignored="Y">
    <component name="UnderlyingInstrument" required="N"/>
   </group>
   <group name="NoLegs" required="N" ignored="Y">
    <component name="InstrumentLeg" required="N"/>
   </group>
   <field name="Currency" required="N" ignored="Y"/>
   <field name="Text" required="N" ignored="Y"/>
   <field name="EncodedTextLen" required="N" ignored="Y"/>
   <field name="EncodedText" required="N" ignored="Y"/>
   <field name="TradingSessionID" required="N" ignored="Y"/>
   <field name="TradingSessionSubID" required="N" ignored="Y"/>
  </message>
  <message name="SecurityList" msgtype="y" msgcat="app" ext="Y">
   <field name="SecurityReqID" required="Y"/>
   <field name="SecurityResponseID" required="Y"/>
   <field name="SecurityRequestResult" required="Y"/>
   <field name="TotNoRelatedSym" required="N"/>
   <field name="LastFragment" required="N"/>
   <group name="NoRelatedSym" required="N">
    <field name="Symbol" required="N"/>
    <field name="SecurityID" required="N"/>
    <field name="SecurityIDSource" required="N"/>
    <field name="CFICode" required="N"/>
    <field name="SecurityType" required="N"/>
    <field name="MaturityMonthYear" required="N"/>
    <field name="MaturityDate" required="N"/>
    <field name="PutOrCall" required="N"/>
    <field name="StrikePrice" required="N"/>
   </group>
   <field name="Text" required="N" note="The cause of a refusal" stock="N"/>
  </message>
  <message name="SecurityStatusRequest" msgtype="e" msgcat="app" ext="Y">
   <field name="SecurityStatusReqID" required="Y"/>
   <field name="SubscriptionRequestType" required="N"/>
   <field name="Symbol" required="N"/>
   <field name="SecurityType" required="N"/>
   <field name="PutOrCall" required="N"/>
   <field name="StrikePrice" required="N"/>
   <field name="MaturityMonthYear" required="N"/>
   <field name="MaturityDay" required="N" stock="N"/>
   <field name="MaturityDate" required="N"/>
   <field name="CFICode" required="N" ext="Y"/>
   <field name="SecurityID" required="N" ext="Y"/>
   <field name="SecurityIDSource" required="N" ext="Y"/>
   <component name="Instrument" required="N"/>
   <field name="DeliveryForm" required="N" ignored="Y"/>
   <field name="PctAtRisk" required="N" ignored="Y"/>
   <group name="NoInstrAttrib" required="N" ignored="Y">
    <field name="InstrAttribType" required="N" ignored="Y"/>
    <field name="InstrAttribValue" required="N" ignored="Y"/>
   </group>
   <group name="NoUnderlyings" required="N" ignored="Y">
    <component name="UnderlyingInstrument" required="N"/>
   </group>
   <group name="NoLegs" required="N" ignored="Y">
    <component name="InstrumentLeg" required="N"/>
   </group>
   <field name="Currency" required="N" ignored="Y"/>
   <field name="TradingSessionID" required="N" ignored="Y"/>
   <field name="TradingSessionSubID" required="N" ignored="Y"/>
  </message>
  <message name="SecurityStatus" msgtype="f" msgcat="app" ext="Y">
   <field name="SecurityStatusReqID" required="Y"/>
   <field name="Symbol" required="N"/>
   <field name="SecurityID" required="N"/>
   <field name="SecurityIDSource" required="N"/>
   <field name="CFICode" required="N"/>
   <field name="SecurityType" required="N"/>
   <field name="MaturityMonthYear" required="N"/>
   <field name="MaturityDate" required="N"/>
   <field name="PutOrCall" required="N"/>
   <field name="StrikePrice" required="N"/>
   <field name="UnsolicitedIndicator" required="N"/>
   <field name="SecurityTradingStatus" required="Y"/>
   <field name="TransactTime" required="N"/>
   <field name="Text" required="N" note="The cause of a refusal"/>
  </message>
 </messages>
 <components>
  <component name="Series">
   <field name="Symbol" required="N" strict="Y"/>
   <field name="SecurityType" required="N" strict="Y"/>
   <field name="PutOrCall" required="N" strict="Y"/>
   <field name="StrikePrice" required="N" strict="Y"/>
   <field name="MaturityMonthYear" required="N"/>
   <field name="MaturityDay" required="N" stock="N"/>
   <field name="MaturityDate" required="N"/>
   <field name="CFICode" required="N" ext="Y"/>
   <field name="SecurityID" required="N" ext="Y"/>
   <field name="SecurityIDSource" required="N" ext="Y"/>
  </component>
  <component name="Clearing">
   <field name="PositionEffect" required="N" note="Default O. In strict mode a single order needs it unless 204 is 4 or 5"/>
   <field name="CoveredOrUncovered" required="N"/>
   <field name="Account" required="N"/>
   <field name="ClientID" required="N" stock="N"/>
   <field name="ClearingFirm" required="N" stock="N"/>
   <field name="ClearingAccount" required="N" stock="N"/>
   <field name="Text" required="N" note="Echoed, up to 256 characters"/>
   <group name="NoPartyIDs" required="N">
    <field name="PartyID" required="N"/>
    <field name="PartyIDSource" required="N"/>
    <field name="PartyRole" required="N"/>
    <group name="NoPartySubIDs" required="N">
     <field name="PartySubID" required="N"/>
     <field name="PartySubIDType" required="N"/>
    </group>
   </group>
   <field name="OrderCapacity" required="N"/>
   <field name="OrderRestrictions" required="N"/>
  </component>
  <component name="Instrument">
   <field name="SymbolSfx" required="N" ignored="Y"/>
   <group name="NoSecurityAltID" required="N" ignored="Y">
    <field name="SecurityAltID" required="N" ignored="Y"/>
    <field name="SecurityAltIDSource" required="N" ignored="Y"/>
   </group>
   <field name="Product" required="N" ignored="Y"/>
   <field name="SecuritySubType" required="N" ignored="Y"/>
   <field name="CouponPaymentDate" required="N" ignored="Y"/>
   <field name="IssueDate" required="N" ignored="Y"/>
   <field name="RepoCollateralSecurityType" required="N" ignored="Y"/>
   <field name="RepurchaseTerm" required="N" ignored="Y"/>
   <field name="RepurchaseRate" required="N" ignored="Y"/>
   <field name="Factor" required="N" ignored="Y"/>
   <field name="CreditRating" required="N" ignored="Y"/>
   <field name="InstrRegistry" required="N" ignored="Y"/>
   <field name="CountryOfIssue" required="N" ignored="Y"/>
   <field name="StateOrProvinceOfIssue" required="N" ignored="Y"/>
   <field name="LocaleOfIssue" required="N" ignored="Y"/>
   <field name="RedemptionDate" required="N" ignored="Y"/>
   <field name="StrikeCurrency" required="N" ignored="Y"/>
   <field name="OptAttribute" required="N" ignored="Y"/>
   <field name="ContractMultiplier" required="N" ignored="Y"/>
   <field name="CouponRate" required="N" ignored="Y"/>
   <field name="SecurityExchange" required="N" ignored="Y"/>
   <field name="Issuer" required="N" ignored="Y"/>
   <field name="EncodedIssuerLen" required="N" ignored="Y"/>
   <field name="EncodedIssuer" required="N" ignored="Y"/>
   <field name="SecurityDesc" required="N" ignored="Y"/>
   <field name="EncodedSecurityDescLen" required="N" ignored="Y"/>
   <field name="EncodedSecurityDesc" required="N" ignored="Y"/>
   <field name="Pool" required="N" ignored="Y"/>
   <field name="ContractSettlMonth" required="N" ignored="Y"/>
   <field name="CPProgram" required="N" ignored="Y"/>
   <field name="CPRegType" required="N" ignored="Y"/>
   <group name="NoEvents" required="N" ignored="Y">
    <field name="EventType" required="N" ignored="Y"/>
    <field name="EventDate" required="N" ignored="Y"/>
    <field name="EventPx" required="N" ignored="Y"/>
    <field name="EventText" required="N" ignored="Y"/>
   </group>
   <field name="DatedDate" required="N" ignored="Y"/>
   <field name="InterestAccrualDate" required="N" ignored="Y"/>
  </component>
  <component name="FinancingDetails">
   <field name="AgreementDesc" required="N" ignored="Y"/>
   <field name="AgreementID" required="N" ignored="Y"/>
   <field name="AgreementDate" required="N" ignored="Y"/>
   <field name="AgreementCurrency" required="N" ignored="Y"/>
   <field name="TerminationType" required="N" ignored="Y"/>
   <field name="StartDate" required="N" ignored="Y"/>
   <field name="EndDate" required="N" ignored="Y"/>
   <field name="DeliveryType" required="N" ignored="Y"/>
   <field name="MarginRatio" required="N" ignored="Y"/>
  </component>
  <component name="UnderlyingInstrument">
   <field name="UnderlyingSymbol" required="N" ignored="Y"/>
   <field name="UnderlyingSymbolSfx" required="N" ignored="Y"/>
   <field name="UnderlyingSecurityID" required="N" ignored="Y"/>
   <field name="UnderlyingSecurityIDSource" required="N" ignored="Y"/>
   <group name="NoUnderlyingSecurityAltID" required="N" ignored="Y">
    <field name="UnderlyingSecurityAltID" required="N" ignored="Y"/>
    <field name="UnderlyingSecurityAltIDSource" required="N" ignored="Y"/>
   </group>
   <field name="UnderlyingProduct" required="N" ignored="Y"/>
   <field name="UnderlyingCFICode" required="N" ignored="Y"/>
   <field name="UnderlyingSecurityType" required="N" ignored="Y"/>
   <field name="UnderlyingSecuritySubType" required="N" ignored="Y"/>
   <field name="UnderlyingMaturityMonthYear" required="N" ignored="Y"/>
   <field name="UnderlyingMaturityDate" required="N" ignored="Y"/>
   <field name="UnderlyingPutOrCall" required="N" ignored="Y"/>
   <field name="UnderlyingCouponPaymentDate" required="N" ignored="Y"/>
   <field name="UnderlyingIssueDate" required="N" ignored="Y"/>
   <field name="UnderlyingRepoCollateralSecurityType" required="N" ignored="Y"/>
   <field name="UnderlyingRepurchaseTerm" required="N" ignored="Y"/>
   <field name="UnderlyingRepurchaseRate" required="N" ignored="Y"/>
   <field name="UnderlyingFactor" required="N" ignored="Y"/>
   <field name="UnderlyingCreditRating" required="N" ignored="Y"/>
   <field name="UnderlyingInstrRegistry" required="N" ignored="Y"/>
   <field name="UnderlyingCountryOfIssue" required="N" ignored="Y"/>
   <field name="UnderlyingStateOrProvinceOfIssue" required="N" ignored="Y"/>
   <field name="UnderlyingLocaleOfIssue" required="N" ignored="Y"/>
   <field name="UnderlyingRedemptionDate" required="N" ignored="Y"/>
   <field name="UnderlyingStrikePrice" required="N" ignored="Y"/>
   <field name="UnderlyingStrikeCurrency" required="N" ignored="Y"/>
   <field name="UnderlyingOptAttribute" required="N" ignored="Y"/>
   <field name="UnderlyingContractMultiplier" required="N" ignored="Y"/>
   <field name="UnderlyingCouponRate" required="N" ignored="Y"/>
   <field name="UnderlyingSecurityExchange" required="N" ignored="Y"/>
   <field name="UnderlyingIssuer" required="N" ignored="Y"/>
   <field name="EncodedUnderlyingIssuerLen" required="N" ignored="Y"/>
   <field name="EncodedUnderlyingIssuer" required="N" ignored="Y"/>
   <field name="UnderlyingSecurityDesc" required="N" ignored="Y"/>
   <field name="EncodedUnderlyingSecurityDescLen" required="N" ignored="Y"/>
   <field name="EncodedUnderlyingSecurityDesc" required="N" ignored="Y"/>
   <field name="UnderlyingCPProgram" required="N" ignored="Y"/>
   <field name="UnderlyingCPRegType" required="N" ignored="Y"/>
   <field name="UnderlyingCurrency" required="N" ignored="Y"/>
   <field name="UnderlyingQty" required="N" ignored="Y"/>
   <field name="UnderlyingPx" required="N" ignored="Y"/>
   <field name="UnderlyingDirtyPrice" required="N" ignored="Y"/>
   <field name="UnderlyingEndPrice" required="N" ignored="Y"/>
   <field name="UnderlyingStartValue" required="N" ignored="Y"/>
   <field name="UnderlyingCurrentValue" required="N" ignored="Y"/>
   <field name="UnderlyingEndValue" required="N" ignored="Y"/>
   <group name="NoUnderlyingStips" required="N" ignored="Y">
    <field name="UnderlyingStipType" required="N" ignored="Y"/>
    <field name="UnderlyingStipValue" required="N" ignored="Y"/>
   </group>
  </component>
  <component name="SpreadOrBenchmarkCurveData">
   <field name="Spread" required="N" ignored="Y"/>
   <field name="BenchmarkCurveCurrency" required="N" ignored="Y"/>
   <field name="BenchmarkCurveName" required="N" ignored="Y"/>
   <field name="BenchmarkCurvePoint" required="N" ignored="Y"/>
   <field name="BenchmarkPrice" required="N" ignored="Y"/>
   <field name="BenchmarkPriceType" required="N" ignored="Y"/>
   <field name="BenchmarkSecurityID" required="N" ignored="Y"/>
   <field name="BenchmarkSecurityIDSource" required="N" ignored="Y"/>
  </component>
  <component name="Allocations">
   <group name="NoAllocs" required="N" note="Left out: the whole side is for one account">
    <field name="AllocAccount" required="N" note="The first one of a side is echoed"/>
    <field name="AllocQty" required="Y"/>
    <field name="PositionEffect" required="N" stock="N"/>
    <field name="CustomerOrFirm" required="N" stock="N"/>
    <field name="FirmMPID" required="N" stock="N"/>
    <field name="CoveredOrUncovered" required="N" stock="N"/>
    <field name="Account" required="N" stock="N"/>
    <field name="ClearingFirm" required="N" stock="N"/>
    <field name="ClearingAccount" required="N" stock="N"/>
    <field name="Text" required="N" note="Echoed" stock="N"/>
    <field name="AllocAcctIDSource" required="N" ignored="Y"/>
    <field name="AllocSettlCurrency" required="N" ignored="Y"/>
    <field name="IndividualAllocID" required="N" ignored="Y"/>
    <group name="NoNestedPartyIDs" required="N" ignored="Y">
     <field name="NestedPartyID" required="N" ignored="Y"/>
     <field name="NestedPartyIDSource" required="N" ignored="Y"/>
     <field name="NestedPartyRole" required="N" ignored="Y"/>
     <group name="NoNestedPartySubIDs" required="N" ignored="Y">
      <field name="NestedPartySubID" required="N" ignored="Y"/>
      <field name="NestedPartySubIDType" required="N" ignored="Y"/>
     </group>
    </group>
   </group>
  </component>
  <component name="InstrumentLeg">
   <field name="LegSymbol" required="N" ignored="Y"/>
   <field name="LegSymbolSfx" required="N" ignored="Y"/>
   <field name="LegSecurityID" required="N" ignored="Y"/>
   <field name="LegSecurityIDSource" required="N" ignored="Y"/>
   <group name="NoLegSecurityAltID" required="N" ignored="Y">
    <field name="LegSecurityAltID" required="N" ignored="Y"/>
    <field name="LegSecurityAltIDSource" required="N" ignored="Y"/>
   </group>
   <field name="LegProduct" required="N" ignored="Y"/>
   <field name="LegCFICode" required="N" ignored="Y"/>
   <field name="LegSecurityType" required="N" ignored="Y"/>
   <field name="LegSecuritySubType" required="N" ignored="Y"/>
   <field name="LegMaturityMonthYear" required="N" ignored="Y"/>
   <field name="LegMaturityDate" required="N" ignored="Y"/>
   <field name="LegCouponPaymentDate" required="N" ignored="Y"/>
   <field name="LegIssueDate" required="N" ignored="Y"/>
   <field name="LegRepoCollateralSecurityType" required="N" ignored="Y"/>
   <field name="LegRepurchaseTerm" required="N" ignored="Y"/>
   <field name="LegRepurchaseRate" required="N" ignored="Y"/>
   <field name="LegFactor" required="N" ignored="Y"/>
   <field name="LegCreditRating" required="N" ignored="Y"/>
   <field name="LegInstrRegistry" required="N" ignored="Y"/>
   <field name="LegCountryOfIssue" required="N" ignored="Y"/>
   <field name="LegStateOrProvinceOfIssue" required="N" ignored="Y"/>
   <field name="LegLocaleOfIssue" required="N" ignored="Y"/>
   <field name="LegRedemptionDate" required="N" ignored="Y"/>
   <field name="LegStrikePrice" required="N" ignored="Y"/>
   <field name="LegStrikeCurrency" required="N" ignored="Y"/>
   <field name="LegOptAttribute" required="N" ignored="Y"/>
   <field name="LegContractMultiplier" required="N" ignored="Y"/>
   <field name="LegCouponRate" required="N" ignored="Y"/>
   <field name="LegSecurityExchange" required="N" ignored="Y"/>
   <field name="LegIssuer" required="N" ignored="Y"/>
   <field name="EncodedLegIssuerLen" required="N" ignored="Y"/>
   <field name="EncodedLegIssuer" required="N" ignored="Y"/>
   <field name="LegSecurityDesc" required="N" ignored="Y"/>
   <field name="EncodedLegSecurityDescLen" required="N" ignored="Y"/>
   <field name="EncodedLegSecurityDesc" required="N" ignored="Y"/>
   <field name="LegRatioQty" required="N" ignored="Y"/>
   <field name="LegSide" required="N" ignored="Y"/>
   <field name="LegCurrency" required="N" ignored="Y"/>
   <field name="LegPool" required="N" ignored="Y"/>
   <field name="LegDatedDate" required="N" ignored="Y"/>
   <field name="LegContractSettlMonth" required="N" ignored="Y"/>
   <field name="LegInterestAccrualDate" required="N" ignored="Y"/>
  </component>
  <component name="InstrumentLeg1">
   <field name="LegSymbolSfx" required="N" ignored="Y"/>
   <group name="NoLegSecurityAltID" required="N" ignored="Y">
    <field name="LegSecurityAltID" required="N" ignored="Y"/>
    <field name="LegSecurityAltIDSource" required="N" ignored="Y"/>
   </group>
   <field name="LegProduct" required="N" ignored="Y"/>
   <field name="LegSecuritySubType" required="N" ignored="Y"/>
   <field name="LegCouponPaymentDate" required="N" ignored="Y"/>
   <field name="LegIssueDate" required="N" ignored="Y"/>
   <field name="LegRepoCollateralSecurityType" required="N" ignored="Y"/>
   <field name="LegRepurchaseTerm" required="N" ignored="Y"/>
   <field name="LegRepurchaseRate" required="N" ignored="Y"/>
   <field name="LegFactor" required="N" ignored="Y"/>
   <field name="LegCreditRating" required="N" ignored="Y"/>
   <field name="LegInstrRegistry" required="N" ignored="Y"/>
   <field name="LegCountryOfIssue" required="N" ignored="Y"/>
   <field name="LegStateOrProvinceOfIssue" required="N" ignored="Y"/>
   <field name="LegLocaleOfIssue" required="N" ignored="Y"/>
   <field name="LegRedemptionDate" required="N" ignored="Y"/>
   <field name="LegStrikeCurrency" required="N" ignored="Y"/>
   <field name="LegOptAttribute" required="N" ignored="Y"/>
   <field name="LegContractMultiplier" required="N" ignored="Y"/>
   <field name="LegCouponRate" required="N" ignored="Y"/>
   <field name="LegSecurityExchange" required="N" ignored="Y"/>
   <field name="LegIssuer" required="N" ignored="Y"/>
   <field name="EncodedLegIssuerLen" required="N" ignored="Y"/>
   <field name="EncodedLegIssuer" required="N" ignored="Y"/>
   <field name="LegSecurityDesc" required="N" ignored="Y"/>
   <field name="EncodedLegSecurityDescLen" required="N" ignored="Y"/>
   <field name="EncodedLegSecurityDesc" required="N" ignored="Y"/>
   <field name="LegCurrency" required="N" ignored="Y"/>
   <field name="LegPool" required="N" ignored="Y"/>
   <field name="LegDatedDate" required="N" ignored="Y"/>
   <field name="LegContractSettlMonth" required="N" ignored="Y"/>
   <field name="LegInterestAccrualDate" required="N" ignored="Y"/>
  </component>
  <component name="Legs">
   <group name="NoLegs" required="Y">
    <field name="LegSymbol" required="Y"/>
    <field name="LegCFICode" required="N" strict="Y"/>
    <field name="LegMaturityDate" required="N" strict="Y"/>
    <field name="LegStrikePrice" required="N" strict="Y"/>
    <field name="LegRatioQty" required="Y"/>
    <field name="LegSide" required="Y"/>
    <field name="LegRefID" required="N" strict="Y"/>
    <field name="LegPositionEffect" required="N"/>
    <field name="LegCoveredOrUncovered" required="N"/>
    <field name="LegSecurityType" required="N" ext="Y"/>
    <field name="LegMaturityMonthYear" required="N" ext="Y"/>
    <field name="LegPutOrCall" required="N" ext="Y" stock="N"/>
    <field name="LegSecurityID" required="N" ext="Y"/>
    <field name="LegSecurityIDSource" required="N" ext="Y"/>
    <component name="InstrumentLeg1" required="N"/>
    <field name="LegQty" required="N" ignored="Y"/>
    <field name="LegSwapType" required="N" ignored="Y"/>
    <group name="NoLegStipulations" required="N" ignored="Y">
     <field name="LegStipulationType" required="N" ignored="Y"/>
     <field name="LegStipulationValue" required="N" ignored="Y"/>
    </group>
    <group name="NoLegAllocs" required="N" ignored="Y">
     <field name="LegAllocAccount" required="N" ignored="Y"/>
     <field name="LegIndividualAllocID" required="N" ignored="Y"/>
     <group name="NoNested2PartyIDs" required="N" ignored="Y">
      <field name="Nested2PartyID" required="N" ignored="Y"/>
      <field name="Nested2PartyIDSource" required="N" ignored="Y"/>
      <field name="Nested2PartyRole" required="N" ignored="Y"/>
      <group name="NoNested2PartySubIDs" required="N" ignored="Y">
       <field name="Nested2PartySubID" required="N" ignored="Y"/>
       <field name="Nested2PartySubIDType" required="N" ignored="Y"/>
      </group>
     </group>
     <field name="LegAllocQty" required="N" ignored="Y"/>
     <field name="LegAllocAcctIDSource" required="N" ignored="Y"/>
     <field name="LegSettlCurrency" required="N" ignored="Y"/>
    </group>
    <group name="NoNestedPartyIDs" required="N" ignored="Y">
     <field name="NestedPartyID" required="N" ignored="Y"/>
     <field name="NestedPartyIDSource" required="N" ignored="Y"/>
     <field name="NestedPartyRole" required="N" ignored="Y"/>
     <group name="NoNestedPartySubIDs" required="N" ignored="Y">
      <field name="NestedPartySubID" required="N" ignored="Y"/>
      <field name="NestedPartySubIDType" required="N" ignored="Y"/>
     </group>
    </group>
    <field name="LegPrice" required="N" ignored="Y"/>
    <field name="LegSettlType" required="N" ignored="Y"/>
    <field name="LegSettlDate" required="N" ignored="Y"/>
   </group>
  </component>
  <component name="Instrument1">
   <field name="SymbolSfx" required="N" ignored="Y"/>
   <field name="SecurityID" required="N" ignored="Y"/>
   <field name="SecurityIDSource" required="N" ignored="Y"/>
   <group name="NoSecurityAltID" required="N" ignored="Y">
    <field name="SecurityAltID" required="N" ignored="Y"/>
    <field name="SecurityAltIDSource" required="N" ignored="Y"/>
   </group>
   <field name="Product" required="N" ignored="Y"/>
   <field name="CFICode" required="N" ignored="Y"/>
   <field name="SecuritySubType" required="N" ignored="Y"/>
   <field name="MaturityMonthYear" required="N" ignored="Y"/>
   <field name="MaturityDate" required="N" ignored="Y"/>
   <field name="PutOrCall" required="N" ignored="Y"/>
   <field name="CouponPaymentDate" required="N" ignored="Y"/>
   <field name="IssueDate" required="N" ignored="Y"/>
   <field name="RepoCollateralSecurityType" required="N" ignored="Y"/>
   <field name="RepurchaseTerm" required="N" ignored="Y"/>
   <field name="RepurchaseRate" required="N" ignored="Y"/>
   <field name="Factor" required="N" ignored="Y"/>
   <field name="CreditRating" required="N" ignored="Y"/>
   <field name="InstrRegistry" required="N" ignored="Y"/>
   <field name="CountryOfIssue" required="N" ignored="Y"/>
   <field name="StateOrProvinceOfIssue" required="N" ignored="Y"/>
   <field name="LocaleOfIssue" required="N" ignored="Y"/>
   <field name="RedemptionDate" required="N" ignored="Y"/>
   <field name="StrikePrice" required="N" ignored="Y"/>
   <field name="StrikeCurrency" required="N" ignored="Y"/>
   <field name="OptAttribute" required="N" ignored="Y"/>
   <field name="ContractMultiplier" required="N" ignored="Y"/>
   <field name="CouponRate" required="N" ignored="Y"/>
   <field name="SecurityExchange" required="N" ignored="Y"/>
   <field name="Issuer" required="N" ignored="Y"/>
   <field name="EncodedIssuerLen" required="N" ignored="Y"/>
   <field name="EncodedIssuer" required="N" ignored="Y"/>
   <field name="SecurityDesc" required="N" ignored="Y"/>
   <field name="EncodedSecurityDescLen" required="N" ignored="Y"/>
   <field name="EncodedSecurityDesc" required="N" ignored="Y"/>
   <field name="Pool" required="N" ignored="Y"/>
   <field name="ContractSettlMonth" required="N" ignored="Y"/>
   <field name="CPProgram" required="N" ignored="Y"/>
   <field name="CPRegType" required="N" ignored="Y"/>
   <group name="NoEvents" required="N" ignored="Y">
    <field name="EventType" required="N" ignored="Y"/>
    <field name="EventDate" required="N" ignored="Y"/>
    <field name="EventPx" required="N" ignored="Y"/>
    <field name="EventText" required="N" ignored="Y"/>
   </group>
   <field name="DatedDate" required="N" ignored="Y"/>
   <field name="InterestAccrualDate" required="N" ignored="Y"/>
  </component>
  <component name="UnderlyingInstrument1">
   <field name="UnderlyingSymbolSfx" required="N" ignored="Y"/>
   <field name="UnderlyingSecurityID" required="N" ignored="Y"/>
   <field name="UnderlyingSecurityIDSource" required="N" ignored="Y"/>
   <group name="NoUnderlyingSecurityAltID" required="N" ignored="Y">
    <field name="UnderlyingSecurityAltID" required="N" ignored="Y"/>
    <field name="UnderlyingSecurityAltIDSource" required="N" ignored="Y"/>
   </group>
   <field name="UnderlyingProduct" required="N" ignored="Y"/>
   <field name="UnderlyingCFICode" required="N" ignored="Y"/>
   <field name="UnderlyingSecurityType" required="N" ignored="Y"/>
   <field name="UnderlyingSecuritySubType" required="N" ignored="Y"/>
   <field name="UnderlyingMaturityMonthYear" required="N" ignored="Y"/>
   <field name="UnderlyingMaturityDate" required="N" ignored="Y"/>
   <field name="UnderlyingPutOrCall" required="N" ignored="Y"/>
   <field name="UnderlyingCouponPaymentDate" required="N" ignored="Y"/>
   <field name="UnderlyingIssueDate" required="N" ignored="Y"/>
   <field name="UnderlyingRepoCollateralSecurityType" required="N" ignored="Y"/>
   <field name="UnderlyingRepurchaseTerm" required="N" ignored="Y"/>
   <field name="UnderlyingRepurchaseRate" required="N" ignored="Y"/>
   <field name="UnderlyingFactor" required="N" ignored="Y"/>
   <field name="UnderlyingCreditRating" required="N" ignored="Y"/>
   <field name="UnderlyingInstrRegistry" required="N" ignored="Y"/>
   <field name="UnderlyingCountryOfIssue" required="N" ignored="Y"/>
   <field name="UnderlyingStateOrProvinceOfIssue" required="N" ignored="Y"/>
   <field name="UnderlyingLocaleOfIssue" required="N" ignored="Y"/>
   <field name="UnderlyingRedemptionDate" required="N" ignored="Y"/>
   <field name="UnderlyingStrikePrice" required="N" ignored="Y"/>
   <field name="UnderlyingStrikeCurrency" required="N" ignored="Y"/>
   <field name="UnderlyingOptAttribute" required="N" ignored="Y"/>
   <field name="UnderlyingContractMultiplier" required="N" ignored="Y"/>
   <field name="UnderlyingCouponRate" required="N" ignored="Y"/>
   <field name="UnderlyingSecurityExchange" required="N" ignored="Y"/>
   <field name="UnderlyingIssuer" required="N" ignored="Y"/>
   <field name="EncodedUnderlyingIssuerLen" required="N" ignored="Y"/>
   <field name="EncodedUnderlyingIssuer" required="N" ignored="Y"/>
   <field name="UnderlyingSecurityDesc" required="N" ignored="Y"/>
   <field name="EncodedUnderlyingSecurityDescLen" required="N" ignored="Y"/>
   <field name="EncodedUnderlyingSecurityDesc" required="N" ignored="Y"/>
   <field name="UnderlyingCPProgram" required="N" ignored="Y"/>
   <field name="UnderlyingCPRegType" required="N" ignored="Y"/>
   <field name="UnderlyingCurrency" required="N" ignored="Y"/>
   <field name="UnderlyingQty" required="N" ignored="Y"/>
   <field name="UnderlyingPx" required="N" ignored="Y"/>
   <field name="UnderlyingDirtyPrice" required="N" ignored="Y"/>
   <field name="UnderlyingEndPrice" required="N" ignored="Y"/>
   <field name="UnderlyingStartValue" required="N" ignored="Y"/>
   <field name="UnderlyingCurrentValue" required="N" ignored="Y"/>
   <field name="UnderlyingEndValue" required="N" ignored="Y"/>
   <group name="NoUnderlyingStips" required="N" ignored="Y">
    <field name="UnderlyingStipType" required="N" ignored="Y"/>
    <field name="UnderlyingStipValue" required="N" ignored="Y"/>
   </group>
  </component>
 </components>
 <fields>
  <field number="1" name="Account" type="STRING" note="Echoed"/>
  <field number="6" name="AvgPx" type="PRICE" note="The true average, to 8 decimals"/>
  <field number="7" name="BeginSeqNo" type="SEQNUM"/>
  <field number="8" name="BeginString" type="STRING"/>
  <field number="9" name="BodyLength" type="LENGTH"/>
  <field number="10" name="CheckSum" type="STRING"/>
  <field number="11" name="ClOrdID" type="STRING" note="Up to 30 characters, unique per MPID per day"/>
  <field number="12" name="Commission" type="AMT"/>
  <field number="13" name="CommType" type="CHAR">
   <value enum="1" description="PER_UNIT"/>
   <value enum="2" description="PERCENT"/>
   <value enum="3" description="ABSOLUTE"/>
   <value enum="4" description="PERCENTAGE_WAIVED_CASH_DISCOUNT"/>
   <value enum="5" description="PERCENTAGE_WAIVED_ENHANCED_UNITS"/>
   <value enum="6" description="POINTS_PER_BOND_OR_CONTRACT"/>
  </field>
  <field number="14" name="CumQty" type="QTY"/>
  <field number="15" name="Currency" type="CURRENCY"/>
  <field number="16" name="EndSeqNo" type="SEQNUM"/>
  <field number="17" name="ExecID" type="STRING" note="0 in a status report"/>
  <field number="18" name="ExecInst" type="MULTIPLEVALUESTRING" note="Space-separated; X is for a cross only">
   <value enum="f" description="ISO" stock="N"/>
   <value enum="o" description="CANCEL_ON_DISCONNECT" stock="N"/>
   <value enum="X" description="LAST_PRIORITY"/>
   <value enum="1" description="NOT_HELD" ignored="Y"/>
   <value enum="2" description="WORK" ignored="Y"/>
   <value enum="3" description="GO_ALONG" ignored="Y"/>
   <value enum="4" description="OVER_THE_DAY" ignored="Y"/>
   <value enum="5" description="HELD" ignored="Y"/>
   <value enum="6" description="PARTICIPATE_DO_NOT_INITIATE" ignored="Y"/>
   <value enum="7" description="STRICT_SCALE" ignored="Y"/>
   <value enum="8" description="TRY_TO_SCALE" ignored="Y"/>
   <value enum="9" description="STAY_ON_BID_SIDE" ignored="Y"/>
   <value enum="0" description="STAY_ON_OFFER_SIDE" ignored="Y"/>
   <value enum="A" description="NO_CROSS" ignored="Y"/>
   <value enum="B" description="OK_TO_CROSS" ignored="Y"/>
   <value enum="C" description="CALL_FIRST" ignored="Y"/>
   <value enum="D" description="PERCENT_OF_VOLUME" ignored="Y"/>
   <value enum="E" description="DO_NOT_INCREASE" ignored="Y"/>
   <value enum="F" description="DO_NOT_REDUCE" ignored="Y"/>
   <value enum="G" description="ALL_OR_NONE" ignored="Y"/>
   <value enum="H" description="REINSTATE_ON_SYSTEM_FAILURE" ignored="Y"/>
   <value enum="I" description="INSTITUTIONS_ONLY" ignored="Y"/>
   <value enum="J" description="REINSTATE_ON_TRADING_HALT" ignored="Y"/>
   <value enum="K" description="CANCEL_ON_TRADING_HALT" ignored="Y"/>
   <value enum="L" description="LAST_PEG" ignored="Y"/>
   <value enum="M" description="MID_PRICE_PEG" ignored="Y"/>
   <value enum="N" description="NON_NEGOTIABLE" ignored="Y"/>
   <value enum="O" description="OPENING_PEG" ignored="Y"/>
   <value enum="P" description="MARKET_PEG" ignored="Y"/>
   <value enum="Q" description="CANCEL_ON_SYSTEM_FAILURE" ignored="Y"/>
   <value enum="R" description="PRIMARY_PEG" ignored="Y"/>
   <value enum="S" description="SUSPEND" ignored="Y"/>
   <value enum="U" description="CUSTOMER_DISPLAY_INSTRUCTION" ignored="Y"/>
   <value enum="V" description="NETTING" ignored="Y"/>
   <value enum="W" description="PEG_TO_VWAP" ignored="Y"/>
   <value enum="Y" description="TRY_TO_STOP" ignored="Y"/>
   <value enum="Z" description="CANCEL_IF_NOT_BEST" ignored="Y"/>
   <value enum="a" description="TRAILING_STOP_PEG" ignored="Y"/>
   <value enum="b" description="STRICT_LIMIT" ignored="Y"/>
   <value enum="c" description="IGNORE_PRICE_VALIDITY_CHECKS" ignored="Y"/>
   <value enum="d" description="PEG_TO_LIMIT_PRICE" ignored="Y"/>
   <value enum="e" description="WORK_TO_TARGET_STRATEGY" ignored="Y"/>
  </field>
  <field number="19" name="ExecRefID" type="STRING" ext="Y" note="The ExecID of the fill that is busted or corrected"/>
  <field number="21" name="HandlInst" type="CHAR" note="Every order is handled automatically, so 3 brings a finding">
   <value enum="1" description="AUTOMATED_EXECUTION_NO_INTERVENTION"/>
   <value enum="2" description="AUTOMATED_EXECUTION_INTERVENTION_OK"/>
   <value enum="3" description="MANUAL_ORDER"/>
  </field>
  <field number="22" name="SecurityIDSource" type="STRING" note="Echoed with 48. Market data has 8">
   <value enum="1" description="CUSIP"/>
   <value enum="2" description="SEDOL"/>
   <value enum="3" description="QUIK"/>
   <value enum="4" description="ISIN_NUMBER"/>
   <value enum="5" description="RIC_CODE"/>
   <value enum="6" description="ISO_CURRENCY_CODE"/>
   <value enum="7" description="ISO_COUNTRY_CODE"/>
   <value enum="8" description="EXCHANGE_SYMBOL"/>
   <value enum="9" description="CONSOLIDATED_TAPE_ASSOCIATION"/>
   <value enum="A" description="BLOOMBERG_SYMBOL"/>
   <value enum="B" description="WERTPAPIER"/>
   <value enum="C" description="DUTCH"/>
   <value enum="D" description="VALOREN"/>
   <value enum="E" description="SICOVAM"/>
   <value enum="F" description="BELGIAN"/>
   <value enum="G" description="COMMON"/>
   <value enum="H" description="CLEARING_HOUSE"/>
   <value enum="I" description="ISDA_FP_ML_SPECIFICATION"/>
   <value enum="J" description="OPTION_PRICE_REPORTING_AUTHORITY"/>
  </field>
  <field number="23" name="IOIID" type="STRING"/>
  <field number="31" name="LastPx" type="PRICE"/>
  <field number="32" name="LastQty" type="QTY"/>
  <field number="33" name="NoLinesOfText" type="NUMINGROUP"/>
  <field number="34" name="MsgSeqNum" type="SEQNUM"/>
  <field number="35" name="MsgType" type="STRING"/>
  <field number="36" name="NewSeqNo" type="SEQNUM"/>
  <field number="37" name="OrderID" type="STRING" note="NONE for an unknown order"/>
  <field number="38" name="OrderQty" type="QTY" note="1 to 999,999"/>
  <field number="39" name="OrdStatus" type="CHAR">
   <value enum="0" description="NEW"/>
   <value enum="1" description="PARTIALLY_FILLED"/>
   <value enum="2" description="FILLED"/>
   <value enum="3" description="DONE_FOR_DAY"/>
   <value enum="4" description="CANCELLED"/>
   <value enum="6" description="PENDING_CANCEL"/>
   <value enum="8" description="REJECTED"/>
   <value enum="E" description="PENDING_REPLACE"/>
   <value enum="7" description="STOPPED" ignored="Y"/>
   <value enum="9" description="SUSPENDED" ignored="Y"/>
   <value enum="A" description="PENDING_NEW" ignored="Y"/>
   <value enum="B" description="CALCULATED" ignored="Y"/>
   <value enum="C" description="EXPIRED" ignored="Y"/>
   <value enum="D" description="ACCEPTED_FOR_BIDDING" ignored="Y"/>
  </field>
  <field number="40" name="OrdType" type="CHAR">
   <value enum="1" description="MARKET"/>
   <value enum="2" description="LIMIT"/>
   <value enum="3" description="STOP" ignored="Y"/>
   <value enum="4" description="STOP_LIMIT" ignored="Y"/>
   <value enum="6" description="WITH_OR_WITHOUT" ignored="Y"/>
   <value enum="7" description="LIMIT_OR_BETTER" ignored="Y"/>
   <value enum="8" description="LIMIT_WITH_OR_WITHOUT" ignored="Y"/>
   <value enum="9" description="ON_BASIS" ignored="Y"/>
   <value enum="D" description="PREVIOUSLY_QUOTED" ignored="Y"/>
   <value enum="E" description="PREVIOUSLY_INDICATED" ignored="Y"/>
   <value enum="G" description="FOREX_SWAP" ignored="Y"/>
   <value enum="I" description="FUNARI" ignored="Y"/>
   <value enum="J" description="MARKET_IF_TOUCHED" ignored="Y"/>
   <value enum="K" description="MARKET_WITH_LEFT_OVER_AS_LIMIT" ignored="Y"/>
   <value enum="L" description="PREVIOUS_FUND_VALUATION_POINT" ignored="Y"/>
   <value enum="M" description="NEXT_FUND_VALUATION_POINT" ignored="Y"/>
   <value enum="P" description="PEGGED" ignored="Y"/>
  </field>
  <field number="41" name="OrigClOrdID" type="STRING" note="The order's latest ClOrdID"/>
  <field number="42" name="OrigTime" type="UTCTIMESTAMP"/>
  <field number="43" name="PossDupFlag" type="BOOLEAN">
   <value enum="Y" description="YES"/>
   <value enum="N" description="NO"/>
  </field>
  <field number="44" name="Price" type="PRICE" note="Needed with 40=2"/>
  <field number="45" name="RefSeqNum" type="SEQNUM"/>
  <field number="48" name="SecurityID" type="STRING" note="The OCC name of the series"/>
  <field number="49" name="SenderCompID" type="STRING"/>
  <field number="50" name="SenderSubID" type="STRING" note="The MPID. Default: the session's name"/>
  <field number="52" name="SendingTime" type="UTCTIMESTAMP"/>
  <field number="54" name="Side" type="CHAR">
   <value enum="1" description="BUY"/>
   <value enum="2" description="SELL"/>
   <value enum="3" description="BUY_MINUS" ignored="Y"/>
   <value enum="4" description="SELL_PLUS" ignored="Y"/>
   <value enum="5" description="SELL_SHORT" ignored="Y"/>
   <value enum="6" description="SELL_SHORT_EXEMPT" ignored="Y"/>
   <value enum="7" description="UNDISCLOSED" ignored="Y"/>
   <value enum="8" description="CROSS" ignored="Y"/>
   <value enum="9" description="CROSS_SHORT" ignored="Y"/>
   <value enum="A" description="CROSS_SHORT_EXEMPT" ignored="Y"/>
   <value enum="B" description="AS_DEFINED" ignored="Y"/>
   <value enum="C" description="OPPOSITE" ignored="Y"/>
   <value enum="D" description="SUBSCRIBE" ignored="Y"/>
   <value enum="E" description="REDEEM" ignored="Y"/>
   <value enum="F" description="LEND" ignored="Y"/>
   <value enum="G" description="BORROW" ignored="Y"/>
  </field>
  <field number="55" name="Symbol" type="STRING" note="The class, or † a whole series name"/>
  <field number="56" name="TargetCompID" type="STRING"/>
  <field number="57" name="TargetSubID" type="STRING"/>
  <field number="58" name="Text" type="STRING"/>
  <field number="59" name="TimeInForce" type="CHAR" note="Default 0">
   <value enum="0" description="DAY"/>
   <value enum="1" description="GTC"/>
   <value enum="2" description="OPG"/>
   <value enum="3" description="IOC"/>
   <value enum="4" description="FOK"/>
   <value enum="9" description="AOC" stock="N"/>
   <value enum="5" description="GOOD_TILL_CROSSING" ignored="Y"/>
   <value enum="6" description="GOOD_TILL_DATE" ignored="Y"/>
   <value enum="7" description="AT_THE_CLOSE" ignored="Y"/>
  </field>
  <field number="60" name="TransactTime" type="UTCTIMESTAMP"/>
  <field number="62" name="ValidUntilTime" type="UTCTIMESTAMP"/>
  <field number="63" name="SettlType" type="CHAR">
   <value enum="0" description="REGULAR"/>
   <value enum="1" description="CASH"/>
   <value enum="2" description="NEXT_DAY"/>
   <value enum="3" description="T_PLUS2"/>
   <value enum="4" description="T_PLUS3"/>
   <value enum="5" description="T_PLUS4"/>
   <value enum="6" description="FUTURE"/>
   <value enum="7" description="WHEN_AND_IF_ISSUED"/>
   <value enum="8" description="SELLERS_OPTION"/>
   <value enum="9" description="T_PLUS5"/>
  </field>
  <field number="64" name="SettlDate" type="LOCALMKTDATE"/>
  <field number="65" name="SymbolSfx" type="STRING"/>
  <field number="66" name="ListID" type="STRING"/>
  <field number="70" name="AllocID" type="STRING"/>
  <field number="73" name="NoOrders" type="NUMINGROUP" note="2, the side that trades the legs as written first"/>
  <field number="75" name="TradeDate" type="LOCALMKTDATE"/>
  <field number="76" name="ExecBroker" type="STRING">
   <value enum="DNR" description="DO_NOT_ROUTE"/>
  </field>
  <field number="77" name="PositionEffect" type="CHAR" note="Default O">
   <value enum="O" description="OPEN"/>
   <value enum="C" description="CLOSE"/>
   <value enum="R" description="ROLLED" ignored="Y"/>
   <value enum="F" description="FIFO" ignored="Y"/>
  </field>
  <field number="78" name="NoAllocs" type="NUMINGROUP" note="1 to 100"/>
  <field number="79" name="AllocAccount" type="STRING" note="The Lead Market Maker that the order is directed to"/>
  <field number="80" name="AllocQty" type="QTY" note="A side's allocations add up to 38"/>
  <field number="81" name="ProcessCode" type="CHAR">
   <value enum="0" description="REGULAR"/>
   <value enum="1" description="SOFT_DOLLAR"/>
   <value enum="2" description="STEP_IN"/>
   <value enum="3" description="STEP_OUT"/>
   <value enum="4" description="SOFT_DOLLAR_STEP_IN"/>
   <value enum="5" description="SOFT_DOLLAR_STEP_OUT"/>
   <value enum="6" description="PLAN_SPONSOR"/>
  </field>
  <field number="89" name="Signature" type="DATA"/>
  <field number="90" name="SecureDataLen" type="LENGTH"/>
  <field number="91" name="SecureData" type="DATA"/>
  <field number="93" name="SignatureLength" type="LENGTH"/>
  <field number="95" name="RawDataLength" type="LENGTH" note="1"/>
  <field number="96" name="RawData" type="DATA" note="1 asks for cancel on disconnect"/>
  <field number="97" name="PossResend" type="BOOLEAN">
   <value enum="Y" description="YES"/>
   <value enum="N" description="NO"/>
  </field>
  <field number="98" name="EncryptMethod" type="INT">
   <value enum="0" description="NONE"/>
   <value enum="1" description="PKCS" ignored="Y"/>
   <value enum="2" description="DES" ignored="Y"/>
   <value enum="3" description="PKCSDES" ignored="Y"/>
   <value enum="4" description="PGPDES" ignored="Y"/>
   <value enum="5" description="PGPDESMD5" ignored="Y"/>
   <value enum="6" description="PEM" ignored="Y"/>
  </field>
  <field number="99" name="StopPx" type="PRICE"/>
  <field number="100" name="ExDestination" type="EXCHANGE"/>
  <field number="102" name="CxlRejReason" type="INT">
   <value enum="0" description="TOO_LATE"/>
   <value enum="1" description="UNKNOWN_ORDER"/>
   <value enum="2" description="OTHER"/>
   <value enum="3" description="ALREADY_PENDING"/>
   <value enum="6" description="DUPLICATE"/>
   <value enum="4" description="UNABLE_TO_PROCESS_ORDER_MASS_CANCEL_REQUEST" ignored="Y"/>
   <value enum="5" description="ORIG_ORD_MOD_TIME" ignored="Y"/>
   <value enum="99" description="OTHER" ignored="Y"/>
  </field>
  <field number="103" name="OrdRejReason" type="INT">
   <value enum="0" description="OTHER"/>
   <value enum="1" description="UNKNOWN_SYMBOL"/>
   <value enum="2" description="CLOSED"/>
   <value enum="3" description="OVER_LIMIT"/>
   <value enum="4" description="TOO_LATE"/>
   <value enum="5" description="UNKNOWN_ORDER"/>
   <value enum="6" description="DUPLICATE"/>
   <value enum="8" description="STALE"/>
   <value enum="11" description="UNSUPPORTED"/>
   <value enum="13" description="BAD_SIZE"/>
   <value enum="7" description="DUPLICATE_OF_A_VERBALLY_COMMUNICATED_ORDER" ignored="Y"/>
   <value enum="9" description="TRADE_ALONG_REQUIRED" ignored="Y"/>
   <value enum="10" description="INVALID_INVESTOR_ID" ignored="Y"/>
   <value enum="14" description="INCORRECT_ALLOCATED_QUANTITY" ignored="Y"/>
   <value enum="15" description="UNKNOWN_ACCOUNT" ignored="Y"/>
   <value enum="99" description="OTHER" ignored="Y"/>
  </field>
  <field number="106" name="Issuer" type="STRING"/>
  <field number="107" name="SecurityDesc" type="STRING" note="The broadcast in words"/>
  <field number="108" name="HeartBtInt" type="INT" note="Seconds"/>
  <field number="109" name="ClientID" type="STRING" note="Echoed"/>
  <field number="110" name="MinQty" type="QTY"/>
  <field number="111" name="MaxFloor" type="QTY"/>
  <field number="112" name="TestReqID" type="STRING"/>
  <field number="114" name="LocateReqd" type="BOOLEAN">
   <value enum="Y" description="YES"/>
   <value enum="N" description="NO"/>
  </field>
  <field number="115" name="OnBehalfOfCompID" type="STRING"/>
  <field number="116" name="OnBehalfOfSubID" type="STRING"/>
  <field number="117" name="QuoteID" type="STRING" note="Up to 30 characters; the ClOrdID of the quote's fills"/>
  <field number="120" name="SettlCurrency" type="CURRENCY"/>
  <field number="121" name="ForexReq" type="BOOLEAN">
   <value enum="Y" description="YES"/>
   <value enum="N" description="NO"/>
  </field>
  <field number="122" name="OrigSendingTime" type="UTCTIMESTAMP"/>
  <field number="123" name="GapFillFlag" type="BOOLEAN">
   <value enum="Y" description="YES"/>
   <value enum="N" description="NO"/>
  </field>
  <field number="126" name="ExpireTime" type="UTCTIMESTAMP" note="When the event ends, at the latest"/>
  <field number="128" name="DeliverToCompID" type="STRING"/>
  <field number="129" name="DeliverToSubID" type="STRING"/>
  <field number="131" name="QuoteReqID" type="STRING" note="The event id"/>
  <field number="132" name="BidPx" type="PRICE"/>
  <field number="133" name="OfferPx" type="PRICE"/>
  <field number="134" name="BidSize" type="QTY" note="0, or no 132 and 134, for no bid"/>
  <field number="135" name="OfferSize" type="QTY" note="0, or no 133 and 135, for no offer"/>
  <field number="140" name="PrevClosePx" type="PRICE"/>
  <field number="141" name="ResetSeqNumFlag" type="BOOLEAN" note="Y starts both sequences at 1">
   <value enum="Y" description="YES"/>
   <value enum="N" description="NO"/>
  </field>
  <field number="142" name="SenderLocationID" type="STRING"/>
  <field number="143" name="TargetLocationID" type="STRING"/>
  <field number="144" name="OnBehalfOfLocationID" type="STRING"/>
  <field number="145" name="DeliverToLocationID" type="STRING"/>
  <field number="146" name="NoRelatedSym" type="NUMINGROUP"/>
  <field number="148" name="Headline" type="STRING"/>
  <field number="150" name="ExecType" type="CHAR">
   <value enum="0" description="NEW"/>
   <value enum="3" description="DONE_FOR_DAY"/>
   <value enum="4" description="CANCELLED"/>
   <value enum="5" description="REPLACED"/>
   <value enum="6" description="PENDING_CANCEL"/>
   <value enum="8" description="REJECTED"/>
   <value enum="E" description="PENDING_REPLACE"/>
   <value enum="F" description="FILL"/>
   <value enum="G" description="CORRECTED"/>
   <value enum="H" description="BUSTED"/>
   <value enum="I" description="STATUS"/>
   <value enum="7" description="STOPPED" ignored="Y"/>
   <value enum="9" description="SUSPENDED" ignored="Y"/>
   <value enum="A" description="PENDING_NEW" ignored="Y"/>
   <value enum="B" description="CALCULATED" ignored="Y"/>
   <value enum="C" description="EXPIRED" ignored="Y"/>
   <value enum="D" description="RESTATED" ignored="Y"/>
  </field>
  <field number="151" name="LeavesQty" type="QTY"/>
  <field number="152" name="CashOrderQty" type="QTY"/>
  <field number="156" name="SettlCurrFxRateCalc" type="CHAR">
   <value enum="M" description="MULTIPLY"/>
   <value enum="D" description="DIVIDE"/>
  </field>
  <field number="167" name="SecurityType" type="STRING" note="Default OPT, or MLEG with legs">
   <value enum="OPT" description="OPTION"/>
   <value enum="MLEG" description="MULTILEG"/>
   <value enum="EUSUPRA" description="EURO_SUPRANATIONAL_COUPONS" ignored="Y"/>
   <value enum="FAC" description="FEDERAL_AGENCY_COUPON" ignored="Y"/>
   <value enum="FADN" description="FEDERAL_AGENCY_DISCOUNT_NOTE" ignored="Y"/>
   <value enum="PEF" description="PRIVATE_EXPORT_FUNDING" ignored="Y"/>
   <value enum="SUPRA" description="USD_SUPRANATIONAL_COUPONS" ignored="Y"/>
   <value enum="CORP" description="CORPORATE_BOND" ignored="Y"/>
   <value enum="CPP" description="CORPORATE_PRIVATE_PLACEMENT" ignored="Y"/>
   <value enum="CB" description="CONVERTIBLE_BOND" ignored="Y"/>
   <value enum="DUAL" description="DUAL_CURRENCY" ignored="Y"/>
   <value enum="EUCORP" description="EURO_CORPORATE_BOND" ignored="Y"/>
   <value enum="XLINKD" description="INDEXED_LINKED" ignored="Y"/>
   <value enum="STRUCT" description="STRUCTURED_NOTES" ignored="Y"/>
   <value enum="YANK" description="YANKEE_CORPORATE_BOND" ignored="Y"/>
   <value enum="FOR" description="FOREIGN_EXCHANGE_CONTRACT" ignored="Y"/>
   <value enum="CS" description="COMMON_STOCK" ignored="Y"/>
   <value enum="PS" description="PREFERRED_STOCK" ignored="Y"/>
   <value enum="BRADY" description="BRADY_BOND" ignored="Y"/>
   <value enum="EUSOV" description="EURO_SOVEREIGNS" ignored="Y"/>
   <value enum="TBOND" description="US_TREASURY_BOND" ignored="Y"/>
   <value enum="TINT" description="INTEREST_STRIP_FROM_ANY_BOND_OR_NOTE" ignored="Y"/>
   <value enum="TIPS" description="TREASURY_INFLATION_PROTECTED_SECURITIES" ignored="Y"/>
   <value enum="TCAL" description="PRINCIPAL_STRIP_OF_A_CALLABLE_BOND_OR_NOTE" ignored="Y"/>
   <value enum="TPRN" description="PRINCIPAL_STRIP_FROM_A_NON_CALLABLE_BOND_OR_NOTE" ignored="Y"/>
   <value enum="UST" description="US_TREASURY_NOTE_OLD" ignored="Y"/>
   <value enum="USTB" description="US_TREASURY_BILL_OLD" ignored="Y"/>
   <value enum="TNOTE" description="US_TREASURY_NOTE" ignored="Y"/>
   <value enum="TBILL" description="US_TREASURY_BILL" ignored="Y"/>
   <value enum="REPO" description="REPURCHASE" ignored="Y"/>
   <value enum="FORWARD" description="FORWARD" ignored="Y"/>
   <value enum="BUYSELL" description="BUY_SELLBACK" ignored="Y"/>
   <value enum="SECLOAN" description="SECURITIES_LOAN" ignored="Y"/>
   <value enum="SECPLEDGE" description="SECURITIES_PLEDGE" ignored="Y"/>
   <value enum="TERM" description="TERM_LOAN" ignored="Y"/>
   <value enum="RVLV" description="REVOLVER_LOAN" ignored="Y"/>
   <value enum="RVLVTRM" description="REVOLVER" ignored="Y"/>
   <value enum="BRIDGE" description="BRIDGE_LOAN" ignored="Y"/>
   <value enum="LOFC" description="LETTER_OF_CREDIT" ignored="Y"/>
   <value enum="SWING" description="SWING_LINE_FACILITY" ignored="Y"/>
   <value enum="DINP" description="DEBTOR_IN_POSSESSION" ignored="Y"/>
   <value enum="DEFLTED" description="DEFAULTED" ignored="Y"/>
   <value enum="WITHDRN" description="WITHDRAWN" ignored="Y"/>
   <value enum="REPLACD" description="REPLACED" ignored="Y"/>
   <value enum="MATURED" description="MATURED" ignored="Y"/>
   <value enum="AMENDED" description="AMENDED" ignored="Y"/>
   <value enum="RETIRED" description="RETIRED" ignored="Y"/>
   <value enum="BA" description="BANKERS_ACCEPTANCE" ignored="Y"/>
   <value enum="BN" description="BANK_NOTES" ignored="Y"/>
   <value enum="BOX" description="BILL_OF_EXCHANGES" ignored="Y"/>
   <value enum="CD" description="CERTIFICATE_OF_DEPOSIT" ignored="Y"/>
   <value enum="CL" description="CALL_LOANS" ignored="Y"/>
   <value enum="CP" description="COMMERCIAL_PAPER" ignored="Y"/>
   <value enum="DN" description="DEPOSIT_NOTES" ignored="Y"/>
   <value enum="EUCD" description="EURO_CERTIFICATE_OF_DEPOSIT" ignored="Y"/>
   <value enum="EUCP" description="EURO_COMMERCIAL_PAPER" ignored="Y"/>
   <value enum="LQN" description="LIQUIDITY_NOTE" ignored="Y"/>
   <value enum="MTN" description="MEDIUM_TERM_NOTES" ignored="Y"/>
   <value enum="ONITE" description="OVERNIGHT" ignored="Y"/>
   <value enum="PN" description="PROMISSORY_NOTE" ignored="Y"/>
   <value enum="PZFJ" description="PLAZOS_FIJOS" ignored="Y"/>
   <value enum="STN" description="SHORT_TERM_LOAN_NOTE" ignored="Y"/>
   <value enum="TD" description="TIME_DEPOSIT" ignored="Y"/>
   <value enum="XCN" description="EXTENDED_COMM_NOTE" ignored="Y"/>
   <value enum="YCD" description="YANKEE_CERTIFICATE_OF_DEPOSIT" ignored="Y"/>
   <value enum="ABS" description="ASSET_BACKED_SECURITIES" ignored="Y"/>
   <value enum="CMBS" description="CORP" ignored="Y"/>
   <value enum="CMO" description="COLLATERALIZED_MORTGAGE_OBLIGATION" ignored="Y"/>
   <value enum="IET" description="IOETTE_MORTGAGE" ignored="Y"/>
   <value enum="MBS" description="MORTGAGE_BACKED_SECURITIES" ignored="Y"/>
   <value enum="MIO" description="MORTGAGE_INTEREST_ONLY" ignored="Y"/>
   <value enum="MPO" description="MORTGAGE_PRINCIPAL_ONLY" ignored="Y"/>
   <value enum="MPP" description="MORTGAGE_PRIVATE_PLACEMENT" ignored="Y"/>
   <value enum="MPT" description="MISCELLANEOUS_PASS_THROUGH" ignored="Y"/>
   <value enum="PFAND" description="PFANDBRIEFE" ignored="Y"/>
   <value enum="TBA" description="TO_BE_ANNOUNCED" ignored="Y"/>
   <value enum="AN" description="OTHER_ANTICIPATION_NOTES" ignored="Y"/>
   <value enum="COFO" description="CERTIFICATE_OF_OBLIGATION" ignored="Y"/>
   <value enum="COFP" description="CERTIFICATE_OF_PARTICIPATION" ignored="Y"/>
   <value enum="GO" description="GENERAL_OBLIGATION_BONDS" ignored="Y"/>
   <value enum="MT" description="MANDATORY_TENDER" ignored="Y"/>
   <value enum="RAN" description="REVENUE_ANTICIPATION_NOTE" ignored="Y"/>
   <value enum="REV" description="REVENUE_BONDS" ignored="Y"/>
   <value enum="SPCLA" description="SPECIAL_ASSESSMENT" ignored="Y"/>
   <value enum="SPCLO" description="SPECIAL_OBLIGATION" ignored="Y"/>
   <value enum="SPCLT" description="SPECIAL_TAX" ignored="Y"/>
   <value enum="TAN" description="TAX_ANTICIPATION_NOTE" ignored="Y"/>
   <value enum="TAXA" description="TAX_ALLOCATION" ignored="Y"/>
   <value enum="TECP" description="TAX_EXEMPT_COMMERCIAL_PAPER" ignored="Y"/>
   <value enum="TRAN" description="TAX_REVENUE_ANTICIPATION_NOTE" ignored="Y"/>
   <value enum="VRDN" description="VARIABLE_RATE_DEMAND_NOTE" ignored="Y"/>
   <value enum="WAR" description="WARRANT" ignored="Y"/>
   <value enum="MF" description="MUTUAL_FUND" ignored="Y"/>
   <value enum="NONE" description="NO_SECURITY_TYPE" ignored="Y"/>
   <value enum="FUT" description="FUTURE" ignored="Y"/>
  </field>
  <field number="168" name="EffectiveTime" type="UTCTIMESTAMP"/>
  <field number="188" name="BidSpotRate" type="PRICE"/>
  <field number="189" name="BidForwardPoints" type="PRICEOFFSET"/>
  <field number="190" name="OfferSpotRate" type="PRICE"/>
  <field number="191" name="OfferForwardPoints" type="PRICEOFFSET"/>
  <field number="192" name="OrderQty2" type="QTY"/>
  <field number="193" name="SettlDate2" type="LOCALMKTDATE"/>
  <field number="200" name="MaturityMonthYear" type="MONTHYEAR" note="YYYYMM, or † YYYYMMDD"/>
  <field number="201" name="PutOrCall" type="INT">
   <value enum="0" description="PUT"/>
   <value enum="1" description="CALL"/>
  </field>
  <field number="202" name="StrikePrice" type="PRICE" note="Up to 3 decimals"/>
  <field number="203" name="CoveredOrUncovered" type="INT" note="Echoed">
   <value enum="0" description="COVERED"/>
   <value enum="1" description="UNCOVERED"/>
  </field>
  <field number="204" name="CustomerOrFirm" type="INT" note="Default 0">
   <value enum="0" description="PRIORITY_CUSTOMER"/>
   <value enum="1" description="FIRM"/>
   <value enum="2" description="BROKER_DEALER"/>
   <value enum="4" description="MARKET_MAKER"/>
   <value enum="5" description="NON_MEMBER_MARKET_MAKER"/>
   <value enum="8" description="OTHER_CUSTOMER"/>
  </field>
  <field number="205" name="MaturityDay" type="DAYOFMONTH"/>
  <field number="206" name="OptAttribute" type="CHAR"/>
  <field number="207" name="SecurityExchange" type="EXCHANGE" note="The away market of a routed fill"/>
  <field number="210" name="MaxShow" type="QTY"/>
  <field number="211" name="PegOffsetValue" type="FLOAT"/>
  <field number="212" name="XmlDataLen" type="LENGTH"/>
  <field number="213" name="XmlData" type="DATA"/>
  <field number="218" name="Spread" type="PRICEOFFSET"/>
  <field number="220" name="BenchmarkCurveCurrency" type="CURRENCY"/>
  <field number="221" name="BenchmarkCurveName" type="STRING"/>
  <field number="222" name="BenchmarkCurvePoint" type="STRING"/>
  <field number="223" name="CouponRate" type="PERCENTAGE"/>
  <field number="224" name="CouponPaymentDate" type="LOCALMKTDATE"/>
  <field number="225" name="IssueDate" type="LOCALMKTDATE"/>
  <field number="226" name="RepurchaseTerm" type="INT"/>
  <field number="227" name="RepurchaseRate" type="PERCENTAGE"/>
  <field number="228" name="Factor" type="FLOAT"/>
  <field number="229" name="TradeOriginationDate" type="LOCALMKTDATE"/>
  <field number="231" name="ContractMultiplier" type="FLOAT"/>
  <field number="232" name="NoStipulations" type="NUMINGROUP"/>
  <field number="233" name="StipulationType" type="STRING">
   <value enum="AMT" description="ALTERNATIVE_MINIMUM_TAX"/>
   <value enum="AUTOREINV" description="AUTO_REINVESTMENT"/>
   <value enum="BANKQUAL" description="BANK_QUALIFIED"/>
   <value enum="BGNCON" description="BARGAIN_CONDITIONS"/>
   <value enum="COUPON" description="COUPON_RANGE"/>
   <value enum="CURRENCY" description="ISO_CURRENCY_CODE"/>
   <value enum="CUSTOMDATE" description="CUSTOM_START"/>
   <value enum="GEOG" description="GEOGRAPHICS"/>
   <value enum="HAIRCUT" description="VALUATION_DISCOUNT"/>
   <value enum="INSURED" description="INSURED"/>
   <value enum="ISSUE" description="ISSUE_DATE"/>
   <value enum="ISSUER" description="ISSUER"/>
   <value enum="ISSUESIZE" description="ISSUE_SIZE_RANGE"/>
   <value enum="LOOKBACK" description="LOOKBACK_DAYS"/>
   <value enum="LOT" description="EXPLICIT_LOT_IDENTIFIER"/>
   <value enum="LOTVAR" description="LOT_VARIANCE"/>
   <value enum="MAT" description="MATURITY_YEAR_AND_MONTH"/>
   <value enum="MATURITY" description="MATURITY_RANGE"/>
   <value enum="MAXSUBS" description="MAXIMUM_SUBSTITUTIONS"/>
   <value enum="MINQTY" description="MINIMUM_QUANTITY"/>
   <value enum="MININCR" description="MINIMUM_INCREMENT"/>
   <value enum="MINDNOM" description="MINIMUM_DENOMINATION"/>
   <value enum="PAYFREQ" description="PAYMENT_FREQUENCY"/>
   <value enum="PIECES" description="NUMBER_OF_PIECES"/>
   <value enum="PMAX" description="POOLS_MAXIMUM"/>
   <value enum="PPM" description="POOLS_PER_MILLION"/>
   <value enum="PPL" description="POOLS_PER_LOT"/>
   <value enum="PPT" description="POOLS_PER_TRADE"/>
   <value enum="PRICE" description="PRICE_RANGE"/>
   <value enum="PRICEFREQ" description="PRICING_FREQUENCY"/>
   <value enum="PROD" description="PRODUCTION_YEAR"/>
   <value enum="PROTECT" description="CALL_PROTECTION"/>
   <value enum="PURPOSE" description="PURPOSE"/>
   <value enum="PXSOURCE" description="BENCHMARK_PRICE_SOURCE"/>
   <value enum="RATING" description="RATING_SOURCE_AND_RANGE"/>
   <value enum="REDEMPTION" description="TYPE_OF_REDEMPTION"/>
   <value enum="RESTRICTED" description="RESTRICTED"/>
   <value enum="SECTOR" description="MARKET_SECTOR"/>
   <value enum="SECTYPE" description="SECURITY_TYPE_INCLUDED_OR_EXCLUDED"/>
   <value enum="STRUCT" description="STRUCTURE"/>
   <value enum="SUBSFREQ" description="SUBSTITUTIONS_FREQUENCY"/>
   <value enum="SUBSLEFT" description="SUBSTITUTIONS_LEFT"/>
   <value enum="TEXT" description="FREEFORM_TEXT"/>
   <value enum="TRDVAR" description="TRADE_VARIANCE"/>
   <value enum="WAC" description="WEIGHTED_AVERAGE_COUPON"/>
   <value enum="WAL" description="WEIGHTED_AVERAGE_LIFE_COUPON"/>
   <value enum="WALA" description="WEIGHTED_AVERAGE_LOAN_AGE"/>
   <value enum="WAM" description="WEIGHTED_AVERAGE_MATURITY"/>
   <value enum="WHOLE" description="WHOLE_POOL"/>
   <value enum="YIELD" description="YIELD_RANGE"/>
  </field>
  <field number="234" name="StipulationValue" type="STRING"/>
  <field number="235" name="YieldType" type="STRING">
   <value enum="AFTERTAX" description="AFTER_TAX_YIELD"/>
   <value enum="ANNUAL" description="ANNUAL_YIELD"/>
   <value enum="ATISSUE" description="YIELD_AT_ISSUE"/>
   <value enum="AVGMATURITY" description="YIELD_TO_AVERAGE_MATURITY"/>
   <value enum="BOOK" description="BOOK_YIELD"/>
   <value enum="CALL" description="YIELD_TO_NEXT_CALL"/>
   <value enum="CHANGE" description="YIELD_CHANGE_SINCE_CLOSE"/>
   <value enum="CLOSE" description="CLOSING_YIELD"/>
   <value enum="COMPOUND" description="COMPOUND_YIELD"/>
   <value enum="CURRENT" description="CURRENT_YIELD"/>
   <value enum="GROSS" description="TRUE_GROSS_YIELD"/>
   <value enum="GOVTEQUIV" description="GVNT_EQUIVALENT_YIELD"/>
   <value enum="INFLATION" description="YIELD_WITH_INFLATION_ASSUMPTION"/>
   <value enum="INVERSEFLOATER" description="INVERSE_FLOATER_BOND_YIELD"/>
   <value enum="LASTCLOSE" description="MOST_RECENT_CLOSING_YIELD"/>
   <value enum="LASTMONTH" description="CLOSING_YIELD_MOST_RECENT_MONTH"/>
   <value enum="LASTQUARTER" description="CLOSING_YIELD_MOST_RECENT_QUARTER"/>
   <value enum="LASTYEAR" description="CLOSING_YIELD_MOST_RECENT_YEAR"/>
   <value enum="LONGAVGLIFE" description="YIELD_TO_LONGEST_AVERAGE_LIFE"/>
   <value enum="MARK" description="MARK_TO_MARKET_YIELD"/>
   <value enum="MATURITY" description="YIELD_TO_MATURITY"/>
   <value enum="NEXTREFUND" description="YIELD_TO_NEXT_REFUND"/>
   <value enum="OPENAVG" description="OPEN_AVERAGE_YIELD"/>
   <value enum="PUT" description="YIELD_TO_NEXT_PUT"/>
   <value enum="PREVCLOSE" description="PREVIOUS_CLOSE_YIELD"/>
   <value enum="PROCEEDS" description="PROCEEDS_YIELD"/>
   <value enum="SEMIANNUAL" description="SEMI_ANNUAL_YIELD"/>
   <value enum="SHORTAVGLIFE" description="YIELD_TO_SHORTEST_AVERAGE_LIFE"/>
   <value enum="SIMPLE" description="SIMPLE_YIELD"/>
   <value enum="TAXEQUIV" description="TAX_EQUIVALENT_YIELD"/>
   <value enum="TENDER" description="YIELD_TO_TENDER_DATE"/>
   <value enum="TRUE" description="TRUE_YIELD"/>
   <value enum="VALUE1/32" description="YIELD_VALUE_OF132"/>
   <value enum="WORST" description="YIELD_TO_WORST"/>
  </field>
  <field number="236" name="Yield" type="PERCENTAGE"/>
  <field number="239" name="RepoCollateralSecurityType" type="STRING"/>
  <field number="240" name="RedemptionDate" type="LOCALMKTDATE"/>
  <field number="241" name="UnderlyingCouponPaymentDate" type="LOCALMKTDATE"/>
  <field number="242" name="UnderlyingIssueDate" type="LOCALMKTDATE"/>
  <field number="243" name="UnderlyingRepoCollateralSecurityType" type="STRING"/>
  <field number="244" name="UnderlyingRepurchaseTerm" type="INT"/>
  <field number="245" name="UnderlyingRepurchaseRate" type="PERCENTAGE"/>
  <field number="246" name="UnderlyingFactor" type="FLOAT"/>
  <field number="247" name="UnderlyingRedemptionDate" type="LOCALMKTDATE"/>
  <field number="248" name="LegCouponPaymentDate" type="LOCALMKTDATE"/>
  <field number="249" name="LegIssueDate" type="LOCALMKTDATE"/>
  <field number="250" name="LegRepoCollateralSecurityType" type="STRING"/>
  <field number="251" name="LegRepurchaseTerm" type="INT"/>
  <field number="252" name="LegRepurchaseRate" type="PERCENTAGE"/>
  <field number="253" name="LegFactor" type="FLOAT"/>
  <field number="254" name="LegRedemptionDate" type="LOCALMKTDATE"/>
  <field number="255" name="CreditRating" type="STRING"/>
  <field number="256" name="UnderlyingCreditRating" type="STRING"/>
  <field number="257" name="LegCreditRating" type="STRING"/>
  <field number="262" name="MDReqID" type="STRING" note="Up to 64 characters"/>
  <field number="263" name="SubscriptionRequestType" type="CHAR">
   <value enum="0" description="SNAPSHOT"/>
   <value enum="1" description="SUBSCRIBE"/>
   <value enum="2" description="UNSUBSCRIBE"/>
  </field>
  <field number="264" name="MarketDepth" type="INT" note="0, the default, for all displayed prices; 1 for the best; or a number of prices"/>
  <field number="265" name="MDUpdateType" type="INT" note="Default 1">
   <value enum="0" description="FULL_REFRESH"/>
   <value enum="1" description="INCREMENTAL"/>
  </field>
  <field number="266" name="AggregatedBook" type="BOOLEAN" note="Only Y">
   <value enum="Y" description="YES"/>
   <value enum="N" description="NO"/>
  </field>
  <field number="267" name="NoMDEntryTypes" type="NUMINGROUP" note="Left out: all three"/>
  <field number="268" name="NoMDEntries" type="NUMINGROUP"/>
  <field number="269" name="MDEntryType" type="CHAR">
   <value enum="0" description="BID"/>
   <value enum="1" description="OFFER"/>
   <value enum="2" description="TRADE"/>
   <value enum="3" description="INDEX_VALUE" ignored="Y"/>
   <value enum="4" description="OPENING_PRICE" ignored="Y"/>
   <value enum="5" description="CLOSING_PRICE" ignored="Y"/>
   <value enum="6" description="SETTLEMENT_PRICE" ignored="Y"/>
   <value enum="7" description="TRADING_SESSION_HIGH_PRICE" ignored="Y"/>
   <value enum="8" description="TRADING_SESSION_LOW_PRICE" ignored="Y"/>
   <value enum="9" description="TRADING_SESSION_VWAP_PRICE" ignored="Y"/>
   <value enum="A" description="IMBALANCE" ignored="Y"/>
   <value enum="B" description="TRADE_VOLUME" ignored="Y"/>
   <value enum="C" description="OPEN_INTEREST" ignored="Y"/>
  </field>
  <field number="270" name="MDEntryPx" type="PRICE"/>
  <field number="271" name="MDEntrySize" type="QTY"/>
  <field number="272" name="MDEntryDate" type="UTCDATEONLY" note="Of a trade"/>
  <field number="273" name="MDEntryTime" type="UTCTIMEONLY" note="Of a trade"/>
  <field number="279" name="MDUpdateAction" type="CHAR" note="A level is known by its series, side and price">
   <value enum="0" description="NEW"/>
   <value enum="1" description="CHANGE"/>
   <value enum="2" description="DELETE"/>
  </field>
  <field number="281" name="MDReqRejReason" type="CHAR" note="Left out where none fits">
   <value enum="0" description="UNKNOWN_SYMBOL"/>
   <value enum="1" description="DUPLICATE_ID"/>
   <value enum="2" description="OVER_LIMIT"/>
   <value enum="4" description="BAD_REQUEST_TYPE"/>
   <value enum="5" description="BAD_DEPTH"/>
   <value enum="6" description="BAD_UPDATE_TYPE"/>
   <value enum="7" description="BAD_AGGREGATION"/>
   <value enum="8" description="BAD_ENTRY_TYPE"/>
   <value enum="3" description="INSUFFICIENT_PERMISSIONS" ignored="Y"/>
   <value enum="9" description="UNSUPPORTED_TRADING_SESSION_ID" ignored="Y"/>
   <value enum="A" description="UNSUPPORTED_SCOPE" ignored="Y"/>
   <value enum="B" description="UNSUPPORTED_OPEN_CLOSE_SETTLE_FLAG" ignored="Y"/>
   <value enum="C" description="UNSUPPORTED_MD_IMPLICIT_DELETE" ignored="Y"/>
  </field>
  <field number="286" name="OpenCloseSettlFlag" type="MULTIPLEVALUESTRING">
   <value enum="0" description="DAILY_OPEN"/>
   <value enum="1" description="SESSION_OPEN"/>
   <value enum="2" description="DELIVERY_SETTLEMENT_ENTRY"/>
   <value enum="3" description="EXPECTED_ENTRY"/>
   <value enum="4" description="ENTRY_FROM_PREVIOUS_BUSINESS_DAY"/>
   <value enum="5" description="THEORETICAL_PRICE_VALUE"/>
  </field>
  <field number="290" name="MDEntryPositionNo" type="INT" note="1 for the best price"/>
  <field number="295" name="NoQuoteEntries" type="NUMINGROUP" note="Up to 100, each answered"/>
  <field number="297" name="QuoteStatus" type="INT">
   <value enum="0" description="ACCEPTED"/>
   <value enum="1" description="CANCELLED_IN_SERIES"/>
   <value enum="3" description="CANCELLED_IN_CLASS"/>
   <value enum="4" description="CANCELLED_ALL"/>
   <value enum="5" description="REJECTED"/>
   <value enum="2" description="CANCELED_FOR_SECURITY_TYPE" ignored="Y"/>
   <value enum="6" description="REMOVED_FROM_MARKET" ignored="Y"/>
   <value enum="7" description="EXPIRED" ignored="Y"/>
   <value enum="8" description="QUERY" ignored="Y"/>
   <value enum="9" description="QUOTE_NOT_FOUND" ignored="Y"/>
   <value enum="10" description="PENDING" ignored="Y"/>
   <value enum="11" description="PASS" ignored="Y"/>
   <value enum="12" description="LOCKED_MARKET_WARNING" ignored="Y"/>
   <value enum="13" description="CROSS_MARKET_WARNING" ignored="Y"/>
   <value enum="14" description="CANCELED_DUE_TO_LOCK_MARKET" ignored="Y"/>
   <value enum="15" description="CANCELED_DUE_TO_CROSS_MARKET" ignored="Y"/>
  </field>
  <field number="298" name="QuoteCancelType" type="INT" note="Default: whatever the series tags name, else all">
   <value enum="1" description="SERIES"/>
   <value enum="2" description="ALL_OPTIONS"/>
   <value enum="3" description="CLASS"/>
   <value enum="4" description="ALL"/>
  </field>
  <field number="300" name="QuoteRejectReason" type="INT" note="Left out where none fits">
   <value enum="1" description="UNKNOWN_SYMBOL"/>
   <value enum="2" description="CLOSED"/>
   <value enum="3" description="OVER_LIMIT"/>
   <value enum="7" description="INVALID_SPREAD"/>
   <value enum="8" description="INVALID_PRICE"/>
   <value enum="4" description="TOO_LATE_TO_ENTER" ignored="Y"/>
   <value enum="5" description="UNKNOWN_QUOTE" ignored="Y"/>
   <value enum="6" description="DUPLICATE_QUOTE" ignored="Y"/>
   <value enum="9" description="NOT_AUTHORIZED_TO_QUOTE_SECURITY" ignored="Y"/>
   <value enum="99" description="OTHER" ignored="Y"/>
  </field>
  <field number="301" name="QuoteResponseLevel" type="INT">
   <value enum="0" description="NO_ACKNOWLEDGEMENT"/>
   <value enum="1" description="ACKNOWLEDGE_ONLY_NEGATIVE_OR_ERRONEOUS_QUOTES"/>
   <value enum="2" description="ACKNOWLEDGE_EACH_QUOTE_MESSAGE"/>
  </field>
  <field number="305" name="UnderlyingSecurityIDSource" type="STRING"/>
  <field number="306" name="UnderlyingIssuer" type="STRING"/>
  <field number="307" name="UnderlyingSecurityDesc" type="STRING"/>
  <field number="308" name="UnderlyingSecurityExchange" type="EXCHANGE"/>
  <field number="309" name="UnderlyingSecurityID" type="STRING"/>
  <field number="310" name="UnderlyingSecurityType" type="STRING"/>
  <field number="311" name="UnderlyingSymbol" type="STRING" note="The class, in place of 55"/>
  <field number="312" name="UnderlyingSymbolSfx" type="STRING"/>
  <field number="313" name="UnderlyingMaturityMonthYear" type="MONTHYEAR"/>
  <field number="315" name="UnderlyingPutOrCall" type="INT"/>
  <field number="316" name="UnderlyingStrikePrice" type="PRICE"/>
  <field number="317" name="UnderlyingOptAttribute" type="CHAR"/>
  <field number="318" name="UnderlyingCurrency" type="CURRENCY"/>
  <field number="320" name="SecurityReqID" type="STRING"/>
  <field number="321" name="SecurityRequestType" type="INT" note="The series tags decide what is answered">
   <value enum="0" description="REQUEST_SECURITY_IDENTITY_AND_SPECIFICATIONS"/>
   <value enum="1" description="REQUEST_SECURITY_IDENTITY_FOR_SPECIFICATIONS"/>
   <value enum="2" description="REQUEST_LIST_SECURITY_TYPES"/>
   <value enum="3" description="REQUEST_LIST_SECURITIES"/>
  </field>
  <field number="322" name="SecurityResponseID" type="STRING"/>
  <field number="323" name="SecurityResponseType" type="INT">
   <value enum="1" description="ACCEPTED"/>
   <value enum="5" description="REJECTED"/>
   <value enum="6" description="NO_MATCH"/>
   <value enum="2" description="ACCEPT_WITH_REVISIONS" ignored="Y"/>
  </field>
  <field number="324" name="SecurityStatusReqID" type="STRING"/>
  <field number="325" name="UnsolicitedIndicator" type="BOOLEAN" note="Y in an update">
   <value enum="Y" description="YES"/>
   <value enum="N" description="NO"/>
  </field>
  <field number="326" name="SecurityTradingStatus" type="INT">
   <value enum="2" description="HALTED"/>
   <value enum="17" description="OPEN"/>
   <value enum="18" description="CLOSED"/>
   <value enum="20" description="UNKNOWN"/>
   <value enum="21" description="PRE_OPEN"/>
   <value enum="1" description="OPENING_DELAY" ignored="Y"/>
   <value enum="3" description="RESUME" ignored="Y"/>
   <value enum="4" description="NO_OPEN" ignored="Y"/>
   <value enum="5" description="PRICE_INDICATION" ignored="Y"/>
   <value enum="6" description="TRADING_RANGE_INDICATION" ignored="Y"/>
   <value enum="7" description="MARKET_IMBALANCE_BUY" ignored="Y"/>
   <value enum="8" description="MARKET_IMBALANCE_SELL" ignored="Y"/>
   <value enum="9" description="MARKET_ON_CLOSE_IMBALANCE_BUY" ignored="Y"/>
   <value enum="10" description="MARKET_ON_CLOSE_IMBALANCE_SELL" ignored="Y"/>
   <value enum="12" description="NO_MARKET_IMBALANCE" ignored="Y"/>
   <value enum="13" description="NO_MARKET_ON_CLOSE_IMBALANCE" ignored="Y"/>
   <value enum="14" description="ITS_PRE_OPENING" ignored="Y"/>
   <value enum="15" description="NEW_PRICE_INDICATION" ignored="Y"/>
   <value enum="16" description="TRADE_DISSEMINATION_TIME" ignored="Y"/>
   <value enum="19" description="NOT_TRADED_ON_THIS_MARKET" ignored="Y"/>
   <value enum="22" description="OPENING_ROTATION" ignored="Y"/>
   <value enum="23" description="FAST_MARKET" ignored="Y"/>
  </field>
  <field number="336" name="TradingSessionID" type="STRING"/>
  <field number="347" name="MessageEncoding" type="STRING">
   <value enum="ISO-2022-JP" description="ISO2022_JP"/>
   <value enum="EUC-JP" description="EUCJP"/>
   <value enum="Shift_JIS" description="SHIFT_JIS"/>
   <value enum="UTF-8" description="UTF8"/>
  </field>
  <field number="348" name="EncodedIssuerLen" type="LENGTH"/>
  <field number="349" name="EncodedIssuer" type="DATA"/>
  <field number="350" name="EncodedSecurityDescLen" type="LENGTH"/>
  <field number="351" name="EncodedSecurityDesc" type="DATA"/>
  <field number="354" name="EncodedTextLen" type="LENGTH"/>
  <field number="355" name="EncodedText" type="DATA"/>
  <field number="362" name="EncodedUnderlyingIssuerLen" type="LENGTH"/>
  <field number="363" name="EncodedUnderlyingIssuer" type="DATA"/>
  <field number="364" name="EncodedUnderlyingSecurityDescLen" type="LENGTH"/>
  <field number="365" name="EncodedUnderlyingSecurityDesc" type="DATA"/>
  <field number="369" name="LastMsgSeqNumProcessed" type="SEQNUM"/>
  <field number="371" name="RefTagID" type="INT"/>
  <field number="372" name="RefMsgType" type="STRING"/>
  <field number="373" name="SessionRejectReason" type="INT" note="As in the standard">
   <value enum="0" description="INVALID_TAG_NUMBER"/>
   <value enum="1" description="REQUIRED_TAG_MISSING"/>
   <value enum="2" description="TAG_NOT_DEFINED_FOR_THIS_MESSAGE_TYPE"/>
   <value enum="3" description="UNDEFINED_TAG"/>
   <value enum="4" description="TAG_SPECIFIED_WITHOUT_A_VALUE"/>
   <value enum="5" description="VALUE_IS_INCORRECT"/>
   <value enum="6" description="INCORRECT_DATA_FORMAT_FOR_VALUE"/>
   <value enum="7" description="DECRYPTION_PROBLEM"/>
   <value enum="8" description="SIGNATURE_PROBLEM"/>
   <value enum="9" description="COMP_ID_PROBLEM"/>
   <value enum="10" description="SENDING_TIME_ACCURACY_PROBLEM"/>
   <value enum="11" description="INVALID_MSG_TYPE"/>
   <value enum="12" description="XML_VALIDATION_ERROR"/>
   <value enum="13" description="TAG_APPEARS_MORE_THAN_ONCE"/>
   <value enum="14" description="TAG_SPECIFIED_OUT_OF_REQUIRED_ORDER"/>
   <value enum="15" description="REPEATING_GROUP_FIELDS_OUT_OF_ORDER"/>
   <value enum="16" description="INCORRECT_NUM_IN_GROUP_COUNT_FOR_REPEATING_GROUP"/>
   <value enum="17" description="NON"/>
   <value enum="99" description="OTHER"/>
  </field>
  <field number="376" name="ComplianceID" type="STRING"/>
  <field number="377" name="SolicitedFlag" type="BOOLEAN">
   <value enum="Y" description="YES"/>
   <value enum="N" description="NO"/>
  </field>
  <field number="379" name="BusinessRejectRefID" type="STRING" note="The message's ClOrdID, if it had one"/>
  <field number="380" name="BusinessRejectReason" type="INT">
   <value enum="0" description="OTHER"/>
   <value enum="3" description="UNSUPPORTED_MESSAGE_TYPE"/>
   <value enum="1" description="UNKNOWN_ID" ignored="Y"/>
   <value enum="2" description="UNKNOWN_SECURITY" ignored="Y"/>
   <value enum="4" description="APPLICATION_NOT_AVAILABLE" ignored="Y"/>
   <value enum="5" description="CONDITIONALLY_REQUIRED_FIELD_MISSING" ignored="Y"/>
   <value enum="6" description="NOT_AUTHORIZED" ignored="Y"/>
   <value enum="7" description="DELIVER_TO_FIRM_NOT_AVAILABLE_AT_THIS_TIME" ignored="Y"/>
  </field>
  <field number="383" name="MaxMessageSize" type="LENGTH"/>
  <field number="384" name="NoMsgTypes" type="NUMINGROUP"/>
  <field number="385" name="MsgDirection" type="CHAR">
   <value enum="S" description="SEND"/>
   <value enum="R" description="RECEIVE"/>
  </field>
  <field number="386" name="NoTradingSessions" type="NUMINGROUP"/>
  <field number="388" name="DiscretionInst" type="CHAR">
   <value enum="0" description="RELATED_TO_DISPLAYED_PRICE"/>
   <value enum="1" description="RELATED_TO_MARKET_PRICE"/>
   <value enum="2" description="RELATED_TO_PRIMARY_PRICE"/>
   <value enum="3" description="RELATED_TO_LOCAL_PRIMARY_PRICE"/>
   <value enum="4" description="RELATED_TO_MIDPOINT_PRICE"/>
   <value enum="5" description="RELATED_TO_LAST_TRADE_PRICE"/>
   <value enum="6" description="RELATED_TO_VWAP"/>
  </field>
  <field number="389" name="DiscretionOffsetValue" type="FLOAT"/>
  <field number="393" name="TotNoRelatedSym" type="INT" note="The number of series in the whole answer"/>
  <field number="423" name="PriceType" type="INT">
   <value enum="1" description="PERCENTAGE"/>
   <value enum="2" description="PER_UNIT"/>
   <value enum="3" description="FIXED_AMOUNT"/>
   <value enum="4" description="DISCOUNT"/>
   <value enum="5" description="PREMIUM"/>
   <value enum="6" description="SPREAD"/>
   <value enum="7" description="TED_PRICE"/>
   <value enum="8" description="TED_YIELD"/>
   <value enum="9" description="YIELD"/>
   <value enum="10" description="FIXED_CABINET_TRADE_PRICE"/>
   <value enum="11" description="VARIABLE_CABINET_TRADE_PRICE"/>
  </field>
  <field number="427" name="GTBookingInst" type="INT">
   <value enum="0" description="BOOK_OUT_ALL_TRADES_ON_DAY_OF_EXECUTION"/>
   <value enum="1" description="ACCUMULATE_UNTIL_FILLED_OR_EXPIRED"/>
   <value enum="2" description="ACCUMULATE_UNTIL_VERBALLLY_NOTIFIED_OTHERWISE"/>
  </field>
  <field number="432" name="ExpireDate" type="LOCALMKTDATE"/>
  <field number="434" name="CxlRejResponseTo" type="CHAR">
   <value enum="1" description="CANCEL"/>
   <value enum="2" description="REPLACE"/>
  </field>
  <field number="435" name="UnderlyingCouponRate" type="PERCENTAGE"/>
  <field number="436" name="UnderlyingContractMultiplier" type="FLOAT"/>
  <field number="439" name="ClearingFirm" type="STRING" note="Echoed"/>
  <field number="440" name="ClearingAccount" type="STRING" note="Echoed"/>
  <field number="442" name="MultiLegReportingType" type="CHAR">
   <value enum="2" description="LEG"/>
   <value enum="3" description="STRATEGY"/>
   <value enum="1" description="SINGLE_SECURITY" ignored="Y"/>
  </field>
  <field number="447" name="PartyIDSource" type="CHAR">
   <value enum="B" description="BIC"/>
   <value enum="C" description="GENERAL_IDENTIFIER"/>
   <value enum="D" description="PROPRIETARY"/>
   <value enum="E" description="ISO_COUNTRY_CODE"/>
   <value enum="F" description="SETTLEMENT_ENTITY_LOCATION"/>
   <value enum="G" description="MIC"/>
   <value enum="H" description="CSD_PARTICIPANT"/>
   <value enum="1" description="KOREAN_INVESTOR_ID"/>
   <value enum="2" description="TAIWANESE_FOREIGN_INVESTOR_ID"/>
   <value enum="3" description="TAIWANESE_TRADING_ACCT"/>
   <value enum="4" description="MALAYSIAN_CENTRAL_DEPOSITORY"/>
   <value enum="5" description="CHINESE_INVESTOR_ID"/>
   <value enum="6" description="UK_NATIONAL_INSURANCE_OR_PENSION_NUMBER"/>
   <value enum="7" description="US_SOCIAL_SECURITY_NUMBER"/>
   <value enum="8" description="US_EMPLOYER_OR_TAX_ID_NUMBER"/>
   <value enum="9" description="AUSTRALIAN_BUSINESS_NUMBER"/>
   <value enum="A" description="AUSTRALIAN_TAX_FILE_NUMBER"/>
   <value enum="I" description="ISITC_ACRONYM"/>
  </field>
  <field number="448" name="PartyID" type="STRING"/>
  <field number="452" name="PartyRole" type="INT">
   <value enum="1" description="EXECUTING_FIRM"/>
   <value enum="2" description="BROKER_OF_CREDIT"/>
   <value enum="3" description="CLIENT_ID"/>
   <value enum="4" description="CLEARING_FIRM"/>
   <value enum="5" description="INVESTOR_ID"/>
   <value enum="6" description="INTRODUCING_FIRM"/>
   <value enum="7" description="ENTERING_FIRM"/>
   <value enum="8" description="LOCATE"/>
   <value enum="9" description="FUND_MANAGER_CLIENT_ID"/>
   <value enum="10" description="SETTLEMENT_LOCATION"/>
   <value enum="11" description="ORDER_ORIGINATION_TRADER"/>
   <value enum="12" description="EXECUTING_TRADER"/>
   <value enum="13" description="ORDER_ORIGINATION_FIRM"/>
   <value enum="14" description="GIVEUP_CLEARING_FIRM"/>
   <value enum="15" description="CORRESPONDANT_CLEARING_FIRM"/>
   <value enum="16" description="EXECUTING_SYSTEM"/>
   <value enum="17" description="CONTRA_FIRM"/>
   <value enum="18" description="CONTRA_CLEARING_FIRM"/>
   <value enum="19" description="SPONSORING_FIRM"/>
   <value enum="20" description="UNDERLYING_CONTRA_FIRM"/>
   <value enum="21" description="CLEARING_ORGANIZATION"/>
   <value enum="22" description="EXCHANGE"/>
   <value enum="24" description="CUSTOMER_ACCOUNT"/>
   <value enum="25" description="CORRESPONDENT_CLEARING_ORGANIZATION"/>
   <value enum="26" description="CORRESPONDENT_BROKER"/>
   <value enum="27" description="BUYER"/>
   <value enum="28" description="CUSTODIAN"/>
   <value enum="29" description="INTERMEDIARY"/>
   <value enum="30" description="AGENT"/>
   <value enum="31" description="SUB_CUSTODIAN"/>
   <value enum="32" description="BENEFICIARY"/>
   <value enum="33" description="INTERESTED_PARTY"/>
   <value enum="34" description="REGULATORY_BODY"/>
   <value enum="35" description="LIQUIDITY_PROVIDER"/>
   <value enum="36" description="ENTERING_TRADER"/>
   <value enum="37" description="CONTRA_TRADER"/>
   <value enum="38" description="POSITION_ACCOUNT"/>
  </field>
  <field number="453" name="NoPartyIDs" type="NUMINGROUP" note="Echoed, up to 20 parties"/>
  <field number="454" name="NoSecurityAltID" type="NUMINGROUP"/>
  <field number="455" name="SecurityAltID" type="STRING"/>
  <field number="456" name="SecurityAltIDSource" type="STRING"/>
  <field number="457" name="NoUnderlyingSecurityAltID" type="NUMINGROUP"/>
  <field number="458" name="UnderlyingSecurityAltID" type="STRING"/>
  <field number="459" name="UnderlyingSecurityAltIDSource" type="STRING"/>
  <field number="460" name="Product" type="INT">
   <value enum="1" description="AGENCY"/>
   <value enum="2" description="COMMODITY"/>
   <value enum="3" description="CORPORATE"/>
   <value enum="4" description="CURRENCY"/>
   <value enum="5" description="EQUITY"/>
   <value enum="6" description="GOVERNMENT"/>
   <value enum="7" description="INDEX"/>
   <value enum="8" description="LOAN"/>
   <value enum="9" description="MONEYMARKET"/>
   <value enum="10" description="MORTGAGE"/>
   <value enum="11" description="MUNICIPAL"/>
   <value enum="12" description="OTHER"/>
   <value enum="13" description="FINANCING"/>
  </field>
  <field number="461" name="CFICode" type="STRING" note="OC for a call and OP for a put; further letters are free"/>
  <field number="462" name="UnderlyingProduct" type="INT"/>
  <field number="463" name="UnderlyingCFICode" type="STRING"/>
  <field number="464" name="TestMessageIndicator" type="BOOLEAN">
   <value enum="Y" description="YES"/>
   <value enum="N" description="NO"/>
  </field>
  <field number="467" name="IndividualAllocID" type="STRING"/>
  <field number="468" name="RoundingDirection" type="CHAR">
   <value enum="0" description="ROUND_TO_NEAREST"/>
   <value enum="1" description="ROUND_DOWN"/>
   <value enum="2" description="ROUND_UP"/>
  </field>
  <field number="469" name="RoundingModulus" type="FLOAT"/>
  <field number="470" name="CountryOfIssue" type="COUNTRY"/>
  <field number="471" name="StateOrProvinceOfIssue" type="STRING"/>
  <field number="472" name="LocaleOfIssue" type="STRING"/>
  <field number="479" name="CommCurrency" type="CURRENCY"/>
  <field number="480" name="CancellationRights" type="CHAR">
   <value enum="Y" description="YES"/>
   <value enum="N" description="NO_EXECUTION_ONLY"/>
   <value enum="M" description="NO_WAIVER_AGREEMENT"/>
   <value enum="O" description="NO_INSTITUTIONAL"/>
  </field>
  <field number="481" name="MoneyLaunderingStatus" type="CHAR">
   <value enum="Y" description="PASSED"/>
   <value enum="N" description="NOT_CHECKED"/>
   <value enum="1" description="EXEMPT_BELOW_LIMIT"/>
   <value enum="2" description="EXEMPT_MONEY_TYPE"/>
   <value enum="3" description="EXEMPT_AUTHORISED"/>
  </field>
  <field number="494" name="Designation" type="STRING"/>
  <field number="497" name="FundRenewWaiv" type="CHAR">
   <value enum="Y" description="YES"/>
   <value enum="N" description="NO"/>
  </field>
  <field number="513" name="RegistID" type="STRING"/>
  <field number="516" name="OrderPercent" type="PERCENTAGE"/>
  <field number="523" name="PartySubID" type="STRING"/>
  <field number="524" name="NestedPartyID" type="STRING"/>
  <field number="525" name="NestedPartyIDSource" type="CHAR"/>
  <field number="526" name="SecondaryClOrdID" type="STRING"/>
  <field number="528" name="OrderCapacity" type="CHAR" note="Echoed. Without 204 it gives the origin">
   <value enum="A" description="AGENCY"/>
   <value enum="G" description="PROPRIETARY"/>
   <value enum="I" description="INDIVIDUAL"/>
   <value enum="P" description="PRINCIPAL"/>
   <value enum="R" description="RISKLESS_PRINCIPAL"/>
   <value enum="W" description="AGENT_FOR_OTHER_MEMBER"/>
  </field>
  <field number="529" name="OrderRestrictions" type="MULTIPLEVALUESTRING" note="Echoed. Without 204, 5 is a Market Maker and 4 one of another exchange">
   <value enum="1" description="PROGRAM_TRADE"/>
   <value enum="2" description="INDEX_ARBITRAGE"/>
   <value enum="3" description="NON_INDEX_ARBITRAGE"/>
   <value enum="4" description="COMPETING_MARKET_MAKER"/>
   <value enum="5" description="ACTING_AS_MARKET_MAKER_OR_SPECIALIST_IN_SECURITY"/>
   <value enum="6" description="ACTING_AS_MARKET_MAKER_OR_SPECIALIST_IN_UNDERLYING"/>
   <value enum="7" description="FOREIGN_ENTITY"/>
   <value enum="8" description="EXTERNAL_MARKET_PARTICIPANT"/>
   <value enum="9" description="EXTERNAL_INTER_CONNECTED_MARKET_LINKAGE"/>
   <value enum="A" description="RISKLESS_ARBITRAGE"/>
  </field>
  <field number="530" name="MassCancelRequestType" type="CHAR">
   <value enum="1" description="SERIES"/>
   <value enum="2" description="CLASS"/>
   <value enum="7" description="ALL"/>
   <value enum="3" description="CANCEL_ORDERS_FOR_A_PRODUCT" ignored="Y"/>
   <value enum="4" description="CANCEL_ORDERS_FOR_ACFI_CODE" ignored="Y"/>
   <value enum="5" description="CANCEL_ORDERS_FOR_A_SECURITY_TYPE" ignored="Y"/>
   <value enum="6" description="CANCEL_ORDERS_FOR_A_TRADING_SESSION" ignored="Y"/>
  </field>
  <field number="531" name="MassCancelResponse" type="CHAR">
   <value enum="0" description="REJECTED"/>
   <value enum="1" description="SERIES"/>
   <value enum="2" description="CLASS"/>
   <value enum="7" description="ALL"/>
   <value enum="3" description="CANCEL_ORDERS_FOR_A_PRODUCT" ignored="Y"/>
   <value enum="4" description="CANCEL_ORDERS_FOR_ACFI_CODE" ignored="Y"/>
   <value enum="5" description="CANCEL_ORDERS_FOR_A_SECURITY_TYPE" ignored="Y"/>
   <value enum="6" description="CANCEL_ORDERS_FOR_A_TRADING_SESSION" ignored="Y"/>
  </field>
  <field number="532" name="MassCancelRejectReason" type="STRING">
   <value enum="0" description="UNSUPPORTED"/>
   <value enum="1" description="UNKNOWN_SERIES"/>
   <value enum="2" description="UNKNOWN_CLASS"/>
   <value enum="99" description="OTHER"/>
   <value enum="3" description="INVALID_OR_UNKNOWN_PRODUCT" ignored="Y"/>
   <value enum="4" description="INVALID_OR_UNKNOWN_CFI_CODE" ignored="Y"/>
   <value enum="5" description="INVALID_OR_UNKNOWN_SECURITY_TYPE" ignored="Y"/>
   <value enum="6" description="INVALID_OR_UNKNOWN_TRADING_SESSION" ignored="Y"/>
  </field>
  <field number="533" name="TotalAffectedOrders" type="INT"/>
  <field number="537" name="QuoteType" type="INT">
   <value enum="0" description="INDICATIVE"/>
   <value enum="1" description="TRADEABLE"/>
   <value enum="2" description="RESTRICTED_TRADEABLE"/>
   <value enum="3" description="COUNTER"/>
  </field>
  <field number="538" name="NestedPartyRole" type="INT"/>
  <field number="539" name="NoNestedPartyIDs" type="NUMINGROUP"/>
  <field number="541" name="MaturityDate" type="LOCALMKTDATE" note="YYYYMMDD, in place of 200 and 205"/>
  <field number="542" name="UnderlyingMaturityDate" type="LOCALMKTDATE"/>
  <field number="543" name="InstrRegistry" type="STRING"/>
  <field number="544" name="CashMargin" type="CHAR">
   <value enum="1" description="CASH"/>
   <value enum="2" description="MARGIN_OPEN"/>
   <value enum="3" description="MARGIN_CLOSE"/>
  </field>
  <field number="545" name="NestedPartySubID" type="STRING"/>
  <field number="546" name="Scope" type="MULTIPLEVALUESTRING">
   <value enum="1" description="LOCAL_MARKET"/>
   <value enum="2" description="NATIONAL"/>
   <value enum="3" description="GLOBAL"/>
  </field>
  <field number="547" name="MDImplicitDelete" type="BOOLEAN">
   <value enum="Y" description="YES"/>
   <value enum="N" description="NO"/>
  </field>
  <field number="548" name="CrossID" type="STRING"/>
  <field number="549" name="CrossType" type="INT">
   <value enum="1" description="SOLICITATION" ext="Y"/>
   <value enum="2" description="PRIME"/>
   <value enum="4" description="CUSTOMER_CROSS"/>
   <value enum="6" description="QCC" stock="N"/>
   <value enum="3" description="CROSS_ONE_SIDE" ignored="Y"/>
  </field>
  <field number="550" name="CrossPrioritization" type="INT" note="The first side is the agency side, so naming the other brings a finding">
   <value enum="0" description="NONE"/>
   <value enum="1" description="BUY_SIDE_IS_PRIORITIZED"/>
   <value enum="2" description="SELL_SIDE_IS_PRIORITIZED"/>
  </field>
  <field number="552" name="NoSides" type="NUMINGROUP" note="2, the agency side first">
   <value enum="1" description="ONE_SIDE"/>
   <value enum="2" description="BOTH_SIDES"/>
  </field>
  <field number="553" name="Username" type="STRING" ext="Y" note="Checked when the session has a password"/>
  <field number="554" name="Password" type="STRING" ext="Y"/>
  <field number="555" name="NoLegs" type="NUMINGROUP" note="2 to 8"/>
  <field number="556" name="LegCurrency" type="CURRENCY"/>
  <field number="559" name="SecurityListRequestType" type="INT" note="The series tags decide what is answered">
   <value enum="0" description="SYMBOL"/>
   <value enum="1" description="SECURITY_TYPE_AND"/>
   <value enum="2" description="PRODUCT"/>
   <value enum="3" description="TRADING_SESSION_ID"/>
   <value enum="4" description="ALL_SECURITIES"/>
  </field>
  <field number="560" name="SecurityRequestResult" type="INT">
   <value enum="0" description="VALID"/>
   <value enum="1" description="INVALID"/>
   <value enum="2" description="NO_MATCH"/>
   <value enum="3" description="NOT_AUTHORIZED_TO_RETRIEVE_INSTRUMENT_DATA" ignored="Y"/>
   <value enum="4" description="INSTRUMENT_DATA_TEMPORARILY_UNAVAILABLE" ignored="Y"/>
   <value enum="5" description="REQUEST_FOR_INSTRUMENT_DATA_NOT_SUPPORTED" ignored="Y"/>
  </field>
  <field number="563" name="MultiLegRptTypeReq" type="INT">
   <value enum="0" description="REPORT_BY_MULITLEG_SECURITY_ONLY"/>
   <value enum="1" description="REPORT_BY_MULTILEG_SECURITY_AND_INSTRUMENT_LEGS"/>
   <value enum="2" description="REPORT_BY_INSTRUMENT_LEGS_ONLY"/>
  </field>
  <field number="564" name="LegPositionEffect" type="CHAR" note="O or C; comes back in 77 of the leg's reports"/>
  <field number="565" name="LegCoveredOrUncovered" type="INT" note="0 or 1; comes back in 203 of the leg's reports"/>
  <field number="566" name="LegPrice" type="PRICE"/>
  <field number="581" name="AccountType" type="INT">
   <value enum="1" description="CARRIED_CUSTOMER_SIDE"/>
   <value enum="2" description="CARRIED_NON_CUSTOMER_SIDE"/>
   <value enum="3" description="HOUSE_TRADER"/>
   <value enum="4" description="FLOOR_TRADER"/>
   <value enum="6" description="CARRIED_NON_CUSTOMER_SIDE_CROSS_MARGINED"/>
   <value enum="7" description="HOUSE_TRADER_CROSS_MARGINED"/>
   <value enum="8" description="JOINT_BACK_OFFICE_ACCOUNT"/>
  </field>
  <field number="582" name="CustOrderCapacity" type="INT">
   <value enum="1" description="MEMBER_TRADING_FOR_THEIR_OWN_ACCOUNT"/>
   <value enum="2" description="CLEARING_FIRM_TRADING_FOR_ITS_PROPRIETARY_ACCOUNT"/>
   <value enum="3" description="MEMBER_TRADING_FOR_ANOTHER_MEMBER"/>
   <value enum="4" description="ALL_OTHER"/>
  </field>
  <field number="583" name="ClOrdLinkID" type="STRING"/>
  <field number="584" name="MassStatusReqID" type="STRING"/>
  <field number="585" name="MassStatusReqType" type="INT">
   <value enum="1" description="SERIES"/>
   <value enum="2" description="CLASS"/>
   <value enum="7" description="ALL"/>
   <value enum="3" description="STATUS_FOR_ORDERS_FOR_A_PRODUCT" ignored="Y"/>
   <value enum="4" description="STATUS_FOR_ORDERS_FOR_ACFI_CODE" ignored="Y"/>
   <value enum="5" description="STATUS_FOR_ORDERS_FOR_A_SECURITY_TYPE" ignored="Y"/>
   <value enum="6" description="STATUS_FOR_ORDERS_FOR_A_TRADING_SESSION" ignored="Y"/>
   <value enum="8" description="STATUS_FOR_ORDERS_FOR_A_PARTY_ID" ignored="Y"/>
  </field>
  <field number="586" name="OrigOrdModTime" type="UTCTIMESTAMP"/>
  <field number="587" name="LegSettlType" type="CHAR"/>
  <field number="588" name="LegSettlDate" type="LOCALMKTDATE"/>
  <field number="589" name="DayBookingInst" type="CHAR">
   <value enum="0" description="AUTO"/>
   <value enum="1" description="SPEAK_WITH_ORDER_INITIATOR_BEFORE_BOOKING"/>
   <value enum="2" description="ACCUMULATE"/>
  </field>
  <field number="590" name="BookingUnit" type="CHAR">
   <value enum="0" description="EACH_PARTIAL_EXECUTION_IS_A_BOOKABLE_UNIT"/>
   <value enum="1" description="AGGREGATE_PARTIAL_EXECUTIONS_ON_THIS_ORDER"/>
   <value enum="2" description="AGGREGATE_EXECUTIONS_FOR_THIS_SYMBOL"/>
  </field>
  <field number="591" name="PreallocMethod" type="CHAR">
   <value enum="0" description="PRO_RATA"/>
   <value enum="1" description="DO_NOT_PRO_RATA"/>
  </field>
  <field number="592" name="UnderlyingCountryOfIssue" type="COUNTRY"/>
  <field number="593" name="UnderlyingStateOrProvinceOfIssue" type="STRING"/>
  <field number="594" name="UnderlyingLocaleOfIssue" type="STRING"/>
  <field number="595" name="UnderlyingInstrRegistry" type="STRING"/>
  <field number="596" name="LegCountryOfIssue" type="COUNTRY"/>
  <field number="597" name="LegStateOrProvinceOfIssue" type="STRING"/>
  <field number="598" name="LegLocaleOfIssue" type="STRING"/>
  <field number="599" name="LegInstrRegistry" type="STRING"/>
  <field number="600" name="LegSymbol" type="STRING" note="The class, or † a whole series name"/>
  <field number="601" name="LegSymbolSfx" type="STRING"/>
  <field number="602" name="LegSecurityID" type="STRING" note="The OCC name of the series"/>
  <field number="603" name="LegSecurityIDSource" type="STRING"/>
  <field number="604" name="NoLegSecurityAltID" type="NUMINGROUP"/>
  <field number="605" name="LegSecurityAltID" type="STRING"/>
  <field number="606" name="LegSecurityAltIDSource" type="STRING"/>
  <field number="607" name="LegProduct" type="INT"/>
  <field number="608" name="LegCFICode" type="STRING" note="OC for a call and OP for a put; † further letters are free"/>
  <field number="609" name="LegSecurityType" type="STRING" note="OPT"/>
  <field number="610" name="LegMaturityMonthYear" type="MONTHYEAR" note="YYYYMM, or YYYYMMDD in place of 611"/>
  <field number="611" name="LegMaturityDate" type="LOCALMKTDATE" note="YYYYMMDD"/>
  <field number="612" name="LegStrikePrice" type="PRICE"/>
  <field number="613" name="LegOptAttribute" type="CHAR"/>
  <field number="614" name="LegContractMultiplier" type="FLOAT"/>
  <field number="615" name="LegCouponRate" type="PERCENTAGE"/>
  <field number="616" name="LegSecurityExchange" type="EXCHANGE"/>
  <field number="617" name="LegIssuer" type="STRING"/>
  <field number="618" name="EncodedLegIssuerLen" type="LENGTH"/>
  <field number="619" name="EncodedLegIssuer" type="DATA"/>
  <field number="620" name="LegSecurityDesc" type="STRING"/>
  <field number="621" name="EncodedLegSecurityDescLen" type="LENGTH"/>
  <field number="622" name="EncodedLegSecurityDesc" type="DATA"/>
  <field number="623" name="LegRatioQty" type="FLOAT" note="Ratios are from 1:3 to 3:1"/>
  <field number="624" name="LegSide" type="CHAR">
   <value enum="1" description="BUY"/>
   <value enum="2" description="SELL"/>
  </field>
  <field number="625" name="TradingSessionSubID" type="STRING"/>
  <field number="627" name="NoHops" type="NUMINGROUP"/>
  <field number="628" name="HopCompID" type="STRING"/>
  <field number="629" name="HopSendingTime" type="UTCTIMESTAMP"/>
  <field number="630" name="HopRefID" type="SEQNUM"/>
  <field number="631" name="MidPx" type="PRICE"/>
  <field number="632" name="BidYield" type="PERCENTAGE"/>
  <field number="633" name="MidYield" type="PERCENTAGE"/>
  <field number="634" name="OfferYield" type="PERCENTAGE"/>
  <field number="635" name="ClearingFeeIndicator" type="STRING">
   <value enum="B" description="CBOE_MEMBER"/>
   <value enum="C" description="NON_MEMBER_AND_CUSTOMER"/>
   <value enum="E" description="EQUITY_MEMBER_AND_CLEARING_MEMBER"/>
   <value enum="F" description="FULL_AND_ASSOCIATE_MEMBER"/>
   <value enum="H" description="FIRMS106_H_AND106_J"/>
   <value enum="I" description="GIM"/>
   <value enum="L" description="LESSEE106_F_EMPLOYEES"/>
   <value enum="M" description="ALL_OTHER_OWNERSHIP_TYPES"/>
   <value enum="1" description="FIRST_YEAR_DELEGATE"/>
   <value enum="2" description="SECOND_YEAR_DELEGATE"/>
   <value enum="3" description="THIRD_YEAR_DELEGATE"/>
   <value enum="4" description="FOURTH_YEAR_DELEGATE"/>
   <value enum="5" description="FIFTH_YEAR_DELEGATE"/>
   <value enum="9" description="SIXTH_YEAR_DELEGATE"/>
  </field>
  <field number="640" name="Price2" type="PRICE"/>
  <field number="642" name="BidForwardPoints2" type="PRICEOFFSET"/>
  <field number="643" name="OfferForwardPoints2" type="PRICEOFFSET"/>
  <field number="645" name="MktBidPx" type="PRICE"/>
  <field number="646" name="MktOfferPx" type="PRICE"/>
  <field number="647" name="MinBidSize" type="QTY"/>
  <field number="648" name="MinOfferSize" type="QTY"/>
  <field number="654" name="LegRefID" type="STRING" note="Default: the leg's position, from 1"/>
  <field number="656" name="SettlCurrBidFxRate" type="FLOAT"/>
  <field number="657" name="SettlCurrOfferFxRate" type="FLOAT"/>
  <field number="659" name="SideComplianceID" type="STRING"/>
  <field number="660" name="AcctIDSource" type="INT">
   <value enum="1" description="BIC"/>
   <value enum="2" description="SID_CODE"/>
   <value enum="3" description="TFM"/>
   <value enum="4" description="OMGEO"/>
   <value enum="5" description="DTCC_CODE"/>
   <value enum="99" description="OTHER"/>
  </field>
  <field number="661" name="AllocAcctIDSource" type="INT"/>
  <field number="662" name="BenchmarkPrice" type="PRICE"/>
  <field number="663" name="BenchmarkPriceType" type="INT"/>
  <field number="667" name="ContractSettlMonth" type="MONTHYEAR"/>
  <field number="668" name="DeliveryForm" type="INT">
   <value enum="1" description="BOOK_ENTRY"/>
   <value enum="2" description="BEARER"/>
  </field>
  <field number="670" name="NoLegAllocs" type="NUMINGROUP"/>
  <field number="671" name="LegAllocAccount" type="STRING"/>
  <field number="672" name="LegIndividualAllocID" type="STRING"/>
  <field number="673" name="LegAllocQty" type="QTY"/>
  <field number="674" name="LegAllocAcctIDSource" type="STRING"/>
  <field number="675" name="LegSettlCurrency" type="CURRENCY"/>
  <field number="676" name="LegBenchmarkCurveCurrency" type="CURRENCY"/>
  <field number="677" name="LegBenchmarkCurveName" type="STRING"/>
  <field number="678" name="LegBenchmarkCurvePoint" type="STRING"/>
  <field number="679" name="LegBenchmarkPrice" type="PRICE"/>
  <field number="680" name="LegBenchmarkPriceType" type="INT"/>
  <field number="681" name="LegBidPx" type="PRICE"/>
  <field number="683" name="NoLegStipulations" type="NUMINGROUP"/>
  <field number="684" name="LegOfferPx" type="PRICE"/>
  <field number="686" name="LegPriceType" type="INT"/>
  <field number="687" name="LegQty" type="QTY"/>
  <field number="688" name="LegStipulationType" type="STRING"/>
  <field number="689" name="LegStipulationValue" type="STRING"/>
  <field number="690" name="LegSwapType" type="INT">
   <value enum="1" description="PAR_FOR_PAR"/>
   <value enum="2" description="MODIFIED_DURATION"/>
   <value enum="4" description="RISK"/>
   <value enum="5" description="PROCEEDS"/>
  </field>
  <field number="691" name="Pool" type="STRING"/>
  <field number="693" name="QuoteRespID" type="STRING"/>
  <field number="695" name="QuoteQualifier" type="CHAR"/>
  <field number="696" name="YieldRedemptionDate" type="LOCALMKTDATE"/>
  <field number="697" name="YieldRedemptionPrice" type="PRICE"/>
  <field number="698" name="YieldRedemptionPriceType" type="INT"/>
  <field number="699" name="BenchmarkSecurityID" type="STRING"/>
  <field number="701" name="YieldCalcDate" type="LOCALMKTDATE"/>
  <field number="711" name="NoUnderlyings" type="NUMINGROUP"/>
  <field number="735" name="NoQuoteQualifiers" type="NUMINGROUP"/>
  <field number="736" name="AllocSettlCurrency" type="CURRENCY"/>
  <field number="739" name="LegDatedDate" type="LOCALMKTDATE"/>
  <field number="740" name="LegPool" type="STRING"/>
  <field number="756" name="NoNested2PartyIDs" type="NUMINGROUP"/>
  <field number="757" name="Nested2PartyID" type="STRING"/>
  <field number="758" name="Nested2PartyIDSource" type="CHAR"/>
  <field number="759" name="Nested2PartyRole" type="INT"/>
  <field number="760" name="Nested2PartySubID" type="STRING"/>
  <field number="761" name="BenchmarkSecurityIDSource" type="STRING"/>
  <field number="762" name="SecuritySubType" type="STRING"/>
  <field number="763" name="UnderlyingSecuritySubType" type="STRING"/>
  <field number="764" name="LegSecuritySubType" type="STRING"/>
  <field number="775" name="BookingType" type="INT">
   <value enum="0" description="REGULAR_BOOKING"/>
   <value enum="1" description="CFD"/>
   <value enum="2" description="TOTAL_RETURN_SWAP"/>
  </field>
  <field number="788" name="TerminationType" type="INT">
   <value enum="1" description="OVERNIGHT"/>
   <value enum="2" description="TERM"/>
   <value enum="3" description="FLEXIBLE"/>
   <value enum="4" description="OPEN"/>
  </field>
  <field number="789" name="NextExpectedMsgSeqNum" type="SEQNUM" ext="Y" note="What was missed from this number on is sent again"/>
  <field number="790" name="OrdStatusReqID" type="STRING" note="Echoed"/>
  <field number="802" name="NoPartySubIDs" type="NUMINGROUP"/>
  <field number="803" name="PartySubIDType" type="INT">
   <value enum="1" description="FIRM"/>
   <value enum="2" description="PERSON"/>
   <value enum="3" description="SYSTEM"/>
   <value enum="4" description="APPLICATION"/>
   <value enum="5" description="FULL_LEGAL_NAME_OF_FIRM"/>
   <value enum="6" description="POSTAL_ADDRESS"/>
   <value enum="7" description="PHONE_NUMBER"/>
   <value enum="8" description="EMAIL_ADDRESS"/>
   <value enum="9" description="CONTACT_NAME"/>
   <value enum="10" description="SECURITIES_ACCOUNT_NUMBER"/>
   <value enum="11" description="REGISTRATION_NUMBER"/>
   <value enum="12" description="REGISTERED_ADDRESS_FOR_CONFIRMATION"/>
   <value enum="13" description="REGULATORY_STATUS"/>
   <value enum="14" description="REGISTRATION_NAME"/>
   <value enum="15" description="CASH_ACCOUNT_NUMBER"/>
   <value enum="16" description="BIC"/>
   <value enum="17" description="CSD_PARTICIPANT_MEMBER_CODE"/>
   <value enum="18" description="REGISTERED_ADDRESS"/>
   <value enum="19" description="FUND_ACCOUNT_NAME"/>
   <value enum="20" description="TELEX_NUMBER"/>
   <value enum="21" description="FAX_NUMBER"/>
   <value enum="22" description="SECURITIES_ACCOUNT_NAME"/>
   <value enum="23" description="CASH_ACCOUNT_NAME"/>
   <value enum="24" description="DEPARTMENT"/>
   <value enum="25" description="LOCATION_DESK"/>
   <value enum="26" description="POSITION_ACCOUNT_TYPE"/>
  </field>
  <field number="804" name="NoNestedPartySubIDs" type="NUMINGROUP"/>
  <field number="805" name="NestedPartySubIDType" type="INT"/>
  <field number="806" name="NoNested2PartySubIDs" type="NUMINGROUP"/>
  <field number="807" name="Nested2PartySubIDType" type="INT"/>
  <field number="810" name="UnderlyingPx" type="PRICE"/>
  <field number="812" name="ApplQueueMax" type="INT"/>
  <field number="815" name="ApplQueueAction" type="INT">
   <value enum="0" description="NO_ACTION_TAKEN"/>
   <value enum="1" description="QUEUE_FLUSHED"/>
   <value enum="2" description="OVERLAY_LAST"/>
   <value enum="3" description="END_SESSION"/>
  </field>
  <field number="827" name="ExpirationCycle" type="INT">
   <value enum="0" description="EXPIRE_ON_TRADING_SESSION_CLOSE"/>
   <value enum="1" description="EXPIRE_ON_TRADING_SESSION_OPEN"/>
  </field>
  <field number="835" name="PegMoveType" type="INT">
   <value enum="0" description="FLOATING"/>
   <value enum="1" description="FIXED"/>
  </field>
  <field number="836" name="PegOffsetType" type="INT">
   <value enum="0" description="PRICE"/>
   <value enum="1" description="BASIS_POINTS"/>
   <value enum="2" description="TICKS"/>
   <value enum="3" description="PRICE_TIER"/>
  </field>
  <field number="837" name="PegLimitType" type="INT">
   <value enum="0" description="OR_BETTER"/>
   <value enum="1" description="STRICT"/>
   <value enum="2" description="OR_WORSE"/>
  </field>
  <field number="838" name="PegRoundDirection" type="INT">
   <value enum="1" description="MORE_AGGRESSIVE"/>
   <value enum="2" description="MORE_PASSIVE"/>
  </field>
  <field number="840" name="PegScope" type="INT">
   <value enum="1" description="LOCAL"/>
   <value enum="2" description="NATIONAL"/>
   <value enum="3" description="GLOBAL"/>
   <value enum="4" description="NATIONAL_EXCLUDING_LOCAL"/>
  </field>
  <field number="841" name="DiscretionMoveType" type="INT">
   <value enum="0" description="FLOATING"/>
   <value enum="1" description="FIXED"/>
  </field>
  <field number="842" name="DiscretionOffsetType" type="INT">
   <value enum="0" description="PRICE"/>
   <value enum="1" description="BASIS_POINTS"/>
   <value enum="2" description="TICKS"/>
   <value enum="3" description="PRICE_TIER"/>
  </field>
  <field number="843" name="DiscretionLimitType" type="INT">
   <value enum="0" description="OR_BETTER"/>
   <value enum="1" description="STRICT"/>
   <value enum="2" description="OR_WORSE"/>
  </field>
  <field number="844" name="DiscretionRoundDirection" type="INT">
   <value enum="1" description="MORE_AGGRESSIVE"/>
   <value enum="2" description="MORE_PASSIVE"/>
  </field>
  <field number="846" name="DiscretionScope" type="INT">
   <value enum="1" description="LOCAL"/>
   <value enum="2" description="NATIONAL"/>
   <value enum="3" description="GLOBAL"/>
   <value enum="4" description="NATIONAL_EXCLUDING_LOCAL"/>
  </field>
  <field number="847" name="TargetStrategy" type="INT">
   <value enum="1" description="VWAP"/>
   <value enum="2" description="PARTICIPATE"/>
   <value enum="3" description="MININIZE_MARKET_IMPACT"/>
  </field>
  <field number="848" name="TargetStrategyParameters" type="STRING"/>
  <field number="849" name="ParticipationRate" type="PERCENTAGE"/>
  <field number="854" name="QtyType" type="INT">
   <value enum="0" description="UNITS"/>
   <value enum="1" description="CONTRACTS"/>
  </field>
  <field number="864" name="NoEvents" type="NUMINGROUP"/>
  <field number="865" name="EventType" type="INT">
   <value enum="1" description="PUT"/>
   <value enum="2" description="CALL"/>
   <value enum="3" description="TENDER"/>
   <value enum="4" description="SINKING_FUND_CALL"/>
   <value enum="99" description="OTHER"/>
  </field>
  <field number="866" name="EventDate" type="LOCALMKTDATE"/>
  <field number="867" name="EventPx" type="PRICE"/>
  <field number="868" name="EventText" type="STRING"/>
  <field number="869" name="PctAtRisk" type="PERCENTAGE"/>
  <field number="870" name="NoInstrAttrib" type="NUMINGROUP"/>
  <field number="871" name="InstrAttribType" type="INT">
   <value enum="1" description="FLAT"/>
   <value enum="2" description="ZERO_COUPON"/>
   <value enum="3" description="INTEREST_BEARING"/>
   <value enum="4" description="NO_PERIODIC_PAYMENTS"/>
   <value enum="5" description="VARIABLE_RATE"/>
   <value enum="6" description="LESS_FEE_FOR_PUT"/>
   <value enum="7" description="STEPPED_COUPON"/>
   <value enum="8" description="COUPON_PERIOD"/>
   <value enum="9" description="WHEN"/>
   <value enum="10" description="ORIGINAL_ISSUE_DISCOUNT"/>
   <value enum="11" description="CALLABLE"/>
   <value enum="12" description="ESCROWED_TO_MATURITY"/>
   <value enum="13" description="ESCROWED_TO_REDEMPTION_DATE"/>
   <value enum="14" description="PRE_REFUNDED"/>
   <value enum="15" description="IN_DEFAULT"/>
   <value enum="16" description="UNRATED"/>
   <value enum="17" description="TAXABLE"/>
   <value enum="18" description="INDEXED"/>
   <value enum="19" description="SUBJECT_TO_ALTERNATIVE_MINIMUM_TAX"/>
   <value enum="20" description="ORIGINAL_ISSUE_DISCOUNT_PRICE"/>
   <value enum="21" description="CALLABLE_BELOW_MATURITY_VALUE"/>
   <value enum="22" description="CALLABLE_WITHOUT_NOTICE"/>
   <value enum="99" description="TEXT"/>
  </field>
  <field number="872" name="InstrAttribValue" type="STRING"/>
  <field number="873" name="DatedDate" type="LOCALMKTDATE"/>
  <field number="874" name="InterestAccrualDate" type="LOCALMKTDATE"/>
  <field number="875" name="CPProgram" type="INT">
   <value enum="1" description="PROGRAM3A3"/>
   <value enum="2" description="PROGRAM42"/>
   <value enum="99" description="OTHER"/>
  </field>
  <field number="876" name="CPRegType" type="STRING"/>
  <field number="877" name="UnderlyingCPProgram" type="STRING"/>
  <field number="878" name="UnderlyingCPRegType" type="STRING"/>
  <field number="879" name="UnderlyingQty" type="QTY"/>
  <field number="882" name="UnderlyingDirtyPrice" type="PRICE"/>
  <field number="883" name="UnderlyingEndPrice" type="PRICE"/>
  <field number="884" name="UnderlyingStartValue" type="AMT"/>
  <field number="885" name="UnderlyingCurrentValue" type="AMT"/>
  <field number="886" name="UnderlyingEndValue" type="AMT"/>
  <field number="887" name="NoUnderlyingStips" type="NUMINGROUP"/>
  <field number="888" name="UnderlyingStipType" type="STRING"/>
  <field number="889" name="UnderlyingStipValue" type="STRING"/>
  <field number="893" name="LastFragment" type="BOOLEAN">
   <value enum="Y" description="YES"/>
   <value enum="N" description="NO"/>
  </field>
  <field number="898" name="MarginRatio" type="PERCENTAGE"/>
  <field number="911" name="TotNumReports" type="INT"/>
  <field number="912" name="LastRptRequested" type="BOOLEAN"/>
  <field number="913" name="AgreementDesc" type="STRING"/>
  <field number="914" name="AgreementID" type="STRING"/>
  <field number="915" name="AgreementDate" type="LOCALMKTDATE"/>
  <field number="916" name="StartDate" type="LOCALMKTDATE"/>
  <field number="917" name="EndDate" type="LOCALMKTDATE"/>
  <field number="918" name="AgreementCurrency" type="CURRENCY"/>
  <field number="919" name="DeliveryType" type="INT">
   <value enum="0" description="VERSUS_PAYMENT"/>
   <value enum="1" description="FREE"/>
   <value enum="2" description="TRI_PARTY"/>
   <value enum="3" description="HOLD_IN_CUSTODY"/>
  </field>
  <field number="941" name="UnderlyingStrikeCurrency" type="CURRENCY"/>
  <field number="942" name="LegStrikeCurrency" type="CURRENCY"/>
  <field number="947" name="StrikeCurrency" type="CURRENCY"/>
  <field number="948" name="NoNested3PartyIDs" type="NUMINGROUP"/>
  <field number="949" name="Nested3PartyID" type="STRING"/>
  <field number="950" name="Nested3PartyIDSource" type="CHAR"/>
  <field number="951" name="Nested3PartyRole" type="INT"/>
  <field number="952" name="NoNested3PartySubIDs" type="NUMINGROUP"/>
  <field number="953" name="Nested3PartySubID" type="STRING"/>
  <field number="954" name="Nested3PartySubIDType" type="INT"/>
  <field number="955" name="LegContractSettlMonth" type="MONTHYEAR"/>
  <field number="956" name="LegInterestAccrualDate" type="LOCALMKTDATE"/>
  <field number="1003" name="TradeID" type="STRING"/>
  <field number="1090" name="MaxPriceLevels" type="INT" note="Price protection in MPVs. Absent: the class default. -1: the largest allowed, or off where the class allows that"/>
  <field number="1358" name="LegPutOrCall" type="INT" note="0 for a put and 1 for a call, in place of 608"/>
  <field number="9002" name="RiskLimitType" type="CHAR">
   <value enum="O" description="ORDERS"/>
   <value enum="C" description="CONTRACTS"/>
  </field>
  <field number="9003" name="RiskStatus" type="CHAR">
   <value enum="T" description="TRIPPED"/>
   <value enum="R" description="RESET"/>
   <value enum="W" description="WARNING"/>
  </field>
  <field number="9005" name="RiskPeriod" type="INT" note="Milliseconds"/>
  <field number="9006" name="RiskLimit" type="INT"/>
  <field number="9007" name="RiskCount" type="INT"/>
  <field number="9010" name="RiskAction" type="CHAR">
   <value enum="B" description="BLOCK"/>
   <value enum="M" description="CANCEL"/>
   <value enum="W" description="WARN"/>
  </field>
  <field number="9018" name="ComplexAuctionOnArrival" type="CHAR">
   <value enum="A" description="AUCTION"/>
   <value enum="O" description="AUCTION_ONLY"/>
  </field>
  <field number="9040" name="AutoMatchOrdType" type="CHAR">
   <value enum="1" description="AUTO_MATCH"/>
   <value enum="2" description="AUTO_MATCH_TO_LIMIT"/>
  </field>
  <field number="9044" name="AutoMatchPrice" type="PRICE" note="Needed with 9040=2; must improve on 44"/>
  <field number="9100" name="RequestType" type="INT" note="31 to 36 cancel the MPID's orders on this session">
   <value enum="0" description="ONE_ORDER"/>
   <value enum="31" description="ALL"/>
   <value enum="32" description="GTC"/>
   <value enum="33" description="DAY"/>
   <value enum="34" description="ALL_IN_CLASS"/>
   <value enum="35" description="GTC_IN_CLASS"/>
   <value enum="36" description="DAY_IN_CLASS"/>
   <value enum="37" description="WHOLE_SESSION"/>
  </field>
  <field number="9385" name="AuctionID" type="STRING" note="The event id from the liquidity broadcast; needed with 59=9"/>
  <field number="9732" name="AttributableOrderIndicator" type="STRING" note="Echoed"/>
  <field number="9901" name="BroadcastKind" type="STRING" ext="Y" note="The event's kind, as on the feed"/>
  <field number="9902" name="MatchedQty" type="QTY" ext="Y" note="As on the feed"/>
  <field number="9903" name="RoutableQty" type="QTY" ext="Y" note="As on the feed"/>
  <field number="9904" name="ImbalanceQty" type="QTY" ext="Y" note="As on the feed"/>
  <field number="9905" name="MustFillQty" type="QTY" ext="Y" note="As on the feed"/>
  <field number="9946" name="FirmMPID" type="STRING" note="Default: the sender's MPID"/>
 </fields>
</fix>
