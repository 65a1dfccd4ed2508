package live

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"slices"
	"strings"

	"example.com/utcs/blocks"
	"example.com/utcs/cmd/utcs/internal/clock"
	"example.com/utcs/experiment"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/internal/web"
	"example.com/utcs/protocol"
)

const (
	mostBody    = 4 << 10
	longestStep = 3600 // s
	mostQueued  = 100
	// poorAdhesion is the braking rate on wet leaves, in m/s².
	poorAdhesion = 0.35
)

// state is the answer of every route under /api/v1/demo.
type state struct {
	Time        float64                    `json:"time_s"`
	Speed       float64                    `json:"speed"`
	Paused      bool                       `json:"paused"`
	KeepRunning bool                       `json:"keep_running"`
	Services    []string                   `json:"services"`
	Faults      []breakage                 `json:"faults"`
	Kinds       map[protocol.Role][]string `json:"kinds"`
	Added       string                     `json:"added,omitempty"`
}

// breakage is a fault of one train or terminal.
type breakage struct {
	Target protocol.Role `json:"target"`
	ID     string        `json:"id"`
	Fault  string        `json:"fault"`
}

// breakable is what the controls offer, and the kind that each is in a scenario.
var breakable = []struct {
	target protocol.Role
	fault  string
	kind   scenario.FaultKind
}{
	{protocol.RoleTrain, "silent", scenario.SilentTrain},
	{protocol.RoleTrain, "split", scenario.SplitTrain},
	{protocol.RoleTrain, "failed", scenario.FailedTrain},
	{protocol.RoleTrain, "stop_dead", scenario.Derailment},
	{protocol.RoleTrain, "low_adhesion", scenario.LowAdhesion},
	{protocol.RolePoint, "silent", scenario.RadioOutage},
	{protocol.RolePoint, "jammed", scenario.JammedPoint},
	{protocol.RolePoint, "undetected", scenario.LostDetection},
	{protocol.RoleCrossing, "silent", scenario.RadioOutage},
	{protocol.RoleCrossing, "failed", scenario.FailedCrossing},
	{protocol.RoleCrossing, "obstructed", scenario.ObstructedCrossing},
}

// subject is the field of a fault that names a target of a role.
func subject(f *scenario.Fault, target protocol.Role) *string {
	switch target {
	case protocol.RolePoint:
		return &f.Point
	case protocol.RoleCrossing:
		return &f.Crossing
	}
	return &f.Train
}

func (d *Demo) state(added string) state {
	s := state{Time: d.sim.Now().Seconds(), KeepRunning: d.keepRunning, Services: []string{}, Faults: []breakage{}, Kinds: map[protocol.Role][]string{}, Added: added}
	s.Speed, s.Paused = d.clock.State()
	for _, service := range d.scenario.File.Services {
		s.Services = append(s.Services, service.ID)
	}
	for _, b := range breakable {
		s.Kinds[b.target] = append(s.Kinds[b.target], b.fault)
		for _, f := range d.sim.Faults() {
			id := *subject(f, b.target)
			if f.Kind == b.kind && id != "" && (b.target != protocol.RoleTrain || d.hasTrain(id)) {
				s.Faults = append(s.Faults, breakage{b.target, id, b.fault})
			}
		}
	}
	return s
}

func (d *Demo) hasTrain(id string) bool {
	return slices.ContainsFunc(d.sim.Trains(), func(t *experiment.Train) bool { return t.ID == id })
}

func (d *Demo) getState(w http.ResponseWriter, _ *http.Request) {
	d.mu.Lock()
	s := d.state("")
	d.mu.Unlock()
	web.Reply(w, http.StatusOK, s)
}

// control is a route that reads a request, applies it between two steps, and answers with the state.
func control[T any](d *Demo, apply func(T) (added string, err error)) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		var request T
		var s state
		decoder := json.NewDecoder(http.MaxBytesReader(w, r.Body, mostBody))
		decoder.DisallowUnknownFields()
		err := decoder.Decode(&request)
		if err == nil || errors.Is(err, io.EOF) {
			var added string
			d.mu.Lock()
			added, err = apply(request)
			s = d.state(added)
			d.mu.Unlock()
		}
		if err != nil {
			web.Refuse(w, http.StatusBadRequest, protocol.CodeRefused, err.Error())
			return
		}
		web.Reply(w, http.StatusOK, s)
	}
}

type clockRequest struct {
	Paused      *bool    `json:"paused"`
	Speed       *float64 `json:"speed"`
	Step        *float64 `json:"step"`
	KeepRunning *bool    `json:"keep_running"`
}

func (d *Demo) setClock(r clockRequest) (string, error) {
	if r.Step != nil && (*r.Step <= 0 || *r.Step > longestStep) {
		return "", fmt.Errorf("step is %v, but must be above 0 and at most %d seconds", *r.Step, longestStep)
	}
	if r.Speed != nil {
		if err := clock.CheckSpeed(*r.Speed); err != nil {
			return "", err
		}
		d.clock.SetSpeed(*r.Speed)
	}
	if r.Paused != nil {
		d.clock.SetPaused(*r.Paused)
	}
	if r.Step != nil {
		d.clock.Step(scenario.Seconds(*r.Step))
	}
	if r.KeepRunning != nil {
		d.setKeepRunning(*r.KeepRunning)
	}
	return "", nil
}

type trainRequest struct {
	Service string `json:"service"`
}

func (d *Demo) addTrain(r trainRequest) (string, error) {
	trains := d.scenario.Trains
	at := slices.IndexFunc(trains, func(t scenario.Train) bool { return t.Service.ID == cmp.Or(r.Service, t.Service.ID) })
	if len(trains) == 0 {
		return "", errors.New("a layout has no trains to add; connect your own, or give the demo a scenario")
	}
	if at < 0 {
		return "", fmt.Errorf("there is no service %q; use one of %s", r.Service, strings.Join(d.state("").Services, ", "))
	}
	if d.sim.Queued() >= mostQueued {
		return "", fmt.Errorf("%d trains are waiting to enter already", mostQueued)
	}
	return d.offer(&trains[at]), nil
}

type faultRequest struct {
	breakage
	On *bool `json:"on"`
}

func (d *Demo) setFault(r faultRequest) (string, error) {
	for _, b := range breakable {
		if b.target != r.Target || b.fault != r.Fault {
			continue
		}
		id, known := d.resolve(r.Target, r.ID)
		if !known {
			return "", fmt.Errorf("there is no %s %q", r.Target, r.ID)
		}
		fault := scenario.Fault{Kind: b.kind, Rate: new(poorAdhesion)}
		*subject(&fault, r.Target) = id
		d.sim.SetFault(fault, r.On == nil || *r.On)
		return "", nil
	}
	return "", fmt.Errorf("%q is no fault of a %q; see the kinds that GET /api/v1/demo lists", r.Fault, r.Target)
}

// resolve returns the id by which a fault names a target: for a point, its machine's.
func (d *Demo) resolve(target protocol.Role, id string) (string, bool) {
	layout := d.scenario.Layout
	switch target {
	case protocol.RoleTrain:
		return id, !d.isGuestTrain(id)
	case protocol.RoleCrossing:
		_, known := layout.CrossingNamed(id)
		return id, known
	}
	if _, known := layout.MachineNamed(id); known {
		return id, true
	}
	if at := slices.IndexFunc(layout.Points, func(p blocks.Point) bool { return p.Name == id }); at >= 0 {
		return layout.Machines[layout.Points[at].Machine].Name, true
	}
	return "", false
}
