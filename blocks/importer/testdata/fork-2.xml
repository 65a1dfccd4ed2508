<?xml version="1.0" encoding="UTF-8"?>
<!-- A line that forks after 1,000 m. The branch is measured toward the switch. -->
<railml xmlns="https://www.railml.org/schemas/2021" version="2.5">
  <infrastructure id="i" name="Fork">
    <tracks>
      <track id="main">
        <trackTopology>
          <trackBegin id="b1" pos="100"><openEnd id="west"/></trackBegin>
          <trackEnd id="e1" pos="1600"><bufferStop id="main-end"/></trackEnd>
          <connections>
            <switch id="sw" name="007" pos="1100">
              <connection id="c1" ref="c2" orientation="outgoing" course="left" maxSpeed="40"/>
            </switch>
          </connections>
        </trackTopology>
        <trackElements>
          <speedChanges>
            <speedChange id="v1" pos="100" dir="up" vMax="100"/>
            <speedChange id="v2" pos="900" dir="up" vMax="60"/>
          </speedChanges>
          <gradientChanges><gradientChange id="g1" pos="100" slope="2.5"/><gradientChange id="g2" pos="600" slope="0"/></gradientChanges>
          <levelCrossings><levelCrossing id="road" pos="400" length="8"/></levelCrossings>
        </trackElements>
        <ocsElements>
          <signals>
            <signal id="s1" name="Home" pos="1000" dir="up" type="main" function="home"/>
            <signal id="s2" pos="300" dir="up" type="distant"/>
          </signals>
        </ocsElements>
      </track>
      <track id="branch">
        <trackTopology>
          <trackBegin id="b2" pos="0"><bufferStop id="branch-end"/></trackBegin>
          <trackEnd id="e2" pos="600"><connection id="c2" ref="c1"/></trackEnd>
        </trackTopology>
        <trackElements>
          <gradientChanges><gradientChange id="g3" pos="0" slope="-4"/><gradientChange id="g4" pos="300" slope="0"/></gradientChanges>
          <platformEdges><platformEdge id="p" pos="100" length="200" ocpRef="o"/></platformEdges>
        </trackElements>
      </track>
    </tracks>
    <operationControlPoints><ocp id="o" name="Mühle"/></operationControlPoints>
  </infrastructure>
</railml>
