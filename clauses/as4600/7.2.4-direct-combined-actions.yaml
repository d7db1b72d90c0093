- clause: 7.2.4
  name: direct_ratios
  title: Moments over member capacities, by direct strength
  uses: {phi_bx: direct_member_x.phi_b, M_bx: direct_member_x.M_b, phi_by: direct_member_y.phi_b, M_by: direct_member_y.M_b}
  steps:
    u_x:
      means: share of the member capacity about x
      cases:
        no_moment: {when: M_x_star == 0, formula: 0}
        moment:    {when: M_x_star != 0, formula: abs(M_x_star) / (phi_bx * M_bx)}
    u_y:
      means: share of the member capacity about y
      cases:
        no_moment: {when: M_y_star == 0, formula: 0}
        moment:    {when: M_y_star != 0, formula: abs(M_y_star) / (phi_by * M_by)}
  readings: The print gives the factors of a prequalified member. Any other takes 0.80 here too, as 7.1.1 says.
  examples:
    - job:
        section: &cee {shape: lipped_channel, depth: 203, width: 76, lip: 19, base_thickness: 1.9, inside_radius: 5}
        material: &G450 {yield_strength: 450, tensile_strength: 480}
        member: &braced {effective_length_x: 3 m, effective_length_y: 2 m, effective_length_twist: 2 m,
                         effective_length_lateral: 2 m}
        options: &formulas {method: direct_strength, buckling: appendix_d}
        actions: {moment_x: -4 kNm, moment_y: 0.5 kNm}
      expect: {u_x: 0.31533, u_y: 0.19981}
      from: &text model-computed by a separate calculation from the standard's text
    - {expect: {u_x: 0, u_y: 0}, from: *text}

- clause: 7.2.4
  name: direct_beam_column
  title: Compression with bending, by direct strength
  option: &direct {method: direct_strength}
  uses:
    N_star:       actions.compression
    phi_c:        direct_compression.phi_c
    N_c:          direct_compression.N_c
    l_ex:         column_buckling.l_ex
    l_ey:         column_buckling.l_ey
    N_ex:         alpha_nx.N_e
    N_ey:         alpha_ny.N_e
    C_mx:         unequal_moments.C_mx
    C_my:         unequal_moments.C_my
    full:         column_buckling.properties
    second_order: analysis_order.second_order
    u_x:          direct_ratios.u_x
    u_y:          direct_ratios.u_y
  limits:
    euler_load_x:
      clause: 3.5.1
      when: l_ex > 0
      require: N_star < N_ex
      otherwise: fail
      because: the compression reaches the elastic buckling load about x
    euler_load_y:
      clause: 3.5.1
      when: not geometry.per_metre and l_ey > 0
      require: N_star < N_ey
      otherwise: fail
      because: the compression reaches the elastic buckling load about y
  steps:
    alpha_nx: {means: about x, apply: amplifier, with: {I_b: full.I_x, l_eb: l_ex}}
    alpha_ny:
      means: about y
      cases:
        principal: {when: kind.principal, apply: amplifier, with: {I_b: full.I_y, l_eb: column_buckling.l_m}}
        inclined:  {when: not kind.principal, apply: amplifier, with: {I_b: full.I_2, l_eb: l_ey}}
    u_N: {means: share of the member capacity in compression, formula: N_star / (phi_c * N_c)}
    u_ay:
      means: amplified share about y
      cases:
        no_moment: {when: M_y_star == 0, formula: 0}
        moment:    {when: M_y_star != 0, formula: C_my * u_y / alpha_ny}
    u:
      means: sum of the shares
      cases:
        second_order: {equation: 7.2.4, when: second_order, formula: u_N + u_x + u_y}
        amplified:    {equation: 3.5.1(1), when: not second_order and u_N > 0.15, formula: u_N + C_mx * u_x / alpha_nx + u_ay}
        small_force:  {equation: 3.5.1(3), when: not second_order and u_N <= 0.15, formula: u_N + u_x + u_y}
  checks:
    compression_and_bending_member: {require: u <= 1.0}
  examples:
    - job:
        section: *cee
        material: *G450
        member: *braced
        options: *formulas
        actions: {compression: 30 kN, moment_x: -4 kNm, moment_y: 0.5 kNm}
      expect: {compression_and_bending_member: 0.91641}
      from: *text
    - given: {C_mx: 0.85, C_my: 0.6}
      job:
        section: *cee
        material: *G450
        member: *braced
        options: *formulas
        actions: {compression: 30 kN, moment_x: -4 kNm, moment_y: 0.5 kNm}
      expect: {u: 0.77735}
      from: *text
    - given: {second_order: true}
      job:
        section: *cee
        material: *G450
        member: *braced
        options: *formulas
        actions: {compression: 30 kN, moment_x: -4 kNm, moment_y: 0.5 kNm}
      expect: {u: 0.88067}
      from: *text
    - job:
        section: *cee
        material: *G450
        member: *braced
        options: *formulas
        actions: {compression: 12.2 kN, moment_x: -4 kNm, moment_y: 0.5 kNm}
      expect: {u: 0.66379}
      from: *text
    - job:
        section: *cee
        material: *G450
        member: *braced
        options: *formulas
        actions: {compression: 12.4 kN, moment_x: -4 kNm}
      expect: {u: 0.47041}
      from: *text
    - given: {N_star: 50 kN, N_ex: 50 kN, N_ey: 50 kN}
      job: {section: *cee, member: *braced}
      expect: {euler_load_x: fail, euler_load_y: fail}
      from: the clause's limits

