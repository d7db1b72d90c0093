- clause: 11.5.1.1
  name: tension
  title: Tension capacity
  subject_to: axial_use
  uses: {F_t: actions.tension, A: gross.A}
  steps:
    A_net: {clause: 11.3.2, unit: mm^2, means: effective net area, formula: A}
    P_t:   {equation: "11.53", unit: kN, means: tension capacity, formula: A_net * p_y}
  capacities: {tension: P_t}
  checks:
    tension: {equation: "11.55", require: F_t <= P_t}
  assumes: The tie is loaded on its centroid, and nothing is deducted for bolt holes.

- clause: 11.5.1.2
  name: moment_ratios
  title: Moments over section capacities
  uses: {M_cx: bending_x.M_c, M_cy: bending_y.M_cy}
  steps:
    u_x:
      equation: "11.56"
      means: share of the capacity about x
      cases:
        no_moment: {when: M_x == 0, formula: 0}
        moment:    {when: M_x != 0, formula: abs(M_x) / M_cx}
    u_y:
      equation: "11.57"
      means: share of the capacity about y
      cases:
        no_moment: {when: M_y == 0, formula: 0}
        moment:    {when: M_y != 0, formula: abs(M_y) / M_cy}

- clause: 11.5.1.2
  name: tension_and_bending
  title: Tension with bending
  uses: {F_t: actions.tension, P_t: tension.P_t, u_x: moment_ratios.u_x, u_y: moment_ratios.u_y}
  checks:
    tension_and_bending: {equation: "11.58", require: F_t / P_t + u_x + u_y <= 1}
