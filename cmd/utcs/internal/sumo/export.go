// Package sumo writes a layout and its scenario as files that Eclipse SUMO runs.
package sumo

import (
	"example.com/utcs/blocks"
	"example.com/utcs/central"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/interlocking/routes"
	"example.com/utcs/internal/yamlfile"
)

// The files of an export.
const (
	ConfigFile       = "utcs.sumocfg"
	bridgeConfigFile = "bridge.sumocfg"
	netFile          = "utcs.net.xml"
	bridgeNetFile    = "bridge.net.xml"
	additionsFile    = "utcs.add.xml"
	routeFile        = "utcs.rou.xml"
	bridgeStockFile  = "bridge.rou.xml"
	layoutFile       = "utcs.layout.yaml"
	scenarioFile     = "utcs.scenario.yaml"
)

// File is one file of an export. They all go in one folder.
type File struct {
	Name string
	Data []byte
}

// Export returns the files for a scenario, which may have no services, and says what SUMO's own files leave out or change.
func Export(s *scenario.Scenario) (files []File, notes []string, err error) {
	layout, written, placed := s.Layout, *s.Layout.File, s.PlacedSignals
	if placed != "" {
		written.Signals = nil
	} else if len(layout.Signals) == 0 {
		// SUMO's trains are kept apart only by signals.
		if layout, placed, err = routes.PlaceFor(layout, routes.Placement{}, nil); err != nil {
			return nil, nil, err
		}
	}
	n := newNetwork(layout, leadLength(s))
	vehicles := vehiclesOf(s)
	var found []*route
	if len(vehicles) > 0 {
		if found, err = n.findRoutes(s, vehicles); err != nil {
			return nil, nil, err
		}
	}
	changed := changes{placedSignals: placed, singleLines: n.clearSingleLines(found), misfits: n.level()}
	addStarters(found)
	changed.outOfRange = outOfRange(found)
	const comment = `SUMO's files in this folder were made from this by "utcs export". It has all that they leave out.`
	files = []File{{layoutFile, yamlfile.Encode(&written, comment)}}
	if s.File.Format != 0 {
		copied := s.File.Clone()
		copied.Layout = layoutFile
		files = append(files, File{scenarioFile, yamlfile.Encode(copied, comment)})
	}
	return append(files,
		File{netFile, n.netFile(true).document()},
		File{bridgeNetFile, n.netFile(false).document()},
		File{additionsFile, n.additions().document()},
		File{routeFile, n.routeFile(s, found, vehicles).document()},
		File{bridgeStockFile, bridgeStock(s).document()},
		File{bridgeConfigFile, bridgeConfig(s).document()},
		File{ConfigFile, ownConfig(s, changed.singleLines).document()},
	), changed.notes(s), nil
}

// leadLength has room for any train, and for its approach.
func leadLength(s *scenario.Scenario) (length blocks.Distance) {
	for i := range s.Trains {
		length = max(length, blocks.Metres(s.Trains[i].Stock.Length)+approach(&s.Trains[i]))
	}
	return length + 100*blocks.Metre
}

// ownConfig has the settings by which SUMO runs alone.
func ownConfig(s *scenario.Scenario, singleLines bool) *element {
	// A deadlock ends with a warning, and an ordinary wait with none.
	file := config(s, netFile, routeFile, "1800")
	if s.Signalling == central.Moving && !singleLines {
		file.add("railsignal-moving-block", "value", "true")
	}
	if s.File.Duration != nil {
		file.add("end", "value", number(*s.File.Duration))
	}
	return file
}

// bridgeConfig has those by which a bridge adds the trains, and holds them for as long as it likes.
func bridgeConfig(s *scenario.Scenario) *element {
	return config(s, bridgeNetFile, bridgeStockFile, "-1")
}

func config(s *scenario.Scenario, net, vehicles, teleportAfter string) *element {
	file := newElement("configuration")
	file.add("net-file", "value", net)
	file.add("route-files", "value", vehicles)
	file.add("additional-files", "value", additionsFile)
	if s.Step > 0 {
		file.add("step-length", "value", seconds(s.Step))
	}
	file.add("xml-validation", "value", "never") // or it may fetch its schemas
	file.add("collision.action", "value", "warn")
	file.add("collision.mingap-factor", "value", "0")
	file.add("time-to-teleport", "value", teleportAfter)
	return file
}
