// Package surface lists what the module shows to other programs, one promise to a line.
package surface

import (
	"bytes"
	"encoding/json"
	"fmt"
	"go/importer"
	"go/token"
	"io"
	"os"
	"os/exec"
	"slices"
	"strings"
)

const module = "example.com/utcs/"

// Package is one of the module's packages, or one that they import.
type Package struct {
	ImportPath, Name, Dir, Doc string
	// Export is the compiler's file of its types.
	Export                             string
	GoFiles, TestGoFiles, XTestGoFiles []string
	Imports                            []string
}

// Path is the import path within the module.
func (p Package) Path() string { return strings.TrimPrefix(p.ImportPath, module) }

// Own reports whether the package is the module's.
func (p Package) Own() bool { return strings.HasPrefix(p.ImportPath, module) }

// Public reports whether the package is the module's, and another module can import it.
func (p Package) Public() bool {
	return p.Own() && p.Name != "main" && !slices.Contains(strings.Split(p.Path(), "/"), "internal")
}

// List asks the go command for the packages below root, and all that they import.
func List(root string) ([]Package, error) {
	list := exec.Command("go", "list", "-export", "-deps",
		"-json=ImportPath,Name,Dir,Doc,Export,GoFiles,TestGoFiles,XTestGoFiles,Imports", "./...")
	var log bytes.Buffer
	list.Dir, list.Stderr = root, &log
	out, err := list.Output()
	if err != nil {
		return nil, fmt.Errorf("go list: %w\n%s", err, &log)
	}
	var packages []Package
	for decoder := json.NewDecoder(bytes.NewReader(out)); decoder.More(); {
		var p Package
		if err := decoder.Decode(&p); err != nil {
			return nil, err
		}
		packages = append(packages, p)
	}
	return packages, nil
}

// Lines returns the exported names, JSON keys, message types, routes and metrics of the module's packages.
func Lines(packages []Package) ([]string, error) {
	exports := map[string]string{}
	for _, p := range packages {
		exports[p.ImportPath] = p.Export
	}
	compiled := importer.ForCompiler(token.NewFileSet(), "gc", func(path string) (io.ReadCloser, error) {
		return os.Open(exports[path])
	})
	var lines []string
	for _, p := range packages {
		if !p.Own() {
			continue
		}
		wire, err := wireLines(p)
		if err != nil {
			return nil, err
		}
		lines = append(lines, wire...)
		if p.Public() {
			checked, err := compiled.Import(p.ImportPath)
			if err != nil {
				return nil, err
			}
			lines = append(lines, nameLines(checked)...)
		}
	}
	return lines, nil
}
