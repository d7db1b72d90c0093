# Unfactored loads, and what the codes ask of a structure as a whole.

# A whole beam, in place of `actions`. The program analyses it, and hands the rules each section as an ordinary job.
beam:
  feature: beam under unfactored loads
  spans:            {unit: mm, means: span between the centres of supports, several: true, along_member: true, offered_with: beam}
  left_cantilever:  {unit: mm, means: length beyond the first support, along_member: true}
  right_cantilever: {unit: mm, means: "length beyond the last support, which is built in if there is no span", along_member: true}
  lap:              {unit: mm, means: distance between the end bolts of the lap over each inner support, along_member: true}
  bridging:         {means: rows of bridging equally spaced in a span, whole: true, at_least: 0, at_most: 10, several: true}
  effective_length_cantilever:
    unit: mm
    means: effective length for lateral buckling of a cantilever's free flanges
    words: {restrained: 0}
    along_member: true
  supports:
    means: whether a flange bears on each support, or the web is bolted to a cleat
    choices: [bearing, cleats]
    default: bearing
    assumes: Each reaction bears on a flange, whether it acts up or down
  end_bearing: {unit: mm, means: "length of stiff bearing at the two outer supports, if it is not bearing.length"}
  spacing:     {unit: mm, means: width of roof or floor or wall that the beam carries, along_member: true, offered_with: beam}
  loads:
    unit: kN/m
    means: unfactored uniform load (positive downward)
    parts: [dead, imposed, wind]
    signed: true
    several: true
    offered_with: beam
  point_loads:
    means: unfactored point loads
    columns:
      at:      {unit: mm, means: distance from the left end of the beam, at_least: 0, along_member: true}
      dead:    {unit: kN, means: unfactored dead point load, signed: true, per_metre: true}
      imposed: {unit: kN, means: unfactored imposed point load, signed: true, per_metre: true}
      wind:    {unit: kN, means: unfactored wind point load, signed: true, per_metre: true}
      bearing: {unit: mm, means: length of stiff bearing under the point load}
  in_service:
    means: "combinations whose deflection is limited, in place of the code's"
    columns:
      dead:    {means: factor on dead load in service, at_least: 0}
      imposed: {means: factor on imposed load in service, at_least: 0}
      wind:    {means: factor on wind in service, at_least: 0}

# Unfactored actions by load case, in place of `actions`. A case can be a list of alternatives that never act together.
loads:
  feature: unfactored actions by load case
  dead:             {means: dead load, holds: actions, offered_with: loads}
  imposed:          {means: imposed load, holds: actions, offered_with: loads}
  wind:             {means: wind load, holds: actions, offered_with: loads}
  temperature:      {means: change of temperature, holds: actions}
  earth_water:      {means: earth and water load, holds: actions}
  settlement:       {means: differential settlement, holds: actions}
  snow_drift:       {means: local drift of snow, holds: actions}
  crane_vertical:   {means: vertical crane load, holds: actions}
  crane_horizontal: {means: horizontal crane load, holds: actions}
  accidental:       {means: extreme event, holds: actions}
  earthquake:       {means: ultimate earthquake action, holds: actions}
  working_for: {means: number of the combination whose working is shown, whole: true}

# A code reads these only where it leaves the factors to the engineer or to another standard.
factors:
  situation:
    means: what is being designed or assessed
    choices: [normal, existing, temporary]
    default: normal
    settled: true
    assumes: The structure is new and permanent
    optional_rule: true
  dead:            {means: factor on adverse dead load, at_least: 1, settled: true, optional_rule: true}
  dead_alone:      {means: factor on dead load that acts alone, at_least: 1, settled: true, optional_rule: true}
  dead_beneficial: {means: factor on dead load where it helps, at_most: 1, settled: true, optional_rule: true}
  imposed:         {means: factor on imposed load, at_least: 1, settled: true, optional_rule: true}
  wind:            {means: factor on wind load, at_least: 1, settled: true, optional_rule: true}
  companion:
    means: factor on imposed load that acts with wind or earthquake
    at_least: 0
    settled: true
    optional_rule: true
  storage:
    means: whether the imposed load is permanent, or the building is for storage or industry
    is: flag
    default: true
    settled: true
    assumes: The whole imposed load may be present in an extreme event
    optional_rule: true

