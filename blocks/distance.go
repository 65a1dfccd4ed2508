package blocks

import (
	"math"
	"strconv"
)

// Distance is a length or an offset in whole millimetres.
type Distance int64

// Units of Distance.
const (
	Millimetre Distance = 1
	Metre               = 1000 * Millimetre
	Kilometre           = 1000 * Metre
)

// representation absorbs the error of binary fractions, so that 0.1 m is 100 mm rounded either way.
const representation = 1e-5

// Metres converts to the nearest millimetre.
func Metres(m float64) Distance { return Distance(math.Round(m * 1000)) }

// MetresDown converts to the millimetre at or below m.
func MetresDown(m float64) Distance { return Distance(math.Floor(m*1000 + representation)) }

// MetresUp converts to the millimetre at or above m.
func MetresUp(m float64) Distance { return Distance(math.Ceil(m*1000 - representation)) }

// Metres returns the distance in metres.
func (d Distance) Metres() float64 { return float64(d) / 1000 }

// String returns the distance as, for example, "12.5 m".
func (d Distance) String() string { return strconv.FormatFloat(d.Metres(), 'f', -1, 64) + " m" }
