- clause: 3.1.2
  name: structural_grade
  title: Grades of structural steel
  uses: {grade: material.grade, round: kind.round, p_16: row.p_16, p_40: row.p_40, Y_n: row.Y_n}
  steps:
    row:
      table: Tables 3.2 to 3.6
      by: [grade, round]
      reading: Table 3.5 gives a range for each Australian grade. Its lower end is taken.
      columns:
        p_16: {unit: MPa, means: design strength up to 16 mm}
        p_40: {unit: MPa, means: design strength up to 40 mm}
        Y_n:  {unit: MPa, means: nominal yield strength of the grade}
      rows:
        S235:        [S235,      any, 235, 225, 235]
        S275:        [S275,      any, 275, 265, 275]
        S355:        [S355,      any, 355, 345, 355]
        S450:        [S450,      any, 450, 430, 450]
        S460:        [S460,      any, 460, 440, 460]
        S550:        [S550,      any, 550, 550, 550]
        S690:        [S690,      any, 690, 690, 690]
        Q235:        [Q235,      any, 215, 205, 235]
        Q345:        [Q345,      any, 305, 295, 345]
        Q355:        [Q355,      any, 305, 295, 355]
        Q390:        [Q390,      any, 345, 330, 390]
        Q420:        [Q420,      any, 375, 355, 420]
        Q460:        [Q460,      any, 410, 390, 460]
        Q550:        [Q550,      any, 520, 500, 550]
        Q690:        [Q690,      any, 630, 615, 690]
        A36:         [A36,       any, 250, 250, 250]
        A572_50:     [A572-50,   any, 345, 345, 345]
        C250:        [C250,      any, 230, 230, 250]
        C350:        [C350,      any, 320, 320, 350]
        C450:        [C450,      any, 420, 420, 450]
        plate_200:   [plate_200, any, 200, 200, 200]
        plate_250:   [plate_250, any, 230, 230, 250]
        plate_300:   [plate_300, any, 280, 280, 300]
        plate_350:   [plate_350, any, 320, 320, 350]
        plate_400:   [plate_400, any, 380, 380, 400]
        plate_450:   [plate_450, any, 420, 420, 450]
        SN400:       [SN400,     any, 235, 235, 235]
        SN490:       [SN490,     any, 325, 325, 325]
        A500_B_round: [A500-B, true, 290, 290, 290]
        A500_B_other: [A500-B, false, 315, 315, 315]
      no_row: {stop: not_checked, because: the table does not list this grade}
    p_y:
      unit: MPa
      means: tabulated design strength
      jumps: the tables step down at 16 mm
      cases:
        thin:    {when: t <= 16 mm, use: p_16}
        thick:   {when: 16 mm < t <= 40 mm, use: p_40}
        thicker: {when: t > 40 mm, stop: outside_limits, because: the grades are held only up to a thickness of 40 mm}
  examples:
    - {given: {grade: S235, round: true}, expect: {p_16: 235, p_40: 225, Y_n: 235}, from: &table Tables 3.2 to 3.6}
    - {given: {grade: S275, round: true}, expect: {p_16: 275, p_40: 265, Y_n: 275}, from: *table}
    - {given: {grade: S355, round: true}, expect: {p_16: 355, p_40: 345, Y_n: 355}, from: *table}
    - {given: {grade: S450, round: true}, expect: {p_16: 450, p_40: 430, Y_n: 450}, from: *table}
    - {given: {grade: S460, round: true}, expect: {p_16: 460, p_40: 440, Y_n: 460}, from: *table}
    - {given: {grade: S550, round: true}, expect: {p_16: 550, p_40: 550, Y_n: 550}, from: *table}
    - {given: {grade: S690, round: true}, expect: {p_16: 690, p_40: 690, Y_n: 690}, from: *table}
    - {given: {grade: Q235, round: true}, expect: {p_16: 215, p_40: 205, Y_n: 235}, from: *table}
    - {given: {grade: Q345, round: true}, expect: {p_16: 305, p_40: 295, Y_n: 345}, from: *table}
    - {given: {grade: Q355, round: true}, expect: {p_16: 305, p_40: 295, Y_n: 355}, from: *table}
    - {given: {grade: Q390, round: true}, expect: {p_16: 345, p_40: 330, Y_n: 390}, from: *table}
    - {given: {grade: Q420, round: true}, expect: {p_16: 375, p_40: 355, Y_n: 420}, from: *table}
    - {given: {grade: Q460, round: true}, expect: {p_16: 410, p_40: 390, Y_n: 460}, from: *table}
    - {given: {grade: Q550, round: true}, expect: {p_16: 520, p_40: 500, Y_n: 550}, from: *table}
    - {given: {grade: Q690, round: true}, expect: {p_16: 630, p_40: 615, Y_n: 690}, from: *table}
    - {given: {grade: A36, round: true}, expect: {p_16: 250, p_40: 250, Y_n: 250}, from: *table}
    - {given: {grade: A572-50, round: true}, expect: {p_16: 345, p_40: 345, Y_n: 345}, from: *table}
    - {given: {grade: C250, round: true}, expect: {p_16: 230, p_40: 230, Y_n: 250}, from: *table}
    - {given: {grade: C350, round: true}, expect: {p_16: 320, p_40: 320, Y_n: 350}, from: *table}
    - {given: {grade: C450, round: true}, expect: {p_16: 420, p_40: 420, Y_n: 450}, from: *table}
    - {given: {grade: plate_200, round: true}, expect: {p_16: 200, p_40: 200, Y_n: 200}, from: *table}
    - {given: {grade: plate_250, round: true}, expect: {p_16: 230, p_40: 230, Y_n: 250}, from: *table}
    - {given: {grade: plate_300, round: true}, expect: {p_16: 280, p_40: 280, Y_n: 300}, from: *table}
    - {given: {grade: plate_350, round: true}, expect: {p_16: 320, p_40: 320, Y_n: 350}, from: *table}
    - {given: {grade: plate_400, round: true}, expect: {p_16: 380, p_40: 380, Y_n: 400}, from: *table}
    - {given: {grade: plate_450, round: true}, expect: {p_16: 420, p_40: 420, Y_n: 450}, from: *table}
    - {given: {grade: SN400, round: true}, expect: {p_16: 235, p_40: 235, Y_n: 235}, from: *table}
    - {given: {grade: SN490, round: true}, expect: {p_16: 325, p_40: 325, Y_n: 325}, from: *table}
    - {given: {grade: A500-B, round: true}, expect: {p_16: 290, p_40: 290, Y_n: 290}, from: *table}
    - {given: {grade: A500-B, round: false}, expect: {p_16: 315, p_40: 315, Y_n: 315}, from: *table}
    - {given: {grade: S355, t: 16 mm}, expect: {p_y: 355}, from: *table}
    - {given: {grade: S355, t: 16.1 mm}, expect: {p_y: 345}, from: *table}
    - {given: {grade: S355, t: 40 mm}, expect: {p_y: 345}, from: *table}
    - {given: {grade: S355, t: 40.2 mm}, expect: {p_y: outside_limits}, from: *table}

