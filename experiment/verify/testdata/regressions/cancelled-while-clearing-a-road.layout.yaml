# Written by utcs verify.
format: 1
name: Random layout 50066
speed_kmh: 120
ends:
  j1: border
  j100: buffer
  j101: buffer
  j102: buffer
  j81: buffer
  j82: buffer
  j83: buffer
  j84: buffer
  j99: buffer
tracks:
  - {id: t1, from: j2, to: j1, length: 1108}
  - {id: t2, from: j3, to: j5, length: 443}
  - {id: t3, from: j6, to: j4, length: 443}
  - {id: t4, from: j9, to: j11, length: 30}
  - {id: t5, from: j10, to: j12, length: 30}
  - {id: t6, from: j13, to: j14, length: 39}
  - {id: t7, from: j15, to: j16, length: 36, crosses: [t6]}
  - {id: t8, from: j7, to: j17, length: 651}
  - {id: t9, from: j18, to: j8, length: 651}
  - {id: t10, from: j21, to: j23, length: 30}
  - {id: t11, from: j22, to: j24, length: 30}
  - {id: t12, from: j25, to: j26, length: 24}
  - {id: t13, from: j27, to: j28, length: 29, crosses: [t12]}
  - {id: t14, from: j19, to: j29, length: 283}
  - {id: t15, from: j30, to: j20, length: 283}
  - {id: t16, from: j31, to: j32, length: 1155, gradients: [[0, -22], [478, -27]]}
  - {id: t17, from: j33, to: j37, length: 250}
  - {id: t18, from: j35, to: j38, length: 90}
  - {id: t19, from: j36, to: j39, length: 250}
  - {id: t20, from: j41, to: j42, length: 404, gradients: [[0, 22], [152, -2]]}
  - {id: t21, from: j43, to: j45, length: 217}
  - {id: t22, from: j46, to: j44, length: 217}
  - {id: t23, from: j49, to: j50, length: 26}
  - {id: t24, from: j47, to: j51, length: 200}
  - {id: t25, from: j52, to: j48, length: 200}
  - {id: t26, from: j54, to: j53, length: 738}
  - {id: t27, from: j55, to: j59, length: 300}
  - {id: t28, from: j57, to: j60, length: 300}
  - {id: t29, from: j58, to: j61, length: 90}
  - {id: t30, from: j64, to: j63, length: 1029}
  - {id: t31, from: j65, to: j67, length: 90}
  - {id: t32, from: j66, to: j68, length: 450}
  - {id: t33, from: j69, to: j70, length: 272, speeds: [[88, 30], [118, 60]]}
  - {id: t34, from: j73, to: j71, length: 1039, gradients: [[0, -30], [444, 15]]}
  - {id: t35, from: j73, to: j74, length: 292}
  - {id: t36, from: j75, to: j81, length: 200}
  - {id: t37, from: j77, to: j82, length: 120}
  - {id: t38, from: j79, to: j83, length: 200}
  - {id: t39, from: j80, to: j84, length: 400}
  - {id: t40, from: j72, to: j85, length: 173}
  - {id: t41, from: j86, to: j88, length: 250}
  - {id: t42, from: j87, to: j89, length: 150}
  - {id: t43, from: j91, to: j90, length: 915}
  - {id: t44, from: j91, to: j92, length: 290}
  - {id: t45, from: j93, to: j99, length: 120}
  - {id: t46, from: j95, to: j100, length: 300}
  - {id: t47, from: j97, to: j101, length: 200}
  - {id: t48, from: j98, to: j102, length: 400}
