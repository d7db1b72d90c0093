# Facts about metric bolts that the codes use and do not print.

- clause: ISO 898-1
  name: metric_bolt
  title: Areas and nominal strengths of metric bolts with coarse threads
  uses: {d: bolt.diameter, grade: bolt.grade}
  steps:
    thread:
      table: ISO 898-1
      by: d
      columns:
        A_t: {unit: mm^2, means: tensile stress area}
        p:   {unit: mm, means: pitch of the thread}
      rows:
        M6:  [6,  20.1, 1]
        M8:  [8,  36.6, 1.25]
        M10: [10, 58.0, 1.5]
        M12: [12, 84.3, 1.75]
        M14: [14, 115,  2]
        M16: [16, 157,  2]
        M18: [18, 192,  2.5]
        M20: [20, 245,  2.5]
        M22: [22, 303,  2.5]
        M24: [24, 353,  3]
        M27: [27, 459,  3]
        M30: [30, 561,  3.5]
      no_row: {stop: outside_limits, because: the diameter is not that of a standard metric bolt}
    steel:
      table: ISO 898-1
      by: grade
      columns:
        U_fb: {unit: MPa, means: nominal tensile strength of the bolt}
        Y_fb: {unit: MPa, means: nominal yield strength of the bolt}
      rows:
        grade_4_6:  ["4.6",  400,  240]
        grade_4_8:  ["4.8",  400,  320]
        grade_5_6:  ["5.6",  500,  300]
        grade_5_8:  ["5.8",  500,  400]
        grade_6_8:  ["6.8",  600,  480]
        grade_8_8:  ["8.8",  800,  640]
        grade_10_9: ["10.9", 1000, 900]
        grade_12_9: ["12.9", 1200, 1080]
  examples:
    - given: {d: 6 mm}
      expect: {thread.A_t: 20.12 mm^2, thread.p: 1 mm}
      within: 0.5%
      from: &area model-computed from the coarse pitch as (pi / 4) (d - 0.9382 p)^2
    - {given: {d: 8 mm}, expect: {thread.A_t: 36.61 mm^2, thread.p: 1.25 mm}, within: 0.5%, from: *area}
    - {given: {d: 10 mm}, expect: {thread.A_t: 57.99 mm^2, thread.p: 1.5 mm}, within: 0.5%, from: *area}
    - {given: {d: 12 mm}, expect: {thread.A_t: 84.27 mm^2, thread.p: 1.75 mm}, within: 0.5%, from: *area}
    - {given: {d: 14 mm}, expect: {thread.A_t: 115.4 mm^2, thread.p: 2 mm}, within: 0.5%, from: *area}
    - {given: {d: 16 mm}, expect: {thread.A_t: 156.7 mm^2, thread.p: 2 mm}, within: 0.5%, from: *area}
    - {given: {d: 18 mm}, expect: {thread.A_t: 192.5 mm^2, thread.p: 2.5 mm}, within: 0.5%, from: *area}
    - {given: {d: 20 mm}, expect: {thread.A_t: 244.8 mm^2, thread.p: 2.5 mm}, within: 0.5%, from: *area}
    - {given: {d: 22 mm}, expect: {thread.A_t: 303.4 mm^2, thread.p: 2.5 mm}, within: 0.5%, from: *area}
    - {given: {d: 24 mm}, expect: {thread.A_t: 352.5 mm^2, thread.p: 3 mm}, within: 0.5%, from: *area}
    - {given: {d: 27 mm}, expect: {thread.A_t: 459.4 mm^2, thread.p: 3 mm}, within: 0.5%, from: *area}
    - {given: {d: 30 mm}, expect: {thread.A_t: 560.6 mm^2, thread.p: 3.5 mm}, within: 0.5%, from: *area}
    - given: {grade: "4.6"}
      expect: {steel.U_fb: 400 MPa, steel.Y_fb: 240 MPa}
      from: &grade model-computed from the grade's two numbers
    - {given: {grade: "4.8"}, expect: {steel.U_fb: 400 MPa, steel.Y_fb: 320 MPa}, from: *grade}
    - {given: {grade: "5.6"}, expect: {steel.U_fb: 500 MPa, steel.Y_fb: 300 MPa}, from: *grade}
    - {given: {grade: "5.8"}, expect: {steel.U_fb: 500 MPa, steel.Y_fb: 400 MPa}, from: *grade}
    - {given: {grade: "6.8"}, expect: {steel.U_fb: 600 MPa, steel.Y_fb: 480 MPa}, from: *grade}
    - {given: {grade: "8.8"}, expect: {steel.U_fb: 800 MPa, steel.Y_fb: 640 MPa}, from: *grade}
    - {given: {grade: "10.9"}, expect: {steel.U_fb: 1000 MPa, steel.Y_fb: 900 MPa}, from: *grade}
    - {given: {grade: "12.9"}, expect: {steel.U_fb: 1200 MPa, steel.Y_fb: 1080 MPa}, from: *grade}
