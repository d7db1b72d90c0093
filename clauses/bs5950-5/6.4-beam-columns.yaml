- clause: 6.4.1
  name: beam_column
  title: Beam-columns that the code covers
  limits:
    principal_axes:
      when: geometry.symmetric_diagonal
      require: false
      otherwise: no_rule
      because: the relationships need moments about the principal axes, and an angle's x and y are not those
  examples:
    - job: {section: {shape: angle, depth: 60, width: 60, base_thickness: 3, inside_radius: 3}}
      expect: {principal_axes: no_rule}
      from: the limit above

- clause: 6.4.2
  name: moment_ratios
  title: Moments over section capacities
  uses: {M_cx: bending_x.M_c, M_cy: bending_y.M_cy}
  steps:
    u_x:
      means: share of the capacity about x
      cases:
        no_moment: {when: M_x == 0, formula: 0}
        moment:    {when: M_x != 0, formula: abs(M_x) / M_cx}
    u_y:
      means: share of the capacity about y
      cases:
        no_moment: {when: M_y == 0, formula: 0}
        moment:    {when: M_y != 0, formula: abs(M_y) / M_cy}
  readings: >-
    The clause points to 5.6 as well as 5.2.2 for M_cx and M_cy. They are taken as the section's capacities,
    since lateral buckling has its own checks.
  examples:
    - given: {M_x: -2 kNm, M_y: 0 kNm, M_cx: 8 kNm, M_cy: 2 kNm}
      expect: {u_x: 0.250000, u_y: 0}
      from: &text model-computed by a separate calculation from the clause's text
    - {given: {M_x: 0 kNm, M_y: -1.5 kNm, M_cx: 8 kNm, M_cy: 2 kNm}, expect: {u_x: 0, u_y: 0.750000}, from: *text}

- clause: 6.4.2
  name: local_capacity
  title: Compression with bending, at a section
  subject_to: [symmetry, beam_column]
  uses: {P_cs: short_strut.P_cs, u_x: shares.u_x, u_y: shares.u_y}
  steps:
    shares: {apply: strut_moments, with: {M_ax: M_x, M_ay: M_y}}
  checks:
    compression_and_bending_section: {require: F_c / P_cs + u_x + u_y <= 1}
  examples:
    - job:
        section: &lipped {shape: lipped_channel, depth: 150, width: 50, lip: 15, base_thickness: 2, inside_radius: 3}
        material: &S280 {yield_strength: 280, tensile_strength: 360}
        actions: {compression: 30 kN, moment_x: -2 kNm, moment_y: -0.2 kNm}
      expect: {compression_and_bending_section: 0.791272}
      from: *text

- clause: 6.4.3
  name: strut_moments
  title: Moments on a strut over its section capacities
  takes:
    M_ax: {unit: kNm, means: applied moment about x}
    M_ay: {unit: kNm, means: applied moment about y}
  uses: {side: shift.side}
  steps:
    u_x:
      means: share of the capacity about x
      cases:
        shifted:
          when: kind.shifts_along_y
          apply: shifted_ratio
          with:
            M: M_ax
            M_cp: bending_x.M_cx_top
            M_cn: bending_x.M_cx_bottom
            positive: side == "top"
            negative: side == "bottom"
        no_moment: {when: not kind.shifts_along_y and M_ax == 0, formula: 0}
        moment:    {when: not kind.shifts_along_y and M_ax != 0, formula: abs(M_ax) / bending_x.M_c}
    u_y:
      apply: shifted_ratio
      with:
        M: M_ay
        M_cp: bending_y.M_cy_tips
        M_cn: bending_y.M_cy_web
        positive: not geometry.symmetric_y and side == "tips"
        negative: not geometry.symmetric_y and side == "web"
  examples:
    - given: {M_ax: 0.5 kNm, M_ay: 0.3 kNm, F_c: 10 kN}
      job:
        section: {shape: hat, depth: 80, width: 90, base_thickness: 1.0, inside_radius: 2, brim: 30}
        material: {yield_strength: 350, tensile_strength: 420}
        member: {effective_length_twist: restrained}
      expect: {u_x: 0.267700, u_y: 0.160266}
      from: *text
    - given: {M_ax: -2 kNm, M_ay: 0 kNm, F_c: 0 kN}
      job: {section: *lipped, material: *S280}
      expect: {u_x: 0.290336, u_y: 0}
      from: *text

