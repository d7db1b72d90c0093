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

- clause: 2.1.3.4
  name: beam_web
  title: Depth over thickness of a beam's web
  uses: {d_1: geometry.flat.web.b, t_w: t}
  limits:
    depth:
      require: d_1 / t_w <= 200
      otherwise: outside_limits
      because: so slender a web needs stiffeners if the member is to be a beam
