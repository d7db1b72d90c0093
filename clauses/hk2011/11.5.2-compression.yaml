- clause: 11.5.2.1
  name: short_strut
  title: Section in compression
  subject_to: [axial_use, distortional]
  uses: {view: geometry.sharp.left, A_e: effective.A_e, x_e: effective.y_e}
  steps:
    parts:
      for_each: element in view.elements
      apply: compressed_element
      with: {element: element, in_beam: false}
    corners:
      for_each: bend in view.bends
      where: gross.r_m > 0 and (bend.outer.role != "lip" or lips.adequate)
    effective: {apply: effective_section, with: {parts: parts, bends: corners}}
    P_cs: {equation: "11.59", unit: kN, means: compressive capacity of the section, formula: A_e * p_y}
  capacities: {section_compression: P_cs}
  checks:
    section_compression: {require: F_c <= P_cs}
  readings: >-
    Clause 11.3.4.4.5 lets any web up to 70 epsilon count in full, which suits only bending.
    A strut's web is reduced like any other stiffened element.
  examples:
    - job:
        section: &lipped {shape: lipped_channel, depth: 150, width: 50, lip: 15, base_thickness: 2, inside_radius: 3}
        material: &S280 {yield_strength: 280, tensile_strength: 360}
        actions: {compression: 50 kN}
      expect: {P_cs: 114.65 kN, x_e: 17.812 mm, section_compression: 0.4361}
      from: &apart model-computed by a separate calculation from the clause's text
    - job: {section: &plain {shape: channel, depth: 100, width: 50, base_thickness: 2, inside_radius: 3}, material: *S280}
      expect: {P_cs: 76.816 kN}
      from: *apart
    - job:
        section: {shape: lipped_channel, depth: 250, width: 75, lip: 25, base_thickness: 1.5, inside_radius: 12}
        material: *S280
      expect: {P_cs: 94.225 kN}
      from: *apart
    - job:
        section: {shape: lipped_channel, depth: 150, width: 70, lip: 12, base_thickness: 1.5, inside_radius: 9}
        material: *S280
      expect: {P_cs: 47.611 kN}
      from: *apart

- clause: 11.5.3.1
  name: strut
  title: Elastic buckling loads
  uses:
    L_Ex: member.effective_length_x
    L_Ey: member.effective_length_y
    L_Ez: member.effective_length_twist
    I_x:  gross.I_x
    I_y:  gross.I_y
  steps:
    P_Ex:
      clause: 11.5.4.1
      equation: "11.69"
      unit: kN
      means: elastic flexural buckling load about x
      formula: pi^2 * E * I_x / L_Ex^2
    P_Ey:
      clause: 11.5.4.1
      equation: "11.67"
      unit: kN
      means: elastic flexural buckling load about y
      formula: pi^2 * E * I_y / L_Ey^2
  examples:
    - {given: {L_Ex: 3 m, L_Ey: 1 m, I_x: 200 cm^4, I_y: 20 cm^4}, expect: {P_Ex: 449.62 kN, P_Ey: 404.65 kN}, from: *apart}

- clause: 11.5.3.2
  name: slenderness
  title: Slenderness of the strut
  uses: {L_Ex: strut.L_Ex, L_Ey: strut.L_Ey, r_x: gross.r_x, r_y: gross.r_y}
  steps:
    lambda_x: {means: slenderness about x, formula: L_Ex / r_x}
    lambda_y: {means: slenderness about y, formula: L_Ey / r_y}
    lambda_max:
      table: 11.5.3.2
      by: member.slenderness_class
      columns:
        lambda_max: {means: greatest slenderness allowed}
      rows:
        general:      [general,      180]
        wind_only:    [wind_only,    250]
        reversed_tie: [reversed_tie, 350]
  examples:
    - given: {L_Ex: 3 m, L_Ey: 1 m, r_x: 60 mm, r_y: 25 mm}
      expect: {lambda_x: 50, lambda_y: 40, lambda_max: 180}
      from: *apart
    - {job: {member: {slenderness_class: wind_only}}, expect: {lambda_max: 250}, from: *apart}
    - {job: {member: {slenderness_class: reversed_tie}}, expect: {lambda_max: 350}, from: *apart}

- clause: 11.5.3.3
  name: perry_strut
  title: Compressive buckling resistance
  takes:
    lambda: {means: slenderness for this mode}
  uses: {A: gross.A, P_cs: short_strut.P_cs}
  steps:
    P_E: {equation: "11.62", unit: kN, means: elastic buckling load at this slenderness, formula: pi^2 * E * A / lambda^2}
    eta:
      means: Perry coefficient
      cases:
        stocky:  {equation: 11.63a, when: lambda <= 20, formula: 0}
        slender: {equation: 11.63b, when: lambda > 20, formula: 0.002 * (lambda - 20)}
    phi: {equation: "11.61", unit: kN, means: term of the Perry formula, formula: (P_cs + (1 + eta) * P_E) / 2}
    P_c:
      unit: kN
      means: compressive buckling resistance
      cases:
        restrained: {when: lambda <= 0, formula: P_cs}
        buckling:   {equation: "11.60", when: lambda > 0, formula: P_E * P_cs / (phi + sqrt(phi^2 - P_E * P_cs))}
  gives: P_c
  examples:
    - given: {lambda: 130, A: 1000 mm^2, P_cs: 140 kN}
      expect: {P_c: 82.2 kN}
      from: BS 5950-5 Table 10, which uses the same rule
    - {given: {lambda: 50, A: 1000 mm^2, P_cs: 364 kN}, expect: {eta: 0.06, P_c: 330.48 kN}, from: *apart}
    - {given: {lambda: 10, P_cs: 200 kN, A: 1000 mm^2}, expect: {eta: 0, P_c: 200 kN}, from: *apart}
    - {given: {lambda: 0, P_cs: 200 kN}, expect: {P_c: 200 kN}, from: *apart}

