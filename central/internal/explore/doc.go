// Package explore searches every state of two trains on a tiny layout, over the real vital core.
// It has only tests; docs/assurance.md says what they cover.
package explore
