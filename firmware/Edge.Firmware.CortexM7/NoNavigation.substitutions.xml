<!-- Makes ilc leave the navigation out of the variants that take only the link's packets, and so keeps their flash small. -->
<linker>
  <assembly fullname="Edge.Firmware.CortexM7">
    <type fullname="Edge.Payload.PayloadSettings">
      <method signature="System.Boolean get_FindsOccultations()" body="stub" value="false" />
    </type>
    <!-- There is no navigator then, but ilc cannot tell that these are never called. -->
    <type fullname="Edge.Payload.Navigation.Navigator">
      <method signature="System.Boolean Handle(Edge.Link.Framing.Apid,Edge.Link.Framing.BitReader)" body="stub" value="false" />
      <method signature="System.Void Advance(System.Double)" body="stub" />
      <method signature="System.Void FinishAll()" body="stub" />
    </type>
  </assembly>
</linker>
