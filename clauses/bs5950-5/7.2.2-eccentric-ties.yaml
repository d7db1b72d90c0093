- clause: 7.2.2
  name: tie_shapes
  title: Ties that may be connected off their centroid
  serves: given(tie)
  governs: [tension, tension_and_bending]
  limits:
    shape:
      require: >-
        geometry.family == "angle" or geometry.family == "back_to_back" or (geometry.family == "channel" and geometry.symmetric)
      otherwise: no_rule
      because: the rules for an eccentric connection are for angles and for channels with equal flanges
    part:
      require: >-
        tie.connected_by != "flanges" and (tie.connected_by != "level_leg" or geometry.family == "angle")
      otherwise: no_rule
      because: the rules are for an angle that is connected by one leg, or a channel by its web
  examples:
    - job: &angle_tie
        section: {shape: angle, depth: 51.5, width: 41.5, base_thickness: 3, inside_radius: 3}
        tie: {connected_by: level_leg}
      expect: {shape: true, part: true}
      from: &limits the clause's limits
    - job:
        section: &plain {shape: channel, depth: 103, width: 41.5, base_thickness: 3, inside_radius: 3}
        tie: {connected_by: level_leg}
      expect: {shape: true, part: no_rule}
      from: *limits
    - job:
        section: {shape: lipped_zed, depth: 200, width: 65, lip: 18, base_thickness: 1.6, inside_radius: 3}
        tie: {connected_by: flanges}
      expect: {shape: no_rule, part: no_rule}
      from: *limits

- clause: 7.2.2
  name: tie_as_strut
  title: Eccentric connection of a member in compression
  serves: given(tie)
  governs: [section_compression, member_compression, compression_and_bending_section, compression_and_bending_member]
  limits:
    only_in_tension:
      require: false
      otherwise: no_rule
      because: the rules for an eccentric connection are for tension; for a strut, leave out 'tie:' and give the moments
  examples:
    - {job: *angle_tie, expect: {only_in_tension: no_rule}, from: *limits}

- clause: 7.2.2
  name: eccentric_tie
  title: Tie that is connected through one leg or its web
  uses: {plates: geometry.sharp.plates, A: gross.A, A_h: net_area.A_h}
  limits:
    stocky:
      clause: 7.2.1
      when: geometry.family != "channel"
      require: simple
      otherwise: outside_limits
      because: >-
        an unconnected part is 20 t wide or more, or is a channel's lipped flange, so the eccentricity must be designed for;
        that is done only for one channel alone
    some_left:
      require: a_1 > 0
      otherwise: outside_limits
      because: the holes are as wide as the connected part
  steps:
    level: {means: whether the level leg is connected, formula: tie.connected_by == "level_leg"}
    connected:
      for_each: plate in plates
      where: (level and plate.role == "flange") or (not level and plate.role == "web")
    unconnected:
      for_each: plate in plates
      where: plate.role == "lip" or (level and plate.role == "web") or (not level and plate.role == "flange")
    simple:
      clause: 7.2.1
      means: whether the tie may be designed for tension alone
      formula: (geometry.family == "angle" or not geometry.lipped) and max(unconnected.b) / t < 20
      reading: The code leaves a ratio of exactly 20 open, and it is taken as too much. An angle's lips count as unconnected.
    a_1: {unit: mm^2, means: net area of the connected part, formula: t * sum(connected.b) - A_h}
    a_2: {unit: mm^2, means: gross area of the rest, formula: A - t * sum(connected.b)}
    double:
      means: whether two sections lie back to back and act together
      formula: (geometry.family == "back_to_back" or tie.arrangement == "pair_on_both_sides") and double_tie.together
    A_single: {unit: mm^2, means: effective area of a single tie, formula: a_1 * (3 * a_1 + 4 * a_2) / (3 * a_1 + a_2)}
    A_double:
      clause: 7.2.3
      unit: mm^2
      means: effective area in a double tie
      formula: a_1 * (5 * a_1 + 6 * a_2) / (5 * a_1 + a_2)
    A_e:
      unit: mm^2
      means: effective area
      cases:
        single:       {when: simple and not double, use: A_single}
        double:       {when: simple and double, use: A_double}
        with_bending: {when: not simple, use: net_area.A_n}
  assumes:
    - {when: given(fastener_holes), text: All of the holes are in the connected part.}
    - when: tie.arrangement != "single" and not geometry.paired
      text: The tension and the capacity are those of one of the pair.
  examples:
    - job: *angle_tie
      expect: {a_1: 120.00 mm^2, a_2: 150.00 mm^2, A_e: 225.88 mm^2}
      from: &text model-computed by a separate calculation from the clause's text
    - job:
        section: {shape: angle, depth: 61.5, width: 41.5, base_thickness: 3, inside_radius: 3}
        tie: {connected_by: level_leg}
      expect: {A_e: outside_limits}
      from: *limits
    - job: {section: {shape: angle, depth: 61, width: 80, base_thickness: 3, inside_radius: 3}, tie: {connected_by: level_leg}}
      expect: {stocky: true}
      from: *limits
    - job:
        section: *plain
        tie: {connected_by: web, arrangement: pair_on_both_sides, packing: 6}
        fastener_holes: {diameter: 14, across: 2}
        member: {connector_spacing: 500}
      expect: {a_1: 216.00 mm^2, a_2: 240.00 mm^2, A_e: 412.36 mm^2}
      from: *text
    - job:
        section: *plain
        tie: {connected_by: web, arrangement: pair_on_both_sides, packing: 8}
        fastener_holes: {diameter: 14, across: 2}
        member: {connector_spacing: 500}
      expect: {A_e: 391.14 mm^2}
      from: *text
    - job:
        section: *plain
        tie: {connected_by: web, arrangement: pair_on_both_sides, packing: 6}
        fastener_holes: {diameter: 25, across: 4}
        member: {connector_spacing: 500}
      expect: {A_e: outside_limits}
      from: *limits

