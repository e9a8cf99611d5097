<?xml version="1.0" encoding="UTF-8"?>
<!--
  A data dictionary of rule515, in QuickFIX's format. scripts/dictionaries.py writes it from
  source/dialect.xml, and takes the FIX standard's own tags, names and values from the stock
  dictionaries of QuickFIX (quickfixengine.org). FIX engines pass over these attributes:
  strict (required under the strict setting), ext (our extension), note (for the manual),
  ignored (allowed, but of no effect here) and stock (N: not in the stock dictionary).
-->
<fix type="FIX" major="4" minor="2" servicepack="0">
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
  <field name="OnBehalfOfSendingTime" required="N" ignored="Y"/>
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
   <field name="Username" required="N" stock="N"/>
   <field name="Password" required="N" stock="N"/>
   <field name="NextExpectedMsgSeqNum" required="N" stock="N"/>
   <field name="MaxMessageSize" required="N" ignored="Y"/>
   <group name="NoMsgTypes" required="N" ignored="Y">
    <field name="RefMsgType" required="N" ignored="Y"/>
    <field name="MsgDirection" required="N" ignored="Y"/>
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
   <field name="CustomerOrFirm" required="N" strict="Y"/>
   <field name="MaxPriceLevels" required="N" stock="N"/>
   <field name="ExecBroker" required="N"/>
   <field name="ExecInst" required="N"/>
   <field name="AuctionID" required="N" stock="N"/>
   <field name="AllocAccount" required="N" stock="N"/>
   <group name="NoAllocs" required="N" note="With one entry, its 79 directs the order. More entries are taken, with a finding">
    <field name="AllocAccount" required="N"/>
    <field name="AllocShares" required="N" ignored="Y"/>
   </group>
   <field name="AttributableOrderIndicator" required="N" stock="N"/>
   <field name="HandlInst" required="N"/>
   <component name="Clearing" required="N"/>
   <field name="SettlmntTyp" required="N" ignored="Y"/>
   <field name="FutSettDate" required="N" ignored="Y"/>
   <field name="MinQty" required="N" ignored="Y"/>
   <field name="MaxFloor" required="N" ignored="Y"/>
   <field name="ExDestination" required="N" ignored="Y"/>
   <group name="NoTradingSessions" required="N" ignored="Y">
    <field name="TradingSessionID" required="N" ignored="Y"/>
   </group>
   <field name="ProcessCode" required="N" ignored="Y"/>
   <field name="SymbolSfx" required="N" ignored="Y"/>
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
   <field name="PrevClosePx" required="N" ignored="Y"/>
   <field name="LocateReqd" required="N" ignored="Y"/>
   <field name="CashOrderQty" required="N" ignored="Y"/>
   <field name="StopPx" required="N" ignored="Y"/>
   <field name="Currency" required="N" ignored="Y"/>
   <field name="ComplianceID" required="N" ignored="Y"/>
   <field name="SolicitedFlag" required="N" ignored="Y"/>
   <field name="IOIid" required="N" ignored="Y"/>
   <field name="QuoteID" required="N" ignored="Y"/>
   <field name="EffectiveTime" required="N" ignored="Y"/>
   <field name="ExpireDate" required="N" ignored="Y"/>
   <field name="ExpireTime" required="N" ignored="Y"/>
   <field name="GTBookingInst" required="N" ignored="Y"/>
   <field name="Commission" required="N" ignored="Y"/>
   <field name="CommType" required="N" ignored="Y"/>
   <field name="Rule80A" required="N" ignored="Y"/>
   <field name="ForexReq" required="N" ignored="Y"/>
   <field name="SettlCurrency" required="N" ignored="Y"/>
   <field name="EncodedTextLen" required="N" ignored="Y"/>
   <field name="EncodedText" required="N" ignored="Y"/>
   <field name="FutSettDate2" required="N" ignored="Y"/>
   <field name="OrderQty2" required="N" ignored="Y"/>
   <field name="MaxShow" required="N" ignored="Y"/>
   <field name="PegDifference" required="N" ignored="Y"/>
   <field name="DiscretionInst" required="N" ignored="Y"/>
   <field name="DiscretionOffset" required="N" ignored="Y"/>
  </message>
  <message name="OrderCancelRequest" msgtype="F" msgcat="app">
   <field name="ClOrdID" required="Y"/>
   <field name="OrigClOrdID" required="N" note="The order's latest ClOrdID; not in a mass cancel"/>
   <field name="TransactTime" required="N" strict="Y"/>
   <field name="Side" required="N" note="Checked against the order"/>
   <field name="Symbol" required="N"/>
   <field name="SecurityType" required="N"/>
   <field name="MaturityMonthYear" required="N"/>
   <field name="MaturityDay" required="N"/>
   <field name="PutOrCall" required="N"/>
   <field name="StrikePrice" required="N"/>
   <field name="MaturityDate" required="N" stock="N"/>
   <field name="CFICode" required="N" ext="Y" stock="N"/>
   <field name="SecurityID" required="N" ext="Y"/>
   <field name="IDSource" required="N" ext="Y"/>
   <field name="OrderQty" required="N" note="May repeat the order's. All that is left is cancelled"/>
   <field name="RequestType" required="N" stock="N"/>
   <field name="Account" required="N" note="May repeat the order's"/>
   <field name="OrderID" required="N" ignored="Y"/>
   <field name="ListID" required="N" ignored="Y"/>
   <field name="ClientID" required="N" ignored="Y"/>
   <field name="ExecBroker" required="N" ignored="Y"/>
   <field name="SymbolSfx" required="N" ignored="Y"/>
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
   <field name="CashOrderQty" required="N" ignored="Y"/>
   <field name="ComplianceID" required="N" ignored="Y"/>
   <field name="SolicitedFlag" required="N" ignored="Y"/>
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
   <field name="CustomerOrFirm" required="N" strict="Y" note="Cannot change"/>
   <component name="Clearing" required="N"/>
   <field name="AttributableOrderIndicator" required="N" stock="N"/>
   <field name="HandlInst" required="N"/>
   <field name="MaxPriceLevels" required="N" ignored="Y" stock="N"/>
   <field name="ExecBroker" required="N" ignored="Y"/>
   <field name="ExecInst" required="N" ignored="Y"/>
   <field name="OrderID" required="N" ignored="Y"/>
   <field name="ListID" required="N" ignored="Y"/>
   <group name="NoAllocs" required="N" ignored="Y">
    <field name="AllocAccount" required="N" ignored="Y"/>
    <field name="AllocShares" required="N" ignored="Y"/>
   </group>
   <field name="SettlmntTyp" required="N" ignored="Y"/>
   <field name="FutSettDate" required="N" ignored="Y"/>
   <field name="MinQty" required="N" ignored="Y"/>
   <field name="MaxFloor" required="N" ignored="Y"/>
   <field name="ExDestination" required="N" ignored="Y"/>
   <group name="NoTradingSessions" required="N" ignored="Y">
    <field name="TradingSessionID" required="N" ignored="Y"/>
   </group>
   <field name="SymbolSfx" required="N" ignored="Y"/>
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
   <field name="CashOrderQty" required="N" ignored="Y"/>
   <field name="StopPx" required="N" ignored="Y"/>
   <field name="PegDifference" required="N" ignored="Y"/>
   <field name="DiscretionInst" required="N" ignored="Y"/>
   <field name="DiscretionOffset" required="N" ignored="Y"/>
   <field name="ComplianceID" required="N" ignored="Y"/>
   <field name="SolicitedFlag" required="N" ignored="Y"/>
   <field name="Currency" required="N" ignored="Y"/>
   <field name="EffectiveTime" required="N" ignored="Y"/>
   <field name="ExpireDate" required="N" ignored="Y"/>
   <field name="ExpireTime" required="N" ignored="Y"/>
   <field name="GTBookingInst" required="N" ignored="Y"/>
   <field name="Commission" required="N" ignored="Y"/>
   <field name="CommType" required="N" ignored="Y"/>
   <field name="Rule80A" required="N" ignored="Y"/>
   <field name="ForexReq" required="N" ignored="Y"/>
   <field name="SettlCurrency" required="N" ignored="Y"/>
   <field name="EncodedTextLen" required="N" ignored="Y"/>
   <field name="EncodedText" required="N" ignored="Y"/>
   <field name="FutSettDate2" required="N" ignored="Y"/>
   <field name="OrderQty2" required="N" ignored="Y"/>
   <field name="MaxShow" required="N" ignored="Y"/>
   <field name="LocateReqd" required="N" ignored="Y"/>
  </message>
  <message name="OrderStatusRequest" msgtype="H" msgcat="app">
   <field name="ClOrdID" required="Y" note="Any ClOrdID that the order has had"/>
   <field name="Side" required="N"/>
   <field name="Symbol" required="N" strict="Y"/>
   <field name="SecurityType" required="N"/>
   <field name="MaturityMonthYear" required="N"/>
   <field name="MaturityDay" required="N"/>
   <field name="PutOrCall" required="N"/>
   <field name="StrikePrice" required="N"/>
   <field name="MaturityDate" required="N" stock="N"/>
   <field name="CFICode" required="N" ext="Y" stock="N"/>
   <field name="SecurityID" required="N" ext="Y"/>
   <field name="IDSource" required="N" ext="Y"/>
   <field name="Account" required="N" note="May repeat the order's"/>
   <field name="TransactTime" required="N" ignored="Y" stock="N"/>
   <field name="OrderID" required="N" ignored="Y"/>
   <field name="ClientID" required="N" ignored="Y"/>
   <field name="ExecBroker" required="N" ignored="Y"/>
   <field name="SymbolSfx" required="N" ignored="Y"/>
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
  </message>
  <message name="NewOrderCross" msgtype="s" msgcat="app" stock="N">
   <field name="CrossID" required="Y" stock="N"/>
   <field name="CrossType" required="Y" stock="N"/>
   <field name="OrderQty" required="Y" stock="N"/>
   <field name="OrdType" required="Y" stock="N"/>
   <field name="Price" required="N" strict="Y" note="The price, or the stop price. † With 40=1 and auto-match the exchange derives it" stock="N"/>
   <field name="TransactTime" required="Y" stock="N"/>
   <field name="ExecInst" required="N" stock="N"/>
   <field name="AutoMatchOrdType" required="N" stock="N"/>
   <field name="AutoMatchPrice" required="N" stock="N"/>
   <field name="HandlInst" required="N" stock="N"/>
   <component name="Clearing" required="N"/>
   <field name="Symbol" required="N" strict="Y" stock="N"/>
   <field name="SecurityType" required="N" strict="Y" stock="N"/>
   <field name="MaturityMonthYear" required="N" strict="Y" stock="N"/>
   <field name="MaturityDay" required="N" strict="Y" stock="N"/>
   <field name="PutOrCall" required="N" strict="Y" stock="N"/>
   <field name="StrikePrice" required="N" strict="Y" stock="N"/>
   <field name="MaturityDate" required="N" stock="N"/>
   <field name="CFICode" required="N" ext="Y" stock="N"/>
   <field name="SecurityID" required="N" ext="Y" stock="N"/>
   <field name="IDSource" required="N" ext="Y" stock="N"/>
   <group name="NoSides" required="Y" stock="N">
    <field name="Side" required="Y" stock="N"/>
    <field name="ClOrdID" required="Y" stock="N"/>
    <component name="Allocations" required="Y"/>
    <field name="AllocAccount" required="N" stock="N"/>
    <field name="AttributableOrderIndicator" required="N" stock="N"/>
   </group>
  </message>
  <message name="NewOrderMultileg" msgtype="AB" msgcat="app" stock="N">
   <field name="ClOrdID" required="Y" stock="N"/>
   <field name="OrderQty" required="Y" stock="N"/>
   <field name="OrdType" required="Y" stock="N"/>
   <field name="Price" required="N" note="The net price; positive is a debit" stock="N"/>
   <field name="TransactTime" required="Y" stock="N"/>
   <field name="Symbol" required="N" note="The class, or [N/A]" stock="N"/>
   <field name="SecurityType" required="N" strict="Y" stock="N"/>
   <field name="TimeInForce" required="N" strict="Y" stock="N"/>
   <field name="CustomerOrFirm" required="N" strict="Y" stock="N"/>
   <field name="Side" required="N" ext="Y" note="Default 1. 2 trades every leg the other way and receives the net price" stock="N"/>
   <field name="ComplexAuctionOnArrival" required="N" stock="N"/>
   <field name="MaxPriceLevels" required="N" stock="N"/>
   <field name="ExecBroker" required="N" stock="N"/>
   <field name="ExecInst" required="N" stock="N"/>
   <field name="AuctionID" required="N" stock="N"/>
   <field name="AllocAccount" required="N" stock="N"/>
   <group name="NoAllocs" required="N" note="With one entry, its 79 directs the order. More entries are taken, with a finding" stock="N">
    <field name="AllocAccount" required="N" stock="N"/>
   </group>
   <field name="AttributableOrderIndicator" required="N" stock="N"/>
   <field name="HandlInst" required="N" stock="N"/>
   <component name="Clearing" required="N"/>
   <component name="Legs" required="Y"/>
  </message>
  <message name="MultilegOrderCancelReplace" msgtype="AC" msgcat="app" stock="N">
   <field name="ClOrdID" required="Y" stock="N"/>
   <field name="OrigClOrdID" required="Y" stock="N"/>
   <field name="OrderQty" required="Y" note="The new total, filled contracts included" stock="N"/>
   <field name="OrdType" required="Y" stock="N"/>
   <field name="Price" required="N" stock="N"/>
   <field name="TransactTime" required="N" strict="Y" stock="N"/>
   <field name="Side" required="N" ext="Y" note="Cannot change" stock="N"/>
   <field name="Symbol" required="N" note="The class, or [N/A]" stock="N"/>
   <field name="SecurityType" required="N" strict="Y" stock="N"/>
   <field name="TimeInForce" required="N" strict="Y" note="Default: the order's" stock="N"/>
   <field name="CustomerOrFirm" required="N" strict="Y" note="Cannot change" stock="N"/>
   <component name="Clearing" required="N"/>
   <field name="AttributableOrderIndicator" required="N" stock="N"/>
   <field name="HandlInst" required="N" stock="N"/>
   <component name="Legs" required="N"/>
   <field name="MaxPriceLevels" required="N" ignored="Y" stock="N"/>
   <field name="ExecBroker" required="N" ignored="Y" stock="N"/>
   <field name="ExecInst" required="N" ignored="Y" stock="N"/>
   <field name="ComplexAuctionOnArrival" required="N" ignored="Y" stock="N"/>
  </message>
  <message name="NewOrderCrossMultileg" msgtype="As" msgcat="app" stock="N">
   <field name="CrossID" required="Y" stock="N"/>
   <field name="CrossType" required="Y" stock="N"/>
   <field name="OrderQty" required="Y" stock="N"/>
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
    <component name="Allocations" required="Y"/>
    <field name="AllocAccount" required="N" stock="N"/>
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
   <field name="QuoteResponseLevel" required="N" ignored="Y"/>
   <field name="TradingSessionID" required="N" ignored="Y"/>
   <field name="SymbolSfx" required="N" ignored="Y"/>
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
   <field name="ValidUntilTime" required="N" ignored="Y"/>
   <field name="BidSpotRate" required="N" ignored="Y"/>
   <field name="OfferSpotRate" required="N" ignored="Y"/>
   <field name="BidForwardPoints" required="N" ignored="Y"/>
   <field name="OfferForwardPoints" required="N" ignored="Y"/>
   <field name="FutSettDate" required="N" ignored="Y"/>
   <field name="OrdType" required="N" ignored="Y"/>
   <field name="FutSettDate2" required="N" ignored="Y"/>
   <field name="OrderQty2" required="N" ignored="Y"/>
   <field name="Currency" required="N" ignored="Y"/>
  </message>
  <message name="QuoteCancel" msgtype="Z" msgcat="app" ext="Y">
   <field name="QuoteID" required="Y" note="Echoed in the acknowledgement"/>
   <field name="QuoteCancelType" required="N"/>
   <group name="NoQuoteEntries" required="N">
    <field name="Symbol" required="N"/>
    <field name="SecurityType" required="N"/>
    <field name="MaturityMonthYear" required="N"/>
    <field name="MaturityDay" required="N"/>
    <field name="PutOrCall" required="N"/>
    <field name="StrikePrice" required="N"/>
    <field name="MaturityDate" required="N" stock="N"/>
    <field name="CFICode" required="N" ext="Y" stock="N"/>
    <field name="SecurityID" required="N" ext="Y"/>
    <field name="IDSource" required="N" ext="Y"/>
    <field name="UnderlyingSymbol" required="N"/>
    <field name="SymbolSfx" required="N" ignored="Y"/>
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
   </group>
   <field name="Symbol" required="N" stock="N"/>
   <field name="SecurityType" required="N" stock="N"/>
   <field name="MaturityMonthYear" required="N" stock="N"/>
   <field name="MaturityDay" required="N" stock="N"/>
   <field name="PutOrCall" required="N" stock="N"/>
   <field name="StrikePrice" required="N" stock="N"/>
   <field name="MaturityDate" required="N" stock="N"/>
   <field name="CFICode" required="N" ext="Y" stock="N"/>
   <field name="SecurityID" required="N" ext="Y" stock="N"/>
   <field name="IDSource" required="N" ext="Y" stock="N"/>
   <field name="UnderlyingSymbol" required="N" stock="N"/>
   <field name="TransactTime" required="N" ignored="Y" stock="N"/>
   <field name="QuoteReqID" required="N" ignored="Y"/>
   <field name="QuoteResponseLevel" required="N" ignored="Y"/>
   <field name="TradingSessionID" required="N" ignored="Y"/>
  </message>
  <message name="QuoteAcknowledgement" msgtype="b" msgcat="app" ext="Y">
   <field name="QuoteID" required="N" note="As sent"/>
   <field name="QuoteAckStatus" required="Y"/>
   <field name="QuoteRejectReason" required="N"/>
   <field name="Text" required="N" note="The cause of a reject"/>
  </message>
  <message name="ExecutionReport" msgtype="8" msgcat="app">
   <field name="OrderID" required="Y"/>
   <field name="ClOrdID" required="Y" note="The order's, or that of the cancel or replace that is answered"/>
   <field name="OrigClOrdID" required="N" note="In the answer to a cancel or replace"/>
   <field name="ExecID" required="Y"/>
   <field name="ExecTransType" required="Y"/>
   <field name="ExecRefID" required="N"/>
   <field name="ExecType" required="Y"/>
   <field name="OrdStatus" required="Y"/>
   <field name="OrdRejReason" required="N"/>
   <field name="Side" required="Y"/>
   <field name="Symbol" required="Y" note="As sent"/>
   <field name="SecurityID" required="N"/>
   <field name="IDSource" required="N"/>
   <field name="SecurityType" required="N"/>
   <field name="MaturityMonthYear" required="N"/>
   <field name="MaturityDay" required="N"/>
   <field name="PutOrCall" required="N"/>
   <field name="StrikePrice" required="N"/>
   <field name="OrderQty" required="N"/>
   <field name="OrdType" required="N"/>
   <field name="Price" required="N"/>
   <field name="TimeInForce" required="N"/>
   <field name="CustomerOrFirm" required="N" stock="N"/>
   <field name="MaxPriceLevels" required="N" stock="N"/>
   <field name="ExecBroker" required="N"/>
   <field name="ExecInst" required="N"/>
   <field name="AllocAccount" required="N" stock="N"/>
   <field name="OpenClose" required="N"/>
   <field name="CoveredOrUncovered" required="N" stock="N"/>
   <field name="Account" required="N"/>
   <field name="ClientID" required="N"/>
   <field name="ClearingFirm" required="N"/>
   <field name="ClearingAccount" required="N"/>
   <field name="AttributableOrderIndicator" required="N" stock="N"/>
   <field name="CrossID" required="N" note="On each side of a cross" stock="N"/>
   <field name="MultiLegReportingType" required="N"/>
   <field name="LegRefID" required="N" note="On a leg's fill" stock="N"/>
   <field name="LastPx" required="N"/>
   <field name="LastShares" required="N"/>
   <field name="TradeID" required="N" stock="N"/>
   <field name="SecurityExchange" required="N"/>
   <field name="AuctionID" required="N" note="On a fill, the event that it was part of" stock="N"/>
   <field name="CumQty" required="Y"/>
   <field name="LeavesQty" required="Y"/>
   <field name="AvgPx" required="Y"/>
   <field name="TransactTime" required="N"/>
   <field name="Text" required="N" note="The cause of a reject, cancel, bust or correction; otherwise the order's own 58"/>
   <field name="ComplexAuctionOnArrival" required="N" stock="N"/>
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
    <field name="Symbol" required="N"/>
    <field name="SecurityType" required="N"/>
    <field name="MaturityMonthYear" required="N"/>
    <field name="MaturityDay" required="N"/>
    <field name="PutOrCall" required="N"/>
    <field name="StrikePrice" required="N"/>
    <field name="MaturityDate" required="N" stock="N"/>
    <field name="CFICode" required="N" ext="Y" stock="N"/>
    <field name="SecurityID" required="N" ext="Y"/>
    <field name="IDSource" required="N" ext="Y"/>
    <field name="SymbolSfx" required="N" ignored="Y"/>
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
    <field name="TradingSessionID" required="N" ignored="Y"/>
   </group>
   <field name="Symbol" required="N" stock="N"/>
   <field name="SecurityType" required="N" stock="N"/>
   <field name="MaturityMonthYear" required="N" stock="N"/>
   <field name="MaturityDay" required="N" stock="N"/>
   <field name="PutOrCall" required="N" stock="N"/>
   <field name="StrikePrice" required="N" stock="N"/>
   <field name="MaturityDate" required="N" stock="N"/>
   <field name="CFICode" required="N" ext="Y" stock="N"/>
   <field name="SecurityID" required="N" ext="Y" stock="N"/>
   <field name="IDSource" required="N" ext="Y" stock="N"/>
  </message>
  <message name="MarketDataSnapshotFullRefresh" msgtype="W" msgcat="app" ext="Y">
   <field name="MDReqID" required="Y"/>
   <field name="Symbol" required="N"/>
   <field name="SecurityID" required="N"/>
   <field name="IDSource" required="N"/>
   <field name="SecurityType" required="N"/>
   <field name="MaturityMonthYear" required="N"/>
   <field name="MaturityDay" required="N"/>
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
    <field name="IDSource" required="N"/>
    <field name="SecurityType" required="N"/>
    <field name="MaturityMonthYear" required="N"/>
    <field name="MaturityDay" required="N"/>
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
    <field name="IDSource" required="N"/>
    <field name="SecurityType" required="N"/>
    <field name="MaturityMonthYear" required="N"/>
    <field name="MaturityDay" required="N"/>
    <field name="PutOrCall" required="N"/>
    <field name="StrikePrice" required="N"/>
    <field name="SecurityDesc" required="N"/>
    <field name="Side" required="N" note="The side of the interest that is waiting. A response takes the other"/>
    <field name="OrderQty" required="N"/>
    <group name="NoLegs" required="N" stock="N">
     <field name="LegSymbol" required="N" stock="N"/>
     <field name="LegCFICode" required="N" stock="N"/>
     <field name="LegMaturityDate" required="N" stock="N"/>
     <field name="LegStrikePrice" required="N" stock="N"/>
     <field name="LegRatioQty" required="N" stock="N"/>
     <field name="LegSide" required="N" stock="N"/>
    </group>
    <field name="ExpireTime" required="N"/>
    <field name="TransactTime" required="N"/>
    <field name="Price" required="N" note="The price of the event" stock="N"/>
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
   <field name="MaturityMonthYear" required="N"/>
   <field name="MaturityDay" required="N"/>
   <field name="PutOrCall" required="N"/>
   <field name="StrikePrice" required="N"/>
   <field name="MaturityDate" required="N" stock="N"/>
   <field name="CFICode" required="N" ext="Y" stock="N"/>
   <field name="SecurityID" required="N" ext="Y"/>
   <field name="IDSource" required="N" ext="Y"/>
   <field name="SymbolSfx" required="N" ignored="Y"/>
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
   <field name="Currency" required="N" ignored="Y"/>
   <field name="Text" required="N" ignored="Y"/>
   <field name="EncodedTextLen" required="N" ignored="Y"/>
   <field name="EncodedText" required="N" ignored="Y"/>
   <field name="TradingSessionID" required="N" ignored="Y"/>
   <group name="NoRelatedSym" required="N" ignored="Y">
    <field name="UnderlyingSymbol" required="N" ignored="Y"/>
    <field name="UnderlyingSymbolSfx" required="N" ignored="Y"/>
    <field name="UnderlyingSecurityID" required="N" ignored="Y"/>
    <field name="UnderlyingIDSource" required="N" ignored="Y"/>
    <field name="UnderlyingSecurityType" required="N" ignored="Y"/>
    <field name="UnderlyingMaturityMonthYear" required="N" ignored="Y"/>
    <field name="UnderlyingMaturityDay" required="N" ignored="Y"/>
    <field name="UnderlyingPutOrCall" required="N" ignored="Y"/>
    <field name="UnderlyingStrikePrice" required="N" ignored="Y"/>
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
    <field name="RatioQty" required="N" ignored="Y"/>
    <field name="Side" required="N" ignored="Y"/>
    <field name="UnderlyingCurrency" required="N" ignored="Y"/>
   </group>
  </message>
  <message name="SecurityDefinition" msgtype="d" msgcat="app" ext="Y">
   <field name="SecurityReqID" required="Y"/>
   <field name="SecurityResponseID" required="Y"/>
   <field name="SecurityResponseType" required="Y"/>
   <field name="TotalNumSecurities" required="N"/>
   <field name="Symbol" required="N"/>
   <field name="SecurityID" required="N"/>
   <field name="IDSource" required="N"/>
   <field name="SecurityType" required="N"/>
   <field name="MaturityMonthYear" required="N"/>
   <field name="MaturityDay" required="N"/>
   <field name="PutOrCall" required="N"/>
   <field name="StrikePrice" required="N"/>
   <field name="Text" required="N" note="The cause of a refusal"/>
  </message>
  <message name="SecurityStatusRequest" msgtype="e" msgcat="app" ext="Y">
   <field name="SecurityStatusReqID" required="Y"/>
   <field name="SubscriptionRequestType" required="N"/>
   <field name="Symbol" required="N"/>
   <field name="SecurityType" required="N"/>
   <field name="MaturityMonthYear" required="N"/>
   <field name="MaturityDay" required="N"/>
   <field name="PutOrCall" required="N"/>
   <field name="StrikePrice" required="N"/>
   <field name="MaturityDate" required="N" stock="N"/>
   <field name="CFICode" required="N" ext="Y" stock="N"/>
   <field name="SecurityID" required="N" ext="Y"/>
   <field name="IDSource" required="N" ext="Y"/>
   <field name="SymbolSfx" required="N" ignored="Y"/>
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
   <field name="Currency" required="N" ignored="Y"/>
   <field name="TradingSessionID" required="N" ignored="Y"/>
  </message>
  <message name="SecurityStatus" msgtype="f" msgcat="app" ext="Y">
   <field name="SecurityStatusReqID" required="Y"/>
   <field name="Symbol" required="N"/>
   <field name="SecurityID" required="N"/>
   <field name="IDSource" required="N"/>
   <field name="SecurityType" required="N"/>
   <field name="MaturityMonthYear" required="N"/>
   <field name="MaturityDay" required="N"/>
   <field name="PutOrCall" required="N"/>
   <field name="StrikePrice" required="N"/>
   <field name="UnsolicitedIndicator" required="N"/>
   <field name="SecurityTradingStatus" required="Y"/>
   <field name="TransactTime" required="N"/>
   <field name="Text" required="N" note="The cause of a refusal" stock="N"/>
  </message>
 </messages>
 <components>
  <component name="Series">
   <field name="Symbol" required="N" strict="Y"/>
   <field name="SecurityType" required="N" strict="Y"/>
   <field name="MaturityMonthYear" required="N" strict="Y"/>
   <field name="MaturityDay" required="N" strict="Y"/>
   <field name="PutOrCall" required="N" strict="Y"/>
   <field name="StrikePrice" required="N" strict="Y"/>
   <field name="MaturityDate" required="N" stock="N"/>
   <field name="CFICode" required="N" ext="Y" stock="N"/>
   <field name="SecurityID" required="N" ext="Y"/>
   <field name="IDSource" required="N" ext="Y"/>
  </component>
  <component name="Clearing">
   <field name="OpenClose" required="N" note="Default O. In strict mode a single order needs it unless 204 is 4 or 5"/>
   <field name="CoveredOrUncovered" required="N"/>
   <field name="Account" required="N"/>
   <field name="ClientID" required="N"/>
   <field name="ClearingFirm" required="N"/>
   <field name="ClearingAccount" required="N"/>
   <field name="Text" required="N" note="Echoed, up to 256 characters"/>
  </component>
  <component name="Allocations">
   <group name="NoAllocs" required="Y" stock="N">
    <field name="AllocShares" required="Y" stock="N"/>
    <field name="OpenClose" required="N" stock="N"/>
    <field name="CustomerOrFirm" required="N" strict="Y" stock="N"/>
    <field name="FirmMPID" required="N" strict="Y" stock="N"/>
    <field name="CoveredOrUncovered" required="N" stock="N"/>
    <field name="Account" required="N" stock="N"/>
    <field name="ClearingFirm" required="N" stock="N"/>
    <field name="ClearingAccount" required="N" stock="N"/>
    <field name="Text" required="N" note="Echoed" stock="N"/>
   </group>
  </component>
  <component name="Legs">
   <group name="NoLegs" required="Y" stock="N">
    <field name="LegSymbol" required="Y" stock="N"/>
    <field name="LegCFICode" required="N" strict="Y" stock="N"/>
    <field name="LegMaturityDate" required="N" strict="Y" stock="N"/>
    <field name="LegStrikePrice" required="N" strict="Y" stock="N"/>
    <field name="LegRatioQty" required="Y" stock="N"/>
    <field name="LegSide" required="Y" stock="N"/>
    <field name="LegRefID" required="N" strict="Y" stock="N"/>
    <field name="LegPositionEffect" required="N" stock="N"/>
    <field name="LegCoveredOrUncovered" required="N" stock="N"/>
    <field name="LegSecurityType" required="N" ext="Y" stock="N"/>
    <field name="LegMaturityMonthYear" required="N" ext="Y" stock="N"/>
    <field name="LegPutOrCall" required="N" ext="Y" stock="N"/>
    <field name="LegSecurityID" required="N" ext="Y" stock="N"/>
    <field name="LegSecurityIDSource" required="N" ext="Y" stock="N"/>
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
  <field number="12" name="Commission" type="AMT"/>
  <field number="13" name="CommType" type="CHAR">
   <value enum="1" description="PER_UNIT"/>
   <value enum="2" description="PERCENT"/>
   <value enum="3" description="ABSOLUTE"/>
  </field>
  <field number="14" name="CumQty" type="QTY"/>
  <field number="15" name="Currency" type="CURRENCY"/>
  <field number="16" name="EndSeqNo" type="INT"/>
  <field number="17" name="ExecID" type="STRING" note="0 in a status report"/>
  <field number="18" name="ExecInst" type="MULTIPLEVALUESTRING" note="Space-separated; X is for a cross only">
   <value enum="f" description="ISO" stock="N"/>
   <value enum="o" description="CANCEL_ON_DISCONNECT" stock="N"/>
   <value enum="X" description="LAST_PRIORITY" stock="N"/>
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
   <value enum="I" description="INSTITUTIONS_ONLY" ignored="Y"/>
   <value enum="L" description="LAST_PEG" ignored="Y"/>
   <value enum="M" description="MID_PRICE_PEG" ignored="Y"/>
   <value enum="N" description="NON_NEGOTIABLE" ignored="Y"/>
   <value enum="O" description="OPENING_PEG" ignored="Y"/>
   <value enum="P" description="MARKET_PEG" ignored="Y"/>
   <value enum="R" description="PRIMARY_PEG" ignored="Y"/>
   <value enum="S" description="SUSPEND" ignored="Y"/>
   <value enum="T" description="FIXED_PEG_TO_LOCAL_BEST_BID_OR_OFFER_AT_TIME_OF_ORDER" ignored="Y"/>
   <value enum="U" description="CUSTOMER_DISPLAY_INSTRUCTION" ignored="Y"/>
   <value enum="V" description="NETTING" ignored="Y"/>
   <value enum="W" description="PEG_TO_VWAP" ignored="Y"/>
  </field>
  <field number="19" name="ExecRefID" type="STRING" ext="Y" note="The ExecID of the fill that is busted or corrected"/>
  <field number="20" name="ExecTransType" type="CHAR">
   <value enum="0" description="NEW"/>
   <value enum="1" description="BUST" ext="Y"/>
   <value enum="2" description="CORRECT" ext="Y"/>
   <value enum="3" description="STATUS"/>
  </field>
  <field number="21" name="HandlInst" type="CHAR" note="Every order is handled automatically, so 3 brings a finding">
   <value enum="1" description="AUTOMATED_EXECUTION_NO_INTERVENTION"/>
   <value enum="2" description="AUTOMATED_EXECUTION_INTERVENTION_OK"/>
   <value enum="3" description="MANUAL_ORDER"/>
  </field>
  <field number="22" name="IDSource" type="STRING" note="Echoed with 48. Market data has 8">
   <value enum="1" description="CUSIP"/>
   <value enum="2" description="SEDOL"/>
   <value enum="3" description="QUIK"/>
   <value enum="4" description="ISIN_NUMBER"/>
   <value enum="5" description="RIC_CODE"/>
   <value enum="6" description="ISO_CURRENCY_CODE"/>
   <value enum="7" description="ISO_COUNTRY_CODE"/>
   <value enum="8" description="EXCHANGE_SYMBOL"/>
   <value enum="9" description="CONSOLIDATED_TAPE_ASSOCIATION"/>
  </field>
  <field number="23" name="IOIid" type="STRING"/>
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
   <value enum="5" description="REPLACED"/>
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
   <value enum="P" description="PEGGED" ignored="Y"/>
  </field>
  <field number="41" name="OrigClOrdID" type="STRING" note="The order's latest ClOrdID"/>
  <field number="42" name="OrigTime" type="UTCTIMESTAMP"/>
  <field number="43" name="PossDupFlag" type="BOOLEAN">
   <value enum="N" description="NO"/>
   <value enum="Y" description="YES"/>
  </field>
  <field number="44" name="Price" type="PRICE" note="Needed with 40=2"/>
  <field number="45" name="RefSeqNum" type="INT"/>
  <field number="47" name="Rule80A" type="CHAR">
   <value enum="A" description="AGENCY_SINGLE_ORDER"/>
   <value enum="B" description="SHORT_EXEMPT_TRANSACTION_A_TYPE"/>
   <value enum="C" description="PROPRIETARY_NON_ALGO"/>
   <value enum="D" description="PROGRAM_ORDER_MEMBER"/>
   <value enum="E" description="SHORT_EXEMPT_TRANSACTION_FOR_PRINCIPAL"/>
   <value enum="F" description="SHORT_EXEMPT_TRANSACTION_W_TYPE"/>
   <value enum="H" description="SHORT_EXEMPT_TRANSACTION_I_TYPE"/>
   <value enum="I" description="INDIVIDUAL_INVESTOR"/>
   <value enum="J" description="PROPRIETARY_ALGO"/>
   <value enum="K" description="AGENCY_ALGO"/>
   <value enum="L" description="SHORT_EXEMPT_TRANSACTION_MEMBER_AFFLIATED"/>
   <value enum="M" description="PROGRAM_ORDER_OTHER_MEMBER"/>
   <value enum="N" description="AGENT_FOR_OTHER_MEMBER"/>
   <value enum="O" description="PROPRIETARY_TRANSACTION_AFFILIATED"/>
   <value enum="P" description="PRINCIPAL"/>
   <value enum="R" description="TRANSACTION_NON_MEMBER"/>
   <value enum="S" description="SPECIALIST_TRADES"/>
   <value enum="T" description="TRANSACTION_UNAFFILIATED_MEMBER"/>
   <value enum="U" description="AGENCY_INDEX_ARB"/>
   <value enum="W" description="ALL_OTHER_ORDERS_AS_AGENT_FOR_OTHER_MEMBER"/>
   <value enum="X" description="SHORT_EXEMPT_TRANSACTION_MEMBER_NOT_AFFLIATED"/>
   <value enum="Y" description="AGENCY_NON_ALGO"/>
   <value enum="Z" description="SHORT_EXEMPT_TRANSACTION_NON_MEMBER"/>
  </field>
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
  </field>
  <field number="60" name="TransactTime" type="UTCTIMESTAMP"/>
  <field number="62" name="ValidUntilTime" type="UTCTIMESTAMP"/>
  <field number="63" name="SettlmntTyp" type="CHAR">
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
  <field number="64" name="FutSettDate" type="LOCALMKTDATE"/>
  <field number="65" name="SymbolSfx" type="STRING"/>
  <field number="66" name="ListID" type="STRING"/>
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
   <value enum="N" description="NO"/>
   <value enum="Y" description="YES"/>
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
   <value enum="11" description="UNSUPPORTED" stock="N"/>
   <value enum="7" description="DUPLICATE_OF_A_VERBALLY_COMMUNICATED_ORDER" ignored="Y"/>
  </field>
  <field number="106" name="Issuer" type="STRING"/>
  <field number="107" name="SecurityDesc" type="STRING" note="The broadcast in words"/>
  <field number="108" name="HeartBtInt" type="INT" note="Seconds"/>
  <field number="109" name="ClientID" type="STRING" note="Echoed"/>
  <field number="110" name="MinQty" type="QTY"/>
  <field number="111" name="MaxFloor" type="QTY"/>
  <field number="112" name="TestReqID" type="STRING"/>
  <field number="114" name="LocateReqd" type="BOOLEAN">
   <value enum="N" description="NO"/>
   <value enum="Y" description="YES"/>
  </field>
  <field number="115" name="OnBehalfOfCompID" type="STRING"/>
  <field number="116" name="OnBehalfOfSubID" type="STRING"/>
  <field number="117" name="QuoteID" type="STRING" note="Up to 30 characters; the ClOrdID of the quote's fills"/>
  <field number="120" name="SettlCurrency" type="CURRENCY"/>
  <field number="121" name="ForexReq" type="BOOLEAN">
   <value enum="N" description="NO"/>
   <value enum="Y" description="YES"/>
  </field>
  <field number="122" name="OrigSendingTime" type="UTCTIMESTAMP"/>
  <field number="123" name="GapFillFlag" type="BOOLEAN">
   <value enum="N" description="NO"/>
   <value enum="Y" description="YES"/>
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
   <value enum="N" description="NO"/>
   <value enum="Y" description="YES"/>
  </field>
  <field number="142" name="SenderLocationID" type="STRING"/>
  <field number="143" name="TargetLocationID" type="STRING"/>
  <field number="144" name="OnBehalfOfLocationID" type="STRING"/>
  <field number="145" name="DeliverToLocationID" type="STRING"/>
  <field number="146" name="NoRelatedSym" type="INT"/>
  <field number="148" name="Headline" type="STRING"/>
  <field number="150" name="ExecType" type="CHAR">
   <value enum="0" description="NEW"/>
   <value enum="1" description="PARTIAL_FILL"/>
   <value enum="2" description="FILL"/>
   <value enum="3" description="DONE_FOR_DAY"/>
   <value enum="4" description="CANCELLED"/>
   <value enum="5" description="REPLACED"/>
   <value enum="6" description="PENDING_CANCEL"/>
   <value enum="8" description="REJECTED"/>
   <value enum="E" description="PENDING_REPLACE"/>
   <value enum="7" description="STOPPED" ignored="Y"/>
   <value enum="9" description="SUSPENDED" ignored="Y"/>
   <value enum="A" description="PENDING_NEW" ignored="Y"/>
   <value enum="B" description="CALCULATED" ignored="Y"/>
   <value enum="C" description="EXPIRED" ignored="Y"/>
   <value enum="D" description="RESTATED" ignored="Y"/>
  </field>
  <field number="151" name="LeavesQty" type="QTY"/>
  <field number="152" name="CashOrderQty" type="QTY"/>
  <field number="167" name="SecurityType" type="STRING" note="Default OPT, or MLEG with legs">
   <value enum="OPT" description="OPTION"/>
   <value enum="MLEG" description="MULTILEG" stock="N"/>
   <value enum="?" description="WILDCARD" ignored="Y"/>
   <value enum="BA" description="BANKERS_ACCEPTANCE" ignored="Y"/>
   <value enum="CB" description="CONVERTIBLE_BOND" ignored="Y"/>
   <value enum="CD" description="CERTIFICATE_OF_DEPOSIT" ignored="Y"/>
   <value enum="CMO" description="COLLATERALIZED_MORTGAGE_OBLIGATION" ignored="Y"/>
   <value enum="CORP" description="CORPORATE_BOND" ignored="Y"/>
   <value enum="CP" description="COMMERCIAL_PAPER" ignored="Y"/>
   <value enum="CPP" description="CORPORATE_PRIVATE_PLACEMENT" ignored="Y"/>
   <value enum="CS" description="COMMON_STOCK" ignored="Y"/>
   <value enum="FHA" description="FEDERAL_HOUSING_AUTHORITY" ignored="Y"/>
   <value enum="FHL" description="FEDERAL_HOME_LOAN" ignored="Y"/>
   <value enum="FN" description="FEDERAL_NATIONAL_MORTGAGE_ASSOCIATION" ignored="Y"/>
   <value enum="FOR" description="FOREIGN_EXCHANGE_CONTRACT" ignored="Y"/>
   <value enum="FUT" description="FUTURE" ignored="Y"/>
   <value enum="GN" description="GOVERNMENT_NATIONAL_MORTGAGE_ASSOCIATION" ignored="Y"/>
   <value enum="GOVT" description="TREASURIES_AGENCY_DEBENTURE" ignored="Y"/>
   <value enum="IET" description="IOETTE_MORTGAGE" ignored="Y"/>
   <value enum="MF" description="MUTUAL_FUND" ignored="Y"/>
   <value enum="MIO" description="MORTGAGE_INTEREST_ONLY" ignored="Y"/>
   <value enum="MPO" description="MORTGAGE_PRINCIPAL_ONLY" ignored="Y"/>
   <value enum="MPP" description="MORTGAGE_PRIVATE_PLACEMENT" ignored="Y"/>
   <value enum="MPT" description="MISCELLANEOUS_PASS_THROUGH" ignored="Y"/>
   <value enum="MUNI" description="MUNICIPAL_BOND" ignored="Y"/>
   <value enum="NONE" description="NO_SECURITY_TYPE" ignored="Y"/>
   <value enum="PS" description="PREFERRED_STOCK" ignored="Y"/>
   <value enum="RP" description="REPURCHASE_AGREEMENT" ignored="Y"/>
   <value enum="RVRP" description="REVERSE_REPURCHASE_AGREEMENT" ignored="Y"/>
   <value enum="SL" description="STUDENT_LOAN_MARKETING_ASSOCIATION" ignored="Y"/>
   <value enum="TD" description="TIME_DEPOSIT" ignored="Y"/>
   <value enum="USTB" description="US_TREASURY_BILL_OLD" ignored="Y"/>
   <value enum="WAR" description="WARRANT" ignored="Y"/>
   <value enum="ZOO" description="CATS_TIGERS_AND_LIONS" ignored="Y"/>
  </field>
  <field number="168" name="EffectiveTime" type="UTCTIMESTAMP"/>
  <field number="188" name="BidSpotRate" type="PRICE"/>
  <field number="189" name="BidForwardPoints" type="PRICEOFFSET"/>
  <field number="190" name="OfferSpotRate" type="PRICE"/>
  <field number="191" name="OfferForwardPoints" type="PRICEOFFSET"/>
  <field number="192" name="OrderQty2" type="QTY"/>
  <field number="193" name="FutSettDate2" type="LOCALMKTDATE"/>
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
   <value enum="2" description="BROKER_DEALER" stock="N"/>
   <value enum="4" description="MARKET_MAKER" stock="N"/>
   <value enum="5" description="NON_MEMBER_MARKET_MAKER" stock="N"/>
   <value enum="8" description="OTHER_CUSTOMER" stock="N"/>
  </field>
  <field number="205" name="MaturityDay" type="DAYOFMONTH"/>
  <field number="206" name="OptAttribute" type="CHAR"/>
  <field number="207" name="SecurityExchange" type="EXCHANGE" note="The away market of a routed fill"/>
  <field number="210" name="MaxShow" type="QTY"/>
  <field number="211" name="PegDifference" type="PRICEOFFSET"/>
  <field number="212" name="XmlDataLen" type="LENGTH"/>
  <field number="213" name="XmlData" type="DATA"/>
  <field number="223" name="CouponRate" type="FLOAT"/>
  <field number="231" name="ContractMultiplier" type="FLOAT"/>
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
   <value enum="N" description="NO"/>
   <value enum="Y" description="YES"/>
  </field>
  <field number="267" name="NoMDEntryTypes" type="INT" note="Left out: all three"/>
  <field number="268" name="NoMDEntries" type="INT"/>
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
   <value enum="3" description="INSUFFICIENT_PERMISSIONS" ignored="Y"/>
  </field>
  <field number="290" name="MDEntryPositionNo" type="INT" note="1 for the best price"/>
  <field number="295" name="NoQuoteEntries" type="INT" note="Up to 100, each answered"/>
  <field number="297" name="QuoteAckStatus" type="INT">
   <value enum="0" description="ACCEPTED"/>
   <value enum="1" description="CANCELLED_IN_SERIES"/>
   <value enum="3" description="CANCELLED_IN_CLASS"/>
   <value enum="4" description="CANCELLED_ALL"/>
   <value enum="5" description="REJECTED"/>
   <value enum="2" description="CANCELED_FOR_SECURITY_TYPE" ignored="Y"/>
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
  </field>
  <field number="301" name="QuoteResponseLevel" type="INT">
   <value enum="0" description="NO_ACKNOWLEDGEMENT"/>
   <value enum="1" description="ACKNOWLEDGE_ONLY_NEGATIVE_OR_ERRONEOUS_QUOTES"/>
   <value enum="2" description="ACKNOWLEDGE_EACH_QUOTE_MESSAGE"/>
  </field>
  <field number="305" name="UnderlyingIDSource" type="STRING"/>
  <field number="306" name="UnderlyingIssuer" type="STRING"/>
  <field number="307" name="UnderlyingSecurityDesc" type="STRING"/>
  <field number="308" name="UnderlyingSecurityExchange" type="EXCHANGE"/>
  <field number="309" name="UnderlyingSecurityID" type="STRING"/>
  <field number="310" name="UnderlyingSecurityType" type="STRING"/>
  <field number="311" name="UnderlyingSymbol" type="STRING" note="The class, in place of 55"/>
  <field number="312" name="UnderlyingSymbolSfx" type="STRING"/>
  <field number="313" name="UnderlyingMaturityMonthYear" type="MONTHYEAR"/>
  <field number="314" name="UnderlyingMaturityDay" type="DAYOFMONTH"/>
  <field number="315" name="UnderlyingPutOrCall" type="INT"/>
  <field number="316" name="UnderlyingStrikePrice" type="PRICE"/>
  <field number="317" name="UnderlyingOptAttribute" type="CHAR"/>
  <field number="318" name="UnderlyingCurrency" type="CURRENCY"/>
  <field number="319" name="RatioQty" type="QTY"/>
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
   <value enum="4" description="LIST"/>
   <value enum="5" description="REJECTED"/>
   <value enum="6" description="NO_MATCH"/>
   <value enum="2" description="ACCEPT_WITH_REVISIONS" ignored="Y"/>
   <value enum="3" description="LIST_OF_SECURITY_TYPES_RETURNED_PER_REQUEST" ignored="Y"/>
  </field>
  <field number="324" name="SecurityStatusReqID" type="STRING"/>
  <field number="325" name="UnsolicitedIndicator" type="BOOLEAN" note="Y in an update">
   <value enum="N" description="NO"/>
   <value enum="Y" description="YES"/>
  </field>
  <field number="326" name="SecurityTradingStatus" type="INT">
   <value enum="1" description="PRE_OPEN"/>
   <value enum="2" description="HALTED"/>
   <value enum="17" description="OPEN"/>
   <value enum="18" description="CLOSED"/>
   <value enum="20" description="UNKNOWN"/>
   <value enum="10" description="MARKET_ON_CLOSE_IMBALANCE_SELL" ignored="Y"/>
   <value enum="12" description="NO_MARKET_IMBALANCE" ignored="Y"/>
   <value enum="13" description="NO_MARKET_ON_CLOSE_IMBALANCE" ignored="Y"/>
   <value enum="14" description="ITS_PRE_OPENING" ignored="Y"/>
   <value enum="15" description="NEW_PRICE_INDICATION" ignored="Y"/>
   <value enum="16" description="TRADE_DISSEMINATION_TIME" ignored="Y"/>
   <value enum="19" description="NOT_TRADED_ON_THIS_MARKET" ignored="Y"/>
   <value enum="3" description="RESUME" ignored="Y"/>
   <value enum="4" description="NO_OPEN" ignored="Y"/>
   <value enum="5" description="PRICE_INDICATION" ignored="Y"/>
   <value enum="6" description="TRADING_RANGE_INDICATION" ignored="Y"/>
   <value enum="7" description="MARKET_IMBALANCE_BUY" ignored="Y"/>
   <value enum="8" description="MARKET_IMBALANCE_SELL" ignored="Y"/>
   <value enum="9" description="MARKET_ON_CLOSE_IMBALANCE_BUY" ignored="Y"/>
  </field>
  <field number="336" name="TradingSessionID" type="STRING"/>
  <field number="347" name="MessageEncoding" type="STRING">
   <value enum="EUC-JP" description="EUCJP"/>
   <value enum="ISO-2022-JP" description="ISO2022_JP"/>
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
  <field number="369" name="LastMsgSeqNumProcessed" type="INT"/>
  <field number="370" name="OnBehalfOfSendingTime" type="UTCTIMESTAMP"/>
  <field number="371" name="RefTagID" type="INT"/>
  <field number="372" name="RefMsgType" type="STRING"/>
  <field number="373" name="SessionRejectReason" type="INT" note="As in the standard">
   <value enum="0" description="INVALID_TAG_NUMBER"/>
   <value enum="1" description="REQUIRED_TAG_MISSING"/>
   <value enum="10" description="SENDING_TIME_ACCURACY_PROBLEM"/>
   <value enum="11" description="INVALID_MSG_TYPE"/>
   <value enum="2" description="TAG_NOT_DEFINED_FOR_THIS_MESSAGE_TYPE"/>
   <value enum="3" description="UNDEFINED_TAG"/>
   <value enum="4" description="TAG_SPECIFIED_WITHOUT_A_VALUE"/>
   <value enum="5" description="VALUE_IS_INCORRECT"/>
   <value enum="6" description="INCORRECT_DATA_FORMAT_FOR_VALUE"/>
   <value enum="7" description="DECRYPTION_PROBLEM"/>
   <value enum="8" description="SIGNATURE_PROBLEM"/>
   <value enum="9" description="COMP_ID_PROBLEM"/>
  </field>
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
  </field>
  <field number="383" name="MaxMessageSize" type="INT"/>
  <field number="384" name="NoMsgTypes" type="NUMINGROUP"/>
  <field number="385" name="MsgDirection" type="CHAR">
   <value enum="R" description="RECEIVE"/>
   <value enum="S" description="SEND"/>
  </field>
  <field number="386" name="NoTradingSessions" type="INT"/>
  <field number="388" name="DiscretionInst" type="CHAR">
   <value enum="0" description="RELATED_TO_DISPLAYED_PRICE"/>
   <value enum="1" description="RELATED_TO_MARKET_PRICE"/>
   <value enum="2" description="RELATED_TO_PRIMARY_PRICE"/>
   <value enum="3" description="RELATED_TO_LOCAL_PRIMARY_PRICE"/>
   <value enum="4" description="RELATED_TO_MIDPOINT_PRICE"/>
   <value enum="5" description="RELATED_TO_LAST_TRADE_PRICE"/>
  </field>
  <field number="389" name="DiscretionOffset" type="PRICEOFFSET"/>
  <field number="393" name="TotalNumSecurities" type="INT" note="The number of series in the whole answer"/>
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
  <field number="435" name="UnderlyingCouponRate" type="FLOAT"/>
  <field number="436" name="UnderlyingContractMultiplier" type="FLOAT"/>
  <field number="439" name="ClearingFirm" type="STRING" note="Echoed"/>
  <field number="440" name="ClearingAccount" type="STRING" note="Echoed"/>
  <field number="442" name="MultiLegReportingType" type="CHAR">
   <value enum="2" description="LEG"/>
   <value enum="3" description="STRATEGY"/>
   <value enum="1" description="SINGLE_SECURITY" ignored="Y"/>
  </field>
  <field number="461" name="CFICode" type="STRING" note="OC for a call and OP for a put; further letters are free"/>
  <field number="541" name="MaturityDate" type="LOCALMKTDATE" note="YYYYMMDD, in place of 200 and 205"/>
  <field number="548" name="CrossID" type="STRING"/>
  <field number="549" name="CrossType" type="INT">
   <value enum="1" description="SOLICITATION" ext="Y"/>
   <value enum="2" description="PRIME"/>
   <value enum="4" description="CUSTOMER_CROSS"/>
   <value enum="6" description="QCC"/>
  </field>
  <field number="552" name="NoSides" type="INT" note="2, the agency side first"/>
  <field number="553" name="Username" type="STRING" ext="Y" note="Checked when the session has a password"/>
  <field number="554" name="Password" type="STRING" ext="Y"/>
  <field number="555" name="NoLegs" type="INT" note="2 to 8"/>
  <field number="564" name="LegPositionEffect" type="CHAR" note="O or C; comes back in 77 of the leg's reports"/>
  <field number="565" name="LegCoveredOrUncovered" type="INT" note="0 or 1; comes back in 203 of the leg's reports"/>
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
  <field number="789" name="NextExpectedMsgSeqNum" type="INT" ext="Y" note="What was missed from this number on is sent again"/>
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
