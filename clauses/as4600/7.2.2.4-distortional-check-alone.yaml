# For a code that has no distortional check of its own. It applies these with its design strength as f_y.

- clause: 7.2.2.4.2
  name: distortion_in_bending
  title: Moment capacity, allowing for distortional buckling
  takes:
    side: {choices: [top, bottom, left, right], means: the compressed side}
    M_c:  {unit: kNm, means: moment capacity with no allowance for it}
  uses: {M_bd: beam.M_bd, distorts: beam.distorts}
  steps:
    beams: {apply: direct_beams}
    beam:
      means: which side is compressed
      cases:
        top:    {when: side == "top", use: beams.top}
        bottom: {when: side == "bottom", use: beams.bottom}
        left:   {when: side == "left", use: beams.left}
        right:  {when: side == "right", use: beams.right}
    phi_b:
      means: axis of bending
      cases:
        about_x: {when: side == "top" or side == "bottom", use: beams.phi_bx}
        about_y: {when: side == "left" or side == "right", use: beams.phi_by}
    M_cd:
      unit: kNm
      means: moment capacity
      least_of:
        section:      {formula: M_c}
        distortional: {when: distorts, formula: phi_b * M_bd}
  gives: M_cd
  notes: &fasteners
    - {when: given(fastener_holes), text: "Holes for fasteners are taken as filled, and so to have no effect on distortion."}
  examples:
    - given: {side: bottom, M_c: 16 kNm}
      job:
        section: &cee {shape: lipped_channel, depth: 203, width: 76, lip: 19, base_thickness: 1.9, inside_radius: 5}
        material: &G450 {yield_strength: 450, tensile_strength: 480}
        options: &formulas {method: direct_strength, buckling: appendix_d}
      expect: {M_cd: 12.685 kNm}
      from: &text model-computed by a separate calculation from the standard's text
    - given: {side: right, M_c: 5 kNm}
      job: {section: *cee, material: *G450, options: *formulas}
      expect: {M_cd: 2.5024 kNm}
      from: *text
    - given: {side: left, M_c: 5 kNm}
      job: {section: *cee, material: *G450, options: *formulas}
      expect: {M_cd: 5.000 kNm}
      from: *text

- clause: 7.2.1.4.1
  name: distortion_in_compression
  title: Section capacity in compression, allowing for distortional buckling
  takes:
    P_cs: {unit: kN, means: capacity with no allowance for it}
  uses: {N_cd: strut.N_cd, phi_c: strut.phi_c, distorts: strut.distorts}
  steps:
    strut: {apply: direct_strut}
    P_cd:
      unit: kN
      means: section capacity in compression
      least_of:
        section:      {formula: P_cs}
        distortional: {when: distorts, formula: phi_c * N_cd}
  gives: P_cd
  notes: *fasteners
  examples:
    - given: {P_cs: 170 kN}
      job: {section: *cee, material: *G450, options: *formulas}
      expect: {P_cd: 138.56 kN}
      from: *text
    - given: {P_cs: 170 kN}
      job:
        section: {shape: channel, depth: 100, width: 50, base_thickness: 2, inside_radius: 2}
        material: *G450
        options: *formulas
      expect: {P_cd: 170.0 kN}
      from: *text
