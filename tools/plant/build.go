package main

import (
	"context"
	"encoding/json"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
)

// switchVariable names, in the environment, the one fault that the built program is to have.
const switchVariable = "UTCS_PLANTED_FAULT"

// plant returns a source file in which each faulty function begins with a faulty copy
// of its own body, behind a switch. So one build serves for every fault.
func plant(source string, faults []fault) (planted, packageName string, err error) {
	files := token.NewFileSet()
	file, err := parser.ParseFile(files, faults[0].file, source, parser.SkipObjectResolution)
	if err != nil {
		return "", "", err
	}
	offset := func(p token.Pos) int { return files.Position(p).Offset }
	copies := map[int]string{} // by where the body begins
	for _, f := range faults {
		if n := strings.Count(source, f.sound); n != 1 {
			return "", "", fmt.Errorf("%s: %s has %q %d times, not once; bring tools/plant/faults.go up to date", f.name, f.file, f.sound, n)
		}
		at := strings.Index(source, f.sound)
		i := slices.IndexFunc(file.Decls, func(d ast.Decl) bool {
			function, ok := d.(*ast.FuncDecl)
			return ok && function.Body != nil && offset(function.Body.Lbrace) < at && at+len(f.sound) <= offset(function.Body.Rbrace)
		})
		if i < 0 {
			return "", "", fmt.Errorf("%s: in %s, %q is not within the body of a function", f.name, f.file, f.sound)
		}
		function := file.Decls[i].(*ast.FuncDecl)
		start := offset(function.Body.Lbrace) + 1
		body := strings.Replace(source[start:offset(function.Body.Rbrace)], f.sound, f.faulty, 1)
		if function.Type.Results == nil {
			body += "\nreturn"
		}
		copies[start] += fmt.Sprintf("\nif plantedFault == %q {%s\n}\n", f.name, body)
	}
	for at := len(source); at > 0; at-- {
		if text, ok := copies[at]; ok {
			source = source[:at] + text + source[at:]
		}
	}
	return source, file.Name.Name, nil
}

// overlay returns the text of each file that differs from the tree, by its path.
func overlay(root string, faults []fault) (map[string]string, error) {
	byFile, texts := map[string][]fault{}, map[string]string{}
	for _, f := range faults {
		path := filepath.Join(root, f.file)
		byFile[path] = append(byFile[path], f)
	}
	for path, faults := range byFile {
		source, err := os.ReadFile(path)
		if err != nil {
			return nil, err
		}
		planted, name, err := plant(string(source), faults)
		if err != nil {
			return nil, err
		}
		texts[path] = planted
		texts[filepath.Join(filepath.Dir(path), "planted_fault.go")] = fmt.Sprintf("package %s\n\nimport \"os\"\n\nvar plantedFault = os.Getenv(%q)\n", name, switchVariable)
	}
	return texts, nil
}

// build makes utcs in a folder, with every fault behind its switch. It takes all of
// them whichever are to be tried, so that Go's build cache serves the next run.
func build(ctx context.Context, folder string) (program string, err error) {
	module, err := exec.CommandContext(ctx, "go", "env", "GOMOD").Output()
	if err != nil {
		return "", fmt.Errorf("go env: %w", err)
	}
	root := filepath.Dir(strings.TrimSpace(string(module)))
	texts, err := overlay(root, slices.Concat(inside, locks, outside))
	if err != nil {
		return "", err
	}
	replace := map[string]string{}
	for path, text := range texts {
		replace[path] = filepath.Join(folder, fmt.Sprint(len(replace), "-", filepath.Base(path)))
		if err := os.WriteFile(replace[path], []byte(text), 0o600); err != nil {
			return "", err
		}
	}
	list, err := json.Marshal(struct{ Replace map[string]string }{replace})
	if err != nil {
		return "", err
	}
	listPath, program := filepath.Join(folder, "overlay.json"), filepath.Join(folder, "utcs.exe")
	if err := os.WriteFile(listPath, list, 0o600); err != nil {
		return "", err
	}
	command := exec.CommandContext(ctx, "go", "build", "-overlay", listPath, "-ldflags=-s -w", "-o", program, "./cmd/utcs")
	command.Dir = root
	if output, err := command.CombinedOutput(); err != nil {
		return "", fmt.Errorf("the planted faults do not build: %w\n%s", err, output)
	}
	return program, nil
}
