package sumo

import (
	"encoding/xml"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/blocks"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/internal/testbed"
)

// parsed is as much of a network or a file of routes as the tests read.
type parsed struct {
	Edges []struct {
		ID   string `xml:"id,attr"`
		Bidi string `xml:"bidi,attr"`
		Lane struct {
			Speed  float64 `xml:"speed,attr"`
			Length float64 `xml:"length,attr"`
			Shape  string  `xml:"shape,attr"`
		} `xml:"lane"`
	} `xml:"edge"`
	Connections []struct {
		From   string `xml:"from,attr"`
		To     string `xml:"to,attr"`
		Signal string `xml:"tl,attr"`
	} `xml:"connection"`
	Routes []struct {
		Edges string `xml:"edges,attr"`
	} `xml:"route"`
}

func export(t *testing.T, s *scenario.Scenario) (folder fstest.MapFS, files parsed, notes string) {
	written, list, err := Export(s)
	require.NoError(t, err)
	folder = fstest.MapFS{}
	for _, file := range written {
		folder[file.Name] = &fstest.MapFile{Data: file.Data}
	}
	require.NoError(t, xml.Unmarshal(folder[netFile].Data, &files))
	require.NoError(t, xml.Unmarshal(folder[routeFile].Data, &files))
	return folder, files, strings.Join(list, "\n")
}

func TestEveryExampleComesBackAndHasConnectedRoutes(t *testing.T) {
	paths, err := filepath.Glob(testbed.Path(t, "examples", "*", "*.scenario.yaml"))
	require.NoError(t, err)
	require.NotEmpty(t, paths)
	for _, path := range paths {
		s, err := scenario.Load(path)
		require.NoError(t, err)
		written := s.Layout.File
		// Signals that are placed for a run are no part of the layout.
		fixed := s.File.Clone()
		fixed.Signalling = "fixed"
		signalled, err := s.Rebuild(fixed)
		require.NoError(t, err)

		for _, s := range []*scenario.Scenario{s, signalled} {
			folder, files, _ := export(t, s)
			back, err := blocks.Parse(path, folder[layoutFile].Data)
			require.NoError(t, err)
			assert.Equal(t, written, back.File, path)
			again, err := scenario.LoadFS(folder, scenarioFile)
			require.NoError(t, err)
			assert.Equal(t, s.File.Services, again.File.Services, path)

			connected := map[[2]string]bool{}
			for _, c := range files.Connections {
				connected[[2]string{c.From, c.To}] = true
			}
			for _, r := range files.Routes {
				edges := strings.Fields(r.Edges)
				for i := 1; i < len(edges); i++ {
					require.True(t, connected[[2]string(edges[i-1:])], "%s: %s", path, edges[i-1:i+1])
				}
			}
		}
	}
}

func TestABlockIsCutWhereItChanges(t *testing.T) {
	layout := testbed.Parse(t, `
format: 1
name: Bank
speed_kmh: 72
ends: {a: buffer, c: buffer}
tracks:
  - {id: -t 1, from: a, to: b, length: 1000, speeds: [[400, 36]], gradients: [[0, 10], [700, 0]]}
  - {id: u, from: b, to: c, length: 50, one_way: true}
speed_limits: [{speed_kmh: 18, blocks: [-t 1], extent: [0, 400], direction: backward}]
signals: [{id: S, track: -t 1, at: 700, direction: forward, role: block}]`)
	_, files, _ := export(t, &scenario.Scenario{Layout: layout, File: &scenario.File{}})
	var got []string
	for _, e := range files.Edges {
		got = append(got, strings.Join([]string{e.ID, e.Bidi, number(e.Lane.Length), number(e.Lane.Speed), e.Lane.Shape}, " | "))
	}
	assert.Equal(t, []string{
		"%2Dt%201#0 | -%2Dt%201#0 | 400 | 20 | 0,0,0 400,0,4",
		"-%2Dt%201#0 | %2Dt%201#0 | 400 | 5 | 400,0,4 0,0,0",
		"%2Dt%201#1 | -%2Dt%201#1 | 300 | 10 | 400,0,4 700,0,7",
		"-%2Dt%201#1 | %2Dt%201#1 | 300 | 10 | 700,0,7 400,0,4",
		"%2Dt%201#2 | -%2Dt%201#2 | 300 | 10 | 700,0,7 1000,0,7",
		"-%2Dt%201#2 | %2Dt%201#2 | 300 | 10 | 1000,0,7 700,0,7",
		"u |  | 50 | 20 | 1000,0,7 1050,0,7",
	}, got)
	assert.Equal(t, []string{"%2Dt%201#1"}, signalledEdges(files))
}

func signalledEdges(files parsed) (edges []string) {
	for _, c := range files.Connections {
		if c.Signal != "" {
			edges = append(edges, c.From)
		}
	}
	return edges
}

func TestASingleLineHasSignalsOnlyWhereATrainCanBePassed(t *testing.T) {
	s, err := scenario.Load(testbed.Case(t, "passing-loop.scenario.yaml"))
	require.NoError(t, err)
	_, files, notes := export(t, s)
	for _, edge := range signalledEdges(files) {
		assert.NotContains(t, edge, "-line")
	}
	assert.Subset(t, signalledEdges(files), []string{"west@in", "east@in", "main#1", "-loop#1"})
	assert.Contains(t, notes, "where trains run both ways")
	assert.Contains(t, notes, "level crossings")
	assert.NotContains(t, notes, "diamond")
}

func TestARingThatOnlyRisesIsNoted(t *testing.T) {
	layout := testbed.Parse(t, `
format: 1
name: Stairs
speed_kmh: 50
tracks:
  - {id: a, from: x, to: y, length: 500, gradients: [[0, 10]]}
  - {id: b, from: y, to: x, length: 500}`)
	_, _, notes := export(t, &scenario.Scenario{Layout: layout, File: &scenario.File{}})
	assert.Contains(t, notes, "blocks that have another gradient: 1")
}
