package protocol

import (
	"encoding/json"
	"maps"
	"reflect"
	"slices"

	"example.com/utcs/blocks"
)

// node is a part of a JSON Schema. It is this package's own, so that the protocol depends on no other module.
type node struct {
	Dialect     string           `json:"$schema,omitempty"`
	Ref         string           `json:"$ref,omitempty"`
	Title       string           `json:"title,omitempty"`
	Description string           `json:"description,omitempty"`
	Type        string           `json:"type,omitempty"`
	Const       string           `json:"const,omitempty"`
	Enum        []string         `json:"enum,omitempty"`
	Minimum     *int             `json:"minimum,omitempty"`
	Required    []string         `json:"required,omitempty"`
	Properties  map[string]*node `json:"properties,omitempty"`
	Others      *bool            `json:"additionalProperties,omitempty"`
	Items       *node            `json:"items,omitempty"`
	If          *node            `json:"if,omitempty"`
	Then        *node            `json:"then,omitempty"`
	AnyOf       []*node          `json:"anyOf,omitempty"`
	OneOf       []*node          `json:"oneOf,omitempty"`
	Definitions map[string]*node `json:"definitions,omitempty"`
}

// names lists the values of each type that has only a few.
var names = map[reflect.Type][]string{
	reflect.TypeFor[blocks.Direction](): {blocks.Forward.String(), blocks.Backward.String()},
	reflect.TypeFor[blocks.Lie]():       {blocks.Normal.String(), blocks.Reverse.String()},
	reflect.TypeFor[Role]():             words(RoleTrain, RolePoint, RoleCrossing, RoleOperator, RoleObserver),
	reflect.TypeFor[Ending]():           words(EndingLeave, EndingStable),
	reflect.TypeFor[Detection]():        words(Normal, Reverse, Moving, Lost),
	reflect.TypeFor[CrossingState]():    words(CrossingOpen, CrossingWarning, CrossingClosed, CrossingObstructed, CrossingFailed),
	reflect.TypeFor[Reason](): words(
		ReasonTrain, ReasonPoint, ReasonLevelCrossing, ReasonStop, ReasonSignal, ReasonBlocked, ReasonHold, ReasonEmergency,
		ReasonTraffic, ReasonEntry, ReasonReverse, ReasonNoPath, ReasonRange, ReasonJoin),
	reflect.TypeFor[Code](): words(
		CodeMalformed, CodeUnsupported, CodeUnexpected, CodeUnauthorized, CodeOverLimit, CodeUnknownID, CodeUnknownBlock,
		CodeUnknownDestination, CodeOccupied, CodeNoPath, CodeStale, CodeImplausible, CodeRefused, CodeSuperseded, CodeStorage),
	reflect.TypeFor[Action](): words(
		ActionHold, ActionEmergencyStop, ActionResume, ActionReroute, ActionCancelPath, ActionSetPriority, ActionGoFirst,
		ActionReleaseTrain, ActionReleaseTail, ActionPlaceVehicle, ActionRestrictSpeed, ActionLiftRestriction, ActionCloseBlock,
		ActionOpenBlock, ActionThrowPoint, ActionLockPoint, ActionUnlockPoint,
		ActionSetRoute, ActionCallOn, ActionShunt, ActionCancelRoute, ActionReleaseRoute, ActionEmergencyRelease, ActionAutomaticOn,
		ActionAutomaticOff, ActionFailLamp, ActionMendLamp, ActionFailSection, ActionMendSection, ActionReleaseSection,
		ActionNonStop, ActionFailDerailer, ActionMendDerailer),
}

func words[T ~string](values ...T) (all []string) {
	for _, value := range values {
		all = append(all, string(value))
	}
	return all
}

// Schema returns the JSON Schema (draft 7) of a frame. Each message is under "definitions" by its
// type, and each object within messages by its Go name. It is stricter than Decode in that it allows
// no null, and only the reasons, codes and other words of this version.
func Schema() []byte {
	root := &node{
		Dialect: "http://json-schema.org/draft-07/schema#", Title: "UTCS protocol",
		Description: "One text frame of the WebSocket. Distances are metres, speeds m/s and times seconds.",
		Definitions: map[string]*node{},
	}
	messages := envelopes()
	for name, s := range shapes {
		messages[name] = root.object(s)
	}
	messages["hello"].If = &node{Properties: map[string]*node{"role": {Const: string(RoleTrain)}}}
	messages["hello"].Then = &node{Required: []string{"length", "front"}}
	messages["status"].AnyOf = []*node{{Required: []string{"position"}}, {Required: []string{"state"}}}
	for _, name := range slices.Sorted(maps.Keys(messages)) {
		m := messages[name]
		m.Properties["type"], m.Required = &node{Type: "string", Const: name}, append([]string{"type"}, m.Required...)
		root.Definitions[name] = m
		root.OneOf = append(root.OneOf, reference(name))
	}
	text, _ := json.MarshalIndent(root, "", "  ") // a node always encodes
	return append(text, '\n')
}

func reference(name string) *node { return &node{Ref: "#/definitions/" + name} }

func (root *node) object(s *shape) *node {
	n := &node{Type: "object", Properties: map[string]*node{}}
	if s.closed {
		n.Others = new(false)
	}
	for _, f := range s.fields {
		if f.shape != nil {
			n.Properties[f.key] = root.value(f.shape)
		}
		if !f.optional {
			n.Required = append(n.Required, f.key)
		}
	}
	return n
}

// value returns the schema of a value, and adds the definitions that it refers to.
func (root *node) value(s *shape) *node {
	switch {
	case s.named || s.kind == reflect.String:
		return &node{Type: "string", Enum: names[s.of]}
	case s.kind == reflect.Bool:
		return &node{Type: "boolean"}
	case s.kind == reflect.Float64:
		return &node{Type: "number"}
	case s.kind == reflect.Int:
		return &node{Type: "integer"}
	case s.kind == reflect.Uint64:
		return &node{Type: "integer", Minimum: new(0)}
	case s.kind == reflect.Slice:
		return &node{Type: "array", Items: root.value(s.item)}
	}
	root.Definitions[s.of.Name()] = root.object(s)
	return reference(s.of.Name())
}

// envelopes are the messages of observers and of lockstep. They carry the types of packages above this one, which are left open.
func envelopes() map[string]*node {
	count, number, flag, object := &node{Type: "integer", Minimum: new(0)}, &node{Type: "number"}, &node{Type: "boolean"}, &node{Type: "object"}
	text, objects := &node{Type: "string"}, &node{Type: "array", Items: object}
	message := func(properties map[string]*node, required ...string) *node {
		return &node{Type: "object", Properties: properties, Required: required}
	}
	frame := map[string]*node{"seq": count, "full": flag, "at_s": number, "signalling": text, "emergency": flag, "gone": object, "events": objects}
	for _, table := range []string{"blocks", "points", "crossings", "trains", "signals", "routes", "sections", "derailers"} {
		frame[table] = &node{Type: "array", Items: &node{Type: "object", Required: []string{"id"}}}
	}
	return map[string]*node{
		"frame": message(frame, "seq", "at_s", "signalling", "emergency"),
		"step": message(map[string]*node{
			"seq": count, "time": number, "reconnected": flag, "path": reference("path"), "tables": object, "conflicts": objects, "events": objects,
		}, "seq", "time"),
		"done": message(map[string]*node{"ack": count, "until": number}, "ack"),
		"end":  message(map[string]*node{"seq": count, "result": object}, "seq", "result"),
	}
}
