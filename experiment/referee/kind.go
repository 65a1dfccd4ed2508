package referee

import (
	"slices"
	"time"

	"example.com/utcs/blocks"
)

// kindAmong returns one of a train's kinds that is in a list, or "".
func (t *train) kindAmong(kinds []string) string {
	for _, kind := range t.kinds {
		if slices.Contains(kinds, kind) {
			return kind
		}
	}
	return ""
}

// isBoundBy reports whether a speed limit is for the train, as it runs one way.
func (t *train) isBoundBy(limit *blocks.SpeedLimit, way blocks.Direction) bool {
	return limit.Ways[way] && t.kindAmong(limit.Except) == "" && (len(limit.Kinds) == 0 || t.kindAmong(limit.Kinds) != "")
}

// checkBarred checks that a grant does not lead a train into track that is barred to it. That is for the path search to see to, so a random planner may.
func (t *train) checkBarred(now time.Duration, p *passage, part span) {
	enters := part.from <= p.from+tolerance && part.to > p.from+tolerance
	if kind := t.kindAmong(p.block.BarredTo); kind != "" && enters && !t.doubted && !t.referee.options.NoRoutes {
		t.breach(now, "barred", p.name, "%s was let into %s, which is barred to %s stock", t.id, p.name, kind)
	}
}
