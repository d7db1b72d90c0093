- clause: 5.4.3.2
  name: screw_tension
  title: Pull-out and pull-over
  subject_to: screw_range
  uses:
    N_star:  screw_joint.F_t
    d_f:     screw.diameter
    d_w:     screw.washer_diameter
    t_1:     screw.head_sheet_thickness
    t_2:     screw.base_sheet_thickness
    N_screw: screw.tested_tension
    e:       screw_range.e
    f_u1:    screw_range.f_u1
    f_u2:    screw_range.f_u2
    washer_type: screw.washer
    d_h:     screw.head_diameter
    t_w:     screw.washer_thickness
    uneven:  screw.uneven_pull
  limits:
    edge_distance:
      clause: 5.4.3.1
      when: given(screw.end_distance) or given(screw.edge_distance)
      require: e >= 3 * d_f
      otherwise: outside_limits
      because: the screw is too near an edge of the sheet to carry tension
    washer:
      require: d_w >= 8 mm
      otherwise: outside_limits
      because: the head or washer is too small to carry tension
    washer_thickness:
      when: washer_type != "integral"
      require: t_w >= 1.27 mm
      otherwise: outside_limits
      because: the washer is too thin to carry tension
    base_sheet:
      equation: 5.4.3.2(2)
      require: t_2 > 0.9 mm
      otherwise: outside_limits
      because: the rule for pull-out does not cover so thin a sheet
    screw_known:
      clause: 5.4.3.3
      when: not given(N_screw)
      require: false
      otherwise: warning
      because: the screw's own tensile strength must come from tests, and has not been checked; give screw.tested_tension
  steps:
    N_ou:      {equation: 5.4.3.2(2), unit: kN, means: nominal capacity in pull-out, formula: 0.85 * t_2 * d_f * f_u2}
    d_w_prime:
      unit: mm
      means: effective diameter for pull-over
      least_of:
        washer: {formula: d_w}
        spread: {equation: 5.4.3.2(4), when: washer_type != "integral", formula: d_h + 2 * t_w + t_1}
        cap:    {equation: 5.4.3.2(5), when: washer_type != "loose", formula: 20 mm}
    batten: {means: the sheet is a top hat batten, formula: screw.through == "batten"}
    N_ov:
      unit: kN
      means: nominal capacity in pull-over
      cases:
        even:   {equation: 5.4.3.2(3), when: not batten and not uneven, formula: 1.5 * t_1 * d_w_prime * f_u1}
        uneven:
          equation: 5.4.3.4
          when: not batten and uneven
          formula: 0.5 * 1.5 * t_1 * d_w_prime * f_u1
          reading: The code halves pull-over under an uneven pull where shear also acts. It is halved for tension alone too.
        batten: {when: batten, use: batten_pull_over.N_ov}
    N_t:
      unit: kN
      means: nominal tensile capacity of the joint
      least_of:
        pull_out:  {formula: N_ou}
        pull_over: {when: not batten, formula: N_ov}
        screw:
          equation: 5.4.3.3
          when: given(N_screw)
          formula: N_screw
          reading: The code wants a design value from tests. The maker's strength takes the connection's phi.
    phi: {means: capacity factor, formula: 0.5}
    R_d:
      unit: kN
      means: design tensile capacity of the connection
      cases:
        sheet:  {when: not batten, formula: phi * N_t}
        batten: {when: batten, formula: "min(phi * N_t, batten_pull_over.phi * N_ov)"}
  capacities: {screw_tension: R_d}
  checks:
    screw_tension: {equation: 5.4.3.2(1), require: N_star <= R_d}
  assumes:
    - {when: screw.washer == "integral", text: Any washer is part of the screw's head.}
    - when: screw.through == "flat_sheet" and not screw.uneven_pull
      text: The sheet is neither crest-fixed nor a batten, and pulls evenly on the head.
  examples:
    - job:
        material: &G350 {yield_strength: 350, tensile_strength: 420}
        screw: {diameter: 5.5, head_sheet_thickness: 0.72, base_sheet_thickness: 1.82, washer_diameter: 14}
      expect: {R_d: 1.7868 kN}
      from: &text model-computed by a separate calculation from the standard's text
    - job:
        material: *G350
        screw: {diameter: 5.5, head_sheet_thickness: 0.72, base_sheet_thickness: 4, washer_diameter: 25}
      expect: {R_d: 3.9270 kN}
      from: *text
    - job:
        material: *G350
        screw:
          diameter: 5.5
          head_sheet_thickness: 0.72
          base_sheet_thickness: 1.82
          washer_diameter: 14
          tested_tension: 3 kN
      expect: {R_d: 1.5000 kN}
      from: *text
    - {given: {d_w: 8 mm}, expect: {washer: true}, from: &limits the clause's limits}
    - {given: {d_w: 7.9 mm}, expect: {washer: outside_limits}, from: *limits}
    - {given: {t_2: 0.91 mm}, expect: {base_sheet: true}, from: *limits}
    - {given: {t_2: 0.9 mm}, expect: {base_sheet: outside_limits}, from: *limits}
    - {job: {screw: {diameter: 6, edge_distance: 18}}, expect: {edge_distance: true}, from: *limits}
    - {job: {screw: {diameter: 6, edge_distance: 17.9}}, expect: {edge_distance: outside_limits}, from: *limits}
    - job:
        material: *G350
        screw: {diameter: 5.5, head_sheet_thickness: 0.72, base_sheet_thickness: 1.82, washer_diameter: 25}
      expect: {N_ov: 9.0720 kN}
      from: *text
    - job: {screw: {diameter: 5.5, base_sheet_thickness: 2}}
      given: {washer_type: loose, uneven: true, d_w: 25 mm, d_h: 18 mm, t_w: 1.27 mm, t_1: 0.8 mm, f_u1: 420 MPa}
      expect: {washer_thickness: true, N_ov: 5.3777 kN}
      from: *text
    - given: {washer_type: domed, uneven: false, d_w: 25 mm, d_h: 18 mm, t_w: 1.26 mm, t_1: 0.8 mm, f_u1: 420 MPa}
      expect: {washer_thickness: outside_limits}
      from: *limits
    - job:
        material: &G550 {yield_strength: 550, tensile_strength: 550}
        screw: {through: batten, diameter: 5.5, head_sheet_thickness: 0.55, base_sheet_thickness: 1.5, washer_diameter: 14}
      expect: {R_d: 0.86648 kN}
      from: *text
    - job:
        material: *G550
        screw: {through: batten, diameter: 5.5, head_sheet_thickness: 1.15, base_sheet_thickness: 1.5, washer_diameter: 14}
      expect: {R_d: 1.9284 kN}
      from: *text

- clause: 5.4.3.2
  name: batten_pull_over
  title: Pull-over of a top hat batten
  serves: screw.through == "batten"
  uses:
    t_1:   screw.head_sheet_thickness
    f_yv:  screw_range.head.f_yv
    f_u1:  screw_range.head.f_uv
    class: material.steel_class
  limits:
    listed_steel:
      require: class != "3" and (high or low)
      otherwise: outside_limits
      because: a batten of this steel or thickness, or under such a head, must be tested
  steps:
    d_w_prime:
      unit: mm
      means: diameter of the screw's head
      cases:
        integral: {when: screw.washer == "integral", use: screw.washer_diameter}
        separate: {when: screw.washer != "integral", use: screw.head_diameter}
    high:
      means: whether the batten is of G500 or G550, within the range of its formula
      formula: 500 MPa <= f_yv <= 550 MPa and 0.42 mm <= t_1 <= 1.15 mm
    low:
      means: whether it is of G300, within the range of its formula
      formula: f_yv == 300 MPa and 0.55 mm <= t_1 <= 1.0 mm and 11.0 mm <= d_w_prime <= 14.5 mm
    N_ov:
      unit: kN
      means: nominal capacity in pull-over, with no reduction for thin G550
      cases:
        G550: {equation: 5.4.3.2(6), when: high, formula: 8.68 * t_1^2 * f_u1}
        G300: {equation: 5.4.3.2(7), when: not high, formula: 3.07 * t_1 * d_w_prime * (t_1 / d_w_prime)^0.4 * f_u1}
    phi: {means: capacity factor, formula: 0.6}
  examples:
    - job: {screw: {through: batten}}
      given: {f_yv: 500 MPa, f_u1: 520 MPa, t_1: 0.42 mm, d_w_prime: 14 mm}
      expect: {N_ov: 0.79620 kN}
      from: *text
    - job: {screw: {through: batten}}
      given: {f_yv: 300 MPa, f_u1: 340 MPa, t_1: 0.55 mm, d_w_prime: 11 mm}
      expect: {N_ov: 1.9053 kN}
      from: *text
    - job: {screw: {through: batten}}
      given: {f_yv: 300 MPa, f_u1: 340 MPa, t_1: 1 mm, d_w_prime: 14.5 mm}
      expect: {N_ov: 5.1932 kN}
      from: *text
    - job: {screw: {through: batten}}
      given: {f_yv: 495 MPa, f_u1: 495 MPa, t_1: 0.75 mm, d_w_prime: 14 mm}
      expect: {N_ov: outside_limits}
      from: *text
    - job: {screw: {through: batten}}
      given: {f_yv: 555 MPa, f_u1: 555 MPa, t_1: 0.75 mm, d_w_prime: 14 mm}
      expect: {N_ov: outside_limits}
      from: *text
    - job: {screw: {through: batten}}
      given: {f_yv: 550 MPa, f_u1: 550 MPa, t_1: 0.415 mm, d_w_prime: 14 mm}
      expect: {N_ov: outside_limits}
      from: *text
    - job: {screw: {through: batten}}
      given: {f_yv: 550 MPa, f_u1: 550 MPa, t_1: 1.16 mm, d_w_prime: 14 mm}
      expect: {N_ov: outside_limits}
      from: *text
    - job: {screw: {through: batten}}
      given: {f_yv: 300 MPa, f_u1: 340 MPa, t_1: 0.545 mm, d_w_prime: 14 mm}
      expect: {N_ov: outside_limits}
      from: *text
    - job: {screw: {through: batten}}
      given: {f_yv: 300 MPa, f_u1: 340 MPa, t_1: 1.01 mm, d_w_prime: 14 mm}
      expect: {N_ov: outside_limits}
      from: *text
    - job: {screw: {through: batten}}
      given: {f_yv: 300 MPa, f_u1: 340 MPa, t_1: 0.8 mm, d_w_prime: 10.9 mm}
      expect: {N_ov: outside_limits}
      from: *text
    - job: {screw: {through: batten}}
      given: {f_yv: 300 MPa, f_u1: 340 MPa, t_1: 0.8 mm, d_w_prime: 14.6 mm}
      expect: {N_ov: outside_limits}
      from: *text
