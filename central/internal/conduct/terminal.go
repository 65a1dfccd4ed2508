package conduct

import (
	"time"

	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/vital"
	"example.com/utcs/protocol"
)

const (
	// commandChances is how many commands may have no effect and no ack, since they may have been lost.
	commandChances = 10
	// briefThrow is a movement that may fall between two statuses.
	briefThrow = 2 * time.Second
)

const (
	normal, reverse, moving = string(protocol.Normal), string(protocol.Reverse), string(protocol.Moving)
	open, closed, warning   = string(protocol.CrossingOpen), string(protocol.CrossingClosed), string(protocol.CrossingWarning)
)

// opposite has the conditions in which a terminal rests.
func opposite(condition string) string {
	switch condition {
	case normal:
		return reverse
	case reverse:
		return normal
	case open:
		return closed
	case closed:
		return open
	}
	return ""
}

// Command notes a command that has been sent to a terminal.
func (c *Client) Command(now time.Duration, m protocol.Message) {
	var wanted string
	switch m := m.(type) {
	case *protocol.Throw:
		wanted = string(protocol.Locked(m.Position))
	case *protocol.Close:
		wanted = closed
	case *protocol.Open:
		wanted = open
	default:
		return
	}
	past := &c.Terminal
	past.Commanded = true
	if wanted != past.Wanted {
		past.FromRest = past.Settled == opposite(wanted) && past.Ack >= past.Command
		past.Wanted, past.Command, past.CommandAt = wanted, m.Head().Seq, now
	}
}

// Status judges a status that was believed.
func (w *Watch) Status(c *Client, now time.Duration, d vital.Device, s *protocol.Status) {
	past, shown := &c.Terminal, string(s.Position)
	if d.Crossing {
		shown = string(s.State)
	}
	if shown == past.Shown && s.Ack == past.Ack && s.Ack >= past.Command { // as nearly every one does
		past.Seq, past.Commanded = s.Seq, false
		return
	}
	h, role := hearing{Watch: w, Client: c, now: now}, "point"
	if d.Crossing {
		h.id, role = w.layout.Crossings[d.ID].Name, "level crossing"
		h.judgeWarning(&w.layout.Crossings[d.ID], s)
	} else {
		h.id = w.layout.Machines[d.ID].Name
		h.judgeTravel(&w.layout.Machines[d.ID], s)
	}
	h.judgeAck(role, shown, s.Ack)
	past.Seq, past.Ack, past.Shown = s.Seq, s.Ack, shown
}

// skips reports whether a terminal has gone from one rest to the other, with no status between that could have been lost.
func (h *hearing) skips(shown string, seq uint64) bool {
	past := &h.Terminal
	return shown == opposite(past.Shown) && seq == past.Seq+1
}

func (h *hearing) judgeTravel(machine *blocks.Machine, s *protocol.Status) {
	shown, mustShow := string(s.Position), machine.ThrowTime > briefThrow || h.now < h.Terminal.CommandAt+machine.ThrowTime/2
	if mustShow && shown == h.Terminal.Wanted && h.skips(shown, s.Seq) {
		h.find(noTravel, `point %s has gone from %s to %s at once; report "moving" until the blades are locked`, h.id, h.Terminal.Shown, shown)
	}
}

func (h *hearing) judgeWarning(crossing *blocks.Crossing, s *protocol.Status) {
	past := &h.Terminal
	tooSoon := past.Wanted == closed && past.FromRest && h.now < past.CommandAt+crossing.WarningTime-vital.RadioAllowance
	if s.State == protocol.CrossingClosed && crossing.WarningTime > 0 && (tooSoon || h.skips(closed, s.Seq)) {
		h.find(noWarning, `level crossing %s has closed without its warning of %g s; report "warning" until the barriers are down`, h.id, crossing.WarningTime.Seconds())
	}
}

func (h *hearing) judgeAck(role, shown string, ack uint64) {
	past := &h.Terminal
	if past.Commanded {
		past.Commanded, past.Unanswered = false, past.Unanswered+1
	}
	answered := ack >= past.Command
	left := past.Settled != "" && (shown == opposite(past.Settled) || shown == moving || shown == warning && past.Settled == open)
	switch {
	case ack > past.Ack:
		past.Unanswered, past.Settled, past.Acted = 0, "", false
	case left && answered:
		h.find(uncommanded, "%s %s was %s, and is %s with no command; stay as you were last told", role, h.id, past.Settled, shown)
		past.Settled = ""
	case left:
		past.Settled, past.Acted = "", true
	case answered:
	case past.Acted && past.Unanswered > 1 || past.Unanswered > commandChances:
		h.find(unacknowledged, `%s %s does not acknowledge command %d, so its status proves nothing; set "ack" to the seq of the latest command`, role, h.id, past.Command)
	}
	if opposite(shown) != "" && (ack == 0 || answered && (past.Wanted == "" || shown == past.Wanted)) {
		past.Settled = shown
	}
}
