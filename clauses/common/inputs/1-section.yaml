# The keys of a job. Every code reads the same ones, so that one job runs under all of them.
# A number must be more than zero unless it says `signed` or `at_least`.

section:
  shape:
    means: shape of the section
    choices: [channel, lipped_channel, zed, lipped_zed, sigma, hat, angle, lipped_angle, back_to_back, boxed,
              trapezoidal_sheet, reentrant_sheet, rectangular_tube, circular_tube, custom]
    synonyms:
      channel:           [plain channel, unlipped channel, u, u section, track]
      lipped_channel:    [c, cee, c section, lipped c, lipped cee]
      zed:               [z, zee, z section, plain zed, plain z, plain zee, unlipped zed]
      lipped_zed:        [lipped z, lipped zee]
      sigma:             [sigma section]
      hat:               [top hat, tophat, hat section, omega]
      angle:             [l, plain angle, equal angle, unequal angle]
      back_to_back:      [back to back channels, back to back pair, double channel]
      boxed:             [boxed channels, boxed pair, toe to toe]
      trapezoidal_sheet: [trapezoidal, trapezoidal sheeting, trapezoidal deck, sheet, sheeting, deck]
      reentrant_sheet:   [reentrant, re-entrant, reentrant sheeting, re-entrant sheet, re-entrant sheeting, dovetail]
      rectangular_tube:  [rhs, shs, square tube, rectangular hollow section, square hollow section]
      circular_tube:     [chs, round tube, pipe, circular hollow section]
  depth:             {unit: mm, means: overall depth}
  width:             {unit: mm, means: overall width of a flange}
  lip:               {unit: mm, means: overall length of a lip}
  base_thickness:    {unit: mm, means: thickness of the steel without its coating}
  nominal_thickness: {unit: mm, means: thickness with the coating}
  coating:           {unit: mm, means: thickness of the coating on both faces together, at_least: 0}
  inside_radius:     {unit: mm, means: inside radius of the bends, at_least: 0}
  # Sizes that only some shapes have.
  bottom_width: {unit: mm, means: overall width of the bottom flange}
  bottom_lip:   {unit: mm, means: overall length of the bottom lip}
  lip_angle:    {unit: deg, means: angle through which a lip turns from its flange, at_least: 10 deg, at_most: 170 deg}
  outer_web:    {unit: mm, means: overall depth of each outer part of the web}
  inner_web:    {unit: mm, means: depth of the inner part of the web}
  recess:       {unit: mm, means: distance by which the inner part of the web is set in}
  brim:         {unit: mm, means: overall width of each outstanding flange}
  web_angle:    {unit: deg, means: angle of the webs to the flanges, at_least: 15 deg, at_most: 135 deg}
  pitch:        {unit: mm, means: distance between the centres of the ribs}
  crest:        {unit: mm, means: width of a top flange along the mid-line}
  trough:       {unit: mm, means: width of a bottom flange along the mid-line}
  diameter:     {unit: mm, means: outside diameter}
  seams:        {means: how the two channels are joined, choices: [fastened, welded]}
  web_stiffeners:         {means: number of stiffeners in a web, whole: true, at_least: 1, at_most: 4}
  web_stiffener_width:    {unit: mm, means: opening of a stiffener in a web}
  web_stiffener_depth:    {unit: mm, means: depth of a stiffener in a web}
  flange_stiffeners:      {means: number of stiffeners in a flange, whole: true, at_least: 1, at_most: 4}
  trough_stiffeners:      {means: number of stiffeners in a trough, whole: true, at_least: 1, at_most: 4}
  flange_stiffener_width: {unit: mm, means: opening of a stiffener in a flange}
  flange_stiffener_depth: {unit: mm, means: depth of a stiffener in a flange}
  # A custom section. The points of a DXF file take the file's place when the job is opened.
  points:    {is: text, means: "points of the mid-line, in mm"}
  source:    {is: text, means: where the points come from}
  dxf:       {is: text, means: file that draws the section}
  dxf_layer: {is: text, means: layer on which it is drawn}
  dxf_unit:  {means: unit in which it is drawn, choices: [mm, cm, m, inch], synonyms: {inch: [in, inches]}}

