package sumo

import (
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/onboard"
)

// ownStock is for SUMO alone. It has steady rates, since SUMO's rail model runs past a stop on a falling gradient.
func ownStock(s *scenario.Scenario) *element {
	file := newElement("routes")
	for i := range s.File.Stock {
		addStock(file, &s.File.Stock[i]).set("carFollowModel", "Krauss").set("sigma", "0").set("minGap", metres(s.Layout.Rules.Margin))
	}
	return file
}

// bridgeStock has the rail model. A bridge allows for gradients by itself.
func bridgeStock(s *scenario.Scenario) *element {
	file := newElement("routes")
	for i := range s.File.Stock {
		addStock(file, &s.File.Stock[i]).set("carFollowModel", "Rail").set("trainType", trainType(&s.File.Stock[i]))
	}
	return file
}

func addStock(file *element, s *onboard.Stock) *element {
	return file.add("vType", "id", idOf(s.ID), "vClass", "rail", "length", number(s.Length), "maxSpeed", number(s.MaxSpeedKMH/3.6),
		"accel", number(s.Acceleration), "decel", number(s.Braking), "speedFactor", "1", "speedDev", "0")
}

// trainType picks one of SUMO's own trains, which gives a stock its tractive effort, mass and resistance.
func trainType(s *onboard.Stock) string {
	switch {
	case s.MaxSpeedKMH > 160:
		return "ICE3"
	case s.Acceleration < 0.4 && s.MaxSpeedKMH <= 120:
		return "Freight"
	}
	return "RB425"
}
