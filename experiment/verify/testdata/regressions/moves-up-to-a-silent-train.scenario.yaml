# The trap: T12 moves up toward T2, which is silent but has yet to reach its stop.
# Written by utcs verify.
format: 1
name: Seed 22311 on Random layout 22311
layout: moves-up-to-a-silent-train.layout.yaml
signalling: hybrid
step: 0.5
seed: 22311
radio: {jitter: 0.3, trackside: true}
stock:
  - {id: stock1, length: 120, max_speed_kmh: 80, acceleration: 0.54, braking: 0.64, position_error: 0.5, emergency_braking: 0.56}
services:
  - {id: T1, stock: stock1, from: j9, to: s5, stops: [St1, s4, s5], first: 914}
  - {id: T2, stock: stock1, from: j9, to: s2, stops: [s2], dwell: 10, first: 121}
  - {id: T3, stock: stock1, from: j9, to: s2, stops: [s2], dwell: 10, first: 1100}
  - id: T4
    stock: stock1
    from: j9
    to: St1
    stops: [{stop: s4, reverse: true}, St1, s3, {stop: s4, reverse: true}, St1]
    dwell: 30
    first: 933
  - {id: T5, stock: stock1, from: j9, to: s4, stops: [s4], dwell: 30, first: 1611}
  - id: T6
    stock: stock1
    from: j9
    to: s2
    stops: [{stop: s2, reverse: true}, s1, s3, s2]
    dwell: 10
    first: 545
  - {id: T7, stock: stock1, from: j9, to: j9, stops: [{stop: s2, reverse: true}, s1], dwell: 30, first: 386}
  - id: T8
    stock: stock1
    from: j9
    to: s3
    stops: [St1, {stop: s4, reverse: true}, s5, St1, s3]
    first: 476
  - id: T9
    stock: stock1
    from: j9
    to: j9
    stops: [s4, {stop: s3, reverse: true}, {stop: s4, reverse: true}, {stop: s1, stable: true}]
    dwell: 10
    first: 1217
  - {id: T10, stock: stock1, from: s1, to: j9, dwell: 10, first: 1275}
  - id: T11
    stock: stock1
    from: j9
    to: s4
    stops: [St1, s4, {stop: s5, reverse: true}, s4]
    dwell: 60
    first: 779
  - id: T12
    stock: stock1
    from: s4
    to: j9
    stops: [s5, {stop: s3, reverse: true}, s2, {stop: s4, reverse: true}]
    dwell: 60
    first: 256
  - {id: T13, stock: stock1, from: j9, to: St1, stops: [s4, s3, St1], dwell: 30, first: 855}
  - id: T14
    stock: stock1
    from: j9
    to: s4
    stops: [St1, s4, s5, {stop: s3, reverse: true}, s4]
    dwell: 10
    first: 1652
  - {id: T15, stock: stock1, from: j9, to: s2, stops: [s2], dwell: 60, first: 744}
