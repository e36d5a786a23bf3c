<?xml version="1.0" encoding="UTF-8"?>
<feed xmlns="http://www.w3.org/2005/Atom" xmlns:espi="http://naesb.org/espi">
  <title>Gas usage</title>
  <entry>
    <link rel="self" href="/UsagePoint/1"/>
    <link rel="related" href="/UsagePoint/1/MeterReading"/>
    <link rel="related" href="/LocalTimeParameters/1"/>
    <title>Côté house</title>
    <content>
      <espi:UsagePoint><espi:ServiceCategory><espi:kind>1</espi:kind></espi:ServiceCategory></espi:UsagePoint>
    </content>
  </entry>
  <entry>
    <link rel="self" href="/LocalTimeParameters/1"/>
    <title>Pacific time</title>
    <content>
      <espi:LocalTimeParameters>
        <espi:dstEndRule>B40E2000</espi:dstEndRule>
        <espi:dstOffset>3600</espi:dstOffset>
        <espi:dstStartRule>360E2000</espi:dstStartRule>
        <espi:tzOffset>-28800</espi:tzOffset>
      </espi:LocalTimeParameters>
    </content>
  </entry>
  <entry>
    <link rel="self" href="/UsagePoint/1/MeterReading/1"/>
    <link rel="related" href="/UsagePoint/1/MeterReading/1/IntervalBlock"/>
    <link rel="related" href="/ReadingType/1"/>
    <title>Monthly usage</title>
    <content>
      <espi:MeterReading/>
    </content>
  </entry>
  <entry>
    <link rel="self" href="/ReadingType/1"/>
    <title>Thousandths of a therm</title>
    <content>
      <espi:ReadingType>
        <espi:commodity>7</espi:commodity>
        <espi:powerOfTenMultiplier>-3</espi:powerOfTenMultiplier>
        <espi:uom>169</espi:uom>
      </espi:ReadingType>
    </content>
  </entry>
  <entry>
    <link rel="self" href="/UsagePoint/1/MeterReading/1/IntervalBlock/1"/>
    <title>Readings</title>
    <content>
      <espi:IntervalBlock>
        <espi:IntervalReading>
          <espi:cost>17360000</espi:cost>
          <espi:timePeriod><espi:duration>2678400</espi:duration><espi:start>1764576000</espi:start></espi:timePeriod>
          <espi:value>124000</espi:value>
        </espi:IntervalReading>
        <espi:IntervalReading>
          <espi:cost>18900000</espi:cost>
          <espi:timePeriod><espi:duration>2678400</espi:duration><espi:start>1767254400</espi:start></espi:timePeriod>
          <espi:value>135000</espi:value>
        </espi:IntervalReading>
        <espi:IntervalReading>
          <espi:cost>15400000</espi:cost>
          <espi:timePeriod><espi:duration>2419200</espi:duration><espi:start>1769932800</espi:start></espi:timePeriod>
          <espi:value>110000</espi:value>
        </espi:IntervalReading>
        <espi:IntervalReading>
          <espi:cost>12460000</espi:cost>
          <espi:timePeriod><espi:duration>2674800</espi:duration><espi:start>1772352000</espi:start></espi:timePeriod>
          <espi:value>89000</espi:value>
        </espi:IntervalReading>
        <espi:IntervalReading>
          <espi:cost>8400000</espi:cost>
          <espi:timePeriod><espi:duration>2592000</espi:duration><espi:start>1775026800</espi:start></espi:timePeriod>
          <espi:value>60000</espi:value>
        </espi:IntervalReading>
        <espi:IntervalReading>
          <espi:cost>4620000</espi:cost>
          <espi:timePeriod><espi:duration>2678400</espi:duration><espi:start>1777618800</espi:start></espi:timePeriod>
          <espi:value>33000</espi:value>
        </espi:IntervalReading>
        <espi:IntervalReading>
          <espi:cost>2800000</espi:cost>
          <espi:timePeriod><espi:duration>2592000</espi:duration><espi:start>1780297200</espi:start></espi:timePeriod>
          <espi:value>20000</espi:value>
        </espi:IntervalReading>
        <espi:IntervalReading>
          <espi:cost>2240000</espi:cost>
          <espi:timePeriod><espi:duration>2678400</espi:duration><espi:start>1782889200</espi:start></espi:timePeriod>
          <espi:value>16000</espi:value>
        </espi:IntervalReading>
        <espi:IntervalReading>
          <espi:cost>2100000</espi:cost>
          <espi:timePeriod><espi:duration>2678400</espi:duration><espi:start>1785567600</espi:start></espi:timePeriod>
          <espi:value>15000</espi:value>
        </espi:IntervalReading>
        <espi:IntervalReading>
          <espi:cost>3780000</espi:cost>
          <espi:timePeriod><espi:duration>2592000</espi:duration><espi:start>1788246000</espi:start></espi:timePeriod>
          <espi:value>27000</espi:value>
        </espi:IntervalReading>
        <espi:IntervalReading>
          <espi:cost>8540000</espi:cost>
          <espi:timePeriod><espi:duration>2678400</espi:duration><espi:start>1790838000</espi:start></espi:timePeriod>
          <espi:value>61000</espi:value>
        </espi:IntervalReading>
        <espi:IntervalReading>
          <espi:cost>13720000</espi:cost>
          <espi:timePeriod><espi:duration>2595600</espi:duration><espi:start>1793516400</espi:start></espi:timePeriod>
          <espi:value>98000</espi:value>
        </espi:IntervalReading>
      </espi:IntervalBlock>
    </content>
  </entry>
</feed>
