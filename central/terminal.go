package central

import (
	"example.com/utcs/blocks"
	"example.com/utcs/central/internal/vital"
	"example.com/utcs/internal/problem"
	"example.com/utcs/protocol"
)

func (u *Unit) deviceNamed(role protocol.Role, name string) (vital.Device, *protocol.Error) {
	if role == protocol.RolePoint {
		if id, ok := u.layout.MachineNamed(name); ok {
			return vital.Device{ID: int32(id)}, nil
		}
		known := problem.Names(u.layout.Machines, func(m *blocks.Machine) string { return m.Name })
		return vital.Device{}, vital.Refusal(protocol.CodeUnknownID, "there is no point machine %q; %s", name, problem.Cure(name, known, "use the point's id, or its machine's if it has one"))
	}
	if id, ok := u.layout.CrossingNamed(name); ok {
		return vital.Device{Crossing: true, ID: int32(id)}, nil
	}
	known := problem.Names(u.layout.Crossings, func(c *blocks.Crossing) string { return c.Name })
	return vital.Device{}, vital.Refusal(protocol.CodeUnknownID, "there is no level crossing %q; %s", name, problem.Cure(name, known, "name one that the layout has"))
}

func (u *Unit) greetTerminal(in *Input, l *link, hello *protocol.Hello) *protocol.Error {
	device, err := u.deviceNamed(hello.Role, hello.ID)
	if err != nil {
		return err
	}
	had, _ := u.terminal(device)
	if err := u.core.ConnectTerminal(vital.Link(in.Link), in.Connection, device, hello); err != nil {
		return err
	}
	l.device, u.disturbed = device, u.takeOver(had, in.Link)
	return nil
}

func (u *Unit) status(in *Input, l *link, s *protocol.Status) *protocol.Error {
	if s.Ack > l.sent {
		return vital.Refusal(protocol.CodeImplausible, "ack %d answers nothing: the latest seq sent on this connection is %d", s.Ack, l.sent)
	}
	_, before := u.terminal(l.device)
	if err := u.core.Status(vital.Link(in.Link), l.device, s, in.Age); err != nil {
		return err
	}
	u.watch.Status(&l.conduct, u.core.Now(), l.device, s)
	_, now := u.terminal(l.device)
	u.disturbed = now != before
	switch {
	case now == before:
	case now == string(protocol.Lost):
		u.alarm("point", l.id, "point %s has lost detection", l.id)
	case now == string(protocol.CrossingFailed) || now == string(protocol.CrossingObstructed):
		u.alarm("crossing", l.id, "level crossing %s is %s", l.id, now)
	}
	if u.randomPlanner == nil {
		u.control.Proved(l.device)
	}
	return nil
}

// terminal returns a terminal's connection, and the position or the state that it last gave.
func (u *Unit) terminal(d vital.Device) (_ vital.Connection, condition string) {
	if d.Crossing {
		x := u.core.Crossing(blocks.CrossingID(d.ID))
		return x.Connection, string(x.State)
	}
	m := u.core.Machine(blocks.MachineID(d.ID))
	return m.Connection, string(m.Position)
}
