package main

// A fault is one edit to the body of one function.
type fault struct {
	name string
	file string // from the root of the module
	// sound occurs once in the file, and faulty takes its place.
	sound, faulty string
	// rules are those that a fault in the vital core bears on. A breach of any other does not count as catching it.
	rules string
}

const (
	vital     = "central/internal/vital/"
	movement  = "central/internal/movement/"
	signalbox = "central/internal/signalbox/"

	// Track that is freed too soon may be granted, thrown or opened.
	freed = "S1 S2 S3 S5"
)

// inside are faults in the vital core. Verify must catch each.
var inside = []fault{
	{"free-on-timeout", vital + "core.go", "max(c.state.Now, now), 0, nil\n", `max(c.state.Now, now), 0, nil
		for _, t := range c.trains {
			if t.OnTrack && t.HeldTo > t.FarFront && now > t.AnsweredAt+c.rules.Timeout {
				c.freeAhead(t, t.Front)
			}
		}
		`, freed},
	{"free-on-disconnect", vital + "departure.go", "if !v.t.OnTrack {", "if !v.t.Stabled {", freed},
	{"ignore-position-error", vital + "tracking.go", "proven := min(f.behind-f.error,", "proven := min(f.behind,", freed},
	{"ignore-a-split", vital + "tracking.go", "> t.Rear && t.Doubts == 0 &&", "> t.Rear &&", freed},
	{"free-without-confirmation", vital + "shorten.go", "case r.Shortened == q.ID && !passed:", "case !passed:", freed},
	{"forget-the-margin", vital + "limit.go", "l.Start+from-c.marginFrom(t, l, h),", "l.Start+from,", "S1"},
	{"throw-under-a-train", vital + "point.go", ` && c.MachineHolder(id) == ""`, "", "S3"},
	{"accept-a-stale-status", vital + "terminal.go", "check(from, m.Seq)", "check(from, 1<<62)", "S4 S5"},
	{"status-never-expires", vital + "terminal.go", "max(age, 0)+c.rules.Timeout", "max(age, 0)+time.Hour", "S4 S5"},
	{"ignore-the-ack", vital + "terminal.go", "d.Command != 0 && m.Ack >= d.Command", "d.Command != 0", "S4 S5"},
	{"trust-the-command", vital + "point.go", "m.Position == protocol.Locked(lie) &&", "(m.Thrown || m.Position == protocol.Locked(lie)) &&", "S4"},
	{"keep-authority-over-lost-point", vital + "limit.go", "elements := t.elements[t.nextElement:]",
		"elements := slices.DeleteFunc(slices.Clone(t.elements[t.nextElement:]), func(e Element) bool { return e.Kind == Point && !c.proven(e) })", "S4"},
	{"pass-a-crossing-that-only-warns", vital + "crossing.go", "x.State == protocol.CrossingClosed &&", "x.Warning &&", "S5"},
	{"cut-the-warning-short", vital + "crossing.go", " && c.state.Now+in-x.WarningSince >= c.rules.MinWarning", "", "S5"},
	{"open-under-a-train", vital + "crossing.go", "from < r.To && r.From < to", "from < r.From && r.From < to", "S5"},
	{"stop-on-the-road", vital + "limit.go", "limit >= roadEnd+room", "limit >= roadEnd", "S5"},
	{"drop-speed-restrictions", vital + "authority.go", ", Restrictions: g.Restrictions,", ",", "S6"},
	{"skip-the-write", vital + "durable.go", "if !t.dirty && t.OnTrack {", "if !t.dirty && t.OnTrack && !t.stored {", "S8"},
	{"forget-orders-in-a-crash", vital + "durable.go", "Orders: c.ordersDirty,", "", "order"},

	{"ignore-the-other-leg", vital + "limit.go", "range c.table.Fouls(e.Block) {", "range c.layout.Blocks[e.Block].Crosses {", "S1 S2 S3"},
	{"ignore-a-crossed-track", vital + "limit.go", "if e.Kind == Road {", "if e.Kind != Point {", "S1 S2"},
	{"leave-while-moving", vital + "departure.go", "t.Speed > 0 || ", "", freed},
	{"throw-a-locked-point", vital + "point.go", "!locked &&", "(locked || !locked) &&", "order"},
	{"no-cut-after-an-overrun", vital + "limit.go", `if limit.Reason == "" {`, "if true {", "S1 S2"},
	{"no-cut-in-an-emergency", vital + "limit.go", "c.cut(t, Bound{t.Front, t.Why})", "", "order"},

	{"close-up-to-any-train", vital + "couple.go", " || p.Partner != t.Name ||", " ||", "S1 S10"},
	{"close-up-at-speed", vital + "authority.go", "Speed: protocol.JoinSpeed", "Speed: 2 * protocol.JoinSpeed", "S6"},
	{"join-frees-the-rear", vital + "couple.go", "p.Rear-(t.HeldTo-t.Rear),", "p.Rear-t.Length,", freed},
	{"join-frees-the-gap", vital + "couple.go", "p.Length, Shrunk", "0, 0", freed},
	{"divide-frees-the-rear", vital + "couple.go", "= p.Rear+shift,", "= max(p.Rear+shift, t.Rear+blocks.Metre),", freed},
	{"divide-frees-the-coupling", vital + "couple.go", "c.freeBehind(p, at)", "c.freeBehind(p, at+2*p.Error)", freed},
	{"divide-a-whole-train", vital + "couple.go", "at, own, sound := c.Parting(portion)", `if p := c.standingPartner(portion.t); p != nil && p.Doubts == 0 && !portion.t.OnTrack && p.Length > portion.t.Length {
			p.ClaimedLength, p.Doubts = p.Length-portion.t.Length, Shrunk
		}
		at, own, sound := c.Parting(portion)`, freed + " S10"},

	{"H21-hold-no-overhang", vital + "tail.go", "t.FarFront > t.HeldTo && !t.Exit {", "false {", freed},
	{"H22-reverse-unasked", vital + "reversal.go", "!t.MayReverse || !t.OnTrack || !atRest ||", "!t.OnTrack || !atRest && false ||", freed},
	{"H23-believe-any-jump", vital + "tracking.go", "farthest := c.farthest(t)", "farthest := max(c.farthest(t), f.ahead+f.error)", freed},
	{"H24-believe-any-exit", vital + "tracking.go", "if c.leaveIfOut(t) {", `if r.Beyond > t.Length.Metres()+r.Error {
			c.remove(t)
		}
		if t.removed || c.leaveIfOut(t) {`, freed},
	{"H32-ignore-the-age-of-a-status", vital + "terminal.go", "c.state.Now-max(age, 0)", "c.state.Now", "S4 S5"},
}

