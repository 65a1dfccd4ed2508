package main

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"time"
)

// A batch is one run of verify over some seeds.
type batch struct {
	hostile      bool
	signalling   string
	first, seeds int
}

func (b batch) arguments() []string {
	words := []string{"--random", "--signalling", b.signalling, "--first", strconv.Itoa(b.first), "--seeds", strconv.Itoa(b.seeds)}
	if b.hostile {
		words = append(words, "--hostile")
	}
	return words
}

func (b batch) only(seed int) batch { return batch{b.hostile, b.signalling, seed, 1} }

// A report is what verify prints, as far as it matters here.
type report struct {
	TrainHours float64 `json:"train_hours"`
	Violations []violation
	Stuck      []struct{}
}

type violation struct {
	Seed       int
	Rule, Text string
}

func (v violation) breaks(rules string) bool { return slices.Contains(strings.Fields(rules), v.Rule) }

func (v violation) in(b batch) string {
	kind := "seed"
	if b.hostile {
		kind = "hostile seed"
	}
	text, _, _ := strings.Cut(v.Text, "\n")
	return fmt.Sprintf("%s in %s %s %d: %s", v.Rule, b.signalling, kind, v.Seed, text)
}

// A verifier runs a batch with the named fault, or with none.
type verifier func(fault string, b batch) (report, error)

// patience bounds one seed, since a fault may make the kernel loop for ever.
const patience = 2 * time.Minute

func verifierOf(ctx context.Context, program string) verifier {
	sound := map[batch]report{}
	return func(fault string, b batch) (r report, err error) {
		if known, ok := sound[b]; ok && fault == "" {
			return known, nil
		}
		ctx, cancel := context.WithTimeout(ctx, patience*time.Duration(b.seeds))
		defer cancel()
		command := exec.CommandContext(ctx, program, append([]string{"verify", "--json", "--out", filepath.Dir(program)}, b.arguments()...)...)
		var stderr bytes.Buffer
		command.Env, command.Stderr = append(os.Environ(), switchVariable+"="+fault), &stderr
		output, err := command.Output()
		if exit, ok := errors.AsType[*exec.ExitError](err); ok && exit.ExitCode() == 1 {
			err = nil // a seed has failed
		}
		if err == nil {
			err = json.Unmarshal(output, &r)
		}
		if err != nil {
			return r, fmt.Errorf("verify %s: %w\n%s", strings.Join(b.arguments(), " "), errors.Join(err, ctx.Err()), &stderr)
		}
		if fault == "" {
			sound[b] = r
		}
		return r, nil
	}
}

// catch looks for a seed that the sound kernel passes, and in which a fault breaks a rule that it bears on.
// The batches grow, since most faults are caught at once.
func catch(verify verifier, f fault, seeds int) (caught bool, how string, err error) {
	const largest = 16
	signalling, kinds := "moving", []bool{true, false}
	if slices.Contains(locks, f) {
		signalling, kinds = "fixed", []bool{false}
	}
	for first := 1; first <= seeds; {
		count := min(first+1, largest, seeds-first+1)
		for _, hostile := range kinds {
			b := batch{hostile, signalling, first, count}
			r, err := verify(f.name, b)
			if err != nil {
				return false, "", err
			}
			for _, v := range r.Violations {
				if !v.breaks(f.rules) {
					continue
				}
				sound, err := verify("", b.only(v.Seed))
				if err != nil || len(sound.Violations) == 0 {
					return err == nil, "caught: " + v.in(b), err
				}
			}
		}
		first += count
	}
	return false, fmt.Sprintf("NOT CAUGHT in %d seeds", seeds), nil
}

// withstand runs a fault under each signalling, plain and hostile, and reports whether S1 to S5 have held.
// It also says what the fault did, since one that changes nothing shows little.
func withstand(verify verifier, f fault, seeds int) (safe bool, how string, err error) {
	var hours float64
	var stuck, others, changed, batches int
	for i, signalling := range []string{"moving", "hybrid", "fixed"} {
		for _, hostile := range []bool{false, true} {
			b := batch{hostile, signalling, 1 + i*seeds, seeds}
			r, err := verify(f.name, b)
			if err != nil {
				return false, "", err
			}
			sound, err := verify("", b)
			if err != nil {
				return false, "", err
			}
			for _, v := range r.Violations {
				if !v.breaks("S1 S2 S3 S4 S5") {
					continue
				}
				if slices.Contains(sound.Violations, v) {
					return false, "UNSAFE, with no fault too: " + v.in(b), nil
				}
				return false, "UNSAFE: " + v.in(b), nil
			}
			if r.TrainHours != sound.TrainHours {
				changed++
			}
			hours, stuck, others, batches = hours+r.TrainHours, stuck+len(r.Stuck), others+len(r.Violations), batches+1
		}
	}
	return true, fmt.Sprintf("safe for %.0f train-hours; it changed %d of %d runs, with %d trains stuck and %d panics or breaches of other rules",
		hours, changed, batches, stuck, others), nil
}
