package surface

import (
	"fmt"
	"go/types"
	"strings"
)

// names gathers the exported names of one package.
type names struct {
	pkg   *types.Package
	lines []string
}

func nameLines(pkg *types.Package) []string {
	n := names{pkg: pkg}
	for _, name := range pkg.Scope().Names() {
		object := pkg.Scope().Lookup(name)
		if !object.Exported() {
			continue
		}
		switch object := object.(type) {
		case *types.Const:
			value := " = " + object.Val().ExactString()
			if strings.HasSuffix(name, "Format") || name == "Version" {
				value = "" // versions rise
			}
			n.add("const %s %s%s", name, n.spell(object.Type()), value)
		case *types.Var:
			n.add("var %s %s", name, n.spell(object.Type()))
		case *types.Func:
			n.add("func %s%s", name, n.signature(object))
		case *types.TypeName:
			n.addType(name, object.Type())
		}
	}
	return n.lines
}

func (n *names) add(format string, args ...any) {
	n.lines = append(n.lines, "go "+strings.TrimPrefix(n.pkg.Path(), module)+" "+fmt.Sprintf(format, args...))
}

// addType lists an alias as it does the type behind it, which may lie in an internal package.
func (n *names) addType(name string, t types.Type) {
	switch underlying := t.Underlying().(type) {
	case *types.Struct:
		n.add("type %s struct", name)
		n.addFields(name, underlying)
	case *types.Interface:
		// All on one line, since one method more breaks those who implement it.
		var methods []string
		for method := range underlying.Methods() {
			methods = append(methods, method.Name()+n.signature(method))
		}
		n.add("type %s interface{%s}", name, strings.Join(methods, "; "))
		return
	default:
		n.add("type %s %s", name, n.spell(underlying))
	}
	byValue := types.NewMethodSet(t)
	for method := range types.NewMethodSet(types.NewPointer(t)).Methods() {
		if f, ok := method.Obj().(*types.Func); ok && f.Exported() {
			receiver := name
			if byValue.Lookup(f.Pkg(), f.Name()) == nil {
				receiver = "*" + name
			}
			n.add("method (%s).%s%s", receiver, f.Name(), n.signature(f))
		}
	}
}

func (n *names) addFields(name string, s *types.Struct) {
	for field := range s.Fields() {
		inner, isStruct := field.Type().Underlying().(*types.Struct)
		switch {
		case field.Exported() && field.Embedded():
			n.add("field %s.%s embedded %s", name, field.Name(), n.spell(field.Type()))
		case field.Exported():
			n.add("field %s.%s %s", name, field.Name(), n.spell(field.Type()))
		case field.Embedded() && isStruct:
			n.addFields(name, inner)
		}
	}
}

func (n *names) signature(f *types.Func) string {
	var parameters []string
	for p := range f.Signature().TypeParams().TypeParams() {
		parameters = append(parameters, n.spell(p)+" "+n.spell(p.Constraint()))
	}
	plain := strings.TrimPrefix(n.spell(f.Signature()), "func")
	if parameters != nil {
		return "[" + strings.Join(parameters, ", ") + "]" + plain
	}
	return plain
}

// spell leaves out the names of parameters, which are free to change.
func (n *names) spell(t types.Type) string {
	if s, ok := t.(*types.Signature); ok {
		t = types.NewSignatureType(nil, nil, nil, unnamed(s.Params()), unnamed(s.Results()), s.Variadic())
	}
	return types.TypeString(t, func(p *types.Package) string {
		if p == n.pkg {
			return ""
		}
		return strings.TrimPrefix(p.Path(), module)
	})
}

func unnamed(tuple *types.Tuple) *types.Tuple {
	var variables []*types.Var
	for v := range tuple.Variables() {
		variables = append(variables, types.NewParam(v.Pos(), v.Pkg(), "", v.Type()))
	}
	return types.NewTuple(variables...)
}
