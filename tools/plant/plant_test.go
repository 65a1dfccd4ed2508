package main

import (
	"bytes"
	"go/parser"
	"go/token"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestEveryFaultStillFitsTheKernel(t *testing.T) {
	names := map[string]bool{}
	for i, f := range slices.Concat(inside, locks, outside) {
		texts, err := overlay("../..", []fault{f})
		assert.NoError(t, err)
		for path, text := range texts {
			_, err := parser.ParseFile(token.NewFileSet(), path, text, 0)
			assert.NoError(t, err, f.name)
		}
		assert.Equal(t, i < len(inside), strings.HasPrefix(f.file, vital), "%s is in the wrong table", f.name)
		assert.Equal(t, i < len(inside)+len(locks), f.rules != "", f.name)
		assert.False(t, names[f.name], "%s is used twice", f.name)
		names[f.name] = true
	}
}

func TestAFaultIsACopyOfItsFunctionBehindASwitch(t *testing.T) {
	const source = "package p\nconst c = 7\nfunc f() int { return 1 }\nfunc g() { f(); f() }"
	planted, _, err := plant(source, []fault{{name: "a", sound: "1", faulty: "2"}, {name: "b", sound: "; f()"}})
	require.NoError(t, err)
	assert.Equal(t, strings.Fields(`package p const c = 7
		func f() int { if plantedFault == "a" { return 2 } return 1 }
		func g() { if plantedFault == "b" { f() return } f(); f() }`), strings.Fields(planted))

	for sound, complaint := range map[string]string{"f()": "3 times", "h()": "0 times", "7": "not within the body"} {
		_, _, err := plant(source, []fault{{name: "a", sound: sound}})
		assert.ErrorContains(t, err, complaint)
	}
}

// breaking is a verify in which seed 5 breaks one rule with a fault, and another with none.
func breaking(faulty, sound string) verifier {
	return func(fault string, b batch) (r report, _ error) {
		rule := faulty
		if fault == "" {
			rule = sound
		}
		if rule != "" && b.first <= 5 && 5 < b.first+b.seeds {
			r.Violations = []violation{{Seed: 5, Rule: rule}}
		}
		return r, nil
	}
}

func TestVerdicts(t *testing.T) {
	for _, c := range []struct {
		name, faulty, sound string
		want                error
	}{
		{"throw-under-a-train", "S3", "", nil},
		{"throw-under-a-train", "", "", errFailed},
		{"throw-under-a-train", "S9", "", errFailed},
		{"throw-under-a-train", "S3", "S1", errFailed},
		{"call-on-at-full-speed", "sight", "", nil},
		{"call-on-at-full-speed", "line", "", errFailed},
		{"open-every-road", "", "", nil},
		{"open-every-road", "S9", "", nil},
		{"open-every-road", "S5", "", errFailed},
		{"open-every-road", "S5", "S5", errFailed},
	} {
		o := options{names: []string{c.name}, share: 100, seeds: 5, outsideSeeds: 2}
		assert.Equal(t, c.want, o.try(breaking(c.faulty, c.sound), &bytes.Buffer{}), "%+v", c)
	}
}

func TestAShareFollowsItsSeed(t *testing.T) {
	share := func(seed uint64) []fault { return options{share: 25, seed: seed}.choose(inside[:10]) }
	assert.Len(t, share(1), 3)
	assert.Equal(t, share(1), share(1))
	assert.NotEqual(t, share(1), share(2))
}

func TestBadArguments(t *testing.T) {
	for _, args := range []string{"no-such-fault", "-share 0", "-share NaN", "-seeds 0", "-what"} {
		var stderr bytes.Buffer
		assert.Equal(t, 2, execute(t.Context(), strings.Fields(args), &bytes.Buffer{}, &stderr), args)
		assert.NotEmpty(t, stderr.String())
	}
}
