// Package sample has mutants whose fates are plain to see.
package sample

const long = 2 > 1

var calls int

func Cap(speed, most int) int {
	calls++
	if speed > most {
		return most
	}
	return speed
}

func Clear(gap float64, locked bool) bool {
	return gap >= 50 && !(locked)
}

func Halvings(n int) (count int) {
	for n != 0 {
		n /= 2
		count++
	}
	return
}

func Untested(n int) int {
	switch {
	case n < 0:
		panic("negative")
	default:
		return n
	}
}
