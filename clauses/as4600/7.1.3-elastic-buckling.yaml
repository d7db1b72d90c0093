- clause: 7.1.3
  name: column_stresses
  title: Elastic local and distortional buckling in compression
  uses:
    source: options.buckling
    f_l:    elastic_buckling.local_compression
    f_d:    elastic_buckling.distortional_compression
  limits:
    own_stresses: &own_stresses
      when: given(holes) and (given(f_l) or given(f_d))
      require: false
      otherwise: warning
      because: the job's own buckling stresses are used as they stand, on the full section, so they must allow for the holes
  steps:
    f_ol_fs:
      unit: MPa
      means: local stress by finite strips
      mechanics: local_stress
      with: &squashed {loading: '"compression"', E: E, nu: nu}
    f_od_fs:  {unit: MPa, means: distortional stress by finite strips, mechanics: distortional_stress, with: *squashed}
    has_mode: {means: whether the section has a distortional mode, mechanics: has_distortional_mode, with: *squashed}
    distorts:
      means: whether distortional buckling is to be checked
      formula: >-
        given(f_d) or (source == "finite_strip" and has_mode)
        or (source == "appendix_d" and (kind.may_distort or kind.stiffeners))
    f_ol:
      unit: MPa
      means: elastic local buckling stress
      least_of:
        from_the_job:  {when: given(f_l), formula: f_l}
        finite_strips: {when: not given(f_l) and source == "finite_strip", formula: f_ol_fs}
        appendix_D:    {when: not given(f_l) and source == "appendix_d", formula: plates_in_compression.f_ol}
        beside_a_hole: {when: given(holes) and not given(f_l), formula: strip_in_compression.f_ol}
    k_h: {apply: analysed_with_holes, with: {loading: '"compression"'}}
    f_od:
      unit: MPa
      means: elastic distortional buckling stress
      cases:
        from_the_job:  {when: given(f_d), formula: f_d}
        finite_strips: {when: not given(holes) and not given(f_d) and source == "finite_strip", formula: f_od_fs}
        holed_strips:  {when: given(holes) and not given(f_d) and source == "finite_strip", formula: k_h * f_od_fs}
        appendix_D:    {when: not given(f_d) and source == "appendix_d", formula: distortion_by_formula.f_od_column}
  examples:
    - job: {section: &cee {shape: lipped_channel, depth: 203, width: 76, lip: 19, base_thickness: 1.9, inside_radius: 5}}
      expect: {f_ol: 92.15 MPa, f_od: 170.6 MPa}
      within: 2%
      from: &peer "a finite strip analysis made apart from this program"
    - job:
        section: *cee
        material: &G450 {yield_strength: 450, tensile_strength: 480}
        options: &formulas {method: direct_strength, buckling: appendix_d}
      expect: {f_ol: 72.918 MPa, f_od: 190.68 MPa}
      from: &text model-computed by a separate calculation from the standard's text
    - job:
        section: &plain {shape: channel, depth: 100, width: 50, base_thickness: 2, inside_radius: 2}
        elastic_buckling: {local_compression: 100, distortional_compression: 200}
      expect: {f_ol: 100 MPa, f_od: 200 MPa, distorts: true}
      from: &limits the clause's limits
    - {job: {section: *plain}, expect: {distorts: false}, from: *limits}
    - given: {f_ol_fs: 92 MPa, f_od_fs: 170 MPa, k_h: 0.8}
      job: {section: *cee, holes: &slots {shape: slot, depth: 60, length: 100, spacing: 600}}
      expect: {f_ol: 56.486 MPa, f_od: 136.00 MPa, own_stresses: true}
      from: *text
    - job: {section: *cee, holes: *slots, options: *formulas, elastic_buckling: {local_compression: 100}}
      expect: {f_ol: 100.0 MPa, f_od: 165.76 MPa, own_stresses: false}
      from: *text

