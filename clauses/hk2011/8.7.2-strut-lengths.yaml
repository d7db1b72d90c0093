- clause: 8.7.2
  name: length_from_ends
  title: Effective length of a strut from its ends
  takes:
    L: {unit: mm, means: length between restraints}
    ends:
      means: how the ends are held
      choices: [both_fixed, both_partly_fixed, fixed_and_pinned, both_pinned, fixed_with_sway, partly_fixed_with_sway,
                cantilever]
    L_s:  {unit: mm, means: effective length that the job gives as well}
    sway: {is: flag, means: whether the frame can sway in this plane}
  limits:
    held_ends:
      when: given(sway) and sway
      require: ends == "fixed_with_sway" or ends == "partly_fixed_with_sway" or ends == "cantilever"
      otherwise: outside_limits
      because: these ends are held in position, which a frame that sways does not do
  steps:
    K:
      table: Table 8.6
      by: ends
      reading: >-
        The sketches are lost, and the columns are told by their theoretical factors. The 1.5 is for a fixed base, and not a
        pinned one. Ends that are only partly fixed have no column, and count as pinned.
      columns:
        K: {means: effective length factor}
      rows:
        both_fixed:             [both_fixed,             0.70]
        fixed_and_pinned:       [fixed_and_pinned,       0.85]
        fixed_with_sway:        [fixed_with_sway,        1.20]
        both_pinned:            [both_pinned,            1.00]
        cantilever:             [cantilever,             2.10]
        partly_fixed_with_sway: [partly_fixed_with_sway, 1.5]
        both_partly_fixed:      [both_partly_fixed,      1.00]
    L_E:
      unit: mm
      means: effective length
      greatest_of:
        by_its_ends: {when: not given(member.in_truss) or given(ends), formula: K * L}
        in_a_truss:  {when: given(member.in_truss), formula: L}
        as_given:    {when: given(L_s), formula: L_s}
  gives: L_E
  examples:
    - {given: {L: 2 m, ends: both_fixed}, expect: {L_E: 1400.0 mm}, from: &table Table 8.6}
    - {given: {L: 2 m, ends: fixed_and_pinned}, expect: {L_E: 1700.0 mm}, from: *table}
    - {given: {L: 2 m, ends: fixed_with_sway}, expect: {L_E: 2400.0 mm}, from: *table}
    - {given: {L: 2 m, ends: both_pinned}, expect: {L_E: 2000.0 mm}, from: *table}
    - {given: {L: 2 m, ends: cantilever}, expect: {L_E: 4200.0 mm}, from: *table}
    - {given: {L: 2 m, ends: partly_fixed_with_sway}, expect: {L_E: 3000.0 mm}, from: *table}
    - {given: {L: 2 m, ends: both_partly_fixed}, expect: {L_E: 2000.0 mm}, from: *table}
    - given: {L: 2 m, ends: both_pinned, sway: true}
      expect: {L_E: outside_limits}
      from: model-computed by a separate calculation
    - given: {L: 2 m, ends: fixed_with_sway, sway: true}
      expect: {L_E: 2400.0 mm}
      from: model-computed by a separate calculation

- clause: 11.5.3.1
  name: strut_lengths
  title: Effective lengths of the strut
  steps:
    L_x:
      unit: mm
      means: about x
      cases:
        as_given: {when: not given(member.length_x), use: member.effective_length_x}
        about_x:
          when: given(member.length_x)
          apply: length_from_ends
          with: {L: member.length_x, ends: member.ends_x, L_s: member.effective_length_x, sway: member.sway_x}
    L_y:
      unit: mm
      means: about y
      cases:
        as_given: {when: not given(member.length_y), use: member.effective_length_y}
        about_y:
          when: given(member.length_y)
          apply: length_from_ends
          with: {L: member.length_y, ends: member.ends_y, L_s: member.effective_length_y, sway: member.sway_y}
  examples:
    - job: {member: {length_x: 3 m, ends_x: cantilever, length_y: 2 m, ends_y: both_fixed, effective_length_y: 1.5 m}}
      expect: {L_x: 6300.0 mm, L_y: 1500.0 mm}
      from: *table

