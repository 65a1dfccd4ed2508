package main

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/internal/testbed"
)

var (
	fencedCode   = regexp.MustCompile("(?ms)^```.*?^```")
	inlineCode   = regexp.MustCompile("`[^`]*`")
	link         = regexp.MustCompile(`\]\(([^)\s]+)\)`)
	heading      = regexp.MustCompile(`(?m)^#+ (.*)$`)
	notInAnchor  = regexp.MustCompile(`[^\pL\pN _-]`)
	typedCommand = regexp.MustCompile("(?m)(?:^|^\\$ |`|&& |go run \\./cmd/)utcs ([a-z][^`#|&\n]*)")
	typedFlag    = regexp.MustCompile(` --([a-z][a-z-]*)`)
)

func docPages(t *testing.T) []string {
	top, err := filepath.Glob(testbed.Path(t, "*.md"))
	require.NoError(t, err)
	below, err := filepath.Glob(testbed.Path(t, "docs", "*.md"))
	require.NoError(t, err)
	require.NotEmpty(t, below)
	return append(top, below...)
}

func prose(t *testing.T, page string) string {
	return fencedCode.ReplaceAllString(contents(t, page), "")
}

// anchors names a page's headings as GitHub does.
func anchors(t *testing.T, page string) (names []string) {
	for _, found := range heading.FindAllStringSubmatch(prose(t, page), -1) {
		names = append(names, strings.ReplaceAll(notInAnchor.ReplaceAllString(strings.ToLower(found[1]), ""), " ", "-"))
	}
	return names
}

func TestEveryLinkInTheDocsLeadsSomewhere(t *testing.T) {
	for _, page := range docPages(t) {
		for _, found := range link.FindAllStringSubmatch(inlineCode.ReplaceAllString(prose(t, page), ""), -1) {
			if strings.Contains(found[1], "://") {
				continue
			}
			target := page
			name, anchor, _ := strings.Cut(found[1], "#")
			if name != "" {
				target = filepath.Join(filepath.Dir(page), name)
			}
			if _, err := os.Stat(target); assert.NoError(t, err, page) && anchor != "" {
				assert.Contains(t, anchors(t, target), anchor, "%s links to %s", page, found[1])
			}
		}
	}
}

func TestEveryCommandAndFlagInTheDocsExists(t *testing.T) {
	root := rootCommand()
	for _, page := range docPages(t) {
		for _, typed := range typedCommand.FindAllStringSubmatch(strings.ReplaceAll(contents(t, page), "\\\n", ""), -1) {
			cmd, _, err := root.Find(strings.Fields(typed[1]))
			if !assert.NoError(t, err, "%s: %s", page, typed[0]) {
				continue
			}
			for _, flag := range typedFlag.FindAllStringSubmatch(typed[1], -1) {
				assert.True(t, flag[1] == "help" || cmd.Flag(flag[1]) != nil, "%s: %s has no --%s", page, cmd.CommandPath(), flag[1])
			}
		}
	}
}