- clause: 6.4.3
  name: shifted_ratio
  title: Moment about one axis, with that from the shift of the centroid
  takes:
    M:        {unit: kNm, means: applied moment}
    M_cp:     {unit: kNm, means: capacity for a positive moment}
    M_cn:     {unit: kNm, means: capacity for a negative moment}
    positive: {is: flag, means: whether the shift gives a positive moment}
    negative: {is: flag, means: whether the shift gives a negative moment}
  uses: {e_s: shift.e_s}
  steps:
    u:
      means: share of the capacity
      reading: The shift adds to a moment of its own sense. It never relieves an opposite one, which may not be uniform.
      greatest_of:
        positive_with_shift: {when: positive, formula: "(max(M, 0) + F_c * e_s) / M_cp"}
        positive:            {when: not positive and M > 0, formula: M / M_cp}
        negative_with_shift: {when: negative, formula: "(max(-M, 0) + F_c * e_s) / M_cn"}
        negative:            {when: not negative and M < 0, formula: -M / M_cn}
        no_moment:           {when: not positive and not negative and M == 0, formula: 0}
  gives: u
  examples:
    - given: {positive: true, negative: false, M: 0.3 kNm, F_c: 20 kN, e_s: 5 mm, M_cp: 1 kNm, M_cn: 2 kNm}
      expect: {u: 0.400000}
      from: *text
    - given: {positive: true, negative: false, M: -0.1 kNm, F_c: 20 kN, e_s: 5 mm, M_cp: 1 kNm, M_cn: 2 kNm}
      expect: {u: 0.100000}
      from: *text
    - given: {positive: true, negative: false, M: -0.8 kNm, F_c: 20 kN, e_s: 5 mm, M_cp: 1 kNm, M_cn: 2 kNm}
      expect: {u: 0.400000}
      from: *text
    - given: {positive: false, negative: true, M: -0.3 kNm, F_c: 20 kN, e_s: 5 mm, M_cp: 1 kNm, M_cn: 2 kNm}
      expect: {u: 0.200000}
      from: *text
    - given: {positive: false, negative: true, M: 0.3 kNm, F_c: 20 kN, e_s: 5 mm, M_cp: 1 kNm, M_cn: 2 kNm}
      expect: {u: 0.300000}
      from: *text
    - given: {positive: false, negative: true, M: 0.01 kNm, F_c: 20 kN, e_s: 5 mm, M_cp: 1 kNm, M_cn: 2 kNm}
      expect: {u: 0.0500000}
      from: *text
    - given: {positive: false, negative: false, M: 0 kNm, F_c: 20 kN, e_s: 5 mm, M_cp: 1 kNm, M_cn: 2 kNm}
      expect: {u: 0}
      from: *text

