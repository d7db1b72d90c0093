# Welds, pins and fatigue.

# One weld, or one pin. The sheet is of the job's steel, and so is its support unless the job gives other strengths.
weld:
  feature: weld
  type:
    means: kind of weld
    choices: [butt, fillet, flare_bevel, flare_v, arc_spot, arc_seam, resistance_spot]
    synonyms:
      butt:     [groove]
      arc_spot: [puddle, puddle weld]
      arc_seam: [elongated arc spot]
    settled: true
    required: true
  sheet_thickness:          {unit: mm, means: base thickness of the sheet that is welded, optional_rule: true}
  support_thickness:        {unit: mm, means: base thickness of the support to which it is welded, optional_rule: true}
  support_yield_strength:   {unit: MPa, means: yield strength of the support, settled: true, optional_rule: true}
  support_tensile_strength: {unit: MPa, means: tensile strength of the support, settled: true, optional_rule: true}
  electrode:
    means: strength symbol of the electrode in the EN and ISO standards
    choices: ["35", "38", "42", "46", "50"]
    optional_rule: true
  electrode_tensile_strength: {unit: MPa, means: tensile strength of the weld metal, optional_rule: true}
  electrode_yield_strength:   {unit: MPa, means: yield strength of the weld metal, optional_rule: true}
  length:
    unit: mm
    means: length of one run without its returns, or of a seam between the centres of its round ends
    optional_rule: true
  throat: {unit: mm, means: "throat, if less than the legs or the sheet would give", optional_rule: true}
  # Fillet and flare welds.
  leg:      {unit: mm, means: "leg length, or the shorter of two", optional_rule: true}
  long_leg: {unit: mm, means: the longer leg of an unequal fillet, optional_rule: true}
  angle:
    unit: deg
    means: angle between the fusion faces of a fillet
    at_least: 1 deg
    at_most: 179 deg
    default: 90 deg
    assumes: The faces of the fillet weld are square
  returned_ends:
    means: number of ends at which a fillet continues round a corner
    whole: true
    at_least: 0
    at_most: 2
    default: 0
    assumes: The fillet weld has no end returns
    optional_rule: true
  return_length: {unit: mm, means: length of the shorter return, optional_rule: true}
  lap:           {unit: mm, means: overlap of the parts in a lap joint, optional_rule: true}
  lap_welds:     {means: number of fillet welds that hold the lap, whole: true, optional_rule: true}
  restrained:
    means: whether the parts are held against opening and tilting at the weld
    is: flag
    default: false
    assumes: The parts can open or tilt at the weld
    optional_rule: true
  side_spacing: {unit: mm, means: distance between two side welds that alone connect the end of a part, optional_rule: true}
  gap:          {unit: mm, means: clear gap between the runs of an intermittent fillet, at_least: 2 mm, optional_rule: true}
  gap_stress:
    means: stress in the part that an intermittent fillet holds
    choices: [compression, tension]
    default: compression
    assumes: The part that the intermittent weld holds can be in compression
    optional_rule: true
  flush_radius: {unit: mm, means: outside radius of the bend at a flare weld that is filled flush, optional_rule: true}
  lip_height:   {unit: mm, means: height of the shorter lip beyond a flare weld, optional_rule: true}
  # Spot and seam welds. At a seam, distances run from the centre of the nearer round end.
  diameter: {unit: mm, means: "visible diameter of a spot weld, or width of a seam", optional_rule: true}
  sheets:
    means: number of equal sheets through which an arc spot or seam weld passes
    whole: true
    default: 1
    assumes: The weld passes through one sheet
  end_distance:     {unit: mm, means: distance from its centre to the sheet's end along the force, optional_rule: true}
  edge_distance:    {unit: mm, means: distance from the weld's centre to the nearest side of the sheet, optional_rule: true}
  pitch:            {unit: mm, means: least distance between the centres of spot welds, optional_rule: true}
  washer_thickness: {unit: mm, means: thickness of a weld washer, optional_rule: true}
  washer_hole:      {unit: mm, means: diameter of the hole in a weld washer, optional_rule: true}
  spot_strength:    {unit: kN, means: nominal shear strength of a resistance spot weld to AS/NZS 5.2.7, optional_rule: true}

pin:
  feature: power-actuated pin
  diameter:               {unit: mm, means: diameter of the pin's shank}
  sheet_thickness:        {unit: mm, means: base thickness of the sheet under the head}
  support_thickness:      {unit: mm, means: thickness of the steel into which the pin is driven}
  support_yield_strength: {unit: MPa, means: yield strength of the support, optional_rule: true}
  head:
    means: kind of head (a tapered head or a stud locks its washer, and a spring washer collapses)
    choices: [flat, tapered, threaded_stud, spring_washer]
    synonyms: {spring_washer: [top hat, collapsible]}
    optional_rule: true
  head_diameter:    {unit: mm, means: greatest diameter of a tapered head or a stud, optional_rule: true}
  washer_diameter:  {unit: mm, means: "diameter of the washer, or of the head if there is none"}
  washer_thickness: {unit: mm, means: thickness of the washer, optional_rule: true}
  hardness:         {means: Rockwell C hardness of the pin, at_least: 20, at_most: 70, optional_rule: true}
  point_length:     {unit: mm, means: length of the pin's point, optional_rule: true}
  penetration:      {unit: mm, means: distance from the near face of the support to the pin's tip, optional_rule: true}
  end_distance:     {unit: mm, means: distance from the pin's centre to the nearest end of either part along the force}
  edge_distance:    {unit: mm, means: distance from the pin's centre to the nearest side of either part}
  in_line:          {means: number of pins in one line along the force, whole: true, optional_rule: true}
  lines:            {means: number of lines of pins side by side, whole: true, optional_rule: true}
  pitch:            {unit: mm, means: spacing of pins along the force}
  gauge:            {unit: mm, means: spacing of pins across the force}
  tested_shear:     {unit: kN, means: the pin's own shear strength from its maker's tests}
  tested_pull_out:  {unit: kN, means: nominal pull-out strength from its maker's tests, optional_rule: true}
  design_pull_out:  {unit: kN, means: design pull-out capacity from tests to the code}

# One detail under repeated load. Its stresses are elastic and unfactored, with no factor for stress concentration.
fatigue:
  feature: fatigue
  detail:
    means: what there is at the point where a crack could start
    choices: [plain, continuous_weld, transverse_weld, longitudinal_weld, intermittent_weld, spot_weld, bolt_or_screw]
    required: true
  attachment_length: {unit: mm, means: length of a longitudinal weld along the stress}
  spectrum:
    means: number of stress ranges in the design life
    required: true
    columns:
      range:  {unit: MPa, means: stress range}
      cycles: {means: number of cycles}
  stress:
    means: kind of stress in the spectrum
    choices: [normal, shear]
    default: normal
    settled: true
    assumes: The stress ranges are of normal stress
  peak_stress:     {unit: MPa, means: greatest tensile stress under unfactored loads, at_least: 0}
  shear_strength:  {unit: MPa, means: fatigue strength of the detail in shear at 2 million cycles}
  sheet_thickness: {unit: mm, means: "base thickness at the detail, if it is not the section's", settled: true}
  plate_thickness: {unit: mm, means: thickest plate that a transverse fillet or butt weld joins at the detail}
  redundant:
    means: whether the structure would stand if the detail failed
    is: flag
    default: false
    assumes: The detail has no other load path beside it
  inspected:
    means: whether the detail can be reached and is inspected regularly
    is: flag
    default: false
    assumes: The detail is not inspected regularly
  regular_loading:
    means: whether the cycles are fairly regular and were estimated by the usual methods
    is: flag
    default: false
    assumes: The stress history may be highly irregular
  capacity_factor: {means: the engineer's capacity factor for fatigue, at_most: 1}
  temperature:     {unit: degC, means: highest temperature in service, signed: true}
  corrosive:
    means: whether the steel is unprotected in an aggressive atmosphere
    is: flag
    default: false
    assumes: The steel is protected against corrosion, or its atmosphere is mild