- clause: 11.5.3.3
  name: buckling
  title: Buckling resistance of the strut
  subject_to: symmetry
  uses:
    L_Ey:     strut.L_Ey
    L_Ez:     strut.L_Ez
    lambda_x: slenderness.lambda_x
    lambda_y: slenderness.lambda_y
    alpha_TF: twisting.alpha_TF
    P_TF:     twisting.P_TF
    A:        gross.A
  steps:
    lambda_TF:
      means: slenderness about y, allowing for twist
      cases:
        held_against_twist: {when: L_Ez <= 0, formula: lambda_y}
        held_sideways:      {when: L_Ez > 0 and L_Ey <= 0, formula: pi * sqrt(E * A / P_TF)}
        free:
          when: L_Ez > 0 and L_Ey > 0
          formula: alpha_TF * lambda_y
          reading: >-
            As printed, alpha_TF multiplies P_E, so that a strut weak in torsion would gain strength.
            It multiplies the slenderness here, as in BS 5950-5.
    P_cx: {means: about x, apply: perry_strut, with: {lambda: lambda_x}}
    P_cy: {means: about y or by twisting, apply: perry_strut, with: {lambda: lambda_TF}}
    P_c:
      unit: kN
      means: compressive buckling resistance
      cases:
        about_x:             {when: lambda_x > lambda_TF, formula: P_cx}
        about_y_or_twisting: {when: lambda_x <= lambda_TF, formula: P_cy}
  examples:
    - job:
        section: *lipped
        material: *S280
        member: {effective_length_x: 3 m, effective_length_y: 1 m, effective_length_twist: 3 m}
      expect: {P_c: 61.525 kN}
      from: *apart
    - job:
        section: *lipped
        material: *S280
        member: {effective_length_x: 3 m, effective_length_y: restrained, effective_length_twist: 3 m}
      expect: {P_c: 61.525 kN}
      from: *apart
    - job:
        section: *lipped
        material: *S280
        member: {effective_length_x: 6 m, effective_length_y: 1 m, effective_length_twist: restrained}
      expect: {P_c: 73.217 kN}
      from: *apart

- clause: 11.5.3.4
  name: shift
  title: Shift of the centroid
  uses: {x_e: short_strut.x_e, x_c: gross.x_c, ends: member.ends}
  steps:
    side:
      means: the side that the shift compresses
      reading: The clause is worded for struts that do not twist. It is applied to all, since 11.5.4.1 leads back to it.
      cases:
        fixed_ends:       {when: ends == "fixed", formula: '"neither"'}
        no_shift:         {when: ends == "pinned" and x_e == x_c, formula: '"neither"'}
        away_from_web:    {when: ends == "pinned" and x_e > x_c, formula: '"web"'}
        towards_the_web:  {when: ends == "pinned" and x_e < x_c, formula: '"tips"'}
    e_s: {unit: mm, means: distance between the gross and effective centroids, formula: abs(x_e - x_c)}
  examples:
    - {given: {x_e: 18 mm, x_c: 13 mm}, expect: {side: web, e_s: 5 mm}, from: *apart}
    - {given: {x_e: 8 mm, x_c: 13 mm}, expect: {side: tips, e_s: 5 mm}, from: *apart}
    - {given: {x_e: 8 mm, x_c: 13 mm, ends: fixed}, expect: {side: neither}, from: *apart}

- clause: 11.5.3.4
  name: strut_capacity
  title: Resistance with the shift of the centroid
  subject_to: symmetry
  uses:
    side:      shift.side
    e_s:       shift.e_s
    P_c:       buckling.P_c
    M_cy_web:  bending_y.M_cy_web
    M_cy_tips: bending_y.M_cy_tips
  limits:
    slender:
      clause: 11.5.3.2
      when: F_c == 0
      require: max(slenderness.lambda_x, slenderness.lambda_y) <= slenderness.lambda_max
      otherwise: warning
      because: the member is too slender to be used as a strut
  steps:
    P_c_prime:
      unit: kN
      means: resistance of the strut
      cases:
        no_shift:        {when: side == "neither", formula: P_c}
        web_compressed:  {equation: "11.64", when: side == "web", formula: M_cy_web / (M_cy_web + P_c * e_s) * P_c}
        tips_compressed: {equation: "11.64", when: side == "tips", formula: M_cy_tips / (M_cy_tips + P_c * e_s) * P_c}
  capacities: {member_compression: P_c_prime}
  examples:
    - job:
        section: *lipped
        material: *S280
        member: &two_metres {effective_length_x: 2 m, effective_length_y: 2 m, effective_length_twist: 2 m}
      expect: {P_c_prime: 55.202 kN, slender: true}
      from: *apart
    - {job: {section: *plain, material: *S280, member: *two_metres}, expect: {P_c_prime: 20.708 kN}, from: *apart}
    - job: {section: *lipped, material: *S280, member: {effective_length_x: 4 m, effective_length_y: 4 m}}
      expect: {slender: false}
      from: *apart

