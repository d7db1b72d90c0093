- clause: 6.2.2
  name: slenderness
  title: Slenderness of the strut
  uses: {L_Ex: strut.L_Ex, L_Ey: strut.L_Ey, r_x: gross.r_x, r_y: gross.r_y}
  steps:
    lambda_x: {means: slenderness about x, formula: L_Ex / r_x}
    lambda_y: {means: slenderness about y, formula: L_Ey / r_y}
    lambda_E:
      means: slenderness about the critical axis
      greatest_of:
        about_y: {formula: lambda_y}
        about_x: {formula: lambda_x}
    lambda_max:
      table: 6.2.2
      by: member.slenderness_class
      columns:
        lambda_max: {means: greatest slenderness allowed}
      rows:
        general:      [general,      180]
        wind_only:    [wind_only,    250]
        reversed_tie: [reversed_tie, 350]
  examples:
    - job:
        section: &lipped {shape: lipped_channel, depth: 150, width: 50, lip: 15, base_thickness: 2, inside_radius: 3}
        material: &S280 {yield_strength: 280, tensile_strength: 360}
        member: {effective_length_x: 4 m, effective_length_y: 1 m, effective_length_twist: 1 m}
      expect: {lambda_y: 55.1855, lambda_E: 68.7037, lambda_max: 180}
      from: &text model-computed by a separate calculation from the clause's text
    - job: {member: {slenderness_class: wind_only}}
      expect: {lambda_max: 250}
      from: clause 6.2.2
    - job: {member: {slenderness_class: reversed_tie}}
      expect: {lambda_max: 350}
      from: clause 6.2.2

- clause: 6.2.3
  name: strut
  title: Elastic flexural buckling loads
  uses:
    L_Ex: member.effective_length_x
    L_Ey: member.effective_length_y
    L_Ez: member.effective_length_twist
    I_x:  gross.I_x
    I_y:  gross.I_y
  steps:
    P_Ex: {unit: kN, means: elastic flexural buckling load about x, formula: pi^2 * E * I_x / L_Ex^2}
    P_Ey: {unit: kN, means: elastic flexural buckling load about y, formula: pi^2 * E * I_y / L_Ey^2}
  examples:
    - job:
        section: *lipped
        material: *S280
        member: {effective_length_x: 4 m, effective_length_y: 1 m, effective_length_twist: 1 m}
      expect: {P_Ex: 233.180 kN, P_Ey: 361.412 kN}
      from: *text

- clause: 6.2.3
  name: perry_strut
  title: Buckling resistance at a given slenderness
  takes:
    lambda: {means: slenderness}
  uses: {A: gross.A, P_cs: short_strut.P_cs}
  steps:
    P_E: {unit: kN, means: elastic buckling load at this slenderness, formula: pi^2 * E * A / lambda^2}
    eta:
      means: Perry coefficient
      cases:
        stocky:  {when: lambda <= 20, formula: 0}
        slender: {when: lambda > 20, formula: 0.002 * (lambda - 20)}
    phi: {unit: kN, means: term of the Perry formula, formula: (P_cs + (1 + eta) * P_E) / 2}
    P_c:
      unit: kN
      means: buckling resistance under axial load
      cases:
        restrained: {when: lambda <= 0, formula: P_cs}
        buckling:   {when: lambda > 0, formula: P_E * P_cs / (phi + sqrt(phi^2 - P_E * P_cs))}
  gives: P_c
  examples:
    - {given: {lambda: 0, A: 1000 mm^2, P_cs: 280 kN}, expect: {P_c: 280 kN}, from: Table 10}
    - {given: {lambda: 20, A: 1000 mm^2, P_cs: 140 kN}, expect: {P_c: 140 kN}, from: Table 10}
    - {given: {lambda: 100, A: 1000 mm^2, P_cs: 140 kN}, expect: {P_c: 105 kN}, within: 0.5%, from: Table 10}
    - {given: {lambda: 150, A: 1000 mm^2, P_cs: 280 kN}, expect: {P_c: 80.5 kN}, within: 0.16%, from: Table 10}
    - {given: {lambda: 250, A: 1000 mm^2, P_cs: 518 kN}, expect: {P_c: 31.4 kN}, within: 0.16%, from: Table 10}
    - {given: {lambda: 80, A: 1000 mm^2, P_cs: 200 kN}, expect: {P_c: 160.753 kN}, from: *text}

