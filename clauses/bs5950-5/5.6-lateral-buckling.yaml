- clause: 5.6.2.1
  name: lateral
  title: Buckling resistance moment
  uses:
    L_E:   lateral_length.L_E
    C_b:   gradient.C_b
    M_c:   bending_x.M_c_prime
    D:     section.depth
    A:     gross.A
    I_x:   gross.I_x
    r_y:   gross.r_y
    lips:  geometry.sharp.lips
  steps:
    view:
      means: which side is compressed
      cases:
        either: {when: geometry.symmetric or geometry.point_symmetric, use: geometry.sharp.top}
        top:    {when: not (geometry.symmetric or geometry.point_symmetric) and M_x >= 0, use: geometry.sharp.top}
        bottom: {when: not (geometry.symmetric or geometry.point_symmetric) and M_x < 0, use: geometry.sharp.bottom}
    lambda:
      means: slenderness
      cases:
        back_to_back:
          equation: 5.6.3 d
          when: geometry.family == "back_to_back" and member.connector_spacing <= L_E / 3
          use: lambda_pair
        few_joints:
          equation: 8.6.2 b
          when: geometry.family == "back_to_back" and member.connector_spacing > L_E / 3
          formula: max(lambda_pair, L_E / component.r_cy)
          reading: >-
            The joints must divide the beam into three parts. They do not so divide L_E,
            so the pair is taken as no stiffer than its channels are apart.
        boxed:
          when: geometry.family == "boxed"
          formula: L_E / component.r_cy
          reading: The code has no M_E for a box. The two channels are taken to buckle apart, which is on the safe side.
        unequal_zed: {when: geometry.family == "zed" and not geometry.point_symmetric, formula: L_E / unequal_zed.r_y}
        single:      {when: otherwise, formula: L_E / r_y}
    lambda_pair: {apply: compound_slenderness, with: {L_E: L_E}}
    M_E:
      clause: 5.6.2.2
      unit: kNm
      means: elastic lateral buckling moment
      cases:
        channel:
          equation: a
          when: kind.channels_or_zed and geometry.family != "zed" and geometry.symmetric and not any(lips.outward)
          formula: pi^2 * A * E * D / (2 * lambda^2) * C_b * sqrt(1 + (lambda * t / D)^2 / 20)
          reading: Kept as printed. It treats a channel like an I section, and gives it up to 20% more than classical theory.
        zed:
          equation: b
          when: geometry.family == "zed" and not any(lips.outward)
          formula: pi^2 * A * E * D / (4 * lambda^2) * C_b * sqrt(1 + (lambda * t / D)^2 / 20)
          reading: r_y is about the axis parallel to the web, since the 4 allows for the inclined principal axes.
        other_shapes:
          when: otherwise
          stop: no_rule
          because: >-
            the code gives M_E only for I and T sections, zeds and symmetrical channels, with no outward lips;
            any other beam needs its compressed side held (member.effective_length_lateral: restrained)
    stable:
      means: whether the section is a box that is bent about its weaker axis
      formula: geometry.closed and geometry.symmetric and geometry.symmetric_y and I_x <= gross.I_y
      reading: Such a box has no tendency to buckle sideways.
    Z_c: {unit: mm^3, means: gross modulus at the compression flange, formula: I_x / view.y_g}
    M_Y: {unit: kNm, means: yield moment, formula: p_y * Z_c}
    eta:
      means: Perry coefficient
      cases:
        stocky:  {when: lambda <= 40 * C_b, formula: 0}
        slender: {when: lambda > 40 * C_b, formula: 0.002 * (lambda - 40 * C_b)}
    phi_B: {unit: kNm, means: term of the Perry formula, formula: (M_Y + (1 + eta) * M_E) / 2}
    M_LT:
      unit: kNm
      means: resistance to lateral buckling, before the cap of M_c
      formula: M_E * M_Y / (phi_B + sqrt(phi_B^2 - M_E * M_Y))
    M_b:
      unit: kNm
      means: buckling resistance moment
      least_of:
        lateral_buckling: {when: not stable and L_E > 0, formula: M_LT}
        section_capacity: {when: stable or L_E > 0, formula: M_c}
        restrained:       {when: not stable and L_E <= 0, formula: M_c}
  capacities: {member_moment_x: M_b}
  checks:
    member_moment_x: {require: abs(M_x) <= M_b}
  assumes:
    - when: not given(torsion)
      text: The load acts through the shear centre, or twist is prevented where it acts and at the supports.
    - {when: given(torsion), text: The torque does not lower the resistance to lateral buckling.}
  examples:
    - job:
        section: &lipped {shape: lipped_channel, depth: 150, width: 50, lip: 15, base_thickness: 2, inside_radius: 3}
        material: &S280 {yield_strength: 280, tensile_strength: 360}
        member: {effective_length_lateral: 2 m}
        actions: {moment_x: 4 kNm}
      expect: {M_E: 7.13393 kNm, M_b: 4.84795 kNm, member_moment_x: 0.825091}
      from: &text model-computed by a separate calculation from the clause's text
    - job:
        section: {shape: lipped_zed, depth: 200, width: 65, lip: 18, base_thickness: 1.6, inside_radius: 3}
        material: {yield_strength: 350, tensile_strength: 420}
        member: {effective_length_lateral: 3.5 m, C_b: 1.5}
        actions: {moment_x: -4 kNm}
      expect: {M_E: 6.24592 kNm, M_b: 5.62126 kNm, member_moment_x: 0.711584}
      from: *text
    - job: {section: *lipped, material: *S280, member: {effective_length_lateral: 0.5 m}}
      expect: {eta: 0, M_b: 6.88856 kNm}
      from: *text
    - job: {section: *lipped, material: *S280, member: {effective_length_lateral: 1 m, C_b: 1.5}}
      expect: {eta: 0, M_E: 41.206 kNm}
      from: *text
    - job: {section: *lipped, material: *S280, member: {effective_length_lateral: restrained}}
      expect: {M_b: 6.88856 kNm}
      from: *text
    - job:
        section: &unequal
          {shape: lipped_zed, depth: 200, width: 62, base_thickness: 1.5, inside_radius: 2, lip: 18, bottom_width: 72,
           bottom_lip: 20}
        material: &S350 {yield_strength: 350, tensile_strength: 420}
        member: {effective_length_lateral: 2.4 m}
      expect: {M_b: 6.41033 kNm}
      from: *text
    - job:
        section: *unequal
        material: *S350
        member: {effective_length_lateral: 2.4 m}
        actions: {moment_x: -1 kNm}
      expect: {M_b: 7.92399 kNm}
      from: *text
    - job:
        section: &pair {shape: back_to_back, depth: 150, width: 50, base_thickness: 2.0, inside_radius: 2}
        material: *S350
        member: {effective_length_lateral: 2.4 m, connector_spacing: 500}
      expect: {M_b: 7.33669 kNm}
      from: *text
    - job: {section: *pair, member: {effective_length_lateral: 1.5 m, connector_spacing: 500}}
      expect: {lambda: 88.0255}
      from: *text
    - job: {section: *pair, member: {effective_length_lateral: 1.5 m, connector_spacing: 501}}
      expect: {lambda: 100.319}
      from: *text
    - job:
        section: {shape: boxed, depth: 200, width: 65, base_thickness: 1.5, inside_radius: 2, lip: 20, seams: welded}
        material: *S350
        member: {effective_length_lateral: 2.4 m}
      expect: {M_b: 16.3209 kNm}
      from: *text
    - job:
        section: {shape: hat, depth: 80, width: 90, base_thickness: 1.0, inside_radius: 2, brim: 30}
        material: *S350
        member: {effective_length_lateral: 2.4 m}
      expect: {M_b: no_rule}
      from: the list of sections in 5.6.2.2
    - job:
        section: {shape: rectangular_tube, depth: 90, width: 160, base_thickness: 1.5, inside_radius: 2}
        material: *S350
      expect: {stable: true, M_b: 4.87545 kNm}
      from: *text

