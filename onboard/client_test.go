package onboard_test

import (
	"context"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/central/server"
	"example.com/utcs/internal/testbed"
	"example.com/utcs/onboard"
)

func TestClientDrivesATrainThroughARealCentralUnit(t *testing.T) {
	layout := testbed.Parse(t, `
format: 1
name: Table top
speed_kmh: 80
ends: {west: border, east: border}
tracks: [{id: a, from: west, to: east, length: 1}]
`)
	central, err := server.Open(server.Config{Layout: layout})
	require.NoError(t, err)
	defer central.Close()
	listener, err := central.Listen("127.0.0.1:0")
	require.NoError(t, err)
	ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
	defer cancel()
	go central.Serve(ctx, listener) //nolint:errcheck // the client would fail

	class, err := onboard.NewClass(layout, onboard.Stock{ID: "toy", Length: 1, MaxSpeedKMH: 80, Acceleration: 5, Braking: 5, Ideal: true})
	require.NoError(t, err)
	train, err := onboard.NewTrain(class, through())
	require.NoError(t, err)
	var kinds []onboard.EventKind
	client := onboard.Client{URL: central.URL(listener), OnStep: func(train *onboard.Train) {
		for _, e := range train.Events() {
			kinds = append(kinds, e.Kind)
		}
	}}
	require.NoError(t, client.Run(ctx, train))
	assert.Equal(t, []onboard.EventKind{onboard.Entered, onboard.Departed, onboard.Left}, kinds)
	assert.Empty(t, central.Tables().Trains)
}
