<!--
  The bindings give each reading as a UnitsNet quantity, whose start-up builds tables of every unit there is, by reflection.
  Readings are only taken in the unit they come in, which needs no table, so the compiler is told to leave those out.
  That halves the program and ends its only trim warning. A test reads mock chips through the published program.
-->
<linker>
  <assembly fullname="UnitsNet">
    <type fullname="UnitsNet.UnitsNetSetup">
      <method signature="System.Void .cctor()" body="stub" />
    </type>
    <type fullname="UnitsNet.ElectricPotential">
      <method signature="System.Void .cctor()" body="stub" />
    </type>
    <type fullname="UnitsNet.Temperature">
      <method signature="System.Void .cctor()" body="stub" />
    </type>
  </assembly>
</linker>
