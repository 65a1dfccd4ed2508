# The trap: T9 is to pass its stop and call a lap later, and the unit restarts as it passes.
# Written by utcs verify.
format: 1
name: Seed 201738 on Random layout 201738
layout: restart-while-passing-its-stop.layout.yaml
signalling: moving
step: 0.2
seed: 201738
radio: {delay: 0.1, jitter: 0.3}
stock:
  - {id: stock1, length: 80, max_speed_kmh: 50, acceleration: 1, braking: 0.4, position_error: 0.5, emergency_braking: 0.4}
  - {id: stock2, length: 120, max_speed_kmh: 80, acceleration: 0.3, braking: 1, position_error: 4, emergency_braking: 0.8}
  - {id: stock3, length: 80, max_speed_kmh: 50, acceleration: 0.3, braking: 0.7, position_error: 2, emergency_braking: 0.91}
services:
  - {id: T1, stock: stock1, from: t7 backward, to: t7 backward, stops: [t1 backward, t7 backward, t5 backward, t7 backward], dwell: 30, first: 497}
  - id: T2
    stock: stock3
    from: t2 backward
    to: t1 backward
    stops: [{stop: t7 backward, stable: true}, t1 backward]
    dwell: 30
    first: 1583
  - {id: T3, stock: stock3, from: t3 backward, to: t6 backward, stops: [t5 backward, t1 backward, t7 backward, t6 backward], dwell: 60, first: 317}
  - {id: T4, stock: stock3, from: t7 forward, to: t6 forward, stops: [t6 forward], dwell: 60, first: 398}
  - {id: T5, stock: stock1, from: t3 backward, to: t2 backward, stops: [t2 backward], dwell: 60, first: 6}
  - {id: T6, stock: stock3, from: s1, to: t7 backward, stops: [t6 backward, t7 backward, t5 backward, t7 backward], dwell: 30, first: 930}
  - {id: T7, stock: stock1, from: t3 forward, to: t5 backward, stops: [s1, t5 backward], first: 212}
  - {id: T8, stock: stock2, from: t1 forward, to: t3 forward, stops: [t2 forward, t3 forward], dwell: 10, first: 207}
  - id: T9
    stock: stock1
    from: t1 backward
    to: s1
    stops: [t7 backward, t1 backward, {stop: t6 backward, reverse: true}, t2 forward, s1]
    dwell: 10
    first: 323
  - id: T10
    stock: stock2
    from: t5 forward
    to: t6 backward
    stops: [{stop: s1, reverse: true}, t1 backward, t5 backward, t6 backward]
    first: 766
  - {id: T11, stock: stock1, from: t1 backward, to: t1 backward, stops: [t6 backward, t1 backward, t5 backward, t7 backward, t1 backward], dwell: 30, first: 20}
  - id: T12
    stock: stock1
    from: t1 forward
    to: t6 backward
    stops: [t6 forward, {stop: s1, reverse: true}, t5 backward, t6 backward]
    dwell: 10
    first: 1565
  - id: T13
    stock: stock1
    from: t1 forward
    to: t5 backward
    stops: [{stop: s1, reverse: true}, t3 backward, t1 backward, t6 backward, t5 backward]
    dwell: 60
    first: 980
  - id: T14
    stock: stock3
    from: t5 forward
    to: t6 backward
    stops: [t2 forward, {stop: s1, reverse: true}, t5 backward, t6 backward]
    dwell: 30
    first: 1388
