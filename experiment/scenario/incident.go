package scenario

import (
	"maps"
	"slices"
	"strings"

	"example.com/utcs/blocks"
	"example.com/utcs/internal/problem"
	"example.com/utcs/protocol"
)

// keys says which keys an entry takes. Of its targets it takes one at most.
type keys struct {
	targets    []string
	needTarget bool
	required   []string
	optional   []string
}

var (
	anyLink    = []string{"train", "block", "point", "crossing"}
	oneLink    = keys{targets: []string{"train", "point", "crossing"}, needTarget: true}
	oneTrain   = keys{required: []string{"train"}}
	onePoint   = keys{required: []string{"point"}}
	oneBlock   = keys{required: []string{"block"}}
	oneRoad    = keys{required: []string{"crossing"}}
	anyTrains  = keys{optional: []string{"train"}}
	oneSignal  = keys{required: []string{"signal"}}
	anySignals = keys{optional: []string{"signal"}}
	oneSection = keys{required: []string{"section"}}
	oneRoute   = keys{targets: []string{"signal", "route"}, needTarget: true}
	newRoute   = keys{targets: []string{"signal", "route"}, needTarget: true, optional: []string{"exit", "via"}}
)

var faultKeys = map[FaultKind]keys{
	RadioOutage:        {targets: anyLink},
	RadioDisorder:      {targets: anyLink, optional: []string{"delay"}},
	Disconnection:      oneLink,
	SilentTrain:        oneTrain,
	SplitTrain:         oneTrain,
	FailedTrain:        oneTrain,
	Derailment:         oneTrain,
	LowAdhesion:        {required: []string{"rate"}, optional: []string{"train"}},
	JammedPoint:        onePoint,
	LostDetection:      onePoint,
	FailedCrossing:     oneRoad,
	ObstructedCrossing: oneRoad,
	Crash:              {},
	LostRecords:        {},
	FailedDisk:         {},
	StalledLink:        oneLink,
	LateHello:          oneLink,
	VaguePosition:      {required: []string{"train", "error"}},
	Overrun:            {required: []string{"train", "distance"}},
	UnannouncedTrain:   {required: []string{"train", "block", "length"}, optional: []string{"offset", "direction", "error", "partner"}},
	FalseReport: {
		required: []string{"train"}, targets: []string{"distance", "block"},
		optional: []string{"offset", "direction", "speed", "error", "clock", "partner", "reversed", "shortened"},
	},
	FalseHello:    {required: []string{"train"}, targets: []string{"distance", "block"}, optional: []string{"offset", "direction", "length", "error"}},
	FalseLeave:    oneTrain,
	FalseStable:   oneTrain,
	FalseJoin:     oneTrain,
	GarbledStatus: {targets: []string{"point", "crossing"}, needTarget: true},
}

var actionKeys = map[protocol.Action]keys{
	protocol.ActionHold:            oneTrain,
	protocol.ActionEmergencyStop:   anyTrains,
	protocol.ActionResume:          anyTrains,
	protocol.ActionReroute:         {required: []string{"train", "to"}},
	protocol.ActionCancelPath:      oneTrain,
	protocol.ActionSetPriority:     {required: []string{"train"}, optional: []string{"priority"}},
	protocol.ActionGoFirst:         {required: []string{"train", "ahead_of"}},
	protocol.ActionReleaseTrain:    oneTrain,
	protocol.ActionReleaseTail:     oneTrain,
	protocol.ActionPlaceVehicle:    {required: []string{"train", "block"}, optional: []string{"extent"}},
	protocol.ActionRestrictSpeed:   {required: []string{"block", "speed"}, optional: []string{"extent"}},
	protocol.ActionLiftRestriction: oneBlock,
	protocol.ActionCloseBlock:      oneBlock,
	protocol.ActionOpenBlock:       oneBlock,
	protocol.ActionThrowPoint:      {required: []string{"point", "position"}},
	protocol.ActionLockPoint:       onePoint,
	protocol.ActionUnlockPoint:     onePoint,

	protocol.ActionSetRoute:         newRoute,
	protocol.ActionCallOn:           newRoute,
	protocol.ActionShunt:            newRoute,
	protocol.ActionCancelRoute:      oneRoute,
	protocol.ActionReleaseRoute:     oneRoute,
	protocol.ActionEmergencyRelease: oneRoute,
	protocol.ActionAutomaticOn:      anySignals,
	protocol.ActionAutomaticOff:     anySignals,
	protocol.ActionFailLamp:         oneSignal,
	protocol.ActionMendLamp:         oneSignal,
	protocol.ActionFailSection:      oneSection,
	protocol.ActionMendSection:      oneSection,
	protocol.ActionReleaseSection:   oneSection,
	protocol.ActionNonStop:          {required: []string{"signal"}, optional: []string{"exit", "via"}},
	protocol.ActionFailDerailer:     {required: []string{"derailer"}},
	protocol.ActionMendDerailer:     {required: []string{"derailer"}},
}