- clause: 8.7.9
  name: truss_strut
  title: Thin strut in a truss
  serves: given(member.in_truss) and kind.section
  replaces: {buckling.P_c: P_c_truss, buckling.P_cy: P_cy_truss}
  uses:
    P_c:      buckling.P_c
    P_cy:     buckling.P_cy
    lambda_x: slenderness.lambda_x
    lambda_v: slenderness.lambda_y
    L:        strut.L_Ex
    r_x:      gross.r_x
    A:        gross.A
    A_e:      short_strut.A_e
    plates:   geometry.sharp.plates
  limits:
    upright_leg:
      when: kind.free_form and member.in_truss != "chord"
      require: any(plates.stiffened and not plates.lipped)
      otherwise: no_rule
      because: equation 8.76 needs the axes along an angle's legs, so give this section as an angle or a lipped angle
  steps:
    web_angle: {means: whether it is an angle in the web of the truss, formula: kind.angle and member.in_truss != "chord"}
    lambda_eff:
      equation: "8.76"
      means: effective slenderness
      greatest_of:
        as_it_is:    {formula: "max(lambda_x, lambda_v)"}
        about_v:     {when: web_angle, formula: 0.35 * 85.8 * epsilon + 0.7 * lambda_v}
        about_a_leg: {when: web_angle, formula: 0.5 * 85.8 * epsilon + 0.7 * L / r_x}
    p_c: {apply: strut_curve, with: {lambda: lambda_eff * sqrt(A_e / A), p: p_y, curve: '"c"'}}
    k:
      means: factor for the connection
      cases:
        one_bolt: {when: member.in_truss == "web_with_one_bolt", formula: 0.8}
        other:    {when: otherwise, formula: 1.0}
    P_c_truss:
      unit: kN
      means: compressive buckling resistance in the truss
      formula: k * min(P_c, A_e * p_c)
      reading: The clause asks for curve c, and was written for stocky sections. The resistance of 11.5.3 is kept as a cap.
    P_cy_truss: {unit: kN, means: the same about y, formula: "k * min(P_cy, A_e * p_c)"}
  assumes:
    - Both ends of the strut are held in position.
    - {when: not web_angle, text: The actions include the moment of any eccentric connection.}
  leaves:
    - {when: web_angle, text: "If the angle is short, the eccentricity of its connections must be analysed as well (8.7.9)."}
  examples:
    - job: &one_bolt
        section: &angle {shape: angle, depth: 41.5, width: 41.5, base_thickness: 3, inside_radius: 3}
        material: &S280 {yield_strength: 280, tensile_strength: 360}
        member: {in_truss: web_with_one_bolt}
      given: {lambda_x: 45, lambda_v: 90, L: 900 mm, r_x: 15 mm, A: 240 mm^2, A_e: 200 mm^2, P_c: 50 kN, P_cy: 20 kN}
      expect:
        lambda_eff: 92.761
        P_c_truss: 24.629 kN
        P_cy_truss: 16.000 kN
      from: &apart model-computed by a separate calculation from the clause's text
    - job: *one_bolt
      given: {lambda_x: 45, lambda_v: 70, L: 900 mm, r_x: 15 mm, A: 240 mm^2, A_e: 200 mm^2, P_c: 20 kN, P_cy: 50 kN}
      expect:
        lambda_eff: 84.515
        P_c_truss: 16.000 kN
        P_cy_truss: 27.027 kN
      from: *apart
    - job: {section: *angle, material: *S280, member: {in_truss: chord, length_x: 1 m, length_y: 1 m}}
      expect: {lambda_eff: 122.47, k: 1.0000}
      from: *apart
    - job:
        section: {shape: custom, points: [[35, 0], [0, 35], [35, 70]], base_thickness: 3, inside_radius: 3}
        member: {in_truss: web}
      expect: {upright_leg: no_rule}
      from: *apart
