- clause: 11.4.7.2
  name: span_length
  title: Effective length of a thin beam from its restraints
  takes:
    L: {unit: mm, means: length between lateral restraints}
  uses: {ends: member.ends_lateral, n: restraint.number, connection: restraint.connection}
  steps:
    k_a:
      table: 11.4.7.2 a)
      by: ends
      columns:
        k_a: {means: factor for a whole span}
      rows:
        free:           [none,           1.1]
        twist:          [twist,          0.9]
        twist_and_plan: [twist_and_plan, 0.8]
        all:            [all,            0.7]
    k_b:
      table: 11.4.7.2 b)
      by: connection
      columns:
        k_b: {means: factor between intermediate restraints}
      rows:
        substantial: [substantial, 0.8]
        light:       [light,       0.9]
    L_E:
      unit: mm
      means: effective length under a normal load
      greatest_of:
        whole_span:    {when: not given(restraint), formula: k_a * L}
        part_of_span:
          when: not given(restraint) and given(member.span) and L < member.span
          formula: 0.9 * L
          reading: The job does not describe the restraints within the span, so they are taken as light.
        end_segment:   {when: given(restraint), formula: (k_a + k_b) / 2 * L}
        inner_segment: {when: given(restraint) and n >= 2, formula: k_b * L}
  gives: L_E
  examples:
    - {given: {L: 3 m, ends: none}, expect: {L_E: 3300.0 mm}, from: &text the clause's text}
    - {given: {L: 3 m, ends: twist}, expect: {L_E: 2700.0 mm}, from: *text}
    - {given: {L: 3 m, ends: twist_and_plan}, expect: {L_E: 2400.0 mm}, from: *text}
    - {given: {L: 3 m, ends: all}, expect: {L_E: 2100.0 mm}, from: *text}
    - {job: {member: {span: 9 m}}, given: {L: 3 m, ends: all}, expect: {L_E: 2700.0 mm}, from: *text}
    - {job: {restraint: {number: 1}}, given: {L: 3 m, ends: all}, expect: {L_E: 2400.0 mm}, from: *text}
    - {job: {restraint: {number: 2}}, given: {L: 3 m, ends: all}, expect: {L_E: 2700.0 mm}, from: *text}
    - {job: {restraint: {number: 2, connection: substantial}}, given: {L: 3 m, ends: none}, expect: {L_E: 2850 mm}, from: *text}

- clause: 8.3.4.1
  name: tube_span_length
  title: Effective length of a tubular beam from its restraints
  takes:
    L: {unit: mm, means: length between lateral restraints}
  uses: {ends: member.ends_lateral, n: restraint.number, D: section.depth}
  steps:
    L_a:
      unit: mm
      means: effective length of a whole span
      cases:
        twist_held: {equation: "8.14", when: ends == "twist", formula: L}
        plan_held:  {equation: "8.15", when: ends == "twist_and_plan" or ends == "all", formula: 0.8 * L}
        free:       {equation: "8.16", when: ends == "none", formula: 1.2 * L + 2 * D}
    L_s:
      clause: 8.3.4.2
      unit: mm
      means: effective length of a segment
      greatest_of:
        end_segment:   {formula: (L_a + L) / 2}
        inner_segment: {when: n >= 2, formula: L}
    L_E:
      unit: mm
      means: effective length under a normal load
      cases:
        segment:      {when: given(restraint), use: L_s}
        part_of_span: {when: not given(restraint) and given(member.span) and L < member.span, formula: "max(L_a, L)"}
        whole_span:   {when: otherwise, use: L_a}
  gives: L_E
  examples:
    - {job: {member: {span: 9 m}}, given: {L: 3 m, D: 200 mm, ends: all}, expect: {L_E: 3000.0 mm}, from: *text}
    - {given: {L: 3 m, D: 200 mm, ends: twist, n: 1}, expect: {L_E: 3000.0 mm}, from: *text}
    - {given: {L: 3 m, D: 200 mm, ends: all, n: 1}, expect: {L_E: 2400.0 mm, L_s: 2700.0 mm}, from: *text}
    - {given: {L: 3 m, D: 200 mm, ends: twist_and_plan, n: 2}, expect: {L_E: 2400.0 mm, L_s: 3000.0 mm}, from: *text}
    - {given: {L: 3 m, D: 200 mm, ends: none, n: 2}, expect: {L_E: 4000.0 mm, L_s: 3500.0 mm}, from: *text}

- clause: 8.3.4.3.1
  name: cantilever_length
  title: Effective length of a cantilever
  takes:
    L: {unit: mm, means: length of the cantilever}
  uses: {root: member.root, tip: member.tip, destabilizing: member.destabilizing_load, tip_moment: member.tip_moment}
  steps:
    factors:
      table: Table 8.1
      by: [root, tip]
      columns:
        k_n: {means: factor under a normal load}
        k_d: {means: factor under a destabilizing load}
      rows:
        a1: [top_flange,        free,              3.0, 7.5]
        a2: [top_flange,        top_flange,        2.7, 7.5]
        a3: [top_flange,        twist,             2.4, 4.5]
        a4: [top_flange,        lateral_and_twist, 2.1, 3.6]
        b1: [partial_twist,     free,              2.0, 5.0]
        b2: [partial_twist,     top_flange,        1.8, 5.0]
        b3: [partial_twist,     twist,             1.6, 3.0]
        b4: [partial_twist,     lateral_and_twist, 1.4, 2.4]
        c1: [lateral_and_twist, free,              1.0, 2.5]
        c2: [lateral_and_twist, top_flange,        0.9, 2.5]
        c3: [lateral_and_twist, twist,             0.8, 1.5]
        c4: [lateral_and_twist, lateral_and_twist, 0.7, 1.2]
        d1: [built_in,          free,              0.8, 1.4]
        d2: [built_in,          top_flange,        0.7, 1.4]
        d3: [built_in,          twist,             0.6, 0.6]
        d4: [built_in,          lateral_and_twist, 0.5, 0.5]
    k:
      means: factor on the length
      cases:
        normal_load:        {when: not destabilizing, formula: factors.k_n}
        destabilizing_load: {when: destabilizing, formula: factors.k_d}
    L_E:
      unit: mm
      means: effective length
      cases:
        lateral_load: {when: not tip_moment, formula: k * L}
        tip_moment:   {when: tip_moment, formula: "max(1.3 * k, k + 0.3) * L"}
  gives: L_E
  readings: Section 11 has no lengths for cantilevers, so a thin section takes these too.
  examples:
    - {given: {root: top_flange, tip: free}, expect: {factors.k_n: 3.0, factors.k_d: 7.5}, from: &table Table 8.1}
    - {given: {root: top_flange, tip: top_flange}, expect: {factors.k_n: 2.7, factors.k_d: 7.5}, from: *table}
    - {given: {root: top_flange, tip: twist}, expect: {factors.k_n: 2.4, factors.k_d: 4.5}, from: *table}
    - {given: {root: top_flange, tip: lateral_and_twist}, expect: {factors.k_n: 2.1, factors.k_d: 3.6}, from: *table}
    - {given: {root: partial_twist, tip: free}, expect: {factors.k_n: 2.0, factors.k_d: 5.0}, from: *table}
    - {given: {root: partial_twist, tip: top_flange}, expect: {factors.k_n: 1.8, factors.k_d: 5.0}, from: *table}
    - {given: {root: partial_twist, tip: twist}, expect: {factors.k_n: 1.6, factors.k_d: 3.0}, from: *table}
    - {given: {root: partial_twist, tip: lateral_and_twist}, expect: {factors.k_n: 1.4, factors.k_d: 2.4}, from: *table}
    - {given: {root: lateral_and_twist, tip: free}, expect: {factors.k_n: 1.0, factors.k_d: 2.5}, from: *table}
    - {given: {root: lateral_and_twist, tip: top_flange}, expect: {factors.k_n: 0.9, factors.k_d: 2.5}, from: *table}
    - {given: {root: lateral_and_twist, tip: twist}, expect: {factors.k_n: 0.8, factors.k_d: 1.5}, from: *table}
    - {given: {root: lateral_and_twist, tip: lateral_and_twist}, expect: {factors.k_n: 0.7, factors.k_d: 1.2}, from: *table}
    - {given: {root: built_in, tip: free}, expect: {factors.k_n: 0.8, factors.k_d: 1.4}, from: *table}
    - {given: {root: built_in, tip: top_flange}, expect: {factors.k_n: 0.7, factors.k_d: 1.4}, from: *table}
    - {given: {root: built_in, tip: twist}, expect: {factors.k_n: 0.6, factors.k_d: 0.6}, from: *table}
    - {given: {root: built_in, tip: lateral_and_twist}, expect: {factors.k_n: 0.5, factors.k_d: 0.5}, from: *table}
    - {given: {L: 2 m, root: built_in, tip: free, destabilizing: false, tip_moment: false}, expect: {L_E: 1600 mm}, from: *text}
    - {given: {L: 2 m, root: built_in, tip: free, destabilizing: false, tip_moment: true}, expect: {L_E: 2200 mm}, from: *text}
    - {given: {L: 2 m, root: built_in, tip: free, destabilizing: true, tip_moment: true}, expect: {L_E: 3640 mm}, from: *text}

- clause: 11.4.7.2
  name: segment_length
  title: Effective length for lateral buckling, from the restraints
  serves: given(member.length_lateral)
  replaces: {lateral_length.L_E: L_E}
  uses:
    L:             member.length_lateral
    L_top:         member.effective_length_lateral.top
    L_bottom:      member.effective_length_lateral.bottom
    destabilizing: member.destabilizing_load
  limits:
    whole_span:
      when: given(member.span) and not given(restraint) and free
      require: L >= member.span
      otherwise: not_checked
      because: a length that is less than the span ends at a restraint, and takes other factors; give restraint.number
  steps:
    k_d:
      clause: 11.4.7.3
      means: factor for the load
      cases:
        normal_load:        {when: not destabilizing, formula: 1.0}
        destabilizing_load: {when: destabilizing, formula: 1.2}
    L_n:
      unit: mm
      means: the kind of beam
      with: {L: L}
      cases:
        thin:   {when: not kind.hollow, apply: span_length}
        hollow: {when: kind.hollow, apply: tube_span_length}
    well_held:
      clause: 8.3.4.3.2
      means: whether the load is normal, and the root and the tip are both held sideways and against twist
      formula: >-
        not destabilizing and member.tip == "lateral_and_twist"
        and (member.root == "lateral_and_twist" or member.root == "built_in")
    L_c:
      unit: mm
      means: how the cantilever is restrained
      cases:
        unrestrained: {when: not given(restraint), apply: cantilever_length, with: {L: L}}
        segment:      {when: given(restraint) and well_held, use: L}
        whole_length:
          when: given(restraint) and not well_held
          apply: cantilever_length
          with: {L: member.span}
          reading: The words of 8.3.4.3.2 could mean the segment or the whole cantilever. The whole is the safe one.
    top:    {means: whether the top flange may be compressed, formula: M_x >= 0 or reversal.reverses}
    bottom: {means: whether the bottom flange may be compressed, formula: M_x <= 0 or reversal.reverses}
    free:
      means: whether such a flange is not restrained throughout
      formula: (top and not (given(L_top) and L_top == 0)) or (bottom and not (given(L_bottom) and L_bottom == 0))
    L_E:
      unit: mm
      means: effective length
      greatest_of:
        beam:          {when: not kind.cantilever and free, formula: k_d * L_n}
        cantilever:    {when: kind.cantilever and free, formula: L_c}
        top_flange:    {when: top and given(L_top), formula: k_d * L_top}
        bottom_flange: {when: bottom and given(L_bottom), formula: k_d * L_bottom}
  assumes: The lateral restraints hold whichever flange is compressed.
  examples:
    - job: {member: {length_lateral: 3 m, ends_lateral: twist, destabilizing_load: true}}
      expect: {L_E: 3240.0 mm}
      from: *text
    - job:
        member: {length_lateral: 3 m, ends_lateral: twist, effective_length_lateral: {top: restrained}}
        actions: {moment_x: 1 kNm}
      expect: {L_E: 0}
      from: *text
    - job: {member: {length_lateral: 3 m, ends_lateral: twist, effective_length_lateral: {top: restrained}}}
      expect: {L_E: 2700.0 mm}
      from: *text
    - job: {member: {length_lateral: 3 m, ends_lateral: twist, effective_length_lateral: {bottom: restrained}}}
      expect: {L_E: 2700.0 mm}
      from: *text
    - job: {member: {length_lateral: 3 m, ends_lateral: twist, destabilizing_load: true, effective_length_lateral: {top: 4 m}}}
      expect: {L_E: 4800.0 mm}
      from: *text
    - job:
        member: {length_lateral: 3 m, ends_lateral: twist, destabilizing_load: true, effective_length_lateral: {bottom: 4 m}}
        actions: {moment_x: -1 kNm}
      expect: {L_E: 4800.0 mm}
      from: *text
    - job:
        section: {shape: rectangular_tube, depth: 100, width: 50, base_thickness: 4, inside_radius: 4}
        member: {length_lateral: 3 m, ends_lateral: none}
        restraint: {number: 1}
      expect: {L_E: 3400.0 mm}
      from: *text
    - job:
        member: {length_lateral: 1 m, span: 2 m, support: cantilever, root: built_in, tip: lateral_and_twist}
        restraint: {number: 1}
      expect: {L_E: 1000.0 mm}
      from: *text
    - job:
        member: {length_lateral: 1 m, span: 2 m, support: cantilever, root: built_in, tip: free}
        restraint: {number: 1}
      expect: {L_E: 1600.0 mm}
      from: *text
    - job:
        member: {length_lateral: 3 m, span: 3 m, ends_lateral: twist, effective_length_lateral: {top: restrained},
                 end_moment_ratio: -0.5}
        actions: {moment_x: 1 kNm}
      expect: {L_E: 2700.0 mm}
      from: *text
    - {job: {member: {length_lateral: 2.99 m, span: 3 m, ends_lateral: all}}, expect: {L_E: not_checked}, from: *text}