- clause: 6.4.3
  name: overall_buckling
  title: Compression with bending, over the member
  subject_to: [symmetry, beam_column]
  uses:
    P_c:  buckling.P_c
    P_E:  twisting.P_E
    P_TF: twisting.P_TF
    P_Ex: strut.P_Ex
    P_Ey: strut.P_Ey
    L_Ex: strut.L_Ex
    L_Ey: strut.L_Ey
    L_Ez: strut.L_Ez
    L_LT: lateral_length.L_E
    M_b:  lateral.M_b
    C_bx: gradient.C_bx
    C_by: gradient.C_by
    u_x:  shares.u_x
    u_y:  shares.u_y
  limits:
    euler_load_x:
      when: L_Ex > 0
      require: F_c < P_Ex
      otherwise: fail
      because: the compression reaches the elastic buckling load about x
    euler_load_y:
      when: L_Ey > 0
      require: F_c < P_Ey
      otherwise: fail
      because: the compression reaches the elastic buckling load about y
    no_twisting:
      clause: 6.4.1
      when: not geometry.closed and L_Ez > 0
      require: max(L_Ex, L_Ey) > 0 and P_E <= P_TF
      otherwise: incomplete
      because: >-
        the clause covers only members that do not buckle by twisting; this one does,
        so its figure, which allows for twist in P_c, goes beyond the code
  steps:
    k_x:
      means: amplifier on the moment about x
      cases:
        restrained: {when: L_Ex <= 0, formula: 1}
        free:       {when: L_Ex > 0, formula: 1 / (1 - F_c / P_Ex)}
    k_y:
      means: amplifier on the moment about y
      cases:
        restrained: {when: L_Ey <= 0, formula: 1}
        free:       {when: L_Ey > 0, formula: 1 / (1 - F_c / P_Ey)}
    shares:
      apply: strut_moments
      with: {M_ax: M_x / C_bx, M_ay: M_y / C_by}
      reading: The moment from the shift is uniform, so it is not divided by C_bx or C_by, though the code allows that.
    u:
      means: sum of the shares
      reading: >-
        The relationship for lateral buckling has no amplifier about x, and can be the milder one for a beam that is
        nearly restrained. Both are checked.
      greatest_of:
        flexural_buckling: {formula: F_c / P_c + k_x * u_x + k_y * u_y}
        lateral_buckling:  {when: M_x != 0 and not lateral.stable and L_LT > 0, formula: F_c / P_c + abs(M_x) / M_b + k_y * u_y}
  checks:
    compression_and_bending_member: {require: u <= 1}
  examples:
    - job:
        section: *lipped
        material: *S280
        member:
          {effective_length_x: 2 m, effective_length_y: 2 m, effective_length_twist: 1 m, effective_length_lateral: 2 m}
        actions: {compression: 20 kN, moment_x: 1.5 kNm, moment_y: -0.1 kNm}
      expect: {compression_and_bending_member: 0.780976}
      from: *text
    - job:
        section: *lipped
        material: *S280
        member:
          effective_length_x: 6 m
          effective_length_y: restrained
          effective_length_twist: restrained
          effective_length_lateral: restrained
          C_bx: 1.2
          C_by: 1.5
        actions: {compression: 20 kN, moment_x: 1.5 kNm, moment_y: -0.1 kNm}
      expect: {compression_and_bending_member: 0.609484}
      from: *text
    - job:
        section: *lipped
        material: *S280
        member:
          effective_length_x: restrained
          effective_length_y: 2 m
          effective_length_twist: restrained
          effective_length_lateral: restrained
        actions: {compression: 20 kN, moment_x: 1.5 kNm, moment_y: -0.1 kNm}
      expect: {compression_and_bending_member: 0.689319}
      from: *text
    - job:
        section: *lipped
        material: *S280
        member:
          {effective_length_x: 2 m, effective_length_y: 1 m, effective_length_twist: 2 m, effective_length_lateral: 2 m}
        actions: {compression: 20 kN, moment_x: 1.5 kNm, moment_y: -0.1 kNm}
      expect: {compression_and_bending_member: incomplete}
      from: the limit of 6.4.1
    - job:
        section: *lipped
        material: *S280
        member:
          {effective_length_x: 2 m, effective_length_y: 2 m, effective_length_twist: 1 m, effective_length_lateral: 2 m}
        actions: {compression: 91 kN, moment_x: 1.5 kNm, moment_y: -0.1 kNm}
      expect: {compression_and_bending_member: fail}
      from: the Euler load about y, which is 90.35 kN
    - job:
        section: *lipped
        member: {effective_length_x: 6 m, effective_length_y: restrained, effective_length_twist: 1 m}
        actions: {compression: 104 kN}
      expect: {euler_load_x: fail}
      from: the Euler load about x, which is 103.6 kN
    - job: {section: *lipped, member: {effective_length_x: restrained, effective_length_y: 2 m, effective_length_twist: 1 m}}
      expect: {no_twisting: true}
      from: the limit of 6.4.1

- clause: 6.4.3
  name: biaxial
  title: Bending about both axes
  uses: {M_b: lateral.M_b, C_by: gradient.C_by, u_x: moment_ratios.u_x, u_y: moment_ratios.u_y}
  steps:
    u:
      means: sum of the shares
      greatest_of:
        section:          {equation: 6.4.2, formula: u_x + u_y}
        lateral_buckling: {formula: abs(M_x) / M_b + u_y / C_by}
  checks:
    biaxial_bending: {require: u <= 1}
  readings: The code has no clause for two moments alone, so 6.4.2 and 6.4.3 are used with no axial force.
  examples:
    - job:
        section: *lipped
        material: *S280
        member: {effective_length_lateral: 2 m, C_by: 1.5}
        actions: {moment_x: 3 kNm, moment_y: 0.4 kNm}
      expect: {biaxial_bending: 0.803235}
      from: *text
    - job:
        section: *lipped
        material: *S280
        member: {effective_length_lateral: restrained, C_by: 1.5}
        actions: {moment_x: 3 kNm, moment_y: 0.4 kNm}
      expect: {biaxial_bending: 0.712130}
      from: *text
