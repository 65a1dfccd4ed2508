package starter

import (
	"fmt"
	"math"
	"slices"
)

const hour, day = 3600.0, 86400.0

func (t *train) times() (times []*float64, calls []call) {
	for _, c := range t.calls {
		for _, time := range []*float64{c.Arrive, c.Depart, c.Pass} {
			if time != nil {
				times, calls = append(times, time), append(calls, c)
			}
		}
	}
	return times, calls
}

// settleTimes carries times of day past midnight, and makes them count from the first departure.
func (t *timetable) settleTimes() {
	var starts []float64
	for _, train := range t.trains {
		times, calls := train.times()
		for i, time := range times {
			if i == 0 {
				starts = append(starts, *time)
			} else if behind := *times[i-1] - *time; t.byClock && math.Mod(behind, day) > day/2 {
				*time += day * math.Ceil(behind/day)
			}
			if *time < 0 || i > 0 && *time < *times[i-1] {
				t.Errorf(calls[i].row, "train %q goes back in time here; list its calls in order, with a 24-hour clock", train.id)
			}
		}
	}
	if !t.byClock || len(starts) == 0 {
		return
	}
	origin := firstOfDay(starts)
	for _, train := range t.trains {
		times, _ := train.times()
		shift := -origin
		if len(times) > 0 && *times[0] < origin {
			shift += day
			t.Account.Assumed.Add("trains that start in the small hours, taken to follow those of the evening", train.id)
		}
		for _, time := range times {
			*time += shift
		}
	}
	t.Account.Assumed.Say("the run begins with the first train, so time 0 is %s", clock(origin))
}

// firstOfDay returns the start that follows the night's pause. Trains before 04:00
// belong to the evening before if they are nearer to it than to the next morning.
func firstOfDay(starts []float64) float64 {
	slices.Sort(starts)
	first, pause := starts[0], starts[0]+day-starts[len(starts)-1]
	for i := 1; i < len(starts) && starts[i-1] < 4*hour && starts[len(starts)-1] < day; i++ {
		if gap := starts[i] - starts[i-1]; gap > pause {
			first, pause = starts[i], gap
		}
	}
	return first
}

func clock(seconds float64) string {
	whole := int(seconds)
	return fmt.Sprintf("%02d:%02d:%02d", whole/3600, whole/60%60, whole%60)
}
