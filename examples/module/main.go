// This program is a Go module of its own. It imports UTCS, and asks how much a
// slow radio holds up trains that follow each other closely into a station.
//
//	cd examples/module && go run .
package main

import (
	"context"
	"fmt"
	"log"

	"example.com/utcs/blocks"
	"example.com/utcs/experiment"
	"example.com/utcs/experiment/scenario"
)

const station = `
format: 1
layout: ../cases/metro.layout.yaml
stock:
  - {id: metro, length: 120, max_speed_kmh: 80, acceleration: 1, braking: 1}
services:
  - {id: out, stock: metro, from: west, stops: [S1], to: east, dwell: 30, first: 0, every: 72, count: 10}
`

func main() {
	base, err := scenario.Parse("station", []byte(station), blocks.Load)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("radio delay (s)  arrived  held up (s a train)")
	for _, delay := range []float64{0, 0.5, 1, 2} {
		file := base.File.Clone()
		file.Radio.Delay = delay
		variant, err := file.Build(base.Layout)
		if err != nil {
			log.Fatal(err)
		}
		result, err := experiment.Run(context.Background(), variant, experiment.Options{})
		if err != nil {
			log.Fatal(err)
		}
		if result.Failed() {
			log.Fatalf("violations: %v; stuck: %v", result.Violations, result.Stuck)
		}
		hindered := 0.0
		for _, journey := range result.Journeys {
			hindered += journey.Hindered
		}
		fmt.Printf("%15.1f  %7d  %19.1f\n", delay, result.Arrived, hindered/float64(result.Trains))
	}
}
