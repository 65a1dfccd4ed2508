# The trap: T8 has arrived just short of its stop when its path is cancelled.
# Written by utcs verify.
format: 1
name: Seed 203489 on Random layout 203489
layout: cancelled-just-short-of-its-stop.layout.yaml
signalling: moving
step: 0.5
seed: 203489
radio: {delay: 0.06, jitter: 0.06, loss: 0.01}
stock:
  - {id: stock1, length: 60, max_speed_kmh: 50, acceleration: 1.29, braking: 0.69, position_error: 2, emergency_braking: 0.81}
  - {id: stock2, length: 60, max_speed_kmh: 50, acceleration: 0.89, braking: 0.99, position_error: 0.5, emergency_braking: 1.2}
  - {id: stock3, length: 160, max_speed_kmh: 80, acceleration: 1.29, braking: 0.69, ideal: true}
services:
  - {id: T1, stock: stock2, from: j38, to: j38, stops: [{stop: s1, reverse: true}, s2], first: 367}
  - {id: T2, stock: stock1, from: j38, to: j36, stops: [s1], dwell: 30, first: 1049}
  - {id: T3, stock: stock3, from: j36, to: j38, stops: [{stop: s1, reverse: true}, s2], first: 1503}
  - id: T4
    stock: stock1
    from: j36
    to: j38
    stops: [{stop: s1, reverse: true}, s2]
    dwell: 30
    first: 1166
  - id: T5
    stock: stock1
    from: j36
    to: j36
    stops: [{stop: s1, reverse: true}, s2]
    dwell: 10
    first: 1066
  - {id: T6, stock: stock2, from: j38, to: j36, stops: [s1, s2], dwell: 60, first: 73}
  - {id: T7, stock: stock1, from: j36, to: j36, stops: [s1, s2], dwell: 60, first: 1168}
  - id: T8
    stock: stock2
    from: j36
    to: j38
    stops: [{stop: s1, reverse: true, stable: true}, s2]
    dwell: 30
    first: 339
  - {id: T9, stock: stock1, from: j38, to: s1, stops: [s1], first: 289}
  - {id: T10, stock: stock2, from: s1, to: j38, stops: [s2], dwell: 60, first: 1296}
  - id: T11
    stock: stock2
    from: j38
    to: j36
    stops: [{stop: s1, reverse: true}, s2]
    dwell: 10
    first: 1719
  - {id: T12, stock: stock1, from: s1, to: j38, stops: [s2], dwell: 30, first: 19}
  - {id: T13, stock: stock3, from: s2, to: j36, dwell: 30, first: 1382}
  - {id: T14, stock: stock2, from: j36, to: j36, stops: [{stop: s1, reverse: true}], dwell: 10, first: 577}