faults:
  - {kind: failed_crossing, at: 6.2, for: 20, crossing: x2}
  - {kind: radio_disorder, at: 34.8, for: 30, point: p1, delay: 2}
  - {kind: lost_detection, at: 53.4, for: 1, point: p1}
  - {kind: derailment, at: 103.6, for: 90, train: T5}
  - {kind: radio_outage, at: 117, for: 20, crossing: x2}
  - {kind: radio_disorder, at: 123.6, for: 20, block: t6, delay: 1}
  - {kind: lost_detection, at: 125.8, for: 90, point: p1}
  - {kind: silent_train, at: 146, for: 3, train: T5}
  - {kind: radio_disorder, at: 163.8, for: 45, delay: 4}
  - {kind: low_adhesion, at: 168.2, for: 1, train: T5, rate: 0.4}
  - {kind: radio_outage, at: 168.6, for: 8, block: t2}
  - {kind: radio_disorder, at: 177.2, for: 30, crossing: x1, delay: 2}
  - {kind: obstructed_crossing, at: 181.2, for: 1, crossing: x1}
  - {kind: radio_outage, at: 199.2, for: 1, point: p1}
  - {kind: low_adhesion, at: 216.4, for: 90, train: T11, rate: 0.4}
  - {kind: lost_detection, at: 223.8, for: 90, point: p1}
  - {kind: radio_disorder, at: 258.4, for: 45, point: p1, delay: 4}
  - {kind: disconnection, at: 307, for: 45, train: T11}
  - {kind: disconnection, at: 336.2, for: 45, crossing: x1}
  - {kind: failed_train, at: 346.8, for: 3, train: T3}
  - {kind: radio_outage, at: 351.2, for: 90, block: t3}
  - {kind: silent_train, at: 352.4, for: 8, train: T8}
  - {kind: radio_disorder, at: 353, for: 30, point: p1, delay: 6}
  - {kind: lost_detection, at: 357, for: 20, point: p1}
  - {kind: disconnection, at: 375, for: 1, train: T3}
  - {kind: disconnection, at: 409.2, for: 45, point: p1}
  - {kind: radio_disorder, at: 420.4, for: 1, crossing: x2, delay: 1}
  - {kind: radio_disorder, at: 421.4, for: 30, crossing: x2, delay: 2}
  - {kind: obstructed_crossing, at: 425.4, for: 8, crossing: x2}
  - {kind: disconnection, at: 433.8, for: 8, crossing: x1}
  - {kind: low_adhesion, at: 453.6, for: 20, train: T7, rate: 0.4}
  - {kind: disconnection, at: 484.2, for: 3, train: T9}
  - {kind: radio_disorder, at: 491.4, for: 30, point: p1, delay: 2}
  - {kind: lost_detection, at: 495.4, for: 8, point: p1}
  - {kind: lost_detection, at: 496.4, for: 1, point: p1}
  - {kind: radio_disorder, at: 501, for: 30, crossing: x1, delay: 6}
  - {kind: disconnection, at: 504.2, for: 20, point: p1}
  - {kind: obstructed_crossing, at: 505, for: 45, crossing: x1}
  - {kind: disconnection, at: 546.6, for: 45, train: T11}
  - {kind: radio_outage, at: 586.8, for: 3}
  - {kind: silent_train, at: 660.4, for: 90, train: T1}
  - {kind: silent_train, at: 682.2, for: 1, train: T3}
  - {kind: lost_detection, at: 732.8, for: 20, point: p1}
  - {kind: obstructed_crossing, at: 748.8, for: 1, crossing: x1}
  - {kind: silent_train, at: 751.8, for: 90, train: T4}
  - {kind: disconnection, at: 780, for: 8, point: p1}
  - {kind: failed_crossing, at: 811.2, for: 20, crossing: x1}
  - {kind: low_adhesion, at: 818, for: 45, train: T11, rate: 0.4}
  - {kind: jammed_point, at: 824, for: 20, point: p1}
  - {kind: radio_disorder, at: 842.6, for: 30, point: p1, delay: 2}
  - {kind: lost_detection, at: 846.6, for: 20, point: p1}
  - {kind: radio_outage, at: 925.4, for: 8, point: p1}
  - {kind: radio_outage, at: 934.8, for: 20, crossing: x1}
  - {kind: radio_disorder, at: 950.2, for: 30, crossing: x2, delay: 2}
  - {kind: obstructed_crossing, at: 954.2, for: 8, crossing: x2}
  - {kind: disconnection, at: 955.6, for: 8, train: T4}
  - {kind: derailment, at: 957.6, for: 20, train: T11}
  - {kind: disconnection, at: 968.2, for: 1, train: T11}
  - {kind: radio_outage, at: 976.8, for: 8, block: t5}
  - {kind: jammed_point, at: 984.4, for: 8, point: p1}
  - {kind: radio_disorder, at: 999.4, for: 30, point: p1, delay: 6}
  - {kind: crash, at: 1000, for: 40}
  - {kind: low_adhesion, at: 1040.2, for: 90, train: T11, rate: 0.4}
  - {kind: radio_outage, at: 1057.2, for: 90}
  - {kind: radio_outage, at: 1095, for: 8, crossing: x1}
  - {kind: disconnection, at: 1113.8, for: 90, train: T3}
  - {kind: disconnection, at: 1119, for: 45, point: p1}
  - {kind: disconnection, at: 1128.6, for: 45, train: T3}
  - {kind: jammed_point, at: 1129.2, for: 20, point: p1}
  - {kind: failed_train, at: 1142.8, for: 3, train: T13}
  - {kind: derailment, at: 1145.6, for: 8, train: T3}
  - {kind: failed_crossing, at: 1160.8, for: 45, crossing: x2}
  - {kind: radio_disorder, at: 1162.4, for: 30, crossing: x1, delay: 2}
  - {kind: obstructed_crossing, at: 1166.4, for: 1, crossing: x1}
  - {kind: radio_disorder, at: 1170.2, for: 30, point: p1, delay: 6}
  - {kind: lost_detection, at: 1174.2, for: 3, point: p1}
  - {kind: lost_detection, at: 1174.2, for: 90, point: p1}
  - {kind: disconnection, at: 1196, for: 8, train: T4}
  - {kind: failed_crossing, at: 1197.6, for: 1, crossing: x1}
  - {kind: derailment, at: 1212, for: 1, train: T11}
  - {kind: silent_train, at: 1219.2, for: 45, train: T11}
  - {kind: crash, at: 1255, for: 0.5}
  - {kind: low_adhesion, at: 1270.8, for: 8, train: T1, rate: 0.4}
  - {kind: disconnection, at: 1279.4, for: 3, point: p1}
  - {kind: disconnection, at: 1287.6, for: 20, train: T9}
  - {kind: failed_crossing, at: 1302.2, for: 45, crossing: x1}
  - {kind: radio_disorder, at: 1324.6, for: 30, crossing: x1, delay: 6}
  - {kind: radio_disorder, at: 1324.8, for: 45, train: T4, delay: 4}
  - {kind: obstructed_crossing, at: 1328.6, for: 90, crossing: x1}
  - {kind: jammed_point, at: 1334.8, for: 45, point: p1}
  - {kind: radio_disorder, at: 1386.4, for: 3, train: T1, delay: 12}
  - {kind: low_adhesion, at: 1396.6, for: 3, train: T10, rate: 0.8}
  - {kind: obstructed_crossing, at: 1436, for: 3, crossing: x1}
  - {kind: lost_detection, at: 1443, for: 1, point: p1}
  - {kind: disconnection, at: 1456, for: 45, train: T10}
  - {kind: lost_detection, at: 1461.2, for: 45, point: p1}
  - {kind: obstructed_crossing, at: 1464.6, for: 20, crossing: x1}
  - {kind: radio_disorder, at: 1493.2, for: 30, crossing: x1, delay: 6}
  - {kind: failed_train, at: 1494.8, for: 20, train: T3}
  - {kind: lost_detection, at: 1497, for: 90, point: p1}
  - {kind: obstructed_crossing, at: 1497.2, for: 90, crossing: x1}
  - {kind: derailment, at: 1505.4, for: 90, train: T11}
  - {kind: radio_disorder, at: 1507.6, for: 30, point: p1, delay: 2}
  - {kind: radio_disorder, at: 1532, for: 1, block: t1, delay: 12}
  - {kind: radio_disorder, at: 1533.6, for: 30, point: p1, delay: 2}
  - {kind: lost_detection, at: 1537.6, for: 8, point: p1}
  - {kind: silent_train, at: 1548, for: 20, train: T13}
  - {kind: low_adhesion, at: 1563.2, for: 45, train: T4, rate: 0.91}
  - {kind: disconnection, at: 1565.2, for: 90, train: T10}
  - {kind: radio_outage, at: 1570.2, for: 90, point: p1}
  - {kind: silent_train, at: 1577, for: 3, train: T4}
  - {kind: disconnection, at: 1645.2, for: 90, train: T1}
  - {kind: radio_outage, at: 1646, for: 90}
  - {kind: radio_outage, at: 1697.4, for: 20, crossing: x1}
  - {kind: jammed_point, at: 1735.8, for: 3, point: p1}
  - {kind: radio_disorder, at: 1742.2, for: 20, point: p1, delay: 4}
  - {kind: radio_disorder, at: 1757, for: 30, crossing: x1, delay: 6}
  - {kind: obstructed_crossing, at: 1761, for: 90, crossing: x1}
  - {kind: failed_crossing, at: 1771, for: 20, crossing: x1}
  - {kind: lost_detection, at: 1789.8, for: 8, point: p1}
  - {kind: radio_disorder, at: 1821.4, for: 30, crossing: x2, delay: 6}
  - {kind: obstructed_crossing, at: 1825.4, for: 8, crossing: x2}
  - {kind: radio_outage, at: 1825.4, for: 45, point: p1}
  - {kind: obstructed_crossing, at: 1831.6, for: 8, crossing: x2}
  - {kind: disconnection, at: 1832.8, for: 1, point: p1}
  - {kind: radio_outage, at: 1842.4, for: 20, crossing: x2}
  - {kind: silent_train, at: 1857.4, for: 1, train: T11}
  - {kind: silent_train, at: 1865, for: 1, train: T11}
  - {kind: radio_disorder, at: 1893.4, for: 30, point: p1, delay: 6}
  - {kind: disconnection, at: 1911.4, for: 45, train: T11}
  - {kind: disconnection, at: 1963.2, for: 1, train: T1}
  - {kind: radio_disorder, at: 1975.2, for: 3, train: T3, delay: 12}
  - {kind: low_adhesion, at: 1992.8, for: 90, train: T9, rate: 0.4}
  - {kind: radio_disorder, at: 2004.8, for: 30, crossing: x2, delay: 2}
  - {kind: derailment, at: 2007.8, for: 20, train: T1}
  - {kind: obstructed_crossing, at: 2008.8, for: 1, crossing: x2}
  - {kind: jammed_point, at: 2012.2, for: 1, point: p1}
  - {kind: radio_outage, at: 2014.6, for: 3, crossing: x1}
  - {kind: low_adhesion, at: 2082.4, for: 1, train: T1, rate: 0.4}
  - {kind: failed_train, at: 2088.2, for: 8, train: T10}
  - {kind: radio_disorder, at: 2091.2, for: 45, block: p1.N, delay: 4}
