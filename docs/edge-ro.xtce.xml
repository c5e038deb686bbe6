<?xml version="1.0" encoding="UTF-8"?>
<!-- Written by 'make definitions'. To change it, change tools/Edge.Definitions. -->
<SpaceSystem name="EdgeRo" xmlns="http://www.omg.org/spec/XTCE/20180204">
  <LongDescription>The packets of the edge-ro payload, as link.md describes them. On the link, each follows the SyncMarker. A command ends here before its CRC, which the sender appends: see mission-control.md.</LongDescription>
  <AncillaryDataSet>
    <AncillaryData name="SyncMarker">1ACFFC1D</AncillaryData>
  </AncillaryDataSet>
  <Header version="1" validationStatus="Working" />
  <TelemetryMetaData>
    <ParameterTypeSet>
      <IntegerParameterType name="U3Type" signed="false">
        <IntegerDataEncoding sizeInBits="3" encoding="unsigned" />
      </IntegerParameterType>
      <IntegerParameterType name="U1Type" signed="false">
        <IntegerDataEncoding sizeInBits="1" encoding="unsigned" />
      </IntegerParameterType>
      <EnumeratedParameterType name="ApidType">
        <IntegerDataEncoding sizeInBits="11" encoding="unsigned" />
        <EnumerationList>
          <Enumeration value="256" label="OccultationStart" />
          <Enumeration value="257" label="OrbitState" />
          <Enumeration value="258" label="Samples" />
          <Enumeration value="259" label="OccultationEnd" />
          <Enumeration value="260" label="RawState" />
          <Enumeration value="261" label="Epoch" />
          <Enumeration value="262" label="Ephemeris" />
          <Enumeration value="384" label="Command" />
          <Enumeration value="512" label="Profile" />
          <Enumeration value="513" label="Event" />
          <Enumeration value="514" label="Housekeeping" />
          <Enumeration value="515" label="Answer" />
          <Enumeration value="516" label="CompactProfile" />
        </EnumerationList>
      </EnumeratedParameterType>
      <IntegerParameterType name="U2Type" signed="false">
        <IntegerDataEncoding sizeInBits="2" encoding="unsigned" />
      </IntegerParameterType>
      <IntegerParameterType name="U14Type" signed="false">
        <IntegerDataEncoding sizeInBits="14" encoding="unsigned" />
      </IntegerParameterType>
      <IntegerParameterType name="U16Type" signed="false">
        <IntegerDataEncoding sizeInBits="16" encoding="unsigned" />
      </IntegerParameterType>
      <IntegerParameterType name="U8Type" signed="false">
        <IntegerDataEncoding sizeInBits="8" encoding="unsigned" />
      </IntegerParameterType>
      <EnumeratedParameterType name="RetrievalModeType">
        <IntegerDataEncoding sizeInBits="8" encoding="unsigned" />
        <EnumerationList>
          <Enumeration value="0" label="Geometric" />
          <Enumeration value="1" label="Economy" />
          <Enumeration value="2" label="Wave" />
        </EnumerationList>
      </EnumeratedParameterType>
      <FloatParameterType name="GpsTimeType" sizeInBits="64">
        <UnitSet>
          <Unit>s</Unit>
        </UnitSet>
        <IntegerDataEncoding sizeInBits="48" encoding="twosComplement">
          <DefaultCalibrator>
            <PolynomialCalibrator>
              <Term coefficient="0.001" exponent="1" />
            </PolynomialCalibrator>
          </DefaultCalibrator>
        </IntegerDataEncoding>
      </FloatParameterType>
      <FloatParameterType name="IntervalType" sizeInBits="64">
        <UnitSet>
          <Unit>s</Unit>
        </UnitSet>
        <IntegerDataEncoding sizeInBits="32" encoding="unsigned">
          <DefaultCalibrator>
            <PolynomialCalibrator>
              <Term coefficient="1E-09" exponent="1" />
            </PolynomialCalibrator>
          </DefaultCalibrator>
        </IntegerDataEncoding>
      </FloatParameterType>
      <FloatParameterType name="FrequencyType" sizeInBits="64">
        <UnitSet>
          <Unit>Hz</Unit>
        </UnitSet>
        <IntegerDataEncoding sizeInBits="32" encoding="unsigned">
          <DefaultCalibrator>
            <PolynomialCalibrator>
              <Term coefficient="10" exponent="1" />
            </PolynomialCalibrator>
          </DefaultCalibrator>
        </IntegerDataEncoding>
      </FloatParameterType>
      <EnumeratedParameterType name="PhaseKindType">
        <IntegerDataEncoding sizeInBits="8" encoding="unsigned" />
        <EnumerationList>
          <Enumeration value="0" label="Excess" />
          <Enumeration value="1" label="RawWithReference" />
          <Enumeration value="2" label="RawWithClock" />
        </EnumerationList>
      </EnumeratedParameterType>
      <IntegerParameterType name="U5Type" signed="false">
        <IntegerDataEncoding sizeInBits="5" encoding="unsigned" />
      </IntegerParameterType>
      <BooleanParameterType name="FlagType">
        <IntegerDataEncoding sizeInBits="1" encoding="unsigned" />
      </BooleanParameterType>
      <IntegerParameterType name="SecondsType" signed="false">
        <UnitSet>
          <Unit>s</Unit>
        </UnitSet>
        <IntegerDataEncoding sizeInBits="16" encoding="unsigned" />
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
      <FloatParameterType name="StateTimeType" sizeInBits="64">
        <UnitSet>
          <Unit>s</Unit>
        </UnitSet>
        <IntegerDataEncoding sizeInBits="32" encoding="twosComplement">
          <DefaultCalibrator>
            <PolynomialCalibrator>
              <Term coefficient="1E-06" exponent="1" />
            </PolynomialCalibrator>
          </DefaultCalibrator>
        </IntegerDataEncoding>
      </FloatParameterType>
      <FloatParameterType name="LengthType" sizeInBits="64">
        <UnitSet>
          <Unit>m</Unit>
        </UnitSet>
        <IntegerDataEncoding sizeInBits="48" encoding="twosComplement">
          <DefaultCalibrator>
            <PolynomialCalibrator>
              <Term coefficient="2E-05" exponent="1" />
            </PolynomialCalibrator>
          </DefaultCalibrator>
        </IntegerDataEncoding>
      </FloatParameterType>
      <IntegerParameterType name="U24Type" signed="false">
        <IntegerDataEncoding sizeInBits="24" encoding="unsigned" />
      </IntegerParameterType>
      <FloatParameterType name="TrendType" sizeInBits="64">
        <UnitSet>
          <Unit>m</Unit>
        </UnitSet>
        <IntegerDataEncoding sizeInBits="32" encoding="twosComplement">
          <DefaultCalibrator>
            <PolynomialCalibrator>
              <Term coefficient="2E-05" exponent="1" />
            </PolynomialCalibrator>
          </DefaultCalibrator>
        </IntegerDataEncoding>
      </FloatParameterType>
      <FloatParameterType name="OffsetType" sizeInBits="64">
        <UnitSet>
          <Unit>m</Unit>
        </UnitSet>
        <IntegerDataEncoding sizeInBits="24" encoding="twosComplement">
          <DefaultCalibrator>
            <PolynomialCalibrator>
              <Term coefficient="2E-05" exponent="1" />
            </PolynomialCalibrator>
          </DefaultCalibrator>
        </IntegerDataEncoding>
      </FloatParameterType>
      <FloatParameterType name="SnrType" sizeInBits="64">
        <UnitSet>
          <Unit>V/V</Unit>
        </UnitSet>
        <IntegerDataEncoding sizeInBits="16" encoding="unsigned">
          <DefaultCalibrator>
            <PolynomialCalibrator>
              <Term coefficient="0.1" exponent="1" />
            </PolynomialCalibrator>
          </DefaultCalibrator>
        </IntegerDataEncoding>
      </FloatParameterType>
      <FloatParameterType name="EphemerisVelocityType" sizeInBits="64">
        <UnitSet>
          <Unit>m/s</Unit>
        </UnitSet>
        <IntegerDataEncoding sizeInBits="32" encoding="twosComplement">
          <DefaultCalibrator>
            <PolynomialCalibrator>
              <Term coefficient="1E-05" exponent="1" />
            </PolynomialCalibrator>
          </DefaultCalibrator>
        </IntegerDataEncoding>
      </FloatParameterType>
      <FloatParameterType name="TimeOfWeekType" sizeInBits="64">
        <UnitSet>
          <Unit>s</Unit>
        </UnitSet>
        <IntegerDataEncoding sizeInBits="48" encoding="twosComplement">
          <DefaultCalibrator>
            <PolynomialCalibrator>
              <Term coefficient="1E-08" exponent="1" />
            </PolynomialCalibrator>
          </DefaultCalibrator>
        </IntegerDataEncoding>
      </FloatParameterType>
      <FloatParameterType name="CyclesType" sizeInBits="64">
        <UnitSet>
          <Unit>cycle</Unit>
        </UnitSet>
        <IntegerDataEncoding sizeInBits="48" encoding="twosComplement">
          <DefaultCalibrator>
            <PolynomialCalibrator>
              <Term coefficient="0.0001" exponent="1" />
            </PolynomialCalibrator>
          </DefaultCalibrator>
        </IntegerDataEncoding>
      </FloatParameterType>
      <FloatParameterType name="Cn0Type" sizeInBits="64">
        <UnitSet>
          <Unit>dB-Hz</Unit>
        </UnitSet>
        <IntegerDataEncoding sizeInBits="16" encoding="unsigned">
          <DefaultCalibrator>
            <PolynomialCalibrator>
              <Term coefficient="0.01" exponent="1" />
            </PolynomialCalibrator>
          </DefaultCalibrator>
        </IntegerDataEncoding>
      </FloatParameterType>
      <FloatParameterType name="LockTimeType" sizeInBits="64">
        <UnitSet>
          <Unit>s</Unit>
        </UnitSet>
        <IntegerDataEncoding sizeInBits="16" encoding="unsigned">
          <DefaultCalibrator>
            <PolynomialCalibrator>
              <Term coefficient="0.001" exponent="1" />
            </PolynomialCalibrator>
          </DefaultCalibrator>
        </IntegerDataEncoding>
      </FloatParameterType>
      <FloatParameterType name="EphemerisTimeType" sizeInBits="64">
        <UnitSet>
          <Unit>s</Unit>
        </UnitSet>
        <IntegerDataEncoding sizeInBits="32" encoding="twosComplement">
          <DefaultCalibrator>
            <PolynomialCalibrator>
              <Term coefficient="0.001" exponent="1" />
            </PolynomialCalibrator>
          </DefaultCalibrator>
        </IntegerDataEncoding>
      </FloatParameterType>
      <FloatParameterType name="ClockBiasSType" sizeInBits="64">
        <UnitSet>
          <Unit>s</Unit>
        </UnitSet>
        <IntegerDataEncoding sizeInBits="48" encoding="twosComplement">
          <DefaultCalibrator>
            <PolynomialCalibrator>
              <Term coefficient="8.881784197001252E-16" exponent="1" />
            </PolynomialCalibrator>
          </DefaultCalibrator>
        </IntegerDataEncoding>
      </FloatParameterType>
      <FloatParameterType name="ClockDriftType" sizeInBits="64">
        <IntegerDataEncoding sizeInBits="48" encoding="twosComplement">
          <DefaultCalibrator>
            <PolynomialCalibrator>
              <Term coefficient="2.168404344971009E-19" exponent="1" />
            </PolynomialCalibrator>
          </DefaultCalibrator>
        </IntegerDataEncoding>
      </FloatParameterType>
      <FloatParameterType name="ClockDriftPerSType" sizeInBits="64">
        <UnitSet>
          <Unit>1/s</Unit>
        </UnitSet>
        <IntegerDataEncoding sizeInBits="48" encoding="twosComplement">
          <DefaultCalibrator>
            <PolynomialCalibrator>
              <Term coefficient="2.168404344971009E-19" exponent="1" />
            </PolynomialCalibrator>
          </DefaultCalibrator>
        </IntegerDataEncoding>
      </FloatParameterType>
      <FloatParameterType name="RadiusSineMType" sizeInBits="64">
        <UnitSet>
          <Unit>m</Unit>
        </UnitSet>
        <IntegerDataEncoding sizeInBits="48" encoding="twosComplement">
          <DefaultCalibrator>
            <PolynomialCalibrator>
              <Term coefficient="1.1641532182693481E-10" exponent="1" />
            </PolynomialCalibrator>
          </DefaultCalibrator>
        </IntegerDataEncoding>
      </FloatParameterType>
      <FloatParameterType name="MeanMotionChangeRadPerSType" sizeInBits="64">
        <UnitSet>
          <Unit>rad/s</Unit>
        </UnitSet>
        <IntegerDataEncoding sizeInBits="48" encoding="twosComplement">
          <DefaultCalibrator>
            <PolynomialCalibrator>
              <Term coefficient="2.168404344971009E-19" exponent="1" />
            </PolynomialCalibrator>
          </DefaultCalibrator>
        </IntegerDataEncoding>
      </FloatParameterType>
      <FloatParameterType name="MeanAnomalyRadType" sizeInBits="64">
        <UnitSet>
          <Unit>rad</Unit>
        </UnitSet>
        <IntegerDataEncoding sizeInBits="48" encoding="twosComplement">
          <DefaultCalibrator>
            <PolynomialCalibrator>
              <Term coefficient="5.684341886080802E-14" exponent="1" />
            </PolynomialCalibrator>
          </DefaultCalibrator>
        </IntegerDataEncoding>
      </FloatParameterType>
      <FloatParameterType name="LatitudeCosineRadType" sizeInBits="64">
        <UnitSet>
          <Unit>rad</Unit>
        </UnitSet>
        <IntegerDataEncoding sizeInBits="48" encoding="twosComplement">
          <DefaultCalibrator>
            <PolynomialCalibrator>
              <Term coefficient="5.684341886080802E-14" exponent="1" />
            </PolynomialCalibrator>
          </DefaultCalibrator>
        </IntegerDataEncoding>
      </FloatParameterType>
      <FloatParameterType name="EccentricityType" sizeInBits="64">
        <IntegerDataEncoding sizeInBits="48" encoding="twosComplement">
          <DefaultCalibrator>
            <PolynomialCalibrator>
              <Term coefficient="5.684341886080802E-14" exponent="1" />
            </PolynomialCalibrator>
          </DefaultCalibrator>
        </IntegerDataEncoding>
      </FloatParameterType>
      <FloatParameterType name="LatitudeSineRadType" sizeInBits="64">
        <UnitSet>
          <Unit>rad</Unit>
        </UnitSet>
        <IntegerDataEncoding sizeInBits="48" encoding="twosComplement">
          <DefaultCalibrator>
            <PolynomialCalibrator>
              <Term coefficient="5.684341886080802E-14" exponent="1" />
            </PolynomialCalibrator>
          </DefaultCalibrator>
        </IntegerDataEncoding>
      </FloatParameterType>
      <FloatParameterType name="RootOfAxisType" sizeInBits="64">
        <UnitSet>
          <Unit>m^0.5</Unit>
        </UnitSet>
        <IntegerDataEncoding sizeInBits="48" encoding="twosComplement">
          <DefaultCalibrator>
            <PolynomialCalibrator>
              <Term coefficient="1.1641532182693481E-10" exponent="1" />
            </PolynomialCalibrator>
          </DefaultCalibrator>
        </IntegerDataEncoding>
      </FloatParameterType>
      <FloatParameterType name="InclinationCosineRadType" sizeInBits="64">
        <UnitSet>
          <Unit>rad</Unit>
        </UnitSet>
        <IntegerDataEncoding sizeInBits="48" encoding="twosComplement">
          <DefaultCalibrator>
            <PolynomialCalibrator>
              <Term coefficient="5.684341886080802E-14" exponent="1" />
            </PolynomialCalibrator>
          </DefaultCalibrator>
        </IntegerDataEncoding>
      </FloatParameterType>
      <FloatParameterType name="NodeRadType" sizeInBits="64">
        <UnitSet>
          <Unit>rad</Unit>
        </UnitSet>
        <IntegerDataEncoding sizeInBits="48" encoding="twosComplement">
          <DefaultCalibrator>
            <PolynomialCalibrator>
              <Term coefficient="5.684341886080802E-14" exponent="1" />
            </PolynomialCalibrator>
          </DefaultCalibrator>
        </IntegerDataEncoding>
      </FloatParameterType>
      <FloatParameterType name="InclinationSineRadType" sizeInBits="64">
        <UnitSet>
          <Unit>rad</Unit>
        </UnitSet>
        <IntegerDataEncoding sizeInBits="48" encoding="twosComplement">
          <DefaultCalibrator>
            <PolynomialCalibrator>
              <Term coefficient="5.684341886080802E-14" exponent="1" />
            </PolynomialCalibrator>
          </DefaultCalibrator>
        </IntegerDataEncoding>
      </FloatParameterType>
      <FloatParameterType name="InclinationRadType" sizeInBits="64">
        <UnitSet>
          <Unit>rad</Unit>
        </UnitSet>
        <IntegerDataEncoding sizeInBits="48" encoding="twosComplement">
          <DefaultCalibrator>
            <PolynomialCalibrator>
              <Term coefficient="5.684341886080802E-14" exponent="1" />
            </PolynomialCalibrator>
          </DefaultCalibrator>
        </IntegerDataEncoding>
      </FloatParameterType>
      <FloatParameterType name="RadiusCosineMType" sizeInBits="64">
        <UnitSet>
          <Unit>m</Unit>
        </UnitSet>
        <IntegerDataEncoding sizeInBits="48" encoding="twosComplement">
          <DefaultCalibrator>
            <PolynomialCalibrator>
              <Term coefficient="1.1641532182693481E-10" exponent="1" />
            </PolynomialCalibrator>
          </DefaultCalibrator>
        </IntegerDataEncoding>
      </FloatParameterType>
      <FloatParameterType name="PerigeeRadType" sizeInBits="64">
        <UnitSet>
          <Unit>rad</Unit>
        </UnitSet>
        <IntegerDataEncoding sizeInBits="48" encoding="twosComplement">
          <DefaultCalibrator>
            <PolynomialCalibrator>
              <Term coefficient="5.684341886080802E-14" exponent="1" />
            </PolynomialCalibrator>
          </DefaultCalibrator>
        </IntegerDataEncoding>
      </FloatParameterType>
      <FloatParameterType name="NodeRateRadPerSType" sizeInBits="64">
        <UnitSet>
          <Unit>rad/s</Unit>
        </UnitSet>
        <IntegerDataEncoding sizeInBits="48" encoding="twosComplement">
          <DefaultCalibrator>
            <PolynomialCalibrator>
              <Term coefficient="2.168404344971009E-19" exponent="1" />
            </PolynomialCalibrator>
          </DefaultCalibrator>
        </IntegerDataEncoding>
      </FloatParameterType>
      <FloatParameterType name="InclinationRateRadPerSType" sizeInBits="64">
        <UnitSet>
          <Unit>rad/s</Unit>
        </UnitSet>
        <IntegerDataEncoding sizeInBits="48" encoding="twosComplement">
          <DefaultCalibrator>
            <PolynomialCalibrator>
              <Term coefficient="2.168404344971009E-19" exponent="1" />
            </PolynomialCalibrator>
          </DefaultCalibrator>
        </IntegerDataEncoding>
      </FloatParameterType>
      <IntegerParameterType name="U4Type" signed="false">
        <IntegerDataEncoding sizeInBits="4" encoding="unsigned" />
      </IntegerParameterType>
      <EnumeratedParameterType name="DirectionType">
        <IntegerDataEncoding sizeInBits="8" encoding="unsigned" />
        <EnumerationList>
          <Enumeration value="0" label="Unknown" />
          <Enumeration value="1" label="Setting" />
          <Enumeration value="2" label="Rising" />
        </EnumerationList>
      </EnumeratedParameterType>
      <FloatParameterType name="CoordinateType" sizeInBits="64">
        <UnitSet>
          <Unit>deg</Unit>
        </UnitSet>
        <IntegerDataEncoding sizeInBits="24" encoding="twosComplement">
          <DefaultCalibrator>
            <PolynomialCalibrator>
              <Term coefficient="0.0001" exponent="1" />
            </PolynomialCalibrator>
          </DefaultCalibrator>
        </IntegerDataEncoding>
      </FloatParameterType>
      <FloatParameterType name="AzimuthType" sizeInBits="64">
        <UnitSet>
          <Unit>deg</Unit>
        </UnitSet>
        <IntegerDataEncoding sizeInBits="16" encoding="unsigned">
          <DefaultCalibrator>
            <PolynomialCalibrator>
              <Term coefficient="0.01" exponent="1" />
            </PolynomialCalibrator>
          </DefaultCalibrator>
        </IntegerDataEncoding>
      </FloatParameterType>
      <FloatParameterType name="RadiusType" sizeInBits="64">
        <UnitSet>
          <Unit>m</Unit>
        </UnitSet>
        <IntegerDataEncoding sizeInBits="24" encoding="unsigned">
          <DefaultCalibrator>
            <PolynomialCalibrator>
              <Term coefficient="6300000" exponent="0" />
              <Term coefficient="0.01" exponent="1" />
            </PolynomialCalibrator>
          </DefaultCalibrator>
        </IntegerDataEncoding>
      </FloatParameterType>
      <FloatParameterType name="PositionType" sizeInBits="64">
        <UnitSet>
          <Unit>m</Unit>
        </UnitSet>
        <IntegerDataEncoding sizeInBits="32" encoding="twosComplement">
          <DefaultCalibrator>
            <PolynomialCalibrator>
              <Term coefficient="0.1" exponent="1" />
            </PolynomialCalibrator>
          </DefaultCalibrator>
        </IntegerDataEncoding>
      </FloatParameterType>
      <FloatParameterType name="VelocityType" sizeInBits="64">
        <UnitSet>
          <Unit>m/s</Unit>
        </UnitSet>
        <IntegerDataEncoding sizeInBits="24" encoding="twosComplement">
          <DefaultCalibrator>
            <PolynomialCalibrator>
              <Term coefficient="0.001" exponent="1" />
            </PolynomialCalibrator>
          </DefaultCalibrator>
        </IntegerDataEncoding>
      </FloatParameterType>
      <FloatParameterType name="NoiseType" sizeInBits="64">
        <UnitSet>
          <Unit>rad</Unit>
        </UnitSet>
        <IntegerDataEncoding sizeInBits="16" encoding="unsigned">
          <DefaultCalibrator>
            <PolynomialCalibrator>
              <Term coefficient="1E-08" exponent="1" />
            </PolynomialCalibrator>
          </DefaultCalibrator>
        </IntegerDataEncoding>
      </FloatParameterType>
      <FloatParameterType name="DriftType" sizeInBits="64">
        <UnitSet>
          <Unit>m/s</Unit>
        </UnitSet>
        <IntegerDataEncoding sizeInBits="24" encoding="twosComplement">
          <DefaultCalibrator>
            <PolynomialCalibrator>
              <Term coefficient="1E-05" exponent="1" />
            </PolynomialCalibrator>
          </DefaultCalibrator>
        </IntegerDataEncoding>
      </FloatParameterType>
      <FloatParameterType name="HeightType" sizeInBits="64">
        <UnitSet>
          <Unit>m</Unit>
        </UnitSet>
        <IntegerDataEncoding sizeInBits="16" encoding="unsigned">
          <DefaultCalibrator>
            <PolynomialCalibrator>
              <Term coefficient="10" exponent="1" />
            </PolynomialCalibrator>
          </DefaultCalibrator>
        </IntegerDataEncoding>
      </FloatParameterType>
      <FloatParameterType name="TangentType" sizeInBits="64">
        <IntegerDataEncoding sizeInBits="16" encoding="twosComplement">
          <DefaultCalibrator>
            <PolynomialCalibrator>
              <Term coefficient="1E-05" exponent="1" />
            </PolynomialCalibrator>
          </DefaultCalibrator>
        </IntegerDataEncoding>
      </FloatParameterType>
      <FloatParameterType name="StepType" sizeInBits="64">
        <UnitSet>
          <Unit>m</Unit>
        </UnitSet>
        <IntegerDataEncoding sizeInBits="8" encoding="unsigned">
          <DefaultCalibrator>
            <PolynomialCalibrator>
              <Term coefficient="10" exponent="1" />
            </PolynomialCalibrator>
          </DefaultCalibrator>
        </IntegerDataEncoding>
      </FloatParameterType>
      <FloatParameterType name="TemperatureType" sizeInBits="64">
        <UnitSet>
          <Unit>K</Unit>
        </UnitSet>
        <IntegerDataEncoding sizeInBits="16" encoding="unsigned">
          <DefaultCalibrator>
            <PolynomialCalibrator>
              <Term coefficient="0.01" exponent="1" />
            </PolynomialCalibrator>
          </DefaultCalibrator>
        </IntegerDataEncoding>
      </FloatParameterType>
      <BinaryParameterType name="SeriesType">
        <BinaryDataEncoding>
          <SizeInBits>
            <DynamicValue>
              <ParameterInstanceRef parameterRef="PacketLength" />
              <LinearAdjustment slope="8" intercept="-1240" />
            </DynamicValue>
          </SizeInBits>
        </BinaryDataEncoding>
      </BinaryParameterType>
      <BinaryParameterType name="CompactSeriesType">
        <BinaryDataEncoding>
          <SizeInBits>
            <DynamicValue>
              <ParameterInstanceRef parameterRef="PacketLength" />
              <LinearAdjustment slope="8" intercept="-392" />
            </DynamicValue>
          </SizeInBits>
        </BinaryDataEncoding>
      </BinaryParameterType>
      <EnumeratedParameterType name="EventCodeType">
        <IntegerDataEncoding sizeInBits="8" encoding="unsigned" />
        <EnumerationList>
          <Enumeration value="0" label="Started" />
          <Enumeration value="1" label="ChannelsBusy" />
          <Enumeration value="2" label="TimedOut" />
          <Enumeration value="3" label="ProfileStored" />
          <Enumeration value="4" label="StoreFull" />
          <Enumeration value="5" label="ProfileDropped" />
          <Enumeration value="6" label="StorageFault" />
          <Enumeration value="7" label="Upset" />
          <Enumeration value="8" label="SelfTestFailed" />
          <Enumeration value="9" label="OrbitChanged" />
          <Enumeration value="10" label="TimeJumped" />
          <Enumeration value="11" label="RateTooLow" />
          <Enumeration value="12" label="NoEphemeris" />
          <Enumeration value="13" label="NoReference" />
          <Enumeration value="14" label="OrbitNotSettled" />
          <Enumeration value="15" label="DownlinkStalled" />
          <Enumeration value="16" label="PortReopened" />
        </EnumerationList>
      </EnumeratedParameterType>
      <EnumeratedParameterType name="ResetCauseType">
        <IntegerDataEncoding sizeInBits="32" encoding="twosComplement" />
        <EnumerationList>
          <Enumeration value="0" label="Unknown" />
          <Enumeration value="1" label="PowerOn" />
          <Enumeration value="2" label="Requested" />
          <Enumeration value="3" label="Watchdog" />
          <Enumeration value="4" label="Fault" />
          <Enumeration value="5" label="BoundsCheck" />
          <Enumeration value="6" label="Allocation" />
        </EnumerationList>
      </EnumeratedParameterType>
      <IntegerParameterType name="I32Type" signed="true">
        <IntegerDataEncoding sizeInBits="32" encoding="twosComplement" />
      </IntegerParameterType>
      <IntegerParameterType name="EventTimeType" signed="false">
        <UnitSet>
          <Unit>s</Unit>
        </UnitSet>
        <IntegerDataEncoding sizeInBits="32" encoding="unsigned" />
      </IntegerParameterType>
      <EnumeratedParameterType name="StoreTroubleType">
        <IntegerDataEncoding sizeInBits="32" encoding="twosComplement" />
        <EnumerationList>
          <Enumeration value="0" label="Profile" />
          <Enumeration value="1" label="Recovered" />
          <Enumeration value="2" label="SlotWiped" />
          <Enumeration value="3" label="ParametersLost" />
          <Enumeration value="4" label="Shortened" />
          <Enumeration value="5" label="Unusable" />
          <Enumeration value="6" label="Unreadable" />
          <Enumeration value="7" label="Unwritable" />
        </EnumerationList>
      </EnumeratedParameterType>
      <EnumeratedParameterType name="GuardedTableType">
        <IntegerDataEncoding sizeInBits="32" encoding="twosComplement" />
        <EnumerationList>
          <Enumeration value="0" label="Crc" />
          <Enumeration value="1" label="Parameters" />
          <Enumeration value="2" label="Climatology" />
          <Enumeration value="3" label="StoreIndex" />
          <Enumeration value="4" label="ReceiverCrc" />
          <Enumeration value="5" label="Gravity" />
        </EnumerationList>
      </EnumeratedParameterType>
      <IntegerParameterType name="PpmType" signed="true">
        <UnitSet>
          <Unit>ppm</Unit>
        </UnitSet>
        <IntegerDataEncoding sizeInBits="32" encoding="twosComplement" />
      </IntegerParameterType>
      <EnumeratedParameterType name="OrbitStatusType">
        <IntegerDataEncoding sizeInBits="32" encoding="twosComplement" />
        <EnumerationList>
          <Enumeration value="0" label="Unknown" />
          <Enumeration value="1" label="Settling" />
          <Enumeration value="2" label="Settled" />
          <Enumeration value="3" label="NotInOrbit" />
        </EnumerationList>
      </EnumeratedParameterType>
      <IntegerParameterType name="TimeJumpType" signed="true">
        <UnitSet>
          <Unit>s</Unit>
        </UnitSet>
        <IntegerDataEncoding sizeInBits="32" encoding="twosComplement" />
      </IntegerParameterType>
      <IntegerParameterType name="UptimeSType" signed="false">
        <UnitSet>
          <Unit>s</Unit>
        </UnitSet>
        <IntegerDataEncoding sizeInBits="32" encoding="unsigned" />
      </IntegerParameterType>
      <IntegerParameterType name="MemoryBytesType" signed="true">
        <UnitSet>
          <Unit>B</Unit>
        </UnitSet>
        <IntegerDataEncoding sizeInBits="32" encoding="twosComplement" />
        <ValidRange minInclusive="-2147483647" maxInclusive="2147483647" />
      </IntegerParameterType>
      <IntegerParameterType name="TemperatureMilliCType" signed="true">
        <UnitSet>
          <Unit>mdegC</Unit>
        </UnitSet>
        <IntegerDataEncoding sizeInBits="32" encoding="twosComplement" />
        <ValidRange minInclusive="-2147483647" maxInclusive="2147483647" />
      </IntegerParameterType>
      <IntegerParameterType name="SupplyMilliVType" signed="true">
        <UnitSet>
          <Unit>mV</Unit>
        </UnitSet>
        <IntegerDataEncoding sizeInBits="32" encoding="twosComplement" />
        <ValidRange minInclusive="-2147483647" maxInclusive="2147483647" />
      </IntegerParameterType>
      <IntegerParameterType name="SupplyMilliAType" signed="true">
        <UnitSet>
          <Unit>mA</Unit>
        </UnitSet>
        <IntegerDataEncoding sizeInBits="32" encoding="twosComplement" />
        <ValidRange minInclusive="-2147483647" maxInclusive="2147483647" />
      </IntegerParameterType>
      <IntegerParameterType name="U32Type" signed="false">
        <IntegerDataEncoding sizeInBits="32" encoding="unsigned" />
      </IntegerParameterType>
      <EnumeratedParameterType name="ReceiverProtocolType">
        <IntegerDataEncoding sizeInBits="32" encoding="unsigned" />
        <EnumerationList>
          <Enumeration value="0" label="None" />
          <Enumeration value="1" label="NovAtel" />
          <Enumeration value="2" label="Septentrio" />
          <Enumeration value="3" label="Ublox" />
        </EnumerationList>
      </EnumeratedParameterType>
      <IntegerParameterType name="OrbitVelocitySigmaMicroMPerSType" signed="false">
        <UnitSet>
          <Unit>um/s</Unit>
        </UnitSet>
        <IntegerDataEncoding sizeInBits="32" encoding="unsigned" />
      </IntegerParameterType>
      <IntegerParameterType name="GpsTimeSType" signed="false">
        <UnitSet>
          <Unit>s</Unit>
        </UnitSet>
        <IntegerDataEncoding sizeInBits="32" encoding="unsigned" />
      </IntegerParameterType>
      <EnumeratedParameterType name="OpcodeType">
        <IntegerDataEncoding sizeInBits="8" encoding="unsigned" />
        <EnumerationList>
          <Enumeration value="0" label="Ping" />
          <Enumeration value="1" label="GetParameter" />
          <Enumeration value="2" label="SetParameter" />
          <Enumeration value="3" label="Resend" />
          <Enumeration value="4" label="Acknowledge" />
          <Enumeration value="5" label="SelfTest" />
          <Enumeration value="6" label="SendHousekeeping" />
          <Enumeration value="7" label="Finish" />
          <Enumeration value="8" label="RenewStore" />
          <Enumeration value="9" label="CheckStore" />
        </EnumerationList>
      </EnumeratedParameterType>
      <EnumeratedParameterType name="CommandStatusType">
        <IntegerDataEncoding sizeInBits="8" encoding="unsigned" />
        <EnumerationList>
          <Enumeration value="0" label="Done" />
          <Enumeration value="1" label="UnknownCommand" />
          <Enumeration value="2" label="UnknownParameter" />
          <Enumeration value="3" label="OutOfRange" />
          <Enumeration value="4" label="NotFound" />
          <Enumeration value="5" label="NoStore" />
          <Enumeration value="6" label="StorageFault" />
          <Enumeration value="7" label="Busy" />
          <Enumeration value="8" label="TestFailed" />
          <Enumeration value="9" label="Malformed" />
        </EnumerationList>
      </EnumeratedParameterType>
    </ParameterTypeSet>
    <ParameterSet>
      <Parameter name="PacketVersion" parameterTypeRef="U3Type" />
      <Parameter name="PacketType" shortDescription="1 for a command" parameterTypeRef="U1Type" />
      <Parameter name="SecondaryHeaderFlag" parameterTypeRef="U1Type" />
      <Parameter name="Apid" parameterTypeRef="ApidType" />
      <Parameter name="SequenceFlags" parameterTypeRef="U2Type" />
      <Parameter name="SequenceCount" shortDescription="One count for each APID" parameterTypeRef="U14Type" />
      <Parameter name="PacketLength" shortDescription="Bytes that follow this field, less one" parameterTypeRef="U16Type" />
      <Parameter name="FormatVersion" parameterTypeRef="U8Type" />
      <Parameter name="OccultationNumber" shortDescription="It may wrap" parameterTypeRef="U16Type" />
      <Parameter name="ReceiverId" shortDescription="The mission's number for the receiving satellite" parameterTypeRef="U16Type" />
      <Parameter name="TransmitterSystem" shortDescription="RINEX letter in ASCII, or 0" parameterTypeRef="U8Type" />
      <Parameter name="TransmitterNumber" shortDescription="0 if unknown" parameterTypeRef="U8Type" />
      <Parameter name="Mode" parameterTypeRef="RetrievalModeType" />
      <Parameter name="StartTime" shortDescription="GPS time of sample zero, from 1980-01-06" parameterTypeRef="GpsTimeType" />
      <Parameter name="SampleInterval" parameterTypeRef="IntervalType" />
      <Parameter name="FirstFrequency" parameterTypeRef="FrequencyType" />
      <Parameter name="SecondFrequency" parameterTypeRef="FrequencyType" />
      <Parameter name="Phase" parameterTypeRef="PhaseKindType" />
      <Parameter name="SpareStartBits" parameterTypeRef="U5Type" />
      <Parameter name="HasBroadcastOrbits" parameterTypeRef="FlagType" />
      <Parameter name="SecondHasBits" shortDescription="Navigation bits are still in the phase" parameterTypeRef="FlagType" />
      <Parameter name="FirstHasBits" shortDescription="Navigation bits are still in the phase" parameterTypeRef="FlagType" />
      <Parameter name="ReferenceFirstFrequency" parameterTypeRef="FrequencyType" />
      <Parameter name="ReferenceSecondFrequency" parameterTypeRef="FrequencyType" />
      <Parameter name="Elapsed" shortDescription="Since sample zero; 0 unless this is a repeat" parameterTypeRef="SecondsType" />
      <Parameter name="Crc" shortDescription="Of all the packet before it" parameterTypeRef="CrcType" />
      <Parameter name="StateTime" shortDescription="From sample zero" parameterTypeRef="StateTimeType" />
      <Parameter name="ReceiverX" parameterTypeRef="LengthType" />
      <Parameter name="ReceiverY" parameterTypeRef="LengthType" />
      <Parameter name="ReceiverZ" parameterTypeRef="LengthType" />
      <Parameter name="TransmitterX" shortDescription="When the signal left it" parameterTypeRef="LengthType" />
      <Parameter name="TransmitterY" shortDescription="When the signal left it" parameterTypeRef="LengthType" />
      <Parameter name="TransmitterZ" shortDescription="When the signal left it" parameterTypeRef="LengthType" />
      <Parameter name="FirstIndex" shortDescription="In sample intervals from sample zero" parameterTypeRef="U24Type" />
      <Parameter name="SampleCount" shortDescription="At most 25" parameterTypeRef="U8Type" />
      <Parameter name="SpareTracks" parameterTypeRef="U3Type" />
      <Parameter name="HasFirstModel" parameterTypeRef="FlagType" />
      <Parameter name="HasReferenceSecond" parameterTypeRef="FlagType" />
      <Parameter name="HasReferenceFirst" parameterTypeRef="FlagType" />
      <Parameter name="HasSecond" parameterTypeRef="FlagType" />
      <Parameter name="HasFirst" parameterTypeRef="FlagType" />
      <Parameter name="FirstBase" shortDescription="The phase of sample i is base + i * trend + offset" parameterTypeRef="LengthType" />
      <Parameter name="FirstTrend" shortDescription="For each sample" parameterTypeRef="TrendType" />
      <Parameter name="FirstOffset" shortDescription="The raw value -8388608 means no phase" parameterTypeRef="OffsetType" />
      <Parameter name="FirstSnr" shortDescription="Amplitude signal-to-noise ratio in 1 Hz; 0 if unknown" parameterTypeRef="SnrType" />
      <Parameter name="SecondBase" shortDescription="The phase of sample i is base + i * trend + offset" parameterTypeRef="LengthType" />
      <Parameter name="SecondTrend" shortDescription="For each sample" parameterTypeRef="TrendType" />
      <Parameter name="SecondOffset" shortDescription="The raw value -8388608 means no phase" parameterTypeRef="OffsetType" />
      <Parameter name="SecondSnr" shortDescription="Amplitude signal-to-noise ratio in 1 Hz; 0 if unknown" parameterTypeRef="SnrType" />
      <Parameter name="ReferenceFirstBase" shortDescription="The phase of sample i is base + i * trend + offset" parameterTypeRef="LengthType" />
      <Parameter name="ReferenceFirstTrend" shortDescription="For each sample" parameterTypeRef="TrendType" />
      <Parameter name="ReferenceFirstOffset" shortDescription="The raw value -8388608 means no phase" parameterTypeRef="OffsetType" />
      <Parameter name="ReferenceFirstSnr" shortDescription="Amplitude signal-to-noise ratio in 1 Hz; 0 if unknown" parameterTypeRef="SnrType" />
      <Parameter name="ReferenceSecondBase" shortDescription="The phase of sample i is base + i * trend + offset" parameterTypeRef="LengthType" />
      <Parameter name="ReferenceSecondTrend" shortDescription="For each sample" parameterTypeRef="TrendType" />
      <Parameter name="ReferenceSecondOffset" shortDescription="The raw value -8388608 means no phase" parameterTypeRef="OffsetType" />
      <Parameter name="ReferenceSecondSnr" shortDescription="Amplitude signal-to-noise ratio in 1 Hz; 0 if unknown" parameterTypeRef="SnrType" />
      <Parameter name="FirstModelBase" shortDescription="The phase of sample i is base + i * trend + offset" parameterTypeRef="LengthType" />
      <Parameter name="FirstModelTrend" shortDescription="For each sample" parameterTypeRef="TrendType" />
      <Parameter name="FirstModelOffset" shortDescription="The raw value -8388608 means no phase" parameterTypeRef="OffsetType" />
      <Parameter name="FirstModelSnr" shortDescription="Amplitude signal-to-noise ratio in 1 Hz; 0 if unknown" parameterTypeRef="SnrType" />
      <Parameter name="ReceiverClock" shortDescription="How far it is ahead, times the speed of light" parameterTypeRef="LengthType" />
      <Parameter name="OccultedX" parameterTypeRef="LengthType" />
      <Parameter name="OccultedY" parameterTypeRef="LengthType" />
      <Parameter name="OccultedZ" parameterTypeRef="LengthType" />
      <Parameter name="OccultedVelocityX" shortDescription="Against the turning Earth" parameterTypeRef="EphemerisVelocityType" />
      <Parameter name="OccultedVelocityY" shortDescription="Against the turning Earth" parameterTypeRef="EphemerisVelocityType" />
      <Parameter name="OccultedVelocityZ" shortDescription="Against the turning Earth" parameterTypeRef="EphemerisVelocityType" />
      <Parameter name="OccultedClock" shortDescription="How far it is ahead, times the speed of light" parameterTypeRef="LengthType" />
      <Parameter name="ReferenceX" parameterTypeRef="LengthType" />
      <Parameter name="ReferenceY" parameterTypeRef="LengthType" />
      <Parameter name="ReferenceZ" parameterTypeRef="LengthType" />
      <Parameter name="ReferenceVelocityX" shortDescription="Against the turning Earth" parameterTypeRef="EphemerisVelocityType" />
      <Parameter name="ReferenceVelocityY" shortDescription="Against the turning Earth" parameterTypeRef="EphemerisVelocityType" />
      <Parameter name="ReferenceVelocityZ" shortDescription="Against the turning Earth" parameterTypeRef="EphemerisVelocityType" />
      <Parameter name="ReferenceClock" shortDescription="How far it is ahead, times the speed of light" parameterTypeRef="LengthType" />
      <Parameter name="EpochWeek" shortDescription="Full GPS week" parameterTypeRef="U16Type" />
      <Parameter name="EpochTimeOfWeek" parameterTypeRef="TimeOfWeekType" />
      <Parameter name="EpochPart" shortDescription="From 0" parameterTypeRef="U8Type" />
      <Parameter name="EpochParts" parameterTypeRef="U8Type" />
      <Parameter name="ObservationCount" shortDescription="In this part; at most 47" parameterTypeRef="U8Type" />
      <Parameter name="ObservedSystem" shortDescription="RINEX letter in ASCII" parameterTypeRef="U8Type" />
      <Parameter name="ObservedNumber" parameterTypeRef="U8Type" />
      <Parameter name="Band" parameterTypeRef="U8Type" />
      <Parameter name="Attribute" shortDescription="RINEX letter in ASCII" parameterTypeRef="U8Type" />
      <Parameter name="SpareObservationBits" parameterTypeRef="U2Type" />
      <Parameter name="HalfCycleUnknown" parameterTypeRef="FlagType" />
      <Parameter name="LostLock" parameterTypeRef="FlagType" />
      <Parameter name="HasLockTime" parameterTypeRef="FlagType" />
      <Parameter name="HasCn0" parameterTypeRef="FlagType" />
      <Parameter name="HasCarrierPhase" parameterTypeRef="FlagType" />
      <Parameter name="HasPseudorange" parameterTypeRef="FlagType" />
      <Parameter name="Pseudorange" parameterTypeRef="LengthType" />
      <Parameter name="CarrierPhase" parameterTypeRef="CyclesType" />
      <Parameter name="Cn0" parameterTypeRef="Cn0Type" />
      <Parameter name="LockTime" parameterTypeRef="LockTimeType" />
      <Parameter name="EphemerisSystem" shortDescription="RINEX letter in ASCII" parameterTypeRef="U8Type" />
      <Parameter name="EphemerisNumber" parameterTypeRef="U8Type" />
      <Parameter name="EphemerisIssue" shortDescription="IODE or IODnav" parameterTypeRef="U16Type" />
      <Parameter name="EphemerisHealth" shortDescription="0 if healthy" parameterTypeRef="U8Type" />
      <Parameter name="EphemerisWeek" shortDescription="Full GPS week of toe" parameterTypeRef="U16Type" />
      <Parameter name="OrbitTime" shortDescription="toe, from the start of that week" parameterTypeRef="EphemerisTimeType" />
      <Parameter name="ClockTime" shortDescription="toc, from the start of that week" parameterTypeRef="EphemerisTimeType" />
      <Parameter name="ClockBiasS" parameterTypeRef="ClockBiasSType" />
      <Parameter name="ClockDrift" parameterTypeRef="ClockDriftType" />
      <Parameter name="ClockDriftPerS" parameterTypeRef="ClockDriftPerSType" />
      <Parameter name="RadiusSineM" parameterTypeRef="RadiusSineMType" />
      <Parameter name="MeanMotionChangeRadPerS" parameterTypeRef="MeanMotionChangeRadPerSType" />
      <Parameter name="MeanAnomalyRad" parameterTypeRef="MeanAnomalyRadType" />
      <Parameter name="LatitudeCosineRad" parameterTypeRef="LatitudeCosineRadType" />
      <Parameter name="Eccentricity" parameterTypeRef="EccentricityType" />
      <Parameter name="LatitudeSineRad" parameterTypeRef="LatitudeSineRadType" />
      <Parameter name="RootOfAxis" parameterTypeRef="RootOfAxisType" />
      <Parameter name="InclinationCosineRad" parameterTypeRef="InclinationCosineRadType" />
      <Parameter name="NodeRad" parameterTypeRef="NodeRadType" />
      <Parameter name="InclinationSineRad" parameterTypeRef="InclinationSineRadType" />
      <Parameter name="InclinationRad" parameterTypeRef="InclinationRadType" />
      <Parameter name="RadiusCosineM" parameterTypeRef="RadiusCosineMType" />
      <Parameter name="PerigeeRad" parameterTypeRef="PerigeeRadType" />
      <Parameter name="NodeRateRadPerS" parameterTypeRef="NodeRateRadPerSType" />
      <Parameter name="InclinationRateRadPerS" parameterTypeRef="InclinationRateRadPerSType" />
      <Parameter name="refined" shortDescription="It was corrected on the ground with precise orbits and clocks." parameterTypeRef="FlagType" />
      <Parameter name="NewerRejectingFlags" parameterTypeRef="U4Type" />
      <Parameter name="unphysical" shortDescription="The result cannot be an atmosphere." parameterTypeRef="FlagType" />
      <Parameter name="no_l2" shortDescription="There is too little of the second carrier to correct for the ionosphere." parameterTypeRef="FlagType" />
      <Parameter name="too_little_coverage" shortDescription="There is no unbroken, usable signal from 45 km down to 25 km." parameterTypeRef="FlagType" />
      <Parameter name="impossible_orbit" shortDescription="The orbit states are absent, or are not those of two satellites." parameterTypeRef="FlagType" />
      <Parameter name="unsupported_signal" shortDescription="The sample rate is not 10 to 200 Hz, or the carriers are not two separate ones of 1 to 3 GHz." parameterTypeRef="FlagType" />
      <Parameter name="NewerDegradingFlags" parameterTypeRef="U2Type" />
      <Parameter name="payload_fault" shortDescription="The payload had failed its built-in test, or a table in it was damaged." parameterTypeRef="FlagType" />
      <Parameter name="coarsely_coded" shortDescription="The profile was too rough for one packet, and was coded in coarser steps." parameterTypeRef="FlagType" />
      <Parameter name="orbit_not_free_fall" shortDescription="A satellite does not move as gravity would have it; the orbit's frame, and so the longitude, may be wrong." parameterTypeRef="FlagType" />
      <Parameter name="large_uncertainty" shortDescription="The uncertainty of refractivity at 8–35 km is over 1 %; with broadcast orbits, 2 %." parameterTypeRef="FlagType" />
      <Parameter name="unlikely_temperature" shortDescription="Temperature at 8–35 km is out of range, or falls faster with height than air allows." parameterTypeRef="FlagType" />
      <Parameter name="far_from_climatology" shortDescription="Bending is further from the climatology than weather takes it; check the time and the orbits." parameterTypeRef="FlagType" />
      <Parameter name="ends_high" shortDescription="The profile ends above 12 km." parameterTypeRef="FlagType" />
      <Parameter name="starts_low" shortDescription="The signal does not reach 88 km, so drift of orbit or clock could not be checked." parameterTypeRef="FlagType" />
      <Parameter name="large_drift" shortDescription="The Doppler offset was over 15 mm/s, or was not steady: the orbit or a clock is at fault." parameterTypeRef="FlagType" />
      <Parameter name="noisy_bending" shortDescription="Bending at 60–80 km scatters by more than 10 µrad." parameterTypeRef="FlagType" />
      <Parameter name="l2_lost_high" shortDescription="The second carrier was lost above 40 km, so the ionospheric correction is mostly a model's." parameterTypeRef="FlagType" />
      <Parameter name="long_gap" shortDescription="A gap that may hide a layer was bridged." parameterTypeRef="FlagType" />
      <Parameter name="scintillation" shortDescription="Irregularities in the ionosphere made the signal flicker. The uncertainty allows for them." parameterTypeRef="FlagType" />
      <Parameter name="broadcast_orbits" shortDescription="The orbits and clocks were those of the navigation message. The uncertainty allows for their errors." parameterTypeRef="FlagType" />
      <Parameter name="no_wave_optics" shortDescription="The signal lacked the amplitude, rate or depth for wave optics, so all of it is by geometric optics." parameterTypeRef="FlagType" />
      <Parameter name="likely_ducting" shortDescription="A layer is steep enough to trap rays; refractivity under it may be some percent too low." parameterTypeRef="FlagType" />
      <Parameter name="ended_by_multipath" shortDescription="The profile ends where more than one ray reached the receiver." parameterTypeRef="FlagType" />
      <Parameter name="drift_removed" shortDescription="A Doppler offset, from orbit or clock, was estimated from the bending above 70 km and removed." parameterTypeRef="FlagType" />
      <Parameter name="gaps_bridged" shortDescription="Missing or unusable samples were bridged." parameterTypeRef="FlagType" />
      <Parameter name="slips_repaired" shortDescription="Cycle slips were found and taken out." parameterTypeRef="FlagType" />
      <Parameter name="Direction" parameterTypeRef="DirectionType" />
      <Parameter name="ProfileTime" shortDescription="GPS time when the straight line grazes WGS 84; without a place, of sample zero" parameterTypeRef="GpsTimeType" />
      <Parameter name="Latitude" shortDescription="Geodetic" parameterTypeRef="CoordinateType" />
      <Parameter name="Longitude" shortDescription="East" parameterTypeRef="CoordinateType" />
      <Parameter name="Azimuth" shortDescription="From transmitter to receiver, clockwise from north" parameterTypeRef="AzimuthType" />
      <Parameter name="RadiusOfCurvature" parameterTypeRef="RadiusType" />
      <Parameter name="ReceiverPositionX" shortDescription="Earth-fixed" parameterTypeRef="PositionType" />
      <Parameter name="ReceiverPositionY" shortDescription="Earth-fixed" parameterTypeRef="PositionType" />
      <Parameter name="ReceiverPositionZ" shortDescription="Earth-fixed" parameterTypeRef="PositionType" />
      <Parameter name="ReceiverVelocityX" shortDescription="Inertial, on the Earth-fixed axes" parameterTypeRef="VelocityType" />
      <Parameter name="ReceiverVelocityY" shortDescription="Inertial, on the Earth-fixed axes" parameterTypeRef="VelocityType" />
      <Parameter name="ReceiverVelocityZ" shortDescription="Inertial, on the Earth-fixed axes" parameterTypeRef="VelocityType" />
      <Parameter name="TransmitterPositionX" shortDescription="Earth-fixed" parameterTypeRef="PositionType" />
      <Parameter name="TransmitterPositionY" shortDescription="Earth-fixed" parameterTypeRef="PositionType" />
      <Parameter name="TransmitterPositionZ" shortDescription="Earth-fixed" parameterTypeRef="PositionType" />
      <Parameter name="TransmitterVelocityX" shortDescription="Inertial, on the Earth-fixed axes" parameterTypeRef="VelocityType" />
      <Parameter name="TransmitterVelocityY" shortDescription="Inertial, on the Earth-fixed axes" parameterTypeRef="VelocityType" />
      <Parameter name="TransmitterVelocityZ" shortDescription="Inertial, on the Earth-fixed axes" parameterTypeRef="VelocityType" />
      <Parameter name="FirstSnrAbove" shortDescription="Above the atmosphere" parameterTypeRef="SnrType" />
      <Parameter name="SecondSnrAbove" shortDescription="Above the atmosphere" parameterTypeRef="SnrType" />
      <Parameter name="BendingNoise" shortDescription="Scatter at 60 to 80 km" parameterTypeRef="NoiseType" />
      <Parameter name="Drift" shortDescription="The Doppler offset that was removed" parameterTypeRef="DriftType" />
      <Parameter name="SecondCarrierFloor" shortDescription="Below it the ionospheric correction is a model's" parameterTypeRef="HeightType" />
      <Parameter name="BackgroundHeight" shortDescription="Above it the climatology outweighs the measurement" parameterTypeRef="HeightType" />
      <Parameter name="SlipsRepaired" parameterTypeRef="U16Type" />
      <Parameter name="GapsBridged" parameterTypeRef="U8Type" />
      <Parameter name="Tangent0North" shortDescription="A component of the unit vertical at a tangent point" parameterTypeRef="TangentType" />
      <Parameter name="Tangent0East" shortDescription="A component of the unit vertical at a tangent point" parameterTypeRef="TangentType" />
      <Parameter name="Tangent1North" shortDescription="A component of the unit vertical at a tangent point" parameterTypeRef="TangentType" />
      <Parameter name="Tangent1East" shortDescription="A component of the unit vertical at a tangent point" parameterTypeRef="TangentType" />
      <Parameter name="Tangent2North" shortDescription="A component of the unit vertical at a tangent point" parameterTypeRef="TangentType" />
      <Parameter name="Tangent2East" shortDescription="A component of the unit vertical at a tangent point" parameterTypeRef="TangentType" />
      <Parameter name="Tangent3North" shortDescription="A component of the unit vertical at a tangent point" parameterTypeRef="TangentType" />
      <Parameter name="Tangent3East" shortDescription="A component of the unit vertical at a tangent point" parameterTypeRef="TangentType" />
      <Parameter name="Tangent4North" shortDescription="A component of the unit vertical at a tangent point" parameterTypeRef="TangentType" />
      <Parameter name="Tangent4East" shortDescription="A component of the unit vertical at a tangent point" parameterTypeRef="TangentType" />
      <Parameter name="Tangent5North" shortDescription="A component of the unit vertical at a tangent point" parameterTypeRef="TangentType" />
      <Parameter name="Tangent5East" shortDescription="A component of the unit vertical at a tangent point" parameterTypeRef="TangentType" />
      <Parameter name="Tangent6North" shortDescription="A component of the unit vertical at a tangent point" parameterTypeRef="TangentType" />
      <Parameter name="Tangent6East" shortDescription="A component of the unit vertical at a tangent point" parameterTypeRef="TangentType" />
      <Parameter name="Tangent7North" shortDescription="A component of the unit vertical at a tangent point" parameterTypeRef="TangentType" />
      <Parameter name="Tangent7East" shortDescription="A component of the unit vertical at a tangent point" parameterTypeRef="TangentType" />
      <Parameter name="Tangent8North" shortDescription="A component of the unit vertical at a tangent point" parameterTypeRef="TangentType" />
      <Parameter name="Tangent8East" shortDescription="A component of the unit vertical at a tangent point" parameterTypeRef="TangentType" />
      <Parameter name="Tangent9North" shortDescription="A component of the unit vertical at a tangent point" parameterTypeRef="TangentType" />
      <Parameter name="Tangent9East" shortDescription="A component of the unit vertical at a tangent point" parameterTypeRef="TangentType" />
      <Parameter name="Zone0Step" parameterTypeRef="StepType" />
      <Parameter name="Zone0Steps" parameterTypeRef="U16Type" />
      <Parameter name="Zone1Step" parameterTypeRef="StepType" />
      <Parameter name="Zone1Steps" parameterTypeRef="U16Type" />
      <Parameter name="Zone2Step" parameterTypeRef="StepType" />
      <Parameter name="Zone2Steps" parameterTypeRef="U16Type" />
      <Parameter name="RefractivityStart" shortDescription="Its first level" parameterTypeRef="U16Type" />
      <Parameter name="BendingStart" shortDescription="Its first level" parameterTypeRef="U16Type" />
      <Parameter name="BendingEnd" shortDescription="One past its last level" parameterTypeRef="U16Type" />
      <Parameter name="TopTemperature" shortDescription="Dry, at the top level" parameterTypeRef="TemperatureType" />
      <Parameter name="Coarsening" parameterTypeRef="U4Type" />
      <Parameter name="SigmaStride" parameterTypeRef="U4Type" />
      <Parameter name="Series" shortDescription="Five Rice-coded series and the blocks after them: see link.md" parameterTypeRef="SeriesType" />
      <Parameter name="CompactCoarsening" parameterTypeRef="U8Type" />
      <Parameter name="CompactSeries" shortDescription="Five Rice-coded series: see link.md" parameterTypeRef="CompactSeriesType" />
      <Parameter name="EventCode" parameterTypeRef="EventCodeType" />
      <Parameter name="ResetCause" parameterTypeRef="ResetCauseType" />
      <Parameter name="EventDetail" shortDescription="Its meaning goes by the code: see link.md" parameterTypeRef="I32Type" />
      <Parameter name="EventTime" shortDescription="GPS time from 1980-01-06, or 0 until the payload knows it" parameterTypeRef="EventTimeType" />
      <Parameter name="EventOccultation" shortDescription="The occultation's number" parameterTypeRef="I32Type" />
      <Parameter name="EventProfile" shortDescription="The profile's sequence count" parameterTypeRef="I32Type" />
      <Parameter name="StoreTrouble" parameterTypeRef="StoreTroubleType" />
      <Parameter name="GuardedTable" shortDescription="What failed its checksum" parameterTypeRef="GuardedTableType" />
      <Parameter name="SelfTestError" parameterTypeRef="PpmType" />
      <Parameter name="NewOrbitStatus" parameterTypeRef="OrbitStatusType" />
      <Parameter name="TimeJump" parameterTypeRef="TimeJumpType" />
      <Parameter name="MissedSystem" shortDescription="RINEX letter in ASCII" parameterTypeRef="U24Type" />
      <Parameter name="MissedNumber" shortDescription="The satellite's" parameterTypeRef="U8Type" />
      <Parameter name="EventValue" shortDescription="Its meaning goes by the code: see link.md" parameterTypeRef="I32Type" />
      <Parameter name="UptimeS" parameterTypeRef="UptimeSType" />
      <Parameter name="MemoryBytes" shortDescription="-2147483648 means no sensor" parameterTypeRef="MemoryBytesType" />
      <Parameter name="TemperatureMilliC" shortDescription="-2147483648 means no sensor" parameterTypeRef="TemperatureMilliCType" />
      <Parameter name="SupplyMilliV" shortDescription="-2147483648 means no sensor" parameterTypeRef="SupplyMilliVType" />
      <Parameter name="SupplyMilliA" shortDescription="-2147483648 means no sensor" parameterTypeRef="SupplyMilliAType" />
      <Parameter name="Healthy" shortDescription="1 while the last built-in test has passed, every table is whole, and the store has no fault" parameterTypeRef="U32Type" />
      <Parameter name="Channels" parameterTypeRef="U32Type" />
      <Parameter name="ChannelsBusy" parameterTypeRef="U32Type" />
      <Parameter name="StoreSlots" parameterTypeRef="U32Type" />
      <Parameter name="StoreSlotsUsed" parameterTypeRef="U32Type" />
      <Parameter name="BytesOverrun" shortDescription="Lost by the board's port" parameterTypeRef="U32Type" />
      <Parameter name="BytesSkipped" shortDescription="Part of no sound frame" parameterTypeRef="U32Type" />
      <Parameter name="FramesSound" parameterTypeRef="U32Type" />
      <Parameter name="FramesDamaged" shortDescription="Markers that no sound frame followed" parameterTypeRef="U32Type" />
      <Parameter name="FramesOfOtherVersion" parameterTypeRef="U32Type" />
      <Parameter name="FramesOfUnknownKind" parameterTypeRef="U32Type" />
      <Parameter name="FramesMalformed" shortDescription="The body is too short, or its fields cannot be" parameterTypeRef="U32Type" />
      <Parameter name="FramesOrphaned" shortDescription="States and samples of an occultation that has no channel" parameterTypeRef="U32Type" />
      <Parameter name="FramesOutOfPlace" shortDescription="Repeated, late, or outside the limits" parameterTypeRef="U32Type" />
      <Parameter name="OccultationsStarted" parameterTypeRef="U32Type" />
      <Parameter name="OccultationsRefused" parameterTypeRef="U32Type" />
      <Parameter name="OccultationsTimedOut" parameterTypeRef="U32Type" />
      <Parameter name="OccultationsEmpty" parameterTypeRef="U32Type" />
      <Parameter name="ProfilesGood" parameterTypeRef="U32Type" />
      <Parameter name="ProfilesDegraded" parameterTypeRef="U32Type" />
      <Parameter name="RejectedUnsupportedSignal" parameterTypeRef="U32Type" />
      <Parameter name="RejectedImpossibleOrbit" parameterTypeRef="U32Type" />
      <Parameter name="RejectedTooLittleCoverage" parameterTypeRef="U32Type" />
      <Parameter name="RejectedNoSecondCarrier" parameterTypeRef="U32Type" />
      <Parameter name="RejectedUnphysical" parameterTypeRef="U32Type" />
      <Parameter name="ProfilesNotStored" shortDescription="The store was full, or failed" parameterTypeRef="U32Type" />
      <Parameter name="ProfilesDropped" parameterTypeRef="U32Type" />
      <Parameter name="StorageFaults" parameterTypeRef="U32Type" />
      <Parameter name="CommandsDone" parameterTypeRef="U32Type" />
      <Parameter name="CommandsRefused" shortDescription="Any other status than Done" parameterTypeRef="U32Type" />
      <Parameter name="Upsets" parameterTypeRef="U32Type" />
      <Parameter name="ReceiverProtocol" parameterTypeRef="ReceiverProtocolType" />
      <Parameter name="MessagesSound" parameterTypeRef="U32Type" />
      <Parameter name="MessagesDamaged" parameterTypeRef="U32Type" />
      <Parameter name="MessagesUnused" parameterTypeRef="U32Type" />
      <Parameter name="Epochs" parameterTypeRef="U32Type" />
      <Parameter name="ObservationsUnused" parameterTypeRef="U32Type" />
      <Parameter name="Ephemerides" parameterTypeRef="U32Type" />
      <Parameter name="EphemeridesRefused" parameterTypeRef="U32Type" />
      <Parameter name="SatellitesInView" parameterTypeRef="U32Type" />
      <Parameter name="OrbitStatus" parameterTypeRef="OrbitStatusType" />
      <Parameter name="OrbitVelocitySigmaMicroMPerS" parameterTypeRef="OrbitVelocitySigmaMicroMPerSType" />
      <Parameter name="OrbitRestarts" parameterTypeRef="U32Type" />
      <Parameter name="TimeJumps" parameterTypeRef="U32Type" />
      <Parameter name="MissedForRate" parameterTypeRef="U32Type" />
      <Parameter name="MissedForEphemeris" parameterTypeRef="U32Type" />
      <Parameter name="MissedForReference" parameterTypeRef="U32Type" />
      <Parameter name="MissedForOrbit" parameterTypeRef="U32Type" />
      <Parameter name="GpsTimeS" shortDescription="GPS time from 1980-01-06, or 0 until the payload knows it" parameterTypeRef="GpsTimeSType" />
      <Parameter name="SlotsLost" parameterTypeRef="U32Type" />
      <Parameter name="ProfilesRecovered" parameterTypeRef="U32Type" />
      <Parameter name="FramesUnsent" parameterTypeRef="U32Type" />
      <Parameter name="ProfilesUnsent" parameterTypeRef="U32Type" />
      <Parameter name="PortsReopened" parameterTypeRef="U32Type" />
      <Parameter name="Tag" shortDescription="The command's" parameterTypeRef="U16Type" />
      <Parameter name="Opcode" parameterTypeRef="OpcodeType" />
      <Parameter name="Key" parameterTypeRef="U16Type" />
      <Parameter name="Value" parameterTypeRef="I32Type" />
      <Parameter name="Status" parameterTypeRef="CommandStatusType" />
      <Parameter name="SpareFlag" parameterTypeRef="U1Type">
        <ParameterProperties dataSource="derived" />
      </Parameter>
      <Parameter name="NewerInformingFlags" parameterTypeRef="U2Type">
        <ParameterProperties dataSource="derived" />
      </Parameter>
    </ParameterSet>
    <ContainerSet>
      <SequenceContainer name="CCSDSPacket" shortDescription="A space packet: a frame without its marker" abstract="true">
        <EntryList>
          <ParameterRefEntry parameterRef="PacketVersion" />
          <ParameterRefEntry parameterRef="PacketType" />
          <ParameterRefEntry parameterRef="SecondaryHeaderFlag" />
          <ParameterRefEntry parameterRef="Apid" />
          <ParameterRefEntry parameterRef="SequenceFlags" />
          <ParameterRefEntry parameterRef="SequenceCount" />
          <ParameterRefEntry parameterRef="PacketLength" />
          <ParameterRefEntry parameterRef="FormatVersion" />
        </EntryList>
      </SequenceContainer>
      <SequenceContainer name="OccultationStart" shortDescription="Opens an occultation">
        <EntryList>
          <ParameterRefEntry parameterRef="OccultationNumber" />
          <ParameterRefEntry parameterRef="ReceiverId" />
          <ParameterRefEntry parameterRef="TransmitterSystem" />
          <ParameterRefEntry parameterRef="TransmitterNumber" />
          <ParameterRefEntry parameterRef="Mode" />
          <ParameterRefEntry parameterRef="StartTime" />
          <ParameterRefEntry parameterRef="SampleInterval" />
          <ParameterRefEntry parameterRef="FirstFrequency" />
          <ParameterRefEntry parameterRef="SecondFrequency" />
          <ParameterRefEntry parameterRef="Phase" />
          <ParameterRefEntry parameterRef="SpareStartBits" />
          <ParameterRefEntry parameterRef="HasBroadcastOrbits" />
          <ParameterRefEntry parameterRef="SecondHasBits" />
          <ParameterRefEntry parameterRef="FirstHasBits" />
          <ParameterRefEntry parameterRef="ReferenceFirstFrequency" />
          <ParameterRefEntry parameterRef="ReferenceSecondFrequency" />
          <ParameterRefEntry parameterRef="Elapsed" />
          <ParameterRefEntry parameterRef="Crc" />
        </EntryList>
        <BaseContainer containerRef="CCSDSPacket">
          <RestrictionCriteria>
            <ComparisonList>
              <Comparison parameterRef="Apid" value="256" useCalibratedValue="false" />
              <Comparison parameterRef="FormatVersion" value="1" useCalibratedValue="false" />
            </ComparisonList>
          </RestrictionCriteria>
        </BaseContainer>
      </SequenceContainer>
      <SequenceContainer name="OrbitState" shortDescription="Both satellites, on the Earth-fixed axes of the moment of reception">
        <EntryList>
          <ParameterRefEntry parameterRef="OccultationNumber" />
          <ParameterRefEntry parameterRef="StateTime" />
          <ParameterRefEntry parameterRef="ReceiverX" />
          <ParameterRefEntry parameterRef="ReceiverY" />
          <ParameterRefEntry parameterRef="ReceiverZ" />
          <ParameterRefEntry parameterRef="TransmitterX" />
          <ParameterRefEntry parameterRef="TransmitterY" />
          <ParameterRefEntry parameterRef="TransmitterZ" />
          <ParameterRefEntry parameterRef="Crc" />
        </EntryList>
        <BaseContainer containerRef="CCSDSPacket">
          <RestrictionCriteria>
            <ComparisonList>
              <Comparison parameterRef="Apid" value="257" useCalibratedValue="false" />
              <Comparison parameterRef="FormatVersion" value="1" useCalibratedValue="false" />
            </ComparisonList>
          </RestrictionCriteria>
        </BaseContainer>
      </SequenceContainer>
      <SequenceContainer name="Samples" shortDescription="A block of phase and signal strength">
        <EntryList>
          <ParameterRefEntry parameterRef="OccultationNumber" />
          <ParameterRefEntry parameterRef="FirstIndex" />
          <ParameterRefEntry parameterRef="SampleCount" />
          <ParameterRefEntry parameterRef="SpareTracks" />
          <ParameterRefEntry parameterRef="HasFirstModel" />
          <ParameterRefEntry parameterRef="HasReferenceSecond" />
          <ParameterRefEntry parameterRef="HasReferenceFirst" />
          <ParameterRefEntry parameterRef="HasSecond" />
          <ParameterRefEntry parameterRef="HasFirst" />
          <ContainerRefEntry containerRef="FirstTrack">
            <IncludeCondition>
              <Comparison parameterRef="HasFirst" value="1" useCalibratedValue="false" />
            </IncludeCondition>
          </ContainerRefEntry>
          <ContainerRefEntry containerRef="SecondTrack">
            <IncludeCondition>
              <Comparison parameterRef="HasSecond" value="1" useCalibratedValue="false" />
            </IncludeCondition>
          </ContainerRefEntry>
          <ContainerRefEntry containerRef="ReferenceFirstTrack">
            <IncludeCondition>
              <Comparison parameterRef="HasReferenceFirst" value="1" useCalibratedValue="false" />
            </IncludeCondition>
          </ContainerRefEntry>
          <ContainerRefEntry containerRef="ReferenceSecondTrack">
            <IncludeCondition>
              <Comparison parameterRef="HasReferenceSecond" value="1" useCalibratedValue="false" />
            </IncludeCondition>
          </ContainerRefEntry>
          <ContainerRefEntry containerRef="FirstModelTrack">
            <IncludeCondition>
              <Comparison parameterRef="HasFirstModel" value="1" useCalibratedValue="false" />
            </IncludeCondition>
          </ContainerRefEntry>
          <ParameterRefEntry parameterRef="Crc" />
        </EntryList>
        <BaseContainer containerRef="CCSDSPacket">
          <RestrictionCriteria>
            <ComparisonList>
              <Comparison parameterRef="Apid" value="258" useCalibratedValue="false" />
              <Comparison parameterRef="FormatVersion" value="1" useCalibratedValue="false" />
            </ComparisonList>
          </RestrictionCriteria>
        </BaseContainer>
      </SequenceContainer>
      <SequenceContainer name="FirstTrack" abstract="true">
        <EntryList>
          <ParameterRefEntry parameterRef="FirstBase" />
          <ParameterRefEntry parameterRef="FirstTrend" />
          <ContainerRefEntry containerRef="FirstSample">
            <RepeatEntry>
              <Count>
                <DynamicValue>
                  <ParameterInstanceRef parameterRef="SampleCount" />
                </DynamicValue>
              </Count>
            </RepeatEntry>
          </ContainerRefEntry>
        </EntryList>
      </SequenceContainer>
      <SequenceContainer name="FirstSample" abstract="true">
        <EntryList>
          <ParameterRefEntry parameterRef="FirstOffset" />
          <ParameterRefEntry parameterRef="FirstSnr" />
        </EntryList>
      </SequenceContainer>
      <SequenceContainer name="SecondTrack" abstract="true">
        <EntryList>
          <ParameterRefEntry parameterRef="SecondBase" />
          <ParameterRefEntry parameterRef="SecondTrend" />
          <ContainerRefEntry containerRef="SecondSample">
            <RepeatEntry>
              <Count>
                <DynamicValue>
                  <ParameterInstanceRef parameterRef="SampleCount" />
                </DynamicValue>
              </Count>
            </RepeatEntry>
          </ContainerRefEntry>
        </EntryList>
      </SequenceContainer>
      <SequenceContainer name="SecondSample" abstract="true">
        <EntryList>
          <ParameterRefEntry parameterRef="SecondOffset" />
          <ParameterRefEntry parameterRef="SecondSnr" />
        </EntryList>
      </SequenceContainer>
      <SequenceContainer name="ReferenceFirstTrack" abstract="true">
        <EntryList>
          <ParameterRefEntry parameterRef="ReferenceFirstBase" />
          <ParameterRefEntry parameterRef="ReferenceFirstTrend" />
          <ContainerRefEntry containerRef="ReferenceFirstSample">
            <RepeatEntry>
              <Count>
                <DynamicValue>
                  <ParameterInstanceRef parameterRef="SampleCount" />
                </DynamicValue>
              </Count>
            </RepeatEntry>
          </ContainerRefEntry>
        </EntryList>
      </SequenceContainer>
      <SequenceContainer name="ReferenceFirstSample" abstract="true">
        <EntryList>
          <ParameterRefEntry parameterRef="ReferenceFirstOffset" />
          <ParameterRefEntry parameterRef="ReferenceFirstSnr" />
        </EntryList>
      </SequenceContainer>
      <SequenceContainer name="ReferenceSecondTrack" abstract="true">
        <EntryList>
          <ParameterRefEntry parameterRef="ReferenceSecondBase" />
          <ParameterRefEntry parameterRef="ReferenceSecondTrend" />
          <ContainerRefEntry containerRef="ReferenceSecondSample">
            <RepeatEntry>
              <Count>
                <DynamicValue>
                  <ParameterInstanceRef parameterRef="SampleCount" />
                </DynamicValue>
              </Count>
            </RepeatEntry>
          </ContainerRefEntry>
        </EntryList>
      </SequenceContainer>
      <SequenceContainer name="ReferenceSecondSample" abstract="true">
        <EntryList>
          <ParameterRefEntry parameterRef="ReferenceSecondOffset" />
          <ParameterRefEntry parameterRef="ReferenceSecondSnr" />
        </EntryList>
      </SequenceContainer>
      <SequenceContainer name="FirstModelTrack" abstract="true">
        <EntryList>
          <ParameterRefEntry parameterRef="FirstModelBase" />
          <ParameterRefEntry parameterRef="FirstModelTrend" />
          <ContainerRefEntry containerRef="FirstModelSample">
            <RepeatEntry>
              <Count>
                <DynamicValue>
                  <ParameterInstanceRef parameterRef="SampleCount" />
                </DynamicValue>
              </Count>
            </RepeatEntry>
          </ContainerRefEntry>
        </EntryList>
      </SequenceContainer>
      <SequenceContainer name="FirstModelSample" abstract="true">
        <EntryList>
          <ParameterRefEntry parameterRef="FirstModelOffset" />
          <ParameterRefEntry parameterRef="FirstModelSnr" />
        </EntryList>
      </SequenceContainer>
      <SequenceContainer name="OccultationEnd" shortDescription="Sets off the retrieval">
        <EntryList>
          <ParameterRefEntry parameterRef="OccultationNumber" />
          <ParameterRefEntry parameterRef="Crc" />
        </EntryList>
        <BaseContainer containerRef="CCSDSPacket">
          <RestrictionCriteria>
            <ComparisonList>
              <Comparison parameterRef="Apid" value="259" useCalibratedValue="false" />
              <Comparison parameterRef="FormatVersion" value="1" useCalibratedValue="false" />
            </ComparisonList>
          </RestrictionCriteria>
        </BaseContainer>
      </SequenceContainer>
      <SequenceContainer name="RawState" shortDescription="Orbits and clocks for raw phase, Earth-fixed at one moment">
        <EntryList>
          <ParameterRefEntry parameterRef="OccultationNumber" />
          <ParameterRefEntry parameterRef="StateTime" />
          <ParameterRefEntry parameterRef="ReceiverX" />
          <ParameterRefEntry parameterRef="ReceiverY" />
          <ParameterRefEntry parameterRef="ReceiverZ" />
          <ParameterRefEntry parameterRef="ReceiverClock" />
          <ParameterRefEntry parameterRef="OccultedX" />
          <ParameterRefEntry parameterRef="OccultedY" />
          <ParameterRefEntry parameterRef="OccultedZ" />
          <ParameterRefEntry parameterRef="OccultedVelocityX" />
          <ParameterRefEntry parameterRef="OccultedVelocityY" />
          <ParameterRefEntry parameterRef="OccultedVelocityZ" />
          <ParameterRefEntry parameterRef="OccultedClock" />
          <ParameterRefEntry parameterRef="ReferenceX" />
          <ParameterRefEntry parameterRef="ReferenceY" />
          <ParameterRefEntry parameterRef="ReferenceZ" />
          <ParameterRefEntry parameterRef="ReferenceVelocityX" />
          <ParameterRefEntry parameterRef="ReferenceVelocityY" />
          <ParameterRefEntry parameterRef="ReferenceVelocityZ" />
          <ParameterRefEntry parameterRef="ReferenceClock" />
          <ParameterRefEntry parameterRef="Crc" />
        </EntryList>
        <BaseContainer containerRef="CCSDSPacket">
          <RestrictionCriteria>
            <ComparisonList>
              <Comparison parameterRef="Apid" value="260" useCalibratedValue="false" />
              <Comparison parameterRef="FormatVersion" value="1" useCalibratedValue="false" />
            </ComparisonList>
          </RestrictionCriteria>
        </BaseContainer>
      </SequenceContainer>
      <SequenceContainer name="Epoch" shortDescription="Code and phase of the satellites in view, or a part of them">
        <EntryList>
          <ParameterRefEntry parameterRef="EpochWeek" />
          <ParameterRefEntry parameterRef="EpochTimeOfWeek" />
          <ParameterRefEntry parameterRef="EpochPart" />
          <ParameterRefEntry parameterRef="EpochParts" />
          <ParameterRefEntry parameterRef="ObservationCount" />
          <ContainerRefEntry containerRef="Observation">
            <RepeatEntry>
              <Count>
                <DynamicValue>
                  <ParameterInstanceRef parameterRef="ObservationCount" />
                </DynamicValue>
              </Count>
            </RepeatEntry>
          </ContainerRefEntry>
          <ParameterRefEntry parameterRef="Crc" />
        </EntryList>
        <BaseContainer containerRef="CCSDSPacket">
          <RestrictionCriteria>
            <ComparisonList>
              <Comparison parameterRef="Apid" value="261" useCalibratedValue="false" />
              <Comparison parameterRef="FormatVersion" value="1" useCalibratedValue="false" />
            </ComparisonList>
          </RestrictionCriteria>
        </BaseContainer>
      </SequenceContainer>
      <SequenceContainer name="Observation" abstract="true">
        <EntryList>
          <ParameterRefEntry parameterRef="ObservedSystem" />
          <ParameterRefEntry parameterRef="ObservedNumber" />
          <ParameterRefEntry parameterRef="Band" />
          <ParameterRefEntry parameterRef="Attribute" />
          <ParameterRefEntry parameterRef="SpareObservationBits" />
          <ParameterRefEntry parameterRef="HalfCycleUnknown" />
          <ParameterRefEntry parameterRef="LostLock" />
          <ParameterRefEntry parameterRef="HasLockTime" />
          <ParameterRefEntry parameterRef="HasCn0" />
          <ParameterRefEntry parameterRef="HasCarrierPhase" />
          <ParameterRefEntry parameterRef="HasPseudorange" />
          <ParameterRefEntry parameterRef="Pseudorange" />
          <ParameterRefEntry parameterRef="CarrierPhase" />
          <ParameterRefEntry parameterRef="Cn0" />
          <ParameterRefEntry parameterRef="LockTime" />
        </EntryList>
      </SequenceContainer>
      <SequenceContainer name="Ephemeris" shortDescription="The broadcast orbit and clock of a GPS or Galileo satellite">
        <EntryList>
          <ParameterRefEntry parameterRef="EphemerisSystem" />
          <ParameterRefEntry parameterRef="EphemerisNumber" />
          <ParameterRefEntry parameterRef="EphemerisIssue" />
          <ParameterRefEntry parameterRef="EphemerisHealth" />
          <ParameterRefEntry parameterRef="EphemerisWeek" />
          <ParameterRefEntry parameterRef="OrbitTime" />
          <ParameterRefEntry parameterRef="ClockTime" />
          <ParameterRefEntry parameterRef="ClockBiasS" />
          <ParameterRefEntry parameterRef="ClockDrift" />
          <ParameterRefEntry parameterRef="ClockDriftPerS" />
          <ParameterRefEntry parameterRef="RadiusSineM" />
          <ParameterRefEntry parameterRef="MeanMotionChangeRadPerS" />
          <ParameterRefEntry parameterRef="MeanAnomalyRad" />
          <ParameterRefEntry parameterRef="LatitudeCosineRad" />
          <ParameterRefEntry parameterRef="Eccentricity" />
          <ParameterRefEntry parameterRef="LatitudeSineRad" />
          <ParameterRefEntry parameterRef="RootOfAxis" />
          <ParameterRefEntry parameterRef="InclinationCosineRad" />
          <ParameterRefEntry parameterRef="NodeRad" />
          <ParameterRefEntry parameterRef="InclinationSineRad" />
          <ParameterRefEntry parameterRef="InclinationRad" />
          <ParameterRefEntry parameterRef="RadiusCosineM" />
          <ParameterRefEntry parameterRef="PerigeeRad" />
          <ParameterRefEntry parameterRef="NodeRateRadPerS" />
          <ParameterRefEntry parameterRef="InclinationRateRadPerS" />
          <ParameterRefEntry parameterRef="Crc" />
        </EntryList>
        <BaseContainer containerRef="CCSDSPacket">
          <RestrictionCriteria>
            <ComparisonList>
              <Comparison parameterRef="Apid" value="262" useCalibratedValue="false" />
              <Comparison parameterRef="FormatVersion" value="1" useCalibratedValue="false" />
            </ComparisonList>
          </RestrictionCriteria>
        </BaseContainer>
      </SequenceContainer>
      <SequenceContainer name="Profile" shortDescription="How every profile begins" abstract="true">
        <EntryList>
          <ParameterRefEntry parameterRef="OccultationNumber" />
          <ParameterRefEntry parameterRef="ReceiverId" />
          <ParameterRefEntry parameterRef="TransmitterSystem" />
          <ParameterRefEntry parameterRef="TransmitterNumber" />
          <ParameterRefEntry parameterRef="Mode" />
          <ParameterRefEntry parameterRef="refined" />
          <ParameterRefEntry parameterRef="NewerRejectingFlags" />
          <ParameterRefEntry parameterRef="unphysical" />
          <ParameterRefEntry parameterRef="no_l2" />
          <ParameterRefEntry parameterRef="too_little_coverage" />
          <ParameterRefEntry parameterRef="impossible_orbit" />
          <ParameterRefEntry parameterRef="unsupported_signal" />
          <ParameterRefEntry parameterRef="NewerDegradingFlags" />
          <ParameterRefEntry parameterRef="payload_fault" />
          <ParameterRefEntry parameterRef="coarsely_coded" />
          <ParameterRefEntry parameterRef="orbit_not_free_fall" />
          <ParameterRefEntry parameterRef="large_uncertainty" />
          <ParameterRefEntry parameterRef="unlikely_temperature" />
          <ParameterRefEntry parameterRef="far_from_climatology" />
          <ParameterRefEntry parameterRef="ends_high" />
          <ParameterRefEntry parameterRef="starts_low" />
          <ParameterRefEntry parameterRef="large_drift" />
          <ParameterRefEntry parameterRef="noisy_bending" />
          <ParameterRefEntry parameterRef="l2_lost_high" />
          <ParameterRefEntry parameterRef="long_gap" />
          <ParameterRefEntry parameterRef="scintillation" />
          <ParameterRefEntry parameterRef="broadcast_orbits" />
          <ParameterRefEntry parameterRef="no_wave_optics" />
          <ParameterRefEntry parameterRef="likely_ducting" />
          <ParameterRefEntry parameterRef="ended_by_multipath" />
          <ParameterRefEntry parameterRef="drift_removed" />
          <ParameterRefEntry parameterRef="gaps_bridged" />
          <ParameterRefEntry parameterRef="slips_repaired" />
          <ParameterRefEntry parameterRef="Direction" />
          <ParameterRefEntry parameterRef="ProfileTime" />
        </EntryList>
        <BaseContainer containerRef="CCSDSPacket">
          <RestrictionCriteria>
            <ComparisonList>
              <Comparison parameterRef="Apid" value="512" useCalibratedValue="false" />
              <Comparison parameterRef="FormatVersion" value="1" useCalibratedValue="false" />
            </ComparisonList>
          </RestrictionCriteria>
        </BaseContainer>
      </SequenceContainer>
      <SequenceContainer name="UnplacedProfile" shortDescription="Rejected before its place was known">
        <EntryList>
          <ParameterRefEntry parameterRef="Crc" />
        </EntryList>
        <BaseContainer containerRef="Profile">
          <RestrictionCriteria>
            <Comparison parameterRef="Direction" value="0" useCalibratedValue="false" />
          </RestrictionCriteria>
        </BaseContainer>
      </SequenceContainer>
      <SequenceContainer name="PlacedProfile" abstract="true">
        <EntryList>
          <ParameterRefEntry parameterRef="Latitude" />
          <ParameterRefEntry parameterRef="Longitude" />
          <ParameterRefEntry parameterRef="Azimuth" />
          <ParameterRefEntry parameterRef="RadiusOfCurvature" />
          <ParameterRefEntry parameterRef="ReceiverPositionX" />
          <ParameterRefEntry parameterRef="ReceiverPositionY" />
          <ParameterRefEntry parameterRef="ReceiverPositionZ" />
          <ParameterRefEntry parameterRef="ReceiverVelocityX" />
          <ParameterRefEntry parameterRef="ReceiverVelocityY" />
          <ParameterRefEntry parameterRef="ReceiverVelocityZ" />
          <ParameterRefEntry parameterRef="TransmitterPositionX" />
          <ParameterRefEntry parameterRef="TransmitterPositionY" />
          <ParameterRefEntry parameterRef="TransmitterPositionZ" />
          <ParameterRefEntry parameterRef="TransmitterVelocityX" />
          <ParameterRefEntry parameterRef="TransmitterVelocityY" />
          <ParameterRefEntry parameterRef="TransmitterVelocityZ" />
        </EntryList>
        <BaseContainer containerRef="Profile">
          <RestrictionCriteria>
            <Comparison parameterRef="Direction" comparisonOperator="!=" value="0" useCalibratedValue="false" />
          </RestrictionCriteria>
        </BaseContainer>
      </SequenceContainer>
      <SequenceContainer name="RetrievedProfile" shortDescription="Good or degraded">
        <EntryList>
          <ParameterRefEntry parameterRef="FirstFrequency" />
          <ParameterRefEntry parameterRef="SecondFrequency" />
          <ParameterRefEntry parameterRef="FirstSnrAbove" />
          <ParameterRefEntry parameterRef="SecondSnrAbove" />
          <ParameterRefEntry parameterRef="BendingNoise" />
          <ParameterRefEntry parameterRef="Drift" />
          <ParameterRefEntry parameterRef="SecondCarrierFloor" />
          <ParameterRefEntry parameterRef="BackgroundHeight" />
          <ParameterRefEntry parameterRef="SlipsRepaired" />
          <ParameterRefEntry parameterRef="GapsBridged" />
          <ParameterRefEntry parameterRef="Tangent0North" />
          <ParameterRefEntry parameterRef="Tangent0East" />
          <ParameterRefEntry parameterRef="Tangent1North" />
          <ParameterRefEntry parameterRef="Tangent1East" />
          <ParameterRefEntry parameterRef="Tangent2North" />
          <ParameterRefEntry parameterRef="Tangent2East" />
          <ParameterRefEntry parameterRef="Tangent3North" />
          <ParameterRefEntry parameterRef="Tangent3East" />
          <ParameterRefEntry parameterRef="Tangent4North" />
          <ParameterRefEntry parameterRef="Tangent4East" />
          <ParameterRefEntry parameterRef="Tangent5North" />
          <ParameterRefEntry parameterRef="Tangent5East" />
          <ParameterRefEntry parameterRef="Tangent6North" />
          <ParameterRefEntry parameterRef="Tangent6East" />
          <ParameterRefEntry parameterRef="Tangent7North" />
          <ParameterRefEntry parameterRef="Tangent7East" />
          <ParameterRefEntry parameterRef="Tangent8North" />
          <ParameterRefEntry parameterRef="Tangent8East" />
          <ParameterRefEntry parameterRef="Tangent9North" />
          <ParameterRefEntry parameterRef="Tangent9East" />
          <ParameterRefEntry parameterRef="Zone0Step" />
          <ParameterRefEntry parameterRef="Zone0Steps" />
          <ParameterRefEntry parameterRef="Zone1Step" />
          <ParameterRefEntry parameterRef="Zone1Steps" />
          <ParameterRefEntry parameterRef="Zone2Step" />
          <ParameterRefEntry parameterRef="Zone2Steps" />
          <ParameterRefEntry parameterRef="RefractivityStart" />
          <ParameterRefEntry parameterRef="BendingStart" />
          <ParameterRefEntry parameterRef="BendingEnd" />
          <ParameterRefEntry parameterRef="TopTemperature" />
          <ParameterRefEntry parameterRef="Coarsening" />
          <ParameterRefEntry parameterRef="SigmaStride" />
          <ParameterRefEntry parameterRef="Series" />
          <ParameterRefEntry parameterRef="Crc" />
        </EntryList>
        <BaseContainer containerRef="PlacedProfile">
          <RestrictionCriteria>
            <ComparisonList>
              <Comparison parameterRef="NewerRejectingFlags" value="0" useCalibratedValue="false" />
              <Comparison parameterRef="unphysical" value="0" useCalibratedValue="false" />
              <Comparison parameterRef="no_l2" value="0" useCalibratedValue="false" />
              <Comparison parameterRef="too_little_coverage" value="0" useCalibratedValue="false" />
              <Comparison parameterRef="impossible_orbit" value="0" useCalibratedValue="false" />
              <Comparison parameterRef="unsupported_signal" value="0" useCalibratedValue="false" />
            </ComparisonList>
          </RestrictionCriteria>
        </BaseContainer>
      </SequenceContainer>
      <SequenceContainer name="RejectedProfile" shortDescription="Rejected, with its place">
        <EntryList>
          <ParameterRefEntry parameterRef="Crc" />
        </EntryList>
        <BaseContainer containerRef="PlacedProfile">
          <RestrictionCriteria>
            <BooleanExpression>
              <ORedConditions>
                <Condition>
                  <ParameterInstanceRef parameterRef="NewerRejectingFlags" useCalibratedValue="false" />
                  <ComparisonOperator>!=</ComparisonOperator>
                  <Value>0</Value>
                </Condition>
                <Condition>
                  <ParameterInstanceRef parameterRef="unphysical" useCalibratedValue="false" />
                  <ComparisonOperator>!=</ComparisonOperator>
                  <Value>0</Value>
                </Condition>
                <Condition>
                  <ParameterInstanceRef parameterRef="no_l2" useCalibratedValue="false" />
                  <ComparisonOperator>!=</ComparisonOperator>
                  <Value>0</Value>
                </Condition>
                <Condition>
                  <ParameterInstanceRef parameterRef="too_little_coverage" useCalibratedValue="false" />
                  <ComparisonOperator>!=</ComparisonOperator>
                  <Value>0</Value>
                </Condition>
                <Condition>
                  <ParameterInstanceRef parameterRef="impossible_orbit" useCalibratedValue="false" />
                  <ComparisonOperator>!=</ComparisonOperator>
                  <Value>0</Value>
                </Condition>
                <Condition>
                  <ParameterInstanceRef parameterRef="unsupported_signal" useCalibratedValue="false" />
                  <ComparisonOperator>!=</ComparisonOperator>
                  <Value>0</Value>
                </Condition>
              </ORedConditions>
            </BooleanExpression>
          </RestrictionCriteria>
        </BaseContainer>
      </SequenceContainer>
      <SequenceContainer name="CompactProfile" shortDescription="How every compact profile begins" abstract="true">
        <EntryList>
          <ParameterRefEntry parameterRef="OccultationNumber" />
          <ParameterRefEntry parameterRef="ReceiverId" />
          <ParameterRefEntry parameterRef="TransmitterSystem" />
          <ParameterRefEntry parameterRef="TransmitterNumber" />
          <ParameterRefEntry parameterRef="Mode" />
          <ParameterRefEntry parameterRef="refined" />
          <ParameterRefEntry parameterRef="NewerRejectingFlags" />
          <ParameterRefEntry parameterRef="unphysical" />
          <ParameterRefEntry parameterRef="no_l2" />
          <ParameterRefEntry parameterRef="too_little_coverage" />
          <ParameterRefEntry parameterRef="impossible_orbit" />
          <ParameterRefEntry parameterRef="unsupported_signal" />
          <ParameterRefEntry parameterRef="NewerDegradingFlags" />
          <ParameterRefEntry parameterRef="payload_fault" />
          <ParameterRefEntry parameterRef="coarsely_coded" />
          <ParameterRefEntry parameterRef="orbit_not_free_fall" />
          <ParameterRefEntry parameterRef="large_uncertainty" />
          <ParameterRefEntry parameterRef="unlikely_temperature" />
          <ParameterRefEntry parameterRef="far_from_climatology" />
          <ParameterRefEntry parameterRef="ends_high" />
          <ParameterRefEntry parameterRef="starts_low" />
          <ParameterRefEntry parameterRef="large_drift" />
          <ParameterRefEntry parameterRef="noisy_bending" />
          <ParameterRefEntry parameterRef="l2_lost_high" />
          <ParameterRefEntry parameterRef="long_gap" />
          <ParameterRefEntry parameterRef="scintillation" />
          <ParameterRefEntry parameterRef="broadcast_orbits" />
          <ParameterRefEntry parameterRef="no_wave_optics" />
          <ParameterRefEntry parameterRef="likely_ducting" />
          <ParameterRefEntry parameterRef="ended_by_multipath" />
          <ParameterRefEntry parameterRef="drift_removed" />
          <ParameterRefEntry parameterRef="gaps_bridged" />
          <ParameterRefEntry parameterRef="slips_repaired" />
          <ParameterRefEntry parameterRef="Direction" />
          <ParameterRefEntry parameterRef="ProfileTime" />
        </EntryList>
        <BaseContainer containerRef="CCSDSPacket">
          <RestrictionCriteria>
            <ComparisonList>
              <Comparison parameterRef="Apid" value="516" useCalibratedValue="false" />
              <Comparison parameterRef="FormatVersion" value="1" useCalibratedValue="false" />
            </ComparisonList>
          </RestrictionCriteria>
        </BaseContainer>
      </SequenceContainer>
      <SequenceContainer name="UnplacedCompactProfile" shortDescription="Rejected before its place was known">
        <EntryList>
          <ParameterRefEntry parameterRef="Crc" />
        </EntryList>
        <BaseContainer containerRef="CompactProfile">
          <RestrictionCriteria>
            <Comparison parameterRef="Direction" value="0" useCalibratedValue="false" />
          </RestrictionCriteria>
        </BaseContainer>
      </SequenceContainer>
      <SequenceContainer name="PlacedCompactProfile" abstract="true">
        <EntryList>
          <ParameterRefEntry parameterRef="Latitude" />
          <ParameterRefEntry parameterRef="Longitude" />
          <ParameterRefEntry parameterRef="Azimuth" />
          <ParameterRefEntry parameterRef="RadiusOfCurvature" />
        </EntryList>
        <BaseContainer containerRef="CompactProfile">
          <RestrictionCriteria>
            <Comparison parameterRef="Direction" comparisonOperator="!=" value="0" useCalibratedValue="false" />
          </RestrictionCriteria>
        </BaseContainer>
      </SequenceContainer>
      <SequenceContainer name="RetrievedCompactProfile" shortDescription="Good or degraded">
        <EntryList>
          <ParameterRefEntry parameterRef="Zone0Step" />
          <ParameterRefEntry parameterRef="Zone0Steps" />
          <ParameterRefEntry parameterRef="Zone1Step" />
          <ParameterRefEntry parameterRef="Zone1Steps" />
          <ParameterRefEntry parameterRef="Zone2Step" />
          <ParameterRefEntry parameterRef="Zone2Steps" />
          <ParameterRefEntry parameterRef="RefractivityStart" />
          <ParameterRefEntry parameterRef="BendingStart" />
          <ParameterRefEntry parameterRef="BendingEnd" />
          <ParameterRefEntry parameterRef="TopTemperature" />
          <ParameterRefEntry parameterRef="CompactCoarsening" />
          <ParameterRefEntry parameterRef="CompactSeries" />
          <ParameterRefEntry parameterRef="Crc" />
        </EntryList>
        <BaseContainer containerRef="PlacedCompactProfile">
          <RestrictionCriteria>
            <ComparisonList>
              <Comparison parameterRef="NewerRejectingFlags" value="0" useCalibratedValue="false" />
              <Comparison parameterRef="unphysical" value="0" useCalibratedValue="false" />
              <Comparison parameterRef="no_l2" value="0" useCalibratedValue="false" />
              <Comparison parameterRef="too_little_coverage" value="0" useCalibratedValue="false" />
              <Comparison parameterRef="impossible_orbit" value="0" useCalibratedValue="false" />
              <Comparison parameterRef="unsupported_signal" value="0" useCalibratedValue="false" />
            </ComparisonList>
          </RestrictionCriteria>
        </BaseContainer>
      </SequenceContainer>
      <SequenceContainer name="RejectedCompactProfile" shortDescription="Rejected, with its place">
        <EntryList>
          <ParameterRefEntry parameterRef="Crc" />
        </EntryList>
        <BaseContainer containerRef="PlacedCompactProfile">
          <RestrictionCriteria>
            <BooleanExpression>
              <ORedConditions>
                <Condition>
                  <ParameterInstanceRef parameterRef="NewerRejectingFlags" useCalibratedValue="false" />
                  <ComparisonOperator>!=</ComparisonOperator>
                  <Value>0</Value>
                </Condition>
                <Condition>
                  <ParameterInstanceRef parameterRef="unphysical" useCalibratedValue="false" />
                  <ComparisonOperator>!=</ComparisonOperator>
                  <Value>0</Value>
                </Condition>
                <Condition>
                  <ParameterInstanceRef parameterRef="no_l2" useCalibratedValue="false" />
                  <ComparisonOperator>!=</ComparisonOperator>
                  <Value>0</Value>
                </Condition>
                <Condition>
                  <ParameterInstanceRef parameterRef="too_little_coverage" useCalibratedValue="false" />
                  <ComparisonOperator>!=</ComparisonOperator>
                  <Value>0</Value>
                </Condition>
                <Condition>
                  <ParameterInstanceRef parameterRef="impossible_orbit" useCalibratedValue="false" />
                  <ComparisonOperator>!=</ComparisonOperator>
                  <Value>0</Value>
                </Condition>
                <Condition>
                  <ParameterInstanceRef parameterRef="unsupported_signal" useCalibratedValue="false" />
                  <ComparisonOperator>!=</ComparisonOperator>
                  <Value>0</Value>
                </Condition>
              </ORedConditions>
            </BooleanExpression>
          </RestrictionCriteria>
        </BaseContainer>
      </SequenceContainer>
      <SequenceContainer name="Event" shortDescription="Something that the ground should know of at once" abstract="true">
        <EntryList>
          <ParameterRefEntry parameterRef="EventCode" />
        </EntryList>
        <BaseContainer containerRef="CCSDSPacket">
          <RestrictionCriteria>
            <ComparisonList>
              <Comparison parameterRef="Apid" value="513" useCalibratedValue="false" />
              <Comparison parameterRef="FormatVersion" value="1" useCalibratedValue="false" />
            </ComparisonList>
          </RestrictionCriteria>
        </BaseContainer>
      </SequenceContainer>
      <SequenceContainer name="StartedEvent">
        <EntryList>
          <ParameterRefEntry parameterRef="ResetCause" />
          <ParameterRefEntry parameterRef="EventDetail" />
          <ParameterRefEntry parameterRef="EventTime">
            <IncludeCondition>
              <Comparison parameterRef="PacketLength" comparisonOperator="&gt;=" value="15" useCalibratedValue="false" />
            </IncludeCondition>
          </ParameterRefEntry>
          <ParameterRefEntry parameterRef="Crc" />
        </EntryList>
        <BaseContainer containerRef="Event">
          <RestrictionCriteria>
            <Comparison parameterRef="EventCode" value="0" useCalibratedValue="false" />
          </RestrictionCriteria>
        </BaseContainer>
      </SequenceContainer>
      <SequenceContainer name="ChannelsBusyEvent">
        <EntryList>
          <ParameterRefEntry parameterRef="EventOccultation" />
          <ParameterRefEntry parameterRef="EventDetail" />
          <ParameterRefEntry parameterRef="EventTime">
            <IncludeCondition>
              <Comparison parameterRef="PacketLength" comparisonOperator="&gt;=" value="15" useCalibratedValue="false" />
            </IncludeCondition>
          </ParameterRefEntry>
          <ParameterRefEntry parameterRef="Crc" />
        </EntryList>
        <BaseContainer containerRef="Event">
          <RestrictionCriteria>
            <Comparison parameterRef="EventCode" value="1" useCalibratedValue="false" />
          </RestrictionCriteria>
        </BaseContainer>
      </SequenceContainer>
      <SequenceContainer name="TimedOutEvent">
        <EntryList>
          <ParameterRefEntry parameterRef="EventOccultation" />
          <ParameterRefEntry parameterRef="EventDetail" />
          <ParameterRefEntry parameterRef="EventTime">
            <IncludeCondition>
              <Comparison parameterRef="PacketLength" comparisonOperator="&gt;=" value="15" useCalibratedValue="false" />
            </IncludeCondition>
          </ParameterRefEntry>
          <ParameterRefEntry parameterRef="Crc" />
        </EntryList>
        <BaseContainer containerRef="Event">
          <RestrictionCriteria>
            <Comparison parameterRef="EventCode" value="2" useCalibratedValue="false" />
          </RestrictionCriteria>
        </BaseContainer>
      </SequenceContainer>
      <SequenceContainer name="ProfileStoredEvent">
        <EntryList>
          <ParameterRefEntry parameterRef="EventProfile" />
          <ParameterRefEntry parameterRef="EventDetail" />
          <ParameterRefEntry parameterRef="EventTime">
            <IncludeCondition>
              <Comparison parameterRef="PacketLength" comparisonOperator="&gt;=" value="15" useCalibratedValue="false" />
            </IncludeCondition>
          </ParameterRefEntry>
          <ParameterRefEntry parameterRef="Crc" />
        </EntryList>
        <BaseContainer containerRef="Event">
          <RestrictionCriteria>
            <Comparison parameterRef="EventCode" value="3" useCalibratedValue="false" />
          </RestrictionCriteria>
        </BaseContainer>
      </SequenceContainer>
      <SequenceContainer name="StoreFullEvent">
        <EntryList>
          <ParameterRefEntry parameterRef="EventProfile" />
          <ParameterRefEntry parameterRef="EventDetail" />
          <ParameterRefEntry parameterRef="EventTime">
            <IncludeCondition>
              <Comparison parameterRef="PacketLength" comparisonOperator="&gt;=" value="15" useCalibratedValue="false" />
            </IncludeCondition>
          </ParameterRefEntry>
          <ParameterRefEntry parameterRef="Crc" />
        </EntryList>
        <BaseContainer containerRef="Event">
          <RestrictionCriteria>
            <Comparison parameterRef="EventCode" value="4" useCalibratedValue="false" />
          </RestrictionCriteria>
        </BaseContainer>
      </SequenceContainer>
      <SequenceContainer name="ProfileDroppedEvent">
        <EntryList>
          <ParameterRefEntry parameterRef="EventProfile" />
          <ParameterRefEntry parameterRef="EventDetail" />
          <ParameterRefEntry parameterRef="EventTime">
            <IncludeCondition>
              <Comparison parameterRef="PacketLength" comparisonOperator="&gt;=" value="15" useCalibratedValue="false" />
            </IncludeCondition>
          </ParameterRefEntry>
          <ParameterRefEntry parameterRef="Crc" />
        </EntryList>
        <BaseContainer containerRef="Event">
          <RestrictionCriteria>
            <Comparison parameterRef="EventCode" value="5" useCalibratedValue="false" />
          </RestrictionCriteria>
        </BaseContainer>
      </SequenceContainer>
      <SequenceContainer name="StorageFaultEvent">
        <EntryList>
          <ParameterRefEntry parameterRef="EventProfile" />
          <ParameterRefEntry parameterRef="StoreTrouble" />
          <ParameterRefEntry parameterRef="EventTime">
            <IncludeCondition>
              <Comparison parameterRef="PacketLength" comparisonOperator="&gt;=" value="15" useCalibratedValue="false" />
            </IncludeCondition>
          </ParameterRefEntry>
          <ParameterRefEntry parameterRef="Crc" />
        </EntryList>
        <BaseContainer containerRef="Event">
          <RestrictionCriteria>
            <Comparison parameterRef="EventCode" value="6" useCalibratedValue="false" />
          </RestrictionCriteria>
        </BaseContainer>
      </SequenceContainer>
      <SequenceContainer name="UpsetEvent">
        <EntryList>
          <ParameterRefEntry parameterRef="GuardedTable" />
          <ParameterRefEntry parameterRef="EventDetail" />
          <ParameterRefEntry parameterRef="EventTime">
            <IncludeCondition>
              <Comparison parameterRef="PacketLength" comparisonOperator="&gt;=" value="15" useCalibratedValue="false" />
            </IncludeCondition>
          </ParameterRefEntry>
          <ParameterRefEntry parameterRef="Crc" />
        </EntryList>
        <BaseContainer containerRef="Event">
          <RestrictionCriteria>
            <Comparison parameterRef="EventCode" value="7" useCalibratedValue="false" />
          </RestrictionCriteria>
        </BaseContainer>
      </SequenceContainer>
      <SequenceContainer name="SelfTestFailedEvent">
        <EntryList>
          <ParameterRefEntry parameterRef="SelfTestError" />
          <ParameterRefEntry parameterRef="EventDetail" />
          <ParameterRefEntry parameterRef="EventTime">
            <IncludeCondition>
              <Comparison parameterRef="PacketLength" comparisonOperator="&gt;=" value="15" useCalibratedValue="false" />
            </IncludeCondition>
          </ParameterRefEntry>
          <ParameterRefEntry parameterRef="Crc" />
        </EntryList>
        <BaseContainer containerRef="Event">
          <RestrictionCriteria>
            <Comparison parameterRef="EventCode" value="8" useCalibratedValue="false" />
          </RestrictionCriteria>
        </BaseContainer>
      </SequenceContainer>
      <SequenceContainer name="OrbitChangedEvent">
        <EntryList>
          <ParameterRefEntry parameterRef="NewOrbitStatus" />
          <ParameterRefEntry parameterRef="EventDetail" />
          <ParameterRefEntry parameterRef="EventTime">
            <IncludeCondition>
              <Comparison parameterRef="PacketLength" comparisonOperator="&gt;=" value="15" useCalibratedValue="false" />
            </IncludeCondition>
          </ParameterRefEntry>
          <ParameterRefEntry parameterRef="Crc" />
        </EntryList>
        <BaseContainer containerRef="Event">
          <RestrictionCriteria>
            <Comparison parameterRef="EventCode" value="9" useCalibratedValue="false" />
          </RestrictionCriteria>
        </BaseContainer>
      </SequenceContainer>
      <SequenceContainer name="TimeJumpedEvent">
        <EntryList>
          <ParameterRefEntry parameterRef="TimeJump" />
          <ParameterRefEntry parameterRef="EventDetail" />
          <ParameterRefEntry parameterRef="EventTime">
            <IncludeCondition>
              <Comparison parameterRef="PacketLength" comparisonOperator="&gt;=" value="15" useCalibratedValue="false" />
            </IncludeCondition>
          </ParameterRefEntry>
          <ParameterRefEntry parameterRef="Crc" />
        </EntryList>
        <BaseContainer containerRef="Event">
          <RestrictionCriteria>
            <Comparison parameterRef="EventCode" value="10" useCalibratedValue="false" />
          </RestrictionCriteria>
        </BaseContainer>
      </SequenceContainer>
      <SequenceContainer name="RateTooLowEvent">
        <EntryList>
          <ParameterRefEntry parameterRef="MissedSystem" />
          <ParameterRefEntry parameterRef="MissedNumber" />
          <ParameterRefEntry parameterRef="EventDetail" />
          <ParameterRefEntry parameterRef="EventTime">
            <IncludeCondition>
              <Comparison parameterRef="PacketLength" comparisonOperator="&gt;=" value="15" useCalibratedValue="false" />
            </IncludeCondition>
          </ParameterRefEntry>
          <ParameterRefEntry parameterRef="Crc" />
        </EntryList>
        <BaseContainer containerRef="Event">
          <RestrictionCriteria>
            <Comparison parameterRef="EventCode" value="11" useCalibratedValue="false" />
          </RestrictionCriteria>
        </BaseContainer>
      </SequenceContainer>
      <SequenceContainer name="NoEphemerisEvent">
        <EntryList>
          <ParameterRefEntry parameterRef="MissedSystem" />
          <ParameterRefEntry parameterRef="MissedNumber" />
          <ParameterRefEntry parameterRef="EventDetail" />
          <ParameterRefEntry parameterRef="EventTime">
            <IncludeCondition>
              <Comparison parameterRef="PacketLength" comparisonOperator="&gt;=" value="15" useCalibratedValue="false" />
            </IncludeCondition>
          </ParameterRefEntry>
          <ParameterRefEntry parameterRef="Crc" />
        </EntryList>
        <BaseContainer containerRef="Event">
          <RestrictionCriteria>
            <Comparison parameterRef="EventCode" value="12" useCalibratedValue="false" />
          </RestrictionCriteria>
        </BaseContainer>
      </SequenceContainer>
      <SequenceContainer name="NoReferenceEvent">
        <EntryList>
          <ParameterRefEntry parameterRef="MissedSystem" />
          <ParameterRefEntry parameterRef="MissedNumber" />
          <ParameterRefEntry parameterRef="EventDetail" />
          <ParameterRefEntry parameterRef="EventTime">
            <IncludeCondition>
              <Comparison parameterRef="PacketLength" comparisonOperator="&gt;=" value="15" useCalibratedValue="false" />
            </IncludeCondition>
          </ParameterRefEntry>
          <ParameterRefEntry parameterRef="Crc" />
        </EntryList>
        <BaseContainer containerRef="Event">
          <RestrictionCriteria>
            <Comparison parameterRef="EventCode" value="13" useCalibratedValue="false" />
          </RestrictionCriteria>
        </BaseContainer>
      </SequenceContainer>
      <SequenceContainer name="OrbitNotSettledEvent">
        <EntryList>
          <ParameterRefEntry parameterRef="MissedSystem" />
          <ParameterRefEntry parameterRef="MissedNumber" />
          <ParameterRefEntry parameterRef="EventDetail" />
          <ParameterRefEntry parameterRef="EventTime">
            <IncludeCondition>
              <Comparison parameterRef="PacketLength" comparisonOperator="&gt;=" value="15" useCalibratedValue="false" />
            </IncludeCondition>
          </ParameterRefEntry>
          <ParameterRefEntry parameterRef="Crc" />
        </EntryList>
        <BaseContainer containerRef="Event">
          <RestrictionCriteria>
            <Comparison parameterRef="EventCode" value="14" useCalibratedValue="false" />
          </RestrictionCriteria>
        </BaseContainer>
      </SequenceContainer>
      <SequenceContainer name="DownlinkStalledEvent">
        <EntryList>
          <ParameterRefEntry parameterRef="EventValue" />
          <ParameterRefEntry parameterRef="EventDetail" />
          <ParameterRefEntry parameterRef="EventTime">
            <IncludeCondition>
              <Comparison parameterRef="PacketLength" comparisonOperator="&gt;=" value="15" useCalibratedValue="false" />
            </IncludeCondition>
          </ParameterRefEntry>
          <ParameterRefEntry parameterRef="Crc" />
        </EntryList>
        <BaseContainer containerRef="Event">
          <RestrictionCriteria>
            <Comparison parameterRef="EventCode" value="15" useCalibratedValue="false" />
          </RestrictionCriteria>
        </BaseContainer>
      </SequenceContainer>
      <SequenceContainer name="PortReopenedEvent">
        <EntryList>
          <ParameterRefEntry parameterRef="EventValue" />
          <ParameterRefEntry parameterRef="EventDetail" />
          <ParameterRefEntry parameterRef="EventTime">
            <IncludeCondition>
              <Comparison parameterRef="PacketLength" comparisonOperator="&gt;=" value="15" useCalibratedValue="false" />
            </IncludeCondition>
          </ParameterRefEntry>
          <ParameterRefEntry parameterRef="Crc" />
        </EntryList>
        <BaseContainer containerRef="Event">
          <RestrictionCriteria>
            <Comparison parameterRef="EventCode" value="16" useCalibratedValue="false" />
          </RestrictionCriteria>
        </BaseContainer>
      </SequenceContainer>
      <SequenceContainer name="Housekeeping" shortDescription="State, and counters that start at zero after a reset and wrap">
        <EntryList>
          <ParameterRefEntry parameterRef="UptimeS" />
          <ParameterRefEntry parameterRef="MemoryBytes" />
          <ParameterRefEntry parameterRef="TemperatureMilliC" />
          <ParameterRefEntry parameterRef="SupplyMilliV" />
          <ParameterRefEntry parameterRef="SupplyMilliA" />
          <ParameterRefEntry parameterRef="Healthy" />
          <ParameterRefEntry parameterRef="Channels" />
          <ParameterRefEntry parameterRef="ChannelsBusy" />
          <ParameterRefEntry parameterRef="StoreSlots" />
          <ParameterRefEntry parameterRef="StoreSlotsUsed" />
          <ParameterRefEntry parameterRef="BytesOverrun" />
          <ParameterRefEntry parameterRef="BytesSkipped" />
          <ParameterRefEntry parameterRef="FramesSound" />
          <ParameterRefEntry parameterRef="FramesDamaged" />
          <ParameterRefEntry parameterRef="FramesOfOtherVersion" />
          <ParameterRefEntry parameterRef="FramesOfUnknownKind" />
          <ParameterRefEntry parameterRef="FramesMalformed" />
          <ParameterRefEntry parameterRef="FramesOrphaned" />
          <ParameterRefEntry parameterRef="FramesOutOfPlace" />
          <ParameterRefEntry parameterRef="OccultationsStarted" />
          <ParameterRefEntry parameterRef="OccultationsRefused" />
          <ParameterRefEntry parameterRef="OccultationsTimedOut" />
          <ParameterRefEntry parameterRef="OccultationsEmpty" />
          <ParameterRefEntry parameterRef="ProfilesGood" />
          <ParameterRefEntry parameterRef="ProfilesDegraded" />
          <ParameterRefEntry parameterRef="RejectedUnsupportedSignal" />
          <ParameterRefEntry parameterRef="RejectedImpossibleOrbit" />
          <ParameterRefEntry parameterRef="RejectedTooLittleCoverage" />
          <ParameterRefEntry parameterRef="RejectedNoSecondCarrier" />
          <ParameterRefEntry parameterRef="RejectedUnphysical" />
          <ParameterRefEntry parameterRef="ProfilesNotStored" />
          <ParameterRefEntry parameterRef="ProfilesDropped" />
          <ParameterRefEntry parameterRef="StorageFaults" />
          <ParameterRefEntry parameterRef="CommandsDone" />
          <ParameterRefEntry parameterRef="CommandsRefused" />
          <ParameterRefEntry parameterRef="Upsets" />
          <ParameterRefEntry parameterRef="ReceiverProtocol">
            <IncludeCondition>
              <Comparison parameterRef="PacketLength" comparisonOperator="&gt;=" value="150" useCalibratedValue="false" />
            </IncludeCondition>
          </ParameterRefEntry>
          <ParameterRefEntry parameterRef="MessagesSound">
            <IncludeCondition>
              <Comparison parameterRef="PacketLength" comparisonOperator="&gt;=" value="154" useCalibratedValue="false" />
            </IncludeCondition>
          </ParameterRefEntry>
          <ParameterRefEntry parameterRef="MessagesDamaged">
            <IncludeCondition>
              <Comparison parameterRef="PacketLength" comparisonOperator="&gt;=" value="158" useCalibratedValue="false" />
            </IncludeCondition>
          </ParameterRefEntry>
          <ParameterRefEntry parameterRef="MessagesUnused">
            <IncludeCondition>
              <Comparison parameterRef="PacketLength" comparisonOperator="&gt;=" value="162" useCalibratedValue="false" />
            </IncludeCondition>
          </ParameterRefEntry>
          <ParameterRefEntry parameterRef="Epochs">
            <IncludeCondition>
              <Comparison parameterRef="PacketLength" comparisonOperator="&gt;=" value="166" useCalibratedValue="false" />
            </IncludeCondition>
          </ParameterRefEntry>
          <ParameterRefEntry parameterRef="ObservationsUnused">
            <IncludeCondition>
              <Comparison parameterRef="PacketLength" comparisonOperator="&gt;=" value="170" useCalibratedValue="false" />
            </IncludeCondition>
          </ParameterRefEntry>
          <ParameterRefEntry parameterRef="Ephemerides">
            <IncludeCondition>
              <Comparison parameterRef="PacketLength" comparisonOperator="&gt;=" value="174" useCalibratedValue="false" />
            </IncludeCondition>
          </ParameterRefEntry>
          <ParameterRefEntry parameterRef="EphemeridesRefused">
            <IncludeCondition>
              <Comparison parameterRef="PacketLength" comparisonOperator="&gt;=" value="178" useCalibratedValue="false" />
            </IncludeCondition>
          </ParameterRefEntry>
          <ParameterRefEntry parameterRef="SatellitesInView">
            <IncludeCondition>
              <Comparison parameterRef="PacketLength" comparisonOperator="&gt;=" value="182" useCalibratedValue="false" />
            </IncludeCondition>
          </ParameterRefEntry>
          <ParameterRefEntry parameterRef="OrbitStatus">
            <IncludeCondition>
              <Comparison parameterRef="PacketLength" comparisonOperator="&gt;=" value="186" useCalibratedValue="false" />
            </IncludeCondition>
          </ParameterRefEntry>
          <ParameterRefEntry parameterRef="OrbitVelocitySigmaMicroMPerS">
            <IncludeCondition>
              <Comparison parameterRef="PacketLength" comparisonOperator="&gt;=" value="190" useCalibratedValue="false" />
            </IncludeCondition>
          </ParameterRefEntry>
          <ParameterRefEntry parameterRef="OrbitRestarts">
            <IncludeCondition>
              <Comparison parameterRef="PacketLength" comparisonOperator="&gt;=" value="194" useCalibratedValue="false" />
            </IncludeCondition>
          </ParameterRefEntry>
          <ParameterRefEntry parameterRef="TimeJumps">
            <IncludeCondition>
              <Comparison parameterRef="PacketLength" comparisonOperator="&gt;=" value="198" useCalibratedValue="false" />
            </IncludeCondition>
          </ParameterRefEntry>
          <ParameterRefEntry parameterRef="MissedForRate">
            <IncludeCondition>
              <Comparison parameterRef="PacketLength" comparisonOperator="&gt;=" value="202" useCalibratedValue="false" />
            </IncludeCondition>
          </ParameterRefEntry>
          <ParameterRefEntry parameterRef="MissedForEphemeris">
            <IncludeCondition>
              <Comparison parameterRef="PacketLength" comparisonOperator="&gt;=" value="206" useCalibratedValue="false" />
            </IncludeCondition>
          </ParameterRefEntry>
          <ParameterRefEntry parameterRef="MissedForReference">
            <IncludeCondition>
              <Comparison parameterRef="PacketLength" comparisonOperator="&gt;=" value="210" useCalibratedValue="false" />
            </IncludeCondition>
          </ParameterRefEntry>
          <ParameterRefEntry parameterRef="MissedForOrbit">
            <IncludeCondition>
              <Comparison parameterRef="PacketLength" comparisonOperator="&gt;=" value="214" useCalibratedValue="false" />
            </IncludeCondition>
          </ParameterRefEntry>
          <ParameterRefEntry parameterRef="GpsTimeS">
            <IncludeCondition>
              <Comparison parameterRef="PacketLength" comparisonOperator="&gt;=" value="218" useCalibratedValue="false" />
            </IncludeCondition>
          </ParameterRefEntry>
          <ParameterRefEntry parameterRef="SlotsLost">
            <IncludeCondition>
              <Comparison parameterRef="PacketLength" comparisonOperator="&gt;=" value="222" useCalibratedValue="false" />
            </IncludeCondition>
          </ParameterRefEntry>
          <ParameterRefEntry parameterRef="ProfilesRecovered">
            <IncludeCondition>
              <Comparison parameterRef="PacketLength" comparisonOperator="&gt;=" value="226" useCalibratedValue="false" />
            </IncludeCondition>
          </ParameterRefEntry>
          <ParameterRefEntry parameterRef="FramesUnsent">
            <IncludeCondition>
              <Comparison parameterRef="PacketLength" comparisonOperator="&gt;=" value="230" useCalibratedValue="false" />
            </IncludeCondition>
          </ParameterRefEntry>
          <ParameterRefEntry parameterRef="ProfilesUnsent">
            <IncludeCondition>
              <Comparison parameterRef="PacketLength" comparisonOperator="&gt;=" value="234" useCalibratedValue="false" />
            </IncludeCondition>
          </ParameterRefEntry>
          <ParameterRefEntry parameterRef="PortsReopened">
            <IncludeCondition>
              <Comparison parameterRef="PacketLength" comparisonOperator="&gt;=" value="238" useCalibratedValue="false" />
            </IncludeCondition>
          </ParameterRefEntry>
          <ParameterRefEntry parameterRef="Crc" />
        </EntryList>
        <BaseContainer containerRef="CCSDSPacket">
          <RestrictionCriteria>
            <ComparisonList>
              <Comparison parameterRef="Apid" value="514" useCalibratedValue="false" />
              <Comparison parameterRef="FormatVersion" value="1" useCalibratedValue="false" />
            </ComparisonList>
          </RestrictionCriteria>
        </BaseContainer>
      </SequenceContainer>
      <SequenceContainer name="Answer" shortDescription="To a command">
        <EntryList>
          <ParameterRefEntry parameterRef="Tag" />
          <ParameterRefEntry parameterRef="Opcode" />
          <ParameterRefEntry parameterRef="Key" />
          <ParameterRefEntry parameterRef="Value" />
          <ParameterRefEntry parameterRef="Status" />
          <ParameterRefEntry parameterRef="Crc" />
        </EntryList>
        <BaseContainer containerRef="CCSDSPacket">
          <RestrictionCriteria>
            <ComparisonList>
              <Comparison parameterRef="Apid" value="515" useCalibratedValue="false" />
              <Comparison parameterRef="FormatVersion" value="1" useCalibratedValue="false" />
            </ComparisonList>
          </RestrictionCriteria>
        </BaseContainer>
      </SequenceContainer>
    </ContainerSet>
    <AlgorithmSet>
      <MathAlgorithm name="SpareFlagSum">
        <MathOperation outputParameterRef="SpareFlag">
          <ParameterInstanceRefOperand parameterRef="refined" useCalibratedValue="false" />
          <TriggerSet>
            <OnParameterUpdateTrigger parameterRef="refined" />
          </TriggerSet>
        </MathOperation>
      </MathAlgorithm>
      <MathAlgorithm name="NewerInformingFlagsSum">
        <MathOperation outputParameterRef="NewerInformingFlags">
          <ParameterInstanceRefOperand parameterRef="scintillation" useCalibratedValue="false" />
          <ValueOperand>2</ValueOperand>
          <Operator>*</Operator>
          <ParameterInstanceRefOperand parameterRef="broadcast_orbits" useCalibratedValue="false" />
          <Operator>+</Operator>
          <TriggerSet>
            <OnParameterUpdateTrigger parameterRef="broadcast_orbits" />
          </TriggerSet>
        </MathOperation>
      </MathAlgorithm>
    </AlgorithmSet>
  </TelemetryMetaData>
  <CommandMetaData>
    <ArgumentTypeSet>
      <IntegerArgumentType name="U14ArgumentType" signed="false">
        <IntegerDataEncoding sizeInBits="14" encoding="unsigned" />
        <ValidRangeSet>
          <ValidRange minInclusive="0" maxInclusive="16383" />
        </ValidRangeSet>
      </IntegerArgumentType>
      <IntegerArgumentType name="U16ArgumentType" signed="false">
        <IntegerDataEncoding sizeInBits="16" encoding="unsigned" />
        <ValidRangeSet>
          <ValidRange minInclusive="0" maxInclusive="65535" />
        </ValidRangeSet>
      </IntegerArgumentType>
      <IntegerArgumentType name="I32ArgumentType" signed="true">
        <IntegerDataEncoding sizeInBits="32" encoding="twosComplement" />
        <ValidRangeSet>
          <ValidRange minInclusive="-2147483648" maxInclusive="2147483647" />
        </ValidRangeSet>
      </IntegerArgumentType>
      <EnumeratedArgumentType name="ParameterArgumentType">
        <IntegerDataEncoding sizeInBits="16" encoding="unsigned" />
        <EnumerationList>
          <Enumeration value="0" label="Mode" />
          <Enumeration value="1" label="TimeoutS" />
          <Enumeration value="2" label="HousekeepingPeriodS" />
          <Enumeration value="3" label="DropOldest" />
          <Enumeration value="4" label="SelfCalibration" />
          <Enumeration value="5" label="LowestSecondCarrierM" />
          <Enumeration value="6" label="AntennaUpMm" />
          <Enumeration value="7" label="AntennaAlongMm" />
          <Enumeration value="8" label="AntennaAcrossMm" />
          <Enumeration value="9" label="ReceiverId" />
          <Enumeration value="10" label="Product" />
        </EnumerationList>
      </EnumeratedArgumentType>
      <EnumeratedArgumentType name="ModeArgumentType">
        <IntegerDataEncoding sizeInBits="32" encoding="twosComplement" />
        <EnumerationList>
          <Enumeration value="-1" label="Receivers" />
          <Enumeration value="0" label="Geometric" />
          <Enumeration value="1" label="Economy" />
          <Enumeration value="2" label="Wave" />
        </EnumerationList>
      </EnumeratedArgumentType>
      <IntegerArgumentType name="TimeoutSArgumentType" signed="true">
        <UnitSet>
          <Unit>s</Unit>
        </UnitSet>
        <IntegerDataEncoding sizeInBits="32" encoding="twosComplement" />
        <ValidRangeSet>
          <ValidRange minInclusive="5" maxInclusive="600" />
        </ValidRangeSet>
      </IntegerArgumentType>
      <IntegerArgumentType name="HousekeepingPeriodSArgumentType" signed="true">
        <UnitSet>
          <Unit>s</Unit>
        </UnitSet>
        <IntegerDataEncoding sizeInBits="32" encoding="twosComplement" />
        <ValidRangeSet>
          <ValidRange minInclusive="0" maxInclusive="3600" />
        </ValidRangeSet>
      </IntegerArgumentType>
      <IntegerArgumentType name="DropOldestArgumentType" signed="true">
        <IntegerDataEncoding sizeInBits="32" encoding="twosComplement" />
        <ValidRangeSet>
          <ValidRange minInclusive="0" maxInclusive="1" />
        </ValidRangeSet>
      </IntegerArgumentType>
      <IntegerArgumentType name="SelfCalibrationArgumentType" signed="true">
        <IntegerDataEncoding sizeInBits="32" encoding="twosComplement" />
        <ValidRangeSet>
          <ValidRange minInclusive="0" maxInclusive="1" />
        </ValidRangeSet>
      </IntegerArgumentType>
      <IntegerArgumentType name="LowestSecondCarrierMArgumentType" signed="true">
        <UnitSet>
          <Unit>m</Unit>
        </UnitSet>
        <IntegerDataEncoding sizeInBits="32" encoding="twosComplement" />
        <ValidRangeSet>
          <ValidRange minInclusive="12000" maxInclusive="40000" />
        </ValidRangeSet>
      </IntegerArgumentType>
      <IntegerArgumentType name="AntennaUpMmArgumentType" signed="true">
        <UnitSet>
          <Unit>mm</Unit>
        </UnitSet>
        <IntegerDataEncoding sizeInBits="32" encoding="twosComplement" />
        <ValidRangeSet>
          <ValidRange minInclusive="-20000" maxInclusive="20000" />
        </ValidRangeSet>
      </IntegerArgumentType>
      <IntegerArgumentType name="AntennaAlongMmArgumentType" signed="true">
        <UnitSet>
          <Unit>mm</Unit>
        </UnitSet>
        <IntegerDataEncoding sizeInBits="32" encoding="twosComplement" />
        <ValidRangeSet>
          <ValidRange minInclusive="-20000" maxInclusive="20000" />
        </ValidRangeSet>
      </IntegerArgumentType>
      <IntegerArgumentType name="AntennaAcrossMmArgumentType" signed="true">
        <UnitSet>
          <Unit>mm</Unit>
        </UnitSet>
        <IntegerDataEncoding sizeInBits="32" encoding="twosComplement" />
        <ValidRangeSet>
          <ValidRange minInclusive="-20000" maxInclusive="20000" />
        </ValidRangeSet>
      </IntegerArgumentType>
      <IntegerArgumentType name="ReceiverIdArgumentType" signed="true">
        <IntegerDataEncoding sizeInBits="32" encoding="twosComplement" />
        <ValidRangeSet>
          <ValidRange minInclusive="0" maxInclusive="65535" />
        </ValidRangeSet>
      </IntegerArgumentType>
      <EnumeratedArgumentType name="ProductArgumentType">
        <IntegerDataEncoding sizeInBits="32" encoding="twosComplement" />
        <EnumerationList>
          <Enumeration value="0" label="Full" />
          <Enumeration value="1" label="Compact" />
          <Enumeration value="2" label="Both" />
        </EnumerationList>
      </EnumeratedArgumentType>
      <IntegerArgumentType name="ProfileArgumentType" signed="false">
        <IntegerDataEncoding sizeInBits="16" encoding="unsigned" />
        <ValidRangeSet>
          <ValidRange minInclusive="0" maxInclusive="16383" />
        </ValidRangeSet>
      </IntegerArgumentType>
      <IntegerArgumentType name="ProfileCrcArgumentType" signed="true">
        <IntegerDataEncoding sizeInBits="32" encoding="twosComplement" />
        <ValidRangeSet>
          <ValidRange minInclusive="0" maxInclusive="65535" />
        </ValidRangeSet>
      </IntegerArgumentType>
    </ArgumentTypeSet>
    <MetaCommandSet>
      <MetaCommand name="Command" abstract="true">
        <ArgumentList>
          <Argument name="SequenceCount" shortDescription="The payload ignores it" argumentTypeRef="U14ArgumentType" initialValue="0" />
          <Argument name="Tag" shortDescription="It comes back in the answer" argumentTypeRef="U16ArgumentType" initialValue="0" />
        </ArgumentList>
        <CommandContainer name="CommandHeader">
          <EntryList>
            <FixedValueEntry name="PacketVersion" binaryValue="00" sizeInBits="3" />
            <FixedValueEntry name="PacketType" binaryValue="01" sizeInBits="1" />
            <FixedValueEntry name="SecondaryHeaderFlag" binaryValue="00" sizeInBits="1" />
            <FixedValueEntry name="Apid" binaryValue="0180" sizeInBits="11" />
            <FixedValueEntry name="SequenceFlags" binaryValue="03" sizeInBits="2" />
            <ArgumentRefEntry argumentRef="SequenceCount" />
            <FixedValueEntry name="PacketLength" binaryValue="000B" sizeInBits="16" />
            <FixedValueEntry name="FormatVersion" binaryValue="01" sizeInBits="8" />
            <ArgumentRefEntry argumentRef="Tag" />
          </EntryList>
        </CommandContainer>
      </MetaCommand>
      <MetaCommand name="Ping" shortDescription="The answer has the same value">
        <BaseMetaCommand metaCommandRef="Command" />
        <ArgumentList>
          <Argument name="Value" argumentTypeRef="I32ArgumentType" initialValue="0" />
        </ArgumentList>
        <CommandContainer name="PingPacket">
          <EntryList>
            <FixedValueEntry name="Opcode" binaryValue="00" sizeInBits="8" />
            <FixedValueEntry name="Key" binaryValue="0000" sizeInBits="16" />
            <ArgumentRefEntry argumentRef="Value" />
          </EntryList>
          <BaseContainer containerRef="CommandHeader" />
        </CommandContainer>
      </MetaCommand>
      <MetaCommand name="GetParameter" shortDescription="The answer has the value in force">
        <BaseMetaCommand metaCommandRef="Command" />
        <ArgumentList>
          <Argument name="Parameter" argumentTypeRef="ParameterArgumentType" />
        </ArgumentList>
        <CommandContainer name="GetParameterPacket">
          <EntryList>
            <FixedValueEntry name="Opcode" binaryValue="01" sizeInBits="8" />
            <ArgumentRefEntry argumentRef="Parameter" />
            <FixedValueEntry name="Value" binaryValue="00000000" sizeInBits="32" />
          </EntryList>
          <BaseContainer containerRef="CommandHeader" />
        </CommandContainer>
      </MetaCommand>
      <MetaCommand name="SetMode" shortDescription="The mode of every occultation that starts from now">
        <BaseMetaCommand metaCommandRef="Command" />
        <ArgumentList>
          <Argument name="Value" argumentTypeRef="ModeArgumentType" initialValue="Receivers" />
        </ArgumentList>
        <CommandContainer name="SetModePacket">
          <EntryList>
            <FixedValueEntry name="Opcode" binaryValue="02" sizeInBits="8" />
            <FixedValueEntry name="Key" binaryValue="0000" sizeInBits="16" />
            <ArgumentRefEntry argumentRef="Value" />
          </EntryList>
          <BaseContainer containerRef="CommandHeader" />
        </CommandContainer>
      </MetaCommand>
      <MetaCommand name="SetTimeoutS" shortDescription="Seconds of silence that end an occultation">
        <BaseMetaCommand metaCommandRef="Command" />
        <ArgumentList>
          <Argument name="Value" argumentTypeRef="TimeoutSArgumentType" initialValue="30" />
        </ArgumentList>
        <CommandContainer name="SetTimeoutSPacket">
          <EntryList>
            <FixedValueEntry name="Opcode" binaryValue="02" sizeInBits="8" />
            <FixedValueEntry name="Key" binaryValue="0001" sizeInBits="16" />
            <ArgumentRefEntry argumentRef="Value" />
          </EntryList>
          <BaseContainer containerRef="CommandHeader" />
        </CommandContainer>
      </MetaCommand>
      <MetaCommand name="SetHousekeepingPeriodS" shortDescription="0 sends housekeeping only on command">
        <BaseMetaCommand metaCommandRef="Command" />
        <ArgumentList>
          <Argument name="Value" argumentTypeRef="HousekeepingPeriodSArgumentType" initialValue="60" />
        </ArgumentList>
        <CommandContainer name="SetHousekeepingPeriodSPacket">
          <EntryList>
            <FixedValueEntry name="Opcode" binaryValue="02" sizeInBits="8" />
            <FixedValueEntry name="Key" binaryValue="0002" sizeInBits="16" />
            <ArgumentRefEntry argumentRef="Value" />
          </EntryList>
          <BaseContainer containerRef="CommandHeader" />
        </CommandContainer>
      </MetaCommand>
      <MetaCommand name="SetDropOldest" shortDescription="1 lets a full store drop its oldest profile">
        <BaseMetaCommand metaCommandRef="Command" />
        <ArgumentList>
          <Argument name="Value" argumentTypeRef="DropOldestArgumentType" initialValue="0" />
        </ArgumentList>
        <CommandContainer name="SetDropOldestPacket">
          <EntryList>
            <FixedValueEntry name="Opcode" binaryValue="02" sizeInBits="8" />
            <FixedValueEntry name="Key" binaryValue="0003" sizeInBits="16" />
            <ArgumentRefEntry argumentRef="Value" />
          </EntryList>
          <BaseContainer containerRef="CommandHeader" />
        </CommandContainer>
      </MetaCommand>
      <MetaCommand name="SetSelfCalibration" shortDescription="Whether a Doppler offset is removed">
        <BaseMetaCommand metaCommandRef="Command" />
        <ArgumentList>
          <Argument name="Value" argumentTypeRef="SelfCalibrationArgumentType" initialValue="1" />
        </ArgumentList>
        <CommandContainer name="SetSelfCalibrationPacket">
          <EntryList>
            <FixedValueEntry name="Opcode" binaryValue="02" sizeInBits="8" />
            <FixedValueEntry name="Key" binaryValue="0004" sizeInBits="16" />
            <ArgumentRefEntry argumentRef="Value" />
          </EntryList>
          <BaseContainer containerRef="CommandHeader" />
        </CommandContainer>
      </MetaCommand>
      <MetaCommand name="SetLowestSecondCarrierM" shortDescription="Impact height in metres below which the second carrier is not used">
        <BaseMetaCommand metaCommandRef="Command" />
        <ArgumentList>
          <Argument name="Value" argumentTypeRef="LowestSecondCarrierMArgumentType" initialValue="12000" />
        </ArgumentList>
        <CommandContainer name="SetLowestSecondCarrierMPacket">
          <EntryList>
            <FixedValueEntry name="Opcode" binaryValue="02" sizeInBits="8" />
            <FixedValueEntry name="Key" binaryValue="0005" sizeInBits="16" />
            <ArgumentRefEntry argumentRef="Value" />
          </EntryList>
          <BaseContainer containerRef="CommandHeader" />
        </CommandContainer>
      </MetaCommand>
      <MetaCommand name="SetAntennaUpMm" shortDescription="The antenna from the centre of mass, upward">
        <BaseMetaCommand metaCommandRef="Command" />
        <ArgumentList>
          <Argument name="Value" argumentTypeRef="AntennaUpMmArgumentType" initialValue="0" />
        </ArgumentList>
        <CommandContainer name="SetAntennaUpMmPacket">
          <EntryList>
            <FixedValueEntry name="Opcode" binaryValue="02" sizeInBits="8" />
            <FixedValueEntry name="Key" binaryValue="0006" sizeInBits="16" />
            <ArgumentRefEntry argumentRef="Value" />
          </EntryList>
          <BaseContainer containerRef="CommandHeader" />
        </CommandContainer>
      </MetaCommand>
      <MetaCommand name="SetAntennaAlongMm" shortDescription="The antenna from the centre of mass, along the track">
        <BaseMetaCommand metaCommandRef="Command" />
        <ArgumentList>
          <Argument name="Value" argumentTypeRef="AntennaAlongMmArgumentType" initialValue="0" />
        </ArgumentList>
        <CommandContainer name="SetAntennaAlongMmPacket">
          <EntryList>
            <FixedValueEntry name="Opcode" binaryValue="02" sizeInBits="8" />
            <FixedValueEntry name="Key" binaryValue="0007" sizeInBits="16" />
            <ArgumentRefEntry argumentRef="Value" />
          </EntryList>
          <BaseContainer containerRef="CommandHeader" />
        </CommandContainer>
      </MetaCommand>
      <MetaCommand name="SetAntennaAcrossMm" shortDescription="The antenna from the centre of mass, along the orbit's normal">
        <BaseMetaCommand metaCommandRef="Command" />
        <ArgumentList>
          <Argument name="Value" argumentTypeRef="AntennaAcrossMmArgumentType" initialValue="0" />
        </ArgumentList>
        <CommandContainer name="SetAntennaAcrossMmPacket">
          <EntryList>
            <FixedValueEntry name="Opcode" binaryValue="02" sizeInBits="8" />
            <FixedValueEntry name="Key" binaryValue="0008" sizeInBits="16" />
            <ArgumentRefEntry argumentRef="Value" />
          </EntryList>
          <BaseContainer containerRef="CommandHeader" />
        </CommandContainer>
      </MetaCommand>
      <MetaCommand name="SetReceiverId" shortDescription="The mission's number for the satellite, in profiles of occultations that the payload finds">
        <BaseMetaCommand metaCommandRef="Command" />
        <ArgumentList>
          <Argument name="Value" argumentTypeRef="ReceiverIdArgumentType" initialValue="0" />
        </ArgumentList>
        <CommandContainer name="SetReceiverIdPacket">
          <EntryList>
            <FixedValueEntry name="Opcode" binaryValue="02" sizeInBits="8" />
            <FixedValueEntry name="Key" binaryValue="0009" sizeInBits="16" />
            <ArgumentRefEntry argumentRef="Value" />
          </EntryList>
          <BaseContainer containerRef="CommandHeader" />
        </CommandContainer>
      </MetaCommand>
      <MetaCommand name="SetProduct" shortDescription="The packets of each occultation that ends from now">
        <BaseMetaCommand metaCommandRef="Command" />
        <ArgumentList>
          <Argument name="Value" argumentTypeRef="ProductArgumentType" initialValue="Full" />
        </ArgumentList>
        <CommandContainer name="SetProductPacket">
          <EntryList>
            <FixedValueEntry name="Opcode" binaryValue="02" sizeInBits="8" />
            <FixedValueEntry name="Key" binaryValue="000A" sizeInBits="16" />
            <ArgumentRefEntry argumentRef="Value" />
          </EntryList>
          <BaseContainer containerRef="CommandHeader" />
        </CommandContainer>
      </MetaCommand>
      <MetaCommand name="ResendAll" shortDescription="Sends every stored profile again, oldest first">
        <BaseMetaCommand metaCommandRef="Command" />
        <CommandContainer name="ResendAllPacket">
          <EntryList>
            <FixedValueEntry name="Opcode" binaryValue="03" sizeInBits="8" />
            <FixedValueEntry name="Key" binaryValue="FFFF" sizeInBits="16" />
            <FixedValueEntry name="Value" binaryValue="00000000" sizeInBits="32" />
          </EntryList>
          <BaseContainer containerRef="CommandHeader" />
        </CommandContainer>
      </MetaCommand>
      <MetaCommand name="Resend" shortDescription="Sends a stored profile again">
        <BaseMetaCommand metaCommandRef="Command" />
        <ArgumentList>
          <Argument name="Profile" shortDescription="Its sequence count" argumentTypeRef="ProfileArgumentType" />
        </ArgumentList>
        <CommandContainer name="ResendPacket">
          <EntryList>
            <FixedValueEntry name="Opcode" binaryValue="03" sizeInBits="8" />
            <ArgumentRefEntry argumentRef="Profile" />
            <FixedValueEntry name="Value" binaryValue="00000000" sizeInBits="32" />
          </EntryList>
          <BaseContainer containerRef="CommandHeader" />
        </CommandContainer>
      </MetaCommand>
      <MetaCommand name="Acknowledge" shortDescription="Deletes a stored profile">
        <BaseMetaCommand metaCommandRef="Command" />
        <ArgumentList>
          <Argument name="Profile" shortDescription="Its sequence count" argumentTypeRef="ProfileArgumentType" />
          <Argument name="ProfileCrc" argumentTypeRef="ProfileCrcArgumentType" />
        </ArgumentList>
        <CommandContainer name="AcknowledgePacket">
          <EntryList>
            <FixedValueEntry name="Opcode" binaryValue="04" sizeInBits="8" />
            <ArgumentRefEntry argumentRef="Profile" />
            <ArgumentRefEntry argumentRef="ProfileCrc" />
          </EntryList>
          <BaseContainer containerRef="CommandHeader" />
        </CommandContainer>
      </MetaCommand>
      <MetaCommand name="SelfTest" shortDescription="The answer has the largest error of refractivity in a known case, in ppm">
        <BaseMetaCommand metaCommandRef="Command" />
        <CommandContainer name="SelfTestPacket">
          <EntryList>
            <FixedValueEntry name="Opcode" binaryValue="05" sizeInBits="8" />
            <FixedValueEntry name="Key" binaryValue="0000" sizeInBits="16" />
            <FixedValueEntry name="Value" binaryValue="00000000" sizeInBits="32" />
          </EntryList>
          <BaseContainer containerRef="CommandHeader" />
        </CommandContainer>
      </MetaCommand>
      <MetaCommand name="SendHousekeeping" shortDescription="Sends housekeeping now">
        <BaseMetaCommand metaCommandRef="Command" />
        <CommandContainer name="SendHousekeepingPacket">
          <EntryList>
            <FixedValueEntry name="Opcode" binaryValue="06" sizeInBits="8" />
            <FixedValueEntry name="Key" binaryValue="0000" sizeInBits="16" />
            <FixedValueEntry name="Value" binaryValue="00000000" sizeInBits="32" />
          </EntryList>
          <BaseContainer containerRef="CommandHeader" />
        </CommandContainer>
      </MetaCommand>
      <MetaCommand name="Finish" shortDescription="Retrieves every open occultation from what it has">
        <BaseMetaCommand metaCommandRef="Command" />
        <CommandContainer name="FinishPacket">
          <EntryList>
            <FixedValueEntry name="Opcode" binaryValue="07" sizeInBits="8" />
            <FixedValueEntry name="Key" binaryValue="0000" sizeInBits="16" />
            <FixedValueEntry name="Value" binaryValue="00000000" sizeInBits="32" />
          </EntryList>
          <BaseContainer containerRef="CommandHeader" />
        </CommandContainer>
      </MetaCommand>
      <MetaCommand name="RenewStore" shortDescription="Starts an empty store">
        <BaseMetaCommand metaCommandRef="Command" />
        <CommandContainer name="RenewStorePacket">
          <EntryList>
            <FixedValueEntry name="Opcode" binaryValue="08" sizeInBits="8" />
            <FixedValueEntry name="Key" binaryValue="0000" sizeInBits="16" />
            <FixedValueEntry name="Value" binaryValue="00000000" sizeInBits="32" />
          </EntryList>
          <BaseContainer containerRef="CommandHeader" />
        </CommandContainer>
        <DefaultSignificance reasonForWarning="The profiles that wait can no longer be sent" consequenceLevel="critical" />
      </MetaCommand>
      <MetaCommand name="CheckStore" shortDescription="Reads all of the store, and tells of any damage">
        <BaseMetaCommand metaCommandRef="Command" />
        <CommandContainer name="CheckStorePacket">
          <EntryList>
            <FixedValueEntry name="Opcode" binaryValue="09" sizeInBits="8" />
            <FixedValueEntry name="Key" binaryValue="0000" sizeInBits="16" />
            <FixedValueEntry name="Value" binaryValue="00000000" sizeInBits="32" />
          </EntryList>
          <BaseContainer containerRef="CommandHeader" />
        </CommandContainer>
      </MetaCommand>
    </MetaCommandSet>
  </CommandMetaData>
</SpaceSystem>
