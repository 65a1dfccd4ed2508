// Package tokens is the central unit's file of who may connect. It holds only
// hashes, so reading it gives nobody a way in.
package tokens

import (
	"cmp"
	"crypto/rand"
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"errors"
	"io/fs"
	"maps"
	"os"
	"slices"

	"example.com/utcs/internal/outfile"
	"example.com/utcs/internal/problem"
	"example.com/utcs/protocol"
)

const format = 1

// Prefix begins every token, so that one can be recognised where it should not be.
const Prefix = "utcs_"

// Roles are the roles that a token can have.
var Roles = []protocol.Role{
	protocol.RoleTrain, protocol.RolePoint, protocol.RoleCrossing, protocol.RoleOperator, protocol.RoleObserver,
}

// Identity is who a client is.
type Identity struct {
	Role protocol.Role `json:"role"`
	ID   string        `json:"id"`
}

func (i Identity) String() string { return string(i.Role) + " " + i.ID }

// Set is one token for each of some identities.
type Set struct {
	hashes  map[Identity]string
	bearers map[string]Identity // by hash
}

type file struct {
	Format int     `json:"format"`
	Tokens []entry `json:"tokens"`
}

type entry struct {
	Identity
	SHA256 string `json:"sha256"`
}

func newSet() *Set { return &Set{map[Identity]string{}, map[string]Identity{}} }

// Load reads a token file.
func Load(path string) (*Set, error) {
	text, err := os.ReadFile(path)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, problem.In(path, 0, `there is no such token file; make one with "utcs token add" or "utcs token issue"`)
	} else if err != nil {
		return nil, err
	}
	var f file
	err = json.Unmarshal(text, &f)
	if f.Format > format {
		return nil, problem.In(path, 0, "format %d is newer than this utcs reads; use a newer utcs", f.Format)
	}
	if err != nil || f.Format < format || f.Tokens == nil {
		return nil, problem.In(path, 0, `this is not a token file; name one that "utcs token" made`)
	}
	s := newSet()
	for i, e := range f.Tokens {
		_, shared := s.bearers[e.SHA256]
		if len(e.SHA256) != 2*sha256.Size || e.ID == "" || !slices.Contains(Roles, e.Role) || shared || s.hashes[e.Identity] != "" {
			return nil, problem.In(path, 0, "token %d needs a role, an id and a sha256 of its own; delete it, and add it again", i+1)
		}
		s.hashes[e.Identity], s.bearers[e.SHA256] = e.SHA256, e.Identity
	}
	return s, nil
}

func (s *Set) save(path string) error {
	f := file{Format: format, Tokens: []entry{}}
	for _, who := range s.Identities() {
		f.Tokens = append(f.Tokens, entry{who, s.hashes[who]})
	}
	text, err := json.MarshalIndent(f, "", "  ")
	if err != nil {
		return err
	}
	return outfile.WritePrivate(path, append(text, '\n'))
}

// Identities lists who has a token, by role and id.
func (s *Set) Identities() []Identity {
	return slices.SortedFunc(maps.Keys(s.hashes), Compare)
}

// Compare orders identities by role and id.
func Compare(a, b Identity) int { return cmp.Or(cmp.Compare(a.Role, b.Role), cmp.Compare(a.ID, b.ID)) }

// Add makes a token, in place of any that the identity had.
func (s *Set) Add(who Identity) string {
	s.Remove(who)
	token := Prefix + rand.Text()
	s.hashes[who], s.bearers[hash(token)] = hash(token), who
	return token
}

// Remove revokes an identity's token, and reports whether it had one.
func (s *Set) Remove(who Identity) bool {
	had, ok := s.hashes[who]
	delete(s.bearers, had)
	delete(s.hashes, who)
	return ok
}

// Bearer returns whose a token is. The look-up is by hash, so its timing tells nothing of any token.
func (s *Set) Bearer(token string) (Identity, bool) {
	who, ok := s.bearers[hash(token)]
	return who, ok
}

// A token has 128 random bits, so a fast hash with no salt is enough.
func hash(token string) string {
	sum := sha256.Sum256([]byte(token))
	return hex.EncodeToString(sum[:])
}
