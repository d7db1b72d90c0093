- clause: 3.5.2
  name: tension_and_bending
  title: Tension with bending
  uses:
    N_star: actions.tension
    phi_t:  tension.phi_t
    N_t:    tension.N_t
    phi_bx: bending_x.phi_b
    phi_by: bending_y.phi_b
    Z_f:    gross.Z_f
    I_y:    gross.I_y
    x_web:  gross.x_web
    x_tip:  gross.x_tip
    u_x:    moment_ratios.u_x
    u_y:    moment_ratios.u_y
  steps:
    u_N:   {means: share of the capacity in tension, formula: N_star / (phi_t * N_t)}
    M_sxf: {equation: 3.5.2(3), unit: kNm, means: moment about x that yields the tension fibre, formula: Z_f * f_y}
    M_syf:
      equation: 3.5.2(3)
      unit: kNm
      means: moment about y that yields the tension fibre
      cases:
        web_in_tension:  {when: M_y_star >= 0, formula: I_y / x_web * f_y}
        tips_in_tension: {when: M_y_star < 0, formula: I_y / x_tip * f_y}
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
        compression_side: {equation: 3.5.2(1), formula: u_x + u_y - u_N}
        tension_side:     {equation: 3.5.2(2), formula: u_N + u_xf + u_yf}
  checks:
    tension_and_bending: {require: u <= 1.0}
