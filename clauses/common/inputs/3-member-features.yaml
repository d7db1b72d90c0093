# What only some members have.

service:
  feature: deflection in service
  load:
    unit: kN/m
    means: unfactored uniform load whose deflection is limited, positive downward (for sheeting, on a strip 1 m wide)
    signed: true
  other_load:
    unit: kN/m
    means: unfactored uniform load that acts at the same time, and so lowers the stiffness
    signed: true
    default: 0
    assumes: No other load acts while the deflection is measured
  load_type:
    means: kind of load, which says whether it can lie on some spans only
    choices: [imposed, wind, dead]
    default: imposed
    settled: true
    assumes: The load in service can lie on some spans only
    optional_rule: true
  use:
    means: what the member carries, which sets the code's limit
    choices: [brittle_finish, other_beam, purlin_or_rail, roof_sheeting, wall_sheeting, formwork]
    settled: true
    optional_rule: true
  ponding:
    means: whether the load on formwork includes the concrete that its sag collects
    is: flag
    default: false
    assumes: The load on the formwork makes no allowance for ponding
    optional_rule: true
  span_ratio: {means: "span over the greatest deflection allowed, in place of the code's limit", at_least: 1, settled: true}
  sway:          {unit: mm, means: sway of a column within its storey under unfactored loads, at_least: 0, settled: true}
  storey_height: {unit: mm, means: height of that storey, along_member: true}
  # From an elastic analysis of the span, in place of a uniform load on equal spans. A beam fills these in.
  EI_deflection:  {unit: kNm^3, means: greatest deflection in the span times E I, signed: true, settled: true}
  sagging_moment: {unit: kNm, means: greatest sagging moment in service, at_least: 0, per_metre: true}
  hogging_moment: {unit: kNm, means: size of the greatest hogging moment in service, at_least: 0, per_metre: true}

# Service holes, at intervals along the web. Holes for fasteners are given under fastener_holes.
holes:
  feature: holes in the web
  shape:            {means: shape of the holes, choices: [circular, slot, rectangular], settled: true, required: true}
  depth:            {unit: mm, means: "size of a hole across the web, or its diameter"}
  length:           {unit: mm, means: length of a hole along the member}
  corner_radius:    {unit: mm, means: radius of the corners of a rectangular hole, at_least: 0, optional_rule: true}
  spacing:          {unit: mm, means: distance between the centres of the holes, along_member: true}
  end_distance:
    unit: mm
    means: clear distance from the end of the member to the first hole
    at_least: 0
    optional_rule: true
  bearing_distance:
    unit: mm
    means: clear distance from the edge of the bearing to the nearest hole
    at_least: 0
    optional_rule: true
  offset:
    unit: mm
    means: distance from the middle of the web to the centres of the holes
    at_least: 0
    default: 0
    assumes: The holes are centred on the web

# The worst cross-section of a member that is fastened.
fastener_holes:
  feature: holes for fasteners in the member
  diameter: {unit: mm, means: diameter of a hole}
  across:   {means: "number of holes in a straight cross-section (of sheeting, in a metre)", whole: true}
  in_tension_flange:
    means: number of those holes that lie in the flange that bending stretches
    whole: true
    at_least: 0
  zigzag:   {means: number of holes in the worst staggered chain, whole: true, at_least: 2, settled: true}
  stagger:  {unit: mm, means: distance along the member between holes of neighbouring lines}
  gauge:    {unit: mm, means: distance across the member between neighbouring lines, at_least: 2 mm}
  countersink_diameter: {unit: mm, means: greatest diameter of a countersink, settled: true}
  countersink_depth:    {unit: mm, means: depth of a countersink}

tie:
  feature: eccentric end connection of a tie
  connected_by:
    means: part of the section that is connected
    choices: [web, flanges, upright_leg, level_leg]
    settled: true
    required: true
  arrangement:
    means: whether the tie is one section, or one of a pair and where the other lies
    choices: [single, pair_on_one_side, pair_on_both_sides]
    default: single
    settled: true
    assumes: The tie is a single section
  packing: {unit: mm, means: gap between a pair that lies on both sides, at_least: 0, optional_rule: true}
  connection_length:
    unit: mm
    means: distance between the first and last rows of fasteners, or length of the side welds
    optional_rule: true

