package figure

import (
	"fmt"
	"math"
	"strconv"
)

// Axis is one scale of a chart. It spans the data, out to round numbers.
type Axis struct {
	// Label names the quantity and its unit.
	Label string
	// FromZero makes it include 0.
	FromZero bool
	// Tight ends it just beyond the data, and not at the next round number.
	Tight bool
	// Clock labels seconds as hours and minutes.
	Clock bool
	// Marks are named places, ruled across the chart and labelled on its far side.
	Marks []Mark
}

// Mark is a named value on an axis, such as a station.
type Mark struct {
	At    float64
	Label string
}

// scale maps values to pixels.
type scale struct {
	low, high, step float64
	from, to        float64
	clock           bool
}

func (a Axis) scale(low, high float64) scale {
	if low > high { // no data
		low, high = 0, 1
	}
	if a.FromZero {
		low, high = min(low, 0), max(high, 0)
		if -low < high/100 { // the tip of an error bar does not deserve a tick of its own
			low = 0
		}
	}
	if high-low < 1e-9 {
		high = low + max(1, math.Abs(low)/10)
	}
	step := roundStep((high - low) / 8)
	if a.Clock {
		step = clockStep((high - low) / 8)
	}
	if pad := (high - low) / 100; a.Tight {
		low, high = low-pad, high+pad
	} else {
		low, high = math.Floor(low/step+1e-9)*step, math.Ceil(high/step-1e-9)*step
	}
	return scale{low: low, high: high, step: step, clock: a.Clock}
}

// roundStep returns the least of 1, 2 or 5 times a power of ten that is not below least.
func roundStep(least float64) float64 {
	power := math.Pow(10, math.Floor(math.Log10(least)))
	for _, factor := range []float64{1, 2, 5} {
		if factor*power >= least*(1-1e-9) {
			return factor * power
		}
	}
	return 10 * power
}

// clockStep returns the least round number of seconds, minutes or hours that is not below some seconds.
func clockStep(least float64) float64 {
	for _, unit := range []float64{1, 60} {
		for _, count := range []float64{1, 2, 5, 10, 15, 30} {
			if count*unit >= least {
				return count * unit
			}
		}
	}
	return 3600 * math.Ceil(least/3600)
}

func (s scale) at(value float64) float64 {
	return s.from + (value-s.low)/(s.high-s.low)*(s.to-s.from)
}

func (s scale) ticks() []Mark {
	decimals := max(0, -int(math.Floor(math.Log10(s.step)+1e-9)))
	var ticks []Mark
	for i := int64(math.Ceil(s.low/s.step - 1e-9)); float64(i) <= s.high/s.step+1e-9; i++ {
		value := float64(i) * s.step
		text := strconv.FormatFloat(value, 'f', decimals, 64)
		if s.clock {
			text = fmt.Sprintf("%d:%02d", int64(value)/3600, int64(value)/60%60)
		}
		if s.clock && s.step < 60 {
			text += fmt.Sprintf(":%02d", int64(value)%60)
		}
		ticks = append(ticks, Mark{value, text})
	}
	return ticks
}
