- clause: 3.3.4.1
  name: flat_webs
  title: Webs that the rules for shear and bearing cover
  governs: [shear, bearing, bending_and_shear, bending_and_bearing]
  limits:
    flat:
      require: not kind.tube
      otherwise: no_rule
      because: the code has no rule for shear or bearing in a cylindrical tube
    two_flanges:
      require: not kind.angle
      otherwise: no_rule
      because: the code's rules for shear and bearing are for a web between two flanges, and not for the leg of an angle
    side_by_side:
      require: >-
        any(geometry.flat.webs.stiffened) and all(geometry.flat.webs.stiffened and not geometry.flat.webs.lipped)
        and all(geometry.flat.top.webs.zone == "gradient")
      otherwise: no_rule
      because: the rules for shear and bearing are for webs that each join a top flange to a bottom one
  examples:
    - job:
        section: {shape: circular_tube, diameter: 120, base_thickness: 1.5}
      expect: {flat: no_rule}
      from: &limits the clause's limits
    - job:
        section: {shape: angle, depth: 60, width: 60, base_thickness: 2, inside_radius: 2}
      expect: {two_flanges: no_rule, side_by_side: no_rule}
      from: *limits

- clause: 3.3.5
  name: web_actions
  title: Actions that are not combined with a force on the web
  limits:
    other_actions:
      when: >-
        (actions.compression != 0 or actions.tension != 0 or M_y_star != 0) and (actions.shear != 0 or actions.bearing != 0)
      require: false
      otherwise: warning
      because: the code combines shear and bearing only with a moment about x, so no axial force or moment about y is counted
  examples:
    - {job: {actions: {shear: 1 kN, moment_x: 1 kNm}}, expect: {other_actions: true}, from: *limits}
    - {job: {actions: {compression: 1 kN}}, expect: {other_actions: true}, from: *limits}
    - {job: {actions: {shear: 1 kN, compression: 1 kN}}, expect: {other_actions: false}, from: *limits}
    - {job: {actions: {shear: 1 kN, moment_y: 1 kNm}}, expect: {other_actions: false}, from: *limits}
    - {job: {actions: {bearing: 1 kN, tension: 1 kN}}, expect: {other_actions: false}, from: *limits}