- clause: 7.2.4
  name: direct_beam_column_section
  title: Compression with bending at a section, by direct strength
  option: *direct
  uses:
    N_star: actions.compression
    phi_c:  direct_section_compression.phi_c
    N_s:    direct_section_compression.N_s
    u_x:    direct_ratios.u_x
    u_y:    direct_ratios.u_y
  checks:
    compression_and_bending_section: {equation: 3.5.1(2), require: N_star / (phi_c * N_s) + u_x + u_y <= 1.0}
  examples:
    - job:
        section: *cee
        material: *G450
        member: *braced
        options: *formulas
        actions: {compression: 30 kN, moment_x: -4 kNm, moment_y: 0.5 kNm}
      expect: {compression_and_bending_section: 0.76078}
      from: *text

- clause: 7.2.4
  name: direct_biaxial
  title: Bending about both axes, by direct strength
  option: *direct
  uses: {u_x: direct_ratios.u_x, u_y: direct_ratios.u_y}
  checks:
    biaxial_bending: {equation: 7.2.4, require: u_x + u_y <= 1.0}
  readings: The code has no clause for two moments alone, so its beam-column equation is used with no axial force.
  examples:
    - job:
        section: *cee
        material: *G450
        member: *braced
        options: *formulas
        actions: {moment_x: -4 kNm, moment_y: 0.5 kNm}
      expect: {biaxial_bending: 0.51514}
      from: *text

- clause: 7.2.5
  name: direct_tension_and_bending
  title: Tension with bending, by direct strength
  option: *direct
  uses:
    N_star: actions.tension
    phi_t:  tension.phi_t
    N_t:    tension.N_t
    phi_bx: direct_beams.phi_bx
    phi_by: direct_beams.phi_by
    I_x:    gross.I_x
    I_y:    gross.I_y
    c_tx:   direct_section_x.beam.c_t
    c_ty:   direct_section_y.beam.c_t
    u_x:    direct_ratios.u_x
    u_y:    direct_ratios.u_y
  steps:
    u_N:   {means: share of the capacity in tension, formula: N_star / (phi_t * N_t)}
    M_sxf:
      equation: 7.2.5(3)
      unit: kNm
      means: moment about x that yields the tension fibre
      least_of:
        full_section: {formula: I_x / c_tx * f_y}
        net_section:
          when: given(holes)
          formula: at_a_hole.Z_x_net * f_y
          reading: &net The clause takes the full section. At a hole the net one yields first.
    M_syf:
      equation: 7.2.5(3)
      unit: kNm
      means: moment about y that yields the tension fibre
      least_of:
        full_section: {formula: I_y / c_ty * f_y}
        net_section:  {when: given(holes), formula: at_a_hole.Z_y_net * f_y, reading: *net}
    u_xf:
      means: share of the yield moment about x
      cases:
        no_moment: {when: M_x_star == 0, formula: 0}
        moment:    {when: M_x_star != 0, formula: abs(M_x_star) / (phi_bx * M_sxf)}
    u_yf:
      means: share of the yield moment about y
      cases:
        no_moment: {when: M_y_star == 0, formula: 0}
        moment:    {when: M_y_star != 0, formula: abs(M_y_star) / (phi_by * M_syf)}
    u:
      means: sum of the shares
      greatest_of:
        compression_side: {equation: 7.2.5(1), formula: u_x + u_y - u_N}
        tension_side:     {equation: 7.2.5(2), formula: u_N + u_xf + u_yf}
  checks:
    tension_and_bending: {require: u <= 1.0}
  examples:
    - job:
        section: *cee
        material: *G450
        member: *braced
        options: *formulas
        actions: {tension: 150 kN, moment_x: 4 kNm, moment_y: 0.5 kNm}
      expect: {tension_and_bending: 0.84582}
      from: *text
    - job:
        section: *cee
        material: *G450
        member: *braced
        options: *formulas
        actions: {tension: 150 kN, moment_y: -0.5 kNm}
      expect: {tension_and_bending: 0.69947}
      from: *text
    - job:
        section: *cee
        material: *G450
        member: *braced
        options: *formulas
        actions: {tension: 10 kN, moment_x: -10 kNm}
      expect: {tension_and_bending: 0.75011}
      from: *text
    - {given: {u_x: 0.6, u_y: 0.3, u_N: 0.1, u_xf: 0.2, u_yf: 0.1}, expect: {u: 0.80000}, from: *text}
    - job: {section: *cee, material: *G450, options: *formulas, holes: {shape: slot, depth: 60, length: 100, spacing: 600}}
      expect: {M_sxf: 19.848 kNm, M_syf: 4.2169 kNm}
      from: *text