faults:
  - {kind: lost_detection, at: 85, for: 8, point: p1}
  - {kind: radio_outage, at: 101.5, for: 8, point: p11}
  - {kind: radio_disorder, at: 107, for: 30, point: p12, delay: 2}
  - {kind: derailment, at: 118.5, for: 3, train: T6}
  - {kind: low_adhesion, at: 134, for: 3, train: T12, rate: 0.81}
  - {kind: obstructed_crossing, at: 185, for: 45, crossing: x3}
  - {kind: disconnection, at: 212.5, for: 1, train: T6}
  - {kind: radio_disorder, at: 240, for: 3, train: T6, delay: 4}
  - {kind: obstructed_crossing, at: 247.5, for: 45, crossing: x3}
  - {kind: radio_disorder, at: 251, for: 30, crossing: x3, delay: 6}
  - {kind: obstructed_crossing, at: 255, for: 20, crossing: x3}
  - {kind: disconnection, at: 284, for: 3, point: p7}
  - {kind: crash, at: 295, for: 0.5}
  - {kind: radio_disorder, at: 302.5, for: 3, train: T6, delay: 1}
  - {kind: failed_train, at: 353, for: 8, train: T6}
  - {kind: low_adhesion, at: 361.5, for: 3, train: T12, rate: 0.81}
  - {kind: radio_disorder, at: 392.5, for: 8, train: T9, delay: 12}
  - {kind: radio_disorder, at: 401.5, for: 30, point: p11, delay: 6}
  - {kind: lost_detection, at: 413.5, for: 90, point: p10}
  - {kind: obstructed_crossing, at: 479, for: 3, crossing: x3}
  - {kind: jammed_point, at: 503, for: 20, point: p4}
  - {kind: radio_disorder, at: 636, for: 90, train: T1, delay: 4}
  - {kind: radio_outage, at: 653.5, for: 3, crossing: x1}
  - {kind: derailment, at: 731, for: 8, train: T8}
  - {kind: radio_disorder, at: 739, for: 30, crossing: x1, delay: 2}
  - {kind: obstructed_crossing, at: 743, for: 1, crossing: x1}
  - {kind: jammed_point, at: 744.5, for: 1, point: p7}
  - {kind: disconnection, at: 763, for: 90, train: T6}
  - {kind: derailment, at: 766.5, for: 45, train: T1}
  - {kind: failed_train, at: 769.5, for: 45, train: T8}
  - {kind: disconnection, at: 808.5, for: 20, train: T6}
  - {kind: radio_disorder, at: 830, for: 30, point: p9, delay: 2}
  - {kind: lost_detection, at: 834, for: 90, point: p9}
  - {kind: disconnection, at: 864.5, for: 8, train: T1}
  - {kind: silent_train, at: 873, for: 3, train: T1}
  - {kind: disconnection, at: 899.5, for: 8, train: T8}
  - {kind: jammed_point, at: 936.5, for: 90, point: p11}
  - {kind: disconnection, at: 969.5, for: 8, crossing: x3}
  - {kind: low_adhesion, at: 983.5, for: 3, train: T14, rate: 1.2}
  - {kind: radio_outage, at: 1007, for: 90, crossing: x4}
  - {kind: radio_disorder, at: 1051.5, for: 3, point: p12, delay: 12}
  - {kind: radio_disorder, at: 1056.5, for: 30, crossing: x2, delay: 2}
  - {kind: split_train, at: 1059, train: T14}
  - {kind: silent_train, at: 1059, train: T14}
  - {kind: obstructed_crossing, at: 1060.5, for: 90, crossing: x2}
  - {kind: radio_disorder, at: 1064, for: 45, point: p11, delay: 1}
  - {kind: radio_disorder, at: 1076, for: 8, train: T6, delay: 1}
  - {kind: lost_detection, at: 1193, for: 1, point: p9}
  - {kind: lost_detection, at: 1212.5, for: 90, point: p9}
  - {kind: radio_disorder, at: 1226.5, for: 30, point: p9, delay: 2}
  - {kind: lost_detection, at: 1230.5, for: 45, point: p9}
  - {kind: lost_detection, at: 1251.5, for: 20, point: p11}
  - {kind: radio_outage, at: 1283, for: 1, crossing: x4}
  - {kind: radio_disorder, at: 1290.5, for: 8, delay: 4}
  - {kind: crash, at: 1303, for: 10}
  - {kind: radio_disorder, at: 1316, for: 30, crossing: x1, delay: 6}
  - {kind: obstructed_crossing, at: 1320, for: 1, crossing: x1}
  - {kind: crash, at: 1340, for: 0.5}
  - {kind: radio_outage, at: 1353, for: 45, train: T10}
  - {kind: failed_train, at: 1435.5, for: 8, train: T9}
  - {kind: radio_outage, at: 1450.5, for: 20, crossing: x5}
  - {kind: low_adhesion, at: 1554, for: 45, train: T1, rate: 1.2}
  - {kind: failed_train, at: 1636, for: 20, train: T3}
  - {kind: low_adhesion, at: 1719, for: 1, train: T4, rate: 0.81}
  - {kind: derailment, at: 1758.5, for: 8, train: T11}
  - {kind: failed_crossing, at: 1818, for: 45, crossing: x1}
  - {kind: radio_disorder, at: 1836.5, for: 30, crossing: x5, delay: 6}
  - {kind: obstructed_crossing, at: 1840.5, for: 1, crossing: x5}
  - {kind: radio_disorder, at: 1846.5, for: 30, point: p10, delay: 6}
  - {kind: jammed_point, at: 1918, for: 3, point: p12}
  - {kind: disconnection, at: 1966.5, for: 8, train: T4}
  - {kind: lost_detection, at: 2028.5, for: 3, point: p7}
  - {kind: radio_disorder, at: 2095.5, for: 1, delay: 1}
  - {kind: radio_outage, at: 2097.5, for: 3, train: T3}
