package console

import (
	"math"
	"net/http"
	"strconv"

	"example.com/utcs/central/recording"
	"example.com/utcs/internal/web"
	"example.com/utcs/protocol"
)

// framesBudget bounds one answer, so that a jump of the slider is quick on any railway.
const framesBudget = 1 << 20

// Playback serves the console with a recording behind it, in place of a central unit.
func Playback(r *recording.Recording) http.Handler {
	mux := http.NewServeMux()
	mux.Handle("GET /", Handler(playback))
	mux.HandleFunc("GET /api/v1/layout", func(w http.ResponseWriter, _ *http.Request) {
		web.Reply(w, http.StatusOK, r.Layout.File)
	})
	mux.HandleFunc("GET /api/v1/playback", func(w http.ResponseWriter, _ *http.Request) {
		from, to := r.Span()
		web.Reply(w, http.StatusOK, map[string]float64{"from_s": from, "to_s": to})
	})
	mux.HandleFunc("GET /api/v1/playback/frames", func(w http.ResponseWriter, request *http.Request) {
		var span [2]float64
		for i, key := range [2]string{"after", "until"} {
			var err error
			if span[i], err = strconv.ParseFloat(request.URL.Query().Get(key), 64); err != nil || math.IsNaN(span[i]) {
				web.Refuse(w, http.StatusBadRequest, protocol.CodeMalformed, key+" must be a time in seconds")
				return
			}
		}
		frames, err := r.Frames(span[0], span[1], framesBudget)
		if err != nil {
			web.Refuse(w, http.StatusInternalServerError, protocol.CodeStorage, err.Error())
			return
		}
		web.Reply(w, http.StatusOK, map[string][]recording.Frame{"frames": frames})
	})
	return mux
}
