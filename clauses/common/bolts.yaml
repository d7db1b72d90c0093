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
    - given: {d: 12 mm, grade: "8.8"}
      expect: {thread.A_t: 84.3 mm^2, steel.U_fb: 800 MPa, steel.Y_fb: 640 MPa}
      from: model-computed as (pi / 4) (d - 0.9382 p)^2, and from the grade's two numbers
