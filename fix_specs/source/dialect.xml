<?xml version="1.0" encoding="UTF-8"?>
<!--
  What rule515 acts on and sends, in every FIX version. `python -m scripts.dictionaries` makes the
  dictionaries in the folder above from it. It is QuickFIX's format with more attributes:
  since, until  the first or last version that has it
  outgoing      only the exchange sends this message. A group's members are in the order sent
  keep          the component stays one, since some engines shape their objects by it
  strict        required under the strict setting
  ignored       clients often send it, so it is allowed, though it has no effect
  ext           our extension
  note          for the manual
  A field with no values here has all those of the standard.
-->
<fix>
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
    <field name="ApplVerID" required="N" since="5.0"/>
  </header>
  <trailer>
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
      <field name="DefaultApplVerID" required="Y" since="5.0"/>
      <group name="NoMsgTypes" required="N" since="5.0" note="Not used">
        <field name="RefMsgType" required="N"/>
        <field name="MsgDirection" required="N"/>
      </group>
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
    </message>
    <message name="SequenceReset" msgtype="4" msgcat="admin">
      <field name="GapFillFlag" required="N"/>
      <field name="NewSeqNo" required="Y"/>
    </message>
    <message name="Logout" msgtype="5" msgcat="admin">
      <field name="Text" required="N"/>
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
      <field name="CustomerOrFirm" required="N" strict="Y"/>
      <component name="Instructions" required="N"/>
      <component name="Clearing" required="N"/>
    </message>
    <message name="OrderCancelRequest" msgtype="F" msgcat="app">
      <field name="ClOrdID" required="Y"/>
      <field name="OrigClOrdID" required="N" note="The order's latest ClOrdID; not in a mass cancel"/>
      <field name="TransactTime" required="N" strict="Y"/>
      <field name="Side" required="N" note="Checked against the order"/>
      <component name="OptionalSeries" required="N"/>
      <field name="OrderQty" required="N" note="May repeat the order's. All that is left is cancelled"/>
      <field name="RequestType" required="N"/>
      <field name="Account" required="N" note="May repeat the order's"/>
      <component name="Parties" required="N"/>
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
      <field name="CustomerOrFirm" required="N" strict="Y" note="Cannot change"/>
      <component name="Clearing" required="N"/>
      <field name="AttributableOrderIndicator" required="N"/>
      <field name="HandlInst" required="N"/>
      <field name="MaxPriceLevels" required="N" ignored="Y"/>
      <field name="ExecBroker" required="N" ignored="Y"/>
      <field name="ExecInst" required="N" ignored="Y"/>
    </message>
    <message name="OrderStatusRequest" msgtype="H" msgcat="app">
      <field name="ClOrdID" required="Y" note="Any ClOrdID that the order has had"/>
      <field name="Side" required="N"/>
      <field name="Symbol" required="N" strict="Y"/>
      <component name="OptionalSeries" required="N"/>
      <field name="OrdStatusReqID" required="N" since="4.4"/>
      <field name="Account" required="N" note="May repeat the order's"/>
      <component name="Parties" required="N"/>
      <field name="TransactTime" required="N" ignored="Y"/>
    </message>
    <message name="NewOrderCross" msgtype="s" msgcat="app">
      <field name="CrossID" required="Y"/>
      <field name="CrossType" required="Y"/>
      <field name="CrossPrioritization" required="N" since="4.4"/>
      <field name="OrderQty" required="Y" until="4.2"/>
      <field name="OrderQty" required="N" since="4.4" note="Needed unless the sides have it"/>
      <field name="OrdType" required="Y"/>
      <field name="Price" required="N" strict="Y" note="The price, or the stop price. † With 40=1 and auto-match the exchange derives it"/>
      <field name="TransactTime" required="Y"/>
      <field name="ExecInst" required="N"/>
      <field name="AutoMatchOrdType" required="N"/>
      <field name="AutoMatchPrice" required="N"/>
      <field name="HandlInst" required="N"/>
      <component name="Clearing" required="N"/>
      <component name="SeriesTags" required="Y"/>
      <group name="NoSides" required="Y">
        <field name="Side" required="Y"/>
        <field name="ClOrdID" required="Y"/>
        <component name="CrossSide" required="Y"/>
      </group>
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
      <field name="CustomerOrFirm" required="N" strict="Y"/>
      <field name="Side" required="N" ext="Y" note="Default 1. 2 trades every leg the other way and receives the net price"/>
      <field name="ComplexAuctionOnArrival" required="N"/>
      <component name="Instructions" required="N"/>
      <component name="Clearing" required="N"/>
      <component name="Legs" required="Y"/>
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
      <field name="CustomerOrFirm" required="N" strict="Y" note="Cannot change"/>
      <component name="Clearing" required="N"/>
      <field name="AttributableOrderIndicator" required="N"/>
      <field name="HandlInst" required="N"/>
      <component name="Legs" required="N"/>
      <field name="MaxPriceLevels" required="N" ignored="Y"/>
      <field name="ExecBroker" required="N" ignored="Y"/>
      <field name="ExecInst" required="N" ignored="Y"/>
      <field name="ComplexAuctionOnArrival" required="N" ignored="Y"/>
    </message>
    <message name="NewOrderCrossMultileg" msgtype="As" msgcat="app">
      <field name="CrossID" required="Y"/>
      <field name="CrossType" required="Y"/>
      <field name="CrossPrioritization" required="N" since="4.4"/>
      <field name="OrderQty" required="Y" until="4.2"/>
      <field name="OrderQty" required="N" since="4.4" note="Needed unless the sides have it"/>
      <field name="OrdType" required="Y"/>
      <field name="Price" required="Y" note="The net price; positive is a debit to the first side"/>
      <field name="TransactTime" required="Y"/>
      <field name="ExecInst" required="N"/>
      <field name="AutoMatchOrdType" required="N"/>
      <field name="AutoMatchPrice" required="N"/>
      <field name="HandlInst" required="N"/>
      <component name="Clearing" required="N"/>
      <field name="Symbol" required="N" note="The class, or [N/A]"/>
      <field name="SecurityType" required="N"/>
      <group name="NoOrders" required="Y">
        <field name="ClOrdID" required="Y"/>
        <field name="Side" required="N" ext="Y" note="Default 1 for the first side and 2 for the second"/>
        <component name="CrossSide" required="Y"/>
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
    </message>
    <message name="QuoteCancel" msgtype="Z" msgcat="app" ext="Y">
      <field name="QuoteID" required="Y" note="Echoed in the acknowledgement"/>
      <field name="QuoteCancelType" required="N"/>
      <group name="NoQuoteEntries" required="N">
        <component name="OptionalSeries" required="N"/>
        <field name="UnderlyingSymbol" required="N"/>
      </group>
      <component name="OptionalSeries" required="N"/>
      <field name="UnderlyingSymbol" required="N"/>
      <field name="TransactTime" required="N" ignored="Y"/>
    </message>
    <message name="QuoteAcknowledgement" msgtype="b" msgcat="app" ext="Y" outgoing="Y" until="4.2">
      <field name="QuoteID" required="N" note="As sent"/>
      <field name="QuoteAckStatus" required="Y"/>
      <field name="QuoteRejectReason" required="N"/>
      <field name="Text" required="N" note="The cause of a reject"/>
    </message>
    <message name="ExecutionReport" msgtype="8" msgcat="app" outgoing="Y">
      <field name="OrderID" required="Y"/>
      <field name="ClOrdID" required="Y" note="The order's, or that of the cancel or replace that is answered"/>
      <field name="OrigClOrdID" required="N" note="In the answer to a cancel or replace"/>
      <field name="ExecID" required="Y"/>
      <field name="ExecTransType" required="Y" until="4.2"/>
      <field name="ExecRefID" required="N"/>
      <field name="ExecType" required="Y"/>
      <field name="OrdStatus" required="Y"/>
      <field name="OrdRejReason" required="N"/>
      <field name="Side" required="Y"/>
      <field name="Symbol" required="Y" note="As sent"/>
      <component name="SeriesSent" required="N"/>
      <field name="OrderQty" required="N"/>
      <field name="OrdType" required="N"/>
      <field name="Price" required="N"/>
      <field name="TimeInForce" required="N"/>
      <field name="CustomerOrFirm" required="N"/>
      <field name="MaxPriceLevels" required="N"/>
      <field name="ExecBroker" required="N"/>
      <field name="ExecInst" required="N"/>
      <field name="AllocAccount" required="N"/>
      <field name="OpenClose" required="N"/>
      <field name="CoveredOrUncovered" required="N"/>
      <field name="Account" required="N"/>
      <field name="ClientID" required="N"/>
      <field name="ClearingFirm" required="N"/>
      <field name="ClearingAccount" required="N"/>
      <field name="AttributableOrderIndicator" required="N"/>
      <field name="CrossID" required="N" note="On each side of a cross"/>
      <field name="MultiLegReportingType" required="N"/>
      <field name="LegRefID" required="N" note="On a leg's fill"/>
      <field name="LastPx" required="N"/>
      <field name="LastShares" required="N"/>
      <field name="TradeID" required="N"/>
      <field name="SecurityExchange" required="N"/>
      <field name="AuctionID" required="N" note="On a fill, the event that it was part of"/>
      <field name="CumQty" required="Y"/>
      <field name="LeavesQty" required="Y"/>
      <field name="AvgPx" required="Y"/>
      <field name="TransactTime" required="N"/>
      <field name="Text" required="N" note="The cause of a reject, cancel, bust or correction; otherwise the order's own 58"/>
      <field name="ComplexAuctionOnArrival" required="N"/>
      <component name="Parties" required="N"/>
      <component name="Capacity" required="N"/>
      <field name="OrdStatusReqID" required="N" since="4.4"/>
      <field name="MassStatusReqID" required="N" since="4.4"/>
      <field name="TotNumReports" required="N" since="4.4"/>
      <field name="LastRptRequested" required="N" since="4.4"/>
    </message>
    <message name="OrderCancelReject" msgtype="9" msgcat="app" outgoing="Y">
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
    </message>
    <message name="QuoteStatusReport" msgtype="AI" msgcat="app" ext="Y" since="4.4" outgoing="Y">
      <field name="QuoteID" required="Y"/>
      <component name="SeriesSent" required="N"/>
      <field name="QuoteAckStatus" required="Y"/>
      <field name="QuoteRejectReason" required="N"/>
      <field name="Text" required="N" note="The cause of a refusal"/>
    </message>
    <message name="OrderMassCancelRequest" msgtype="q" msgcat="app" ext="Y" since="4.4">
      <field name="ClOrdID" required="Y"/>
      <field name="MassCancelRequestType" required="Y"/>
      <field name="TransactTime" required="N"/>
      <component name="OptionalSeries" required="N"/>
      <field name="UnderlyingSymbol" required="N"/>
      <field name="Side" required="N" note="Only the orders on this side"/>
    </message>
    <message name="OrderMassCancelReport" msgtype="r" msgcat="app" ext="Y" since="4.4" outgoing="Y">
      <field name="ClOrdID" required="Y"/>
      <field name="OrderID" required="Y" note="The request's ClOrdID"/>
      <field name="MassActionReportID" required="Y" since="5.0"/>
      <field name="MassCancelRequestType" required="Y"/>
      <field name="MassCancelResponse" required="Y"/>
      <field name="MassCancelRejectReason" required="N"/>
      <field name="TotalAffectedOrders" required="N"/>
      <component name="SeriesSent" required="N"/>
      <field name="Side" required="N"/>
      <field name="Text" required="N" note="The cause of a refusal"/>
    </message>
    <message name="OrderMassStatusRequest" msgtype="AF" msgcat="app" ext="Y" since="4.4">
      <field name="MassStatusReqID" required="Y"/>
      <field name="MassStatusReqType" required="Y"/>
      <component name="OptionalSeries" required="N"/>
      <field name="UnderlyingSymbol" required="N"/>
      <field name="Side" required="N" note="Only the orders on this side"/>
    </message>
    <message name="RiskNotification" msgtype="CB" msgcat="app" outgoing="Y">
      <field name="RiskLimitType" required="N" note="Not from the kill switch"/>
      <field name="RiskStatus" required="Y"/>
      <field name="RiskPeriod" required="N"/>
      <field name="RiskLimit" required="N"/>
      <field name="RiskCount" required="N"/>
      <field name="RiskAction" required="N"/>
      <field name="TransactTime" required="Y"/>
      <field name="Text" required="N"/>
    </message>
    <message name="News" msgtype="B" msgcat="app" ext="Y" outgoing="Y">
      <field name="OrigTime" required="N"/>
      <field name="Headline" required="Y"/>
      <group name="LinesOfText" required="Y" note="1">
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
        <component name="OptionalSeries" required="N"/>
      </group>
      <component name="OptionalSeries" required="N"/>
    </message>
    <message name="MarketDataSnapshotFullRefresh" msgtype="W" msgcat="app" ext="Y" outgoing="Y">
      <field name="MDReqID" required="Y"/>
      <component name="SeriesSent" required="Y"/>
      <field name="LastUpdateTime" required="Y" since="5.0"/>
      <group name="NoMDEntries" required="Y">
        <field name="MDEntryType" required="Y"/>
        <field name="MDEntryPx" required="N"/>
        <field name="MDEntrySize" required="N"/>
        <field name="MDEntryDate" required="N"/>
        <field name="MDEntryTime" required="N"/>
        <field name="MDEntryPositionNo" required="N"/>
      </group>
    </message>
    <message name="MarketDataIncrementalRefresh" msgtype="X" msgcat="app" ext="Y" outgoing="Y">
      <field name="MDReqID" required="Y"/>
      <group name="NoMDEntries" required="Y">
        <field name="MDUpdateAction" required="Y"/>
        <field name="MDEntryType" required="N"/>
        <component name="SeriesSent" required="N"/>
        <field name="MDEntryPx" required="N"/>
        <field name="MDEntrySize" required="N"/>
        <field name="MDEntryDate" required="N"/>
        <field name="MDEntryTime" required="N"/>
      </group>
    </message>
    <message name="MarketDataRequestReject" msgtype="Y" msgcat="app" ext="Y" outgoing="Y">
      <field name="MDReqID" required="Y"/>
      <field name="MDReqRejReason" required="N"/>
      <field name="Text" required="N" note="The cause of a refusal"/>
    </message>
    <message name="QuoteRequest" msgtype="R" msgcat="app" ext="Y" outgoing="Y">
      <field name="QuoteReqID" required="Y"/>
      <group name="NoRelatedSym" required="Y" note="1">
        <component name="SeriesSent" required="N"/>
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
      <field name="AuctionID" required="N" note="The event id, for the response"/>
      <field name="BroadcastKind" required="N"/>
      <field name="MatchedQty" required="N"/>
      <field name="RoutableQty" required="N"/>
      <field name="ImbalanceQty" required="N"/>
      <field name="MustFillQty" required="N"/>
    </message>
    <message name="SecurityDefinitionRequest" msgtype="c" msgcat="app" ext="Y">
      <field name="SecurityReqID" required="Y"/>
      <field name="SecurityRequestType" required="N"/>
      <component name="OptionalSeries" required="N"/>
    </message>
    <message name="SecurityDefinition" msgtype="d" msgcat="app" ext="Y" outgoing="Y">
      <field name="SecurityReqID" required="Y"/>
      <field name="SecurityResponseID" required="Y"/>
      <field name="SecurityResponseType" required="Y"/>
      <field name="TotalNumSecurities" required="N"/>
      <component name="SeriesSent" required="N"/>
      <field name="Text" required="N" note="The cause of a refusal"/>
    </message>
    <message name="SecurityListRequest" msgtype="x" msgcat="app" ext="Y" since="4.4">
      <field name="SecurityReqID" required="Y"/>
      <field name="SecurityListRequestType" required="N"/>
      <component name="OptionalSeries" required="N"/>
      <field name="SubscriptionRequestType" required="N" note="A list is sent once, so 1 and 2 bring a finding"/>
    </message>
    <message name="SecurityList" msgtype="y" msgcat="app" ext="Y" since="4.4" outgoing="Y">
      <field name="SecurityReqID" required="Y"/>
      <field name="SecurityResponseID" required="Y"/>
      <field name="SecurityRequestResult" required="Y"/>
      <field name="TotalNumSecurities" required="N"/>
      <field name="LastFragment" required="N"/>
      <group name="NoRelatedSym" required="N">
        <component name="SeriesSent" required="N"/>
      </group>
      <field name="Text" required="N" note="The cause of a refusal"/>
    </message>
    <message name="SecurityStatusRequest" msgtype="e" msgcat="app" ext="Y">
      <field name="SecurityStatusReqID" required="Y"/>
      <field name="SubscriptionRequestType" required="N"/>
      <component name="OptionalSeries" required="N"/>
    </message>
    <message name="SecurityStatus" msgtype="f" msgcat="app" ext="Y" outgoing="Y">
      <field name="SecurityStatusReqID" required="Y"/>
      <component name="SeriesSent" required="Y"/>
      <field name="UnsolicitedIndicator" required="N"/>
      <field name="SecurityTradingStatus" required="Y"/>
      <field name="TransactTime" required="N"/>
      <field name="Text" required="N" note="The cause of a refusal"/>
    </message>
  </messages>
  <components>
    <component name="Series" keep="Y">
      <component name="SeriesTags" required="Y"/>
    </component>
    <component name="SeriesTags">
      <field name="Symbol" required="N" strict="Y"/>
      <field name="SecurityType" required="N" strict="Y"/>
      <field name="MaturityMonthYear" required="N" strict="Y" until="4.2"/>
      <field name="MaturityDay" required="N" strict="Y" until="4.2"/>
      <field name="PutOrCall" required="N" strict="Y"/>
      <field name="StrikePrice" required="N" strict="Y"/>
      <component name="OtherSpellings" required="N"/>
    </component>
    <component name="Clearing" keep="Y">
      <field name="OpenClose" required="N" note="Default O. In strict mode a single order needs it unless 204 is 4 or 5"/>
      <field name="CoveredOrUncovered" required="N"/>
      <field name="Account" required="N"/>
      <field name="ClientID" required="N"/>
      <field name="ClearingFirm" required="N"/>
      <field name="ClearingAccount" required="N"/>
      <field name="Text" required="N" note="Echoed, up to 256 characters"/>
      <component name="Parties" required="N"/>
      <component name="Capacity" required="N"/>
    </component>
    <component name="OptionalSeries">
      <field name="Symbol" required="N"/>
      <field name="SecurityType" required="N"/>
      <field name="MaturityMonthYear" required="N" until="4.2"/>
      <field name="MaturityDay" required="N" until="4.2"/>
      <field name="PutOrCall" required="N"/>
      <field name="StrikePrice" required="N"/>
      <component name="OtherSpellings" required="N"/>
    </component>
    <component name="OtherSpellings">
      <field name="MaturityMonthYear" required="N" since="4.4"/>
      <field name="MaturityDay" required="N" since="4.4"/>
      <field name="MaturityDate" required="N"/>
      <field name="CFICode" required="N" ext="Y"/>
      <field name="SecurityID" required="N" ext="Y"/>
      <field name="IDSource" required="N" ext="Y"/>
    </component>
    <component name="SeriesSent">
      <field name="Symbol" required="N"/>
      <field name="SecurityID" required="N"/>
      <field name="IDSource" required="N"/>
      <field name="CFICode" required="N" since="4.4"/>
      <field name="SecurityType" required="N"/>
      <field name="MaturityMonthYear" required="N"/>
      <field name="MaturityDay" required="N" until="4.2"/>
      <field name="MaturityDate" required="N" since="4.4"/>
      <field name="PutOrCall" required="N" until="4.4"/>
      <field name="StrikePrice" required="N"/>
      <field name="PutOrCall" required="N" since="5.0"/>
    </component>
    <component name="Parties">
      <group name="NoPartyIDs" required="N" since="4.4">
        <field name="PartyID" required="N"/>
        <field name="PartyIDSource" required="N"/>
        <field name="PartyRole" required="N"/>
        <group name="NoPartySubIDs" required="N">
          <field name="PartySubID" required="N"/>
          <field name="PartySubIDType" required="N"/>
        </group>
      </group>
    </component>
    <component name="Capacity">
      <field name="OrderCapacity" required="N" since="4.4"/>
      <field name="OrderRestrictions" required="N" since="4.4"/>
    </component>
    <component name="Instructions">
      <field name="MaxPriceLevels" required="N"/>
      <field name="ExecBroker" required="N"/>
      <field name="ExecInst" required="N"/>
      <field name="AuctionID" required="N"/>
      <field name="AllocAccount" required="N"/>
      <group name="NoAllocs" required="N" note="With one entry, its 79 directs the order. More entries are taken, with a finding">
        <field name="AllocAccount" required="N"/>
      </group>
      <field name="AttributableOrderIndicator" required="N"/>
      <field name="HandlInst" required="N"/>
    </component>
    <component name="Allocations" keep="Y">
      <group name="NoAllocs" required="Y" until="4.2">
        <field name="AllocShares" required="Y"/>
        <field name="OpenClose" required="N"/>
        <field name="CustomerOrFirm" required="N" strict="Y"/>
        <field name="FirmMPID" required="N" strict="Y"/>
        <field name="CoveredOrUncovered" required="N"/>
        <field name="Account" required="N"/>
        <field name="ClearingFirm" required="N"/>
        <field name="ClearingAccount" required="N"/>
        <field name="Text" required="N" note="Echoed"/>
      </group>
      <group name="NoAllocs" required="N" since="4.4" note="Left out: the whole side is for one account">
        <field name="AllocAccount" required="N" note="The first one of a side is echoed"/>
        <field name="AllocShares" required="Y"/>
        <field name="OpenClose" required="N"/>
        <field name="CustomerOrFirm" required="N"/>
        <field name="FirmMPID" required="N"/>
        <field name="CoveredOrUncovered" required="N"/>
        <field name="Account" required="N"/>
        <field name="ClearingFirm" required="N"/>
        <field name="ClearingAccount" required="N"/>
        <field name="Text" required="N" note="Echoed"/>
      </group>
    </component>
    <component name="CrossSide">
      <field name="OrderQty" required="N" since="4.4" note="In place of the 38 of the cross"/>
      <field name="CustomerOrFirm" required="N" since="4.4"/>
      <field name="OpenClose" required="N" since="4.4"/>
      <field name="CoveredOrUncovered" required="N" since="4.4"/>
      <field name="Account" required="N" since="4.4"/>
      <field name="Text" required="N" since="4.4" note="Echoed"/>
      <component name="Parties" required="N"/>
      <component name="Capacity" required="N"/>
      <component name="Allocations" required="Y"/>
      <field name="AllocAccount" required="N" until="4.2"/>
      <field name="AttributableOrderIndicator" required="N"/>
    </component>
    <component name="Legs" keep="Y">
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
      </group>
    </component>
  </components>
  <fields>
    <field number="1" name="Account" type="STRING" note="Echoed"/>
    <field number="6" name="AvgPx" type="PRICE" note="The true average, to 8 decimals"/>
    <field number="7" name="BeginSeqNo" type="INT"/>
    <field number="8" name="BeginString" type="STRING"/>
    <field number="9" name="BodyLength" type="INT"/>
    <field number="10" name="CheckSum" type="STRING"/>
    <field number="11" name="ClOrdID" type="STRING" note="Up to 30 characters, unique per MPID per day"/>
    <field number="14" name="CumQty" type="QTY"/>
    <field number="16" name="EndSeqNo" type="INT"/>
    <field number="17" name="ExecID" type="STRING" note="0 in a status report"/>
    <field number="18" name="ExecInst" type="MULTIPLEVALUESTRING" note="Space-separated; X is for a cross only">
      <value enum="f" description="ISO"/>
      <value enum="o" description="CANCEL_ON_DISCONNECT"/>
      <value enum="X" description="LAST_PRIORITY"/>
    </field>
    <field number="19" name="ExecRefID" type="STRING" ext="Y" note="The ExecID of the fill that is busted or corrected"/>
    <field number="20" name="ExecTransType" type="CHAR">
      <value enum="0" description="NEW"/>
      <value enum="1" description="BUST" ext="Y"/>
      <value enum="2" description="CORRECT" ext="Y"/>
      <value enum="3" description="STATUS"/>
    </field>
    <field number="21" name="HandlInst" type="CHAR" note="Every order is handled automatically, so 3 brings a finding"/>
    <field number="22" name="IDSource" type="STRING" note="Echoed with 48. Market data has 8"/>
    <field number="31" name="LastPx" type="PRICE"/>
    <field number="32" name="LastShares" type="QTY"/>
    <field number="33" name="LinesOfText" type="INT"/>
    <field number="34" name="MsgSeqNum" type="INT"/>
    <field number="35" name="MsgType" type="STRING"/>
    <field number="36" name="NewSeqNo" type="INT"/>
    <field number="37" name="OrderID" type="STRING" note="NONE for an unknown order"/>
    <field number="38" name="OrderQty" type="QTY" note="1 to 999,999"/>
    <field number="39" name="OrdStatus" type="CHAR">
      <value enum="0" description="NEW"/>
      <value enum="1" description="PARTIALLY_FILLED"/>
      <value enum="2" description="FILLED"/>
      <value enum="3" description="DONE_FOR_DAY"/>
      <value enum="4" description="CANCELLED"/>
      <value enum="5" description="REPLACED" until="4.2"/>
      <value enum="6" description="PENDING_CANCEL"/>
      <value enum="8" description="REJECTED"/>
      <value enum="E" description="PENDING_REPLACE"/>
    </field>
    <field number="40" name="OrdType" type="CHAR">
      <value enum="1" description="MARKET"/>
      <value enum="2" description="LIMIT"/>
    </field>
    <field number="41" name="OrigClOrdID" type="STRING" note="The order's latest ClOrdID"/>
    <field number="42" name="OrigTime" type="UTCTIMESTAMP"/>
    <field number="43" name="PossDupFlag" type="BOOLEAN"/>
    <field number="44" name="Price" type="PRICE" note="Needed with 40=2"/>
    <field number="45" name="RefSeqNum" type="INT"/>
    <field number="48" name="SecurityID" type="STRING" note="The OCC name of the series"/>
    <field number="49" name="SenderCompID" type="STRING"/>
    <field number="50" name="SenderSubID" type="STRING" note="The MPID. Default: the session's name"/>
    <field number="52" name="SendingTime" type="UTCTIMESTAMP"/>
    <field number="54" name="Side" type="CHAR">
      <value enum="1" description="BUY"/>
      <value enum="2" description="SELL"/>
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
      <value enum="9" description="AOC"/>
    </field>
    <field number="60" name="TransactTime" type="UTCTIMESTAMP"/>
    <field number="73" name="NoOrders" type="INT" note="2, the side that trades the legs as written first"/>
    <field number="76" name="ExecBroker" type="STRING">
      <value enum="DNR" description="DO_NOT_ROUTE"/>
    </field>
    <field number="77" name="OpenClose" type="CHAR" note="Default O">
      <value enum="O" description="OPEN"/>
      <value enum="C" description="CLOSE"/>
    </field>
    <field number="78" name="NoAllocs" type="INT" note="1 to 100"/>
    <field number="79" name="AllocAccount" type="STRING" note="The Lead Market Maker that the order is directed to"/>
    <field number="80" name="AllocShares" type="QTY" note="A side's allocations add up to 38"/>
    <field number="95" name="RawDataLength" type="LENGTH" note="1"/>
    <field number="96" name="RawData" type="DATA" note="1 asks for cancel on disconnect"/>
    <field number="97" name="PossResend" type="BOOLEAN"/>
    <field number="98" name="EncryptMethod" type="INT">
      <value enum="0" description="NONE"/>
    </field>
    <field number="102" name="CxlRejReason" type="INT">
      <value enum="0" description="TOO_LATE"/>
      <value enum="1" description="UNKNOWN_ORDER"/>
      <value enum="2" description="OTHER"/>
      <value enum="3" description="ALREADY_PENDING"/>
      <value enum="6" description="DUPLICATE" since="4.4"/>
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
      <value enum="13" description="BAD_SIZE" since="4.4"/>
      <value enum="18" description="BAD_INCREMENT" since="5.0"/>
    </field>
    <field number="107" name="SecurityDesc" type="STRING" note="The broadcast in words"/>
    <field number="108" name="HeartBtInt" type="INT" note="Seconds"/>
    <field number="109" name="ClientID" type="STRING" note="Echoed"/>
    <field number="112" name="TestReqID" type="STRING"/>
    <field number="115" name="OnBehalfOfCompID" type="STRING"/>
    <field number="116" name="OnBehalfOfSubID" type="STRING"/>
    <field number="117" name="QuoteID" type="STRING" note="Up to 30 characters; the ClOrdID of the quote's fills"/>
    <field number="122" name="OrigSendingTime" type="UTCTIMESTAMP"/>
    <field number="123" name="GapFillFlag" type="BOOLEAN"/>
    <field number="126" name="ExpireTime" type="UTCTIMESTAMP" note="When the event ends, at the latest"/>
    <field number="128" name="DeliverToCompID" type="STRING"/>
    <field number="129" name="DeliverToSubID" type="STRING"/>
    <field number="131" name="QuoteReqID" type="STRING" note="The event id"/>
    <field number="132" name="BidPx" type="PRICE"/>
    <field number="133" name="OfferPx" type="PRICE"/>
    <field number="134" name="BidSize" type="QTY" note="0, or no 132 and 134, for no bid"/>
    <field number="135" name="OfferSize" type="QTY" note="0, or no 133 and 135, for no offer"/>
    <field number="141" name="ResetSeqNumFlag" type="BOOLEAN" note="Y starts both sequences at 1"/>
    <field number="146" name="NoRelatedSym" type="INT"/>
    <field number="148" name="Headline" type="STRING"/>
    <field number="150" name="ExecType" type="CHAR">
      <value enum="0" description="NEW"/>
      <value enum="1" description="PARTIAL_FILL" until="4.2"/>
      <value enum="2" description="FILL" until="4.2"/>
      <value enum="3" description="DONE_FOR_DAY"/>
      <value enum="4" description="CANCELLED"/>
      <value enum="5" description="REPLACED"/>
      <value enum="6" description="PENDING_CANCEL"/>
      <value enum="8" description="REJECTED"/>
      <value enum="E" description="PENDING_REPLACE"/>
      <value enum="F" description="FILL" since="4.4"/>
      <value enum="G" description="CORRECTED" since="4.4"/>
      <value enum="H" description="BUSTED" since="4.4"/>
      <value enum="I" description="STATUS" since="4.4"/>
    </field>
    <field number="151" name="LeavesQty" type="QTY"/>
    <field number="167" name="SecurityType" type="STRING" note="Default OPT, or MLEG with legs">
      <value enum="OPT" description="OPTION"/>
      <value enum="MLEG" description="MULTILEG"/>
    </field>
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
    <field number="207" name="SecurityExchange" type="EXCHANGE" note="The away market of a routed fill"/>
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
    <field number="266" name="AggregatedBook" type="BOOLEAN" note="Only Y"/>
    <field number="267" name="NoMDEntryTypes" type="INT" note="Left out: all three"/>
    <field number="268" name="NoMDEntries" type="INT"/>
    <field number="269" name="MDEntryType" type="CHAR">
      <value enum="0" description="BID"/>
      <value enum="1" description="OFFER"/>
      <value enum="2" description="TRADE"/>
    </field>
    <field number="270" name="MDEntryPx" type="PRICE"/>
    <field number="271" name="MDEntrySize" type="QTY"/>
    <field number="272" name="MDEntryDate" type="UTCDATE" note="Of a trade"/>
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
    </field>
    <field number="290" name="MDEntryPositionNo" type="INT" note="1 for the best price"/>
    <field number="295" name="NoQuoteEntries" type="INT" note="Up to 100, each answered"/>
    <field number="297" name="QuoteAckStatus" type="INT">
      <value enum="0" description="ACCEPTED"/>
      <value enum="1" description="CANCELLED_IN_SERIES"/>
      <value enum="3" description="CANCELLED_IN_CLASS"/>
      <value enum="4" description="CANCELLED_ALL"/>
      <value enum="5" description="REJECTED"/>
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
    </field>
    <field number="311" name="UnderlyingSymbol" type="STRING" note="The class, in place of 55"/>
    <field number="320" name="SecurityReqID" type="STRING"/>
    <field number="321" name="SecurityRequestType" type="INT" note="The series tags decide what is answered"/>
    <field number="322" name="SecurityResponseID" type="STRING"/>
    <field number="323" name="SecurityResponseType" type="INT">
      <value enum="1" description="ACCEPTED"/>
      <value enum="4" description="LIST" until="4.2"/>
      <value enum="5" description="REJECTED"/>
      <value enum="6" description="NO_MATCH"/>
    </field>
    <field number="324" name="SecurityStatusReqID" type="STRING"/>
    <field number="325" name="UnsolicitedIndicator" type="BOOLEAN" note="Y in an update"/>
    <field number="326" name="SecurityTradingStatus" type="INT">
      <value enum="1" description="PRE_OPEN" until="4.2"/>
      <value enum="2" description="HALTED"/>
      <value enum="17" description="OPEN"/>
      <value enum="18" description="CLOSED"/>
      <value enum="20" description="UNKNOWN"/>
      <value enum="21" description="PRE_OPEN" since="4.4"/>
    </field>
    <field number="369" name="LastMsgSeqNumProcessed" type="INT"/>
    <field number="371" name="RefTagID" type="INT"/>
    <field number="372" name="RefMsgType" type="STRING"/>
    <field number="373" name="SessionRejectReason" type="INT" note="As in the standard"/>
    <field number="379" name="BusinessRejectRefID" type="STRING" note="The message's ClOrdID, if it had one"/>
    <field number="380" name="BusinessRejectReason" type="INT">
      <value enum="0" description="OTHER"/>
      <value enum="3" description="UNSUPPORTED_MESSAGE_TYPE"/>
    </field>
    <field number="384" name="NoMsgTypes" type="NUMINGROUP"/>
    <field number="385" name="MsgDirection" type="CHAR"/>
    <field number="393" name="TotalNumSecurities" type="INT" note="The number of series in the whole answer"/>
    <field number="434" name="CxlRejResponseTo" type="CHAR">
      <value enum="1" description="CANCEL"/>
      <value enum="2" description="REPLACE"/>
    </field>
    <field number="439" name="ClearingFirm" type="STRING" note="Echoed"/>
    <field number="440" name="ClearingAccount" type="STRING" note="Echoed"/>
    <field number="442" name="MultiLegReportingType" type="CHAR">
      <value enum="2" description="LEG"/>
      <value enum="3" description="STRATEGY"/>
    </field>
    <field number="447" name="PartyIDSource" type="CHAR"/>
    <field number="448" name="PartyID" type="STRING"/>
    <field number="452" name="PartyRole" type="INT"/>
    <field number="453" name="NoPartyIDs" type="NUMINGROUP" note="Echoed, up to 20 parties"/>
    <field number="461" name="CFICode" type="STRING" note="OC for a call and OP for a put; further letters are free"/>
    <field number="523" name="PartySubID" type="STRING"/>
    <field number="528" name="OrderCapacity" type="CHAR" note="Echoed. Without 204 it gives the origin"/>
    <field number="529" name="OrderRestrictions" type="MULTIPLEVALUESTRING" note="Echoed. Without 204, 5 is a Market Maker and 4 one of another exchange"/>
    <field number="530" name="MassCancelRequestType" type="CHAR">
      <value enum="1" description="SERIES"/>
      <value enum="2" description="CLASS"/>
      <value enum="7" description="ALL"/>
    </field>
    <field number="531" name="MassCancelResponse" type="CHAR">
      <value enum="0" description="REJECTED"/>
      <value enum="1" description="SERIES"/>
      <value enum="2" description="CLASS"/>
      <value enum="7" description="ALL"/>
    </field>
    <field number="532" name="MassCancelRejectReason" type="INT">
      <value enum="0" description="UNSUPPORTED"/>
      <value enum="1" description="UNKNOWN_SERIES"/>
      <value enum="2" description="UNKNOWN_CLASS"/>
      <value enum="99" description="OTHER"/>
    </field>
    <field number="533" name="TotalAffectedOrders" type="INT"/>
    <field number="541" name="MaturityDate" type="LOCALMKTDATE" note="YYYYMMDD, in place of 200 and 205"/>
    <field number="548" name="CrossID" type="STRING"/>
    <field number="549" name="CrossType" type="INT">
      <value enum="1" description="SOLICITATION" ext="Y"/>
      <value enum="2" description="PRIME"/>
      <value enum="4" description="CUSTOMER_CROSS"/>
      <value enum="6" description="QCC"/>
    </field>
    <field number="550" name="CrossPrioritization" type="INT" note="The first side is the agency side, so naming the other brings a finding"/>
    <field number="552" name="NoSides" type="INT" note="2, the agency side first"/>
    <field number="553" name="Username" type="STRING" ext="Y" note="Checked when the session has a password"/>
    <field number="554" name="Password" type="STRING" ext="Y"/>
    <field number="555" name="NoLegs" type="INT" note="2 to 8"/>
    <field number="559" name="SecurityListRequestType" type="INT" note="The series tags decide what is answered"/>
    <field number="560" name="SecurityRequestResult" type="INT">
      <value enum="0" description="VALID"/>
      <value enum="1" description="INVALID"/>
      <value enum="2" description="NO_MATCH"/>
    </field>
    <field number="564" name="LegPositionEffect" type="CHAR" note="O or C; comes back in 77 of the leg's reports"/>
    <field number="565" name="LegCoveredOrUncovered" type="INT" note="0 or 1; comes back in 203 of the leg's reports"/>
    <field number="584" name="MassStatusReqID" type="STRING"/>
    <field number="585" name="MassStatusReqType" type="INT">
      <value enum="1" description="SERIES"/>
      <value enum="2" description="CLASS"/>
      <value enum="7" description="ALL"/>
    </field>
    <field number="600" name="LegSymbol" type="STRING" note="The class, or † a whole series name"/>
    <field number="602" name="LegSecurityID" type="STRING" note="The OCC name of the series"/>
    <field number="603" name="LegSecurityIDSource" type="STRING"/>
    <field number="608" name="LegCFICode" type="STRING" note="OC for a call and OP for a put; † further letters are free"/>
    <field number="609" name="LegSecurityType" type="STRING" note="OPT"/>
    <field number="610" name="LegMaturityMonthYear" type="MONTHYEAR" note="YYYYMM, or YYYYMMDD in place of 611"/>
    <field number="611" name="LegMaturityDate" type="LOCALMKTDATE" note="YYYYMMDD"/>
    <field number="612" name="LegStrikePrice" type="PRICE"/>
    <field number="623" name="LegRatioQty" type="QTY" note="Ratios are from 1:3 to 3:1"/>
    <field number="624" name="LegSide" type="CHAR">
      <value enum="1" description="BUY"/>
      <value enum="2" description="SELL"/>
    </field>
    <field number="654" name="LegRefID" type="STRING" note="Default: the leg's position, from 1"/>
    <field number="779" name="LastUpdateTime" type="UTCTIMESTAMP"/>
    <field number="789" name="NextExpectedMsgSeqNum" type="INT" ext="Y" note="What was missed from this number on is sent again"/>
    <field number="790" name="OrdStatusReqID" type="STRING" note="Echoed"/>
    <field number="802" name="NoPartySubIDs" type="NUMINGROUP"/>
    <field number="803" name="PartySubIDType" type="INT"/>
    <field number="893" name="LastFragment" type="BOOLEAN"/>
    <field number="911" name="TotNumReports" type="INT"/>
    <field number="912" name="LastRptRequested" type="BOOLEAN"/>
    <field number="1003" name="TradeID" type="STRING"/>
    <field number="1090" name="MaxPriceLevels" type="INT" note="Price protection in MPVs. Absent: the class default. -1: the largest allowed, or off where the class allows that"/>
    <field number="1128" name="ApplVerID" type="STRING"/>
    <field number="1137" name="DefaultApplVerID" type="STRING" note="9"/>
    <field number="1358" name="LegPutOrCall" type="INT" note="0 for a put and 1 for a call, in place of 608"/>
    <field number="1369" name="MassActionReportID" type="STRING" note="The request's ClOrdID"/>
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
