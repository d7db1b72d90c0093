- clause: 2.1.3.1
  name: proportions
  title: Flat width over thickness
  subject_to: gross
  uses: {d_1: geometry.flat.web.b, b: geometry.flat.top_flange.b, d: geometry.flat.top_lip.b}
  limits:
    flange: {require: b / t <= 60, otherwise: outside_limits, because: the flange is too wide for its thickness}
    lip:
      when: geometry.lipped
      require: d / t <= 60
      otherwise: outside_limits
      because: the lip is too long for its thickness
    web: {require: d_1 / t <= 500, otherwise: outside_limits, because: the web is too deep for its thickness}
    visible_buckles:
      when: d_1 / t > 250 or (not geometry.lipped and b / t > 30)
      require: false
      otherwise: warning
      because: so slender an element is likely to show buckles at its design load
  examples:
    - given: {t: 1 mm, d_1: 500 mm, b: 60 mm, d: 60 mm}
      job: {section: &cee {shape: lipped_channel, depth: 203, width: 76, lip: 19, base_thickness: 1.9, inside_radius: 5}}
      expect: {flange: true, lip: true, web: true}
      from: &limits the clause's limits
    - given: {t: 1 mm, d_1: 505 mm, b: 60.5 mm, d: 60.5 mm}
      job: {section: *cee}
      expect: {flange: outside_limits, lip: outside_limits, web: outside_limits}
      from: *limits
    - given: {t: 1 mm, d_1: 250 mm, b: 30 mm}
      job: {section: &plain {shape: channel, depth: 100, width: 50, base_thickness: 2, inside_radius: 2}}
      expect: {visible_buckles: true}
      from: *limits
    - {given: {t: 1 mm, d_1: 252 mm, b: 30 mm}, job: {section: *plain}, expect: {visible_buckles: false}, from: *limits}
    - {given: {t: 1 mm, d_1: 250 mm, b: 30.3 mm}, job: {section: *plain}, expect: {visible_buckles: false}, from: *limits}

- clause: 2.1.3.4
  name: beam_web
  title: Depth over thickness of a beam's web
  uses: {d_1: geometry.flat.web.b, t_w: t}
  limits:
    depth:
      require: d_1 / t_w <= 200
      otherwise: outside_limits
      because: so slender a web needs stiffeners if the member is to be a beam
  examples:
    - {given: {t: 1 mm, d_1: 200 mm}, expect: {depth: true}, from: *limits}
    - {given: {t: 1 mm, d_1: 202 mm}, expect: {depth: outside_limits}, from: *limits}
