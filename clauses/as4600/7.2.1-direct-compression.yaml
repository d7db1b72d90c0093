- clause: 7.2.1.3.1
  name: local_column_curve
  title: Local buckling in compression
  takes:
    N_ce: {unit: kN, means: capacity for overall buckling}
    N_ol: {unit: kN, means: elastic local buckling load}
  steps:
    lambda_l: {equation: 7.2.1.3(3), means: slenderness for local buckling, formula: sqrt(N_ce / N_ol)}
    N_cl:
      unit: kN
      means: nominal capacity for local buckling
      cases:
        stocky: {equation: 7.2.1.3(1), when: lambda_l <= 0.776, formula: N_ce}
        slender:
          equation: 7.2.1.3(2)
          when: lambda_l > 0.776
          formula: (1 - 0.15 * (N_ol / N_ce)^0.4) * (N_ol / N_ce)^0.4 * N_ce
  gives: N_cl
  examples:
    - given: {N_ce: 37.4 kN, N_ol: 34.4 kN}
      expect: {N_cl: 30.9 kN}
      within: 0.3%
      from: &strut "AISI Cold-Formed Steel Design Manual 2017, Example III-14, quoted second-hand, with kN for its kips"
    - given: {N_ce: 100 kN, N_ol: 167.7 kN}
      expect: {N_cl: 100.00 kN}
      from: &text model-computed by a separate calculation from the standard's text
    - {given: {N_ce: 100 kN, N_ol: 164.4 kN}, expect: {N_cl: 99.674 kN}, from: *text}
    - {given: {N_ce: 100 kN, N_ol: 20 kN}, expect: {N_cl: 48.391 kN}, from: *text}

- clause: 7.2.1.4.1
  name: direct_strut
  title: Section in compression
  uses:
    A_g:      gross.A_g
    A_net:    at_a_hole.A_net
    f_ol:     column_stresses.f_ol
    f_od:     column_stresses.f_od
    distorts: column_stresses.distorts
  steps:
    N_y:  {clause: 7.2.1.2.1, equation: 7.2.1.2(5), unit: kN, means: yield load, formula: A_g * f_y}
    N_ynet: {clause: 7.2.1.3.2, equation: 7.2.1.3(6), unit: kN, means: yield load of the net section, formula: A_net * f_y}
    N_ol: {clause: 7.2.1.3.1, equation: 7.2.1.3(4), unit: kN, means: elastic local buckling load, formula: A_g * f_ol}
    N_od: {equation: 7.2.1.4(4), unit: kN, means: elastic distortional buckling load, formula: A_g * f_od}
    lambda_d: {equation: 7.2.1.4(3), means: slenderness for distortional buckling, formula: sqrt(N_y / N_od)}
    holed: {apply: holed_distortional_column, with: {N_y: N_y, N_ynet: N_ynet, N_od: N_od}}
    N_cd:
      unit: kN
      means: nominal capacity for distortional buckling
      cases:
        holed:  {when: given(holes), formula: holed}
        stocky: {equation: 7.2.1.4(1), when: not given(holes) and lambda_d <= 0.561, formula: N_y}
        slender:
          equation: 7.2.1.4(2)
          when: not given(holes) and lambda_d > 0.561
          formula: (1 - 0.25 * (N_od / N_y)^0.6) * (N_od / N_y)^0.6 * N_y
    phi_c: {clause: 7.2.1.1, apply: direct_factor, with: {phi_0: 0.85, bent: '"neither"'}}
  examples:
    - {given: {N_y: 37.4 kN, N_od: 19.4 kN}, expect: {N_cd: 21.0 kN}, within: 0.3%, from: *strut}
    - {given: {N_y: 100 kN, N_od: 330 kN}, expect: {N_cd: 100.00 kN}, from: *text}
    - {given: {N_y: 100 kN, N_od: 305 kN}, expect: {N_cd: 99.943 kN}, from: *text}
    - {given: {N_y: 100 kN, N_od: 20 kN}, expect: {N_cd: 34.449 kN}, from: *text}
    - job:
        section: &cee {shape: lipped_channel, depth: 203, width: 76, lip: 19, base_thickness: 1.9, inside_radius: 5}
        material: &G450 {yield_strength: 450, tensile_strength: 480}
        options: &formulas {method: direct_strength, buckling: appendix_d}
      expect: {N_y: 320.78 kN, N_ol: 51.979 kN, N_od: 135.93 kN, phi_c: 0.850}
      from: *text

- clause: 7.2.1.1
  name: direct_section_compression
  title: Section capacity in compression, by direct strength
  option: &direct {method: direct_strength}
  uses:
    N_star:   actions.compression
    N_cd:     direct_strut.N_cd
    distorts: direct_strut.distorts
    phi_c:    direct_strut.phi_c
  steps:
    N_cl:
      means: with no overall buckling
      cases: &local
        whole: {when: not given(holes), apply: local_column_curve}
        holed: {when: given(holes), apply: holed_local_column}
      with: {N_ce: direct_strut.N_y, N_ol: direct_strut.N_ol}
    N_s:
      unit: kN
      means: nominal section capacity in compression
      reading: Section 7 has no section capacity in compression. It is taken as that of a fully braced member.
      least_of:
        local:        {formula: N_cl}
        distortional: {when: distorts, formula: N_cd}
    R_d: {unit: kN, means: design section capacity in compression, formula: phi_c * N_s}
  capacities: {section_compression: R_d}
  checks:
    section_compression: {require: N_star <= R_d}
  examples:
    - {job: {section: *cee, material: *G450, options: *formulas}, expect: {R_d: 122.13 kN}, from: *text}
    - job:
        section: {shape: channel, depth: 100, width: 50, base_thickness: 2, inside_radius: 2}
        material: *G450
        options: *formulas
      expect: {R_d: 85.501 kN}
      from: *text
    - job: {section: *cee, material: *G450, options: *formulas, elastic_buckling: {distortional_compression: 60}}
      expect: {R_d: 75.320 kN}
      from: *text

