package console_test

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/central"
	"example.com/utcs/central/console"
	"example.com/utcs/internal/testbed"
)

func ExampleHandler() {
	answer := httptest.NewRecorder()
	console.Handler(console.Live).ServeHTTP(answer, httptest.NewRequest(http.MethodGet, "/console.json", nil))
	fmt.Print(answer.Body)
	// Output: {"mode":"live"}
}

func TestThePageMayLoadNothingFromOutside(t *testing.T) {
	answer := httptest.NewRecorder()
	console.Handler(console.Live).ServeHTTP(answer, httptest.NewRequest(http.MethodGet, "/", nil))
	assert.Contains(t, answer.Body.String(), `src="main.js"`)
	assert.Contains(t, answer.Header().Get("Content-Security-Policy"), "default-src 'self';")
}

func TestPlaybackRefusesTimesThatAreNone(t *testing.T) {
	url := playFrames(t, testbed.Layout(t, "figure4"), central.Tables{})
	for query, status := range map[string]int{
		"after=-1&until=1e9": http.StatusOK, "after=5&until=1": http.StatusOK,
		"after=0": http.StatusBadRequest, "after=NaN&until=1": http.StatusBadRequest,
	} {
		response, err := http.Get(url + "/api/v1/playback/frames?" + query)
		require.NoError(t, err)
		response.Body.Close()
		assert.Equal(t, status, response.StatusCode, query)
	}
}
