// Package demo is the railway that "utcs demo" runs by default.
package demo

import (
	"embed"

	"example.com/utcs/experiment/scenario"
)

//go:embed *.yaml
var files embed.FS

// Scenario loads the built-in railway and its timetable.
func Scenario() (*scenario.Scenario, error) { return scenario.LoadFS(files, "demo.scenario.yaml") }
