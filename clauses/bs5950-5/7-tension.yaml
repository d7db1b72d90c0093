- clause: 7.2.1
  name: tension
  title: Tensile capacity
  uses: {F_t: actions.tension, A: gross.A}
  limits:
    one_leg:
      clause: 7.2.2
      when: geometry.family == "angle" and not given(tie)
      require: false
      otherwise: warning
      because: this is for an angle loaded on its centroid; one that is connected through a single leg carries less
  steps:
    A_e:
      unit: mm^2
      means: effective net area
      cases:
        whole:     {when: not given(tie) and not given(holes) and not given(fastener_holes), formula: A}
        net:       {when: not given(tie) and (given(holes) or given(fastener_holes)), formula: net_area.A_n}
        eccentric: {when: given(tie), formula: eccentric_tie.A_e}
    P_t: {unit: kN, means: tensile capacity, formula: A_e * p_y}
    P:
      unit: kN
      means: tension that the member carries
      cases:
        bent_tie:   {when: given(tie) and geometry.family == "channel" and not eccentric_tie.simple, use: bent_tie.P_e}
        simple_tie: {when: otherwise, use: P_t}
  capacities: {tension: P}
  checks:
    tension: {require: F_t <= P}
  readings: The limit of 20 on b/t is for elements that are not connected, so it does not bind a tie loaded on its centroid.
  assumes:
    - when: not given(tie) and not given(fastener_holes)
      text: The tie is loaded on its centroid, and nothing is deducted for bolt holes.
    - {when: not given(tie) and given(fastener_holes), text: The tie is loaded on its centroid.}
    - {when: given(tie) and not given(fastener_holes), text: "The tie's ends are welded, so nothing is deducted for bolt holes."}
  examples:
    - job:
        section: &lipped {shape: lipped_channel, depth: 150, width: 50, lip: 15, base_thickness: 2, inside_radius: 3}
        material: &S280 {yield_strength: 280, tensile_strength: 360}
        actions: {tension: 110 kN}
      expect: {P_t: 152.320 kN, tension: 0.722164}
      from: &text model-computed by a separate calculation from the clause's text
    - job:
        section: {shape: angle, depth: 70, width: 50, base_thickness: 2.0, inside_radius: 2}
        material: {yield_strength: 350, tensile_strength: 420}
      expect: {P_t: 82.6000 kN, one_leg: false}
      from: *text
    - job: {section: *lipped, material: *S280, holes: {shape: circular, depth: 60}}
      expect: {P: 118.72 kN}
      from: *text
    - job: {section: *lipped, material: *S280, fastener_holes: {diameter: 9, across: 3}}
      expect: {P: 137.20 kN}
      from: *text
    - job: {section: *lipped, material: *S280, tie: {connected_by: web}}
      expect: {P: 60.490 kN}
      from: *text
    - job:
        section: {shape: angle, depth: 51.5, width: 41.5, base_thickness: 3, inside_radius: 3}
        material: *S280
        tie: {connected_by: level_leg}
      expect: {P: 63.247 kN, one_leg: true}
      from: *text

- clause: "7.3"
  name: tension_and_bending
  title: Tension with bending
  uses: {F_t: actions.tension, P_t: tension.P, u_x: moment_ratios.u_x, u_y: moment_ratios.u_y}
  checks:
    tension_and_bending: {require: F_t / P_t + u_x + u_y <= 1}
  notes: Lateral buckling is checked apart, with no help from the tension.
  examples:
    - job: {section: *lipped, material: *S280, actions: {tension: 60 kN, moment_x: -2 kNm, moment_y: 0.3 kNm}}
      expect: {tension_and_bending: 0.891713}
      from: *text