- clause: 6.2.3
  name: buckling
  title: Buckling resistance of the strut
  subject_to: symmetry
  uses:
    lambda_E: slenderness.lambda_E
    L_Ez:     strut.L_Ez
    alpha:    twisting.alpha
    P_TF:     twisting.P_TF
    A:        gross.A
  steps:
    lambda:
      clause: 6.3.2
      means: slenderness, allowing for twist
      cases:
        held_against_twist: {when: L_Ez <= 0, formula: lambda_E}
        held_both_ways:     {when: L_Ez > 0 and lambda_E <= 0, formula: pi * sqrt(E * A / P_TF)}
        free:               {when: L_Ez > 0 and lambda_E > 0, formula: alpha * lambda_E}
    P_c: {apply: perry_strut, with: {lambda: lambda}}
  examples:
    - job:
        section: *lipped
        material: *S280
        member: {effective_length_x: 3 m, effective_length_y: 1 m, effective_length_twist: 3 m}
      expect: {P_c: 61.5357 kN}
      from: *text
    - job:
        section: *lipped
        material: *S280
        member: {effective_length_x: restrained, effective_length_y: restrained, effective_length_twist: 3 m}
      expect: {P_c: 64.0768 kN}
      from: *text
    - job:
        section: *lipped
        material: *S280
        member: {effective_length_x: 3 m, effective_length_y: 2 m, effective_length_twist: restrained}
      expect: {P_c: 67.2147 kN}
      from: *text

- clause: 6.2.4
  name: shift
  title: Shift of the centroid
  uses: {x_e: short_strut.x_e, x_c: gross.x_c}
  steps:
    side:
      means: the side that the shift compresses
      reading: >-
        The clause is worded for struts that do not twist. It is applied to all, since 6.3.2 leads back to the whole
        of 6.2. The load stays on the gross centroid, so it compresses the side that the effective centroid has left.
      cases:
        no_shift:        {when: x_e == x_c, formula: '"neither"'}
        away_from_web:   {when: x_e > x_c, formula: '"web"'}
        towards_the_web: {when: x_e < x_c, formula: '"tips"'}
    e_s: {unit: mm, means: distance between the gross and effective centroids, formula: abs(x_e - x_c)}
  assumes: The strut is loaded on its gross centroid.
  examples:
    - job: {section: *lipped, material: *S280}
      expect: {side: web, e_s: 4.39997 mm}
      from: *text
    - job:
        section: &plain {shape: channel, depth: 100, width: 50, base_thickness: 2, inside_radius: 3}
        material: *S280
      expect: {side: tips, e_s: 6.19263 mm}
      from: *text
    - {given: {x_e: 12 mm, x_c: 12 mm}, expect: {side: neither}, from: *text}

- clause: 6.2.4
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
      clause: 6.2.2
      when: F_c == 0
      require: slenderness.lambda_E <= slenderness.lambda_max
      otherwise: warning
      because: the member is too slender to be used as a strut
  steps:
    P_c_prime:
      unit: kN
      means: resistance of the strut
      cases:
        no_shift:        {when: side == "neither", formula: P_c}
        web_compressed:  {when: side == "web", formula: M_cy_web * P_c / (M_cy_web + P_c * e_s)}
        tips_compressed: {when: side == "tips", formula: M_cy_tips * P_c / (M_cy_tips + P_c * e_s)}
  capacities: {member_compression: P_c_prime}
  examples:
    - job:
        section: *lipped
        material: *S280
        member: {effective_length_x: 1.5 m, effective_length_y: 1.5 m, effective_length_twist: 1.5 m}
      expect: {P_c_prime: 69.6311 kN, slender: true}
      from: *text
    - job:
        section: *plain
        material: *S280
        member: {effective_length_x: 1.5 m, effective_length_y: 1.5 m, effective_length_twist: 1.5 m}
      expect: {P_c_prime: 28.9383 kN, slender: true}
      from: *text

- clause: 6.2.4
  name: strut_check
  title: Member in compression
  subject_to: symmetry
  uses: {P_c_prime: strut_capacity.P_c_prime, lambda_E: slenderness.lambda_E, lambda_max: slenderness.lambda_max}
  limits:
    slender:
      clause: 6.2.2
      require: lambda_E <= lambda_max
      otherwise: fail
      because: the strut is too slender
  checks:
    member_compression: {require: F_c <= P_c_prime}
  examples:
    - job:
        section: *lipped
        material: *S280
        member: {effective_length_x: 1.5 m, effective_length_y: 1.5 m, effective_length_twist: 1.5 m}
        actions: {compression: 50 kN}
      expect: {member_compression: 0.718070}
      from: *text
    - job:
        section: *lipped
        material: *S280
        member: {effective_length_x: 3.3 m, effective_length_y: 3.3 m, effective_length_twist: 3.3 m}
        actions: {compression: 1 kN}
      expect: {member_compression: fail}
      from: the limit of 6.2.2
