- clause: 7.2.3.2
  name: direct_shear
  title: Shear capacity, by direct strength
  option: &direct {method: direct_strength}
  subject_to: [flat_webs, web_actions]
  uses:
    V_star: actions.shear
    V_job:  elastic_buckling.shear_force
    h:      geometry.flat.web.b
    theta:  geometry.flat.web.inclination
    n_w:    geometry.webs
  limits:
    stiffened:
      when: geometry.stiffened_webs and not given(V_job)
      require: false
      otherwise: warning
      because: the web is taken to buckle in shear as if it were flat; elastic_buckling.shear_force can bring in its stiffeners
  steps:
    A_w: {equation: 7.2.3(6), unit: mm^2, means: area of a web, formula: h * t}
    V_y: {equation: 7.2.3(5), unit: kN, means: yield shear force of a web, formula: 0.6 * A_w * f_y}
    V_cr:
      unit: kN
      means: elastic shear buckling force of a web
      cases:
        from_the_job: {when: given(V_job), formula: V_job / n_w}
        appendix_D:   {when: not given(V_job), formula: shear_buckling.V_cr}
    lambda_v: {equation: 7.2.3(4), means: slenderness for shear, formula: sqrt(V_y / V_cr)}
    V_v0:
      unit: kN
      means: nominal shear capacity of a plain web
      cases:
        yielding:           {equation: 7.2.3(1), when: lambda_v <= 0.815, formula: V_y}
        inelastic_buckling: {equation: 7.2.3(2), when: 0.815 < lambda_v <= 1.227, formula: 0.815 * sqrt(V_cr * V_y)}
        elastic_buckling:   {equation: 7.2.3(3), when: lambda_v > 1.227, formula: V_cr}
    V_vs:
      clause: 7.2.3.3
      unit: kN
      means: nominal shear capacity of a stiffened panel
      cases:
        yielding: {equation: 7.2.3(7), when: lambda_v <= 0.776, formula: V_y}
        buckling:
          equation: 7.2.3(8)
          when: lambda_v > 0.776
          formula: (1 - 0.15 * (V_cr / V_y)^0.4) * (V_cr / V_y)^0.4 * V_y
    V_vp:
      clause: 7.2.3.3
      unit: kN
      means: nominal shear capacity of a web with transverse stiffeners
      greatest_of:
        plain_web:        {formula: V_v0}
        close_stiffeners: {when: stiffened_panel.a <= 2 * h, formula: V_vs}
    V_vh:
      clause: 7.2.3.4
      unit: kN
      means: nominal shear capacity of a web with holes
      reading: Section 3 yields at a higher stress, and takes no buckling force from the job. Holes are not allowed to gain by it.
      least_of:
        section_3: {equation: 3.3.4.2, formula: shear.V_v}
        plain:     {when: not given(shear_stiffeners), formula: V_v0}
        stiffened: {when: given(shear_stiffeners), formula: V_vp}
    V_v:
      unit: kN
      means: which web it is
      cases:
        holed:     {when: given(holes), use: V_vh}
        stiffened: {when: not given(holes) and given(shear_stiffeners), use: V_vp}
        plain:     {when: otherwise, use: V_v0}
    phi_v: {clause: 7.2.3.1, apply: direct_factor, with: {phi_0: 0.90, bent: '"x"'}}
    R_d:
      clause: 7.2.3.1
      unit: kN
      means: design shear capacity
      cases:
        one_web:      {when: kind.single_web and not geometry.sloping_webs, formula: phi_v * V_v}
        upright_webs: {when: not kind.single_web and not geometry.sloping_webs, formula: n_w * phi_v * V_v}
        sloping_webs:
          when: geometry.sloping_webs
          formula: n_w * phi_v * V_v * sin(theta)
          reading: V_v acts in the plane of a web, so only its upright part carries the shear.
  capacities: {shear: R_d}
  checks:
    shear: {require: abs(V_star) <= R_d}
  examples:
    - job:
        section: &cee {shape: lipped_channel, depth: 203, width: 76, lip: 19, base_thickness: 1.9, inside_radius: 5}
        material: &G450 {yield_strength: 450, tensile_strength: 480}
        options: &formulas {method: direct_strength, buckling: appendix_d}
      expect: {R_d: 31.494 kN}
      from: &text model-computed by a separate calculation from the standard's text
    - job:
        section: &plain {shape: channel, depth: 100, width: 50, base_thickness: 2, inside_radius: 2}
        material: *G450
        options: *formulas
        elastic_buckling: {shear_force: 75.6 kN}
      expect: {V_v: 49.680 kN}
      from: *text
    - job: {section: *plain, material: *G450, options: *formulas, elastic_buckling: {shear_force: 74 kN}}
      expect: {V_v: 49.416 kN}
      from: *text
    - job: {section: *plain, material: *G450, options: *formulas, elastic_buckling: {shear_force: 33.3 kN}}
      expect: {V_v: 33.149 kN}
      from: *text
    - job: {section: *plain, material: *G450, options: *formulas, elastic_buckling: {shear_force: 32.7 kN}}
      expect: {V_v: 32.700 kN}
      from: *text
    - job:
        section: &hat {shape: hat, depth: 60, width: 50, brim: 25, base_thickness: 1.5, inside_radius: 2}
        material: *G450
        options: *formulas
      expect: {R_d: 38.637 kN}
      from: *text
    - {job: {section: *hat, options: *formulas, elastic_buckling: {shear_force: 30 kN}}, expect: {V_cr: 15.000 kN}, from: *text}
    - given: {h: 53 mm}
      job:
        section: {shape: hat, depth: 60, width: 50, brim: 25, web_angle: 60 deg, base_thickness: 1.5, inside_radius: 2}
        material: *G450
      expect: {R_d: 33.461 kN}
      from: *text
    - job:
        section: {shape: sigma, depth: 200, width: 62, lip: 20, outer_web: 45, inner_web: 80, recess: 16,
                  base_thickness: 1.6, inside_radius: 2}
      expect: {stiffened: false}
      from: the clause's limits
    - job: &panel
        section: *cee
        material: *G450
        options: *formulas
        shear_stiffeners: {spacing: 378.4 mm, arrangement: pair, area: 300 mm^2, second_moment: 2e5 mm^4, yield_strength: 300}
        actions: {moment_x: -9 kNm, shear: 45 kN}
      expect: {R_d: 55.567 kN}
      from: *text
    - {given: {V_y: 100 kN, V_cr: 167.7 kN, h: 190 mm}, job: *panel, expect: {V_vs: 100.00 kN}, from: *text}
    - {given: {V_y: 100 kN, V_cr: 164.4 kN, h: 190 mm}, job: *panel, expect: {V_vs: 99.674 kN, V_v: 100.00 kN}, from: *text}
    - {given: {V_y: 100 kN, V_cr: 20 kN, h: 188 mm}, job: *panel, expect: {V_v: 20.000 kN}, from: *text}
    - job: &holed {section: *cee, material: *G450, options: *formulas, holes: {shape: slot, depth: 60, length: 100, spacing: 600}}
      expect: {R_d: 19.856 kN}
      from: *text
    - {given: {V_cr: 10 kN}, job: *holed, expect: {V_v: 10.000 kN}, from: *text}

