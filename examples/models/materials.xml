<?xml version="1.0" encoding="utf-8"?>
<materials>
  <material id="1" name="fuel" depletable="true">
    <density value="10.3" units="g/cm3"/>
    <nuclide name="U235" ao="0.04"/>
    <nuclide name="U238" ao="0.96"/>
    <nuclide name="O16" ao="2"/>
  </material>
  <material id="2" name="cladding">
    <density value="6.55" units="g/cm3"/>
    <nuclide name="Zr90" ao="1"/>
  </material>
  <material id="3" name="water">
    <density value="1" units="g/cm3"/>
    <nuclide name="H1" ao="2"/>
    <nuclide name="O16" ao="1"/>
  </material>
</materials>
