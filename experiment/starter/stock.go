package starter

import (
	"cmp"
	"maps"
	"math"
	"slices"
	"strconv"

	"example.com/utcs/internal/problem"
	"example.com/utcs/internal/yamlfile"
	"example.com/utcs/onboard"
)

// stockFile is railtoolkit's rolling stock, schema 2022.05, in tonnes, metres, km/h, newtons and per mille.
type stockFile struct {
	Version  string      `json:"schema_version,omitempty"`
	Trains   []formation `json:"trains,omitempty"`
	Vehicles []vehicle   `json:"vehicles"`
}

type formation struct {
	ID       string   `json:"id"`
	Vehicles []string `json:"formation"`
}

type vehicle struct {
	ID           string       `json:"id"`
	Type         string       `json:"vehicle_type" enum:"traction unit,multiple unit,passenger,freight"`
	Length       float64      `json:"length"`
	Mass         float64      `json:"mass"`
	Load         float64      `json:"load_limit,omitempty"`
	DrivenMass   *float64     `json:"mass_traction,omitempty"`
	SpeedLimit   *float64     `json:"speed_limit,omitempty"`
	Braking      *float64     `json:"a_braking,omitempty"`
	RotationMass *float64     `json:"rotation_mass,omitempty"`
	Base         float64      `json:"base_resistance,omitempty"`
	Rolling      float64      `json:"rolling_resistance,omitempty"`
	Air          float64      `json:"air_resistance,omitempty"`
	Effort       [][2]float64 `json:"tractive_effort,omitempty"`
}

func (v *vehicle) pulls() bool { return v.Type == "traction unit" || v.Type == "multiple unit" }

const standardGravity = 9.80665

// RollingStock reads the trains of a railtoolkit file, and adds to an account. In
// a file with no trains, each vehicle that can pull is one.
func RollingStock(name string, data []byte, notes *Account) ([]onboard.Stock, error) {
	var file stockFile
	doc, err := yamlfile.DecodeForeign(name, data, &file)
	if err != nil {
		return nil, err
	}
	vehicles, unused := map[string]*vehicle{}, map[string]bool{}
	lone := len(file.Trains) == 0
	for i := range file.Vehicles {
		v := &file.Vehicles[i]
		if v.check(doc); vehicles[v.ID] != nil {
			doc.Errorf(&v.ID, "another vehicle has the id %q; give each its own", v.ID)
		}
		if vehicles[v.ID], unused[v.ID] = v, true; lone && v.pulls() {
			file.Trains = append(file.Trains, formation{v.ID, []string{v.ID}})
		}
	}
	if len(file.Trains) == 0 {
		doc.Errorf(&file.Vehicles, "no vehicle can pull; add a traction unit or a multiple unit")
	}
	var stock []onboard.Stock
	for i := range file.Trains {
		train := &file.Trains[i]
		var formed []*vehicle
		for j, id := range train.Vehicles {
			if delete(unused, id); vehicles[id] == nil {
				doc.Errorf(&train.Vehicles[j], "there is no vehicle %q; %s", id, problem.Cure(id, maps.Keys(vehicles), "name one under vehicles"))
			} else {
				formed = append(formed, vehicles[id])
			}
		}
		if len(formed) == len(train.Vehicles) && !slices.ContainsFunc(formed, (*vehicle).pulls) {
			doc.Errorf(&train.Vehicles, "train %q has nothing to pull it; add a traction unit or a multiple unit", train.ID)
		}
		if doc.Err() == nil {
			stock = append(stock, couple(train.ID, formed, notes))
		}
	}
	notes.Read.Say("railtoolkit rolling stock, schema %s: trains %d, vehicles %d", file.Version, len(file.Trains), len(file.Vehicles))
	for _, id := range slices.Sorted(maps.Keys(unused)) {
		notes.LeftOut.Add("vehicles that are in no train", id)
	}
	notes.LeftOut.Say("the names, pictures and kinds of power of vehicles")
	return stock, doc.Err()
}

func (v *vehicle) check(doc *yamlfile.Document) {
	doc.Within(&v.Length, "length", 0.1, 10_000)
	doc.Within(&v.Mass, "mass", 0.1, 100_000)
	doc.Within(&v.Load, "load_limit", 0, 100_000)
	doc.Within(v.DrivenMass, "mass_traction", 0, v.Mass)
	doc.Within(v.SpeedLimit, "speed_limit", 1, 600)
	doc.Within(v.Braking, "a_braking", -5, 5)
	doc.Within(v.RotationMass, "rotation_mass", 1, 2)
	doc.Within(&v.Base, "base_resistance", 0, 1000)
	doc.Within(&v.Rolling, "rolling_resistance", 0, 1000)
	doc.Within(&v.Air, "air_resistance", 0, 1000)
	for i := range v.Effort {
		doc.Within(&v.Effort[i][0], "a speed", 0, 1000)
		doc.Within(&v.Effort[i][1], "a tractive effort", 0, 1e8)
		if i > 0 && v.Effort[i][0] <= v.Effort[i-1][0] {
			doc.Errorf(&v.Effort[i][0], "%g km/h comes after %g km/h; list the tractive effort by rising speed", v.Effort[i][0], v.Effort[i-1][0])
		}
	}
}

