// Package version names the build, for results that must say what made them.
package version

import (
	"runtime/debug"
	"slices"
)

const module = "example.com/utcs"

// String returns the module's version as Go stamped it: a tag, or else the time
// and hash of the commit. It is "(devel)" for a build that has no stamp.
func String() string {
	if info, ok := debug.ReadBuildInfo(); ok {
		for _, m := range slices.Concat([]*debug.Module{&info.Main}, info.Deps) {
			if m.Path == module && m.Version != "" {
				return m.Version
			}
		}
	}
	return "(devel)"
}