material:
  grade:
    means: grade of the steel
    settled: true
    choices: [S235, S275, S355, S220G, S250G, S280G, S320G, S350G, S315MC, S355MC, S420MC, S260NC, S315NC, S355NC, S420NC,
              34/20, 37/23, 43/25, 50/35, 40/30, 43/35, 40F30, 43F35, HS3, HS4, DD11, DD12, G250, G300, G350,
              G450, G500, G550, C250, C350, C450, HA1, HA3, HA4N, HA200, HA250, HU250, HA250/1, HA300, HU300,
              HA300/1, HU300/1, HA350, HW350, HA400, XF300, XF400, XF500, CA220, CA260, CW300, CA350, CA500,
              WR350, S450, S460, S550, S690, Q235, Q345, Q355, Q390, Q420, Q460, Q550, Q690, A36, A572-50,
              plate_200, plate_250, plate_300, plate_350, plate_400, plate_450, SN400, SN490, A500-B, SGC340,
              SGC400, SGC440, SGC490, SGC570, CGC340, CGC400, CGC440, CGC490, CGC570, SGLCC, SGLC400, SGLC440,
              SGLC490, SGLC570, CGLCC, CGLC400, CGLC440, CGLC490, CGLC570, A308-170, A308-205, A308-230,
              A308-275, A308-550, A653-230, A653-255, A653-275, A653-340, A653-550, A792-230, A792-255,
              A792-275, A792-340, A792-550]
    synonyms:
      S220G:     [S220GD, S220GD+Z, S 220 G]
      S250G:     [S250GD, S250GD+Z, S 250 G]
      S280G:     [S280GD, S280GD+Z, S 280 G]
      S320G:     [S320GD, S320GD+Z, S 320 G]
      S350G:     [S350GD, S350GD+Z, S 350 G]
      S235:      [S235JR, S235JRH, S235J0, S235J2]
      S275:      [S275JR, S275JRC, S275J0, S275J0H, S275J2, S275J2H]
      S355:      [S355JR, S355J0, S355J0C, S355J0H, S355J2, S355J2H]
      C250:      [C250L0]
      C350:      [C350L0]
      C450:      [C450L0]
      plate_250: [250L15]
      plate_300: [300L15]
      plate_350: [350L15]
      plate_400: [400L15]
      plate_450: [450L15]
      WR350:     [WR350/L0]
      SN400:     [SN400A, SN400B, SN400C]
      SN490:     [SN490B, SN490C]
    offered_with: material
  yield_strength:   {unit: MPa, means: yield strength, offered_with: material}
  tensile_strength: {unit: MPa, means: tensile strength, offered_with: material}
  steel_class:
    means: class of the steel's certification in Hong Kong
    choices: ["1", "1H", "2", "3"]
    default: "1"
    assumes: The steel is certified to a reference standard
    optional_rule: true
  ductility:
    means: whether the strip meets the code's elongation rule
    choices: [unconfirmed, normal, low]
    default: unconfirmed
    assumes: The steel is taken to be ductile, unless a warning says otherwise
  elongation_50:  {means: "elongation at failure over 50 mm, in per cent", at_most: 100, settled: true}
  elongation_200: {means: "elongation at failure over 200 mm, in per cent", at_most: 100, settled: true}
  elongation_proportional:
    means: elongation at failure over 5.65 times the root of the specimen's area, in per cent
    at_most: 100
    settled: true
  local_elongation:   {means: "elongation over 13 mm across the fracture, in per cent", settled: true}
  uniform_elongation: {means: "elongation outside the fracture, in per cent", at_most: 100, settled: true}
  delivered_thickness: {unit: mm, means: least thickness of the bare steel as delivered, settled: true}
  heated_after_forming:
    means: whether the member is welded, galvanized, annealed or otherwise heated after it is formed
    is: flag
    optional_rule: true
  service_temperature:
    unit: degC
    means: lowest temperature of the steel in service
    signed: true
    at_least: -273 degC
    settled: true
  service_stress:      {unit: MPa, means: greatest tensile stress under unfactored loads, settled: true, optional_rule: true}
  charpy_temperature:
    unit: degC
    means: temperature at which the impact energy is guaranteed
    signed: true
    settled: true
    optional_rule: true
  charpy_energy:       {means: "guaranteed Charpy impact energy, in joules", optional_rule: true}
  elongation_80: {means: "elongation at failure over 80 mm, in per cent", at_most: 100, optional_rule: true}
