// Command release builds an archive of utcs for each platform, and their checksums.
// Run it from the root of the module:
//
//	go run ./tools/release [-o dist] [linux/amd64 ...]
//
// The same commit and Go version give the same bytes.
package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	"debug/buildinfo"
	"errors"
	"flag"
	"fmt"
	"io/fs"
	"log"
	"maps"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"strings"
	"testing/fstest"
	"time"
)

var platforms = []string{"linux/amd64", "linux/arm64", "darwin/amd64", "darwin/arm64", "windows/amd64", "windows/arm64"}

func main() {
	log.SetFlags(0)
	out := flag.String("o", "dist", "the folder to write to")
	flag.Parse()
	if flag.NArg() > 0 {
		platforms = flag.Args()
	}
	if err := release(*out); err != nil {
		log.Fatal(err)
	}
}

func release(out string) error {
	if err := os.MkdirAll(out, 0o777); err != nil {
		return err
	}
	// Nothing is written until all are built, lest the folder make the later builds' version "+dirty".
	archives := map[string][]byte{}
	var sums bytes.Buffer
	for _, platform := range platforms {
		name, archive, err := build(platform)
		if err != nil {
			return fmt.Errorf("%s: %w", platform, err)
		}
		archives[name] = archive
		fmt.Fprintf(&sums, "%x  %s\n", sha256.Sum256(archive), name)
		log.Print("built ", filepath.Join(out, name))
	}
	archives["SHA256SUMS"] = sums.Bytes()
	for name, data := range archives {
		if err := os.WriteFile(filepath.Join(out, name), data, 0o666); err != nil {
			return err
		}
	}
	return nil
}

func build(platform string) (name string, archive []byte, err error) {
	system, processor, _ := strings.Cut(platform, "/")
	binary, err := compile(system, processor)
	if err != nil {
		return "", nil, err
	}
	version, committed, err := stamp(binary)
	if err != nil {
		return "", nil, err
	}
	name = fmt.Sprintf("utcs_%s_%s_%s", version, system, processor)
	files, err := manuals(name)
	if err != nil {
		return "", nil, err
	}
	program := path.Join(name, "utcs")
	if system == "windows" {
		program += ".exe"
	}
	files[program] = &fstest.MapFile{Data: binary, Mode: 0o755}
	for file := range maps.Clone(files) {
		files[file].ModTime = committed
		for dir := path.Dir(file); dir != "."; dir = path.Dir(dir) {
			files[dir] = &fstest.MapFile{Mode: fs.ModeDir | 0o755, ModTime: committed}
		}
	}
	var packed bytes.Buffer
	if system == "windows" {
		w := zip.NewWriter(&packed)
		err = errors.Join(w.AddFS(files), w.Close())
		return name + ".zip", packed.Bytes(), err
	}
	compressor := gzip.NewWriter(&packed)
	w := tar.NewWriter(compressor)
	err = errors.Join(w.AddFS(files), w.Close(), compressor.Close())
	return name + ".tar.gz", packed.Bytes(), err
}

func compile(system, processor string) ([]byte, error) {
	scratch, err := os.MkdirTemp("", "utcs-release-")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(scratch)
	binary := filepath.Join(scratch, "utcs")
	cmd := exec.Command("go", "build", "-buildvcs=true", "-trimpath", "-ldflags=-s -w", "-o", binary, "./cmd/utcs")
	cmd.Env, cmd.Stderr = append(os.Environ(), "CGO_ENABLED=0", "GOOS="+system, "GOARCH="+processor), os.Stderr
	if err := cmd.Run(); err != nil {
		return nil, err
	}
	return os.ReadFile(binary)
}

// stamp returns the version that "utcs version" will print, and the time of its commit.
func stamp(binary []byte) (version string, committed time.Time, err error) {
	info, err := buildinfo.Read(bytes.NewReader(binary))
	if err != nil {
		return "", committed, err
	}
	for _, setting := range info.Settings {
		if setting.Key == "vcs.time" {
			committed, err = time.Parse(time.RFC3339, setting.Value)
			return info.Main.Version, committed, err
		}
	}
	return "", committed, errors.New("the build has no version; make releases in a git clone")
}

// manuals returns the committed files that go beside the program, under a folder.
func manuals(folder string) (fstest.MapFS, error) {
	list, err := exec.Command("git", "ls-files", "-z", "README.md", "LICENSE*", "docs", "examples").Output()
	if err != nil {
		return nil, fmt.Errorf("git ls-files: %w", err)
	}
	files := fstest.MapFS{}
	for name := range strings.FieldsFuncSeq(string(list), func(r rune) bool { return r == 0 }) {
		data, err := os.ReadFile(name)
		if err != nil {
			return nil, err
		}
		files[path.Join(folder, name)] = &fstest.MapFile{Data: data, Mode: 0o644}
	}
	return files, nil
}
