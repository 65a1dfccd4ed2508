package scenario

import (
	"cmp"
	"math"

	"example.com/utcs/blocks"
	"example.com/utcs/internal/yamlfile"
	"example.com/utcs/onboard"
	"example.com/utcs/protocol"
)

// Trains divide and join between services, so each service has one stock all the way. A service that divides forms its
// front portion, and its rear portion divides from it. Of two services that are joined, one forms the joined train.

// usualError is the position error, in metres, of a stock that gives none.
const usualError = 2

// couples reports whether a service ends by dividing, or by being joined with another.
func (it *itinerary) couples() bool { return it.portion != nil || it.partner != nil }

// findCoupled links a service with those that its divides_from and its joins name.
func (b *builder) findCoupled(it *itinerary) {
	if it.DividesFrom != "" {
		switch whole := b.serviceNamed(&it.DividesFrom); {
		case whole == nil:
		case it.FormedBy != "":
			b.doc.Errorf(&it.DividesFrom, "service %q has both formed_by and divides_from; the front portion has the first, and the rear portion the second", it.ID)
		case whole == it || whole.couples():
			b.doc.Errorf(&it.DividesFrom, "%q cannot divide from %q; a service ends by dividing in two, or by being joined with one other", it.ID, whole.ID)
		default:
			it.whole, whole.portion = whole, it
		}
	}
	if it.Joins == "" {
		return
	}
	switch partner := b.serviceNamed(&it.Joins); {
	case partner == nil:
	case partner == it || partner.couples() || it.couples():
		b.doc.Errorf(&it.Joins, "%q cannot join %q; a service ends by dividing in two, or by being joined with one other, and only one of a pair has joins", it.ID, partner.ID)
	default:
		it.partner, partner.partner = partner, it
	}
}

// checkCoupling checks the three services that meet where one ends by dividing or by being joined.
func (b *builder) checkCoupling(it *itinerary) {
	if !it.couples() || it.Joins != "" && it.partner != nil {
		return
	}
	other, next, problems := cmp.Or(it.portion, it.partner), it.forms, b.doc.Problems()
	switch {
	case !it.sound || !other.sound:
	case it.partner != nil && other.forms != nil:
		b.doc.Errorf(&other.forms.FormedBy, "%q joins %q, so it is %q that forms the joined train; name that", other.ID, it.ID, it.ID)
	case next == nil:
		b.doc.Errorf(&it.ID, "no service goes on from where %q and %q meet; add one with formed_by: %s", it.ID, other.ID, it.ID)
	case len(b.stopsOf(it.To)) != 1:
		b.doc.Errorf(&it.To, "service %q divides or is joined at %q; name one stop, not a border or a station with several", it.ID, it.To)
	case it.portion != nil:
		b.checkMeeting(it, it, []*itinerary{next, other}, []*string{&next.From, &other.From})
	default:
		b.checkMeeting(it, next, []*itinerary{it, other}, []*string{&next.From, &other.To})
	}
	if problems != b.doc.Problems() || next == nil || !it.sound || !other.sound {
		it.sound, other.sound = false, false
	}
}

// checkMeeting checks that two portions make up a whole train, in the platform where a service ends.
func (b *builder) checkMeeting(ends, whole *itinerary, portions []*itinerary, places []*string) {
	for _, place := range places {
		if *place != ends.To {
			b.doc.Errorf(place, "%q divides or is joined at %q; name that stop here too", ends.ID, ends.To)
		}
	}
	for _, it := range []*itinerary{whole, portions[0], portions[1]} {
		formed := it.whole == ends || it.former == ends
		switch {
		case it.trains != ends.trains || formed && it.Fleet != 0:
			b.doc.Errorf(&it.ID, "services %q and %q divide or join train for train; give them the same count, and no fleet to one that starts there", it.ID, ends.ID)
		case formed && len(it.calls) == 1 && b.shareStop(it.From, it.To):
			b.doc.Errorf(&it.To, "service %q goes nowhere after %q divides or is joined; give it another destination, or a stop on the way", it.ID, ends.ID)
		case it.whole == ends && b.carry(it).turnsFirst():
			b.doc.Errorf(&it.ID, "the rear portion %q changes ends by itself where it has to; remove reverse from its first stop", it.ID)
		}
	}
	const millimetre = 0.001
	if sum := portions[0].stock.Length + portions[1].stock.Length; math.Abs(sum-whole.stock.Length) > millimetre {
		b.doc.Errorf(&whole.Stock, "service %q is %g m long, and its portions %q and %q make %g m; give it a stock of that length",
			whole.ID, whole.stock.Length, portions[0].ID, portions[1].ID, sum)
	}
	var positionError float64
	for _, it := range []*itinerary{whole, portions[0], portions[1]} {
		if !it.stock.Ideal {
			positionError = max(positionError, yamlfile.Or(it.stock.PositionError, usualError))
		}
	}
	for _, it := range portions {
		if ends == whole && it.stock.Length <= 4*positionError {
			b.doc.Errorf(&it.Stock, "portion %q is %g m long; make it longer than %g m, which is four times the position error", it.ID, it.stock.Length, 4*positionError)
		}
	}
	// The central unit's own search is asked about the platform, as for a whole train that stands there.
	length := whole.stock.Length
	b.checkPlatform(ends, protocol.Hello{Length: length + blocks.ArrivalWindow.Metres()},
		protocol.Path{Call: protocol.Call{To: ends.To, Divide: ends.ID}, Portion: protocol.Portion{Length: length / 2}})
	for _, it := range portions {
		if ends == whole || !b.doc.Sound(&ends.To) {
			break
		}
		if class, err := onboard.NewClass(b.Layout, *it.stock); err == nil {
			b.checkPlatform(ends, protocol.Hello{Length: length, Error: positionError, Performance: class.Performance()},
				protocol.Path{Call: protocol.Call{To: ends.To, Join: it.ID}})
		}
	}
}

func (b *builder) checkPlatform(it *itinerary, hello protocol.Hello, path protocol.Path) {
	at := b.Layout.Stops[b.stopsOf(it.To)[0]].At
	hello.Protocol, hello.Role, hello.ID = protocol.Version, protocol.RoleTrain, it.ID
	hello.Front = protocol.Position{Block: b.Layout.Blocks[at.On.Block()].Name, Offset: at.Offset.Metres(), Direction: at.On.Direction()}
	if _, _, err := b.surveyor.Ways(hello, &path); err != nil {
		b.doc.Errorf(&it.To, "service %q cannot divide or be joined: %v; move the stop, or shorten the trains", it.ID, err)
	}
}

func (it *itinerary) turnsFirst() bool { return it.origin != nil && it.origin.Reverse }

// behind is how far short of its origin a service's front stands at first.
func (it *itinerary) behind() float64 {
	if it.whole == nil || it.whole.stock == nil {
		return 0
	}
	return it.whole.stock.Length - it.stock.Length
}

// markCoupling gives the last call of a train that divides or is joined a coupling of its own, for linkCouplings to fill in.
func (b *builder) markCoupling(t *Train, it *itinerary) {
	t.Behind = it.behind()
	if !it.couples() {
		return
	}
	last := t.lastCall()
	t.Coupling = &onboard.Coupling{Divides: it.portion != nil}
	last.Coupling = t.Coupling
	if next := cmp.Or(it.forms, cmp.Or(it.partner, it).forms); b.carry(next).turnsFirst() {
		last.Reverse = true
	}
	t.With = b.Trains[cmp.Or(it.portion, it.partner).firstTrain+t.Number-1].ID
}
