package locking_test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestOnlyAFailedSectionThatATrainHasPassedIsReleased(t *testing.T) {
	p := newPanel(t, "jurczak")
	s := p.set("A-D")
	refusal := func(name string) error {
		_, err := p.ReleaseSection(p.section(name))
		return err
	}
	p.FailSection(p.section("JtA"), true)
	assert.ErrorContains(t, refusal("JtA"), "no train has entered")
	p.train("+JtA")
	assert.ErrorContains(t, refusal("JtA"), "a train is in")
	p.train("-JtA")
	assert.ErrorContains(t, refusal("JtA"), "has not been seen beyond")
	p.train("+Jz2, +Jz3, -Jz2")
	p.wait(time.Minute)
	assert.Equal(t, []string{"JtA", "Jz2", "Jz3", "Jt1"}, p.locked(s))
	require.NoError(t, refusal("JtA"))
	assert.Equal(t, []string{"Jz3", "Jt1"}, p.locked(s), "Jz2 goes with it, and the train keeps the rest")
}