- clause: 3.1.2
  name: named_grade
  title: Strengths of the named grade
  serves: given(material.grade)
  uses: {grade: material.grade}
  limits:
    known:
      when: not listed
      require: given(material.yield_strength)
      otherwise: no_rule
      because: the code does not list this grade at this thickness, so the job must give its yield and tensile strengths
    unlisted:
      when: not listed
      require: false
      otherwise: warning
      because: >-
        the code does not list this grade at this thickness, so the job's strengths are used, and the engineer must show
        that it has its class
  steps:
    structural:
      means: whether the grade is read from Tables 3.2 to 3.6
      formula: >-
        (not kind.thin or not given(strip_grade.Y_s)) and given(structural_grade.p_16) and (grade != "A500-B" or t > 4.6 mm)
    listed: {means: whether the code lists the grade, formula: structural or given(strip_grade.Y_s)}
    tensile_listed:
      means: whether it gives a tensile strength, and not a design strength alone
      formula: listed and not structural and grade != "Q235" and grade != "Q345"
    Y_s:
      unit: MPa
      means: specified yield strength
      least_of:
        of_structural_steel:
          when: structural
          formula: structural_grade.p_y
          reading: These tables give only a design strength, which stands here for the yield strength.
        of_strip:            {when: listed and not structural, formula: strip_grade.Y_s}
        of_the_job:          {when: given(material.yield_strength) or not listed, formula: material.yield_strength}
    U_s:
      unit: MPa
      means: specified tensile strength
      least_of:
        of_the_grade: {when: tensile_listed, formula: strip_grade.U_s}
        of_the_job:   {when: given(material.tensile_strength) or not tensile_listed, formula: material.tensile_strength}
  examples:
    - {job: {material: {grade: S355}}, expect: {Y_s: 355 MPa, U_s: 510 MPa, unlisted: true}, from: Table 3.8}
    - job: {material: {grade: S355, yield_strength: 400, tensile_strength: 470}}
      expect: {Y_s: 355 MPa, U_s: 470 MPa}
      from: &apart model-computed by a separate calculation from the standard's text
    - job: {material: {grade: S355, yield_strength: 320, tensile_strength: 540}}
      expect: {Y_s: 320 MPa, U_s: 510 MPa}
      from: *apart
    - job: {section: {shape: circular_tube, diameter: 508, base_thickness: 20}, material: {grade: S355}}
      expect: {Y_s: 345 MPa, U_s: not_checked}
      from: Table 3.2
    - {job: {material: {grade: Q235}}, expect: {Y_s: 205 MPa, tensile_listed: false}, from: Table 3.8}
    - {job: {material: {grade: Q345}}, expect: {tensile_listed: false}, from: Table 3.8}
    - {job: {material: {grade: A500-B}}, given: {t: 4.6 mm}, expect: {Y_s: no_rule, unlisted: false}, from: Table 3.4}
    - {job: {material: {grade: A500-B}}, given: {t: 4.65 mm}, expect: {Y_s: 315 MPa}, from: Table 3.4}

- clause: 3.8.1.1
  name: specified
  title: Specified strengths of the steel
  steps:
    Y_s:
      unit: MPa
      means: specified yield strength
      cases:
        stated: {when: not given(material.grade), use: material.yield_strength}
        named:  {when: given(material.grade), use: named_grade.Y_s}
    U_s:
      unit: MPa
      means: specified tensile strength
      cases:
        stated: {when: not given(material.grade), use: material.tensile_strength}
        named:  {when: given(material.grade), use: named_grade.U_s}
    capped:
      means: whether the tensile strength caps the design strength, as it does unless a table gives that alone
      formula: >-
        not given(material.grade) or named_grade.tensile_listed or not named_grade.listed or given(material.tensile_strength)
  examples:
    - job: {material: {yield_strength: 280, tensile_strength: 360}}
      expect: {Y_s: 280 MPa, U_s: 360 MPa, capped: true}
      from: *apart
    - {job: {material: {grade: S355}}, expect: {Y_s: 355 MPa, U_s: 510 MPa, capped: true}, from: Table 3.8}
    - {job: {material: {grade: Q235}}, expect: {capped: false}, from: *apart}
    - {job: {material: {grade: Q235, tensile_strength: 370}}, expect: {capped: true}, from: *apart}
