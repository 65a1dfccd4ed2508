package main

import (
	"bytes"
	"context"
	"encoding/json"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.yaml.in/yaml/v4"

	"example.com/utcs/experiment"
	"example.com/utcs/internal/testbed"
)

// With this variable set, the test binary is utcs. So it is for "load", which starts "serve" without it.
const asProcess = "UTCS_TEST_AS_PROCESS"

func init() {
	if os.Getenv(asProcess) != "" || len(os.Args) > 1 && os.Args[1] == "serve" {
		main()
	}
}

// utcsProcess is a command that ends with the test, at the latest.
type utcsProcess struct {
	*exec.Cmd
	stdout, stderr bytes.Buffer
}

func startUTCS(t *testing.T, env []string, args ...string) *utcsProcess {
	ctx, cancel := context.WithTimeout(t.Context(), 5*time.Minute)
	p := &utcsProcess{Cmd: exec.CommandContext(ctx, os.Args[0], args...)}
	p.Env, p.Stdout, p.Stderr = append(os.Environ(), append(env, asProcess+"=1")...), &p.stdout, &p.stderr
	require.NoError(t, p.Start())
	t.Cleanup(func() {
		cancel()
		_ = p.Wait() // it was killed, or has been waited for
	})
	return p
}

// result waits for a process that prints a run's JSON, and must succeed.
func (p *utcsProcess) result(t *testing.T) (r experiment.Result) {
	err := p.Wait()
	require.NoError(t, err, p.stderr.String())
	require.NoError(t, json.Unmarshal(p.stdout.Bytes(), &r))
	return r
}

func freeAddress(t *testing.T) string {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	require.NoError(t, err)
	defer listener.Close()
	return listener.Addr().String()
}

func TestMunichAsThreeProcesses(t *testing.T) {
	t.Parallel()
	layout, timetable := testbed.Outside(t, "converted/munich.layout.yaml"), testbed.Outside(t, "converted/munich.scenario.yaml")
	address := freeAddress(t)
	env := []string{"UTCS_SPEED=100", "UTCS_CENTRAL=" + address, "UTCS_PATIENCE=2m"}
	startUTCS(t, env, "serve", layout, "--listen", address, "--data", t.TempDir())
	startUTCS(t, env, "terminals", layout)
	r := startUTCS(t, env, "trains", timetable, "--json").result(t)
	assert.Equal(t, []int{16, 16, 0}, []int{r.Trains, r.Arrived, len(r.Violations)})
}

// composeService is as much of a service as a local process can honour.
type composeService struct {
	Command     []string
	Environment map[string]string
	Volumes     []string
	DependsOn   map[string]struct{ Condition string } `yaml:"depends_on"`
	Healthcheck struct{ Test []string }
}

func TestComposeFileAsLocalProcesses(t *testing.T) {
	t.Parallel()
	var compose struct{ Services map[string]composeService }
	text, err := os.ReadFile(testbed.Path(t, "docker-compose.yml"))
	require.NoError(t, err)
	require.NoError(t, yaml.Unmarshal(text, &compose))
	require.Len(t, compose.Services, 3)
	dockerfile, err := os.ReadFile(testbed.Path(t, "Dockerfile"))
	require.NoError(t, err)
	require.Contains(t, string(dockerfile), "COPY examples/demo /railway\n")

	// A service sees the image's railway and its own volumes. The network is loopback.
	address, volumes := freeAddress(t), t.TempDir()
	start := func(s composeService, args ...string) *utcsProcess {
		places := []string{"/railway", testbed.Path(t, "examples", "demo"), "0.0.0.0:8080", address, "central:8080", address, "127.0.0.1:8080", address}
		for _, volume := range s.Volumes {
			parts := strings.Split(volume, ":")
			require.Contains(t, string(dockerfile), "/out/empty "+parts[1]+"\n", "the image's user must own the mount")
			require.NoError(t, os.MkdirAll(filepath.Join(volumes, parts[0]), 0o700))
			places = append(places, "="+parts[1], "="+filepath.Join(volumes, parts[0]))
		}
		var local []string
		for _, arg := range args {
			local = append(local, strings.NewReplacer(places...).Replace(arg))
			if _, value, _ := strings.Cut(local[len(local)-1], "="); strings.HasPrefix(value, "/") {
				require.True(t, strings.HasPrefix(value, volumes) || strings.Contains(arg, "/railway"), "%s is on no volume of its service", arg)
			}
		}
		require.Equal(t, map[string]string{"UTCS_SPEED": "${UTCS_SPEED:-1}"}, s.Environment)
		return startUTCS(t, []string{"UTCS_SPEED=50", "UTCS_JSON=true"}, local...)
	}

	central, terminals, trains := compose.Services["central"], compose.Services["terminals"], compose.Services["trains"]
	healthy := func() bool { return start(central, central.Healthcheck.Test[2:]...).Wait() == nil }
	require.Equal(t, []string{"CMD", "/bin/utcs"}, central.Healthcheck.Test[:2])
	require.False(t, healthy())
	start(central, central.Command...)
	for deadline := time.Now().Add(time.Minute); !healthy(); time.Sleep(50 * time.Millisecond) {
		require.True(t, time.Now().Before(deadline), "the central unit never became healthy")
	}

	stranger := startUTCS(t, nil, "terminals", testbed.Path(t, "examples", "demo", "demo.layout.yaml"), "--central", address)
	assert.Error(t, stranger.Wait())
	assert.Contains(t, stranger.stderr.String(), "give a keyring")

	for _, s := range []composeService{terminals, trains} {
		require.Equal(t, "service_healthy", s.DependsOn["central"].Condition)
	}
	start(terminals, terminals.Command...)
	r := start(trains, trains.Command...).result(t)
	assert.Equal(t, []int{9, 9, 0}, []int{r.Trains, r.Arrived, len(r.Violations)})
}

