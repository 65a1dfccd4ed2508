package sample

import "testing"

func TestWeak(t *testing.T) {
	if Cap(90, 80) != 80 || Cap(80, 80) != 80 || !Clear(60, false) || Halvings(4) != 3 {
		t.Fail()
	}
}

func TestBoundary(t *testing.T) {
	if !Clear(50, false) {
		t.Fail()
	}
}
