- clause: 11.4.9.1
  name: twisted_kinds
  title: Members that the rule for torsion fits
  governs: [torsion, angle_of_twist]
  limits:
    open:
      require: kind.section and not (geometry.closed or kind.angle or geometry.family == "boxed")
      otherwise: no_rule
      because: the code's rule for torsion limits the warping stress of an open section, and this section has next to none
    flat:
      clause: "11.1"
      require: not geometry.stiffened_webs and not geometry.stiffened_flanges
      otherwise: no_rule
      because: the code has no rules for sections with intermediate stiffeners
    described:
      require: given(torsion)
      otherwise: no_rule
      because: the stress that a torque causes depends on how the member is held, so the job needs a torsion block
  examples:
    - job: {section: &cee {shape: lipped_channel, depth: 150, width: 50, lip: 15, base_thickness: 2, inside_radius: 3}}
      expect: {open: true, flat: true, described: no_rule}
      from: the clause's text

- clause: 11.4.9.1
  name: bending_with_torsion
  title: Stresses under bending with torsion
  serves: given(torsion)
  subject_to: connectors
  uses:
    T:     actions.torsion
    V:     actions.shear
    F_t:   actions.tension
    gamma: torsion.load_factor
    r_m:   gross.r_m
    A:     gross.A
    C_w:   gross.C_w
    I_x:   gross.I_x
    I_y:   gross.I_y
  steps:
    J:        {unit: mm^4, means: St Venant torsion constant, formula: A * t^2 / 3}
    omega:    {unit: mm^2, means: greatest sectorial coordinate, mechanics: omega_max, with: {r_m: r_m}}
    c_top:    {unit: mm, means: distance from the centroid to the top face, mechanics: c_top, with: {r_m: r_m}}
    c_bottom: {unit: mm, means: distance from the centroid to the bottom face, mechanics: c_bottom, with: {r_m: r_m}}
    c_left:   {unit: mm, means: distance from the centroid to the -x face, mechanics: c_left, with: {r_m: r_m}}
    c_right:  {unit: mm, means: distance from the centroid to the +x face, mechanics: c_right, with: {r_m: r_m}}
    sigma_w:
      apply: twisted_span
      with: {T: abs(T), L: torsion.length, loading: torsion.loading, J: J, C_w: C_w, omega: omega}
    sigma_b:
      unit: MPa
      means: greatest stress from the moments and any axial force
      formula: abs(M_x) * max(c_top, c_bottom) / I_x + abs(M_y) * max(c_left, c_right) / I_y + (F_c + F_t) / A
    sigma:
      unit: MPa
      means: greatest direct stress under the unfactored loads
      formula: (sigma_b + sigma_w) / gamma
      reading: The code gives no method. The greatest stress of each kind is taken to act at one point, which is safe.
    tau:
      clause: 11.4.3.1
      unit: MPa
      means: greatest elastic shear stress under the factored loads
      formula: abs(V) * gross.Q / (I_x * geometry.webs * t) + sigma_w.T_sv * t / J + abs(T) * sqrt(A / C_w) / (2 * t)
      reading: The limit on the peak shear stress takes in that from torsion. The last term is an upper bound for warping shear.
    u:
      means: greater share of a limit
      greatest_of:
        direct_stress: {formula: sigma / p_y}
        shear_stress:  {formula: tau / (0.7 * p_y)}
    phi: {clause: 11.4.9.2, unit: deg, means: twist under the unfactored loads, formula: sigma_w.phi / gamma}
  figures: {angle_of_twist: phi}
  checks:
    torsion: {require: u <= 1}
  assumes: The supports hold the member against twist, and do not themselves stop it warping.
  leaves: The twist must not be so great as to change the section's shape or its strength in bending (11.4.9.2).
  examples:
    - job:
        section: *cee
        material: {yield_strength: 280, tensile_strength: 360}
        torsion: {length: 3 m, loading: uniform, load_factor: 1.4}
        actions: {torsion: -0.03 kNm, moment_x: -3 kNm, moment_y: 0.2 kNm, shear: -4 kN, compression: 3 kN, tension: 2 kN}
      expect:
        torsion: 0.59477
        tau: 38.383 MPa
        phi: 3.9970 deg
      from: &apart model-computed by a separate calculation from the clause's text
    - job: {torsion: {loading: uniform}}
      given: {sigma: 100 MPa, tau: 140 MPa, p_y: 250 MPa}
      expect: {u: 0.80000}
      from: *apart
    - job: {section: {shape: hat, depth: 61.5, width: 51.5, brim: 15.75, base_thickness: 1.5, inside_radius: 2},
            material: {yield_strength: 280, tensile_strength: 360}, torsion: {length: 3 m, loading: uniform,
            load_factor: 1.4}, actions: {moment_x: 0.5 kNm, shear: 4 kN}}
      expect: {sigma_b: 105.93 MPa, tau: 26.102 MPa}
      from: *apart
