- clause: 3.3.6.2
  name: bearing_webs
  title: Sections that the bearing tables cover
  governs: [bearing, bending_and_bearing]
  limits:
    unstiffened:
      require: not geometry.stiffened_webs
      otherwise: no_rule
      because: the bearing tables are for flat webs, and a fold or a stiffener along the web can weaken it
    tabulated:
      require: geometry.family != "rectangular_tube" and geometry.family != "other"
      otherwise: no_rule
      because: the code has bearing tables only for channels, zeds, hats and decks
    like_flanges:
      when: kind.single_web
      require: geometry.all_lipped or not geometry.lipped
      otherwise: no_rule
      because: the bearing tables have no rows for a section with one flange lipped and the other plain
  examples:
    - job:
        section: {shape: sigma, depth: 200, width: 62, lip: 20, outer_web: 45, inner_web: 80, recess: 16,
                  base_thickness: 1.2, inside_radius: 2}
      expect: {unstiffened: no_rule}
      from: &limits the clause's limits
    - job:
        section: {shape: rectangular_tube, depth: 150, width: 75, base_thickness: 1.6, inside_radius: 2}
      expect: {tabulated: no_rule}
      from: *limits
    - job:
        section: {shape: custom, points: [[-60, 0], [0, 0], [0, 120], [60, 120], [60, 105]], base_thickness: 1.2,
                  inside_radius: 1.2}
      expect: {like_flanges: no_rule}
      from: *limits

