package server

import (
	"slices"

	"example.com/utcs/central"
	"example.com/utcs/interlocking"
)

// pathRow is a travelling path between neighbouring stops or borders, and the trains that are following it.
type pathRow struct {
	interlocking.Path
	Trains []string `json:"trains"`
}

// pathTable puts each train on the paths whose rest, from the train's front, is the way that it is going.
func pathTable(paths []interlocking.Path, trains []central.TrainRow) []pathRow {
	fronts := map[interlocking.PathBlock][]*central.TrainRow{}
	for i := range trains {
		at := interlocking.PathBlock{Block: trains[i].Front.Block, Direction: trains[i].Front.Direction}
		fronts[at] = append(fronts[at], &trains[i])
	}
	rows := make([]pathRow, len(paths))
	for i, path := range paths {
		rows[i] = pathRow{path, []string{}}
		for j, at := range path.Blocks {
			for _, train := range fronts[at] {
				if follows(train.Path, path.Blocks[j:]) && !slices.Contains(rows[i].Trains, train.ID) {
					rows[i].Trains = append(rows[i].Trains, train.ID)
				}
			}
		}
	}
	return rows
}

func follows(going []string, rest []interlocking.PathBlock) bool {
	return len(going) >= len(rest) &&
		slices.EqualFunc(going[:len(rest)], rest, func(block string, b interlocking.PathBlock) bool { return block == b.Block })
}