- clause: 7.2.1.2.1
  name: direct_column
  title: Overall buckling in compression
  uses: {A_g: gross.A_g, N_y: direct_strut.N_y, f_g: elastic_buckling.global_compression}
  limits:
    own_stress:
      when: given(f_g)
      require: false
      otherwise: warning
      because: the job's overall buckling stress is used as it stands, so it must allow for the lengths, restraints and any holes
  steps:
    N_och:
      clause: 7.2.1.2.2
      unit: kN
      means: elastic overall buckling load with the holes allowed for
      formula: A_g * holed_column.f_oc
    N_oc:
      equation: 7.2.1.2(4)
      unit: kN
      means: least elastic overall buckling load
      cases:
        from_the_job: {when: given(f_g), formula: A_g * f_g}
        appendix_D:   {when: not given(holes) and not given(f_g), formula: A_g * column_buckling.f_oc}
        holed:        {when: given(holes) and not given(f_g), formula: N_och}
    lambda_c:
      equation: 7.2.1.2(3)
      means: slenderness of the column
      cases:
        restrained: {when: not given(f_g) and column_buckling.restrained, formula: 0}
        free:       {when: otherwise, formula: sqrt(N_y / N_oc)}
    N_ce:
      unit: kN
      means: nominal capacity for overall buckling
      cases:
        inelastic: {equation: 7.2.1.2(1), when: lambda_c <= 1.5, formula: 0.658^(lambda_c^2) * N_y}
        elastic:   {equation: 7.2.1.2(2), when: lambda_c > 1.5, formula: 0.877 / lambda_c^2 * N_y}
  examples:
    - {given: {N_y: 100 kN, f_g: 100 MPa, A_g: 450 mm^2}, expect: {N_ce: 39.451 kN, own_stress: false}, from: *text}
    - {given: {N_y: 100 kN, f_g: 100 MPa, A_g: 440 mm^2}, expect: {N_ce: 38.588 kN}, from: *text}
    - job:
        section: *cee
        material: *G450
        member: &braced {effective_length_x: 3 m, effective_length_y: 2 m, effective_length_twist: 2 m,
                         effective_length_lateral: 2 m}
        options: *formulas
      expect: {N_ce: 171.69 kN}
      from: *text
    - job:
        section: *cee
        material: *G450
        member: {effective_length_x: restrained, effective_length_y: restrained, effective_length_twist: restrained}
        options: *formulas
      expect: {N_ce: 320.78 kN}
      from: *text

- clause: 7.2.1.1
  name: direct_compression
  title: Member capacity in compression, by direct strength
  option: *direct
  subject_to: connected_strut
  uses:
    N_star:   actions.compression
    N_ce:     direct_column.N_ce
    N_cd:     direct_strut.N_cd
    distorts: direct_strut.distorts
    phi_c:    direct_strut.phi_c
  limits:
    angle:
      clause: 3.4.1
      require: geometry.family != "angle"
      otherwise: incomplete
      because: an angle in compression must also carry N* l / 1000 about its minor principal axis, which was not checked
  steps:
    N_cl: {means: with overall buckling, cases: *local, with: {N_ce: N_ce, N_ol: direct_strut.N_ol}}
    N_c:
      unit: kN
      means: nominal member capacity in compression
      least_of:
        overall:      {formula: N_ce}
        local:        {formula: N_cl}
        distortional: {when: distorts, formula: N_cd}
    R_d: {unit: kN, means: design member capacity in compression, formula: phi_c * N_c}
  capacities: {member_compression: R_d}
  checks:
    member_compression: {require: N_star <= R_d}
  assumes: The force acts on the centroid of the full section. The direct strength method has no shift of the centroid.
  examples:
    - {job: {section: *cee, material: *G450, member: *braced, options: *formulas}, expect: {R_d: 82.072 kN}, from: *text}
    - job:
        section: *cee
        material: *G450
        member: *braced
        options: *formulas
        elastic_buckling: {distortional_compression: 60}
      expect: {R_d: 75.320 kN}
      from: *text
    - job:
        section: *cee
        material: *G450
        member: *braced
        options: *formulas
        holes: {shape: slot, depth: 60, length: 100, spacing: 600}
      expect: {N_ce: 167.86 kN, N_cd: 151.99 kN, R_d: 73.774 kN}
      from: *text
    - job: {section: {shape: angle, depth: 50, width: 50, base_thickness: 2, inside_radius: 2}}
      expect: {angle: incomplete}
      from: the clause's limits