overturning:
  feature: stability against overturning
  restoring: {unit: kNm, means: unfactored restoring moment of the dead load that is sure to be present, required: true}
  dead:
    unit: kNm
    means: unfactored overturning moment of dead load
    at_least: 0
    default: 0
    assumes: No dead load overturns
  imposed:
    unit: kNm
    means: unfactored overturning moment of imposed load
    at_least: 0
    default: 0
    assumes: No imposed load overturns
  wind:      {unit: kNm, means: unfactored overturning moment of wind, at_least: 0, default: 0, assumes: No wind overturns}

lift_off:
  feature: stability against lifting off a seating
  restoring: {unit: kN, means: unfactored downward force of the dead load that is sure to be present, required: true}
  dead:      {unit: kN, means: unfactored upward force from dead load, at_least: 0, default: 0, assumes: No dead load lifts}
  imposed:
    unit: kN
    means: unfactored upward force from imposed load
    at_least: 0
    default: 0
    assumes: No imposed load lifts
  wind:      {unit: kN, means: unfactored upward force from wind, at_least: 0, default: 0, assumes: No wind lifts}

# One floor or roof of a frame.
sway:
  feature: notional horizontal force at one level
  dead:    {unit: kN, means: unfactored dead load from the level, required: true}
  imposed: {unit: kN, means: unfactored vertical imposed load from the level, at_least: 0, required: true}
  height:  {unit: mm, means: height of the whole structure, along_member: true, settled: true, optional_rule: true}
  columns:
    means: number of columns in the row that carry at least half the mean load
    whole: true
    settled: true
    optional_rule: true
  face_area: {unit: m^2, means: area of the enclosing elevation that the level serves, at_least: 0, optional_rule: true}
  sensitive:
    means: whether the structure is very sensitive to sway, as platforms, scaffolds and stands are
    is: flag
    default: true
    assumes: The structure is very sensitive to sway
    optional_rule: true

semi_rigid:
  feature: end restraint of a beam in a simple frame
  free_moment: {unit: kNm, means: greatest factored moment in the beam if it were simply supported, required: true}
  end_moment:  {unit: kNm, means: restraint moment that is assumed at its end, required: true}
  other_side:
    unit: kNm
    means: restraint moment of the beam on the other side of the column
    at_least: 0
    default: 0
    assumes: No beam on the other side balances the column
  both_ends: {means: whether both ends have that restraint, is: flag, default: false, assumes: Only one end is restrained}
  braced:    {means: whether the frame is held against sway in both directions, is: flag, required: true}

tying:
  feature: anchorage of a closely spaced stud at the edge of a floor
  vertical_load: {unit: kN, means: factored vertical load in the stud, required: true}
  strength:      {unit: kN, means: design strength of the tie and its connections, settled: true}

seismic:
  feature: system that resists earthquake
  system:
    means: kind of system, or special_study if a study has shown its ductility
    choices: [assemblage, semi_rigid, other, special_study]
    required: true
  ductility_factor: {means: structural ductility factor at the ultimate limit state, at_least: 1, required: true}
  deflection_limited:
    means: whether deflections in service must be limited
    is: flag
    default: true
    assumes: Deflections in service must be limited

advanced_analysis:
  feature: analysis of a frame with yielding, buckling and imperfections
  system:       {means: kind of frame, choices: [portal_frame, storage_rack, other], required: true}
  load_ratio:   {means: greatest multiple of the factored actions that the frame carries in the analysis, settled: true}
  length:       {unit: mm, means: length of a member between its connections, along_member: true, settled: true}
  local_stress:        {unit: MPa, means: elastic local buckling stress of the member, settled: true}
  distortional_stress: {unit: MPa, means: elastic distortional buckling stress of the member, settled: true}

expansion:
  feature: change of temperature
  length:  {unit: mm, means: length that is free to move, along_member: true, required: true}
  lowest:  {unit: degC, means: lowest mean temperature of the steel, signed: true, at_least: -273 degC, settled: true}
  highest: {unit: degC, means: highest mean temperature of the steel, signed: true, at_least: -273 degC, settled: true}
