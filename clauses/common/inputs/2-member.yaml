# The member's lengths and restraints, and where it bears.

member:
  effective_length_lateral:
    unit: mm
    means: effective length for lateral buckling of the flange
    parts: [top, bottom]
    words: &restrained {restrained: 0}
    along_member: true
    offered_with: section
  effective_length_x:     {unit: mm, means: effective length for buckling about x, words: *restrained, along_member: true}
  effective_length_y:     {unit: mm, means: effective length for buckling about y, words: *restrained, along_member: true}
  effective_length_twist: {unit: mm, means: full distance between twist restraints, words: *restrained, along_member: true}
  connector_spacing:      {unit: mm, means: spacing of the connectors that join a pair, along_member: true}
  ends:
    means: end conditions of a strut
    choices: [pinned, fixed]
    default: pinned
    assumes: The strut is pin-ended and loaded on its gross centroid
  warping:
    means: restraint to warping at the ends
    choices: [as_code, free]
    default: as_code
    assumes: The ends have the restraint to warping that the code's formula implies
  destabilizing_load:
    means: whether the load acts on the compressed flange and can move sideways with it
    is: flag
    default: false
    assumes: The load is not destabilizing
  slenderness_class:
    means: what the strut carries, which sets its greatest slenderness
    choices: [general, wind_only, reversed_tie]
    default: general
    assumes: The strut carries more than wind and its own weight
    optional_rule: true
  second_order_moments:
    means: whether the moments come from a second-order analysis that includes the member's own bowing
    is: flag
    default: false
    assumes: The moments are first-order, and are amplified here
    optional_rule: true
  m_LT:
    means: equivalent uniform moment factor for lateral buckling
    at_least: 0.44
    at_most: 1
    default: 1
    assumes: For lateral buckling the moment is taken as uniform
    optional_rule: true
  C_b:
    means: factor on the elastic lateral buckling moment for the shape of the moment diagram
    default: 1
    assumes: For lateral buckling the moment is taken as uniform
    optional_rule: true
  m_x:
    means: equivalent uniform moment factor for buckling about x
    at_least: 0.4
    at_most: 1
    default: 1
    assumes: The moment about x is taken as uniform
    optional_rule: true
  m_y:
    means: equivalent uniform moment factor for buckling about y
    at_least: 0.4
    at_most: 1
    default: 1
    assumes: The moment about y is taken as uniform
    optional_rule: true
  C_bx:
    means: moment gradient factor for a strut's buckling about x, over its whole length in that plane
    default: 1
    assumes: The moment about x is taken as uniform
    optional_rule: true
  C_by:
    means: moment gradient factor for a strut's buckling about y, over its whole length in that plane
    default: 1
    assumes: The moment about y is taken as uniform
    optional_rule: true
  C_mx:
    means: coefficient for unequal end moments about x
    at_least: 0.2
    at_most: 1
    default: 1
    assumes: The moment about x is taken as uniform
    optional_rule: true
  C_my:
    means: coefficient for unequal end moments about y
    at_least: 0.2
    at_most: 1
    default: 1
    assumes: The moment about y is taken as uniform
    optional_rule: true
  span:    {unit: mm, means: longest span between the centres of supports, along_member: true, settled: true, optional_rule: true}
  spacing: {unit: mm, means: distance between parallel members, along_member: true, optional_rule: true}
  support:
    means: how the member spans (continuous is three spans or more)
    choices: [simple, cantilever, two_span, continuous]
    settled: true
    optional_rule: true
  # In place of an effective length: the length between restraints, and how its ends are held.
  length_x:       {unit: mm, means: length between restraints to buckling about x, along_member: true, settled: true}
  length_y:       {unit: mm, means: length between restraints to buckling about y, along_member: true, settled: true}
  length_lateral: {unit: mm, means: length between lateral restraints of a beam, along_member: true, settled: true}
  ends_x:
    means: how the ends of a strut are held against buckling about x
    choices: [both_fixed, both_partly_fixed, fixed_and_pinned, both_pinned, fixed_with_sway, partly_fixed_with_sway,
              cantilever]
  ends_y:
    means: how the ends of a strut are held against buckling about y
    choices: [both_fixed, both_partly_fixed, fixed_and_pinned, both_pinned, fixed_with_sway, partly_fixed_with_sway,
              cantilever]
  ends_lateral:
    means: which rotations are held at the supports of a beam
    choices: [none, twist, twist_and_plan, all]
  root:
    means: how a cantilever is held at its support, over which it is continuous unless it is built in
    choices: [top_flange, partial_twist, lateral_and_twist, built_in]
  tip:
    means: how the tip of a cantilever is held
    choices: [free, top_flange, twist, lateral_and_twist]
  tip_moment:
    means: whether a moment at its tip is the main load on a cantilever
    is: flag
    default: false
    assumes: The cantilever's main load is not a moment at its tip
  in_truss:
    means: what a strut is in a truss whose nodes are held (a web member has a weld or two bolts at each end)
    choices: [chord, web, web_with_one_bolt]
    settled: true
  critical_load_factor: {means: elastic critical load factor of the sway frame that a strut is in, at_least: 1, settled: true}
  # In place of a code's own factor: the shape of the moment diagram between restraints.
  end_moment_ratio:
    means: smaller end moment about x over the larger, positive in single curvature, with no load between
    at_least: -1
    at_most: 1
    settled: true
    optional_rule: true
  end_moment_ratio_y:
    means: smaller end moment about y over the larger, positive in single curvature, with no load between
    at_least: -1
    at_most: 1
    settled: true
    optional_rule: true
  moment_at_quarter:
    unit: kNm
    means: moment about x a quarter of the way between restraints
    signed: true
    per_metre: true
    settled: true
    optional_rule: true
  moment_at_middle:
    unit: kNm
    means: moment about x midway between restraints
    signed: true
    per_metre: true
    settled: true
    optional_rule: true
  moment_at_three_quarters:
    unit: kNm
    means: moment about x three quarters of the way between restraints
    signed: true
    per_metre: true
    settled: true
    optional_rule: true
  analysis:
    means: whether the moments come from an elastic analysis, or were redistributed by plastic hinges
    choices: [elastic, plastic]
    default: elastic
    settled: true
  uniform_load_on:
    means: where the load acts, if the span is simple and its only load is uniform
    choices: [compression_flange, shear_centre, tension_flange]
    settled: true
    optional_rule: true
  distortional_length:
    unit: mm
    means: distance between restraints that stop the compressed flange and its lip turning
    along_member: true
    settled: true
    optional_rule: true
  point_loads:
    means: whether the span carries a concentrated load, or several that are far apart
    is: flag
    optional_rule: true
  curling_limit: {unit: mm, means: greatest movement of a flange toward the neutral axis that is accepted, settled: true}
  primary:
    means: whether it is a main beam onto columns, a column under more than 25 square metres of floor, or resists lateral load
    is: flag
    settled: true
    optional_rule: true
  lap_length:
    unit: mm
    means: distance between the end bolts of the lap over an inner support
    along_member: true
    optional_rule: true
  shortest_span: {unit: mm, means: shortest of the continuous spans, along_member: true, optional_rule: true}
  sway_x: {means: whether the frame can sway in the plane of bending about x, is: flag, settled: true, optional_rule: true}
  sway_y: {means: whether the frame can sway in the plane of bending about y, is: flag, settled: true, optional_rule: true}
  # No rule reads this, so it stops a pass. `batch` sets it in the report of a member that has a bad row.
  checked_in_part:
    means: other forces on the member, which could not be checked and so keep it from passing
    is: flag
    default: false

bearing:
  length:       {unit: mm, means: length of stiff bearing, offered_with: bearing}
  position:     {means: where the force acts (interior is over 1.5 depths clear of the end), choices: [end, interior]}
  end_distance: {unit: mm, means: clear distance from the bearing to the end of the member, at_least: 0}
  loading:      {means: whether an opposite force acts within 1.5 depths, choices: [one_flange, two_flange]}
  fastened:
    means: whether the flange is fastened to its support
    is: flag
    default: false
    assumes: The flange is not fastened to its support
  webs_held:
    means: whether the compressed edges of neighbouring webs are held sideways over an inner support
    is: flag
    settled: true
    optional_rule: true
