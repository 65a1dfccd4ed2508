// Package network is a railway as other formats see it, with track that meets
// at nodes of no size. Every importer fills one in, and Layout turns it into
// tracks and points that have lengths.
package network

import (
	"cmp"
	"slices"

	"example.com/utcs/internal/account"
)

// A Network is the edges that a reader found, and its account of them.
type Network struct {
	*account.Account
	Name  string
	Edges []*Edge
}

// New returns an empty network.
func New() *Network { return &Network{Account: account.New()} }

// Add puts an edge in the network, with both of its ends loose.
func (n *Network) Add(e *Edge) *Edge {
	for side := range e.nodes {
		e.nodes[side] = &Node{ports: []Port{{e, Side(side)}}}
	}
	n.Edges = append(n.Edges, e)
	return e
}

// Side is one end of an edge.
type Side int

// The ends of an edge. Offsets grow from Start to Finish.
const (
	Start Side = iota
	Finish
)

// A Port is the end of an edge, where it meets a node.
type Port struct {
	Edge *Edge
	Side Side
}

// Port returns one end of the edge.
func (e *Edge) Port(side Side) Port { return Port{e, side} }

// Node returns the node that a port is at. Ask again after Connect or Gather, which merge nodes.
func (p Port) Node() *Node { return p.Edge.nodes[p.Side] }

// Far returns the other end of the same edge.
func (p Port) Far() Port { return Port{p.Edge, 1 - p.Side} }

// Onward returns the ports by which a train that arrives at p can leave its node.
func (p Port) Onward() []Port {
	var onward []Port
	for _, m := range p.Node().moves {
		if m.A == p {
			onward = append(onward, m.B)
		} else if m.B == p {
			onward = append(onward, m.A)
		}
	}
	return onward
}

// offset returns the place on the edge that lies a distance in from the port.
func (p Port) offset(in float64) float64 {
	if p.Side == Start {
		return in
	}
	return p.Edge.Length - in
}

// Ending is what lies beyond track that goes no farther.
type Ending int

// The endings.
const (
	Unstated Ending = iota
	Border
	Buffer
)

// A Node is where edges meet or end. Its zero values are things that the source does not say.
type Node struct {
	Label
	Ending    Ending  // of any port that leads nowhere
	Clearance float64 // metres from the node to where its legs are clear of each other
	ThrowTime float64
	Keep      bool // stays a joint, even if the track merely goes on

	ports []Port
	moves []Move
}

// Label is what the source calls a thing. The layout uses the name if no other thing of the kind has it.
type Label struct{ ID, Name string }

// A Move is a way through a node, in either direction.
type Move struct {
	A, B      Port
	Diverging bool
	SpeedKMH  float64
}

func (m Move) joins(a, b Port) bool { return m.A == a && m.B == b || m.A == b && m.B == a }

// MaxLegs is the most edges that may meet at a node.
const MaxLegs = 64

// Connect lets trains make a move. It reports false if that would bring more than MaxLegs together.
func Connect(m Move) bool {
	if !Gather(m.A, m.B) {
		return false
	}
	node := m.A.Node()
	if m.A != m.B && !slices.ContainsFunc(node.moves, func(known Move) bool { return known.joins(m.A, m.B) }) {
		node.moves = append(node.moves, m)
	}
	return true
}

// Gather puts two ports at one node, so that tracks through it cross. It fails as Connect does.
func Gather(a, b Port) bool {
	node, other := a.Node(), b.Node()
	if node == other {
		return true
	}
	if len(node.ports)+len(other.ports) > MaxLegs {
		return false
	}
	for _, p := range other.ports {
		p.Edge.nodes[p.Side] = node
	}
	node.ports, node.moves = append(node.ports, other.ports...), append(node.moves, other.moves...)
	node.Label, node.Ending = cmp.Or(node.Label, other.Label), cmp.Or(node.Ending, other.Ending)
	return true
}