- clause: 7.2.3.5
  name: direct_bending_and_shear
  title: Bending with shear, by direct strength
  option: *direct
  serves: not given(shear_stiffeners)
  uses: {V_star: actions.shear, V_d: direct_shear.R_d, phi_b: direct_section_x.phi_b, M_s: direct_section_x.M_s}
  checks:
    bending_and_shear: {equation: 7.2.3(9), require: (M_x_star / (phi_b * M_s))^2 + (V_star / V_d)^2 <= 1.0}
  examples:
    - job: {section: *cee, material: *G450, options: *formulas, actions: {moment_x: -10 kNm, shear: 20 kN}}
      expect: {bending_and_shear: 0.81879}
      from: *text

- clause: 7.2.3.5
  name: direct_stiffened_bending_and_shear
  title: Bending with shear in a web with transverse stiffeners, by direct strength
  option: *direct
  serves: given(shear_stiffeners)
  uses:
    V_star:   actions.shear
    V_d:      direct_shear.R_d
    phi_b:    direct_section_x.phi_b
    M_bl:     direct_section_x.M_s
    M_bd:     direct_section_x.beam.M_bd
    distorts: direct_section_x.beam.distorts
  steps:
    M_s:
      unit: kNm
      means: nominal moment capacity of the braced member
      reading: The print has M_be for the first of these, which would leave out local buckling. M_bl is taken.
      least_of:
        local:        {formula: M_bl}
        distortional: {when: distorts, formula: M_bd}
    u_M: {means: share of the moment capacity, formula: abs(M_x_star) / (phi_b * M_s)}
    u_V: {means: share of the shear capacity, formula: abs(V_star) / V_d}
    u:
      means: share of the limit
      greatest_of:
        shear:    {equation: 7.2.3(11), formula: u_V}
        combined: {equation: 7.2.3(12), when: u_M > 0.5 and u_V > 0.7, formula: (0.6 * u_M + u_V) / 1.3}
  checks:
    bending_and_shear: {require: u <= 1.0}
  notes: Equation 7.2.3(10) is the check of the member moment.
  examples:
    - {job: *panel, expect: {bending_and_shear: 0.95041}, from: *text}
    - {given: {u_M: 0.5, u_V: 0.71}, job: *panel, expect: {u: 0.71000}, from: *text}
    - {given: {u_M: 0.505, u_V: 0.705}, job: *panel, expect: {u: 0.77538}, from: *text}
    - {given: {u_M: 0.9, u_V: 0.7}, job: *panel, expect: {u: 0.70000}, from: *text}
