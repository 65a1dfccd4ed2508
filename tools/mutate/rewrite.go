package main

import (
	"bytes"
	"cmp"
	"context"
	_ "embed"
	"encoding/json"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

//go:embed switches.go.txt
var switches string

// mutant is one change to the package.
type mutant struct {
	// number turns it on. The first is 1.
	number int
	// name is file:line:column:kind.
	name, function, change string
}

func (m mutant) String() string { return fmt.Sprintf("%s  %s: %s", m.name, m.function, m.change) }

// mutatedPackage is a package's source with every mutant behind a switch.
type mutatedPackage struct {
	mutants []mutant
	// files holds the new text of each path. Every line keeps its number.
	files map[string][]byte
}

func rewritePackage(ctx context.Context, path string) (*mutatedPackage, error) {
	listing, err := goCommand(ctx, "list", "-json=Name,Dir,GoFiles", path)
	if err != nil {
		return nil, err
	}
	var listed struct {
		Name, Dir string
		GoFiles   []string
	}
	if err := json.Unmarshal(listing, &listed); err != nil {
		return nil, fmt.Errorf("%s must name exactly one package", path)
	}
	p := &mutatedPackage{files: map[string][]byte{}}
	for _, name := range listed.GoFiles {
		if err := p.rewriteFile(filepath.Join(listed.Dir, name)); err != nil {
			return nil, err
		}
	}
	p.files[filepath.Join(listed.Dir, "mutant_switches.go")] =
		fmt.Appendf(nil, "package %s\n\n%s\nconst mutantCount = %d\n", listed.Name, switches, len(p.mutants))
	return p, nil
}

func (p *mutatedPackage) rewriteFile(path string) error {
	source, err := os.ReadFile(path)
	if err != nil {
		return err
	}
	positions := token.NewFileSet()
	file, err := parser.ParseFile(positions, path, source, parser.SkipObjectResolution)
	if err != nil {
		return err
	}
	r := rewriter{into: p, file: positions.File(file.Pos()), source: source,
		conditions: map[ast.Node]bool{}, statements: map[ast.Node]bool{}, endings: map[ast.Node]bool{}}
	for _, declaration := range file.Decls {
		r.function = functionName(declaration)
		ast.Inspect(declaration, r.visit)
	}
	p.files[path] = r.edited()
	return nil
}

func functionName(declaration ast.Decl) string {
	f, ok := declaration.(*ast.FuncDecl)
	switch {
	case !ok:
		return "var"
	case f.Recv == nil:
		return f.Name.Name
	}
	return strings.TrimPrefix(types.ExprString(f.Recv.List[0].Type), "*") + "." + f.Name.Name
}

// rewriter puts the switches into one file. A node marks those below it, which are rewritten when their turn comes.
type rewriter struct {
	into     *mutatedPackage
	file     *token.File
	source   []byte
	function string

	conditions, statements map[ast.Node]bool
	// endings are the statements after which a function has nothing left to do.
	endings map[ast.Node]bool

	// Both lists run from outer nodes to inner ones.
	openings, closings []edit
}

// edit puts text in place of some bytes.
type edit struct {
	offset, length int
	text           string
}

var shifts = map[token.Token]struct {
	to       token.Token
	switcher string
}{
	token.LSS: {token.LEQ, "mutantLess"},
	token.LEQ: {token.LSS, "mutantAtMost"},
	token.GTR: {token.GEQ, "mutantGreater"},
	token.GEQ: {token.GTR, "mutantAtLeast"},
}

func (r *rewriter) visit(node ast.Node) bool {
	if declaration, ok := node.(*ast.GenDecl); ok && declaration.Tok != token.VAR {
		return false // a constant cannot hold a switch
	}
	r.mark(node)
	if r.statements[node] && r.droppable(node) {
		number := r.add(node.Pos(), "drop", "drop "+r.quote(node))
		r.wrap(node, fmt.Sprintf("if !mutantOn(%d) { ", number), " }")
	}
	comparison, isBinary := node.(*ast.BinaryExpr)
	if r.conditions[node] {
		at := node.Pos()
		if isBinary {
			at = comparison.OpPos
		}
		r.wrap(node, fmt.Sprintf("mutantNegate(%d, ", r.add(at, "negate", "negate "+r.quote(node))), ")")
	}
	if isBinary {
		r.shift(comparison)
	}
	return true
}

func (r *rewriter) shift(e *ast.BinaryExpr) {
	shift, ordered := shifts[e.Op]
	if !ordered {
		return
	}
	number := r.add(e.OpPos, "shift", fmt.Sprintf("%s for %s in %s", shift.to, e.Op, r.quote(e)))
	r.wrap(e, fmt.Sprintf("%s(%d, ", shift.switcher, number), ")")
	r.openings = append(r.openings, edit{r.file.Offset(e.OpPos), len(e.Op.String()), ","})
}

func (r *rewriter) mark(node ast.Node) {
	switch n := node.(type) {
	case *ast.FuncDecl:
		if n.Body != nil {
			r.markEnding(n.Body)
		}
	case *ast.FuncLit:
		r.markEnding(n.Body)
	case *ast.BlockStmt:
		r.markStatements(n.List)
	case *ast.CaseClause:
		r.markStatements(n.Body)
	case *ast.CommClause:
		r.markStatements(n.Body)
	case *ast.IfStmt:
		r.markConditions(n.Cond)
	case *ast.ForStmt:
		r.markConditions(n.Cond)
	case *ast.SwitchStmt:
		if n.Tag == nil {
			for _, clause := range n.Body.List {
				r.markConditions(clause.(*ast.CaseClause).List...)
			}
		}
	case *ast.UnaryExpr:
		if n.Op == token.NOT {
			r.markConditions(n.X)
		}
	case *ast.BinaryExpr:
		if isLogical(n) {
			r.markConditions(n.X, n.Y)
		} else if n.Op.Precedence() == token.EQL.Precedence() {
			r.markConditions(n)
		}
	}
}

func isLogical(e *ast.BinaryExpr) bool { return e.Op == token.LAND || e.Op == token.LOR }

// markConditions leaves out what is made with &&, || and !, whose parts are each negated instead.
func (r *rewriter) markConditions(list ...ast.Expr) {
	for _, e := range list {
		switch e := ast.Unparen(e).(type) {
		case nil:
		case *ast.UnaryExpr:
			r.conditions[e] = e.Op != token.NOT
		case *ast.BinaryExpr:
			r.conditions[e] = !isLogical(e)
		default:
			r.conditions[e] = true
		}
	}
}

func (r *rewriter) markStatements(list []ast.Stmt) {
	for _, statement := range list {
		r.statements[statement] = true
	}
}

func (r *rewriter) markEnding(statement ast.Stmt) {
	last := func(list []ast.Stmt) {
		if len(list) > 0 {
			r.markEnding(list[len(list)-1])
		}
	}
	each := func(clauses *ast.BlockStmt) {
		for _, clause := range clauses.List {
			r.markEnding(clause)
		}
	}
	switch s := statement.(type) {
	case *ast.BlockStmt:
		last(s.List)
	case *ast.CaseClause:
		last(s.Body)
	case *ast.CommClause:
		last(s.Body)
	case *ast.SwitchStmt:
		each(s.Body)
	case *ast.TypeSwitchStmt:
		each(s.Body)
	case *ast.SelectStmt:
		each(s.Body)
	case *ast.LabeledStmt:
		r.markEnding(s.Stmt)
	case *ast.IfStmt:
		r.markEnding(s.Body)
		r.markEnding(s.Else)
	default:
		r.endings[s] = true
	}
}

// droppable leaves out what the compiler needs: declarations, and the return or panic that ends a function.
func (r *rewriter) droppable(statement ast.Node) bool {
	switch s := statement.(type) {
	case *ast.AssignStmt:
		return s.Tok != token.DEFINE
	case *ast.IncDecStmt, *ast.SendStmt, *ast.DeferStmt, *ast.GoStmt:
		return true
	case *ast.BranchStmt:
		return s.Tok == token.BREAK || s.Tok == token.CONTINUE
	case *ast.ReturnStmt:
		return !r.endings[s]
	case *ast.ExprStmt:
		return !r.endings[s] || !strings.HasPrefix(r.quote(s), "panic(")
	}
	return false
}

func (r *rewriter) add(at token.Pos, kind, change string) (number int) {
	place := r.file.PositionFor(at, false)
	name := fmt.Sprintf("%s:%d:%d:%s", filepath.Base(place.Filename), place.Line, place.Column, kind)
	number = len(r.into.mutants) + 1
	r.into.mutants = append(r.into.mutants, mutant{number, name, r.function, change})
	return number
}

// quote gives a node's source on one short line.
func (r *rewriter) quote(node ast.Node) string {
	const most = 90
	text := string(r.source[r.file.Offset(node.Pos()):r.file.Offset(node.End())])
	letters := []rune(strings.Join(strings.Fields(text), " "))
	if len(letters) > most {
		return string(letters[:most]) + "..."
	}
	return string(letters)
}

func (r *rewriter) wrap(node ast.Node, before, after string) {
	r.openings = append(r.openings, edit{offset: r.file.Offset(node.Pos()), text: before})
	r.closings = append(r.closings, edit{offset: r.file.Offset(node.End()), text: after})
}

func (r *rewriter) edited() []byte {
	// At one place, inner nodes close before outer ones, and all close before the next opens.
	slices.Reverse(r.closings)
	edits := slices.Concat(r.closings, r.openings)
	slices.SortStableFunc(edits, func(a, b edit) int { return cmp.Compare(a.offset, b.offset) })
	var out bytes.Buffer
	done := 0
	for _, e := range edits {
		out.Write(r.source[done:e.offset])
		out.WriteString(e.text)
		done = e.offset + e.length
	}
	out.Write(r.source[done:])
	return out.Bytes()
}
