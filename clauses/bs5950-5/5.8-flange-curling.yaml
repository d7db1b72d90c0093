- clause: "5.8"
  name: flange_curling
  title: Curling of a web that bending about y turns into a flange
  uses: {D: section.depth, B: section.width, d: gross.d, A: gross.A}
  limits:
    curling:
      when: geometry.symmetric and D / t > 250
      require: u <= 0.05 * B
      otherwise: incomplete
      because: the web curls so far towards the neutral axis that the code demands an allowance for it, and none was made
      reading: Only a channel's web, under a moment about y, can be so wide a flange. The section's depth is then B.
  steps:
    flange:
      means: whether the moment compresses the web
      cases:
        compressed:
          when: M_y < 0
          steps:
            y:     {unit: mm, means: distance of the web from the neutral axis, formula: bending_y.M_cy_web.y_c}
            I_e:   {unit: mm^4, means: effective second moment of area, formula: bending_y.M_cy_web.I_e}
            share: {means: effective share of the web, formula: 1 - (A - bending_y.M_cy_web.effective.A_e) / (d * t)}
        in_tension:
          when: M_y >= 0
          steps:
            y:     {unit: mm, means: distance of the web from the neutral axis, formula: bending_y.M_cy_tips.y_t}
            I_e:   {unit: mm^4, means: effective second moment of area, formula: bending_y.M_cy_tips.I_e}
            share: {means: effective share of the web, formula: 1}
    f_a: {unit: MPa, means: average stress in the web, formula: flange.share * abs(M_y) * flange.y / flange.I_e}
    B_f: {unit: mm, means: half the overall width of the curling element, formula: D / 2}
    u:   {unit: mm, means: movement towards the neutral axis, formula: 2 * f_a^2 * B_f^4 / (E^2 * t^2 * flange.y)}
  examples:
    - job:
        section: &deep {shape: lipped_channel, depth: 300, width: 55, lip: 15, base_thickness: 1, inside_radius: 2}
        material: &S280 {yield_strength: 280, tensile_strength: 360}
        actions: {moment_y: 0.5 kNm}
      expect: {curling: incomplete}
      from: &text model-computed by a separate calculation from the clause's text
    - job: {section: *deep, material: *S280, actions: {moment_y: -0.3 kNm}}
      expect: {curling: true, u: 0.233280 mm}
      from: *text
    - job: {section: *deep, material: *S280, actions: {moment_y: 0.15 kNm}}
      expect: {u: 0.285412 mm}
      from: *text
    - given: {D: 251 mm, t: 1 mm, B: 50 mm, u: 2.52 mm}
      job: {section: *deep}
      expect: {curling: incomplete}
      from: &limits the clause's limits
    - given: {D: 251 mm, t: 1 mm, B: 50 mm, u: 2.5 mm}
      job: {section: *deep}
      expect: {curling: true}
      from: *limits
    - given: {D: 250 mm, t: 1 mm, B: 50 mm, u: 9 mm}
      job: {section: *deep}
      expect: {curling: true}
      from: *limits