func (b *builder) addFaults() {
	for i := range b.File.Faults {
		f := &b.File.Faults[i]
		b.time(&f.At, "at")
		b.doc.Within(f.For, "for", minStep, maxSeconds)
		b.doc.Within(f.Delay, "delay", 0, maxDelay)
		b.doc.Within(f.Rate, "rate", 0.001, 10)
		checkKeys(b, &f.Kind, faultKeys, map[string]bool{
			"train": f.Train != "", "block": f.Block != "", "point": f.Point != "", "crossing": f.Crossing != "",
			"delay": f.Delay != nil, "rate": f.Rate != nil, "offset": f.Offset != 0, "direction": f.Direction != blocks.Forward,
			"distance": f.Distance != 0, "length": f.Length != nil, "error": f.Error != nil, "speed": f.Speed != nil,
			"clock": f.Clock != nil, "partner": f.Partner != "", "reversed": f.Reversed, "shortened": f.Shortened,
		})
		b.checkClaims(f)
		if f.Kind == UnannouncedTrain {
			b.addStranger(&f.Train)
		} else {
			b.checkTrain(&f.Train)
		}
		b.checkBlock(&f.Block)
		if _, known := b.Layout.CrossingNamed(f.Crossing); !known {
			b.unknown(&f.Crossing, "level crossing", names(b.Layout.Crossings, func(c blocks.Crossing) string { return c.Name }))
		}
		fault := *f
		fault.Point = b.machine(&f.Point)
		b.Faults = append(b.Faults, fault)
	}
}

// checkClaims bounds what a fault has a train say. A lie may be absurd, but the truth must be possible.
func (b *builder) checkClaims(f *Fault) {
	const greatestError = 1000 // m
	least, mostError := float64(-maxMetres), float64(maxMetres)
	if f.Kind != FalseReport && f.Kind != FalseHello {
		least, mostError = 0, greatestError
	}
	b.doc.Within(&f.Distance, "distance", least, maxMetres)
	b.doc.Within(&f.Offset, "offset", least, maxMetres)
	b.doc.Within(f.Length, "length", least, maxMetres)
	b.doc.Within(f.Error, "error", least, mostError)
	b.doc.Within(f.Speed, "speed", least, maxMetres)
	b.doc.Within(f.Clock, "clock", -maxSeconds, maxSeconds)
	if f.Block == "" && (f.Offset != 0 || f.Direction != blocks.Forward) {
		b.doc.Errorf(&f.Kind, "offset and direction are those of a place on a block; add the key block")
	}
}

func (b *builder) addStranger(name *string) {
	if b.trains[*name] {
		b.doc.Errorf(name, "a service has the train %q; give this one a name of its own", *name)
	}
	b.strangers[*name] = true
}

