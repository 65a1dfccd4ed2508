package central

// Detects reports whether a train is in a section that some route must prove clear. A conventional
// railway would detect it there from the trackside, and the unit takes its reports for that.
func (u *Unit) Detects(train string) bool {
	t := u.control.Train(train)
	return t != nil && u.control.Box().Detects(&t.Train)
}
