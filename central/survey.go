package central

import (
	"errors"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/path"
	"example.com/utcs/protocol"
)

// A Way is track that a train runs over without changing ends.
type Way = path.Way

// A Surveyor finds the ways of trains beforehand, by the search that a unit uses. One goroutine at a time may use it.
type Surveyor struct{ unit *Unit }

// NewSurveyor returns the surveyor of a layout under a signalling.
func NewSurveyor(layout *blocks.Layout, signalling Signalling) (*Surveyor, error) {
	unit, err := blank(layout, Options{Signalling: signalling})
	if err != nil {
		return nil, err
	}
	return &Surveyor{unit}, nil
}

// Ways says where a train would be sent that offers itself with a hello and asks for a path, or why it could not be. The
// best way is cut where the train changes ends. The others are pieces of those that traffic control may choose, such as loops.
func (s *Surveyor) Ways(hello protocol.Hello, p *protocol.Path) (best, others []Way, err error) {
	u := s.unit
	defer u.Step(Input{Kind: Disconnected})
	hello.Seq, hello.Offered = 1, true
	for _, answer := range u.Step(Input{Kind: Received, Message: &hello}).Send {
		if refusal, refused := answer.Message.(*protocol.Error); refused {
			return nil, nil, errors.New(refusal.Message)
		}
	}
	train := u.control.Train(hello.ID)
	if train == nil {
		return nil, nil, errors.New("it is no train on this layout")
	}
	journey, refusal := u.control.Ways(train, p)
	if refusal != nil {
		return nil, nil, errors.New(refusal.Message)
	}
	return journey.BestWays(u.layout), journey.OtherWays(u.layout), nil
}
