<?xml version="1.0" encoding="UTF-8"?>
<!-- The railway of fork-2.xml, located in each of the ways that railML 3 allows. -->
<railML xmlns="https://www.railml.org/schemas/3.1" version="3.1">
  <infrastructure id="i">
    <topology>
      <netElements>
        <netElement id="main" length="1000"/>
        <netElement id="main-2">
          <associatedPositioningSystem id="a">
            <intrinsicCoordinate id="a0" intrinsicCoord="0"><linearCoordinate positioningSystemRef="km" measure="1000"/></intrinsicCoordinate>
            <intrinsicCoordinate id="a1" intrinsicCoord="1"><linearCoordinate positioningSystemRef="km" measure="1500"/></intrinsicCoordinate>
          </associatedPositioningSystem>
        </netElement>
        <netElement id="branch" length="600"/>
        <netElement id="all"><elementCollectionUnordered id="u"><elementPart ref="main"/></elementCollectionUnordered></netElement>
      </netElements>
      <netRelations>
        <netRelation id="left" positionOnA="1" positionOnB="1" navigability="Both"><elementA ref="main"/><elementB ref="branch"/></netRelation>
        <netRelation id="right" positionOnA="1" positionOnB="0" navigability="Both"><elementA ref="main"/><elementB ref="main-2"/></netRelation>
        <netRelation id="neither" positionOnA="0" positionOnB="1" navigability="None"><elementA ref="main-2"/><elementB ref="branch"/></netRelation>
      </netRelations>
    </topology>
    <geometry>
      <gradientCurves>
        <gradientCurve id="g1" gradient="2.5"><linearLocation id="l1"><associatedNetElement netElementRef="main" intrinsicCoordBegin="0" intrinsicCoordEnd="0.5" keepsOrientation="true"/></linearLocation></gradientCurve>
        <gradientCurve id="g2" gradient="4"><linearLocation id="l2"><associatedNetElement netElementRef="branch" posBegin="300" posEnd="0" keepsOrientation="false"/></linearLocation></gradientCurve>
      </gradientCurves>
    </geometry>
    <functionalInfrastructure>
      <borders><border id="west" isOpenEnd="true"><spotLocation id="x1" netElementRef="main" pos="0"/></border></borders>
      <bufferStops>
        <bufferStop id="main-end"><spotLocation id="x2" netElementRef="main-2"><linearCoordinate positioningSystemRef="km" measure="1500"/></spotLocation></bufferStop>
        <bufferStop id="branch-end"><spotLocation id="x3" netElementRef="branch" intrinsicCoord="0"/></bufferStop>
      </bufferStops>
      <levelCrossingsIS><levelCrossingIS id="road"><spotLocation id="x4" netElementRef="main" intrinsicCoord="0.3"/></levelCrossingIS></levelCrossingsIS>
      <operationalPoints><operationalPoint id="o"><name name="Mühle" language="de"/><opEquipment><ownsPlatform ref="p"/></opEquipment></operationalPoint></operationalPoints>
      <platforms><platform id="p"><linearLocation id="l3"><associatedNetElement netElementRef="branch" posBegin="100" posEnd="300" keepsOrientation="true"/></linearLocation></platform></platforms>
      <signalsIS>
        <signalIS id="s1"><name name="Home" language="en"/><spotLocation id="x5" netElementRef="main" pos="900" applicationDirection="normal"/><isTrainMovementSignal/></signalIS>
      </signalsIS>
      <speeds>
        <speedSection id="v1" maxSpeed="100"><linearLocation id="l4"><associatedNetElement netElementRef="main" keepsOrientation="true"/></linearLocation></speedSection>
        <speedSection id="v2" maxSpeed="60">
          <linearLocation id="l5">
            <associatedNetElement netElementRef="main" posBegin="800" posEnd="1000" keepsOrientation="true"/>
            <associatedNetElement netElementRef="main-2" keepsOrientation="true"/>
            <associatedNetElement netElementRef="branch" keepsOrientation="false"/>
          </linearLocation>
        </speedSection>
      </speeds>
      <switchesIS>
        <switchIS id="sw" continueCourse="right" branchCourse="left">
          <name name="007" language="en"/>
          <leftBranch netRelationRef="left" branchingSpeed="40"/>
          <rightBranch netRelationRef="right"/>
        </switchIS>
      </switchesIS>
    </functionalInfrastructure>
  </infrastructure>
</railML>
