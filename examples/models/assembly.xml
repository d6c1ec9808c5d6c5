<?xml version="1.0" encoding="utf-8"?>
<!-- Eight fuel pins around a water hole, 10 cm high, in a can that cuts the four corner pins. -->
<geometry>
  <surface id="1" type="z-cylinder" coeffs="0 0 0.4"/>
  <surface id="2" type="z-cylinder" coeffs="0 0 0.46"/>
  <surface id="3" type="z-cylinder" coeffs="0 0 1.8" boundary="vacuum"/>
  <surface id="4" type="z-plane" coeffs="0" boundary="reflective"/>
  <surface id="5" type="z-plane" coeffs="10" boundary="reflective"/>

  <cell id="1" name="fuel" universe="1" material="1" region="-1"/>
  <cell id="2" name="cladding" universe="1" material="2" region="1 -2"/>
  <cell id="3" name="moderator" universe="1" material="3" region="2"/>
  <cell id="4" name="water hole" universe="2" material="3"/>
  <cell id="5" name="can" fill="10" region="-3 4 -5"/>

  <lattice id="10" dimension="3 3" lower_left="-1.89 -1.89" pitch="1.26 1.26">
    <universes>
      1 1 1
      1 2 1
      1 1 1
    </universes>
  </lattice>
</geometry>