faults:
  - {kind: disconnection, at: 121.5, for: 45, train: T2}
  - {kind: radio_outage, at: 158.5, for: 3}
  - {kind: radio_disorder, at: 176.5, for: 90, train: T2, delay: 4}
  - {kind: radio_outage, at: 185.5, for: 45, point: p1}
  - {kind: disconnection, at: 206, for: 3, crossing: x1}
  - {kind: derailment, at: 214.5, for: 20, train: T2}
  - {kind: low_adhesion, at: 224, for: 20, train: T2, rate: 0.56}
  - {kind: radio_disorder, at: 250.5, for: 20, point: p1, delay: 4}
  - {kind: radio_disorder, at: 291.5, for: 3, crossing: x1, delay: 1}
  - {kind: radio_disorder, at: 322.5, for: 30, point: p1, delay: 2}
  - {kind: lost_detection, at: 333.5, for: 3, point: p1}
  - {kind: silent_train, at: 336, for: 8, train: T2}
  - {kind: radio_disorder, at: 376, for: 30, crossing: x1, delay: 6}
  - {kind: low_adhesion, at: 379, for: 1, train: T2, rate: 0.56}
  - {kind: obstructed_crossing, at: 380, for: 20, crossing: x1}
  - {kind: lost_detection, at: 396, for: 20, point: p1}
  - {kind: failed_crossing, at: 400, for: 8, crossing: x1}
  - {kind: radio_disorder, at: 408, for: 8, point: p1, delay: 12}
  - {kind: radio_disorder, at: 507, for: 30, crossing: x1, delay: 2}
  - {kind: obstructed_crossing, at: 511, for: 3, crossing: x1}
  - {kind: split_train, at: 550, for: 3, train: T12}
  - {kind: disconnection, at: 554.5, for: 20, train: T7}
  - {kind: radio_disorder, at: 567.5, for: 30, point: p1, delay: 6}
  - {kind: lost_detection, at: 571.5, for: 3, point: p1}
  - {kind: split_train, at: 582, for: 8, train: T7}
  - {kind: radio_disorder, at: 592, for: 45, block: t4, delay: 12}
  - {kind: radio_disorder, at: 595.5, for: 20, point: p1, delay: 4}
  - {kind: crash, at: 602, for: 2}
  - {kind: radio_outage, at: 604.5, for: 45}
  - {kind: radio_disorder, at: 656.5, for: 8, crossing: x1, delay: 4}
  - {kind: radio_outage, at: 661, for: 3}
  - {kind: radio_disorder, at: 663, for: 1, delay: 1}
  - {kind: disconnection, at: 746.5, for: 45, train: T7}
  - {kind: radio_outage, at: 757.5, for: 3, crossing: x1}
  - {kind: radio_disorder, at: 758.5, for: 30, crossing: x1, delay: 6}
  - {kind: obstructed_crossing, at: 762.5, for: 90, crossing: x1}
  - {kind: low_adhesion, at: 773.5, for: 90, train: T7, rate: 0.56}
  - {kind: lost_detection, at: 785.5, for: 3, point: p1}
  - {kind: radio_disorder, at: 841.5, for: 30, point: p1, delay: 2}
  - {kind: lost_detection, at: 845.5, for: 3, point: p1}
  - {kind: failed_crossing, at: 878.5, for: 8, crossing: x1}
  - {kind: jammed_point, at: 911, for: 45, point: p1}
  - {kind: failed_train, at: 953.5, for: 3, train: T8}
  - {kind: failed_train, at: 1005.5, for: 8, train: T7}
  - {kind: lost_detection, at: 1009.5, for: 90, point: p1}
  - {kind: silent_train, at: 1056, for: 90, train: T7}
  - {kind: radio_disorder, at: 1072.5, for: 8, block: t5, delay: 4}
  - {kind: lost_detection, at: 1081.5, for: 45, point: p1}
  - {kind: disconnection, at: 1102, for: 90, train: T8}
  - {kind: radio_disorder, at: 1104, for: 30, crossing: x1, delay: 2}
  - {kind: obstructed_crossing, at: 1108, for: 1, crossing: x1}
  - {kind: low_adhesion, at: 1132, for: 3, train: T7, rate: 0.56}
  - {kind: radio_disorder, at: 1154.5, for: 45, crossing: x1, delay: 12}
  - {kind: silent_train, at: 1168, for: 1, train: T7}
  - {kind: disconnection, at: 1186.5, for: 90, train: T7}
  - {kind: radio_disorder, at: 1193, for: 3, crossing: x1, delay: 12}
  - {kind: lost_detection, at: 1201, for: 90, point: p1}
  - {kind: lost_detection, at: 1212, for: 90, point: p1}
  - {kind: radio_disorder, at: 1213, for: 30, point: p1, delay: 2}
  - {kind: lost_detection, at: 1217, for: 1, point: p1}
  - {kind: split_train, at: 1330, for: 20, train: T8}
  - {kind: lost_detection, at: 1335.5, for: 90, point: p1}
  - {kind: low_adhesion, at: 1371, for: 1, train: T8, rate: 0.56}
  - {kind: radio_disorder, at: 1394.5, for: 90, point: p1, delay: 12}
  - {kind: lost_detection, at: 1397.5, for: 20, point: p1}
  - {kind: radio_outage, at: 1398.5, for: 3, block: t3}
  - {kind: obstructed_crossing, at: 1417.5, for: 90, crossing: x1}
  - {kind: failed_train, at: 1434, for: 90, train: T12}
  - {kind: disconnection, at: 1445, for: 1, train: T10}
  - {kind: radio_disorder, at: 1484.5, for: 30, point: p1, delay: 6}
  - {kind: disconnection, at: 1487, for: 90, train: T8}
  - {kind: radio_outage, at: 1520.5, for: 45, crossing: x1}
  - {kind: radio_disorder, at: 1550, for: 30, crossing: x1, delay: 6}
  - {kind: obstructed_crossing, at: 1554, for: 90, crossing: x1}
  - {kind: low_adhesion, at: 1571, for: 45, train: T10, rate: 0.56}
  - {kind: radio_outage, at: 1587.5, for: 1, train: T10}
  - {kind: radio_outage, at: 1603.5, for: 45, train: T12}
  - {kind: failed_crossing, at: 1623, for: 8, crossing: x1}
  - {kind: lost_detection, at: 1655.5, for: 3, point: p1}
  - {kind: radio_disorder, at: 1677.5, for: 90, block: t3, delay: 12}
  - {kind: radio_disorder, at: 1708.5, for: 30, point: p1, delay: 6}
  - {kind: lost_detection, at: 1712.5, for: 8, point: p1}
  - {kind: failed_train, at: 1731, for: 8, train: T12}
  - {kind: radio_disorder, at: 1744, for: 30, crossing: x1, delay: 6}
  - {kind: obstructed_crossing, at: 1748, for: 3, crossing: x1}
  - {kind: disconnection, at: 1757, for: 20, crossing: x1}
  - {kind: jammed_point, at: 1781, for: 90, point: p1}
  - {kind: lost_detection, at: 1790, for: 3, point: p1}
  - {kind: derailment, at: 1819, for: 3, train: T10}
  - {kind: radio_disorder, at: 1880, for: 3, delay: 1}
  - {kind: disconnection, at: 1899.5, for: 3, crossing: x1}
  - {kind: radio_disorder, at: 1903, for: 45, delay: 4}
  - {kind: radio_disorder, at: 1911, for: 30, crossing: x1, delay: 6}
  - {kind: obstructed_crossing, at: 1915, for: 3, crossing: x1}
  - {kind: low_adhesion, at: 1918.5, for: 90, train: T10, rate: 0.56}
  - {kind: radio_disorder, at: 1974.5, for: 30, point: p1, delay: 2}
  - {kind: failed_crossing, at: 2001, for: 8, crossing: x1}
  - {kind: disconnection, at: 2020, for: 20, train: T8}
  - {kind: disconnection, at: 2022, for: 3, point: p1}
  - {kind: split_train, at: 2063.5, for: 3, train: T12}
  - {kind: jammed_point, at: 2077.5, for: 45, point: p1}
  - {kind: jammed_point, at: 2087, for: 1, point: p1}
