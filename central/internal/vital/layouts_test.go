package vital_test

import (
	"sync"

	"example.com/utcs/blocks"
)

// Unless a layout says otherwise, trains run at 20 m/s, and keep 50 m from a train, 20 m from
// a point and 10 m from a road. A road needs 20 s of warning, and a permission lasts 5 s.
const usual = "speed_kmh: 72\nrules: {point_margin: 20}\n"

type railway func() (*blocks.Layout, error)

func layout(text string) railway {
	return sync.OnceValues(func() (*blocks.Layout, error) {
		return blocks.Parse("test", []byte("format: 1\nname: test\n"+text))
	})
}

// west ---- a ---- b ---- c ---- east
var line = layout(usual + `
ends: {west: border, east: border}
tracks:
  - {id: a, from: west, to: ab, length: 1000}
  - {id: b, from: ab, to: bc, length: 1000}
  - {id: c, from: bc, to: east, length: 1000}`)

// The same, with a faster and steeper first block, and a last one that is one-way.
var hills = layout(usual + `
ends: {west: border, east: border}
tracks:
  - {id: a, from: west, to: ab, length: 1000, speeds: [[200, 144], [300, 72]], gradients: [[0, -40], [500, 10]]}
  - {id: b, from: ab, to: bc, length: 1000, gradients: [[0, -20], [500, 30]]}
  - {id: c, from: bc, to: east, length: 1000, speed_kmh: 108, one_way: true}`)

// West, a, then the point P: normal to n and east, or reverse to r and a buffer.
const forkTrack = `
ends: {west: border, east: border, end: buffer}
tracks:
  - {id: a, from: west, to: toe, length: 1000}
  - {id: n, from: pn, to: east, length: 1000}
  - {id: r, from: pr, to: end, length: 500}
points:
  - {id: P, toe: toe, normal: pn, reverse: pr, length: 40}`

var (
	fork      = layout(usual + forkTrack)
	tightFork = layout("speed_kmh: 72\nrules: {margin: 0, point_margin: 0}" + forkTrack)
)

// A point whose toe is the border.
var gateway = layout(usual + `
ends: {west: border, east: border, end: buffer}
tracks:
  - {id: n, from: pn, to: east, length: 1000}
  - {id: r, from: pr, to: end, length: 500}
points:
  - {id: P, toe: west, normal: pn, reverse: pr, length: 40}`)

// The line, with the roads X from b:495 to b:505, Y from b:595 to b:605, and Z from c:985 to c:995.
const roadsTrack = `
ends: {west: border, east: border}
tracks:
  - {id: a, from: west, to: ab, length: 1000}
  - {id: b, from: ab, to: bc, length: 1000}
  - {id: c, from: bc, to: east, length: 1000}
level_crossings:
  - {id: X, width: 10, over: [{track: b, at: 500}]}
  - {id: Y, width: 10, over: [{track: b, at: 600}]}
  - {id: Z, width: 10, over: [{track: c, at: 990}]}`

var roads = layout(usual + roadsTrack)

// The lines a, d, b and p, q, s, of which d and q cross.
var diamond = layout(usual + `
ends: {west: border, east: border, north: border, south: border}
tracks:
  - {id: a, from: west, to: ad, length: 1000}
  - {id: d, from: ad, to: db, length: 20, crosses: [q]}
  - {id: b, from: db, to: east, length: 1000}
  - {id: p, from: north, to: pq, length: 1000}
  - {id: q, from: pq, to: qs, length: 20}
  - {id: s, from: qs, to: south, length: 1000}`)

var ring = layout(usual + `
tracks:
  - {id: a, from: ba, to: ab, length: 1000}
  - {id: b, from: ab, to: ba, length: 1000}`)

// West, a, then out over P.N, round the loop, and back over P.R.
var balloon = layout(usual + `
ends: {west: border}
tracks:
  - {id: a, from: west, to: toe, length: 1000}
  - {id: loop, from: pn, to: pr, length: 1000}
points:
  - {id: P, toe: toe, normal: pn, reverse: pr, length: 40}`)

// A passing loop, of n and the shorter r, between the points P and Q, which have one machine.
// A third point, S, lies beyond b.
var passingLoop = layout(usual + `
ends: {west: border, east: border, end: buffer}
tracks:
  - {id: a, from: west, to: p, length: 1000}
  - {id: n, from: pn, to: qn, length: 100}
  - {id: r, from: pr, to: qr, length: 60}
  - {id: b, from: q, to: s, length: 1000}
  - {id: c, from: sn, to: east, length: 1000}
  - {id: e, from: sr, to: end, length: 1000}
points:
  - {id: P, toe: p, normal: pn, reverse: pr, length: 40, machine: PQ}
  - {id: Q, toe: q, normal: qn, reverse: qr, length: 40, machine: PQ}
  - {id: S, toe: s, normal: sn, reverse: sr, length: 40}`)

// Two facing points in a row, a to P and then b to Q, which have one machine.
var coupled = layout(usual + `
ends: {west: border, east: border, end-r: buffer, end-s: buffer}
tracks:
  - {id: a, from: west, to: p, length: 1000}
  - {id: b, from: pn, to: q, length: 500}
  - {id: r, from: pr, to: end-r, length: 500}
  - {id: c, from: qn, to: east, length: 500}
  - {id: s, from: qr, to: end-s, length: 500}
points:
  - {id: P, toe: p, normal: pn, reverse: pr, length: 40, machine: PQ}
  - {id: Q, toe: q, normal: qn, reverse: qr, length: 40, machine: PQ}`)
