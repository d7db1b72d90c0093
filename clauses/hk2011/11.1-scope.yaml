# Which kinds of section the code has rules for. The shape alone decides all that is here.

- clause: "11"
  name: kind
  title: Kinds of section
  uses: {family: geometry.family}
  steps:
    round:        {means: a round tube, formula: family == "circular_tube"}
    hollow:       {means: "a tube, which 11.7 sends to Section 8", formula: round or family == "rectangular_tube"}
    pile:         {means: a wall of sheet piles under 11.8, formula: given(sheet_pile) and geometry.per_metre}
    thin:         {means: "a section or sheet profile under 11.1 to 11.6", formula: not hollow and not pile}
    sheet:        {means: a sheet profile, formula: geometry.per_metre and not pile}
    section:      {means: "a member under 11.1 to 11.6, and no sheet profile", formula: not hollow and not geometry.per_metre}
    free_form:    {means: a section of no usual kind, formula: family == "other"}
    hat:          {means: two webs that end in brims, formula: family == "hat"}
    angle:        {means: two legs and no web, formula: family == "angle"}
    back_to_back: {means: two channels whose webs are joined, formula: family == "back_to_back"}
    one_web:      {means: one web between two flanges, formula: family == "channel" or family == "zed"}
    reversible:   {means: alike in both senses of bending about x, formula: geometry.symmetric or geometry.point_symmetric}
    upright:      {means: symmetric about y alone, formula: geometry.symmetric_y and not geometry.symmetric}
    cantilever:   {means: a beam with one support, formula: given(member.support) and member.support == "cantilever"}
    can_distort:
      means: a plate has an edge that only a stiffener holds
      formula: geometry.lipped or hat or free_form or geometry.stiffened_webs or geometry.stiffened_flanges
  examples:
    - job: {section: &hat {shape: hat, depth: 60, width: 50, brim: 25, base_thickness: 1.2, inside_radius: 2}}
      expect: {hat: true, upright: true, can_distort: true, reversible: false, hollow: false}
      from: the definition

- clause: "11.1"
  name: flat_plates
  title: Sections with intermediate stiffeners
  governs: [section_moment_x, section_moment_y, member_moment_x, section_compression, member_compression,
            bending_and_shear, bending_and_bearing, biaxial_bending, tension_and_bending,
            compression_and_bending_section, compression_and_bending_member, deflection]
  limits:
    no_stiffeners:
      require: not geometry.stiffened_webs and not geometry.stiffened_flanges
      otherwise: no_rule
      because: >-
        the code has no rules for sections with intermediate stiffeners, and asks for tests or for another established
        procedure, such as that of another code
  examples:
    - job:
        section: &sigma {shape: sigma, depth: 200, width: 65, lip: 20, outer_web: 45, inner_web: 80, recess: 16,
                         base_thickness: 1.6, inside_radius: 3}
      expect: {no_stiffeners: no_rule}
      from: &text the clause's text

- clause: "11.1"
  name: flat_webs
  title: Webs that the formulas for shear and crushing fit
  governs: [shear, bearing, bending_and_shear, bending_and_bearing]
  limits:
    flat:
      require: not geometry.stiffened_webs
      otherwise: no_rule
      because: the code's formulas are for flat webs, and it has no rules for a web with folds or stiffeners
    between_flanges:
      clause: 11.4.1
      require: not kind.angle
      otherwise: no_rule
      because: the code's formulas are for a web between two flanges, and an angle has none
  examples:
    - {job: {section: *sigma}, expect: {flat: no_rule, between_flanges: true}, from: *text}

- clause: 11.4.5
  name: crushed_kinds
  title: Sections that the crushing tables fit
  governs: [bearing, bending_and_bearing]
  limits:
    open:
      clause: 8.4.10.4
      require: not kind.hollow
      otherwise: no_rule
      because: the code asks that a tube be examined under a concentrated force, and gives no formula
    tabulated:
      require: not kind.free_form
      otherwise: no_rule
      because: the crushing formulas are for the webs of channels, zeds, hats and plain sheet profiles, and this is none
  examples:
    - {job: {section: *hat}, expect: {open: true, tabulated: true}, from: *text}

- clause: 11.5.3
  name: sheet_actions
  title: Actions on a sheet profile
  governs: [section_moment_y, member_compression, biaxial_bending, compression_and_bending_section,
            compression_and_bending_member]
  limits:
    member:
      require: not geometry.per_metre
      otherwise: no_rule
      because: the rules for struts, and for a moment about y, are for single members and not for a width of sheeting
  examples:
    - {job: {section: *hat}, expect: {member: true}, from: *text}

- clause: 11.5.5
  name: angle_actions
  title: Compression with bending in an angle
  governs: [compression_and_bending_section, compression_and_bending_member]
  limits:
    principal_axes:
      require: not kind.angle
      otherwise: no_rule
      because: the interaction takes moments about principal axes, and an angle's x and y are not principal
  examples:
    - {job: {section: *hat}, expect: {principal_axes: true}, from: *text}
