package main

import (
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestThePolicyLetsTheExpressRunAsIfAlone(t *testing.T) {
	var out strings.Builder
	require.NoError(t, compare(&out, "merge.scenario.yaml"))
	finish := func(policy, train string) float64 {
		found := regexp.MustCompile(policy + ": " + train + ` finishes at (\S+) s`).FindStringSubmatch(out.String())
		require.NotNil(t, found, out.String())
		seconds, err := strconv.ParseFloat(found[1], 64)
		require.NoError(t, err)
		return seconds
	}
	assert.Less(t, finish("FirstCome", "freight"), finish("FirstCome", "express"))
	assert.Less(t, finish("leastLoss", "express"), finish("leastLoss", "freight"))
	// It starts at 40 s, and runs 15,040 m at 120 km/h, from rest and to rest at 0.8 m/s².
	const speed = 120 / 3.6
	assert.InDelta(t, 40+15040/speed+speed/0.8, finish("leastLoss", "express"), 10)
}