- clause: 11.5.3.4
  name: strut_check
  title: Member in compression
  subject_to: symmetry
  uses:
    P_c_prime:  strut_capacity.P_c_prime
    lambda_x:   slenderness.lambda_x
    lambda_y:   slenderness.lambda_y
    lambda_max: slenderness.lambda_max
  limits:
    slender:
      clause: 11.5.3.2
      require: max(lambda_x, lambda_y) <= lambda_max
      otherwise: fail
      because: the strut is too slender
  checks:
    member_compression: {require: F_c <= P_c_prime}
  examples:
    - {given: {F_c: 20 kN, P_c_prime: 25 kN, lambda_x: 60, lambda_y: 180}, expect: {member_compression: 0.8}, from: *apart}
    - {given: {F_c: 20 kN, P_c_prime: 25 kN, lambda_x: 181, lambda_y: 60}, expect: {member_compression: fail}, from: *apart}

- clause: 11.5.4.1
  name: twisting
  title: Flexural-torsional buckling
  uses:
    L_Ex:    strut.L_Ex
    L_Ez:    strut.L_Ez
    P_Ex:    strut.P_Ex
    P_Ey:    strut.P_Ey
    warping: member.warping
    A:       gross.A
    C_w:     gross.C_w
    r_x:     gross.r_x
    r_y:     gross.r_y
    x_c:     gross.x_c
    x_s:     gross.x_s
  steps:
    J:    {unit: mm^4, means: St Venant torsion constant, formula: A * t^2 / 3}
    e_sc: {unit: mm, means: distance from the shear centre to the centroid, formula: x_c - x_s}
    r_o:  {equation: "11.72", unit: mm, means: polar radius about the shear centre, formula: sqrt(r_x^2 + r_y^2 + e_sc^2)}
    beta: {equation: "11.71", means: factor for the offset of the shear centre, formula: 1 - (e_sc / r_o)^2}
    P_T:
      unit: kN
      means: elastic torsional buckling load
      cases:
        as_code:
          equation: "11.70"
          when: warping == "as_code"
          formula: (G * J + 2 * pi^2 * E * C_w / L_Ez^2) / r_o^2
          reading: >-
            The 2 amounts to ends that are partly fixed against warping, so L_Ez must not be shortened for that again.
            For ends that are free to warp it is unsafe: set member.warping to free.
        free_to_warp:
          when: warping == "free"
          formula: (G * J + pi^2 * E * C_w / L_Ez^2) / r_o^2
          reading: Equation 11.70 without its factor of 2, which stands for restraint to warping.
    P_TF:
      unit: kN
      means: elastic flexural-torsional buckling load
      cases:
        held_about_x: {when: L_Ex <= 0, formula: P_T}
        free_about_x:
          equation: "11.68"
          when: L_Ex > 0
          formula: (P_Ex + P_T - sqrt((P_Ex + P_T)^2 - 4 * beta * P_Ex * P_T)) / (2 * beta)
    alpha_TF:
      means: factor for flexural-torsional buckling
      cases:
        flexure_governs: {equation: 11.66a, when: P_Ey <= P_TF, formula: 1}
        twist_governs:   {equation: 11.66b, when: P_Ey > P_TF, formula: sqrt(P_Ey / P_TF)}
  assumes: The strut is braced in both directions at its ends.
  examples:
    - job:
        section: *lipped
        material: *S280
        member: {effective_length_x: 3 m, effective_length_y: 1 m, effective_length_twist: 3 m}
      expect: {P_T: 84.18 kN, P_TF: 79.508 kN, alpha_TF: 2.132}
      from: *apart
    - job:
        section: *lipped
        material: *S280
        member: {effective_length_x: restrained, effective_length_y: 3 m, effective_length_twist: 2 m, warping: free}
      expect: {P_TF: 93.256 kN, alpha_TF: 1}
      from: *apart

- clause: 11.5.4.2
  name: symmetry
  title: Sections with no axis of symmetry
  limits:
    symmetric:
      require: geometry.symmetric
      otherwise: no_rule
      because: a strut with no axis of symmetry needs advanced analysis or tests
  examples:
    - job: {section: {shape: lipped_zed, depth: 200, width: 65, lip: 18, base_thickness: 1.6, inside_radius: 3}}
      expect: {symmetric: no_rule}
      from: *apart
