<?xml version="1.0" encoding="UTF-8"?>
<SpaceSystem name="EdgeRo" xmlns="http://www.omg.org/spec/XTCE/20180204">
  <LongDescription>The packets of the edge-ro payload, as link.md describes them. On the link, each follows the SyncMarker.</LongDescription>
  <AncillaryDataSet><AncillaryData name="SyncMarker">1ACFFC1D</AncillaryData></AncillaryDataSet>
  <Header version="1" validationStatus="Working"/>
  <TelemetryMetaData>
    <ParameterTypeSet>
      <IntegerParameterType name="U3Type" signed="false">
        <IntegerDataEncoding sizeInBits="3" encoding="unsigned"/>
      </IntegerParameterType>
      <IntegerParameterType name="U1Type" signed="false">
        <IntegerDataEncoding sizeInBits="1" encoding="unsigned"/>
      </IntegerParameterType>
      <EnumeratedParameterType name="ApidType">
        <IntegerDataEncoding sizeInBits="11" encoding="unsigned"/>
        <EnumerationList>
          <Enumeration value="256" label="OccultationStart"/>
          <Enumeration value="257" label="OrbitState"/>
          <Enumeration value="258" label="Samples"/>
          <Enumeration value="259" label="OccultationEnd"/>
          <Enumeration value="260" label="RawState"/>
          <Enumeration value="384" label="Command"/>
          <Enumeration value="512" label="Profile"/>
          <Enumeration value="513" label="Event"/>
          <Enumeration value="514" label="Housekeeping"/>
          <Enumeration value="515" label="Answer"/>
        </EnumerationList>
      </EnumeratedParameterType>
      <IntegerParameterType name="U2Type" signed="false">
        <IntegerDataEncoding sizeInBits="2" encoding="unsigned"/>
      </IntegerParameterType>
      <IntegerParameterType name="U14Type" signed="false">
        <IntegerDataEncoding sizeInBits="14" encoding="unsigned"/>
      </IntegerParameterType>
      <IntegerParameterType name="U16Type" signed="false">
        <IntegerDataEncoding sizeInBits="16" encoding="unsigned"/>
      </IntegerParameterType>
      <IntegerParameterType name="U8Type" signed="false">
        <IntegerDataEncoding sizeInBits="8" encoding="unsigned"/>
      </IntegerParameterType>
      <IntegerParameterType name="CrcType" signed="false">
        <IntegerDataEncoding sizeInBits="16" encoding="unsigned">
          <ErrorDetectCorrect>
            <CRC width="16" bitsFromReference="0" reference="start">
              <Polynomial>1021</Polynomial>
              <InitRemainder>FFFF</InitRemainder>
              <FinalXOR>0000</FinalXOR>
            </CRC>
          </ErrorDetectCorrect>
        </IntegerDataEncoding>
      </IntegerParameterType>
      <EnumeratedParameterType name="RetrievalModeType">
        <IntegerDataEncoding sizeInBits="8" encoding="unsigned"/>
        <EnumerationList>
          <Enumeration value="0" label="Geometric"/>
          <Enumeration value="1" label="Economy"/>
          <Enumeration value="2" label="Wave"/>
        </EnumerationList>
      </EnumeratedParameterType>
      <FloatParameterType name="GpsTimeType" sizeInBits="64" shortDescription="GPS time from 1980-01-06">
        <UnitSet><Unit>s</Unit></UnitSet>
        <IntegerDataEncoding sizeInBits="48" encoding="twosComplement">
          <DefaultCalibrator>
            <PolynomialCalibrator><Term coefficient="0.001" exponent="1"/></PolynomialCalibrator>
          </DefaultCalibrator>
        </IntegerDataEncoding>
      </FloatParameterType>
      <FloatParameterType name="FrequencyType" sizeInBits="64">
        <UnitSet><Unit>Hz</Unit></UnitSet>
        <IntegerDataEncoding sizeInBits="32" encoding="unsigned">
          <DefaultCalibrator><PolynomialCalibrator><Term coefficient="10" exponent="1"/></PolynomialCalibrator></DefaultCalibrator>
        </IntegerDataEncoding>
      </FloatParameterType>
      <FloatParameterType name="LengthType" sizeInBits="64">
        <UnitSet><Unit>m</Unit></UnitSet>
        <IntegerDataEncoding sizeInBits="48" encoding="twosComplement">
          <DefaultCalibrator>
            <PolynomialCalibrator><Term coefficient="2e-5" exponent="1"/></PolynomialCalibrator>
          </DefaultCalibrator>
        </IntegerDataEncoding>
      </FloatParameterType>
      <FloatParameterType name="IntervalType" sizeInBits="64">
        <UnitSet><Unit>s</Unit></UnitSet>
        <IntegerDataEncoding sizeInBits="32" encoding="unsigned">
          <DefaultCalibrator>
            <PolynomialCalibrator><Term coefficient="1e-9" exponent="1"/></PolynomialCalibrator>
          </DefaultCalibrator>
        </IntegerDataEncoding>
      </FloatParameterType>
      <EnumeratedParameterType name="PhaseKindType">
        <IntegerDataEncoding sizeInBits="8" encoding="unsigned"/>
        <EnumerationList>
          <Enumeration value="0" label="Excess"/>
          <Enumeration value="1" label="RawWithReference"/>
          <Enumeration value="2" label="RawWithClock"/>
        </EnumerationList>
      </EnumeratedParameterType>
      <IntegerParameterType name="U6Type" signed="false">
        <IntegerDataEncoding sizeInBits="6" encoding="unsigned"/>
      </IntegerParameterType>
      <BooleanParameterType name="FlagType"><IntegerDataEncoding sizeInBits="1" encoding="unsigned"/></BooleanParameterType>
      <IntegerParameterType name="SecondsType" signed="false">
        <UnitSet><Unit>s</Unit></UnitSet>
        <IntegerDataEncoding sizeInBits="16" encoding="unsigned"/>
      </IntegerParameterType>
      <FloatParameterType name="StateTimeType" sizeInBits="64">
        <UnitSet><Unit>s</Unit></UnitSet>
        <IntegerDataEncoding sizeInBits="32" encoding="twosComplement">
          <DefaultCalibrator>
            <PolynomialCalibrator><Term coefficient="1e-6" exponent="1"/></PolynomialCalibrator>
          </DefaultCalibrator>
        </IntegerDataEncoding>
      </FloatParameterType>
      <IntegerParameterType name="U24Type" signed="false">
        <IntegerDataEncoding sizeInBits="24" encoding="unsigned"/>
      </IntegerParameterType>
      <FloatParameterType name="SnrType" sizeInBits="64" shortDescription="Amplitude signal-to-noise ratio in 1 Hz; 0 if unknown">
        <UnitSet><Unit>V/V</Unit></UnitSet>
        <IntegerDataEncoding sizeInBits="16" encoding="unsigned">
          <DefaultCalibrator>
            <PolynomialCalibrator><Term coefficient="0.1" exponent="1"/></PolynomialCalibrator>
          </DefaultCalibrator>
        </IntegerDataEncoding>
      </FloatParameterType>
      <FloatParameterType name="TrendType" sizeInBits="64" shortDescription="For each sample">
        <UnitSet><Unit>m</Unit></UnitSet>
        <IntegerDataEncoding sizeInBits="32" encoding="twosComplement">
          <DefaultCalibrator>
            <PolynomialCalibrator><Term coefficient="2e-5" exponent="1"/></PolynomialCalibrator>
          </DefaultCalibrator>
        </IntegerDataEncoding>
      </FloatParameterType>
      <FloatParameterType name="OffsetType" sizeInBits="64" shortDescription="The raw value -8388608 means no phase">
        <UnitSet><Unit>m</Unit></UnitSet>
        <IntegerDataEncoding sizeInBits="24" encoding="twosComplement">
          <DefaultCalibrator>
            <PolynomialCalibrator><Term coefficient="2e-5" exponent="1"/></PolynomialCalibrator>
          </DefaultCalibrator>
        </IntegerDataEncoding>
      </FloatParameterType>
      <FloatParameterType name="EphemerisVelocityType" sizeInBits="64" shortDescription="Against the turning Earth">
        <UnitSet><Unit>m/s</Unit></UnitSet>
        <IntegerDataEncoding sizeInBits="32" encoding="twosComplement">
          <DefaultCalibrator>
            <PolynomialCalibrator><Term coefficient="1e-5" exponent="1"/></PolynomialCalibrator>
          </DefaultCalibrator>
        </IntegerDataEncoding>
      </FloatParameterType>
      <IntegerParameterType name="U4Type" signed="false">
        <IntegerDataEncoding sizeInBits="4" encoding="unsigned"/>
      </IntegerParameterType>
      <EnumeratedParameterType name="DirectionType">
        <IntegerDataEncoding sizeInBits="8" encoding="unsigned"/>
        <EnumerationList>
          <Enumeration value="0" label="Unknown"/>
          <Enumeration value="1" label="Setting"/>
          <Enumeration value="2" label="Rising"/>
        </EnumerationList>
      </EnumeratedParameterType>
      <FloatParameterType name="CoordinateType" sizeInBits="64">
        <UnitSet><Unit>deg</Unit></UnitSet>
        <IntegerDataEncoding sizeInBits="24" encoding="twosComplement">
          <DefaultCalibrator>
            <PolynomialCalibrator><Term coefficient="0.0001" exponent="1"/></PolynomialCalibrator>
          </DefaultCalibrator>
        </IntegerDataEncoding>
      </FloatParameterType>
      <FloatParameterType name="PositionType" sizeInBits="64" shortDescription="Earth-fixed">
        <UnitSet><Unit>m</Unit></UnitSet>
        <IntegerDataEncoding sizeInBits="32" encoding="twosComplement">
          <DefaultCalibrator>
            <PolynomialCalibrator><Term coefficient="0.1" exponent="1"/></PolynomialCalibrator>
          </DefaultCalibrator>
        </IntegerDataEncoding>
      </FloatParameterType>
      <FloatParameterType name="VelocityType" sizeInBits="64" shortDescription="Inertial, on the Earth-fixed axes">
        <UnitSet><Unit>m/s</Unit></UnitSet>
        <IntegerDataEncoding sizeInBits="24" encoding="twosComplement">
          <DefaultCalibrator>
            <PolynomialCalibrator><Term coefficient="0.001" exponent="1"/></PolynomialCalibrator>
          </DefaultCalibrator>
        </IntegerDataEncoding>
      </FloatParameterType>
      <FloatParameterType name="AzimuthType" sizeInBits="64">
        <UnitSet><Unit>deg</Unit></UnitSet>
        <IntegerDataEncoding sizeInBits="16" encoding="unsigned">
          <DefaultCalibrator>
            <PolynomialCalibrator><Term coefficient="0.01" exponent="1"/></PolynomialCalibrator>
          </DefaultCalibrator>
        </IntegerDataEncoding>
      </FloatParameterType>
      <FloatParameterType name="RadiusType" sizeInBits="64">
        <UnitSet><Unit>m</Unit></UnitSet>
        <IntegerDataEncoding sizeInBits="24" encoding="unsigned">
          <DefaultCalibrator>
            <PolynomialCalibrator>
              <Term coefficient="6300000" exponent="0"/>
              <Term coefficient="0.01" exponent="1"/>
            </PolynomialCalibrator>
          </DefaultCalibrator>
        </IntegerDataEncoding>
      </FloatParameterType>
      <FloatParameterType name="HeightType" sizeInBits="64">
        <UnitSet><Unit>m</Unit></UnitSet>
        <IntegerDataEncoding sizeInBits="16" encoding="unsigned">
          <DefaultCalibrator><PolynomialCalibrator><Term coefficient="10" exponent="1"/></PolynomialCalibrator></DefaultCalibrator>
        </IntegerDataEncoding>
      </FloatParameterType>
      <FloatParameterType name="TangentType" sizeInBits="64" shortDescription="A component of the unit vertical at a tangent point">
        <IntegerDataEncoding sizeInBits="16" encoding="twosComplement">
          <DefaultCalibrator>
            <PolynomialCalibrator><Term coefficient="1e-5" exponent="1"/></PolynomialCalibrator>
          </DefaultCalibrator>
        </IntegerDataEncoding>
      </FloatParameterType>
      <FloatParameterType name="NoiseType" sizeInBits="64">
        <UnitSet><Unit>rad</Unit></UnitSet>
        <IntegerDataEncoding sizeInBits="16" encoding="unsigned">
          <DefaultCalibrator>
            <PolynomialCalibrator><Term coefficient="1e-8" exponent="1"/></PolynomialCalibrator>
          </DefaultCalibrator>
        </IntegerDataEncoding>
      </FloatParameterType>
      <FloatParameterType name="DriftType" sizeInBits="64">
        <UnitSet><Unit>m/s</Unit></UnitSet>
        <IntegerDataEncoding sizeInBits="24" encoding="twosComplement">
          <DefaultCalibrator>
            <PolynomialCalibrator><Term coefficient="1e-5" exponent="1"/></PolynomialCalibrator>
          </DefaultCalibrator>
        </IntegerDataEncoding>
      </FloatParameterType>
      <FloatParameterType name="StepType" sizeInBits="64">
        <UnitSet><Unit>m</Unit></UnitSet>
        <IntegerDataEncoding sizeInBits="8" encoding="unsigned">
          <DefaultCalibrator><PolynomialCalibrator><Term coefficient="10" exponent="1"/></PolynomialCalibrator></DefaultCalibrator>
        </IntegerDataEncoding>
      </FloatParameterType>
      <FloatParameterType name="TemperatureType" sizeInBits="64">
        <UnitSet><Unit>K</Unit></UnitSet>
        <IntegerDataEncoding sizeInBits="16" encoding="unsigned">
          <DefaultCalibrator>
            <PolynomialCalibrator><Term coefficient="0.01" exponent="1"/></PolynomialCalibrator>
          </DefaultCalibrator>
        </IntegerDataEncoding>
      </FloatParameterType>
      <BinaryParameterType name="SeriesType" shortDescription="All the bytes up to the CRC">
        <BinaryDataEncoding>
          <SizeInBits>
            <DynamicValue>
              <ParameterInstanceRef parameterRef="PacketLength"/>
              <LinearAdjustment slope="8" intercept="-1240"/>
            </DynamicValue>
          </SizeInBits>
        </BinaryDataEncoding>
      </BinaryParameterType>
      <EnumeratedParameterType name="EventCodeType">
        <IntegerDataEncoding sizeInBits="8" encoding="unsigned"/>
        <EnumerationList>
          <Enumeration value="0" label="Started"/>
          <Enumeration value="1" label="ChannelsBusy"/>
          <Enumeration value="2" label="TimedOut"/>
          <Enumeration value="3" label="ProfileStored"/>
          <Enumeration value="4" label="StoreFull"/>
          <Enumeration value="5" label="ProfileDropped"/>
          <Enumeration value="6" label="StorageFault"/>
          <Enumeration value="7" label="Upset"/>
          <Enumeration value="8" label="SelfTestFailed"/>
        </EnumerationList>
      </EnumeratedParameterType>
      <EnumeratedParameterType name="ResetCauseType">
        <IntegerDataEncoding sizeInBits="32" encoding="twosComplement"/>
        <EnumerationList>
          <Enumeration value="0" label="Unknown"/>
          <Enumeration value="1" label="PowerOn"/>
          <Enumeration value="2" label="Requested"/>
          <Enumeration value="3" label="Watchdog"/>
          <Enumeration value="4" label="Fault"/>
          <Enumeration value="5" label="BoundsCheck"/>
          <Enumeration value="6" label="Allocation"/>
        </EnumerationList>
      </EnumeratedParameterType>
      <IntegerParameterType name="I32Type" signed="true">
        <IntegerDataEncoding sizeInBits="32" encoding="twosComplement"/>
      </IntegerParameterType>
      <EnumeratedParameterType name="GuardedTableType">
        <IntegerDataEncoding sizeInBits="32" encoding="twosComplement"/>
        <EnumerationList>
          <Enumeration value="0" label="Crc"/>
          <Enumeration value="1" label="Parameters"/>
          <Enumeration value="2" label="Climatology"/>
        </EnumerationList>
      </EnumeratedParameterType>
      <IntegerParameterType name="PpmType" signed="true">
        <UnitSet><Unit>ppm</Unit></UnitSet>
        <IntegerDataEncoding sizeInBits="32" encoding="twosComplement"/>
      </IntegerParameterType>
      <IntegerParameterType name="UptimeType" signed="false">
        <UnitSet><Unit>s</Unit></UnitSet>
        <IntegerDataEncoding sizeInBits="32" encoding="unsigned"/>
      </IntegerParameterType>
      <IntegerParameterType name="MemoryType" signed="true" shortDescription="The lowest value means no sensor">
        <UnitSet><Unit>B</Unit></UnitSet>
        <IntegerDataEncoding sizeInBits="32" encoding="twosComplement"/>
        <ValidRange minInclusive="-2147483647"/>
      </IntegerParameterType>
      <IntegerParameterType name="BoardTemperatureType" signed="true" shortDescription="The lowest value means no sensor">
        <UnitSet><Unit>mdegC</Unit></UnitSet>
        <IntegerDataEncoding sizeInBits="32" encoding="twosComplement"/>
        <ValidRange minInclusive="-2147483647"/>
      </IntegerParameterType>
      <IntegerParameterType name="VoltageType" signed="true" shortDescription="The lowest value means no sensor">
        <UnitSet><Unit>mV</Unit></UnitSet>
        <IntegerDataEncoding sizeInBits="32" encoding="twosComplement"/>
        <ValidRange minInclusive="-2147483647"/>
      </IntegerParameterType>
      <IntegerParameterType name="CurrentType" signed="true" shortDescription="The lowest value means no sensor">
        <UnitSet><Unit>mA</Unit></UnitSet>
        <IntegerDataEncoding sizeInBits="32" encoding="twosComplement"/>
        <ValidRange minInclusive="-2147483647"/>
      </IntegerParameterType>
      <IntegerParameterType name="U32Type" signed="false">
        <IntegerDataEncoding sizeInBits="32" encoding="unsigned"/>
      </IntegerParameterType>
      <EnumeratedParameterType name="OpcodeType">
        <IntegerDataEncoding sizeInBits="8" encoding="unsigned"/>
        <EnumerationList>
          <Enumeration value="0" label="Ping"/>
          <Enumeration value="1" label="GetParameter"/>
          <Enumeration value="2" label="SetParameter"/>
          <Enumeration value="3" label="Resend"/>
          <Enumeration value="4" label="Acknowledge"/>
          <Enumeration value="5" label="SelfTest"/>
          <Enumeration value="6" label="SendHousekeeping"/>
        </EnumerationList>
      </EnumeratedParameterType>
      <EnumeratedParameterType name="CommandStatusType">
        <IntegerDataEncoding sizeInBits="8" encoding="unsigned"/>
        <EnumerationList>
          <Enumeration value="0" label="Done"/>
          <Enumeration value="1" label="UnknownCommand"/>
          <Enumeration value="2" label="UnknownParameter"/>
          <Enumeration value="3" label="OutOfRange"/>
          <Enumeration value="4" label="NotFound"/>
          <Enumeration value="5" label="NoStore"/>
          <Enumeration value="6" label="StorageFault"/>
          <Enumeration value="7" label="Busy"/>
          <Enumeration value="8" label="TestFailed"/>
          <Enumeration value="9" label="Malformed"/>
        </EnumerationList>
      </EnumeratedParameterType>
    </ParameterTypeSet>
    <ParameterSet>
      <Parameter name="PacketVersion" parameterTypeRef="U3Type"/>
      <Parameter name="PacketType" parameterTypeRef="U1Type" shortDescription="1 for a command"/>
      <Parameter name="SecondaryHeaderFlag" parameterTypeRef="U1Type"/>
      <Parameter name="Apid" parameterTypeRef="ApidType"/>
      <Parameter name="SequenceFlags" parameterTypeRef="U2Type"/>
      <Parameter name="SequenceCount" parameterTypeRef="U14Type" shortDescription="One count for each APID"/>
      <Parameter name="PacketLength" parameterTypeRef="U16Type" shortDescription="Bytes that follow this field, less one"/>
      <Parameter name="FormatVersion" parameterTypeRef="U8Type"/>
      <Parameter name="Crc" parameterTypeRef="CrcType" shortDescription="Of all the packet before it"/>
      <Parameter name="OccultationNumber" parameterTypeRef="U16Type" shortDescription="It may wrap"/>
      <Parameter name="ReceiverId" parameterTypeRef="U16Type" shortDescription="The mission's number for the receiving satellite"/>
      <Parameter name="TransmitterSystem" parameterTypeRef="U8Type" shortDescription="RINEX letter in ASCII, or 0"/>
      <Parameter name="TransmitterNumber" parameterTypeRef="U8Type" shortDescription="0 if unknown"/>
      <Parameter name="Mode" parameterTypeRef="RetrievalModeType"/>
      <Parameter name="FirstFrequency" parameterTypeRef="FrequencyType"/>
      <Parameter name="SecondFrequency" parameterTypeRef="FrequencyType"/>
      <Parameter name="StartTime" parameterTypeRef="GpsTimeType" shortDescription="Of sample zero"/>
      <Parameter name="SampleInterval" parameterTypeRef="IntervalType"/>
      <Parameter name="Phase" parameterTypeRef="PhaseKindType"/>
      <Parameter name="SpareStartBits" parameterTypeRef="U6Type"/>
      <Parameter name="SecondHasBits" parameterTypeRef="FlagType" shortDescription="Navigation bits are still in the phase"/>
      <Parameter name="FirstHasBits" parameterTypeRef="FlagType" shortDescription="Navigation bits are still in the phase"/>
      <Parameter name="ReferenceFirstFrequency" parameterTypeRef="FrequencyType"/>
      <Parameter name="ReferenceSecondFrequency" parameterTypeRef="FrequencyType"/>
      <Parameter name="Elapsed" parameterTypeRef="SecondsType" shortDescription="Since sample zero; 0 unless this is a repeat"/>
      <Parameter name="StateTime" parameterTypeRef="StateTimeType" shortDescription="From sample zero"/>
      <Parameter name="ReceiverX" parameterTypeRef="LengthType"/>
      <Parameter name="ReceiverY" parameterTypeRef="LengthType"/>
      <Parameter name="ReceiverZ" parameterTypeRef="LengthType"/>
      <Parameter name="TransmitterX" parameterTypeRef="LengthType" shortDescription="When the signal left it"/>
      <Parameter name="TransmitterY" parameterTypeRef="LengthType"/>
      <Parameter name="TransmitterZ" parameterTypeRef="LengthType"/>
      <Parameter name="FirstIndex" parameterTypeRef="U24Type" shortDescription="In sample intervals from sample zero"/>
      <Parameter name="SampleCount" parameterTypeRef="U8Type" shortDescription="At most 25"/>
      <Parameter name="SpareTracks" parameterTypeRef="U3Type"/>
      <Parameter name="HasFirstModel" parameterTypeRef="FlagType"/>
      <Parameter name="HasReferenceSecond" parameterTypeRef="FlagType"/>
      <Parameter name="HasReferenceFirst" parameterTypeRef="FlagType"/>
      <Parameter name="HasSecond" parameterTypeRef="FlagType"/>
      <Parameter name="HasFirst" parameterTypeRef="FlagType"/>
      <Parameter name="FirstBase" parameterTypeRef="LengthType"/>
      <Parameter name="FirstTrend" parameterTypeRef="TrendType"/>
      <Parameter name="FirstOffset" parameterTypeRef="OffsetType"/>
      <Parameter name="FirstSnr" parameterTypeRef="SnrType"/>
      <Parameter name="SecondBase" parameterTypeRef="LengthType"/>
      <Parameter name="SecondTrend" parameterTypeRef="TrendType"/>
      <Parameter name="SecondOffset" parameterTypeRef="OffsetType"/>
      <Parameter name="SecondSnr" parameterTypeRef="SnrType"/>
      <Parameter name="ReferenceFirstBase" parameterTypeRef="LengthType"/>
      <Parameter name="ReferenceFirstTrend" parameterTypeRef="TrendType"/>
      <Parameter name="ReferenceFirstOffset" parameterTypeRef="OffsetType"/>
      <Parameter name="ReferenceFirstSnr" parameterTypeRef="SnrType"/>
      <Parameter name="ReferenceSecondBase" parameterTypeRef="LengthType"/>
      <Parameter name="ReferenceSecondTrend" parameterTypeRef="TrendType"/>
      <Parameter name="ReferenceSecondOffset" parameterTypeRef="OffsetType"/>
      <Parameter name="ReferenceSecondSnr" parameterTypeRef="SnrType"/>
      <Parameter name="FirstModelBase" parameterTypeRef="LengthType"/>
      <Parameter name="FirstModelTrend" parameterTypeRef="TrendType"/>
      <Parameter name="FirstModelOffset" parameterTypeRef="OffsetType"/>
      <Parameter name="FirstModelSnr" parameterTypeRef="SnrType"/>
      <Parameter name="ReceiverClock" parameterTypeRef="LengthType" shortDescription="How far it is ahead, times the speed of light"/>
      <Parameter name="OccultedX" parameterTypeRef="LengthType"/>
      <Parameter name="OccultedY" parameterTypeRef="LengthType"/>
      <Parameter name="OccultedZ" parameterTypeRef="LengthType"/>
      <Parameter name="OccultedVelocityX" parameterTypeRef="EphemerisVelocityType"/>
      <Parameter name="OccultedVelocityY" parameterTypeRef="EphemerisVelocityType"/>
      <Parameter name="OccultedVelocityZ" parameterTypeRef="EphemerisVelocityType"/>
      <Parameter name="OccultedClock" parameterTypeRef="LengthType" shortDescription="How far it is ahead, times the speed of light"/>
      <Parameter name="ReferenceX" parameterTypeRef="LengthType"/>
      <Parameter name="ReferenceY" parameterTypeRef="LengthType"/>
      <Parameter name="ReferenceZ" parameterTypeRef="LengthType"/>
      <Parameter name="ReferenceVelocityX" parameterTypeRef="EphemerisVelocityType"/>
      <Parameter name="ReferenceVelocityY" parameterTypeRef="EphemerisVelocityType"/>
      <Parameter name="ReferenceVelocityZ" parameterTypeRef="EphemerisVelocityType"/>
      <Parameter name="ReferenceClock" parameterTypeRef="LengthType" shortDescription="How far it is ahead, times the speed of light"/>
      <Parameter name="SpareFlag" parameterTypeRef="U1Type"/>
      <Parameter name="NewerRejectingFlags" parameterTypeRef="U4Type"/>
      <Parameter name="unphysical" parameterTypeRef="FlagType"/>
      <Parameter name="no_l2" parameterTypeRef="FlagType"/>
      <Parameter name="too_little_coverage" parameterTypeRef="FlagType"/>
      <Parameter name="impossible_orbit" parameterTypeRef="FlagType"/>
      <Parameter name="unsupported_signal" parameterTypeRef="FlagType"/>
      <Parameter name="NewerDegradingFlags" parameterTypeRef="U2Type"/>
      <Parameter name="payload_fault" parameterTypeRef="FlagType"/>
      <Parameter name="coarsely_coded" parameterTypeRef="FlagType"/>
      <Parameter name="orbit_not_free_fall" parameterTypeRef="FlagType"/>
      <Parameter name="large_uncertainty" parameterTypeRef="FlagType"/>
      <Parameter name="unlikely_temperature" parameterTypeRef="FlagType"/>
      <Parameter name="far_from_climatology" parameterTypeRef="FlagType"/>
      <Parameter name="ends_high" parameterTypeRef="FlagType"/>
      <Parameter name="starts_low" parameterTypeRef="FlagType"/>
      <Parameter name="large_drift" parameterTypeRef="FlagType"/>
      <Parameter name="noisy_bending" parameterTypeRef="FlagType"/>
      <Parameter name="l2_lost_high" parameterTypeRef="FlagType"/>
      <Parameter name="long_gap" parameterTypeRef="FlagType"/>
      <Parameter name="NewerInformingFlags" parameterTypeRef="U2Type"/>
      <Parameter name="no_wave_optics" parameterTypeRef="FlagType"/>
      <Parameter name="likely_ducting" parameterTypeRef="FlagType"/>
      <Parameter name="ended_by_multipath" parameterTypeRef="FlagType"/>
      <Parameter name="drift_removed" parameterTypeRef="FlagType"/>
      <Parameter name="gaps_bridged" parameterTypeRef="FlagType"/>
      <Parameter name="slips_repaired" parameterTypeRef="FlagType"/>
      <Parameter name="Direction" parameterTypeRef="DirectionType"/>
      <Parameter name="ProfileTime" parameterTypeRef="GpsTimeType" shortDescription="When the straight line grazes WGS 84; without a place, sample zero"/>
      <Parameter name="Latitude" parameterTypeRef="CoordinateType" shortDescription="Geodetic"/>
      <Parameter name="Longitude" parameterTypeRef="CoordinateType" shortDescription="East"/>
      <Parameter name="Azimuth" parameterTypeRef="AzimuthType" shortDescription="From transmitter to receiver, clockwise from north"/>
      <Parameter name="RadiusOfCurvature" parameterTypeRef="RadiusType"/>
      <Parameter name="ReceiverPositionX" parameterTypeRef="PositionType"/>
      <Parameter name="ReceiverPositionY" parameterTypeRef="PositionType"/>
      <Parameter name="ReceiverPositionZ" parameterTypeRef="PositionType"/>
      <Parameter name="ReceiverVelocityX" parameterTypeRef="VelocityType"/>
      <Parameter name="ReceiverVelocityY" parameterTypeRef="VelocityType"/>
      <Parameter name="ReceiverVelocityZ" parameterTypeRef="VelocityType"/>
      <Parameter name="TransmitterPositionX" parameterTypeRef="PositionType"/>
      <Parameter name="TransmitterPositionY" parameterTypeRef="PositionType"/>
      <Parameter name="TransmitterPositionZ" parameterTypeRef="PositionType"/>
      <Parameter name="TransmitterVelocityX" parameterTypeRef="VelocityType"/>
      <Parameter name="TransmitterVelocityY" parameterTypeRef="VelocityType"/>
      <Parameter name="TransmitterVelocityZ" parameterTypeRef="VelocityType"/>
      <Parameter name="FirstSnrAbove" parameterTypeRef="SnrType" shortDescription="Above the atmosphere"/>
      <Parameter name="SecondSnrAbove" parameterTypeRef="SnrType" shortDescription="Above the atmosphere"/>
      <Parameter name="BendingNoise" parameterTypeRef="NoiseType" shortDescription="Scatter at 60 to 80 km"/>
      <Parameter name="Drift" parameterTypeRef="DriftType" shortDescription="The Doppler offset that was removed"/>
      <Parameter name="SecondCarrierFloor" parameterTypeRef="HeightType" shortDescription="Below it the ionospheric correction is a model's"/>
      <Parameter name="BackgroundHeight" parameterTypeRef="HeightType" shortDescription="Above it the climatology outweighs the measurement"/>
      <Parameter name="SlipsRepaired" parameterTypeRef="U16Type"/>
      <Parameter name="GapsBridged" parameterTypeRef="U8Type"/>
      <Parameter name="Tangent0North" parameterTypeRef="TangentType"/>
      <Parameter name="Tangent0East" parameterTypeRef="TangentType"/>
      <Parameter name="Tangent1North" parameterTypeRef="TangentType"/>
      <Parameter name="Tangent1East" parameterTypeRef="TangentType"/>
      <Parameter name="Tangent2North" parameterTypeRef="TangentType"/>
      <Parameter name="Tangent2East" parameterTypeRef="TangentType"/>
      <Parameter name="Tangent3North" parameterTypeRef="TangentType"/>
      <Parameter name="Tangent3East" parameterTypeRef="TangentType"/>
      <Parameter name="Tangent4North" parameterTypeRef="TangentType"/>
      <Parameter name="Tangent4East" parameterTypeRef="TangentType"/>
      <Parameter name="Tangent5North" parameterTypeRef="TangentType"/>
      <Parameter name="Tangent5East" parameterTypeRef="TangentType"/>
      <Parameter name="Tangent6North" parameterTypeRef="TangentType"/>
      <Parameter name="Tangent6East" parameterTypeRef="TangentType"/>
      <Parameter name="Tangent7North" parameterTypeRef="TangentType"/>
      <Parameter name="Tangent7East" parameterTypeRef="TangentType"/>
      <Parameter name="Tangent8North" parameterTypeRef="TangentType"/>
      <Parameter name="Tangent8East" parameterTypeRef="TangentType"/>
      <Parameter name="Tangent9North" parameterTypeRef="TangentType"/>
      <Parameter name="Tangent9East" parameterTypeRef="TangentType"/>
      <Parameter name="Zone0Step" parameterTypeRef="StepType"/>
      <Parameter name="Zone0Steps" parameterTypeRef="U16Type"/>
      <Parameter name="Zone1Step" parameterTypeRef="StepType"/>
      <Parameter name="Zone1Steps" parameterTypeRef="U16Type"/>
      <Parameter name="Zone2Step" parameterTypeRef="StepType"/>
      <Parameter name="Zone2Steps" parameterTypeRef="U16Type"/>
      <Parameter name="RefractivityStart" parameterTypeRef="U16Type" shortDescription="Its first level"/>
      <Parameter name="BendingStart" parameterTypeRef="U16Type" shortDescription="Its first level"/>
      <Parameter name="BendingEnd" parameterTypeRef="U16Type" shortDescription="One past its last level"/>
      <Parameter name="TopTemperature" parameterTypeRef="TemperatureType" shortDescription="Dry, at the top level"/>
      <Parameter name="Coarsening" parameterTypeRef="U4Type"/>
      <Parameter name="SigmaStride" parameterTypeRef="U4Type"/>
      <Parameter name="Series" parameterTypeRef="SeriesType" shortDescription="Five Rice-coded series: see link.md"/>
      <Parameter name="EventCode" parameterTypeRef="EventCodeType"/>
      <Parameter name="ResetCause" parameterTypeRef="ResetCauseType"/>
      <Parameter name="EventDetail" parameterTypeRef="I32Type" shortDescription="The board's own after a start; a stored profile's CRC; otherwise 0"/>
      <Parameter name="EventOccultation" parameterTypeRef="I32Type" shortDescription="The occultation's number"/>
      <Parameter name="EventProfile" parameterTypeRef="I32Type" shortDescription="The profile's sequence count"/>
      <Parameter name="GuardedTable" parameterTypeRef="GuardedTableType" shortDescription="What failed its checksum"/>
      <Parameter name="SelfTestError" parameterTypeRef="PpmType"/>
      <Parameter name="UptimeS" parameterTypeRef="UptimeType"/>
      <Parameter name="MemoryBytes" parameterTypeRef="MemoryType"/>
      <Parameter name="TemperatureMilliC" parameterTypeRef="BoardTemperatureType"/>
      <Parameter name="SupplyMilliV" parameterTypeRef="VoltageType"/>
      <Parameter name="SupplyMilliA" parameterTypeRef="CurrentType"/>
      <Parameter name="Healthy" parameterTypeRef="U32Type" shortDescription="1 while the last built-in test has passed and the climatology is whole"/>
      <Parameter name="Channels" parameterTypeRef="U32Type"/>
      <Parameter name="ChannelsBusy" parameterTypeRef="U32Type"/>
      <Parameter name="StoreSlots" parameterTypeRef="U32Type"/>
      <Parameter name="StoreSlotsUsed" parameterTypeRef="U32Type"/>
      <Parameter name="BytesOverrun" parameterTypeRef="U32Type" shortDescription="Lost by the board's port"/>
      <Parameter name="BytesSkipped" parameterTypeRef="U32Type" shortDescription="Part of no sound frame"/>
      <Parameter name="FramesSound" parameterTypeRef="U32Type"/>
      <Parameter name="FramesDamaged" parameterTypeRef="U32Type" shortDescription="Markers that no sound frame followed"/>
      <Parameter name="FramesOfOtherVersion" parameterTypeRef="U32Type"/>
      <Parameter name="FramesOfUnknownKind" parameterTypeRef="U32Type"/>
      <Parameter name="FramesMalformed" parameterTypeRef="U32Type" shortDescription="The body is too short, or its fields cannot be"/>
      <Parameter name="FramesOrphaned" parameterTypeRef="U32Type" shortDescription="States and samples of an occultation that has no channel"/>
      <Parameter name="FramesOutOfPlace" parameterTypeRef="U32Type" shortDescription="Repeated, late, or outside the limits"/>
      <Parameter name="OccultationsStarted" parameterTypeRef="U32Type"/>
      <Parameter name="OccultationsRefused" parameterTypeRef="U32Type"/>
      <Parameter name="OccultationsTimedOut" parameterTypeRef="U32Type"/>
      <Parameter name="OccultationsEmpty" parameterTypeRef="U32Type"/>
      <Parameter name="ProfilesGood" parameterTypeRef="U32Type"/>
      <Parameter name="ProfilesDegraded" parameterTypeRef="U32Type"/>
      <Parameter name="RejectedUnsupportedSignal" parameterTypeRef="U32Type"/>
      <Parameter name="RejectedImpossibleOrbit" parameterTypeRef="U32Type"/>
      <Parameter name="RejectedTooLittleCoverage" parameterTypeRef="U32Type"/>
      <Parameter name="RejectedNoSecondCarrier" parameterTypeRef="U32Type"/>
      <Parameter name="RejectedUnphysical" parameterTypeRef="U32Type"/>
      <Parameter name="ProfilesNotStored" parameterTypeRef="U32Type" shortDescription="The store was full, or failed"/>
      <Parameter name="ProfilesDropped" parameterTypeRef="U32Type"/>
      <Parameter name="StorageFaults" parameterTypeRef="U32Type" shortDescription="In storing or reading a profile"/>
      <Parameter name="CommandsDone" parameterTypeRef="U32Type"/>
      <Parameter name="CommandsRefused" parameterTypeRef="U32Type" shortDescription="Any other status"/>
      <Parameter name="Upsets" parameterTypeRef="U32Type"/>
      <Parameter name="Tag" parameterTypeRef="U16Type" shortDescription="The command's"/>
      <Parameter name="Opcode" parameterTypeRef="OpcodeType"/>
      <Parameter name="Key" parameterTypeRef="U16Type"/>
      <Parameter name="Value" parameterTypeRef="I32Type"/>
      <Parameter name="Status" parameterTypeRef="CommandStatusType"/>
    </ParameterSet>
    <ContainerSet>
      <SequenceContainer name="CCSDSPacket" abstract="true" shortDescription="A space packet: a frame without its marker">
        <EntryList>
          <ParameterRefEntry parameterRef="PacketVersion"/>
          <ParameterRefEntry parameterRef="PacketType"/>
          <ParameterRefEntry parameterRef="SecondaryHeaderFlag"/>
          <ParameterRefEntry parameterRef="Apid"/>
          <ParameterRefEntry parameterRef="SequenceFlags"/>
          <ParameterRefEntry parameterRef="SequenceCount"/>
          <ParameterRefEntry parameterRef="PacketLength"/>
          <ParameterRefEntry parameterRef="FormatVersion"/>
        </EntryList>
      </SequenceContainer>
      <!-- From the receiver -->
      <SequenceContainer name="OccultationStart" shortDescription="Opens an occultation">
        <EntryList>
          <ParameterRefEntry parameterRef="OccultationNumber"/>
          <ParameterRefEntry parameterRef="ReceiverId"/>
          <ParameterRefEntry parameterRef="TransmitterSystem"/>
          <ParameterRefEntry parameterRef="TransmitterNumber"/>
          <ParameterRefEntry parameterRef="Mode"/>
          <ParameterRefEntry parameterRef="StartTime"/>
          <ParameterRefEntry parameterRef="SampleInterval"/>
          <ParameterRefEntry parameterRef="FirstFrequency"/>
          <ParameterRefEntry parameterRef="SecondFrequency"/>
          <ParameterRefEntry parameterRef="Phase"/>
          <ParameterRefEntry parameterRef="SpareStartBits"/>
          <ParameterRefEntry parameterRef="SecondHasBits"/>
          <ParameterRefEntry parameterRef="FirstHasBits"/>
          <ParameterRefEntry parameterRef="ReferenceFirstFrequency"/>
          <ParameterRefEntry parameterRef="ReferenceSecondFrequency"/>
          <ParameterRefEntry parameterRef="Elapsed"/>
          <ParameterRefEntry parameterRef="Crc"/>
        </EntryList>
        <BaseContainer containerRef="CCSDSPacket">
          <RestrictionCriteria>
            <ComparisonList>
              <Comparison parameterRef="Apid" value="OccultationStart"/>
              <Comparison parameterRef="FormatVersion" value="1"/>
            </ComparisonList>
          </RestrictionCriteria>
        </BaseContainer>
      </SequenceContainer>
      <SequenceContainer name="OrbitState" shortDescription="Both satellites, on the Earth-fixed axes of the moment of reception">
        <EntryList>
          <ParameterRefEntry parameterRef="OccultationNumber"/>
          <ParameterRefEntry parameterRef="StateTime"/>
          <ParameterRefEntry parameterRef="ReceiverX"/>
          <ParameterRefEntry parameterRef="ReceiverY"/>
          <ParameterRefEntry parameterRef="ReceiverZ"/>
          <ParameterRefEntry parameterRef="TransmitterX"/>
          <ParameterRefEntry parameterRef="TransmitterY"/>
          <ParameterRefEntry parameterRef="TransmitterZ"/>
          <ParameterRefEntry parameterRef="Crc"/>
        </EntryList>
        <BaseContainer containerRef="CCSDSPacket">
          <RestrictionCriteria>
            <ComparisonList>
              <Comparison parameterRef="Apid" value="OrbitState"/>
              <Comparison parameterRef="FormatVersion" value="1"/>
            </ComparisonList>
          </RestrictionCriteria>
        </BaseContainer>
      </SequenceContainer>
      <SequenceContainer name="Samples" shortDescription="A block of phase and signal strength">
        <EntryList>
          <ParameterRefEntry parameterRef="OccultationNumber"/>
          <ParameterRefEntry parameterRef="FirstIndex"/>
          <ParameterRefEntry parameterRef="SampleCount"/>
          <ParameterRefEntry parameterRef="SpareTracks"/>
          <ParameterRefEntry parameterRef="HasFirstModel"/>
          <ParameterRefEntry parameterRef="HasReferenceSecond"/>
          <ParameterRefEntry parameterRef="HasReferenceFirst"/>
          <ParameterRefEntry parameterRef="HasSecond"/>
          <ParameterRefEntry parameterRef="HasFirst"/>
          <ContainerRefEntry containerRef="FirstTrack">
            <IncludeCondition><Comparison parameterRef="HasFirst" value="1" useCalibratedValue="false"/></IncludeCondition>
          </ContainerRefEntry>
          <ContainerRefEntry containerRef="SecondTrack">
            <IncludeCondition><Comparison parameterRef="HasSecond" value="1" useCalibratedValue="false"/></IncludeCondition>
          </ContainerRefEntry>
          <ContainerRefEntry containerRef="ReferenceFirstTrack">
            <IncludeCondition><Comparison parameterRef="HasReferenceFirst" value="1" useCalibratedValue="false"/></IncludeCondition>
          </ContainerRefEntry>
          <ContainerRefEntry containerRef="ReferenceSecondTrack">
            <IncludeCondition><Comparison parameterRef="HasReferenceSecond" value="1" useCalibratedValue="false"/></IncludeCondition>
          </ContainerRefEntry>
          <ContainerRefEntry containerRef="FirstModelTrack">
            <IncludeCondition><Comparison parameterRef="HasFirstModel" value="1" useCalibratedValue="false"/></IncludeCondition>
          </ContainerRefEntry>
          <ParameterRefEntry parameterRef="Crc"/>
        </EntryList>
        <BaseContainer containerRef="CCSDSPacket">
          <RestrictionCriteria>
            <ComparisonList>
              <Comparison parameterRef="Apid" value="Samples"/>
              <Comparison parameterRef="FormatVersion" value="1"/>
            </ComparisonList>
          </RestrictionCriteria>
        </BaseContainer>
      </SequenceContainer>
      <SequenceContainer name="FirstTrack" abstract="true" shortDescription="The phase of sample i is base + i * trend + offset">
        <EntryList>
          <ParameterRefEntry parameterRef="FirstBase"/>
          <ParameterRefEntry parameterRef="FirstTrend"/>
          <ContainerRefEntry containerRef="FirstSample">
            <RepeatEntry><Count><DynamicValue><ParameterInstanceRef parameterRef="SampleCount"/></DynamicValue></Count></RepeatEntry>
          </ContainerRefEntry>
        </EntryList>
      </SequenceContainer>
      <SequenceContainer name="FirstSample" abstract="true">
        <EntryList>
          <ParameterRefEntry parameterRef="FirstOffset"/>
          <ParameterRefEntry parameterRef="FirstSnr"/>
        </EntryList>
      </SequenceContainer>
      <SequenceContainer name="SecondTrack" abstract="true">
        <EntryList>
          <ParameterRefEntry parameterRef="SecondBase"/>
          <ParameterRefEntry parameterRef="SecondTrend"/>
          <ContainerRefEntry containerRef="SecondSample">
            <RepeatEntry><Count><DynamicValue><ParameterInstanceRef parameterRef="SampleCount"/></DynamicValue></Count></RepeatEntry>
          </ContainerRefEntry>
        </EntryList>
      </SequenceContainer>
      <SequenceContainer name="SecondSample" abstract="true">
        <EntryList>
          <ParameterRefEntry parameterRef="SecondOffset"/>
          <ParameterRefEntry parameterRef="SecondSnr"/>
        </EntryList>
      </SequenceContainer>
      <SequenceContainer name="ReferenceFirstTrack" abstract="true">
        <EntryList>
          <ParameterRefEntry parameterRef="ReferenceFirstBase"/>
          <ParameterRefEntry parameterRef="ReferenceFirstTrend"/>
          <ContainerRefEntry containerRef="ReferenceFirstSample">
            <RepeatEntry><Count><DynamicValue><ParameterInstanceRef parameterRef="SampleCount"/></DynamicValue></Count></RepeatEntry>
          </ContainerRefEntry>
        </EntryList>
      </SequenceContainer>
      <SequenceContainer name="ReferenceFirstSample" abstract="true">
        <EntryList>
          <ParameterRefEntry parameterRef="ReferenceFirstOffset"/>
          <ParameterRefEntry parameterRef="ReferenceFirstSnr"/>
        </EntryList>
      </SequenceContainer>
      <SequenceContainer name="ReferenceSecondTrack" abstract="true">
        <EntryList>
          <ParameterRefEntry parameterRef="ReferenceSecondBase"/>
          <ParameterRefEntry parameterRef="ReferenceSecondTrend"/>
          <ContainerRefEntry containerRef="ReferenceSecondSample">
            <RepeatEntry><Count><DynamicValue><ParameterInstanceRef parameterRef="SampleCount"/></DynamicValue></Count></RepeatEntry>
          </ContainerRefEntry>
        </EntryList>
      </SequenceContainer>
      <SequenceContainer name="ReferenceSecondSample" abstract="true">
        <EntryList>
          <ParameterRefEntry parameterRef="ReferenceSecondOffset"/>
          <ParameterRefEntry parameterRef="ReferenceSecondSnr"/>
        </EntryList>
      </SequenceContainer>
      <SequenceContainer name="FirstModelTrack" abstract="true">
        <EntryList>
          <ParameterRefEntry parameterRef="FirstModelBase"/>
          <ParameterRefEntry parameterRef="FirstModelTrend"/>
          <ContainerRefEntry containerRef="FirstModelSample">
            <RepeatEntry><Count><DynamicValue><ParameterInstanceRef parameterRef="SampleCount"/></DynamicValue></Count></RepeatEntry>
          </ContainerRefEntry>
        </EntryList>
      </SequenceContainer>
      <SequenceContainer name="FirstModelSample" abstract="true">
        <EntryList>
          <ParameterRefEntry parameterRef="FirstModelOffset"/>
          <ParameterRefEntry parameterRef="FirstModelSnr"/>
        </EntryList>
      </SequenceContainer>
      <SequenceContainer name="OccultationEnd" shortDescription="Sets off the retrieval">
        <EntryList>
          <ParameterRefEntry parameterRef="OccultationNumber"/>
          <ParameterRefEntry parameterRef="Crc"/>
        </EntryList>
        <BaseContainer containerRef="CCSDSPacket">
          <RestrictionCriteria>
            <ComparisonList>
              <Comparison parameterRef="Apid" value="OccultationEnd"/>
              <Comparison parameterRef="FormatVersion" value="1"/>
            </ComparisonList>
          </RestrictionCriteria>
        </BaseContainer>
      </SequenceContainer>
      <SequenceContainer name="RawState" shortDescription="Orbits and clocks for raw phase, Earth-fixed at one moment">
        <EntryList>
          <ParameterRefEntry parameterRef="OccultationNumber"/>
          <ParameterRefEntry parameterRef="StateTime"/>
          <ParameterRefEntry parameterRef="ReceiverX"/>
          <ParameterRefEntry parameterRef="ReceiverY"/>
          <ParameterRefEntry parameterRef="ReceiverZ"/>
          <ParameterRefEntry parameterRef="ReceiverClock"/>
          <ParameterRefEntry parameterRef="OccultedX"/>
          <ParameterRefEntry parameterRef="OccultedY"/>
          <ParameterRefEntry parameterRef="OccultedZ"/>
          <ParameterRefEntry parameterRef="OccultedVelocityX"/>
          <ParameterRefEntry parameterRef="OccultedVelocityY"/>
          <ParameterRefEntry parameterRef="OccultedVelocityZ"/>
          <ParameterRefEntry parameterRef="OccultedClock"/>
          <ParameterRefEntry parameterRef="ReferenceX"/>
          <ParameterRefEntry parameterRef="ReferenceY"/>
          <ParameterRefEntry parameterRef="ReferenceZ"/>
          <ParameterRefEntry parameterRef="ReferenceVelocityX"/>
          <ParameterRefEntry parameterRef="ReferenceVelocityY"/>
          <ParameterRefEntry parameterRef="ReferenceVelocityZ"/>
          <ParameterRefEntry parameterRef="ReferenceClock"/>
          <ParameterRefEntry parameterRef="Crc"/>
        </EntryList>
        <BaseContainer containerRef="CCSDSPacket">
          <RestrictionCriteria>
            <ComparisonList>
              <Comparison parameterRef="Apid" value="RawState"/>
              <Comparison parameterRef="FormatVersion" value="1"/>
            </ComparisonList>
          </RestrictionCriteria>
        </BaseContainer>
      </SequenceContainer>
      <!-- From the payload -->
      <SequenceContainer name="Profile" abstract="true" shortDescription="How every profile begins">
        <EntryList>
          <ParameterRefEntry parameterRef="OccultationNumber"/>
          <ParameterRefEntry parameterRef="ReceiverId"/>
          <ParameterRefEntry parameterRef="TransmitterSystem"/>
          <ParameterRefEntry parameterRef="TransmitterNumber"/>
          <ParameterRefEntry parameterRef="Mode"/>
          <ParameterRefEntry parameterRef="SpareFlag"/>
          <ParameterRefEntry parameterRef="NewerRejectingFlags"/>
          <ParameterRefEntry parameterRef="unphysical"/>
          <ParameterRefEntry parameterRef="no_l2"/>
          <ParameterRefEntry parameterRef="too_little_coverage"/>
          <ParameterRefEntry parameterRef="impossible_orbit"/>
          <ParameterRefEntry parameterRef="unsupported_signal"/>
          <ParameterRefEntry parameterRef="NewerDegradingFlags"/>
          <ParameterRefEntry parameterRef="payload_fault"/>
          <ParameterRefEntry parameterRef="coarsely_coded"/>
          <ParameterRefEntry parameterRef="orbit_not_free_fall"/>
          <ParameterRefEntry parameterRef="large_uncertainty"/>
          <ParameterRefEntry parameterRef="unlikely_temperature"/>
          <ParameterRefEntry parameterRef="far_from_climatology"/>
          <ParameterRefEntry parameterRef="ends_high"/>
          <ParameterRefEntry parameterRef="starts_low"/>
          <ParameterRefEntry parameterRef="large_drift"/>
          <ParameterRefEntry parameterRef="noisy_bending"/>
          <ParameterRefEntry parameterRef="l2_lost_high"/>
          <ParameterRefEntry parameterRef="long_gap"/>
          <ParameterRefEntry parameterRef="NewerInformingFlags"/>
          <ParameterRefEntry parameterRef="no_wave_optics"/>
          <ParameterRefEntry parameterRef="likely_ducting"/>
          <ParameterRefEntry parameterRef="ended_by_multipath"/>
          <ParameterRefEntry parameterRef="drift_removed"/>
          <ParameterRefEntry parameterRef="gaps_bridged"/>
          <ParameterRefEntry parameterRef="slips_repaired"/>
          <ParameterRefEntry parameterRef="Direction"/>
          <ParameterRefEntry parameterRef="ProfileTime"/>
        </EntryList>
        <BaseContainer containerRef="CCSDSPacket">
          <RestrictionCriteria>
            <ComparisonList>
              <Comparison parameterRef="Apid" value="Profile"/>
              <Comparison parameterRef="FormatVersion" value="1"/>
            </ComparisonList>
          </RestrictionCriteria>
        </BaseContainer>
      </SequenceContainer>
      <SequenceContainer name="UnplacedProfile" shortDescription="Rejected before its place was known">
        <EntryList><ParameterRefEntry parameterRef="Crc"/></EntryList>
        <BaseContainer containerRef="Profile">
          <RestrictionCriteria><Comparison parameterRef="Direction" value="Unknown"/></RestrictionCriteria>
        </BaseContainer>
      </SequenceContainer>
      <SequenceContainer name="PlacedProfile" abstract="true">
        <EntryList>
          <ParameterRefEntry parameterRef="Latitude"/>
          <ParameterRefEntry parameterRef="Longitude"/>
          <ParameterRefEntry parameterRef="Azimuth"/>
          <ParameterRefEntry parameterRef="RadiusOfCurvature"/>
          <ParameterRefEntry parameterRef="ReceiverPositionX"/>
          <ParameterRefEntry parameterRef="ReceiverPositionY"/>
          <ParameterRefEntry parameterRef="ReceiverPositionZ"/>
          <ParameterRefEntry parameterRef="ReceiverVelocityX"/>
          <ParameterRefEntry parameterRef="ReceiverVelocityY"/>
          <ParameterRefEntry parameterRef="ReceiverVelocityZ"/>
          <ParameterRefEntry parameterRef="TransmitterPositionX"/>
          <ParameterRefEntry parameterRef="TransmitterPositionY"/>
          <ParameterRefEntry parameterRef="TransmitterPositionZ"/>
          <ParameterRefEntry parameterRef="TransmitterVelocityX"/>
          <ParameterRefEntry parameterRef="TransmitterVelocityY"/>
          <ParameterRefEntry parameterRef="TransmitterVelocityZ"/>
        </EntryList>
        <BaseContainer containerRef="Profile">
          <RestrictionCriteria><Comparison parameterRef="Direction" value="Unknown" comparisonOperator="!="/></RestrictionCriteria>
        </BaseContainer>
      </SequenceContainer>
      <SequenceContainer name="RejectedProfile" shortDescription="Rejected, with its place">
        <EntryList><ParameterRefEntry parameterRef="Crc"/></EntryList>
        <BaseContainer containerRef="PlacedProfile">
          <RestrictionCriteria>
            <BooleanExpression>
              <ORedConditions>
                <Condition>
                  <ParameterInstanceRef parameterRef="NewerRejectingFlags" useCalibratedValue="false"/>
                  <ComparisonOperator>!=</ComparisonOperator>
                  <Value>0</Value>
                </Condition>
                <Condition>
                  <ParameterInstanceRef parameterRef="unphysical" useCalibratedValue="false"/>
                  <ComparisonOperator>!=</ComparisonOperator>
                  <Value>0</Value>
                </Condition>
                <Condition>
                  <ParameterInstanceRef parameterRef="no_l2" useCalibratedValue="false"/>
                  <ComparisonOperator>!=</ComparisonOperator>
                  <Value>0</Value>
                </Condition>
                <Condition>
                  <ParameterInstanceRef parameterRef="too_little_coverage" useCalibratedValue="false"/>
                  <ComparisonOperator>!=</ComparisonOperator>
                  <Value>0</Value>
                </Condition>
                <Condition>
                  <ParameterInstanceRef parameterRef="impossible_orbit" useCalibratedValue="false"/>
                  <ComparisonOperator>!=</ComparisonOperator>
                  <Value>0</Value>
                </Condition>
                <Condition>
                  <ParameterInstanceRef parameterRef="unsupported_signal" useCalibratedValue="false"/>
                  <ComparisonOperator>!=</ComparisonOperator>
                  <Value>0</Value>
                </Condition>
              </ORedConditions>
            </BooleanExpression>
          </RestrictionCriteria>
        </BaseContainer>
      </SequenceContainer>
      <SequenceContainer name="RetrievedProfile" shortDescription="Good or degraded">
        <EntryList>
          <ParameterRefEntry parameterRef="FirstFrequency"/>
          <ParameterRefEntry parameterRef="SecondFrequency"/>
          <ParameterRefEntry parameterRef="FirstSnrAbove"/>
          <ParameterRefEntry parameterRef="SecondSnrAbove"/>
          <ParameterRefEntry parameterRef="BendingNoise"/>
          <ParameterRefEntry parameterRef="Drift"/>
          <ParameterRefEntry parameterRef="SecondCarrierFloor"/>
          <ParameterRefEntry parameterRef="BackgroundHeight"/>
          <ParameterRefEntry parameterRef="SlipsRepaired"/>
          <ParameterRefEntry parameterRef="GapsBridged"/>
          <ParameterRefEntry parameterRef="Tangent0North"/>
          <ParameterRefEntry parameterRef="Tangent0East"/>
          <ParameterRefEntry parameterRef="Tangent1North"/>
          <ParameterRefEntry parameterRef="Tangent1East"/>
          <ParameterRefEntry parameterRef="Tangent2North"/>
          <ParameterRefEntry parameterRef="Tangent2East"/>
          <ParameterRefEntry parameterRef="Tangent3North"/>
          <ParameterRefEntry parameterRef="Tangent3East"/>
          <ParameterRefEntry parameterRef="Tangent4North"/>
          <ParameterRefEntry parameterRef="Tangent4East"/>
          <ParameterRefEntry parameterRef="Tangent5North"/>
          <ParameterRefEntry parameterRef="Tangent5East"/>
          <ParameterRefEntry parameterRef="Tangent6North"/>
          <ParameterRefEntry parameterRef="Tangent6East"/>
          <ParameterRefEntry parameterRef="Tangent7North"/>
          <ParameterRefEntry parameterRef="Tangent7East"/>
          <ParameterRefEntry parameterRef="Tangent8North"/>
          <ParameterRefEntry parameterRef="Tangent8East"/>
          <ParameterRefEntry parameterRef="Tangent9North"/>
          <ParameterRefEntry parameterRef="Tangent9East"/>
          <ParameterRefEntry parameterRef="Zone0Step"/>
          <ParameterRefEntry parameterRef="Zone0Steps"/>
          <ParameterRefEntry parameterRef="Zone1Step"/>
          <ParameterRefEntry parameterRef="Zone1Steps"/>
          <ParameterRefEntry parameterRef="Zone2Step"/>
          <ParameterRefEntry parameterRef="Zone2Steps"/>
          <ParameterRefEntry parameterRef="RefractivityStart"/>
          <ParameterRefEntry parameterRef="BendingStart"/>
          <ParameterRefEntry parameterRef="BendingEnd"/>
          <ParameterRefEntry parameterRef="TopTemperature"/>
          <ParameterRefEntry parameterRef="Coarsening"/>
          <ParameterRefEntry parameterRef="SigmaStride"/>
          <ParameterRefEntry parameterRef="Series"/>
          <ParameterRefEntry parameterRef="Crc"/>
        </EntryList>
        <BaseContainer containerRef="PlacedProfile">
          <RestrictionCriteria>
            <ComparisonList>
              <Comparison parameterRef="NewerRejectingFlags" value="0" useCalibratedValue="false"/>
              <Comparison parameterRef="unphysical" value="0" useCalibratedValue="false"/>
              <Comparison parameterRef="no_l2" value="0" useCalibratedValue="false"/>
              <Comparison parameterRef="too_little_coverage" value="0" useCalibratedValue="false"/>
              <Comparison parameterRef="impossible_orbit" value="0" useCalibratedValue="false"/>
              <Comparison parameterRef="unsupported_signal" value="0" useCalibratedValue="false"/>
            </ComparisonList>
          </RestrictionCriteria>
        </BaseContainer>
      </SequenceContainer>
      <SequenceContainer name="Event" abstract="true">
        <EntryList><ParameterRefEntry parameterRef="EventCode"/></EntryList>
        <BaseContainer containerRef="CCSDSPacket">
          <RestrictionCriteria>
            <ComparisonList>
              <Comparison parameterRef="Apid" value="Event"/>
              <Comparison parameterRef="FormatVersion" value="1"/>
            </ComparisonList>
          </RestrictionCriteria>
        </BaseContainer>
      </SequenceContainer>
      <SequenceContainer name="StartedEvent">
        <EntryList>
          <ParameterRefEntry parameterRef="ResetCause"/>
          <ParameterRefEntry parameterRef="EventDetail"/>
          <ParameterRefEntry parameterRef="Crc"/>
        </EntryList>
        <BaseContainer containerRef="Event">
          <RestrictionCriteria><Comparison parameterRef="EventCode" value="Started"/></RestrictionCriteria>
        </BaseContainer>
      </SequenceContainer>
      <SequenceContainer name="ChannelsBusyEvent">
        <EntryList>
          <ParameterRefEntry parameterRef="EventOccultation"/>
          <ParameterRefEntry parameterRef="EventDetail"/>
          <ParameterRefEntry parameterRef="Crc"/>
        </EntryList>
        <BaseContainer containerRef="Event">
          <RestrictionCriteria><Comparison parameterRef="EventCode" value="ChannelsBusy"/></RestrictionCriteria>
        </BaseContainer>
      </SequenceContainer>
      <SequenceContainer name="TimedOutEvent">
        <EntryList>
          <ParameterRefEntry parameterRef="EventOccultation"/>
          <ParameterRefEntry parameterRef="EventDetail"/>
          <ParameterRefEntry parameterRef="Crc"/>
        </EntryList>
        <BaseContainer containerRef="Event">
          <RestrictionCriteria><Comparison parameterRef="EventCode" value="TimedOut"/></RestrictionCriteria>
        </BaseContainer>
      </SequenceContainer>
      <SequenceContainer name="ProfileStoredEvent">
        <EntryList>
          <ParameterRefEntry parameterRef="EventProfile"/>
          <ParameterRefEntry parameterRef="EventDetail"/>
          <ParameterRefEntry parameterRef="Crc"/>
        </EntryList>
        <BaseContainer containerRef="Event">
          <RestrictionCriteria><Comparison parameterRef="EventCode" value="ProfileStored"/></RestrictionCriteria>
        </BaseContainer>
      </SequenceContainer>
      <SequenceContainer name="StoreFullEvent">
        <EntryList>
          <ParameterRefEntry parameterRef="EventProfile"/>
          <ParameterRefEntry parameterRef="EventDetail"/>
          <ParameterRefEntry parameterRef="Crc"/>
        </EntryList>
        <BaseContainer containerRef="Event">
          <RestrictionCriteria><Comparison parameterRef="EventCode" value="StoreFull"/></RestrictionCriteria>
        </BaseContainer>
      </SequenceContainer>
      <SequenceContainer name="ProfileDroppedEvent">
        <EntryList>
          <ParameterRefEntry parameterRef="EventProfile"/>
          <ParameterRefEntry parameterRef="EventDetail"/>
          <ParameterRefEntry parameterRef="Crc"/>
        </EntryList>
        <BaseContainer containerRef="Event">
          <RestrictionCriteria><Comparison parameterRef="EventCode" value="ProfileDropped"/></RestrictionCriteria>
        </BaseContainer>
      </SequenceContainer>
      <SequenceContainer name="StorageFaultEvent">
        <EntryList>
          <ParameterRefEntry parameterRef="EventProfile"/>
          <ParameterRefEntry parameterRef="EventDetail"/>
          <ParameterRefEntry parameterRef="Crc"/>
        </EntryList>
        <BaseContainer containerRef="Event">
          <RestrictionCriteria><Comparison parameterRef="EventCode" value="StorageFault"/></RestrictionCriteria>
        </BaseContainer>
      </SequenceContainer>
      <SequenceContainer name="UpsetEvent">
        <EntryList>
          <ParameterRefEntry parameterRef="GuardedTable"/>
          <ParameterRefEntry parameterRef="EventDetail"/>
          <ParameterRefEntry parameterRef="Crc"/>
        </EntryList>
        <BaseContainer containerRef="Event">
          <RestrictionCriteria><Comparison parameterRef="EventCode" value="Upset"/></RestrictionCriteria>
        </BaseContainer>
      </SequenceContainer>
      <SequenceContainer name="SelfTestFailedEvent">
        <EntryList>
          <ParameterRefEntry parameterRef="SelfTestError"/>
          <ParameterRefEntry parameterRef="EventDetail"/>
          <ParameterRefEntry parameterRef="Crc"/>
        </EntryList>
        <BaseContainer containerRef="Event">
          <RestrictionCriteria><Comparison parameterRef="EventCode" value="SelfTestFailed"/></RestrictionCriteria>
        </BaseContainer>
      </SequenceContainer>
      <SequenceContainer name="Housekeeping" shortDescription="State, and counters that start at zero after a reset and wrap">
        <EntryList>
          <ParameterRefEntry parameterRef="UptimeS"/>
          <ParameterRefEntry parameterRef="MemoryBytes"/>
          <ParameterRefEntry parameterRef="TemperatureMilliC"/>
          <ParameterRefEntry parameterRef="SupplyMilliV"/>
          <ParameterRefEntry parameterRef="SupplyMilliA"/>
          <ParameterRefEntry parameterRef="Healthy"/>
          <ParameterRefEntry parameterRef="Channels"/>
          <ParameterRefEntry parameterRef="ChannelsBusy"/>
          <ParameterRefEntry parameterRef="StoreSlots"/>
          <ParameterRefEntry parameterRef="StoreSlotsUsed"/>
          <ParameterRefEntry parameterRef="BytesOverrun"/>
          <ParameterRefEntry parameterRef="BytesSkipped"/>
          <ParameterRefEntry parameterRef="FramesSound"/>
          <ParameterRefEntry parameterRef="FramesDamaged"/>
          <ParameterRefEntry parameterRef="FramesOfOtherVersion"/>
          <ParameterRefEntry parameterRef="FramesOfUnknownKind"/>
          <ParameterRefEntry parameterRef="FramesMalformed"/>
          <ParameterRefEntry parameterRef="FramesOrphaned"/>
          <ParameterRefEntry parameterRef="FramesOutOfPlace"/>
          <ParameterRefEntry parameterRef="OccultationsStarted"/>
          <ParameterRefEntry parameterRef="OccultationsRefused"/>
          <ParameterRefEntry parameterRef="OccultationsTimedOut"/>
          <ParameterRefEntry parameterRef="OccultationsEmpty"/>
          <ParameterRefEntry parameterRef="ProfilesGood"/>
          <ParameterRefEntry parameterRef="ProfilesDegraded"/>
          <ParameterRefEntry parameterRef="RejectedUnsupportedSignal"/>
          <ParameterRefEntry parameterRef="RejectedImpossibleOrbit"/>
          <ParameterRefEntry parameterRef="RejectedTooLittleCoverage"/>
          <ParameterRefEntry parameterRef="RejectedNoSecondCarrier"/>
          <ParameterRefEntry parameterRef="RejectedUnphysical"/>
          <ParameterRefEntry parameterRef="ProfilesNotStored"/>
          <ParameterRefEntry parameterRef="ProfilesDropped"/>
          <ParameterRefEntry parameterRef="StorageFaults"/>
          <ParameterRefEntry parameterRef="CommandsDone"/>
          <ParameterRefEntry parameterRef="CommandsRefused"/>
          <ParameterRefEntry parameterRef="Upsets"/>
          <ParameterRefEntry parameterRef="Crc"/>
        </EntryList>
        <BaseContainer containerRef="CCSDSPacket">
          <RestrictionCriteria>
            <ComparisonList>
              <Comparison parameterRef="Apid" value="Housekeeping"/>
              <Comparison parameterRef="FormatVersion" value="1"/>
            </ComparisonList>
          </RestrictionCriteria>
        </BaseContainer>
      </SequenceContainer>
      <SequenceContainer name="Answer" shortDescription="To a command">
        <EntryList>
          <ParameterRefEntry parameterRef="Tag"/>
          <ParameterRefEntry parameterRef="Opcode"/>
          <ParameterRefEntry parameterRef="Key"/>
          <ParameterRefEntry parameterRef="Value"/>
          <ParameterRefEntry parameterRef="Status"/>
          <ParameterRefEntry parameterRef="Crc"/>
        </EntryList>
        <BaseContainer containerRef="CCSDSPacket">
          <RestrictionCriteria>
            <ComparisonList>
              <Comparison parameterRef="Apid" value="Answer"/>
              <Comparison parameterRef="FormatVersion" value="1"/>
            </ComparisonList>
          </RestrictionCriteria>
        </BaseContainer>
      </SequenceContainer>
    </ContainerSet>
  </TelemetryMetaData>
  <CommandMetaData>
    <ArgumentTypeSet>
      <IntegerArgumentType name="CountArgumentType" signed="false">
        <IntegerDataEncoding sizeInBits="14" encoding="unsigned"/>
        <ValidRangeSet><ValidRange minInclusive="0" maxInclusive="16383"/></ValidRangeSet>
      </IntegerArgumentType>
      <IntegerArgumentType name="TagArgumentType" signed="false">
        <IntegerDataEncoding sizeInBits="16" encoding="unsigned"/>
        <ValidRangeSet><ValidRange minInclusive="0" maxInclusive="65535"/></ValidRangeSet>
      </IntegerArgumentType>
      <IntegerArgumentType name="CrcArgumentType" signed="false">
        <IntegerDataEncoding sizeInBits="16" encoding="unsigned">
          <ErrorDetectCorrect>
            <CRC width="16" bitsFromReference="0" reference="start">
              <Polynomial>1021</Polynomial>
              <InitRemainder>FFFF</InitRemainder>
              <FinalXOR>0000</FinalXOR>
            </CRC>
          </ErrorDetectCorrect>
        </IntegerDataEncoding>
      </IntegerArgumentType>
      <IntegerArgumentType name="PingArgumentType" signed="true">
        <IntegerDataEncoding sizeInBits="32" encoding="twosComplement"/>
      </IntegerArgumentType>
      <EnumeratedArgumentType name="ParameterType">
        <IntegerDataEncoding sizeInBits="16" encoding="unsigned"/>
        <EnumerationList>
          <Enumeration value="0" label="Mode"/>
          <Enumeration value="1" label="TimeoutS"/>
          <Enumeration value="2" label="HousekeepingPeriodS"/>
          <Enumeration value="3" label="DropOldest"/>
          <Enumeration value="4" label="SelfCalibration"/>
          <Enumeration value="5" label="LowestSecondCarrierM"/>
        </EnumerationList>
      </EnumeratedArgumentType>
      <EnumeratedArgumentType name="ModeArgumentType">
        <IntegerDataEncoding sizeInBits="32" encoding="twosComplement"/>
        <EnumerationList>
          <Enumeration value="-1" label="Receivers"/>
          <Enumeration value="0" label="Geometric"/>
          <Enumeration value="1" label="Economy"/>
          <Enumeration value="2" label="Wave"/>
        </EnumerationList>
      </EnumeratedArgumentType>
      <IntegerArgumentType name="TimeoutSArgumentType" signed="true">
        <UnitSet><Unit>s</Unit></UnitSet>
        <IntegerDataEncoding sizeInBits="32" encoding="twosComplement"/>
        <ValidRangeSet><ValidRange minInclusive="5" maxInclusive="600"/></ValidRangeSet>
      </IntegerArgumentType>
      <IntegerArgumentType name="HousekeepingPeriodSArgumentType" signed="true">
        <UnitSet><Unit>s</Unit></UnitSet>
        <IntegerDataEncoding sizeInBits="32" encoding="twosComplement"/>
        <ValidRangeSet><ValidRange minInclusive="0" maxInclusive="3600"/></ValidRangeSet>
      </IntegerArgumentType>
      <IntegerArgumentType name="DropOldestArgumentType" signed="true">
        <IntegerDataEncoding sizeInBits="32" encoding="twosComplement"/>
        <ValidRangeSet><ValidRange minInclusive="0" maxInclusive="1"/></ValidRangeSet>
      </IntegerArgumentType>
      <IntegerArgumentType name="SelfCalibrationArgumentType" signed="true">
        <IntegerDataEncoding sizeInBits="32" encoding="twosComplement"/>
        <ValidRangeSet><ValidRange minInclusive="0" maxInclusive="1"/></ValidRangeSet>
      </IntegerArgumentType>
      <IntegerArgumentType name="LowestSecondCarrierMArgumentType" signed="true">
        <UnitSet><Unit>m</Unit></UnitSet>
        <IntegerDataEncoding sizeInBits="32" encoding="twosComplement"/>
        <ValidRangeSet><ValidRange minInclusive="12000" maxInclusive="40000"/></ValidRangeSet>
      </IntegerArgumentType>
      <IntegerArgumentType name="ProfileArgumentType" signed="false">
        <IntegerDataEncoding sizeInBits="16" encoding="unsigned"/>
        <ValidRangeSet><ValidRange minInclusive="0" maxInclusive="16383"/></ValidRangeSet>
      </IntegerArgumentType>
      <IntegerArgumentType name="ProfileCrcArgumentType" signed="true">
        <IntegerDataEncoding sizeInBits="32" encoding="twosComplement"/>
        <ValidRangeSet><ValidRange minInclusive="0" maxInclusive="65535"/></ValidRangeSet>
      </IntegerArgumentType>
    </ArgumentTypeSet>
    <MetaCommandSet>
      <MetaCommand name="Command" abstract="true">
        <ArgumentList>
          <Argument name="SequenceCount" argumentTypeRef="CountArgumentType" initialValue="0" shortDescription="The payload ignores it"/>
          <Argument name="Tag" argumentTypeRef="TagArgumentType" initialValue="0" shortDescription="It comes back in the answer"/>
          <Argument name="Crc" argumentTypeRef="CrcArgumentType" initialValue="0" shortDescription="The sender computes it, of all the packet before it"/>
        </ArgumentList>
        <CommandContainer name="CommandHeader">
          <EntryList>
            <FixedValueEntry name="PacketVersion" binaryValue="00" sizeInBits="3"/>
            <FixedValueEntry name="PacketType" binaryValue="01" sizeInBits="1"/>
            <FixedValueEntry name="SecondaryHeaderFlag" binaryValue="00" sizeInBits="1"/>
            <FixedValueEntry name="Apid" binaryValue="0180" sizeInBits="11"/>
            <FixedValueEntry name="SequenceFlags" binaryValue="03" sizeInBits="2"/>
            <ArgumentRefEntry argumentRef="SequenceCount"/>
            <FixedValueEntry name="PacketLength" binaryValue="000B" sizeInBits="16"/>
            <FixedValueEntry name="FormatVersion" binaryValue="01" sizeInBits="8"/>
            <ArgumentRefEntry argumentRef="Tag"/>
          </EntryList>
        </CommandContainer>
      </MetaCommand>
      <MetaCommand name="Ping" shortDescription="The answer has the same value">
        <BaseMetaCommand metaCommandRef="Command"/>
        <ArgumentList><Argument name="Value" argumentTypeRef="PingArgumentType" initialValue="0"/></ArgumentList>
        <CommandContainer name="PingPacket">
          <EntryList>
            <FixedValueEntry name="Opcode" binaryValue="00" sizeInBits="8"/>
            <FixedValueEntry name="Key" binaryValue="0000" sizeInBits="16"/>
            <ArgumentRefEntry argumentRef="Value"/>
            <ArgumentRefEntry argumentRef="Crc"/>
          </EntryList>
          <BaseContainer containerRef="CommandHeader"/>
        </CommandContainer>
      </MetaCommand>
      <MetaCommand name="GetParameter" shortDescription="The answer has the value in force">
        <BaseMetaCommand metaCommandRef="Command"/>
        <ArgumentList><Argument name="Parameter" argumentTypeRef="ParameterType"/></ArgumentList>
        <CommandContainer name="GetParameterPacket">
          <EntryList>
            <FixedValueEntry name="Opcode" binaryValue="01" sizeInBits="8"/>
            <ArgumentRefEntry argumentRef="Parameter"/>
            <FixedValueEntry name="Value" binaryValue="00000000" sizeInBits="32"/>
            <ArgumentRefEntry argumentRef="Crc"/>
          </EntryList>
          <BaseContainer containerRef="CommandHeader"/>
        </CommandContainer>
      </MetaCommand>
      <MetaCommand name="SetMode" shortDescription="The mode of every occultation that starts from now">
        <BaseMetaCommand metaCommandRef="Command"/>
        <ArgumentList><Argument name="Value" argumentTypeRef="ModeArgumentType" initialValue="Receivers"/></ArgumentList>
        <CommandContainer name="SetModePacket">
          <EntryList>
            <FixedValueEntry name="Opcode" binaryValue="02" sizeInBits="8"/>
            <FixedValueEntry name="Key" binaryValue="0000" sizeInBits="16"/>
            <ArgumentRefEntry argumentRef="Value"/>
            <ArgumentRefEntry argumentRef="Crc"/>
          </EntryList>
          <BaseContainer containerRef="CommandHeader"/>
        </CommandContainer>
      </MetaCommand>
      <MetaCommand name="SetTimeoutS" shortDescription="Seconds of silence that end an occultation">
        <BaseMetaCommand metaCommandRef="Command"/>
        <ArgumentList><Argument name="Value" argumentTypeRef="TimeoutSArgumentType" initialValue="30"/></ArgumentList>
        <CommandContainer name="SetTimeoutSPacket">
          <EntryList>
            <FixedValueEntry name="Opcode" binaryValue="02" sizeInBits="8"/>
            <FixedValueEntry name="Key" binaryValue="0001" sizeInBits="16"/>
            <ArgumentRefEntry argumentRef="Value"/>
            <ArgumentRefEntry argumentRef="Crc"/>
          </EntryList>
          <BaseContainer containerRef="CommandHeader"/>
        </CommandContainer>
      </MetaCommand>
      <MetaCommand name="SetHousekeepingPeriodS" shortDescription="0 sends housekeeping only on command">
        <BaseMetaCommand metaCommandRef="Command"/>
        <ArgumentList><Argument name="Value" argumentTypeRef="HousekeepingPeriodSArgumentType" initialValue="60"/></ArgumentList>
        <CommandContainer name="SetHousekeepingPeriodSPacket">
          <EntryList>
            <FixedValueEntry name="Opcode" binaryValue="02" sizeInBits="8"/>
            <FixedValueEntry name="Key" binaryValue="0002" sizeInBits="16"/>
            <ArgumentRefEntry argumentRef="Value"/>
            <ArgumentRefEntry argumentRef="Crc"/>
          </EntryList>
          <BaseContainer containerRef="CommandHeader"/>
        </CommandContainer>
      </MetaCommand>
      <MetaCommand name="SetDropOldest" shortDescription="1 lets a full store drop its oldest profile">
        <BaseMetaCommand metaCommandRef="Command"/>
        <ArgumentList><Argument name="Value" argumentTypeRef="DropOldestArgumentType" initialValue="0"/></ArgumentList>
        <CommandContainer name="SetDropOldestPacket">
          <EntryList>
            <FixedValueEntry name="Opcode" binaryValue="02" sizeInBits="8"/>
            <FixedValueEntry name="Key" binaryValue="0003" sizeInBits="16"/>
            <ArgumentRefEntry argumentRef="Value"/>
            <ArgumentRefEntry argumentRef="Crc"/>
          </EntryList>
          <BaseContainer containerRef="CommandHeader"/>
        </CommandContainer>
      </MetaCommand>
      <MetaCommand name="SetSelfCalibration" shortDescription="Whether a Doppler offset is removed">
        <BaseMetaCommand metaCommandRef="Command"/>
        <ArgumentList><Argument name="Value" argumentTypeRef="SelfCalibrationArgumentType" initialValue="1"/></ArgumentList>
        <CommandContainer name="SetSelfCalibrationPacket">
          <EntryList>
            <FixedValueEntry name="Opcode" binaryValue="02" sizeInBits="8"/>
            <FixedValueEntry name="Key" binaryValue="0004" sizeInBits="16"/>
            <ArgumentRefEntry argumentRef="Value"/>
            <ArgumentRefEntry argumentRef="Crc"/>
          </EntryList>
          <BaseContainer containerRef="CommandHeader"/>
        </CommandContainer>
      </MetaCommand>
      <MetaCommand name="SetLowestSecondCarrierM" shortDescription="Impact height in metres below which the second carrier is not used">
        <BaseMetaCommand metaCommandRef="Command"/>
        <ArgumentList>
          <Argument name="Value" argumentTypeRef="LowestSecondCarrierMArgumentType" initialValue="12000"/>
        </ArgumentList>
        <CommandContainer name="SetLowestSecondCarrierMPacket">
          <EntryList>
            <FixedValueEntry name="Opcode" binaryValue="02" sizeInBits="8"/>
            <FixedValueEntry name="Key" binaryValue="0005" sizeInBits="16"/>
            <ArgumentRefEntry argumentRef="Value"/>
            <ArgumentRefEntry argumentRef="Crc"/>
          </EntryList>
          <BaseContainer containerRef="CommandHeader"/>
        </CommandContainer>
      </MetaCommand>
      <MetaCommand name="Resend" shortDescription="Sends a stored profile again">
        <BaseMetaCommand metaCommandRef="Command"/>
        <ArgumentList>
          <Argument name="Profile" argumentTypeRef="ProfileArgumentType" shortDescription="Its sequence count"/>
        </ArgumentList>
        <CommandContainer name="ResendPacket">
          <EntryList>
            <FixedValueEntry name="Opcode" binaryValue="03" sizeInBits="8"/>
            <ArgumentRefEntry argumentRef="Profile"/>
            <FixedValueEntry name="Value" binaryValue="00000000" sizeInBits="32"/>
            <ArgumentRefEntry argumentRef="Crc"/>
          </EntryList>
          <BaseContainer containerRef="CommandHeader"/>
        </CommandContainer>
      </MetaCommand>
      <MetaCommand name="ResendAll" shortDescription="Sends every stored profile again, oldest first">
        <BaseMetaCommand metaCommandRef="Command"/>
        <CommandContainer name="ResendAllPacket">
          <EntryList>
            <FixedValueEntry name="Opcode" binaryValue="03" sizeInBits="8"/>
            <FixedValueEntry name="Key" binaryValue="FFFF" sizeInBits="16"/>
            <FixedValueEntry name="Value" binaryValue="00000000" sizeInBits="32"/>
            <ArgumentRefEntry argumentRef="Crc"/>
          </EntryList>
          <BaseContainer containerRef="CommandHeader"/>
        </CommandContainer>
      </MetaCommand>
      <MetaCommand name="Acknowledge" shortDescription="Deletes a stored profile">
        <BaseMetaCommand metaCommandRef="Command"/>
        <ArgumentList>
          <Argument name="Profile" argumentTypeRef="ProfileArgumentType" shortDescription="Its sequence count"/>
          <Argument name="ProfileCrc" argumentTypeRef="ProfileCrcArgumentType"/>
        </ArgumentList>
        <CommandContainer name="AcknowledgePacket">
          <EntryList>
            <FixedValueEntry name="Opcode" binaryValue="04" sizeInBits="8"/>
            <ArgumentRefEntry argumentRef="Profile"/>
            <ArgumentRefEntry argumentRef="ProfileCrc"/>
            <ArgumentRefEntry argumentRef="Crc"/>
          </EntryList>
          <BaseContainer containerRef="CommandHeader"/>
        </CommandContainer>
      </MetaCommand>
      <MetaCommand name="SelfTest" shortDescription="The answer has the largest error of refractivity in a known case, in ppm">
        <BaseMetaCommand metaCommandRef="Command"/>
        <CommandContainer name="SelfTestPacket">
          <EntryList>
            <FixedValueEntry name="Opcode" binaryValue="05" sizeInBits="8"/>
            <FixedValueEntry name="Key" binaryValue="0000" sizeInBits="16"/>
            <FixedValueEntry name="Value" binaryValue="00000000" sizeInBits="32"/>
            <ArgumentRefEntry argumentRef="Crc"/>
          </EntryList>
          <BaseContainer containerRef="CommandHeader"/>
        </CommandContainer>
      </MetaCommand>
      <MetaCommand name="SendHousekeeping">
        <BaseMetaCommand metaCommandRef="Command"/>
        <CommandContainer name="SendHousekeepingPacket">
          <EntryList>
            <FixedValueEntry name="Opcode" binaryValue="06" sizeInBits="8"/>
            <FixedValueEntry name="Key" binaryValue="0000" sizeInBits="16"/>
            <FixedValueEntry name="Value" binaryValue="00000000" sizeInBits="32"/>
            <ArgumentRefEntry argumentRef="Crc"/>
          </EntryList>
          <BaseContainer containerRef="CommandHeader"/>
        </CommandContainer>
      </MetaCommand>
    </MetaCommandSet>
  </CommandMetaData>
</SpaceSystem>
