package main

import (
	"encoding/json"
	"go/ast"
	"go/parser"
	"go/token"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/spf13/cobra"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/central/journal"
	"example.com/utcs/cmd/utcs/internal/load"
	"example.com/utcs/internal/testbed"
	"example.com/utcs/internal/testbed/wire"
)

// serveProcess starts a real "utcs serve" on a free port of loopback.
func serveProcess(t *testing.T, layout, data string, args ...string) (*load.Process, wire.Site) {
	t.Helper()
	p, err := load.Serve(os.Args[0], io.Discard, append([]string{layout, "--data", data, "--listen", "127.0.0.1:0"}, args...)...)
	require.NoError(t, err)
	t.Cleanup(p.Kill)
	return p, wire.Site{T: t, URL: p.URL}
}

// exits runs a command that must end with a status, and returns all that it printed.
func exits(t *testing.T, status int, args ...string) string {
	t.Helper()
	stdout, stderr := prints(t, status, args...)
	if slices.Contains(args, "--json") {
		return stdout
	}
	return stdout + stderr
}

// The table is that of Figure 4 in Saito et al. The clients send only what they must.
func TestFigure4ForAnOutsideClient(t *testing.T) {
	t.Parallel()
	data := t.TempDir()
	// With a long timeout no status expires, however loaded the machine.
	layout := filepath.Join(t.TempDir(), "figure4.layout.yaml")
	text := strings.Replace(contents(t, testbed.Case(t, "figure4.layout.yaml")), "rules: {", "rules: {timeout: 3600, ", 1)
	require.NoError(t, os.WriteFile(layout, []byte(text), 0o600))
	p, site := serveProcess(t, layout, data, "--speed", "100")
	letARun := func() { time.Sleep(300 * time.Millisecond) } // track is freed no faster than a train could run (H23)
	point := site.Join("point", "51", "")
	point.Send("status", `,"ack":0,"position":"normal"`)
	require.Empty(t, point.Sync())
	a, b := site.Train("A", "k", 500, "Q"), site.Join("train", "B", wire.Body("j", 200))

	first := a.Report("k", 500)
	assert.Equal(t, "n:400 by k m n (stop)", first.Summary())
	assert.Equal(t, 560.0, first.Distance)
	b.Send("path", `,"to":"P"`)
	assert.Equal(t, "k:330 by j k (train)", b.Report("j", 200).Summary())

	letARun()
	assert.Equal(t, "n:400 by n (stop)", a.Report("n", 115).Summary())
	assert.Equal(t, "k:600 by j k (point)", b.Report("j", 200).Summary())
	assert.Empty(t, point.Sync(), "S3: no throw while A's rear is in m")

	letARun()
	assert.Equal(t, "n:400 by n (stop)", a.Report("n", 200).Summary())
	assert.Equal(t, "k:600 by j k (point)", b.Report("j", 200).Summary())
	throw := point.Read()
	require.Equal(t, [2]string{"throw", "reverse"}, [2]string{throw.Type, throw.Position})
	ack := `,"ack":` + strconv.FormatUint(throw.Seq, 10)
	point.Send("status", ack+`,"position":"moving"`)
	point.Sync()
	assert.Equal(t, "k:600 by j k (point)", b.Report("j", 200).Summary(), "S4")

	point.Send("status", ack+`,"position":"reverse"`)
	point.Sync()
	assert.Equal(t, "s:400 by j k r s (stop)", b.Report("j", 200).Summary())
	assert.Equal(t, "n:400 by n (stop)", a.Report("n", 200).Summary())

	require.NoError(t, p.Stop())
	transcript := exits(t, exitOK, "replay", data, "--transcript")
	assert.Contains(t, transcript, string(first.Raw))
	assert.Contains(t, transcript, "every decision is the same")
}

func TestOperatingFromTheCommandLine(t *testing.T) {
	t.Chdir(t.TempDir())
	layout := filepath.Join(moduleRoot, "examples", "cases", "figure4.layout.yaml")
	desk := strings.TrimSpace(exits(t, exitOK, "token", "add", "operator", "desk-1"))
	assert.Contains(t, exits(t, exitBadInput, "token", "add", "operator", "desk-1"), "--force")
	assert.Contains(t, exits(t, exitBadInput, "token", "revoke", "train", "A"), "has no token")
	p, site := serveProcess(t, layout, "data", "--tokens", "tokens.json", "--keyring", "keyring.json")
	assert.Equal(t, "operator desk-1\noperator operator\npoint 51\n", exits(t, exitOK, "token", "list"))

	t.Setenv("UTCS_CENTRAL", site.URL)
	t.Setenv("UTCS_TRAIN", "A") // which must not reach an order
	assert.Equal(t, "ok\n", exits(t, exitOK, "health"))
	assert.Contains(t, exits(t, exitBadInput, "command", "emergency_stop"), "needs an operator's token")
	exits(t, exitOK, "command", "emergency-stop", "--keyring", "keyring.json")
	t.Setenv("UTCS_TOKEN", desk)
	assert.Contains(t, exits(t, exitBadInput, "command", "resume", "--train", ""), "--train is empty")
	assert.Contains(t, exits(t, exitBadInput, "command", "hodl"), `"hold"`)
	assert.Contains(t, exits(t, exitFailed, "command", "hold", "--train", "Z"), "refused: ")
	exits(t, exitOK, "command", "restrict_speed", "--block", "k", "--extent", "100,400", "--speed-kmh", "36")
	exits(t, exitOK, "backup", "copy")
	assert.Contains(t, exits(t, exitBadInput, "serve", layout, "--data", "data", "--listen", "127.0.0.1:0"), "in use")
	require.NoError(t, p.Stop())
	assert.Contains(t, exits(t, exitFailed, "health"), "no answer")

	var replayed journal.Result
	require.NoError(t, json.Unmarshal([]byte(exits(t, exitOK, "replay", "data", "--json")), &replayed))
	require.Len(t, replayed.Orders, 3)
	assert.Equal(t, []string{"operator", "", "desk-1"}, []string{replayed.Orders[0].Order.By, replayed.Orders[0].Order.Train, replayed.Orders[2].Order.By})

	_, site = serveProcess(t, layout, "copy")
	assert.Contains(t, site.Get("/api/v1/tables/blocks"), `"restrictions":[{"from_m":100,"to_m":400,"speed_mps":10}]`)
}