func TestEmulatorsOutlastACrashOfTheCentralUnit(t *testing.T) {
	t.Parallel()
	layout, timetable := testbed.Path(t, "examples", "demo", "demo.layout.yaml"), testbed.Path(t, "examples", "demo", "demo.scenario.yaml")
	address, data := freeAddress(t), t.TempDir()
	env := []string{"UTCS_SPEED=50", "UTCS_CENTRAL=" + address, "UTCS_PATIENCE=2m"}
	serve := func() *utcsProcess { return startUTCS(t, env, "serve", layout, "--listen", address, "--data", data) }
	central := serve()
	startUTCS(t, env, "terminals", layout, "--fault", "kind: jammed_point, point: A, at: 0, for: 100")
	trains := startUTCS(t, env, "trains", timetable, "--json", "--fault", "kind: silent_train, train: red.2, at: 150, for: 20")

	tables := remote{central: address}
	require.Eventually(t, func() bool {
		table, _ := tables.get(t.Context(), "/api/v1/tables/trains")
		return bytes.Contains(table, []byte(`"id":"green.1"`))
	}, time.Minute, 20*time.Millisecond)
	require.NoError(t, central.Process.Kill())
	_ = central.Wait() // it was killed
	serve()

	r := trains.result(t)
	assert.Equal(t, []int{9, 9, 0}, []int{r.Trains, r.Arrived, len(r.Violations)})
	assert.Contains(t, trains.stderr.String(), "no connection, so it will keep trying")
}

func TestADemoThatIsCutShortIsNoFailure(t *testing.T) {
	var stdout, stderr bytes.Buffer
	require.Equal(t, exitOK, execute(t.Context(), []string{"demo", "--listen", "127.0.0.1:0", "--for", "200ms", "--json"}, &stdout, &stderr))
	var r experiment.Result
	require.NoError(t, json.Unmarshal(stdout.Bytes(), &r))
	assert.Equal(t, []int{9, 0}, []int{r.Trains, r.Arrived})
	assert.Contains(t, stderr.String(), "console: http://127.0.0.1:")
}

func TestLiveCommandsRefuseBadInput(t *testing.T) {
	layout, timetable := testbed.Path(t, "examples", "demo", "demo.layout.yaml"), testbed.Path(t, "examples", "demo", "demo.scenario.yaml")
	nobody := "--central=" + freeAddress(t)
	for want, args := range map[string][]string{
		"out of range":             {"demo", "--speed", "0"},
		"moving, hybrid, fixed":    {"demo", "--signalling", "manual"},
		`"red.1"`:                  {"demo", "--fault", "kind: failed_train, train: red1, at: 1"},
		"write a fault like this":  {"trains", timetable, nobody, "--fault", "jammed"},
		`give it to "utcs termina`: {"trains", timetable, nobody, "--fault", "{kind: jammed_point, point: A, at: 1}"},
		"no central unit answers":  {"trains", timetable, nobody, "--patience", "1ms"},
		"begin it with http":       {"terminals", layout, "--central", "ftp://127.0.0.1"},
		`crossing "Z"`:             {"terminals", layout, nobody, "--except", "Z"},
	} {
		var stdout, stderr bytes.Buffer
		assert.Equal(t, exitBadInput, execute(t.Context(), args, &stdout, &stderr), args)
		assert.Contains(t, stderr.String(), want)
		assert.Empty(t, stdout.String())
	}
}
