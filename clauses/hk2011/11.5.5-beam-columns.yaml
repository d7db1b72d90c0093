- clause: 11.5.5
  name: minor_ratio
  title: Moment about y, with that from the shift of the centroid
  takes:
    M:   {unit: kNm, means: applied moment about y}
    M_s: {unit: kNm, means: moment from the shift of the centroid}
  uses: {side: shift.side, M_cy_web: bending_y.M_cy_web, M_cy_tips: bending_y.M_cy_tips}
  steps:
    u_y:
      means: share of the capacity about y
      reading: The shift adds to a moment of its own sense. It never relieves an opposite one, which may not be uniform.
      greatest_of:
        tips_with_shift: {when: side == "tips", formula: "(max(M, 0) + M_s) / M_cy_tips"}
        tips:            {when: side != "tips" and M > 0, formula: M / M_cy_tips}
        web_with_shift:  {when: side == "web", formula: "(max(-M, 0) + M_s) / M_cy_web"}
        web:             {when: side != "web" and M < 0, formula: -M / M_cy_web}
        no_moment:       {when: side != "tips" and side != "web" and M == 0, formula: 0}
  gives: u_y
  examples:
    - given: {M: 1 kNm, M_s: 0.2 kNm, side: tips, M_cy_tips: 2 kNm}
      expect: {u_y: 0.6}
      from: &apart model-computed by a separate calculation from the clause's text
    - {given: {M: -1 kNm, M_s: 0.2 kNm, side: web, M_cy_web: 4 kNm}, expect: {u_y: 0.3}, from: *apart}
    - {given: {M: 1 kNm, M_s: 0.2 kNm, side: web, M_cy_tips: 2 kNm, M_cy_web: 4 kNm}, expect: {u_y: 0.5}, from: *apart}
    - {given: {M: -1 kNm, M_s: 0.2 kNm, side: tips, M_cy_tips: 2 kNm, M_cy_web: 4 kNm}, expect: {u_y: 0.25}, from: *apart}
    - {given: {M: 0 kNm, M_s: 0.2 kNm, side: neither}, expect: {u_y: 0}, from: *apart}

- clause: 11.5.5
  name: major_ratio
  title: Moment about x, with that from the shift of the centroid
  takes:
    M:   {unit: kNm, means: applied moment about x}
    M_s: {unit: kNm, means: moment from the shift of the centroid}
  uses: {side: shift.side, M_cx_top: bending_x.M_cx_top, M_cx_bottom: bending_x.M_cx_bottom}
  steps:
    u_x:
      means: share of the capacity about x
      reading: The shift adds to a moment of its own sense. It never relieves an opposite one, which may not be uniform.
      greatest_of:
        top_with_shift:    {when: side == "top", formula: "(max(M, 0) + M_s) / M_cx_top"}
        top:               {when: side != "top" and M > 0, formula: M / M_cx_top}
        bottom_with_shift: {when: side == "bottom", formula: "(max(-M, 0) + M_s) / M_cx_bottom"}
        bottom:            {when: side != "bottom" and M < 0, formula: -M / M_cx_bottom}
        no_moment:         {when: side == "neither" and M == 0, formula: 0}
  gives: u_x
  examples:
    - {given: {M: 1 kNm, M_s: 0.2 kNm, side: top, M_cx_top: 2 kNm}, expect: {u_x: 0.6}, from: *apart}
    - {given: {M: -1 kNm, M_s: 0.2 kNm, side: bottom, M_cx_bottom: 4 kNm}, expect: {u_x: 0.3}, from: *apart}
    - {given: {M: 1 kNm, M_s: 0.2 kNm, side: bottom, M_cx_top: 2 kNm, M_cx_bottom: 4 kNm}, expect: {u_x: 0.5}, from: *apart}
    - {given: {M: -1 kNm, M_s: 0.2 kNm, side: top, M_cx_top: 2 kNm, M_cx_bottom: 4 kNm}, expect: {u_x: 0.25}, from: *apart}
    - {given: {M: 0 kNm, M_s: 0.2 kNm, side: neither}, expect: {u_x: 0}, from: *apart}