- clause: 5.6.2.2
  name: unequal_zed
  title: Zed with unequal flanges
  uses: {A: gross.A, I_y: gross.I_y}
  steps:
    I_yc:
      unit: mm^4
      means: second moment of the compressed flange and its lip about the web
      cases:
        top:    {when: M_x >= 0, use: geometry.sharp.top_flange.about_web}
        bottom: {when: M_x < 0, use: geometry.sharp.bottom_flange.about_web}
    r_y: {unit: mm, means: radius of gyration for lateral buckling, formula: "sqrt(min(I_y, 2 * I_yc) / A)"}
  readings: >-
    The formula for a zed does not say that the flanges are equal, but it overrates one whose narrow flange is compressed.
    So I_y is no more than that of a zed with both flanges like the compressed one.
  examples:
    - job:
        section: *unequal
      expect: {I_yc: 205432 mm^4, r_y: 27.3566 mm}
      from: *text
    - job:
        section: *unequal
        actions: {moment_x: -1 kNm}
      expect: {I_yc: 318717 mm^4, r_y: 30.7852 mm}
      from: *text

- clause: 5.6.2.2
  name: about_web
  title: Second moment of a flange about the web
  takes:
    flange: {is: element, means: the flange}
  uses: {b: flange.b, b_L: flange.lip.b, theta: flange.lip.angle}
  steps:
    I_yc:
      unit: mm^4
      means: second moment of the flange and its lip about the web
      cases:
        plain: {when: not flange.lipped, formula: t * b^3 / 3}
        lipped:
          when: flange.lipped
          formula: t * (b^3 / 3 + b_L * (b^2 + b * b_L * cos(theta) + (b_L * cos(theta))^2 / 3))
  gives: I_yc
  examples:
    - given: {flange: geometry.sharp.top_flange}
      job:
        section: {shape: zed, depth: 120, width: 45, base_thickness: 1.5, inside_radius: 2}
      expect: {I_yc: 43322.1 mm^4}
      from: *text
    - given: {flange: geometry.sharp.top_flange}
      job:
        section:
          {shape: lipped_zed, depth: 200, width: 65, base_thickness: 1.5, inside_radius: 2, lip: 20, lip_angle: 75 deg}
      expect: {I_yc: 256788 mm^4}
      from: *text

