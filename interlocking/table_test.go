package interlocking_test

import (
	"fmt"
	"log"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/blocks"
	"example.com/utcs/interlocking"
	"example.com/utcs/interlocking/internal/station"
	"example.com/utcs/internal/testbed"
)

func Example() {
	layout, err := blocks.Load("../examples/cases/figure4.layout.yaml")
	if err != nil {
		log.Fatal(err)
	}
	for _, path := range interlocking.New(layout).Paths() {
		fmt.Println(path.ID, path.Length, path.Blocks, path.Points)
	}
	// Output:
	// west-P 1460 [{j forward} {k forward} {r forward} {s forward}] map[51:reverse]
	// west-Q 1460 [{j forward} {k forward} {m forward} {n forward}] map[51:normal]
}

func lengths(layout *blocks.Layout) map[string]float64 {
	lengths := map[string]float64{}
	for _, path := range interlocking.New(layout).Paths() {
		lengths[path.ID] = path.Length
	}
	return lengths
}

func TestPathsEndAtTheNextStopOrBorder(t *testing.T) {
	assert.Equal(t, map[string]float64{
		"west-Loop 1": 2230, "Loop 1-east": 2100, "west-east": 4330, "east-Loop 2": 2230, "Loop 2-west": 2100, "east-west": 4330,
	}, lengths(testbed.Layout(t, "passing-loop")))
	assert.Equal(t, map[string]float64{"west-S1": 1190, "S1-east": 1210}, lengths(testbed.Layout(t, "metro")))
}

func TestH9APathLeadsRoundARing(t *testing.T) {
	assert.Equal(t, map[string]float64{"S-S": 900}, lengths(testbed.Parse(t, `
format: 1
name: Ring
speed_kmh: 60
tracks: [{id: a, from: x, to: y, length: 500}, {id: b, from: y, to: x, length: 400}]
stops: [{id: S, track: a, at: 100, direction: forward}]
`)))
}

func TestPathsDoNotMultiplyWithCrossovers(t *testing.T) {
	layout, err := station.New(2, station.Ladders(2, 40), nil).Build()
	require.NoError(t, err)
	assert.Len(t, lengths(layout), 2*2*2)
}

func TestS1S3WhatABlockExcludes(t *testing.T) {
	layout := testbed.Layout(t, "jurczak")
	table := interlocking.New(layout)
	block := func(name string) blocks.BlockID {
		id, _ := layout.BlockNamed(name)
		return id
	}
	assert.Equal(t, []blocks.BlockID{block("3.R")}, table.Fouls(block("3.N")))
	assert.Equal(t, []blocks.BlockID{block("4.R")}, table.Opposers(block("3.N")))
	assert.Empty(t, table.Opposers(block("8.N")))
}