- clause: 3.3.6.2
  name: crippling
  title: Bearing capacity of the web
  serves: not given(bearing_stiffener)
  subject_to: [flat_webs, bearing_webs, web_actions]
  uses:
    family:   geometry.family
    n_w:      geometry.webs
    R_star:   actions.bearing
    d_1:      geometry.flat.web.b
    t_w:      t
    r_i:      section.inside_radius
    l_b:      bearing.length
    c:        bearing.end_distance
    position: bearing.position
    loading:  bearing.loading
    fastened: bearing.fastened
    C:        table.C
    C_r:      table.C_r
    C_l:      table.C_l
    C_w:      table.C_w
    phi_w:    table.phi_w
    r_max:    table.r_max
  limits:
    web_slenderness:
      require: d_1 / t_w <= 200
      otherwise: outside_limits
      because: the web is too slender for the bearing tables
    bearing_length:
      when: kind.single_web or family == "boxed"
      require: l_b / t_w <= 210 and l_b / d_1 <= 2.0
      otherwise: outside_limits
      because: &too_long the bearing is too long for the bearing tables
    length_back_to_back:
      when: family == "back_to_back"
      require: l_b / t_w <= 210 and l_b / d_1 <= 1.0
      otherwise: outside_limits
      because: *too_long
    length_on_hat:
      when: family == "hat"
      require: l_b / t_w <= 200 and l_b / d_1 <= 2.0
      otherwise: outside_limits
      because: *too_long
    length_on_deck:
      when: family == "sheeting"
      require: l_b / t_w <= 210 and l_b / d_1 <= 3.0
      otherwise: outside_limits
      because: *too_long
    upright:
      require: not geometry.sloping_webs or family == "sheeting"
      otherwise: outside_limits
      because: only the table for decks allows a sloping web
    slope:
      when: family == "sheeting"
      require: theta > 45 deg
      otherwise: outside_limits
      because: the webs are too flat for the table for decks
    radius:
      require: r_i / t_w <= r_max
      otherwise: outside_limits
      because: the bend is too large for this row of the bearing table
    overhang:
      when: (kind.single_web or family == "boxed") and geometry.all_lipped and fastened and loading == "two_flange" and not at_end
      require: given(c) and c >= 2.5 * d_1
      otherwise: warning
      because: North American practice uses this row only where the member runs on for 2.5 d_1 beyond the bearing
    stocky_plain_web:
      when: family == "channel" and not geometry.all_lipped and at_end and loading == "one_flange" and d_1 / t_w <= 60
      require: false
      otherwise: warning
      because: published tests on stocky plain channels, loaded at the end on one flange, often fell below this capacity
  steps:
    at_end:
      means: whether the force is at the end of the member
      cases:
        by_distance: {when: given(c), formula: c <= 1.5 * d_1}
        as_stated:   {when: otherwise, formula: position == "end"}
    table:
      means: which table applies
      cases:
        channel:
          when: family == "channel" or family == "boxed"
          apply: channel_bearing
          with: &lips {lipped: geometry.all_lipped}
        zed:          {when: family == "zed", apply: zed_bearing, with: *lips}
        back_to_back: {when: family == "back_to_back", apply: back_to_back_bearing, with: *lips}
        hat:          {when: family == "hat", apply: hat_bearing}
        deck:         {when: family == "sheeting", apply: deck_bearing}
        other:        {when: otherwise, stop: no_rule, because: the code has no bearing table for this section}
      with: {fastened: fastened, loading: loading, at_end: at_end}
    theta:
      unit: deg
      means: angle between the web and the bearing surface
      cases:
        upright: {when: not geometry.sloping_webs, formula: 90 deg}
        sloping:
          when: geometry.sloping_webs
          formula: geometry.flat.web.inclination
          reading: The acute angle is taken, whichever way the web leans.
    R_b:
      equation: 3.3.6.2
      unit: kN
      means: nominal bearing capacity
      formula: >-
        C * t_w^2 * f_y * sin(theta) * (1 - C_r * sqrt(r_i / t_w)) * (1 + C_l * sqrt(l_b / t_w))
        * (1 - C_w * sqrt(d_1 / t_w))
      reading: The first term is printed without its thickness. It is taken as C t_w^2, which makes the result a force.
    R_d:
      clause: 3.3.6.1
      unit: kN
      means: design bearing capacity
      cases:
        one_web:      {when: kind.single_web, formula: phi_w * R_b}
        several_webs: {when: not kind.single_web, formula: n_w * phi_w * R_b}
  capacities: {bearing: R_d}
  checks:
    bearing: {equation: 3.3.6.1, require: R_star <= R_d}
  assumes: The bearing surface lies flat against the flanges, and loads every web alike.
  examples:
    - job:
        section: &cee {shape: lipped_channel, depth: 203, width: 76, lip: 19, base_thickness: 1.9, inside_radius: 5}
        material: &G450 {yield_strength: 450, tensile_strength: 480}
        bearing: {length: 75, position: end, loading: one_flange}
      expect: {R_d: 10.288 kN}
      from: &text model-computed by a separate calculation from the standard's text
    - job:
        section: {shape: lipped_zed, depth: 200, width: 65, lip: 18, base_thickness: 1.6, inside_radius: 3}
        material: *G450
        bearing: {length: 75, end_distance: 290, loading: two_flange, fastened: true}
      expect: {R_d: 16.661 kN}
      from: *text
    - job: {section: *cee, bearing: {length: 75, end_distance: 283, loading: one_flange}}
      expect: {at_end: true}
      from: *limits
    - job: {section: *cee, bearing: {length: 75, end_distance: 285, loading: one_flange}}
      expect: {at_end: false}
      from: *limits
    - {given: {t: 1 mm, d_1: 200 mm}, expect: {web_slenderness: true}, from: *limits}
    - {given: {t: 1 mm, d_1: 202 mm}, expect: {web_slenderness: outside_limits}, from: *limits}
    - {given: {t: 1 mm, d_1: 150 mm, l_b: 210 mm}, expect: {bearing_length: true}, from: *limits}
    - {given: {t: 1 mm, d_1: 150 mm, l_b: 212 mm}, expect: {bearing_length: outside_limits}, from: *limits}
    - {given: {t: 1 mm, d_1: 100 mm, l_b: 200 mm}, expect: {bearing_length: true}, from: *limits}
    - {given: {t: 1 mm, d_1: 100 mm, l_b: 202 mm}, expect: {bearing_length: outside_limits}, from: *limits}
    - {given: {t: 1 mm, r_max: 5, r_i: 5 mm}, expect: {radius: true}, from: *limits}
    - {given: {t: 1 mm, r_max: 5, r_i: 5.05 mm}, expect: {radius: outside_limits}, from: *limits}
    - given: {d_1: 100 mm, fastened: true, loading: two_flange, c: 250 mm}
      job: {section: *cee}
      expect: {overhang: true}
      from: *limits
    - given: {d_1: 100 mm, fastened: true, loading: two_flange, c: 248 mm}
      job: {section: *cee}
      expect: {overhang: false}
      from: *limits
    - job:
        section: &pair {shape: back_to_back, depth: 150, width: 50, lip: 15, base_thickness: 1.5, inside_radius: 3}
        material: *G450
        bearing: {length: 50, position: interior, loading: one_flange}
      expect: {R_d: 43.40 kN}
      from: *text
    - job:
        section: &hat {shape: hat, depth: 80, width: 70, brim: 25, base_thickness: 1.2, inside_radius: 2}
        material: *G450
        bearing: {length: 50, position: interior, loading: one_flange}
      expect: {R_d: 20.84 kN}
      from: *text
    - job:
        section: &deck {shape: trapezoidal_sheet, depth: 50, pitch: 200, crest: 70, trough: 70, base_thickness: 0.9,
                        inside_radius: 3}
        material: *G450
        bearing: {length: 50, position: interior, loading: one_flange}
      expect: {R_d: 37.99 kN}
      from: *text
    - given: {t_w: 1 mm, d_1: 210 mm, l_b: 210 mm}
      job:
        section: *pair
      expect: {length_back_to_back: true}
      from: *limits
    - given: {t_w: 1 mm, d_1: 250 mm, l_b: 212 mm}
      job:
        section: *pair
      expect: {length_back_to_back: outside_limits}
      from: *limits
    - given: {t_w: 1 mm, d_1: 100 mm, l_b: 101 mm}
      job:
        section: *pair
      expect: {length_back_to_back: outside_limits}
      from: *limits
    - given: {t_w: 1 mm, d_1: 100 mm, l_b: 200 mm}
      job:
        section: *hat
      expect: {length_on_hat: true}
      from: *limits
    - given: {t_w: 1 mm, d_1: 150 mm, l_b: 202 mm}
      job:
        section: *hat
      expect: {length_on_hat: outside_limits}
      from: *limits
    - given: {t_w: 1 mm, d_1: 50 mm, l_b: 101 mm}
      job:
        section: *hat
      expect: {length_on_hat: outside_limits}
      from: *limits
    - given: {t_w: 1 mm, d_1: 70 mm, l_b: 210 mm}
      job:
        section: *deck
      expect: {length_on_deck: true}
      from: *limits
    - given: {t_w: 1 mm, d_1: 100 mm, l_b: 212 mm}
      job:
        section: *deck
      expect: {length_on_deck: outside_limits}
      from: *limits
    - given: {t_w: 1 mm, d_1: 50 mm, l_b: 151 mm}
      job:
        section: *deck
      expect: {length_on_deck: outside_limits}
      from: *limits
    - given: {theta: 45.5 deg}
      job:
        section: *deck
      expect: {slope: true}
      from: *limits
    - given: {theta: 45 deg}
      job:
        section: *deck
      expect: {slope: outside_limits}
      from: *limits
    - job:
        section: {shape: hat, depth: 60, width: 40, brim: 18, web_angle: 70, base_thickness: 0.95, inside_radius: 2}
      expect: {upright: outside_limits}
      from: *limits
    - given: {t_w: 1 mm, d_1: 60 mm, at_end: true, loading: one_flange}
      job:
        section: &plain {shape: channel, depth: 100, width: 50, base_thickness: 2, inside_radius: 2}
      expect: {stocky_plain_web: false}
      from: *limits
    - given: {t_w: 1 mm, d_1: 61 mm, at_end: true, loading: one_flange}
      job:
        section: *plain
      expect: {stocky_plain_web: true}
      from: *limits