// couple makes one train of vehicles. What the file leaves out is as TrainRuns.jl assumes it.
func couple(id string, vehicles []*vehicle, notes *Account) onboard.Stock {
	s := onboard.Stock{ID: id, MaxSpeedKMH: math.Inf(1), Braking: math.Inf(1), ResistanceKN: &[3]float64{}}
	passenger := slices.ContainsFunc(vehicles, func(v *vehicle) bool { return v.Type == "passenger" || v.Type == "multiple unit" })
	var empty, inertia float64
	for _, v := range vehicles {
		s.Length, s.MassT, empty = s.Length+v.Length, s.MassT+v.Mass+v.Load, empty+v.Mass
		inertia += v.Mass * v.rotationMass(notes)
		s.MaxSpeedKMH = min(s.MaxSpeedKMH, *cmp.Or(v.SpeedLimit, &s.MaxSpeedKMH))
		s.Braking = min(s.Braking, math.Abs(*cmp.Or(v.Braking, &s.Braking)))
		for i, term := range v.resistance(passenger) {
			s.ResistanceKN[i] += term
		}
	}
	if math.IsInf(s.MaxSpeedKMH, 1) {
		s.MaxSpeedKMH = 140
		notes.Assumed.Add("trains with no speed limit, given 140 km/h", id)
	}
	if math.IsInf(s.Braking, 1) {
		if s.Braking = 0.225; passenger {
			s.Braking = 0.375
		}
		notes.Assumed.Add("trains with no a_braking, given 0.375 m/s² for passengers and 0.225 for freight", id)
	}
	// The file's rate is the gentle one that timetables are planned with, and protection needs the one that the brakes can give.
	emergency := 0.5
	if passenger {
		emergency = 0.8
	}
	s.EmergencyBraking = new(significant(max(emergency, 1.2*s.Braking)))
	notes.Assumed.Say("emergency braking of 0.8 m/s² for passengers and 0.5 for freight, or 1.2 times a_braking if that is more")
	s.Length, s.MassT, s.RotatingMass = significant(s.Length), significant(s.MassT), significant(inertia/empty-1)
	for i, term := range s.ResistanceKN {
		s.ResistanceKN[i] = significant(term)
	}
	s.TractiveEffortKN = effortOf(vehicles, notes)
	strongest := slices.MaxFunc(s.TractiveEffortKN, func(a, b [2]float64) int { return cmp.Compare(a[1], b[1]) })
	s.Acceleration = min(math.Ceil(100*strongest[1]/s.MassT/(1+s.RotatingMass))/100, 5)
	notes.Assumed.Say("every vehicle is fully loaded, and the rest of the safe braking model has its defaults")
	return s
}

func significant(value float64) float64 {
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(value, 'g', 6, 64), 64)
	return rounded
}

func (v *vehicle) rotationMass(notes *Account) float64 {
	if v.RotationMass != nil {
		return *v.RotationMass
	}
	notes.Assumed.Say("a rotation mass of 1.09 for powered vehicles and 1.06 for others, where none is given")
	if v.pulls() {
		return 1.09
	}
	return 1.06
}

// resistance returns A, B and C in kN for a speed in km/h. The formulas are those that TrainRuns.jl
// takes from Wende (2003): his own for powered vehicles, Sauthoff's for coaches and Strahl's for wagons.
func (v *vehicle) resistance(passenger bool) [3]float64 {
	const perMille, reference = standardGravity / 1000, 100 // kN a tonne, and km/h
	var constant, linear, air, headwind float64
	switch loaded := v.Mass + v.Load; {
	case v.pulls():
		driven := *cmp.Or(v.DrivenMass, &v.Mass)
		constant, air, headwind = v.Base*driven+v.Rolling*(v.Mass-driven), v.Air*v.Mass, 15
	case passenger:
		constant, linear, air, headwind = v.Base*loaded, v.Rolling*loaded/reference, v.Air*loaded, 15
	default:
		constant, air = v.Base*loaded, v.Air*loaded
	}
	air /= reference * reference
	return [3]float64{perMille * (constant + air*headwind*headwind), perMille * (linear + 2*air*headwind), perMille * air}
}

// effortOf sums the curves of the powered vehicles, in kN.
func effortOf(vehicles []*vehicle, notes *Account) [][2]float64 {
	const adhesion = 0.2
	var curves [][][2]float64
	var speeds []float64
	for _, v := range vehicles {
		curve := v.Effort
		if !v.pulls() {
			continue
		} else if len(curve) == 0 {
			curve = [][2]float64{{0, 1000 * adhesion * standardGravity * *cmp.Or(v.DrivenMass, &v.Mass)}}
			notes.Assumed.Add("powered vehicles with no tractive effort, given a fifth of their driven weight", v.ID)
		}
		curves = append(curves, curve)
		for _, point := range curve {
			speeds = append(speeds, point[0])
		}
	}
	slices.Sort(speeds)
	var sum [][2]float64
	for _, speed := range slices.Compact(speeds) {
		newtons := 0.0
		for _, curve := range curves {
			newtons += effortAt(curve, speed)
		}
		point := [2]float64{speed, significant(newtons / 1000)}
		if n := len(sum); n > 1 && sum[n-1][1] == point[1] && sum[n-2][1] == point[1] {
			sum = sum[:n-1] // the middle of a level stretch says nothing
		}
		sum = append(sum, point)
	}
	return sum
}

func effortAt(curve [][2]float64, speed float64) float64 {
	after, _ := slices.BinarySearchFunc(curve, speed, func(point [2]float64, speed float64) int { return cmp.Compare(point[0], speed) })
	if after == 0 || after == len(curve) {
		return curve[min(after, len(curve)-1)][1]
	}
	a, b := curve[after-1], curve[after]
	return a[1] + (b[1]-a[1])*(speed-a[0])/(b[0]-a[0])
}
