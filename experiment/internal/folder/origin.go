package folder

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"runtime"
	"strconv"
	"strings"

	"example.com/utcs/blocks"
	"example.com/utcs/experiment/internal/page"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/internal/outfile"
	"example.com/utcs/internal/problem"
	"example.com/utcs/internal/version"
	"example.com/utcs/internal/yamlfile"
)

// Format is the version of result.json, and of the tables beside it.
const Format = 1

// ScenarioFile is where a folder keeps the scenario that its results came from.
const ScenarioFile = "inputs/scenario.yaml"

// Origin opens every result.json, and says how to make the folder again.
type Origin struct {
	Format  int    `json:"format"`
	Kind    string `json:"kind"`
	Version string `json:"version"`
	// Platform matters to the last digits, since some processors fuse a multiplication with an addition.
	Platform string `json:"platform"`
	Seed     int64  `json:"seed"`
	// Command is to be run inside the folder.
	Command string `json:"command"`
}

// Vacant returns a problem if dir holds anything, unless overwrite is set.
// The results of a newer format are never overwritten, or mixed with this one's.
func Vacant(dir string, overwrite bool) error {
	path := filepath.Join(dir, "result.json")
	var found struct{ Format int }
	if data, err := os.ReadFile(path); err == nil && json.Unmarshal(data, &found) == nil && found.Format > Format {
		return problem.In(path, 0, "format %d is newer than this program writes (%d); choose another folder, or upgrade utcs", found.Format, Format)
	}
	return outfile.VacantFolder(dir, overwrite)
}

// Inputs is a scenario and its layout, as the text of two files that lie side by side.
type Inputs struct {
	Scenario string `json:"scenario"`
	Layout   string `json:"layout"`
}

// InputsOf writes out a scenario.
func InputsOf(s *scenario.Scenario) Inputs {
	file := s.File.Clone()
	file.Layout = "layout.yaml"
	return Inputs{string(yamlfile.Encode(file, "")), string(yamlfile.Encode(LayoutFile(s), ""))}
}

// LayoutFile returns a scenario's layout as it was written, without any signals that were placed on it.
func LayoutFile(s *scenario.Scenario) *blocks.File {
	if s.PlacedSignals == "" {
		return s.Layout.File
	}
	file := *s.Layout.File
	file.Signals = nil
	return &file
}

// Parse is the inverse of InputsOf.
func (in Inputs) Parse() (*scenario.Scenario, error) {
	return scenario.Parse("scenario.yaml", []byte(in.Scenario), func(name string) (*blocks.Layout, error) {
		return blocks.Parse(name, []byte(in.Layout))
	})
}

// Finish writes a scenario's files, and the report with an account of where it
// came from. Command is the subcommand, and flags are those that bear on the results.
func (f *Folder) Finish(report *page.Page, s *scenario.Scenario, command string, flags []string) Origin {
	words := []string{"utcs", command, ScenarioFile}
	for _, flag := range flags {
		words = append(words, quote(flag))
	}
	origin := Origin{
		Format: Format, Kind: command, Version: version.String(), Platform: runtime.GOOS + "/" + runtime.GOARCH,
		Seed: s.File.Seed, Command: strings.Join(append(words, "--out", "again"), " "),
	}
	inputs := InputsOf(s)
	f.File(ScenarioFile, []byte(inputs.Scenario))
	f.File("inputs/layout.yaml", []byte(inputs.Layout))

	report.Heading("How this was made")
	report.Paragraph(fmt.Sprintf("By utcs %s on %s, from seed %d. To make it again, run this in the folder of results:",
		origin.Version, origin.Platform, origin.Seed))
	report.Code(origin.Command)
	report.Folded(ScenarioFile, inputs.Scenario)
	report.Folded("inputs/layout.yaml", inputs.Layout)
	f.File("report.html", report.HTML())
	return origin
}

// Figure writes a picture as NAME.svg, and adds it to a report.
func (f *Folder) Figure(report *page.Page, name string, svg []byte, caption string) {
	f.File(name+".svg", svg)
	report.Figure(svg, caption)
}

// Numbered names the first of several files plainly, and the others NAME-2, NAME-3.
func Numbered(name string, i int) string {
	if i == 0 {
		return name
	}
	return name + "-" + strconv.Itoa(i+1)
}

var plainWord = regexp.MustCompile(`^[\w.,:=/+-]+$`)

func quote(word string) string {
	if plainWord.MatchString(word) {
		return word
	}
	return "'" + strings.ReplaceAll(word, "'", `'\''`) + "'"
}
