# Written by utcs verify.
format: 1
name: Kuzu station
speed_kmh: 100
rules: {overlap: 0}
ends: {BG: border, DG: border, end-2B: buffer, end-2D: buffer}
tracks:
  - {id: "1BT", from: BG, to: a, length: 1000}
  - {id: "(2B)", from: end-2B, to: c, length: 200, detected: false}
  - {id: "1ST", from: d, to: g, length: 600, station: Station}
  - {id: "2ST", from: e, to: h, length: 600, station: Station}
  - {id: "3ST", from: f, to: i, length: 600, station: Station}
  - {id: "(2D)", from: n, to: end-2D, length: 200, detected: false}
  - {id: "1DT", from: m, to: DG, length: 1000}
points:
  - {id: "1a", toe: d, normal: c, reverse: x1, length: 40, machine: "1", section: "1T"}
  - {id: "1b", toe: a, normal: b, reverse: x1, length: 40, machine: "1", section: "3T"}
  - {id: "3", toe: b, normal: e, reverse: f, length: 40, section: "3T"}
  - {id: "55a", toe: g, normal: j, reverse: x55, length: 40, machine: "55", section: "51T"}
  - {id: "55b", toe: k, normal: h, reverse: x55, length: 40, machine: "55", section: "53T"}
  - {id: "53", toe: l, normal: k, reverse: i, length: 40, section: "53T"}
  - {id: "51a", toe: n, normal: j, reverse: x51, length: 40, machine: "51", section: "51T"}
  - {id: "51b", toe: l, normal: m, reverse: x51, length: 40, machine: "51", section: "53T"}
stops:
  - {id: "1BT forward", track: "1BT", at: 985, direction: forward}
  - {id: "1BT backward", track: "1BT", at: 15, direction: backward}
  - {id: "(2B) forward", track: "(2B)", at: 185, direction: forward}
  - {id: "(2B) backward", track: "(2B)", at: 15, direction: backward}
  - {id: "1ST forward", track: "1ST", at: 585, direction: forward}
  - {id: "1ST backward", track: "1ST", at: 15, direction: backward}
  - {id: "2ST forward", track: "2ST", at: 585, direction: forward}
  - {id: "2ST backward", track: "2ST", at: 15, direction: backward}
  - {id: "3ST forward", track: "3ST", at: 585, direction: forward}
  - {id: "3ST backward", track: "3ST", at: 15, direction: backward}
  - {id: "(2D) forward", track: "(2D)", at: 185, direction: forward}
  - {id: "(2D) backward", track: "(2D)", at: 15, direction: backward}
  - {id: "1DT forward", track: "1DT", at: 985, direction: forward}
  - {id: "1DT backward", track: "1DT", at: 15, direction: backward}
signals:
  - {id: B2D, track: "1BT", at: 0, direction: forward, role: block, head: high3}
  - {id: "2D", track: "1BT", at: 1000, direction: forward, role: home, head: high4}
  - {id: "4D", track: "(2B)", at: 200, direction: forward, role: home, head: dwarf}
  - {id: "4B", track: "1ST", at: 0, direction: backward, role: exit, head: dwarf}
  - {id: "2BA", track: "2ST", at: 0, direction: backward, role: exit, head: dwarf}
  - {id: "2BB", track: "3ST", at: 0, direction: backward, role: exit, head: dwarf}
  - {id: "54D", track: "1ST", at: 600, direction: forward, role: exit, head: dwarf}
  - {id: "52DA", track: "2ST", at: 600, direction: forward, role: exit, head: dwarf}
  - {id: "52DB", track: "3ST", at: 600, direction: forward, role: exit, head: dwarf}
  - {id: "54B", track: "(2D)", at: 0, direction: backward, role: home, head: dwarf}
  - {id: "52B", track: "1DT", at: 0, direction: backward, role: home, head: high4}
  - {id: D52B, track: "1DT", at: 1000, direction: backward, role: block, head: high3}