# What holds a beam's compressed flange, or a strut, against buckling.
restraint:
  feature: restraints to the member
  number:   {means: number of intermediate restraints in the span, whole: true}
  members:
    means: number of parallel members that share the restraints
    whole: true
    default: 1
    assumes: Each restraint holds one member
  strength: {unit: kN, means: design strength of one restraint, settled: true}
  connection:
    means: how the restraints are connected (substantial is to the members of a full frame)
    choices: [light, substantial]
    default: light
    assumes: The restraints have light connections
    optional_rule: true
  inner_number:
    means: number of intermediate restraints in each inner span, where restraint.number is that of an end span
    whole: true
    at_least: 0
    optional_rule: true
  # The loads from which the forces on the braces of a channel or zed are found. They act on the top flange.
  spacing: {unit: mm, means: distance between the restraints, along_member: true, optional_rule: true}
  load:    {unit: kN/m, means: "factored uniform load, positive downward", signed: true, settled: true, optional_rule: true}
  point_loads:
    means: number of concentrated loads near the restraint
    optional_rule: true
    columns:
      load:     {unit: kN, means: "factored load, positive downward", signed: true, optional_rule: true}
      distance: {unit: mm, means: its distance from the restraint, at_least: 0, optional_rule: true}
  load_angle:
    unit: deg
    means: angle from the web to the loads, positive where a downward load also pushes towards +x
    at_least: -90 deg
    at_most: 90 deg
    default: 0 deg
    assumes: The loads on the braced beam are parallel to its web
    optional_rule: true
  load_offset:
    unit: mm
    means: distance along +x from the mid-plane of the web to where the loads act
    signed: true
    default: 0
    assumes: The loads on the braced beam act over its web
    optional_rule: true

# What joins the two channels of a pair. Their spacing is member.connector_spacing.
pair_connectors:
  feature: connectors between paired channels
  gauge:          {unit: mm, means: distance between the rows of connectors nearest the top and the bottom}
  tension:        {unit: kN, means: design capacity of one connector in tension}
  shear:          {unit: kN, means: design capacity of one connector in shear}
  load:           {unit: kN/m, means: factored uniform load on the beam, optional_rule: true}
  point_load:     {unit: kN, means: greatest factored concentrated load or reaction, settled: true, optional_rule: true}
  rows:
    means: number of connectors at each place along the member
    whole: true
    default: 1
    assumes: One connector joins the channels of a strut at each place
    optional_rule: true
  diameter:    {unit: mm, means: diameter of a connector, optional_rule: true}
  end_spacing: {unit: mm, means: spacing of the connectors at each end of a strut, at_least: 2 mm, optional_rule: true}
  end_length:  {unit: mm, means: length over which they are so spaced, optional_rule: true}
  end_weld:    {unit: mm, means: "length of a weld at each end of a strut, in their place", settled: true, optional_rule: true}

