- clause: 5.6.3
  name: beam_length
  title: Effective length from the restraints
  uses: {L: member.length_lateral, n: restraint.number}
  limits:
    supported:
      equation: e
      when: given(member.support)
      require: member.support != "cantilever"
      otherwise: no_rule
      because: the code leaves a cantilever to BS 5950-1, so give member.effective_length_lateral from that, and no length
  steps:
    k_a:
      table: 5.6.3 a
      by: member.ends_lateral
      columns:
        k_a: {means: factor for the rotations that are held at the supports}
      rows:
        none:           [none,           1.1]
        twist:          [twist,          0.9]
        twist_and_plan: [twist_and_plan, 0.8]
        all:            [all,            0.7]
    part: {means: whether the length is only part of the span, formula: given(member.span) and L < member.span}
    k_b:
      table: 5.6.3 b
      by: restraint.connection
      columns:
        k_b: {means: factor for a length between two restraints}
      rows:
        substantial: [substantial, 0.8]
        light:       [light,       0.9]
    k:
      means: effective length factor
      jumps: a second restraint makes a length that has no support at either end
      cases:
        ends_only:     {equation: a, when: not given(restraint) and not part, formula: k_a}
        part_of_span:
          equation: b, c
          when: not given(restraint) and part
          formula: max((k_a + 0.9) / 2, 0.9)
          reading: The job does not describe the restraints within the span, so they are taken as several, and light.
        one_restraint: {equation: c, when: given(restraint) and n == 1, formula: (k_a + k_b) / 2}
        more_restraints:
          equation: b, c
          when: given(restraint) and n != 1
          formula: max((k_a + k_b) / 2, k_b)
          reading: The worse of an end length and an inner one is taken.
    L_E: {unit: mm, means: effective length, formula: k * L}
  assumes:
    - {when: not given(restraint) and not given(member.span), text: The beam is held sideways only at its supports.}
  examples:
    - job: {member: {length_lateral: 3 m, ends_lateral: none}}
      expect: {L_E: 3300.0 mm}
      from: &text model-computed by a separate calculation from the clause's text
    - {job: {member: {length_lateral: 3 m, ends_lateral: twist}}, expect: {L_E: 2700.0 mm}, from: *text}
    - {job: {member: {length_lateral: 3 m, ends_lateral: twist_and_plan}}, expect: {L_E: 2400.0 mm}, from: *text}
    - {job: {member: {length_lateral: 3 m, ends_lateral: all}, restraint: {number: 1}}, expect: {L_E: 2400.0 mm}, from: *text}
    - {job: {member: {length_lateral: 3 m, ends_lateral: all}, restraint: {number: 2}}, expect: {L_E: 2700.0 mm}, from: *text}
    - job: {member: {length_lateral: 3 m, ends_lateral: none}, restraint: {number: 2, connection: substantial}}
      expect: {L_E: 2850.0 mm}
      from: *text
    - {job: {member: {length_lateral: 3 m, ends_lateral: all, span: 3 m}}, expect: {L_E: 2100.0 mm}, from: *text}
    - {job: {member: {length_lateral: 3 m, ends_lateral: all, span: 9 m}}, expect: {L_E: 2700.0 mm}, from: *text}
    - {job: {member: {length_lateral: 3 m, ends_lateral: none, span: 9 m}}, expect: {L_E: 3000.0 mm}, from: *text}
    - {job: {member: {length_lateral: 3 m, ends_lateral: all, support: cantilever}}, expect: {L_E: no_rule}, from: 5.6.3 e}

- clause: 5.6.3
  name: longer_length
  title: Effective length that is used
  takes:
    L_s: {unit: mm, means: "effective length that the job states, if any"}
    L_w: {unit: mm, means: effective length that is worked out}
  steps:
    L:
      unit: mm
      means: effective length
      cases:
        worked_out: {when: not given(L_s), use: L_w}
        restrained: {when: given(L_s) and L_s == 0, use: L_s}
        both:       {when: given(L_s) and L_s != 0, formula: "max(L_s, L_w)"}
  gives: L
  examples:
    - {given: {L_w: 2 m}, expect: {L: 2000.0 mm}, from: &safe the safer of the two}
    - {given: {L_s: 0 m, L_w: 2 m}, expect: {L: 0}, from: *safe}
    - {given: {L_s: 1 m, L_w: 2 m}, expect: {L: 2000.0 mm}, from: *safe}

- clause: 5.6.3
  name: lateral_length
  title: Effective length for lateral buckling
  uses: {stated: member.effective_length_lateral, destabilizing: member.destabilizing_load}
  steps:
    L_top:
      unit: mm
      means: top flange
      cases:
        stated:     {when: not given(member.length_lateral), use: stated.top}
        worked_out: {when: given(member.length_lateral), apply: longer_length, with: {L_s: stated.top, L_w: beam_length.L_E}}
    L_bottom:
      unit: mm
      means: bottom flange
      cases:
        stated:     {when: not given(member.length_lateral), use: stated.bottom}
        worked_out: {when: given(member.length_lateral), apply: longer_length, with: {L_s: stated.bottom, L_w: beam_length.L_E}}
    L:
      unit: mm
      means: effective length of the compressed flange (0 if it is restrained)
      greatest_of:
        top_flange:    {when: M_x >= 0, formula: L_top}
        bottom_flange: {when: M_x <= 0, formula: L_bottom}
        both_flanges:
          when: reversal.reverses
          formula: max(L_top, L_bottom)
          reading: The moment reverses, so each flange is compressed somewhere.
    L_E:
      clause: 5.6.4
      unit: mm
      means: effective length
      cases:
        normal_load:        {when: not destabilizing, formula: L}
        destabilizing_load: {when: destabilizing, formula: 1.2 * L}
  leaves:
    - {when: not given(restraint), text: "The lateral restraints, and the forces on them (5.6.1), have not been checked."}
  examples:
    - {given: {L_top: 0 mm, L_bottom: 2 m, M_x: 1 kNm, destabilizing: false}, expect: {L_E: 0}, from: *text}
    - {given: {L_top: 0 mm, L_bottom: 2 m, M_x: -1 kNm, destabilizing: true}, expect: {L_E: 2400.00 mm}, from: *text}
    - {given: {L_top: 0 mm, L_bottom: 2 m, M_x: 0 kNm, destabilizing: false}, expect: {L_E: 2000.00 mm}, from: *text}
    - {given: {L_top: 3 m, L_bottom: 2 m, M_x: 0 kNm, destabilizing: false}, expect: {L_E: 3000.00 mm}, from: *text}
    - job: {member: {length_lateral: 3 m, ends_lateral: twist, effective_length_lateral: {top: restrained}}}
      expect: {L_top: 0, L_E: 2700.0 mm}
      from: *text
    - given: &sagging {L_top: 0 mm, L_bottom: 2 m, M_x: 1 kNm, destabilizing: false}
      job: {member: {end_moment_ratio: -0.01}}
      expect: {L_E: 2000.0 mm}
      from: *text
    - {given: *sagging, job: {member: {end_moment_ratio: 0.01}}, expect: {L_E: 0}, from: *text}