commands:
  - {at: 19, action: emergency_stop, by: verify, train: T12}
  - {at: 92.5, action: hold, by: verify, train: T12}
  - {at: 93.5, action: resume, by: verify, train: T12}
  - {at: 108.5, action: throw_point, by: verify, point: p12, position: normal}
  - {at: 109, action: throw_point, by: verify, point: p12, position: reverse}
  - {at: 109.5, action: throw_point, by: verify, point: p12, position: normal}
  - {at: 110, action: throw_point, by: verify, point: p12, position: normal}
  - {at: 113, action: throw_point, by: verify, point: p12, position: reverse}
  - {at: 113.5, action: throw_point, by: verify, point: p12, position: normal}
  - {at: 116.5, action: throw_point, by: verify, point: p12, position: normal}
  - {at: 119.5, action: throw_point, by: verify, point: p12, position: normal}
  - {at: 120, action: throw_point, by: verify, point: p12, position: normal}
  - {at: 120.5, action: throw_point, by: verify, point: p12, position: reverse}
  - {at: 121.5, action: throw_point, by: verify, point: p12, position: reverse}
  - {at: 124.5, action: throw_point, by: verify, point: p12, position: reverse}
  - {at: 127.5, action: throw_point, by: verify, point: p12, position: normal}
  - {at: 128, action: throw_point, by: verify, point: p12, position: reverse}
  - {at: 130.5, action: throw_point, by: verify, point: p12, position: reverse}
  - {at: 199.5, action: throw_point, by: verify, point: p8, position: normal}
  - {at: 231.5, action: cancel_path, by: verify, train: T12}
  - {at: 236.5, action: resume, by: verify, train: T12}
  - {at: 253.5, action: close_block, by: verify, block: t17}
  - {at: 254.5, action: open_block, by: verify, block: t17}
  - {at: 265.5, action: throw_point, by: verify, point: p12, position: reverse}
  - {at: 273, action: cancel_path, by: verify, train: T12}
  - {at: 293, action: resume, by: verify, train: T12}
  - {at: 317.5, action: restrict_speed, by: verify, block: p12.N, speed: 10}
  - {at: 377.5, action: lift_restriction, by: verify, block: p12.N}
  - {at: 403, action: throw_point, by: verify, point: p11, position: reverse}
  - {at: 406, action: throw_point, by: verify, point: p11, position: normal}
  - {at: 407, action: throw_point, by: verify, point: p11, position: reverse}
  - {at: 410, action: throw_point, by: verify, point: p11, position: normal}
  - {at: 410.5, action: throw_point, by: verify, point: p11, position: reverse}
  - {at: 411, action: throw_point, by: verify, point: p11, position: reverse}
  - {at: 413.5, action: throw_point, by: verify, point: p11, position: reverse}
  - {at: 416.5, action: throw_point, by: verify, point: p11, position: reverse}
  - {at: 419.5, action: throw_point, by: verify, point: p11, position: normal}
  - {at: 420, action: throw_point, by: verify, point: p11, position: reverse}
  - {at: 421, action: throw_point, by: verify, point: p11, position: reverse}
  - {at: 421.5, action: throw_point, by: verify, point: p11, position: reverse}
  - {at: 424, action: throw_point, by: verify, point: p11, position: reverse}
  - {at: 461, action: cancel_path, by: verify, train: T6}
  - {at: 481.5, action: emergency_stop, by: verify, train: T9}
  - {at: 482.5, action: cancel_path, by: verify, train: T9}
  - {at: 486.5, action: resume, by: verify, train: T9}
  - {at: 521, action: resume, by: verify, train: T6}
  - {at: 542.5, action: resume, by: verify, train: T9}
  - {at: 547.5, action: emergency_stop, by: verify}
  - {at: 552.5, action: resume, by: verify}
  - {at: 553, action: restrict_speed, by: verify, block: p10.R, speed: 5}
  - {at: 554, action: close_block, by: verify, block: t21}
  - {at: 559, action: open_block, by: verify, block: t21}
  - {at: 573, action: lift_restriction, by: verify, block: p10.R}
  - {at: 581.5, action: throw_point, by: verify, point: p12, position: normal}
  - {at: 652, action: throw_point, by: verify, point: p9, position: reverse}
  - {at: 823.5, action: close_block, by: verify, block: p8.R}
  - {at: 853.5, action: hold, by: verify, train: T6}
  - {at: 879.5, action: throw_point, by: verify, point: p7, position: normal}
  - {at: 883.5, action: open_block, by: verify, block: p8.R}
  - {at: 894, action: restrict_speed, by: verify, block: p7.R, speed: 2}
  - {at: 901.5, action: throw_point, by: verify, point: p11, position: reverse}
  - {at: 913.5, action: resume, by: verify, train: T6}
  - {at: 921.5, action: emergency_stop, by: verify, train: T6}
  - {at: 941, action: cancel_path, by: verify, train: T8}
  - {at: 941.5, action: resume, by: verify, train: T6}
  - {at: 954, action: lift_restriction, by: verify, block: p7.R}
  - {at: 1001, action: resume, by: verify, train: T8}
  - {at: 1003, action: cancel_path, by: verify, train: T8}
  - {at: 1063, action: resume, by: verify, train: T8}
  - {at: 1076.5, action: throw_point, by: verify, point: p11, position: normal}
  - {at: 1140.5, action: release_train, by: verify, train: T14}
  - {at: 1191.5, action: close_block, by: verify, block: t15}
  - {at: 1192.5, action: open_block, by: verify, block: t15}
  - {at: 1313, action: cancel_path, by: verify, train: T10}
  - {at: 1372.5, action: restrict_speed, by: verify, block: t14, extent: [52, 252], speed: 10}
  - {at: 1390.5, action: emergency_stop, by: verify}
  - {at: 1395.5, action: resume, by: verify}
  - {at: 1415, action: hold, by: verify, train: T9}
  - {at: 1432.5, action: lift_restriction, by: verify, block: t14}
  - {at: 1435, action: resume, by: verify, train: T9}
  - {at: 1484, action: throw_point, by: verify, point: p8, position: normal}
  - {at: 1669, action: cancel_path, by: verify, train: T7}
  - {at: 1682, action: hold, by: verify, train: T2}
  - {at: 1689, action: resume, by: verify, train: T7}
  - {at: 1692.5, action: throw_point, by: verify, point: p7, position: normal}
  - {at: 1742, action: resume, by: verify, train: T2}
  - {at: 1848, action: throw_point, by: verify, point: p10, position: reverse}
  - {at: 1848.5, action: throw_point, by: verify, point: p10, position: normal}
  - {at: 1851.5, action: throw_point, by: verify, point: p10, position: reverse}
  - {at: 1852, action: throw_point, by: verify, point: p10, position: reverse}
  - {at: 1852.5, action: throw_point, by: verify, point: p10, position: reverse}
  - {at: 1853, action: throw_point, by: verify, point: p10, position: normal}
  - {at: 1853.5, action: throw_point, by: verify, point: p10, position: reverse}
  - {at: 1854, action: throw_point, by: verify, point: p10, position: reverse}
  - {at: 1854.5, action: throw_point, by: verify, point: p10, position: normal}
  - {at: 1857.5, action: throw_point, by: verify, point: p10, position: reverse}
  - {at: 1858, action: throw_point, by: verify, point: p10, position: reverse}
  - {at: 1858.5, action: throw_point, by: verify, point: p10, position: reverse}
  - {at: 1859, action: throw_point, by: verify, point: p10, position: normal}
  - {at: 1859.5, action: throw_point, by: verify, point: p10, position: normal}
  - {at: 1860, action: throw_point, by: verify, point: p10, position: reverse}
  - {at: 1862, action: throw_point, by: verify, point: p10, position: normal}
  - {at: 1865, action: throw_point, by: verify, point: p10, position: normal}
  - {at: 1865.5, action: throw_point, by: verify, point: p10, position: reverse}
  - {at: 1866, action: throw_point, by: verify, point: p10, position: normal}
  - {at: 1868.5, action: throw_point, by: verify, point: p10, position: reverse}
  - {at: 1869, action: close_block, by: verify, block: p9.N}
  - {at: 1881, action: cancel_path, by: verify, train: T3}
  - {at: 1889, action: open_block, by: verify, block: p9.N}
  - {at: 1892, action: restrict_speed, by: verify, block: t17, extent: [28, 422], speed: 2}
  - {at: 1893, action: lift_restriction, by: verify, block: t17}
  - {at: 1901, action: resume, by: verify, train: T3}
  - {at: 2040.5, action: cancel_path, by: verify, train: T4}
  - {at: 2041.5, action: resume, by: verify, train: T4}