# A plate that is fastened at intervals to the compressed flange.
cover_plate:
  feature: cover plate in compression
  thickness:  {unit: mm, means: base thickness of the cover plate}
  pitch:      {unit: mm, means: spacing of the fasteners along the force, at_least: 2 mm}
  gauge:      {unit: mm, means: distance between the lines of fasteners}
  outstand:   {unit: mm, means: flat width of the narrowest unstiffened element beside the fasteners, settled: true}
  stress:     {unit: MPa, means: compressive stress in the cover plate under the design loads}
  shear_flow: {unit: kN/m, means: factored shear for each unit of length along one line of fasteners}
  shear:      {unit: kN, means: design capacity of one fastener in shear}
  yield_strength: {unit: MPa, means: yield strength of the cover plate}
  sheathing:
    means: whether the plate is only sheathing, whose strength is not counted
    is: flag
    default: false
    assumes: The cover plate carries load
    optional_rule: true
  # The lipped plate of a cellular deck, which is fastened to every rib.
  edge_width: {unit: mm, means: flat width between the outer line of fasteners and the lip, settled: true, optional_rule: true}
  lip:        {unit: mm, means: overall length of the cover plate's square lip, optional_rule: true}
  stress_ratio:
    means: stress in the cover plate over the greatest stress in the built-up section
    at_most: 1
    default: 1
    assumes: The cover plate is the most stressed part of the deck
    optional_rule: true

# The stress that a torque causes depends on the whole member, so the job says how it is held.
torsion:
  feature: restraint to a torque
  length: {unit: mm, means: distance between the supports that hold the twist, along_member: true}
  loading:
    means: how the torque is applied, actions.torsion being the greatest that the member carries
    choices: [uniform, central]
    settled: true
    required: true
  load_factor:
    means: least factor in the actions, by which they are divided where a code checks unfactored loads
    at_least: 1
    at_most: 2
    default: 1
    assumes: Where the code checks torsion under unfactored loads, the factored ones are used
    optional_rule: true
  load_side:
    means: side of the shear centre on which the load acts (right is +x, where a named channel has its flange tips)
    choices: [left, right, either]
    default: either
    assumes: The load that twists the member may act on either side of its shear centre
    optional_rule: true

arch:
  feature: corners that are arches
  least_second_moment: {unit: mm^4, means: second moment that makes an arch fully effective by the code, required: true}

# Stiffeners that are fixed across the web. Those that are rolled in along it are section.web_stiffeners.
# The stiffener under actions.bearing. An angle or a channel lies with its back against the web.
bearing_stiffener:
  feature: stiffener at the bearing
  shape:
    means: shape of the stiffener
    choices: [plate, angle, channel, lipped_channel]
    settled: true
    required: true
  width:          {unit: mm, means: overall width of the part that lies against the web}
  outstand:       {unit: mm, means: overall distance that it stands out from the web}
  lip:            {unit: mm, means: overall length of its lips}
  base_thickness: {unit: mm, means: thickness of its steel without the coating}
  inside_radius:  {unit: mm, means: inside radius of its bends, at_least: 0}
  yield_strength: {unit: MPa, means: yield strength of its steel}
  length:         {unit: mm, means: length of the stiffener between the flanges}
  sides:
    means: number of sides of the web that have such a stiffener
    whole: true
    at_most: 2
    default: 1
    assumes: The bearing stiffener is on one side of the web
  fitted:
    means: whether the force acts directly on the stiffener, or its end is fitted closely to the flange
    is: flag
    default: false
    assumes: The bearing stiffener is not fitted to the flange
  fasteners:         {means: number of screws or bolts that fix it to the web, whole: true}
  fastener_distance: {unit: mm, means: least distance from a flange of the member to one of those fasteners}

shear_stiffeners:
  feature: transverse stiffeners along the web
  spacing:        {unit: mm, means: distance between the stiffeners, along_member: true}
  arrangement:    {means: what each stiffener is, choices: [pair, single_angle, single_plate]}
  area:           {unit: mm^2, means: "gross area of one stiffener, or of a pair"}
  second_moment:  {unit: mm^4, means: "second moment of one stiffener, or of a pair, about the plane of the web"}
  yield_strength: {unit: MPa, means: yield strength of their steel}

bend_weld:
  feature: welding in or beside the cold bends
  justified_by:
    means: what shows that the bends can be welded
    choices: [radius, welding_procedure, product_standard]
    settled: true
    required: true
  distance:
    unit: mm
    means: clear distance from the weld to the nearest bend
    at_least: 0
    default: 0
    assumes: The weld lies in or against a bend
    optional_rule: true
  aluminium_killed:
    means: whether the steel is fully killed with at least 0.02% of aluminium
    is: flag
    default: false
    assumes: The steel is not aluminium-killed
    optional_rule: true

# Makes a section with a pitch a wall of sheet piles.
sheet_pile:
  feature: sheet piling
  grade:
    means: grade of the strip from which the piles are formed
    choices: [S275JRC, S355J0C, S315MC, S355MC, S260NC, S315NC, S355NC]
    required: true
  interlock_radius: {unit: mm, means: least inside radius of a bend in an interlock, settled: true}