- clause: 5.6.2.1
  name: gradient
  title: Moment gradient factors
  limits:
    end_moments_govern:
      when: max(member.C_b, member.C_bx, member.C_by) > 1
      require: false
      otherwise: warning
      because: >-
        this code allows a moment gradient factor above 1 only where no moment within the length exceeds the larger
        end moment, and then no more than its own formula gives
  steps:
    C_max: {means: greatest moment gradient factor, formula: 2.3}
    cantilever: {means: whether the beam has one support, formula: given(member.support) and member.support == "cantilever"}
    C_b:
      means: factor for lateral buckling
      cases:
        cantilever:
          when: cantilever
          formula: min(member.C_b, 1)
          reading: The formula is for a length between two restraints, so a cantilever takes no gain.
        end_moments:
          when: given(member.end_moment_ratio) and not reversal.between and not cantilever
          apply: end_moment_factor
          with: {beta: member.end_moment_ratio}
        stated: {when: otherwise, formula: "min(member.C_b, C_max)"}
    C_bx:  {clause: 6.4.3, means: factor for a strut's moment about x, formula: "min(member.C_bx, C_max)"}
    C_by:  {clause: 6.4.3, means: factor for a strut's moment about y, formula: "min(member.C_by, C_max)"}
  examples:
    - job: {member: {C_b: 3, C_bx: 1.5, C_by: 2.5}}
      expect: {C_b: 2.30000, C_bx: 1.50000, C_by: 2.30000}
      from: &limits the clause's limits
    - job: {member: {C_b: 1.01}}
      expect: {end_moments_govern: false}
      from: *limits
    - {expect: {C_b: 1.00000, end_moments_govern: true}, from: *limits}
    - {job: {member: {end_moment_ratio: 0.5}}, expect: {C_b: 1.30000}, from: *text}
    - {job: {member: {end_moment_ratio: 0.5, support: cantilever}}, expect: {C_b: 1.00000}, from: *limits}
    - {job: {member: {C_b: 2, support: cantilever}}, expect: {C_b: 1.00000}, from: *limits}
    - {job: {member: {end_moment_ratio: 0.5, moment_at_middle: 1 kNm}}, expect: {C_b: 1.00000}, from: *limits}

- clause: 5.6.2.1
  name: end_moment_factor
  title: Moment gradient factor from the end moments
  takes:
    beta: {means: "smaller end moment over the larger, positive in single curvature"}
  limits:
    ratio: {require: -1 <= beta <= 1, otherwise: outside_limits, because: the smaller end moment goes over the larger}
  steps:
    C_b: {means: moment gradient factor, formula: "min(1.75 - 1.05 * beta + 0.3 * beta^2, gradient.C_max)"}
  gives: C_b
  assumes: No moment within the length exceeds the larger end moment.
  examples:
    - {given: {beta: 1}, expect: {C_b: 1.00000}, from: *text}
    - {given: {beta: -0.4}, expect: {C_b: 2.21800}, from: *text}
    - {given: {beta: -1}, expect: {C_b: 2.30000}, from: *text}
    - {given: {beta: 1.01}, expect: {C_b: outside_limits}, from: *limits}
    - {given: {beta: -1.01}, expect: {C_b: outside_limits}, from: *limits}
