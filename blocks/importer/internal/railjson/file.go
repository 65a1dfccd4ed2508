package railjson

import (
	"encoding/json"
	"math"
	"strings"

	"example.com/utcs/internal/infile"
)

// infra is the part of a RailJSON file that is read.
type infra struct {
	Version           text               `json:"version"`
	TrackSections     []trackSection     `json:"track_sections"`
	Switches          []trackNode        `json:"switches"`
	TrackNodes        []trackNode        `json:"track_nodes"`
	ExtendedTypes     []switchType       `json:"extended_switch_types"`
	SwitchTypes       []switchType       `json:"switch_types"`        // before 3.4
	Links             []link             `json:"track_section_links"` // before 3.4
	SpeedSections     []speedSection     `json:"speed_sections"`
	Signals           []signal           `json:"signals"`
	BufferStops       []located          `json:"buffer_stops"`
	OperationalPoints []operationalPoint `json:"operational_points"`
	LevelCrossings    []levelCrossing    `json:"level_crossings"`
}

type trackSection struct {
	ID     text   `json:"id"`
	Length number `json:"length"`
	Slopes []struct {
		extent
		Gradient number `json:"gradient"`
	} `json:"slopes"`
	Curves []struct{} `json:"curves"`
	Geo    struct {
		Coordinates [][]number `json:"coordinates"`
	} `json:"geo"`
}

type extent struct {
	Begin number `json:"begin"`
	End   number `json:"end"`
}

type endpoint struct {
	Track    text `json:"track"`
	Endpoint text `json:"endpoint"`
}

type link struct {
	Src endpoint `json:"src"`
	Dst endpoint `json:"dst"`
}

type trackNode struct {
	ID         text                `json:"id"`
	SwitchType text                `json:"switch_type"`
	Delay      number              `json:"group_change_delay"`
	Ports      map[string]endpoint `json:"ports"`
}

type switchType struct {
	ID     text `json:"id"`
	Groups map[string][]struct {
		Src text `json:"src"`
		Dst text `json:"dst"`
	} `json:"groups"`
}

type speedSection struct {
	ID       text              `json:"id"`
	Limit    number            `json:"speed_limit"`
	ByTag    map[string]number `json:"speed_limit_by_tag"`
	OnRoutes []text            `json:"on_routes"`
	Ranges   []struct {
		extent
		Track      text `json:"track"`
		Directions text `json:"applicable_directions"`
	} `json:"track_ranges"`
}

type located struct {
	ID       text   `json:"id"`
	Track    text   `json:"track"`
	Position number `json:"position"`
}

type signal struct {
	located
	Direction text `json:"direction"`
	Logical   []struct {
		Settings map[string]text `json:"settings"`
	} `json:"logical_signals"`
}

type operationalPoint struct {
	ID         text      `json:"id"`
	Name       text      `json:"name"`
	Parts      []located `json:"parts"`
	Extensions struct {
		Identifier struct {
			Name text `json:"name"`
		} `json:"identifier"`
	} `json:"extensions"`
}

type levelCrossing struct {
	ID    text      `json:"id"`
	Name  text      `json:"name"`
	Parts []located `json:"parts"`
}

// text is a string, or the spelling of a number or a truth value in its place.
type text string

func (t *text) UnmarshalJSON(data []byte) error {
	spelt := string(data)
	if strings.HasPrefix(spelt, `"`) {
		if err := json.Unmarshal(data, &spelt); err != nil {
			return err
		}
	} else if spelt == "null" {
		spelt = ""
	}
	*t = text(infile.Trim(spelt))
	return nil
}

func (t text) word() string { return strings.ToLower(string(t)) }

// number is kept as it is spelt, in quotes or not, so that one that is absent is never 0.
type number = text

func (t text) value() (float64, bool) {
	const largest = 1e9
	value, ok := infile.Decimal(string(t))
	return value, ok && math.Abs(value) < largest
}
