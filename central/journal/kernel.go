package journal

import (
	"bytes"
	"fmt"

	"example.com/utcs/blocks"
	"example.com/utcs/central"
)

// kernel runs this program's unit on another's inputs. Once the two have differed, those may be
// any at all, and a journal must still be read whole: so a panic only ends this run of the unit.
type kernel struct {
	unit    *central.Unit // nil if it is not running
	encoder Encoder
	answer  answer
}

// answer is what the kernel made of an input. It is good until the next.
type answer struct {
	effects *central.Effects
	frames  [][]byte
	digest  Digest
}

func (k *kernel) running() bool { return k.unit != nil }

func (k *kernel) stop() { k.unit = nil }

func (k *kernel) stopOnFailure(err *error) {
	if cause := recover(); cause != nil {
		*err = fmt.Errorf("the kernel failed: %v", cause)
	}
	if *err != nil {
		k.stop()
	}
}

func (k *kernel) resume(layout *blocks.Layout, checkpoint []byte) (err error) {
	defer k.stopOnFailure(&err)
	k.unit, err = central.Resume(layout, bytes.NewReader(checkpoint))
	return err
}

func (k *kernel) step(in central.Input) (_ *answer, err error) {
	defer k.stopOnFailure(&err)
	a := &k.answer
	a.effects = k.unit.Step(in)
	if a.frames, a.digest, err = k.encoder.Encode(a.effects); err != nil {
		return nil, err
	}
	return a, nil
}

func (k *kernel) tables() (_ *central.Tables, err error) {
	defer k.stopOnFailure(&err)
	return new(k.unit.Tables()), nil
}

// decision gives the answer as a Recorder would have kept it. A nil answer is an empty one.
func (a *answer) decision() (d decision) {
	if a == nil {
		return d
	}
	for i, frame := range a.frames {
		d.Sent = append(d.Sent, sent{a.effects.Send[i].Link, frame})
	}
	d.Verdict, d.Events = a.effects.Verdict, a.effects.Events
	return d
}
