package load

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"sync"
	"sync/atomic"
	"time"

	"example.com/utcs/internal/yamlfile"
)

const (
	dialers       = 8
	warmUpLimit   = time.Minute
	fullAfter     = 3 * time.Second // of refusals, and no train taken
	progressEvery = 10 * time.Second
	mebibyte      = 1 << 20
)

// Options say what load to put on.
type Options struct {
	Program   string // a utcs, whose "serve" is measured
	Trains    int
	MaxTrains int
	For       time.Duration
	// Folder is where the data folder is made and then removed; the system's temporary one if empty.
	Folder string
	// Log takes what the central unit writes, and Progress how the run is going. Goroutines share them.
	Log, Progress io.Writer
}

// Result is what a run measured. A latency runs from when a report was due until its authority had been read.
type Result struct {
	Trains    int     `json:"trains"`  // that were served
	Refused   int     `json:"refused"` // trains that the unit had no room for
	Moving    int     `json:"moving"`  // trains, at the end
	Terminals int     `json:"terminals"`
	Seconds   float64 `json:"seconds"`
	// Reports were due, and Dropped of them got no authority within the layout's timeout after the end.
	Reports     int64   `json:"reports"`
	Dropped     int64   `json:"dropped"`
	ReportsPerS float64 `json:"reports_per_s"` // that were answered
	P50MS       float64 `json:"p50_ms"`
	P99MS       float64 `json:"p99_ms"`
	MaxMS       float64 `json:"max_ms"`
	// SyncP50MS and SyncP99MS are of a bare synced write of a page, in the same folder. A commit needs two.
	SyncP50MS   float64 `json:"sync_p50_ms"`
	SyncP99MS   float64 `json:"sync_p99_ms"`
	CommitsPerS float64 `json:"commits_per_s"`
	// Cores and MemoryMiB are the central unit's, and 0 where the system does not tell.
	Cores     float64 `json:"cores"`
	MemoryMiB float64 `json:"memory_mib"`
	DataMiB   float64 `json:"data_mib"`
	// RestartS runs from starting the process again, after a kill, to the first authority.
	RestartS float64 `json:"restart_s"`
}

type run struct {
	Options
	fleet  *fleet
	unit   *Process
	dir    string
	grace  time.Duration
	result Result
}

// Run starts a central unit on loopback, loads it, kills and restarts it, and removes all that it made.
func Run(ctx context.Context, options Options) (Result, error) {
	railway, err := NewRailway(options.Trains, options.For+warmUpLimit)
	if err != nil {
		return Result{}, err
	}
	r := &run{Options: options, grace: railway.Layout.Rules.Timeout}
	if r.dir, err = os.MkdirTemp(r.Folder, "utcs-load-"); err != nil {
		return Result{}, err
	}
	defer os.RemoveAll(r.dir)
	if err := os.WriteFile(filepath.Join(r.dir, "layout.yaml"), yamlfile.Encode(railway.Layout.File, ""), 0o600); err != nil {
		return Result{}, err
	}
	if err := r.timeSyncs(); err != nil {
		return Result{}, err
	}
	if r.fleet, err = newFleet(railway); err != nil {
		return Result{}, err
	}
	if err := r.start(); err != nil {
		return Result{}, err
	}
	defer func() { r.unit.Kill() }()
	if err := r.load(ctx); err != nil {
		return Result{}, err
	}
	err = r.restart(ctx)
	return r.result, err
}

func (r *run) start() error {
	unit, err := Serve(r.Program, r.Log, filepath.Join(r.dir, "layout.yaml"), "--listen", "127.0.0.1:0",
		"--data", filepath.Join(r.dir, "data"), "--max-trains", strconv.Itoa(r.MaxTrains))
	if err == nil {
		r.unit = unit
	}
	return err
}

func (r *run) timeSyncs() error {
	file, err := os.Create(filepath.Join(r.dir, "sync"))
	if err != nil {
		return err
	}
	defer file.Close()
	var times histogram
	page := make([]byte, 4096)
	for start := time.Now(); times.total.Load() < 200 && time.Since(start) < time.Second; {
		began := time.Now()
		_, err := file.WriteAt(page, 0)
		if err := errors.Join(err, file.Sync()); err != nil {
			return err
		}
		times.add(time.Since(began))
	}
	r.result.SyncP50MS, r.result.SyncP99MS = times.quantileMS(0.5), times.quantileMS(0.99)
	return nil
}

func (r *run) load(ctx context.Context) error {
	f := r.fleet
	pacing, stop := context.WithCancel(ctx)
	var pacer sync.WaitGroup
	defer func() {
		stop()
		pacer.Wait()
		r.unit.Kill()
		for _, c := range f.clients {
			c.hangUp()
		}
	}()
	fmt.Fprintf(r.Progress, "connecting %d trains and %d terminals\n", len(f.trains), len(f.terminals))
	if err := r.connect(ctx); err != nil {
		return err
	}
	pacer.Go(func() { f.pace(pacing) })
	if err := r.warmUp(ctx); err != nil {
		return err
	}
	r.measure(ctx)
	return ctx.Err()
}

