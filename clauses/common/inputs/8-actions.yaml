# The choices of method, and the factored actions.

options:
  method:
    means: method for the strength of members
    choices: [effective_width, direct_strength]
    default: effective_width
    optional_rule: true
  distortional:
    means: code from which a check of distortional buckling is borrowed
    choices: [none, as4600]
    default: none
    optional_rule: true
  buckling:
    means: source of the elastic local and distortional buckling stresses that the job does not give
    choices: [finite_strip, appendix_d]
    default: finite_strip
    assumes: Local and distortional buckling stresses that the job does not give are found by finite strips
    optional_rule: true
  cold_work:
    means: whether to take the gain in strength from cold forming
    is: flag
    default: false
    settled: true
    optional_rule: true
  inelastic_reserve:
    means: whether to take the reserve of bending strength beyond first yield
    is: flag
    default: false
    settled: true
    optional_rule: true
  zed_formula:
    means: whether a zed's elastic lateral buckling moment comes from the simple formula for zeds
    is: flag
    default: false
    settled: true
    optional_rule: true
  flange_restraint:
    means: whether to take the gain from the restraint that flanges give a web against shear buckling
    is: flag
    default: false
    settled: true
    optional_rule: true
  self_weight: {means: whether to report the weight of the member, is: flag, default: false, settled: true, optional_rule: true}

# From the user's own analysis. A stress in bending is at the extreme compression fibre, in the sense of the job's moment.
elastic_buckling:
  local_compression:        {unit: MPa, means: elastic local buckling stress in compression, optional_rule: true}
  distortional_compression: {unit: MPa, means: elastic distortional buckling stress in compression, optional_rule: true}
  global_compression:       {unit: MPa, means: elastic overall buckling stress in compression, optional_rule: true}
  local_bending_x:          {unit: MPa, means: elastic local buckling stress in bending about x, optional_rule: true}
  distortional_bending_x:   {unit: MPa, means: elastic distortional buckling stress in bending about x, optional_rule: true}
  lateral_moment_x:         {unit: kNm, means: elastic lateral buckling moment about x, optional_rule: true}
  local_bending_y:          {unit: MPa, means: elastic local buckling stress in bending about y, optional_rule: true}
  distortional_bending_y:   {unit: MPa, means: elastic distortional buckling stress in bending about y, optional_rule: true}
  lateral_moment_y:         {unit: kNm, means: elastic lateral buckling moment about y, optional_rule: true}
  shear_force:              {unit: kN, means: elastic shear buckling force of all the webs together, optional_rule: true}
  web_coefficient:
    means: local buckling coefficient K of the web when the whole section is in uniform compression
    settled: true
    optional_rule: true

actions:
  moment_x:      {unit: kNm, means: moment about x (positive compresses the top), signed: true, default: 0, per_metre: true, offered_with: section}
  moment_y:      {unit: kNm, means: moment about y (positive compresses the +x side), signed: true, default: 0, per_metre: true}
  shear:         {unit: kN, means: shear along the web, signed: true, default: 0, per_metre: true, offered_with: section}
  shear_x:       {unit: kN, means: shear along the flanges, signed: true, default: 0, per_metre: true}
  torsion:       {unit: kNm, means: torque, signed: true, default: 0, per_metre: true}
  compression:   {unit: kN, means: axial compression, at_least: 0, default: 0, per_metre: true, offered_with: section}
  tension:       {unit: kN, means: axial tension, at_least: 0, default: 0, per_metre: true}
  bearing:       {unit: kN, means: concentrated force or reaction on the web, at_least: 0, default: 0, per_metre: true, offered_with: bearing}
  bolt_shear:    {unit: kN, means: shear on one bolt, signed: true, default: 0, offered_with: bolt}
  bolt_tension:  {unit: kN, means: tension in one bolt, at_least: 0, default: 0, offered_with: bolt}
  screw_shear:   {unit: kN, means: shear on one screw, signed: true, default: 0, offered_with: screw}
  screw_tension: {unit: kN, means: tension in one screw, at_least: 0, default: 0, offered_with: screw}
  bolt_prying:   {unit: kN, means: "prying force on one bolt, which adds to its tension", at_least: 0, settled: true}
  group_shear_x: {unit: kN, means: force along x at the centroid of the group, signed: true, default: 0, needs: fastener_group}
  group_shear_y: {unit: kN, means: force along y at the centroid of the group, signed: true, default: 0, needs: fastener_group}
  group_moment:
    unit: kNm
    means: moment in the plane of the group, about its centroid (positive turns x towards y)
    signed: true
    default: 0
    needs: fastener_group
  group_tension:    {unit: kN, means: pull at the centroid of the group, at_least: 0, default: 0, needs: fastener_group}
  base_compression:
    unit: kN
    means: compression on the base plate (negative lifts it)
    signed: true
    default: 0
    needs: base_plate
  base_moment:      {unit: kNm, means: moment about x on the base plate, signed: true, default: 0, needs: base_plate}
  joint_shear:      {unit: kN, means: shear in the member just outside the bolts, signed: true, default: 0, needs: moment_joint}
  joint_moment:
    unit: kNm
    means: moment in the member just outside the bolts
    signed: true
    default: 0
    needs: moment_joint
  joint_inner_shear:
    unit: kN
    means: shear in the member just inside the first row of bolts
    signed: true
    needs: moment_joint
  joint_inner_moment:
    unit: kNm
    means: moment in the member just inside the first row of bolts
    signed: true
    needs: moment_joint
  tested_force: {unit: kN, means: factored force on the tested item, at_least: 0, default: 0, needs: test}
  weld_shear:
    unit: kN
    means: force along one run of weld, or in the plane of the sheet at a spot or seam
    signed: true
    default: 0
    needs: weld
  weld_transverse: {unit: kN, means: "force across one butt, fillet or flare weld", signed: true, default: 0, needs: weld}
  weld_moment:
    unit: kNm
    means: moment that loads the ends of one run in opposite senses
    signed: true
    default: 0
    needs: weld
  weld_tension:    {unit: kN, means: force that lifts the sheet off a spot or seam weld, at_least: 0, default: 0, needs: weld}
  pin_shear:       {unit: kN, means: shear on one pin, signed: true, default: 0, needs: pin}
  pin_tension:     {unit: kN, means: tension in one pin, at_least: 0, default: 0, needs: pin}