- clause: 11.5.5.1
  name: local_capacity
  title: Compression with bending, at a section
  serves: kind.section
  subject_to: symmetry
  uses: {P_cs: short_strut.P_cs, e_s: shift.e_s}
  steps:
    u_x:
      means: share of the capacity about x
      cases:
        no_shift_along_y: {when: not kind.upright, use: moment_ratios.u_x}
        with_shift:       {when: kind.upright, apply: major_ratio, with: {M: M_x, M_s: F_c * e_s}}
    u_y: {apply: minor_ratio, with: {M: M_y, M_s: F_c * e_s}}
  checks:
    compression_and_bending_section: {equation: "11.73", require: F_c / P_cs + u_x + u_y <= 1}
  examples:
    - job:
        section: &lipped {shape: lipped_channel, depth: 150, width: 50, lip: 15, base_thickness: 2, inside_radius: 3}
        material: &S280 {yield_strength: 280, tensile_strength: 360}
        actions: &actions {compression: 20 kN, moment_x: 1.5 kNm, moment_y: -0.2 kNm}
      expect: {compression_and_bending_section: 0.60139}
      from: *apart
    - job:
        section: &hat {shape: hat, depth: 55, width: 90, brim: 25, base_thickness: 1, inside_radius: 2}
        material: *S280
        actions: {compression: 10 kN, moment_x: 0.3 kNm}
      expect: {compression_and_bending_section: 0.57943}
      from: *apart

- clause: 8.9.2
  name: amplifier
  title: Amplification of moments by the axial force
  subject_to: sway_frame
  takes:
    L_E: {unit: mm, means: effective length about this axis}
    P_E: {unit: kN, means: elastic flexural buckling load about this axis}
  uses: {second_order: member.second_order_moments, lambda_cr: member.critical_load_factor}
  limits:
    frame_known:
      when: ((given(member.sway_x) and member.sway_x) or (given(member.sway_y) and member.sway_y)) and not second_order
      require: given(lambda_cr)
      otherwise: incomplete
      because: the frame can sway, so its moments take the amplifier of 8.82, which needs member.critical_load_factor
  steps:
    k:
      means: amplifier
      cases:
        restrained: {when: L_E <= 0, formula: 1}
        free:       {equation: "8.83", when: not given(lambda_cr) and L_E > 0, formula: 1 / (1 - F_c / P_E)}
        sway:
          equation: "8.82"
          when: given(lambda_cr) and L_E > 0
          formula: max(lambda_cr / (lambda_cr - 1), 1 / (1 - F_c / P_E))
          reading: The effective lengths must be those of the sway mode. With them and this amplifier, 8.80 covers 8.79 too.
    k_M:
      means: amplifier on the applied moment
      cases:
        first_order:  {when: not second_order, formula: k}
        second_order: {when: second_order, formula: 1}
  gives: k_M
  examples:
    - {given: {L_E: 2 m, P_E: 100 kN, F_c: 40 kN}, expect: {k_M: 1.6667}, from: *apart}
    - {given: {L_E: 2 m, P_E: 100 kN, F_c: 40 kN, second_order: true}, expect: {k: 1.6667, k_M: 1}, from: *apart}
    - {given: {L_E: 0 m}, expect: {k_M: 1}, from: *apart}
    - {job: {member: {sway_x: true, sway_y: false}}, expect: {frame_known: incomplete}, from: *apart}
    - {job: {member: {sway_y: true, critical_load_factor: 6}}, expect: {frame_known: true}, from: *apart}
    - {job: {member: {critical_load_factor: 5}}, given: {L_E: 2 m, P_E: 100 kN, F_c: 10 kN}, expect: {k: 1.2500}, from: *apart}
    - {job: {member: {critical_load_factor: 5}}, given: {L_E: 2 m, P_E: 100 kN, F_c: 40 kN}, expect: {k: 1.6667}, from: *apart}
    - job: {member: {critical_load_factor: 4.95}}
      given: {L_E: 2 m, P_E: 100 kN, F_c: 40 kN}
      expect: {k: outside_limits}
      from: *apart

