package headway

import (
	"example.com/utcs/central/dispatch"
	"example.com/utcs/experiment/internal/trial"
)

// turns is the dispatching policy of a saturated run. At each place, trains keep the order that they have in the unimpeded timetable.
type turns struct {
	unimpeded map[string]turn
}

// turn is when a train is due, and how long after that it first comes to each block and point of its way.
type turn struct {
	due     float64
	reaches map[string]float64
}

func (p *packing) turns(unimpeded []trial.Train) turns {
	reaches := make([]map[string]float64, len(p.inTurn))
	for i, train := range p.inTurn {
		reaches[i] = map[string]float64{}
		for _, s := range train.Trace.Stretches {
			for _, leg := range s.Legs {
				block := &p.Layout.Blocks[leg.On.Block()]
				name := block.Name
				if block.IsPoint() {
					name = p.Layout.Points[block.Point].Name
				}
				at := s.Passes(leg.From) - train.Trace.Train.Start.Seconds()
				note(reaches[i], name, at)
				for _, crossed := range block.Crosses {
					note(reaches[i], p.Layout.Blocks[crossed].Name, at)
				}
			}
		}
	}
	t := turns{map[string]turn{}}
	for i, train := range unimpeded {
		t.unimpeded[train.Name] = turn{train.Due, reaches[i%len(reaches)]}
	}
	return t
}

func note(reaches map[string]float64, place string, at float64) {
	if _, known := reaches[place]; !known {
		reaches[place] = at
	}
}

// GivesWay implements dispatch.Policy. On track that is not their usual way, trains are served as they come.
func (t turns) GivesWay(c dispatch.Conflict) bool {
	asker, other := t.unimpeded[c.Asker.ID], t.unimpeded[c.Other.ID]
	own, known := asker.reaches[c.Place]
	others, alsoKnown := other.reaches[c.Place]
	return known && alsoKnown && other.due+others < asker.due+own
}
