package main

import (
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"regexp"
	"slices"
	"strings"
)

// selection says which mutants to try.
type selection struct {
	only, again string
	share       float64
	seed        uint64
}

var listedMutant = regexp.MustCompile(`(?m)^\S+\.go:\d+:\d+:\w+`)

func (s selection) choose(all []mutant) ([]mutant, error) {
	names := strings.FieldsFunc(s.only, func(r rune) bool { return r == ',' })
	if s.again != "" {
		earlier, err := os.ReadFile(s.again)
		if err != nil {
			return nil, err
		}
		listed := listedMutant.FindAllString(string(earlier), -1)
		if len(listed) == 0 {
			return nil, fmt.Errorf("%s lists no mutant; give -again the output of a run that had survivors", s.again)
		}
		names = append(names, listed...)
	}
	for _, name := range names {
		if !slices.ContainsFunc(all, func(m mutant) bool { return m.matches(name) }) {
			return nil, fmt.Errorf("no mutant matches %q; names change with the source, and -list gives those of today", name)
		}
	}
	chosen := slices.DeleteFunc(slices.Clone(all), func(m mutant) bool {
		return len(names) > 0 && !slices.ContainsFunc(names, m.matches)
	})
	if len(chosen) == 0 {
		return nil, errors.New("the package has nothing to mutate")
	}
	rand.New(rand.NewPCG(s.seed, 0)).Shuffle(len(chosen), func(i, j int) { chosen[i], chosen[j] = chosen[j], chosen[i] })
	chosen = chosen[:max(1, int(math.Round(s.share*float64(len(chosen))/100)))]
	slices.SortFunc(chosen, func(a, b mutant) int { return a.number - b.number })
	return chosen, nil
}

func (m mutant) matches(name string) bool {
	return name == m.function || strings.HasPrefix(m.name+":", name+":")
}
