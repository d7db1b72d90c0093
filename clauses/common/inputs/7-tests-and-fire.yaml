# Design by testing, and fire.

# Design by testing. The loads of a test are totals on the specimen, and actions.tested_force acts as they did.
test:
  feature: design by testing
  type:
    means: kind of test
    choices: [failure, stub_column, tension, bending, inner_support, fastener_shear, fastener_tension, proof, strength,
              stiffness, coupons]
    synonyms: {failure: [prototype], fastener_tension: [cross tension]}
    settled: true
    required: true
  results:
    means: number of specimens
    optional_rule: true
    columns:
      load:               {unit: kN, means: greatest load on the specimen, optional_rule: true}
      damage_load:        {unit: kN, means: load at which a crack spread or the displacement became gross, optional_rule: true}
      parameter:          {means: value of the one thing that was varied, optional_rule: true}
      predicted:
        unit: kN
        means: load that a design expression predicts from the specimen's measured properties
        optional_rule: true
      deflection:         {unit: mm, means: "its displacement at the end of the test, less that of the rig", optional_rule: true}
      elastic_deflection: {unit: mm, means: its greatest elastic displacement, optional_rule: true}
      final_load:         {unit: kN, means: load when the test was stopped, at_least: 0, optional_rule: true}
      duration:           {unit: seconds, means: time that the test took, optional_rule: true}
      stiffness:          {unit: kNm, means: its rotational stiffness for each radian, optional_rule: true}
  # For a family of tests: the member that is being designed.
  parameter: {means: value of the varied thing in the design, settled: true, optional_rule: true}
  predicted:
    unit: kN
    means: load that the design expression predicts from nominal properties
    settled: true
    optional_rule: true
  # The scatter of production.
  item:
    means: what was tested, which sets the least scatter
    choices: [member, connector, connection, assembly]
    default: connection
    assumes: The tested item has the scatter of a connection or an assembly
    optional_rule: true
  material_variation:    {means: coefficient of variation of the material in production, settled: true, optional_rule: true}
  fabrication_variation: {means: coefficient of variation from fabrication, settled: true, optional_rule: true}
  variation_established:
    means: whether a full programme of tests established those two, so that no least value applies
    is: flag
    settled: true
    optional_rule: true
  material_factor:
    means: mean of the material's strength in production over that in the tests
    at_most: 2
    optional_rule: true
  fabrication_factor:
    means: mean of the effect of fabrication in production over that in the tests
    at_most: 2
    optional_rule: true
  capacity_factor:
    means: capacity factor of the design expression from a reliability analysis
    at_most: 1
    optional_rule: true
  # The specimens as measured.
  coupons:
    means: number of coupons
    optional_rule: true
    columns:
      yield_strength:   {unit: MPa, means: yield strength of the coupon, optional_rule: true}
      tensile_strength: {unit: MPa, means: its tensile strength, optional_rule: true}
      area:             {unit: mm^2, means: area of the flat or the component for which it stands, optional_rule: true}
  unformed_yield_strength: {unit: MPa, means: measured yield strength of the strip before forming, optional_rule: true}
  nominal_thickness:
    unit: mm
    means: "specified base thickness, if it is not the section's"
    settled: true
    optional_rule: true
  measured_thickness: {unit: mm, means: measured base thickness, optional_rule: true}
  measured_depth:     {unit: mm, means: measured depth, settled: true, optional_rule: true}
  measured_width:     {unit: mm, means: measured width of a flange, optional_rule: true}
  property_ratio:
    means: measured over nominal value of the section property that resisted
    settled: true
    optional_rule: true
  capacity_ratio:
    means: capacity calculated from measured values over that from nominal ones
    settled: true
    optional_rule: true
  failure:
    means: how the specimens failed
    choices: [yielding, rupture, sudden_buckling, overall_buckling, local_buckling]
    settled: true
    optional_rule: true
  slenderness: {means: effective length over radius of gyration of a specimen that buckled, settled: true, optional_rule: true}
  # How the test was made.
  increments:       {means: number of steps in which the load was applied, whole: true, optional_rule: true}
  bedding_load:     {unit: kN, means: load that bedded the specimen down, settled: true, optional_rule: true}
  service_load:     {unit: kN, means: unfactored load on the tested item, optional_rule: true}
  length:           {unit: mm, means: "length of a specimen between its grips or platens, or its span", optional_rule: true}
  support_spacing:  {unit: mm, means: distance between the lateral supports of a specimen, optional_rule: true}
  buckling_length:  {unit: mm, means: expected buckling length of the lips or stiffeners of a stub, optional_rule: true}
  for_control:
    means: whether stubs are crushed to control the yield strength
    is: flag
    settled: true
    optional_rule: true
  failure_distance: {unit: mm, means: least distance from a grip to where a tie failed, at_least: 0, optional_rule: true}
  load_spacing:     {unit: mm, means: distance between the two loads on a beam, at_least: 0, optional_rule: true}
  # A single fastener.
  fastener_diameter: {unit: mm, means: diameter of the fastener's shank or of the clinch, optional_rule: true}
  fastener_offset:
    unit: mm
    means: greatest distance of a fastener from its specified place
    at_least: 0
    optional_rule: true
  strip_width:       {unit: mm, means: width of the two strips, optional_rule: true}
  lap:               {unit: mm, means: length of their lap, optional_rule: true}
  gauge_length:      {unit: mm, means: length over which the displacement is measured, optional_rule: true}
  packed:            {means: whether shims or adjustable grips centre the load on the lap, is: flag, optional_rule: true}
  force_error:       {means: greatest error in a measured force as a share of it, optional_rule: true}
  displacement_error: {unit: mm, means: greatest error in a measured displacement, optional_rule: true}
  # A proof or a strength test. Its loads are unfactored.
  dead_load:    {unit: kN, means: whole dead load in service, at_least: 0, optional_rule: true}
  dead_present: {unit: kN, means: part of it that is present in the test, at_least: 0, optional_rule: true}
  imposed_load: {unit: kN, means: imposed load in service, at_least: 0, optional_rule: true}
  wind_load:    {unit: kN, means: "wind load in service, negative for a test in uplift", signed: true, optional_rule: true}
  load:
    unit: kN
    means: "load that was held, with the dead load present unless the test is in uplift"
    optional_rule: true
  deflection:   {unit: mm, means: greatest deflection under that load, optional_rule: true}
  residual_deflection: {unit: mm, means: deflection that remained without it, at_least: 0, optional_rule: true}
  behaviour:
    means: how the specimen behaved (failed is a collapse, a spreading crack or a gross displacement)
    choices: [linear, non_linear, failed]
    optional_rule: true
  interval:         {unit: minutes, means: time between readings while the load was held, optional_rule: true}
  steady_intervals: {means: number of those in which the deflection did not grow, whole: true, at_least: 0, optional_rule: true}
  attempt:          {means: "which proof test of this specimen it is: 1, or 2 for the repeat", whole: true, optional_rule: true}
  proof_passed:     {means: whether the specimen first passed a proof test, is: flag, optional_rule: true}
  strength_load:    {unit: kN, means: mean load that the specimens held in strength tests, settled: true, optional_rule: true}
  # A proof test of production, against that of the prototype.
  samples:              {means: number of samples that were taken from the batch, whole: true, optional_rule: true}
  prototype_deflection:
    unit: mm
    means: greatest deflection of the prototype in its proof test
    settled: true
    optional_rule: true
  prototype_residual:   {unit: mm, means: residual deflection of the prototype in that test, settled: true, optional_rule: true}

# A job with this block is the fire situation: its actions are those of the combination for fire.
fire:
  feature: fire
  rating: {unit: minutes, means: period for which the member must stand in the standard fire, required: true}
  method:
    means: how the period is shown
    choices: [test, limiting_temperature, capacity]
    settled: true
    required: true
  part_of:
    means: what the member lies in (a wall is heated from one side and a floor from below)
    choices: [wall, floor, neither]
    settled: true
    required: true
    optional_rule: true
  height: {unit: mm, means: height of a wall stud, along_member: true, optional_rule: true}
  heating:
    means: number of times at which the temperature of the protected steel is known
    optional_rule: true
    columns:
      time:        {unit: minutes, means: time in the standard fire, at_least: 0, optional_rule: true}
      hot_flange:  {unit: degC, means: greatest temperature in the section, at_least: 20 degC, optional_rule: true}
      cold_flange: {unit: degC, means: temperature of the flange away from the fire, at_least: 20 degC, optional_rule: true}
  heating_from: {means: source of those temperatures, choices: [test, analysis], optional_rule: true}
  limiting_temperature:
    unit: degC
    means: limiting temperature that tests or analyses show at tested_load_ratio
    at_least: 20 degC
    settled: true
    optional_rule: true
  proportional_limit:
    means: proportional limit of the hot steel over its yield stress
    at_most: 1
    optional_rule: true
  properties:
    means: whether to list the hot steel's thermal properties and its curve of stress and strain
    is: flag
    default: false
    settled: true
    optional_rule: true
  # The prototype of a standard fire test.
  as_tested:
    means: whether the member and its exposure are those of the prototype, and its protection is at least as good
    is: flag
    optional_rule: true
  held_as_tested:
    means: whether the supports are those of the prototype, and the restraints are at least as good
    is: flag
    optional_rule: true
  tested_thickness:  {unit: mm, means: base thickness of the prototype, optional_rule: true}
  tested_load_ratio: {means: load ratio of the prototype, at_most: 2, optional_rule: true}
  tested_period:     {unit: minutes, means: period for which the prototype stood, optional_rule: true}
