package main

import (
	"bytes"
	"encoding/json"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.yaml.in/yaml/v4"

	"example.com/utcs/internal/testbed"
)

// prints runs a command, demands an exit status, and returns what it printed.
func prints(t *testing.T, status int, args ...string) (stdout, stderr string) {
	t.Helper()
	var out, log bytes.Buffer
	require.Equal(t, status, execute(t.Context(), args, &out, &log), "%s\n%s%s", args, &out, &log)
	return out.String(), log.String()
}

func TestHeadwayPrintsNumbersOrAReason(t *testing.T) {
	metro := testbed.Case(t, "metro.scenario.yaml")
	out, _ := prints(t, exitOK, "headway", metro, "--signalling", "moving", "--step", "0.5", "--json")
	var r struct{ Moving map[string]json.RawMessage }
	require.NoError(t, json.Unmarshal([]byte(out), &r))
	for key, closedForm := range map[string]float64{"unimpeded_s": 70.66, "saturated_s": 59.8} {
		measured, err := strconv.ParseFloat(string(r.Moving[key]), 64)
		require.NoError(t, err)
		assert.InEpsilon(t, closedForm, measured, 0.03)
	}
	out, log := prints(t, exitBadInput, "headway", metro, "--service", "in")
	assert.Empty(t, out)
	assert.Contains(t, log, `no service "in"`)
}

func TestTheCommandInAResultMakesItAgain(t *testing.T) {
	station := testbed.Path(t, "examples", "study", "station.scenario.yaml")
	for table, args := range map[string][]string{
		"stops.csv": {"run", station, "--seed", "7", "--sample", "5s"},
		"runs.csv":  {"sweep", station, "--vary", "count=1:2:1", "--vary", "extra_dwell=9", "--seeds", "2"},
	} {
		dir := t.TempDir()
		prints(t, exitOK, append(args, "--out", dir)...)
		t.Chdir(dir)
		var origin struct{ Command string }
		data, err := os.ReadFile("result.json")
		require.NoError(t, err)
		require.NoError(t, json.Unmarshal(data, &origin))
		prints(t, exitOK, strings.Fields(origin.Command)[1:]...)
		for _, name := range []string{table, "result.json", "report.html"} {
			assertSameFile(t, name, filepath.Join("again", name))
		}
	}
}

func assertSameFile(t *testing.T, want, got string) {
	t.Helper()
	a, err := os.ReadFile(want)
	require.NoError(t, err)
	b, err := os.ReadFile(got)
	require.NoError(t, err)
	assert.Equal(t, string(a), string(b))
}

func TestTheClusterExamplesMakeTheSameSweep(t *testing.T) {
	examples := testbed.Path(t, "examples")
	script, err := os.ReadFile(filepath.Join(examples, "cluster", "sweep.sbatch"))
	require.NoError(t, err)
	manifest, err := os.ReadFile(filepath.Join(examples, "cluster", "sweep.job.yaml"))
	require.NoError(t, err)
	var job struct {
		Spec struct {
			Completions int
			Template    struct {
				Spec struct{ Containers []struct{ Args []string } }
			}
		}
	}
	require.NoError(t, yaml.Load(manifest, &job))
	last, err := strconv.Atoi(string(regexp.MustCompile(`--array=0-(\d+)`).FindSubmatch(script)[1]))
	require.NoError(t, err)
	_, line, _ := strings.Cut(string(script), "exec utcs ")

	slurm, kubernetes := t.TempDir(), t.TempDir()
	fewer := []string{"--seeds", "2", "--vary", "count=1"}
	for i := range last + 1 {
		fill := strings.NewReplacer("\\\n", "", `"`, "", "examples", examples, "$SLURM_CPUS_PER_TASK", "1", "$SLURM_ARRAY_TASK_ID", strconv.Itoa(i))
		prints(t, exitOK, append(append(strings.Fields(fill.Replace(line)), fewer...), "--out", slurm)...)
	}
	for i := range job.Spec.Completions {
		fill := strings.NewReplacer("/sweep/results", kubernetes, "/sweep", filepath.Join(examples, "study"), "$(SHARD)", strconv.Itoa(i))
		var args []string
		for _, arg := range job.Spec.Template.Spec.Containers[0].Args {
			args = append(args, fill.Replace(arg))
		}
		prints(t, exitOK, append(args, fewer...)...)
	}
	prints(t, exitOK, "sweep", "merge", slurm)
	prints(t, exitOK, "sweep", "merge", kubernetes)
	assertSameFile(t, filepath.Join(slurm, "runs.csv"), filepath.Join(kubernetes, "runs.csv"))
}
