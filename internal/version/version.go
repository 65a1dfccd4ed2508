// Package version names the build, for results that must say what made them.
package version

import (
	"crypto/sha256"
	"fmt"
	"io"
	"os"
	"runtime/debug"
	"slices"
	"strings"
	"sync"
)

const (
	module    = "example.com/utcs"
	unstamped = "(devel)"
)

// String returns the module's version as Go stamped it: a tag, or else the time and
// hash of the commit. Where that does not pin the code down, as under `go run` or
// with changes that are not committed, a hash of the program follows it.
func String() string { return name() }

var name = sync.OnceValue(func() string {
	stamp := stamp()
	if stamp != unstamped && !strings.HasSuffix(stamp, "+dirty") {
		return stamp
	}
	sum, err := programHash()
	if err != nil {
		return stamp
	}
	return fmt.Sprintf("%s %.6x", stamp, sum)
})

func stamp() string {
	if info, ok := debug.ReadBuildInfo(); ok {
		for _, m := range slices.Concat([]*debug.Module{&info.Main}, info.Deps) {
			if m.Path == module && m.Version != "" {
				return m.Version
			}
		}
	}
	return unstamped
}

func programHash() ([]byte, error) {
	path, err := os.Executable()
	if err != nil {
		return nil, err
	}
	program, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer program.Close()
	hash := sha256.New()
	_, err = io.Copy(hash, program)
	return hash.Sum(nil), err
}
