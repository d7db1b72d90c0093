- clause: 7.2.1
  name: tension
  title: Tensile capacity
  uses: {F_t: actions.tension, A: gross.A}
  steps:
    A_e: {unit: mm^2, means: effective net area, formula: A}
    P_t: {unit: kN, means: tensile capacity, formula: A_e * p_y}
  capacities: {tension: P_t}
  checks:
    tension: {require: F_t <= P_t}
  readings: The limit of 20 on b/t is for elements that are not connected, so it does not bind a tie loaded on its centroid.
  assumes: The tie is loaded on its centroid, and nothing is deducted for bolt holes.

- clause: "7.3"
  name: tension_and_bending
  title: Tension with bending
  uses: {F_t: actions.tension, P_t: tension.P_t, u_x: moment_ratios.u_x, u_y: moment_ratios.u_y}
  checks:
    tension_and_bending: {require: F_t / P_t + u_x + u_y <= 1}
  notes: Lateral buckling is checked apart, with no help from the tension.
