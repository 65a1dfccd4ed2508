// Package keyring holds what a client needs to reach a guarded central unit: its
// tokens, and the certificate that it trusts.
package keyring

import (
	"crypto/tls"
	"crypto/x509"
	"encoding/json"
	"os"

	"example.com/utcs/internal/outfile"
	"example.com/utcs/internal/problem"
	"example.com/utcs/protocol"
)

const format = 1

// Keyring is the tokens of the identities that one program speaks for.
type Keyring struct {
	Format int                                 `json:"format"`
	Tokens map[protocol.Role]map[string]string `json:"tokens"`
}

// New returns an empty keyring.
func New() *Keyring { return &Keyring{format, map[protocol.Role]map[string]string{}} }

// Load reads a keyring. An empty path gives an empty one.
func Load(path string) (*Keyring, error) {
	if path == "" {
		return New(), nil
	}
	text, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	var k Keyring
	if err := json.Unmarshal(text, &k); err != nil || k.Format < format || k.Tokens == nil {
		return nil, problem.In(path, 0, `this is not a keyring; make one with "utcs token issue"`)
	}
	if k.Format > format {
		return nil, problem.In(path, 0, "format %d is newer than this utcs reads; use a newer utcs", k.Format)
	}
	return &k, nil
}

// Token returns an identity's token, or "" if there is none.
func (k *Keyring) Token(role protocol.Role, id string) string {
	if k == nil {
		return ""
	}
	return k.Tokens[role][id]
}

// Put adds or replaces a token.
func (k *Keyring) Put(role protocol.Role, id, token string) {
	if k.Tokens[role] == nil {
		k.Tokens[role] = map[string]string{}
	}
	k.Tokens[role][id] = token
}

// Save writes a keyring that only its owner can read.
func (k *Keyring) Save(path string) error {
	text, err := json.MarshalIndent(k, "", "  ")
	if err != nil {
		return err
	}
	return outfile.WritePrivate(path, append(text, '\n'))
}

// TLS trusts the certificates in a PEM file, or the system's if the path is empty.
func TLS(path string) (*tls.Config, error) {
	config := &tls.Config{MinVersion: tls.VersionTLS12}
	if path == "" {
		return config, nil
	}
	text, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	config.RootCAs = x509.NewCertPool()
	if !config.RootCAs.AppendCertsFromPEM(text) {
		return nil, problem.In(path, 0, "there is no PEM certificate in this file")
	}
	return config, nil
}
