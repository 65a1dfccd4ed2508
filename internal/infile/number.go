package infile

import (
	"regexp"
	"strconv"
	"strings"
)

// Decimal reads a plain decimal number. Unlike strconv, it takes no hexadecimal,
// underscore, infinity or NaN, and does take a typeset minus sign.
func Decimal(text string) (float64, bool) {
	text = strings.Replace(Trim(text), "\u2212", "-", 1)
	if strings.Trim(text, "0123456789+-.eE") != "" {
		return 0, false
	}
	number, err := strconv.ParseFloat(text, 64)
	return number, err == nil && !strings.ContainsAny(text, "_xX")
}

var clockTime = regexp.MustCompile(`^(?i)(\d{1,4}):([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))?[\s\p{Zs}]*(?:([ap])\.?m\.?)?$`)

// Clock reads a time of day such as 8:05, 08:05:30, 24:10 or 8:05 PM, as seconds from midnight.
func Clock(text string) (float64, bool) {
	parts := clockTime.FindStringSubmatch(Trim(text))
	if parts == nil {
		return 0, false
	}
	hours, _ := strconv.Atoi(parts[1])
	minutes, _ := strconv.Atoi(parts[2])
	seconds, _ := Decimal(strings.Replace(parts[3], ",", ".", 1))
	if half := strings.ToLower(parts[4]); half != "" {
		if hours > 12 {
			return 0, false
		}
		if hours %= 12; half == "p" {
			hours += 12
		}
	}
	return float64(3600*hours+60*minutes) + seconds, true
}
