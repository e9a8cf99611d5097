<?xml version="1.0" encoding="UTF-8"?>
<!--
  A data dictionary of rule515, in QuickFIX's format. scripts/dictionaries.py writes it from
  source/dialect.xml, and takes the FIX standard's own tags, names and values from the stock
  dictionaries of QuickFIX (quickfixengine.org). FIX engines pass over these attributes:
  strict (required under the strict setting), ext (our extension), note (for the manual),
  ignored (allowed, but of no effect here) and stock (N: not in the stock dictionary).
-->
<fix type="FIX" major="5" minor="0" servicepack="2">
 <header/>
 <trailer/>
 <messages>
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
   <field name="MaxPriceLevels" required="N"/>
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
    <field name="AllocHandlInst" required="N" ignored="Y"/>
    <field name="AllocQty" required="N" ignored="Y"/>
   </group>
   <field name="AttributableOrderIndicator" required="N" stock="N"/>
   <field name="HandlInst" required="N"/>
   <component name="Clearing" required="N"/>
   <field name="SecondaryClOrdID" required="N" ignored="Y"/>
   <field name="ClOrdLinkID" required="N" ignored="Y"/>
   <group name="NoTargetPartyIDs" required="N" ignored="Y">
    <field name="TargetPartyID" required="N" ignored="Y"/>
    <field name="TargetPartyIDSource" required="N" ignored="Y"/>
    <field name="TargetPartyRole" required="N" ignored="Y"/>
   </group>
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
   <field name="MatchIncrement" required="N" ignored="Y"/>
   <component name="DisplayInstruction" required="N"/>
   <field name="MaxFloor" required="N" ignored="Y"/>
   <field name="MarketSegmentID" required="N" ignored="Y"/>
   <field name="ExDestination" required="N" ignored="Y"/>
   <field name="ExDestinationIDSource" required="N" ignored="Y"/>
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
   <field name="PriceProtectionScope" required="N" ignored="Y"/>
   <field name="StopPx" required="N" ignored="Y"/>
   <component name="TriggeringInstruction" required="N"/>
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
   <field name="CopyMsgIndicator" required="N" ignored="Y"/>
   <field name="IOIID" required="N" ignored="Y"/>
   <field name="QuoteID" required="N" ignored="Y"/>
   <field name="EffectiveTime" required="N" ignored="Y"/>
   <field name="ExpireDate" required="N" ignored="Y"/>
   <field name="ExpireTime" required="N" ignored="Y"/>
   <field name="GTBookingInst" required="N" ignored="Y"/>
   <field name="Commission" required="N" ignored="Y"/>
   <field name="CommType" required="N" ignored="Y"/>
   <field name="CommCurrency" required="N" ignored="Y"/>
   <field name="CommRate" required="N" ignored="Y"/>
   <field name="CommUnitOfMeasure" required="N" ignored="Y"/>
   <field name="FundRenewWaiv" required="N" ignored="Y"/>
   <field name="PreTradeAnonymity" required="N" ignored="Y"/>
   <field name="TradePublishIndicator" required="N" ignored="Y"/>
   <field name="CustOrderCapacity" required="N" ignored="Y"/>
   <field name="ForexReq" required="N" ignored="Y"/>
   <field name="SettlCurrency" required="N" ignored="Y"/>
   <group name="NoRateSources" required="N" ignored="Y">
    <field name="RateSource" required="N" ignored="Y"/>
    <field name="RateSourceType" required="N" ignored="Y"/>
    <field name="ReferencePage" required="N" ignored="Y"/>
   </group>
   <field name="BookingType" required="N" ignored="Y"/>
   <field name="EncodedTextLen" required="N" ignored="Y"/>
   <field name="EncodedText" required="N" ignored="Y"/>
   <field name="SettlDate2" required="N" ignored="Y"/>
   <field name="OrderQty2" required="N" ignored="Y"/>
   <field name="Price2" required="N" ignored="Y"/>
   <field name="MaxShow" required="N" ignored="Y"/>
   <component name="PegInstructions" required="N"/>
   <field name="DiscretionInst" required="N" ignored="Y"/>
   <field name="DiscretionOffsetValue" required="N" ignored="Y"/>
   <field name="DiscretionMoveType" required="N" ignored="Y"/>
   <field name="DiscretionOffsetType" required="N" ignored="Y"/>
   <field name="DiscretionLimitType" required="N" ignored="Y"/>
   <field name="DiscretionRoundDirection" required="N" ignored="Y"/>
   <field name="DiscretionScope" required="N" ignored="Y"/>
   <field name="TargetStrategy" required="N" ignored="Y"/>
   <group name="NoStrategyParameters" required="N" ignored="Y">
    <field name="StrategyParameterName" required="N" ignored="Y"/>
    <field name="StrategyParameterType" required="N" ignored="Y"/>
    <field name="StrategyParameterValue" required="N" ignored="Y"/>
   </group>
   <field name="TargetStrategyParameters" required="N" ignored="Y"/>
   <field name="ParticipationRate" required="N" ignored="Y"/>
   <field name="CancellationRights" required="N" ignored="Y"/>
   <field name="MoneyLaunderingStatus" required="N" ignored="Y"/>
   <field name="RegistID" required="N" ignored="Y"/>
   <field name="Designation" required="N" ignored="Y"/>
   <field name="ManualOrderIndicator" required="N" ignored="Y"/>
   <field name="CustDirectedOrder" required="N" ignored="Y"/>
   <field name="ReceivedDeptID" required="N" ignored="Y"/>
   <field name="CustOrderHandlingInst" required="N" ignored="Y"/>
   <field name="OrderHandlingInstSource" required="N" ignored="Y"/>
   <field name="OwnerType" required="N" ignored="Y"/>
   <group name="NoTrdRegTimestamps" required="N" ignored="Y">
    <field name="TrdRegTimestamp" required="N" ignored="Y"/>
    <field name="TrdRegTimestampType" required="N" ignored="Y"/>
    <field name="TrdRegTimestampOrigin" required="N" ignored="Y"/>
    <field name="DeskType" required="N" ignored="Y"/>
    <field name="DeskTypeSource" required="N" ignored="Y"/>
    <field name="DeskOrderHandlingInst" required="N" ignored="Y"/>
   </group>
   <field name="RefOrderID" required="N" ignored="Y"/>
   <field name="RefOrderIDSource" required="N" ignored="Y"/>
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
   <field name="MarketSegmentID" required="N" ignored="Y"/>
   <field name="ExDestination" required="N" ignored="Y"/>
   <field name="ExDestinationIDSource" required="N" ignored="Y"/>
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
   <field name="MaxPriceLevels" required="N" ignored="Y"/>
   <field name="ExecBroker" required="N" ignored="Y" stock="N"/>
   <field name="ExecInst" required="N" ignored="Y"/>
   <field name="OrderID" required="N" ignored="Y"/>
   <group name="NoTargetPartyIDs" required="N" ignored="Y">
    <field name="TargetPartyID" required="N" ignored="Y"/>
    <field name="TargetPartyIDSource" required="N" ignored="Y"/>
    <field name="TargetPartyRole" required="N" ignored="Y"/>
   </group>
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
    <field name="AllocHandlInst" required="N" ignored="Y"/>
    <field name="AllocQty" required="N" ignored="Y"/>
   </group>
   <field name="SettlType" required="N" ignored="Y"/>
   <field name="SettlDate" required="N" ignored="Y"/>
   <field name="CashMargin" required="N" ignored="Y"/>
   <field name="ClearingFeeIndicator" required="N" ignored="Y"/>
   <field name="MinQty" required="N" ignored="Y"/>
   <field name="MatchIncrement" required="N" ignored="Y"/>
   <component name="DisplayInstruction" required="N"/>
   <field name="MaxFloor" required="N" ignored="Y"/>
   <field name="MarketSegmentID" required="N" ignored="Y"/>
   <field name="ExDestination" required="N" ignored="Y"/>
   <field name="ExDestinationIDSource" required="N" ignored="Y"/>
   <group name="NoTradingSessions" required="N" ignored="Y">
    <field name="TradingSessionID" required="N" ignored="Y"/>
    <field name="TradingSessionSubID" required="N" ignored="Y"/>
   </group>
   <component name="Instrument" required="N"/>
   <component name="FinancingDetails" required="N"/>
   <group name="NoUnderlyings" required="N" ignored="Y">
    <component name="UnderlyingInstrument" required="N"/>
   </group>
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
   <field name="PriceProtectionScope" required="N" ignored="Y"/>
   <field name="StopPx" required="N" ignored="Y"/>
   <component name="TriggeringInstruction" required="N"/>
   <component name="SpreadOrBenchmarkCurveData" required="N"/>
   <field name="YieldType" required="N" ignored="Y"/>
   <field name="Yield" required="N" ignored="Y"/>
   <field name="YieldCalcDate" required="N" ignored="Y"/>
   <field name="YieldRedemptionDate" required="N" ignored="Y"/>
   <field name="YieldRedemptionPrice" required="N" ignored="Y"/>
   <field name="YieldRedemptionPriceType" required="N" ignored="Y"/>
   <component name="PegInstructions" required="N"/>
   <field name="DiscretionInst" required="N" ignored="Y"/>
   <field name="DiscretionOffsetValue" required="N" ignored="Y"/>
   <field name="DiscretionMoveType" required="N" ignored="Y"/>
   <field name="DiscretionOffsetType" required="N" ignored="Y"/>
   <field name="DiscretionLimitType" required="N" ignored="Y"/>
   <field name="DiscretionRoundDirection" required="N" ignored="Y"/>
   <field name="DiscretionScope" required="N" ignored="Y"/>
   <field name="TargetStrategy" required="N" ignored="Y"/>
   <group name="NoStrategyParameters" required="N" ignored="Y">
    <field name="StrategyParameterName" required="N" ignored="Y"/>
    <field name="StrategyParameterType" required="N" ignored="Y"/>
    <field name="StrategyParameterValue" required="N" ignored="Y"/>
   </group>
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
   <field name="CommRate" required="N" ignored="Y"/>
   <field name="CommUnitOfMeasure" required="N" ignored="Y"/>
   <field name="FundRenewWaiv" required="N" ignored="Y"/>
   <field name="PreTradeAnonymity" required="N" ignored="Y"/>
   <field name="TradePublishIndicator" required="N" ignored="Y"/>
   <field name="CustOrderCapacity" required="N" ignored="Y"/>
   <field name="ForexReq" required="N" ignored="Y"/>
   <field name="SettlCurrency" required="N" ignored="Y"/>
   <group name="NoRateSources" required="N" ignored="Y">
    <field name="RateSource" required="N" ignored="Y"/>
    <field name="RateSourceType" required="N" ignored="Y"/>
    <field name="ReferencePage" required="N" ignored="Y"/>
   </group>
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
   <field name="ManualOrderIndicator" required="N" ignored="Y"/>
   <field name="CustDirectedOrder" required="N" ignored="Y"/>
   <field name="ReceivedDeptID" required="N" ignored="Y"/>
   <field name="CustOrderHandlingInst" required="N" ignored="Y"/>
   <field name="OrderHandlingInstSource" required="N" ignored="Y"/>
   <field name="OwnerType" required="N" ignored="Y"/>
   <group name="NoTrdRegTimestamps" required="N" ignored="Y">
    <field name="TrdRegTimestamp" required="N" ignored="Y"/>
    <field name="TrdRegTimestampType" required="N" ignored="Y"/>
    <field name="TrdRegTimestampOrigin" required="N" ignored="Y"/>
    <field name="DeskType" required="N" ignored="Y"/>
    <field name="DeskTypeSource" required="N" ignored="Y"/>
    <field name="DeskOrderHandlingInst" required="N" ignored="Y"/>
   </group>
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
   <field name="MarketSegmentID" required="N" ignored="Y"/>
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
    <field name="OrigClOrdID" required="N" ignored="Y"/>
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
    <field name="QtyType" required="N" ignored="Y"/>
    <field name="CashOrderQty" required="N" ignored="Y"/>
    <field name="OrderPercent" required="N" ignored="Y"/>
    <field name="RoundingDirection" required="N" ignored="Y"/>
    <field name="RoundingModulus" required="N" ignored="Y"/>
    <field name="Commission" required="N" ignored="Y"/>
    <field name="CommType" required="N" ignored="Y"/>
    <field name="CommCurrency" required="N" ignored="Y"/>
    <field name="CommRate" required="N" ignored="Y"/>
    <field name="CommUnitOfMeasure" required="N" ignored="Y"/>
    <field name="FundRenewWaiv" required="N" ignored="Y"/>
    <field name="PreTradeAnonymity" required="N" ignored="Y"/>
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
    <field name="SideTimeInForce" required="N" ignored="Y"/>
   </group>
   <group name="NoRootPartyIDs" required="N" ignored="Y">
    <field name="RootPartyID" required="N" ignored="Y"/>
    <field name="RootPartyIDSource" required="N" ignored="Y"/>
    <field name="RootPartyRole" required="N" ignored="Y"/>
    <group name="NoRootPartySubIDs" required="N" ignored="Y">
     <field name="RootPartySubID" required="N" ignored="Y"/>
     <field name="RootPartySubIDType" required="N" ignored="Y"/>
    </group>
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
   <field name="MatchIncrement" required="N" ignored="Y"/>
   <field name="MaxPriceLevels" required="N" ignored="Y"/>
   <component name="DisplayInstruction" required="N"/>
   <field name="MaxFloor" required="N" ignored="Y"/>
   <field name="MarketSegmentID" required="N" ignored="Y"/>
   <field name="ExDestination" required="N" ignored="Y"/>
   <field name="ExDestinationIDSource" required="N" ignored="Y"/>
   <group name="NoTradingSessions" required="N" ignored="Y">
    <field name="TradingSessionID" required="N" ignored="Y"/>
    <field name="TradingSessionSubID" required="N" ignored="Y"/>
   </group>
   <field name="ProcessCode" required="N" ignored="Y"/>
   <field name="PrevClosePx" required="N" ignored="Y"/>
   <field name="LocateReqd" required="N" ignored="Y"/>
   <field name="TransBkdTime" required="N" ignored="Y"/>
   <group name="NoStipulations" required="N" ignored="Y">
    <field name="StipulationType" required="N" ignored="Y"/>
    <field name="StipulationValue" required="N" ignored="Y"/>
   </group>
   <field name="PriceType" required="N" ignored="Y"/>
   <field name="PriceProtectionScope" required="N" ignored="Y"/>
   <field name="StopPx" required="N" ignored="Y"/>
   <component name="TriggeringInstruction" required="N"/>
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
   <component name="PegInstructions" required="N"/>
   <field name="DiscretionInst" required="N" ignored="Y"/>
   <field name="DiscretionOffsetValue" required="N" ignored="Y"/>
   <field name="DiscretionMoveType" required="N" ignored="Y"/>
   <field name="DiscretionOffsetType" required="N" ignored="Y"/>
   <field name="DiscretionLimitType" required="N" ignored="Y"/>
   <field name="DiscretionRoundDirection" required="N" ignored="Y"/>
   <field name="DiscretionScope" required="N" ignored="Y"/>
   <field name="TargetStrategy" required="N" ignored="Y"/>
   <group name="NoStrategyParameters" required="N" ignored="Y">
    <field name="StrategyParameterName" required="N" ignored="Y"/>
    <field name="StrategyParameterType" required="N" ignored="Y"/>
    <field name="StrategyParameterValue" required="N" ignored="Y"/>
   </group>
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
   <field name="MaxPriceLevels" required="N"/>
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
   <group name="NoTargetPartyIDs" required="N" ignored="Y">
    <field name="TargetPartyID" required="N" ignored="Y"/>
    <field name="TargetPartyIDSource" required="N" ignored="Y"/>
    <field name="TargetPartyRole" required="N" ignored="Y"/>
   </group>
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
   <field name="MatchIncrement" required="N" ignored="Y"/>
   <component name="DisplayInstruction" required="N"/>
   <field name="MaxFloor" required="N" ignored="Y"/>
   <field name="MarketSegmentID" required="N" ignored="Y"/>
   <field name="ExDestination" required="N" ignored="Y"/>
   <field name="ExDestinationIDSource" required="N" ignored="Y"/>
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
   <field name="SwapPoints" required="N" ignored="Y"/>
   <field name="LocateReqd" required="N" ignored="Y"/>
   <field name="QtyType" required="N" ignored="Y"/>
   <field name="CashOrderQty" required="N" ignored="Y"/>
   <field name="OrderPercent" required="N" ignored="Y"/>
   <field name="RoundingDirection" required="N" ignored="Y"/>
   <field name="RoundingModulus" required="N" ignored="Y"/>
   <field name="MultilegModel" required="N" ignored="Y"/>
   <field name="MultilegPriceMethod" required="N" ignored="Y"/>
   <field name="PriceType" required="N" ignored="Y"/>
   <field name="PriceProtectionScope" required="N" ignored="Y"/>
   <field name="StopPx" required="N" ignored="Y"/>
   <component name="TriggeringInstruction" required="N"/>
   <field name="Currency" required="N" ignored="Y"/>
   <field name="ComplianceID" required="N" ignored="Y"/>
   <field name="SolicitedFlag" required="N" ignored="Y"/>
   <field name="IOIID" required="N" ignored="Y"/>
   <field name="QuoteID" required="N" ignored="Y"/>
   <field name="RefOrderID" required="N" ignored="Y"/>
   <field name="RefOrderIDSource" required="N" ignored="Y"/>
   <field name="EffectiveTime" required="N" ignored="Y"/>
   <field name="ExpireDate" required="N" ignored="Y"/>
   <field name="ExpireTime" required="N" ignored="Y"/>
   <field name="GTBookingInst" required="N" ignored="Y"/>
   <field name="Commission" required="N" ignored="Y"/>
   <field name="CommType" required="N" ignored="Y"/>
   <field name="CommCurrency" required="N" ignored="Y"/>
   <field name="CommRate" required="N" ignored="Y"/>
   <field name="CommUnitOfMeasure" required="N" ignored="Y"/>
   <field name="FundRenewWaiv" required="N" ignored="Y"/>
   <field name="PreTradeAnonymity" required="N" ignored="Y"/>
   <field name="TradePublishIndicator" required="N" ignored="Y"/>
   <field name="CustOrderCapacity" required="N" ignored="Y"/>
   <field name="ForexReq" required="N" ignored="Y"/>
   <field name="SettlCurrency" required="N" ignored="Y"/>
   <field name="BookingType" required="N" ignored="Y"/>
   <field name="EncodedTextLen" required="N" ignored="Y"/>
   <field name="EncodedText" required="N" ignored="Y"/>
   <field name="MaxShow" required="N" ignored="Y"/>
   <component name="PegInstructions" required="N"/>
   <field name="DiscretionInst" required="N" ignored="Y"/>
   <field name="DiscretionOffsetValue" required="N" ignored="Y"/>
   <field name="DiscretionMoveType" required="N" ignored="Y"/>
   <field name="DiscretionOffsetType" required="N" ignored="Y"/>
   <field name="DiscretionLimitType" required="N" ignored="Y"/>
   <field name="DiscretionRoundDirection" required="N" ignored="Y"/>
   <field name="DiscretionScope" required="N" ignored="Y"/>
   <field name="TargetStrategy" required="N" ignored="Y"/>
   <group name="NoStrategyParameters" required="N" ignored="Y">
    <field name="StrategyParameterName" required="N" ignored="Y"/>
    <field name="StrategyParameterType" required="N" ignored="Y"/>
    <field name="StrategyParameterValue" required="N" ignored="Y"/>
   </group>
   <field name="TargetStrategyParameters" required="N" ignored="Y"/>
   <field name="RiskFreeRate" required="N" ignored="Y"/>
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
   <field name="MaxPriceLevels" required="N" ignored="Y"/>
   <field name="ExecBroker" required="N" ignored="Y" stock="N"/>
   <field name="ExecInst" required="N" ignored="Y"/>
   <field name="ComplexAuctionOnArrival" required="N" ignored="Y" stock="N"/>
   <field name="OrderID" required="N" ignored="Y"/>
   <field name="SecondaryClOrdID" required="N" ignored="Y"/>
   <field name="ClOrdLinkID" required="N" ignored="Y"/>
   <field name="OrigOrdModTime" required="N" ignored="Y"/>
   <group name="NoTargetPartyIDs" required="N" ignored="Y">
    <field name="TargetPartyID" required="N" ignored="Y"/>
    <field name="TargetPartyIDSource" required="N" ignored="Y"/>
    <field name="TargetPartyRole" required="N" ignored="Y"/>
   </group>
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
   <field name="MatchIncrement" required="N" ignored="Y"/>
   <component name="DisplayInstruction" required="N"/>
   <field name="MaxFloor" required="N" ignored="Y"/>
   <field name="MarketSegmentID" required="N" ignored="Y"/>
   <field name="ExDestination" required="N" ignored="Y"/>
   <field name="ExDestinationIDSource" required="N" ignored="Y"/>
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
   <field name="SwapPoints" required="N" ignored="Y"/>
   <field name="LocateReqd" required="N" ignored="Y"/>
   <field name="QtyType" required="N" ignored="Y"/>
   <field name="CashOrderQty" required="N" ignored="Y"/>
   <field name="OrderPercent" required="N" ignored="Y"/>
   <field name="RoundingDirection" required="N" ignored="Y"/>
   <field name="RoundingModulus" required="N" ignored="Y"/>
   <field name="MultilegModel" required="N" ignored="Y"/>
   <field name="MultilegPriceMethod" required="N" ignored="Y"/>
   <field name="PriceType" required="N" ignored="Y"/>
   <field name="PriceProtectionScope" required="N" ignored="Y"/>
   <field name="StopPx" required="N" ignored="Y"/>
   <component name="TriggeringInstruction" required="N"/>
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
   <field name="CommRate" required="N" ignored="Y"/>
   <field name="CommUnitOfMeasure" required="N" ignored="Y"/>
   <field name="FundRenewWaiv" required="N" ignored="Y"/>
   <field name="PreTradeAnonymity" required="N" ignored="Y"/>
   <field name="TradePublishIndicator" required="N" ignored="Y"/>
   <field name="CustOrderCapacity" required="N" ignored="Y"/>
   <field name="ForexReq" required="N" ignored="Y"/>
   <field name="SettlCurrency" required="N" ignored="Y"/>
   <field name="BookingType" required="N" ignored="Y"/>
   <field name="EncodedTextLen" required="N" ignored="Y"/>
   <field name="EncodedText" required="N" ignored="Y"/>
   <field name="MaxShow" required="N" ignored="Y"/>
   <component name="PegInstructions" required="N"/>
   <field name="DiscretionInst" required="N" ignored="Y"/>
   <field name="DiscretionOffsetValue" required="N" ignored="Y"/>
   <field name="DiscretionMoveType" required="N" ignored="Y"/>
   <field name="DiscretionOffsetType" required="N" ignored="Y"/>
   <field name="DiscretionLimitType" required="N" ignored="Y"/>
   <field name="DiscretionRoundDirection" required="N" ignored="Y"/>
   <field name="DiscretionScope" required="N" ignored="Y"/>
   <field name="TargetStrategy" required="N" ignored="Y"/>
   <group name="NoStrategyParameters" required="N" ignored="Y">
    <field name="StrategyParameterName" required="N" ignored="Y"/>
    <field name="StrategyParameterType" required="N" ignored="Y"/>
    <field name="StrategyParameterValue" required="N" ignored="Y"/>
   </group>
   <field name="TargetStrategyParameters" required="N" ignored="Y"/>
   <field name="RiskFreeRate" required="N" ignored="Y"/>
   <field name="ParticipationRate" required="N" ignored="Y"/>
   <field name="CancellationRights" required="N" ignored="Y"/>
   <field name="MoneyLaunderingStatus" required="N" ignored="Y"/>
   <field name="RegistID" required="N" ignored="Y"/>
   <field name="Designation" required="N" ignored="Y"/>
   <field name="OwnerType" required="N" ignored="Y"/>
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
   <field name="BidID" required="N" ignored="Y"/>
   <field name="QuoteMsgID" required="N" ignored="Y"/>
   <field name="QuoteRespID" required="N" ignored="Y"/>
   <field name="RefOrderID" required="N" ignored="Y"/>
   <field name="RefOrderIDSource" required="N" ignored="Y"/>
   <field name="QuoteType" required="N" ignored="Y"/>
   <field name="PrivateQuote" required="N" ignored="Y"/>
   <group name="NoQuoteQualifiers" required="N" ignored="Y">
    <field name="QuoteQualifier" required="N" ignored="Y"/>
   </group>
   <field name="TrdType" required="N" ignored="Y"/>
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
   <field name="SettlCurrency" required="N" ignored="Y"/>
   <group name="NoRateSources" required="N" ignored="Y">
    <field name="RateSource" required="N" ignored="Y"/>
    <field name="RateSourceType" required="N" ignored="Y"/>
    <field name="ReferencePage" required="N" ignored="Y"/>
   </group>
   <group name="NoStipulations" required="N" ignored="Y">
    <field name="StipulationType" required="N" ignored="Y"/>
    <field name="StipulationValue" required="N" ignored="Y"/>
   </group>
   <field name="AcctIDSource" required="N" ignored="Y"/>
   <field name="AccountType" required="N" ignored="Y"/>
   <field name="OwnerType" required="N" ignored="Y"/>
   <field name="SolicitedFlag" required="N" ignored="Y"/>
   <group name="NoLegs" required="N" ignored="Y">
    <component name="InstrumentLeg" required="N"/>
    <field name="LegOrderQty" required="N" ignored="Y"/>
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
    <field name="LegRefID" required="N" ignored="Y"/>
    <field name="LegBidForwardPoints" required="N" ignored="Y"/>
    <field name="LegOfferForwardPoints" required="N" ignored="Y"/>
   </group>
   <field name="MktBidPx" required="N" ignored="Y"/>
   <field name="MktOfferPx" required="N" ignored="Y"/>
   <field name="MinBidSize" required="N" ignored="Y"/>
   <field name="MinOfferSize" required="N" ignored="Y"/>
   <field name="MinQty" required="N" ignored="Y"/>
   <field name="ValidUntilTime" required="N" ignored="Y"/>
   <field name="BidSpotRate" required="N" ignored="Y"/>
   <field name="OfferSpotRate" required="N" ignored="Y"/>
   <field name="BidForwardPoints" required="N" ignored="Y"/>
   <field name="OfferForwardPoints" required="N" ignored="Y"/>
   <field name="BidSwapPoints" required="N" ignored="Y"/>
   <field name="OfferSwapPoints" required="N" ignored="Y"/>
   <field name="MidPx" required="N" ignored="Y"/>
   <field name="BidYield" required="N" ignored="Y"/>
   <field name="MidYield" required="N" ignored="Y"/>
   <field name="OfferYield" required="N" ignored="Y"/>
   <group name="NoTrdRegTimestamps" required="N" ignored="Y">
    <field name="TrdRegTimestamp" required="N" ignored="Y"/>
    <field name="TrdRegTimestampType" required="N" ignored="Y"/>
    <field name="TrdRegTimestampOrigin" required="N" ignored="Y"/>
    <field name="DeskType" required="N" ignored="Y"/>
    <field name="DeskTypeSource" required="N" ignored="Y"/>
    <field name="DeskOrderHandlingInst" required="N" ignored="Y"/>
   </group>
   <field name="OrdType" required="N" ignored="Y"/>
   <field name="BidForwardPoints2" required="N" ignored="Y"/>
   <field name="OfferForwardPoints2" required="N" ignored="Y"/>
   <field name="SettlCurrBidFxRate" required="N" ignored="Y"/>
   <field name="SettlCurrOfferFxRate" required="N" ignored="Y"/>
   <field name="SettlCurrFxRateCalc" required="N" ignored="Y"/>
   <field name="Commission" required="N" ignored="Y"/>
   <field name="CommType" required="N" ignored="Y"/>
   <field name="CommCurrency" required="N" ignored="Y"/>
   <field name="CommRate" required="N" ignored="Y"/>
   <field name="CommUnitOfMeasure" required="N" ignored="Y"/>
   <field name="FundRenewWaiv" required="N" ignored="Y"/>
   <field name="CustOrderCapacity" required="N" ignored="Y"/>
   <field name="ExDestination" required="N" ignored="Y"/>
   <field name="ExDestinationIDSource" required="N" ignored="Y"/>
   <field name="BookingType" required="N" ignored="Y"/>
   <field name="PriceType" required="N" ignored="Y"/>
   <component name="SpreadOrBenchmarkCurveData" required="N"/>
   <field name="YieldType" required="N" ignored="Y"/>
   <field name="Yield" required="N" ignored="Y"/>
   <field name="YieldCalcDate" required="N" ignored="Y"/>
   <field name="YieldRedemptionDate" required="N" ignored="Y"/>
   <field name="YieldRedemptionPrice" required="N" ignored="Y"/>
   <field name="YieldRedemptionPriceType" required="N" ignored="Y"/>
   <group name="NoRoutingIDs" required="N" ignored="Y">
    <field name="RoutingType" required="N" ignored="Y"/>
    <field name="RoutingID" required="N" ignored="Y"/>
   </group>
   <field name="ComplianceID" required="N" ignored="Y"/>
   <field name="EncodedTextLen" required="N" ignored="Y"/>
   <field name="EncodedText" required="N" ignored="Y"/>
   <field name="StrikeTime" required="N" ignored="Y"/>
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
   <field name="QuoteMsgID" required="N" ignored="Y"/>
   <field name="QuoteType" required="N" ignored="Y"/>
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
   <group name="NoTargetPartyIDs" required="N" ignored="Y">
    <field name="TargetPartyID" required="N" ignored="Y"/>
    <field name="TargetPartyIDSource" required="N" ignored="Y"/>
    <field name="TargetPartyRole" required="N" ignored="Y"/>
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
   <field name="StrikePrice" required="N"/>
   <field name="PutOrCall" required="N"/>
   <field name="OrderQty" required="N"/>
   <field name="OrdType" required="N"/>
   <field name="Price" required="N"/>
   <field name="TimeInForce" required="N"/>
   <field name="CustomerOrFirm" required="N" stock="N"/>
   <field name="MaxPriceLevels" required="N"/>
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
   <field name="RefApplVerID" required="N" ignored="Y"/>
   <field name="RefApplExtID" required="N" ignored="Y"/>
   <field name="RefCstmApplVerID" required="N" ignored="Y"/>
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
   <field name="StrikePrice" required="N"/>
   <field name="PutOrCall" required="N"/>
   <field name="QuoteStatus" required="Y"/>
   <field name="QuoteRejectReason" required="N"/>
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
   <group name="NoPartyIDs" required="N" ignored="Y">
    <field name="PartyID" required="N" ignored="Y"/>
    <field name="PartyIDSource" required="N" ignored="Y"/>
    <field name="PartyRole" required="N" ignored="Y"/>
    <group name="NoPartySubIDs" required="N" ignored="Y">
     <field name="PartySubID" required="N" ignored="Y"/>
     <field name="PartySubIDType" required="N" ignored="Y"/>
    </group>
   </group>
   <group name="NoTargetPartyIDs" required="N" ignored="Y">
    <field name="TargetPartyID" required="N" ignored="Y"/>
    <field name="TargetPartyIDSource" required="N" ignored="Y"/>
    <field name="TargetPartyRole" required="N" ignored="Y"/>
   </group>
   <component name="Instrument" required="N"/>
   <component name="UnderlyingInstrument1" required="N"/>
   <field name="MarketID" required="N" ignored="Y"/>
   <field name="MarketSegmentID" required="N" ignored="Y"/>
   <field name="Text" required="N" ignored="Y"/>
   <field name="EncodedTextLen" required="N" ignored="Y"/>
   <field name="EncodedText" required="N" ignored="Y"/>
  </message>
  <message name="OrderMassCancelReport" msgtype="r" msgcat="app" ext="Y">
   <field name="ClOrdID" required="Y"/>
   <field name="OrderID" required="Y" note="The request's ClOrdID"/>
   <field name="MassActionReportID" required="Y"/>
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
   <field name="StrikePrice" required="N"/>
   <field name="PutOrCall" required="N"/>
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
   <group name="NoTargetPartyIDs" required="N" ignored="Y">
    <field name="TargetPartyID" required="N" ignored="Y"/>
    <field name="TargetPartyIDSource" required="N" ignored="Y"/>
    <field name="TargetPartyRole" required="N" ignored="Y"/>
   </group>
   <field name="Account" required="N" ignored="Y"/>
   <field name="AcctIDSource" required="N" ignored="Y"/>
   <field name="TradingSessionID" required="N" ignored="Y"/>
   <field name="TradingSessionSubID" required="N" ignored="Y"/>
   <component name="Instrument" required="N"/>
   <component name="UnderlyingInstrument1" required="N"/>
  </message>
  <message name="RiskNotification" msgtype="CB" msgcat="app">
   <field name="RiskLimitType" required="N" note="Not from the kill switch" stock="N"/>
   <field name="RiskStatus" required="Y" stock="N"/>
   <field name="RiskPeriod" required="N" stock="N"/>
   <field name="RiskLimit" required="N" stock="N"/>
   <field name="RiskCount" required="N" stock="N"/>
   <field name="RiskAction" required="N" stock="N"/>
   <field name="TransactTime" required="Y" stock="N"/>
   <field name="Text" required="N"/>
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
    <component name="SpreadOrBenchmarkCurveData" required="N"/>
    <field name="Currency" required="N" ignored="Y"/>
    <field name="QuoteType" required="N" ignored="Y"/>
    <field name="SettlType" required="N" ignored="Y"/>
    <field name="SettlDate" required="N" ignored="Y"/>
    <field name="MDEntrySize" required="N" ignored="Y"/>
    <field name="MDStreamID" required="N" ignored="Y"/>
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
   <group name="NoPartyIDs" required="N" ignored="Y">
    <field name="PartyID" required="N" ignored="Y"/>
    <field name="PartyIDSource" required="N" ignored="Y"/>
    <field name="PartyRole" required="N" ignored="Y"/>
    <group name="NoPartySubIDs" required="N" ignored="Y">
     <field name="PartySubID" required="N" ignored="Y"/>
     <field name="PartySubIDType" required="N" ignored="Y"/>
    </group>
   </group>
   <field name="OpenCloseSettlFlag" required="N" ignored="Y"/>
   <field name="Scope" required="N" ignored="Y"/>
   <field name="MDImplicitDelete" required="N" ignored="Y"/>
   <group name="NoMarketSegments" required="N" ignored="Y">
    <field name="MarketID" required="N" ignored="Y"/>
    <field name="MarketSegmentID" required="N" ignored="Y"/>
   </group>
   <group name="NoTradingSessions" required="N" ignored="Y">
    <field name="TradingSessionID" required="N" ignored="Y"/>
    <field name="TradingSessionSubID" required="N" ignored="Y"/>
   </group>
   <field name="ApplQueueAction" required="N" ignored="Y"/>
   <field name="ApplQueueMax" required="N" ignored="Y"/>
   <field name="MDQuoteType" required="N" ignored="Y"/>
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
   <field name="StrikePrice" required="N"/>
   <field name="PutOrCall" required="N"/>
   <field name="LastUpdateTime" required="Y"/>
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
    <field name="StrikePrice" required="N"/>
    <field name="PutOrCall" required="N"/>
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
    <field name="StrikePrice" required="N"/>
    <field name="PutOrCall" required="N"/>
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
   <field name="MarketID" required="N" ignored="Y"/>
   <field name="MarketSegmentID" required="N" ignored="Y"/>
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
   <field name="Currency" required="N" ignored="Y"/>
   <field name="ComplianceID" required="N" ignored="Y"/>
   <field name="Text" required="N" ignored="Y"/>
   <field name="EncodedTextLen" required="N" ignored="Y"/>
   <field name="EncodedText" required="N" ignored="Y"/>
   <field name="TradingSessionID" required="N" ignored="Y"/>
   <field name="TradingSessionSubID" required="N" ignored="Y"/>
   <group name="NoStipulations" required="N" ignored="Y">
    <field name="StipulationType" required="N" ignored="Y"/>
    <field name="StipulationValue" required="N" ignored="Y"/>
   </group>
   <group name="NoLegs" required="N" ignored="Y">
    <component name="InstrumentLeg" required="N"/>
   </group>
   <component name="SpreadOrBenchmarkCurveData" required="N"/>
   <field name="YieldType" required="N" ignored="Y"/>
   <field name="Yield" required="N" ignored="Y"/>
   <field name="YieldCalcDate" required="N" ignored="Y"/>
   <field name="YieldRedemptionDate" required="N" ignored="Y"/>
   <field name="YieldRedemptionPrice" required="N" ignored="Y"/>
   <field name="YieldRedemptionPriceType" required="N" ignored="Y"/>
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
   <field name="StrikePrice" required="N"/>
   <field name="PutOrCall" required="N"/>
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
   <field name="SecurityListID" required="N" ignored="Y"/>
   <field name="SecurityListType" required="N" ignored="Y"/>
   <field name="SecurityListTypeSource" required="N" ignored="Y"/>
   <field name="MarketID" required="N" ignored="Y"/>
   <field name="MarketSegmentID" required="N" ignored="Y"/>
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
    <field name="StrikePrice" required="N"/>
    <field name="PutOrCall" required="N"/>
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
   <component name="FinancingDetails" required="N"/>
   <group name="NoUnderlyings" required="N" ignored="Y">
    <component name="UnderlyingInstrument" required="N"/>
   </group>
   <group name="NoLegs" required="N" ignored="Y">
    <component name="InstrumentLeg" required="N"/>
   </group>
   <field name="Currency" required="N" ignored="Y"/>
   <field name="MarketID" required="N" ignored="Y"/>
   <field name="MarketSegmentID" required="N" ignored="Y"/>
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
   <field name="StrikePrice" required="N"/>
   <field name="PutOrCall" required="N"/>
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
  <component name="DisplayInstruction">
   <field name="DisplayQty" required="N" ignored="Y"/>
   <field name="SecondaryDisplayQty" required="N" ignored="Y"/>
   <field name="InitialDisplayQty" required="N" ignored="Y"/>
   <field name="DisplayWhen" required="N" ignored="Y"/>
   <field name="DisplayMethod" required="N" ignored="Y"/>
   <field name="DisplayLowQty" required="N" ignored="Y"/>
   <field name="DisplayHighQty" required="N" ignored="Y"/>
   <field name="DisplayMinIncr" required="N" ignored="Y"/>
   <field name="RefreshQty" required="N" ignored="Y"/>
  </component>
  <component name="Instrument">
   <field name="SymbolSfx" required="N" ignored="Y"/>
   <group name="NoSecurityAltID" required="N" ignored="Y">
    <field name="SecurityAltID" required="N" ignored="Y"/>
    <field name="SecurityAltIDSource" required="N" ignored="Y"/>
   </group>
   <field name="Product" required="N" ignored="Y"/>
   <field name="ProductComplex" required="N" ignored="Y"/>
   <field name="SecurityGroup" required="N" ignored="Y"/>
   <field name="SecuritySubType" required="N" ignored="Y"/>
   <field name="MaturityTime" required="N" ignored="Y"/>
   <field name="SettleOnOpenFlag" required="N" ignored="Y"/>
   <field name="InstrmtAssignmentMethod" required="N" ignored="Y"/>
   <field name="SecurityStatus" required="N" ignored="Y"/>
   <field name="CouponPaymentDate" required="N" ignored="Y"/>
   <field name="RestructuringType" required="N" ignored="Y"/>
   <field name="Seniority" required="N" ignored="Y"/>
   <field name="NotionalPercentageOutstanding" required="N" ignored="Y"/>
   <field name="OriginalNotionalPercentageOutstanding" required="N" ignored="Y"/>
   <field name="AttachmentPoint" required="N" ignored="Y"/>
   <field name="DetachmentPoint" required="N" ignored="Y"/>
   <field name="SwapSubClass" required="N" ignored="Y"/>
   <field name="SettlRateIndex" required="N" ignored="Y"/>
   <field name="SettlRateIndexLocation" required="N" ignored="Y"/>
   <field name="OptionExpirationDesc" required="N" ignored="Y"/>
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
   <field name="StrikeMultiplier" required="N" ignored="Y"/>
   <field name="StrikeValue" required="N" ignored="Y"/>
   <field name="StrikePriceDeterminationMethod" required="N" ignored="Y"/>
   <field name="StrikePriceBoundaryMethod" required="N" ignored="Y"/>
   <field name="StrikePriceBoundaryPrecision" required="N" ignored="Y"/>
   <field name="UnderlyingPriceDeterminationMethod" required="N" ignored="Y"/>
   <field name="OptAttribute" required="N" ignored="Y"/>
   <field name="ContractMultiplier" required="N" ignored="Y"/>
   <field name="ContractMultiplierUnit" required="N" ignored="Y"/>
   <field name="FlowScheduleType" required="N" ignored="Y"/>
   <field name="MinPriceIncrement" required="N" ignored="Y"/>
   <field name="MinPriceIncrementAmount" required="N" ignored="Y"/>
   <field name="UnitOfMeasure" required="N" ignored="Y"/>
   <field name="UnitOfMeasureQty" required="N" ignored="Y"/>
   <field name="PriceUnitOfMeasure" required="N" ignored="Y"/>
   <field name="PriceUnitOfMeasureQty" required="N" ignored="Y"/>
   <field name="SettlMethod" required="N" ignored="Y"/>
   <field name="ExerciseStyle" required="N" ignored="Y"/>
   <field name="OptPayoutType" required="N" ignored="Y"/>
   <field name="OptPayoutAmount" required="N" ignored="Y"/>
   <field name="PriceQuoteMethod" required="N" ignored="Y"/>
   <field name="ValuationMethod" required="N" ignored="Y"/>
   <field name="PriceQuoteCurrency" required="N" ignored="Y"/>
   <field name="ListMethod" required="N" ignored="Y"/>
   <field name="CapPrice" required="N" ignored="Y"/>
   <field name="FloorPrice" required="N" ignored="Y"/>
   <field name="FlexibleIndicator" required="N" ignored="Y"/>
   <field name="FlexProductEligibilityIndicator" required="N" ignored="Y"/>
   <field name="TimeUnit" required="N" ignored="Y"/>
   <field name="CouponRate" required="N" ignored="Y"/>
   <field name="SecurityExchange" required="N" ignored="Y"/>
   <field name="PositionLimit" required="N" ignored="Y"/>
   <field name="NTPositionLimit" required="N" ignored="Y"/>
   <field name="Issuer" required="N" ignored="Y"/>
   <field name="EncodedIssuerLen" required="N" ignored="Y"/>
   <field name="EncodedIssuer" required="N" ignored="Y"/>
   <field name="SecurityDesc" required="N" ignored="Y"/>
   <field name="EncodedSecurityDescLen" required="N" ignored="Y"/>
   <field name="EncodedSecurityDesc" required="N" ignored="Y"/>
   <field name="SecurityXMLLen" required="N" ignored="Y"/>
   <field name="SecurityXML" required="N" ignored="Y"/>
   <field name="SecurityXMLSchema" required="N" ignored="Y"/>
   <field name="Pool" required="N" ignored="Y"/>
   <field name="ContractSettlMonth" required="N" ignored="Y"/>
   <field name="CPProgram" required="N" ignored="Y"/>
   <field name="CPRegType" required="N" ignored="Y"/>
   <group name="NoEvents" required="N" ignored="Y">
    <field name="EventType" required="N" ignored="Y"/>
    <field name="EventDate" required="N" ignored="Y"/>
    <field name="EventTime" required="N" ignored="Y"/>
    <field name="EventPx" required="N" ignored="Y"/>
    <field name="EventText" required="N" ignored="Y"/>
    <field name="EncodedEventTextLen" required="N" ignored="Y"/>
    <field name="EncodedEventText" required="N" ignored="Y"/>
   </group>
   <field name="DatedDate" required="N" ignored="Y"/>
   <field name="InterestAccrualDate" required="N" ignored="Y"/>
   <group name="NoInstrumentParties" required="N" ignored="Y">
    <field name="InstrumentPartyID" required="N" ignored="Y"/>
    <field name="InstrumentPartyIDSource" required="N" ignored="Y"/>
    <field name="InstrumentPartyRole" required="N" ignored="Y"/>
    <group name="NoInstrumentPartySubIDs" required="N" ignored="Y">
     <field name="InstrumentPartySubID" required="N" ignored="Y"/>
     <field name="InstrumentPartySubIDType" required="N" ignored="Y"/>
    </group>
   </group>
   <group name="NoComplexEvents" required="N" ignored="Y">
    <field name="ComplexEventType" required="N" ignored="Y"/>
    <field name="ComplexOptPayoutAmount" required="N" ignored="Y"/>
    <field name="ComplexEventPrice" required="N" ignored="Y"/>
    <field name="ComplexEventPriceBoundaryMethod" required="N" ignored="Y"/>
    <field name="ComplexEventPriceBoundaryPrecision" required="N" ignored="Y"/>
    <field name="ComplexEventPriceTimeType" required="N" ignored="Y"/>
    <field name="ComplexEventCondition" required="N" ignored="Y"/>
    <group name="NoComplexEventDates" required="N" ignored="Y">
     <field name="ComplexEventStartDate" required="N" ignored="Y"/>
     <field name="ComplexEventEndDate" required="N" ignored="Y"/>
     <group name="NoComplexEventTimes" required="N" ignored="Y">
      <field name="ComplexEventStartTime" required="N" ignored="Y"/>
      <field name="ComplexEventEndTime" required="N" ignored="Y"/>
     </group>
    </group>
   </group>
  </component>
  <component name="FinancingDetails">
   <field name="AgreementDesc" required="N" ignored="Y"/>
   <field name="AgreementID" required="N" ignored="Y"/>
   <field name="AgreementDate" required="N" ignored="Y"/>
   <field name="AgreementCurrency" required="N" ignored="Y"/>
   <field name="DocumentationText" required="N" ignored="Y"/>
   <field name="EncodedDocumentationTextLen" required="N" ignored="Y"/>
   <field name="EncodedDocumentationText" required="N" ignored="Y"/>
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
   <field name="UnderlyingMaturityTime" required="N" ignored="Y"/>
   <field name="UnderlyingCouponPaymentDate" required="N" ignored="Y"/>
   <field name="UnderlyingRestructuringType" required="N" ignored="Y"/>
   <field name="UnderlyingSeniority" required="N" ignored="Y"/>
   <field name="UnderlyingNotionalPercentageOutstanding" required="N" ignored="Y"/>
   <field name="UnderlyingOriginalNotionalPercentageOutstanding" required="N" ignored="Y"/>
   <field name="UnderlyingAttachmentPoint" required="N" ignored="Y"/>
   <field name="UnderlyingDetachmentPoint" required="N" ignored="Y"/>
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
   <field name="UnderlyingContractMultiplierUnit" required="N" ignored="Y"/>
   <field name="UnderlyingFlowScheduleType" required="N" ignored="Y"/>
   <field name="UnderlyingUnitOfMeasure" required="N" ignored="Y"/>
   <field name="UnderlyingUnitOfMeasureQty" required="N" ignored="Y"/>
   <field name="UnderlyingPriceUnitOfMeasure" required="N" ignored="Y"/>
   <field name="UnderlyingPriceUnitOfMeasureQty" required="N" ignored="Y"/>
   <field name="UnderlyingTimeUnit" required="N" ignored="Y"/>
   <field name="UnderlyingExerciseStyle" required="N" ignored="Y"/>
   <field name="UnderlyingPriceQuoteCurrency" required="N" ignored="Y"/>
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
   <field name="UnderlyingAllocationPercent" required="N" ignored="Y"/>
   <field name="UnderlyingCurrency" required="N" ignored="Y"/>
   <field name="UnderlyingQty" required="N" ignored="Y"/>
   <field name="UnderlyingSettlementType" required="N" ignored="Y"/>
   <field name="UnderlyingCashAmount" required="N" ignored="Y"/>
   <field name="UnderlyingCashType" required="N" ignored="Y"/>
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
   <field name="UnderlyingAdjustedQuantity" required="N" ignored="Y"/>
   <field name="UnderlyingFXRate" required="N" ignored="Y"/>
   <field name="UnderlyingFXRateCalc" required="N" ignored="Y"/>
   <field name="UnderlyingCapValue" required="N" ignored="Y"/>
   <group name="NoUndlyInstrumentParties" required="N" ignored="Y">
    <field name="UnderlyingInstrumentPartyID" required="N" ignored="Y"/>
    <field name="UnderlyingInstrumentPartyIDSource" required="N" ignored="Y"/>
    <field name="UnderlyingInstrumentPartyRole" required="N" ignored="Y"/>
    <group name="NoUndlyInstrumentPartySubIDs" required="N" ignored="Y">
     <field name="UnderlyingInstrumentPartySubID" required="N" ignored="Y"/>
     <field name="UnderlyingInstrumentPartySubIDType" required="N" ignored="Y"/>
    </group>
   </group>
   <field name="UnderlyingSettlMethod" required="N" ignored="Y"/>
   <field name="UnderlyingPutOrCall" required="N" ignored="Y"/>
  </component>
  <component name="TriggeringInstruction">
   <field name="TriggerType" required="N" ignored="Y"/>
   <field name="TriggerAction" required="N" ignored="Y"/>
   <field name="TriggerPrice" required="N" ignored="Y"/>
   <field name="TriggerSymbol" required="N" ignored="Y"/>
   <field name="TriggerSecurityID" required="N" ignored="Y"/>
   <field name="TriggerSecurityIDSource" required="N" ignored="Y"/>
   <field name="TriggerSecurityDesc" required="N" ignored="Y"/>
   <field name="TriggerPriceType" required="N" ignored="Y"/>
   <field name="TriggerPriceTypeScope" required="N" ignored="Y"/>
   <field name="TriggerPriceDirection" required="N" ignored="Y"/>
   <field name="TriggerNewPrice" required="N" ignored="Y"/>
   <field name="TriggerOrderType" required="N" ignored="Y"/>
   <field name="TriggerNewQty" required="N" ignored="Y"/>
   <field name="TriggerTradingSessionID" required="N" ignored="Y"/>
   <field name="TriggerTradingSessionSubID" required="N" ignored="Y"/>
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
  <component name="PegInstructions">
   <field name="PegOffsetValue" required="N" ignored="Y"/>
   <field name="PegPriceType" required="N" ignored="Y"/>
   <field name="PegMoveType" required="N" ignored="Y"/>
   <field name="PegOffsetType" required="N" ignored="Y"/>
   <field name="PegLimitType" required="N" ignored="Y"/>
   <field name="PegRoundDirection" required="N" ignored="Y"/>
   <field name="PegScope" required="N" ignored="Y"/>
   <field name="PegSecurityIDSource" required="N" ignored="Y"/>
   <field name="PegSecurityID" required="N" ignored="Y"/>
   <field name="PegSymbol" required="N" ignored="Y"/>
   <field name="PegSecurityDesc" required="N" ignored="Y"/>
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
    <field name="AllocHandlInst" required="N" ignored="Y"/>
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
   <field name="LegSecurityGroup" required="N" ignored="Y"/>
   <field name="LegCFICode" required="N" ignored="Y"/>
   <field name="LegSecurityType" required="N" ignored="Y"/>
   <field name="LegSecuritySubType" required="N" ignored="Y"/>
   <field name="LegMaturityMonthYear" required="N" ignored="Y"/>
   <field name="LegMaturityDate" required="N" ignored="Y"/>
   <field name="LegMaturityTime" required="N" ignored="Y"/>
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
   <field name="LegContractMultiplierUnit" required="N" ignored="Y"/>
   <field name="LegFlowScheduleType" required="N" ignored="Y"/>
   <field name="LegUnitOfMeasure" required="N" ignored="Y"/>
   <field name="LegUnitOfMeasureQty" required="N" ignored="Y"/>
   <field name="LegPriceUnitOfMeasure" required="N" ignored="Y"/>
   <field name="LegPriceUnitOfMeasureQty" required="N" ignored="Y"/>
   <field name="LegTimeUnit" required="N" ignored="Y"/>
   <field name="LegExerciseStyle" required="N" ignored="Y"/>
   <field name="LegPriceQuoteCurrency" required="N" ignored="Y"/>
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
   <field name="LegPutOrCall" required="N" ignored="Y"/>
   <field name="LegOptionRatio" required="N" ignored="Y"/>
   <field name="LegPrice" required="N" ignored="Y"/>
  </component>
  <component name="InstrumentLeg1">
   <field name="LegSymbolSfx" required="N" ignored="Y"/>
   <group name="NoLegSecurityAltID" required="N" ignored="Y">
    <field name="LegSecurityAltID" required="N" ignored="Y"/>
    <field name="LegSecurityAltIDSource" required="N" ignored="Y"/>
   </group>
   <field name="LegProduct" required="N" ignored="Y"/>
   <field name="LegSecurityGroup" required="N" ignored="Y"/>
   <field name="LegSecuritySubType" required="N" ignored="Y"/>
   <field name="LegMaturityTime" required="N" ignored="Y"/>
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
   <field name="LegContractMultiplierUnit" required="N" ignored="Y"/>
   <field name="LegFlowScheduleType" required="N" ignored="Y"/>
   <field name="LegUnitOfMeasure" required="N" ignored="Y"/>
   <field name="LegUnitOfMeasureQty" required="N" ignored="Y"/>
   <field name="LegPriceUnitOfMeasure" required="N" ignored="Y"/>
   <field name="LegPriceUnitOfMeasureQty" required="N" ignored="Y"/>
   <field name="LegTimeUnit" required="N" ignored="Y"/>
   <field name="LegExerciseStyle" required="N" ignored="Y"/>
   <field name="LegPriceQuoteCurrency" required="N" ignored="Y"/>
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
   <field name="LegOptionRatio" required="N" ignored="Y"/>
   <field name="LegPrice" required="N" ignored="Y"/>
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
    <field name="LegPutOrCall" required="N" ext="Y"/>
    <field name="LegSecurityID" required="N" ext="Y"/>
    <field name="LegSecurityIDSource" required="N" ext="Y"/>
    <component name="InstrumentLeg1" required="N"/>
    <field name="LegOrderQty" required="N" ignored="Y"/>
    <field name="LegQty" required="N" ignored="Y"/>
    <field name="LegSwapType" required="N" ignored="Y"/>
    <group name="NoLegStipulations" required="N" ignored="Y">
     <field name="LegStipulationType" required="N" ignored="Y"/>
     <field name="LegStipulationValue" required="N" ignored="Y"/>
    </group>
    <field name="LegAllocID" required="N" ignored="Y"/>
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
     <field name="LegAllocSettlCurrency" required="N" ignored="Y"/>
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
    <field name="LegSettlType" required="N" ignored="Y"/>
    <field name="LegSettlDate" required="N" ignored="Y"/>
    <field name="LegSettlCurrency" required="N" ignored="Y"/>
    <field name="LegVolatility" required="N" ignored="Y"/>
    <field name="LegDividendYield" required="N" ignored="Y"/>
    <field name="LegCurrencyRatio" required="N" ignored="Y"/>
    <field name="LegExecInst" required="N" ignored="Y"/>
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
   <field name="ProductComplex" required="N" ignored="Y"/>
   <field name="SecurityGroup" required="N" ignored="Y"/>
   <field name="CFICode" required="N" ignored="Y"/>
   <field name="SecuritySubType" required="N" ignored="Y"/>
   <field name="MaturityMonthYear" required="N" ignored="Y"/>
   <field name="MaturityDate" required="N" ignored="Y"/>
   <field name="MaturityTime" required="N" ignored="Y"/>
   <field name="SettleOnOpenFlag" required="N" ignored="Y"/>
   <field name="InstrmtAssignmentMethod" required="N" ignored="Y"/>
   <field name="SecurityStatus" required="N" ignored="Y"/>
   <field name="CouponPaymentDate" required="N" ignored="Y"/>
   <field name="RestructuringType" required="N" ignored="Y"/>
   <field name="Seniority" required="N" ignored="Y"/>
   <field name="NotionalPercentageOutstanding" required="N" ignored="Y"/>
   <field name="OriginalNotionalPercentageOutstanding" required="N" ignored="Y"/>
   <field name="AttachmentPoint" required="N" ignored="Y"/>
   <field name="DetachmentPoint" required="N" ignored="Y"/>
   <field name="SwapSubClass" required="N" ignored="Y"/>
   <field name="SettlRateIndex" required="N" ignored="Y"/>
   <field name="SettlRateIndexLocation" required="N" ignored="Y"/>
   <field name="OptionExpirationDesc" required="N" ignored="Y"/>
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
   <field name="StrikeMultiplier" required="N" ignored="Y"/>
   <field name="StrikeValue" required="N" ignored="Y"/>
   <field name="StrikePriceDeterminationMethod" required="N" ignored="Y"/>
   <field name="StrikePriceBoundaryMethod" required="N" ignored="Y"/>
   <field name="StrikePriceBoundaryPrecision" required="N" ignored="Y"/>
   <field name="UnderlyingPriceDeterminationMethod" required="N" ignored="Y"/>
   <field name="OptAttribute" required="N" ignored="Y"/>
   <field name="ContractMultiplier" required="N" ignored="Y"/>
   <field name="ContractMultiplierUnit" required="N" ignored="Y"/>
   <field name="FlowScheduleType" required="N" ignored="Y"/>
   <field name="MinPriceIncrement" required="N" ignored="Y"/>
   <field name="MinPriceIncrementAmount" required="N" ignored="Y"/>
   <field name="UnitOfMeasure" required="N" ignored="Y"/>
   <field name="UnitOfMeasureQty" required="N" ignored="Y"/>
   <field name="PriceUnitOfMeasure" required="N" ignored="Y"/>
   <field name="PriceUnitOfMeasureQty" required="N" ignored="Y"/>
   <field name="SettlMethod" required="N" ignored="Y"/>
   <field name="ExerciseStyle" required="N" ignored="Y"/>
   <field name="OptPayoutType" required="N" ignored="Y"/>
   <field name="OptPayoutAmount" required="N" ignored="Y"/>
   <field name="PriceQuoteMethod" required="N" ignored="Y"/>
   <field name="ValuationMethod" required="N" ignored="Y"/>
   <field name="PriceQuoteCurrency" required="N" ignored="Y"/>
   <field name="ListMethod" required="N" ignored="Y"/>
   <field name="CapPrice" required="N" ignored="Y"/>
   <field name="FloorPrice" required="N" ignored="Y"/>
   <field name="PutOrCall" required="N" ignored="Y"/>
   <field name="FlexibleIndicator" required="N" ignored="Y"/>
   <field name="FlexProductEligibilityIndicator" required="N" ignored="Y"/>
   <field name="TimeUnit" required="N" ignored="Y"/>
   <field name="CouponRate" required="N" ignored="Y"/>
   <field name="SecurityExchange" required="N" ignored="Y"/>
   <field name="PositionLimit" required="N" ignored="Y"/>
   <field name="NTPositionLimit" required="N" ignored="Y"/>
   <field name="Issuer" required="N" ignored="Y"/>
   <field name="EncodedIssuerLen" required="N" ignored="Y"/>
   <field name="EncodedIssuer" required="N" ignored="Y"/>
   <field name="SecurityDesc" required="N" ignored="Y"/>
   <field name="EncodedSecurityDescLen" required="N" ignored="Y"/>
   <field name="EncodedSecurityDesc" required="N" ignored="Y"/>
   <field name="SecurityXMLLen" required="N" ignored="Y"/>
   <field name="SecurityXML" required="N" ignored="Y"/>
   <field name="SecurityXMLSchema" required="N" ignored="Y"/>
   <field name="Pool" required="N" ignored="Y"/>
   <field name="ContractSettlMonth" required="N" ignored="Y"/>
   <field name="CPProgram" required="N" ignored="Y"/>
   <field name="CPRegType" required="N" ignored="Y"/>
   <group name="NoEvents" required="N" ignored="Y">
    <field name="EventType" required="N" ignored="Y"/>
    <field name="EventDate" required="N" ignored="Y"/>
    <field name="EventTime" required="N" ignored="Y"/>
    <field name="EventPx" required="N" ignored="Y"/>
    <field name="EventText" required="N" ignored="Y"/>
    <field name="EncodedEventTextLen" required="N" ignored="Y"/>
    <field name="EncodedEventText" required="N" ignored="Y"/>
   </group>
   <field name="DatedDate" required="N" ignored="Y"/>
   <field name="InterestAccrualDate" required="N" ignored="Y"/>
   <group name="NoInstrumentParties" required="N" ignored="Y">
    <field name="InstrumentPartyID" required="N" ignored="Y"/>
    <field name="InstrumentPartyIDSource" required="N" ignored="Y"/>
    <field name="InstrumentPartyRole" required="N" ignored="Y"/>
    <group name="NoInstrumentPartySubIDs" required="N" ignored="Y">
     <field name="InstrumentPartySubID" required="N" ignored="Y"/>
     <field name="InstrumentPartySubIDType" required="N" ignored="Y"/>
    </group>
   </group>
   <group name="NoComplexEvents" required="N" ignored="Y">
    <field name="ComplexEventType" required="N" ignored="Y"/>
    <field name="ComplexOptPayoutAmount" required="N" ignored="Y"/>
    <field name="ComplexEventPrice" required="N" ignored="Y"/>
    <field name="ComplexEventPriceBoundaryMethod" required="N" ignored="Y"/>
    <field name="ComplexEventPriceBoundaryPrecision" required="N" ignored="Y"/>
    <field name="ComplexEventPriceTimeType" required="N" ignored="Y"/>
    <field name="ComplexEventCondition" required="N" ignored="Y"/>
    <group name="NoComplexEventDates" required="N" ignored="Y">
     <field name="ComplexEventStartDate" required="N" ignored="Y"/>
     <field name="ComplexEventEndDate" required="N" ignored="Y"/>
     <group name="NoComplexEventTimes" required="N" ignored="Y">
      <field name="ComplexEventStartTime" required="N" ignored="Y"/>
      <field name="ComplexEventEndTime" required="N" ignored="Y"/>
     </group>
    </group>
   </group>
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
   <field name="UnderlyingMaturityTime" required="N" ignored="Y"/>
   <field name="UnderlyingCouponPaymentDate" required="N" ignored="Y"/>
   <field name="UnderlyingRestructuringType" required="N" ignored="Y"/>
   <field name="UnderlyingSeniority" required="N" ignored="Y"/>
   <field name="UnderlyingNotionalPercentageOutstanding" required="N" ignored="Y"/>
   <field name="UnderlyingOriginalNotionalPercentageOutstanding" required="N" ignored="Y"/>
   <field name="UnderlyingAttachmentPoint" required="N" ignored="Y"/>
   <field name="UnderlyingDetachmentPoint" required="N" ignored="Y"/>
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
   <field name="UnderlyingContractMultiplierUnit" required="N" ignored="Y"/>
   <field name="UnderlyingFlowScheduleType" required="N" ignored="Y"/>
   <field name="UnderlyingUnitOfMeasure" required="N" ignored="Y"/>
   <field name="UnderlyingUnitOfMeasureQty" required="N" ignored="Y"/>
   <field name="UnderlyingPriceUnitOfMeasure" required="N" ignored="Y"/>
   <field name="UnderlyingPriceUnitOfMeasureQty" required="N" ignored="Y"/>
   <field name="UnderlyingTimeUnit" required="N" ignored="Y"/>
   <field name="UnderlyingExerciseStyle" required="N" ignored="Y"/>
   <field name="UnderlyingPriceQuoteCurrency" required="N" ignored="Y"/>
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
   <field name="UnderlyingAllocationPercent" required="N" ignored="Y"/>
   <field name="UnderlyingCurrency" required="N" ignored="Y"/>
   <field name="UnderlyingQty" required="N" ignored="Y"/>
   <field name="UnderlyingSettlementType" required="N" ignored="Y"/>
   <field name="UnderlyingCashAmount" required="N" ignored="Y"/>
   <field name="UnderlyingCashType" required="N" ignored="Y"/>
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
   <field name="UnderlyingAdjustedQuantity" required="N" ignored="Y"/>
   <field name="UnderlyingFXRate" required="N" ignored="Y"/>
   <field name="UnderlyingFXRateCalc" required="N" ignored="Y"/>
   <field name="UnderlyingCapValue" required="N" ignored="Y"/>
   <group name="NoUndlyInstrumentParties" required="N" ignored="Y">
    <field name="UnderlyingInstrumentPartyID" required="N" ignored="Y"/>
    <field name="UnderlyingInstrumentPartyIDSource" required="N" ignored="Y"/>
    <field name="UnderlyingInstrumentPartyRole" required="N" ignored="Y"/>
    <group name="NoUndlyInstrumentPartySubIDs" required="N" ignored="Y">
     <field name="UnderlyingInstrumentPartySubID" required="N" ignored="Y"/>
     <field name="UnderlyingInstrumentPartySubIDType" required="N" ignored="Y"/>
    </group>
   </group>
   <field name="UnderlyingSettlMethod" required="N" ignored="Y"/>
   <field name="UnderlyingPutOrCall" required="N" ignored="Y"/>
  </component>
 </components>
 <fields>
  <field number="1" name="Account" type="STRING" note="Echoed"/>
  <field number="6" name="AvgPx" type="PRICE" note="The true average, to 8 decimals"/>
  <field number="11" name="ClOrdID" type="STRING" note="Up to 30 characters, unique per MPID per day"/>
  <field number="12" name="Commission" type="AMT"/>
  <field number="13" name="CommType" type="CHAR">
   <value enum="1" description="PER_UNIT"/>
   <value enum="2" description="PERCENT"/>
   <value enum="3" description="ABSOLUTE"/>
   <value enum="4" description="PERCENTAGE_WAIVED_CASH_DISCOUNT"/>
   <value enum="5" description="PERCENTAGE_WAIVED_ENHANCED_UNITS"/>
   <value enum="6" description="POINTS_PER_BOND_OR_CONTRACT"/>
   <value enum="7" description="BASIS_POINTS"/>
   <value enum="8" description="AMOUNT_PER_CONTRACT"/>
  </field>
  <field number="14" name="CumQty" type="QTY"/>
  <field number="15" name="Currency" type="CURRENCY"/>
  <field number="17" name="ExecID" type="STRING" note="0 in a status report"/>
  <field number="18" name="ExecInst" type="MULTIPLECHARVALUE" note="Space-separated; X is for a cross only">
   <value enum="f" description="ISO"/>
   <value enum="o" description="CANCEL_ON_DISCONNECT"/>
   <value enum="X" description="LAST_PRIORITY"/>
   <value enum="0" description="STAY_ON_OFFER_SIDE" ignored="Y"/>
   <value enum="1" description="NOT_HELD" ignored="Y"/>
   <value enum="2" description="WORK" ignored="Y"/>
   <value enum="3" description="GO_ALONG" ignored="Y"/>
   <value enum="4" description="OVER_THE_DAY" ignored="Y"/>
   <value enum="5" description="HELD" ignored="Y"/>
   <value enum="6" description="PARTICIPATE_DO_NOT_INITIATE" ignored="Y"/>
   <value enum="7" description="STRICT_SCALE" ignored="Y"/>
   <value enum="8" description="TRY_TO_SCALE" ignored="Y"/>
   <value enum="9" description="STAY_ON_BID_SIDE" ignored="Y"/>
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
   <value enum="T" description="FIXED_PEG_TO_LOCAL_BEST_BID_OR_OFFER_AT_TIME_OF_ORDER" ignored="Y"/>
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
   <value enum="g" description="EXTERNAL_ROUTING_ALLOWED" ignored="Y"/>
   <value enum="h" description="EXTERNAL_ROUTING_NOT_ALLOWED" ignored="Y"/>
   <value enum="i" description="IMBALANCE_ONLY" ignored="Y"/>
   <value enum="j" description="SINGLE_EXECUTION_REQUESTED_FOR_BLOCK_TRADE" ignored="Y"/>
   <value enum="k" description="BEST_EXECUTION" ignored="Y"/>
   <value enum="l" description="SUSPEND_ON_SYSTEM_FAILURE" ignored="Y"/>
   <value enum="m" description="SUSPEND_ON_TRADING_HALT" ignored="Y"/>
   <value enum="n" description="REINSTATE_ON_CONNECTION_LOSS" ignored="Y"/>
   <value enum="p" description="SUSPEND_ON_CONNECTION_LOSS" ignored="Y"/>
   <value enum="q" description="RELEASE" ignored="Y"/>
   <value enum="r" description="EXECUTE_AS_DELTA_NEUTRAL" ignored="Y"/>
   <value enum="s" description="EXECUTE_AS_DURATION_NEUTRAL" ignored="Y"/>
   <value enum="t" description="EXECUTE_AS_FX_NEUTRAL" ignored="Y"/>
   <value enum="u" description="MIN_GUARANTEED_FILL_ELIGIBLE" ignored="Y"/>
   <value enum="v" description="BYPASS_NON_DISPLAY_LIQUIDITY" ignored="Y"/>
   <value enum="w" description="LOCK" ignored="Y"/>
   <value enum="x" description="IGNORE_NOTIONAL_VALUE_CHECKS" ignored="Y"/>
   <value enum="y" description="TRD_AT_REF_PX" ignored="Y"/>
   <value enum="z" description="ALLOW_FACILITATION" ignored="Y"/>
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
   <value enum="K" description="ISDA_FP_MLURL"/>
   <value enum="L" description="LETTER_OF_CREDIT"/>
   <value enum="M" description="MARKETPLACE_ASSIGNED_IDENTIFIER"/>
   <value enum="N" description="MARKIT_RED_ENTITY_CLIP"/>
   <value enum="P" description="MARKIT_RED_PAIR_CLIP"/>
   <value enum="Q" description="CFTC_COMMODITY_CODE"/>
   <value enum="R" description="ISDA_COMMODITY_REFERENCE_PRICE"/>
   <value enum="S" description="FINANCIAL_INSTRUMENT_GLOBAL_IDENTIFIER"/>
   <value enum="T" description="LEGAL_ENTITY_IDENTIFIER"/>
   <value enum="U" description="SYNTHETIC"/>
   <value enum="V" description="FIDESSA_INSTRUMENT_MNEMONIC"/>
   <value enum="W" description="INDEX_NAME"/>
   <value enum="X" description="UNIFORM_SYMBOL"/>
   <value enum="Y" description="DIGITAL_TOKEN_IDENTIFIER"/>
  </field>
  <field number="23" name="IOIID" type="STRING"/>
  <field number="31" name="LastPx" type="PRICE"/>
  <field number="32" name="LastQty" type="QTY"/>
  <field number="33" name="NoLinesOfText" type="NUMINGROUP"/>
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
   <value enum="5" description="REPLACED" ignored="Y"/>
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
   <value enum="5" description="MARKET_ON_CLOSE" ignored="Y"/>
   <value enum="6" description="WITH_OR_WITHOUT" ignored="Y"/>
   <value enum="7" description="LIMIT_OR_BETTER" ignored="Y"/>
   <value enum="8" description="LIMIT_WITH_OR_WITHOUT" ignored="Y"/>
   <value enum="9" description="ON_BASIS" ignored="Y"/>
   <value enum="A" description="ON_CLOSE" ignored="Y"/>
   <value enum="B" description="LIMIT_ON_CLOSE" ignored="Y"/>
   <value enum="C" description="FOREX_MARKET" ignored="Y"/>
   <value enum="D" description="PREVIOUSLY_QUOTED" ignored="Y"/>
   <value enum="E" description="PREVIOUSLY_INDICATED" ignored="Y"/>
   <value enum="F" description="FOREX_LIMIT" ignored="Y"/>
   <value enum="G" description="FOREX_SWAP" ignored="Y"/>
   <value enum="H" description="FOREX_PREVIOUSLY_QUOTED" ignored="Y"/>
   <value enum="I" description="FUNARI" ignored="Y"/>
   <value enum="J" description="MARKET_IF_TOUCHED" ignored="Y"/>
   <value enum="K" description="MARKET_WITH_LEFT_OVER_AS_LIMIT" ignored="Y"/>
   <value enum="L" description="PREVIOUS_FUND_VALUATION_POINT" ignored="Y"/>
   <value enum="M" description="NEXT_FUND_VALUATION_POINT" ignored="Y"/>
   <value enum="P" description="PEGGED" ignored="Y"/>
   <value enum="Q" description="COUNTER_ORDER_SELECTION" ignored="Y"/>
   <value enum="R" description="STOP_ON_BID_OR_OFFER" ignored="Y"/>
   <value enum="S" description="STOP_LIMIT_ON_BID_OR_OFFER" ignored="Y"/>
  </field>
  <field number="41" name="OrigClOrdID" type="STRING" note="The order's latest ClOrdID"/>
  <field number="42" name="OrigTime" type="UTCTIMESTAMP"/>
  <field number="44" name="Price" type="PRICE" note="Needed with 40=2"/>
  <field number="45" name="RefSeqNum" type="SEQNUM"/>
  <field number="48" name="SecurityID" type="STRING" note="The OCC name of the series"/>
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
   <value enum="H" description="SELL_UNDISCLOSED" ignored="Y"/>
  </field>
  <field number="55" name="Symbol" type="STRING" note="The class, or † a whole series name"/>
  <field number="58" name="Text" type="STRING"/>
  <field number="59" name="TimeInForce" type="CHAR" note="Default 0">
   <value enum="0" description="DAY"/>
   <value enum="1" description="GTC"/>
   <value enum="2" description="OPG"/>
   <value enum="3" description="IOC"/>
   <value enum="4" description="FOK"/>
   <value enum="9" description="AOC"/>
   <value enum="5" description="GOOD_TILL_CROSSING" ignored="Y"/>
   <value enum="6" description="GOOD_TILL_DATE" ignored="Y"/>
   <value enum="7" description="AT_THE_CLOSE" ignored="Y"/>
   <value enum="8" description="GOOD_THROUGH_CROSSING" ignored="Y"/>
   <value enum="A" description="GOOD_FOR_TIME" ignored="Y"/>
   <value enum="B" description="GOOD_FOR_AUCTION" ignored="Y"/>
   <value enum="C" description="GOOD_FOR_MONTH" ignored="Y"/>
  </field>
  <field number="60" name="TransactTime" type="UTCTIMESTAMP"/>
  <field number="62" name="ValidUntilTime" type="UTCTIMESTAMP"/>
  <field number="63" name="SettlType" type="STRING">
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
   <value enum="B" description="BROKEN_DATE"/>
   <value enum="C" description="FX_SPOT_NEXT_SETTLEMENT"/>
  </field>
  <field number="64" name="SettlDate" type="LOCALMKTDATE"/>
  <field number="65" name="SymbolSfx" type="STRING">
   <value enum="CD" description="EUCP_WITH_LUMP_SUM_INTEREST"/>
   <value enum="WI" description="WHEN_ISSUED"/>
  </field>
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
   <value enum="F" description="FIFO" ignored="Y"/>
   <value enum="R" description="ROLLED" ignored="Y"/>
   <value enum="N" description="CLOSE_BUT_NOTIFY_ON_OPEN" ignored="Y"/>
   <value enum="D" description="DEFAULT" ignored="Y"/>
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
   <value enum="7" description="PRICE_EXCEEDS_CURRENT_PRICE" ignored="Y"/>
   <value enum="8" description="PRICE_EXCEEDS_CURRENT_PRICE_BAND" ignored="Y"/>
   <value enum="18" description="INVALID_PRICE_INCREMENT" ignored="Y"/>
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
   <value enum="18" description="BAD_INCREMENT"/>
   <value enum="7" description="DUPLICATE_OF_A_VERBALLY_COMMUNICATED_ORDER" ignored="Y"/>
   <value enum="9" description="TRADE_ALONG_REQUIRED" ignored="Y"/>
   <value enum="10" description="INVALID_INVESTOR_ID" ignored="Y"/>
   <value enum="12" description="SURVEILLANCE_OPTION" ignored="Y"/>
   <value enum="14" description="INCORRECT_ALLOCATED_QUANTITY" ignored="Y"/>
   <value enum="15" description="UNKNOWN_ACCOUNT" ignored="Y"/>
   <value enum="16" description="PRICE_EXCEEDS_CURRENT_PRICE_BAND" ignored="Y"/>
   <value enum="19" description="REFERENCE_PRICE_NOT_AVAILABLE" ignored="Y"/>
   <value enum="20" description="NOTIONAL_VALUE_EXCEEDS_THRESHOLD" ignored="Y"/>
   <value enum="21" description="ALGORITHM_RISK_THRESHOLD_BREACHED" ignored="Y"/>
   <value enum="22" description="SHORT_SELL_NOT_PERMITTED" ignored="Y"/>
   <value enum="23" description="SHORT_SELL_SECURITY_PRE_BORROW_RESTRICTION" ignored="Y"/>
   <value enum="24" description="SHORT_SELL_ACCOUNT_PRE_BORROW_RESTRICTION" ignored="Y"/>
   <value enum="25" description="INSUFFICIENT_CREDIT_LIMIT" ignored="Y"/>
   <value enum="26" description="EXCEEDED_CLIP_SIZE_LIMIT" ignored="Y"/>
   <value enum="27" description="EXCEEDED_MAX_NOTIONAL_ORDER_AMT" ignored="Y"/>
   <value enum="28" description="EXCEEDED_DV01_PV01_LIMIT" ignored="Y"/>
   <value enum="29" description="EXCEEDED_CS01_LIMIT" ignored="Y"/>
   <value enum="99" description="OTHER" ignored="Y"/>
  </field>
  <field number="106" name="Issuer" type="STRING"/>
  <field number="107" name="SecurityDesc" type="STRING" note="The broadcast in words"/>
  <field number="109" name="ClientID" type="STRING" note="Echoed"/>
  <field number="110" name="MinQty" type="QTY"/>
  <field number="111" name="MaxFloor" type="QTY"/>
  <field number="114" name="LocateReqd" type="BOOLEAN">
   <value enum="N" description="NO"/>
   <value enum="Y" description="YES"/>
  </field>
  <field number="117" name="QuoteID" type="STRING" note="Up to 30 characters; the ClOrdID of the quote's fills"/>
  <field number="120" name="SettlCurrency" type="CURRENCY"/>
  <field number="121" name="ForexReq" type="BOOLEAN">
   <value enum="N" description="NO"/>
   <value enum="Y" description="YES"/>
  </field>
  <field number="126" name="ExpireTime" type="UTCTIMESTAMP" note="When the event ends, at the latest"/>
  <field number="131" name="QuoteReqID" type="STRING" note="The event id"/>
  <field number="132" name="BidPx" type="PRICE"/>
  <field number="133" name="OfferPx" type="PRICE"/>
  <field number="134" name="BidSize" type="QTY" note="0, or no 132 and 134, for no bid"/>
  <field number="135" name="OfferSize" type="QTY" note="0, or no 133 and 135, for no offer"/>
  <field number="140" name="PrevClosePx" type="PRICE"/>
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
   <value enum="J" description="TRADE_IN_A_CLEARING_HOLD" ignored="Y"/>
   <value enum="K" description="TRADE_HAS_BEEN_RELEASED_TO_CLEARING" ignored="Y"/>
   <value enum="L" description="TRIGGERED_OR_ACTIVATED_BY_SYSTEM" ignored="Y"/>
   <value enum="M" description="LOCKED" ignored="Y"/>
   <value enum="N" description="RELEASED" ignored="Y"/>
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
   <value enum="UST" description="US_TREASURY_NOTE_OLD" ignored="Y"/>
   <value enum="USTB" description="US_TREASURY_BILL_OLD" ignored="Y"/>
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
   <value enum="EUFRN" description="EURO_CORPORATE_FLOATING_RATE_NOTES" ignored="Y"/>
   <value enum="FRN" description="US_CORPORATE_FLOATING_RATE_NOTES" ignored="Y"/>
   <value enum="XLINKD" description="INDEXED_LINKED" ignored="Y"/>
   <value enum="STRUCT" description="STRUCTURED_NOTES" ignored="Y"/>
   <value enum="YANK" description="YANKEE_CORPORATE_BOND" ignored="Y"/>
   <value enum="DIMSUMCORP" description="OFFSHORE_ISSUED_CHINESE_YUAN_CORPORATE_BOND" ignored="Y"/>
   <value enum="PRCORP" description="PREFERRED_CORPORATE_BOND" ignored="Y"/>
   <value enum="FOR" description="FOREIGN_EXCHANGE_CONTRACT" ignored="Y"/>
   <value enum="FXNDF" description="NON_DELIVERABLE_FORWARD" ignored="Y"/>
   <value enum="FXSPOT" description="FX_SPOT" ignored="Y"/>
   <value enum="FXFWD" description="FX_FORWARD" ignored="Y"/>
   <value enum="FXSWAP" description="FX_SWAP" ignored="Y"/>
   <value enum="FXNDS" description="NON_DELIVERABLE_SWAP" ignored="Y"/>
   <value enum="FXBN" description="FX_BANK_NOTE" ignored="Y"/>
   <value enum="FXDN" description="FOREIGN_CURRENCY_DISCOUNT_NOTE" ignored="Y"/>
   <value enum="CAP" description="CAP" ignored="Y"/>
   <value enum="CDS" description="CREDIT_DEFAULT_SWAP" ignored="Y"/>
   <value enum="CLLR" description="COLLAR" ignored="Y"/>
   <value enum="CMDTYSWAP" description="COMMODITY_SWAP" ignored="Y"/>
   <value enum="EXOTIC" description="EXOTIC" ignored="Y"/>
   <value enum="OOC" description="OPTIONS_ON_COMBO" ignored="Y"/>
   <value enum="FLR" description="FLOOR" ignored="Y"/>
   <value enum="FRA" description="FRA" ignored="Y"/>
   <value enum="FUT" description="FUTURE" ignored="Y"/>
   <value enum="FWD" description="DERIVATIVE_FORWARD" ignored="Y"/>
   <value enum="IRS" description="INTEREST_RATE_SWAP" ignored="Y"/>
   <value enum="TRS" description="TOTAL_RETURN_SWAP" ignored="Y"/>
   <value enum="LOANLEASE" description="LOAN_LEASE" ignored="Y"/>
   <value enum="OOF" description="OPTIONS_ON_FUTURES" ignored="Y"/>
   <value enum="OOP" description="OPTIONS_ON_PHYSICAL" ignored="Y"/>
   <value enum="SPOTFWD" description="SPOT_FORWARD" ignored="Y"/>
   <value enum="SWAPTION" description="SWAP_OPTION" ignored="Y"/>
   <value enum="XMISSION" description="TRANSMISSION" ignored="Y"/>
   <value enum="INDEX" description="INDEX" ignored="Y"/>
   <value enum="BDBSKT" description="BOND_BASKET" ignored="Y"/>
   <value enum="CFD" description="CONTRACT_FOR_DIFFERENCE" ignored="Y"/>
   <value enum="CRLTNSWAP" description="CORRELATION_SWAP" ignored="Y"/>
   <value enum="DVDNDSWAP" description="DIVIEND_SWAP" ignored="Y"/>
   <value enum="EQBSKT" description="EQUITY_BASKET" ignored="Y"/>
   <value enum="EQFWD" description="EQUITY_FORWARD" ignored="Y"/>
   <value enum="RTRNSWAP" description="RETURN_SWAP" ignored="Y"/>
   <value enum="VARSWAP" description="VARIANCE_SWAP" ignored="Y"/>
   <value enum="PRTFLIOSWAP" description="PORTFOLIO_SWAPS" ignored="Y"/>
   <value enum="FUTSWAP" description="FUTURES_ON_A_SWAP" ignored="Y"/>
   <value enum="FWDSWAP" description="FORWARDS_ON_A_SWAP" ignored="Y"/>
   <value enum="FWDFRTAGMT" description="FORWARD_FREIGHT_AGREEMENT" ignored="Y"/>
   <value enum="SPREADBET" description="SPREAD_BETTING" ignored="Y"/>
   <value enum="ETC" description="EXCHANGE_TRADED_COMMODITY" ignored="Y"/>
   <value enum="CS" description="COMMON_STOCK" ignored="Y"/>
   <value enum="PS" description="PREFERRED_STOCK" ignored="Y"/>
   <value enum="DR" description="DEPOSITORY_RECEIPTS" ignored="Y"/>
   <value enum="REPO" description="REPURCHASE" ignored="Y"/>
   <value enum="FORWARD" description="FORWARD" ignored="Y"/>
   <value enum="BUYSELL" description="BUY_SELLBACK" ignored="Y"/>
   <value enum="SECLOAN" description="SECURITIES_LOAN" ignored="Y"/>
   <value enum="SECPLEDGE" description="SECURITIES_PLEDGE" ignored="Y"/>
   <value enum="DVPLDG" description="DELIVERY_VERSUS_PLEDGE" ignored="Y"/>
   <value enum="COLLBSKT" description="COLLATERAL_BASKET" ignored="Y"/>
   <value enum="SFP" description="STRUCTURED_FINANCE_PRODUCT" ignored="Y"/>
   <value enum="MRGNLOAN" description="MARGIN_LOAN" ignored="Y"/>
   <value enum="BRADY" description="BRADY_BOND" ignored="Y"/>
   <value enum="CAN" description="CANADIAN_TREASURY_NOTES" ignored="Y"/>
   <value enum="CTB" description="CANADIAN_TREASURY_BILLS" ignored="Y"/>
   <value enum="EUSOV" description="EURO_SOVEREIGNS" ignored="Y"/>
   <value enum="PROV" description="CANADIAN_PROVINCIAL_BONDS" ignored="Y"/>
   <value enum="TB" description="TREASURY_BILL" ignored="Y"/>
   <value enum="TBOND" description="US_TREASURY_BOND" ignored="Y"/>
   <value enum="TINT" description="INTEREST_STRIP_FROM_ANY_BOND_OR_NOTE" ignored="Y"/>
   <value enum="TBILL" description="US_TREASURY_BILL" ignored="Y"/>
   <value enum="TIPS" description="TREASURY_INFLATION_PROTECTED_SECURITIES" ignored="Y"/>
   <value enum="TCAL" description="PRINCIPAL_STRIP_OF_A_CALLABLE_BOND_OR_NOTE" ignored="Y"/>
   <value enum="TPRN" description="PRINCIPAL_STRIP_FROM_A_NON_CALLABLE_BOND_OR_NOTE" ignored="Y"/>
   <value enum="TNOTE" description="US_TREASURY_NOTE" ignored="Y"/>
   <value enum="DIMSUMSOV" description="OFFSHORE_ISSUED_CHINESE_YUAN_SOVEREIGN_BOND" ignored="Y"/>
   <value enum="SOV" description="SOVEREIGN_BOND" ignored="Y"/>
   <value enum="TFRN" description="US_TREASURY_FLOATING_RATE_NOTE" ignored="Y"/>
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
   <value enum="BDN" description="BANK_DEPOSITORY_NOTE" ignored="Y"/>
   <value enum="BN" description="BANK_NOTES" ignored="Y"/>
   <value enum="BOX" description="BILL_OF_EXCHANGES" ignored="Y"/>
   <value enum="CAMM" description="CANADIAN_MONEY_MARKETS" ignored="Y"/>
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
   <value enum="STN" description="SHORT_TERM_LOAN_NOTE" ignored="Y"/>
   <value enum="PZFJ" description="PLAZOS_FIJOS" ignored="Y"/>
   <value enum="SLQN" description="SECURED_LIQUIDITY_NOTE" ignored="Y"/>
   <value enum="TD" description="TIME_DEPOSIT" ignored="Y"/>
   <value enum="TLQN" description="TERM_LIQUIDITY_NOTE" ignored="Y"/>
   <value enum="XCN" description="EXTENDED_COMM_NOTE" ignored="Y"/>
   <value enum="YCD" description="YANKEE_CERTIFICATE_OF_DEPOSIT" ignored="Y"/>
   <value enum="BAB" description="BANK_ACCEPTED_BILL" ignored="Y"/>
   <value enum="BNST" description="SHORT_TERM_BANK_NOTE" ignored="Y"/>
   <value enum="CLCP" description="CALLABLE_COMMERCIAL_PAPER" ignored="Y"/>
   <value enum="CN" description="COMMERCIAL_NOTE" ignored="Y"/>
   <value enum="CPIB" description="INTEREST_BEARING_COMMERCIAL_PAPER" ignored="Y"/>
   <value enum="EUMTN" description="EURO_MEDIUM_TERM_NOTE" ignored="Y"/>
   <value enum="EUNCP" description="EURO_NEGOTIABLE_COMMERCIAL_PAPER" ignored="Y"/>
   <value enum="EUSTLQN" description="EURO_STRUCTURED_LIQUIDITY_NOTE" ignored="Y"/>
   <value enum="EUTD" description="EURO_TIME_DEPOSIT" ignored="Y"/>
   <value enum="JCD" description="JUMBO_CERTIFICATE_OF_DEPOSIT" ignored="Y"/>
   <value enum="MMF" description="MONEY_MARKET_FUND" ignored="Y"/>
   <value enum="MN" description="MASTER_NOTE" ignored="Y"/>
   <value enum="NCD" description="NEGOTIABLE_CERTIFICATE_OF_DEPOSIT" ignored="Y"/>
   <value enum="NCP" description="NEGOTIABLE_COMMERCIAL_PAPER" ignored="Y"/>
   <value enum="RCD" description="RETAIL_CERTIFICATE_OF_DEPOSIT" ignored="Y"/>
   <value enum="TDR" description="TERM_DEPOSIT_RECEIPT" ignored="Y"/>
   <value enum="ABS" description="ASSET_BACKED_SECURITIES" ignored="Y"/>
   <value enum="CMB" description="CANADIAN_MORTGAGE_BONDS" ignored="Y"/>
   <value enum="CMBS" description="CORP" ignored="Y"/>
   <value enum="CMO" description="COLLATERALIZED_MORTGAGE_OBLIGATION" ignored="Y"/>
   <value enum="IET" description="IOETTE_MORTGAGE" ignored="Y"/>
   <value enum="MBS" description="MORTGAGE_BACKED_SECURITIES" ignored="Y"/>
   <value enum="MIO" description="MORTGAGE_INTEREST_ONLY" ignored="Y"/>
   <value enum="MPO" description="MORTGAGE_PRINCIPAL_ONLY" ignored="Y"/>
   <value enum="MPP" description="MORTGAGE_PRIVATE_PLACEMENT" ignored="Y"/>
   <value enum="MPT" description="MISCELLANEOUS_PASS_THROUGH" ignored="Y"/>
   <value enum="PFAND" description="PFANDBRIEF" ignored="Y"/>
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
   <value enum="TMCP" description="TAXABLE_MUNICIPAL_CP" ignored="Y"/>
   <value enum="TRAN" description="TAX_REVENUE_ANTICIPATION_NOTE" ignored="Y"/>
   <value enum="VRDN" description="VARIABLE_RATE_DEMAND_NOTE" ignored="Y"/>
   <value enum="WAR" description="WARRANT" ignored="Y"/>
   <value enum="MCPIB" description="MUNICIPAL_INTEREST_BEARING_COMMERCIAL_PAPER" ignored="Y"/>
   <value enum="TMB" description="TAXABLE_MUNICIPAL_BOND" ignored="Y"/>
   <value enum="VRDO" description="VARIABLE_RATE_DEMAND_OBLIGATION" ignored="Y"/>
   <value enum="MF" description="MUTUAL_FUND" ignored="Y"/>
   <value enum="NONE" description="NO_SECURITY_TYPE" ignored="Y"/>
   <value enum="?" description="WILDCARD" ignored="Y"/>
   <value enum="CASH" description="CASH" ignored="Y"/>
   <value enum="Other" description="OTHER" ignored="Y"/>
   <value enum="ETN" description="EXCHANGE_TRADED_NOTE" ignored="Y"/>
   <value enum="SECDERIV" description="SECURITIZED_DERIVATIVE" ignored="Y"/>
   <value enum="ETF" description="EXCHANGE_TRADED_FUND" ignored="Y"/>
   <value enum="DIGITAL" description="DIGITAL_ASSET" ignored="Y"/>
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
   <value enum="2" description="OTHER" ignored="Y"/>
   <value enum="3" description="CHOOSER" ignored="Y"/>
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
  <field number="209" name="AllocHandlInst" type="INT">
   <value enum="1" description="MATCH"/>
   <value enum="2" description="FORWARD"/>
   <value enum="3" description="FORWARD_AND_MATCH"/>
   <value enum="4" description="AUTO_CLAIM_GIVE_UP"/>
  </field>
  <field number="210" name="MaxShow" type="QTY"/>
  <field number="211" name="PegOffsetValue" type="FLOAT"/>
  <field number="215" name="NoRoutingIDs" type="NUMINGROUP"/>
  <field number="216" name="RoutingType" type="INT">
   <value enum="1" description="TARGET_FIRM"/>
   <value enum="2" description="TARGET_LIST"/>
   <value enum="3" description="BLOCK_FIRM"/>
   <value enum="4" description="BLOCK_LIST"/>
   <value enum="5" description="TARGET_PERSON"/>
   <value enum="6" description="BLOCK_PERSON"/>
  </field>
  <field number="217" name="RoutingID" type="STRING"/>
  <field number="218" name="Spread" type="PRICEOFFSET"/>
  <field number="220" name="BenchmarkCurveCurrency" type="CURRENCY"/>
  <field number="221" name="BenchmarkCurveName" type="STRING">
   <value enum="EONIA" description="EONIA"/>
   <value enum="EUREPO" description="EUREPO"/>
   <value enum="Euribor" description="EURIBOR"/>
   <value enum="FutureSWAP" description="FUTURE_SWAP"/>
   <value enum="LIBID" description="LIBID"/>
   <value enum="LIBOR" description="LIBOR"/>
   <value enum="MuniAAA" description="MUNI_AAA"/>
   <value enum="OTHER" description="OTHER"/>
   <value enum="Pfandbriefe" description="PFANDBRIEFE"/>
   <value enum="SONIA" description="SONIA"/>
   <value enum="SWAP" description="SWAP"/>
   <value enum="Treasury" description="TREASURY"/>
   <value enum="FEDEFF" description="FED_FUND_RATE_EFFECTIVE"/>
   <value enum="FEDOPEN" description="FED_OPEN"/>
   <value enum="EURIBOR" description="EURIBOR"/>
   <value enum="AUBSW" description="AUBSW"/>
   <value enum="BUBOR" description="BUBOR"/>
   <value enum="CDOR" description="CDOR"/>
   <value enum="CIBOR" description="CIBOR"/>
   <value enum="EONIASWAP" description="EONIASWAP"/>
   <value enum="ESTR" description="ESTR"/>
   <value enum="EURODOLLAR" description="EURODOLLAR"/>
   <value enum="EUROSWISS" description="EUROSWISS"/>
   <value enum="GCFREPO" description="GCFREPO"/>
   <value enum="ISDAFIX" description="ISDAFIX"/>
   <value enum="JIBAR" description="JIBAR"/>
   <value enum="MOSPRIM" description="MOSPRIM"/>
   <value enum="NIBOR" description="NIBOR"/>
   <value enum="PRIBOR" description="PRIBOR"/>
   <value enum="SOFR" description="SOFR"/>
   <value enum="STIBOR" description="STIBOR"/>
   <value enum="TELBOR" description="TELBOR"/>
   <value enum="TIBOR" description="TIBOR"/>
   <value enum="WIBOR" description="WIBOR"/>
   <value enum="AONIA" description="AONIA"/>
   <value enum="AONIA-R" description="AONIAR"/>
   <value enum="BKBM" description="BKBM"/>
   <value enum="CD91D" description="CD19_D"/>
   <value enum="CORRA" description="CORRA"/>
   <value enum="DIRR-TN" description="DIRRTN"/>
   <value enum="EIBOR" description="EIBOR"/>
   <value enum="FixingRepoRate" description="FIXING_REPO_RATE"/>
   <value enum="HIBOR" description="HIBOR"/>
   <value enum="IBR" description="IBR"/>
   <value enum="KLIBOR" description="KLIBOR"/>
   <value enum="MIBOR" description="MIBOR"/>
   <value enum="NZONIA" description="NZONIA"/>
   <value enum="PHIREF" description="PHIREF"/>
   <value enum="REIBOR" description="REIBOR"/>
   <value enum="SAIBOR" description="SAIBOR"/>
   <value enum="SARON" description="SARON"/>
   <value enum="SORA" description="SORA"/>
   <value enum="TLREF" description="TLREF"/>
   <value enum="TIIE" description="TIIE"/>
   <value enum="THBFIX" description="THBFIX"/>
   <value enum="TONAR" description="TONAR"/>
  </field>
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
   <value enum="MINDNOM" description="MINIMUM_DENOMINATION"/>
   <value enum="MININCR" description="MINIMUM_INCREMENT"/>
   <value enum="MINQTY" description="MINIMUM_QUANTITY"/>
   <value enum="PAYFREQ" description="PAYMENT_FREQUENCY"/>
   <value enum="PIECES" description="NUMBER_OF_PIECES"/>
   <value enum="PMAX" description="POOLS_MAXIMUM"/>
   <value enum="PPL" description="POOLS_PER_LOT"/>
   <value enum="PPM" description="POOLS_PER_MILLION"/>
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
   <value enum="ORIGAMT" description="ORIGINAL_AMOUNT"/>
   <value enum="POOLEFFDT" description="POOL_EFFECTIVE_DATE"/>
   <value enum="POOLINITFCTR" description="POOL_INITIAL_FACTOR"/>
   <value enum="TRANCHE" description="TRANCHE"/>
   <value enum="SUBSTITUTION" description="SUBSTITUTION"/>
   <value enum="MULTEXCHFLLBCK" description="MULTEXCHFLLBCK"/>
   <value enum="COMPSECFLLBCK" description="COMPSECFLLBCK"/>
   <value enum="LOCLJRSDCTN" description="LOCLJRSDCTN"/>
   <value enum="RELVJRSDCTN" description="RELVJRSDCTN"/>
   <value enum="INCURRCVY" description="INCURRED_RECOVERY"/>
   <value enum="ADDTRM" description="ADDITIONAL_TERM"/>
   <value enum="MODEQTYDLVY" description="MODIFIED_EQUITY_DELIVERY"/>
   <value enum="NOREFOBLIG" description="NO_REFERENCE_OBLICATION"/>
   <value enum="UNKREFOBLIG" description="UNKNOWN_REFERENCE_OBLIGATION"/>
   <value enum="ALLGUARANTEES" description="ALL_GUARANTEES"/>
   <value enum="REFPX" description="REFERENCE_PRICE"/>
   <value enum="REFPOLICY" description="REFERENCE_POLICY"/>
   <value enum="SECRDLIST" description="SECURED_LIST"/>
   <value enum="AVFICO" description="AVERAGE_FICO_SCORE"/>
   <value enum="AVSIZE" description="AVERAGE_LOAN_SIZE"/>
   <value enum="MAXBAL" description="MAXIMUM_LOAN_BALANCE"/>
   <value enum="POOL" description="POOL_IDENTIFIER"/>
   <value enum="ROLLTYPE" description="TYPE_OF_ROLL_TRADE"/>
   <value enum="REFTRADE" description="REFERENCE_TO_ROLLING_OR_CLOSING_TRADE"/>
   <value enum="REFPRIN" description="PRINCIPAL_OF_ROLLING_OR_CLOSING_TRADE"/>
   <value enum="REFINT" description="INTEREST_OF_ROLLING_OR_CLOSING_TRADE"/>
   <value enum="AVAILQTY" description="AVAILABLE_OFFER_QUANTITY_TO_BE_SHOWN_TO_THE_STREET"/>
   <value enum="BROKERCREDIT" description="BROKER_CREDIT"/>
   <value enum="INTERNALPX" description="OFFER_PRICE_TO_BE_SHOWN_TO_INTERNAL_BROKERS"/>
   <value enum="INTERNALQTY" description="OFFER_QUANTITY_TO_BE_SHOWN_TO_INTERNAL_BROKERS"/>
   <value enum="LEAVEQTY" description="THE_MINIMUM_RESIDUAL_OFFER_QUANTITY"/>
   <value enum="MAXORDQTY" description="MAXIMUM_ORDER_SIZE"/>
   <value enum="ORDRINCR" description="ORDER_QUANTITY_INCREMENT"/>
   <value enum="PRIMARY" description="PRIMARY_OR_SECONDARY_MARKET_INDICATOR"/>
   <value enum="SALESCREDITOVR" description="BROKER_SALES_CREDIT_OVERRIDE"/>
   <value enum="TRADERCREDIT" description="TRADER_CREDIT"/>
   <value enum="DISCOUNT" description="DISCOUNT_RATE"/>
   <value enum="YTM" description="YIELD_TO_MATURITY"/>
   <value enum="PAYOFF" description="INTEREST_PAYOFF_OF_ROLLING_OR_AMENDING_TRADE"/>
   <value enum="ABS" description="ABSOLUTE_PREPAYMENT_SPEED"/>
   <value enum="CPP" description="CONSTANT_PREPAYMENT_PENALTY"/>
   <value enum="CPR" description="CONSTANT_PREPAYMENT_RATE"/>
   <value enum="CPY" description="CONSTANT_PREPAYMENT_YIELD"/>
   <value enum="HEP" description="FINAL_CPR_OF_HOME_EQUITY_PREPAYMENT_CURVE"/>
   <value enum="MHP" description="PERCENT_OF_MANUFACTURED_HOUSING_PREPAYMENT_CURVE"/>
   <value enum="MPR" description="MONTHLY_PREPAYMENT_RATE"/>
   <value enum="PPC" description="PERCENT_OF_PROSPECTUS_PREPAYMENT_CURVE"/>
   <value enum="PSA" description="PERCENT_OF_BMA_PREPAYMENT_CURVE"/>
   <value enum="SMM" description="SINGLE_MONTHLY_MORTALITY"/>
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
   <value enum="GOVTEQUIV" description="GVNT_EQUIVALENT_YIELD"/>
   <value enum="GROSS" description="TRUE_GROSS_YIELD"/>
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
   <value enum="PREVCLOSE" description="PREVIOUS_CLOSE_YIELD"/>
   <value enum="PROCEEDS" description="PROCEEDS_YIELD"/>
   <value enum="PUT" description="YIELD_TO_NEXT_PUT"/>
   <value enum="SEMIANNUAL" description="SEMI_ANNUAL_YIELD"/>
   <value enum="SHORTAVGLIFE" description="YIELD_TO_SHORTEST_AVERAGE_LIFE"/>
   <value enum="SIMPLE" description="SIMPLE_YIELD"/>
   <value enum="TAXEQUIV" description="TAX_EQUIVALENT_YIELD"/>
   <value enum="TENDER" description="YIELD_TO_TENDER_DATE"/>
   <value enum="TRUE" description="TRUE_YIELD"/>
   <value enum="VALUE1_32" description="YIELD_VALUE_OF32NDS"/>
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
   <value enum="9" description="VWAP" ignored="Y"/>
   <value enum="A" description="IMBALANCE" ignored="Y"/>
   <value enum="B" description="TRADE_VOLUME" ignored="Y"/>
   <value enum="C" description="OPEN_INTEREST" ignored="Y"/>
   <value enum="D" description="COMPOSITE_UNDERLYING_PRICE" ignored="Y"/>
   <value enum="E" description="SIMULATED_SELL_PRICE" ignored="Y"/>
   <value enum="F" description="SIMULATED_BUY_PRICE" ignored="Y"/>
   <value enum="G" description="MARGIN_RATE" ignored="Y"/>
   <value enum="H" description="MID_PRICE" ignored="Y"/>
   <value enum="J" description="EMPTY_BOOK" ignored="Y"/>
   <value enum="K" description="SETTLE_HIGH_PRICE" ignored="Y"/>
   <value enum="L" description="SETTLE_LOW_PRICE" ignored="Y"/>
   <value enum="M" description="PRIOR_SETTLE_PRICE" ignored="Y"/>
   <value enum="N" description="SESSION_HIGH_BID" ignored="Y"/>
   <value enum="O" description="SESSION_LOW_OFFER" ignored="Y"/>
   <value enum="P" description="EARLY_PRICES" ignored="Y"/>
   <value enum="Q" description="AUCTION_CLEARING_PRICE" ignored="Y"/>
   <value enum="S" description="SWAP_VALUE_FACTOR" ignored="Y"/>
   <value enum="R" description="DAILY_VALUE_ADJUSTMENT_FOR_LONG_POSITIONS" ignored="Y"/>
   <value enum="T" description="CUMULATIVE_VALUE_ADJUSTMENT_FOR_LONG_POSITIONS" ignored="Y"/>
   <value enum="U" description="DAILY_VALUE_ADJUSTMENT_FOR_SHORT_POSITIONS" ignored="Y"/>
   <value enum="V" description="CUMULATIVE_VALUE_ADJUSTMENT_FOR_SHORT_POSITIONS" ignored="Y"/>
   <value enum="W" description="FIXING_PRICE" ignored="Y"/>
   <value enum="X" description="CASH_RATE" ignored="Y"/>
   <value enum="Y" description="RECOVERY_RATE" ignored="Y"/>
   <value enum="Z" description="RECOVERY_RATE_FOR_LONG" ignored="Y"/>
   <value enum="a" description="RECOVERY_RATE_FOR_SHORT" ignored="Y"/>
   <value enum="b" description="MARKET_BID" ignored="Y"/>
   <value enum="c" description="MARKET_OFFER" ignored="Y"/>
   <value enum="d" description="SHORT_SALE_MIN_PRICE" ignored="Y"/>
   <value enum="e" description="PREVIOUS_CLOSING_PRICE" ignored="Y"/>
   <value enum="g" description="THRESHOLD_LIMIT_PRICE_BANDING" ignored="Y"/>
   <value enum="h" description="DAILY_FINANCING_VALUE" ignored="Y"/>
   <value enum="i" description="ACCRUED_FINANCING_VALUE" ignored="Y"/>
   <value enum="t" description="TWAP" ignored="Y"/>
  </field>
  <field number="270" name="MDEntryPx" type="PRICE"/>
  <field number="271" name="MDEntrySize" type="QTY"/>
  <field number="272" name="MDEntryDate" type="UTCDATEONLY" note="Of a trade"/>
  <field number="273" name="MDEntryTime" type="UTCTIMEONLY" note="Of a trade"/>
  <field number="279" name="MDUpdateAction" type="CHAR" note="A level is known by its series, side and price">
   <value enum="0" description="NEW"/>
   <value enum="1" description="CHANGE"/>
   <value enum="2" description="DELETE"/>
   <value enum="3" description="DELETE_THRU" ignored="Y"/>
   <value enum="4" description="DELETE_FROM" ignored="Y"/>
   <value enum="5" description="OVERLAY" ignored="Y"/>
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
   <value enum="D" description="INSUFFICIENT_CREDIT" ignored="Y"/>
  </field>
  <field number="286" name="OpenCloseSettlFlag" type="MULTIPLECHARVALUE">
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
   <value enum="16" description="ACTIVE" ignored="Y"/>
   <value enum="17" description="CANCELED" ignored="Y"/>
   <value enum="18" description="UNSOLICITED_QUOTE_REPLENISHMENT" ignored="Y"/>
   <value enum="19" description="PENDING_END_TRADE" ignored="Y"/>
   <value enum="20" description="TOO_LATE_TO_END" ignored="Y"/>
   <value enum="21" description="TRADED" ignored="Y"/>
   <value enum="22" description="TRADED_AND_REMOVED" ignored="Y"/>
   <value enum="23" description="CONTRACT_TERMINATES" ignored="Y"/>
  </field>
  <field number="298" name="QuoteCancelType" type="INT" note="Default: whatever the series tags name, else all">
   <value enum="1" description="SERIES"/>
   <value enum="2" description="ALL_OPTIONS"/>
   <value enum="3" description="CLASS"/>
   <value enum="4" description="ALL"/>
   <value enum="5" description="CANCEL_SPECIFIED_SINGLE_QUOTE" ignored="Y"/>
   <value enum="6" description="CANCEL_BY_TYPE_OF_QUOTE" ignored="Y"/>
   <value enum="7" description="CANCEL_FOR_SECURITY_ISSUER" ignored="Y"/>
   <value enum="8" description="CANCEL_FOR_ISSUER_OF_UNDERLYING_SECURITY" ignored="Y"/>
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
   <value enum="10" description="PRICE_EXCEEDS_CURRENT_PRICE_BAND" ignored="Y"/>
   <value enum="11" description="QUOTE_LOCKED" ignored="Y"/>
   <value enum="12" description="INVALID_OR_UNKNOWN_SECURITY_ISSUER" ignored="Y"/>
   <value enum="13" description="INVALID_OR_UNKNOWN_ISSUER_OF_UNDERLYING_SECURITY" ignored="Y"/>
   <value enum="14" description="NOTIONAL_VALUE_EXCEEDS_THRESHOLD" ignored="Y"/>
   <value enum="15" description="PRICE_EXCEEDS_CURRENT_PRICE_BAND_DEPR" ignored="Y"/>
   <value enum="16" description="REFERENCE_PRICE_NOT_AVAILABLE" ignored="Y"/>
   <value enum="17" description="INSUFFICIENT_CREDIT_LIMIT" ignored="Y"/>
   <value enum="18" description="EXCEEDED_CLIP_SIZE_LIMIT" ignored="Y"/>
   <value enum="19" description="EXCEEDED_MAX_NOTIONAL_ORDER_AMT" ignored="Y"/>
   <value enum="20" description="EXCEEDED_DV01_PV01_LIMIT" ignored="Y"/>
   <value enum="21" description="EXCEEDED_CS01_LIMIT" ignored="Y"/>
   <value enum="99" description="OTHER" ignored="Y"/>
  </field>
  <field number="301" name="QuoteResponseLevel" type="INT">
   <value enum="0" description="NO_ACKNOWLEDGEMENT"/>
   <value enum="1" description="ACKNOWLEDGE_ONLY_NEGATIVE_OR_ERRONEOUS_QUOTES"/>
   <value enum="2" description="ACKNOWLEDGE_EACH_QUOTE_MESSAGE"/>
   <value enum="3" description="SUMMARY_ACKNOWLEDGEMENT"/>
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
   <value enum="4" description="SYMBOL"/>
   <value enum="5" description="SECURITY_TYPE_AND_OR_CFI_CODE"/>
   <value enum="6" description="PRODUCT"/>
   <value enum="7" description="TRADING_SESSION_ID"/>
   <value enum="8" description="ALL_SECURITIES"/>
   <value enum="9" description="MARKET_ID_OR_MARKET_ID"/>
  </field>
  <field number="322" name="SecurityResponseID" type="STRING"/>
  <field number="323" name="SecurityResponseType" type="INT">
   <value enum="1" description="ACCEPTED"/>
   <value enum="5" description="REJECTED"/>
   <value enum="6" description="NO_MATCH"/>
   <value enum="2" description="ACCEPT_WITH_REVISIONS" ignored="Y"/>
   <value enum="3" description="LIST_OF_SECURITY_TYPES_RETURNED_PER_REQUEST" ignored="Y"/>
   <value enum="4" description="LIST_OF_SECURITIES_RETURNED_PER_REQUEST" ignored="Y"/>
  </field>
  <field number="324" name="SecurityStatusReqID" type="STRING"/>
  <field number="325" name="UnsolicitedIndicator" type="BOOLEAN" note="Y in an update">
   <value enum="N" description="NO"/>
   <value enum="Y" description="YES"/>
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
   <value enum="24" description="PRE_CROSS" ignored="Y"/>
   <value enum="25" description="CROSS" ignored="Y"/>
   <value enum="26" description="POST_CLOSE" ignored="Y"/>
   <value enum="27" description="NO_CANCEL" ignored="Y"/>
  </field>
  <field number="336" name="TradingSessionID" type="STRING">
   <value enum="1" description="DAY"/>
   <value enum="2" description="HALF_DAY"/>
   <value enum="3" description="MORNING"/>
   <value enum="4" description="AFTERNOON"/>
   <value enum="5" description="EVENING"/>
   <value enum="6" description="AFTER_HOURS"/>
   <value enum="7" description="HOLIDAY"/>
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
  <field number="372" name="RefMsgType" type="STRING"/>
  <field number="376" name="ComplianceID" type="STRING"/>
  <field number="377" name="SolicitedFlag" type="BOOLEAN">
   <value enum="N" description="NO"/>
   <value enum="Y" description="YES"/>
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
   <value enum="8" description="THROTTLE_LIMIT_EXCEEDED" ignored="Y"/>
   <value enum="9" description="THROTTLE_LIMIT_EXCEEDED_SESSION_DISCONNECTED" ignored="Y"/>
   <value enum="10" description="THROTTLED_MESSAGES_REJECTED_ON_REQUEST" ignored="Y"/>
   <value enum="18" description="INVALID_PRICE_INCREMENT" ignored="Y"/>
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
   <value enum="7" description="AVERAGE_PRICE_GUARANTEE"/>
  </field>
  <field number="389" name="DiscretionOffsetValue" type="FLOAT"/>
  <field number="390" name="BidID" type="STRING"/>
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
   <value enum="12" description="PRICE_SPREAD"/>
   <value enum="13" description="PRODUCT_TICKS_IN_HALVES"/>
   <value enum="14" description="PRODUCT_TICKS_IN_FOURTHS"/>
   <value enum="15" description="PRODUCT_TICKS_IN_EIGHTHS"/>
   <value enum="16" description="PRODUCT_TICKS_IN_SIXTEENTHS"/>
   <value enum="17" description="PRODUCT_TICKS_IN_THIRTY_SECONDS"/>
   <value enum="18" description="PRODUCT_TICKS_IN_SIXTY_FOURTHS"/>
   <value enum="19" description="PRODUCT_TICKS_IN_ONE_TWENTY_EIGHTHS"/>
   <value enum="20" description="NORMAL_RATE_REPRESENTATION"/>
   <value enum="21" description="INVERSE_RATE_REPRESENTATION"/>
   <value enum="22" description="BASIS_POINTS"/>
   <value enum="23" description="UPFRONT_POINTS"/>
   <value enum="24" description="INTEREST_RATE"/>
   <value enum="25" description="PERCENTAGE_NOTIONAL"/>
  </field>
  <field number="427" name="GTBookingInst" type="INT">
   <value enum="0" description="BOOK_OUT_ALL_TRADES_ON_DAY_OF_EXECUTION"/>
   <value enum="1" description="ACCUMULATE_UNTIL_FILLED_OR_EXPIRED"/>
   <value enum="2" description="ACCUMULATE_UNTIL_VERBALLY_NOTIFIED_OTHERWISE"/>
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
  <field number="443" name="StrikeTime" type="UTCTIMESTAMP"/>
  <field number="447" name="PartyIDSource" type="CHAR">
   <value enum="6" description="UK_NATIONAL_INSURANCE_OR_PENSION_NUMBER"/>
   <value enum="7" description="US_SOCIAL_SECURITY_NUMBER"/>
   <value enum="8" description="US_EMPLOYER_OR_TAX_ID_NUMBER"/>
   <value enum="9" description="AUSTRALIAN_BUSINESS_NUMBER"/>
   <value enum="A" description="AUSTRALIAN_TAX_FILE_NUMBER"/>
   <value enum="J" description="TAX_ID"/>
   <value enum="1" description="KOREAN_INVESTOR_ID"/>
   <value enum="2" description="TAIWANESE_FOREIGN_INVESTOR_ID"/>
   <value enum="3" description="TAIWANESE_TRADING_ACCT"/>
   <value enum="4" description="MALAYSIAN_CENTRAL_DEPOSITORY"/>
   <value enum="5" description="CHINESE_INVESTOR_ID"/>
   <value enum="I" description="ISITC_ACRONYM"/>
   <value enum="B" description="BIC"/>
   <value enum="C" description="GENERAL_IDENTIFIER"/>
   <value enum="D" description="PROPRIETARY"/>
   <value enum="E" description="ISO_COUNTRY_CODE"/>
   <value enum="F" description="SETTLEMENT_ENTITY_LOCATION"/>
   <value enum="G" description="MIC"/>
   <value enum="H" description="CSD_PARTICIPANT"/>
   <value enum="K" description="AUSTRALIAN_COMPANY_NUMBER"/>
   <value enum="L" description="AUSTRALIAN_REGISTERED_BODY_NUMBER"/>
   <value enum="M" description="CFTC_REPORTING_FIRM_IDENTIFIER"/>
   <value enum="N" description="LEGAL_ENTITY_IDENTIFIER"/>
   <value enum="O" description="INTERIM_IDENTIFIER"/>
   <value enum="P" description="SHORT_CODE_IDENTIFIER"/>
   <value enum="Q" description="NATIONAL_ID_NATURAL_PERSON"/>
   <value enum="R" description="INDIA_PERMANENT_ACCOUNT_NUMBER"/>
   <value enum="S" description="FDID"/>
   <value enum="T" description="SPSAID"/>
   <value enum="U" description="MASTER_SPSAID"/>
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
   <value enum="14" description="GIVEUP_CLEARING_FIRM_DEPR"/>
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
   <value enum="39" description="CONTRA_INVESTOR_ID"/>
   <value enum="40" description="TRANSFER_TO_FIRM"/>
   <value enum="41" description="CONTRA_POSITION_ACCOUNT"/>
   <value enum="42" description="CONTRA_EXCHANGE"/>
   <value enum="43" description="INTERNAL_CARRY_ACCOUNT"/>
   <value enum="44" description="ORDER_ENTRY_OPERATOR_ID"/>
   <value enum="45" description="SECONDARY_ACCOUNT_NUMBER"/>
   <value enum="46" description="FOREIGN_FIRM"/>
   <value enum="47" description="THIRD_PARTY_ALLOCATION_FIRM"/>
   <value enum="48" description="CLAIMING_ACCOUNT"/>
   <value enum="49" description="ASSET_MANAGER"/>
   <value enum="50" description="PLEDGOR_ACCOUNT"/>
   <value enum="51" description="PLEDGEE_ACCOUNT"/>
   <value enum="52" description="LARGE_TRADER_REPORTABLE_ACCOUNT"/>
   <value enum="53" description="TRADER_MNEMONIC"/>
   <value enum="54" description="SENDER_LOCATION"/>
   <value enum="55" description="SESSION_ID"/>
   <value enum="56" description="ACCEPTABLE_COUNTERPARTY"/>
   <value enum="57" description="UNACCEPTABLE_COUNTERPARTY"/>
   <value enum="58" description="ENTERING_UNIT"/>
   <value enum="59" description="EXECUTING_UNIT"/>
   <value enum="60" description="INTRODUCING_BROKER"/>
   <value enum="61" description="QUOTE_ORIGINATOR"/>
   <value enum="62" description="REPORT_ORIGINATOR"/>
   <value enum="63" description="SYSTEMATIC_INTERNALISER"/>
   <value enum="64" description="MULTILATERAL_TRADING_FACILITY"/>
   <value enum="65" description="REGULATED_MARKET"/>
   <value enum="66" description="MARKET_MAKER"/>
   <value enum="67" description="INVESTMENT_FIRM"/>
   <value enum="68" description="HOST_COMPETENT_AUTHORITY"/>
   <value enum="69" description="HOME_COMPETENT_AUTHORITY"/>
   <value enum="70" description="COMPETENT_AUTHORITY_LIQUIDITY"/>
   <value enum="71" description="COMPETENT_AUTHORITY_TRANSACTION_VENUE"/>
   <value enum="72" description="REPORTING_INTERMEDIARY"/>
   <value enum="73" description="EXECUTION_VENUE"/>
   <value enum="74" description="MARKET_DATA_ENTRY_ORIGINATOR"/>
   <value enum="75" description="LOCATION_ID"/>
   <value enum="76" description="DESK_ID"/>
   <value enum="77" description="MARKET_DATA_MARKET"/>
   <value enum="78" description="ALLOCATION_ENTITY"/>
   <value enum="79" description="PRIME_BROKER"/>
   <value enum="80" description="STEP_OUT_FIRM"/>
   <value enum="81" description="BROKER_CLEARING_ID"/>
   <value enum="82" description="CENTRAL_REGISTRATION_DEPOSITORY"/>
   <value enum="83" description="CLEARING_ACCOUNT"/>
   <value enum="84" description="ACCEPTABLE_SETTLING_COUNTERPARTY"/>
   <value enum="85" description="UNACCEPTABLE_SETTLING_COUNTERPARTY"/>
   <value enum="86" description="CLS_MEMBER_BANK"/>
   <value enum="87" description="IN_CONCERT_GROUP"/>
   <value enum="88" description="IN_CONCERT_CONTROLLING_ENTITY"/>
   <value enum="89" description="LARGE_POSITIONS_REPORTING_ACCOUNT"/>
   <value enum="90" description="SETTLEMENT_FIRM"/>
   <value enum="91" description="SETTLEMENT_ACCOUNT"/>
   <value enum="92" description="REPORTING_MARKET_CENTER"/>
   <value enum="93" description="RELATED_REPORTING_MARKET_CENTER"/>
   <value enum="94" description="AWAY_MARKET"/>
   <value enum="95" description="GIVEUP_TRADING_FIRM"/>
   <value enum="96" description="TAKEUP_TRADING_FIRM"/>
   <value enum="97" description="GIVEUP_CLEARING_FIRM"/>
   <value enum="98" description="TAKEUP_CLEARING_FIRM"/>
   <value enum="99" description="ORIGINATING_MARKET"/>
   <value enum="100" description="MARGIN_ACCOUNT"/>
   <value enum="101" description="COLLATERAL_ASSET_ACCOUNT"/>
   <value enum="102" description="DATA_REPOSITORY"/>
   <value enum="103" description="CALCULATION_AGENT"/>
   <value enum="104" description="EXERCISE_NOTICE_SENDER"/>
   <value enum="105" description="EXERCISE_NOTICE_RECEIVER"/>
   <value enum="106" description="RATE_REFERENCE_BANK"/>
   <value enum="107" description="CORRESPONDENT"/>
   <value enum="109" description="BENEFICIARY_BANK"/>
   <value enum="110" description="BORROWER"/>
   <value enum="111" description="PRIMARY_OBLIGATOR"/>
   <value enum="112" description="GUARANTOR"/>
   <value enum="113" description="EXCLUDED_REFERENCE_ENTITY"/>
   <value enum="114" description="DETERMINING_PARTY"/>
   <value enum="115" description="HEDGING_PARTY"/>
   <value enum="116" description="REPORTING_ENTITY"/>
   <value enum="117" description="SALES_PERSON"/>
   <value enum="118" description="OPERATOR"/>
   <value enum="119" description="CSD"/>
   <value enum="120" description="ICSD"/>
   <value enum="121" description="TRADING_SUB_ACCOUNT"/>
   <value enum="122" description="INVESTMENT_DECISION_MAKER"/>
   <value enum="123" description="PUBLISHING_INTERMEDIARY"/>
   <value enum="124" description="CSD_PARTICIPANT"/>
   <value enum="125" description="ISSUER"/>
   <value enum="126" description="CONTRA_CUSTOMER_ACCOUNT"/>
   <value enum="127" description="CONTRA_INVESTMENT_DECISION_MAKER"/>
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
  <field number="483" name="TransBkdTime" type="UTCTIMESTAMP"/>
  <field number="494" name="Designation" type="STRING"/>
  <field number="497" name="FundRenewWaiv" type="CHAR">
   <value enum="N" description="NO"/>
   <value enum="Y" description="YES"/>
  </field>
  <field number="513" name="RegistID" type="STRING"/>
  <field number="516" name="OrderPercent" type="PERCENTAGE"/>
  <field number="522" name="OwnerType" type="INT">
   <value enum="1" description="INDIVIDUAL_INVESTOR"/>
   <value enum="2" description="PUBLIC_COMPANY"/>
   <value enum="3" description="PRIVATE_COMPANY"/>
   <value enum="4" description="INDIVIDUAL_TRUSTEE"/>
   <value enum="5" description="COMPANY_TRUSTEE"/>
   <value enum="6" description="PENSION_PLAN"/>
   <value enum="7" description="CUSTODIAN_UNDER_GIFTS_TO_MINORS_ACT"/>
   <value enum="8" description="TRUSTS"/>
   <value enum="9" description="FIDUCIARIES"/>
   <value enum="10" description="NETWORKING_SUB_ACCOUNT"/>
   <value enum="11" description="NON_PROFIT_ORGANIZATION"/>
   <value enum="12" description="CORPORATE_BODY"/>
   <value enum="13" description="NOMINEE"/>
   <value enum="14" description="INSTITUTIONAL_CUSTOMER"/>
   <value enum="15" description="COMBINED"/>
   <value enum="16" description="MEMBER_FIRM_EMPLOYEE"/>
   <value enum="17" description="MARKET_MAKING_ACCOUNT"/>
   <value enum="18" description="PROPRIETARY_ACCOUNT"/>
   <value enum="19" description="NONBROKER_DEALER"/>
   <value enum="20" description="UNKNOWN_BENEFICIAL_OWNER_TYPE"/>
   <value enum="21" description="FIRMS_ERROR_ACCOUNT"/>
   <value enum="22" description="FIRM_AGENCY_AVERAGE_PRICE_ACCOUNT"/>
  </field>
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
   <value enum="M" description="MIXED_CAPACITY"/>
  </field>
  <field number="529" name="OrderRestrictions" type="MULTIPLECHARVALUE" note="Echoed. Without 204, 5 is a Market Maker and 4 one of another exchange">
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
   <value enum="B" description="ISSUER_HOLDING"/>
   <value enum="C" description="ISSUE_PRICE_STABILIZATION"/>
   <value enum="D" description="NON_ALGORITHMIC"/>
   <value enum="E" description="ALGORITHMIC"/>
   <value enum="F" description="CROSS"/>
   <value enum="G" description="INSIDER_ACCOUNT"/>
   <value enum="H" description="SIGNIFICANT_SHAREHOLDER"/>
   <value enum="I" description="NORMAL_COURSE_ISSUER_BID"/>
  </field>
  <field number="530" name="MassCancelRequestType" type="CHAR">
   <value enum="1" description="SERIES"/>
   <value enum="2" description="CLASS"/>
   <value enum="7" description="ALL"/>
   <value enum="3" description="CANCEL_ORDERS_FOR_A_PRODUCT" ignored="Y"/>
   <value enum="4" description="CANCEL_ORDERS_FOR_ACFI_CODE" ignored="Y"/>
   <value enum="5" description="CANCEL_ORDERS_FOR_A_SECURITY_TYPE" ignored="Y"/>
   <value enum="6" description="CANCEL_ORDERS_FOR_A_TRADING_SESSION" ignored="Y"/>
   <value enum="8" description="CANCEL_ORDERS_FOR_A_MARKET" ignored="Y"/>
   <value enum="9" description="CANCEL_ORDERS_FOR_A_MARKET_SEGMENT" ignored="Y"/>
   <value enum="A" description="CANCEL_ORDERS_FOR_A_SECURITY_GROUP" ignored="Y"/>
   <value enum="B" description="CANCEL_ORDERS_FOR_SECURITY_ISSUER" ignored="Y"/>
   <value enum="C" description="CANCEL_FOR_ISSUER_OF_UNDERLYING_SECURITY" ignored="Y"/>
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
   <value enum="8" description="CANCEL_ORDERS_FOR_A_MARKET" ignored="Y"/>
   <value enum="9" description="CANCEL_ORDERS_FOR_A_MARKET_SEGMENT" ignored="Y"/>
   <value enum="A" description="CANCEL_ORDERS_FOR_A_SECURITY_GROUP" ignored="Y"/>
   <value enum="B" description="CANCEL_ORDERS_FOR_A_SECURITIES_ISSUER" ignored="Y"/>
   <value enum="C" description="CANCEL_ORDERS_FOR_ISSUER_OF_UNDERLYING_SECURITY" ignored="Y"/>
  </field>
  <field number="532" name="MassCancelRejectReason" type="INT">
   <value enum="0" description="UNSUPPORTED"/>
   <value enum="1" description="UNKNOWN_SERIES"/>
   <value enum="2" description="UNKNOWN_CLASS"/>
   <value enum="99" description="OTHER"/>
   <value enum="3" description="INVALID_OR_UNKNOWN_PRODUCT" ignored="Y"/>
   <value enum="4" description="INVALID_OR_UNKNOWN_CFI_CODE" ignored="Y"/>
   <value enum="5" description="INVALID_OR_UNKNOWN_SECURITY_TYPE" ignored="Y"/>
   <value enum="6" description="INVALID_OR_UNKNOWN_TRADING_SESSION" ignored="Y"/>
   <value enum="7" description="INVALID_OR_UNKNOWN_MARKET" ignored="Y"/>
   <value enum="8" description="INVALID_OR_UNKOWN_MARKET_SEGMENT" ignored="Y"/>
   <value enum="9" description="INVALID_OR_UNKNOWN_SECURITY_GROUP" ignored="Y"/>
   <value enum="10" description="INVALID_OR_UNKNOWN_SECURITY_ISSUER" ignored="Y"/>
   <value enum="11" description="INVALID_OR_UNKNOWN_ISSUER_OF_UNDERLYING_SECURITY" ignored="Y"/>
  </field>
  <field number="533" name="TotalAffectedOrders" type="INT"/>
  <field number="537" name="QuoteType" type="INT">
   <value enum="0" description="INDICATIVE"/>
   <value enum="1" description="TRADEABLE"/>
   <value enum="2" description="RESTRICTED_TRADEABLE"/>
   <value enum="3" description="COUNTER"/>
   <value enum="4" description="INITIALLY_TRADEABLE"/>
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
  <field number="546" name="Scope" type="MULTIPLECHARVALUE">
   <value enum="1" description="LOCAL_MARKET"/>
   <value enum="2" description="NATIONAL"/>
   <value enum="3" description="GLOBAL"/>
  </field>
  <field number="547" name="MDImplicitDelete" type="BOOLEAN">
   <value enum="N" description="NO"/>
   <value enum="Y" description="YES"/>
  </field>
  <field number="548" name="CrossID" type="STRING"/>
  <field number="549" name="CrossType" type="INT">
   <value enum="1" description="SOLICITATION" ext="Y"/>
   <value enum="2" description="PRIME"/>
   <value enum="4" description="CUSTOMER_CROSS"/>
   <value enum="6" description="QCC"/>
   <value enum="3" description="CROSS_ONE_SIDE" ignored="Y"/>
   <value enum="5" description="BASIS_CROSS" ignored="Y"/>
   <value enum="7" description="VWAP_CROSS" ignored="Y"/>
   <value enum="8" description="STS_CROSS" ignored="Y"/>
   <value enum="9" description="CUSTOMER_TO_CUSTOMER" ignored="Y"/>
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
  <field number="555" name="NoLegs" type="NUMINGROUP" note="2 to 8"/>
  <field number="556" name="LegCurrency" type="CURRENCY"/>
  <field number="559" name="SecurityListRequestType" type="INT" note="The series tags decide what is answered">
   <value enum="0" description="SYMBOL"/>
   <value enum="1" description="SECURITY_TYPE_AND"/>
   <value enum="2" description="PRODUCT"/>
   <value enum="3" description="TRADING_SESSION_ID"/>
   <value enum="4" description="ALL_SECURITIES"/>
   <value enum="5" description="MARKET_ID_OR_MARKET_ID"/>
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
   <value enum="9" description="EQUITIES_SPECIALIST"/>
   <value enum="10" description="OPTIONS_MARKET_MAKER"/>
   <value enum="11" description="OPTIONS_FIRM_ACCOUNT"/>
   <value enum="12" description="ACCOUNT_CUSTOMER_NON_CUSTOMER_ORDERS"/>
   <value enum="13" description="ACCOUNT_ORDERS_MULTIPLE_CUSTOMERS"/>
  </field>
  <field number="582" name="CustOrderCapacity" type="INT">
   <value enum="1" description="MEMBER_TRADING_FOR_THEIR_OWN_ACCOUNT"/>
   <value enum="2" description="CLEARING_FIRM_TRADING_FOR_ITS_PROPRIETARY_ACCOUNT"/>
   <value enum="3" description="MEMBER_TRADING_FOR_ANOTHER_MEMBER"/>
   <value enum="4" description="ALL_OTHER"/>
   <value enum="5" description="RETAIL_CUSTOMER"/>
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
   <value enum="9" description="STATUS_FOR_SECURITY_ISSUER" ignored="Y"/>
   <value enum="10" description="STATUS_FOR_ISSUER_OF_UNDERLYING_SECURITY" ignored="Y"/>
  </field>
  <field number="586" name="OrigOrdModTime" type="UTCTIMESTAMP"/>
  <field number="587" name="LegSettlType" type="STRING"/>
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
  <field number="625" name="TradingSessionSubID" type="STRING">
   <value enum="1" description="PRE_TRADING"/>
   <value enum="2" description="OPENING_OR_OPENING_AUCTION"/>
   <value enum="3" description="CONTINUOUS"/>
   <value enum="4" description="CLOSING_OR_CLOSING_AUCTION"/>
   <value enum="5" description="POST_TRADING"/>
   <value enum="6" description="SCHEDULED_INTRADAY_AUCTION"/>
   <value enum="7" description="QUIESCENT"/>
   <value enum="8" description="ANY_AUCTION"/>
   <value enum="9" description="UNSCHEDULED_INTRADAY_AUCTION"/>
   <value enum="10" description="OUT_OF_MAIN_SESSION_TRADING"/>
   <value enum="11" description="PRIVATE_AUCTION"/>
   <value enum="12" description="PUBLIC_AUCTION"/>
   <value enum="13" description="GROUP_AUCTION"/>
  </field>
  <field number="631" name="MidPx" type="PRICE"/>
  <field number="632" name="BidYield" type="PERCENTAGE"/>
  <field number="633" name="MidYield" type="PERCENTAGE"/>
  <field number="634" name="OfferYield" type="PERCENTAGE"/>
  <field number="635" name="ClearingFeeIndicator" type="STRING">
   <value enum="1" description="FIRST_YEAR_DELEGATE"/>
   <value enum="2" description="SECOND_YEAR_DELEGATE"/>
   <value enum="3" description="THIRD_YEAR_DELEGATE"/>
   <value enum="4" description="FOURTH_YEAR_DELEGATE"/>
   <value enum="5" description="FIFTH_YEAR_DELEGATE"/>
   <value enum="9" description="SIXTH_YEAR_DELEGATE"/>
   <value enum="B" description="CBOE_MEMBER"/>
   <value enum="C" description="NON_MEMBER_AND_CUSTOMER"/>
   <value enum="E" description="EQUITY_MEMBER_AND_CLEARING_MEMBER"/>
   <value enum="F" description="FULL_AND_ASSOCIATE_MEMBER"/>
   <value enum="H" description="FIRMS106_H_AND106_J"/>
   <value enum="I" description="GIM"/>
   <value enum="L" description="LESSEE106_F_EMPLOYEES"/>
   <value enum="M" description="ALL_OTHER_OWNERSHIP_TYPES"/>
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
   <value enum="6" description="SPSAID"/>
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
  <field number="674" name="LegAllocAcctIDSource" type="INT"/>
  <field number="675" name="LegSettlCurrency" type="CURRENCY"/>
  <field number="676" name="LegBenchmarkCurveCurrency" type="CURRENCY"/>
  <field number="677" name="LegBenchmarkCurveName" type="STRING"/>
  <field number="678" name="LegBenchmarkCurvePoint" type="STRING"/>
  <field number="679" name="LegBenchmarkPrice" type="PRICE"/>
  <field number="680" name="LegBenchmarkPriceType" type="INT"/>
  <field number="681" name="LegBidPx" type="PRICE"/>
  <field number="683" name="NoLegStipulations" type="NUMINGROUP"/>
  <field number="684" name="LegOfferPx" type="PRICE"/>
  <field number="685" name="LegOrderQty" type="QTY"/>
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
  <field number="768" name="NoTrdRegTimestamps" type="NUMINGROUP"/>
  <field number="769" name="TrdRegTimestamp" type="UTCTIMESTAMP"/>
  <field number="770" name="TrdRegTimestampType" type="INT">
   <value enum="1" description="EXECUTION_TIME"/>
   <value enum="2" description="TIME_IN"/>
   <value enum="3" description="TIME_OUT"/>
   <value enum="4" description="BROKER_RECEIPT"/>
   <value enum="5" description="BROKER_EXECUTION"/>
   <value enum="6" description="DESK_RECEIPT"/>
   <value enum="7" description="SUBMISSION_TO_CLEARING"/>
   <value enum="8" description="TIME_PRIORITY"/>
   <value enum="9" description="ORDERBOOK_ENTRY_TIME"/>
   <value enum="10" description="ORDER_SUBMISSION_TIME"/>
   <value enum="11" description="PUBLICLY_REPORTED"/>
   <value enum="12" description="PUBLIC_REPORT_UPDATED"/>
   <value enum="13" description="NON_PUBLICLY_REPORTED"/>
   <value enum="14" description="NON_PUBLIC_REPORT_UPDATED"/>
   <value enum="15" description="SUBMITTED_FOR_CONFIRMATION"/>
   <value enum="16" description="UPDATED_FOR_CONFIRMATION"/>
   <value enum="17" description="CONFIRMED"/>
   <value enum="18" description="UPDATED_FOR_CLEARING"/>
   <value enum="19" description="CLEARED"/>
   <value enum="20" description="ALLOCATIONS_SUBMITTED"/>
   <value enum="21" description="ALLOCATIONS_UPDATED"/>
   <value enum="22" description="ALLOCATIONS_COMPLETED"/>
   <value enum="23" description="SUBMITTED_TO_REPOSITORY"/>
   <value enum="24" description="POST_TRD_CONTNTN_EVNT"/>
   <value enum="25" description="POST_TRADE_VALUATION"/>
   <value enum="26" description="PREVIOUS_TIME_PRIORITY"/>
   <value enum="27" description="IDENTIFIER_ASSIGNED"/>
   <value enum="28" description="PREVIOUS_IDENTIFIER_ASSIGNED"/>
   <value enum="29" description="ORDER_CANCELLATION_TIME"/>
   <value enum="30" description="ORDER_MODIFICATION_TIME"/>
   <value enum="31" description="ORDER_ROUTING_TIME"/>
   <value enum="32" description="TRADE_CANCELLATION_TIME"/>
   <value enum="33" description="TRADE_MODIFICATION_TIME"/>
   <value enum="34" description="REFERENCE_TIME_FOR_NBBO"/>
  </field>
  <field number="771" name="TrdRegTimestampOrigin" type="STRING"/>
  <field number="775" name="BookingType" type="INT">
   <value enum="0" description="REGULAR_BOOKING"/>
   <value enum="1" description="CFD"/>
   <value enum="2" description="TOTAL_RETURN_SWAP"/>
  </field>
  <field number="779" name="LastUpdateTime" type="UTCTIMESTAMP"/>
  <field number="788" name="TerminationType" type="INT">
   <value enum="1" description="OVERNIGHT"/>
   <value enum="2" description="TERM"/>
   <value enum="3" description="FLEXIBLE"/>
   <value enum="4" description="OPEN"/>
  </field>
  <field number="790" name="OrdStatusReqID" type="STRING" note="Echoed"/>
  <field number="797" name="CopyMsgIndicator" type="BOOLEAN"/>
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
   <value enum="27" description="SECURITY_LOCATE_ID"/>
   <value enum="28" description="MARKET_MAKER"/>
   <value enum="29" description="ELIGIBLE_COUNTERPARTY"/>
   <value enum="30" description="PROFESSIONAL_CLIENT"/>
   <value enum="31" description="LOCATION"/>
   <value enum="32" description="EXECUTION_VENUE"/>
   <value enum="33" description="CURRENCY_DELIVERY_IDENTIFIER"/>
   <value enum="34" description="ADDRESS_CITY"/>
   <value enum="35" description="ADDRESS_STATE_OR_PROVINCE"/>
   <value enum="36" description="ADDRESS_POSTAL_CODE"/>
   <value enum="37" description="ADDRESS_STREET"/>
   <value enum="38" description="ADDRESS_ISO_COUNTRY_CODE"/>
   <value enum="39" description="ISO_COUNTRY_CODE"/>
   <value enum="40" description="MARKET_SEGMENT"/>
   <value enum="41" description="CUSTOMER_ACCOUNT_TYPE"/>
   <value enum="42" description="OMNIBUS_ACCOUNT"/>
   <value enum="43" description="FUNDS_SEGREGATION_TYPE"/>
   <value enum="44" description="GUARANTEE_FUND"/>
   <value enum="45" description="SWAP_DEALER"/>
   <value enum="46" description="MAJOR_PARTICIPANT"/>
   <value enum="47" description="FINANCIAL_ENTITY"/>
   <value enum="48" description="US_PERSON"/>
   <value enum="49" description="REPORTING_ENTITY_INDICATOR"/>
   <value enum="50" description="ELECTED_CLEARING_REQUIREMENT_EXCEPTION"/>
   <value enum="51" description="BUSINESS_CENTER"/>
   <value enum="52" description="REFERENCE_TEXT"/>
   <value enum="53" description="SHORT_MARKING_EXEMPT_ACCOUNT"/>
   <value enum="54" description="PARENT_FIRM_IDENTIFIER"/>
   <value enum="55" description="PARENT_FIRM_NAME"/>
   <value enum="56" description="DEAL_IDENTIFIER"/>
   <value enum="57" description="SYSTEM_TRADE_ID"/>
   <value enum="58" description="SYSTEM_TRADE_SUB_ID"/>
   <value enum="59" description="FCM_CODE"/>
   <value enum="60" description="DLVRY_TRML_CODE"/>
   <value enum="61" description="VOLNTY_RPT_ENTITY"/>
   <value enum="62" description="RPT_OBLIG_JURSDCTN"/>
   <value enum="63" description="VOLNTY_RPT_JURSDCTN"/>
   <value enum="64" description="COMPANY_ACTIVITIES"/>
   <value enum="65" description="EE_AREA_DOMICILED"/>
   <value enum="66" description="CONTRACT_LINKED"/>
   <value enum="67" description="CONTRACT_ABOVE"/>
   <value enum="68" description="VOLNTY_RPT_PTY"/>
   <value enum="69" description="END_USER"/>
   <value enum="70" description="LOCATION_OR_JURISDICTION"/>
   <value enum="71" description="DERIVATIVES_DEALER"/>
   <value enum="72" description="DOMICILE"/>
   <value enum="73" description="EXEMPT_FROM_RECOGNITION"/>
   <value enum="74" description="PAYER"/>
   <value enum="75" description="RECEIVER"/>
   <value enum="76" description="SYSTEMATIC_INTERNALISER"/>
   <value enum="77" description="PUBLISHING_ENTITY_INDICATOR"/>
   <value enum="78" description="FIRST_NAME"/>
   <value enum="79" description="SURNAME"/>
   <value enum="80" description="DATE_OF_BIRTH"/>
   <value enum="81" description="ORDER_TRANSMITTING_FIRM"/>
   <value enum="82" description="ORDER_TRANSMITTING_FIRM_BUYER"/>
   <value enum="83" description="ORDER_TRANSMITTER_SELLER"/>
   <value enum="84" description="LEGAL_ENTITY_IDENTIFIER"/>
   <value enum="85" description="SUB_SECTOR_CLASSIFICATION"/>
   <value enum="86" description="PARTY_SIDE"/>
   <value enum="87" description="LEGAL_REGISTRATION_COUNTRY"/>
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
   <value enum="2" description="SPECIFIED_EXPIRATION"/>
  </field>
  <field number="828" name="TrdType" type="INT">
   <value enum="0" description="REGULAR_TRADE"/>
   <value enum="1" description="BLOCK_TRADE"/>
   <value enum="2" description="EFP"/>
   <value enum="3" description="TRANSFER"/>
   <value enum="4" description="LATE_TRADE"/>
   <value enum="5" description="T_TRADE"/>
   <value enum="6" description="WEIGHTED_AVERAGE_PRICE_TRADE"/>
   <value enum="7" description="BUNCHED_TRADE"/>
   <value enum="8" description="LATE_BUNCHED_TRADE"/>
   <value enum="9" description="PRIOR_REFERENCE_PRICE_TRADE"/>
   <value enum="10" description="AFTER_HOURS_TRADE"/>
   <value enum="11" description="EXCHANGE_FOR_RISK"/>
   <value enum="12" description="EXCHANGE_FOR_SWAP"/>
   <value enum="13" description="EXCHANGE_OF_FUTURES_FOR"/>
   <value enum="14" description="EXCHANGE_OF_OPTIONS_FOR_OPTIONS"/>
   <value enum="15" description="TRADING_AT_SETTLEMENT"/>
   <value enum="16" description="ALL_OR_NONE"/>
   <value enum="17" description="FUTURES_LARGE_ORDER_EXECUTION"/>
   <value enum="18" description="EXCHANGE_OF_FUTURES_FOR_FUTURES"/>
   <value enum="19" description="OPTION_INTERIM_TRADE"/>
   <value enum="20" description="OPTION_CABINET_TRADE"/>
   <value enum="22" description="PRIVATELY_NEGOTIATED_TRADES"/>
   <value enum="23" description="SUBSTITUTION_OF_FUTURES_FOR_FORWARDS"/>
   <value enum="48" description="NON_STANDARD_SETTLEMENT"/>
   <value enum="49" description="DERIVATIVE_RELATED_TRANSACTION"/>
   <value enum="50" description="PORTFOLIO_TRADE"/>
   <value enum="51" description="VOLUME_WEIGHTED_AVERAGE_TRADE"/>
   <value enum="52" description="EXCHANGE_GRANTED_TRADE"/>
   <value enum="53" description="REPURCHASE_AGREEMENT"/>
   <value enum="54" description="OTC"/>
   <value enum="55" description="EXCHANGE_BASIS_FACILITY"/>
   <value enum="56" description="OPENING_TRADE"/>
   <value enum="57" description="NETTED_TRADE"/>
   <value enum="58" description="BLOCK_SWAP_TRADE"/>
   <value enum="59" description="CREDIT_EVENT_TRADE"/>
   <value enum="60" description="SUCCESSION_EVENT_TRADE"/>
   <value enum="61" description="GIVE_UP_GIVE_IN_TRADE"/>
   <value enum="62" description="DARK_TRADE"/>
   <value enum="63" description="TECHNICAL_TRADE"/>
   <value enum="64" description="BENCHMARK"/>
   <value enum="65" description="PACKAGE_TRADE"/>
   <value enum="66" description="ROLL_TRADE"/>
   <value enum="24" description="ERROR_TRADE"/>
   <value enum="25" description="SPECIAL_CUM_DIVIDEND"/>
   <value enum="26" description="SPECIAL_EX_DIVIDEND"/>
   <value enum="27" description="SPECIAL_CUM_COUPON"/>
   <value enum="28" description="SPECIAL_EX_COUPON"/>
   <value enum="29" description="CASH_SETTLEMENT"/>
   <value enum="30" description="SPECIAL_PRICE"/>
   <value enum="31" description="GUARANTEED_DELIVERY"/>
   <value enum="32" description="SPECIAL_CUM_RIGHTS"/>
   <value enum="33" description="SPECIAL_EX_RIGHTS"/>
   <value enum="34" description="SPECIAL_CUM_CAPITAL_REPAYMENTS"/>
   <value enum="35" description="SPECIAL_EX_CAPITAL_REPAYMENTS"/>
   <value enum="36" description="SPECIAL_CUM_BONUS"/>
   <value enum="37" description="SPECIAL_EX_BONUS"/>
   <value enum="38" description="LARGE_TRADE"/>
   <value enum="39" description="WORKED_PRINCIPAL_TRADE"/>
   <value enum="40" description="BLOCK_TRADES"/>
   <value enum="41" description="NAME_CHANGE"/>
   <value enum="42" description="PORTFOLIO_TRANSFER"/>
   <value enum="43" description="PROROGATION_BUY"/>
   <value enum="44" description="PROROGATION_SELL"/>
   <value enum="45" description="OPTION_EXERCISE"/>
   <value enum="46" description="DELTA_NEUTRAL_TRANSACTION"/>
   <value enum="47" description="FINANCING_TRANSACTION"/>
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
   <value enum="4" description="PERCENTAGE"/>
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
   <value enum="2" description="UNITS_OF_MEASURE_PER_TIME_UNIT"/>
  </field>
  <field number="864" name="NoEvents" type="NUMINGROUP"/>
  <field number="865" name="EventType" type="INT">
   <value enum="1" description="PUT"/>
   <value enum="2" description="CALL"/>
   <value enum="3" description="TENDER"/>
   <value enum="4" description="SINKING_FUND_CALL"/>
   <value enum="5" description="ACTIVATION"/>
   <value enum="6" description="INACTIVIATION"/>
   <value enum="7" description="LAST_ELIGIBLE_TRADE_DATE"/>
   <value enum="8" description="SWAP_START_DATE"/>
   <value enum="9" description="SWAP_END_DATE"/>
   <value enum="10" description="SWAP_ROLL_DATE"/>
   <value enum="11" description="SWAP_NEXT_START_DATE"/>
   <value enum="12" description="SWAP_NEXT_ROLL_DATE"/>
   <value enum="13" description="FIRST_DELIVERY_DATE"/>
   <value enum="14" description="LAST_DELIVERY_DATE"/>
   <value enum="15" description="INITIAL_INVENTORY_DUE_DATE"/>
   <value enum="16" description="FINAL_INVENTORY_DUE_DATE"/>
   <value enum="17" description="FIRST_INTENT_DATE"/>
   <value enum="18" description="LAST_INTENT_DATE"/>
   <value enum="19" description="POSITION_REMOVAL_DATE"/>
   <value enum="20" description="MINIMUM_NOTICE"/>
   <value enum="21" description="DELIVERY_START_TIME"/>
   <value enum="22" description="DELIVERY_END_TIME"/>
   <value enum="23" description="FIRST_NOTICE_DATE"/>
   <value enum="24" description="LAST_NOTICE_DATE"/>
   <value enum="25" description="FIRST_EXERCISE_DATE"/>
   <value enum="26" description="REDEMPTION_DATE"/>
   <value enum="27" description="TRD_CNTNTN_EFCTV_DT"/>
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
   <value enum="23" description="PRICE_TICK_RULES_FOR_SECURITY"/>
   <value enum="24" description="TRADE_TYPE_ELIGIBILITY_DETAILS_FOR_SECURITY"/>
   <value enum="25" description="INSTRUMENT_DENOMINATOR"/>
   <value enum="26" description="INSTRUMENT_NUMERATOR"/>
   <value enum="27" description="INSTRUMENT_PRICE_PRECISION"/>
   <value enum="28" description="INSTRUMENT_STRIKE_PRICE"/>
   <value enum="29" description="TRADEABLE_INDICATOR"/>
   <value enum="30" description="INSTRUMENT_ELIGIBLE_ANON_ORDERS"/>
   <value enum="31" description="MIN_GUARANTEED_FILL_VOLUME"/>
   <value enum="32" description="MIN_GUARANTEED_FILL_STATUS"/>
   <value enum="33" description="TRADE_AT_SETTLEMENT_ELIGIBILITY"/>
   <value enum="34" description="TEST_INSTRUMENT"/>
   <value enum="35" description="DUMMY_INSTRUMENT"/>
   <value enum="36" description="NEGATIVE_SETTLEMENT_PRICE_ELIGIBILITY"/>
   <value enum="37" description="NEGATIVE_STRIKE_PRICE_ELIGIBILITY"/>
   <value enum="38" description="US_STD_CONTRACT_IND"/>
   <value enum="39" description="ADMITTED_TO_TRADING_ON_TRADING_VENUE"/>
   <value enum="40" description="AVERAGE_DAILY_NOTIONAL_AMOUNT"/>
   <value enum="41" description="AVERAGE_DAILY_NUMBER_TRADES"/>
   <value enum="99" description="TEXT"/>
  </field>
  <field number="872" name="InstrAttribValue" type="STRING"/>
  <field number="873" name="DatedDate" type="LOCALMKTDATE"/>
  <field number="874" name="InterestAccrualDate" type="LOCALMKTDATE"/>
  <field number="875" name="CPProgram" type="INT">
   <value enum="1" description="PROGRAM3A3"/>
   <value enum="2" description="PROGRAM42"/>
   <value enum="3" description="PROGRAM3A2"/>
   <value enum="4" description="PROGRAM3A3_AND3C7"/>
   <value enum="5" description="PROGRAM3A4"/>
   <value enum="6" description="PROGRAM3A5"/>
   <value enum="7" description="PROGRAM3A7"/>
   <value enum="8" description="PROGRAM3C7"/>
   <value enum="99" description="OTHER"/>
  </field>
  <field number="876" name="CPRegType" type="STRING"/>
  <field number="877" name="UnderlyingCPProgram" type="INT"/>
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
   <value enum="N" description="NO"/>
   <value enum="Y" description="YES"/>
  </field>
  <field number="898" name="MarginRatio" type="PERCENTAGE"/>
  <field number="911" name="TotNumReports" type="INT"/>
  <field number="912" name="LastRptRequested" type="BOOLEAN">
   <value enum="N" description="NO"/>
   <value enum="Y" description="YES"/>
  </field>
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
   <value enum="4" description="DELIVER_BY_VALUE"/>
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
  <field number="957" name="NoStrategyParameters" type="NUMINGROUP"/>
  <field number="958" name="StrategyParameterName" type="STRING"/>
  <field number="959" name="StrategyParameterType" type="INT">
   <value enum="1" description="INT"/>
   <value enum="2" description="LENGTH"/>
   <value enum="3" description="NUM_IN_GROUP"/>
   <value enum="4" description="SEQ_NUM"/>
   <value enum="5" description="TAG_NUM"/>
   <value enum="6" description="FLOAT"/>
   <value enum="7" description="QTY"/>
   <value enum="8" description="PRICE"/>
   <value enum="9" description="PRICE_OFFSET"/>
   <value enum="10" description="AMT"/>
   <value enum="11" description="PERCENTAGE"/>
   <value enum="12" description="CHAR"/>
   <value enum="13" description="BOOLEAN"/>
   <value enum="14" description="STRING"/>
   <value enum="15" description="MULTIPLE_CHAR_VALUE"/>
   <value enum="16" description="CURRENCY"/>
   <value enum="17" description="EXCHANGE"/>
   <value enum="18" description="MONTH_YEAR"/>
   <value enum="19" description="UTC_TIMESTAMP"/>
   <value enum="20" description="UTC_TIME_ONLY"/>
   <value enum="21" description="LOCAL_MKT_DATE"/>
   <value enum="22" description="UTC_DATE_ONLY"/>
   <value enum="23" description="DATA"/>
   <value enum="24" description="MULTIPLE_STRING_VALUE"/>
   <value enum="25" description="COUNTRY"/>
   <value enum="26" description="LANGUAGE"/>
   <value enum="27" description="TZ_TIME_ONLY"/>
   <value enum="28" description="TZ_TIMESTAMP"/>
   <value enum="29" description="TENOR"/>
  </field>
  <field number="960" name="StrategyParameterValue" type="STRING"/>
  <field number="962" name="SideTimeInForce" type="UTCTIMESTAMP"/>
  <field number="965" name="SecurityStatus" type="STRING">
   <value enum="1" description="ACTIVE"/>
   <value enum="2" description="INACTIVE"/>
   <value enum="3" description="ACTIVE_CLOSING_ORDERS_ONLY"/>
   <value enum="4" description="EXPIRED"/>
   <value enum="5" description="DELISTED"/>
   <value enum="6" description="KNOCKED_OUT"/>
   <value enum="7" description="KNOCK_OUT_REVOKED"/>
   <value enum="8" description="PENDING_EXPIRY"/>
   <value enum="9" description="SUSPENDED"/>
   <value enum="10" description="PUBLISHED"/>
   <value enum="11" description="PENDING_DELETION"/>
  </field>
  <field number="966" name="SettleOnOpenFlag" type="STRING"/>
  <field number="967" name="StrikeMultiplier" type="FLOAT"/>
  <field number="968" name="StrikeValue" type="FLOAT"/>
  <field number="969" name="MinPriceIncrement" type="FLOAT"/>
  <field number="970" name="PositionLimit" type="INT"/>
  <field number="971" name="NTPositionLimit" type="INT"/>
  <field number="972" name="UnderlyingAllocationPercent" type="PERCENTAGE"/>
  <field number="973" name="UnderlyingCashAmount" type="AMT"/>
  <field number="974" name="UnderlyingCashType" type="STRING">
   <value enum="FIXED" description="FIXED"/>
   <value enum="DIFF" description="DIFF"/>
  </field>
  <field number="975" name="UnderlyingSettlementType" type="INT">
   <value enum="2" description="T_PLUS1"/>
   <value enum="4" description="T_PLUS3"/>
   <value enum="5" description="T_PLUS4"/>
  </field>
  <field number="996" name="UnitOfMeasure" type="STRING">
   <value enum="Bcf" description="BILLION_CUBIC_FEET"/>
   <value enum="CBM" description="CUBIC_METERS"/>
   <value enum="GJ" description="GIGAJOULES"/>
   <value enum="kHR" description="HEAT_RATE"/>
   <value enum="kWh" description="KILOWATT_HOURS"/>
   <value enum="MHR" description="MEGA_HEAT_RATE"/>
   <value enum="MMBtu" description="ONE_MILLION_BTU"/>
   <value enum="MWh" description="MEGAWATT_HOURS"/>
   <value enum="thm" description="THERMS"/>
   <value enum="tnCO2" description="TONS_OF_CARBON_DIOXIDE"/>
   <value enum="MMbbl" description="MILLION_BARRELS"/>
   <value enum="Alw" description="ALLOWANCES"/>
   <value enum="Bbl" description="BARRELS"/>
   <value enum="BDFT" description="BOARD_FEET"/>
   <value enum="Bu" description="BUSHELS"/>
   <value enum="Ccy" description="CURRENCY"/>
   <value enum="CDD" description="COOLING_DEGREE_DAY"/>
   <value enum="CER" description="CERTIFIED_EMISSIONS_REDUCTION"/>
   <value enum="CPD" description="CRITICAL_PRECIP_DAY"/>
   <value enum="CRT" description="CLIMATE_RESERVE_TONNES"/>
   <value enum="cwt" description="HUNDREDWEIGHT"/>
   <value enum="day" description="DAY"/>
   <value enum="dt" description="DRY_METRIC_TONS"/>
   <value enum="EnvAllwnc" description="ENV_ALLWNC_CERT"/>
   <value enum="EnvCrd" description="ENVIRONMENTAL_CREDIT"/>
   <value enum="EnvOfst" description="ENVIRONMENTAL_OFFSET"/>
   <value enum="g" description="GRAMS"/>
   <value enum="Gal" description="GALLONS"/>
   <value enum="GT" description="GROSS_TONS"/>
   <value enum="HDD" description="HEATING_DEGREE_DAY"/>
   <value enum="IPNT" description="INDEX_POINT"/>
   <value enum="kg" description="KILOGRAMS"/>
   <value enum="kL" description="KILOLITERS"/>
   <value enum="kW-a" description="KILOWATT_YEAR"/>
   <value enum="kW-d" description="KILOWATT_DAY"/>
   <value enum="kW-h" description="KILOWATT_HOUR"/>
   <value enum="kW-M" description="KILOWATT_MONTH"/>
   <value enum="kW-min" description="KILOWATT_MINUTE"/>
   <value enum="L" description="LITERS"/>
   <value enum="lbs" description="POUNDS"/>
   <value enum="MW-a" description="MEGAWATT_YEAR"/>
   <value enum="MW-d" description="MEGAWATT_DAY"/>
   <value enum="MW-h" description="MEGAWATT_HOUR"/>
   <value enum="MW-M" description="MEGAWATT_MONTH"/>
   <value enum="MW-min" description="MEGAWATT_MINUTE"/>
   <value enum="oz_tr" description="TROY_OUNCES"/>
   <value enum="PRINC" description="PRINCIPAL_WITH_RELATION_TO_DEBT_INSTRUMENT"/>
   <value enum="t" description="METRIC_TONS"/>
   <value enum="tn" description="TONS"/>
   <value enum="a" description="ARE"/>
   <value enum="ac" description="ACRE"/>
   <value enum="cL" description="CENTILITER"/>
   <value enum="cM" description="CENTIMETER"/>
   <value enum="DGE" description="DIESEL_GALLON_EQUIVALENT"/>
   <value enum="ft" description="FOOT"/>
   <value enum="Gal_gb" description="GB_GALLON"/>
   <value enum="GGE" description="GASOLINE_GALLON_EQUIVALENT"/>
   <value enum="ha" description="HECTARE"/>
   <value enum="in" description="INCH"/>
   <value enum="kM" description="KILOMETER"/>
   <value enum="M" description="METER"/>
   <value enum="mi" description="MILE"/>
   <value enum="mL" description="MILLILITER"/>
   <value enum="mM" description="MILLIMETER"/>
   <value enum="oz" description="US_OUNCE"/>
   <value enum="pc" description="PIECE"/>
   <value enum="pt" description="US_PINT"/>
   <value enum="pt_gb" description="GB_PINT"/>
   <value enum="qt" description="US_QUART"/>
   <value enum="qt_gb" description="GB_QUART"/>
   <value enum="SqcM" description="SQUARE_CENTIMETER"/>
   <value enum="Sqft" description="SQUARE_FOOT"/>
   <value enum="Sqin" description="SQUARE_INCH"/>
   <value enum="SqkM" description="SQUARE_KILOMETER"/>
   <value enum="SqM" description="SQUARE_METER"/>
   <value enum="Sqmi" description="SQUARE_MILE"/>
   <value enum="SqmM" description="SQUARE_MILLIMETER"/>
   <value enum="Sqyd" description="SQUARE_YARD"/>
   <value enum="yd" description="YARD"/>
   <value enum="USD" description="US_DOLLARS"/>
  </field>
  <field number="997" name="TimeUnit" type="STRING">
   <value enum="H" description="HOUR"/>
   <value enum="Min" description="MINUTE"/>
   <value enum="S" description="SECOND"/>
   <value enum="D" description="DAY"/>
   <value enum="Wk" description="WEEK"/>
   <value enum="Mo" description="MONTH"/>
   <value enum="Yr" description="YEAR"/>
   <value enum="Q" description="QUARTER"/>
  </field>
  <field number="998" name="UnderlyingUnitOfMeasure" type="STRING"/>
  <field number="999" name="LegUnitOfMeasure" type="STRING"/>
  <field number="1000" name="UnderlyingTimeUnit" type="STRING"/>
  <field number="1001" name="LegTimeUnit" type="STRING"/>
  <field number="1003" name="TradeID" type="STRING"/>
  <field number="1017" name="LegOptionRatio" type="FLOAT"/>
  <field number="1018" name="NoInstrumentParties" type="NUMINGROUP"/>
  <field number="1019" name="InstrumentPartyID" type="STRING"/>
  <field number="1028" name="ManualOrderIndicator" type="BOOLEAN"/>
  <field number="1029" name="CustDirectedOrder" type="BOOLEAN"/>
  <field number="1030" name="ReceivedDeptID" type="STRING"/>
  <field number="1031" name="CustOrderHandlingInst" type="MULTIPLESTRINGVALUE">
   <value enum="A" description="PHONE_SIMPLE"/>
   <value enum="B" description="PHONE_COMPLEX"/>
   <value enum="C" description="FCM_PROVIDED_SCREEN"/>
   <value enum="D" description="OTHER_PROVIDED_SCREEN"/>
   <value enum="E" description="CLIENT_PROVIDED_PLATFORM_CONTROLLED_BY_FCM"/>
   <value enum="F" description="CLIENT_PROVIDED_PLATFORM_DIRECT_TO_EXCHANGE"/>
   <value enum="H" description="ALGO_ENGINE"/>
   <value enum="J" description="PRICE_AT_EXECUTION"/>
   <value enum="W" description="DESK_ELECTRONIC"/>
   <value enum="X" description="DESK_PIT"/>
   <value enum="Y" description="CLIENT_ELECTRONIC"/>
   <value enum="Z" description="CLIENT_PIT"/>
   <value enum="ADD" description="ADD_ON_ORDER"/>
   <value enum="AON" description="ALL_OR_NONE"/>
   <value enum="CND" description="CONDITIONAL_ORDER"/>
   <value enum="CNH" description="CASH_NOT_HELD"/>
   <value enum="CSH" description="DELIVERY_INSTRUCTIONS_CASH"/>
   <value enum="DIR" description="DIRECTED_ORDER"/>
   <value enum="DLO" description="DISCRETIONARY_LIMIT_ORDER"/>
   <value enum="E.W" description="EXCHANGE_FOR_PHYSICAL_TRANSACTION"/>
   <value enum="FOK" description="FILL_OR_KILL"/>
   <value enum="IDX" description="INTRA_DAY_CROSS"/>
   <value enum="IO" description="IMBALANCE_ONLY"/>
   <value enum="IOC" description="IMMEDIATE_OR_CANCEL"/>
   <value enum="ISO" description="INTERMARKET_SWEEP_ORDER"/>
   <value enum="LOO" description="LIMIT_ON_OPEN"/>
   <value enum="LOC" description="LIMIT_ON_CLOSE"/>
   <value enum="MAO" description="MARKET_AT_OPEN"/>
   <value enum="MAC" description="MARKET_AT_CLOSE"/>
   <value enum="MOO" description="MARKET_ON_OPEN"/>
   <value enum="MOC" description="MARKET_ON_CLOSE"/>
   <value enum="MPT" description="MERGER_RELATED_TRANSFER_POSITION"/>
   <value enum="MQT" description="MINIMUM_QUANTITY"/>
   <value enum="MTL" description="MARKET_TO_LIMIT"/>
   <value enum="ND" description="DELIVERY_INSTRUCTIONS_NEXT_DAY"/>
   <value enum="NH" description="NOT_HELD"/>
   <value enum="OPT" description="OPTIONS_RELATED_TRANSACTION"/>
   <value enum="OVD" description="OVER_THE_DAY"/>
   <value enum="PEG" description="PEGGED"/>
   <value enum="RSV" description="RESERVE_SIZE_ORDER"/>
   <value enum="S.W" description="STOP_STOCK_TRANSACTION"/>
   <value enum="SCL" description="SCALE"/>
   <value enum="SLR" description="DELIVERY_INSTRUCTIONS_SELLERS_OPTION"/>
   <value enum="TMO" description="TIME_ORDER"/>
   <value enum="TS" description="TRAILING_STOP"/>
   <value enum="WRK" description="WORK"/>
   <value enum="F0" description="STAY_ON_OFFERSIDE"/>
   <value enum="F3" description="GO_ALONG"/>
   <value enum="F6" description="PARTICIPATE_DO_NOT_INITIATE"/>
   <value enum="F7" description="STRICT_SCALE"/>
   <value enum="F8" description="TRY_TO_SCALE"/>
   <value enum="F9" description="STAY_ON_BIDSIDE"/>
   <value enum="FA" description="NO_CROSS"/>
   <value enum="FB" description="OK_TO_CROSS"/>
   <value enum="FC" description="CALL_FIRST"/>
   <value enum="FD" description="PERCENT_OF_VOLUME"/>
   <value enum="FH" description="REINSTATE_ON_SYSTEM_FAILURE"/>
   <value enum="FI" description="INSTITUTION_ONLY"/>
   <value enum="FJ" description="REINSTATE_ON_TRADING_HALT"/>
   <value enum="FK" description="CANCEL_ON_TRADING_HALF"/>
   <value enum="FL" description="LAST_PEG"/>
   <value enum="FM" description="MID_PRICE_PEG"/>
   <value enum="FN" description="NON_NEGOTIABLE"/>
   <value enum="FO" description="OPENING_PEG"/>
   <value enum="FP" description="MARKET_PEG"/>
   <value enum="FQ" description="CANCEL_ON_SYSTEM_FAILURE"/>
   <value enum="FR" description="PRIMARY_PEG"/>
   <value enum="FS" description="SUSPEND"/>
   <value enum="FT" description="FIXED_PEG_TO_LOCAL_BBO"/>
   <value enum="FW" description="PEG_TO_VWAP"/>
   <value enum="FX" description="TRADE_ALONG"/>
   <value enum="FY" description="TRY_TO_STOP"/>
   <value enum="FZ" description="CANCEL_IF_NOT_BEST"/>
   <value enum="Fb" description="STRICT_LIMIT"/>
   <value enum="Fc" description="IGNORE_PRICE_VALIDITY_CHECKS"/>
   <value enum="Fd" description="PEG_TO_LIMIT_PRICE"/>
   <value enum="Fe" description="WORK_TO_TARGET_STRATEGY"/>
   <value enum="G" description="G_ORDER_AND_FCMAP_IOR_FIX"/>
  </field>
  <field number="1032" name="OrderHandlingInstSource" type="INT">
   <value enum="1" description="FINRAOATS"/>
   <value enum="2" description="FIA_EXECUTION_SOURCE_CODE"/>
  </field>
  <field number="1033" name="DeskType" type="STRING">
   <value enum="A" description="AGENCY"/>
   <value enum="AR" description="ARBITRAGE"/>
   <value enum="B" description="BLOCK_TRADING"/>
   <value enum="C" description="CONVERTIBLE_DESK"/>
   <value enum="CR" description="CENTRAL_RISK_BOOKS"/>
   <value enum="D" description="DERIVATIVES"/>
   <value enum="EC" description="EQUITY_CAPITAL_MARKETS"/>
   <value enum="IN" description="INTERNATIONAL"/>
   <value enum="IS" description="INSTITUTIONAL"/>
   <value enum="O" description="OTHER"/>
   <value enum="PF" description="PREFERRED_TRADING"/>
   <value enum="PR" description="PROPRIETARY"/>
   <value enum="PT" description="PROGRAM_TRADING"/>
   <value enum="S" description="SALES"/>
   <value enum="SW" description="SWAPS"/>
   <value enum="T" description="TRADING_DESK_SYSTEM"/>
   <value enum="TR" description="TREASURY"/>
   <value enum="FB" description="FLOOR_BROKER"/>
  </field>
  <field number="1034" name="DeskTypeSource" type="INT">
   <value enum="1" description="FINRAOATS"/>
  </field>
  <field number="1035" name="DeskOrderHandlingInst" type="MULTIPLESTRINGVALUE"/>
  <field number="1038" name="UnderlyingCapValue" type="AMT"/>
  <field number="1039" name="UnderlyingSettlMethod" type="STRING"/>
  <field number="1044" name="UnderlyingAdjustedQuantity" type="QTY"/>
  <field number="1045" name="UnderlyingFXRate" type="FLOAT"/>
  <field number="1046" name="UnderlyingFXRateCalc" type="CHAR">
   <value enum="D" description="DIVIDE"/>
   <value enum="M" description="MULTIPLY"/>
  </field>
  <field number="1049" name="InstrmtAssignmentMethod" type="CHAR">
   <value enum="P" description="PRO_RATA"/>
   <value enum="R" description="RANDOM"/>
  </field>
  <field number="1050" name="InstrumentPartyIDSource" type="CHAR"/>
  <field number="1051" name="InstrumentPartyRole" type="INT"/>
  <field number="1052" name="NoInstrumentPartySubIDs" type="NUMINGROUP"/>
  <field number="1053" name="InstrumentPartySubID" type="STRING"/>
  <field number="1054" name="InstrumentPartySubIDType" type="INT"/>
  <field number="1058" name="NoUndlyInstrumentParties" type="NUMINGROUP"/>
  <field number="1059" name="UnderlyingInstrumentPartyID" type="STRING"/>
  <field number="1060" name="UnderlyingInstrumentPartyIDSource" type="CHAR"/>
  <field number="1061" name="UnderlyingInstrumentPartyRole" type="INT"/>
  <field number="1062" name="NoUndlyInstrumentPartySubIDs" type="NUMINGROUP"/>
  <field number="1063" name="UnderlyingInstrumentPartySubID" type="STRING"/>
  <field number="1064" name="UnderlyingInstrumentPartySubIDType" type="INT"/>
  <field number="1065" name="BidSwapPoints" type="PRICEOFFSET"/>
  <field number="1066" name="OfferSwapPoints" type="PRICEOFFSET"/>
  <field number="1067" name="LegBidForwardPoints" type="PRICEOFFSET"/>
  <field number="1068" name="LegOfferForwardPoints" type="PRICEOFFSET"/>
  <field number="1069" name="SwapPoints" type="PRICEOFFSET"/>
  <field number="1070" name="MDQuoteType" type="INT">
   <value enum="0" description="INDICATIVE"/>
   <value enum="1" description="TRADEABLE"/>
   <value enum="2" description="RESTRICTED_TRADEABLE"/>
   <value enum="3" description="COUNTER"/>
   <value enum="4" description="INDICATIVE_AND_TRADEABLE"/>
  </field>
  <field number="1079" name="MaturityTime" type="TZTIMEONLY"/>
  <field number="1080" name="RefOrderID" type="STRING"/>
  <field number="1081" name="RefOrderIDSource" type="CHAR">
   <value enum="0" description="SECONDARY_ORDER_ID"/>
   <value enum="1" description="ORDER_ID"/>
   <value enum="2" description="MD_ENTRY_ID"/>
   <value enum="3" description="QUOTE_ENTRY_ID"/>
   <value enum="4" description="ORIGINAL_ORDER_ID"/>
   <value enum="5" description="QUOTE_ID"/>
   <value enum="6" description="QUOTE_REQ_ID"/>
   <value enum="7" description="PREVIOUS_ORDER_IDENTIFIER"/>
   <value enum="8" description="PREVIOUS_QUOTE_IDENTIFIER"/>
   <value enum="9" description="PARENT_ORDER_IDENTIFIER"/>
   <value enum="A" description="MANUAL_ORDER_IDENTIFIER"/>
  </field>
  <field number="1082" name="SecondaryDisplayQty" type="QTY"/>
  <field number="1083" name="DisplayWhen" type="CHAR">
   <value enum="1" description="IMMEDIATE"/>
   <value enum="2" description="EXHAUST"/>
  </field>
  <field number="1084" name="DisplayMethod" type="CHAR">
   <value enum="1" description="INITIAL"/>
   <value enum="2" description="NEW"/>
   <value enum="3" description="RANDOM"/>
   <value enum="4" description="UNDISCLOSED"/>
  </field>
  <field number="1085" name="DisplayLowQty" type="QTY"/>
  <field number="1086" name="DisplayHighQty" type="QTY"/>
  <field number="1087" name="DisplayMinIncr" type="QTY"/>
  <field number="1088" name="RefreshQty" type="QTY"/>
  <field number="1089" name="MatchIncrement" type="QTY"/>
  <field number="1090" name="MaxPriceLevels" type="INT" note="Price protection in MPVs. Absent: the class default. -1: the largest allowed, or off where the class allows that"/>
  <field number="1091" name="PreTradeAnonymity" type="BOOLEAN"/>
  <field number="1092" name="PriceProtectionScope" type="CHAR">
   <value enum="0" description="NONE"/>
   <value enum="1" description="LOCAL"/>
   <value enum="2" description="NATIONAL"/>
   <value enum="3" description="GLOBAL"/>
  </field>
  <field number="1094" name="PegPriceType" type="INT">
   <value enum="1" description="LAST_PEG"/>
   <value enum="2" description="MID_PRICE_PEG"/>
   <value enum="3" description="OPENING_PEG"/>
   <value enum="4" description="MARKET_PEG"/>
   <value enum="5" description="PRIMARY_PEG"/>
   <value enum="7" description="PEG_TO_VWAP"/>
   <value enum="8" description="TRAILING_STOP_PEG"/>
   <value enum="9" description="PEG_TO_LIMIT_PRICE"/>
   <value enum="10" description="SHORT_SALE_MIN_PRICE_PEG"/>
  </field>
  <field number="1096" name="PegSecurityIDSource" type="STRING"/>
  <field number="1097" name="PegSecurityID" type="STRING"/>
  <field number="1098" name="PegSymbol" type="STRING"/>
  <field number="1099" name="PegSecurityDesc" type="STRING"/>
  <field number="1100" name="TriggerType" type="CHAR">
   <value enum="1" description="PARTIAL_EXECUTION"/>
   <value enum="2" description="SPECIFIED_TRADING_SESSION"/>
   <value enum="3" description="NEXT_AUCTION"/>
   <value enum="4" description="PRICE_MOVEMENT"/>
   <value enum="5" description="ON_ORDER_ENTRY_OR_MODIFICATION"/>
  </field>
  <field number="1101" name="TriggerAction" type="CHAR">
   <value enum="1" description="ACTIVATE"/>
   <value enum="2" description="MODIFY"/>
   <value enum="3" description="CANCEL"/>
  </field>
  <field number="1102" name="TriggerPrice" type="PRICE"/>
  <field number="1103" name="TriggerSymbol" type="STRING"/>
  <field number="1104" name="TriggerSecurityID" type="STRING"/>
  <field number="1105" name="TriggerSecurityIDSource" type="STRING"/>
  <field number="1106" name="TriggerSecurityDesc" type="STRING"/>
  <field number="1107" name="TriggerPriceType" type="CHAR">
   <value enum="1" description="BEST_OFFER"/>
   <value enum="2" description="LAST_TRADE"/>
   <value enum="3" description="BEST_BID"/>
   <value enum="4" description="BEST_BID_OR_LAST_TRADE"/>
   <value enum="5" description="BEST_OFFER_OR_LAST_TRADE"/>
   <value enum="6" description="BEST_MID"/>
  </field>
  <field number="1108" name="TriggerPriceTypeScope" type="CHAR">
   <value enum="0" description="NONE"/>
   <value enum="1" description="LOCAL"/>
   <value enum="2" description="NATIONAL"/>
   <value enum="3" description="GLOBAL"/>
  </field>
  <field number="1109" name="TriggerPriceDirection" type="CHAR">
   <value enum="U" description="UP"/>
   <value enum="D" description="DOWN"/>
  </field>
  <field number="1110" name="TriggerNewPrice" type="PRICE"/>
  <field number="1111" name="TriggerOrderType" type="CHAR">
   <value enum="1" description="MARKET"/>
   <value enum="2" description="LIMIT"/>
  </field>
  <field number="1112" name="TriggerNewQty" type="QTY"/>
  <field number="1113" name="TriggerTradingSessionID" type="STRING"/>
  <field number="1114" name="TriggerTradingSessionSubID" type="STRING"/>
  <field number="1116" name="NoRootPartyIDs" type="NUMINGROUP"/>
  <field number="1117" name="RootPartyID" type="STRING"/>
  <field number="1118" name="RootPartyIDSource" type="CHAR"/>
  <field number="1119" name="RootPartyRole" type="INT"/>
  <field number="1120" name="NoRootPartySubIDs" type="NUMINGROUP"/>
  <field number="1121" name="RootPartySubID" type="STRING"/>
  <field number="1122" name="RootPartySubIDType" type="INT"/>
  <field number="1130" name="RefApplVerID" type="STRING"/>
  <field number="1131" name="RefCstmApplVerID" type="STRING"/>
  <field number="1133" name="ExDestinationIDSource" type="CHAR">
   <value enum="B" description="BIC"/>
   <value enum="C" description="GENERAL_IDENTIFIER"/>
   <value enum="D" description="PROPRIETARY"/>
   <value enum="E" description="ISO_COUNTRY_CODE"/>
   <value enum="G" description="MIC"/>
  </field>
  <field number="1138" name="DisplayQty" type="QTY"/>
  <field number="1145" name="EventTime" type="UTCTIMESTAMP"/>
  <field number="1146" name="MinPriceIncrementAmount" type="AMT"/>
  <field number="1147" name="UnitOfMeasureQty" type="QTY"/>
  <field number="1151" name="SecurityGroup" type="STRING"/>
  <field number="1166" name="QuoteMsgID" type="STRING"/>
  <field number="1171" name="PrivateQuote" type="BOOLEAN">
   <value enum="Y" description="YES"/>
   <value enum="N" description="NO"/>
  </field>
  <field number="1184" name="SecurityXMLLen" type="LENGTH"/>
  <field number="1185" name="SecurityXML" type="XMLDATA"/>
  <field number="1186" name="SecurityXMLSchema" type="STRING"/>
  <field number="1190" name="RiskFreeRate" type="FLOAT"/>
  <field number="1191" name="PriceUnitOfMeasure" type="STRING"/>
  <field number="1192" name="PriceUnitOfMeasureQty" type="QTY"/>
  <field number="1193" name="SettlMethod" type="STRING">
   <value enum="C" description="CASH_SETTLEMENT_REQUIRED"/>
   <value enum="P" description="PHYSICAL_SETTLEMENT_REQUIRED"/>
   <value enum="E" description="ELECTION"/>
  </field>
  <field number="1194" name="ExerciseStyle" type="INT">
   <value enum="0" description="EUROPEAN"/>
   <value enum="1" description="AMERICAN"/>
   <value enum="2" description="BERMUDA"/>
   <value enum="99" description="OTHER"/>
  </field>
  <field number="1195" name="OptPayoutAmount" type="AMT"/>
  <field number="1196" name="PriceQuoteMethod" type="STRING">
   <value enum="STD" description="STANDARD"/>
   <value enum="INX" description="INDEX"/>
   <value enum="INT" description="INTEREST_RATE_INDEX"/>
   <value enum="PCTPAR" description="PERCENT_OF_PAR"/>
  </field>
  <field number="1197" name="ValuationMethod" type="STRING">
   <value enum="EQTY" description="PREMIUM_STYLE"/>
   <value enum="FUT" description="FUTURES_STYLE_MARK_TO_MARKET"/>
   <value enum="FUTDA" description="FUTURES_STYLE_WITH_AN_ATTACHED_CASH_ADJUSTMENT"/>
   <value enum="CDS" description="CDS_STYLE_COLLATERALIZATION"/>
   <value enum="CDSD" description="CDS_IN_DELIVERY_USE_RECOVERY_RATE_TO_CALCULATE"/>
  </field>
  <field number="1198" name="ListMethod" type="INT">
   <value enum="0" description="PRE_LISTED_ONLY"/>
   <value enum="1" description="USER_REQUESTED"/>
  </field>
  <field number="1199" name="CapPrice" type="PRICE"/>
  <field number="1200" name="FloorPrice" type="PRICE"/>
  <field number="1212" name="LegMaturityTime" type="TZTIMEONLY"/>
  <field number="1213" name="UnderlyingMaturityTime" type="TZTIMEONLY"/>
  <field number="1224" name="LegUnitOfMeasureQty" type="QTY"/>
  <field number="1227" name="ProductComplex" type="STRING"/>
  <field number="1233" name="CommRate" type="FLOAT"/>
  <field number="1238" name="CommUnitOfMeasure" type="STRING"/>
  <field number="1242" name="FlexProductEligibilityIndicator" type="BOOLEAN"/>
  <field number="1244" name="FlexibleIndicator" type="BOOLEAN"/>
  <field number="1300" name="MarketSegmentID" type="STRING"/>
  <field number="1301" name="MarketID" type="EXCHANGE"/>
  <field number="1310" name="NoMarketSegments" type="NUMINGROUP"/>
  <field number="1358" name="LegPutOrCall" type="INT" note="0 for a put and 1 for a call, in place of 608"/>
  <field number="1366" name="LegAllocID" type="STRING"/>
  <field number="1367" name="LegAllocSettlCurrency" type="CURRENCY"/>
  <field number="1369" name="MassActionReportID" type="STRING" note="The request's ClOrdID"/>
  <field number="1377" name="MultilegModel" type="INT">
   <value enum="0" description="PREDEFINED_MULTILEG_SECURITY"/>
   <value enum="1" description="USER_DEFINED_MULTILEG_SECURITY"/>
   <value enum="2" description="USER_DEFINED"/>
  </field>
  <field number="1378" name="MultilegPriceMethod" type="INT">
   <value enum="0" description="NET_PRICE"/>
   <value enum="1" description="REVERSED_NET_PRICE"/>
   <value enum="2" description="YIELD_DIFFERENCE"/>
   <value enum="3" description="INDIVIDUAL"/>
   <value enum="4" description="CONTRACT_WEIGHTED_AVERAGE_PRICE"/>
   <value enum="5" description="MULTIPLIED_PRICE"/>
  </field>
  <field number="1379" name="LegVolatility" type="FLOAT"/>
  <field number="1381" name="LegDividendYield" type="PERCENTAGE"/>
  <field number="1383" name="LegCurrencyRatio" type="FLOAT"/>
  <field number="1384" name="LegExecInst" type="MULTIPLECHARVALUE"/>
  <field number="1390" name="TradePublishIndicator" type="INT">
   <value enum="0" description="DO_NOT_PUBLISH_TRADE"/>
   <value enum="1" description="PUBLISH_TRADE"/>
   <value enum="2" description="DEFERRED_PUBLICATION"/>
   <value enum="3" description="PUBLISHED"/>
  </field>
  <field number="1406" name="RefApplExtID" type="INT"/>
  <field number="1419" name="UnderlyingExerciseStyle" type="INT"/>
  <field number="1420" name="LegExerciseStyle" type="INT"/>
  <field number="1421" name="LegPriceUnitOfMeasure" type="STRING"/>
  <field number="1422" name="LegPriceUnitOfMeasureQty" type="QTY"/>
  <field number="1423" name="UnderlyingUnitOfMeasureQty" type="QTY"/>
  <field number="1424" name="UnderlyingPriceUnitOfMeasure" type="STRING"/>
  <field number="1425" name="UnderlyingPriceUnitOfMeasureQty" type="QTY"/>
  <field number="1435" name="ContractMultiplierUnit" type="INT">
   <value enum="0" description="SHARES"/>
   <value enum="1" description="HOURS"/>
   <value enum="2" description="DAYS"/>
  </field>
  <field number="1436" name="LegContractMultiplierUnit" type="INT"/>
  <field number="1437" name="UnderlyingContractMultiplierUnit" type="INT"/>
  <field number="1439" name="FlowScheduleType" type="INT">
   <value enum="0" description="NERC_EASTERN_OFF_PEAK"/>
   <value enum="1" description="NERC_WESTERN_OFF_PEAK"/>
   <value enum="2" description="NERC_CALENDAR_ALL_DAYS_IN_MONTH"/>
   <value enum="3" description="NERC_EASTERN_PEAK"/>
   <value enum="4" description="NERC_WESTERN_PEAK"/>
   <value enum="5" description="ALL_TIMES"/>
   <value enum="6" description="ON_PEAK"/>
   <value enum="7" description="OFF_PEAK"/>
   <value enum="8" description="BASE"/>
   <value enum="9" description="BLOCK"/>
   <value enum="99" description="OTHER"/>
  </field>
  <field number="1440" name="LegFlowScheduleType" type="INT"/>
  <field number="1441" name="UnderlyingFlowScheduleType" type="INT"/>
  <field number="1445" name="NoRateSources" type="NUMINGROUP"/>
  <field number="1446" name="RateSource" type="INT">
   <value enum="0" description="BLOOMBERG"/>
   <value enum="1" description="REUTERS"/>
   <value enum="2" description="TELERATE"/>
   <value enum="3" description="ISDA_RATE_OPTION"/>
   <value enum="99" description="OTHER"/>
  </field>
  <field number="1447" name="RateSourceType" type="INT">
   <value enum="0" description="PRIMARY"/>
   <value enum="1" description="SECONDARY"/>
  </field>
  <field number="1448" name="ReferencePage" type="STRING"/>
  <field number="1449" name="RestructuringType" type="STRING">
   <value enum="FR" description="FULL_RESTRUCTURING"/>
   <value enum="MR" description="MODIFIED_RESTRUCTURING"/>
   <value enum="MM" description="MODIFIED_MOD_RESTRUCTURING"/>
   <value enum="XR" description="NO_RESTRUCTURING_SPECIFIED"/>
  </field>
  <field number="1450" name="Seniority" type="STRING">
   <value enum="SD" description="SENIOR_SECURED"/>
   <value enum="SR" description="SENIOR"/>
   <value enum="SB" description="SUBORDINATED"/>
   <value enum="JR" description="JUNIOR"/>
   <value enum="MZ" description="MEZZANINE"/>
   <value enum="SN" description="SENIOR_NON_PREFERRED"/>
  </field>
  <field number="1451" name="NotionalPercentageOutstanding" type="PERCENTAGE"/>
  <field number="1452" name="OriginalNotionalPercentageOutstanding" type="PERCENTAGE"/>
  <field number="1453" name="UnderlyingRestructuringType" type="STRING"/>
  <field number="1454" name="UnderlyingSeniority" type="STRING"/>
  <field number="1455" name="UnderlyingNotionalPercentageOutstanding" type="PERCENTAGE"/>
  <field number="1456" name="UnderlyingOriginalNotionalPercentageOutstanding" type="PERCENTAGE"/>
  <field number="1457" name="AttachmentPoint" type="PERCENTAGE"/>
  <field number="1458" name="DetachmentPoint" type="PERCENTAGE"/>
  <field number="1459" name="UnderlyingAttachmentPoint" type="PERCENTAGE"/>
  <field number="1460" name="UnderlyingDetachmentPoint" type="PERCENTAGE"/>
  <field number="1461" name="NoTargetPartyIDs" type="NUMINGROUP"/>
  <field number="1462" name="TargetPartyID" type="STRING"/>
  <field number="1463" name="TargetPartyIDSource" type="CHAR"/>
  <field number="1464" name="TargetPartyRole" type="INT"/>
  <field number="1465" name="SecurityListID" type="STRING"/>
  <field number="1470" name="SecurityListType" type="INT">
   <value enum="1" description="INDUSTRY_CLASSIFICATION"/>
   <value enum="2" description="TRADING_LIST"/>
   <value enum="3" description="MARKET"/>
   <value enum="4" description="NEWSPAPER_LIST"/>
  </field>
  <field number="1471" name="SecurityListTypeSource" type="INT">
   <value enum="1" description="ICB"/>
   <value enum="2" description="NAICS"/>
   <value enum="3" description="GICS"/>
  </field>
  <field number="1478" name="StrikePriceDeterminationMethod" type="INT">
   <value enum="1" description="FIXED_STRIKE"/>
   <value enum="2" description="STRIKE_SET_AT_EXPIRATION"/>
   <value enum="3" description="STRIKE_SET_TO_AVERAGE_ACROSS_LIFE"/>
   <value enum="4" description="STRIKE_SET_TO_OPTIMAL_VALUE"/>
  </field>
  <field number="1479" name="StrikePriceBoundaryMethod" type="INT">
   <value enum="1" description="LESS_THAN"/>
   <value enum="2" description="LESS_THAN_OR_EQUAL"/>
   <value enum="3" description="EQUAL"/>
   <value enum="4" description="GREATER_THAN_OR_EQUAL"/>
   <value enum="5" description="GREATER_THAN"/>
  </field>
  <field number="1480" name="StrikePriceBoundaryPrecision" type="PERCENTAGE"/>
  <field number="1481" name="UnderlyingPriceDeterminationMethod" type="INT">
   <value enum="1" description="REGULAR"/>
   <value enum="2" description="SPECIAL_REFERENCE"/>
   <value enum="3" description="OPTIMAL_VALUE"/>
   <value enum="4" description="AVERAGE_VALUE"/>
  </field>
  <field number="1482" name="OptPayoutType" type="INT">
   <value enum="1" description="VANILLA"/>
   <value enum="2" description="CAPPED"/>
   <value enum="3" description="BINARY"/>
   <value enum="4" description="ASIAN"/>
   <value enum="5" description="BARRIER"/>
   <value enum="6" description="DIGITAL_BARRIER"/>
   <value enum="7" description="LOOKBACK"/>
   <value enum="8" description="OTHER_PATH_DEPENDENT"/>
   <value enum="99" description="OTHER"/>
  </field>
  <field number="1483" name="NoComplexEvents" type="NUMINGROUP"/>
  <field number="1484" name="ComplexEventType" type="INT">
   <value enum="1" description="CAPPED"/>
   <value enum="2" description="TRIGGER"/>
   <value enum="3" description="KNOCK_IN_UP"/>
   <value enum="4" description="KNOCK_IN_DOWN"/>
   <value enum="5" description="KNOCK_OUT_UP"/>
   <value enum="6" description="KNOCK_OUT_DOWN"/>
   <value enum="7" description="UNDERLYING"/>
   <value enum="8" description="RESET_BARRIER"/>
   <value enum="9" description="ROLLING_BARRIER"/>
   <value enum="10" description="ONE_TOUCH"/>
   <value enum="11" description="NO_TOUCH"/>
   <value enum="12" description="DBL_ONE_TOUCH"/>
   <value enum="13" description="DBL_NO_TOUCH"/>
   <value enum="14" description="FX_COMPOSITE"/>
   <value enum="15" description="FX_QUANTO"/>
   <value enum="16" description="FX_CRSS_CCY"/>
   <value enum="17" description="STRK_SPREAD"/>
   <value enum="18" description="CLNDR_SPREAD"/>
   <value enum="19" description="PX_OBSVTN"/>
   <value enum="20" description="PASS_THROUGH"/>
   <value enum="21" description="STRK_SCHED"/>
   <value enum="22" description="EQUITY_VALUATION"/>
   <value enum="23" description="DIVIDEND_VALUATION"/>
  </field>
  <field number="1485" name="ComplexOptPayoutAmount" type="AMT"/>
  <field number="1486" name="ComplexEventPrice" type="PRICE"/>
  <field number="1487" name="ComplexEventPriceBoundaryMethod" type="INT">
   <value enum="1" description="LESS_THAN_COMPLEX_EVENT_PRICE"/>
   <value enum="2" description="LESS_THAN_OR_EQUAL_TO_COMPLEX_EVENT_PRICE"/>
   <value enum="3" description="EQUAL_TO_COMPLEX_EVENT_PRICE"/>
   <value enum="4" description="GREATER_THAN_OR_EQUAL_TO_COMPLEX_EVENT_PRICE"/>
   <value enum="5" description="GREATER_THAN_COMPLEX_EVENT_PRICE"/>
  </field>
  <field number="1488" name="ComplexEventPriceBoundaryPrecision" type="PERCENTAGE"/>
  <field number="1489" name="ComplexEventPriceTimeType" type="INT">
   <value enum="1" description="EXPIRATION"/>
   <value enum="2" description="IMMEDIATE"/>
   <value enum="3" description="SPECIFIED_DATE"/>
   <value enum="4" description="CLOSE"/>
   <value enum="5" description="OPEN"/>
   <value enum="6" description="OFFICIAL_SETTL_PRICE"/>
   <value enum="7" description="DERIVATIVES_CLOSE"/>
   <value enum="8" description="AS_SPECIFIED_MASTER_CONFIRMATION"/>
  </field>
  <field number="1490" name="ComplexEventCondition" type="INT">
   <value enum="1" description="AND"/>
   <value enum="2" description="OR"/>
  </field>
  <field number="1491" name="NoComplexEventDates" type="NUMINGROUP"/>
  <field number="1492" name="ComplexEventStartDate" type="UTCDATEONLY"/>
  <field number="1493" name="ComplexEventEndDate" type="UTCDATEONLY"/>
  <field number="1494" name="NoComplexEventTimes" type="NUMINGROUP"/>
  <field number="1495" name="ComplexEventStartTime" type="UTCTIMEONLY"/>
  <field number="1496" name="ComplexEventEndTime" type="UTCTIMEONLY"/>
  <field number="1500" name="MDStreamID" type="STRING"/>
  <field number="1513" name="DocumentationText" type="STRING"/>
  <field number="1524" name="PriceQuoteCurrency" type="CURRENCY"/>
  <field number="1525" name="EncodedDocumentationTextLen" type="LENGTH"/>
  <field number="1526" name="UnderlyingPriceQuoteCurrency" type="CURRENCY"/>
  <field number="1527" name="EncodedDocumentationText" type="DATA"/>
  <field number="1528" name="LegPriceQuoteCurrency" type="CURRENCY"/>
  <field number="1575" name="SwapSubClass" type="STRING">
   <value enum="AMTZ" description="AMORTIZING"/>
   <value enum="COMP" description="COMPOUNDING"/>
   <value enum="CNST" description="CONSTANT_NOTIONAL_SCHEDULE"/>
   <value enum="ACRT" description="ACCRETING_NOTIONAL_SCHEDULE"/>
   <value enum="CUST" description="CUSTOM_NOTIONAL_SCHEDULE"/>
  </field>
  <field number="1577" name="SettlRateIndex" type="STRING"/>
  <field number="1578" name="EncodedEventTextLen" type="LENGTH"/>
  <field number="1579" name="EncodedEventText" type="DATA"/>
  <field number="1580" name="SettlRateIndexLocation" type="STRING"/>
  <field number="1581" name="OptionExpirationDesc" type="STRING"/>
  <field number="1594" name="LegSecurityGroup" type="STRING"/>
  <field number="1608" name="InitialDisplayQty" type="QTY"/>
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
