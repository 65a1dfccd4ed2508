package main

import (
	"encoding/json"
	"maps"
	"net"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"testing"
	"time"

	"github.com/google/jsonschema-go/jsonschema"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/internal/testbed"
	"example.com/utcs/internal/testbed/wire"
)

// trafficCheck validates frames against the printed schema. It allows no key that the schema lacks.
type trafficCheck struct {
	t      *testing.T
	schema *jsonschema.Resolved
	// unseen is the types of which no frame has come, and checked the patterns of keys and words that have.
	unseen, checked map[string]bool
}

func newTrafficCheck(t *testing.T) *trafficCheck {
	var schema jsonschema.Schema
	require.NoError(t, json.Unmarshal([]byte(exits(t, exitOK, "schema", "protocol")), &schema))
	c := &trafficCheck{t: t, unseen: map[string]bool{}, checked: map[string]bool{}}
	for _, definition := range schema.Definitions {
		definition.AdditionalProperties = &jsonschema.Schema{Not: &jsonschema.Schema{}}
	}
	for _, message := range schema.OneOf {
		c.unseen[path.Base(message.Ref)] = true
	}
	var err error
	c.schema, err = schema.Resolve(nil)
	require.NoError(t, err)
	return c
}

var digits = regexp.MustCompile(`\d+`)

// frame skips a frame that differs from an earlier one only in its digits, since a run has many thousands.
func (c *trafficCheck) frame(text string) {
	pattern := digits.ReplaceAllString(text, "0")
	if c.checked[pattern] {
		return
	}
	c.checked[pattern] = true
	var message map[string]any
	require.NoError(c.t, json.Unmarshal([]byte(text), &message))
	require.NoError(c.t, c.schema.Validate(message), text)
	delete(c.unseen, message["type"].(string))
}

func TestRealTrafficFitsTheSchema(t *testing.T) {
	t.Parallel()
	check := newTrafficCheck(t)
	demo := testbed.Path(t, "examples", "demo", "demo.scenario.yaml")

	// Trains and terminals, in whole runs.
	for _, scenario := range []string{demo, joiningScenario(t)} {
		_, trace := prints(t, exitOK, "run", scenario, "--trace")
		for _, found := range regexp.MustCompile(`(?m)(?:->|<-) (\{"type":.*\})$`).FindAllStringSubmatch(trace, -1) {
			check.frame(found[1])
		}
	}

	// An observer, an operator, a train with no map and a refusal, under serve.
	_, site := serveProcess(t, testbed.Case(t, "figure4.layout.yaml"), t.TempDir(), "--signalling", "hybrid")
	train := site.Join("train", "A", wire.Body("k", 500)+`,"describe_track":true`)
	check.frame(string(train.Report("k", 500).Raw))
	check.frame(string(train.Ask("path", `,"to":"nowhere"`).Raw))
	operator, observer := site.Join("operator", "desk", ""), site.Join("observer", "wall", "")
	check.frame(string(observer.Read().Raw))
	const command = `{"type":"command","seq":2,"action":"release_train","train":"A"}`
	operator.Write(command)
	check.frame(command)
	check.frame(string(operator.Read().Raw))
	for range 5 {
		check.frame(string(observer.Read().Raw))
	}

	// A dispatcher, in lockstep.
	address := freeAddress(t)
	startUTCS(t, nil, "run", demo, "--lockstep", "dispatcher", "--listen", address)
	require.Eventually(t, func() bool { return listens(address) }, wire.Patience, 20*time.Millisecond)
	dispatcher := wire.Site{T: t, URL: "http://" + address}.Dial()
	dispatcher.Write(`{"type":"hello","seq":1,"protocol":1,"role":"operator","id":"desk"}`)
	for m := (wire.Message{}); m.Type != "end"; {
		_, frame, err := dispatcher.Socket.ReadMessage()
		require.NoError(t, err)
		require.NoError(t, json.Unmarshal(frame, &m))
		check.frame(string(frame))
		if m.Type == "step" {
			done := `{"type":"done","ack":` + strconv.FormatUint(m.Seq, 10) + `,"until":` + strconv.FormatUint(60*m.Seq, 10) + `}`
			dispatcher.Write(done)
			check.frame(done)
		}
	}
	assert.Empty(t, slices.Sorted(maps.Keys(check.unseen)), "every type of message is seen")
}

// joiningScenario has trains that leave at a stop, stable and are joined, which the demo lacks.
func joiningScenario(t *testing.T) string {
	file := filepath.Join(t.TempDir(), "joining.scenario.yaml")
	require.NoError(t, os.WriteFile(file, []byte(`
format: 1
layout: `+strconv.Quote(testbed.Case(t, "figure4.layout.yaml"))+`
stock:
  - {id: unit, length: 60, max_speed_kmh: 80, acceleration: 1, braking: 1}
  - {id: pair, length: 120, max_speed_kmh: 80, acceleration: 1, braking: 1}
services:
  - {id: first, stock: unit, from: west, to: Q}
  - {id: second, stock: unit, from: west, to: Q, first: 60, joins: first}
  - {id: both, stock: pair, formed_by: first, from: Q, to: west}
  - {id: brief, stock: unit, from: west, to: P, first: 120}
  - {id: last, stock: unit, from: west, to: P, first: 180, ending: stable}
`), 0o600))
	return file
}

func listens(address string) bool {
	connection, err := net.Dial("tcp", address)
	return err == nil && connection.Close() == nil
}
