package osm

import (
	"math"

	"example.com/utcs/blocks"
)

// A grid finds the things near a place.
type grid[T any] struct {
	reach float64
	cells map[[2]int][]T
}

func newGrid[T any](reach float64) grid[T] { return grid[T]{reach, map[[2]int][]T{}} }

func (g grid[T]) cell(place blocks.Coordinate) [2]int {
	return [2]int{int(math.Floor(place[0] / g.reach)), int(math.Floor(place[1] / g.reach))}
}

func (g grid[T]) add(place blocks.Coordinate, thing T) {
	g.cells[g.cell(place)] = append(g.cells[g.cell(place)], thing)
}

// around returns all that is within reach of a place, and some that is farther.
func (g grid[T]) around(place blocks.Coordinate) []T {
	var things []T
	middle := g.cell(place)
	for i := range 9 {
		things = append(things, g.cells[[2]int{middle[0] + i%3 - 1, middle[1] + i/3 - 1}]...)
	}
	return things
}