- clause: 3.3.4.1
  name: shear
  title: Shear capacity of the web
  subject_to: [flat_webs, bends, beam_web, web_actions]
  uses:
    V_star: actions.shear
    webs:   geometry.flat.webs
    n_w:    geometry.webs
    d_1:    geometry.flat.web.b
    theta:  geometry.flat.web.inclination
    t_w:    t
  limits:
    unstiffened:
      require: not geometry.stiffened_webs
      otherwise: no_rule
      because: 'the clause is for a flat web, so one with folds or stiffeners needs "method: direct_strength" under options'
    alike:
      when: geometry.family == "other"
      require: all(abs(webs.b - d_1) <= 0.05 mm and abs(webs.inclination - theta) <= 0.1 deg)
      otherwise: no_rule
      because: the code does not say how unlike webs share the shear
  steps:
    k_v: {means: shear buckling coefficient of an unstiffened web, formula: 5.34}
    lambda_y: {means: greatest d_1 / t_w at which the web yields, formula: sqrt(E * k_v / f_y)}
    V_v:
      unit: kN
      means: nominal shear capacity
      cases:
        yielding: {equation: 3.3.4(1), when: d_1 / t_w <= lambda_y, formula: 0.64 * f_y * d_1 * t_w}
        inelastic_buckling:
          equation: 3.3.4(2)
          when: lambda_y < d_1 / t_w <= 1.415 * lambda_y
          formula: 0.64 * t_w^2 * sqrt(E * k_v * f_y)
        elastic_buckling: {equation: 3.3.4(3), when: d_1 / t_w > 1.415 * lambda_y, formula: 0.905 * E * k_v * t_w^3 / d_1}
    phi_v: {clause: 1.6.3, equation: Table 1.6.3, means: capacity factor, formula: 0.90}
    R_d:
      unit: kN
      means: design shear capacity
      cases:
        one_web: {when: kind.single_web, formula: phi_v * V_v}
        upright_webs: {when: not kind.single_web and not geometry.sloping_webs, formula: n_w * phi_v * V_v}
        sloping_webs:
          when: not kind.single_web and geometry.sloping_webs
          formula: n_w * phi_v * V_v * sin(theta)
          reading: V_v acts in the plane of a web, so only its upright part carries the shear.
  capacities: {shear: R_d}
  checks:
    shear: {require: abs(V_star) <= R_d}
  examples:
    - given: {d_1: 103 mm, t: 2 mm, f_y: 400 MPa}
      job: {section: &cee {shape: lipped_channel, depth: 203, width: 76, lip: 19, base_thickness: 1.9, inside_radius: 5}}
      expect: {R_d: 47.462 kN}
      from: &text model-computed by a separate calculation from the standard's text
    - {given: {d_1: 104 mm, t: 2 mm, f_y: 400 MPa}, job: {section: *cee}, expect: {R_d: 47.621 kN}, from: *text}
    - {given: {d_1: 146 mm, t: 2 mm, f_y: 400 MPa}, job: {section: *cee}, expect: {R_d: 47.621 kN}, from: *text}
    - {given: {d_1: 147.5 mm, t: 2 mm, f_y: 400 MPa}, job: {section: *cee}, expect: {R_d: 47.180 kN}, from: *text}
    - job:
        section: {shape: hat, depth: 80, width: 70, brim: 25, base_thickness: 1.2, inside_radius: 2}
        material: &G450 {yield_strength: 450, tensile_strength: 480}
      expect: {R_d: 36.37 kN}
      from: *text
    - job:
        section: {shape: trapezoidal_sheet, depth: 50, pitch: 200, crest: 70, trough: 70, base_thickness: 0.9,
                  inside_radius: 3}
        material: *G450
      expect: {R_d: 87.28 kN}
      from: *text
    - job:
        section: {shape: sigma, depth: 200, width: 62, lip: 20, outer_web: 45, inner_web: 80, recess: 16,
                  base_thickness: 1.2, inside_radius: 2}
        material: *G450
      expect: {R_d: no_rule}
      from: *limits
    - job:
        section: {shape: custom, points: [[-40, 60], [0, 60], [0, 0], [80, 0], [100, 60], [130, 60]],
                  base_thickness: 1.5, inside_radius: 2}
        material: *G450
      expect: {R_d: no_rule}
      from: *limits
    - given: {d_1: 53.04 mm, theta: 89.91 deg}
      job: &trough
        section: {shape: custom, points: [[-40, 60], [0, 60], [0, 0], [80, 0], [80, 60], [50, 60]], base_thickness: 2,
                  inside_radius: 2.5}
      expect: {alike: true}
      from: *limits
    - given: {d_1: 53.0505 mm, theta: 90 deg}
      job: *trough
      expect: {alike: no_rule}
      from: *limits
    - given: {d_1: 53 mm, theta: 89.899 deg}
      job: *trough
      expect: {alike: no_rule}
      from: *limits

- clause: 3.3.5
  name: bending_and_shear
  title: Bending with shear
  serves: not given(shear_stiffeners)
  uses: {V_star: actions.shear, V_d: shear.R_d, phi_b: bending_x.phi_b, M_s: beam_section.M_s}
  checks:
    bending_and_shear: {equation: 3.3.5(1), require: (M_x_star / (phi_b * M_s))^2 + (V_star / V_d)^2 <= 1.0}
  examples:
    - job:
        section: *cee
        material: {yield_strength: 450, tensile_strength: 480}
        actions: {moment_x: -10 kNm, shear: 20 kN}
      expect: {bending_and_shear: 0.8106}
      from: *text
