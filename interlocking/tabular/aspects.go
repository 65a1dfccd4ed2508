package tabular

import (
	"slices"
	"strings"

	"example.com/utcs/interlocking/routes"
)

// aspectNames are those that a cell may hold.
var aspectNames = []routes.Aspect{
	routes.Red, routes.Yellow, routes.Green, routes.YellowYellow, routes.GreenYellow, routes.RedYellow, routes.White,
	routes.FlashingGreen, routes.FlashingYellow, routes.FlashingRed,
}

// givenAspects returns a row's aspects. If the column is left out, they are the layout's.
func (c *checker) givenAspects(l line) []string {
	if !c.table.Has(aspectsField.heading) {
		return aspectsField.items(c.conventional, l.route)
	}
	return c.items(l.Row, aspectsField.heading)
}

func (c *checker) compareAspects(l line, given []string) {
	allowed := aspectsField.items(c.conventional, l.route)
	for _, aspect := range without(given, append(allowed, string(routes.Red))) {
		c.unsafe(l, "the signal may not show %s, only %s", aspect, list(allowed))
	}
	// The aspects run from the freest to the one that warns of a signal at danger.
	warning := slices.Index(l.route.Aspects, c.Proceed(l.route, routes.Red))
	for i, aspect := range allowed {
		freer := slices.IndexFunc(allowed[:i], func(a string) bool { return slices.Contains(given, a) })
		switch {
		case slices.Contains(given, aspect):
		case i == warning && freer >= 0:
			c.unsafe(l, "aspect %s is missing, so only %s is left to show when the next signal is at danger", aspect, allowed[freer])
		default:
			c.restrictive(l, "aspect %s is left out", aspect)
		}
	}
}

// compareConditions reads clauses such as "G: G, Y; Y: R".
func (c *checker) compareConditions(l line, shown []string) {
	r, given := l.route, map[routes.Aspect][]routes.Aspect{}
	var aspect routes.Aspect
	cell := strings.ReplaceAll(strings.ReplaceAll(c.text(l.Row, conditionsField.heading), " :", ":"), ":", ": ")
	for _, word := range strings.FieldsFunc(cell, func(r rune) bool { return strings.ContainsRune(",; ", r) }) {
		name, heads := strings.CutSuffix(word, ":")
		next := routes.Aspect(name)
		switch {
		case !slices.Contains(aspectNames, next) || aspect == "" && !heads:
			c.table.Errorf(l.Row, "%q under %s is out of place; write an aspect, a colon, and the next signal's aspects, as in \"G: G, Y; Y: R\"", name, conditionsField.heading)
			return
		case heads:
			aspect = next
			continue
		}
		given[aspect] = append(given[aspect], next)
		right := c.Proceed(r, next)
		if aspect != routes.Red && slices.Index(r.Aspects, aspect) < slices.Index(r.Aspects, right) {
			c.unsafe(l, "the signal may not show %s when the next shows %s, only %s", aspect, next, right)
		} else if aspect != right {
			c.restrictive(l, "the signal may show %s, and not only %s, when the next shows %s", right, aspect, next)
		}
	}
	for _, when := range c.Conditions(r) {
		if !slices.Contains(shown, string(when.Aspect)) {
			continue
		}
		if given[when.Aspect] == nil && when.Aspect != c.Proceed(r, routes.Red) {
			c.unsafe(l, "aspect %s has no condition: it needs the next signal to show %s", when.Aspect, list(when.Next))
			continue
		}
		for _, next := range when.Next {
			if !slices.ContainsFunc(aspectNames, func(a routes.Aspect) bool { return slices.Contains(given[a], next) }) {
				c.restrictive(l, "no aspect is given for when the next signal shows %s", next)
			}
		}
	}
}
