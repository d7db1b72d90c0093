# Purlins, rails and joists that have rules of their own.

# Sheeting on a purlin, a girt or a strut, and the laps and bridging that go with it.
cladding:
  feature: sheeting on the top flange
  fixing:
    means: how the sheeting is fixed
    choices: [screwed, clipped]
    synonyms:
      screwed: [through fastened]
      clipped: [clip fixed, concealed, standing seam]
    settled: true
    required: true
  load:
    means: sense of the load on a continuous purlin
    choices: [uplift, downward, either]
    default: either
    assumes: The load on a continuous purlin may act either way
    optional_rule: true
  base_thickness: {unit: mm, means: thickness of the steel sheeting without its coating, optional_rule: true}
  rib_depth:      {unit: mm, means: depth of its ribs, optional_rule: true}
  rib_spacing:    {unit: mm, means: distance between the centres of its ribs, at_least: 2 mm, optional_rule: true}
  screw_diameter: {unit: mm, means: nominal diameter of the screws, optional_rule: true}
  screw_spacing:  {unit: mm, means: distance between the screws along the member, at_least: 2 mm, optional_rule: true}
  screw_offset:   {unit: mm, means: distance from the mid-plane of the web to the screws, optional_rule: true}
  screwed_at:     {means: part of the sheeting through which the screws pass, choices: [crest, trough], optional_rule: true}
  cyclone_washers:    {means: whether the screws have load-spreading washers, is: flag, optional_rule: true}
  side_laps_fastened: {means: whether the sheets are fastened to each other at their sides, is: flag, optional_rule: true}
  insulated:          {means: whether insulation lies between the sheeting and the member, is: flag, optional_rule: true}
  cleats:             {means: whether the member is held by cleats at its supports, is: flag, optional_rule: true}
  stiffness:
    unit: kN/m^2
    means: tested sideways force on the free flange, for each unit of length and of movement
    optional_rule: true
  tested_factor:
    means: share of the section moment capacity that tests of this clipped roof reached
    at_most: 1
    settled: true
    optional_rule: true

# The job's section is the thinner of the two, and its actions are half of those on the pair.
nested_zed:
  feature: second zed nested over the support
  base_thickness: {unit: mm, means: thickness of the other zed without its coating}
  bolt_diameter:  {unit: mm, means: diameter of the bolts}
  web_bolts:      {means: number of bolts through the webs at each end of the lap, whole: true, at_least: 0}
  flange_bolts:   {means: number of bolts through the flanges into the support, whole: true, at_least: 0}

# Members that a code lets be sized by empirical rules. Their span, spacing and support are given under member.
simple_purlin:
  feature: purlin sized by simplified rules
  roof_slope:    {unit: deg, means: slope of the roof, at_least: 0, at_most: 90 deg}
  dead:          {unit: kPa, means: unfactored dead load with the purlin's own weight}
  imposed:       {unit: kPa, means: unfactored imposed load, at_least: 0}
  uplift:        {unit: kPa, means: unfactored wind uplift normal to the roof less the dead load that resists it, at_least: 0}
  anti_sag_rows: {means: number of evenly spaced rows of anti-sag bars in a span, whole: true, at_least: 0}
  axial_force:
    unit: kN
    means: unfactored axial force from wind or restraint
    at_least: 0
    default: 0
    assumes: The purlin carries no axial force from wind or restraint

simple_rail:
  feature: sheeting rail sized by simplified rules
  pressure:       {unit: kPa, means: unfactored wind pressure on the cladding, at_least: 0}
  suction:        {unit: kPa, means: unfactored wind suction on the cladding, at_least: 0}
  allowable_load: {unit: kN, means: "unfactored load from wind pressure that one span may carry, from the code's table"}
  cladding_on:
    means: what carries the weight of the cladding
    choices: [wall, eaves_beam, bracing, diaphragm]
    settled: true
    required: true
  seam_pitch:       {unit: mm, means: spacing of the fasteners in the seams of a diaphragm, at_least: 2 mm, optional_rule: true}
  support_rows:     {means: number of evenly spaced vertical supports in a span, whole: true, at_least: 0}
  support_load:     {unit: kN, means: unfactored weight of cladding on one vertical support, at_least: 0, optional_rule: true}
  support_strength: {unit: kN, means: safe working load of one vertical support}
  cleat_load:       {unit: kN, means: unfactored weight of cladding on one cleat, at_least: 0, optional_rule: true}
  cleat_strength:   {unit: kN, means: safe working load of one cleat at the face of the rail}

# The job's section is the compressed chord, and its actions are those of that chord. member.span is the clear span.
lattice_joist:
  feature: lattice joist of which the member is the compressed chord
  use:          {means: where the joist is used, choices: [roof, floor], optional_rule: true}
  depth:        {unit: mm, means: depth of the joist at mid-span, optional_rule: true}
  node_spacing: {unit: mm, means: distance between the nodes of the chord, along_member: true}
  point_load:   {unit: kN, means: factored point load that can lie anywhere on the chord, settled: true}
  end_reaction: {unit: kN, means: factored reaction at an end of the joist}
  deflection:   {unit: mm, means: deflection of the joist under unfactored imposed load, settled: true}
  brittle_finish:
    means: whether the joist carries plaster or another brittle finish
    is: flag
    default: true
    assumes: The joist carries a brittle finish
    optional_rule: true
  held_by:        {means: what holds the chord sideways, choices: [deck, braces], settled: true, required: true}
  brace_spacing:  {unit: mm, means: distance between the braces along the chord, along_member: true}
  brace_length:   {unit: mm, means: length of a brace between its connections, along_member: true}
  brace_radius:   {unit: mm, means: least radius of gyration of a brace}
  brace_strength: {unit: kN, means: design strength of one brace}
  joists:
    means: number of joists that share the braces
    whole: true
    default: 3
    assumes: Three or more joists share the braces