// warmUp waits until every train is on the track, or the unit will take no more.
func (r *run) warmUp(ctx context.Context) error {
	f, most, grew := r.fleet, 0, time.Now()
	ended := await(ctx, warmUpLimit, func() bool {
		if served, _ := f.census(); served > most {
			most, grew = served, time.Now()
		}
		return most == len(f.trains) || most > 0 && f.refusals.Load() > 0 && time.Since(grew) > fullAfter
	})
	if !ended && f.refusals.Load() == 0 || most == 0 {
		return errors.Join(ctx.Err(), fmt.Errorf("only %d of %d trains were on the track when the warm-up ended", most, len(f.trains)))
	}
	for _, c := range f.trains {
		if !c.served.Load() {
			c.hangUp()
		}
	}
	return nil
}

func (r *run) connect(ctx context.Context) error {
	clients := slices.Concat(r.fleet.terminals, r.fleet.trains)
	var next atomic.Int64
	faults := make([]error, dialers)
	var group sync.WaitGroup
	for d := range dialers {
		group.Go(func() {
			for i := next.Add(1) - 1; faults[d] == nil && i < int64(len(clients)); i = next.Add(1) - 1 {
				faults[d] = clients[i].connect(ctx, r.unit.Socket())
			}
		})
	}
	group.Wait()
	if err := cmp.Or(faults...); err != nil {
		return fmt.Errorf("cannot open %d connections: %w; raise the limit on open files (ulimit -n), or ask for fewer --trains", len(clients), err)
	}
	return nil
}

func (r *run) measure(ctx context.Context) {
	f, result := r.fleet, &r.result
	before := r.unit.metrics()
	from := f.now()
	until := from + r.For
	f.from.Store(int64(from))
	f.until.Store(int64(until))
	for !await(ctx, progressEvery, func() bool { return f.due.Load() >= int64(until) }) && ctx.Err() == nil {
		fmt.Fprintf(r.Progress, "%5.0f s: p99 so far %.1f ms, memory %.0f MiB, data %.0f MiB\n",
			(f.now() - from).Seconds(), f.latencies.quantileMS(0.99), r.unit.metrics()["process_resident_memory_bytes"]/mebibyte, r.dataMiB())
	}
	took := f.now() - from
	await(ctx, r.grace, func() bool { return f.latencies.total.Load() == f.owed.Load() })
	answered := f.latencies.total.Load()
	after := r.unit.metrics()
	rate := func(name string) float64 { return round((after[name] - before[name]) / (f.now() - from).Seconds()) }

	result.Trains, result.Moving = f.census()
	result.Refused = len(f.trains) - result.Trains
	result.Terminals, result.Seconds = len(f.terminals), r.For.Seconds()
	result.Reports, result.Dropped = f.owed.Load(), f.owed.Load()-answered
	result.ReportsPerS = round(float64(answered) / took.Seconds())
	result.P50MS, result.P99MS, result.MaxMS = f.latencies.quantileMS(0.5), f.latencies.quantileMS(0.99), f.latencies.quantileMS(1)
	result.CommitsPerS, result.Cores = rate("utcs_commit_seconds_count"), rate("process_cpu_seconds_total")
	result.MemoryMiB, result.DataMiB = round(after["process_resident_memory_bytes"]/mebibyte), r.dataMiB()
}

// restart times one train's way back, with every other train's track to be restored first.
func (r *run) restart(ctx context.Context) error {
	i := slices.IndexFunc(r.fleet.trains, func(c *client) bool { return c.served.Load() })
	c, began := r.fleet.trains[i], time.Now()
	if err := r.start(); err != nil {
		return err
	}
	defer c.hangUp()
	if err := c.connect(ctx, r.unit.Socket()); err != nil {
		return err
	}
	if !await(ctx, warmUpLimit, func() bool {
		c.step(r.fleet.now())
		return c.served.Load()
	}) {
		return errors.Join(ctx.Err(), errors.New("the central unit gave no authority after its restart"))
	}
	r.result.RestartS = math.Ceil(time.Since(began).Seconds()*1000) / 1000
	return nil
}

func (r *run) dataMiB() float64 {
	var total int64
	_ = filepath.WalkDir(filepath.Join(r.dir, "data"), func(_ string, entry fs.DirEntry, err error) error {
		if err == nil {
			if info, err := entry.Info(); err == nil { // an old segment may have just been deleted
				total += info.Size()
			}
		}
		return nil
	})
	return round(float64(total) / mebibyte)
}

// await reports whether a condition came true in time.
func await(ctx context.Context, limit time.Duration, condition func() bool) bool {
	for deadline := time.Now().Add(limit); ctx.Err() == nil && time.Now().Before(deadline); time.Sleep(5 * time.Millisecond) {
		if condition() {
			return true
		}
	}
	return false
}

func round(x float64) float64 { return math.Round(x*100) / 100 }