commands:
  - {at: 124.5, action: hold, by: verify, train: T2}
  - {at: 142.5, action: fail_section, by: verify, section: t1/1 beyond X1}
  - {at: 147.5, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 162.5, action: cancel_path, by: verify, train: T2}
  - {at: 197, action: cancel_path, by: verify, train: T2}
  - {at: 202, action: resume, by: verify, train: T2}
  - {at: 202.5, action: mend_section, by: verify, section: t1/1 beyond X1}
  - {at: 248.5, action: fail_lamp, by: verify, signal: H3}
  - {at: 249, action: hold, by: verify, train: T2}
  - {at: 253.5, action: mend_lamp, by: verify, signal: H3}
  - {at: 254.5, action: restrict_speed, by: verify, block: t5, extent: [64, 323], speed: 10}
  - {at: 266.5, action: lock_point, by: verify, point: p1}
  - {at: 271.5, action: unlock_point, by: verify, point: p1}
  - {at: 274.5, action: lift_restriction, by: verify, block: t5}
  - {at: 292.5, action: close_block, by: verify, block: t7}
  - {at: 293.5, action: open_block, by: verify, block: t7}
  - {at: 309, action: resume, by: verify, train: T2}
  - {at: 324, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 324.5, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 325, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 325.5, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 326, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 326.5, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 327, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 328, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 329, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 329.5, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 332, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 335, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 338, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 341, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 342, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 342.5, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 343.5, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 344.5, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 345, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 414, action: fail_section, by: verify, section: t5/2}
  - {at: 419, action: mend_section, by: verify, section: t5/2}
  - {at: 427.5, action: automatic_off, by: verify, signal: B3}
  - {at: 435.5, action: cancel_path, by: verify, train: T2}
  - {at: 440.5, action: resume, by: verify, train: T2}
  - {at: 447.5, action: automatic_on, by: verify, signal: B3}
  - {at: 449.5, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 458.5, action: hold, by: verify, train: T2}
  - {at: 460, action: hold, by: verify, train: T2}
  - {at: 465, action: resume, by: verify, train: T2}
  - {at: 518.5, action: resume, by: verify, train: T2}
  - {at: 527, action: restrict_speed, by: verify, block: p1.N, extent: [8, 31], speed: 5}
  - {at: 528, action: lift_restriction, by: verify, block: p1.N}
  - {at: 533, action: call_on, by: verify, signal: H4, exit: j10}
  - {at: 538, action: emergency_release, by: verify, signal: H4}
  - {at: 539, action: automatic_on, by: verify, signal: H4}
  - {at: 574.5, action: close_block, by: verify, block: p1.N}
  - {at: 590.5, action: reroute, by: verify, train: T8, to: s1}
  - {at: 594.5, action: open_block, by: verify, block: p1.N}
  - {at: 604.5, action: lock_point, by: verify, point: p1}
  - {at: 704, action: close_block, by: verify, block: t2}
  - {at: 709, action: open_block, by: verify, block: t2}
  - {at: 776.5, action: cancel_path, by: verify, train: T12}
  - {at: 796, action: hold, by: verify, train: T7}
  - {at: 797, action: resume, by: verify, train: T7}
  - {at: 836.5, action: resume, by: verify, train: T12}
  - {at: 845, action: hold, by: verify, train: T7}
  - {at: 846, action: resume, by: verify, train: T7}
  - {at: 863, action: lock_point, by: verify, point: p1}
  - {at: 868, action: unlock_point, by: verify, point: p1}
  - {at: 877.5, action: fail_section, by: verify, section: t5/1}
  - {at: 882.5, action: mend_section, by: verify, section: t5/1}
  - {at: 921, action: cancel_path, by: verify, train: T7}
  - {at: 924, action: restrict_speed, by: verify, block: p1.N, speed: 2}
  - {at: 926, action: resume, by: verify, train: T7}
  - {at: 979.5, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 984, action: lift_restriction, by: verify, block: p1.N}
  - {at: 1016.5, action: cancel_path, by: verify, train: T12}
  - {at: 1030, action: restrict_speed, by: verify, block: t6, speed: 2}
  - {at: 1036.5, action: resume, by: verify, train: T12}
  - {at: 1075.5, action: close_block, by: verify, block: t3}
  - {at: 1090, action: lift_restriction, by: verify, block: t6}
  - {at: 1113.5, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 1134.5, action: emergency_stop, by: verify}
  - {at: 1135.5, action: open_block, by: verify, block: t3}
  - {at: 1136, action: resume, by: verify}
  - {at: 1171.5, action: lock_point, by: verify, point: p1}
  - {at: 1172.5, action: unlock_point, by: verify, point: p1}
  - {at: 1197, action: emergency_stop, by: verify, train: T12}
  - {at: 1217, action: resume, by: verify, train: T12}
  - {at: 1225, action: cancel_path, by: verify, train: T7}
  - {at: 1226, action: resume, by: verify, train: T7}
  - {at: 1250.5, action: fail_section, by: verify, section: t2/4}
  - {at: 1251.5, action: mend_section, by: verify, section: t2/4}
  - {at: 1266.5, action: cancel_path, by: verify, train: T8}
  - {at: 1267.5, action: resume, by: verify, train: T8}
  - {at: 1271.5, action: reroute, by: verify, train: T12, to: s2}
  - {at: 1293.5, action: automatic_off, by: verify, signal: H2}
  - {at: 1325, action: close_block, by: verify, block: t2}
  - {at: 1326, action: open_block, by: verify, block: t2}
  - {at: 1353.5, action: automatic_on, by: verify, signal: H2}
  - {at: 1357.5, action: fail_section, by: verify, section: t1/3 beyond X3}
  - {at: 1362.5, action: mend_section, by: verify, section: t1/3 beyond X3}
  - {at: 1411, action: hold, by: verify, train: T8}
  - {at: 1427.5, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 1431, action: resume, by: verify, train: T8}
  - {at: 1450.5, action: emergency_stop, by: verify, train: T10}
  - {at: 1455.5, action: resume, by: verify, train: T10}
  - {at: 1462.5, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 1481.5, action: restrict_speed, by: verify, block: p1.N, extent: [5, 22], speed: 5}
  - {at: 1486, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 1486.5, action: lift_restriction, by: verify, block: p1.N}
  - {at: 1489, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 1492, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 1493, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 1494, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 1494.5, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 1495, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 1495.5, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 1496, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 1498, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 1501, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 1501.5, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 1502.5, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 1503.5, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 1504.5, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 1505, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 1505.5, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 1507.5, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 1581.5, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 1614, action: fail_section, by: verify, section: t6 beyond B5}
  - {at: 1651, action: hold, by: verify, train: T10}
  - {at: 1656, action: resume, by: verify, train: T10}
  - {at: 1674, action: mend_section, by: verify, section: t6 beyond B5}
  - {at: 1719, action: lock_point, by: verify, point: p1}
  - {at: 1737.5, action: automatic_off, by: verify, signal: X1}
  - {at: 1738.5, action: automatic_on, by: verify, signal: X1}
  - {at: 1769, action: reroute, by: verify, train: T8, to: s2}
  - {at: 1770.5, action: cancel_path, by: verify, train: T8}
  - {at: 1771.5, action: resume, by: verify, train: T8}
  - {at: 1786, action: fail_lamp, by: verify, signal: X1}
  - {at: 1786.5, action: emergency_stop, by: verify, train: T10}
  - {at: 1791.5, action: resume, by: verify, train: T10}
  - {at: 1806, action: mend_lamp, by: verify, signal: X1}
  - {at: 1809.5, action: restrict_speed, by: verify, block: t2, extent: [1, 264], speed: 2}
  - {at: 1810.5, action: lift_restriction, by: verify, block: t2}
  - {at: 1811.5, action: close_block, by: verify, block: t3}
  - {at: 1816.5, action: open_block, by: verify, block: t3}
  - {at: 1834.5, action: close_block, by: verify, block: t6}
  - {at: 1835.5, action: open_block, by: verify, block: t6}
  - {at: 1862.5, action: hold, by: verify, train: T12}
  - {at: 1882.5, action: resume, by: verify, train: T12}
  - {at: 1891.5, action: cancel_path, by: verify, train: T12}
  - {at: 1910, action: fail_lamp, by: verify, signal: B5}
  - {at: 1911.5, action: resume, by: verify, train: T12}
  - {at: 1930, action: mend_lamp, by: verify, signal: B5}
  - {at: 1931, action: hold, by: verify, train: T8}
  - {at: 1932, action: resume, by: verify, train: T8}
  - {at: 1961.5, action: restrict_speed, by: verify, block: t5, speed: 5}
  - {at: 1962.5, action: lift_restriction, by: verify, block: t5}
  - {at: 1976, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 1977, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 1977.5, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 1980.5, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 1981.5, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 1984.5, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 1985, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 1987.5, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 1990.5, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 1991.5, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 1994.5, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 1995.5, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 1996, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 1998.5, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 2028, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 2031.5, action: cancel_path, by: verify, train: T12}
  - {at: 2051.5, action: resume, by: verify, train: T12}
  - {at: 2082, action: fail_section, by: verify, section: t3/3 beyond B2}
  - {at: 2087, action: mend_section, by: verify, section: t3/3 beyond B2}