points:
  - {id: p1, toe: j2, normal: j3, reverse: j4, length: 31, throw_time: 8}
  - {id: p2, toe: j5, normal: j9, reverse: j13, length: 43, machine: m2}
  - {id: p3, toe: j8, normal: j12, reverse: j14, length: 42, reverse_speed_kmh: 40, machine: m2}
  - {id: p4, toe: j6, normal: j10, reverse: j15, length: 30, machine: m4}
  - {id: p5, toe: j7, normal: j11, reverse: j16, length: 48, reverse_speed_kmh: 40, machine: m4}
  - {id: p6, toe: j17, normal: j21, reverse: j25, length: 21, reverse_speed_kmh: 25, throw_time: 15, machine: m6}
  - {id: p7, toe: j20, normal: j24, reverse: j26, length: 40, machine: m6}
  - {id: p8, toe: j18, normal: j22, reverse: j27, length: 41, reverse_speed_kmh: 25, machine: m8}
  - {id: p9, toe: j19, normal: j23, reverse: j28, length: 21, reverse_speed_kmh: 40, throw_time: 15, machine: m8}
  - {id: p10, toe: j31, normal: j29, reverse: j30, length: 38}
  - {id: p11, toe: j32, normal: j33, reverse: j34, length: 40, reverse_speed_kmh: 40}
  - {id: p12, toe: j34, normal: j35, reverse: j36, length: 37, reverse_speed_kmh: 25, throw_time: 0.5}
  - {id: p13, toe: j40, normal: j38, reverse: j39, length: 40}
  - {id: p14, toe: j41, normal: j37, reverse: j40, length: 39, reverse_speed_kmh: 40}
  - {id: p15, toe: j42, normal: j43, reverse: j44, length: 43}
  - {id: p16, toe: j46, normal: j48, reverse: j49, length: 32}
  - {id: p17, toe: j47, normal: j45, reverse: j50, length: 31}
  - {id: p18, toe: j53, normal: j51, reverse: j52, length: 42}
  - {id: p19, toe: j54, normal: j55, reverse: j56, length: 39}
  - {id: p20, toe: j56, normal: j57, reverse: j58, length: 33, reverse_speed_kmh: 40, throw_time: 8}
  - {id: p21, toe: j62, normal: j60, reverse: j61, length: 41, reverse_speed_kmh: 40}
  - {id: p22, toe: j63, normal: j59, reverse: j62, length: 24, reverse_speed_kmh: 25}
  - {id: p23, toe: j64, normal: j65, reverse: j66, length: 36, throw_time: 0.5}
  - {id: p24, toe: j69, normal: j67, reverse: j68, length: 47, reverse_speed_kmh: 25, throw_time: 0.5}
  - {id: p25, toe: j72, normal: j70, reverse: j71, length: 26, reverse_speed_kmh: 25, throw_time: 0.5}
  - {id: p26, toe: j74, normal: j75, reverse: j76, length: 41}
  - {id: p27, toe: j76, normal: j77, reverse: j78, length: 43, reverse_speed_kmh: 25}
  - {id: p28, toe: j78, normal: j79, reverse: j80, length: 45, reverse_speed_kmh: 40, throw_time: 8}
  - {id: p29, toe: j85, normal: j86, reverse: j87, length: 40, reverse_speed_kmh: 40}
  - {id: p30, toe: j90, normal: j88, reverse: j89, length: 28, reverse_speed_kmh: 25}
  - {id: p31, toe: j92, normal: j93, reverse: j94, length: 48}
  - {id: p32, toe: j94, normal: j95, reverse: j96, length: 25, throw_time: 0.5}
  - {id: p33, toe: j96, normal: j97, reverse: j98, length: 20, reverse_speed_kmh: 25}
level_crossings:
  - {id: x1, width: 17, over: [{track: t14, at: 134}, {track: t15, at: 134}]}
  - {id: x2, width: 11, over: [{track: t33, at: 121}], warning_time: 0, closing_time: 12}
  - {id: x3, width: 15, over: [{track: t43, at: 278}]}
stops:
  - {id: s1, track: t14, at: 253, direction: forward, station: St1}
  - {id: s2, track: t14, at: 30, direction: backward, station: St1}
  - {id: s3, track: t15, at: 253, direction: forward, station: St1}
  - {id: s4, track: t15, at: 25, direction: backward, station: St1}
  - {id: s5, track: t17, at: 220, direction: forward, station: St2}
  - {id: s6, track: t17, at: 30, direction: backward, station: St2}
  - {id: s7, track: t18, at: 78, direction: forward, station: St2}
  - {id: s8, track: t18, at: 25, direction: backward, station: St2}
  - {id: s9, track: t19, at: 238, direction: forward, station: St2}
  - {id: s10, track: t19, at: 30, direction: backward, station: St2}
  - {id: s11, track: t27, at: 275, direction: forward, station: St3}
  - {id: s12, track: t27, at: 25, direction: backward, station: St3}
  - {id: s13, track: t28, at: 288, direction: forward, station: St3}
  - {id: s14, track: t28, at: 12, direction: backward, station: St3}
  - {id: s15, track: t29, at: 78, direction: forward, station: St3}
  - {id: s16, track: t29, at: 25, direction: backward, station: St3}
  - {id: s17, track: t31, at: 78, direction: forward, station: St4}
  - {id: s18, track: t31, at: 30, direction: backward, station: St4}
  - {id: s19, track: t32, at: 438, direction: forward, station: St4}
  - {id: s20, track: t32, at: 25, direction: backward, station: St4}
  - {id: s21, track: t36, at: 175, direction: forward, station: St5}
  - {id: s22, track: t36, at: 30, direction: backward, station: St5}
  - {id: s23, track: t37, at: 108, direction: forward, station: St5}
  - {id: s24, track: t38, at: 175, direction: forward, station: St5}
  - {id: s25, track: t38, at: 25, direction: backward, station: St5}
  - {id: s26, track: t39, at: 388, direction: forward, station: St5}
  - {id: s27, track: t45, at: 95, direction: forward, station: St7}
  - {id: s28, track: t46, at: 275, direction: forward, station: St7}
  - {id: s29, track: t47, at: 188, direction: forward, station: St7}
  - {id: s30, track: t48, at: 375, direction: forward, station: St7}
