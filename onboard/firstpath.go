package onboard

import "example.com/utcs/protocol"

// FirstPath returns the path that a train with this plan asks for first, for a program that takes its place.
func FirstPath(class *Class, plan Plan) (*protocol.Path, error) {
	t, err := NewTrain(class, plan)
	if err != nil {
		return nil, err
	}
	return t.composePath(), nil
}
