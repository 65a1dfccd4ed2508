package results_test

import (
	"context"
	"fmt"
	"log"
	"os"
	"path/filepath"
	"strings"

	"example.com/utcs/experiment"
	"example.com/utcs/experiment/results"
	"example.com/utcs/experiment/scenario"
)

func must[T any](value T, err error) T {
	if err != nil {
		log.Fatal(err)
	}
	return value
}

func ExampleRecorder() {
	dir := must(os.MkdirTemp("", "results"))
	defer os.RemoveAll(dir)
	s := must(scenario.Load("../../examples/study/station.scenario.yaml"))
	recorder := must(results.NewRecorder(dir, s, results.Options{}))
	sim := must(experiment.Start(s, experiment.Options{}))
	for sim.Step() {
		recorder.Observe(sim)
	}
	if err := recorder.Finish(context.Background(), sim); err != nil {
		fmt.Println(err)
	}
	header, _, _ := strings.Cut(string(must(os.ReadFile(filepath.Join(dir, "trajectories.csv")))), "\n")
	fmt.Println(header)
	// Output: time_s,train,service,block,direction,offset_m,distance_m,speed_mps
}