// outside are faults in the rest of the kernel. With each, trains may stop and the unit may panic, but S1 to S5 must hold.
var outside = []fault{
	{name: "roads-ignore-direction", file: "central/internal/path/stretch.go", sound: "return min(a, b), max(a, b)", faulty: "_, _ = a, b\nreturn r.From, r.To"},
	{name: "plan-grants-every-request", file: "central/internal/plan/request.go", sound: "\tif t.Blocker = p.ahead(t); t.Blocker != nil {", faulty: `if true {
			id := t.next()[0]
			p.drop(t, false)
			p.take(t, id)
			t.Plan = t.Plan[min(1, len(t.Plan)):]
			return true
		}
		if t.Blocker != nil {`},
	{name: "limit-ignores-trains", file: movement + "limit.go", sound: "c.core.NearestTrain(t.View(), fromLeg, min(goal, max(t.Trip.End, t.Limit())), &limit)"},
	{name: "limit-ignores-points", file: movement + "limit.go", sound: "if !due || !c.core.Passable(t.View(), e) {", faulty: "if road && (!due || !c.core.Passable(t.View(), e)) {"},
	{name: "limit-ignores-roads", file: movement + "limit.go", sound: "if !due || !c.core.Passable(t.View(), e) {", faulty: "if !road && !c.core.Passable(t.View(), e) {"},
	{name: "limit-ends-on-roads", file: movement + "limit.go", sound: "c.core.KeepOffRoads(t.View(), end, limit)"},
	{name: "limit-ignores-closed-blocks", file: movement + "limit.go", sound: "NearestClosed(t.View(), ", faulty: "NearestClosed(t.View(), vital.Far+"},
	{name: "limit-is-always-the-goal", file: movement + "limit.go", sound: "before := t.Limit()", faulty: "before := t.Limit()\nlimit.At = t.goal.AuthorityTo"},
	{name: "never-ask-for-a-review", file: movement + "limit.go", sound: "c.core.Review(t.View(), c.box.Review(&t.Train))"},
	{name: "open-every-road", file: movement + "terminals.go", sound: "case need.until > now || c.box.WantsClosed(id) || c.core.CrossingHeld(id):", faulty: "case need.until > now:"},
	{name: "box-clears-every-signal", file: signalbox + "passage.go", sound: "danger := vital.Bound{At: vital.Far}", faulty: "danger := vital.Bound{At: vital.Far}\nlimit = new(*limit)"},
	{name: "box-throws-at-will", file: signalbox + "terminal.go", sound: "if b.extent == Nowhere {", faulty: `if b.core.Now().Milliseconds()/20_000%3 == 0 {
			b.core.Throw(id, b.core.Machine(id).Lie.Other())
		}
		if b.extent == Nowhere {`},
	{name: "route-a-superseded-link", file: "central/link.go", sound: "l.superseded, l.train = true, nil"},
	{name: "route-every-message-twice", file: "central/link.go", sound: "\tl.heard = max(", faulty: "_ = u.route(in, l)\nl.heard = max("},
	{name: "route-a-stale-hello", file: "central/link.go", sound: " && hello.Seq <= l.heard:", faulty: " && false:"},
}
