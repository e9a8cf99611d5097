<?xml version="1.0" encoding="UTF-8"?>
<!--
  The FIX 4.2 dialect of rule515, in QuickFIX's format. FIX engines ignore three more attributes:
  strict (required under the strict setting), ext (our extension) and note (for the manual).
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
      <field name="MaxPriceLevels" required="N"/>
      <field name="ExecBroker" required="N"/>
      <field name="ExecInst" required="N"/>
      <field name="AuctionID" required="N"/>
      <field name="AllocAccount" required="N"/>
      <component name="Clearing" required="N"/>
      <field name="AttributableOrderIndicator" required="N"/>
      <field name="HandlInst" required="N"/>
    </message>
    <message name="OrderCancelRequest" msgtype="F" msgcat="app">
      <field name="ClOrdID" required="Y"/>
      <field name="OrigClOrdID" required="N" note="The order's latest ClOrdID; not in a mass cancel"/>
      <field name="TransactTime" required="N" strict="Y"/>
      <field name="Side" required="N" note="Checked against the order"/>
      <field name="Symbol" required="N" note="With the other series tags, checked against the order. The class for 9100=34 to 36"/>
      <field name="SecurityType" required="N" note="MLEG for a multileg order"/>
      <field name="MaturityMonthYear" required="N"/>
      <field name="MaturityDay" required="N"/>
      <field name="PutOrCall" required="N"/>
      <field name="StrikePrice" required="N"/>
      <field name="OrderQty" required="N" note="Ignored"/>
      <field name="RequestType" required="N"/>
    </message>
    <message name="OrderCancelReplaceRequest" msgtype="G" msgcat="app">
      <field name="ClOrdID" required="Y"/>
      <field name="OrigClOrdID" required="Y"/>
      <field name="OrderQty" required="Y" note="The new total, filled contracts included"/>
      <field name="OrdType" required="Y"/>
      <field name="Price" required="N"/>
      <field name="TransactTime" required="N" strict="Y"/>
      <field name="Side" required="N" strict="Y" note="Cannot change"/>
      <field name="Symbol" required="N" strict="Y" note="The series cannot change"/>
      <field name="SecurityType" required="N" strict="Y" note="MLEG for a multileg order, which needs no series tags"/>
      <field name="MaturityMonthYear" required="N" strict="Y"/>
      <field name="MaturityDay" required="N" strict="Y"/>
      <field name="PutOrCall" required="N" strict="Y"/>
      <field name="StrikePrice" required="N" strict="Y"/>
      <field name="TimeInForce" required="N" strict="Y" note="Default: the order's"/>
      <field name="CustomerOrFirm" required="N" strict="Y" note="Cannot change"/>
      <component name="Clearing" required="N"/>
      <field name="HandlInst" required="N"/>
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
    </message>
    <message name="NewOrderCross" msgtype="s" msgcat="app">
      <field name="CrossID" required="Y"/>
      <field name="CrossType" required="Y"/>
      <field name="OrderQty" required="Y"/>
      <field name="OrdType" required="Y"/>
      <field name="Price" required="N" strict="Y" note="The price, or the stop price. † With 40=1 and auto-match the exchange derives it"/>
      <field name="TransactTime" required="Y"/>
      <component name="Series" required="Y"/>
      <field name="ExecInst" required="N"/>
      <field name="AutoMatchOrdType" required="N"/>
      <field name="AutoMatchPrice" required="N"/>
      <group name="NoSides" required="Y">
        <field name="Side" required="Y"/>
        <field name="ClOrdID" required="Y"/>
        <component name="Allocations" required="Y"/>
        <field name="AllocAccount" required="N"/>
        <field name="AttributableOrderIndicator" required="N"/>
      </group>
    </message>
    <message name="NewOrderMultileg" msgtype="AB" msgcat="app">
      <field name="ClOrdID" required="Y"/>
      <field name="OrderQty" required="Y"/>
      <field name="OrdType" required="Y"/>
      <field name="Price" required="N" note="The net price; positive is a debit"/>
      <field name="TransactTime" required="Y"/>
      <field name="SecurityType" required="N" strict="Y"/>
      <field name="TimeInForce" required="N" strict="Y"/>
      <field name="CustomerOrFirm" required="N" strict="Y"/>
      <field name="Side" required="N" ext="Y" note="Default 1. 2 trades every leg the other way and receives the net price"/>
      <field name="ExecInst" required="N"/>
      <component name="Clearing" required="N"/>
      <component name="Legs" required="Y"/>
    </message>
    <message name="NewOrderCrossMultileg" msgtype="As" msgcat="app">
      <field name="CrossID" required="Y"/>
      <field name="CrossType" required="Y"/>
      <field name="OrderQty" required="Y"/>
      <field name="OrdType" required="Y"/>
      <field name="Price" required="Y" note="The net price; positive is a debit to the first side"/>
      <field name="TransactTime" required="Y"/>
      <group name="NoOrders" required="Y">
        <field name="ClOrdID" required="Y"/>
        <field name="Side" required="N" ext="Y" note="Default 1 for the first side and 2 for the second"/>
        <component name="Allocations" required="Y"/>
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
        <field name="UnderlyingSymbol" required="N"/>
      </group>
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
      <field name="SecurityType" required="N"/>
      <field name="MaturityMonthYear" required="N"/>
      <field name="MaturityDay" required="N"/>
      <field name="PutOrCall" required="N"/>
      <field name="StrikePrice" required="N"/>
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
    </message>
  </messages>
  <components>
    <component name="Series">
      <field name="Symbol" required="Y"/>
      <field name="SecurityType" required="N" strict="Y"/>
      <field name="MaturityMonthYear" required="N" strict="Y"/>
      <field name="MaturityDay" required="N" strict="Y"/>
      <field name="PutOrCall" required="N" strict="Y"/>
      <field name="StrikePrice" required="N" strict="Y"/>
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
      <group name="NoAllocs" required="Y">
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
    </component>
    <component name="Legs">
      <group name="NoLegs" required="Y">
        <field name="LegSymbol" required="Y"/>
        <field name="LegCFICode" required="Y"/>
        <field name="LegMaturityDate" required="Y"/>
        <field name="LegStrikePrice" required="Y"/>
        <field name="LegRatioQty" required="Y"/>
        <field name="LegSide" required="Y"/>
        <field name="LegRefID" required="N" strict="Y"/>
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
    <field number="17" name="ExecID" type="STRING"/>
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
    <field number="21" name="HandlInst" type="CHAR" note="Ignored"/>
    <field number="31" name="LastPx" type="PRICE"/>
    <field number="32" name="LastShares" type="QTY"/>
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
    </field>
    <field number="40" name="OrdType" type="CHAR">
      <value enum="1" description="MARKET"/>
      <value enum="2" description="LIMIT"/>
    </field>
    <field number="41" name="OrigClOrdID" type="STRING" note="The order's latest ClOrdID"/>
    <field number="43" name="PossDupFlag" type="BOOLEAN"/>
    <field number="44" name="Price" type="PRICE" note="Needed with 40=2"/>
    <field number="45" name="RefSeqNum" type="INT"/>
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
    </field>
    <field number="108" name="HeartBtInt" type="INT" note="Seconds"/>
    <field number="109" name="ClientID" type="STRING" note="Echoed"/>
    <field number="112" name="TestReqID" type="STRING"/>
    <field number="115" name="OnBehalfOfCompID" type="STRING"/>
    <field number="116" name="OnBehalfOfSubID" type="STRING"/>
    <field number="117" name="QuoteID" type="STRING" note="Up to 30 characters; the ClOrdID of the quote's fills"/>
    <field number="122" name="OrigSendingTime" type="UTCTIMESTAMP"/>
    <field number="123" name="GapFillFlag" type="BOOLEAN"/>
    <field number="128" name="DeliverToCompID" type="STRING"/>
    <field number="129" name="DeliverToSubID" type="STRING"/>
    <field number="132" name="BidPx" type="PRICE"/>
    <field number="133" name="OfferPx" type="PRICE"/>
    <field number="134" name="BidSize" type="QTY" note="0, or no 132 and 134, for no bid"/>
    <field number="135" name="OfferSize" type="QTY" note="0, or no 133 and 135, for no offer"/>
    <field number="141" name="ResetSeqNumFlag" type="BOOLEAN" note="Y starts both sequences at 1"/>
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
    </field>
    <field number="151" name="LeavesQty" type="QTY"/>
    <field number="167" name="SecurityType" type="STRING" note="Default OPT, or MLEG with legs">
      <value enum="OPT" description="OPTION"/>
      <value enum="MLEG" description="MULTILEG"/>
    </field>
    <field number="200" name="MaturityMonthYear" type="MONTHYEAR" note="YYYYMM"/>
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
    <field number="371" name="RefTagID" type="INT"/>
    <field number="372" name="RefMsgType" type="STRING"/>
    <field number="373" name="SessionRejectReason" type="INT">
      <value enum="0" description="INVALID_TAG"/>
      <value enum="1" description="TAG_MISSING"/>
      <value enum="2" description="TAG_NOT_FOR_MESSAGE"/>
      <value enum="3" description="UNDEFINED_TAG"/>
      <value enum="4" description="NO_VALUE"/>
      <value enum="5" description="WRONG_VALUE"/>
      <value enum="6" description="WRONG_FORMAT"/>
      <value enum="9" description="WRONG_COMP_ID"/>
      <value enum="10" description="SENDING_TIME"/>
      <value enum="11" description="INVALID_MSG_TYPE"/>
    </field>
    <field number="379" name="BusinessRejectRefID" type="STRING" note="The message's ClOrdID, if it had one"/>
    <field number="380" name="BusinessRejectReason" type="INT">
      <value enum="0" description="OTHER"/>
      <value enum="3" description="UNSUPPORTED_MESSAGE_TYPE"/>
    </field>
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
    <field number="600" name="LegSymbol" type="STRING" note="The class"/>
    <field number="608" name="LegCFICode" type="STRING">
      <value enum="OC" description="CALL"/>
      <value enum="OP" description="PUT"/>
    </field>
    <field number="611" name="LegMaturityDate" type="LOCALMKTDATE" note="YYYYMMDD"/>
    <field number="612" name="LegStrikePrice" type="PRICE"/>
    <field number="623" name="LegRatioQty" type="QTY" note="Ratios are from 1:3 to 3:1"/>
    <field number="624" name="LegSide" type="CHAR">
      <value enum="1" description="BUY"/>
      <value enum="2" description="SELL"/>
    </field>
    <field number="654" name="LegRefID" type="STRING" note="Default: the leg's position, from 1"/>
    <field number="1003" name="TradeID" type="STRING"/>
    <field number="1090" name="MaxPriceLevels" type="INT" note="Price protection in MPVs. Absent: the class default. -1: the largest allowed, or off where the class allows that"/>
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
    <field number="9946" name="FirmMPID" type="STRING" note="Default: the sender's MPID"/>
  </fields>
</fix>