- clause: 11.5.5.2
  name: overall_buckling
  title: Compression with bending, over the member
  serves: kind.section
  subject_to: symmetry
  uses:
    P_c:  buckling.P_c
    P_cy: buckling.P_cy
    P_TF: twisting.P_TF
    P_Ex: strut.P_Ex
    P_Ey: strut.P_Ey
    L_Ex: strut.L_Ex
    L_Ey: strut.L_Ey
    L_Ez: strut.L_Ez
    L_LT: lateral_length.L_E
    M_b:  lateral.M_b
    m_LT: lateral.m_LT
    m_x:  moment_factors.m_x
    m_y:  moment_factors.m_y
    u_x:  moment_ratios.u_x
    e_s:  shift.e_s
    k_s:  k_y.k
    k_sx: k_x.k
  limits:
    euler_load_x:
      clause: 8.9.2
      when: L_Ex > 0
      require: F_c < P_Ex
      otherwise: fail
      because: the compression reaches the elastic buckling load about x
    euler_load_y:
      clause: 8.9.2
      when: L_Ey > 0
      require: F_c < P_Ey
      otherwise: fail
      because: the compression reaches the elastic buckling load about y
    no_twisting:
      clause: 11.5.5
      when: L_Ez > 0
      require: (L_Ey > 0 and P_Ey <= P_TF) or (geometry.symmetric_y and L_Ex > 0 and P_Ex <= P_TF)
      otherwise: incomplete
      because: >-
        the clause covers only members that do not buckle by twisting; this one does,
        so its figure, which allows for twist in P_c, goes beyond the code
  steps:
    k_x: {means: about x, apply: amplifier, with: {L_E: L_Ex, P_E: P_Ex}}
    k_y: {means: about y, apply: amplifier, with: {L_E: L_Ey, P_E: P_Ey}}
    u_y: {apply: minor_ratio, with: {M: m_y * k_y * M_y, M_s: k_s * F_c * e_s}}
    u_xs: {apply: major_ratio, with: {M: m_x * k_x * M_x, M_s: k_sx * F_c * e_s}}
    u:
      means: sum of the shares
      greatest_of:
        flexural_buckling: {equation: "11.74", when: not kind.upright, formula: F_c / P_c + m_x * k_x * u_x + u_y}
        shifted_along_y:   {equation: "11.74", when: kind.upright, formula: F_c / P_c + u_xs + u_y}
        lateral_buckling:
          equation: "11.75"
          when: M_x != 0 and L_LT > 0
          formula: F_c / P_cy + m_LT * k_x * abs(M_x) / M_b + u_y
        swayed_section:
          equation: "11.73"
          when: sway_frame.sways
          formula: F_c / short_strut.P_cs + sway_frame.k * (local_capacity.u_x + local_capacity.u_y)
  checks:
    compression_and_bending_member: {require: u <= 1}
  readings:
    - >-
      Equations 11.74 and 11.75 show no amplifier, though their models in 8.9.2 take amplified moments.
      First-order moments are amplified by 8.83, and both equations are checked.
    - The moment from the shift is uniform and is in no frame analysis, so it takes no m factor and is always amplified.
  examples:
    - job:
        section: *lipped
        material: *S280
        member: {effective_length_x: 4 m, effective_length_y: 2 m, effective_length_twist: 1 m,
                 effective_length_lateral: 2 m, m_LT: 0.9, m_y: 0.8}
        actions: *actions
      expect: {compression_and_bending_member: 0.83651}
      from: *apart
    - job:
        section: *lipped
        material: *S280
        member: {effective_length_x: 4 m, effective_length_y: restrained, effective_length_twist: restrained,
                 effective_length_lateral: restrained, m_x: 0.8}
        actions: *actions
      expect: {compression_and_bending_member: 0.60387}
      from: *apart
    - given: {F_c: 50 kN, L_Ex: 4 m, L_Ey: 2 m, L_Ez: 4 m, P_Ex: 50 kN, P_Ey: 50 kN, P_TF: 49 kN}
      expect: {euler_load_x: fail, euler_load_y: fail, no_twisting: incomplete}
      from: *apart
    - job:
        section: *hat
        material: *S280
        actions: {compression: 10 kN, moment_x: 0.3 kNm}
        member: {effective_length_x: 2000, effective_length_y: 1000, effective_length_twist: restrained,
                 effective_length_lateral: restrained, m_x: 0.8}
      expect: {compression_and_bending_member: 0.63976}
      from: *apart
    - job: {section: *hat, material: *S280}
      given: {F_c: 5 kN, L_Ex: 4 m, L_Ey: 2 m, L_Ez: 4 m, P_Ex: 50 kN, P_Ey: 60 kN, P_TF: 55 kN}
      expect: {no_twisting: true}
      from: *apart
    - job: {section: *hat, material: *S280}
      given: {F_c: 5 kN, L_Ex: 0, L_Ey: 2 m, L_Ez: 4 m, P_Ex: 50 kN, P_Ey: 60 kN, P_TF: 55 kN}
      expect: {no_twisting: incomplete}
      from: *apart
    - job: {section: *hat, material: *S280}
      given: {F_c: 5 kN, L_Ex: 0, L_Ey: 2 m, L_Ez: 4 m, P_Ex: 50 kN, P_Ey: 60 kN, P_TF: 65 kN}
      expect: {no_twisting: true}
      from: *apart
    - job: {section: *hat, material: *S280}
      given: {F_c: 5 kN, L_Ex: 4 m, L_Ey: 2 m, L_Ez: 4 m, P_Ex: 50 kN, P_Ey: 60 kN, P_TF: 45 kN}
      expect: {no_twisting: incomplete}
      from: *apart
    - job: {section: *hat, material: *S280}
      given: {F_c: 5 kN, P_c: 20 kN, u_xs: 0.3, u_y: 0.2, L_Ex: 0, L_Ey: 0, L_Ez: 0}
      expect: {u: 0.75000}
      from: *apart
    - job:
        section: {shape: lipped_channel, depth: 150, width: 50, lip: 15, base_thickness: 2, inside_radius: 3}
        material: {yield_strength: 280, tensile_strength: 360}
        member: {critical_load_factor: 5, effective_length_x: restrained, effective_length_y: restrained,
                 effective_length_twist: restrained, effective_length_lateral: restrained}
        actions: {compression: 10 kN}
      given: {short_strut.P_cs: 100 kN, local_capacity.u_x: 0.5, local_capacity.u_y: 0.1}
      expect: {u: 0.85000}
      from: *apart

- clause: 11.5.5
  name: biaxial
  title: Bending about both axes
  serves: kind.section
  uses:
    M_b:  lateral.M_b
    m_LT: lateral.m_LT
    m_y:  moment_factors.m_y
    u_x:  moment_ratios.u_x
    u_y:  moment_ratios.u_y
  steps:
    u:
      means: sum of the shares
      greatest_of:
        section:          {equation: "11.73", formula: u_x + u_y}
        lateral_buckling: {equation: "11.75", formula: m_LT * abs(M_x) / M_b + m_y * u_y}
  checks:
    biaxial_bending: {require: u <= 1}
  readings: The code has no clause for two moments alone, so its beam-column equations are used with no axial force.
  examples:
    - given: {M_x: -2 kNm, M_b: 4 kNm, m_LT: 0.9, m_y: 0.8, u_x: 0.3, u_y: 0.25}
      expect: {biaxial_bending: 0.65}
      from: *apart
    - given: {M_x: -2 kNm, M_b: 4 kNm, m_LT: 0.5, m_y: 0.8, u_x: 0.3, u_y: 0.25}
      expect: {biaxial_bending: 0.55}
      from: *apart