- clause: 7.1.3
  name: beam_moments
  title: Elastic local and distortional buckling in bending
  takes:
    side:     {is: element, means: the compressed side}
    in_sense: {is: flag, means: whether this is the sense for which the job gives its stresses}
    f_l:      {unit: MPa, means: local buckling stress that the job gives}
    f_d:      {unit: MPa, means: distortional buckling stress that the job gives}
  uses: {source: options.buckling, Z_fc: side.Z_f}
  limits:
    own_stresses: *own_stresses
  steps:
    M_ol_fs:
      unit: kNm
      means: local moment by finite strips
      mechanics: local_moment
      with: &bent {loading: side.name, E: E, nu: nu}
    M_od_fs:  {unit: kNm, means: distortional moment by finite strips, mechanics: distortional_moment, with: *bent}
    has_mode: {means: whether the section has a distortional mode, mechanics: has_distortional_mode, with: *bent}
    lips_in_tension:
      means: whether simple lips lie on the far side
      formula: kind.simple_lips and not side.about_x and side.stiffened
    distorts:
      means: whether distortional buckling is to be checked
      formula: >-
        (given(f_d) and in_sense) or (source == "finite_strip" and has_mode)
        or (source == "appendix_d" and (kind.may_distort or kind.stiffeners) and not lips_in_tension)
    f_ol: {apply: plates_in_bending, with: {view: side.view, c: side.c}}
    f_od:
      means: axis of bending
      cases:
        about_x: {when: side.about_x, use: distortion_by_formula.f_od_x}
        about_y: {when: not side.about_x, use: distortion_by_formula.f_od_y}
    f_olh: {apply: strips_in_bending, with: {side: side}}
    k_h:   {apply: analysed_with_holes, with: {loading: side.name}}
    M_ol:
      unit: kNm
      means: elastic local buckling moment
      least_of:
        from_the_job:
          equation: 7.2.2.3(4)
          when: given(f_l) and in_sense
          formula: Z_fc * f_l
          reading: &fibre The stress acts at the compression fibre, so it takes that fibre's modulus where the print has Z_f.
        finite_strips: {when: not (given(f_l) and in_sense) and source == "finite_strip", formula: M_ol_fs}
        appendix_D:
          equation: 7.2.2.3(4)
          when: not (given(f_l) and in_sense) and source == "appendix_d"
          formula: Z_fc * f_ol
          reading: *fibre
        beside_a_hole: {when: given(holes) and not (given(f_l) and in_sense) and f_olh.compressed, formula: Z_fc * f_olh}
    M_od:
      unit: kNm
      means: elastic distortional buckling moment
      cases:
        from_the_job:  {equation: 7.2.2.4(4), when: given(f_d) and in_sense, formula: Z_fc * f_d, reading: *fibre}
        finite_strips:
          when: not given(holes) and not (given(f_d) and in_sense) and source == "finite_strip"
          formula: M_od_fs
        holed_strips:
          when: given(holes) and not (given(f_d) and in_sense) and source == "finite_strip"
          formula: k_h * M_od_fs
        appendix_D:
          equation: 7.2.2.4(4)
          when: not (given(f_d) and in_sense) and source == "appendix_d"
          formula: Z_fc * f_od
          reading: *fibre
  examples:
    - given: {side: sides.top, in_sense: true}
      job: {section: *cee}
      expect: {M_ol: 20.653 kNm, M_od: 16.221 kNm}
      within: 1%
      from: *peer
    - given: {side: sides.top, in_sense: true}
      job: {section: *cee, material: *G450, options: *formulas}
      expect: {M_ol: 20.862 kNm, M_od: 15.210 kNm}
      from: *text
    - given: {side: sides.top, in_sense: true, f_l: 400 MPa, f_d: 300 MPa}
      job: {section: *cee}
      expect: {M_ol: 17.777 kNm, M_od: 13.333 kNm}
      from: *text
    - given: {side: sides.right, in_sense: false, f_l: 400 MPa, f_d: 300 MPa}
      job: {section: *cee, material: *G450, options: *formulas}
      expect: {M_ol: 19.049 kNm, M_od: 2.5359 kNm}
      from: *text
    - given: {side: sides.top, in_sense: true, M_ol_fs: 20 kNm, M_od_fs: 16 kNm, k_h: 0.8}
      job: {section: *cee, holes: *slots}
      expect: {M_ol: 6.4694 kNm, M_od: 12.800 kNm}
      from: *text

- clause: 7.1.3
  name: distortion_by_formula
  title: Distortional buckling stresses that Appendix D gives
  steps:
    simple: {means: whether the lips are simple and alike, formula: kind.simple_lips and kind.alike_about_x}
    general:
      means: whether it is a symmetric channel with a flat web, whose lips have returns
      formula: geometry.family == "channel" and geometry.symmetric and geometry.return_lips and not kind.stiffeners
    column:
      unit: MPa
      means: which formula applies in compression
      cases:
        simple:  {when: simple and not given(holes), use: column_distortion.f_od}
        general: {when: general and not given(holes), use: general_distortion.f_od}
        holed:   {when: (simple or general) and given(holes), use: holed_column_distortion.f_od}
        other: &other
          when: otherwise
          stop: no_rule
          because: Appendix D has no distortional stress for this section; set options.buckling to finite_strip
    f_od_column:
      unit: MPa
      means: in compression
      cases:
        sound: {when: column > 0, use: column}
        deep_web:
          when: column <= 0
          stop: outside_limits
          because: Appendix D gives no positive distortional stress for so deep a web; set options.buckling to finite_strip
    f_od_x:
      unit: MPa
      means: in bending about x
      cases:
        simple: {when: kind.simple_lips and not given(holes), use: beam_distortion.f_od}
        holed:  {when: kind.simple_lips and given(holes), use: holed_beam_distortion.f_od_x}
        other:  *other
    f_od_y:
      unit: MPa
      means: in bending about y
      cases:
        simple: {when: simple and not given(holes), use: lip_distortion.f_od}
        holed:  {when: simple and given(holes), use: holed_beam_distortion.lips.f_od}
        other:  *other
  examples:
    - job: {section: {shape: lipped_channel, depth: 300, width: 40, lip: 15, base_thickness: 1.6, inside_radius: 3}}
      expect: {f_od_column: outside_limits}
      from: *limits
    - job:
        section: {shape: custom, points: [[85, 70], [60, 70], [60, 90], [0, 90], [0, 0], [60, 0], [60, 20], [85, 20]],
                  base_thickness: 2, inside_radius: 3}
        options: *formulas
      expect: {f_od_column: 311.93 MPa}
      from: *text
    - job: {section: *cee, holes: *slots}
      expect: {f_od_x: 287.77 MPa, f_od_y: 222.38 MPa}
      from: *text
    - job:
        section: {shape: sigma, depth: 200, width: 62, lip: 20, outer_web: 45, inner_web: 80, recess: 16,
                  base_thickness: 1.6, inside_radius: 2}
      expect: {f_od_column: no_rule, f_od_x: no_rule, f_od_y: no_rule}
      from: *limits