func (b *builder) addCommands() {
	for i := range b.File.Commands {
		if c := &b.File.Commands[i]; c.Action == protocol.ActionPlaceVehicle {
			b.strangers[c.Train] = true
		}
	}
	for i := range b.File.Commands {
		c := &b.File.Commands[i]
		b.time(&c.At, "at")
		checkKeys(b, &c.Action, actionKeys, map[string]bool{
			"train": c.Train != "", "to": c.To != "", "block": c.Block != "", "extent": c.Extent != nil,
			"speed": c.Speed != 0, "point": c.Point != "", "position": c.Position != "",
			"signal": c.Signal != "", "exit": c.Exit != "", "route": c.Route != "", "section": c.Section != "",
			"via": c.Via != nil, "derailer": c.Derailer != "", "priority": c.Priority != 0, "ahead_of": c.AheadOf != "",
		})
		_, distant := b.Layout.DistantNamed(c.Signal)
		if _, known := b.Layout.SignalNamed(c.Signal); !known && !distant {
			b.unknown(&c.Signal, "signal", names(b.Layout.Signals, func(s blocks.Signal) string { return s.Name }))
		}
		if !b.strangers[c.Train] {
			b.checkTrain(&c.Train)
		}
		b.checkAheadOf(c)
		b.checkBlock(&c.Block)
		b.machine(&c.Point)
		b.doc.Within(&c.Speed, "speed", 0, 300)
		if c.To != "" {
			b.destination(&c.To)
		}
		if c.Extent != nil && len(c.Extent) != 2 {
			b.doc.Errorf(&c.Extent, "extent has %d values; give two offsets", len(c.Extent))
		}
		if c.Position != "" && c.Position != protocol.Normal && c.Position != protocol.Reverse {
			b.doc.Errorf(&c.Position, "position is %q; use normal or reverse", c.Position)
		}
		b.Commands = append(b.Commands, *c)
	}
}

// checkKeys compares the keys that were given with those that a kind of entry takes.
func checkKeys[Kind ~string](b *builder, kind *Kind, table map[Kind]keys, given map[string]bool) {
	takes, known := table[*kind]
	if !known {
		kinds := names(slices.Sorted(maps.Keys(table)), func(k Kind) string { return string(k) })
		b.doc.Errorf(kind, "%q is not known; %s", *kind, problem.Cure(string(*kind), slices.Values(kinds), "use one of "+strings.Join(kinds, ", ")))
		return
	}
	targets := 0
	for _, key := range slices.Sorted(maps.Keys(given)) {
		switch required := slices.Contains(takes.required, key); {
		case required && !given[key]:
			b.doc.Errorf(kind, "%s needs the key %s; add it", *kind, key)
		case required || !given[key] || slices.Contains(takes.optional, key):
		case slices.Contains(takes.targets, key):
			targets++
		default:
			b.doc.Errorf(kind, "%s does not take the key %s; remove it", *kind, key)
		}
	}
	if targets > 1 || targets == 0 && takes.needTarget {
		b.doc.Errorf(kind, "%s takes one of %s; give just one", *kind, strings.Join(takes.targets, ", "))
	}
}

func (b *builder) checkTrain(name *string) {
	if !b.trains[*name] {
		b.unknown(name, "train", names(b.Trains, func(t Train) string { return t.ID }))
	}
}

func (b *builder) checkBlock(name *string) {
	if _, known := b.Layout.BlockNamed(*name); !known {
		b.unknown(name, "block", names(b.Layout.Blocks, func(block blocks.Block) string { return block.Name }))
	}
}

// machine returns the machine that is named, or else that of the point which is.
func (b *builder) machine(name *string) string {
	if _, known := b.Layout.MachineNamed(*name); known || *name == "" {
		return *name
	}
	if i := slices.IndexFunc(b.Layout.Points, func(p blocks.Point) bool { return p.Name == *name }); i >= 0 {
		return b.Layout.Machines[b.Layout.Points[i].Machine].Name
	}
	b.unknown(name, "point", names(b.Layout.Points, func(p blocks.Point) string { return p.Name }))
	return ""
}

// unknown reports a name that nothing has, unless its key was left out.
func (b *builder) unknown(name *string, kind string, known []string) {
	switch {
	case *name == "":
	case len(known) == 0:
		b.doc.Errorf(name, "there is no %s %q, nor any other; remove this entry", kind, *name)
	default:
		b.doc.Errorf(name, "there is no %s %q; %s", kind, *name, problem.Cure(*name, slices.Values(known), "name one such as "+known[0]))
	}
}

func names[T any](items []T, name func(T) string) []string {
	all := make([]string, len(items))
	for i, item := range items {
		all[i] = name(item)
	}
	return all
}
