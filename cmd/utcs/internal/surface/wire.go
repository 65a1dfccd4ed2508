package surface

import (
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"path/filepath"
	"reflect"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

const (
	server       = "central/server"
	serverFrames = "central/internal/tablediff" // writes the frames that the server sends observers
)

var (
	// These packages read other people's formats, or serve tests and measurements.
	foreign = regexp.MustCompile(`^(blocks/importer/internal|central/internal|experiment/st(arter|udy)|internal/testbed|tools)\b`)
	// The unexported types of these are stored formats, which samples pin.
	storing = regexp.MustCompile(`^central(/store|/journal)?$`)
	// These also write keys that no struct declares.
	byHand = []string{server, "central/console"}

	route      = regexp.MustCompile(`^(GET|POST|PUT|PATCH|DELETE) /\S*$`)
	metric     = regexp.MustCompile(`^utcs_[a-z_]*[a-z]$`)
	writtenKey = regexp.MustCompile(`[{,]"(\w+)":("\w+")?`)
)

// wire gathers what one package's source puts into files and on the network.
type wire struct {
	path  string
	lines []string
}

func wireLines(p Package) ([]string, error) {
	// The first release promised the binary's own packages under the names internal/live and internal/load.
	w := wire{path: strings.Replace(p.Path(), "cmd/utcs/internal/", "internal/", 1)}
	if w.path == serverFrames {
		w.path = server
	}
	if foreign.MatchString(w.path) {
		return nil, nil
	}
	for _, name := range p.GoFiles {
		file, err := parser.ParseFile(token.NewFileSet(), filepath.Join(p.Dir, name), nil, parser.SkipObjectResolution)
		if err != nil {
			return nil, err
		}
		w.walk(file, "")
	}
	return w.lines, nil
}

func (w *wire) add(kind, what string) { w.lines = append(w.lines, kind+" "+w.path+" "+what) }

// walk files each key under its owner: the type, or else the function, that declares it.
func (w *wire) walk(root ast.Node, owner string) {
	ast.Inspect(root, func(node ast.Node) bool {
		switch node := node.(type) {
		case *ast.TypeSpec:
			if node.Name.IsExported() || !storing.MatchString(w.path) {
				w.walk(node.Type, node.Name.Name)
			}
			return false
		case *ast.FuncDecl:
			if node.Body != nil && !storing.MatchString(w.path) {
				w.addMessage(node)
				w.walk(node.Body, node.Name.Name+"()")
			}
			return false
		case *ast.StructType:
			w.addKeys(node, owner)
			return false
		case *ast.CallExpr:
			// The observer's frames are written a pair at a time.
			if f, ok := node.Fun.(*ast.SelectorExpr); ok && f.Sel.Name == "pair" && text(node.Args[0]) != "" {
				w.add("json", strconv.Quote(text(node.Args[0])))
			}
		case *ast.KeyValueExpr:
			if key := text(node.Key); key != "" && (slices.Contains(byHand, w.path) || owner == "versionCommand()") {
				w.add("json", strconv.Quote(key))
			}
		case *ast.BasicLit:
			w.addLiteral(text(node))
		}
		return true
	})
}

func (w *wire) addKeys(s *ast.StructType, owner string) {
	for _, field := range s.Fields.List {
		tag := ""
		if field.Tag != nil {
			tag = reflect.StructTag(text(field.Tag)).Get("json")
		}
		key, options, _ := strings.Cut(tag, ",")
		switch {
		case key == "" || key == "-":
		case strings.Contains(options, "omit"):
			w.add("json", owner+"."+key+" optional")
		default:
			w.add("json", owner+"."+key)
		}
		w.walk(field.Type, owner+"."+key)
	}
}

func (w *wire) addMessage(f *ast.FuncDecl) {
	if w.path != "protocol" || f.Recv == nil || f.Name.Name != "Type" {
		return
	}
	if returned, ok := f.Body.List[0].(*ast.ReturnStmt); ok {
		w.add("message", types.ExprString(f.Recv.List[0].Type)+" "+types.ExprString(returned.Results[0]))
	}
}

func (w *wire) addLiteral(literal string) {
	switch {
	case route.MatchString(literal):
		w.add("route", literal)
	case w.path == server && metric.MatchString(literal):
		w.add("metric", literal)
	case slices.Contains(byHand, w.path):
		for _, pair := range writtenKey.FindAllString(literal, -1) {
			w.add("json", strings.TrimSuffix(pair[1:], ":"))
		}
	}
}

// text returns the value of a string literal, and nothing for any other expression.
func text(e ast.Expr) string {
	literal, ok := e.(*ast.BasicLit)
	if !ok || literal.Kind != token.STRING {
		return ""
	}
	value, _ := strconv.Unquote(literal.Value)
	return value
}
