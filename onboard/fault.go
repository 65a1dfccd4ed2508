package onboard

// Fault is something that goes wrong with a train.
type Fault string

// The faults.
const (
	// Silent is a train that neither sends nor hears. It runs on until its authority expires.
	Silent Fault = "silent"
	// Split is a train whose rear half stops dead. The front half brakes, and reports
	// that it is not complete. Healing brings the rear half up to it.
	Split Fault = "split"
	// Failed is a train that brakes and stays where it stops, still reporting.
	Failed Fault = "failed"
	// StopDead is a failed train that stops at once, as if it had been derailed.
	StopDead Fault = "stop_dead"
)

type faults struct {
	silent, split, failed, dead bool
	strandedRear                float64 // of a split train
	adhesion                    float64 // 0 is no cap
	overrun                     float64
}

func (f *faults) immobile() bool { return f.split || f.failed || f.dead }

// grip is as much of an effort, of traction or of braking, as the rails will take.
func (f *faults) grip(effort float64) float64 {
	if f.adhesion > 0 && effort > f.adhesion {
		return f.adhesion
	}
	return effort
}

// SetFault begins or heals a fault. It ignores a fault that is not one of this package's.
func (t *Train) SetFault(fault Fault, on bool) {
	f := &t.faults
	switch fault {
	case Silent:
		f.silent = on
	case Split:
		f.strandedRear, f.split = t.rear(), on
		t.locate()
	case Failed:
		f.failed = on
	case StopDead:
		if f.dead = on; on {
			t.speed = 0
		}
	}
	if f.immobile() {
		t.trip("the train has a fault: " + string(fault))
	}
}

// SetAdhesion caps the rate, in m/s², that the rails give to braking and to
// traction. The train does not know of it. A rate of 0 lifts the cap.
func (t *Train) SetAdhesion(rate float64) { t.faults.adhesion = rate }

// SetOverrun makes the train take each new limit to lie some metres farther on than it does.
func (t *Train) SetOverrun(metres float64) { t.faults.overrun = metres }