var moduleRoot, _ = filepath.Abs(filepath.Join("..", ".."))

func TestServeRefusesBadInputAndMakesNoFolder(t *testing.T) {
	data := filepath.Join(t.TempDir(), "data")
	for want, args := range map[string][]string{
		"use moving, hybrid or fixed": {"--signalling", "semaphore"},
		"give a host and a port":      {"--listen", "127.0.0.1"},
		"no such token file":          {"--tokens", filepath.Join(data, "tokens.json")},
		"go together":                 {"--tls-cert", "cert.pem"},
		"must be from 1":              {"--max-trains", "0"},
		"out of range":                {"--speed", "0"},
	} {
		args = append([]string{"serve", testbed.Case(t, "figure4.layout.yaml"), "--data", data, "--listen", "127.0.0.1:0"}, args...)
		assert.Contains(t, exits(t, exitBadInput, args...), want)
		assert.NoDirExists(t, data)
	}
	t.Setenv("UTCS_MAX_TRAINS", "many")
	assert.Contains(t, exits(t, exitBadInput, "serve", "any.yaml"), "UTCS_MAX_TRAINS")
	assert.Contains(t, exits(t, exitBadInput, "serve", "any.yaml", "--max-trains", "0"), "must be from 1", "a flag outranks its variable")
}

func TestALogThatNobodyReadsHoldsNothingUp(t *testing.T) {
	t.Parallel()
	reader, writer := io.Pipe()
	queue := newLogQueue(writer)
	for range 2 * cap(queue.lines) {
		_, err := queue.Write([]byte("line\n"))
		require.NoError(t, err)
	}
	go func() {
		queue.lines <- nil
		<-queue.done
		writer.Close()
	}()
	text, err := io.ReadAll(reader)
	require.NoError(t, err)
	assert.Contains(t, string(text), "dropped_lines")
}

func TestLoadServesWhatFitsAndRefusesTheRest(t *testing.T) {
	t.Parallel()
	var r load.Result
	require.NoError(t, json.Unmarshal([]byte(exits(t, exitOK, "load", "--trains", "20", "--max-trains", "16", "--for", "1s", "--in", t.TempDir(), "--json")), &r))
	assert.Equal(t, [2]int{16, 4}, [2]int{r.Trains, r.Refused})
	assert.Equal(t, [2]int64{2 * 16, 0}, [2]int64{r.Reports, r.Dropped})
	for _, figure := range []float64{float64(r.Moving), r.P99MS, r.SyncP50MS, r.RestartS} {
		assert.Positive(t, figure, "%+v", r)
	}
}

func TestTheCommandLineHasEveryAction(t *testing.T) {
	source, err := parser.ParseFile(token.NewFileSet(), testbed.Path(t, "protocol", "operator.go"), nil, 0)
	require.NoError(t, err)
	var declared, offered []string
	for node := range ast.Preorder(source) {
		if spec, ok := node.(*ast.ValueSpec); ok && strings.HasPrefix(spec.Names[0].Name, "Action") {
			declared = append(declared, strings.Trim(spec.Values[0].(*ast.BasicLit).Value, `"`))
		}
	}
	for _, a := range actions {
		offered = append(offered, string(a.action))
	}
	assert.ElementsMatch(t, declared, offered)
}

func TestEveryCommandHasAnExampleAndCompletes(t *testing.T) {
	var check func(*cobra.Command)
	check = func(cmd *cobra.Command) {
		assert.Contains(t, cmd.Example, cmd.CommandPath())
		for _, sub := range cmd.Commands() {
			check(sub)
		}
	}
	check(rootCommand())
	assert.Contains(t, exits(t, exitOK, "completion", "bash"), "__start_utcs")
	assert.Contains(t, exits(t, exitOK, cobra.ShellCompRequestCmd, "command", "emergency_s"), "emergency_stop\n")
	assert.Contains(t, exits(t, exitOK, "version", "--json"), `"protocol": 1`)
}
