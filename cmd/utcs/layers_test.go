package main

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"example.com/utcs/cmd/utcs/internal/surface"
)

// layer is a group of packages, which may import each other and the layers that it names. Tests are not bound by it.
type layer struct {
	name    string
	imports string
	// packages lie in folder, and "." is the folder itself.
	folder, packages string
}

// layers runs from the bottom up: a layer names only layers above it on the page.
var layers = []layer{
	{"files", "", "internal", "account infile outfile problem sheet version yamlfile"},
	{"blocks", "files", "blocks", "."},
	{"protocol", "blocks", "protocol", "."},
	{"helpers", "files blocks protocol", "internal", "keyring randomlayout testbed testbed/wire tokens web wsclient"},
	{"importer", "files blocks", "blocks/importer", ". internal/line internal/network internal/osm internal/railjson internal/railml internal/xmlfile"},
	{"table", "blocks", "interlocking", "."},
	{"routes", "files blocks table", "interlocking", "routes locking tabular internal/station"},

	// The kernel. Safety rests on vital, which knows nothing of those who make requests of it.
	{"vital", "blocks protocol table", "central/internal", "vital"},
	{"dispatch", "", "central", "dispatch"},
	{"path", "blocks vital", "central/internal", "path"},
	{"plan", "blocks protocol vital dispatch path", "central/internal", "plan detach"},
	{"records", "blocks protocol routes vital", "central/internal", "records"},
	{"signalbox", "files blocks protocol routes vital path plan records", "central/internal", "signalbox"},
	{"movement", "files blocks protocol routes vital dispatch path plan records signalbox", "central/internal", "movement"},
	{"random", "blocks protocol vital", "central/internal", "random"},
	{"onlookers", "blocks protocol vital records", "central/internal", "profile conduct"},
	{"explore", "", "central/internal", "explore"},
	{"central", "files blocks protocol routes vital dispatch path plan records signalbox movement random onlookers", "central", "."},

	{"server", "files blocks protocol helpers table dispatch central", "central", "console journal recording server store internal/tablediff"},
	{"onboard", "files blocks protocol helpers", "onboard", "."},
	{"terminals", "files blocks protocol helpers", "terminals", "."},

	// The referee sees the kernel only from outside.
	{"referee", "blocks protocol central onboard", "experiment", "referee"},
	{"experiment", "files blocks protocol helpers table routes dispatch central server onboard terminals referee", "experiment",
		". capacity headway lockstep results scenario starter study sweep verify " +
			"internal/blocking internal/delay internal/figure internal/folder internal/page internal/tidy internal/trace internal/trial"},
	{"examples", "blocks dispatch experiment", "examples", ". policy"},
	{"binary", "files blocks protocol helpers importer table routes dispatch central server onboard terminals referee experiment examples", "cmd/utcs",
		". internal/clock internal/conform internal/eulynx internal/live internal/load internal/sumo internal/surface"},
	{"tools", "", "tools", "mutate plant release"},
}

// notForVital would give the vital core I/O, chance or threads. It may import the rest of the standard library, and no other module.
var notForVital = []string{"os", "net", "syscall", "math/rand", "crypto/rand", "sync", "unsafe"}

func TestImportsRunOneWay(t *testing.T) {
	for _, p := range ownPackages(t) {
		for _, fault := range importFaults(p) {
			t.Error(fault)
		}
	}
}

func TestALayerNamesOnlyLowerLayers(t *testing.T) {
	var lower []string
	for _, l := range layers {
		assert.Subset(t, lower, strings.Fields(l.imports), l.name)
		assert.NotContains(t, lower, l.name)
		lower = append(lower, l.name)
	}
}

func TestAWrongImportIsFound(t *testing.T) {
	const module = "example.com/utcs/"
	for _, c := range []struct {
		from, to string
		faults   int
	}{
		{"central/internal/vital", "slices", 0},
		{"central/internal/vital", module + "interlocking", 0},
		{"central/internal/vital", module + "interlocking/routes", 1},
		{"central/internal/vital", module + "central/internal/path", 1},
		{"central/internal/vital", module + "internal/problem", 1},
		{"central/internal/vital", "os", 1},
		{"central/internal/vital", "math/rand/v2", 1},
		{"central/internal/vital", "github.com/rs/zerolog", 1},
		{"central/internal/plan", module + "central/internal/movement", 1},
		{"experiment/referee", module + "central/internal/vital", 1},
		{"internal/web", module + "central", 1},
		{"central/unplaced", "slices", 1},
	} {
		assert.Len(t, importFaults(surface.Package{ImportPath: module + c.from, Imports: []string{c.to}}), c.faults, "%s imports %s", c.from, c.to)
	}
}

func importFaults(p surface.Package) (faults []string) {
	own := layerOf(p)
	if own == nil {
		return []string{p.Path() + " is in no layer; add it to the table in layers_test.go"}
	}
	for _, path := range p.Imports {
		if imported := (surface.Package{ImportPath: path}); !own.mayImport(imported) {
			faults = append(faults, fmt.Sprintf("%s, in the layer %q, may not import %s", p.Path(), own.name, imported.Path()))
		}
	}
	return faults
}

func layerOf(p surface.Package) *layer {
	for i, l := range layers {
		for name := range strings.FieldsSeq(l.packages) {
			if p.Path() == strings.TrimSuffix(l.folder+"/"+name, "/.") {
				return &layers[i]
			}
		}
	}
	return nil
}

func (l *layer) mayImport(p surface.Package) bool {
	if p.Own() {
		other := layerOf(p)
		return other != nil && (other == l || slices.Contains(strings.Fields(l.imports), other.name))
	}
	if l.name != "vital" {
		return true
	}
	top, _, _ := strings.Cut(p.ImportPath, "/")
	standard := !strings.Contains(top, ".")
	return standard && !slices.ContainsFunc(notForVital, func(barred string) bool { return strings.HasPrefix(p.ImportPath+"/", barred+"/") })
}