commands:
  - {at: 21.2, action: cancel_path, by: verify, train: T5}
  - {at: 35.6, action: close_block, by: verify, block: t2}
  - {at: 36.6, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 37, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 40, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 41.2, action: resume, by: verify, train: T5}
  - {at: 43, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 44, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 47, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 47.2, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 47.4, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 50.4, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 51.4, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 51.6, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 52.6, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 52.8, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 55.8, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 58.8, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 95.6, action: open_block, by: verify, block: t2}
  - {at: 112.6, action: emergency_stop, by: verify, train: T11}
  - {at: 117.6, action: resume, by: verify, train: T11}
  - {at: 155.8, action: lock_point, by: verify, point: p1}
  - {at: 158.6, action: restrict_speed, by: verify, block: t6, extent: [3, 91], speed: 10}
  - {at: 172.8, action: cancel_path, by: verify, train: T5}
  - {at: 177.8, action: resume, by: verify, train: T5}
  - {at: 203.2, action: hold, by: verify, train: T5}
  - {at: 204.2, action: resume, by: verify, train: T5}
  - {at: 207.6, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 218.6, action: lift_restriction, by: verify, block: t6}
  - {at: 234.4, action: emergency_stop, by: verify, train: T7}
  - {at: 238.8, action: cancel_path, by: verify, train: T5}
  - {at: 243.8, action: resume, by: verify, train: T5}
  - {at: 279.2, action: restrict_speed, by: verify, block: t4, speed: 2}
  - {at: 294.4, action: resume, by: verify, train: T7}
  - {at: 299.2, action: lift_restriction, by: verify, block: t4}
  - {at: 307, action: emergency_stop, by: verify}
  - {at: 322.4, action: cancel_path, by: verify, train: T3}
  - {at: 327, action: resume, by: verify}
  - {at: 327.4, action: resume, by: verify, train: T3}
  - {at: 354.2, action: close_block, by: verify, block: t1}
  - {at: 374.2, action: open_block, by: verify, block: t1}
  - {at: 384.8, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 401.4, action: lock_point, by: verify, point: p1}
  - {at: 424, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 460, action: emergency_stop, by: verify}
  - {at: 461.4, action: unlock_point, by: verify, point: p1}
  - {at: 465, action: resume, by: verify}
  - {at: 506, action: restrict_speed, by: verify, block: t5, speed: 2}
  - {at: 507, action: lift_restriction, by: verify, block: t5}
  - {at: 508.6, action: cancel_path, by: verify, train: T4}
  - {at: 509.6, action: resume, by: verify, train: T4}
  - {at: 606.4, action: emergency_stop, by: verify, train: T7}
  - {at: 607.4, action: resume, by: verify, train: T7}
  - {at: 691.2, action: cancel_path, by: verify, train: T3}
  - {at: 693, action: close_block, by: verify, block: t1}
  - {at: 696.2, action: resume, by: verify, train: T3}
  - {at: 717.8, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 753, action: open_block, by: verify, block: t1}
  - {at: 757.4, action: lock_point, by: verify, point: p1}
  - {at: 758.4, action: unlock_point, by: verify, point: p1}
  - {at: 767.8, action: hold, by: verify, train: T9}
  - {at: 772.8, action: resume, by: verify, train: T9}
  - {at: 810.6, action: lock_point, by: verify, point: p1}
  - {at: 811.6, action: unlock_point, by: verify, point: p1}
  - {at: 815.8, action: restrict_speed, by: verify, block: t5, speed: 5}
  - {at: 816.8, action: lift_restriction, by: verify, block: t5}
  - {at: 819.6, action: close_block, by: verify, block: t5}
  - {at: 826.8, action: emergency_stop, by: verify, train: T11}
  - {at: 827.8, action: resume, by: verify, train: T11}
  - {at: 879.6, action: open_block, by: verify, block: t5}
  - {at: 905.4, action: cancel_path, by: verify, train: T7}
  - {at: 946.4, action: cancel_path, by: verify, train: T10}
  - {at: 965.4, action: resume, by: verify, train: T7}
  - {at: 966.4, action: resume, by: verify, train: T10}
  - {at: 979.8, action: cancel_path, by: verify, train: T1}
  - {at: 999.8, action: resume, by: verify, train: T1}
  - {at: 1040, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 1040.2, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 1040.4, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 1040.6, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 1040.8, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 1041, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 1041.2, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 1041.4, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 1041.6, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 1041.8, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 1042, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 1042.2, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 1042.4, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 1042.6, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 1042.8, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 1043, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 1043.2, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 1072, action: lock_point, by: verify, point: p1}
  - {at: 1083, action: cancel_path, by: verify, train: T11}
  - {at: 1084, action: resume, by: verify, train: T11}
  - {at: 1088, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 1089.8, action: hold, by: verify, train: T4}
  - {at: 1098, action: restrict_speed, by: verify, block: t2, speed: 10}
  - {at: 1099, action: emergency_stop, by: verify}
  - {at: 1100, action: resume, by: verify}
  - {at: 1103, action: lift_restriction, by: verify, block: t2}
  - {at: 1109.8, action: resume, by: verify, train: T4}
  - {at: 1118.4, action: close_block, by: verify, block: p1.R}
  - {at: 1132, action: unlock_point, by: verify, point: p1}
  - {at: 1138.4, action: open_block, by: verify, block: p1.R}
  - {at: 1176.6, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 1187.2, action: lock_point, by: verify, point: p1}
  - {at: 1208.8, action: emergency_stop, by: verify, train: T9}
  - {at: 1228.8, action: resume, by: verify, train: T9}
  - {at: 1267.6, action: restrict_speed, by: verify, block: t1, extent: [265, 795], speed: 10}
  - {at: 1287.6, action: lift_restriction, by: verify, block: t1}
  - {at: 1291.6, action: close_block, by: verify, block: t5}
  - {at: 1298.2, action: hold, by: verify, train: T10}
  - {at: 1303.2, action: resume, by: verify, train: T10}
  - {at: 1311.6, action: open_block, by: verify, block: t5}
  - {at: 1349.8, action: cancel_path, by: verify, train: T3}
  - {at: 1350.8, action: resume, by: verify, train: T3}
  - {at: 1373.6, action: cancel_path, by: verify, train: T1}
  - {at: 1374.6, action: cancel_path, by: verify, train: T9}
  - {at: 1393, action: emergency_stop, by: verify}
  - {at: 1393.6, action: resume, by: verify, train: T1}
  - {at: 1394.6, action: resume, by: verify, train: T9}
  - {at: 1416.8, action: lock_point, by: verify, point: p1}
  - {at: 1421.8, action: unlock_point, by: verify, point: p1}
  - {at: 1425.8, action: close_block, by: verify, block: t1}
  - {at: 1426.8, action: open_block, by: verify, block: t1}
  - {at: 1453, action: resume, by: verify}
  - {at: 1473.6, action: hold, by: verify, train: T13}
  - {at: 1493.6, action: resume, by: verify, train: T13}
  - {at: 1507.2, action: restrict_speed, by: verify, block: t7, extent: [138, 807], speed: 2}
  - {at: 1509.4, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 1509.8, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 1512.8, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 1513, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 1513.2, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 1516.2, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 1516.4, action: cancel_path, by: verify, train: T11}
  - {at: 1517.2, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 1517.4, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 1520.4, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 1521.2, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 1523.4, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 1523.6, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 1524.6, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 1525.6, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 1528.6, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 1528.8, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 1531.8, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 1532, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 1536.4, action: resume, by: verify, train: T11}
  - {at: 1552, action: cancel_path, by: verify, train: T9}
  - {at: 1553, action: resume, by: verify, train: T9}
  - {at: 1560.6, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 1567.2, action: lift_restriction, by: verify, block: t7}
  - {at: 1568.4, action: emergency_stop, by: verify, train: T13}
  - {at: 1628.4, action: resume, by: verify, train: T13}
  - {at: 1667.4, action: cancel_path, by: verify, train: T4}
  - {at: 1668.4, action: resume, by: verify, train: T4}
  - {at: 1668.4, action: restrict_speed, by: verify, block: t1, extent: [329, 1004], speed: 5}
  - {at: 1671.2, action: close_block, by: verify, block: t1}
  - {at: 1672.2, action: open_block, by: verify, block: t1}
  - {at: 1683.6, action: hold, by: verify, train: T10}
  - {at: 1688.4, action: lift_restriction, by: verify, block: t1}
  - {at: 1690.4, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 1771, action: close_block, by: verify, block: t1}
  - {at: 1772, action: open_block, by: verify, block: t1}
  - {at: 1795, action: lock_point, by: verify, point: p1}
  - {at: 1796.8, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 1801.2, action: cancel_path, by: verify, train: T3}
  - {at: 1819.4, action: hold, by: verify, train: T3}
  - {at: 1820.4, action: resume, by: verify, train: T3}
  - {at: 1843.6, action: cancel_path, by: verify, train: T10}
  - {at: 1844.6, action: resume, by: verify, train: T10}
  - {at: 1861.2, action: resume, by: verify, train: T3}
  - {at: 1895.2, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 1895.4, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 1898.4, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 1899.4, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 1902.4, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 1904, action: emergency_stop, by: verify}
  - {at: 1905.4, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 1906.4, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 1907.4, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 1910.4, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 1910.8, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 1911.8, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 1912.8, action: throw_point, by: verify, point: p1, position: reverse}
  - {at: 1915.4, action: restrict_speed, by: verify, block: t1, extent: [284, 866], speed: 5}
  - {at: 1915.8, action: throw_point, by: verify, point: p1, position: normal}
  - {at: 1964, action: resume, by: verify}
  - {at: 1975.4, action: lift_restriction, by: verify, block: t1}
  - {at: 2015, action: close_block, by: verify, block: t6}
  - {at: 2020, action: open_block, by: verify, block: t6}
  - {at: 2024.8, action: restrict_speed, by: verify, block: t6, speed: 5}
  - {at: 2044.8, action: lift_restriction, by: verify, block: t6}
  - {at: 2066.6, action: cancel_path, by: verify, train: T9}
  - {at: 2067.6, action: resume, by: verify, train: T9}
  - {at: 2096.8, action: lock_point, by: verify, point: p1}
  - {at: 2098, action: hold, by: verify, train: T2}
  - {at: 2116.8, action: unlock_point, by: verify, point: p1}
  - {at: 2118, action: resume, by: verify, train: T2}
