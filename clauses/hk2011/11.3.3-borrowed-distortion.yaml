- clause: 11.3.3
  name: borrowed_distortion
  title: Distortional buckling, by AS/NZS 4600
  option: {distortional: as4600}
  satisfies: distortional
  replaces:
    bending_x.M_c:         about_x
    bending_x.M_cx_top:    top
    bending_x.M_cx_bottom: bottom
    bending_y.M_cy_tips:   right
    bending_y.M_cy_web:    left
    short_strut.P_cs:      strut
  uses:
    M_c:      bending_x.M_c
    M_top:    bending_x.M_cx_top
    M_bottom: bending_x.M_cx_bottom
    M_right:  bending_y.M_cy_tips
    M_left:   bending_y.M_cy_web
    P_cs:     short_strut.P_cs
  steps:
    top:
      apply: asnzs.distortion_in_bending
      with: {side: '"top"', M_c: M_top, f_y: p_y}
      borrowed: &why >-
        this code demands a check of distortional buckling above 350 MPa and gives no rule, so the job asks for this one.
        It is worked with this code's p_y, and keeps the AS/NZS capacity factor, with which its curve was calibrated
    bottom: {apply: asnzs.distortion_in_bending, with: {side: '"bottom"', M_c: M_bottom, f_y: p_y}, borrowed: *why}
    right:  {apply: asnzs.distortion_in_bending, with: {side: '"right"', M_c: M_right, f_y: p_y}, borrowed: *why}
    left:   {apply: asnzs.distortion_in_bending, with: {side: '"left"', M_c: M_left, f_y: p_y}, borrowed: *why}
    strut:  {apply: asnzs.distortion_in_compression, with: {P_cs: P_cs, f_y: p_y}, borrowed: *why}
    about_x:
      means: which side is compressed
      cases:
        top_compressed:
          when: kind.reversible and M_x >= 0
          apply: asnzs.distortion_in_bending
          with: {side: '"top"', M_c: M_c, f_y: p_y}
          borrowed: *why
        bottom_compressed:
          when: kind.reversible and M_x < 0
          apply: asnzs.distortion_in_bending
          with: {side: '"bottom"', M_c: M_c, f_y: p_y}
          borrowed: *why
        made_from_those_above: {when: not kind.reversible, use: M_c}
  readings:
    - The curves are those of AS/NZS Section 7, which serve any shape and have no lower limit on the buckling stress.
    - >-
      This code's load factors are some 9% higher than those that go with the capacity factor, so keeping it errs on
      the safe side.
    - >-
      The check caps the section's capacities, and so reaches every member check and interaction. For a slender strut
      that is a little safer than AS/NZS, which does not combine distortional with overall buckling.
  examples:
    - given: {p_y: 400 MPa, M_top: 20 kNm, P_cs: 200 kN}
      job: &cee
        section: {shape: lipped_channel, depth: 203, width: 76, lip: 19, base_thickness: 1.9, inside_radius: 5}
        options: {buckling: appendix_d}
      expect: {top: 11.788 kNm, strut: 130.48 kN}
      from: &text model-computed by a separate calculation from the standard's text
    - {given: {p_y: 400 MPa, M_c: 20 kNm, M_x: 1 kNm}, job: *cee, expect: {about_x: 11.788 kNm}, from: *text}
    - {given: {p_y: 400 MPa, M_c: 20 kNm, M_x: -1 kNm}, job: *cee, expect: {about_x: 11.788 kNm}, from: *text}
