- clause: 6.2.1
  name: strut_length
  title: Effective length from the end conditions
  takes:
    L: {unit: mm, means: length between restraints}
    ends:
      means: how the ends are held
      choices: [both_fixed, both_partly_fixed, fixed_and_pinned, both_pinned, fixed_with_sway, partly_fixed_with_sway,
                cantilever]
    sway: {is: flag, means: whether the frame can sway in this plane}
  limits:
    held_ends:
      when: given(sway) and sway
      require: not braced
      otherwise: outside_limits
      because: these ends are held in position, which a frame that sways does not do
  steps:
    k:
      table: Table 9
      by: ends
      columns:
        k: {means: effective length factor}
      rows:
        both_pinned:            [both_pinned,            1.0]
        fixed_and_pinned:       [fixed_and_pinned,       0.85]
        both_partly_fixed:      [both_partly_fixed,      0.85]
        both_fixed:             [both_fixed,             0.7]
        fixed_with_sway:        [fixed_with_sway,        1.2]
        partly_fixed_with_sway: [partly_fixed_with_sway, 1.5]
        cantilever:             [cantilever,             2.0]
    L_E: {unit: mm, means: effective length, formula: k * L}
    braced: {means: whether both ends are held in position, formula: k <= 1}
  gives: L_E
  examples:
    - {given: {L: 2 m, ends: both_pinned}, expect: {L_E: 2000.0 mm, braced: true}, from: &table Table 9}
    - {given: {L: 2 m, ends: fixed_and_pinned}, expect: {L_E: 1700.0 mm}, from: *table}
    - {given: {L: 2 m, ends: both_partly_fixed}, expect: {L_E: 1700.0 mm}, from: *table}
    - {given: {L: 2 m, ends: both_fixed}, expect: {L_E: 1400.0 mm}, from: *table}
    - {given: {L: 2 m, ends: fixed_with_sway}, expect: {L_E: 2400.0 mm, braced: false}, from: *table}
    - {given: {L: 2 m, ends: partly_fixed_with_sway}, expect: {L_E: 3000.0 mm}, from: *table}
    - {given: {L: 2 m, ends: cantilever}, expect: {L_E: 4000.0 mm}, from: *table}
    - {given: {L: 2 m, ends: both_pinned, sway: true}, expect: {L_E: outside_limits}, from: *table}
    - {given: {L: 2 m, ends: fixed_with_sway, sway: true}, expect: {L_E: 2400.0 mm}, from: *table}

- clause: 6.2.1
  name: strut_lengths
  title: Lengths of the strut
  uses: {L_sx: member.effective_length_x, L_sy: member.effective_length_y}
  steps:
    about_x: {means: about x, apply: strut_length, with: {L: member.length_x, ends: member.ends_x, sway: member.sway_x}}
    about_y: {means: about y, apply: strut_length, with: {L: member.length_y, ends: member.ends_y, sway: member.sway_y}}
    L_x:
      unit: mm
      means: about x
      cases:
        stated:     {when: not given(member.length_x), use: L_sx}
        worked_out: {when: given(member.length_x), apply: longer_length, with: {L_s: L_sx, L_w: about_x}}
    L_y:
      unit: mm
      means: about y
      cases:
        stated:     {when: not given(member.length_y), use: L_sy}
        worked_out: {when: given(member.length_y), apply: longer_length, with: {L_s: L_sy, L_w: about_y}}
    l_x:
      unit: mm
      means: length about x, which is the effective one if the job gives no other
      cases:
        effective: {when: not given(member.length_x), use: L_sx}
        actual:    {when: given(member.length_x), use: member.length_x}
    l_y:
      unit: mm
      means: length about y, which is the effective one if the job gives no other
      cases:
        effective: {when: not given(member.length_y), use: L_sy}
        actual:    {when: given(member.length_y), use: member.length_y}
    sways:
      means: whether an end is free to move sideways
      formula: >-
        (given(member.sway_x) and member.sway_x) or (given(member.sway_y) and member.sway_y)
        or (given(member.length_x) and not about_x.braced) or (given(member.length_y) and not about_y.braced)
  examples:
    - job: {member: {length_x: 3 m, ends_x: both_fixed, length_y: 2 m, ends_y: cantilever}}
      expect: {L_x: 2100.0 mm, L_y: 4000.0 mm, l_x: 3000.0 mm, l_y: 2000.0 mm, sways: true}
      from: *table
    - job: {member: {length_x: 3 m, ends_x: both_fixed, length_y: 2 m, ends_y: both_pinned, effective_length_x: 2.5 m}}
      expect: {L_x: 2500.0 mm, sways: false}
      from: *table
    - {job: {member: {sway_x: true, sway_y: false}}, expect: {sways: true}, from: the definition}
    - {job: {member: {sway_y: true}}, expect: {sways: true}, from: the definition}
