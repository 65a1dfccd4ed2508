package main

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"sync"
	"time"
)

type outcome string

const (
	notReached outcome = "not reached"
	survived   outcome = "survived"
	failed     outcome = "failed"
	timedOut   outcome = "timed out"
)

func (o outcome) caught() bool { return o == failed || o == timedOut }

// check is a test binary or a program, which catches a mutant by failing.
type check struct {
	command, path string
	isTest        bool
	args          []string

	binary string
	// dir is the folder that tests run in. A program has none, so that what it writes is thrown away.
	dir string
	// usual and reaches come from a run with no mutant.
	usual   time.Duration
	reaches map[int]bool
}

func parseChecks(commands []string, mutatedPath string) ([]*check, error) {
	if len(commands) == 0 {
		commands = []string{"test " + mutatedPath}
	}
	var checks []*check
	for _, command := range commands {
		words := strings.Fields(command)
		if len(words) < 2 || words[0] != "test" && words[0] != "run" {
			return nil, fmt.Errorf(`%q is not a check: write "test PACKAGE [flags]" or "run PACKAGE [arguments]", and put mutate's own flags first`, command)
		}
		c := &check{command: command, path: words[1], isTest: words[0] == "test", args: words[2:]}
		if c.isTest {
			c.args = testFlags(c.args)
		}
		checks = append(checks, c)
	}
	return checks, nil
}

// testFlags spells the usual flags of go test as a test binary wants them.
func testFlags(words []string) []string {
	flags := []string{"-test.failfast"}
	for _, word := range words {
		switch name, _, _ := strings.Cut(word, "="); name {
		case "-run", "-skip", "-short", "-count", "-parallel":
			word = "-test." + word[1:]
		}
		flags = append(flags, word)
	}
	return flags
}

// runner builds the checks, and tries mutants on them.
type runner struct {
	*options
	checks  []*check
	scratch string
	log     io.Writer
}

func (r *runner) prepare(ctx context.Context, p *mutatedPackage) error {
	overlay, err := r.writeOverlay(p)
	if err != nil {
		return err
	}
	for i, c := range r.checks {
		c.binary = filepath.Join(r.scratch, fmt.Sprintf("check%d.exe", i))
		if err := c.build(ctx, overlay); err != nil {
			return err
		}
		if err := r.survey(ctx, c); err != nil {
			return err
		}
		fmt.Fprintf(r.log, "%q takes %.2f s, and reaches %d of %d mutants\n", c.command, c.usual.Seconds(), len(c.reaches), len(p.mutants))
	}
	return nil
}

func (r *runner) writeOverlay(p *mutatedPackage) (string, error) {
	replace := map[string]string{}
	for path, text := range p.files {
		replace[path] = filepath.Join(r.scratch, filepath.Base(path))
		if err := os.WriteFile(replace[path], text, 0o600); err != nil {
			return "", err
		}
	}
	data, err := json.Marshal(struct{ Replace map[string]string }{replace})
	if err != nil {
		return "", err
	}
	path := filepath.Join(r.scratch, "overlay.json")
	return path, os.WriteFile(path, data, 0o600)
}

func (c *check) build(ctx context.Context, overlay string) error {
	dir, err := goCommand(ctx, "list", "-f={{.Dir}}", c.path)
	if err != nil {
		return err
	}
	if bytes.Count(dir, []byte("\n")) != 1 {
		return fmt.Errorf("%q must name exactly one package", c.command)
	}
	verb := []string{"build"}
	if c.isTest {
		verb, c.dir = []string{"test", "-c", "-vet=off"}, strings.TrimSpace(string(dir))
	}
	_, err = goCommand(ctx, append(verb, "-overlay", overlay, "-o", c.binary, c.path)...)
	return err
}

// survey runs a check with no mutant. It must pass, or every mutant would seem to be caught.
func (r *runner) survey(ctx context.Context, c *check) error {
	log := c.binary + ".reached"
	if err := os.WriteFile(log, nil, 0o600); err != nil {
		return err
	}
	var output bytes.Buffer
	start := time.Now()
	if err := r.run(ctx, c, &output, "MUTANT=0", "MUTANT_LOG="+log); err != nil {
		return fmt.Errorf("%q must pass with no mutant: %w\n%s", c.command, err, &output)
	}
	c.usual = time.Since(start)
	numbers, err := os.ReadFile(log)
	if err != nil {
		return err
	}
	c.reaches = map[int]bool{}
	for word := range strings.FieldsSeq(string(numbers)) {
		number, err := strconv.Atoi(word)
		if err != nil {
			return err
		}
		c.reaches[number] = true
	}
	return nil
}

func (r *runner) tryAll(ctx context.Context, mutants []mutant) ([]outcome, error) {
	ctx, cancel := context.WithCancelCause(ctx)
	defer cancel(nil)
	outcomes := make([]outcome, len(mutants))
	next := make(chan int)
	var workers sync.WaitGroup
	for range r.workers {
		workers.Go(func() {
			for i := range next {
				var err error
				outcomes[i], err = r.try(ctx, mutants[i])
				if err != nil {
					cancel(err)
				}
			}
		})
	}
	for i := 0; i < len(mutants) && ctx.Err() == nil; i++ {
		next <- i
		if (i+1)%100 == 0 {
			fmt.Fprintf(r.log, "mutant %d of %d\n", i+1, len(mutants))
		}
	}
	close(next)
	workers.Wait()
	return outcomes, context.Cause(ctx)
}

func (r *runner) try(ctx context.Context, m mutant) (outcome, error) {
	result := notReached
	for _, c := range r.checks {
		if !c.reaches[m.number] {
			continue
		}
		timed, cancel := context.WithTimeout(ctx, 3*c.usual+r.grace)
		err := r.run(timed, c, nil, fmt.Sprint("MUTANT=", m.number), "MUTANT_LOG=")
		late := errors.Is(timed.Err(), context.DeadlineExceeded)
		cancel()
		_, exited := errors.AsType[*exec.ExitError](err)
		switch {
		case err == nil:
			result = survived
		case exited && late:
			return timedOut, nil
		case exited:
			return failed, nil
		default:
			return "", fmt.Errorf("%s: %w", m.name, err)
		}
	}
	return result, nil
}

// run gives a check a temporary folder of its own, since one that is killed clears nothing up.
func (r *runner) run(ctx context.Context, c *check, output io.Writer, environment ...string) error {
	temporary, err := os.MkdirTemp(r.scratch, "")
	if err != nil {
		return err
	}
	defer os.RemoveAll(temporary)
	cmd := exec.CommandContext(ctx, c.binary, c.args...)
	cmd.Dir, cmd.Stdout, cmd.Stderr = temporary, output, output
	if c.isTest {
		cmd.Dir = c.dir
	}
	// Left alone, rapid would shrink each failure at length, and save it in the source tree.
	cmd.Env = append(cmd.Environ(), "RAPID_NOFAILFILE=true", "RAPID_SHRINKTIME=0s", "TMPDIR="+temporary, fmt.Sprint("MUTANT_MIB=", r.memoryMiB))
	cmd.Env = append(cmd.Env, environment...)
	return cmd.Run()
}

func goCommand(ctx context.Context, args ...string) ([]byte, error) {
	var log bytes.Buffer
	cmd := exec.CommandContext(ctx, "go", args...)
	cmd.Stderr = &log
	out, err := cmd.Output()
	if err != nil {
		return nil, fmt.Errorf("go %s: %w\n%s", args[0], err, &log)
	}
	return out, nil
}
