- clause: 3.5.1
  name: shift
  title: Shift of the centroid
  uses: {N_star: actions.compression, ends: member.ends, x_e: column.effective.x_e, x_web: gross.x_web}
  steps:
    side:
      means: the side that the shift compresses
      reading: >-
        Clause 3.4.1 wants the force on the centroid of the effective section at f_n. Between pinned ends it stays on
        that of the full section, and so bends the member. Between fixed ends it follows the shift.
      cases:
        towards_the_tips: {when: geometry.symmetric and ends == "pinned" and x_e > x_web, formula: '"web"'}
        towards_the_web:  {when: geometry.symmetric and ends == "pinned" and x_e < x_web, formula: '"tips"'}
        no_moment:        {when: otherwise, formula: '"neither"'}
    e_s: {unit: mm, means: distance between the full and effective centroids, formula: abs(x_e - x_web)}
    M_e: {unit: kNm, means: moment about y from the shift, formula: N_star * e_s}

- clause: 3.5.1
  name: moment_ratios
  title: Moments over member capacities
  uses: {phi_bx: member_x.phi_b, M_bx: member_x.M_b, phi_by: member_y.phi_b, M_by: member_y.M_b}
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
  readings: M_b includes buckling, so it takes the capacity factor of 3.3.3 even where the section governs.

- clause: 3.5.1
  name: minor_ratio
  title: Moment about y, with that from the shift of the centroid
  takes:
    M:   {unit: kNm, means: applied moment about y}
    M_e: {unit: kNm, means: moment from the shift of the centroid}
  uses: {side: shift.side, phi_b: member_y.phi_b, M_b_web: member_y.M_b_web, M_b_tips: member_y.M_b_tips}
  steps:
    u_y:
      means: share of the member capacity about y
      reading: The shift adds to a moment of its own sense. It does not relieve an opposite one, which may not be uniform.
      greatest_of:
        tips_with_shift: {when: side == "tips", formula: "(max(M, 0) + M_e) / (phi_b * M_b_tips)"}
        tips:            {when: side != "tips" and M > 0, formula: M / (phi_b * M_b_tips)}
        web_with_shift:  {when: side == "web", formula: "(max(-M, 0) + M_e) / (phi_b * M_b_web)"}
        web:             {when: side != "web" and M < 0, formula: -M / (phi_b * M_b_web)}
        no_moment:       {when: side == "neither" and M == 0, formula: 0}
  gives: u_y

- clause: 3.5.1
  name: beam_column_section
  title: Compression with bending, at a section
  uses:
    N_star: actions.compression
    phi_c:  section_compression.phi_c
    N_s:    section_compression.N_s
    u_x:    moment_ratios.u_x
  steps:
    u_y: {apply: minor_ratio, with: {M: M_y_star, M_e: shift.M_e}}
  checks:
    compression_and_bending_section:
      equation: 3.5.1(2)
      when: &bent_strut N_star != 0 and (M_x_star != 0 or M_y_star != 0 or member.ends == "pinned")
      require: N_star / (phi_c * N_s) + u_x + u_y <= 1.0

- clause: 3.5.1
  name: amplifier
  title: Amplification of moments by the axial force
  takes:
    I_b:  {unit: mm^4, means: second moment of the full section about the axis of bending}
    l_eb: {unit: mm, means: effective length in the plane of bending}
  uses: {N_star: actions.compression}
  steps:
    N_e: {equation: 3.5.1(6), unit: kN, means: elastic buckling load, formula: pi^2 * E * I_b / l_eb^2}
    alpha_n:
      means: moment amplification factor
      cases:
        restrained: {when: l_eb <= 0, formula: 1}
        free:       {equation: 3.5.1(5), when: l_eb > 0, formula: 1 - N_star / N_e}
  gives: alpha_n

- clause: 3.5.1
  name: beam_column
  title: Compression with bending, over the member
  uses:
    N_star:       actions.compression
    phi_c:        member_compression.phi_c
    N_c:          member_compression.N_c
    l_ex:         column_buckling.l_ex
    l_ey:         column_buckling.l_ey
    N_ex:         alpha_nx.N_e
    N_ey:         alpha_ny.N_e
    C_mx:         member.C_mx
    C_my:         member.C_my
    second_order: member.second_order_moments
    M_e:          shift.M_e
    u_x:          moment_ratios.u_x
    u_y:          beam_column_section.u_y
  limits:
    euler_load_x:
      when: l_ex > 0
      require: N_star < N_ex
      otherwise: fail
      because: the compression reaches the elastic buckling load about x
    euler_load_y:
      when: l_ey > 0
      require: N_star < N_ey
      otherwise: fail
      because: the compression reaches the elastic buckling load about y
  steps:
    alpha_nx: {means: about x, apply: amplifier, with: {I_b: gross.I_x, l_eb: l_ex}}
    alpha_ny:
      means: about y
      cases:
        channel: {when: geometry.symmetric, apply: amplifier, with: {I_b: gross.I_y, l_eb: l_ey}}
        zed:     {when: not geometry.symmetric, apply: amplifier, with: {I_b: gross.I_2, l_eb: l_ey}}
    u_N: {means: share of the member capacity in compression, formula: N_star / (phi_c * N_c)}
    u_ax:
      means: amplified share about x
      cases:
        no_moment:    {when: M_x_star == 0, formula: 0}
        first_order:  {when: M_x_star != 0 and not second_order, formula: C_mx * u_x / alpha_nx}
        second_order: {equation: B3, when: M_x_star != 0 and second_order, formula: u_x}
    M_ay:
      unit: kNm
      means: amplified moment about y
      cases:
        no_moment:    {when: M_y_star == 0, formula: 0}
        first_order:  {when: M_y_star != 0 and not second_order, formula: C_my * M_y_star / alpha_ny}
        second_order: {equation: B3, when: M_y_star != 0 and second_order, formula: M_y_star}
    u_ay:
      means: amplified
      apply: minor_ratio
      with: {M: M_ay, M_e: M_e / alpha_ny}
      reading: The moment from the shift is uniform and is in no frame analysis, so it takes no C_m and is always amplified.
    u:
      means: sum of the shares
      cases:
        amplified:   {equation: 3.5.1(1), when: u_N > 0.15, formula: u_N + u_ax + u_ay}
        small_force: {equation: 3.5.1(3), when: u_N <= 0.15, formula: u_N + u_x + u_y}
  checks:
    compression_and_bending_member: {when: *bent_strut, require: u <= 1.0}

- clause: 3.5.1
  name: biaxial
  title: Bending about both axes
  uses: {u_x: moment_ratios.u_x, u_y: moment_ratios.u_y}
  checks:
    biaxial_bending: {equation: 3.5.1(2), require: u_x + u_y <= 1.0}
  readings: The code has no clause for two moments alone, so its beam-column equation is used with no axial force.
