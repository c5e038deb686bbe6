<!-- Makes ilc leave the navigation out of the variants that take only the link's packets, and so keeps their flash small. -->
<linker>
  <assembly fullname="Edge.Firmware.CortexM7">
    <type fullname="Edge.Payload.PayloadSettings">
      <method signature="System.Boolean get_FindsOccultations()" body="stub" value="false" />
    </type>
  </assembly>
</linker>
