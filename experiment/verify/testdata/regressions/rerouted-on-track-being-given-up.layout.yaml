# Written by utcs verify.
format: 1
name: Random layout 60421
speed_kmh: 60
rules: {margin: 5, point_margin: 5, crossing_margin: 20}
ends: {j51: border}
tracks:
  - {id: t1, from: j1, to: j2, length: 1067}
  - {id: t2, from: j3, to: j5, length: 300}
  - {id: t3, from: j4, to: j6, length: 450}
  - {id: t4, from: j7, to: j8, length: 793, speeds: [[173, 20], [498, 100]]}
  - {id: t5, from: j9, to: j11, length: 90}
  - {id: t6, from: j10, to: j12, length: 90}
  - {id: t7, from: j13, to: j14, length: 1031}
  - {id: t8, from: j15, to: j17, length: 250}
  - {id: t9, from: j16, to: j18, length: 90}
  - {id: t10, from: j20, to: j19, length: 703}
  - {id: t11, from: j21, to: j25, length: 450}
  - {id: t12, from: j23, to: j26, length: 250}
  - {id: t13, from: j24, to: j27, length: 250}
  - {id: t14, from: j29, to: j30, length: 166, gradients: [[0, 14], [59, -16]]}
  - {id: t15, from: j31, to: j33, length: 250}
  - {id: t16, from: j32, to: j34, length: 150}
  - {id: t17, from: j36, to: j35, length: 394}
  - {id: t18, from: j37, to: j39, length: 212, one_way: true}
  - {id: t19, from: j40, to: j38, length: 212, one_way: true}
  - {id: t20, from: j43, to: j45, length: 33}
  - {id: t21, from: j42, to: j46, length: 37, crosses: [t20]}
  - {id: t22, from: j46, to: j47, length: 187}
  - {id: t23, from: j44, to: j48, length: 187}
  - {id: t24, from: j49, to: j50, length: 546}
  - {id: t25, from: j50, to: j51, length: 307}
  - {id: t26, from: j41, to: j52, length: 322, one_way: true}
  - {id: t27, from: j53, to: j45, length: 322, one_way: true}
  - {id: t28, from: j56, to: j58, length: 30}
  - {id: t29, from: j57, to: j59, length: 30}
  - {id: t30, from: j60, to: j61, length: 19}
  - {id: t31, from: j62, to: j63, length: 13, crosses: [t30]}
  - {id: t32, from: j54, to: j64, length: 375, one_way: true}
  - {id: t33, from: j65, to: j55, length: 375, one_way: true}
  - {id: t34, from: j66, to: j67, length: 995, gradients: [[0, -26], [420, -12]]}
  - {id: t35, from: j67, to: j68, length: 394}
  - {id: t36, from: j68, to: j1, length: 1245}
points:
  - {id: p1, toe: j2, normal: j3, reverse: j4, length: 29, throw_time: 8}
  - {id: p2, toe: j7, normal: j5, reverse: j6, length: 28, reverse_speed_kmh: 25}
  - {id: p3, toe: j8, normal: j9, reverse: j10, length: 34, reverse_speed_kmh: 25}
  - {id: p4, toe: j13, normal: j11, reverse: j12, length: 28}
  - {id: p5, toe: j14, normal: j15, reverse: j16, length: 25, throw_time: 0.5}
  - {id: p6, toe: j19, normal: j17, reverse: j18, length: 32, reverse_speed_kmh: 40}
  - {id: p7, toe: j20, normal: j21, reverse: j22, length: 42, reverse_speed_kmh: 25, throw_time: 15}
  - {id: p8, toe: j22, normal: j23, reverse: j24, length: 24}
  - {id: p9, toe: j28, normal: j26, reverse: j27, length: 43, reverse_speed_kmh: 40}
  - {id: p10, toe: j29, normal: j25, reverse: j28, length: 49, throw_time: 8}
  - {id: p11, toe: j30, normal: j31, reverse: j32, length: 33}
  - {id: p12, toe: j35, normal: j33, reverse: j34, length: 26}
  - {id: p13, toe: j36, normal: j37, reverse: j38, length: 29, reverse_speed_kmh: 40}
  - {id: p14, toe: j39, normal: j41, reverse: j42, length: 39, throw_time: 15}
  - {id: p15, toe: j40, normal: j43, reverse: j44, length: 39, reverse_speed_kmh: 40, throw_time: 15}
  - {id: p16, toe: j49, normal: j47, reverse: j48, length: 24, reverse_speed_kmh: 40, throw_time: 15}
  - {id: p17, toe: j52, normal: j56, reverse: j60, length: 25, reverse_speed_kmh: 40}
  - {id: p18, toe: j55, normal: j59, reverse: j61, length: 50, reverse_speed_kmh: 25}
  - {id: p19, toe: j53, normal: j57, reverse: j62, length: 45, throw_time: 3, machine: m19}
  - {id: p20, toe: j54, normal: j58, reverse: j63, length: 28, throw_time: 8, machine: m19}
  - {id: p21, toe: j66, normal: j64, reverse: j65, length: 30, reverse_speed_kmh: 25}
level_crossings:
  - {id: x1, width: 15, over: [{track: t4, at: 196}], warning_time: 0, closing_time: 5}
  - {id: x2, width: 13, over: [{track: t10, at: 340}], warning_time: 5, closing_time: 5}
  - {id: x3, width: 18, over: [{track: t17, at: 340}]}
stops:
  - {id: s1, track: t2, at: 288, direction: forward, station: St1}
  - {id: s2, track: t2, at: 25, direction: backward, station: St1}
  - {id: s3, track: t3, at: 438, direction: forward, station: St1}
  - {id: s4, track: t3, at: 30, direction: backward, station: St1}
  - {id: s5, track: t5, at: 60, direction: forward, station: St2}
  - {id: s6, track: t5, at: 25, direction: backward, station: St2}
  - {id: s7, track: t6, at: 65, direction: forward, station: St2}
  - {id: s8, track: t6, at: 30, direction: backward, station: St2}
  - {id: s9, track: t8, at: 238, direction: forward, station: St3}
  - {id: s10, track: t8, at: 12, direction: backward, station: St3}
  - {id: s11, track: t9, at: 65, direction: forward, station: St3}
  - {id: s12, track: t9, at: 25, direction: backward, station: St3}
  - {id: s13, track: t11, at: 438, direction: forward, station: St4}
  - {id: s14, track: t11, at: 25, direction: backward, station: St4}
  - {id: s15, track: t12, at: 225, direction: forward, station: St4}
  - {id: s16, track: t12, at: 30, direction: backward, station: St4}
  - {id: s17, track: t13, at: 238, direction: forward, station: St4}
  - {id: s18, track: t13, at: 12, direction: backward, station: St4}
  - {id: s19, track: t15, at: 220, direction: forward, station: St5}
  - {id: s20, track: t15, at: 30, direction: backward, station: St5}
  - {id: s21, track: t16, at: 125, direction: forward, station: St5}
  - {id: s22, track: t16, at: 30, direction: backward, station: St5}
  - {id: s23, track: t18, at: 200, direction: forward, station: St6}
  - {id: s24, track: t19, at: 182, direction: forward, station: St6}