- clause: 7.2.3
  name: double_tie
  title: Two ties back to back
  uses: {s: member.connector_spacing, r_min: component.r_cy, gap: tie.packing}
  limits:
    apart:
      require: together
      otherwise: warning
      because: the two sections are too far apart, or are joined too seldom, to be a double tie, so each is taken as single
  steps:
    together: {means: whether they are close enough and joined often enough, formula: gap <= 2 * t and s / r_min <= 80}
  examples:
    - {given: {gap: 6 mm, t: 3 mm, s: 800 mm, r_min: 10 mm}, expect: {together: true, apart: true}, from: *limits}
    - {given: {gap: 6.1 mm, t: 3 mm, s: 800 mm, r_min: 10 mm}, expect: {together: false, apart: false}, from: *limits}
    - {given: {gap: 0 mm, t: 3 mm, s: 810 mm, r_min: 10 mm}, expect: {together: false}, from: *limits}

- clause: 7.2.1
  name: bent_tie
  title: Channel that its connection bends
  uses: {P_t: tension.P_t, M_cy: bending_y.M_cy_tips, A: gross.A, A_n: net_area.A_n}
  limits:
    no_openings:
      clause: 3.5.3
      require: not given(holes)
      otherwise: no_rule
      because: the connection bends this tie, and the code has no rule for bending with open holes
  steps:
    e:
      unit: mm
      means: distance from the back of the web to the centroid of the net section
      formula: geometry.sharp.left.y_g * A / A_n + t / 2
    P_e:
      clause: "7.3"
      unit: kN
      means: tension that the section carries together with its moment
      formula: 1 / (1 / P_t + e / M_cy)
  readings: >-
    The flanges are lipped or too wide for 7.2.2, so the force acts at the back of the web, and 7.3 is solved for it.
    The tension is not taken to straighten the tie.
  examples:
    - job:
        section: &lipped {shape: lipped_channel, depth: 150, width: 50, lip: 15, base_thickness: 2, inside_radius: 3}
        material: &S280 {yield_strength: 280, tensile_strength: 360}
        tie: {connected_by: web}
      expect: {P_e: 60.490 kN}
      from: *text
    - job: {section: *lipped, material: *S280, tie: {connected_by: web}, fastener_holes: {diameter: 14, across: 3}}
      expect: {e: 16.861 mm, P_e: 50.497 kN}
      from: *text
    - {job: {holes: {shape: circular}}, expect: {no_openings: no_rule}, from: clause 3.5.3}
